#include "solvers/dense/qr_solve.hpp"

#include <qdblas/solve_report.hpp>

#include "solvers/dense/factorisations.hpp"
#include "solvers/refinement/equilibration.hpp"
#include "solvers/refinement/refinement.hpp"

namespace qdblas::detail {

void require_full_rank(const block_in& factors, const char* line) {
  const int64_t n = factors.cols;
  const double u = unit_roundoff(factors.limb_count());
  const scratch_block r(n, n, factors.limb_count(), false);
  set_zero(r);
  for (int64_t j = 0; j != n; ++j) copy_block(factors.part(0, j, j + 1, 1), r.part(0, j, j + 1, 1));
  if (n == 0 || std::isinf(largest_magnitude(r))) return;
  scale_by_powers(r, {}, column_exponents(r));

  int64_t weakest = 0;
  for (int64_t j = 1; j != n && r.magnitude(weakest, weakest) > 64 * u; ++j) {
    if (r.magnitude(j, j) < r.magnitude(weakest, weakest)) weakest = j;
  }
  if (r.magnitude(weakest, weakest) > 64 * u && triangle_condition(r) * u <= 0x1p-6) return;
  throw singular_matrix(std::string("the matrix is rank deficient to working precision: ") + line + " " +
                            std::to_string(weakest + 1) + " (counting from 1) depends on the others",
                        weakest);
}

double triangle_condition(const block_in& factors) {
  const int64_t n = factors.cols;
  const triangle r{factors.row_range(0, n), false};
  double norm = 0;
  for (int64_t j = 0; j != n; ++j) {
    if (factors.magnitude(j, j) == 0) return INFINITY;
    norm = std::max(norm, one_norm(factors.part(0, j, j + 1, 1)));
  }
  return norm * estimate_norm(n, factors.limb_count(), false, [&](const block_out& x, bool adjoint) {
           solve_triangular(adjoint ? r.adjoint() : r, x);
         });
}

void solve_qr(const block_in& factors, const block_in& tau, bool transpose, const block_out& b) {
  const int64_t n = factors.cols;
  const triangle r{factors.row_range(0, n), false};
  if (transpose) {
    solve_triangular(r.transposed(), b.row_range(0, n));
    set_zero(b.row_range(n, b.rows));
    apply_q(factors, tau, false, b);
  } else {
    apply_q(factors, tau, true, b);
    solve_triangular(r, b.row_range(0, n));
  }
}

}  // namespace qdblas::detail
