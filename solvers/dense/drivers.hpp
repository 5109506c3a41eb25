// The two halves of the dense `solve`. Both take checked, finite operands that are not empty, and an X of
// their own.
#pragma once

#include <qdblas/solve_report.hpp>

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

enum class square_method { lu, cholesky, qr, ldlt };
const char* name_of(square_method method);

struct square_options {
  square_method method;
  bool may_change_method;
  double tolerance;
  int first_factor_limbs;
  const solve_progress& progress;
};

solve_report solve_square(const block_in& a, const block_in& b, const block_out& x,
                          const square_options& options);

// For an A that is not square.
solve_report solve_least_squares(const block_in& a, const block_in& b, const block_out& x,
                                 const solve_progress& progress);

}  // namespace qdblas::detail
