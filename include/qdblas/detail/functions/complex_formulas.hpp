// The complex elementary functions. The inverse functions follow Kahan, "Branch cuts for complex elementary
// functions" (1987). Each circular function is its hyperbolic twin with the parts exchanged.
#pragma once

#include <qdblas/detail/arithmetic/complex_type.hpp>
#include <qdblas/detail/arithmetic/expansion.hpp>
#include <qdblas/math.hpp>

namespace qdblas::detail::complex_formulas {

// Special values come from the C library, since libc++'s functions do not keep to its rules.
inline c99_complex in_c(const std::complex<double>& z) {
  c99_complex same = 0;
  __real__ same = z.real();
  __imag__ same = z.imag();
  return same;
}

using namespace formulas;

// C99 gives each part of f(z) for a z that is not finite as 0, 1, Inf, NaN or a multiple of pi / 4.
template <std::size_t N>
complex_of<N> special_value(c99_complex from_c) {
  const std::complex<double> in_double(__real__ from_c, __imag__ from_c);
  const auto part = [](double x) {
    if (!is_ordinary(x) || std::abs(x) == 1) return from_normalised(from_leading<N>(x));
    return constants::quarter_pi<multidouble<N>> * std::rint(x / (std::numbers::pi / 4));
  };
  return {part(in_double.real()), part(in_double.imag())};
}

// For functions that are periodic along the imaginary axis, the quadrant of that part matters too.
template <std::size_t N>
std::complex<double> periodic_outline(const complex_of<N>& z) {
  const auto y = z.imag();
  if (!is_ordinary(y.limb(0))) return outline(z);
  return {outline(z).real(), std::copysign(signbit(cos(y)) ? 2.0 : 1.0, sin(y).limb(0))};
}

template <std::size_t N>
complex_of<N> exchanged(const complex_of<N>& z) {
  return {z.imag(), z.real()};
}

template <std::size_t N>
complex_of<N> on_unit_circle(const multidouble<N>& angle) {
  multidouble<N> sine, cosine;
  sincos(angle, &sine, &cosine);
  return {cosine, sine};
}

// exp(x) * 2^extra_twos * direction, which may be in range when exp x is not.
template <std::size_t N>
complex_of<N> times_exp(const complex_of<N>& direction, const multidouble<N>& x, int extra_twos) {
  int twos = 0;
  const auto mantissa = exp_mantissa(x, twos) * 0x1p500;
  return shifted(direction * mantissa, twos + extra_twos - 500);
}

// |z|^2 - 1, however much cancels.
template <std::size_t N>
multidouble<N> norm_less_one(const complex_of<N>& z) {
  expansion sum;
  sum.add(-1);
  for (const auto& part : {z.real().limbs(), z.imag().limbs()}) {
    for (const double limb : part) sum.add(part, limb);
  }
  return from_normalised(sum.leading<N>());
}

// log |z|.
template <std::size_t N>
multidouble<N> log_modulus(const complex_of<N>& z) {
  if (!is_finite(z)) return abs(z);
  if (larger_part(z) > 0.5 && larger_part(z) < 1.5) return log1p(norm_less_one(z)) * 0.5;
  if (is_moderate(z)) return log(abs(z));
  const int twos = exponent_of(z);
  return log(abs(shifted(z, -twos))) + constants::ln2<multidouble<N>> * multidouble<N>(twos);
}

template <std::size_t N>
complex_of<N> log_of(const complex_of<N>& z) {
  return {log_modulus(z), arg(z)};
}

template <std::size_t N>
complex_of<N> log10_of(const complex_of<N>& z) {
  return log(z) * constants::log10e<multidouble<N>>;
}

template <std::size_t N>
complex_of<N> proj_of(const complex_of<N>& z) {
  return isinf(z.real()) || isinf(z.imag()) ? complex_of<N>(HUGE_VAL, std::copysign(0.0, z.imag().limb(0)))
                                            : z;
}

template <std::size_t N>
complex_of<N> sqrt_of(const complex_of<N>& z) {
  if (!is_finite(z) || larger_part(z) == 0) return special_value<N>(__builtin_csqrt(in_c(outline(z))));
  const int twos = is_moderate(z) ? 0 : exponent_of(z) / 2;
  const auto w = shifted(z, -2 * twos);
  const auto larger = ldexp(sqrt((abs(w.real()) + abs(w)) * 0.5), twos);
  const auto smaller = abs(z.imag()) / (larger * 2.0);
  const bool left = signbit(z.real());
  return {left ? smaller : larger, copysign(left ? larger : smaller, z.imag())};
}

template <std::size_t N>
complex_of<N> exp_of(const complex_of<N>& z) {
  if (!is_finite(z)) return special_value<N>(__builtin_cexp(in_c(periodic_outline(z))));
  return times_exp(on_unit_circle(z.imag()), z.real(), 0);
}

// Beyond this, exp -|x| is lost beside exp |x|.
template <std::size_t N>
inline constexpr double one_sided = std::max(100.0, 19.0 * N);

template <std::size_t N>
complex_of<N> cosh_of(const complex_of<N>& z) {
  if (!is_finite(z)) return special_value<N>(__builtin_ccosh(in_c(periodic_outline(z))));
  const auto x = z.real();
  const auto turn = on_unit_circle(z.imag());
  if (std::abs(x.limb(0)) > one_sided<N>) return times_exp(signbit(x) ? conj(turn) : turn, abs(x), -1);
  return {cosh(x) * turn.real(), sinh(x) * turn.imag()};
}

template <std::size_t N>
complex_of<N> sinh_of(const complex_of<N>& z) {
  if (!is_finite(z)) return special_value<N>(__builtin_csinh(in_c(periodic_outline(z))));
  const auto x = z.real();
  const auto turn = on_unit_circle(z.imag());
  if (std::abs(x.limb(0)) > one_sided<N>) return times_exp(signbit(x) ? -conj(turn) : turn, abs(x), -1);
  return {sinh(x) * turn.real(), cosh(x) * turn.imag()};
}

// (sinh x cosh x + i sin y cos y) / (sinh^2 x + cos^2 y), in which nothing cancels.
template <std::size_t N>
complex_of<N> tanh_of(const complex_of<N>& z) {
  if (!is_finite(z)) return special_value<N>(__builtin_ctanh(in_c(periodic_outline(z))));
  const auto x = z.real();
  const auto turn = on_unit_circle(z.imag());
  const auto twist = turn.real() * turn.imag();
  if (std::abs(x.limb(0)) > one_sided<N>) {
    return {std::copysign(1.0, x.limb(0)), times_exp(complex_of<N>(twist), abs(x) * -2.0, 2).real()};
  }
  const auto rise = sinh(x);
  return complex_of<N>(rise * cosh(x), twist) / (sqr(rise) + sqr(turn.real()));
}

template <std::size_t N>
complex_of<N> cos_of(const complex_of<N>& z) {
  return cosh(complex_of<N>(-z.imag(), z.real()));
}
template <std::size_t N>
complex_of<N> sin_of(const complex_of<N>& z) {
  return exchanged(sinh(exchanged(z)));
}
template <std::size_t N>
complex_of<N> tan_of(const complex_of<N>& z) {
  return exchanged(tanh(exchanged(z)));
}

// What asin and acos share. The real part of asin is atan2(x, run) and that of acos is atan2(run, x).
template <std::size_t N>
struct arc {
  multidouble<N> run, imag;

  explicit arc(const complex_of<N>& z) {
    if (larger_part(z) > huge<N>) {
      run = abs(z.imag());
      imag = copysign(log_modulus(z) + constants::ln2<multidouble<N>>, z.imag());
      return;
    }
    const auto a = sqrt(complex_of<N>(1.0 - z.real(), -z.imag())),
               b = sqrt(complex_of<N>(1.0 + z.real(), z.imag()));
    run = a.real() * b.real() - a.imag() * b.imag();
    imag = asinh(a.real() * b.imag() - a.imag() * b.real());
  }
};

template <std::size_t N>
complex_of<N> asin_of(const complex_of<N>& z) {
  if (!is_finite(z)) return special_value<N>(__builtin_casin(in_c(outline(z))));
  const arc parts(z);
  return {atan2(z.real(), parts.run), parts.imag};
}

template <std::size_t N>
complex_of<N> acos_of(const complex_of<N>& z) {
  if (!is_finite(z)) return special_value<N>(__builtin_cacos(in_c(outline(z))));
  const arc parts(z);
  return {atan2(parts.run, z.real()), -parts.imag};
}

template <std::size_t N>
complex_of<N> acosh_of(const complex_of<N>& z) {
  if (!is_finite(z)) return special_value<N>(__builtin_cacosh(in_c(outline(z))));
  const auto w = acos(z);
  return {abs(w.imag()), copysign(w.real(), z.imag())};
}

template <std::size_t N>
complex_of<N> atanh_of(const complex_of<N>& z) {
  using T = multidouble<N>;
  if (!is_finite(z)) return special_value<N>(__builtin_catanh(in_c(outline(z))));
  const T x = abs(z.real()), y = z.imag();
  if (larger_part(z) > huge<N>) {
    // 1 / z, plus or minus i pi / 2.
    const T half_modulus = abs(z * 0.5);
    const auto mirrored_inverse = z / half_modulus / half_modulus * 0.25;
    return {mirrored_inverse.real(), copysign(constants::half_pi<T>, y) - mirrored_inverse.imag()};
  }
  const T to_pole = hypot(1.0 - x, y);
  const bool at_pole = to_pole.limb(0) < 1 / huge<N>;
  const T real = at_pole ? (log(1.0 + x) - log_modulus(complex_of<N>(1.0 - x, y))) * 0.5
                         : log1p(x * 4.0 / sqr(to_pole)) * 0.25;
  return {copysign(real, z.real()), atan2(y * 2.0, 0.0 - norm_less_one(z)) * 0.5};
}

template <std::size_t N>
complex_of<N> asinh_of(const complex_of<N>& z) {
  return exchanged(asin(exchanged(z)));
}
template <std::size_t N>
complex_of<N> atan_of(const complex_of<N>& z) {
  return exchanged(atanh(exchanged(z)));
}

template <std::size_t N>
complex_of<N> polar_of(const multidouble<N>& radius, const multidouble<N>& angle) {
  return on_unit_circle(angle) * radius;
}

}  // namespace qdblas::detail::complex_formulas
