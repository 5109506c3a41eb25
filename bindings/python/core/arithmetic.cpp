#include "bindings/python/core/arithmetic.hpp"

#include <qdblas/blas.h>

namespace qdblas::python {
namespace {

// The library has the complex product and quotient compiled already.
template <class T>
T as_one_entry(qdblas_entrywise_routine* for_dd, qdblas_entrywise_routine* for_qd, const T& x, const T& y) {
  T z;
  const auto routine = std::is_same_v<T, dd_complex> ? for_dd : for_qd;
  routine(1, reinterpret_cast<const double*>(&x), 1, 0, reinterpret_cast<const double*>(&y), 1, 0,
          reinterpret_cast<double*>(&z), 1, 0);
  return z;
}

template <class T>
using on_parts = arithmetic<detail::part_of<T>>;

}  // namespace

template <class T>
[[gnu::noinline]] T arithmetic<T>::add(const T& x, const T& y) {
  if constexpr (detail::is_complex<T>) {
    return {on_parts<T>::add(x.real(), y.real()), on_parts<T>::add(x.imag(), y.imag())};
  } else {
    return x + y;
  }
}

template <class T>
T arithmetic<T>::subtract(const T& x, const T& y) {
  return add(x, -y);
}

template <class T>
T arithmetic<T>::multiply(const T& x, const T& y) {
  if constexpr (detail::is_complex<T>) {
    return as_one_entry(ddzmul, qdzmul, x, y);
  } else {
    return x * y;
  }
}

template <class T>
[[gnu::noinline]] T arithmetic<T>::divide(const T& x, const T& y) {
  if constexpr (detail::is_complex<T>) {
    return as_one_entry(ddzdiv, qdzdiv, x, y);
  } else {
    return x / y;
  }
}

template <class T>
T arithmetic<T>::power(const T& x, const T& y) {
  return qdblas::pow(x, y);
}

template <class T>
[[gnu::noinline]] std::partial_ordering arithmetic<T>::order(const T& x, const T& y) {
  if constexpr (detail::is_complex<T>) {
    if (is_nan(x) || is_nan(y)) return std::partial_ordering::unordered;
    const auto first = on_parts<T>::order(x.real(), y.real());
    return std::is_eq(first) ? on_parts<T>::order(x.imag(), y.imag()) : first;
  } else {
    return x <=> y;
  }
}

template <class Real>
std::pair<Real, Real> real_arithmetic<Real>::divide_with_remainder(const Real& x, const Real& y) {
  using on = arithmetic<Real>;
  Real rest = fmod(x, y);
  if (!is_nonzero(y)) return {on::divide(x, y), rest};
  Real whole = rint(on::divide(on::subtract(x, rest), y));
  if (is_nonzero(rest) && signbit(rest) != signbit(y)) {
    rest = on::add(rest, y);
    whole = on::subtract(whole, 1);
  }
  const auto zero = [](bool negative) { return Real(negative ? -0.0 : 0.0); };
  return {is_nonzero(whole) ? whole : zero(signbit(x) != signbit(y)),
          is_nonzero(rest) ? rest : zero(signbit(y))};
}

template struct arithmetic<dd>;
template struct arithmetic<qd>;
template struct arithmetic<dd_complex>;
template struct arithmetic<qd_complex>;
template struct real_arithmetic<dd>;
template struct real_arithmetic<qd>;

}  // namespace qdblas::python
