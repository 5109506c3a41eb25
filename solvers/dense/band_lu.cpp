#include "solvers/dense/band_lu.hpp"

#include <algorithm>

#include "solvers/dense/factorisations.hpp"
#include "solvers/refinement/equilibration.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas::detail {
namespace {

// The entries of column j that lie within these diagonals, and the first of their rows.
std::pair<block_out, int64_t> column_within(const block_out& a, int64_t j, int64_t lowest, int64_t highest) {
  const int64_t first = std::clamp<int64_t>(j - highest, 0, a.rows),
                end = std::clamp<int64_t>(j + lowest + 1, first, a.rows);
  return {a.part(first, j, end - first, 1), first};
}

// Scales A, and returns how.
equilibration equilibrate_band(const band_matrix<double>& a) {
  const int64_t n = a.values.rows;
  equilibration scaling = scale_by_largest(n, [&](const auto& visit) {
    for (int64_t j = 0; j != n; ++j) {
      const auto [column, first] = column_within(a.values, j, a.below, a.above);
      for (int64_t i = 0; i != column.rows; ++i) visit(first + i, j, column.magnitude(i, 0));
    }
  });
  for (int64_t j = 0; j != n; ++j) {
    const auto [column, first] = column_within(a.values, j, a.below, a.above);
    const std::vector<int> of_rows(scaling.row.begin() + first, scaling.row.begin() + first + column.rows);
    scale_by_powers(column, of_rows, {scaling.col[j]});
  }
  return scaling;
}

}  // namespace

void factor_band_lu(const band_matrix<double>& band, int64_t* pivots) {
  const block_out& a = band.values;
  for (int64_t j = band.above + 1; j < a.cols; ++j)
    set_zero(column_within(a, j, -band.above - 1, band.below + band.above).first);
  int64_t reach = 0;  // no row so far has an entry from this column on
  for (int64_t j = 0; j != smaller(a.rows, a.cols); ++j) {
    const int64_t count = smaller(band.below, a.rows - 1 - j);
    const int64_t p = pivots[j] = j + largest_row(a.part(j, j, count + 1, 1));
    if (a.magnitude(p, j) == 0) continue;
    reach = std::max(reach, smaller(a.cols, p + band.above + 1));
    if (p != j) swap_blocks(a.part(j, j, 1, reach - j), a.part(p, j, 1, reach - j));
    const block_out multipliers = a.part(j + 1, j, count, 1);
    divide(multipliers, a.at(j, j));
    subtract_product(multipliers, a.part(j, j + 1, 1, reach - j - 1),
                     a.part(j + 1, j + 1, count, reach - j - 1));
  }
}

void solve_band_lu(const band_matrix<const double>& factors, const int64_t* pivots, op trans,
                   const block_out& b) {
  if (b.empty()) return;
  const int64_t n = b.rows;
  const block_in a = trans == op::adjoint ? factors.values.conjugated() : factors.values;
  const band_in upper = stored_band(a, 0, factors.below + factors.above);
  const auto solve_upper = [&](const band_in& t) {
    for (int64_t k = 0; k != b.cols; ++k) solve_band(t, b.col(k));
  };
  const auto exchange = [&](int64_t j) {
    if (pivots[j] != j) swap_blocks(b.row(j), b.row(pivots[j]));
  };
  if (trans != op::none) solve_upper(transposed(upper));
  for (int64_t step = 0; step != n && factors.below != 0; ++step) {
    const int64_t j = trans == op::none ? step : n - 1 - step, count = smaller(factors.below, n - 1 - j);
    const block_in multipliers = a.part(j + 1, j, count, 1);
    const block_out later = b.row_range(j + 1, j + 1 + count);
    if (trans == op::none) {
      exchange(j);
      subtract_product(multipliers, b.row(j), later);
    } else {
      subtract_product(multipliers.transposed(), later, b.row(j));
      exchange(j);
    }
  }
  if (trans == op::none) solve_upper(upper);
}

scaled_band::scaled_band(std::span<const block_in> diagonals, int64_t below)
    : storage_(std::ssize(diagonals) + below, diagonals[below].rows, diagonals[0].limb_count(),
               diagonals[0].is_complex()),
      a_{in_band_storage<double>(storage_, storage_.cols, std::ssize(diagonals) - 1), below,
         std::ssize(diagonals) - 1 - below} {
  for (int64_t d = 0; d != std::ssize(diagonals); ++d)
    copy_block(diagonals[d], diagonal_at(a_.values, below - d));
}

void scaled_band::solve(const block_out& b) const {
  const equilibration scaling = equilibrate_band(a_);
  std::vector<int64_t> pivots(b.rows);
  factor_band_lu(a_, pivots.data());
  require_nonzero_pivots(a_.values);
  solve_scaled_sides(b, scaling.row, scaling.col, b, [&](const block_out& x) {
    solve_band_lu({a_.values, a_.below, a_.above}, pivots.data(), op::none, x);
  });
}

// Partial pivoting compares rows, so it can choose badly by as much as their sizes differ.
std::optional<scaled_band> scaled_band::if_needed(std::span<const block_in> diagonals, int64_t below) {
  std::vector<double> in_row(diagonals[below].rows);
  bool are_moderate = true;
  for (int64_t d = 0; d != std::ssize(diagonals); ++d) {
    double* const sums = in_row.data() + std::max<int64_t>(below - d, 0);
    for (int64_t i = 0; i != diagonals[d].rows; ++i) {
      const double size = diagonals[d].magnitude(i, 0);
      if (!std::isfinite(size)) return std::nullopt;
      are_moderate = are_moderate && is_moderate(size);
      sums[i] = std::max(sums[i], size);
    }
  }
  const auto [least, most] = std::minmax_element(in_row.begin(), in_row.end());
  if (are_moderate && (*least == 0 || *most <= 0x1p20 * *least)) return std::nullopt;
  return scaled_band(diagonals, below);
}

}  // namespace qdblas::detail
