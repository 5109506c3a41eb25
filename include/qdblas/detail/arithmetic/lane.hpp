// A lane type is whatever the arithmetic runs on: a double, or a SIMD vector of them.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <type_traits>

#include <qdblas/detail/arithmetic/config.hpp>

namespace qdblas::detail {

// A lane type V has the operators + - / == < (comparisons give a mask with & and |), and specialises
// this template with the members of lane<double>. It may add these, which must not change any bit:
//   sum_error(a, b, a + b)   a quicker way to the rounding error of a sum
//   spare_add, spare_sub     an addition issued on an execution unit that would otherwise idle
//   negative_if_both(x, a, b)   x, with its sign bit set if those of a and b are
template <class V>
struct lane;

// Most significant first.
template <class V, std::size_t N>
using limbs = std::array<V, N>;

// Hides where x came from, so that -ffp-contract=fast cannot fuse a product into a later sum.
QDBLAS_INLINE double opaque(double x) {
#if defined(__SSE2__)
  asm("" : "+x"(x));
#elif defined(__aarch64__)
  asm("" : "+w"(x));
#else
  asm("" : "+m"(x));
#endif
  return x;
}

template <>
struct lane<double> {
  static QDBLAS_INLINE double splat(double x) { return x; }
  static QDBLAS_INLINE double mul(double a, double b) { return opaque(a * b); }

  // a * b + c, rounded once.
  static QDBLAS_INLINE double fma(double a, double b, double c) {
#if defined(__x86_64__) && !defined(__FMA__)
    // A baseline x86-64 build would call libm, and spill every register around the call.
    if (__builtin_expect(__builtin_cpu_supports("fma") != 0, 1)) {
      asm volatile("vfmadd231sd {%2, %1, %0|%0, %1, %2}" : "+x"(c) : "x"(a), "x"(b));
      return c;
    }
#endif
    return __builtin_fma(a, b, c);
  }
  static QDBLAS_INLINE double fms(double a, double b, double c) { return fma(a, b, -c); }

  static QDBLAS_INLINE double sqrt(double x) { return __builtin_sqrt(x); }
  static QDBLAS_INLINE double abs(double x) { return __builtin_fabs(x); }
  static QDBLAS_INLINE double copysign(double x, double sign) { return __builtin_copysign(x, sign); }
  static QDBLAS_INLINE double select(bool mask, double yes, double no) { return mask ? yes : no; }
  static QDBLAS_INLINE bool any(bool mask) { return mask; }
};

template <class V>
QDBLAS_INLINE V spare_add(V a, V b) {
  if constexpr (requires { lane<V>::spare_add(a, b); }) {
    return lane<V>::spare_add(a, b);
  } else {
    return a + b;
  }
}

template <class V>
QDBLAS_INLINE V spare_sub(V a, V b) {
  if constexpr (requires { lane<V>::spare_sub(a, b); }) {
    return lane<V>::spare_sub(a, b);
  } else {
    return a - b;
  }
}

// The first N limbs of x, padded with zeros.
template <std::size_t N, class V, std::size_t M>
QDBLAS_INLINE constexpr limbs<V, N> resized(const limbs<V, M>& x) {
  limbs<V, N> result{};
  constexpr std::size_t shared = N < M ? N : M;
  QDBLAS_UNROLL
  for (std::size_t i = 0; i != shared; ++i) result[i] = x[i];
  return result;
}

template <class V, std::size_t N, std::size_t M>
QDBLAS_INLINE limbs<V, N + M> joined(const limbs<V, N>& front, const limbs<V, M>& back) {
  limbs<V, N + M> result = resized<N + M>(front);
  QDBLAS_UNROLL
  for (std::size_t i = 0; i != M; ++i) result[N + i] = back[i];
  return result;
}

template <class V, std::size_t N>
QDBLAS_INLINE constexpr limbs<V, N> negated(limbs<V, N> x) {
  QDBLAS_UNROLL
  for (std::size_t i = 0; i != N; ++i) x[i] = -x[i];
  return x;
}

// Exact when the factor is a power of two and no limb leaves the normal range.
template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> scaled(limbs<V, N> x, V factor) {
  QDBLAS_UNROLL
  for (std::size_t i = 0; i != N; ++i) x[i] = lane<V>::mul(x[i], factor);
  return x;
}

template <class Mask, class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> selected(Mask mask, limbs<V, N> yes, const limbs<V, N>& no) {
  QDBLAS_UNROLL
  for (std::size_t i = 0; i != N; ++i) yes[i] = lane<V>::select(mask, yes[i], no[i]);
  return yes;
}

}  // namespace qdblas::detail
