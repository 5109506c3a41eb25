// std::complex for multidouble parts. The standard library builds its operators on these members.
#pragma once

#include <complex>

#include <qdblas/rounding.hpp>

namespace qdblas {

// Reads "(a,b)", "(a)", "a+bi", "a" or "bi" into two sets of limbs. Throws as parse_limbs does.
QDBLAS_API void parse_complex_limbs(std::string_view text, std::span<double> real, std::span<double> imag);

namespace detail {

template <std::size_t N>
using complex_of = std::complex<multidouble<N>>;

template <std::size_t N>
bool is_finite(const complex_of<N>& z) {
  return isfinite(z.real()) && isfinite(z.imag());
}

template <std::size_t N>
double larger_part(const complex_of<N>& z) {
  return std::max(std::abs(z.real().limb(0)), std::abs(z.imag().limb(0)));
}

// Whether products of two parts keep all their limbs.
template <std::size_t N>
bool is_moderate(const complex_of<N>& z) {
  return is_finite(z) && larger_part(z) > 0x1p-200 && larger_part(z) < 0x1p200;
}

// The exponent of the larger part of a finite z, or 0 for zero.
template <std::size_t N>
int exponent_of(const complex_of<N>& z) {
  return larger_part(z) == 0 ? 0 : std::ilogb(larger_part(z));
}

template <std::size_t N>
complex_of<N> shifted(const complex_of<N>& z, int exponent) {
  return {ldexp(z.real(), exponent), ldexp(z.imag(), exponent)};
}

// Keeps only the sign of each part and whether it is zero, finite, infinite or NaN. With an infinity, a NaN
// or a zero divisor, that is all that matters, and std::complex<double> knows C99's rules.
template <std::size_t N>
std::complex<double> outline(const complex_of<N>& z) {
  const auto part = [](double x) { return is_ordinary(x) ? std::copysign(1.0, x) : x; };
  return {part(z.real().limb(0)), part(z.imag().limb(0))};
}

template <std::size_t N>
complex_of<N> from_outline(const std::complex<double>& z) {
  return {from_normalised(from_leading<N>(z.real())), from_normalised(from_leading<N>(z.imag()))};
}

// C99's product and quotient, from the compiler's own library. The operators lose their rules for Inf and
// NaN under -fcx-limited-range and -fcx-fortran-rules.
__extension__ using c99_complex = _Complex double;
using c99_operation = c99_complex(double, double, double, double);
#define QDBLAS_TEXT(x) #x
#define QDBLAS_SYMBOL(prefix, name) __asm__(QDBLAS_TEXT(prefix) name)  // NOLINT(bugprone-macro-parentheses)
c99_operation c99_product QDBLAS_SYMBOL(__USER_LABEL_PREFIX__, "__muldc3");
c99_operation c99_quotient QDBLAS_SYMBOL(__USER_LABEL_PREFIX__, "__divdc3");
#undef QDBLAS_SYMBOL
#undef QDBLAS_TEXT

template <std::size_t N>
complex_of<N> on_outlines(c99_operation& operation, const complex_of<N>& z, const complex_of<N>& w) {
  const std::complex<double> x = outline(z), y = outline(w);
  const c99_complex result = operation(x.real(), x.imag(), y.real(), y.imag());
  return from_outline<N>({__real__ result, __imag__ result});
}

template <std::size_t N>
complex_of<N> plain_product(const complex_of<N>& z, const complex_of<N>& w) {
  return {z.real() * w.real() - z.imag() * w.imag(), z.real() * w.imag() + z.imag() * w.real()};
}

template <std::size_t N>
complex_of<N> plain_quotient(const complex_of<N>& z, const complex_of<N>& w) {
  if (w.imag().limb(0) == 0) return {z.real() / w.real(), z.imag() / w.real()};
  const auto top = plain_product(z, complex_of<N>(w.real(), -w.imag()));
  const auto bottom = w.real() * w.real() + w.imag() * w.imag();
  return {top.real() / bottom, top.imag() / bottom};
}

template <std::size_t N>
complex_of<N> complex_product(const complex_of<N>& z, const complex_of<N>& w) {
  const auto product = plain_product(z, w);
  if (is_finite(product)) return product;
  if (!is_finite(z) || !is_finite(w)) return on_outlines(c99_product, z, w);
  const int z_shift = roomy_exponent - exponent_of(z), w_shift = roomy_exponent - exponent_of(w);
  const auto rescued = shifted(plain_product(shifted(z, z_shift), shifted(w, w_shift)), -z_shift - w_shift);
  return {isfinite(product.real()) ? product.real() : rescued.real(),
          isfinite(product.imag()) ? product.imag() : rescued.imag()};
}

template <std::size_t N>
complex_of<N> complex_quotient(const complex_of<N>& z, const complex_of<N>& w) {
  if (is_moderate(z) && is_moderate(w)) return plain_quotient(z, w);
  if (!is_finite(z) || !is_finite(w) || larger_part(w) == 0) return on_outlines(c99_quotient, z, w);
  const int z_shift = roomy_exponent - exponent_of(z), w_shift = roomy_exponent - exponent_of(w);
  return shifted(plain_quotient(shifted(z, z_shift), shifted(w, w_shift)), w_shift - z_shift);
}

}  // namespace detail
}  // namespace qdblas

// libc++ 19 stops the compiler when it so much as considers its own pow for these.
#if defined(_LIBCPP_VERSION) && _LIBCPP_VERSION / 10000 == 19
template <std::size_t N, class Other>
class std::__promote<qdblas::multidouble<N>, Other> {};
template <qdblas::detail::builtin_number Other, std::size_t N>
class std::__promote<Other, qdblas::multidouble<N>> {};
#endif

template <std::size_t N>
class std::complex<qdblas::multidouble<N>> {
 public:
  using value_type = qdblas::multidouble<N>;

  constexpr complex() = default;
  constexpr complex(const value_type& re, const value_type& im = {}) : real_(re), imag_(im) {}

  template <qdblas::detail::number T>
  requires std::is_convertible_v<T, value_type>
  constexpr complex(const T& re) : real_(re) {}

  // Widening is implicit and narrowing is explicit, as for the parts.
  template <qdblas::detail::number T>
  constexpr explicit(!std::is_convertible_v<T, value_type>) complex(const complex<T>& z)
      : real_(z.real()), imag_(z.imag()) {}

  explicit complex(std::string_view text) {
    std::array<double, N> re{}, im{};
    qdblas::parse_complex_limbs(text, re, im);
    real_ = qdblas::detail::from_normalised(re);
    imag_ = qdblas::detail::from_normalised(im);
  }

  constexpr explicit operator complex<double>() const { return {real_.limb(0), imag_.limb(0)}; }

  [[nodiscard]] constexpr value_type real() const { return real_; }
  [[nodiscard]] constexpr value_type imag() const { return imag_; }
  constexpr void real(const value_type& x) { real_ = x; }
  constexpr void imag(const value_type& x) { imag_ = x; }

  complex& operator+=(const complex& z) { return *this = {real_ + z.real_, imag_ + z.imag_}; }
  complex& operator-=(const complex& z) { return *this = {real_ - z.real_, imag_ - z.imag_}; }
  complex& operator*=(const complex& z) { return *this = qdblas::detail::complex_product(*this, z); }
  complex& operator/=(const complex& z) { return *this = qdblas::detail::complex_quotient(*this, z); }

  complex& operator+=(const qdblas::detail::no_wider_than<N> auto& x) { return *this = {real_ + x, imag_}; }
  complex& operator-=(const qdblas::detail::no_wider_than<N> auto& x) { return *this = {real_ - x, imag_}; }
  complex& operator*=(const qdblas::detail::no_wider_than<N> auto& x) {
    return *this = {real_ * x, imag_ * x};
  }
  complex& operator/=(const qdblas::detail::no_wider_than<N> auto& x) {
    return *this = {real_ / x, imag_ / x};
  }

 private:
  value_type real_{}, imag_{};
};

namespace qdblas::detail {

template <class T>
inline constexpr bool is_complex = false;
template <class T>
inline constexpr bool is_complex<std::complex<T>> = true;

template <class T>
struct part_type {
  using type = T;
};
template <class T>
struct part_type<std::complex<T>> {
  using type = T;
};
template <class T>
using part_of = typename part_type<T>::type;

// At least one is complex, and at least one is not made of built-in numbers.
template <class A, class B>
concept complex_operands = (is_complex<A> || is_complex<B>)&&mixed_operands<part_of<A>, part_of<B>>;

// x at the wider precision of its own and Other's. A real number stays real.
template <class Other, class T>
auto widened(const T& x) {
  using part = widest<part_of<T>, part_of<Other>>;
  return std::conditional_t<is_complex<T>, std::complex<part>, part>(x);
}

}  // namespace qdblas::detail

namespace qdblas {

// libc++ does not build these two on the members.
template <std::size_t N>
detail::complex_of<N> operator*(const std::complex<multidouble<N>>& z,
                                const std::complex<multidouble<N>>& w) {
  return detail::complex_product(z, w);
}
template <std::size_t N>
detail::complex_of<N> operator/(const std::complex<multidouble<N>>& z,
                                const std::complex<multidouble<N>>& w) {
  return detail::complex_quotient(z, w);
}

// Operands of different types. Once widened, they match more specialised operators.
template <class A, detail::complex_operands<A> B>
auto operator+(const A& a, const B& b) {
  return std::operator+(detail::widened<B>(a), detail::widened<A>(b));
}

template <class A, detail::complex_operands<A> B>
auto operator-(const A& a, const B& b) {
  return std::operator-(detail::widened<B>(a), detail::widened<A>(b));
}

template <class A, detail::complex_operands<A> B>
auto operator*(const A& a, const B& b) {
  return detail::widened<B>(a) * detail::widened<A>(b);
}

template <class A, detail::complex_operands<A> B>
auto operator/(const A& a, const B& b) {
  return detail::widened<B>(a) / detail::widened<A>(b);
}

template <class A, detail::complex_operands<A> B>
bool operator==(const A& a, const B& b) {
  using both = std::complex<detail::widest<detail::part_of<A>, detail::part_of<B>>>;
  return std::operator==(both(a), both(b));
}

}  // namespace qdblas
