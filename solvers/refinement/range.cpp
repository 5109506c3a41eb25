#include "solvers/refinement/range.hpp"

#include <algorithm>
#include <climits>

#include "dispatch/dense/repair.hpp"

namespace qdblas::detail {
namespace {

// Copies the highest band of the scaled column that lies below `ceiling`, and lowers the ceiling past it, or
// to exponent_of_zero if nothing is left. Returns the exponent at the top of the band.
int take_band(const block_in& column, const std::vector<int>& scaling, int& ceiling, const block_out& band) {
  constexpr int width = 600;
  const auto exponent = [&](int64_t i) {
    const double size = column.magnitude(i, 0);
    return size == 0 ? exponent_of_zero : exponent_of_magnitude(size) + (scaling.empty() ? 0 : scaling[i]);
  };
  int top = exponent_of_zero;
  for (int64_t i = 0; i != column.rows; ++i) {
    if (exponent(i) < ceiling) top = std::max(top, exponent(i));
  }
  const int above = std::exchange(ceiling, exponent_of_zero);
  if (top == exponent_of_zero) return 0;
  copy_block(column, band);
  for (int64_t i = 0; i != column.rows; ++i) {
    const int own = exponent(i);
    if (own == exponent_of_zero || (own < above && own >= top - width)) continue;
    set_zero(band.at(i, 0));
    if (own < above) ceiling = top - width;
  }
  scale_by_powers(band, scaling, {-top});
  return top;
}

}  // namespace

bool is_moderate(const block_in& a) {
  if (a.empty()) return true;
  if (!a.real.is_column_major() && a.cols != 1) return is_moderate(a.transposed());
  const auto lies_within = context_for(2).all_kernels.lies_within;
  return lies_within(a.rows, a.cols, a.real, least_moderate, most_moderate) &&
         (!a.is_complex() || lies_within(a.rows, a.cols, a.imag, least_moderate, most_moderate));
}

std::vector<int> negated(std::vector<int> exponents) {
  for (int& exponent : exponents) exponent = -exponent;
  return exponents;
}

void scale_result(const block_out& x, const std::vector<int>& row, const std::vector<int>& col) {
  scale_by_powers(x, row, col);
  if (std::isfinite(largest_magnitude(x))) return;
  for (const matrix_out& part : {x.real, x.imag}) {
    for (int64_t p = 0; p != x.rows * x.cols && part.limb_count != 0; ++p) {
      const vector_out entry = part.from(p % x.rows, p / x.rows).col(0);
      if (!std::isfinite(*entry.data)) write_number(*entry.data, entry);
    }
  }
}

std::vector<int> headroom_exponents(const block_in& b) {
  constexpr double tiny = 0x1p-600, huge = 0x1p900;
  std::vector<int> exponents;
  for (int64_t j = 0; j != b.cols; ++j) {
    double largest = 0;
    bool has_tiny = false;
    for (int64_t i = 0; i != b.rows; ++i) {
      const double size = b.magnitude(i, j);
      largest = std::max(largest, size);
      has_tiny = has_tiny || (size != 0 && size < tiny);
    }
    if (has_tiny ? largest >= tiny : largest <= huge) continue;
    exponents.resize(b.cols);
    exponents[j] = has_tiny ? 300 : -100;
  }
  return exponents;
}

void solve_scaled_sides(const block_in& b, const std::vector<int>& of_equations,
                        const std::vector<int>& of_unknowns, const block_out& x,
                        const std::function<void(const block_out&)>& f) {
  const scratch_block work(std::max(b.rows, x.rows), b.cols, x.limb_count(), x.is_complex());
  const scratch_block sum(x.rows, x.cols, x.limb_count(), x.is_complex());
  const block_out solution = work.row_range(0, x.rows);
  std::vector<int> ceilings(b.cols, INT_MAX), tops(b.cols);
  const auto is_open = [](int ceiling) { return ceiling != exponent_of_zero; };
  for (bool is_first = true; std::any_of(ceilings.begin(), ceilings.end(), is_open); is_first = false) {
    set_zero(work);
    for (int64_t j = 0; j != b.cols; ++j)
      tops[j] = take_band(b.col(j), of_equations, ceilings[j], work.part(0, j, b.rows, 1));
    f(work);
    scale_result(solution, of_unknowns, tops);
    is_first ? copy_block(solution, sum) : add_block(solution, sum);
  }
  copy_block(sum, x);
}

}  // namespace qdblas::detail
