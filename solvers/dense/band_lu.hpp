// LU with partial pivoting for band matrices, stored as LAPACK stores it: an exchange leaves the earlier
// columns of L alone, and widens U by `below` diagonals.
#pragma once

#include <optional>

#include <qdblas/blas.hpp>

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// Only the entries with -(below + above) <= i - j <= below exist. Those beyond `above` need not be set.
template <class Double>
struct band_matrix {
  basic_block<Double> values;
  int64_t below, above;
};

// A zero pivot does not stop it.
void factor_band_lu(const band_matrix<double>& a, int64_t* pivots);
// B = inv(op(A)) B.
void solve_band_lu(const band_matrix<const double>& factors, const int64_t* pivots, op trans,
                   const block_out& b);

// A square band matrix with memory of its own, which can solve at any scale.
class scaled_band {
 public:
  // A copy of the matrix with these diagonals, lowest first, if it is finite and would lose digits as it
  // stands.
  static std::optional<scaled_band> if_needed(std::span<const block_in> diagonals, int64_t below);

  // Equilibrates and factors the matrix, and solves for B. Throws singular_matrix, and leaves B as it is.
  void solve(const block_out& b) const;

 private:
  scaled_band(std::span<const block_in> diagonals, int64_t below);

  scratch_block storage_;
  band_matrix<double> a_;
};

// Diagonal i - j = offset of a square band, as a column.
template <class Double>
basic_block<Double> diagonal_at(const basic_block<Double>& a, int64_t offset) {
  const int64_t count = std::max<int64_t>(a.rows - std::abs(offset), 0);
  return a.part(std::max<int64_t>(offset, 0), std::max<int64_t>(-offset, 0), count, count).diagonal();
}

}  // namespace qdblas::detail
