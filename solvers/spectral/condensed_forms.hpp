// Reductions by Householder reflections to real tridiagonal and bidiagonal form. The reflectors are stored as
// factor_qr stores them.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// Both triangles of the Hermitian matrix that one of them stands for.
scratch_block whole_hermitian(const block_in& a, bool is_lower);

// A = Q T Q^H, from both triangles of A, whose entries are finite and at most 2^60. Q acts on all rows but
// the first, and its n - 1 reflectors are in those rows of A.
void reduce_to_tridiagonal(const block_out& a, const block_out& tau, const block_out& d, const block_out& e);

// A = Q B P^H for m >= n, with e above the diagonal of B. A gets the n reflectors of Q. P acts on all rows
// but the first, and `right` is the square of order n - 1 for its reflectors.
void reduce_to_bidiagonal(const block_out& a, const block_out& left_tau, const block_out& right,
                          const block_out& right_tau, const block_out& d, const block_out& e);

}  // namespace qdblas::detail
