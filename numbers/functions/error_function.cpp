// erf and erfc. Whichever of them is the smaller is computed, and the other is 1 less that.
#include "numbers/functions/function_support.hpp"
#include "numbers/functions/polynomial.hpp"
#include "numbers/functions/special_tables.hpp"

namespace qdblas {
namespace detail {
namespace {

// erf(x) / x in powers of -x^2.
constexpr double series_limit = 0.5;
constexpr power_series erf_series{erf_coefficients, 0, 1, series_limit* series_limit, 1};

template <std::size_t N>
[[gnu::noinline]] multidouble<N> erf_near_zero(const multidouble<N>& x) {
  return x * from_normalised(round_levels<N>(sum_series<erf_series>((-(x * x)).limbs())));
}

// For x >= 1/2, the trapezoidal rule of Chiarella and Reichel (1968) with the step h = 1/4, whose relative
// error is about exp(-pi^2 / h^2) = 2^-227. Every term is positive:
//   erfc x = 2 h x exp(-x^2) / pi * (1 / (2 x^2) + sum of exp(-(k h)^2) / ((k h)^2 + x^2)) - pole,
// where pole = 2 / (exp(2 pi x / h) - 1) if x < pi / h, and 0 beyond.
template <std::size_t N>
[[gnu::noinline]] multidouble<N> erfc_of_positive(const multidouble<N>& x) {
  using T = multidouble<N>;
  if (x.limb(0) > 28) return 0;
  const auto guarded_square = multidouble<N + 1>(x) * multidouble<N + 1>(x);
  const T square(guarded_square);
  T sum = 0;
  for (int k = N == 2 ? 35 : 50; k != 0; --k) sum += constant<T>(gaussians[k]) / (square + k * k / 16.0);
  sum += T(0.5) / square;

  int twos = 0;
  T decay = exp_mantissa(-square, twos);
  decay -= decay * guarded_square.limb(N);
  const T rule = ldexp(sum * x * constants::inv_two_pi<T> * decay, twos);
  return x.limb(0) < 4 * std::numbers::pi ? rule - T(2) / expm1(constants::pi<T> * x * 8) : rule;
}

template <std::size_t N>
multidouble<N> erf_of(const multidouble<N>& x) {
  if (isnan(x)) return not_a_number;
  return std::abs(x.limb(0)) < series_limit ? erf_near_zero(x) : copysign(1 - erfc_of_positive(abs(x)), x);
}

template <std::size_t N>
multidouble<N> erfc_of(const multidouble<N>& x) {
  return x.limb(0) >= series_limit ? erfc_of_positive(x) : 1 - erf_of(x);
}

}  // namespace
}  // namespace detail

QDBLAS_DEFINE_UNARY(erf)
QDBLAS_DEFINE_UNARY(erfc)

}  // namespace qdblas
