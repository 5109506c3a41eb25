// The spectra of real tridiagonal and bidiagonal matrices. Each has the diagonal d, and e beside or above it,
// and has been scaled by scale_near_one. The vectors that are not wanted have no columns.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// T = Z diag(w) Z^T, where the ascending w replaces d. Z may be complex.
void decompose_tridiagonal(const block_out& d, const block_in& e, const block_out& z);

// B = U diag(s) V^T, where the descending s replaces d. U and V may be complex.
void decompose_bidiagonal(const block_out& d, const block_in& e, const block_out& u, const block_out& v);

}  // namespace qdblas::detail
