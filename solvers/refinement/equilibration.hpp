// Scalings of rows and columns by powers of two, which are exact.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// For A(i,j) 2^(row[i] + col[j]).
struct equilibration {
  std::vector<int> row, col;
};

// Brings the entries of a finite square matrix below 2, and one in each row and column to 1 or more. Where
// the range of double allows, no two of those share a row or column. Throws singular_matrix if the pattern
// of zeros makes the matrix singular. Along a chain of equations the exponents add up, and could push B or X
// out of range, so no row is moved by more than `largest_shift` for the sake of that transversal.
equilibration equilibrate(const block_in& a, int largest_shift = 1000);

// For a symmetric matrix, the mean of the two sides still leaves no entry above 2 (Duff and Pralet 2005).
equilibration made_symmetric(equilibration scaling);

// Brings the diagonal near 1, and keeps symmetry.
equilibration equilibrate_diagonal(const block_in& a);

// Exponents that bring the largest entry of each column near 1, once the rows are scaled by `row`.
std::vector<int> column_exponents(const block_in& a, const std::vector<int>& row = {});

// Exponents that centre the range of each column of B on 1, once its rows are scaled by `row`.
// Throws not_converged if that range is too wide for double.
std::vector<int> centring_exponents(const block_in& b, const std::vector<int>& row);

}  // namespace qdblas::detail
