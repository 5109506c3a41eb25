// The dense `solve` on blocks, and its parts.
#pragma once

#include <qdblas/dense_solve.hpp>

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

solve_report solve_dense(const block_in& a, const block_in& b, const block_out& x,
                         const dense_solve_options& options);

// The checks that the sparse `solve` shares.
void require_fitting_solution(shape a, const block_in& b, const block_in& x);
// For two entries across the diagonal, whose rows have these magnitudes on it.
bool are_conjugates(const block_in& x, const block_in& y, double diagonal, double other_diagonal,
                    double tolerance);
std::invalid_argument not_hermitian(const char* method, bool is_complex, int64_t i, int64_t j);

// The two halves. Both take checked, finite operands that are not empty, and an X of their own.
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
