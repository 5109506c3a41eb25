// The step of divide and conquer that joins two solved halves, for eigenvalues and for singular values.
#pragma once

#include "kernels/spectral/table.hpp"
#include "solvers/blocks/products.hpp"

namespace qdblas::detail {

// The halves' vectors are columns. Those before the split are 0 below the top rows, and the others within
// them.
struct merged_vectors {
  block_out columns = {0, 0, {}};
  int64_t top_rows = 0;
};

// The matrix diag(d) + rho z z^T, for rho >= 0. Or, for singular values, diag(d) with z^T for its row split -
// 1, where d >= 0 is 0. That column may then be nonzero in all rows.
struct merge_problem {
  block_out d, z;
  int64_t split;
  bool is_singular;
  scalar rho;
  merged_vectors right, left = {};
};

// Holds the scratch for all merges of up to n values.
class merger {
 public:
  merger(int64_t n, int64_t vector_rows, bool has_left, int limbs);

  // Replaces d by the values, in no order, and multiplies the vectors by those of the problem.
  void merge(const merge_problem& problem);

 private:
  enum reach : char { top = 1, bottom = 2, both = 3 };

  void deflate(const merge_problem& problem, double tolerance);
  bool deflate_pair(const merge_problem& problem, int64_t lower, int64_t upper, double tolerance);
  secular_equation solve_kept(const merge_problem& problem, double factor);
  void set_deflated_aside(const block_out& columns) const;
  void update_vectors(const merge_problem& problem, const secular_equation& equation);

  const spectral_kernels& kernels_;
  std::vector<int64_t> order_, kept_, place_;
  std::vector<char> reach_;  // 0 once deflated
  scratch_block equation_, gathered_right_, gathered_left_, right_, left_;
};

// The indices of a real column, by ascending value.
void sort_indices(const block_in& values, std::vector<int64_t>& order);

}  // namespace qdblas::detail
