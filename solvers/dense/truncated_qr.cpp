#include "solvers/dense/truncated_qr.hpp"

#include <algorithm>
#include <numeric>

#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/pivoted_qr.hpp"
#include "solvers/dense/qr_solve.hpp"
#include "solvers/refinement/range.hpp"
#include "solvers/refinement/refinement.hpp"

namespace qdblas::detail {
namespace {

// An estimate from below, by a few steps of the power method from an irregular vector.
double two_norm_of(const block_in& like, const linear_map& map) {
  const scratch_block x(like.rows, 1, like.limb_count(), like.is_complex());
  set_zero(x);
  for (int64_t i = 0; i != x.rows; ++i)
    *x.real.from(i, 0).data = static_cast<double>((i * 7919 + 3) % 101) - 50.5;
  double stretch = 0;
  for (int step = 0; step != 8; ++step) {
    scale_by_powers(x, {}, {-exponent_of_magnitude(largest_magnitude(x))});
    const double before = rough_length(x);
    map(x, step % 2 == 0);
    if (!is_ordinary(rough_length(x))) return INFINITY;
    stretch = std::max(stretch, rough_length(x) / before);
  }
  return stretch;
}

double condition_of(const triangle& r) {
  const auto product = [&](const block_out& x, bool adjoint) {
    multiply_triangular(1, adjoint ? r.adjoint() : r, x);
  };
  const auto quotient = [&](const block_out& x, bool adjoint) {
    solve_triangular(adjoint ? r.adjoint() : r, x);
  };
  return two_norm_of(r.values, product) * two_norm_of(r.values, quotient);
}

}  // namespace

truncated_qr::truncated_qr(const block_in& a, std::vector<int64_t> columns, int64_t leading,
                           int64_t most_steps, double tolerance)
    : factors_(a.rows, a.cols, a.limb_count(), a.is_complex()),
      tau_(std::min({a.rows, a.cols, most_steps}), 1, a.limb_count(), a.is_complex()),
      rows_(a.rows),
      columns_(std::move(columns)) {
  std::iota(rows_.begin(), rows_.end(), 0);
  if (const double largest = largest_magnitude(a); largest != 0) exponent_ = -exponent_of_magnitude(largest);
  double longest = 0;
  for (int64_t j = 0; j != a.cols; ++j) {
    copy_block(a.col(columns_[j]), factors_.col(j));
    scale_by_powers(factors_.col(j), {}, {exponent_});
    longest = std::max(longest, rough_length(factors_.col(j)));
  }
  rank_ = factor_pivoted_qr(factors_, tau_, {columns_.data(), rows_.data(), leading, tolerance * longest});
}

// The condition grows with the order, and the diagonal bounds it from below.
void truncated_qr::limit_condition(double rcond) {
  const auto is_fit = [&](int64_t order) {
    const double condition = condition_of({factors_.part(0, 0, order, order), false});
    return std::isfinite(condition) && (order == 1 || condition * rcond < 1);
  };
  int64_t fit = 0, unfit = 1;
  while (unfit <= rank_ && factors_.magnitude(unfit - 1, unfit - 1) > rcond * factors_.magnitude(0, 0))
    ++unfit;
  for (int64_t order = unfit - 1; order != fit; order = (fit + unfit) / 2)
    (is_fit(order) ? fit : unfit) = order;
  rank_ = fit;
}

void truncated_qr::write_q(const block_out& q) const {
  form_q(factors_, tau_.row_range(0, rank_), q);
  permute_rows(q, rows_, true);
}

void truncated_qr::write_r(const block_out& r) const {
  if (r.empty()) return;
  unpack(triangle_band(factors_.row_range(0, rank_), false), r);
  scale_result(r, std::vector<int>(rank_, -exponent_), {});
}

// The rows of R are independent, so a QR factorisation of its adjoint gives the solution of least norm.
// Taking them from the last to the first makes T upper triangular.
void truncated_qr::solve(const block_in& b, const block_out& x, const block_out& t) const {
  if (rank_ == 0) return set_zero(x);
  const int64_t n = cols(), deficient_rank = rank_ < n ? rank_ : 0;
  const block_in r = factors_.row_range(0, rank_);
  const scratch_block adjoint(n, deficient_rank, r.limb_count(), r.is_complex()),
      tau(deficient_rank, 1, r.limb_count(), r.is_complex());
  if (rank_ < n) unpack(triangle_band(r.adjoint(), true), adjoint.transposed().upside_down().transposed());
  factor_qr(adjoint, tau);
  solve_scaled_sides(b, {}, std::vector<int>(n, exponent_), x, [&](const block_out& work) {
    const block_out unknowns = work.row_range(0, n);
    permute_rows(work, rows_);
    apply_q(factors_, tau_.row_range(0, rank_), true, work.row_range(0, rows()));
    if (rank_ < n)
      swap_blocks(work.row_range(0, rank_ / 2), work.row_range(rank_ - rank_ / 2, rank_).upside_down());
    rank_ < n ? solve_qr(adjoint, tau, true, unknowns) : solve_triangular({r, false}, unknowns);
    permute_rows(work, columns_, true);
  });
  if (t.empty()) return;
  unpack(triangle_band(rank_ < n ? block_in(adjoint.row_range(0, rank_).reversed().adjoint()) : r, false), t);
  scale_result(t, std::vector<int>(rank_, -exponent_), {});
}

}  // namespace qdblas::detail
