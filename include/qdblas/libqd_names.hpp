// libqd's names for our scalars, for a program that leaves libqd. docs/libqd.md lists what cannot be the
// same.
#pragma once

#include <random>

#include <qdblas/constants.hpp>
#include <qdblas/math.hpp>
#include <qdblas/random.hpp>
#include <qdblas/text.hpp>

namespace qdblas {

template <std::size_t N>
double to_double(const multidouble<N>& x) {
  return x.limb(0);
}
template <std::size_t N>
int to_int(const multidouble<N>& x) {
  return static_cast<int>(x);
}
inline dd to_dd_real(const qd& x) { return dd(x); }

// The nearest integer, with halves going up; and the integer part.
template <std::size_t N>
multidouble<N> nint(const multidouble<N>& x) {
  const multidouble<N> below = floor(x);
  return x - below >= 0.5 ? below + 1 : below;
}
template <std::size_t N>
multidouble<N> aint(const multidouble<N>& x) {
  return trunc(x);
}

template <std::size_t N>
multidouble<N> inv(const multidouble<N>& x) {
  return 1 / x;
}
template <std::size_t N>
multidouble<N> mul_pwr2(const multidouble<N>& x, double power_of_two) {
  return x * power_of_two;
}
template <std::size_t N>
multidouble<N> npwr(const multidouble<N>& x, int n) {
  return pow(x, n);
}
template <std::size_t N>
multidouble<N> nroot(const multidouble<N>& x, int n) {
  return rootn(x, n);
}

// The nearest integer to x / y, with halves going up, and what it leaves of x.
template <std::size_t N>
multidouble<N> divrem(const multidouble<N>& x, const std::type_identity_t<multidouble<N>>& y,
                      multidouble<N>& rest) {
  multidouble<N> left = remainder(x, y);
  if (left + left == y) left = -left;
  const multidouble<N> quotient = nint((x - left) / y);
  rest = left;
  return quotient;
}
template <std::size_t N>
multidouble<N> drem(const multidouble<N>& x, const std::type_identity_t<multidouble<N>>& y) {
  multidouble<N> rest;
  divrem(x, y, rest);
  return rest;
}

template <std::size_t N>
void sincos(const multidouble<N>& x, multidouble<N>& sine, multidouble<N>& cosine) {
  sincos(multidouble<N>(x), &sine, &cosine);
}
template <std::size_t N>
void sincosh(multidouble<N> x, multidouble<N>& sine, multidouble<N>& cosine) {
  sine = sinh(x);
  cosine = cosh(x);
}

// c[0] + c[1] x + ... + c[degree] x^degree.
template <std::size_t N>
multidouble<N> polyeval(const multidouble<N>* c, int degree, const std::type_identity_t<multidouble<N>>& x) {
  multidouble<N> value = c[degree];
  for (int i = degree - 1; i >= 0; --i) value = value * x + c[i];
  return value;
}

// A root near x, by Newton's method, or NaN. It stops when the value is below `threshold` times the sum of
// the terms' magnitudes, or by default when it is all rounding error.
template <std::size_t N>
multidouble<N> polyroot(const multidouble<N>* c, int degree, std::type_identity_t<multidouble<N>> x,
                        int most_steps = 64, double threshold = 0) {
  if (threshold == 0) threshold = std::ldexp(8.0 * degree, -53 * int{N});
  for (int step = 0; step != most_steps; ++step) {
    multidouble<N> value = c[degree], slope = 0;
    double size = std::abs(value.limb(0));
    for (int i = degree - 1; i >= 0; --i) {
      slope = slope * x + value;
      value = value * x + c[i];
      size = size * std::abs(x.limb(0)) + std::abs(c[i].limb(0));
    }
    if (std::abs(value.limb(0)) <= threshold * size && std::isfinite(size)) return x;
    x -= value / slope;
  }
  return NAN;
}

// Uniform in [0, 1), from a fixed seed in each thread.
inline qd qdrand() {
  static thread_local std::mt19937_64 engine;
  return generate_canonical<qd>(engine);
}
inline dd ddrand() {
  static thread_local std::mt19937_64 engine;
  return generate_canonical<dd>(engine);
}

}  // namespace qdblas

// libqd's own headers have these names already.
#ifndef _QD_DD_REAL_H
using dd_real = qdblas::dd;
using qd_real = qdblas::qd;
using qdblas::ddrand, qdblas::qdrand;

// No processor that qdblas runs on needs its rounding set.
inline void fpu_fix_start(unsigned* /*saved*/) {}
inline void fpu_fix_end(unsigned* /*saved*/) {}
#endif
