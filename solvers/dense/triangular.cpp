// Triangular solves and triangular products.
#include "dispatch/dense/dense.hpp"
#include "dispatch/runtime/threads.hpp"
#include "solvers/dense/factorisations.hpp"

namespace qdblas::detail {
namespace {

constexpr int64_t fewest_lanes = 4;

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

// The runs depend on the shape alone.
template <class Solve>
void for_each_run_of_sides(const block_out& b, int64_t longest, const Solve& solve) {
  constexpr int64_t grain = 1 << 14;
  const int threads = threads_for(static_cast<double>(b.rows * b.rows * b.cols * b.limb_count() / 2), grain);
  for_each_task(threads, divide_up(b.cols, longest), schedule::fixed, [&](int64_t run, int) {
    solve(b.col_range(run * longest, smaller((run + 1) * longest, b.cols)));
  });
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
  if (n > 1 && (n > leaf_width(b.limb_count()) || b.cols < fewest_lanes))
    return solve_by_halves(t, b, solve_carefully);
  for_each_run_of_sides(b, most_lanes, [&](const block_out& sides) { solve_across_lanes(t, sides); });
}

}  // namespace

void solve_triangular(const triangle& t, const block_out& b) {
  if (b.empty()) return;
  const int64_t n = b.rows;
  const small_kernels* const leaves = t.values.limb_count() < b.limb_count() ? nullptr : leaf_kernels(b);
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

void multiply_lower(const double* alpha, const block_in& a, const block_in& b, const double* beta,
                    const block_out& c) {
  const int64_t n = c.rows;
  if (leaf_kernels(c) != nullptr && n <= 2 * leaf_width(c.limb_count())) {
    const context& call = context_for(c.limb_count());
    const product job{n, n, a.cols, alpha, a.real, b.real, beta, c.real};
    if (is_small(call, job))
      return c.is_transposed ? small_gemm(call, job.transposed(), matrix_part::upper)
                             : small_gemm(call, job, matrix_part::lower);
  }
  if (n <= 2 * leaf_width(c.limb_count())) {
    const scratch_block square(n, n, c.limb_count(), c.is_complex());
    set_zero(square);
    for (int64_t j = 0; j != n && beta[0] != 0; ++j)
      copy_block(c.part(j, j, n - j, 1), square.part(j, j, n - j, 1));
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
