// QR with row and column pivoting that keeps the error of each row small beside that row, over the whole
// range.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// Row i and column j of Q R are rows[i] and columns[j] of A.
struct qr_order {
  std::vector<int64_t> rows, columns;
};

// For m >= n. The factors are stored as factor_qr stores them.
qr_order factor_graded_qr(const block_out& a, const block_out& tau);

}  // namespace qdblas::detail
