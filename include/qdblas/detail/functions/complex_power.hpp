// z^w = exp(w log z). exp turns the absolute error of w log z into a relative one, so that has a guard limb.
#pragma once

#include <qdblas/detail/functions/complex_formulas.hpp>

namespace qdblas::detail::complex_formulas {

// For a finite z that is not zero. One Newton step on the angle supplies its guard limb.
template <std::size_t N>
complex_of<N + 1> guarded_log(const complex_of<N>& z) {
  using wide = multidouble<N + 1>;
  const int twos = is_moderate(z) ? 0 : exponent_of(z);
  const wide angle = arg(z);
  const auto rest = plain_product(complex_of<N + 1>(shifted(z, -twos)),
                                  {sine_by_series(angle, 1), sine_by_series(angle, 2)});
  return {log_by_series(rest.real()) + constants::ln2<wide> * wide(twos),
          angle + wide(rest.imag().limb(0) / rest.real().limb(0))};
}

// Repeated squaring with a guard limb, which is exact whenever the result fits.
template <std::size_t N>
complex_of<N> integer_power(const complex_of<N>& z, int n) {
  const int twos = exponent_of(z);
  const auto power =
      repeated_product(complex_of<N + 1>(shifted(z, -twos)), std::abs(n), plain_product<N + 1>);
  return shifted(n < 0 ? complex_of<N>(1) / complex_of<N>(power) : complex_of<N>(power), twos * n);
}

template <std::size_t N>
complex_of<N> pow_of(const complex_of<N>& z, const complex_of<N>& w) {
  if (w == 0 || z == 1) return 1;
  if (z == 0 && is_finite(w) && w.real().limb(0) != 0) return signbit(w.real()) ? HUGE_VAL : 0.0;
  if (!is_finite(z) || !is_finite(w) || z == 0) return exp(w * log(z));
  if (w.imag().limb(0) == 0 && is_small_integer(w.real()))
    return integer_power(z, static_cast<int>(w.real().limb(0)));

  const auto exponent = plain_product(complex_of<N + 1>(w), guarded_log(z));
  const auto power = exp(complex_of<N>(exponent));
  if (!is_finite(power)) return power;
  // exp(guard limbs) is 1 + guard limbs, unless the angle is so large that no digit of it is known.
  const complex_of<N> guard(exponent.real().limb(N), exponent.imag().limb(N));
  return larger_part(guard) < 0x1p-53 ? power + power * guard : power;
}

}  // namespace qdblas::detail::complex_formulas
