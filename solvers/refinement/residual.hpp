// The residual of a solution, and its backward error (Oettli and Prager 1964).
#pragma once

#include <algorithm>

#include "solvers/refinement/range.hpp"
#include "solvers/refinement/refinement.hpp"

namespace qdblas::detail {

inline std::vector<double> magnitudes_of(const block_in& column) { return magnitudes_times(column, {1}); }

class residual {
 public:
  residual(const square_system& a, const block_in& b, int limb_count)
      : a_(a), b_(b), values_(b, limb_count), scales_(b.cols) {}

  double measure(const block_in& x) {
    copy_block(b_, values_);
    a_.subtract_from(x, values_);
    if (std::isinf(largest_magnitude(values_)) || std::isinf(largest_magnitude(x))) return INFINITY;
    const double least_scale = least_with_all_limbs(x.limb_count());
    double worst = 0;
    for (int64_t j = 0; j != x.cols; ++j) {
      scales_[j] = a_.magnitudes(magnitudes_of(x.col(j)));
      for (int64_t i = 0; i != x.rows; ++i) {
        scales_[j][i] += b_.magnitude(i, j);
        worst = std::max(worst, values_.magnitude(i, j) / std::max(scales_[j][i], least_scale));
      }
    }
    return worst;
  }

  [[nodiscard]] block_in values() const { return values_; }

  // The residual, and what rounding A and B to this precision may add to it.
  [[nodiscard]] double uncertainty(int64_t i, int64_t j) const {
    return values_.magnitude(i, j) + 2 * unit_roundoff(values_.limb_count()) * scales_[j][i];
  }

  [[nodiscard]] bool meets(double tolerance, int64_t i, int64_t j) const {
    return values_.magnitude(i, j) <= tolerance * scales_[j][i];
  }

 private:
  const square_system& a_;
  block_in b_;
  scratch_block values_;
  std::vector<std::vector<double>> scales_;  // |A||X| + |B|
};

}  // namespace qdblas::detail
