// A determinant as the factorisation classes return it.
#pragma once

#include <algorithm>

#include <qdblas/constants.hpp>
#include <qdblas/factorisations.hpp>
#include <qdblas/math.hpp>

#include "solvers/dense/square_factors.hpp"

namespace qdblas::detail {

template <class T>
T narrowed(const qd_complex& z) {
  if constexpr (number<T>) {
    return T(z.real());
  } else {
    return {typename T::value_type(z.real()), typename T::value_type(z.imag())};
  }
}

inline qd_complex rounded(const ranged_determinant& determinant) {
  const int exponent = static_cast<int>(std::clamp<int64_t>(determinant.exponent, -4000, 4000));
  return {ldexp(determinant.fraction.real(), exponent), ldexp(determinant.fraction.imag(), exponent)};
}

template <class T>
signed_log<T> logarithm_of(const ranged_determinant& determinant) {
  const qd real = determinant.fraction.real(), imag = determinant.fraction.imag();
  const qd size = imag == 0 ? abs(real) : hypot(real, imag);
  if (size == 0) return {T(), -INFINITY};
  // Just below 1, the two terms would cancel.
  const qd log_abs = determinant.exponent == -1 ? log(ldexp(size, -1))
                                                : log(size) + constants::ln2<qd> * determinant.exponent;
  return {narrowed<T>({real / size, imag / size}), decltype(signed_log<T>::log_abs)(log_abs)};
}

}  // namespace qdblas::detail
