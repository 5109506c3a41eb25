// What the formulas of the real and the complex functions share. The library compiles those formulas for dd
// and qd, and a program that uses more limbs compiles them for itself.
#pragma once

#include <bit>

#include <qdblas/detail/arithmetic/series.hpp>

namespace qdblas::detail {

// The limb counts that the compiled functions do not reach.
template <std::size_t N>
concept beyond_qd = (N > 4);

namespace formulas {

inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

// Below this, x^2 is lost beside 1, so an odd function with slope 1 is x itself.
template <std::size_t N>
inline constexpr double tiny = constant_power_of_two(-(53 * static_cast<int>(N) + 3) / 2);

template <std::size_t N>
bool is_tiny(const multidouble<N>& x) {
  return std::abs(x.limb(0)) < tiny<N>;
}

// Beyond this, x^2 could overflow, and 1 is lost beside it anyway.
template <std::size_t N>
inline constexpr double huge = std::max(0x1p200, 1 / tiny<N>);

// An exponent for which repeated squaring of a number near 1 stays far from the ends of the range.
template <std::size_t N>
bool is_small_integer(const multidouble<N>& x) {
  return std::abs(x.limb(0)) <= 256 && x.limb(0) == std::rint(x.limb(0)) && x.limb(1) == 0;
}

// base^count for count > 0, by repeated squaring.
template <class T, class Multiply>
T repeated_product(const T& base, unsigned count, Multiply multiply) {
  T power = base;
  for (unsigned bit = std::bit_floor(count) / 2; bit != 0; bit /= 2) {
    power = multiply(power, power);
    if ((count & bit) != 0) power = multiply(power, base);
  }
  return power;
}

// exp(x) / 2^twos, which is near 1. An x beyond exp_limit counts as that limit. x is not NaN.
dd exp_mantissa(const dd& x, int& twos);
qd exp_mantissa(const qd& x, int& twos);

template <std::size_t N>
multidouble<N> exp_mantissa(const multidouble<N>& x, int& twos) {
  using guarded = multidouble<N + 1>;
  const guarded y =
      std::abs(x.limb(0)) < exp_limit ? guarded(x) : guarded(std::copysign(exp_limit, x.limb(0)));
  twos = static_cast<int>(std::rint(y.limb(0) * std::numbers::log2e));
  return multidouble<N>(exp_by_series(y - constants::ln2<guarded> * guarded(twos)));
}

}  // namespace formulas
}  // namespace qdblas::detail
