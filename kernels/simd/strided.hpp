// Numbers at any stride, to and from registers.
#pragma once

#include "kernels/simd/gather.hpp"
#include "kernels/simd/memory.hpp"

namespace qdblas::detail::QDBLAS_ISA {

// Separate loads are several times quicker than the gather instruction.
template <class OffsetOf, std::size_t... Lane>
QDBLAS_INLINE native load_lanes(const double* base, const OffsetOf& offset_of,
                                std::index_sequence<Lane...> /*lanes*/) {
  return native{decltype(native::raw){base[offset_of(Lane)]...}};
}

template <std::size_t N, class OffsetOf>
QDBLAS_INLINE limbs<single, N> load_at(const vector_in& x, const OffsetOf& offset_of) {
  if constexpr (N % 2 == 0) {
    if (x.limb_stride == 1 && x.limb_count >= int{N}) return gather_from<single, N>(x.data, offset_of);
  }
  limbs<single, N> numbers{};
  QDBLAS_UNROLL
  for (int l = 0; l != int{N}; ++l) {
    if (l == x.limb_count) break;
    numbers[l].part[0] =
        load_lanes(x.data + l * x.limb_stride, offset_of, std::make_index_sequence<native_width>{});
  }
  return numbers;
}

// Whole registers of numbers of any layout, to and from planes of `width`.
template <std::size_t N>
HWY_NOINLINE void read_planes(const vector_in& x_in, int64_t count, double* planes, int64_t width) {
  const vector_in x = x_in;
  for (int64_t i = 0; i != count; i += native_width) {
    store_planes(is_planar<N>(x) ? load_planes<single, N>(x.data + i, x.limb_stride)
                 : is_interleaved<N>(x)
                     ? load_interleaved<single, N>(x.data + i * int{N})
                     : load_at<N>(x.from(i), [&](int64_t t) QDBLAS_INLINE_LAMBDA { return t * x.step; }),
                 planes + i, width);
  }
}

template <std::size_t N>
HWY_NOINLINE void write_planes(const double* planes, int64_t width, int64_t count, const vector_out& y_out) {
  const vector_out y = y_out;
  if (layout_of<N>(y) == layout::any)
    return store_strided<N>(planes, width, count, y.data, y.step, y.limb_stride);
  for (int64_t i = 0; i != count; i += native_width)
    store_numbers(load_planes<single, N>(planes + i, width), y, i, count);
}

}  // namespace qdblas::detail::QDBLAS_ISA
