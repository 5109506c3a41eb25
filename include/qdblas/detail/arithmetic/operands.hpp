// What may be an operand of the number types, and its value as limbs.
#pragma once

#include <concepts>
#include <utility>

#include <qdblas/detail/arithmetic/special_values.hpp>

namespace qdblas {

template <std::size_t N>
class multidouble;

namespace detail {

template <class T>
concept plain_enum = std::is_enum_v<T> && std::is_convertible_v<T, int>;

template <class T>
concept builtin_number = plain_enum<T> ||
    (std::is_arithmetic_v<T>&& std::numeric_limits<T>::is_specialized&& std::numeric_limits<T>::digits <=
     113);

template <std::size_t N>
constexpr scalar_limbs<N> split_long_double(long double x) {
  scalar_limbs<N> result{};
  for (double& limb : result) {
    limb = static_cast<double>(x);
    if (!(limb >= -DBL_MAX && limb <= DBL_MAX)) return result;
    x -= limb;
  }
  // Rounding the second limb may have made a tie next to an odd first limb.
  const double even = result[0] + result[1];
  if (even != result[0] && (even > DBL_MAX || even < -DBL_MAX)) return {even};
  if (even != result[0]) result[1] = -result[1];
  if (result[1] != 0) result[0] = even;
  return result;
}

// The exact value of a built-in number. Only a 113-bit long double needs Room for a third limb.
template <std::size_t Room = 2, builtin_number T>
QDBLAS_INLINE constexpr auto limbs_of(T x) {
  if constexpr (std::is_enum_v<T>) {
    return limbs_of(+x);
  } else if constexpr (std::is_integral_v<T> && std::numeric_limits<T>::digits > 53) {
    const T low_bits = x & T{0x7ff};
    const auto high = static_cast<double>(x - low_bits);
    const double sum = high + static_cast<double>(low_bits);
    return scalar_limbs<2>{sum, static_cast<double>(low_bits) + (high - sum)};
  } else if constexpr (std::numeric_limits<T>::digits > 53) {
    constexpr std::size_t count = Room > 2 && std::numeric_limits<T>::digits > 106 ? 3 : 2;
    return split_long_double<count>(x);
  } else {
    const auto value = static_cast<double>(x);
    return scalar_limbs<1>{std::is_integral_v<T> || std::is_constant_evaluated() ? value : opaque(value)};
  }
}

template <std::size_t Room = 2, std::size_t N>
QDBLAS_INLINE constexpr const scalar_limbs<N>& limbs_of(const multidouble<N>& x) {
  return x.limbs();
}

template <class T>
concept number = requires(const T& x) {
  detail::limbs_of(x);
};

template <number T>
inline constexpr std::size_t width_of =
    std::tuple_size_v<std::remove_cvref_t<decltype(detail::limbs_of(std::declval<const T&>()))>>;

// The limbs of x in an operation with an Other.
template <class Other, class T>
QDBLAS_INLINE constexpr decltype(auto) limbs_beside(const T& x) {
  return detail::limbs_of<width_of<Other>>(x);
}

// Two numbers that are not both built in.
template <class A, class B>
concept mixed_operands = (std::is_class_v<A> || std::is_class_v<B>)&&number<A>&& number<B>;

template <class T, std::size_t N>
concept no_wider_than = number<T> &&(width_of<T> <= N);

struct already_normalised {};

// Wraps limbs that are known to be normalised.
template <std::size_t N>
QDBLAS_INLINE constexpr multidouble<N> from_normalised(const scalar_limbs<N>& x) {
  return multidouble<N>(already_normalised{}, x);
}

}  // namespace detail
}  // namespace qdblas
