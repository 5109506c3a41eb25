// What finished factors give: sweeps down the tree and back up.
#include "solvers/sparse/multifrontal/factors.hpp"

#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/inertia.hpp"
#include "solvers/dense/ldlt.hpp"
#include "solvers/sparse/multifrontal/extend_add.hpp"

namespace qdblas::detail {

reused_block::reused_block(int64_t m, int64_t n, int limbs, bool is_complex)
    : block_out(),
      memory_(padded_doubles(m, n, limbs, is_complex), 3 * padded_doubles(m, n, limbs, is_complex)) {
  block_out::operator=(padded_block(memory_.data(), m, n, limbs, is_complex));
}

int64_t sparse_factors::largest_order() const {
  int order = 0;
  for (const front& f : fronts_) order = std::max(order, f.order);
  return order;
}

int64_t sparse_factors::replaced_pivots() const {
  int64_t count = 0;
  for (const front& f : fronts_) count += f.replaced;
  return count;
}

void sparse_factors::require_regular() const {
  for (const front& f : fronts_) {
    for (int k = 0; k != f.pivots && kind_ == square_kind::ldlt; ++k) {
      if (f.blocks[k] == 0 && panel(f).magnitude(k, k) == 0) throw zero_pivot(f.unknowns[k]);
    }
  }
}

template <class Visit>
void sparse_factors::sweep_down(const block_out& b, bool adjoint, const Visit& visit) const {
  const scratch_block gathered(largest_order(), b.cols, limbs_, is_complex_);
  const bool is_unit = kind_ != square_kind::cholesky && !adjoint;
  for (const front& f : fronts_) {
    if (f.pivots == 0) continue;
    const block_in lower = adjoint ? panel(f, true).conjugated() : panel(f);
    const int* const rows = adjoint ? f.unknowns : f.equations;
    const block_out x = gathered.row_range(0, f.order), top = x.row_range(0, f.pivots);
    gather_rows(b, rows, x);
    solve_triangular({lower.row_range(0, f.pivots), true, is_unit}, top);
    subtract_product(lower.row_range(f.pivots, f.order), top, x.row_range(f.pivots, f.order));
    visit(f, top);
    scatter_rows(x, rows, b);
  }
}

void sparse_factors::solve(const block_out& b, bool adjoint) const {
  if (b.empty()) return;
  const bool is_lu = kind_ == square_kind::lu;
  adjoint = adjoint && is_lu;
  const reused_block y(b.rows, b.cols, limbs_, is_complex_),
      gathered(largest_order(), b.cols, limbs_, is_complex_);
  copy_block(b, y);
  sweep_down(y, adjoint, [&](const front& f, const block_out& top) {
    if (kind_ == square_kind::ldlt) solve_block_diagonal(panel(f), mirror::hermitian, f.blocks.data(), top);
  });
  for (auto f = fronts_.rbegin(); f != fronts_.rend(); ++f) {
    if (f->pivots == 0) continue;
    const block_in upper = is_lu && !adjoint ? panel(*f, true).transposed() : panel(*f).adjoint();
    const int *const rows = adjoint ? f->unknowns : f->equations, *const cols =
                                                                      adjoint ? f->equations : f->unknowns;
    const block_out top = gathered.row_range(0, f->pivots), known = gathered.row_range(f->pivots, f->order);
    gather_rows(y, rows, top);
    gather_rows(b, cols + f->pivots, known);
    subtract_product(upper.col_range(f->pivots, f->order), known, top);
    solve_triangular({upper.col_range(0, f->pivots), false, kind_ == square_kind::ldlt || adjoint}, top);
    scatter_rows(top, cols, b);
  }
}

std::vector<double> sparse_factors::magnitudes(const std::vector<double>& v) const {
  std::vector<double> sums(v.size()), inner;
  for (const front& f : fronts_) {
    const block_in lower = panel(f), upper = panel(f, true);
    inner.resize(f.pivots);
    for (int k = 0; k != f.pivots; ++k) {
      inner[k] = (kind_ == square_kind::ldlt ? 1 : upper.magnitude(k, k)) * v[f.unknowns[k]];
      for (int i = k + 1; i != f.order; ++i) inner[k] += upper.magnitude(i, k) * v[f.unknowns[i]];
    }
    for (int k = 0; k != f.pivots; ++k) {
      double weight = inner[k];
      if (kind_ == square_kind::ldlt) {
        const int other = f.blocks[k] == first_of_pair ? k + 1 : k - 1;
        weight *= lower.magnitude(k, k);
        if (f.blocks[k] != 0)
          weight += lower.magnitude(std::min(k, other), std::max(k, other)) * inner[other];
      }
      sums[f.equations[k]] += (kind_ == square_kind::cholesky ? lower.magnitude(k, k) : 1) * weight;
      for (int i = k + 1; i != f.order; ++i) sums[f.equations[i]] += lower.magnitude(i, k) * weight;
    }
  }
  return sums;
}

matrix_inertia sparse_factors::inertia() const {
  std::vector<double> weights(tree_->size), added;
  for (const front& f : fronts_) {
    added.assign(f.order, 0);
    add_pivot_weights(panel(f), f.blocks.data(), added);
    for (int i = 0; i != f.order; ++i) weights[f.unknowns[i]] += added[i];
  }
  matrix_inertia counts;
  if (fronts_.empty()) return counts;
  const int64_t terms = largest_order();
  sweep_down(inertia_probes(weights, panel(fronts_[0])), false, [&](const front& f, const block_in& probes) {
    count_pivots(panel(f), f.blocks.data(), probes, terms, counts);
  });
  return counts;
}

}  // namespace qdblas::detail
