// exp, log and sine for any number of limbs, by Taylor series in loops, which keeps the code small. Each
// loses up to 12 bits, so callers add a guard limb.
#pragma once

#include <qdblas/constants.hpp>
#include <qdblas/rounding.hpp>

namespace qdblas {

// Splits the sum of the limbs x, however large, into (4 k + quadrant + fraction) pi / 2 with |fraction| <=
// 1/2, and returns the quadrant, from 0 to 3. Every limb of the fraction is significant. It is NaN if x is
// not finite.
QDBLAS_API int reduce_quarter_turns(std::span<const double> x, std::span<double> fraction);

namespace detail {

// Beyond this, exp is zero or infinite even after a product with any double.
inline constexpr double exp_limit = 1500;

template <std::size_t N>
bool still_counts(const multidouble<N>& term, const multidouble<N>& sum) {
  return std::abs(term.limb(0)) > std::ldexp(std::abs(sum.limb(0)), -53 * static_cast<int>(N));
}

// The sum of the terms t(first), t(first + step), ..., where t(n) = t(n - step) * z * (n - step)! / n!.
template <std::size_t N>
multidouble<N> factorial_series(multidouble<N> term, const multidouble<N>& z, int first, int step) {
  multidouble<N> sum = term;
  for (int n = first + step; still_counts(term, sum); n += step) {
    term = term * z / (step == 1 ? n : n * (n - 1));
    sum += term;
  }
  return sum;
}

template <std::size_t N>
multidouble<N> exp_by_series(const multidouble<N>& x) {
  using T = multidouble<N>;
  if (isnan(x)) return x;
  if (std::abs(x.limb(0)) > exp_limit) return signbit(x) ? 0.0 : HUGE_VAL;
  constexpr int halvings = 8;
  const double twos = std::rint(x.limb(0) * std::numbers::log2e);
  const T r = ldexp(x - constants::ln2<T> * T(twos), -halvings);
  T less_one = factorial_series(r, r, 1, 1);
  for (int i = 0; i != halvings; ++i) less_one *= less_one + T(2);
  return ldexp(less_one + T(1), static_cast<int>(twos));
}

// log of Inf, NaN, zero or a negative number.
inline double special_log(double x) {
  if (x == 0) return -HUGE_VAL;
  return x > 0 ? x : std::numeric_limits<double>::quiet_NaN();
}

// The k that puts x / 2^k between sqrt(1/2) and sqrt(2).
inline int nearest_exponent(double x) {
  int exponent = 0;
  return std::frexp(x, &exponent) < std::numbers::sqrt2 / 2 ? exponent - 1 : exponent;
}

// z (1 + w / 3 + w^2 / 5 + ...), which is atanh z for w = z^2 and atan z for w = -z^2.
template <std::size_t N>
multidouble<N> odd_reciprocal_series(const multidouble<N>& z, const multidouble<N>& w) {
  multidouble<N> power = z, sum = z;
  for (int n = 3; still_counts(power, sum); n += 2) {
    power *= w;
    sum += power / n;
  }
  return sum;
}

// log m = 2 atanh((m - 1) / (m + 1)).
template <std::size_t N>
multidouble<N> log_by_series(const multidouble<N>& x) {
  using T = multidouble<N>;
  if (!is_ordinary(x.limb(0)) || signbit(x)) return special_log(x.limb(0));
  const int twos = nearest_exponent(x.limb(0));
  const T m = ldexp(x, -twos);
  const T z = (m - T(1)) / (m + T(1));
  return odd_reciprocal_series(z + z, z * z) + constants::ln2<T> * T(twos);
}

// sin(x + quarter_turns * pi / 2).
template <std::size_t N>
multidouble<N> sine_by_series(multidouble<N> x, int quarter_turns) {
  using T = multidouble<N>;
  if (!isfinite(x)) return std::numeric_limits<double>::quiet_NaN();
  if (std::abs(x.limb(0)) > std::numbers::pi / 4) {
    scalar_limbs<N> fraction{};
    quarter_turns += reduce_quarter_turns(x.limbs(), fraction);
    x = from_normalised(fraction) * constants::half_pi<T>;
  }
  const bool sine = quarter_turns % 2 == 0;
  const T value = factorial_series(sine ? x : T(1), -(x * x), sine ? 1 : 0, 2);
  return quarter_turns % 4 < 2 ? value : -value;
}

}  // namespace detail
}  // namespace qdblas
