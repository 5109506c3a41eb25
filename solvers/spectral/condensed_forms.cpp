// Within a panel, the rest of the matrix stands for A - P F^H, and each step gives P and F two columns. One
// product then updates it (Dongarra, Hammarling and Sorensen 1989).
#include "solvers/spectral/condensed_forms.hpp"

#include "solvers/dense/factorisations.hpp"

namespace qdblas::detail {
namespace {

constexpr int64_t widest_panel = 16;

// In the bidiagonal reduction, a small matrix is updated after each step.
int64_t panel_width(int64_t columns_left) { return columns_left <= 48 ? 1 : widest_panel; }

// Returns beta, and writes out all of v.
scalar reflect(const block_out& x, const block_out& tau, const block_out& v) {
  make_reflector(x, tau);
  copy_block(x, v);
  scalar(1).store(v);
  return scalar(x).real();
}

// y = alpha (A - P F^H) x, once y is alpha A x.
void correct_product(const scalar& alpha, const block_in& p, const block_in& f, const block_in& x,
                     const block_out& y) {
  if (p.cols == 0) return;
  const scratch_column overlaps(p.cols, x.limb_count(), x.is_complex());
  multiply(alpha, f.adjoint(), x, 0, overlaps);
  subtract_product(p, overlaps, y);
}

// A step of the tridiagonal reduction subtracts v w^H + w v^H. This makes w from y = tau A v.
void finish_w(const scalar& tau, const block_in& v, const block_out& y) {
  combine((tau * dot(y.conjugated(), v)).real() * -0.5, v, 1, y);
}

// On a small matrix, general products on both triangles are the quickest.
void reduce_both_triangles(const block_out& a, const block_out& tau, const block_out& e) {
  const int64_t n = a.rows;
  const scratch_block columns(n, 3, a.limb_count(), a.is_complex());
  for (int64_t j = 0; j < n - 1; ++j) {
    const int64_t m = n - j - 1;
    const block_out rest = a.part(j + 1, j + 1, m, m), vwv = columns.row_range(0, m), v = vwv.col(0);
    reflect(a.part(j + 1, j, m, 1), tau.at(j, 0), v).store(e, j);
    if (m == 1) return;  // the last reflector only turns a phase
    const scalar weight(tau, j);
    multiply(weight, rest, v, 0, vwv.col(1));
    finish_w(weight, v, vwv.col(1));
    copy_block(v, vwv.col(2));
    subtract_product(vwv.col_range(0, 2), vwv.col_range(1, 3).adjoint(), rest);
  }
}

bool reduce_as_leaf(const block_out& a, const block_out& tau, const block_out& e) {
  const small_kernels* const leaves = leaf_kernels(a);
  const int64_t n = a.rows;
  if (leaves == nullptr || n < 3) return false;
  quick_workspace<reduction_scratch(largest_leaf, 2)> scratch(reduction_scratch(n, a.limb_count()));
  if (!leaves->reduce_symmetric(n, a.real, tau.real.col(0), scratch.data())) return false;
  copy_block(a.part(1, 0, n - 1, n - 1).diagonal(), e);
  return true;
}

// Reduces the first widest_panel columns.
void reduce_panel(const block_out& a, const block_out& tau, const block_out& e) {
  const int64_t n = a.rows, left = n - widest_panel;
  const scratch_block p(n, 2 * widest_panel, a.limb_count(), a.is_complex()),
      f(n, p.cols, a.limb_count(), a.is_complex());
  for (int64_t j = 0; j != widest_panel; ++j) {
    const int64_t done = 2 * j, m = n - j - 1;
    subtract_product(p.part(j, 0, m + 1, done), f.part(j, 0, 1, done).adjoint(), a.part(j, j, m + 1, 1));
    const block_out v = p.part(j + 1, done, m, 1), w = p.part(j + 1, done + 1, m, 1);
    reflect(a.part(j + 1, j, m, 1), tau.at(j, 0), v).store(e, j);
    const scalar weight(tau, j);
    multiply_vector(weight, triangle_band(a.part(j + 1, j + 1, m, m), true, mirror::hermitian), v, 0, w);
    correct_product(weight, p.part(j + 1, 0, m, done), f.part(j + 1, 0, m, done), v, w);
    finish_w(weight, v, w);
    copy_block(w, f.part(j + 1, done, m, 1));
    copy_block(v, f.part(j + 1, done + 1, m, 1));
  }
  multiply_lower(-1, p.row_range(widest_panel, n), f.row_range(widest_panel, n).adjoint(), 1,
                 a.part(widest_panel, widest_panel, left, left));
}

}  // namespace

scratch_block whole_hermitian(const block_in& a, bool is_lower) {
  scratch_block whole(a.rows, a.cols, a.limb_count(), a.is_complex());
  if (!a.empty()) unpack(triangle_band(a, is_lower, mirror::hermitian), whole);
  return whole;
}

void reduce_to_tridiagonal(const block_out& a, const block_out& tau, const block_out& d, const block_out& e) {
  const int64_t n = a.rows;
  int64_t j = 0;
  const auto reduce_down_to = [&](int64_t order) {
    for (; n - j > order; j += widest_panel)
      reduce_panel(a.part(j, j, n - j, n - j), tau.row_range(j, n - 1), e.row_range(j, n - 1));
    return a.part(j, j, n - j, n - j);
  };
  // In QD, a larger matrix gains more from the residue engine.
  block_out rest = reduce_down_to(a.limb_count() == 2 ? longest_short_dot : 128);
  if (!reduce_as_leaf(rest, tau.row_range(j, n - 1), e.row_range(j, n - 1))) {
    rest = reduce_down_to(widest_panel + 1);
    if (j != 0) copy_block(whole_hermitian(rest, true), rest);
    reduce_both_triangles(rest, tau.row_range(j, n - 1), e.row_range(j, n - 1));
  }
  copy_block(a.diagonal().real_part(), d);
}

// A step subtracts v y^H, where y = tau A^H v, and then x u^H, where x = tau A u.
void reduce_to_bidiagonal(const block_out& a, const block_out& left_tau, const block_out& right,
                          const block_out& right_tau, const block_out& d, const block_out& e) {
  const int64_t m = a.rows, n = a.cols;
  const scratch_block p(m, 2 * panel_width(n), a.limb_count(), a.is_complex()),
      f(n, p.cols, a.limb_count(), a.is_complex());
  for (int64_t first = 0, last = 0; first < n; first = last) {
    last = first + panel_width(n - first);
    for (int64_t j = first; j != last; ++j) {
      const int64_t done = 2 * (j - first), rows = m - j, cols = n - j - 1;
      const block_out column = a.part(j, j, rows, 1), v = p.part(j, done, rows, 1);
      subtract_product(p.part(j, 0, rows, done), f.part(j, 0, 1, done).adjoint(), column);
      reflect(column, left_tau.at(j, 0), v).store(d, j);
      if (cols == 0) return;
      const block_out y = f.part(j + 1, done, cols, 1), u = f.part(j + 1, done + 1, cols, 1);
      const scalar of_left(left_tau, j);
      multiply(of_left, a.part(j, j + 1, rows, cols).adjoint(), v, 0, y);
      correct_product(of_left, f.part(j + 1, 0, cols, done), p.part(j, 0, rows, done), v, y);

      const block_out row = right.part(j, j, cols, 1), x = p.part(j + 1, done + 1, rows - 1, 1);
      copy_block(a.part(j, j + 1, 1, cols).adjoint(), row);
      subtract_product(f.part(j + 1, 0, cols, done + 1), p.part(j, 0, 1, done + 1).adjoint(), row);
      reflect(row, right_tau.at(j, 0), u).store(e, j);
      const scalar of_right(right_tau, j);
      multiply(of_right, a.part(j + 1, j + 1, rows - 1, cols), u, 0, x);
      correct_product(of_right, p.part(j + 1, 0, rows - 1, done + 1), f.part(j + 1, 0, cols, done + 1), u, x);
    }
    const block_out rest = a.part(last, last, m - last, n - last);
    const block_in terms = p.part(last, 0, rest.rows, 2 * (last - first)),
                   weights = f.part(last, 0, rest.cols, terms.cols).conjugated();
    if (last == first + 1) {
      add_outer_products(-1, terms.col(0), weights.col(0), stored_band(rest), -1, terms.col(1),
                         weights.col(1));
    } else {
      subtract_product(terms, weights.transposed(), rest);
    }
  }
}

}  // namespace qdblas::detail
