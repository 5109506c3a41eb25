// Solving with the factors of a QR factorisation.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// Throws singular_matrix if R, with its columns scaled alike, is singular to working precision.
// `line` is what the caller knows a column as.
void require_full_rank(const block_in& factors, const char* line = "column");

// An estimate of the 1-norm condition number of R.
double triangle_condition(const block_in& factors);

// For a tall A and a B of as many rows: the least-squares solution of A X = B, in the top of B; or, from
// the top of B, the least solution of A^T X = B.
void solve_qr(const block_in& factors, const block_in& tau, bool transpose, const block_out& b);

}  // namespace qdblas::detail
