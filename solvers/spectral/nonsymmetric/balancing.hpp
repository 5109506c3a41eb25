// Similarities that cause no rounding errors, and make the eigenvalues easier to find (Parlett and Reinsch
// 1969).
#pragma once

#include <vector>

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// With its rows and columns in this order, A is upper triangular but for the block [first, end), its core.
struct isolation {
  std::vector<int64_t> order;  // empty if it is that of A
  int64_t first, end;
};
isolation isolate_eigenvalues(const block_in& a);

// The d for which the rows of A(i,j) 2^(d[j] - d[i]) are about as large as its columns. Empty unless that
// halves the sum of the magnitudes. Entries must be below 2^960.
std::vector<int> balancing_exponents(const block_in& a);

}  // namespace qdblas::detail
