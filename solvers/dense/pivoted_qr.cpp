// Within a panel, the columns to the right stand for A - V F^H, and only the pivot's column and row are
// brought up to date. One product then updates the rest (Quintana-Orti, Sun and Bischof 1998).
#include "solvers/dense/pivoted_qr.hpp"

#include <algorithm>

#include "solvers/dense/factorisations.hpp"

namespace qdblas::detail {
namespace {

constexpr int64_t widest_panel = 48;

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
  pivoted_factoriser(const block_out& a, const block_out& tau, const pivoting& how)
      : a_(a),
        tau_(tau),
        how_(how),
        f_(a.cols, smaller(widest_panel, tau.rows), a.limb_count(), a.is_complex()),
        overlaps_(f_.cols, 1, a.limb_count(), a.is_complex()),
        lengths_(a.cols) {}

  // Returns the first column after the panel, which is empty if no column is long enough.
  int64_t factor_panel(int64_t first) {
    const int64_t m = a_.rows, n = a_.cols;
    const int64_t limit =
        smaller(first + (n - first < 4 * widest_panel ? widest_panel / 3 : widest_panel), tau_.rows);
    for (int64_t j = first; j != n; ++j)
      lengths_[j].now = lengths_[j].when_measured = rough_length(a_.part(first, j, m - first, 1));
    int64_t k = first;
    for (bool lengths_hold = true; lengths_hold && k != limit; ++k) {
      int64_t longest = k;
      for (int64_t j = k + 1; j != n; ++j) {
        if (lengths_[j].now > lengths_[longest].now) longest = j;
      }
      if (lengths_[longest].now <= how_.shortest) break;
      bring_pivot(first, k, longest);
      reflect(first, k);
      for (int64_t j = k + 1; j != n; ++j)
        lengths_hold = lengths_[j].remove(a_.magnitude(k, j)) && lengths_hold;
    }
    subtract_product(a_.part(k, first, m - k, k - first), f_.part(k, 0, n - k, k - first).adjoint(),
                     a_.part(k, k, m - k, n - k));
    return k;
  }

 private:
  void bring_pivot(int64_t first, int64_t k, int64_t longest) {
    const int64_t done = k - first, below = a_.rows - k;
    swap_blocks(a_.col(k), a_.col(longest));
    swap_blocks(f_.part(k, 0, 1, done), f_.part(longest, 0, 1, done));
    std::swap(lengths_[k], lengths_[longest]);
    std::swap(how_.columns[k], how_.columns[longest]);
    subtract_product(a_.part(k, first, below, done), f_.part(k, 0, 1, done).adjoint(),
                     a_.part(k, k, below, 1));
    if (how_.rows == nullptr) return;

    const int64_t largest = k + largest_row(a_.part(k, k, below, 1));
    swap_blocks(a_.row(k), a_.row(largest));
    std::swap(how_.rows[k], how_.rows[largest]);
  }

  // Makes reflector k, gives F the column tau (A - V F^H)^H v, and finishes row k of R.
  void reflect(int64_t first, int64_t k) {
    const int64_t done = k - first, below = a_.rows - k, right = a_.cols - k - 1;
    const block_out v = a_.part(k, k, below, 1), added = f_.part(k + 1, done, right, 1);
    make_reflector(v, tau_.at(k, 0));
    if (right == 0) return;
    const scalar diagonal(v), tau(tau_, k);
    scalar(1).store(v);
    const block_out overlaps = overlaps_.row_range(0, done);
    multiply(tau, a_.part(k, k + 1, below, right).adjoint(), v, 0, added);
    multiply(tau, a_.part(k, first, below, done).adjoint(), v, 0, overlaps);
    subtract_product(f_.part(k + 1, 0, right, done), overlaps, added);
    subtract_product(
        f_.part(k + 1, 0, right, done + 1).conjugated(), a_.part(k, first, 1, done + 1).transposed(),
        block_out{right, 1, a_.real.from(k, k + 1).transposed(), a_.imag.from(k, k + 1).transposed()});
    diagonal.store(v);
  }

  block_out a_, tau_;
  pivoting how_;
  scratch_block f_, overlaps_;
  std::vector<remaining_length> lengths_;
};

}  // namespace

double rough_length(const block_in& column) {
  const double largest = largest_magnitude(column);
  if (largest == 0 || std::isinf(largest)) return largest;
  double squares = 0;
  for (const matrix_in& part : {column.real, column.imag}) {
    for (int64_t i = 0; i != column.rows && part.limb_count != 0; ++i) {
      const double share = *part.from(i, 0).data / largest;
      squares += share * share;
    }
  }
  return largest * std::sqrt(squares);
}

int64_t factor_pivoted_qr(const block_out& a, const block_out& tau, const pivoting& how) {
  pivoted_factoriser factoriser(a, tau, how);
  int64_t k = smaller(how.leading, tau.rows);
  factor_qr(a.col_range(0, k), tau.row_range(0, k));
  apply_q(a.col_range(0, k), tau.row_range(0, k), true, a.col_range(k, a.cols));
  for (int64_t last = -1; k != tau.rows && k != last;) last = std::exchange(k, factoriser.factor_panel(k));
  return k;
}

}  // namespace qdblas::detail
