// Triangular solves and triangular products.
#include "dispatch/runtime/threads.hpp"
#include "solvers/dense/factorisations.hpp"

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

}  // namespace

void solve_triangular(const triangle& t, const block_out& b) {
  constexpr int64_t fewest_lanes = 4, most_lanes = 256, grain = 1 << 14;
  const int64_t n = b.rows;
  if (b.empty()) return;
  if (n == 1 || (n <= leaf_width(b.limb_count()) && b.cols >= fewest_lanes)) {
    // The runs depend on the shape alone.
    const auto runs = partition::with_longest(b.cols, 32, most_lanes);
    const int threads = threads_for(static_cast<double>(n * n * b.cols), grain);
    return for_each_task(threads, runs.parts, schedule::fixed, [&](int64_t run, int) {
      solve_across_lanes(t, b.col_range(runs.first(run), runs.first(run + 1)));
    });
  }
  const int64_t half = split_point(n, b.limb_count());
  const block_out top = b.row_range(0, half), bottom = b.row_range(half, n);
  if (t.is_lower) {
    solve_triangular(t.diagonal_part(0, half), top);
    subtract_product(t.values.part(half, 0, n - half, half), top, bottom);
    solve_triangular(t.diagonal_part(half, n), bottom);
  } else {
    solve_triangular(t.diagonal_part(half, n), bottom);
    subtract_product(t.values.part(0, half, half, n - half), bottom, top);
    solve_triangular(t.diagonal_part(0, half), top);
  }
}

void multiply_lower(const double* alpha, const block_in& a, const block_in& b, const double* beta,
                    const block_out& c) {
  const int64_t n = c.rows;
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
