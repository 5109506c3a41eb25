// What scalars, ufuncs and sorting do to single numbers. It is compiled once, in arithmetic.cpp, because the
// inline operators are large.
#pragma once

#include <utility>

#include <qdblas/complex.hpp>

namespace qdblas::python {

template <class T>
struct arithmetic {
  static T add(const T& x, const T& y);
  static T subtract(const T& x, const T& y);
  static T multiply(const T& x, const T& y);
  static T divide(const T& x, const T& y);
  static T power(const T& x, const T& y);

  // Complex numbers are ordered by their real parts, and then by their imaginary parts.
  static std::partial_ordering order(const T& x, const T& y);
};

template <class Real>
struct real_arithmetic {
  // Python's divmod: the remainder has the sign of y.
  static std::pair<Real, Real> divide_with_remainder(const Real& x, const Real& y);
  static Real floor_divide(const Real& x, const Real& y) { return divide_with_remainder(x, y).first; }
  static Real remainder(const Real& x, const Real& y) { return divide_with_remainder(x, y).second; }
};

// Whether a test of doubles holds for either part of x.
template <class T, class Test>
bool in_any_part(const T& x, Test test) {
  if constexpr (detail::is_complex<T>) {
    return test(x.real().limb(0)) || test(x.imag().limb(0));
  } else {
    return test(x.limb(0));
  }
}

template <class T>
bool is_nan(const T& x) {
  return in_any_part(x, [](double leading) { return std::isnan(leading); });
}

template <class T>
bool is_infinite(const T& x) {
  return in_any_part(x, [](double leading) { return std::isinf(leading); });
}

template <class T>
bool is_nonzero(const T& x) {
  return in_any_part(x, [](double leading) { return leading != 0; });
}

}  // namespace qdblas::python
