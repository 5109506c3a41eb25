// An xsimd register as a lane type. The operators are the compiler's own, because xsimd 8.1 leaves fma
// unfused on some targets, which would lose half the digits, and negates as 0 - x, which would lose the sign
// of zero.
#pragma once

#include <xsimd/xsimd.hpp>

#include <qdblas/detail/arithmetic/lane.hpp>

namespace qdblas::detail {

template <class Arch>
struct xsimd_lane {
  using batch = xsimd::batch<double, Arch>;
  typedef double doubles __attribute__((vector_size(sizeof(batch))));
  typedef long long integers __attribute__((vector_size(sizeof(batch))));

  doubles value;

  static QDBLAS_INLINE xsimd_lane from(const batch& x) { return {doubles(x.data)}; }
  [[nodiscard]] QDBLAS_INLINE batch to_batch() const { return typename batch::register_type(value); }

  QDBLAS_INLINE xsimd_lane operator-() const { return {-value}; }
  QDBLAS_INLINE xsimd_lane operator+(xsimd_lane x) const { return {value + x.value}; }
  QDBLAS_INLINE xsimd_lane operator-(xsimd_lane x) const { return {value - x.value}; }
  QDBLAS_INLINE xsimd_lane operator/(xsimd_lane x) const { return {value / x.value}; }
  QDBLAS_INLINE integers operator==(xsimd_lane x) const { return integers(value == x.value); }
  QDBLAS_INLINE integers operator<(xsimd_lane x) const { return integers(value < x.value); }
};

template <class Arch>
struct lane<xsimd_lane<Arch>> {
  using V = xsimd_lane<Arch>;
  using doubles = typename V::doubles;
  using mask = typename V::integers;
  static constexpr std::size_t size = V::batch::size;

  static QDBLAS_INLINE V splat(double x) { return V::from(typename V::batch(x)); }

  // As opaque() does for one double.
  static QDBLAS_INLINE V hidden(V x) {
#if defined(__SSE2__)
    asm("" : "+v"(x.value));
#elif defined(__aarch64__)
    asm("" : "+w"(x.value));
#else
    asm("" : "+m"(x.value));
#endif
    return x;
  }
  static QDBLAS_INLINE V mul(V a, V b) { return hidden({a.value * b.value}); }

  static QDBLAS_INLINE V fma(V a, V b, V c) {
#if defined(__AVX512F__)
    if constexpr (size == 8) return {_mm512_fmadd_pd(a.value, b.value, c.value)};
#endif
#if defined(__FMA__)
    if constexpr (size == 4) return {_mm256_fmadd_pd(a.value, b.value, c.value)};
    if constexpr (size == 2) return {_mm_fmadd_pd(a.value, b.value, c.value)};
#elif defined(__aarch64__)
    if constexpr (size == 2) return {vfmaq_f64(c.value, a.value, b.value)};
#endif
    for (std::size_t i = 0; i != size; ++i)
      c.value[i] = lane<double>::fma(a.value[i], b.value[i], c.value[i]);
    return c;
  }
  static QDBLAS_INLINE V fms(V a, V b, V c) { return fma(a, b, -c); }

  static QDBLAS_INLINE V sqrt(V x) {
#if defined(__AVX512F__)
    // GCC 12 wrongly warns that the unmasked form reads an uninitialised register.
    if constexpr (size == 8) return {_mm512_maskz_sqrt_pd(0xff, x.value)};
#endif
    return V::from(xsimd::sqrt(x.to_batch()));
  }
  static QDBLAS_INLINE V abs(V x) { return copysign(x, V{}); }
  static QDBLAS_INLINE V copysign(V x, V sign) { return select(mask(splat(-0.0).value), sign, x); }

  // Bit by bit.
  static QDBLAS_INLINE V select(mask chosen, V yes, V no) {
    return {doubles((mask(yes.value) & chosen) | (mask(no.value) & ~chosen))};
  }
  static QDBLAS_INLINE bool any(mask chosen) {
    return xsimd::any(select(chosen, splat(1), V{}).to_batch() == typename V::batch(1.0));
  }
};

}  // namespace qdblas::detail
