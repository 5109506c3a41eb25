// Shared by the files that define the functions of <qdblas/math.hpp>.
#pragma once

#include <bit>

#include <qdblas/math.hpp>

#include "platform/float_state.hpp"

namespace qdblas::detail {

inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

// Beyond this, x^2 could overflow, and 1 is lost beside it anyway.
inline constexpr double huge = 0x1p200;

// Below this, x^2 is lost beside 1, so an odd function with slope 1 is x itself.
template <std::size_t N>
bool is_tiny(const multidouble<N>& x) {
  return std::abs(x.limb(0)) < (N == 2 ? 0x1p-54 : 0x1p-107);
}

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

}  // namespace qdblas::detail

// Defines the dd and qd functions `name` by the template detail::name_of.
#define QDBLAS_DEFINE_UNARY(name)                                                     \
  dd name(const dd& x) { return detail::in_standard_state<detail::name##_of<2>>(x); } \
  qd name(const qd& x) { return detail::in_standard_state<detail::name##_of<4>>(x); }

#define QDBLAS_DEFINE_BINARY(name)                                                                    \
  dd name(const dd& x, const dd& y) { return detail::in_standard_state<detail::name##_of<2>>(x, y); } \
  qd name(const qd& x, const qd& y) { return detail::in_standard_state<detail::name##_of<4>>(x, y); }
