// A spectral problem is solved for the matrix times a power of two.
#pragma once

#include "solvers/refinement/range.hpp"

namespace qdblas::detail {

// The exponent to divide out of a matrix with this largest entry, to leave that within 2^60 of 1.
inline int excess_exponent(double largest) {
  return largest == 0 || (largest > 0x1p-60 && largest < 0x1p60) ? 0 : exponent_of_magnitude(largest);
}

// A *= 2^exponent. An entry that overflows becomes Inf.
inline void scale_by_power(const block_out& a, int exponent) {
  if (exponent != 0) scale_result(a, {}, std::vector<int>(a.cols, exponent));
}

// Returns the exponent that it divided out.
inline int scale_near_one(const block_out& a) {
  const int exponent = excess_exponent(largest_magnitude(a));
  scale_by_power(a, -exponent);
  return exponent;
}

}  // namespace qdblas::detail
