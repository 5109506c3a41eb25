#include "solvers/dense/qr_solve.hpp"

#include "solvers/dense/factorisations.hpp"
#include "solvers/refinement/equilibration.hpp"
#include "solvers/refinement/range.hpp"
#include "solvers/refinement/refinement.hpp"

namespace qdblas::detail {
namespace {

// A copy of R, with its columns scaled alike, or else all by the one power that brings the largest near 1.
scratch_block scaled_triangle(const block_in& factors, bool each_column) {
  const int64_t n = factors.cols;
  scratch_block r(n, n, factors.limb_count(), factors.is_complex());
  set_zero(r);
  for (int64_t j = 0; j != n; ++j) copy_block(factors.part(0, j, j + 1, 1), r.part(0, j, j + 1, 1));
  scale_by_powers(
      r, {},
      each_column ? column_exponents(r) : std::vector<int>(n, -exponent_of_magnitude(largest_magnitude(r))));
  return r;
}

double condition_of(const block_in& upper) {
  for (int64_t j = 0; j != upper.cols; ++j) {
    if (upper.magnitude(j, j) == 0) return INFINITY;
  }
  const triangle r{upper, false};
  return one_norm(upper) * estimate_norm(upper.cols, upper.limb_count(), upper.is_complex(),
                                         [&](const block_out& x, bool adjoint) {
                                           solve_triangular(adjoint ? r.adjoint() : r, x);
                                         });
}

}  // namespace

double triangle_condition(const block_in& factors) { return condition_of(scaled_triangle(factors, false)); }

double scaled_triangle_condition(const block_in& factors) {
  return condition_of(scaled_triangle(factors, true));
}

singular_matrix rank_deficiency(const char* line, int64_t column) {
  return singular_matrix(std::string("the matrix is rank deficient to working precision: ") + line + " " +
                             std::to_string(column + 1) + " (counting from 1) depends on the others",
                         column);
}

void require_full_rank(const block_in& factors, const char* line) {
  const scratch_block r = scaled_triangle(factors, true);
  const double u = unit_roundoff(r.limb_count());
  if (has_full_rank(condition_of(r), r.limb_count()) || std::isinf(largest_magnitude(r))) return;
  int64_t weakest = 0;
  for (int64_t j = 1; j != r.cols && r.magnitude(weakest, weakest) > 64 * u; ++j) {
    if (r.magnitude(j, j) < r.magnitude(weakest, weakest)) weakest = j;
  }
  throw rank_deficiency(line, weakest);
}

void solve_qr(const block_in& factors, const block_in& tau, bool adjoint, const block_out& b) {
  const int64_t n = factors.cols;
  const triangle r{factors.row_range(0, n), false};
  if (adjoint) {
    solve_triangular(r.adjoint(), b.row_range(0, n));
    set_zero(b.row_range(n, b.rows));
    apply_q(factors, tau, false, b);
  } else {
    apply_q(factors, tau, true, b);
    solve_triangular(r, b.row_range(0, n));
  }
}

}  // namespace qdblas::detail
