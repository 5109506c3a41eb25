// Sums down columns: dot, nrm2, asum and the transposed GEMV.
#include "kernels/install.hpp"
#include "kernels/simd/accumulate.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

using V = vec<native_width == 1 ? 1 : 2>;
using ops = lane<V>;

constexpr int64_t totals_stride = virtual_lanes * most_reduced_columns + 8;  // off a multiple of 4 KB

// How far ahead to prefetch, in numbers; 0 for not at all. With one column both operands come from memory,
// and too many early requests hold up the needed ones. DD in the caches has no time to spare for it.
template <std::size_t N>
QDBLAS_INLINE int64_t prefetch_distance(int64_t n, int64_t columns) {
  if (columns == 1) return N > 2 ? 32 : 0;
  return N > 2 || n >= 2048 ? 256 : 0;
}

// Virtual lanes [first_lane, first_lane + V::width) of one column, over its steps [first_step, last_step).
template <std::size_t N, std::size_t ALimbs, layout OfA, layout OfX = OfA>
QDBLAS_INLINE void add_products(limbs<V, N + 1>& total, int64_t first_step, int64_t last_step,
                                int64_t first_lane, int64_t n, const vector_in& a, const vector_in& x,
                                int64_t ahead) {
  const int64_t group = group_length<N>(n);

  for (int64_t step = first_step; step < last_step; step += group) {
    add_to_total(total,
                 sum_group<N>(step, smaller(step + group, last_step), [&](int64_t t) QDBLAS_INLINE_LAMBDA {
                   const int64_t i = t * virtual_lanes + first_lane;
                   if (OfA == layout::planar && ahead != 0)
                     prefetch_planes<V, ALimbs>(a.data + i + ahead, a.limb_stride);
                   if (OfX == layout::planar && N > 2)
                     prefetch_planes<V, N>(x.data + i + ahead, x.limb_stride);
                   return factors<V, ALimbs, N>{load_numbers<V, ALimbs, OfA>(a, i, n),
                                                load_numbers<V, N, OfX>(x, i, n)};
                 }));
  }
}

template <std::size_t N, std::size_t ALimbs>
QDBLAS_INLINE limbs<V, N + 1> sum_products(int64_t first_lane, int64_t n, const vector_in& a,
                                           const vector_in& x, int64_t ahead) {
  // The quick loop ends between two groups, so that the layout cannot change the grouping.
  const int64_t whole_steps = n / virtual_lanes;
  const int64_t quick_steps = n % virtual_lanes == 0 ? whole_steps : whole_steps & -group_length<N>(n);
  using enum layout;
  const layout of_a = layout_of<ALimbs>(a), of_x = layout_of<N>(x);
  // QD's arithmetic hides the tests of the layout.
  constexpr bool takes_interleaved = N == 2 && ALimbs == 2;
  limbs<V, N + 1> total{};
  int64_t split = quick_steps;
  if (of_a == planar && of_x == planar) {
    add_products<N, ALimbs, planar>(total, 0, split, first_lane, n, a, x, ahead);
  } else if (takes_interleaved && of_a == interleaved && of_x == interleaved) {
    add_products<N, ALimbs, interleaved>(total, 0, split, first_lane, n, a, x, ahead);
  } else if (takes_interleaved && of_a == interleaved && of_x == planar) {
    add_products<N, ALimbs, interleaved, planar>(total, 0, split, first_lane, n, a, x, ahead);
  } else {
    split = 0;
  }
  add_products<N, ALimbs, any>(total, split, divide_up(n, virtual_lanes), first_lane, n, a, x, ahead);
  return total;
}

template <std::size_t N>
QDBLAS_INLINE limbs<V, N + 1> sum_entries(reduction kind, int64_t first_lane, int64_t n, const vector_in& a,
                                          double scale) {
  limbs<V, N + 1> total{};
  for (int64_t i = first_lane; i < n; i += virtual_lanes) {
    auto term = load_numbers<V, N>(a, i, n);
    if (kind == reduction::squares) {
      term = scaled(term, ops::splat(scale));
      term = multiply_levels<N>(term, term);
    } else if (kind == reduction::magnitudes) {
      term = scaled(term, ops::copysign(ops::splat(1), term[0]));
    }
    add_to_total(total, term);
  }
  return total;
}

// totals[i] = totals[2 i] + totals[2 i + 1] for i < count.
template <std::size_t Levels>
QDBLAS_INLINE void fold_neighbours(int64_t count, double* totals) {
  for (int64_t i = 0; i < count; i += single::width) {
    limbs<single, Levels> even, odd;
    QDBLAS_UNROLL
    for (std::size_t l = 0; l != Levels; ++l) {
      const auto pair = load_interleaved<single, 2>(totals + l * totals_stride + 2 * i);
      even[l] = pair[0];
      odd[l] = pair[1];
    }
    store_planes(add_levels<Levels>(even, odd), totals + i, totals_stride);
  }
}

// The totals of every virtual lane, when `narrow` has fewer limbs than N.
template <std::size_t N, std::size_t NarrowLimbs>
HWY_NOINLINE void sum_narrow_products(int64_t n, const vector_in narrow, const vector_in other, int64_t ahead,
                                      double* totals) {
  for (int64_t first = 0; first != virtual_lanes; first += V::width)
    store_planes(sum_products<N, NarrowLimbs>(first, n, narrow, other, ahead), totals + first, totals_stride);
}

template <std::size_t N>
void reduce(reduction kind, int64_t n, int64_t columns, const matrix_in& a, const vector_in& x_in,
            double scale, const vector_out& sums) {
  const vector_in x = x_in;
  const int64_t ahead = prefetch_distance<N>(n, columns);
  const bool narrow_a = a.limb_count < int{N};
  const int least_limbs = narrow_a ? a.limb_count : x.limb_count;
  alignas(64) double totals[(N + 1) * totals_stride];
  for (int64_t j = 0; j != columns; ++j) {
    const vector_in column = a.col(j);
    if (kind == reduction::products && least_limbs < int{N}) {
      const auto sum = least_limbs == 1 ? sum_narrow_products<N, 1> : sum_narrow_products<N, N / 2>;
      sum(n, narrow_a ? column : x, narrow_a ? x : column, ahead, totals + j * virtual_lanes);
      continue;
    }
    for (int64_t first = 0; first != virtual_lanes; first += V::width) {
      const auto total = kind == reduction::products ? sum_products<N, N>(first, n, column, x, ahead)
                                                     : sum_entries<N>(kind, first, n, column, scale);
      store_planes(total, totals + j * virtual_lanes + first, totals_stride);
    }
  }
  for (int64_t lanes = virtual_lanes / 2; lanes != 0; lanes /= 2)
    fold_neighbours<N + 1>(columns * lanes, totals);
  for (int64_t j = 0; j < columns; j += native_width) {
    store_planes(rounded(load_planes<vec<1>, N + 1>(totals + j, totals_stride)), sums.data + j,
                 sums.limb_stride);
  }
}

double largest_leading(int64_t n, const vector_in& x) {
  V largest{};
  for (int64_t i = 0; i < n; i += V::width)
    largest = ops::max(largest, magnitude_or_infinity(load_numbers<V, 1>(x, i, n)[0]));
  return largest_lane(largest);
}

bool lies_within(int64_t m, int64_t n, const matrix_in& a_in, double least, double most) {
  using one = lane<single>;
  const matrix_in a = a_in;
  // The other limbs of an interleaved number are loaded too, and dropped.
  const auto leading = [&](const vector_in& x, int64_t count) QDBLAS_INLINE_LAMBDA {
    return is_interleaved<2>(x) ? load_some<2>(x, count)[0] : load_some<1>(x, count)[0];
  };
  single smallest = one::splat(least), largest{};
  for (int64_t j = 0; j != n; ++j) {
    for (int64_t i = 0; i < m; i += native_width) {
      const single size = magnitude_or_infinity(leading(a.col(j).from(i), smaller(m - i, native_width)));
      largest = one::max(largest, size);
      smallest = one::min(smallest, one::select(size == single{}, one::splat(least), size));
    }
  }
  return !one::any((smallest < one::splat(least)) | (one::splat(most) < largest));
}

}  // namespace

void install_reductions(kernel_table& table) {
  table.dd.reduce = reduce<2>;
  table.qd.reduce = reduce<4>;
  table.lies_within = lies_within;
  table.largest_leading = largest_leading;
}

}  // namespace qdblas::detail::QDBLAS_ISA
