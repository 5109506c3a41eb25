// The peers of the sparse factorisations. Each is defined if it is installed, and times the numerical part
// alone.
#pragma once

#include <optional>

#include "bench/harness/suite.hpp"

namespace qdblas::bench {

// Compressed columns, with interleaved values.
struct lower_triangle {
  std::vector<int> starts{0}, rows;
  std::vector<double> values;
  int limb_count;

  [[nodiscard]] int order() const { return static_cast<int>(starts.size()) - 1; }
};

// It orders the matrix as qdblas does.
contender eigen_ldlt_on_libqd(const lower_triangle& a);
std::optional<contender> cholmod_cholesky(const lower_triangle& a,
                                          const std::vector<std::int64_t>& permutation);

}  // namespace qdblas::bench
