// The quickest way through arrays whose entries are treated each by itself.
#pragma once

#include "kernels/simd/memory.hpp"

namespace qdblas::detail::QDBLAS_ISA {

using narrow = vec<native_width == 1 ? 1 : 2>;

// How a loop reads and writes whole vectors, from number i on.
template <std::size_t N, layout Layout>
struct whole_vectors {
  // DD's chains are short, and 32 registers have room for four of them.
  using V = vec<is_avx512 && N == 2 ? 4 : narrow::registers>;

  static QDBLAS_INLINE limbs<V, N> load(const vector_in& x, int64_t i, int64_t n) {
    prefetch_ahead(x.data, i);
    return load_numbers<V, N, Layout>(x, i, n);
  }
  static QDBLAS_INLINE void store(const limbs<V, N>& numbers, const vector_out& y, int64_t i, int64_t n) {
    prefetch_ahead(y.data, i);
    store_numbers<Layout>(numbers, y, i, n);
  }

  // Beyond the second cache, this makes a sum of interleaved QD arrays a quarter quicker.
  static QDBLAS_INLINE void prefetch_ahead([[maybe_unused]] const double* data, [[maybe_unused]] int64_t i) {
    constexpr int64_t distance = 64;
    if constexpr (Layout == layout::interleaved)
      prefetch_planes<V, N>(data + (i + distance) * int{N}, V::width);
  }
};

#if HWY_TARGET != HWY_SCALAR
// The order of the lanes does not matter, so pairs of limbs need only the quickest shuffle.
template <>
struct whole_vectors<2, layout::interleaved> {
  using V = whole_vectors<2, layout::planar>::V;

  static QDBLAS_INLINE limbs<V, 2> load(const vector_in& x, int64_t i, int64_t /*n*/) {
    limbs<V, 2> numbers;
    QDBLAS_UNROLL
    for (int r = 0; r != V::registers; ++r) {
      const double* const p = x.data + 2 * (i + r * native_width);
      const native front = hn::LoadU(native_tag(), p), back = hn::LoadU(native_tag(), p + native_width);
      numbers[0].part[r] = hn::InterleaveLower(native_tag(), front, back);
      numbers[1].part[r] = hn::InterleaveUpper(native_tag(), front, back);
    }
    return numbers;
  }
  static QDBLAS_INLINE void store(const limbs<V, 2>& numbers, const vector_out& y, int64_t i, int64_t /*n*/) {
    QDBLAS_UNROLL
    for (int r = 0; r != V::registers; ++r) {
      double* const p = y.data + 2 * (i + r * native_width);
      hn::StoreU(hn::InterleaveLower(native_tag(), numbers[0].part[r], numbers[1].part[r]), native_tag(), p);
      hn::StoreU(hn::InterleaveUpper(native_tag(), numbers[0].part[r], numbers[1].part[r]), native_tag(),
                 p + native_width);
    }
  }
};
#endif

template <std::size_t N>
QDBLAS_INLINE layout shared_layout(const vector_in& x, const vector_in& y, const vector_in& z) {
  const layout own = layout_of<N>(z);
  return layout_of<N>(x) == own && layout_of<N>(y) == own ? own : layout::any;
}

// z = compute(x, load_y) for each whole vector. Returns where it stopped: at the end, or at a value not
// finite.
template <class Way, class Compute>
HWY_NOINLINE int64_t run_whole(int64_t n, const vector_in& x_in, const vector_in& y_in,
                               const vector_out& z_out, const Compute& compute_in) {
  using V = typename Way::V;
  const vector_in x = x_in, y = y_in;  // copies, which the stores cannot alias
  const vector_out z = z_out;
  const Compute compute = compute_in;
  int64_t i = 0;
  for (; i + V::width <= n; i += V::width) {
    auto result = compute(Way::load(x, i, n), [&]() QDBLAS_INLINE_LAMBDA { return Way::load(y, i, n); });
    if (HWY_UNLIKELY(!lane<V>::all(is_finite(result[0])))) break;
    Way::store(result, z, i, n);
  }
  return i;
}

}  // namespace qdblas::detail::QDBLAS_ISA
