// The real functions that are made of other ones, arranged around expm1, log1p and atan2 so that nothing
// cancels.
#pragma once

#include <qdblas/detail/functions/support.hpp>

namespace qdblas::detail::formulas {

// sqrt(x^2 + y^2 + ...), without overflow or underflow on the way.
template <std::size_t N, class... More>
multidouble<N> length_of(const multidouble<N>& x, const More&... more) {
  if (isinf(x) || (isinf(more) || ...)) return HUGE_VAL;
  if (isnan(x) || (isnan(more) || ...)) return not_a_number;
  if (((x.limb(0) != 0) + ... + (more.limb(0) != 0)) <= 1) return (abs(x) + ... + abs(more));
  const double largest = std::max({std::abs(x.limb(0)), std::abs(more.limb(0))...});
  if (N <= 4 && largest > 0x1p-300 && largest < 0x1p300) return sqrt(((x * x) + ... + (more * more)));
  const int twos = std::ilogb(largest);
  return ldexp(sqrt((sqr(ldexp(x, -twos)) + ... + sqr(ldexp(more, -twos)))), twos);
}

template <std::size_t N>
multidouble<N> atan_of(const multidouble<N>& x) {
  return atan2(x, multidouble<N>(1));
}

// sqrt(1 - x^2), without cancellation.
template <std::size_t N>
multidouble<N> other_leg(const multidouble<N>& x) {
  return sqrt((1 - x) * (1 + x));
}

template <std::size_t N>
multidouble<N> asin_of(const multidouble<N>& x) {
  return is_tiny(x) ? x : atan2(x, other_leg(x));
}

template <std::size_t N>
multidouble<N> acos_of(const multidouble<N>& x) {
  return atan2(other_leg(x), x);
}

// (exp x + sign * exp -x) / 2, which is finite a little beyond exp x.
template <std::size_t N>
multidouble<N> half_sum_of_exps(const multidouble<N>& x, double sign) {
  int twos = 0;
  const auto mantissa = exp_mantissa(x, twos);
  return ldexp(mantissa + std::ldexp(sign, -2 * twos) / mantissa, twos - 1);
}

template <std::size_t N>
multidouble<N> sinh_of(const multidouble<N>& x) {
  if (is_tiny(x) || isnan(x)) return x;
  if (std::abs(x.limb(0)) > 0.68) return copysign(half_sum_of_exps(abs(x), -1), x);
  const auto e = expm1(abs(x));
  return copysign((e + e / (e + 1)) * 0.5, x);
}

template <std::size_t N>
multidouble<N> cosh_of(const multidouble<N>& x) {
  if (isnan(x)) return x;
  if (std::abs(x.limb(0)) > 0.25) return half_sum_of_exps(abs(x), 1);
  const auto e = expm1(abs(x));
  return 1 + e * e / (e + 1) * 0.5;
}

template <std::size_t N>
multidouble<N> tanh_of(const multidouble<N>& x) {
  if (is_tiny(x) || isnan(x)) return x;
  const auto e = expm1(abs(x) * 2);
  return copysign(e.limb(0) < 2 ? e / (e + 2) : 1 - 2 / (e + 2), x);
}

template <std::size_t N>
multidouble<N> asinh_of(const multidouble<N>& x) {
  if (is_tiny(x) || isnan(x)) return x;
  const auto a = abs(x);
  if (a.limb(0) > huge<N>) return copysign(log(a) + constants::ln2<multidouble<N>>, x);
  const auto square = a * a;
  return copysign(log1p(a + square / (1 + sqrt(1 + square))), x);
}

template <std::size_t N>
multidouble<N> acosh_of(const multidouble<N>& x) {
  if (x.limb(0) > huge<N>) return log(x) + constants::ln2<multidouble<N>>;
  const auto excess = x - 1;
  if (excess.limb(0) < 0) return not_a_number;
  return log1p(excess + sqrt(excess * (x + 1)));
}

template <std::size_t N>
multidouble<N> atanh_of(const multidouble<N>& x) {
  if (is_tiny(x)) return x;
  const auto a = abs(x);
  const auto gap = 1 - a;
  if (!(gap.limb(0) >= 0)) return not_a_number;
  // So near 1, the quotient below could overflow.
  if (gap.limb(0) < 1 / huge<N>) return copysign((log1p(a) - log(gap)) * 0.5, x);
  return copysign(log1p(a * 2 / gap) * 0.5, x);
}

}  // namespace qdblas::detail::formulas
