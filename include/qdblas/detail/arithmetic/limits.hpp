// std::numeric_limits of the number types.
#pragma once

#include <qdblas/detail/arithmetic/operands.hpp>

namespace qdblas::detail {

constexpr double constant_power_of_two(int exponent) {
  double power = 1;
  for (; exponent > 0; --exponent) power *= 2;
  for (; exponent < 0; ++exponent) power /= 2;
  return power;
}

// floor(exponent log10 2), for exponents in the range of double.
constexpr int decimal_exponent_of(int exponent) { return exponent * 315653 >> 20; }

}  // namespace qdblas::detail

// The members that are not redefined here are those of double.
template <std::size_t N>
class std::numeric_limits<qdblas::multidouble<N>> : public std::numeric_limits<double> {
  using type = qdblas::multidouble<N>;
  using limb = std::numeric_limits<double>;

 public:
  static constexpr bool is_iec559 = false;
  static constexpr std::float_round_style round_style = std::round_indeterminate;
  static constexpr int digits = 53 * static_cast<int>(N);
  static constexpr int digits10 = qdblas::detail::decimal_exponent_of(digits - 1);
  static constexpr int max_digits10 = qdblas::detail::decimal_exponent_of(digits) + 2;
  static constexpr int min_exponent = limb::min_exponent + digits - 53;
  static constexpr int min_exponent10 = qdblas::detail::decimal_exponent_of(min_exponent - 1) + 1;

  // The smallest number with full precision. Below it the last limbs underflow gradually.
  static constexpr type min() noexcept {
    constexpr double value = qdblas::detail::constant_power_of_two(min_exponent - 1);
    return value;
  }
  static constexpr type max() noexcept {
    std::array<double, N> limbs{limb::max()};
    for (std::size_t i = 1; i != N; ++i) limbs[i] = limbs[i - 1] * 0x1p-54;
    return qdblas::detail::from_normalised(limbs);
  }
  static constexpr type lowest() noexcept { return -max(); }
  static constexpr type epsilon() noexcept {
    constexpr double value = qdblas::detail::constant_power_of_two(1 - digits);
    return value;
  }
  // The bound on the arithmetic, in units of epsilon.
  static constexpr type round_error() noexcept { return N == 2 ? 8 : 32; }
  static constexpr type denorm_min() noexcept { return limb::denorm_min(); }
  static constexpr type infinity() noexcept { return limb::infinity(); }
  static constexpr type quiet_NaN() noexcept { return limb::quiet_NaN(); }
  static constexpr type signaling_NaN() noexcept { return limb::signaling_NaN(); }
};
