// By halving, in the order that leaves a small residual (Du Croz and Higham 1992).
#include "solvers/dense/inverses.hpp"

#include <algorithm>

#include "solvers/blas/norms.hpp"
#include "solvers/dense/triangle_parts.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas::detail {
namespace {

// The lower triangle of X^H X.
void square_lower(const block_out& x) {
  const int64_t n = x.rows;
  if (n <= leaf_width(x.limb_count())) {
    const scratch_block old = lower_triangle_of(x);
    return multiply_lower(1, old.adjoint(), old, 0, x);
  }
  const int64_t half = split_point(n, x.limb_count()), rest = n - half;
  const block_out corner = x.part(0, 0, half, half), below = x.part(half, 0, rest, half),
                  last = x.part(half, half, rest, rest);
  square_lower(corner);
  multiply_lower(1, below.adjoint(), below, 1, corner);
  multiply_triangular(1, triangle{last, true}.adjoint(), below);
  square_lower(last);
}

}  // namespace

void invert_lower(const block_out& a, bool is_unit) {
  const int64_t n = a.rows;
  const triangle whole{a, true, is_unit};
  if (n == 0) return;
  if (n <= leaf_width(a.limb_count())) {
    const scratch_block x(n, n, a.limb_count(), a.is_complex());
    set_identity(x);
    solve_triangular(whole, x);
    const int64_t skipped = is_unit ? 1 : 0;
    return copy_lower(x.part(skipped, 0, n - skipped, n - skipped),
                      a.part(skipped, 0, n - skipped, n - skipped));
  }
  const int64_t half = split_point(n, a.limb_count()), rest = n - half;
  const block_out below = a.part(half, 0, rest, half);
  invert_lower(a.part(0, 0, half, half), is_unit);
  multiply_triangular(-1, whole.diagonal_part(0, half).transposed(), below.transposed());
  solve_triangular(whole.diagonal_part(half, n), below);
  invert_lower(a.part(half, half, rest, rest), is_unit);
}

// inv(A) = inv(U) inv(L) P.
void invert_from_lu(const block_out& factors, const int64_t* pivots) {
  const int64_t n = factors.rows;
  const scratch_block lower(factors, factors.limb_count());
  for (int64_t j = 0; j != n; ++j) set_zero(factors.col(j).row_range(j + 1, n));
  invert_lower(factors.transposed(), false);
  solve_triangular(triangle{lower, true, true}.transposed(), factors.transposed());
  for (int64_t j = n - 1; j >= 0; --j) {
    if (pivots[j] != j) swap_blocks(factors.col(j), factors.col(pivots[j]));
  }
}

void invert_from_cholesky(const block_out& lower) {
  invert_lower(lower, false);
  square_lower(lower);
  set_zero(lower.diagonal().imag_part());
}

scalar reciprocal_condition(const scalar& norm, const block_in& pivots, const linear_map& solve) {
  if (pivots.empty()) return 1;
  if (!is_ordinary(norm.leading())) return std::isnan(norm.leading()) ? NAN : 0;
  for (int64_t i = 0; i != pivots.rows; ++i) {
    if (pivots.magnitude(i, 0) == 0) return 0;
  }
  // Sides of this size, and their solutions, keep their limbs at any scale of A.
  const int exponent = exponent_of_magnitude(norm.leading()), before = std::clamp(exponent, -700, 300);
  const double estimate = estimate_norm(pivots.rows, pivots.limb_count(), pivots.is_complex(),
                                        [&](const block_out& x, bool adjoint) {
                                          scale_by_powers(x, {}, {before});
                                          solve(x, adjoint);
                                          scale_by_powers(x, {}, {exponent - before});
                                        });
  return std::isinf(estimate) ? 0 : 1 / (estimate * ldexp(norm, -exponent));
}

scalar triangle_reciprocal_condition(const triangle& t) {
  const scalar one = 1;
  block_in ones = one.as_block_like(t.values);
  ones.rows = t.values.rows;
  return reciprocal_condition(
      norm_of(norm_kind::one, t.band()), t.is_unit ? ones : t.values.diagonal(),
      [&](const block_out& x, bool adjoint) { solve_triangular(adjoint ? t.adjoint() : t, x); });
}

}  // namespace qdblas::detail
