// Reads a tall matrix as diag(weights) B diag(units), where each row and column of B has a largest
// entry near 1. Least squares may change the units, but not the weights.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

struct row_weights {
  // For a finite A. Where it has zeros there are several readings, of which `first_guess` at the scaling
  // picks one. Without a guess, the largest entry of each row is taken for its weight.
  explicit row_weights(const block_in& a, const std::vector<int>& first_guess = {});

  // Exponents for the columns. They undo the units and bring the heaviest row near 1, but also lift a column
  // that only very light rows use clear of underflow.
  std::vector<int> scaling;
  // Rows so light that this scaling, and any reflection, takes limbs from an entry that counts in them.
  std::vector<int64_t> underflowing_rows;
  // Whether an error that is small for each column is also small for each row.
  bool are_even = true;
  bool has_moderate_columns = true;
};

}  // namespace qdblas::detail
