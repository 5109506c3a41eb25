// Tridiagonal systems, given by their diagonals as columns. If a pivot is bad, these throw and leave B as it
// is.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// By LU with partial pivoting. The three diagonals of U replace `main`, `above` and `below`, in that order.
void solve_tridiagonal(const block_out& below, const block_out& main, const block_out& above,
                       const block_out& b);

// By A = L D L^H, for a real main diagonal. D and the subdiagonal of L replace those of A.
void solve_definite_tridiagonal(const block_out& main, const block_out& below, const block_out& b);

}  // namespace qdblas::detail
