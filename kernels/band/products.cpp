// A band times a vector, a square at a time, with one row in each lane.
#include "kernels/band/tiles.hpp"
#include "kernels/install.hpp"
#include "kernels/simd/accumulate.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

using V = vec<native_width == 1 ? 1 : 2>;

// The rows of a square that exist, and its columns that meet the band.
struct tile_terms {
  int64_t rows, first, last, group;
};

template <std::size_t N>
HWY_NOINLINE void add_tile(const tile_part a, const tile_terms terms, const vector_in x, bool subtracts,
                           const vector_out totals) {
  for (int64_t i = 0; i < terms.rows; i += V::width) {
    auto total = load_planes<V, N + 1>(totals.data + i, totals.limb_stride);
    if (subtracts) total = from_zero(total);
    for (int64_t first = terms.first; first < terms.last; first += terms.group) {
      add_to_total(
          total,
          sum_group<N>(first, smaller(first + terms.group, terms.last), [&](int64_t j) QDBLAS_INLINE_LAMBDA {
            return factors<V, N>{load_planes<V, N>(a.data + j * a.col_step + i, a.limb_stride),
                                 splat_number<V, N>(x.from(j).data, x.limb_stride)};
          }));
    }
    store_planes(subtracts ? from_zero(total) : total, totals.data + i, totals.limb_stride);
  }
}

template <std::size_t N>
HWY_NOINLINE void carry(int64_t rows, const vector_out totals) {
  for (int64_t i = 0; i < rows; i += V::width)
    store_planes(carried(load_planes<V, N + 1>(totals.data + i, totals.limb_stride)), totals.data + i,
                 totals.limb_stride);
}

QDBLAS_INLINE int64_t larger(int64_t a, int64_t b) { return a < b ? b : a; }

template <std::size_t N>
void multiply(const band_in& a, const window& part, const parts_in& x, const parts_out& sums) {
  const int64_t below = a.subdiagonals(), above = a.superdiagonals(), height = part.bottom - part.top;
  for (int64_t i = 0; i < height; i += V::width) {
    store_planes(limbs<V, N + 1>{}, sums.real.data + i, sums.real.limb_stride);
    if (a.is_complex()) store_planes(limbs<V, N + 1>{}, sums.imag.data + i, sums.imag.limb_stride);
  }
  const int64_t longest_row = smaller(part.right - part.left, below + above + 1);
  const bool streams = a.rows * longest_row * (a.is_complex() ? 2 * int{N} : int{N}) >= (1 << 18);
  const int64_t right = smaller(part.right, part.bottom + above);
  tile_scratch<N> scratch;
  for (int64_t left = larger(part.left, (part.top - below) & -band_tile); left < right; left += band_tile) {
    const int64_t first = larger(part.top, (left - above) & -band_tile),
                  bottom = smaller(part.bottom, left + band_tile + below);
    for (int64_t top = first; top < bottom; top += band_tile) {
      if (streams)
        top + band_tile < bottom ? prefetch_tile(a, top + band_tile, left)
                                 : prefetch_tile(a, first, left + band_tile);
      const tile square = read_tile<N>(a, top, left, scratch);
      const tile_terms terms{smaller(band_tile, part.bottom - top), larger(0, top - below - left),
                             smaller(band_tile, smaller(part.right, top + band_tile + above) - left),
                             group_length<N>(longest_row)};
      const vector_out real = sums.real.from(top - part.top), imag = sums.imag.from(top - part.top);
      add_tile<N>(square.real, terms, x.real.from(left), false, real);
      if (a.is_complex()) {
        add_tile<N>(square.imag, terms, x.imag.from(left), square.is_conjugated == x.is_conjugated, real);
        add_tile<N>(square.real, terms, x.imag.from(left), x.is_conjugated, imag);
        add_tile<N>(square.imag, terms, x.real.from(left), square.is_conjugated, imag);
      }
      if ((left + band_tile) % (terms_per_carry / 2) != 0) continue;
      carry<N>(terms.rows, real);
      if (a.is_complex()) carry<N>(terms.rows, imag);
    }
  }
  carry<N>(height, sums.real);
  if (a.is_complex()) carry<N>(height, sums.imag);
}

}  // namespace

void install_band_products(kernel_table& table) {
  table.dd.band.multiply = multiply<2>;
  table.qd.band.multiply = multiply<4>;
}

}  // namespace qdblas::detail::QDBLAS_ISA
