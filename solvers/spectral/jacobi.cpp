// The SVD by one-sided Jacobi rotations (Hestenes 1958), on the adjoint of the R from a QR factorisation with
// row and column pivoting (Drmač and Veselić 2008). With R^H W = Y diag(s), U is Q W and V is Y.
#include <algorithm>

#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/triangle_parts.hpp"
#include "solvers/spectral/graded_qr.hpp"
#include "solvers/spectral/merge.hpp"
#include "solvers/spectral/scaling.hpp"
#include "solvers/spectral/singular.hpp"

namespace qdblas::detail {
namespace {

// Column j stands for 2^exponents[j] times what X holds, so that no square leaves the range.
class column_rotator {
 public:
  column_rotator(const block_out& x, const block_out& w)
      : x_(x),
        w_(w),
        tolerance_((6 + std::sqrt(static_cast<double>(x.rows))) * unit_roundoff(x.limb_count())),
        exponents_(x.cols),
        squares_(x.cols) {}

  // Returns whether the columns were orthogonal already.
  bool sweep() {
    for (int64_t j = 0; j != x_.cols; ++j) measure(j);
    bool is_orthogonal = true;
    for (int64_t i = 0; i != x_.cols; ++i) {
      for (int64_t j = i + 1; j != x_.cols; ++j) {
        if (exponents_[i] >= exponents_[j] ? orthogonalise(i, j) : orthogonalise(j, i)) is_orthogonal = false;
      }
    }
    return is_orthogonal;
  }

  // After a sweep that changed nothing: gives the columns length 1, unless they are 0.
  void take_lengths(const block_out& lengths) const {
    for (int64_t j = 0; j != x_.cols; ++j) {
      const scalar length = squares_[j].is(0) ? 0 : sqrt(squares_[j]);
      if (!length.is(0)) divide(x_.col(j), length);
      ldexp(length, exponents_[j]).store(lengths, j);
    }
  }

 private:
  void measure(int64_t j) {
    const double largest = largest_magnitude(x_.col(j));
    const int exponent = largest == 0 ? 0 : exponent_of_magnitude(largest);
    scale_by_power(x_.col(j), -exponent);
    exponents_[j] += exponent;
    squares_[j] = dot(x_.col(j).conjugated(), x_.col(j)).real();
  }

  // Column i has the larger exponent. Returns whether it rotated them.
  bool orthogonalise(int64_t i, int64_t j) {
    const scalar overlap = dot(x_.col(i).conjugated(), x_.col(j));
    const double before[] = {squares_[i].leading(), squares_[j].leading()};
    if (overlap.magnitude() <= tolerance_ * std::sqrt(before[0] * before[1])) return false;
    const int drop = exponents_[j] - exponents_[i];
    const scalar overlap_squared = (overlap * conj(overlap)).real();
    const scalar half = (squares_[i] - ldexp(squares_[j], 2 * drop)) * 0.5;
    const scalar radius = sqrt(half * half + ldexp(overlap_squared, 2 * drop));
    // The tangent is 2^drop overlap / divisor.
    const scalar divisor = half.leading() < 0 ? half - radius : half + radius,
                 moved = overlap_squared / divisor;
    const scalar c = 1 / sqrt(1 + ldexp(moved / divisor, 2 * drop)), s = overlap * (c / divisor);
    transform(c, ldexp(conj(s), 2 * drop), -s, c, x_.col(i), x_.col(j));
    if (!w_.empty()) rotate(c, ldexp(conj(s), drop), w_.col(i), w_.col(j));
    squares_[i] = squares_[i] + ldexp(moved, 2 * drop);
    squares_[j] = squares_[j] - moved;
    if (squares_[i].leading() < before[0] / 2) measure(i);
    if (squares_[j].leading() < before[1] / 2) measure(j);
    return true;
  }

  block_out x_, w_;
  double tolerance_;
  std::vector<int> exponents_;
  std::vector<scalar> squares_;
};

// Replaces the columns after the first `known` by an orthonormal basis of what those leave.
void complete_basis(const block_out& v, int64_t known) {
  if (known == v.cols) return;
  const scratch_block factors(v.col_range(0, known), v.limb_count()),
      tau(known, 1, v.limb_count(), v.is_complex());
  factor_qr(factors, tau);
  const block_out rest = v.col_range(known, v.cols);
  set_zero(rest);
  set_identity(rest.row_range(known, v.rows));
  apply_q(factors, tau, false, rest);
}

}  // namespace

void decompose_by_jacobi(const block_out& a, singular_triplets& result) {
  constexpr int most_sweeps = 100, highest_exponent = 990;
  const int64_t n = a.cols;
  const int limbs = a.limb_count();
  // At the top of the range, the smallest entries keep the most limbs.
  if (!is_moderate(a)) result.exponent = exponent_of_magnitude(largest_magnitude(a)) - highest_exponent;
  scale_by_power(a, -result.exponent);
  const scratch_block tau(n, 1, limbs, a.is_complex());
  const qr_order pivots = factor_graded_qr(a, tau);

  const scratch_block x = lower_triangle_of(a.row_range(0, n).adjoint());
  const block_out w = result.u.part(0, 0, n, smaller(n, result.u.cols));
  column_rotator rotator(x, w);
  for (int sweep = 1; !rotator.sweep(); ++sweep) {
    if (sweep == most_sweeps) throw std::runtime_error("the Jacobi rotations did not converge");
  }
  rotator.take_lengths(result.values);
  std::vector<int64_t> order;
  sort_indices(result.values, order);
  std::reverse(order.begin(), order.end());
  permute_rows(result.values, order);

  permute_rows(w.transposed(), order);
  apply_q(a, tau, false, result.u);
  permute_rows(result.u, pivots.rows, true);
  if (result.v.empty()) return;
  for (int64_t j = 0; j != n; ++j) copy_block(x.col(order[j]), result.v.col(j));
  complete_basis(result.v, rank_of(result.values, 0));
  permute_rows(result.v, pivots.columns, true);
}

}  // namespace qdblas::detail
