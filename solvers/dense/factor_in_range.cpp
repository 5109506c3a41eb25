#include "solvers/dense/factor_in_range.hpp"

#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/square_factors.hpp"
#include "solvers/dense/triangle_parts.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas::detail {

void factor_qr_in_range(const block_out& a, const block_out& tau) {
  if (is_moderate(a)) return factor_qr(a, tau);
  bool needs_scaling = false;
  for (int64_t j = 0; j != a.cols; ++j)
    needs_scaling = needs_scaling || !is_moderate(largest_magnitude(a.col(j)));
  if (!needs_scaling || std::isinf(largest_magnitude(a))) return factor_qr(a, tau);
  const std::vector<int> exponents = column_exponents(a);
  scale_by_powers(a, {}, exponents);
  factor_qr(a, tau);
  for (int64_t j = 0; j != a.cols; ++j)
    scale_result(a.part(0, j, smaller(j + 1, a.rows), 1), {}, {-exponents[j]});
}

// One power serves all columns, or it would change the pivots.
void factor_pivoted_qr_in_range(const block_out& a, const block_out& tau, const pivoting& how) {
  const int exponent = gentle_exponent(largest_magnitude(a));
  if (exponent != 0) scale_by_powers(a, {}, std::vector<int>(a.cols, exponent));
  factor_pivoted_qr(a, tau, how);
  for (int64_t j = 0; j != a.cols && exponent != 0; ++j)
    scale_result(a.part(0, j, smaller(j + 1, a.rows), 1), {}, {-exponent});
}

void factor_cholesky_in_range(const block_out& a) {
  if (factor_cholesky_by_kernel(a)) return;
  set_zero(a.diagonal().imag_part());
  if (is_moderate(a.diagonal())) return factor_cholesky(a);
  const scratch_block lower = lower_triangle_of(a);
  if (!cholesky_needs_scaling(lower)) return factor_cholesky(a);
  equilibrated_factors(square_kind::cholesky, lower).write_cholesky_factor(a);
}

void solve_cholesky_in_range(const block_in& factor, const block_out& b) {
  if (is_moderate(factor.diagonal())) return square_factors{square_kind::cholesky, factor}.solve(op::none, b);
  const scratch_block lower = lower_triangle_of(factor);
  const std::vector<int> of_rows = column_exponents(lower.transposed());
  const equilibration scaling{of_rows, of_rows};
  scale_by_powers(lower, of_rows, {});
  square_factors{.kind = square_kind::cholesky, .values = lower, .scaling = &scaling}.solve(op::none, b);
}

}  // namespace qdblas::detail
