// A pivoted QR factorisation that is cut off at some rank, for a finite matrix of any shape and scale.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// Rounding errors can leave this much of a dependent column, relative to the longest.
inline double rank_tolerance(const block_in& a) {
  return 16 * static_cast<double>(a.rows < a.cols ? a.cols : a.rows) * unit_roundoff(a.limb_count());
}

class truncated_qr {
 public:
  // It stops after `most_steps`, or when no column has more than `tolerance` times the first one's length
  // left. The first `leading` entries of `columns`, a permutation, keep their places.
  truncated_qr(const block_in& a, std::vector<int64_t> columns, int64_t leading, int64_t most_steps,
               double tolerance);

  // Lowers the rank until the leading triangle of R has a condition number below 1 / rcond, in the 2-norm.
  void limit_condition(double rcond);

  [[nodiscard]] int64_t rows() const { return factors_.rows; }
  [[nodiscard]] int64_t cols() const { return factors_.cols; }
  [[nodiscard]] int64_t rank() const { return rank_; }
  [[nodiscard]] const std::vector<int64_t>& columns() const { return columns_; }

  // The first rank() columns of Q, and rows of R.
  void write_q(const block_out& q) const;
  void write_r(const block_out& r) const;

  // The least-squares solution of least norm, for A cut off at its rank. X may overlap B. Unless it is empty,
  // `t` gets the upper triangle T of the complete orthogonal factorisation A P = Q T Z.
  void solve(const block_in& b, const block_out& x, const block_out& t = {}) const;

 private:
  scratch_block factors_, tau_;  // of 2^exponent_ A, with its rows in the order rows_
  std::vector<int64_t> rows_, columns_;
  int exponent_ = 0;
  int64_t rank_ = 0;
};

}  // namespace qdblas::detail
