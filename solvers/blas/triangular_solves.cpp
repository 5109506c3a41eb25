// Substitution, by halving down to leaves.
#include <algorithm>

#include "solvers/blas/triangles.hpp"

namespace qdblas::detail {
namespace {

// Substitution on a transposed copy of B, which puts one right-hand side in each lane.
void solve_across_lanes(const triangle& t, const block_out& b) {
  const scratch_block x(b.transposed(), b.limb_count());
  const int64_t n = b.rows;
  for (int64_t step = 0; step != n; ++step) {
    const int64_t i = t.is_lower ? step : n - 1 - step, known = t.is_lower ? 0 : i + 1;
    subtract_product(x.col_range(known, known + step), t.values.part(i, known, 1, step).transposed(),
                     x.col(i));
    if (!t.is_unit) divide(x.col(i), t.values.at(i, i));
  }
  copy_block(x, b.transposed());
}

void solve_by_columns(const triangle& t, const block_out& b) {
  const int64_t n = b.rows;
  for (int64_t step = 0; step != n; ++step) {
    const int64_t j = t.is_lower ? step : n - 1 - step, next = t.is_lower ? j + 1 : 0, left = n - 1 - step;
    if (!t.is_unit) divide(b.row(j).transposed(), t.values.at(j, j));
    subtract_product(t.values.part(next, j, left, 1), b.row(j), b.row_range(next, next + left));
  }
}

// Rows [first, last) of a band's substitution, which no zero outside the band takes part in.
void solve_band_carefully(const band_in& t, int64_t first, int64_t last, const block_out& x) {
  const bool is_lower = t.superdiagonals() == 0;
  for (int64_t step = first; step != last; ++step) {
    const int64_t i = is_lower ? step : first + last - 1 - step;
    scalar rest(x, i);
    for (int64_t j = std::max(first, i - t.subdiagonals()); j < smaller(last, i + t.superdiagonals() + 1);
         ++j) {
      if (j != i) rest = rest - entry_of(t, i, j) * scalar(x, j);
    }
    (rest / entry_of(t, i, i)).store(x, i);
  }
}

void solve_by_halves(const triangle& t, const block_out& b,
                     void (*solve)(const triangle&, const block_out&)) {
  const int64_t n = b.rows;
  const int64_t half = split_point(n, b.limb_count());
  const block_out top = b.row_range(0, half), bottom = b.row_range(half, n);
  if (t.is_lower) {
    solve(t.diagonal_part(0, half), top);
    subtract_product(t.values.part(half, 0, n - half, half), top, bottom);
    solve(t.diagonal_part(half, n), bottom);
  } else {
    solve(t.diagonal_part(half, n), bottom);
    subtract_product(t.values.part(0, half, half, n - half), bottom, top);
    solve(t.diagonal_part(0, half), top);
  }
}

// For any field and any values.
void solve_carefully(const triangle& t, const block_out& b) {
  constexpr int64_t most_lanes = 256;
  const int64_t n = b.rows;
  if (n > leaf_width(b.limb_count())) return solve_by_halves(t, b, solve_carefully);
  if (b.cols < fewest_lanes) return solve_by_columns(t, b);
  for_each_run_of_sides(b, most_lanes, [&](const block_out& sides) { solve_across_lanes(t, sides); });
}

}  // namespace

void solve_triangular(const triangle& t, const block_out& b) {
  if (b.empty()) return;
  const int64_t n = b.rows;
  const triangle_kernels* const leaves =
      t.values.limb_count() < b.limb_count() ? nullptr : triangle_leaves(b);
  if (leaves == nullptr) return solve_carefully(t, b);
  // With many sides, a product is quicker than a leaf.
  if (n > (b.cols < 16 ? largest_leaf : leaf_width(b.limb_count())))
    return solve_by_halves(t, b, solve_triangular);
  if (b.cols < fewest_lanes) {
    for (int64_t j = 0; j != b.cols; ++j) {
      if (!leaves->solve_vector(n, t.values.real, t.is_lower, t.is_unit, b.real.col(j)))
        solve_carefully(t, b.col(j));
    }
    return;
  }
  for_each_run_of_sides(b, largest_leaf, [&](const block_out& sides) {
    if (!leaves->solve_sides(n, t.values.real, t.is_lower, t.is_unit, sides.cols, sides.real))
      solve_carefully(t, sides);
  });
}

void solve_band(const band_in& t, const block_out& x) {
  const int64_t n = x.rows, leaves = divide_up(n, largest_leaf);
  const bool is_lower = t.superdiagonals() == 0;
  const int limbs = x.limb_count();
  constexpr int64_t plane = largest_leaf * largest_leaf;
  quick_workspace<4 * plane> memory(plane * limbs * (x.is_complex() ? 2 : 1));
  for (int64_t step = 0; step != leaves; ++step) {
    const int64_t first = (is_lower ? step : leaves - 1 - step) * largest_leaf,
                  last = smaller(first + largest_leaf, n);
    const block_out unknowns = x.row_range(first, last);
    multiply_vector(-1, t, {first, last, is_lower ? 0 : last, is_lower ? first : n}, x, 1, unknowns);
    block_out corner{last - first, last - first, {memory.data(), 1, largest_leaf, plane, limbs}};
    if (x.is_complex()) corner.imag = {memory.data() + plane * limbs, 1, largest_leaf, plane, limbs};
    unpack(t, corner, first, first);
    const scratch_column solution(unknowns, corner.real);
    solve_triangular({corner, is_lower, t.is_unit}, solution);
    std::isfinite(largest_magnitude(solution)) ? copy_block(solution, unknowns)
                                               : solve_band_carefully(t, first, last, x);
  }
}

}  // namespace qdblas::detail
