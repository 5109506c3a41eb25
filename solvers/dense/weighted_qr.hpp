// QR for solving with a tall matrix of any scale, whose rows may have any weights and any order. The
// rows are sorted by size and, unless they are even, the factorisation pivots. Its backward error is then
// small in each row as well as in each column (Powell and Reid 1969; Cox and Higham 1998).
#pragma once

#include "solvers/dense/row_weights.hpp"

namespace qdblas::detail {

class weighted_qr {
 public:
  // Whether factor_qr and solve_qr, on A as it stands, would be less accurate than this class.
  static bool is_needed_for(const block_in& a);

  // For a finite A. Throws singular_matrix, which calls a column a `line`, if it is rank deficient.
  explicit weighted_qr(const block_in& a, const char* line = "column");

  // The least-squares solution of A X = B, or the least solution of A^H X = B. X may overlap B.
  void solve(bool adjoint, const block_in& b, const block_out& x) const;

  // Coordinates for the columns of C: first in the range of A, and then in its complement.
  void to_orthogonal_basis(const block_out& c) const;

  // Estimates for perturbations that are small in each column, and in each row. The second is infinite
  // for even rows, of which it would say nothing new.
  [[nodiscard]] double condition_by_columns() const { return by_columns_; }
  [[nodiscard]] double condition_by_rows() const { return by_rows_; }

  // What errors of u in each row do to a solution, at worst, relative to its largest entry. Column j of
  // `misfit` is 2^sides[j] times the part of the residual in the complement.
  [[nodiscard]] double least_squares_error(const block_in& x, const block_in& misfit,
                                           const std::vector<int>& sides) const;
  [[nodiscard]] double least_norm_error(const block_in& x) const;

 private:
  bool factor(const block_in& a);  // returns whether A has full rank
  [[nodiscard]] bool depends_on_underflowing_rows() const;
  [[nodiscard]] std::vector<double> reflected_sizes(const std::vector<double>& sizes) const;
  [[nodiscard]] double inverse_norm(const std::vector<int>& left, const std::vector<double>& right) const;

  row_weights weights_;
  scratch_block factors_, tau_;
  std::vector<int64_t> rows_, columns_;  // where those of the factors were in A
  std::vector<double> row_sizes_;        // of the scaled A
  std::vector<double> noise_;            // the size of the errors in each row of Q^H A, over u
  double by_columns_ = INFINITY, by_rows_ = INFINITY;
};

}  // namespace qdblas::detail
