// Arithmetic on lanes of 1, 2 or 4 limbs. QD's is long, so it is compiled once and called.
#pragma once

#include "kernels/small/leaf.hpp"

namespace qdblas::detail::QDBLAS_ISA {

using lanes = vec<native_width == 1 ? 1 : 2>;
using lane_ops = lane<lanes>;
template <std::size_t N>
using each = limbs<lanes, N>;

template <std::size_t L>
inline constexpr std::size_t half_of = L == 1 ? 1 : L / 2;

each<4> plus(const each<4>& x, const each<4>& y);
each<4> times(const each<4>& x, const each<4>& y);
each<4> over(const each<4>& x, const each<4>& y);
each<4> root_of(const each<4>& x);

QDBLAS_INLINE each<2> plus(const each<2>& x, const each<2>& y) { return add(x, y); }
QDBLAS_INLINE each<2> times(const each<2>& x, const each<2>& y) { return multiply(x, y); }
each<2> over(const each<2>& x, const each<2>& y);
each<2> root_of(const each<2>& x);

QDBLAS_INLINE each<1> plus(const each<1>& x, const each<1>& y) { return {x[0] + y[0]}; }
QDBLAS_INLINE each<1> times(const each<1>& x, const each<1>& y) { return {x[0] * y[0]}; }
QDBLAS_INLINE each<1> over(const each<1>& x, const each<1>& y) { return {x[0] / y[0]}; }

template <std::size_t N>
QDBLAS_INLINE each<N> minus(const each<N>& x, const each<N>& y) {
  return plus(x, negated(y));
}

QDBLAS_INLINE lanes all_lanes(double x) { return lane_ops::splat(x); }

QDBLAS_INLINE lanes power_of_two_below(const lanes& x) {
  const native exponent_bits = hn::Set(native_tag(), __builtin_inf());
  return lanes::generate(QDBLAS_EACH(hn::And(x.part[r], exponent_bits)));
}

// first, first + 1, ..., but at most `last`.
QDBLAS_INLINE lanes indices_from(int64_t first, int64_t last) {
  static constexpr double steps[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  return lane_ops::min(lanes::load(steps) + all_lanes(static_cast<double>(first)),
                       all_lanes(static_cast<double>(last)));
}

// For a vector in padded planes.
template <std::size_t N>
QDBLAS_INLINE each<N> load_from(const vector_in& x, int64_t first) {
  return load_planes<lanes, N>(x.data + first, x.limb_stride);
}
template <std::size_t N>
QDBLAS_INLINE void store_from(const each<N>& value, const vector_out& x, int64_t first) {
  store_planes(value, x.data + first, x.limb_stride);
}
template <std::size_t N>
QDBLAS_INLINE each<N> splat_of(const vector_in& x, int64_t j) {
  return splat_number<lanes, N>(x.data + j, x.limb_stride);
}

}  // namespace qdblas::detail::QDBLAS_ISA
