// The sparse `solve` on blocks, and its parts.
#pragma once

#include <qdblas/sparse_solve.hpp>

#include "solvers/dense/square_factors.hpp"
#include "solvers/sparse/entries.hpp"

namespace qdblas::detail {

solve_report solve_sparse(const sparse_parts& a, const block_in& b, const block_out& x,
                          const sparse_solve_options& options);

// The rest take checked, finite operands that are not empty, and write X only on success.

struct sparse_ladder {
  const char* method;
  square_kind kind;
  equilibration scaling;
  const sparse_solve_options& options;
  std::vector<int> owners = {};    // as for assembly_tree
  bool may_be_indefinite = false;  // then the first bad pivot of Cholesky is final
  bool is_augmented_tall = false;  // see least_squares.cpp
};

// Scales A, and factors it in each precision in turn until refinement converges. X takes the last unknowns.
solve_report climb_precisions(const sparse_entries& a, const block_in& b, const block_out& x,
                              const sparse_ladder& ladder);

solve_report solve_sparse_least_squares(const sparse_parts& a, const block_in& b, const block_out& x,
                                        const sparse_solve_options& options);

}  // namespace qdblas::detail
