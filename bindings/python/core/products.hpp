// Sums and products of NumPy's strided arrays, by the BLAS. Failures are exceptions.
#pragma once

#include "bindings/python/core/loops.hpp"

namespace qdblas::python {

template <class T>
struct products {
  static T sum(npy_intp n, strided_entries x);
  static T dot(npy_intp n, strided_entries x, strided_entries y);

  // The loop of numpy.matmul.
  static void matmul(char** operands, const npy_intp* sizes, const npy_intp* steps, void* data);
};

}  // namespace qdblas::python
