// What LU, Cholesky or LDL^T factors give: solutions, the determinant and the condition number, at any scale.
#pragma once

#include <qdblas/blas.hpp>
#include <qdblas/complex.hpp>

#include "solvers/refinement/equilibration.hpp"

namespace qdblas::detail {

// The last is complex symmetric, where the one before is Hermitian.
enum class square_kind { lu, cholesky, ldlt, symmetric_ldlt };

// fraction 2^exponent. The fraction is near 1, unless it is zero or not finite.
struct ranged_determinant {
  qd_complex fraction;
  int64_t exponent;
};

// The factors of A, or of A after a scaling. It owns nothing.
struct square_factors {
  square_kind kind;
  block_in values;
  const int64_t* pivots = nullptr;
  double norm = 0;  // the 1-norm of A, over 2^norm_exponent
  int norm_exponent = 0;
  const equilibration* scaling = nullptr;

  // B = inv(op(A)) B. Throws singular_matrix for a zero pivot, and leaves B as it is.
  void solve(op trans, const block_out& b) const;
  [[nodiscard]] ranged_determinant determinant() const;
  [[nodiscard]] double condition() const;
};

// The 1-norm of A. For Cholesky, A is given by its lower triangle.
double one_norm(square_kind kind, const block_in& a);

// Whether the range of double, or rows of very different sizes, may have cost these LU factors of A digits.
bool lu_needs_scaling(const block_in& a, const block_in& factors);
bool ldlt_needs_scaling(const block_in& a);
bool cholesky_needs_scaling(const block_in& lower);

// Factors an equilibrated copy of a finite A. For Cholesky, A must be zero above its diagonal; for LDL^T,
// whole.
class equilibrated_factors {
 public:
  equilibrated_factors(square_kind kind, const block_in& a);
  equilibrated_factors(const equilibrated_factors&) = delete;
  equilibrated_factors& operator=(const equilibrated_factors&) = delete;

  [[nodiscard]] const square_factors& view() const { return view_; }

  // Writes the Cholesky factor of A itself to the lower triangle of `lower`.
  void write_cholesky_factor(const block_out& lower) const;

 private:
  scratch_block values_;
  std::vector<int64_t> pivots_;
  equilibration scaling_;
  square_factors view_;
};

}  // namespace qdblas::detail
