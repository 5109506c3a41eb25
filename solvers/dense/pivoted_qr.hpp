// Householder QR with pivoting.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// A P = Q R, stored as factor_qr stores it, where each step takes the longest column that is left. The
// entries of `columns` are exchanged as the columns are. Unless `rows` is null, each step also brings the
// largest entry of that column to the diagonal, and exchanges the entries of `rows` likewise.
void factor_pivoted_qr(const block_out& a, const block_out& tau, int64_t* columns, int64_t* rows);

// The 2-norm of a real column, in double, from its leading limbs.
double rough_length(const block_in& column);

}  // namespace qdblas::detail
