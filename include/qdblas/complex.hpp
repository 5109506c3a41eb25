// Complex DD and QD are std::complex<dd> and std::complex<qd>. The functions follow C99's branch cuts and
// special values, and may be called unqualified, or as std::sqrt(z) or qdblas::sqrt(z). See docs/complex.md.
#pragma once

#include <qdblas/detail/functions/complex_power.hpp>
#include <qdblas/math.hpp>
#include <qdblas/text.hpp>

namespace qdblas {

using dd_complex = std::complex<dd>;
using qd_complex = std::complex<qd>;

QDBLAS_API dd abs(const dd_complex& z);
QDBLAS_API qd abs(const qd_complex& z);
QDBLAS_API dd arg(const dd_complex& z);
QDBLAS_API qd arg(const qd_complex& z);
QDBLAS_API dd_complex polar(const dd& radius, const dd& angle);
QDBLAS_API qd_complex polar(const qd& radius, const qd& angle);

QDBLAS_API dd_complex sqrt(const dd_complex& z);
QDBLAS_API qd_complex sqrt(const qd_complex& z);
QDBLAS_API dd_complex exp(const dd_complex& z);
QDBLAS_API qd_complex exp(const qd_complex& z);
QDBLAS_API dd_complex log(const dd_complex& z);
QDBLAS_API qd_complex log(const qd_complex& z);
QDBLAS_API dd_complex log10(const dd_complex& z);
QDBLAS_API qd_complex log10(const qd_complex& z);
QDBLAS_API dd_complex sin(const dd_complex& z);
QDBLAS_API qd_complex sin(const qd_complex& z);
QDBLAS_API dd_complex cos(const dd_complex& z);
QDBLAS_API qd_complex cos(const qd_complex& z);
QDBLAS_API dd_complex tan(const dd_complex& z);
QDBLAS_API qd_complex tan(const qd_complex& z);
QDBLAS_API dd_complex asin(const dd_complex& z);
QDBLAS_API qd_complex asin(const qd_complex& z);
QDBLAS_API dd_complex acos(const dd_complex& z);
QDBLAS_API qd_complex acos(const qd_complex& z);
QDBLAS_API dd_complex atan(const dd_complex& z);
QDBLAS_API qd_complex atan(const qd_complex& z);
QDBLAS_API dd_complex sinh(const dd_complex& z);
QDBLAS_API qd_complex sinh(const qd_complex& z);
QDBLAS_API dd_complex cosh(const dd_complex& z);
QDBLAS_API qd_complex cosh(const qd_complex& z);
QDBLAS_API dd_complex tanh(const dd_complex& z);
QDBLAS_API qd_complex tanh(const qd_complex& z);
QDBLAS_API dd_complex asinh(const dd_complex& z);
QDBLAS_API qd_complex asinh(const qd_complex& z);
QDBLAS_API dd_complex acosh(const dd_complex& z);
QDBLAS_API qd_complex acosh(const qd_complex& z);
QDBLAS_API dd_complex atanh(const dd_complex& z);
QDBLAS_API qd_complex atanh(const qd_complex& z);
QDBLAS_API dd_complex proj(const dd_complex& z);
QDBLAS_API qd_complex proj(const qd_complex& z);
QDBLAS_API dd_complex pow(const dd_complex& z, const dd_complex& w);
QDBLAS_API qd_complex pow(const qd_complex& z, const qd_complex& w);

// These are also declared in std, whose templates cannot be specialised for every N at once, and where
// std::pow(z, 0.5) would truncate the exponent to an int. Three limbs go through qd.
namespace detail::mixed {

template <class A, class B>
auto widened_power(const A& z, const B& w) {
  using both = std::complex<widest<part_of<A>, part_of<B>>>;
  constexpr std::size_t limbs = both::value_type::limb_count;
  if constexpr (beyond_qd<limbs>) {
    return complex_formulas::pow_of(both(z), both(w));
  } else {
    using compiled = std::conditional_t<limbs == 2, dd_complex, qd_complex>;
    return both(static_cast<compiled (*)(const compiled&, const compiled&)>(qdblas::pow)(z, w));
  }
}

template <class A, complex_operands<A> B>
auto pow(const A& z, const B& w) {
  return widened_power(z, w);
}

template <std::size_t N>
multidouble<N> norm(const complex_of<N>& z) {
  return z.real() * z.real() + z.imag() * z.imag();
}

template <std::size_t N>
complex_of<N> polar(const multidouble<N>& radius) {
  return radius;
}

template <std::size_t N>
concept other_length = (N == 3 || beyond_qd<N>);

template <std::size_t N>
requires other_length<N> multidouble<N> abs(const complex_of<N>& z) {
  return multidouble<N>(hypot(z.real(), z.imag()));
}

template <std::size_t N>
requires other_length<N> multidouble<N> arg(const complex_of<N>& z) {
  return multidouble<N>(atan2(z.imag(), z.real()));
}

template <std::size_t N>
requires other_length<N> complex_of<N> polar(const multidouble<N>& radius, const multidouble<N>& angle) {
  if constexpr (beyond_qd<N>) {
    return complex_formulas::polar_of(radius, angle);
  } else {
    return complex_of<N>(qdblas::polar(qd(radius), qd(angle)));
  }
}

// clang-format off
#define QDBLAS_OTHER_LENGTHS(name) \
  template <std::size_t N> requires other_length<N> complex_of<N> name(const complex_of<N>& z) { \
    if constexpr (beyond_qd<N>) return complex_formulas::name##_of(z); \
    else return complex_of<N>(qdblas::name(qd_complex(z))); \
  }
#define QDBLAS_OTHER_POWER(Base, Exponent) \
  template <std::size_t N> requires other_length<N> \
  complex_of<N> pow(Base z, Exponent w) { return widened_power(z, w); }
QDBLAS_OTHER_POWER(const complex_of<N>&, const complex_of<N>&)
QDBLAS_OTHER_POWER(const complex_of<N>&, const multidouble<N>&)
QDBLAS_OTHER_POWER(const multidouble<N>&, const complex_of<N>&)
QDBLAS_OTHER_POWER(const complex_of<N>&, int)
#define QDBLAS_EACH_FUNCTION(F) \
  F(sqrt) F(exp) F(log) F(log10) F(sin) F(cos) F(tan) F(asin) F(acos) F(atan) F(sinh) F(cosh) F(tanh) \
  F(asinh) F(acosh) F(atanh) F(proj)
QDBLAS_EACH_FUNCTION(QDBLAS_OTHER_LENGTHS)

}  // namespace detail::mixed

#define QDBLAS_USE(name) using qdblas::detail::mixed::name;
#define QDBLAS_USE_ALL \
  QDBLAS_EACH_FUNCTION(QDBLAS_USE) QDBLAS_USE(abs) QDBLAS_USE(arg) QDBLAS_USE(norm) QDBLAS_USE(polar) \
  QDBLAS_USE(pow)
QDBLAS_USE_ALL
// clang-format on

// As from_chars and operator>> for real numbers, with the forms that parse_complex_limbs takes.
QDBLAS_API std::from_chars_result from_chars(const char* first, const char* last, std::span<double> real,
                                             std::span<double> imag);
QDBLAS_API std::istream& read_complex_limbs(std::istream& in, std::span<double> real, std::span<double> imag);

template <std::size_t N>
std::from_chars_result from_chars(const char* first, const char* last, std::complex<multidouble<N>>& z) {
  std::array<double, N> real = z.real().limbs(), imag = z.imag().limbs();
  const auto result = from_chars(first, last, real, imag);
  z = {detail::from_normalised(real), detail::from_normalised(imag)};
  return result;
}

template <std::size_t N>
std::istream& operator>>(std::istream& in, std::complex<multidouble<N>>& z) {
  std::array<double, N> real = z.real().limbs(), imag = z.imag().limbs();
  read_complex_limbs(in, real, imag);
  z = {detail::from_normalised(real), detail::from_normalised(imag)};
  return in;
}

// "(a,b)", as streams print it. A printf format applies to each part.
template <std::size_t N>
std::string to_string(const std::complex<multidouble<N>>& z, std::string_view format = {}) {
  const auto text = [&](const multidouble<N>& x) {
    return format.empty() ? to_string(x) : to_string(x, format);
  };
  return '(' + text(z.real()) + ',' + text(z.imag()) + ')';
}

template <std::size_t N>
std::string to_exact_string(const std::complex<multidouble<N>>& z) {
  return '(' + to_exact_string(z.real()) + ',' + to_exact_string(z.imag()) + ')';
}

// "a+bi".
template <std::size_t N>
std::string to_algebraic_string(const std::complex<multidouble<N>>& z, std::string_view format = {}) {
  const auto text = [&](const multidouble<N>& x) {
    return format.empty() ? to_string(x) : to_string(x, format);
  };
  const std::string size = text(abs(z.imag()));
  const std::size_t first = size.find_first_not_of(" +"), last = size.find_last_not_of(' ');
  return text(z.real()) + (signbit(z.imag()) ? '-' : '+') + size.substr(first, last + 1 - first) + 'i';
}

}  // namespace qdblas

// The standard library's generic formulas lose accuracy and ignore signed zeros, so these replace them. Being
// specialisations, they also reach templates that were defined before this header.
// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define QDBLAS_SPECIALISE(Result, name, T) \
  template <> inline Result name<T>(const complex<T>& z) { return qdblas::name(z); }
#define QDBLAS_SPECIALISE_POW(T, Base, Exponent) \
  template <> inline complex<T> pow<T>(Base z, Exponent w) { return qdblas::detail::mixed::pow(z, w); }
#ifdef __GLIBCXX__
#define QDBLAS_SPECIALISE_EXTENSIONS(T) \
  QDBLAS_SPECIALISE_POW(T, const complex<T>&, const T&) \
  QDBLAS_SPECIALISE_POW(T, const T&, const complex<T>&) \
  QDBLAS_SPECIALISE_POW(T, const complex<T>&, int)
#else
#define QDBLAS_SPECIALISE_EXTENSIONS(T)
#endif

#define QDBLAS_SPECIALISE_ALL(T) \
  QDBLAS_SPECIALISE(T, abs, T) QDBLAS_SPECIALISE(T, arg, T) \
  QDBLAS_SPECIALISE(complex<T>, sqrt, T) QDBLAS_SPECIALISE(complex<T>, exp, T) \
  QDBLAS_SPECIALISE(complex<T>, log, T) QDBLAS_SPECIALISE(complex<T>, log10, T) \
  QDBLAS_SPECIALISE(complex<T>, sin, T) QDBLAS_SPECIALISE(complex<T>, cos, T) \
  QDBLAS_SPECIALISE(complex<T>, tan, T) QDBLAS_SPECIALISE(complex<T>, asin, T) \
  QDBLAS_SPECIALISE(complex<T>, acos, T) QDBLAS_SPECIALISE(complex<T>, atan, T) \
  QDBLAS_SPECIALISE(complex<T>, sinh, T) QDBLAS_SPECIALISE(complex<T>, cosh, T) \
  QDBLAS_SPECIALISE(complex<T>, tanh, T) QDBLAS_SPECIALISE(complex<T>, asinh, T) \
  QDBLAS_SPECIALISE(complex<T>, acosh, T) QDBLAS_SPECIALISE(complex<T>, atanh, T) \
  QDBLAS_SPECIALISE(complex<T>, proj, T) \
  QDBLAS_SPECIALISE_POW(T, const complex<T>&, const complex<T>&) \
  QDBLAS_SPECIALISE_EXTENSIONS(T) \
  template <> inline complex<T> polar<T>(const T& radius, const T& angle) { return qdblas::polar(radius, angle); }
// NOLINTEND(bugprone-macro-parentheses)

namespace std {
QDBLAS_SPECIALISE_ALL(qdblas::dd)
QDBLAS_SPECIALISE_ALL(qdblas::qd)
QDBLAS_USE_ALL
}  // namespace std
// clang-format on

#undef QDBLAS_USE_ALL
#undef QDBLAS_USE
#undef QDBLAS_EACH_FUNCTION
#undef QDBLAS_OTHER_POWER
#undef QDBLAS_OTHER_LENGTHS
#undef QDBLAS_SPECIALISE_ALL
#undef QDBLAS_SPECIALISE_EXTENSIONS
#undef QDBLAS_SPECIALISE_POW
#undef QDBLAS_SPECIALISE
