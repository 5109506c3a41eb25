#include "kernels/band/tiles.hpp"

#include "kernels/install.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

using ops = lane<single>;

// Scratch holds a square as [plane][column][row].
constexpr int64_t plane_size = band_tile * band_tile;

template <std::size_t N, layout Layout>
HWY_NOINLINE void copy_stored_as(const band_in& a_in, const matrix_in& part_in, int64_t top, int64_t left,
                                 double* planes) {
  const band_in a = a_in;
  const matrix_in part = part_in;
  for (int64_t j = left; j != left + band_tile; ++j, planes += band_tile) {
    const int64_t first = j - a.above - top, end = j < a.cols ? a.end_row(j) - top : 0;
    const vector_in column = a.column(part, end > 0 ? j : 0).from(end > 0 ? top : 0);
    if (Layout != layout::any && first <= 0 && end >= band_tile) {
      QDBLAS_UNROLL
      for (int64_t i = 0; i != band_tile; i += native_width)
        store_planes(load_numbers<single, N, Layout>(column, i, band_tile), planes + i, plane_size);
      continue;
    }
    for (int64_t i = 0; i != band_tile; i += native_width) {
      limbs<single, N> x{};
      if (i < end && i + native_width > first) {
        x = load_some<N, Layout>(column.from(i), smaller(end - i, native_width));
        if (i < first) x = selected(lane_numbers_from(i - first) < single{}, {}, x);
      }
      store_planes(x, planes + i, plane_size);
    }
  }
}

template <std::size_t N>
void copy_stored(const band_in& a, const matrix_in& part, int64_t top, int64_t left, double* planes) {
  using enum layout;
  const layout found = native_width == 1 ? any : layout_of<N>(part.col(0));
  if (found == planar) return copy_stored_as<N, planar>(a, part, top, left, planes);
  if (found == interleaved) return copy_stored_as<N, interleaved>(a, part, top, left, planes);
  copy_stored_as<N, any>(a, part, top, left, planes);
}

template <std::size_t N>
QDBLAS_INLINE tile tile_in(const double* planes) {
  return {{planes, band_tile, plane_size}, {planes + N * plane_size, band_tile, plane_size}, false};
}

template <std::size_t N>
QDBLAS_INLINE tile read_stored(const band_in& a, int64_t top, int64_t left, bool may_stay, double* planes) {
  constexpr int64_t last = band_tile - 1;
  if (may_stay && a.growth == 0 && a.real.row_step == 1 && (!a.is_complex() || a.imag.row_step == 1) &&
      left + last < a.cols && a.first_row(left + last) <= top && top + last < a.end_row(left)) {
    return {{a.real.from(top, left).data, a.real.col_step, a.real.limb_stride},
            {a.imag.from(top, left).data, a.imag.col_step, a.imag.limb_stride},
            false};
  }
  if (a.is_complex() && are_joined<N>(a.real, a.imag)) {
    copy_stored<4>(a, as_joined(a.real), top, left, planes);
  } else {
    copy_stored<N>(a, a.real, top, left, planes);
    if (a.is_complex()) copy_stored<N>(a, a.imag, top, left, planes + N * plane_size);
  }
  return tile_in<N>(planes);
}

HWY_NOINLINE void flip(const tile_part from, int limb_count, double* planes) {
  for (int l = 0; l != limb_count; ++l) {
    for (int64_t j = 0; j != band_tile; j += native_width) {
      QDBLAS_UNROLL
      for (int64_t i = 0; i != band_tile; i += native_width) {
        const double* const corner = from.data + l * from.limb_stride + j * from.col_step + i;
        native block[native_width];
        QDBLAS_UNROLL
        for (int64_t t = 0; t != native_width; ++t)
          block[t] = hn::LoadU(native_tag(), corner + t * from.col_step);
        transpose(block);
        QDBLAS_UNROLL
        for (int64_t t = 0; t != native_width; ++t)
          hn::StoreU(block[t], native_tag(), planes + l * plane_size + (i + t) * band_tile + j);
      }
    }
  }
}

// One plane of a square on the diagonal: stored + sign * flipped, where the stored diagonal counts once or
// not at all.
void add_mirror(double* stored, const double* flipped, double sign) {
  for (int64_t j = 0; j != band_tile; ++j, stored += band_tile, flipped += band_tile) {
    QDBLAS_UNROLL
    for (int64_t i = 0; i != band_tile; i += native_width) {
      const single own = single::load(stored + i), other = ops::splat(sign) * single::load(flipped + i);
      ops::select(lane_numbers_from(i) == ops::splat(static_cast<double>(j)), sign > 0 ? own : single{},
                  own + other)
          .store(stored + i);
    }
  }
}

QDBLAS_INLINE bool is_flipped(const band_in& a, int64_t top, int64_t left) {
  return a.other_half == mirror::none ? a.is_transposed : top != left && (top < left) == (a.above == 0);
}

template <std::size_t N>
void unpack(const band_in& a, const window& part, const matrix_out& real, const matrix_out& imag) {
  tile_scratch<N> scratch;
  const bool joined = a.is_complex() && are_joined<N>(real, imag);
  for (int64_t left = part.left; left < part.right; left += band_tile) {
    for (int64_t top = part.top; top < part.bottom; top += band_tile) {
      const tile square = read_tile<N>(a, top, left, scratch);
      const int64_t rows = smaller(band_tile, part.bottom - top),
                    cols = smaller(band_tile, part.right - left);
      const matrix_out to_real = real.from(top - part.top, left - part.left),
                       to_imag = imag.from(top - part.top, left - part.left);
      for (int64_t j = 0; j != cols; ++j) {
        for (int64_t i = 0; i < rows; i += native_width) {
          const int64_t count = smaller(rows - i, native_width);
          auto x = load_planes<single, N>(square.real.data + j * square.real.col_step + i,
                                          square.real.limb_stride);
          if (!joined) store_some(x, to_real.col(j).from(i), count);
          if (!a.is_complex()) continue;
          auto y = load_planes<single, N>(square.imag.data + j * square.imag.col_step + i,
                                          square.imag.limb_stride);
          if (square.is_conjugated) y = from_zero(y);
          if constexpr (N == 2) {
            if (joined) store_some(detail::joined(x, y), as_joined(to_real).col(j).from(i), count);
          }
          if (!joined) store_some(y, to_imag.col(j).from(i), count);
        }
      }
    }
  }
}

}  // namespace

template <std::size_t N>
tile read_tile(const band_in& a, int64_t top, int64_t left, tile_scratch<N>& scratch) {
  const bool flips = is_flipped(a, top, left);
  const bool mirrors = top == left && a.other_half != mirror::none, has_ones = top == left && a.is_unit;
  const int planes = a.is_complex() ? 2 * N : N;
  tile square =
      read_stored<N>(a, flips ? left : top, flips ? top : left, !mirrors && !has_ones, scratch.stored);
  for (int p = 0; p != planes && has_ones; ++p) {
    for (int64_t j = 0; j != band_tile; ++j)
      scratch.stored[p * plane_size + j * (band_tile + 1)] = p == 0 ? 1 : 0;
  }
  if (flips || mirrors) {
    flip(square.real, N, scratch.flipped);
    if (a.is_complex()) flip(square.imag, N, scratch.flipped + N * plane_size);
  }
  const bool is_hermitian = a.other_half == mirror::hermitian;
  for (int p = 0; p != planes && mirrors; ++p)
    add_mirror(scratch.stored + p * plane_size, scratch.flipped + p * plane_size,
               is_hermitian && p >= int{N} ? -1 : 1);
  if (flips) square = tile_in<N>(scratch.flipped);
  square.is_conjugated = a.is_conjugated != (flips && is_hermitian);
  return square;
}

template tile read_tile(const band_in&, int64_t, int64_t, tile_scratch<2>&);
template tile read_tile(const band_in&, int64_t, int64_t, tile_scratch<4>&);

void prefetch_tile(const band_in& a, int64_t top, int64_t left) {
  const bool flips = is_flipped(a, top, left);
  const int64_t i = flips ? left : top, first = flips ? top : left;
  if (i >= a.rows) return;
  for (int which = 0; which != (a.is_complex() ? 2 : 1); ++which) {
    const matrix_in* const part = which == 0 ? &a.real : &a.imag;
    // Planes take two lines a limb. Interleaved limbs are fetched with the first, and their neighbours
    // follow.
    const bool is_planar = part->row_step == 1;
    const int64_t lines = is_planar ? 2 * part->limb_count : smaller(2 * part->row_step, band_tile);
    for (int64_t j = first; j < smaller(first + band_tile, a.cols); ++j) {
      const double* const start = a.column(*part, j).from(i).data;
      for (int64_t line = 0; line < lines; ++line)
        __builtin_prefetch(start + (is_planar ? line / 2 * part->limb_stride + line % 2 * 8 : 8 * line));
    }
  }
}

void install_band_tiles(kernel_table& table) {
  table.dd.band.unpack = unpack<2>;
  table.qd.band.unpack = unpack<4>;
}

}  // namespace qdblas::detail::QDBLAS_ISA
