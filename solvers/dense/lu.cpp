// LU with partial pivoting, by halving the columns (Toledo 1997).
#include "dispatch/runtime/workspace.hpp"
#include "solvers/dense/factorisations.hpp"

namespace qdblas::detail {
namespace {

// For any panel. In Crout's order each entry is updated once.
void factor_panel(const block_out& a, int64_t* pivots) {
  for (int64_t j = 0; j != a.cols; ++j) {
    const int64_t below = a.rows - j, right = a.cols - j - 1;
    const block_out column = a.part(j, j, below, 1);
    subtract_product(a.part(j, 0, below, j), a.part(0, j, j, 1), column);
    pivots[j] = j + largest_row(column);
    exchange_rows(a, pivots, j, j + 1);
    if (a.magnitude(j, j) != 0) divide(column.row_range(1, below), a.at(j, j));
    subtract_product(a.part(j, 0, 1, j), a.part(0, j + 1, j, right), a.part(j, j + 1, 1, right));
  }
}

[[gnu::noinline]] bool factor_by_kernel(const block_out& a, int64_t* pivots) {
  const small_kernels* const leaves = leaf_kernels(a);
  if (leaves == nullptr) return false;
  quick_workspace<panel_scratch(largest_leaf, largest_leaf, 4)> scratch(
      panel_scratch(a.rows, a.cols, a.limb_count()));
  return leaves->factor_lu(a.rows, a.cols, a.real, pivots, scratch.data());
}

}  // namespace

void factor_lu(const block_out& a, int64_t* pivots) {
  if (a.empty()) return;
  const int64_t m = a.rows, n = a.cols;
  constexpr int64_t largest_whole = 24;  // up to this order, one leaf is quicker than two and a product
  const bool is_panel = n <= m && n <= leaf_width(a.limb_count());
  if ((is_panel || (n <= m && m <= largest_whole)) && factor_by_kernel(a, pivots)) return;
  if (is_panel) return factor_panel(a, pivots);

  const int64_t half = n > m ? m : split_point(n, a.limb_count());
  const block_out left = a.col_range(0, half), right = a.col_range(half, n);
  factor_lu(left, pivots);
  exchange_rows(right, pivots, 0, half);
  solve_triangular({left.row_range(0, half), true, true}, right.row_range(0, half));
  if (half == m) return;
  subtract_product(left.row_range(half, m), right.row_range(0, half), right.row_range(half, m));
  factor_lu(right.row_range(half, m), pivots + half);
  for (int64_t i = half; i != n; ++i) pivots[i] += half;
  exchange_rows(left, pivots, half, n);
}

singular_matrix zero_pivot(int64_t column) {
  return singular_matrix("the matrix is singular: the pivot of column " + std::to_string(column + 1) +
                             " (counting from 1) is zero",
                         column);
}

void require_nonzero_pivots(const block_in& factors) {
  for (int64_t j = 0; j != smaller(factors.rows, factors.cols); ++j) {
    if (*factors.real.from(j, j).data == 0 && factors.magnitude(j, j) == 0) throw zero_pivot(j);
  }
}

void solve_lu(const block_in& factors, const int64_t* pivots, bool adjoint, const block_out& b) {
  const triangle lower{factors, true, true}, upper{factors, false};
  if (!adjoint) exchange_rows(b, pivots, 0, b.rows);
  solve_triangular(adjoint ? upper.adjoint() : lower, b);
  solve_triangular(adjoint ? lower.adjoint() : upper, b);
  if (adjoint) exchange_rows(b, pivots, 0, b.rows, true);
}

}  // namespace qdblas::detail
