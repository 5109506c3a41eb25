// exp on any lane type, without branches. With x = (4096 k + 64 i + j) ln 2 / 4096 + r,
// exp x = 2^k * 2^(i/64) * 2^(j/4096) * exp r: two tables and a short series (after Tang, 1989).
#pragma once

#include <numbers>

#include <qdblas/detail/arithmetic/constant_limbs.hpp>

#include "numbers/functions/polynomial.hpp"

namespace qdblas::detail {

// (exp r - 1) / r.
inline constexpr power_series exp_series{inverse_factorials, 1, 1, 8.5e-5, 1};

// exp x = 2^twos * (power + correction). The correction is under 0.6% of the power, and keeps its relative
// accuracy as x nears 0, which expm1 needs.
template <class V, std::size_t N>
struct exp_parts {
  V twos;
  limbs<V, N + 1> power;
  limbs<V, N> correction;

  [[nodiscard]] QDBLAS_INLINE limbs<V, N> mantissa() const {
    return round_levels<N>(add_levels<N + 1>(power, correction));
  }
};

// For |x| up to 2^20, given with a guard limb.
template <std::size_t N, class V>
QDBLAS_INLINE exp_parts<V, N> split_exp(const limbs<V, N + 1>& x) {
  V n = nearest_multiple(x[0], 4096 * std::numbers::log2e);
  const limbs<V, N> r = subtract_multiple(x, n, splat_limbs<V, N + 1>(ln2_limbs, 1.0 / 4096));
  const V middle_row = lane<V>::splat(32);
  const auto fine = lane_bits<V>::template row<N>(fine_powers, take_digit<64>(n) + middle_row);
  const auto coarse = lane_bits<V>::template row<N + 1>(coarse_powers, take_digit<64>(n) + middle_row);

  // The product of the tables is coarse + step. It does not have to wait for the series.
  const auto step = multiply_levels<N>(resized<N>(coarse), fine);
  const auto slope = multiply_levels<N>(add_levels<N>(coarse, step), r);
  return {n, coarse, add_levels<N>(step, multiply_levels<N>(slope, sum_series<exp_series>(r)))};
}

// Where no limb of the result comes near the ends of the range.
template <class V>
QDBLAS_INLINE auto is_ordinary_for_exp(V leading) {
  return lane<V>::abs(leading) < lane<V>::splat(500);
}

template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> ordinary_exp(const exp_parts<V, N>& parts) {
  return scaled(parts.mantissa(), lane_bits<V>::power_of_two(parts.twos));
}

}  // namespace qdblas::detail
