// tgamma and lgamma. With x = n + t and |t| <= 1/2, gamma(x) is gamma(1 + t) times or over a product of
// factors t + j. Those are exact, so the poles cost nothing. Everything has a guard limb.
#include <qdblas/detail/arithmetic/expansion.hpp>

#include "numbers/functions/function_support.hpp"
#include "numbers/functions/special_tables.hpp"

namespace qdblas {
namespace detail {
namespace {

// Beyond this gamma overflows or underflows, even beside a pole, and lgamma has no zeros.
constexpr double product_limit = 320;

// x * 2^twos.
template <std::size_t N>
struct scaled_number {
  multidouble<N> x;
  int twos;
};

// (1 / gamma(1 + t) - 1) / t, to 2^-(53 N - 8).
template <std::size_t N>
multidouble<N> reciprocal_gamma_slope(const multidouble<N>& t) {
  multidouble<N> sum = 0;
  for (int i = N == 3 ? 45 : 66; i != 0; --i) sum = sum * t + constant<multidouble<N>>(reciprocal_gamma[i]);
  return sum;
}

// For an x that is not a pole.
template <std::size_t N>
scaled_number<N> gamma_by_product(const multidouble<N>& x) {
  using T = multidouble<N>;
  const int n = static_cast<int>(rint(x).limb(0));
  const T t = x - T(n);
  scaled_number<N> product{1, 0};
  if (n <= 0) product.x = frexp(t, &product.twos);
  for (int j = 1; j <= (n > 0 ? n - 1 : -n); ++j) {
    product.x *= t + T(n > 0 ? j : -j);
    if (std::abs(product.x.limb(0)) > 0x1p400) product = {ldexp(product.x, -400), product.twos + 400};
  }
  const T reciprocal = T(1) + t * reciprocal_gamma_slope(t);
  if (n > 0) return {product.x / reciprocal, product.twos};
  return {T(1) / (product.x * reciprocal), -product.twos};
}

template <std::size_t N>
bool is_pole(const multidouble<N>& x) {
  return x.limb(0) <= 0 && floor(x) == x;
}

template <std::size_t N>
multidouble<N> tgamma_of(const multidouble<N>& x) {
  if (x.limb(0) == 0) return 1 / x.limb(0);
  if (isnan(x) || is_pole(x)) return not_a_number;
  if (x.limb(0) > product_limit) return HUGE_VAL;
  if (x.limb(0) < -product_limit) return fmod(floor(x), 2) == 0 ? 0.0 : -0.0;
  const auto gamma = gamma_by_product(multidouble<N + 1>(x));
  return ldexp(multidouble<N>(gamma.x), gamma.twos);
}

// lgamma(x) / x by Stirling's series, for x >= product_limit. Unlike lgamma(x), it cannot overflow.
template <std::size_t N>
multidouble<N> stirling_over_x(const multidouble<N>& x) {
  using T = multidouble<N>;
  const T inverse = T(1) / x, inverse_square = inverse * inverse, log_x = log(x);
  T sum = 0;
  for (int i = 4 * N - 1; i >= 0; --i) sum = sum * inverse_square + constant<T>(stirling_coefficients[i]);
  return (log_x - 1) + ((log(constants::two_pi<T>) - log_x) * 0.5 + sum * inverse) * inverse;
}

// x * factor, cut to twice the limbs of a qd and two more.
expansion long_product(expansion x, std::span<const double> factor) {
  const auto leading = x.leading<10>();
  expansion product;
  for (const double limb : factor) product.add(leading, limb);
  return product;
}

// 1 / |gamma(n + t)| - 1 for n < 0, to 2^-490. The zeros of lgamma are irrational there, so an argument can
// come only about as near to one as its own precision.
QDBLAS_COLD qd reciprocal_gamma_less_one(int n, const qd& t) {
  constexpr int lift = 600;  // Keeps the limbs of a tiny t from underflowing.
  expansion value;
  for (std::size_t i = std::size(reciprocal_gamma); i-- != 0;) {
    value = long_product(value, t.limbs());
    value.add(reciprocal_gamma[i], 1);
  }
  value = long_product(value, shifted(t.limbs(), lift));
  for (int j = -1; j >= n; --j) value = long_product(value, joined(scalar_limbs<1>{1.0 * j}, t.limbs()));
  const double sign = std::copysign(1.0, value.leading<1>()[0]);
  value.add(-std::ldexp(sign, lift));
  return ldexp(from_normalised(value.leading<4>()), -lift) * sign;
}

template <std::size_t N>
multidouble<N> lgamma_by_product(const multidouble<N>& x) {
  using T = multidouble<N>;
  using guarded = multidouble<N + 1>;
  const int n = static_cast<int>(rint(x).limb(0));
  const T t = x - n;
  if (n == 1 || n == 2) {
    // gamma(1 + t) = 1 / (1 + t s) and gamma(2 + t) = (1 + t) / (1 + t s).
    const guarded s = reciprocal_gamma_slope(guarded(t));
    return log1p(T(guarded(t) * ((guarded(n - 1) - s) / (guarded(1) + guarded(t) * s)))) + 0.0;
  }
  const auto gamma = gamma_by_product(guarded(x));
  int twos = 0;
  const guarded mantissa = frexp(abs(gamma.x), &twos);
  twos += gamma.twos;
  if (std::abs(twos) > 1) return log(T(mantissa)) + constants::ln2<T> * twos;
  const guarded less_one = ldexp(mantissa, twos) - guarded(1);
  if (std::abs(less_one.limb(0)) > 0x1p-36) return log1p(T(less_one));
  return -log1p(T(reciprocal_gamma_less_one(n, t)));
}

template <std::size_t N>
multidouble<N> lgamma_of(const multidouble<N>& x) {
  if (isnan(x)) return not_a_number;
  if (isinf(x) || is_pole(x)) return HUGE_VAL;
  if (std::abs(x.limb(0)) <= product_limit) return lgamma_by_product(x);
  const auto of_size = abs(x) * stirling_over_x(abs(x));
  if (!signbit(x)) return of_size;
  // gamma(x) gamma(-x) = -pi / (x sin(pi x)). The logarithm of a tiny t is taken before it can lose digits.
  const auto t = abs(x - rint(x)), angle = constants::pi<multidouble<N>> * t;
  const auto log_sine_over_pi = is_tiny(angle) ? log(t) : log(sin(angle) * constants::inv_pi<multidouble<N>>);
  return -(of_size + (log(-x) + log_sine_over_pi));
}

}  // namespace
}  // namespace detail

QDBLAS_DEFINE_UNARY(tgamma)
QDBLAS_DEFINE_UNARY(lgamma)

}  // namespace qdblas
