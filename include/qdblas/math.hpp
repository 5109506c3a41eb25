// <cmath> for dd and qd, found by argument-dependent lookup. The relative error is within 32 * 2^-106 and
// 128 * 2^-212 for every argument, and the bits are the same on every machine. See docs/functions.md.
#pragma once

#include <qdblas/constants.hpp>
#include <qdblas/detail/functions/any_length.hpp>
#include <qdblas/rounding.hpp>

namespace qdblas {

QDBLAS_API dd exp(const dd& x);
QDBLAS_API qd exp(const qd& x);
QDBLAS_API dd exp2(const dd& x);
QDBLAS_API qd exp2(const qd& x);
QDBLAS_API dd expm1(const dd& x);
QDBLAS_API qd expm1(const qd& x);
QDBLAS_API dd log(const dd& x);
QDBLAS_API qd log(const qd& x);
QDBLAS_API dd log2(const dd& x);
QDBLAS_API qd log2(const qd& x);
QDBLAS_API dd log10(const dd& x);
QDBLAS_API qd log10(const qd& x);
QDBLAS_API dd log1p(const dd& x);
QDBLAS_API qd log1p(const qd& x);

QDBLAS_API dd pow(const dd& x, const dd& y);
QDBLAS_API qd pow(const qd& x, const qd& y);
QDBLAS_API dd cbrt(const dd& x);
QDBLAS_API qd cbrt(const qd& x);

// The n-th root. It is negative for a negative x and an odd n, and NaN for n == 0.
QDBLAS_API dd rootn(const dd& x, int n);
QDBLAS_API qd rootn(const qd& x, int n);

QDBLAS_API dd sin(const dd& x);
QDBLAS_API qd sin(const qd& x);
QDBLAS_API dd cos(const dd& x);
QDBLAS_API qd cos(const qd& x);
QDBLAS_API dd tan(const dd& x);
QDBLAS_API qd tan(const qd& x);
QDBLAS_API dd asin(const dd& x);
QDBLAS_API qd asin(const qd& x);
QDBLAS_API dd acos(const dd& x);
QDBLAS_API qd acos(const qd& x);
QDBLAS_API dd atan(const dd& x);
QDBLAS_API qd atan(const qd& x);
QDBLAS_API dd atan2(const dd& y, const dd& x);
QDBLAS_API qd atan2(const qd& y, const qd& x);
QDBLAS_API void sincos(const dd& x, dd* sine, dd* cosine);
QDBLAS_API void sincos(const qd& x, qd* sine, qd* cosine);

QDBLAS_API dd sinh(const dd& x);
QDBLAS_API qd sinh(const qd& x);
QDBLAS_API dd cosh(const dd& x);
QDBLAS_API qd cosh(const qd& x);
QDBLAS_API dd tanh(const dd& x);
QDBLAS_API qd tanh(const qd& x);
QDBLAS_API dd asinh(const dd& x);
QDBLAS_API qd asinh(const qd& x);
QDBLAS_API dd acosh(const dd& x);
QDBLAS_API qd acosh(const qd& x);
QDBLAS_API dd atanh(const dd& x);
QDBLAS_API qd atanh(const qd& x);

QDBLAS_API dd erf(const dd& x);
QDBLAS_API qd erf(const qd& x);
QDBLAS_API dd erfc(const dd& x);
QDBLAS_API qd erfc(const qd& x);
QDBLAS_API dd tgamma(const dd& x);
QDBLAS_API qd tgamma(const qd& x);

// log |tgamma(x)|. It does not set signgam: tgamma(x) has the right sign even where it underflows.
QDBLAS_API dd lgamma(const dd& x);
QDBLAS_API qd lgamma(const qd& x);

QDBLAS_API dd hypot(const dd& x, const dd& y);
QDBLAS_API qd hypot(const qd& x, const qd& y);
QDBLAS_API dd hypot(const dd& x, const dd& y, const dd& z);
QDBLAS_API qd hypot(const qd& x, const qd& y, const qd& z);
QDBLAS_API dd fmod(const dd& x, const dd& y);
QDBLAS_API qd fmod(const qd& x, const qd& y);
QDBLAS_API dd remainder(const dd& x, const dd& y);
QDBLAS_API qd remainder(const qd& x, const qd& y);

// The remainder, with the sign and the lowest 31 bits of the rounded quotient.
QDBLAS_API dd remquo(const dd& x, const dd& y, int* quotient);
QDBLAS_API qd remquo(const qd& x, const qd& y, int* quotient);

// a + t (b - a): the leading limbs of the exact value.
QDBLAS_API dd lerp(const dd& a, const dd& b, const dd& t);
QDBLAS_API qd lerp(const qd& a, const qd& b, const qd& t);

// x * y + z, with an error relative to the result however much cancels.
QDBLAS_API dd fma(const dd& x, const dd& y, const dd& z);
QDBLAS_API qd fma(const qd& x, const qd& y, const qd& z);

template <std::size_t N>
multidouble<N> sqr(const multidouble<N>& x) {
  return x * x;
}

namespace detail {

template <class... Numbers>
concept promotable = (number<Numbers> && ...) && !(std::is_arithmetic_v<Numbers> && ...) &&
                     ((width_of<Numbers> <= 4) && ...);

template <class... Numbers>
using promoted = std::conditional_t<((width_of<Numbers> <= 2) && ...), dd, qd>;

}  // namespace detail

// Mixed arguments are widened to the widest of them.
template <class A, detail::promotable<A> B>
auto pow(const A& x, const B& y) {
  return pow(detail::promoted<A, B>(x), detail::promoted<A, B>(y));
}

template <class A, detail::promotable<A> B>
auto atan2(const A& y, const B& x) {
  return atan2(detail::promoted<A, B>(y), detail::promoted<A, B>(x));
}

template <class A, detail::promotable<A> B>
auto hypot(const A& x, const B& y) {
  return hypot(detail::promoted<A, B>(x), detail::promoted<A, B>(y));
}

template <class A, detail::promotable<A> B>
auto fmod(const A& x, const B& y) {
  return fmod(detail::promoted<A, B>(x), detail::promoted<A, B>(y));
}

template <class A, detail::promotable<A> B>
auto remainder(const A& x, const B& y) {
  return remainder(detail::promoted<A, B>(x), detail::promoted<A, B>(y));
}

template <class A, class B, detail::promotable<A, B> C>
auto fma(const A& x, const B& y, const C& z) {
  using T = detail::promoted<A, B, C>;
  return fma(T(x), T(y), T(z));
}

template <class A, class B, detail::promotable<A, B> C>
auto hypot(const A& x, const B& y, const C& z) {
  using T = detail::promoted<A, B, C>;
  return hypot(T(x), T(y), T(z));
}

template <class A, class B, detail::promotable<A, B> C>
auto lerp(const A& a, const B& b, const C& t) {
  using T = detail::promoted<A, B, C>;
  return lerp(T(a), T(b), T(t));
}

template <class A, detail::promotable<A> B>
auto remquo(const A& x, const B& y, int* quotient) {
  return remquo(detail::promoted<A, B>(x), detail::promoted<A, B>(y), quotient);
}

}  // namespace qdblas
