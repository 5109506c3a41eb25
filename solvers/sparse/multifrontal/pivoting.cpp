// Within a panel, the candidates stand for A - L W^T, and only those that are tried are brought up to date.
// The rest of the front waits for one product at the end.
#include "solvers/sparse/multifrontal/pivoting.hpp"

#include <algorithm>

#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/ldlt.hpp"

namespace qdblas::detail {
namespace {

constexpr double threshold = 0.1;

class panel_factoriser {
 public:
  panel_factoriser(const open_front& front, const block_out& w, bool is_symmetric)
      : front_(front), a_(front.a), w_(w), m_(a_.rows), p_(front.candidates), is_symmetric_(is_symmetric) {}

  // try_pivot() returns the order of the pivot that it has stored for column k, or 0. A column that fails
  // moves behind the others, and is tried again if any of them succeeds.
  template <class Try>
  int64_t run(const Try& try_pivot) {
    const int64_t width = leaf_width(a_.limb_count()) * (m_ < 256 ? 1 : 2);
    for (int64_t before = -1; k_ != p_ && k_ != before;) {
      before = k_;
      for (int64_t untried = p_; k_ < untried; first_ = k_) {
        while (k_ < smaller(first_ + width, untried)) {
          const int64_t order = try_pivot();
          order == 0 ? exchange_columns(k_, --untried) : void(k_ += order);
        }
        update(k_, p_, first_);
      }
    }
    update(p_, m_, 0);
    return k_;
  }

  int64_t try_lu() const {
    const block_out column = spare(1), row = spare(0);
    copy_block(a_.part(k_, k_, m_ - k_, 1), column);
    subtract_product(panel(a_), panel(w_).row(0).transposed(), column);
    const int64_t r = largest_row(column.row_range(0, p_ - k_));
    if (column.magnitude(r, 0) < threshold * largest_in(column, p_ - k_, m_ - k_)) return 0;
    if (column.magnitude(r, 0) == 0) throw zero_pivot(front_.unknowns[k_]);
    if (r != 0) {
      swap_blocks(a_.row(k_), a_.row(k_ + r));
      swap_blocks(column.row(0), column.row(r));
      std::swap(front_.equations[k_], front_.equations[k_ + r]);
    }
    copy_block(a_.part(k_, k_, 1, m_ - k_).transposed(), row);
    subtract_product(panel(w_), panel(a_).row(0).transposed(), row);
    copy_block(column.row(0), row.row(0));
    copy_block(column, a_.part(k_, k_, m_ - k_, 1));
    divide(a_.part(k_ + 1, k_, m_ - k_ - 1, 1), row.row(0));
    return 1;
  }

  int64_t try_ldlt(int64_t* pivots) const {
    const int64_t order = choose_symmetric_pivot();
    pivots[k_] = order == 2 ? first_of_pair : 0;
    if (order != 0) store_pivot_columns(w_.part(k_, k_, m_ - k_, order), mirror::hermitian, k_, a_);
    if (order == 2) {
      pivots[k_ + 1] = second_of_pair;
      copy_block(a_.at(k_ + 1, k_), a_.at(k_, k_ + 1));
      set_zero(a_.at(k_ + 1, k_));
    }
    return order;
  }

  int64_t take_signed(const pivot_signs& rules, int64_t& replaced) const {
    const block_out column = fetch(0, 0);
    const int unknown = front_.unknowns[k_], sign = rules.signs[unknown];
    const auto scaled = [&](double x) { return std::ldexp(x, rules.exponents[unknown]); };
    if (rules.shift != 0) (scalar(column) + sign * scaled(rules.shift)).store(column);
    if (sign * *column.real.data <= scaled(rules.small)) {
      if (rules.replacement == 0) {
        throw singular_matrix("the matrix is not quasi-definite with these signs: the pivot of column " +
                                  std::to_string(unknown + 1) + " (counting from 1) is not " +
                                  (sign > 0 ? "positive" : "negative"),
                              unknown);
      }
      scalar(sign * scaled(rules.replacement)).store(column);
      ++replaced;
    }
    store_pivot_columns(column, mirror::hermitian, k_, a_);
    return 1;
  }

 private:
  static double largest_in(const block_in& column, int64_t first, int64_t last) {
    return largest_magnitude(column.row_range(first, last));
  }

  // These have the rows from k on.
  [[nodiscard]] block_out panel(const block_out& x) const { return x.part(k_, first_, m_ - k_, k_ - first_); }
  [[nodiscard]] block_out spare(int64_t which) const { return w_.part(k_, k_ + which, m_ - k_, 1); }
  [[nodiscard]] block_out fetch(int64_t offset, int64_t which) const {
    fetch_symmetric_column(a_, w_.col_range(first_, k_), mirror::hermitian, k_, k_ + offset, spare(which));
    return spare(which);
  }

  // Column k, or the candidate r with which it has its largest entry, or both. Brings that to the front of W.
  [[nodiscard]] int64_t choose_symmetric_pivot() const {
    const int64_t height = m_ - k_;
    const block_out own = fetch(0, 0);
    if (!(own.magnitude(0, 0) < threshold * largest_in(own, 1, height))) return 1;
    if (k_ + 1 == p_) return 0;
    const int64_t r = 1 + largest_row(own.row_range(1, p_ - k_));
    const double corner = own.magnitude(r, 0);
    if (corner == 0) return 0;
    const block_out rival = fetch(r, 1);
    const auto outside = [&](const block_in& column) {
      return std::max(largest_in(column, 1, r), largest_in(column, r + 1, height));
    };
    const double in_own = outside(own), in_rival = outside(rival);
    if (!(rival.magnitude(r, 0) < threshold * std::max(in_rival, corner))) {
      copy_block(rival, own);
      exchange_columns(k_, k_ + r);
      return 1;
    }
    // |inv(D)| times the largest entries outside D bounds L. The corner must also dominate D.
    const double first = own.magnitude(0, 0) / corner, second = rival.magnitude(r, 0) / corner;
    const double growth = std::max(second * in_own + in_rival, in_own + first * in_rival);
    if (!(first * second <= 0.5 && threshold * growth <= corner * (1 - first * second))) return 0;
    exchange_columns(k_ + 1, k_ + r);
    return 2;
  }

  // For i <= j. In a symmetric front the rows go with them.
  void exchange_columns(int64_t i, int64_t j) const {
    if (i == j) return;
    std::swap(front_.unknowns[i], front_.unknowns[j]);
    const block_out filled = is_symmetric_ ? w_.col_range(first_, i + 1) : w_.col_range(0, k_);
    swap_blocks(filled.row(i), filled.row(j));
    if (!is_symmetric_) return swap_blocks(a_.col(i), a_.col(j));
    swap_blocks(a_.part(i, 0, 1, i), a_.part(j, 0, 1, i));
    swap_blocks(a_.at(i, i), a_.at(j, j));
    swap_blocks(a_.part(i + 1, i, j - i - 1, 1), a_.part(j, i + 1, 1, j - i - 1).transposed());
    conjugate(a_.part(i + 1, i, j - i, 1));
    conjugate(a_.part(j, i + 1, 1, j - i - 1));
    swap_blocks(a_.part(j + 1, i, m_ - j - 1, 1), a_.part(j + 1, j, m_ - j - 1, 1));
  }

  // Applies the pivots from `since` on to the rows and columns [top, bottom), from the diagonal outwards.
  void update(int64_t top, int64_t bottom, int64_t since) const {
    const int64_t count = bottom - top, rest = m_ - bottom;
    if (count == 0 || since == k_) return;
    const block_in l = a_.col_range(since, k_), w = w_.col_range(since, k_),
                   u = is_symmetric_ ? w.adjoint() : w.transposed();
    subtract_product(l.row_range(bottom, m_), u.col_range(top, bottom), a_.part(bottom, top, rest, count));
    if (is_symmetric_)
      return multiply_lower(-1, l.row_range(top, bottom), u.col_range(top, bottom), 1,
                            a_.part(top, top, count, count));
    subtract_product(l.row_range(top, bottom), u.col_range(top, m_), a_.part(top, top, count, count + rest));
  }

  const open_front& front_;
  block_out a_, w_;
  int64_t m_, p_, first_ = 0, k_ = 0;
  bool is_symmetric_;
};

}  // namespace

int64_t eliminate_by_lu(const open_front& front, const block_out& w) {
  panel_factoriser factoriser(front, w, false);
  return factoriser.run([&] { return factoriser.try_lu(); });
}

int64_t eliminate_by_ldlt(const open_front& front, const block_out& w, int64_t* pivots) {
  panel_factoriser factoriser(front, w, true);
  return factoriser.run([&] { return factoriser.try_ldlt(pivots); });
}

int64_t eliminate_with_signs(const open_front& front, const block_out& w, const pivot_signs& rules,
                             int64_t& replaced) {
  panel_factoriser factoriser(front, w, true);
  return factoriser.run([&] { return factoriser.take_signed(rules, replaced); });
}

}  // namespace qdblas::detail
