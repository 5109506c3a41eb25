// A real or complex sparse matrix of any precision, as an argument of the compiled solvers.
#pragma once

#include <qdblas/split_complex.hpp>

namespace qdblas::detail {

struct sparse_parts {
  const qdblas_sparse *real, *imag;  // imag is null for a real matrix

  sparse_parts(const qdblas_sparse* real_part, const qdblas_sparse* imag_part)
      : real(real_part), imag(imag_part) {}
  template <class S>
  sparse_parts(const sparse<S>& a) : real(a.handle()), imag(nullptr) {}
  template <class S>
  sparse_parts(const complex_sparse<S>& a) : real(a.real.handle()), imag(a.imag.handle()) {
    checked_shape(a);
  }
};

}  // namespace qdblas::detail
