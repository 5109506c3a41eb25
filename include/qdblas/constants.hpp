// Mathematical constants of up to 20 limbs: qdblas::constants::pi<qd>, or std::numbers::pi_v<qd>.
#pragma once

#include <numbers>

#include <qdblas/detail/arithmetic/constant_limbs.hpp>
#include <qdblas/multidouble.hpp>

namespace qdblas::detail {

template <class T, std::size_t Known>
constexpr T constant(const double (&digits)[Known]) {
  static_assert(T::limb_count <= Known, "the range of double has no room for so many limbs");
  return from_normalised(resized<T::limb_count>(std::to_array(digits)));
}

}  // namespace qdblas::detail

namespace qdblas::constants {

// clang-format off
template <class T> inline constexpr T pi = detail::constant<T>(detail::pi_limbs);
template <class T> inline constexpr T two_pi = detail::constant<T>(detail::two_pi_limbs);
template <class T> inline constexpr T half_pi = detail::constant<T>(detail::half_pi_limbs);
template <class T> inline constexpr T quarter_pi = detail::constant<T>(detail::quarter_pi_limbs);
template <class T> inline constexpr T inv_pi = detail::constant<T>(detail::inv_pi_limbs);
template <class T> inline constexpr T two_over_pi = detail::constant<T>(detail::two_over_pi_limbs);
template <class T> inline constexpr T inv_two_pi = detail::constant<T>(detail::inv_two_pi_limbs);
template <class T> inline constexpr T inv_sqrtpi = detail::constant<T>(detail::inv_sqrtpi_limbs);
template <class T> inline constexpr T two_over_sqrtpi = detail::constant<T>(detail::two_over_sqrtpi_limbs);
template <class T> inline constexpr T e = detail::constant<T>(detail::e_limbs);
template <class T> inline constexpr T log2e = detail::constant<T>(detail::log2e_limbs);
template <class T> inline constexpr T log10e = detail::constant<T>(detail::log10e_limbs);
template <class T> inline constexpr T ln2 = detail::constant<T>(detail::ln2_limbs);
template <class T> inline constexpr T ln10 = detail::constant<T>(detail::ln10_limbs);
template <class T> inline constexpr T sqrt2 = detail::constant<T>(detail::sqrt2_limbs);
template <class T> inline constexpr T inv_sqrt2 = detail::constant<T>(detail::inv_sqrt2_limbs);
template <class T> inline constexpr T egamma = detail::constant<T>(detail::egamma_limbs);
template <class T> inline constexpr T sqrt3 = detail::constant<T>(detail::sqrt3_limbs);
template <class T> inline constexpr T inv_sqrt3 = detail::constant<T>(detail::inv_sqrt3_limbs);
template <class T> inline constexpr T phi = detail::constant<T>(detail::phi_limbs);
// clang-format on

}  // namespace qdblas::constants

#define QDBLAS_STANDARD_CONSTANT(name)                                       \
  template <std::size_t N>                                                   \
  inline constexpr qdblas::multidouble<N> name##_v<qdblas::multidouble<N>> = \
      qdblas::constants::name<qdblas::multidouble<N>>;

namespace std::numbers {
QDBLAS_STANDARD_CONSTANT(e)
QDBLAS_STANDARD_CONSTANT(log2e)
QDBLAS_STANDARD_CONSTANT(log10e)
QDBLAS_STANDARD_CONSTANT(pi)
QDBLAS_STANDARD_CONSTANT(inv_pi)
QDBLAS_STANDARD_CONSTANT(inv_sqrtpi)
QDBLAS_STANDARD_CONSTANT(ln2)
QDBLAS_STANDARD_CONSTANT(ln10)
QDBLAS_STANDARD_CONSTANT(sqrt2)
QDBLAS_STANDARD_CONSTANT(sqrt3)
QDBLAS_STANDARD_CONSTANT(inv_sqrt3)
QDBLAS_STANDARD_CONSTANT(egamma)
QDBLAS_STANDARD_CONSTANT(phi)
}  // namespace std::numbers

#undef QDBLAS_STANDARD_CONSTANT
