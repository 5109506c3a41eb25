// Within a panel, the columns to the right stand for A - V F^T, and only the pivot's column and row are
// brought up to date. One product then updates the rest (Quintana-Orti, Sun and Bischof 1998).
#include "solvers/dense/pivoted_qr.hpp"

#include <algorithm>

#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"
#include "solvers/dense/factorisations.hpp"

namespace qdblas::detail {
namespace {

constexpr int64_t widest_panel = 48;

void swap_columns(const block_out& a, int64_t j, int64_t k) {
  if (j != k && !a.empty()) swap(context_for(a.limb_count()), a.rows, a.real.col(j), a.real.col(k));
}

// The length of the part of a column that is not yet reduced.
struct remaining_length {
  double now, when_measured;

  // Returns false once cancellation has left too few digits to choose a pivot by.
  bool remove(double entry) {
    if (now == 0) return true;
    const double share = entry / now;
    now *= std::sqrt(std::max(0.0, 1 - share * share));
    return now > 0x1p-16 * when_measured;
  }
};

class pivoted_factoriser {
 public:
  pivoted_factoriser(const block_out& a, const block_out& tau, int64_t* columns, int64_t* rows)
      : a_(a),
        tau_(tau),
        columns_(columns),
        rows_(rows),
        f_(a.cols, smaller(widest_panel, tau.rows), a.limb_count(), false),
        overlaps_(f_.cols, 1, a.limb_count(), false),
        lengths_(a.cols) {}

  // Returns the first column after the panel.
  int64_t factor_panel(int64_t first) {
    const int64_t m = a_.rows, n = a_.cols, limit = smaller(first + widest_panel, tau_.rows);
    for (int64_t j = first; j != n; ++j)
      lengths_[j].now = lengths_[j].when_measured = rough_length(a_.part(first, j, m - first, 1));
    int64_t k = first;
    for (bool lengths_hold = true; lengths_hold && k != limit; ++k) {
      bring_pivot(first, k);
      reflect(first, k);
      for (int64_t j = k + 1; j != n; ++j)
        lengths_hold = lengths_[j].remove(a_.magnitude(k, j)) && lengths_hold;
    }
    subtract_product(a_.part(k, first, m - k, k - first), f_.part(k, 0, n - k, k - first).transposed(),
                     a_.part(k, k, m - k, n - k));
    return k;
  }

 private:
  void bring_pivot(int64_t first, int64_t k) {
    const int64_t done = k - first, below = a_.rows - k;
    int64_t longest = k;
    for (int64_t j = k + 1; j != a_.cols; ++j) {
      if (lengths_[j].now > lengths_[longest].now) longest = j;
    }
    swap_columns(a_, k, longest);
    swap_columns(f_.col_range(0, done).transposed(), k, longest);
    std::swap(lengths_[k], lengths_[longest]);
    std::swap(columns_[k], columns_[longest]);
    subtract_product(a_.part(k, first, below, done), f_.part(k, 0, 1, done).transposed(),
                     a_.part(k, k, below, 1));
    if (rows_ == nullptr) return;

    int64_t largest = k;
    for (int64_t i = k + 1; i != a_.rows; ++i) {
      if (a_.magnitude(i, k) > a_.magnitude(largest, k)) largest = i;
    }
    swap_columns(a_.transposed(), k, largest);
    std::swap(rows_[k], rows_[largest]);
  }

  // Makes reflector k, gives F the column tau (A - V F^T)^T v, and finishes row k of R.
  void reflect(int64_t first, int64_t k) {
    const int64_t done = k - first, below = a_.rows - k, right = a_.cols - k - 1;
    const block_out v = a_.part(k, k, below, 1), added = f_.part(k + 1, done, right, 1);
    make_reflector(v, tau_.at(k, 0));
    if (right == 0) return;
    const qd diagonal = read_number(v.real.col(0)), tau = read_number(tau_.at(k, 0).real.col(0));
    write_number(1, v.real.col(0));
    const block_out overlaps = overlaps_.row_range(0, done);
    multiply(tau.limbs().data(), a_.part(k, k + 1, below, right).transposed(), v, zero_limbs.data(), added);
    multiply(tau.limbs().data(), a_.part(k, first, below, done).transposed(), v, zero_limbs.data(), overlaps);
    subtract_product(f_.part(k + 1, 0, right, done), overlaps, added);
    subtract_product(a_.part(k, first, 1, done + 1), f_.part(k + 1, 0, right, done + 1).transposed(),
                     a_.part(k, k + 1, 1, right));
    write_number(diagonal, v.real.col(0));
  }

  block_out a_, tau_;
  int64_t *columns_, *rows_;
  scratch_block f_, overlaps_;
  std::vector<remaining_length> lengths_;
};

}  // namespace

double rough_length(const block_in& column) {
  const double largest = largest_magnitude(column);
  if (largest == 0 || std::isinf(largest)) return largest;
  double squares = 0;
  for (int64_t i = 0; i != column.rows; ++i) {
    const double share = *column.real.from(i, 0).data / largest;
    squares += share * share;
  }
  return largest * std::sqrt(squares);
}

void factor_pivoted_qr(const block_out& a, const block_out& tau, int64_t* columns, int64_t* rows) {
  pivoted_factoriser factoriser(a, tau, columns, rows);
  for (int64_t k = 0; k != tau.rows;) k = factoriser.factor_panel(k);
}

}  // namespace qdblas::detail
