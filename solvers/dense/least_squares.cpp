// Tall and wide systems, by QR in the precision of the result.
#include <algorithm>

#include "solvers/dense/drivers.hpp"
#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/qr_solve.hpp"
#include "solvers/refinement/equilibration.hpp"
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

}  // namespace

solve_report solve_least_squares(const block_in& a, const block_in& b, const block_out& x,
                                 const solve_progress& progress) {
  const int limb_count = x.limb_count();
  const double u = unit_roundoff(limb_count);
  const bool is_wide = a.rows < a.cols;
  solve_report report{"qr", limb_count};
  if (progress) progress(report);

  // Scaling the columns of a tall matrix, or the rows of a wide one, does not change the problem.
  const scratch_block tall(is_wide ? a.transposed() : a, limb_count), scaled_b(b, limb_count);
  const std::vector<int> exponents = column_exponents(tall), none;
  const std::vector<int>&of_equations = is_wide ? exponents : none, &of_unknowns = is_wide ? none : exponents;
  std::vector<int> of_sides = centring_exponents(b, of_equations);
  scale_by_powers(tall, {}, exponents);
  scale_by_powers(scaled_b, of_equations, of_sides);

  const scratch_block factors(tall, limb_count), tau(tall.cols, 1, limb_count, false);
  factor_qr(factors, tau);
  require_full_rank(factors, is_wide ? "row" : "column");
  report.condition = triangle_condition(factors);

  const scratch_block work(tall.rows, b.cols, limb_count, false), residual(scaled_b, limb_count);
  copy_block(scaled_b, work.row_range(0, b.rows));
  solve_qr(factors, tau, is_wide, work);
  copy_block(work, x);

  // Of the residual, only the part in the range of A is an error.
  const block_in scaled_a = is_wide ? tall.transposed() : block_out(tall);
  subtract_product(scaled_a, x, residual);
  if (!is_wide) apply_q(factors, tau, true, residual);
  const double norm = one_norm(scaled_a), condition = report.condition;
  double forward_error = 0;
  for (int64_t j = 0; j != b.cols; ++j) {
    const double scale = norm * one_norm(x.col(j)) + one_norm(scaled_b.col(j));
    if (scale == 0) continue;
    const double backward = one_norm(residual.col(j).row_range(0, tall.cols)) / scale;
    const double misfit =
        one_norm(residual.col(j).row_range(tall.cols, b.rows)) / (norm * one_norm(x.col(j)));
    report.backward_error = std::max(report.backward_error, backward);
    // Wedin's bound (1973).
    forward_error = std::max(forward_error, (backward + 2 * u) * condition * (2 + condition * misfit) /
                                                share_left_by(of_unknowns, x.col(j)));
  }
  report.correct_digits = digits_left(forward_error, limb_count);

  for (int& exponent : of_sides) exponent = -exponent;
  scale_by_powers(x, of_unknowns, of_sides);
  if (std::isinf(largest_magnitude(x))) throw not_converged("the solution overflows", report);
  report.correct_digits = std::min(report.correct_digits, digits_above_underflow(x));
  return report;
}

}  // namespace qdblas::detail
