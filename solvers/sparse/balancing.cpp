// The scalings that bring a matching to 1 and no entry above it are many, and most leave the matrix far from
// normal. Elimination does not mind, but a Krylov method does, so this picks an even one.
#include <qdblas/detail/krylov/matrix_scaling.hpp>
#include <qdblas/solve_report.hpp>

#include "platform/float_state.hpp"
#include "solvers/sparse/equilibration.hpp"

namespace qdblas::detail {
namespace {

// Osborne's iteration in the maximum norm, on exponents: each column trades scale with its matched row until
// their other entries are as large. Half steps, all taken at once, raise no entry above the largest.
void balance(const sparse_magnitudes& a, const std::vector<int>& owner, equilibration& scaling) {
  constexpr int most_sweeps = 100;
  constexpr double none = -HUGE_VAL, settled = 1.0 / 32;
  std::vector<int> exponents(a.values.size());
  std::transform(a.values.begin(), a.values.end(), exponents.begin(), [](double x) { return std::ilogb(x); });
  std::vector<double> shift(a.size()), in_row, in_column;
  double longest_step = 1;
  for (int sweep = 0; sweep != most_sweeps && longest_step > settled; ++sweep) {
    in_row.assign(a.size(), none);
    in_column.assign(a.size(), none);
    for (int j = 0; j != a.size(); ++j) {
      for (int p = a.starts[j]; p != a.starts[j + 1]; ++p) {
        const int i = a.rows[p], k = owner[i];
        if (k == j) continue;
        const double height = exponents[p] + scaling.row[i] + scaling.col[j] + shift[j] - shift[k];
        in_row[k] = std::max(in_row[k], height);
        in_column[j] = std::max(in_column[j], height);
      }
    }
    longest_step = 0;
    for (int j = 0; j != a.size(); ++j) {
      if (in_row[j] == none || in_column[j] == none) continue;
      const double step = (in_row[j] - in_column[j]) / 4;
      shift[j] += step;
      longest_step = std::max(longest_step, std::abs(step));
    }
  }
  for (int i = 0; i != a.size(); ++i) {
    scaling.col[i] += static_cast<int>(std::lround(shift[i]));
    scaling.row[i] -= static_cast<int>(std::lround(shift[owner[i]]));
  }
}

}  // namespace
}  // namespace qdblas::detail

bool qdblas::untyped::match_and_balance(std::vector<int> starts, std::vector<int> rows,
                                        std::vector<double> sizes, std::vector<int>& row_exponents,
                                        std::vector<int>& col_exponents) try {
  using namespace detail;
  const standard_float_state state;
  const sparse_magnitudes a{std::move(starts), std::move(rows), std::move(sizes)};
  auto [scaling, owners, is_scaled_to_one] = equilibrate(a);
  if (is_scaled_to_one) balance(a, owners, scaling);
  row_exponents = std::move(scaling.row);
  col_exponents = std::move(scaling.col);
  return true;
} catch (const singular_matrix&) {
  return false;
}
