// Equilibration of a sparse matrix, in time that depends on its entries and not on its area.
#pragma once

#include "dispatch/sparse/ccs.hpp"
#include "solvers/refinement/equilibration.hpp"

namespace qdblas::detail {

// The magnitudes of a square matrix's nonzero entries, in compressed columns.
struct sparse_magnitudes {
  std::vector<int> starts{0}, rows;
  std::vector<double> values;

  [[nodiscard]] int size() const { return static_cast<int>(starts.size()) - 1; }
};

// `values` has one for each entry of the pattern. If that is a triangle, `mirrors` adds the other.
sparse_magnitudes magnitudes_of(const ccs_matrix& pattern, const block_in& values, bool mirrors = false);

struct matched_equilibration {
  equilibration scaling;
  std::vector<int> owners;  // each row's column, in a matching of the largest product
  bool is_scaled_to_one;    // that matching; false if the range did not allow it
};

// Keeps the promises of the dense equilibrate().
matched_equilibration equilibrate(const sparse_magnitudes& a);

// For a symmetric matrix whose zeros may make it singular. The matching covers as much as it can, and each
// other line is scaled by its largest entry (Duff and Pralet 2005).
equilibration equilibrate_symmetric(const sparse_magnitudes& a);

// The scaling to factor with, from that of the matching. A row whose entries add up to much is scaled down:
// it would gather their sum as elimination goes on, and then refuse every pivot.
equilibration scaling_for_pivots(const sparse_magnitudes& a, equilibration matched, bool is_symmetric);

// The owners for LU. They are empty if the diagonal is large enough, since moving rows spoils a symmetric
// pattern.
std::vector<int> owners_for_lu(const sparse_magnitudes& a, const matched_equilibration& matched);

// Brings the diagonal near 1, with each entry of it taken as at least `least`. A zero takes its scale from
// its neighbours.
equilibration equilibrate_diagonal(const ccs_matrix& pattern, const block_in& values, double least = 0);

void scale_entries(const ccs_matrix& pattern, const equilibration& scaling, const block_out& values);

}  // namespace qdblas::detail
