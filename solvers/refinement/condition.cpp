// Norms in double, and the 1-norm estimator.
#include <algorithm>

#include "solvers/refinement/refinement.hpp"

namespace qdblas::detail {
namespace {

double sum_of_magnitudes(const block_in& column) {
  double sum = 0;
  for (int64_t i = 0; i != column.rows; ++i) sum += column.magnitude(i, 0);
  return std::isnan(sum) ? INFINITY : sum;
}

// x(i) = x(i) / |x(i)|, in double, and 1 for 0.
void keep_signs(const block_out& x) {
  const scratch_block leading(x, 1);
  set_zero(x);
  for (int64_t i = 0; i != x.rows; ++i) {
    const double size = leading.magnitude(i, 0);
    *x.real.from(i, 0).data = size == 0 ? 1 : *leading.real.from(i, 0).data / size;
    if (x.is_complex() && size != 0) *x.imag.from(i, 0).data = *leading.imag.from(i, 0).data / size;
  }
}

}  // namespace

double one_norm(const block_in& a) {
  double norm = 0;
  for (int64_t j = 0; j != a.cols; ++j) norm = std::max(norm, sum_of_magnitudes(a.col(j)));
  return norm;
}

std::vector<double> magnitudes_times(const block_in& a, const std::vector<double>& v) {
  std::vector<double> sums(a.rows);
  for (int64_t j = 0; j != a.cols; ++j) {
    const block_in column = a.col(j);
    const double weight = v[j];
    for (int64_t i = 0; i != a.rows; ++i) sums[i] += column.magnitude(i, 0) * weight;
  }
  return sums;
}

double estimate_norm(int64_t n, int limb_count, bool is_complex, const linear_map& map) {
  if (n == 0) return 0;
  const scratch_block x(n, 1, limb_count, is_complex);
  const auto stretch_of = [&](const auto& entry) {
    set_zero(x);
    for (int64_t i = 0; i != n; ++i) *x.real.from(i, 0).data = entry(i);
    const double before = sum_of_magnitudes(x);
    map(x, false);
    return sum_of_magnitudes(x) / before;
  };

  // Climbs from the centre of the unit ball to the vertex at which the gradient is largest.
  double estimate = stretch_of([](int64_t) { return 1.0; });
  for (int64_t step = 0, last = -1; step != 4 && std::isfinite(estimate); ++step) {
    keep_signs(x);
    map(x, true);
    int64_t vertex = 0;
    for (int64_t i = 1; i != n; ++i) {
      if (x.magnitude(i, 0) > x.magnitude(vertex, 0)) vertex = i;
    }
    if (vertex == std::exchange(last, vertex)) break;
    const double found = stretch_of([&](int64_t i) { return i == vertex ? 1.0 : 0.0; });
    if (found <= estimate && step != 0) break;
    estimate = std::max(estimate, found);
  }
  // An alternating vector catches the matrices that mislead the climb.
  return std::max(estimate, stretch_of([&](int64_t i) {
                    return static_cast<double>(i % 2 == 0 ? n + i : -n - i) / static_cast<double>(n);
                  }));
}

}  // namespace qdblas::detail
