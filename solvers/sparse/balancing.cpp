// The scalings that bring a matching to 1 and no entry above it are many, and most leave the matrix far from
// normal. Elimination does not mind, but a Krylov method does, so this picks an even one.
#include <qdblas/detail/krylov/matrix_scaling.hpp>
#include <qdblas/solve_report.hpp>

#include "platform/float_state.hpp"
#include "solvers/sparse/equilibration.hpp"

namespace qdblas::detail {
namespace {

// log2 within 0.09, in the same bits on every platform.
double height_of(double size) { return std::ilogb(size) + (std::scalbn(size, -std::ilogb(size)) - 1); }

// That of A(i,j), or nothing for a zero.
std::optional<double> height_at(const sparse_magnitudes& a, int i, int j) {
  const auto end = a.rows.begin() + a.starts[j + 1],
             found = std::lower_bound(a.rows.begin() + a.starts[j], end, i);
  if (found == end || *found != i) return std::nullopt;
  return height_of(a.values[found - a.rows.begin()]);
}

// The exponents of the columns that make mirrored entries equal along a spanning forest, once the rows bring
// the diagonal to 1. Each root keeps the exponent that it is given.
std::vector<double> mirroring_exponents(const sparse_magnitudes& a, const std::vector<double>& diagonal,
                                        const std::vector<int>& given) {
  std::vector<double> col(given.begin(), given.end());
  std::vector<bool> is_placed(a.size());
  std::vector<int> tree;
  for (int root = 0; root != a.size(); ++root) {
    if (is_placed[root]) continue;
    is_placed[root] = true;
    tree = {root};
    for (std::size_t next = 0; next != tree.size(); ++next) {
      const int j = tree[next];
      for (int p = a.starts[j]; p != a.starts[j + 1]; ++p) {
        const int i = a.rows[p];
        const std::optional<double> mirror = is_placed[i] ? std::nullopt : height_at(a, j, i);
        if (!mirror) continue;
        col[i] = col[j] + ((height_of(a.values[p]) - diagonal[i]) - (*mirror - diagonal[j])) / 2;
        is_placed[i] = true;
        tree.push_back(i);
      }
    }
  }
  return col;
}

// Undoes the units of a definite matrix, which a matching with near ties and Osborne's slow diffusion along a
// chain would miss. It refuses if an entry would be far above the diagonal, or if the unknowns would spread
// out, as they do along a flow.
bool symmetrise(const sparse_magnitudes& a, equilibration& scaling) {
  std::vector<double> diagonal;
  for (int j = 0; j != a.size(); ++j) {
    const std::optional<double> height = height_at(a, j, j);
    if (!height) return false;
    diagonal.push_back(*height);
  }
  const std::vector<double> col = mirroring_exponents(a, diagonal, scaling.col);
  equilibration even;
  for (int j = 0; j != a.size(); ++j) {
    for (int p = a.starts[j]; p != a.starts[j + 1]; ++p) {
      if (std::ilogb(a.values[p]) + col[j] - col[a.rows[p]] - diagonal[a.rows[p]] > 1) return false;
    }
    even.col.push_back(static_cast<int>(std::lround(std::clamp(col[j], -1e4, 1e4))));
    even.row.push_back(-static_cast<int>(std::floor(diagonal[j])) - even.col[j]);
  }
  const auto width = [](const equilibration& s) {
    return exponent_range(s.row).width() + exponent_range(s.col).width();
  };
  if (width(even) > width(scaling) + 2 * system_scaling::even_width) return false;
  scaling = std::move(even);
  return true;
}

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
                                        std::vector<int>& col_exponents, std::vector<int>& owners) try {
  using namespace detail;
  const standard_float_state state;
  const sparse_magnitudes a{std::move(starts), std::move(rows), std::move(sizes)};
  auto [scaling, matching, is_scaled_to_one] = equilibrate(a);
  if (!symmetrise(a, scaling)) {
    if (is_scaled_to_one) balance(a, matching, scaling);
    owners = std::move(matching);
  }
  row_exponents = std::move(scaling.row);
  col_exponents = std::move(scaling.col);
  return true;
} catch (const singular_matrix&) {
  return false;
}
