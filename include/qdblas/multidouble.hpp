// Numbers that are the unevaluated sum of N doubles: dd (31 digits) and qd (63 digits).
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <span>
#include <string_view>

#include <qdblas/export.h>
#include <qdblas/detail/arithmetic/conversions.hpp>
#include <qdblas/detail/arithmetic/limits.hpp>
#include <qdblas/detail/arithmetic/operands.hpp>

namespace qdblas {

// Reads a decimal number into any count of limbs. Throws std::invalid_argument for bad text, naming the
// position, and std::out_of_range for a value too large for double. See text.hpp for the syntax.
QDBLAS_API void parse_limbs(std::string_view text, std::span<double> limbs);

using dd = multidouble<2>;
using qd = multidouble<4>;

template <std::size_t N>
class multidouble {
  static_assert(N >= 2, "a number of one limb is a double");

 public:
  static constexpr std::size_t limb_count = N;

  // Like double: `qd x;` is uninitialised and `qd x{};` is zero.
  multidouble() = default;

  template <detail::builtin_number T>
  constexpr multidouble(T x) : limbs_(detail::resized<N>(detail::limbs_of<N>(x))) {}

  // Widening is implicit and exact. Narrowing is explicit and keeps the leading limbs.
  template <std::size_t M>
  constexpr explicit(M > N) multidouble(const multidouble<M>& x) : limbs_(detail::resized<N>(x.limbs())) {}

  explicit multidouble(std::string_view text) : limbs_{} { parse_limbs(text, limbs_); }

  constexpr multidouble(detail::already_normalised /*tag*/, const std::array<double, N>& x) : limbs_(x) {}

  // The sum of any N doubles. Limbs that are already normalised are kept as they are.
  static multidouble from_limbs(std::array<double, N> x) {
    double sum = 0;
    for (double& limb : x) sum += limb = detail::opaque(limb);
    if (std::isfinite(sum)) x = detail::normalised(x);
    const bool finite = std::isfinite(sum) && std::isfinite(x[0]);
    return detail::from_normalised(finite ? x : detail::from_leading<N>(sum));
  }

  // Limb 0 is the most significant.
  [[nodiscard]] constexpr double limb(std::size_t i) const { return limbs_[i]; }
  [[nodiscard]] constexpr const std::array<double, N>& limbs() const { return limbs_; }

  // Floating-point types get the nearest value. Integers round towards zero and saturate; NaN gives 0.
  constexpr explicit operator bool() const { return limbs_[0] != 0; }
  constexpr explicit operator float() const { return detail::nearest_float(limbs_); }
  constexpr explicit operator double() const { return detail::nearest<double>(limbs_); }
  constexpr explicit operator long double() const { return detail::nearest<long double>(limbs_); }
  template <std::integral T>
  requires(sizeof(T) <= 8) constexpr explicit operator T() const {
    return detail::truncated_integer<T>(limbs_);
  }

  constexpr multidouble operator+() const { return *this; }
  constexpr multidouble operator-() const {
    multidouble result = *this;
    result.limbs_[0] = -limbs_[0];
    for (std::size_t i = 1; i != N; ++i) result.limbs_[i] = 0.0 - limbs_[i];
    return result;
  }

  template <detail::no_wider_than<N> T>
  QDBLAS_INLINE multidouble& operator+=(const T& x) {
    return *this = *this + x;
  }
  template <detail::no_wider_than<N> T>
  QDBLAS_INLINE multidouble& operator-=(const T& x) {
    return *this = *this - x;
  }
  template <detail::no_wider_than<N> T>
  QDBLAS_INLINE multidouble& operator*=(const T& x) {
    return *this = *this * x;
  }
  template <detail::no_wider_than<N> T>
  multidouble& operator/=(const T& x) {
    return *this = *this / x;
  }

  multidouble& operator++() { return *this += 1; }
  multidouble& operator--() { return *this -= 1; }
  multidouble operator++(int) { return std::exchange(*this, *this + 1); }
  multidouble operator--(int) { return std::exchange(*this, *this - 1); }

 private:
  std::array<double, N> limbs_;
};

// Mixed operations give the wider type, and spend nothing on limbs that the narrower one lacks.
template <class A, detail::mixed_operands<A> B>
QDBLAS_INLINE auto operator+(const A& a, const B& b) {
  return detail::from_normalised(detail::checked_add(detail::limbs_beside<B>(a), detail::limbs_beside<A>(b)));
}

template <class A, detail::mixed_operands<A> B>
QDBLAS_INLINE auto operator-(const A& a, const B& b) {
  return detail::from_normalised(
      detail::checked_add(detail::limbs_beside<B>(a), detail::negated(detail::limbs_beside<A>(b))));
}

template <class A, detail::mixed_operands<A> B>
QDBLAS_INLINE auto operator*(const A& a, const B& b) {
  return detail::from_normalised(
      detail::checked_multiply(detail::limbs_beside<B>(a), detail::limbs_beside<A>(b)));
}

template <class A, detail::mixed_operands<A> B>
inline auto operator/(const A& a, const B& b) {
  return detail::from_normalised(
      detail::checked_divide(detail::limbs_beside<B>(a), detail::limbs_beside<A>(b)));
}

template <std::size_t N>
inline multidouble<N> sqrt(const multidouble<N>& x) {
  return detail::from_normalised(detail::checked_square_root(x.limbs()));
}

template <std::size_t N>
inline multidouble<N> abs(const multidouble<N>& x) {
  return std::signbit(x.limb(0)) ? -x : x;
}

// Exact. At a tie between two doubles one value has two normalised forms, so when the leading limbs are
// close it is the sign of the difference that decides.
template <class A, detail::mixed_operands<A> B>
inline std::partial_ordering operator<=>(const A& a, const B& b) {
  const auto& x = detail::limbs_of<3>(a);
  const auto& y = detail::limbs_of<3>(b);
  const bool close = std::abs(x[0] - y[0]) < 0x1p-50 * std::abs(x[0]);
  return close ? detail::checked_add(x, detail::negated(y))[0] <=> 0.0 : x[0] <=> y[0];
}

template <class A, detail::mixed_operands<A> B>
inline bool operator==(const A& a, const B& b) {
  return std::is_eq(a <=> b);
}

}  // namespace qdblas

// Equal values have equal hashes, whatever their form and their count of limbs.
template <std::size_t N>
struct std::hash<qdblas::multidouble<N>> {
  constexpr std::size_t operator()(const qdblas::multidouble<N>& x) const noexcept {
    return qdblas::detail::hash_of_value(x.limbs());
  }
};
