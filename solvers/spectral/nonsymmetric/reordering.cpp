// Exchanges neighbouring blocks of a Schur form (Bai and Demmel 1993). If A X - X B = C, then the columns of
// [X; -I] span the invariant subspace of [A C; 0 B] that belongs to B, and rotations take them to the front.
#include <qdblas/solve_report.hpp>

#include "solvers/blocks/bands.hpp"
#include "solvers/spectral/nonsymmetric/schur_form.hpp"
#include "solvers/spectral/nonsymmetric/tiny_system.hpp"

namespace qdblas::detail {
namespace {

// Writes [X; -I]. A has order p.
void find_subspace(const block_in& both, int64_t p, double least_pivot, const block_out& basis) {
  const int64_t q = basis.cols;
  tiny_system<4> equations(p * q);
  for (int64_t j = 0; j != q; ++j) {
    for (int64_t i = 0; i != p; ++i) {
      const int64_t row = i + j * p;
      equations(row, row) = scalar(both, i, i) - scalar(both, p + j, p + j);
      if (p == 2) equations(row, 1 - i + j * p) = scalar(both, i, 1 - i);
      if (q == 2) equations(row, i + (1 - j) * p) = -scalar(both, p + 1 - j, p + j);
      equations(row, p * q) = scalar(both, i, p + j);
    }
  }
  equations.eliminate(least_pivot);
  const auto x = equations.solution();
  for (int64_t j = 0; j != q; ++j) {
    for (int64_t i = 0; i != p + q; ++i) (i < p ? x[i + j * p] : i == p + j ? -1 : 0).store(basis, i, j);
  }
}

// A = A Q.
void multiply_in_place(const block_out& a, const block_in& q) {
  if (a.empty()) return;
  const int64_t height = round_up(a.rows, 8), plane = height * a.cols + 8;
  quick_workspace<2048> memory(plane * a.limb_count());
  const block_out copy{a.rows, a.cols, {memory.data(), 1, height, plane, a.limb_count()}};
  copy_block(a, copy);
  multiply(1, copy, q, 0, a);
}

// For a real T. The work is done on a copy, which is dropped if its corner does not vanish beside T.
// Pivots are kept above `floor` times the largest entry.
bool exchange_blocks(const similarity& form, int64_t k, int64_t p, int64_t q, double floor) {
  const block_out& t = form.t;
  const int64_t m = p + q;
  // Side by side, so that one rotation serves two of them: [the blocks, the subspace; Q, nothing].
  double memory[4 * 8 * 6];
  const block_out all{2 * m, m + q, {memory, 1, 8, 48, t.limb_count()}};
  const block_out both = all.part(0, 0, m, m), basis = all.part(0, m, m, q), turn = all.part(m, 0, m, m);
  copy_block(t.part(k, k, m, m), both);
  const int exponent = exponent_into_range(largest_magnitude(both));
  scale_by_power(both, exponent);
  set_identity(turn);
  const double noise = unit_roundoff(t.limb_count()) * largest_magnitude(both);
  find_subspace(both, p, floor * largest_magnitude(both), basis);
  const block_out rows = all.row_range(0, m).transposed();
  for (int64_t j = 0; j != q; ++j) {
    for (int64_t i = p + j; i != j; --i) {
      const rotation g = rotation_for(scalar(basis, i - 1, j), scalar(basis, i, j));
      rotate(g.c, g.s, rows.col(i - 1), rows.col(i));
      rotate(g.c, g.s, all.col(i - 1), all.col(i));
    }
  }
  const block_out corner = both.part(q, 0, p, q);
  const double dropped = largest_magnitude(corner) / 16;
  if (dropped > noise &&
      std::ldexp(dropped, -exponent) > unit_roundoff(t.limb_count()) * largest_magnitude(t))
    return false;
  set_zero(corner);
  scale_by_power(both, -exponent);
  // Its eigenvector has a small residual, so a real eigenvalue may keep its bits.
  q == 2 ? standardise_block({both, turn}, 0) : copy_block(t.at(k + p, k + p), both.at(0, 0));
  p == 2 ? standardise_block({both, turn}, q) : copy_block(t.at(k, k), both.at(q, q));
  copy_block(both, t.part(k, k, m, m));
  multiply_in_place(t.part(k, k + m, m, t.cols - k - m).transposed(), turn);
  multiply_in_place(t.part(0, k, k, m), turn);
  multiply_in_place(form.z.col_range(k, k + m), turn);
  return true;
}

// (b, d - a) is an eigenvector of [a b; 0 d] for d.
void exchange_entries(const similarity& form, int64_t k) {
  const block_out& t = form.t;
  const scalar a(t, k, k), d(t, k + 1, k + 1);
  const rotation g = rotation_for(scalar(t, k, k + 1), d - a);
  const block_out right = t.part(k, k, 2, t.cols - k).transposed(), above = t.part(0, k, k + 2, 2);
  rotate(g.c, g.s, right.col(0), right.col(1));
  rotate(g.c, conj(g.s), above.col(0), above.col(1));
  rotate(g.c, conj(g.s), form.z.col(k), form.z.col(k + 1));
  d.store(t, k, k);
  a.store(t, k + 1, k + 1);
  scalar().store(t, k + 1, k);
}

}  // namespace

// Rounding may turn the moving pair into two real eigenvalues, which go on together.
bool move_up(const similarity& form, int64_t from, int64_t order, int64_t to) {
  while (from != to) {
    const int64_t above = order_before(form.t, from);
    from -= above;
    if (above + order == 2) {
      exchange_entries(form, from);
      continue;
    }
    // Tiny pivots are right for graded blocks, and mere noise for others.
    if (!exchange_blocks(form, from, above, order, 0x1p-500) &&
        !exchange_blocks(form, from, above, order, unit_roundoff(form.t.limb_count())))
      return false;
  }
  return true;
}

int64_t move_to_top(const similarity& form, const std::vector<bool>& is_chosen) {
  int64_t count = 0;
  for (int64_t k = 0, order = 0; k != form.t.rows; k += order) {
    order = order_from(form.t, k);
    if (!is_chosen[k] && !is_chosen[k + order - 1]) continue;
    if (!move_up(form, k, order, count))
      throw not_converged("a chosen eigenvalue is too close to another to be moved past it", {});
    count += order;
  }
  return count;
}

}  // namespace qdblas::detail
