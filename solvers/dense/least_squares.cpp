// Tall and wide systems, by QR in the precision of the result.
#include <algorithm>

#include "solvers/dense/drivers.hpp"
#include "solvers/dense/weighted_qr.hpp"
#include "solvers/refinement/equilibration.hpp"
#include "solvers/refinement/range.hpp"
#include "solvers/refinement/refinement.hpp"

namespace qdblas::detail {
namespace {

// The largest of |x(i)| 2^exponents[i], over that of |x| 2^max(exponents): what unscaling leaves of the
// relative accuracy of x.
double share_left_by(const std::vector<int>& exponents, const block_in& x) {
  if (exponents.empty() || largest_magnitude(x) == 0) return 1;
  const int highest = *std::max_element(exponents.begin(), exponents.end());
  double largest = 0;
  for (int64_t i = 0; i != x.rows; ++i)
    largest = std::max(largest, std::ldexp(x.magnitude(i, 0), exponents[i] - highest));
  return largest / largest_magnitude(x);
}

// Fills in the backward error and the correct digits.
void assess(const block_in& a, const block_in& b, const block_in& x, const weighted_qr& factors,
            solve_report& report) {
  const int limb_count = x.limb_count();
  const double u = unit_roundoff(limb_count);
  const bool is_wide = a.rows < a.cols;

  // Scaling the columns of a tall matrix, or the rows of a wide one, does not change the problem.
  const scratch_block tall(is_wide ? a.adjoint() : a, limb_count), residual(b, limb_count),
      scaled_x(x, limb_count);
  const std::vector<int> exponents = column_exponents(tall), none;
  const std::vector<int>&of_equations = is_wide ? exponents : none, &of_unknowns = is_wide ? none : exponents;
  const std::vector<int> of_sides = column_exponents(b, of_equations);
  scale_by_powers(tall, {}, exponents);
  scale_by_powers(residual, of_equations, of_sides);
  scale_by_powers(scaled_x, negated(of_unknowns), of_sides);
  std::vector<double> side_norms(b.cols);
  for (int64_t j = 0; j != b.cols; ++j) side_norms[j] = one_norm(residual.col(j));

  // Of the residual, only the part in the range of A is an error.
  const block_in scaled_a = is_wide ? tall.adjoint() : block_out(tall);
  subtract_product(scaled_a, scaled_x, residual);
  if (!is_wide) factors.to_orthogonal_basis(residual);
  const block_in misfit = residual.row_range(tall.cols, b.rows);
  const double norm = one_norm(scaled_a), condition = factors.condition_by_columns();
  double digits = digits_left(0, limb_count);
  for (int64_t j = 0; j != b.cols; ++j) {
    if (side_norms[j] == 0) continue;
    const double fitted = norm * one_norm(scaled_x.col(j));
    const double backward = one_norm(residual.col(j).row_range(0, tall.cols)) / (fitted + side_norms[j]);
    report.backward_error = std::max(report.backward_error, backward);
    if (fitted == 0 && backward > default_tolerance(limb_count))
      throw not_converged("the solution underflows", report);
    // Wedin's bound (1973).
    const double error = (backward + 2 * u) * condition * (2 + condition * one_norm(misfit.col(j)) / fitted);
    digits = std::min(digits, digits_left(error / share_left_by(of_unknowns, scaled_x.col(j)), limb_count));
  }
  // The backward error is small by rows as well as by columns, so the better bound holds.
  const double by_rows =
      is_wide ? factors.least_norm_error(x) : factors.least_squares_error(x, misfit, of_sides);
  report.correct_digits =
      std::min(std::max(digits, digits_left(by_rows, limb_count)), digits_above_underflow(x));
}

}  // namespace

solve_report solve_least_squares(const block_in& a, const block_in& b, const block_out& x,
                                 const solve_progress& progress) {
  const bool is_wide = a.rows < a.cols;
  solve_report report{"qr", x.limb_count()};
  if (progress) progress(report);
  const weighted_qr factors(is_wide ? a.adjoint() : a, is_wide ? "row" : "column");
  report.condition = std::min(factors.condition_by_columns(), factors.condition_by_rows());
  factors.solve(is_wide, b, x);
  if (std::isinf(largest_magnitude(x))) throw not_converged("the solution overflows", report);
  assess(a, b, x, factors, report);
  return report;
}

}  // namespace qdblas::detail
