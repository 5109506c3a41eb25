// Moves numbers between arrays and vector registers.
#pragma once

#include "kernels/simd/edges.hpp"

namespace qdblas::detail::QDBLAS_ISA {

template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> load_planes(const double* first, int64_t stride = V::width) {
  limbs<V, N> x;
  QDBLAS_UNROLL
  for (std::size_t l = 0; l != N; ++l) x[l] = V::load(first + static_cast<int64_t>(l) * stride);
  return x;
}

template <class V, std::size_t N>
QDBLAS_INLINE void store_planes(const limbs<V, N>& x, double* first, int64_t stride = V::width) {
  QDBLAS_UNROLL
  for (std::size_t l = 0; l != N; ++l) x[l].store(first + static_cast<int64_t>(l) * stride);
}

// The arithmetic on one vector fills the processor's window, so its loads start too late to hide a miss.
template <class V, std::size_t N>
QDBLAS_INLINE void prefetch_planes(const double* first, int64_t stride) {
  QDBLAS_UNROLL
  for (std::size_t l = 0; l != N; ++l) {
    QDBLAS_UNROLL
    for (int64_t i = 0; i < V::width; i += 8)
      __builtin_prefetch(first + static_cast<int64_t>(l) * stride + i);
  }
}

// One number in every lane.
template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> splat_number(const double* first, int64_t stride = 1, int limb_count = N) {
  limbs<V, N> x;
  QDBLAS_UNROLL
  for (int l = 0; l != int{N}; ++l) x[l] = lane<V>::splat(l < limb_count ? first[l * stride] : 0.0);
  return x;
}

template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> load_interleaved(const double* first) {
  limbs<V, N> x;
  QDBLAS_UNROLL
  for (int r = 0; r != V::registers; ++r, first += N * native_width) {
    // Highway's way is the shorter one on AVX2 and NEON.
    if constexpr (N == 4 && !is_avx512) {
      hn::LoadInterleaved4(native_tag(), first, x[0].part[r], x[1].part[r], x[2].part[r], x[3].part[r]);
    } else {
      packed_numbers<N> packed;
      QDBLAS_UNROLL
      for (int l = 0; l != int{N}; ++l) packed.part[l] = hn::LoadU(native_tag(), first + l * native_width);
      const auto numbers = to_limbs(packed);
      QDBLAS_UNROLL
      for (int l = 0; l != int{N}; ++l) x[l].part[r] = numbers[l].part[0];
    }
  }
  return x;
}

template <class V, std::size_t N>
QDBLAS_INLINE void store_interleaved(const limbs<V, N>& x, double* first) {
  QDBLAS_UNROLL
  for (int r = 0; r != V::registers; ++r, first += N * native_width) {
    if constexpr (N == 4 && !is_avx512) {
      hn::StoreInterleaved4(x[0].part[r], x[1].part[r], x[2].part[r], x[3].part[r], native_tag(), first);
    } else {
      limbs<single, N> numbers;
      QDBLAS_UNROLL
      for (int l = 0; l != int{N}; ++l) numbers[l].part[0] = x[l].part[r];
      const auto packed = to_packed(numbers);
      QDBLAS_UNROLL
      for (int l = 0; l != int{N}; ++l) hn::StoreU(packed.part[l], native_tag(), first + l * native_width);
    }
  }
}

// The way for any layout and count: through planes of `width` on the stack. Defined in memory.cpp.
template <std::size_t N>
void stage_in(const vector_in& x, int64_t count, int64_t width, double* planes);
template <std::size_t N>
int64_t stage_out(const double* planes, int64_t width, int64_t count, const vector_out& y, int64_t first,
                  int32_t* skipped);

// Numbers [first, first + V::width) of the n in x, and zeros past the end.
// A layout other than `any` says that the caller has checked it, and that the vector is whole.
template <class V, std::size_t N, layout Layout = layout::any>
QDBLAS_INLINE limbs<V, N> load_numbers(const vector_in& x, int64_t first, int64_t n) {
  const layout found = Layout != layout::any ? Layout : n - first >= V::width ? layout_of<N>(x) : layout::any;
  if (found == layout::planar) return load_planes<V, N>(x.data + first, x.limb_stride);
  if (found == layout::interleaved) return load_interleaved<V, N>(x.data + first * int{N});
  alignas(64) double planes[N * V::width];
  const int64_t count = first < n ? smaller(n - first, V::width) : 0;
  stage_in<N>(x.from(count == 0 ? 0 : first), count, V::width, planes);
  return load_planes<V, N>(planes);
}

// store_numbers, without its quick ways.
template <class V, std::size_t N>
QDBLAS_INLINE int64_t store_staged(const limbs<V, N>& x, const vector_out& y, int64_t first, int64_t n,
                                   int32_t* skipped) {
  alignas(64) double planes[N * V::width];
  store_planes(x, planes);
  return stage_out<N>(planes, V::width, smaller(n - first, V::width), vector_out(y), first, skipped);
}

// Stores as many lanes as y has room for. Given `skipped`, it leaves out the lanes that are not finite,
// lists their indices there and returns their count.
template <layout Layout = layout::any, class V, std::size_t N>
QDBLAS_INLINE int64_t store_numbers(const limbs<V, N>& x, const vector_out& y, int64_t first, int64_t n,
                                    int32_t* skipped = nullptr) {
  if (HWY_LIKELY(skipped == nullptr || lane<V>::all(is_finite(x[0])))) {
    const layout found = Layout != layout::any   ? Layout
                         : n - first >= V::width ? layout_of<N>(y)
                                                 : layout::any;
    if (found == layout::planar) return store_planes(x, y.data + first, y.limb_stride), 0;
    if (found == layout::interleaved) return store_interleaved(x, y.data + first * int{N}), 0;
  }
  return store_staged(x, y, first, n, skipped);
}

// Calls body(known<Layout>, first) for each vector of n numbers. The whole vectors of a `shared` layout get a
// loop without tests. If Interleaved is false, as for arithmetic so long that they do not matter, only planes
// do.
template <class V, bool Interleaved = false, class Body>
QDBLAS_INLINE void for_each_vector(int64_t n, layout shared, const Body& body) {
  int64_t first = 0;
  for (; shared == layout::planar && first + V::width <= n; first += V::width)
    body(known<layout::planar>{}, first);
  if constexpr (Interleaved) {
    for (; shared == layout::interleaved && first + V::width <= n; first += V::width)
      body(known<layout::interleaved>{}, first);
  }
  for (; first < n; first += V::width) body(known<layout::any>{}, first);
}

}  // namespace qdblas::detail::QDBLAS_ISA
