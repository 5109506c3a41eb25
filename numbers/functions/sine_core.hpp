// Sine and cosine on any lane type, without branches. With x = a + r, where a is a multiple of pi / 512,
// sin x = sin a + sin a (cos r - 1) + cos a sin r: one table of a quarter turn and two short series.
#pragma once

#include <numbers>

#include <qdblas/detail/arithmetic/constant_limbs.hpp>

#include "numbers/functions/polynomial.hpp"

namespace qdblas::detail {

inline constexpr int steps_per_quarter_turn = 256;

// sin(r) / r and (1 - cos r) / r^2, in powers of -r^2.
inline constexpr power_series sine_series{inverse_factorials, 1, 2, 9.5e-6, 1};
inline constexpr power_series cosine_series{inverse_factorials, 2, 2, 9.5e-6, 1e-5};

template <class V, std::size_t N>
struct angle_parts {
  V steps;
  limbs<V, N> sine_of_rest, cosine_of_rest_less_one;
};

template <class V>
QDBLAS_INLINE auto is_ordinary_for_sine(V leading) {
  return lane<V>::abs(leading) < lane<V>::splat(0x1p30);
}

// The reduction carries one limb more than x, which is too little very near a zero of the function.
template <class V>
QDBLAS_INLINE auto is_clear_of_zeros(V x, V sine) {
  return lane<V>::mul(lane<V>::abs(x), lane<V>::splat(0x1p-46)) < lane<V>::abs(sine);
}

// x has a guard limb.
template <std::size_t N, class V>
QDBLAS_INLINE angle_parts<V, N> split_angle(const limbs<V, N + 1>& x) {
  const V steps = nearest_multiple(x[0], 2 * steps_per_quarter_turn / std::numbers::pi);
  const limbs<V, N> r =
      subtract_multiple(x, steps, splat_limbs<V, N + 1>(half_pi_limbs, 1.0 / steps_per_quarter_turn));
  const auto z = multiply_levels<N>(r, negated(r));
  return {steps, multiply_levels<N>(r, sum_series<sine_series>(z)),
          multiply_levels<N>(z, sum_series<cosine_series>(z))};
}

// sin(x + quarter_turns * pi / 2).
template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> sine_from(const angle_parts<V, N>& x, int quarter_turns) {
  using ops = lane<V>;
  // a = half_turns * pi + offset * pi / 512, where |offset| is at most a quarter turn.
  V half_turns = x.steps + ops::splat(quarter_turns * steps_per_quarter_turn);
  const V offset = take_digit<2 * steps_per_quarter_turn>(half_turns);
  const V sign = ops::fma(ops::abs(take_digit<2>(half_turns)), ops::splat(-2), ops::splat(1));
  const V row = ops::abs(offset);
  const auto sine =
      scaled(lane_bits<V>::template row<N + 1>(sines, row), ops::mul(sign, ops::copysign(sign, offset)));
  const auto cosine =
      scaled(lane_bits<V>::template row<N>(sines, ops::splat(steps_per_quarter_turn) - row), sign);
  const auto result =
      round_levels<N>(total_levels<N + 1>(sine, multiply_levels<N>(cosine, x.sine_of_rest),
                                          multiply_levels<N>(resized<N>(sine), x.cosine_of_rest_less_one)));
  // Rounding must not carry a peak beyond 1.
  const auto at_peak = ops::abs(result[0]) == ops::splat(1);
  const auto beyond = at_peak & (V{} < ops::mul(result[0], result[1]));
  return selected(beyond, limbs<V, N>{result[0]}, result);
}

}  // namespace qdblas::detail
