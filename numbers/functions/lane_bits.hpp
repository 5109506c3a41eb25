// What the elementary functions need from a lane type besides arithmetic.
#pragma once

#include <bit>
#include <cstdint>

#include <qdblas/detail/arithmetic/lane.hpp>

#include "numbers/functions/function_tables.hpp"

namespace qdblas::detail {

// Integers travel as doubles. A SIMD lane type specialises this with the members of lane_bits<double>.
template <class V>
struct lane_bits;

template <>
struct lane_bits<double> {
  // The first K limbs of table[index].
  template <std::size_t K>
  static QDBLAS_INLINE limbs<double, K> row(const table_row* table, double index) {
    return resized<K>(std::to_array(table[static_cast<int>(index)]));
  }

  // 2^k, for k from -1022 to 1023.
  static QDBLAS_INLINE double power_of_two(double k) {
    return std::bit_cast<double>(std::bit_cast<std::uint64_t>(k + (0x1p52 + 1023)) << 52);
  }

  // floor(log2 x), for a positive normal x.
  static QDBLAS_INLINE double exponent(double x) {
    return static_cast<int>(std::bit_cast<std::uint64_t>(x) >> 52) - 1023;
  }
};

// The integer nearest to x * factor, which is below 2^51 in size.
template <class V>
QDBLAS_INLINE V nearest_multiple(V x, double factor) {
  const V shifter = lane<V>::splat(0x1.8p52);
  return lane<V>::fma(x, lane<V>::splat(factor), shifter) - shifter;
}

// Splits the integer n as quotient * Base + rest with |rest| <= Base / 2. Leaves the quotient in n.
template <int Base, class V>
QDBLAS_INLINE V take_digit(V& n) {
  const V whole = n;
  n = nearest_multiple(whole, 1.0 / Base);
  return lane<V>::fma(n, lane<V>::splat(-Base), whole);
}

// The first K limbs of a constant, times a power of two, in every lane.
template <class V, std::size_t K>
QDBLAS_INLINE limbs<V, K> splat_limbs(const double* constant, double factor = 1) {
  limbs<V, K> result{};
  QDBLAS_UNROLL
  for (std::size_t i = 0; i != K; ++i) result[i] = lane<V>::splat(constant[i] * factor);
  return result;
}

}  // namespace qdblas::detail
