// The Schur form and the eigenvectors of any finite square matrix of 2 or 4 limbs. They throw not_converged.
#pragma once

#include <optional>
#include <vector>

#include "solvers/blocks/scalar.hpp"

namespace qdblas::detail {

// A = Z T Z^H.
class schur_decomposition {
 public:
  schur_decomposition(const block_in& a, bool wants_vectors);
  schur_decomposition(const block_in& t, const block_in& z);  // takes up an earlier one

  [[nodiscard]] std::vector<scalar> values() const;

  // As move_to_top.
  int64_t reorder(const std::vector<bool>& is_chosen);

  // The last step. Z has no rows unless it was wanted. Returns the eigenvalues, as eigenvalues_of does.
  [[nodiscard]] std::vector<scalar> write(const block_out& t, const block_out& z);

 private:
  scratch_block t_, z_;  // t_ is 2^exponent_ T
  int exponent_;
};

// Values and vectors lie as eigenvalues_of and to_right_eigenvectors give them. Each vector has length 1, and
// its largest entry is real and positive. No bit depends on which vectors are wanted.
struct eigensystem {
  std::vector<scalar> values;
  std::optional<scratch_block> left, right;
};
eigensystem find_eigensystem(const block_in& a, bool wants_left, bool wants_right);

// Vector j, which is complex if the eigenvalue is.
inline block_out eigenvector(const block_out& vectors, const std::vector<scalar>& values, int64_t j) {
  if (vectors.is_complex() || values[j].is_real()) return vectors.col(j);
  const bool is_second = values[j].imag_limbs()[0] < 0;
  const int64_t first = is_second ? j - 1 : j;
  return {vectors.rows, 1, vectors.col(first).real, vectors.col(first + 1).real, false, is_second};
}

}  // namespace qdblas::detail
