// Exponentials, logarithms, powers and roots. A logarithm that feeds exp keeps a guard limb, since exp turns
// its absolute error into a relative one.
#include "numbers/functions/exp_core.hpp"
#include "numbers/functions/function_support.hpp"
#include "numbers/functions/log_core.hpp"

namespace qdblas {
namespace detail {
namespace {

template <std::size_t N>
using guarded = scalar_limbs<N + 1>;

template <std::size_t N>
[[gnu::noinline]] exp_parts<double, N> exp_parts_of(const guarded<N>& x) {
  return split_exp<N>(x);
}

template <std::size_t N>
[[gnu::noinline]] multidouble<N> exp_mantissa_of(const guarded<N>& x, int& twos) {
  const auto parts =
      exp_parts_of<N>(std::abs(x[0]) < exp_limit ? x : guarded<N>{std::copysign(exp_limit, x[0])});
  twos = static_cast<int>(parts.twos);
  return from_normalised(parts.mantissa());
}

template <std::size_t N>
multidouble<N> guarded_exp(const guarded<N>& x) {
  if (is_ordinary_for_exp(x[0])) return from_normalised(ordinary_exp(exp_parts_of<N>(x)));
  if (std::isnan(x[0])) return not_a_number;
  int twos = 0;
  const auto mantissa = exp_mantissa_of<N>(x, twos);
  return ldexp(mantissa, twos);
}

// For a finite x > 0.
template <std::size_t N>
[[gnu::noinline]] guarded<N> log_levels_of(const guarded<N>& x) {
  const int twos = is_ordinary_for_log(x[0]) ? 0 : std::ilogb(x[0]);
  return log_levels<N>(twos == 0 ? x : shifted(x, -twos), static_cast<double>(twos));
}

template <std::size_t N>
[[gnu::noinline]] multidouble<N + 1> guarded_log(const multidouble<N>& x) {
  return from_normalised(sweep_until_normalised(log_levels_of<N>(resized<N + 1>(x.limbs()))));
}

// Drops a tail smaller than the error, so that log10(1000) and cbrt(27) are exactly 3.
template <std::size_t N>
multidouble<N> without_noise(const multidouble<N>& x) {
  constexpr double noise = N == 2 ? 0x1p-107 : 0x1p-212;
  return std::abs(x.limb(1)) < noise * std::abs(x.limb(0)) ? multidouble<N>(x.limb(0)) : x;
}

template <std::size_t N>
bool has_finite_log(const multidouble<N>& x) {
  return x.limb(0) > 0 && isfinite(x);
}

template <std::size_t N>
multidouble<N> exp_of(const multidouble<N>& x) {
  return guarded_exp<N>(resized<N + 1>(x.limbs()));
}

template <std::size_t N>
multidouble<N> exp2_of(const multidouble<N>& x) {
  using wide = multidouble<N + 1>;
  if (!(std::abs(x.limb(0)) < exp_limit)) return exp_of(x);
  const double twos = std::rint(x.limb(0));
  return ldexp(guarded_exp<N>((constants::ln2<wide> * wide(x - twos)).limbs()), static_cast<int>(twos));
}

template <std::size_t N>
multidouble<N> expm1_of(const multidouble<N>& x) {
  if (x.limb(0) == 0) return x;
  if (!(std::abs(x.limb(0)) < 0.68)) return exp_of(x) - 1;
  const auto parts = exp_parts_of<N>(resized<N + 1>(x.limbs()));
  const double scale = lane_bits<double>::power_of_two(parts.twos);
  auto power_less_one = scaled(parts.power, scale);
  power_less_one[0] -= 1;  // Exact, as the power lies between 1/2 and 2.
  return from_normalised(round_levels<N>(add_levels<N + 1>(power_less_one, scaled(parts.correction, scale))));
}

template <std::size_t N>
multidouble<N> log_of(const multidouble<N>& x) {
  if (!has_finite_log(x)) return special_log(x.limb(0));
  return from_normalised(round_levels<N>(log_levels_of<N>(resized<N + 1>(x.limbs()))));
}

template <std::size_t N>
multidouble<N> log1p_of(const multidouble<N>& x) {
  if (x.limb(0) == 0) return x;
  if (!isfinite(x)) return special_log(x.limb(0));
  const guarded<N> exact_sum = normalised(joined(scalar_limbs<1>{1}, x.limbs()));
  if (exact_sum[0] <= 0) return special_log(exact_sum[0]);
  return from_normalised(round_levels<N>(log_levels_of<N>(exact_sum)));
}

template <std::size_t N>
multidouble<N> scaled_log(const multidouble<N>& x, const multidouble<N + 1>& factor) {
  if (!has_finite_log(x)) return special_log(x.limb(0));
  return without_noise(multidouble<N>(guarded_log(x) * factor));
}

template <std::size_t N>
multidouble<N> log2_of(const multidouble<N>& x) {
  return scaled_log(x, constants::log2e<multidouble<N + 1>>);
}

template <std::size_t N>
multidouble<N> log10_of(const multidouble<N>& x) {
  return scaled_log(x, constants::log10e<multidouble<N + 1>>);
}

// Repeated squaring with a guard limb, which is exact whenever the result fits.
template <std::size_t N>
multidouble<N> integer_power(const multidouble<N>& x, int n) {
  const int twos = nearest_exponent(x.limb(0));
  const auto power = repeated_product(multidouble<N + 1>(ldexp(x, -twos)), std::abs(n),
                                      [](const auto& a, const auto& b) { return a * b; });
  return ldexp(multidouble<N>(n < 0 ? 1 / power : power), twos * n);
}

// x^y for x >= 0 and y != 0, neither NaN.
template <std::size_t N>
multidouble<N> positive_power(const multidouble<N>& x, const multidouble<N>& y) {
  if (!has_finite_log(x) || isinf(y)) {
    if (x == 1) return 1;
    return (x > 1) == (y > 0) ? HUGE_VAL : 0.0;
  }
  if (is_small_integer(y)) return integer_power(x, static_cast<int>(y.limb(0)));
  return without_noise(guarded_exp<N>((guarded_log(x) * multidouble<N + 1>(y)).limbs()));
}

template <std::size_t N>
multidouble<N> pow_of(const multidouble<N>& x, const multidouble<N>& y) {
  if (y.limb(0) == 0 || (x.limb(0) == 1 && x.limb(1) == 0)) return 1;
  if (isnan(x) || isnan(y)) return not_a_number;
  if (!signbit(x)) return positive_power(x, y);
  if (floor(y) != y) return is_ordinary(x.limb(0)) ? multidouble<N>(not_a_number) : positive_power(-x, y);
  const auto half = y * 0.5;
  return floor(half) == half ? positive_power(-x, y) : -positive_power(-x, y);
}

template <std::size_t N>
multidouble<N> rootn_of(const multidouble<N>& x, int n) {
  const bool odd = n % 2 != 0;
  if (n == 0 || isnan(x) || (x.limb(0) < 0 && !odd)) return not_a_number;
  if (n == 1) return x;
  multidouble<N> root = abs(x);
  if (has_finite_log(root)) {
    root = without_noise(guarded_exp<N>((guarded_log(root) / n).limbs()));
  } else if (n < 0) {
    root = 1 / root.limb(0);
  }
  return odd ? copysign(root, x) : root;
}

}  // namespace

dd formulas::exp_mantissa(const dd& x, int& twos) { return exp_mantissa_of<2>(resized<3>(x.limbs()), twos); }
qd formulas::exp_mantissa(const qd& x, int& twos) { return exp_mantissa_of<4>(resized<5>(x.limbs()), twos); }

}  // namespace detail

QDBLAS_DEFINE_UNARY(exp)
QDBLAS_DEFINE_UNARY(exp2)
QDBLAS_DEFINE_UNARY(expm1)
QDBLAS_DEFINE_UNARY(log)
QDBLAS_DEFINE_UNARY(log2)
QDBLAS_DEFINE_UNARY(log10)
QDBLAS_DEFINE_UNARY(log1p)
QDBLAS_DEFINE_BINARY(pow)

dd rootn(const dd& x, int n) { return detail::in_standard_state<detail::rootn_of<2>>(x, n); }
qd rootn(const qd& x, int n) { return detail::in_standard_state<detail::rootn_of<4>>(x, n); }
dd cbrt(const dd& x) { return rootn(x, 3); }
qd cbrt(const qd& x) { return rootn(x, 3); }

}  // namespace qdblas
