// Solving with the factors of a QR factorisation.
#pragma once

#include <qdblas/solve_report.hpp>

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// Estimates of the 1-norm condition number of R: as it is, and with its columns scaled alike.
double triangle_condition(const block_in& factors);
double scaled_triangle_condition(const block_in& factors);

inline bool has_full_rank(double condition, int limb_count) {
  return condition * unit_roundoff(limb_count) <= 0x1p-6;
}

// `line` is what the caller knows a column as.
singular_matrix rank_deficiency(const char* line, int64_t column);

// Throws singular_matrix if R is finite and, with its columns scaled alike, singular to working precision.
void require_full_rank(const block_in& factors, const char* line = "column");

// For a tall A and a B of as many rows: the least-squares solution of A X = B, in the top of B; or, from
// the top of B, the least solution of A^H X = B.
void solve_qr(const block_in& factors, const block_in& tau, bool adjoint, const block_out& b);

}  // namespace qdblas::detail
