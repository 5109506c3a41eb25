// Scalar arithmetic over the whole range of double. The quick algorithm runs first; Inf, NaN, overflow
// and operands near the ends of the range take a slow path that rescales them.
// A value that is not finite keeps Inf or NaN in its leading limb and zero in the others.
#pragma once

#include <limits>

#include <qdblas/detail/arithmetic/multiplication.hpp>

namespace qdblas::detail {

template <std::size_t N>
using scalar_limbs = limbs<double, N>;

// Processors disagree on the sign and payload of a new NaN, so every NaN becomes the same one.
template <std::size_t N>
scalar_limbs<N> from_leading(double x) {
  return {std::isnan(x) ? std::numeric_limits<double>::quiet_NaN() : x};
}

// x * 2^exponent.
template <std::size_t N>
scalar_limbs<N> shifted(scalar_limbs<N> x, int exponent) {
  for (double& limb : x) limb = std::ldexp(limb, exponent);
  return std::isfinite(x[0]) && x[0] != 0 ? normalised(x) : from_leading<N>(x[0]);
}

inline bool is_ordinary(double x) { return std::isfinite(x) && x != 0; }

// Below this, the last remainder of a division or square root would underflow.
template <std::size_t N>
inline constexpr double smallest_dividend = [] {
  double bound = std::numeric_limits<double>::min();
  for (std::size_t i = 0; i != N && bound < 1; ++i) bound *= 0x1p53;
  return bound;
}();

// Slow paths move the leading limb here, which leaves the most room for the limbs below it.
inline constexpr int roomy_exponent = 500;

template <std::size_t N>
QDBLAS_COLD scalar_limbs<N> add_slowly(const scalar_limbs<N>& x, const scalar_limbs<N>& y) {
  if (!std::isfinite(x[0]) || !std::isfinite(y[0])) return from_leading<N>(x[0] + y[0]);
  return shifted(add(shifted(x, -2), shifted(y, -2)), 2);
}

template <std::size_t N>
QDBLAS_COLD scalar_limbs<N> multiply_slowly(const scalar_limbs<N>& x, const scalar_limbs<N>& y) {
  if (!std::isfinite((x[0] / 2) * (y[0] / 2))) return from_leading<N>(x[0] * y[0]);
  if (!is_ordinary(x[0]) || !is_ordinary(y[0])) return from_leading<N>(x[0] * y[0]);
  return shifted(multiply(shifted(x, -1), shifted(y, -1)), 2);
}

template <std::size_t N>
QDBLAS_COLD scalar_limbs<N> divide_slowly(const scalar_limbs<N>& x, const scalar_limbs<N>& y) {
  if (!is_ordinary(x[0]) || !is_ordinary(y[0])) return from_leading<N>(x[0] / y[0]);
  const int x_shift = 2 * roomy_exponent - std::ilogb(x[0]);
  const int y_shift = roomy_exponent - std::ilogb(y[0]);
  return shifted(divide(shifted(x, x_shift), shifted(y, y_shift)), y_shift - x_shift);
}

template <std::size_t N>
QDBLAS_COLD scalar_limbs<N> square_root_slowly(const scalar_limbs<N>& x) {
  if (!is_ordinary(x[0]) || x[0] < 0) return from_leading<N>(std::sqrt(x[0]));
  const int half_shift = roomy_exponent - std::ilogb(x[0]) / 2;
  return shifted(square_root(shifted(x, 2 * half_shift)), -half_shift);
}

template <std::size_t N, std::size_t M, std::size_t Wider = (N < M ? M : N)>
QDBLAS_INLINE scalar_limbs<Wider> add_or_retry(const scalar_limbs<N>& x, const scalar_limbs<M>& y) {
  const auto sum = add(x, y);
  return std::isfinite(sum[0]) ? sum : add_slowly(resized<Wider>(x), resized<Wider>(y));
}

template <std::size_t N, std::size_t M, std::size_t Wider = (N < M ? M : N)>
QDBLAS_INLINE scalar_limbs<Wider> multiply_or_retry(const scalar_limbs<N>& x, const scalar_limbs<M>& y) {
  const auto product = multiply(x, y);
  return std::isfinite(product[0]) ? product : multiply_slowly(resized<Wider>(x), resized<Wider>(y));
}

template <auto Operation, std::size_t N, std::size_t M>
inline auto call(const scalar_limbs<N>& x, const scalar_limbs<M>& y) {
  return Operation(x, y);
}

// A call passes the limbs through memory, which would triple the time of a DD sum or product. So those are
// always inlined, and the compiler decides about longer ones.
template <auto Operation, std::size_t N, std::size_t M>
QDBLAS_INLINE auto inlined_if_short(const scalar_limbs<N>& x, const scalar_limbs<M>& y) {
  if constexpr (N <= 2 && M <= 2) {
    return Operation(x, y);
  } else {
    return call<Operation>(x, y);
  }
}

template <std::size_t N, std::size_t M>
QDBLAS_INLINE auto checked_add(const scalar_limbs<N>& x, const scalar_limbs<M>& y) {
  return inlined_if_short<add_or_retry<N, M>>(x, y);
}

template <std::size_t N, std::size_t M>
QDBLAS_INLINE auto checked_multiply(const scalar_limbs<N>& x, const scalar_limbs<M>& y) {
  return inlined_if_short<multiply_or_retry<N, M>>(x, y);
}

template <std::size_t N, std::size_t M, std::size_t Wider = (N < M ? M : N)>
inline scalar_limbs<Wider> checked_divide(const scalar_limbs<N>& x, const scalar_limbs<M>& y) {
  const auto quotient = divide(x, y);
  // A subnormal digit is not a correctly rounded quotient, so a tiny result is rescaled too.
  const bool trusted = std::isfinite(quotient[0]) && std::abs(x[0]) >= smallest_dividend<Wider> &&
                       std::abs(quotient[0]) >= smallest_dividend<Wider>;
  return trusted ? quotient : divide_slowly(resized<Wider>(x), resized<Wider>(y));
}

template <std::size_t N>
inline scalar_limbs<N> checked_square_root(const scalar_limbs<N>& x) {
  return x[0] >= smallest_dividend<N> && x[0] < 0x1p1023 ? square_root(x) : square_root_slowly(x);
}

}  // namespace qdblas::detail
