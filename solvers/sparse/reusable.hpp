// An analysis, and factors of values on its pattern, for the classes of C++ and the handles of C.
#pragma once

#include <qdblas/sparse_factorisations.hpp>

#include "solvers/sparse/entries.hpp"
#include "solvers/sparse/multifrontal/factors.hpp"

namespace qdblas::detail {

// These throw std::invalid_argument unless they suit a matrix of order n.
std::vector<int> checked_permutation(std::span<const int64_t> permutation, int64_t n);
pivot_signs checked_signs(const sparse_factor_options& options, int64_t n);

class sparse_analysis {
 public:
  sparse_analysis(square_kind method, int limb_count, bool complex, const sparse_parts& a,
                  std::vector<int> order, pivot_signs rules);

  // The values of A on the analysed pattern. Throws std::invalid_argument if they do not fit it.
  [[nodiscard]] scratch_block values_of(const sparse_parts& a) const;

  [[nodiscard]] std::vector<int64_t> permutation() const;
  [[nodiscard]] double memory() const;

  square_kind kind;
  int limbs;
  bool is_complex;
  pivot_signs signs;
  sparse_entries analysed;
  std::shared_ptr<const assembly_tree> tree;
};

class scaled_sparse_factors {
 public:
  // Scales the values.
  scaled_sparse_factors(const sparse_analysis& analysis, const block_out& values);

  // B = inv(op(A)) B.
  void solve(op trans, const block_out& b) const;

  [[nodiscard]] const sparse_factors& scaled() const { return factors_; }

 private:
  equilibration scaling_;  // empty if none is needed
  sparse_factors factors_;
};

// Frees the old factors first, unless A is refused.
void refactor(const sparse_analysis& analysis, const sparse_parts& a,
              std::shared_ptr<const scaled_sparse_factors>& factors);

}  // namespace qdblas::detail
