// The blocks of the public array types, and the checks of their shapes.
#pragma once

#include <qdblas/split_complex.hpp>

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

template <class View>
auto block_of(const split_complex<View>& a) {
  checked_shape(a);
  return block_of(a.real, a.imag);
}

inline void require_square(const char* method, const block_in& a) {
  if (a.rows == a.cols) return;
  throw std::invalid_argument(std::string(method) + " needs a square matrix, but this one is " +
                              shape{a.rows, a.cols}.text());
}

inline void require_sides(shape a, const block_in& b) {
  if (a.rows == b.rows) return;
  throw std::invalid_argument("the matrix is " + a.text() + ", but the right-hand side is " +
                              shape{b.rows, b.cols}.text());
}

}  // namespace qdblas::detail
