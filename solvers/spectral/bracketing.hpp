// The eigenvalues alone of a small tridiagonal matrix, by Sturm sequences.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// Overwrites the diagonal d with them. No entry of e is zero. False, with d untouched, if divide and conquer
// would be quicker.
bool bracket_eigenvalues(const block_out& d, const block_in& e);

}  // namespace qdblas::detail
