// The real functions of limb counts other than 2 and 4, up to 19. They sum plain series with a guard limb.
#pragma once

#include <qdblas/detail/functions/real_formulas.hpp>

namespace qdblas {

template <std::size_t N>
multidouble<N> exp(const multidouble<N>& x) {
  return multidouble<N>(detail::exp_by_series(multidouble<N + 1>(x)));
}

template <std::size_t N>
multidouble<N> log(const multidouble<N>& x) {
  return multidouble<N>(detail::log_by_series(multidouble<N + 1>(x)));
}

template <std::size_t N>
multidouble<N> sin(const multidouble<N>& x) {
  return multidouble<N>(detail::sine_by_series(multidouble<N + 1>(x), 0));
}

template <std::size_t N>
multidouble<N> cos(const multidouble<N>& x) {
  return multidouble<N>(detail::sine_by_series(multidouble<N + 1>(x), 1));
}

// For the rest, three limbs are widened to qd.
template <std::size_t N>
requires detail::beyond_qd<N>
void sincos(const multidouble<N>& x, multidouble<N>* sine, multidouble<N>* cosine) {
  const multidouble<N> angle = x;
  *sine = sin(angle);
  *cosine = cos(angle);
}

template <std::size_t N>
requires detail::beyond_qd<N> multidouble<N> tan(const multidouble<N>& x) { return sin(x) / cos(x); }

template <std::size_t N>
requires detail::beyond_qd<N> multidouble<N> expm1(const multidouble<N>& x) {
  const multidouble<N + 1> y = x;
  if (x.limb(0) == 0) return x;
  return multidouble<N>(std::abs(x.limb(0)) < 0.25 ? detail::factorial_series(y, y, 1, 1)
                                                   : detail::exp_by_series(y) - multidouble<N + 1>(1));
}

// log(1 + x) = 2 atanh(x / (2 + x)).
template <std::size_t N>
requires detail::beyond_qd<N> multidouble<N> log1p(const multidouble<N>& x) {
  using guarded = multidouble<N + 1>;
  if (!(std::abs(x.limb(0)) < 0.25)) return multidouble<N>(detail::log_by_series(guarded(x) + guarded(1)));
  if (x.limb(0) == 0) return x;
  const guarded twice = guarded(x) / (ldexp(guarded(x), -1) + guarded(1));
  return multidouble<N>(detail::odd_reciprocal_series(twice, ldexp(twice * twice, -2)));
}

namespace detail {

template <class A, class B>
concept operands_beyond_qd = mixed_operands<A, B> && beyond_qd<widest<A, B>::limb_count>;

// Turns the point back by the angle that dd finds. What is left is small enough for a short series.
template <std::size_t N>
multidouble<N> atan2_by_series(multidouble<N> y, multidouble<N> x, double guess) {
  using T = multidouble<N>;
  if (!is_ordinary(x.limb(0)) || !is_ordinary(y.limb(0))) {
    return constants::quarter_pi<T> * T(std::rint(guess / (std::numbers::pi / 4)));
  }
  const int shift = roomy_exponent - std::max(ilogb(x), ilogb(y));
  x = ldexp(x, shift);
  y = ldexp(y, shift);
  const T sine = sine_by_series(T(guess), 0), cosine = sine_by_series(T(guess), 1);
  const T slope = (y * cosine - x * sine) / (x * cosine + y * sine);
  return copysign(T(guess) + odd_reciprocal_series(slope, -(slope * slope)), y);
}

}  // namespace detail

QDBLAS_API dd atan2(const dd& y, const dd& x);

template <class A, detail::operands_beyond_qd<A> B>
auto atan2(const A& y, const B& x) {
  using T = detail::widest<A, B>;
  const double guess = atan2(dd(y), dd(x)).limb(0);
  return T(detail::atan2_by_series<T::limb_count + 1>(y, x, guess));
}

template <class A, detail::operands_beyond_qd<A> B>
auto hypot(const A& x, const B& y) {
  return detail::formulas::length_of(detail::widest<A, B>(x), detail::widest<A, B>(y));
}

// clang-format off
#define QDBLAS_BY_FORMULA(name) \
  template <std::size_t N> requires detail::beyond_qd<N> \
  multidouble<N> name(const multidouble<N>& x) { return detail::formulas::name##_of(x); }
QDBLAS_BY_FORMULA(asin) QDBLAS_BY_FORMULA(acos) QDBLAS_BY_FORMULA(atan)
QDBLAS_BY_FORMULA(sinh) QDBLAS_BY_FORMULA(cosh) QDBLAS_BY_FORMULA(tanh)
QDBLAS_BY_FORMULA(asinh) QDBLAS_BY_FORMULA(acosh) QDBLAS_BY_FORMULA(atanh)
#undef QDBLAS_BY_FORMULA
// clang-format on

}  // namespace qdblas
