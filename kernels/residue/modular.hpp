// Exact integer arithmetic in doubles.
#pragma once

#include "kernels/simd/memory.hpp"

namespace qdblas::detail::QDBLAS_ISA {

// 2^exponent, for a normal result.
QDBLAS_INLINE double power_of_two(int exponent) {
  return __builtin_bit_cast(double, static_cast<std::uint64_t>(exponent + 1023) << 52);
}

// The integer nearest to x * factor, if that is at most 2^51 in size.
template <class V>
QDBLAS_INLINE V nearest_integer(const V& x, double factor) {
  const V shift = lane<V>::splat(0x1.8p52);
  return lane<V>::fma(x, lane<V>::splat(factor), shift) - shift;
}

// Returns the nearest quotient, and leaves in x a remainder of about half the divisor at most.
template <class V>
QDBLAS_INLINE V split_off(V& x, double divisor, double reciprocal) {
  const V quotient = nearest_integer(x, reciprocal);
  x = lane<V>::fnma(quotient, lane<V>::splat(divisor), x);
  return quotient;
}

inline constexpr double digit_base = 1 << digit_bits;

// Count sums of the same `count` vectors, with weights from consecutive rows of a table.
template <int Count, class V, std::size_t RowLength>
QDBLAS_INLINE limbs<V, Count> weighted_sums(int count, const V* vectors, const double (*weights)[RowLength]) {
  limbs<V, Count> sums{};
  for (int t = 0; t != count; ++t) {
    QDBLAS_UNROLL
    for (int s = 0; s != Count; ++s)
      sums[s] = lane<V>::fma(vectors[t], lane<V>::splat(weights[s][t]), sums[s]);
  }
  return sums;
}

}  // namespace qdblas::detail::QDBLAS_ISA
