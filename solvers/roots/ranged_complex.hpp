// A complex number with an exponent of its own, so that high powers neither overflow nor lose limbs.
#pragma once

#include <algorithm>

#include <qdblas/detail/arithmetic/complex_type.hpp>

namespace qdblas::detail {

// value * 2^exponent, for a finite value. The exponent stays 0, and costs nothing, for moderate sizes.
template <std::size_t N>
class ranged_complex {
 public:
  ranged_complex() = default;
  [[gnu::noinline]] ranged_complex(const complex_of<N>& value, std::int64_t exponent = 0)
      : value_(value), exponent_(exponent) {
    if (is_zero() || is_moderate(value)) return;
    exponent_ += exponent_of(value);
    value_ = times_power_of_two(value, -exponent_of(value));
  }
  template <std::size_t M>
  explicit ranged_complex(const ranged_complex<M>& z) : value_(z.mantissa()), exponent_(z.exponent()) {}

  [[nodiscard]] const complex_of<N>& mantissa() const { return value_; }
  [[nodiscard]] std::int64_t exponent() const { return exponent_; }
  [[nodiscard]] complex_of<N> value() const { return times_power_of_two(value_, exponent_); }
  [[nodiscard]] bool is_zero() const { return larger_part(value_) == 0; }

  [[gnu::noinline]] friend ranged_complex operator+(const ranged_complex& a, const ranged_complex& b) {
    if (a.is_zero() || b.is_zero()) return a.is_zero() ? b : a;
    const std::int64_t top = std::max(a.exponent_, b.exponent_);
    const auto x = times_power_of_two(a.value_, a.exponent_ - top);
    const auto y = times_power_of_two(b.value_, b.exponent_ - top);
    return {{plus(x.real(), y.real()), plus(x.imag(), y.imag())}, top};
  }
  friend ranged_complex operator-(const ranged_complex& a, ranged_complex b) {
    b.value_ = {-b.value_.real(), -b.value_.imag()};
    return a + b;
  }
  [[gnu::noinline]] friend ranged_complex operator*(const ranged_complex& a, const ranged_complex& b) {
    const complex_of<N>&x = a.value_, &y = b.value_;
    return {{plus(times(x.real(), y.real()), -times(x.imag(), y.imag())),
             plus(times(x.real(), y.imag()), times(x.imag(), y.real()))},
            a.exponent_ + b.exponent_};
  }
  friend ranged_complex operator/(const ranged_complex& a, const ranged_complex& b) {
    const part x = b.value_.real(), y = b.value_.imag(), inverse = 1 / plus(times(x, x), times(y, y));
    return a * ranged_complex({times(x, inverse), -times(y, inverse)}, -b.exponent_);
  }

 private:
  using part = multidouble<N>;

  [[gnu::noinline]] static part plus(const part& x, const part& y) { return x + y; }
  [[gnu::noinline]] static part times(const part& x, const part& y) { return x * y; }
  [[gnu::noinline]] static complex_of<N> times_power_of_two(const complex_of<N>& z, std::int64_t exponent) {
    return exponent == 0 ? z : shifted(z, static_cast<int>(std::clamp<std::int64_t>(exponent, -4000, 4000)));
  }

  complex_of<N> value_;
  std::int64_t exponent_ = 0;
};

// |z|, to the precision of a double.
template <std::size_t N>
ranged_complex<2> modulus(const ranged_complex<N>& z) {
  const double x = z.mantissa().real().limb(0), y = z.mantissa().imag().limb(0);
  return {complex_of<2>(std::sqrt(x * x + y * y)), z.exponent()};
}

// |a| / |b|, and 0 if a is.
template <std::size_t N, std::size_t M>
double size_ratio(const ranged_complex<N>& a, const ranged_complex<M>& b) {
  if (a.is_zero()) return 0;
  const auto x = modulus(a), y = modulus(b);
  const auto shift = std::clamp<std::int64_t>(x.exponent() - y.exponent(), -4000, 4000);
  return std::ldexp(x.mantissa().real().limb(0) / y.mantissa().real().limb(0), static_cast<int>(shift));
}

}  // namespace qdblas::detail
