// The residue engine's register tiles: a plain GEMM on small integers, reduced modulo a prime.
//
// Winograd's identity (1968) turns two products into one product and two additions:
//   a0 b0 + a1 b1 = (a0 + b1)(a1 + b0) - a0 a1 - b0 b1,
// and the last two terms are shared by a whole row or column. On integers it is exact. A "paired" tile
// applies it to two terms in three, which keeps separate adders and multipliers equally busy.
#include "kernels/install.hpp"
#include "kernels/residue/convert.hpp"
#include "kernels/tiles.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

// The sum of a[3 t] a[3 t + 1] for each row of a panel.
template <class V>
QDBLAS_INLINE V row_corrections(int64_t padded_depth, const double* a) {
  V sums[2] = {};
  for (int64_t p = 0; p != padded_depth; p += 3 * 2) {
    QDBLAS_UNROLL
    for (V& sum : sums) {
      sum = lane<V>::fma(V::load(a), V::load(a + V::width), sum);
      a += 3 * V::width;
    }
  }
  return sums[0] + sums[1];
}

// The sum of b[3 t] b[3 t + 1] down a column. It multiplies all neighbours and keeps every third lane.
template <int Cols>
QDBLAS_INLINE double column_correction(int64_t padded_depth, const double* b) {
  using triple = vec<3>;
  triple sums{};
  for (const double* end = b + Cols * padded_depth; b < end; b += Cols * residue_unit) {
    QDBLAS_UNROLL
    for (int64_t p = 0; p != residue_unit; p += triple::width)
      sums = lane<triple>::fma(triple::load(b + p), triple::load(b + p + 1), sums);
  }
  double lanes[triple::width];
  sums.store(lanes);
  double sum = 0;
  QDBLAS_UNROLL
  for (int64_t i = 0; i != triple::width; i += 3) sum += lanes[i];
  return sum;
}

// sums += A B for three terms.
template <bool Paired, class V, int Cols>
QDBLAS_INLINE void add_three_terms(V (&sums)[Cols], const double* a, const double* b) {
  if constexpr (Paired) {
    const V a0 = V::load(a), a1 = V::load(a + V::width);
    QDBLAS_UNROLL
    for (int j = 0; j != Cols; ++j) {
      const native b0 = hn::Set(native_tag(), b[j * residue_unit]),
                   b1 = hn::Set(native_tag(), b[j * residue_unit + 1]);
      sums[j] = V::generate(QDBLAS_EACH(fused_add(a0.part[r] + b1, a1.part[r] + b0, sums[j].part[r])));
    }
  }
  QDBLAS_UNROLL
  for (int64_t t = Paired ? 2 : 0; t != 3; ++t) {
    const V column = V::load(a + t * V::width);
    QDBLAS_UNROLL
    for (int j = 0; j != Cols; ++j)
      sums[j] = lane<V>::fma(column, lane<V>::splat(b[j * residue_unit + t]), sums[j]);
  }
}

template <class V, int Cols>
struct tile_terms {
  V row;  // Winograd's corrections
  double column[Cols];
  double prime, reciprocal;
  int64_t depth, ldc;  // the depth is rounded up to a multiple of 3
  bool accumulate;
};

// One tile of C. Out of line, it has every register to itself. It also asks for a line of `upcoming` for each
// three terms, since the panels of B come from beyond the L2 cache.
template <bool Paired, class V, int Cols>
HWY_NOINLINE void multiply_tile(const tile_terms<V, Cols>& terms, const double* a, const double* b, double* c,
                                const double* upcoming) {
  const int64_t ldc = terms.ldc;
  V sums[Cols];
  QDBLAS_UNROLL
  for (int j = 0; j != Cols; ++j) {
    sums[j] = terms.accumulate ? V::load(c + j * ldc) : V{};
    if constexpr (Paired) sums[j] = sums[j] - (terms.row + lane<V>::splat(terms.column[j]));
    QDBLAS_UNROLL
    for (int64_t i = 0; i < V::width; i += 8) __builtin_prefetch(c + (j + Cols) * ldc + i, 1, 2);
  }
  for (int64_t left = terms.depth; left > 0; left -= residue_unit) {
    const int64_t run = smaller(residue_unit, left);
#pragma GCC unroll 1
    for (int64_t p = 0; p != run; p += 3, a += 3 * V::width, upcoming += 8) {
      __builtin_prefetch(upcoming, 0, 2);
      add_three_terms<Paired>(sums, a, b + p);
    }
    b += Cols * residue_unit;
  }
  const double prime = terms.prime, reciprocal = terms.reciprocal;
  QDBLAS_UNROLL
  for (int j = 0; j != Cols; ++j) {
    split_off(sums[j], prime, reciprocal);
    sums[j].store(c + j * ldc);
  }
}

template <class V, int Cols, bool Paired>
void multiply_block(int64_t m, int64_t n, int64_t depth, const double* a, const double* b, double prime,
                    bool accumulate, double* c, int64_t ldc) {
  const int64_t padded_depth = round_up(depth, residue_unit);
  const int64_t panels = round_up(m, residue_unit) / V::width;
  tile_terms<V, Cols> terms{{}, {}, prime, prime == 0 ? 0 : 1 / prime, round_up(depth, 3), ldc, accumulate};
  V row_terms[Paired ? most_residue_rows / V::width : 1];
  for (int64_t left = 0; left < round_up(n, residue_unit);
       left += Cols, b += Cols * padded_depth, c += Cols * ldc) {
    for (int j = 0; Paired && j != Cols; ++j)
      terms.column[j] = column_correction<Cols>(padded_depth, b + j * residue_unit);
    for (int64_t panel = 0; panel != panels; ++panel) {
      const double* const a_panel = a + panel * padded_depth * V::width;
      if constexpr (Paired) {
        if (left == 0) row_terms[panel] = row_corrections<V>(padded_depth, a_panel);
        terms.row = row_terms[panel];
      }
      const double* const upcoming = b + Cols * padded_depth + panel * (padded_depth / 3 * 8);
      multiply_tile<Paired>(terms, a_panel, b, c + panel * V::width, upcoming);
    }
  }
}

// Magnitudes are not integers, so they never take the paired route.
template <class V, int Cols, bool Paired>
void multiply(int64_t m, int64_t n, int64_t depth, const double* a, const double* b, double prime,
              bool accumulate, double* c, int64_t ldc) {
  const auto block = prime == 0 ? multiply_block<V, Cols, false> : multiply_block<V, Cols, Paired>;
  block(m, n, depth, a, b, prime, accumulate, c, ldc);
}

template <std::size_t T>
constexpr residue_tile tile() {
  constexpr residue_shape shape = residue_tiles[T];
  using V = vec<shape.registers>;
  static_assert(residue_unit % V::width == 0 && residue_unit % shape.cols == 0);
  return {shape.name, convert_a<V>, convert_b<V, shape.cols>, multiply<V, shape.cols, shape.is_paired>};
}

template <std::size_t... T>
void install(residue_kernels& kernels, std::index_sequence<T...> /*shapes*/) {
  static constexpr residue_tile tiles[] = {tile<T>()...};
  kernels.tiles = tiles;
  kernels.tile_count = sizeof...(T);
}

}  // namespace

void install_residue_tiles(kernel_table& table) {
  install(table.residue, std::make_index_sequence<std::size(residue_tiles)>{});
}

}  // namespace qdblas::detail::QDBLAS_ISA
