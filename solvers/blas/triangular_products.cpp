// Level-3 products in which one matrix is a triangle. Each is a few general products.
#include "dispatch/dense/dense.hpp"
#include "solvers/blas/triangles.hpp"

namespace qdblas::detail {
namespace {

// Strips of a copy of T, with zeros in its other half, times a copy of B.
void multiply_by_strips(const scalar& alpha, const triangle& t, const block_out& b) {
  constexpr int64_t most_sides = 256;
  const int64_t n = b.rows, strip = b.limb_count() == 4 ? 8 : 16;
  const scratch_block full(n, n, b.limb_count(), b.is_complex());
  unpack(t.band(), full);
  for_each_run_of_sides(b, most_sides, [&](const block_out& sides) {
    const scratch_block stored(transposed_if(b.is_transposed, sides), b.limb_count());
    const block_in old = transposed_if<block_in>(b.is_transposed, stored);
    for (int64_t top = 0; top < n; top += strip) {
      const int64_t bottom = smaller(top + strip, n), first = t.is_lower ? 0 : top,
                    last = t.is_lower ? bottom : n;
      multiply(alpha, full.part(top, first, bottom - top, last - first), old.row_range(first, last), 0,
               sides.row_range(top, bottom));
    }
  });
}

void multiply_by_halves(const scalar& alpha, const triangle& t, const block_out& b) {
  constexpr int64_t largest_whole = 64;
  const int64_t n = b.rows;
  if (n <= largest_whole) return multiply_by_strips(alpha, t, b);
  const int64_t half = split_point(n, b.limb_count());
  const block_out top = b.row_range(0, half), bottom = b.row_range(half, n);
  if (t.is_lower) {
    multiply_by_halves(alpha, t.diagonal_part(half, n), bottom);
    multiply(alpha, t.values.part(half, 0, n - half, half), top, 1, bottom);
    multiply_by_halves(alpha, t.diagonal_part(0, half), top);
  } else {
    multiply_by_halves(alpha, t.diagonal_part(0, half), top);
    multiply(alpha, t.values.part(0, half, half, n - half), bottom, 1, top);
    multiply_by_halves(alpha, t.diagonal_part(half, n), bottom);
  }
}

}  // namespace

void multiply_triangular(const scalar& alpha, const triangle& t, const block_out& b) {
  if (b.empty() || alpha.is(0)) return set_zero(b);
  // An Inf in B must not meet the zeros of a copy of T.
  if (b.cols >= fewest_lanes && std::isfinite(largest_magnitude(transposed_if(b.is_transposed, b))))
    return multiply_by_halves(alpha, t, b);
  for (int64_t j = 0; j != b.cols; ++j) multiply_vector(alpha, t.band(), b.col(j), 0, b.col(j));
}

void multiply_symmetric(const scalar& alpha, const band_in& a, const block_in& b, const scalar& beta,
                        const block_out& c) {
  if (c.empty() || alpha.is(0)) return scale_block(beta, c);
  if (c.cols < fewest_lanes) {
    for (int64_t j = 0; j != c.cols; ++j) multiply_vector(alpha, a, b.col(j), beta, c.col(j));
    return;
  }
  const int64_t n = c.rows;
  const auto runs = partition::with_longest(n, band_tile, longest_residue_side);
  for (int64_t run = 0; run != runs.parts; ++run) {
    const int64_t top = runs.first(run), rows = runs.count(run);
    const scratch_block stored(c.is_transposed ? n : rows, c.is_transposed ? rows : n, c.limb_count(),
                               c.is_complex());
    const block_out panel = transposed_if<block_out>(c.is_transposed, stored);
    unpack(a, panel, top, 0);
    multiply(alpha, panel, b, beta, c.row_range(top, top + rows));
  }
}

void multiply_lower(const scalar& alpha, const block_in& a, const block_in& b, const scalar& beta,
                    const block_out& c) {
  const int64_t n = c.rows;
  if (c.limb_count() == 1 && !c.is_complex() && !c.is_transposed)
    return add_double_product({n, n, a.cols, alpha.real_limbs(), a.real, b.real, beta.real_limbs(), c.real},
                              true);
  if (leaf_kernels(c) != nullptr && n <= 2 * leaf_width(c.limb_count())) {
    const context& call = context_for(c.limb_count());
    const product job{n, n, a.cols, alpha.real_limbs(), a.real, b.real, beta.real_limbs(), c.real};
    if (is_small(call, job))
      return c.is_transposed ? small_gemm(call, job.transposed(), matrix_part::upper)
                             : small_gemm(call, job, matrix_part::lower);
  }
  if (c.limb_count() == 4 && n > 2 * leaf_width(4) && n <= longest_residue_side && a.cols != 0 &&
      !alpha.is(0) && alpha.is_real() && beta.is_real() &&
      residue_engine_suits(n, n, a.cols, matrix_part::lower)) {
    return c.is_transposed ? multiply_by_parts(alpha, b.transposed(), a.transposed(), beta, c.transposed(),
                                               matrix_part::upper)
                           : multiply_by_parts(alpha, a, b, beta, c, matrix_part::lower);
  }
  if (n <= leaf_width(c.limb_count())) {
    const scratch_block stored(n, n, c.limb_count(), c.is_complex());
    const block_out square = transposed_if<block_out>(c.is_transposed, stored);
    if (!beta.is(0)) {
      set_zero(square);
      for (int64_t j = 0; j != n; ++j) copy_block(c.part(j, j, n - j, 1), square.part(j, j, n - j, 1));
    }
    multiply(alpha, a, b, beta, square);
    for (int64_t j = 0; j != n; ++j) copy_block(square.part(j, j, n - j, 1), c.part(j, j, n - j, 1));
    return;
  }
  const int64_t half = split_point(n, c.limb_count()), rest = n - half;
  multiply_lower(alpha, a.row_range(0, half), b.col_range(0, half), beta, c.part(0, 0, half, half));
  multiply(alpha, a.row_range(half, n), b.col_range(0, half), beta, c.part(half, 0, rest, half));
  multiply_lower(alpha, a.row_range(half, n), b.col_range(half, n), beta, c.part(half, half, rest, rest));
}

}  // namespace qdblas::detail
