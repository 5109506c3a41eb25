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

inline std::string position_text(int64_t i, int64_t j) {
  return std::string("(").append(std::to_string(i + 1)).append(", ").append(std::to_string(j + 1)) + ")";
}

inline void require_finite(const char* name, const block_in& a) {
  if (std::isfinite(largest_magnitude(a))) return;
  for (int64_t p = 0; p != a.rows * a.cols; ++p) {
    if (std::isfinite(largest_magnitude(a.at(p % a.rows, p / a.rows)))) continue;
    throw std::invalid_argument("entry " + position_text(p % a.rows, p / a.rows) + " of the " + name +
                                " (counting from 1) is not finite");
  }
}

}  // namespace qdblas::detail
