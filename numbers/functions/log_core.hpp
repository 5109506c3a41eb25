// log on any lane type, without branches. Two short factors f and g make r = (x / 2^k) f g - 1 small and
// exact, and then log x = k ln 2 - log f - log g + log(1 + r): two tables and a short series.
#pragma once

#include <numbers>

#include <qdblas/detail/arithmetic/constant_limbs.hpp>

#include "numbers/functions/polynomial.hpp"

namespace qdblas::detail {

// (r - log(1 + r)) / r^2 in powers of -r. The weight is r / 2, times the 745 by which pow can magnify it.
inline constexpr power_series log_series{reciprocals, 1, 1, 6.2e-5, 0.024};

template <class V>
QDBLAS_INLINE auto is_ordinary_for_log(V leading) {
  const V lowest = lane<V>::splat(0x1p-1000), highest = lane<V>::splat(0x1p1000);
  return (lowest < leading) & (leading < highest);
}

// log(x * 2^extra_twos) in N + 1 levels, good to about 10 bits more than N limbs hold. x has a guard limb.
template <std::size_t N, class V>
QDBLAS_INLINE limbs<V, N + 1> log_levels(const limbs<V, N + 1>& x, V extra_twos) {
  using ops = lane<V>;
  using bits = lane_bits<V>;
  const V one = ops::splat(1);
  const V twos = bits::exponent(ops::mul(x[0], ops::splat(std::numbers::sqrt2)));
  const auto m = scaled(x, bits::power_of_two(-twos));
  const V coarse = nearest_multiple(one / m[0], 64);
  const V fine = nearest_multiple(one / ops::mul(m[0], coarse), 64 * 8192);
  const limbs<V, 1> factor{ops::mul(ops::mul(coarse, fine), ops::splat(1.0 / (64 * 8192)))};

  auto r = multiply_levels<N + 1>(m, factor);
  r[0] = r[0] - one;
  sweep_down<0, N>(r);
  const auto z = negated(resized<N>(r));
  const auto curve = multiply_levels<N>(multiply_levels<N>(z, resized<N>(r)), sum_series<log_series>(z));

  const auto from_tables = total_levels<N + 1>(
      multiply_levels<N + 1>(splat_limbs<V, N + 1>(ln2_limbs), limbs<V, 1>{twos + extra_twos}),
      bits::template row<N + 1>(coarse_logs, coarse - ops::splat(45)),
      bits::template row<N + 1>(fine_logs, fine - ops::splat(8100)), r);
  return add_levels<N + 1>(from_tables, curve);
}

}  // namespace qdblas::detail
