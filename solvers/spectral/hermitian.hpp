// The drivers for symmetric and Hermitian eigenproblems. Their matrices are finite, have both
// triangles, and are overwritten.
#pragma once

#include <qdblas/symmetric_eigen.hpp>

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

struct eigenpairs {
  scratch_block values, vectors;  // the vectors have no columns unless they were asked for
};

eigenpairs tridiagonal_eigenpairs(const block_in& d, const block_in& e, bool wants_vectors);
eigenpairs hermitian_eigenpairs(const block_out& a, bool wants_vectors);

// Leaves the Cholesky factor in the lower triangle of B, or throws not_positive_definite.
eigenpairs pencil_eigenpairs(pencil_form form, const block_out& a, const block_out& b, bool wants_vectors);

}  // namespace qdblas::detail
