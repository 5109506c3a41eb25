// The kernels' lane type, on Highway.
#pragma once

#include <hwy/highway.h>

#include "kernels/table.hpp"

namespace qdblas::detail::QDBLAS_ISA {

namespace hn = hwy::HWY_NAMESPACE;
using native_tag = hn::ScalableTag<double>;
using native = hn::Vec<native_tag>;

inline constexpr int64_t native_width = HWY_TARGET == HWY_SCALAR ? 1 : HWY_LANES(double);
inline constexpr bool is_x86_vector = HWY_ARCH_X86 && native_width >= 4;
inline constexpr bool is_avx512 = is_x86_vector && native_width == 8;
static_assert(HWY_NATIVE_FMA || native_width == 1, "an unfused MulAdd would lose the error of every product");

// Ways to issue TwoSum. All give the same bits; they load the execution units differently.
enum class sum_style {
  plain,     // six additions
  balanced,  // three of them as FMAs by 1, for processors whose adders and multipliers are separate
  sorted,    // order the operands with VRANGEPD, then FastTwoSum: five operations (AVX-512 only)
  chained,   // the least latency: sorted if the ISA can, and no FMA in place of an addition
};
inline constexpr sum_style usual_style = is_avx512       ? sum_style::sorted
                                         : is_x86_vector ? sum_style::balanced
                                                         : sum_style::plain;

// Count registers that act as one, so that long dependent chains are issued side by side.
template <int Count, sum_style Style = usual_style>
struct vec {
  static constexpr int registers = Count;
  static constexpr int64_t width = Count * native_width;

  struct mask {
    hn::Mask<native_tag> part[Count];

    friend QDBLAS_INLINE mask operator&(mask a, const mask& b) {
      QDBLAS_UNROLL
      for (int r = 0; r != Count; ++r) a.part[r] = hn::And(a.part[r], b.part[r]);
      return a;
    }
    friend QDBLAS_INLINE mask operator|(mask a, const mask& b) {
      QDBLAS_UNROLL
      for (int r = 0; r != Count; ++r) a.part[r] = hn::Or(a.part[r], b.part[r]);
      return a;
    }
  };

  native part[Count];

#if HWY_ARCH_ARM
  // The arithmetic takes V{} for zero, but Highway's NEON vectors leave themselves unset.
  QDBLAS_INLINE vec() {
    for (native& each : part) each = hn::Zero(native_tag());
  }
#endif

  template <class Result = vec, class PartOf>
  static QDBLAS_INLINE Result generate(const PartOf& part_of) {
    Result result;
    QDBLAS_UNROLL
    for (int r = 0; r != Count; ++r) result.part[r] = part_of(r);
    return result;
  }

// The value whose register r is the given expression.
#define QDBLAS_EACH(...)             \
  ([&](int r) QDBLAS_INLINE_LAMBDA { \
    (void)r;                         \
    return __VA_ARGS__;              \
  })

  static QDBLAS_INLINE vec load(const double* p) {
    return generate(QDBLAS_EACH(hn::LoadU(native_tag(), p + r * native_width)));
  }
  QDBLAS_INLINE void store(double* p) const {
    QDBLAS_UNROLL
    for (int r = 0; r != Count; ++r) hn::StoreU(part[r], native_tag(), p + r * native_width);
  }

  friend QDBLAS_INLINE vec operator+(const vec& a, const vec& b) {
    return generate(QDBLAS_EACH(a.part[r] + b.part[r]));
  }
  friend QDBLAS_INLINE vec operator-(const vec& a, const vec& b) {
    return generate(QDBLAS_EACH(a.part[r] - b.part[r]));
  }
  friend QDBLAS_INLINE vec operator*(const vec& a, const vec& b) {
    return generate(QDBLAS_EACH(a.part[r] * b.part[r]));
  }
  friend QDBLAS_INLINE vec operator/(const vec& a, const vec& b) {
    return generate(QDBLAS_EACH(a.part[r] / b.part[r]));
  }
  friend QDBLAS_INLINE vec operator-(const vec& a) { return generate(QDBLAS_EACH(hn::Neg(a.part[r]))); }
  friend QDBLAS_INLINE mask operator==(const vec& a, const vec& b) {
    return generate<mask>(QDBLAS_EACH(hn::Eq(a.part[r], b.part[r])));
  }
  friend QDBLAS_INLINE mask operator<(const vec& a, const vec& b) {
    return generate<mask>(QDBLAS_EACH(hn::Lt(a.part[r], b.part[r])));
  }
};

// a b + c, a b - c and c - a b, each rounded once. Highway's scalar target would round twice.
#if HWY_NATIVE_FMA
QDBLAS_INLINE native fused_add(native a, native b, native c) { return hn::MulAdd(a, b, c); }
QDBLAS_INLINE native fused_sub(native a, native b, native c) { return hn::MulSub(a, b, c); }
QDBLAS_INLINE native fused_from(native a, native b, native c) { return hn::NegMulAdd(a, b, c); }
#else
QDBLAS_INLINE native fused_add(native a, native b, native c) {
  return hn::Set(native_tag(), lane<double>::fma(hn::GetLane(a), hn::GetLane(b), hn::GetLane(c)));
}
QDBLAS_INLINE native fused_sub(native a, native b, native c) { return fused_add(a, b, hn::Neg(c)); }
QDBLAS_INLINE native fused_from(native a, native b, native c) { return fused_add(hn::Neg(a), b, c); }
#endif

// A 1 that the compiler cannot see, or it would turn an FMA by it back into an addition.
QDBLAS_INLINE native hidden_one() { return hn::Set(native_tag(), opaque(1.0)); }

}  // namespace qdblas::detail::QDBLAS_ISA

namespace qdblas::detail {

template <int Count, QDBLAS_ISA::sum_style Style>
struct lane<QDBLAS_ISA::vec<Count, Style>> {
  using V = QDBLAS_ISA::vec<Count, Style>;
  using mask = typename V::mask;
  using tag = QDBLAS_ISA::native_tag;
  using style = QDBLAS_ISA::sum_style;

  static QDBLAS_INLINE V splat(double x) {
    return V::generate(QDBLAS_EACH(hwy::HWY_NAMESPACE::Set(tag(), x)));
  }
  static QDBLAS_INLINE V mul(const V& a, const V& b) { return a * b; }
  static QDBLAS_INLINE V fma(const V& a, const V& b, const V& c) {
    return V::generate(QDBLAS_EACH(QDBLAS_ISA::fused_add(a.part[r], b.part[r], c.part[r])));
  }
  static QDBLAS_INLINE V fms(const V& a, const V& b, const V& c) {
    return V::generate(QDBLAS_EACH(QDBLAS_ISA::fused_sub(a.part[r], b.part[r], c.part[r])));
  }
  static QDBLAS_INLINE V fnma(const V& a, const V& b, const V& c) {
    return V::generate(QDBLAS_EACH(QDBLAS_ISA::fused_from(a.part[r], b.part[r], c.part[r])));
  }

  // Highway's functions are found through their arguments.
  static QDBLAS_INLINE V sqrt(const V& x) { return V::generate(QDBLAS_EACH(Sqrt(x.part[r]))); }
  static QDBLAS_INLINE V abs(const V& x) { return V::generate(QDBLAS_EACH(Abs(x.part[r]))); }
  static QDBLAS_INLINE V max(const V& a, const V& b) {
    return V::generate(QDBLAS_EACH(Max(a.part[r], b.part[r])));
  }
  static QDBLAS_INLINE V min(const V& a, const V& b) {
    return V::generate(QDBLAS_EACH(Min(a.part[r], b.part[r])));
  }
  static QDBLAS_INLINE V copysign(const V& x, const V& sign) {
    return V::generate(QDBLAS_EACH(CopySign(x.part[r], sign.part[r])));
  }
  static QDBLAS_INLINE V select(const mask& m, const V& yes, const V& no) {
    return V::generate(QDBLAS_EACH(IfThenElse(m.part[r], yes.part[r], no.part[r])));
  }

  static QDBLAS_INLINE V negative_if_both(const V& x, const V& a, const V& b) {
    return V::generate(QDBLAS_EACH(Or(x.part[r], And(And(a.part[r], b.part[r]), SignBit(tag())))));
  }

  static QDBLAS_INLINE bool any(const mask& m) {
    auto merged = m.part[0];
    QDBLAS_UNROLL
    for (int r = 1; r != Count; ++r) merged = Or(merged, m.part[r]);
    return !AllFalse(tag(), merged);
  }
  static QDBLAS_INLINE bool all(const mask& m) {
    auto merged = m.part[0];
    QDBLAS_UNROLL
    for (int r = 1; r != Count; ++r) merged = And(merged, m.part[r]);
    return AllTrue(tag(), merged);
  }

  static QDBLAS_INLINE V spare_add(const V& a, const V& b) {
    if constexpr (Style == style::plain || Style == style::chained) return a + b;
    return V::generate(QDBLAS_EACH(QDBLAS_ISA::fused_add(QDBLAS_ISA::hidden_one(), b.part[r], a.part[r])));
  }
  static QDBLAS_INLINE V spare_sub(const V& a, const V& b) {
    if constexpr (Style == style::plain || Style == style::chained) return a - b;
    return V::generate(QDBLAS_EACH(QDBLAS_ISA::fused_from(QDBLAS_ISA::hidden_one(), b.part[r], a.part[r])));
  }

#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
  static QDBLAS_INLINE V sum_error(const V& a, const V& b,
                                   const V& sum) requires(Style == style::sorted || Style == style::chained) {
    using native = QDBLAS_ISA::native;
    constexpr int larger_magnitude = 0b0111, smaller_magnitude = 0b0110;
    const V larger =
        V::generate(QDBLAS_EACH(native{_mm512_range_pd(a.part[r].raw, b.part[r].raw, larger_magnitude)}));
    const V lesser =
        V::generate(QDBLAS_EACH(native{_mm512_range_pd(a.part[r].raw, b.part[r].raw, smaller_magnitude)}));
    return spare_add(lesser, spare_sub(larger, sum));
  }
#endif
};

}  // namespace qdblas::detail

namespace qdblas::detail::QDBLAS_ISA {

template <class To, class V, std::size_t N>
QDBLAS_INLINE limbs<To, N> restyled(const limbs<V, N>& x) {
  limbs<To, N> same;
  QDBLAS_UNROLL
  for (std::size_t l = 0; l != N; ++l) same[l] = To::generate(QDBLAS_EACH(x[l].part[r]));
  return same;
}

template <class V>
QDBLAS_INLINE auto is_finite(const V& x) {
  return V::template generate<typename V::mask>(QDBLAS_EACH(hn::IsFinite(x.part[r])));
}

// ISAs disagree on the maximum of a NaN, so it is made infinite first.
template <class V>
QDBLAS_INLINE V magnitude_or_infinity(const V& x) {
  return lane<V>::select(is_finite(x), lane<V>::abs(x), lane<V>::splat(__builtin_inf()));
}

template <class V>
QDBLAS_INLINE double largest_lane(const V& x) {
  native largest = x.part[0];
  QDBLAS_UNROLL
  for (int r = 1; r != V::registers; ++r) largest = hn::Max(largest, x.part[r]);
  return hn::GetLane(hn::MaxOfLanes(native_tag(), largest));
}

}  // namespace qdblas::detail::QDBLAS_ISA
