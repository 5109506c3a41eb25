// Equilibration of a sparse matrix, in time that depends on its entries and not on its area.
#pragma once

#include "solvers/refinement/equilibration.hpp"

namespace qdblas::detail {

// The magnitudes of a square matrix's nonzero entries, in compressed columns.
struct sparse_magnitudes {
  std::vector<int> starts{0}, rows;
  std::vector<double> values;

  [[nodiscard]] int size() const { return static_cast<int>(starts.size()) - 1; }
};

// Keeps the promises of the dense equilibrate().
equilibration equilibrate(const sparse_magnitudes& a);

// Also gives each row's column in the matching that was scaled to 1, or none if the range did not allow that.
equilibration equilibrate(const sparse_magnitudes& a, std::vector<int>& owner);

}  // namespace qdblas::detail
