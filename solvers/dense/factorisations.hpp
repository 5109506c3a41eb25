// Dense factorisations on blocks, in place and stored as LAPACK stores them. Each is recursive, so that
// nearly all of its work is in large products.
#pragma once

#include <qdblas/solve_report.hpp>

#include "solvers/blas/triangles.hpp"

namespace qdblas::detail {

// P A = L U, where P exchanges rows i and pivots[i] for i = 0, 1, ... A zero pivot does not stop it.
void factor_lu(const block_out& a, int64_t* pivots);
singular_matrix zero_pivot(int64_t column);
void require_nonzero_pivots(const block_in& factors);  // or throws that
void solve_lu(const block_in& factors, const int64_t* pivots, bool adjoint, const block_out& b);

// A = L L^H, in the lower triangle. Throws not_positive_definite.
void factor_cholesky(const block_out& a);
// The same for the first columns. The rest become their Schur complement.
void factor_cholesky_columns(const block_out& a, int64_t count);
// The same for a small A whose pivots are far from the ends of the range. False, with A untouched, for any
// other.
inline bool factor_cholesky_by_kernel(const block_out& a) {
  const triangle_kernels* const leaves = triangle_leaves(a);
  return a.rows <= largest_leaf && leaves != nullptr && leaves->factor_cholesky(a.rows, a.real);
}
void solve_cholesky(const block_in& factor, const block_out& b);
not_positive_definite bad_cholesky_pivot(int64_t column);

// A = Q R, where Q is the product of the reflectors I - tau(j) v(j) v(j)^H. These need 2 or 4 limbs.
void factor_qr(const block_out& a, const block_out& tau);

// Replaces the column x by (beta, the tail of v), where (I - tau v v^H)^H x = (beta, 0, ..., 0) and beta is
// real.
void make_reflector(const block_out& x, const block_out& tau);

// C = Q C, or Q^H C.
void apply_q(const block_in& factors, const block_in& tau, bool adjoint, const block_out& c);

// Writes the first columns of Q, at least as many as there are reflectors.
void form_q(const block_in& factors, const block_in& tau, const block_out& q);

}  // namespace qdblas::detail
