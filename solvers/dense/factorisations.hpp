// Dense factorisations on blocks, in place and stored as LAPACK stores them. Each is recursive, so that
// nearly all of its work is in large products.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// One triangle of a square block. The other is never used, nor is a unit diagonal.
struct triangle {
  block_in values;
  bool is_lower, is_unit = false;

  [[nodiscard]] triangle adjoint() const { return {values.adjoint(), !is_lower, is_unit}; }
  [[nodiscard]] triangle transposed() const { return {values.transposed(), !is_lower, is_unit}; }
  [[nodiscard]] triangle diagonal_part(int64_t first, int64_t last) const {
    return {values.part(first, first, last - first, last - first), is_lower, is_unit};
  }
};

// B = inv(T) B.
void solve_triangular(const triangle& t, const block_out& b);

// The lower triangle of C = alpha A B + beta C.
void multiply_lower(const double* alpha, const block_in& a, const block_in& b, const double* beta,
                    const block_out& c);

// P A = L U, where P exchanges rows i and pivots[i] for i = 0, 1, ... A zero pivot does not stop it.
void factor_lu(const block_out& a, int64_t* pivots);
void require_nonzero_pivots(const block_in& factors);  // or throws singular_matrix
void solve_lu(const block_in& factors, const int64_t* pivots, bool adjoint, const block_out& b);

// A = L L^H, in the lower triangle. Throws not_positive_definite.
void factor_cholesky(const block_out& a);
// The same for a small A whose pivots are far from the ends of the range. False, with A untouched, for any
// other.
inline bool factor_cholesky_by_kernel(const block_out& a) {
  const small_kernels* const leaves = leaf_kernels(a);
  return a.rows <= largest_leaf && leaves != nullptr && leaves->factor_cholesky(a.rows, a.real);
}
void solve_cholesky(const block_in& factor, const block_out& b);

// A = Q R for real A, where Q is the product of the reflectors I - tau(j) v(j) v(j)^T. Needs 2 or 4 limbs.
void factor_qr(const block_out& a, const block_out& tau);

// Replaces the column x by (beta, the tail of v), where (I - tau v v^T) x = (beta, 0, ..., 0).
void make_reflector(const block_out& x, const block_out& tau);

// C = Q C, or Q^T C.
void apply_q(const block_in& factors, const block_in& tau, bool transpose, const block_out& c);

}  // namespace qdblas::detail
