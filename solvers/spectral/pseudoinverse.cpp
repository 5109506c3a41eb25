// Rank, and least squares of any rank, from the singular value decomposition.
#include <algorithm>

#include "solvers/dense/pivoted_qr.hpp"
#include "solvers/dense/truncated_qr.hpp"
#include "solvers/refinement/equilibration.hpp"
#include "solvers/refinement/refinement.hpp"
#include "solvers/spectral/scaling.hpp"
#include "solvers/spectral/singular.hpp"

namespace qdblas::detail {
namespace {

// The first columns of V, each over its singular value, are 2^exponent times these.
struct divided_vectors {
  scratch_block columns;
  int exponent;

  divided_vectors(const triplets_in& a, int64_t rank) : columns(a.v.col_range(0, rank), a.v.limb_count()) {
    const int middle = (exponent_of_magnitude(a.values.magnitude(0, 0)) +
                        exponent_of_magnitude(a.values.magnitude(rank - 1, 0))) /
                       2;
    exponent = -middle - a.exponent;
    for (int64_t j = 0; j != rank; ++j) divide(columns.col(j), ldexp(scalar(a.values, j), -middle));
  }
};

// Fills in the backward error and the correct digits, for the matrix of that rank.
void assess(const block_in& a, const triplets_in& factors, const block_in& b, const block_in& x,
            solve_report& report) {
  const int limbs = x.limb_count();
  const int64_t rank = report.rank;
  const scratch_block scaled_a(a, limbs), scaled_x(x, limbs), residual(b, limbs),
      in_range(rank, b.cols, limbs, x.is_complex());
  const std::vector<int> of_sides = column_exponents(b);
  scale_by_power(scaled_a, -factors.exponent);
  scale_by_powers(residual, {}, of_sides);
  scale_by_powers(scaled_x, std::vector<int>(x.rows, factors.exponent), of_sides);
  std::vector<double> side_norms(b.cols);
  for (int64_t j = 0; j != b.cols; ++j) side_norms[j] = rough_length(residual.col(j));
  subtract_product(scaled_a, scaled_x, residual);
  multiply(1, factors.u.col_range(0, rank).adjoint(), residual, 0, in_range);

  // The space that is kept is only as sure as the gap below its last value allows.
  const scalar dropped = rank == factors.values.rows ? 0 : scalar(factors.values, rank);
  const double norm = factors.values.magnitude(0, 0);
  const double sensitivity = norm / (scalar(factors.values, rank - 1) - dropped).leading();
  const double rounding = 2 * std::sqrt(static_cast<double>(a.rows + a.cols)) * unit_roundoff(limbs);
  for (int64_t j = 0; j != b.cols; ++j) {
    if (side_norms[j] == 0) continue;
    const double fitted = norm * rough_length(scaled_x.col(j)), misfit = rough_length(residual.col(j));
    const double backward = rough_length(in_range.col(j)) / (fitted + side_norms[j]);
    report.backward_error = std::max(report.backward_error, backward);
    if (fitted == 0 && backward > default_tolerance(limbs))
      throw not_converged("the solution underflows", report);
    // Wedin's bound (1973).
    const double error =
        (backward + rounding) * sensitivity * (2 + (misfit == 0 ? 0 : sensitivity * misfit / fitted));
    report.correct_digits = std::min(report.correct_digits, digits_left(error, limbs));
  }
  report.correct_digits = std::min(report.correct_digits, digits_above_underflow(x));
}

}  // namespace

double checked_rcond(std::optional<double> given, int64_t m, int64_t n, int limbs) {
  const double rcond = given.value_or(rank_tolerance({m, n, {nullptr, 0, 0, 0, limbs}}));
  if (!(rcond >= 0)) throw std::invalid_argument("rcond must be at least 0");
  return rcond;
}

int64_t rank_of(const block_in& values, double rcond) {
  int64_t rank = 0;
  while (rank != values.rows && values.magnitude(rank, 0) > rcond * values.magnitude(0, 0)) ++rank;
  return rank;
}

void solve_truncated(const triplets_in& a, int64_t rank, const block_in& b, const block_out& x) {
  if (rank == 0 || x.empty()) return set_zero(x);
  const divided_vectors divided(a, rank);
  const scratch_block weights(rank, b.cols, x.limb_count(), x.is_complex());
  solve_scaled_sides(b, {}, std::vector<int>(x.rows, divided.exponent), x, [&](const block_out& sides) {
    multiply(1, a.u.col_range(0, rank).adjoint(), sides.row_range(0, b.rows), 0, weights);
    multiply(1, divided.columns, weights, 0, sides.row_range(0, x.rows));
  });
}

void write_pseudoinverse(const triplets_in& a, int64_t rank, const block_out& x) {
  if (rank == 0) return set_zero(x);
  const divided_vectors divided(a, rank);
  multiply(1, divided.columns, a.u.col_range(0, rank).adjoint(), 0, x);
  scale_by_power(x, divided.exponent);
}

solve_report solve_by_svd(const block_in& a, const block_in& b, const block_out& x, double rcond,
                          const solve_progress& progress) {
  solve_report report{"svd", x.limb_count()};
  if (progress) progress(report);
  const singular_triplets factors = decompose_singular(a, {});
  report.rank = rank_of(factors.values, rcond);
  solve_truncated(factors, report.rank, b, x);
  if (report.rank != 0)
    report.condition = factors.values.magnitude(0, 0) / factors.values.magnitude(report.rank - 1, 0);
  if (std::isinf(largest_magnitude(x))) throw not_converged("the solution overflows", report);
  report.correct_digits = digits_left(0, x.limb_count());
  if (report.rank != 0) assess(a, factors, b, x, report);
  return report;
}

}  // namespace qdblas::detail
