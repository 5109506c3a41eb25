// Eliminates as many of a front's candidates as give stable pivots: those at least a tenth of the rest of
// their column. The others are delayed to the parent, where more rows are candidates (Duff and Reid 1983).
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// For a quasi-definite matrix, whose pivots need no search. Each list is by unknown.
struct pivot_signs {
  std::vector<int> signs;
  std::vector<int> exponents;  // the pivots are 2^exponents times those that the next three speak of
  double shift = 0, small = 0, replacement = 0;
};

struct open_front {
  block_out a;
  int64_t candidates;                  // the first rows and columns, which nothing more will be added to
  std::span<int> equations, unknowns;  // follow the exchanges; a symmetric front has only the second
};

// Each returns the count k of pivots, and leaves L in the first k columns of A and their Schur complement
// after them. W has the rows of A, and a column for each candidate and one more.

// W gets U^T. Throws singular_matrix if a column is zero.
int64_t eliminate_by_lu(const open_front& front, const block_out& w);

// D is in the separate form of ldlt.hpp, and `pivots` has 0 for a block of order 1. A zero pivot does not
// stop it.
inline constexpr int64_t first_of_pair = -1, second_of_pair = -2;
int64_t eliminate_by_ldlt(const open_front& front, const block_out& w, int64_t* pivots);

// Takes every candidate, and counts the pivots that it replaces. Throws singular_matrix for a bad one that it
// may not.
int64_t eliminate_with_signs(const open_front& front, const block_out& w, const pivot_signs& rules,
                             int64_t& replaced);

}  // namespace qdblas::detail
