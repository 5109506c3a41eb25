// Reduction to Hessenberg form by reflectors. Those of a panel make I - V T V^H, and Y = A V T brings each of
// its columns up to date, so that the rest of A waits for matrix products (Quintana-Ortí and van de Geijn
// 2006).
#include "solvers/dense/factorisations.hpp"
#include "solvers/spectral/nonsymmetric/schur_form.hpp"

namespace qdblas::detail {
namespace {

constexpr int64_t widest_unblocked = 64;

// Writes the whole of v. A reflector of numbers that have lost limbs to underflow would not be unitary.
void reflect_column(const block_out& x, const block_out& tau, const block_out& v) {
  const block_out tail = x.row_range(1, x.rows);
  if (largest_magnitude(tail) < negligible_entry) {
    set_zero(tail);
    set_zero(tau);
  } else {
    make_reflector(x, tau);
  }
  copy_block(x, v);
  scalar(1).store(v);
}

void reduce_column(const block_out& a, int64_t k, const block_out& tau) {
  const int64_t n = a.rows, m = n - k - 1;
  const scratch_column v(m, a.limb_count(), a.is_complex()), w(n, a.limb_count(), a.is_complex());
  reflect_column(a.part(k + 1, k, m, 1), tau, v);
  const scalar weight(tau);
  if (weight.is(0)) return;
  const block_out right = a.col_range(k + 1, n), corner = right.row_range(k + 1, n);
  multiply(weight, right, v, 0, w);
  subtract_product(w, v.adjoint(), right);
  const block_out row = w.row_range(0, m).transposed();
  multiply(conj(weight), v.adjoint(), corner, 0, row);
  subtract_product(v, row, corner);
}

// Columns [k, k + width).
void reduce_panel(const block_out& a, int64_t k, int64_t width, const block_out& tau) {
  const int64_t n = a.rows, m = n - k - 1;
  const auto scratch = [&](int64_t rows, int64_t cols) {
    return scratch_block(rows, cols, a.limb_count(), a.is_complex());
  };
  const scratch_block v = scratch(m, width), y = scratch(m, width), t = scratch(width, width),
                      sums = scratch(width, 2), vt = scratch(m, width);
  set_zero(v);
  set_zero(t);
  const block_out below = a.row_range(k + 1, n);
  for (int64_t j = 0; j != width; ++j) {
    const block_out column = below.col(k + j), first = sums.part(0, 0, j, 1), second = sums.part(0, 1, j, 1);
    const block_in earlier_v = v.col_range(0, j), earlier_y = y.col_range(0, j),
                   earlier_t = t.part(0, 0, j, j);
    if (j != 0) {
      subtract_product(earlier_y, earlier_v.row(j - 1).adjoint(), column);
      multiply(1, earlier_v.adjoint(), column, 0, first);
      multiply(1, earlier_t.adjoint(), first, 0, second);
      subtract_product(earlier_v, second, column);
    }
    const block_out new_v = v.part(j, j, m - j, 1);
    reflect_column(column.row_range(j, m), tau.row(j), new_v);
    const scalar weight(tau, j);
    multiply(weight, below.col_range(k + j + 1, n), new_v, 0, y.col(j));
    multiply(-weight, earlier_v.row_range(j, m).adjoint(), new_v, 0, first);
    multiply(1, earlier_y, first, 1, y.col(j));
    multiply(1, earlier_t, first, 0, t.part(0, j, j, 1));
    weight.store(t, j, j);
  }
  multiply(1, v, t, 0, vt);
  const block_out above = a.part(0, k + 1, k + 1, m), rest = below.col_range(k + width, n);
  const scratch_block of_above = scratch(above.rows, width), of_rest = scratch(width, rest.cols);
  multiply(1, above, vt, 0, of_above);
  subtract_product(of_above, v.adjoint(), above);
  subtract_product(y, v.row_range(width - 1, m).adjoint(), rest);
  multiply(1, vt.adjoint(), rest, 0, of_rest);
  subtract_product(v, of_rest, rest);
}

}  // namespace

void reduce_to_hessenberg(const block_out& a, const block_out& q) {
  const int64_t n = a.rows, count = n - 2, width = 2 * leaf_width(a.limb_count());
  if (!q.empty()) set_identity(q);
  if (count <= 0) return;
  const scratch_column tau(count, a.limb_count(), a.is_complex());
  int64_t k = 0;
  for (; n - k > widest_unblocked; k += width) reduce_panel(a, k, width, tau.row_range(k, k + width));
  for (; k != count; ++k) reduce_column(a, k, tau.row(k));
  if (!q.empty()) form_q(a.part(1, 0, n - 1, count), tau, q.part(1, 1, n - 1, n - 1));
  for (k = 0; k != count; ++k) set_zero(a.part(k + 2, k, count - k, 1));
}

}  // namespace qdblas::detail
