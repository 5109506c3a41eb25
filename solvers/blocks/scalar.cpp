#include "solvers/blocks/scalar.hpp"

#include <algorithm>
#include <functional>

#include <qdblas/math.hpp>

namespace qdblas::detail {
namespace {

template <class T>
QDBLAS_INLINE T typed(const double* limbs) {
  return load_number<T>(limbs, 1);
}

template <std::size_t N>
QDBLAS_INLINE scalar untyped(const multidouble<N>& x) {
  return {x.limbs().data(), N, false};
}

// QD's arithmetic is long, so one copy of each operation will do.
[[gnu::noinline]] qd sum(const qd& x, const qd& y) { return x + y; }
[[gnu::noinline]] qd times(const qd& x, const qd& y) { return x * y; }
QDBLAS_INLINE dd sum(const dd& x, const dd& y) { return x + y; }
QDBLAS_INLINE dd times(const dd& x, const dd& y) { return x * y; }

// Calls body with the four parts, in the wider precision.
template <class Body>
QDBLAS_INLINE scalar on_parts(const scalar& x, const scalar& y, const Body& body) {
  const auto in = [&]<class T>(T) {
    return body(typed<T>(x.real_limbs()), typed<T>(x.imag_limbs()), typed<T>(y.real_limbs()),
                typed<T>(y.imag_limbs()));
  };
  return x.limb_count() == 4 || y.limb_count() == 4 ? in(qd()) : in(dd());
}

template <class Operation>
QDBLAS_INLINE scalar on_reals(const scalar& x, const scalar& y, const Operation& operation) {
  return on_parts(
      x, y, [&](const auto& a, const auto&, const auto& c, const auto&) { return untyped(operation(a, c)); });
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
  return x * conj(y) / on_parts(y, y, [](const auto& a, const auto& b, const auto&, const auto&) {
           return untyped(sum(times(a, a), times(b, b)));
         });
}

}  // namespace

scalar operator+(const scalar& x, const scalar& y) {
  return on_parts(x, y, [&](const auto& a, const auto& b, const auto& c, const auto& d) -> scalar {
    const scalar real = untyped(sum(a, c));
    if (!x.is_complex() && !y.is_complex()) return real;
    return {real, untyped(!y.is_complex() ? b : !x.is_complex() ? d : sum(b, d))};
  });
}

scalar operator*(const scalar& x, const scalar& y) {
  return on_parts(x, y, [&](const auto& a, const auto& b, const auto& c, const auto& d) -> scalar {
    const auto real = times(a, c);
    if (!x.is_complex() && !y.is_complex()) return untyped(real);
    if (x.is_complex() != y.is_complex())
      return {untyped(real), untyped(x.is_complex() ? times(b, c) : times(a, d))};
    return {untyped(sum(real, -times(b, d))), untyped(sum(times(a, d), times(b, c)))};
  });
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

bool operator<(const scalar& x, const scalar& y) {
  return typed<qd>(x.real_limbs()) < typed<qd>(y.real_limbs());
}

}  // namespace qdblas::detail
