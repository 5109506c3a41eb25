#include "solvers/blocks/scalar.hpp"

#include <algorithm>
#include <functional>

#include <qdblas/math.hpp>

namespace qdblas::detail {
namespace {

template <class T>
T typed(const scalar& x) {
  return load_number<T>(x.real_limbs(), 1);
}

template <std::size_t N>
scalar untyped(const multidouble<N>& x) {
  return {x.limbs().data(), N, false};
}

template <class Operation>
scalar on_reals(const scalar& x, const scalar& y, const Operation& operation) {
  if (std::max(x.limb_count(), y.limb_count()) == 4) return untyped(operation(typed<qd>(x), typed<qd>(y)));
  return untyped(operation(typed<dd>(x), typed<dd>(y)));
}

// Whether products of two parts keep all their limbs.
bool is_near_one(const scalar& z) {
  const double size = std::abs(z.leading()) + std::abs(z.imag_limbs()[0]);
  return size > 0x1p-200 && size < 0x1p200;
}

int exponent_of(const scalar& z) {
  const double size = std::max(std::abs(z.leading()), std::abs(z.imag_limbs()[0]));
  return is_ordinary(size) ? std::ilogb(size) : 0;
}

scalar plain_quotient(const scalar& x, const scalar& y) {
  return x * conj(y) / (y.real() * y.real() + y.imag() * y.imag());
}

}  // namespace

scalar::scalar(const scalar& real, const scalar& imag)
    : limb_count_(std::max(real.limb_count_, imag.limb_count_)), is_complex_(true) {
  std::copy_n(real.real_limbs(), 4, limbs_.begin());
  std::copy_n(imag.real_limbs(), 4, limbs_.begin() + 4);
}

scalar operator+(const scalar& x, const scalar& y) {
  const scalar real = on_reals(x, y, std::plus());
  if (x.is_complex() && y.is_complex()) return {real, x.imag() + y.imag()};
  return x.is_complex() ? scalar(real, x.imag()) : y.is_complex() ? scalar(real, y.imag()) : real;
}

scalar operator*(const scalar& x, const scalar& y) {
  const scalar real = on_reals(x, y, std::multiplies());
  if (x.is_complex() && y.is_complex())
    return {real - x.imag() * y.imag(), x.real() * y.imag() + x.imag() * y.real()};
  return x.is_complex() ? scalar(real, x.imag() * y) : y.is_complex() ? scalar(real, x * y.imag()) : real;
}

scalar operator/(const scalar& x, const scalar& y) {
  if (y.is_real()) {
    const scalar real = on_reals(x, y, std::divides());
    return x.is_complex() || y.is_complex() ? scalar(real, x.imag() / y.real()) : real;
  }
  if (is_near_one(x) && is_near_one(y)) return plain_quotient(x, y);
  const int above = exponent_of(x), below = exponent_of(y);
  return ldexp(plain_quotient(ldexp(x, -above), ldexp(y, -below)), above - below);
}

scalar abs(const scalar& x) {
  if (!x.is_real()) return hypot(x.real(), x.imag());
  return std::signbit(x.leading()) ? -x.real() : x.real();
}

scalar ldexp(const scalar& x, int exponent) {
  const scalar real = on_reals(x, x, [&](const auto& value, const auto&) { return ldexp(value, exponent); });
  return x.is_complex() ? scalar(real, ldexp(x.imag(), exponent)) : real;
}

scalar sqrt(const scalar& x) {
  return on_reals(x, x, [](const auto& value, const auto&) { return sqrt(value); });
}

scalar hypot(const scalar& x, const scalar& y) {
  if (is_near_one({x, y})) return sqrt(x * x + y * y);
  return on_reals(x, y, [](const auto& first, const auto& second) { return hypot(first, second); });
}

bool operator<(const scalar& x, const scalar& y) { return typed<qd>(x) < typed<qd>(y); }

}  // namespace qdblas::detail
