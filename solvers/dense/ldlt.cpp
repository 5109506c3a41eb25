// The pivoting of Bunch and Kaufman (1977). Within a panel, the columns to the right stand for A - L W^H,
// where W = L D, and only the candidates for a pivot are brought up to date.
#include "solvers/dense/ldlt.hpp"

#include <algorithm>

#include "solvers/dense/factorisations.hpp"

namespace qdblas::detail {
namespace {

block_in mirrored(const block_in& a, mirror kind) {
  return kind == mirror::hermitian ? a.adjoint() : a.transposed();
}

// Solves [first, above; below, second] (x, y) = (x, y) for each row of two columns. The entries off the
// diagonal dominate, and dividing by them first keeps the determinant in range.
void solve_pair(const scalar& first, const scalar& above, const scalar& below, const scalar& second,
                const block_out& x, const block_out& y) {
  const scalar upper = first / above, lower = second / below, weight = 1 / (upper * lower - 1);
  divide(x, above);
  divide(y, below);
  transform(lower * weight, -weight, -weight, upper * weight, x, y);
}

class symmetric_factoriser {
 public:
  symmetric_factoriser(const block_out& a, mirror kind, int64_t* pivots)
      : a_(a),
        kind_(kind),
        pivots_(pivots),
        width_(leaf_width(a.limb_count()) * std::clamp<int64_t>(a.rows / 192 + 1, 1, 4)),
        w_(a.rows, smaller(width_, a.rows) + 1, a.limb_count(), a.is_complex()) {}

  // Returns the first column after the panel.
  int64_t factor_panel(int64_t first) {
    const int64_t n = a_.rows;
    first_ = first;
    int64_t k = first;
    while (k < smaller(first + width_, n)) k += eliminate(k);
    const int64_t done = k - first;
    multiply_lower(-1, a_.part(k, first, n - k, done), mirrored(w_.part(k, 0, n - k, done), kind_), 1,
                   a_.part(k, k, n - k, n - k));
    for (int64_t j = k - 1; j > first; j -= pivots_[j] < 0 ? 2 : 1) {
      const bool is_pair = pivots_[j] < 0;
      exchange_in_panel(j, is_pair ? ~pivots_[j] : pivots_[j], is_pair ? j - 1 : j);
    }
    return k;
  }

 private:
  void fetch(int64_t k, int64_t j, const block_out& column) const {
    fetch_symmetric_column(a_, w_.col_range(0, k - first_), kind_, k, j, column);
  }

  void exchange_in_panel(int64_t i, int64_t p, int64_t end) const {
    if (i != p) swap_blocks(a_.part(i, first_, 1, end - first_), a_.part(p, first_, 1, end - first_));
  }

  // Column i is in W already, so only column p of what is left needs its new entries.
  void exchange(int64_t k, int64_t i, int64_t p) const {
    if (i == p) return;
    const int64_t n = a_.rows;
    copy_block(a_.at(i, i), a_.at(p, p));
    copy_block(mirrored(a_.part(i + 1, i, p - i - 1, 1), kind_), a_.part(p, i + 1, 1, p - i - 1));
    copy_block(a_.part(p + 1, i, n - p - 1, 1), a_.part(p + 1, p, n - p - 1, 1));
    exchange_in_panel(i, p, k);
    swap_blocks(w_.part(i, 0, 1, i + 1 - first_), w_.part(p, 0, 1, i + 1 - first_));
  }

  // The order of the pivot, and the row that it takes.
  [[nodiscard]] std::pair<int64_t, int64_t> choose(int64_t k) const {
    constexpr double threshold = 0.6403882032022076;  // (1 + sqrt(17)) / 8 gives the least growth
    const int64_t height = a_.rows - k;
    const block_out own = w_.part(k, k - first_, height, 1), rival = w_.part(k, k - first_ + 1, height, 1);
    fetch(k, k, own);
    if (height == 1) return {1, k};
    const int64_t r = 1 + largest_row(own.row_range(1, height));
    const double diagonal = own.magnitude(0, 0), in_column = own.magnitude(r, 0);
    if (!(diagonal < threshold * in_column)) return {1, k};

    fetch(k, k + r, rival);
    double in_row = in_column;
    for (const block_out& side : {rival.row_range(0, r), rival.row_range(r + 1, height)})
      in_row = side.empty() ? in_row : std::max(in_row, side.magnitude(largest_row(side), 0));
    if (diagonal != 0 && diagonal >= threshold * in_column * (in_column / in_row)) return {1, k};
    if (rival.magnitude(r, 0) < threshold * in_row) return {2, k + r};
    copy_block(rival, own);
    return {1, k + r};
  }

  int64_t eliminate(int64_t k) const {
    const auto [order, p] = choose(k);
    exchange(k, k + order - 1, p);
    std::fill_n(pivots_ + k, order, order == 1 ? p : ~p);
    store_pivot_columns(w_.part(k, k - first_, a_.rows - k, order), kind_, k, a_);
    return order;
  }

  block_out a_;
  mirror kind_;
  int64_t* pivots_;
  int64_t width_, first_ = 0;
  scratch_block w_;
};

}  // namespace

void fetch_symmetric_column(const block_in& a, const block_in& w, mirror kind, int64_t k, int64_t j,
                            const block_out& column) {
  const int64_t n = a.rows;
  copy_block(mirrored(a.part(j, k, 1, j - k), kind), column.row_range(0, j - k));
  copy_block(a.part(j, j, n - j, 1), column.row_range(j - k, n - k));
  subtract_product(a.part(k, k - w.cols, n - k, w.cols), mirrored(w.row(j), kind), column);
  if (kind == mirror::hermitian) set_zero(column.at(j - k, 0).imag_part());
}

void store_pivot_columns(const block_in& fetched, mirror kind, int64_t k, const block_out& a) {
  const int64_t order = fetched.cols, height = fetched.rows;
  for (int64_t j = 0; j != order; ++j)
    copy_block(fetched.part(j, j, height - j, 1), a.part(k + j, k + j, height - j, 1));
  const block_out below = a.part(k + order, k, height - order, order);
  if (order == 1 && a.magnitude(k, k) != 0) divide(below, a.at(k, k));
  if (order == 2 && !below.empty()) {
    const block_in corner = a.at(k + 1, k);
    solve_pair(scalar(a, k, k), scalar(corner), scalar(mirrored(corner, kind)), scalar(a, k + 1, k + 1),
               below.col(0), below.col(1));
  }
}

void factor_ldlt(const block_out& a, mirror kind, int64_t* pivots) {
  symmetric_factoriser factoriser(a, kind, pivots);
  for (int64_t k = 0; k != a.rows;) k = factoriser.factor_panel(k);
}

std::vector<int64_t> row_exchanges(const int64_t* pivots, int64_t n) {
  std::vector<int64_t> exchanges(pivots, pivots + n);
  for_each_pivot(pivots, n, [&](int64_t k, int64_t order) {
    if (order == 2) exchanges[k + 1] = ~std::exchange(exchanges[k], k);
  });
  return exchanges;
}

void separate_ldlt_factors(const block_out& factors, const int64_t* pivots) {
  const int64_t n = factors.rows;
  const std::vector<int64_t> exchanges = row_exchanges(pivots, n);
  for_each_pivot(pivots, n, [&](int64_t k, int64_t order) {
    exchange_rows(factors.col_range(k, k + order), exchanges.data(), k + order, n);
    if (order == 1) return;
    copy_block(factors.at(k + 1, k), factors.at(k, k + 1));
    set_zero(factors.at(k + 1, k));
  });
}

void require_regular_pivots(const block_in& factors, const int64_t* pivots) {
  for_each_pivot(pivots, factors.rows, [&](int64_t k, int64_t order) {
    if (factors.magnitude(k, k + order - 1) == 0) throw zero_pivot(k);
  });
}

void solve_block_diagonal(const block_in& factors, mirror kind, const int64_t* pivots, const block_out& b) {
  const block_in diagonal = kind == mirror::hermitian ? factors.real_part() : factors;
  for_each_pivot(pivots, b.rows, [&](int64_t k, int64_t order) {
    if (order == 1) return divide(b.row(k).transposed(), diagonal.at(k, k));
    const block_in corner = factors.at(k, k + 1);
    solve_pair(scalar(diagonal, k, k), scalar(mirrored(corner, kind)), scalar(corner),
               scalar(diagonal, k + 1, k + 1), b.row(k).transposed(), b.row(k + 1).transposed());
  });
}

void solve_ldlt(const block_in& factors, mirror kind, const int64_t* pivots, const block_out& b) {
  if (b.empty()) return;
  const int64_t n = b.rows;
  const std::vector<int64_t> exchanges = row_exchanges(pivots, n);
  exchange_rows(b, exchanges.data(), 0, n);
  solve_triangular({factors, true, true}, b);
  solve_block_diagonal(factors, kind, pivots, b);
  solve_triangular({mirrored(factors, kind), false, true}, b);
  exchange_rows(b, exchanges.data(), 0, n, true);
}

}  // namespace qdblas::detail
