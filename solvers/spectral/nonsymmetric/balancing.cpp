#include "solvers/spectral/nonsymmetric/balancing.hpp"

#include <algorithm>
#include <numeric>

#include "solvers/spectral/nonsymmetric/schur_form.hpp"

namespace qdblas::detail {

// An index leaves the core when its row or its column has no other entry there.
isolation isolate_eigenvalues(const block_in& a) {
  const int64_t n = a.rows;
  struct line {
    int64_t in_row = 0, in_column = 0;
    bool has_left = false;
  };
  std::vector<line> lines(n);
  const auto count = [&](int64_t i, int64_t j, int64_t change) {
    if (i == j || rough_size(a, i, j) == 0) return;
    lines[i].in_row += change;
    lines[j].in_column += change;
  };
  for (int64_t j = 0; j != n; ++j) {
    for (int64_t i = 0; i != n; ++i) count(i, j, 1);
  }
  isolation found{{}, 0, n};
  const auto take_out = [&](int64_t k, int64_t place) {
    found.order.resize(n);
    found.order[place] = k;
    lines[k].has_left = true;
    for (int64_t other = 0; other != n; ++other) {
      count(k, other, -1);
      count(other, k, -1);
    }
  };
  for (int64_t before = -1; before != found.end - found.first;) {
    before = found.end - found.first;
    for (int64_t k = n - 1; k >= 0; --k) {
      if (!lines[k].has_left && lines[k].in_row == 0) take_out(k, --found.end);
    }
    for (int64_t k = 0; k != n; ++k) {
      if (!lines[k].has_left && lines[k].in_column == 0) take_out(k, found.first++);
    }
  }
  for (int64_t k = 0, place = found.first; k != std::ssize(found.order); ++k) {
    if (!lines[k].has_left) found.order[place++] = k;
  }
  return found;
}

// The diagonal counts towards both sums, so that a nearly triangular matrix is left alone (James, Langou and
// Lowery 2014).
std::vector<int> balancing_exponents(const block_in& a) {
  constexpr int most_passes = 200;
  const int64_t n = a.rows;
  std::vector<double> sizes(n * n);
  for (int64_t j = 0; j != n; ++j) {
    for (int64_t i = 0; i != n; ++i) sizes[i + j * n] = rough_size(a, i, j);
  }
  const auto total = [&] { return std::accumulate(sizes.begin(), sizes.end(), 0.0); };
  const double before = total();
  std::vector<int> exponents(n);
  bool has_changed = true;
  for (int pass = 0; pass != most_passes && std::exchange(has_changed, false); ++pass) {
    for (int64_t k = 0; k != n; ++k) {
      double row = 0, column = 0;
      for (int64_t other = 0; other != n; ++other) {
        row += sizes[k + other * n];
        column += sizes[other + k * n];
      }
      if (row == 0 || column == 0) continue;
      const int step =
          std::clamp((exponent_of_magnitude(row) - exponent_of_magnitude(column)) / 2, -500, 500);
      const double factor = std::ldexp(1.0, step);
      if (column * factor + row / factor >= 0.9 * (column + row)) continue;
      for (int64_t other = 0; other != n; ++other) {
        if (other == k) continue;
        sizes[k + other * n] /= factor;
        sizes[other + k * n] *= factor;
      }
      exponents[k] += step;
      has_changed = true;
    }
  }
  return 2 * total() < before ? exponents : std::vector<int>();
}

}  // namespace qdblas::detail
