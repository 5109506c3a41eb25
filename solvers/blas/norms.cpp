#include "solvers/blas/norms.hpp"

#include "dispatch/dense/dense.hpp"
#include "solvers/blocks/products.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas::detail {
namespace {

// Leaves the moduli of a complex column in its real part.
void take_moduli(const block_out& z) {
  if (!is_moderate(z)) {
    for (int64_t i = 0; i != z.rows; ++i) {
      const scalar entry(z, i);
      (std::isnan(entry.leading()) || std::isnan(entry.imag_limbs()[0]) ? NAN : abs(entry)).store(z, i);
    }
    return;
  }
  const context& call = context_for(z.limb_count());
  const vector_out x = z.real.col(0), y = z.imag.col(0);
  for (const vector_out& part : {x, y}) map_entries(call, entry_function::multiply, z.rows, part, part, part);
  add(call, z.rows, x, y, false, x);
  map_entries(call, entry_function::sqrt, z.rows, x, x, x);
}

scalar largest_of(const block_in& x) {
  return abs(scalar(x.real_part(), iamax(context_for(x.limb_count()), x.rows, x.real.col(0))));
}

}  // namespace

// Each panel of columns is written out as one vector, and gives one figure or one for each column.
scalar norm_of(norm_kind kind, const band_in& a) {
  if (kind == norm_kind::infinity) return norm_of(norm_kind::one, transposed(a));
  const int64_t m = a.height(), n = a.width();
  const int limbs = a.real.limb_count;
  if (m == 0 || n == 0) return 0;
  const scratch_column numbers(m * smaller(n, band_tile), limbs, a.is_complex());
  const scratch_column figures(kind == norm_kind::one ? n : divide_up(n, band_tile), limbs, false);
  for (int64_t left = 0; left < n; left += band_tile) {
    block_out panel{m, smaller(band_tile, n - left), numbers.real, numbers.imag};
    panel.real.col_step = m;
    panel.imag.col_step = a.is_complex() ? m : 0;
    unpack(a, panel, 0, left);
    const block_out all = numbers.row_range(0, m * panel.cols);
    if (kind != norm_kind::frobenius && a.is_complex()) take_moduli(all);
    if (kind != norm_kind::one) {
      (kind == norm_kind::largest ? largest_of(all) : two_norm(all)).store(figures, left / band_tile);
      continue;
    }
    for (int64_t j = 0; j != panel.cols; ++j) {
      double sum[4];
      asum(context_for(limbs), m, panel.real.col(j), sum);
      scalar(sum, limbs, false).store(figures, left + j);
    }
  }
  return kind == norm_kind::frobenius ? two_norm(figures) : largest_of(figures);
}

}  // namespace qdblas::detail
