// The hyperbolic functions and their inverses, arranged around expm1 and log1p so that nothing cancels.
#include "numbers/functions/function_support.hpp"

namespace qdblas {
namespace detail {
namespace {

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
  if (a.limb(0) > huge) return copysign(log(a) + constants::ln2<multidouble<N>>, x);
  const auto square = a * a;
  return copysign(log1p(a + square / (1 + sqrt(1 + square))), x);
}

template <std::size_t N>
multidouble<N> acosh_of(const multidouble<N>& x) {
  if (x.limb(0) > huge) return log(x) + constants::ln2<multidouble<N>>;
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
  if (gap.limb(0) < 1 / huge) return copysign((log1p(a) - log(gap)) * 0.5, x);
  return copysign(log1p(a * 2 / gap) * 0.5, x);
}

}  // namespace
}  // namespace detail

QDBLAS_DEFINE_UNARY(sinh)
QDBLAS_DEFINE_UNARY(cosh)
QDBLAS_DEFINE_UNARY(tanh)
QDBLAS_DEFINE_UNARY(asinh)
QDBLAS_DEFINE_UNARY(acosh)
QDBLAS_DEFINE_UNARY(atanh)

}  // namespace qdblas
