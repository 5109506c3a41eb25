// Householder QR with pivoting.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

struct pivoting {
  int64_t* columns;         // its entries are exchanged as the columns are
  int64_t* rows = nullptr;  // if given, each step also brings its column's largest entry to the diagonal
  int64_t leading = 0;      // so many columns keep their places
  double shortest = -1;     // it stops when no column has more length left than this
};

// A P = Q R, stored as factor_qr stores it, where each step takes the longest column that is left. It makes
// at most one step for each row of tau, and returns their count. The rest of A is then up to date.
int64_t factor_pivoted_qr(const block_out& a, const block_out& tau, const pivoting& how);

// The 2-norm of a column, in double, from its leading limbs.
double rough_length(const block_in& column);

}  // namespace qdblas::detail
