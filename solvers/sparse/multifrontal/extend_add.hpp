// Moves numbers between blocks whose rows are given by lists.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// B(i,:) = A(rows[i],:), and the reverse, for blocks of one precision and field with contiguous columns.
void gather_rows(const block_in& a, const int* rows, const block_out& b);
void scatter_rows(const block_in& b, const int* rows, const block_out& a);

// Front(positions[i], positions[j]) += Child(i,j), for ascending positions; only the lower triangle, if
// symmetric. The front is still zero from row and column `untouched` on.
void extend_add(const block_in& child, std::span<const int> positions, bool is_symmetric, int64_t untouched,
                const block_out& front);

}  // namespace qdblas::detail
