// The factorisations that a scaling by powers of two does not change. Near the ends of the range these scale
// A first and the factor back afterwards, so that only the factor itself can overflow or underflow.
#pragma once

#include "solvers/dense/pivoted_qr.hpp"

namespace qdblas::detail {

void factor_qr_in_range(const block_out& a, const block_out& tau);
void factor_pivoted_qr_in_range(const block_out& a, const block_out& tau, const pivoting& how);
void factor_cholesky_in_range(const block_out& a);

// Throws singular_matrix for a zero on the diagonal, and leaves B as it is.
void solve_cholesky_in_range(const block_in& factor, const block_out& b);

}  // namespace qdblas::detail
