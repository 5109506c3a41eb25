// The direct GEMM engine's packing and register tiles.
#include "kernels/install.hpp"
#include "kernels/simd/accumulate.hpp"
#include "kernels/tiles.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

// For columns that are contiguous in memory: reads each once, from top to bottom.
template <std::size_t N>
void pack_by_vectors(int64_t m, int64_t depth, const matrix_in& a, int64_t width, double* panels) {
  for (int64_t p = 0; p != depth; ++p) {
    const vector_in column = a.col(p);
    double* out = panels + p * int{N} * width;
    for (int64_t top = 0; top < m; top += width, out += depth * int{N} * width) {
      for (int64_t i = 0; i != width; i += native_width)
        store_planes(load_numbers<vec<1>, N>(column, top + i, m), out + i, width);
    }
  }
}

// For any strides: reads a cache line or so of each row at a time.
template <std::size_t N>
void pack_by_rows(int64_t m, int64_t depth, const matrix_in a, int64_t width, double* panels) {
  constexpr int64_t run = 16;
  const int64_t term_stride = int{N} * width;
  for (int64_t top = 0; top < m; top += width, panels += depth * term_stride) {
    for (int64_t first = 0; first < depth; first += run) {
      const int64_t count = smaller(run, depth - first);
      for (int64_t i = 0; i != width; ++i) {
        for (int l = 0; l != int{N}; ++l) {
          static constexpr double zero = 0;
          const bool present = top + i < m && l < a.limb_count;
          const double* in = present ? a.from(top + i, first).data + l * a.limb_stride : &zero;
          const int64_t step = present ? a.col_step : 0;
          double* out = panels + first * term_stride + l * width + i;
#pragma GCC unroll 4
          for (int64_t p = 0; p != count; ++p) out[p * term_stride] = in[p * step];
        }
      }
    }
  }
}

void pack(int64_t m, int64_t depth, const matrix_in& a, int limb_count, int64_t width, double* panels) {
  const bool by_vectors = width % native_width == 0 && a.is_column_major();
  with_matrix_limbs<4>(limb_count, [&](auto count) {
    by_vectors ? pack_by_vectors<count>(m, depth, a, width, panels)
               : pack_by_rows<count>(m, depth, a, width, panels);
  });
}

// Adds terms [0, count) of the packed panels to the totals of a V::width x Cols tile, as one group.
template <std::size_t N, std::size_t ALimbs, class V, int Cols>
QDBLAS_INLINE void add_group(limbs<V, N + 1> (&totals)[Cols], int64_t count, const double* a,
                             const double* b) {
  limbs<V, N> groups[Cols];
  auto column = load_planes<V, ALimbs>(a);
  QDBLAS_UNROLL
  for (int j = 0; j != Cols; ++j) {
    groups[j] = multiply_levels<N>(column, splat_number<V, N>(b + j, Cols));
    if constexpr (N != 2) add_to_total(totals[j], groups[j]);
  }
  if constexpr (N == 2) {
#pragma GCC unroll 3
    for (int64_t p = 1; p < count; ++p) {
      a += ALimbs * V::width;
      b += N * Cols;
      column = load_planes<V, ALimbs>(a);
      QDBLAS_UNROLL
      for (int j = 0; j != Cols; ++j) extend_group(groups[j], column, splat_number<V, N>(b + j, Cols));
    }
    // The groups fill the registers, so the totals stay in memory.
    asm("" : "+m"(totals));
    QDBLAS_UNROLL
    for (int j = 0; j != Cols; ++j) add_to_total(totals[j], groups[j]);
  }
}

// One address in each cache line, in planes or interleaved.
template <int N, int Rows, int Cols>
QDBLAS_INLINE void prefetch_tile(const matrix_in& c) {
  for (int j = 0; j != Cols; ++j) {
    for (int i = 0; i < Rows; i += 8) {
      QDBLAS_UNROLL
      for (int l = 0; l != N; ++l)
        __builtin_prefetch(c.from(i + l * 8 / N, j).data + l * c.limb_stride, 1, 2);
    }
  }
}

template <std::size_t N, std::size_t ALimbs, class V, int Cols>
void multiply_strip(int64_t height, int64_t first_term, int64_t depth, int64_t all_terms, const double* a,
                    const double* b, double* saved, const matrix_out& sums, const matrix_in& c) {
  constexpr int64_t saved_per_column = (N + 1) * V::width;
  const int64_t group = group_length<N>(all_terms);
  const bool is_last = first_term + depth == all_terms;
  for (int64_t top = 0; top < height; top += V::width, a += depth * int{ALimbs} * V::width) {
    if (is_last) prefetch_tile<N, V::width, Cols>(c.from(top, 0));
    limbs<V, N + 1> totals[Cols];
    const auto saved_column = [&](int j) QDBLAS_INLINE_LAMBDA {
      return saved + (top / V::width * Cols + j) * saved_per_column;
    };
    QDBLAS_UNROLL
    for (int j = 0; j != Cols; ++j)
      totals[j] = first_term == 0 ? limbs<V, N + 1>{} : load_planes<V, N + 1>(saved_column(j));

    for (int64_t p = 0; p != depth;) {
      const int64_t until_carry = terms_per_carry - (first_term + p) % terms_per_carry;
      const int64_t end = smaller(p + until_carry, depth);
      for (; p < end; p += group)
        add_group<N, ALimbs>(totals, smaller(group, end - p), a + p * int{ALimbs} * V::width,
                             b + p * int{N} * Cols);
      p = end;
      if ((first_term + p) % terms_per_carry == 0 || first_term + p == all_terms) {
        QDBLAS_UNROLL
        for (int j = 0; j != Cols; ++j) totals[j] = carried(totals[j]);
      }
    }

    QDBLAS_UNROLL
    for (int j = 0; j != Cols; ++j) {
      is_last ? store_planes(resized<N>(totals[j]), sums.from(top, j).data, sums.limb_stride)
              : store_planes(totals[j], saved_column(j));
    }
  }
}

template <std::size_t N, std::size_t ALimbs, const auto& Shapes, std::size_t... T>
constexpr std::array<gemm_tile, sizeof...(T)> tiles_of(std::index_sequence<T...> /*shapes*/) {
  return {gemm_tile{Shapes[T].name, Shapes[T].registers * native_width, Shapes[T].cols, ALimbs,
                    multiply_strip<N, ALimbs, vec<Shapes[T].registers, Shapes[T].style>, Shapes[T].cols>}...};
}

template <std::size_t N, const auto& Shapes>
void install(precision_kernels& kernels) {
  static constexpr auto tiles = tiles_of<N, N, Shapes>(std::make_index_sequence<std::size(Shapes)>{});
  // A narrow A has one tile for each count of limbs, in the shape of the first candidate.
  static constexpr gemm_tile narrow_tiles[] = {tiles_of<N, 1, Shapes>(std::index_sequence<0>{})[0],
                                               tiles_of<N, 2, Shapes>(std::index_sequence<0>{})[0]};
  constexpr const gemm_tile* first = tiles.data();
  kernels.pack = pack;
  kernels.narrow_tiles = narrow_tiles;
  kernels.tiles = first;
  kernels.tile_count = sizeof tiles / sizeof *first;
}

}  // namespace

void install_gemm(kernel_table& table) {
  install<2, dd_tiles>(table.dd);
  install<4, qd_tiles>(table.qd);
}

}  // namespace qdblas::detail::QDBLAS_ISA
