#include "solvers/dense/square_factors.hpp"

#include <algorithm>
#include <climits>

#include "dispatch/dense/repair.hpp"
#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/triangle_parts.hpp"
#include "solvers/refinement/range.hpp"
#include "solvers/refinement/refinement.hpp"

namespace qdblas::detail {
namespace {

bool has_zero(const block_in& column) {
  for (int64_t i = 0; i != column.rows; ++i) {
    if (column.magnitude(i, 0) == 0) return true;
  }
  return false;
}

// Partial pivoting compares rows, so it can choose badly by as much as their sizes differ.
bool has_uneven_rows(const block_in& a) {
  double least = INFINITY, most = 0;
  for (const double sum : magnitudes_times(a, std::vector<double>(a.cols, 1))) {
    least = std::min(least, sum);
    most = std::max(most, sum);
  }
  return least != 0 && most > 0x1p20 * least;
}

// Scales a 1 x 1 block to about 1, and returns the exponent that it had.
int take_exponent(const block_out& x) {
  const double size = largest_magnitude(x);
  const int exponent = is_ordinary(size) ? std::ilogb(size) : 0;
  scale_by_powers(x, {}, {-exponent});
  return exponent;
}

// B = 2^exponent inv(op(A)) B. The exponent is 0 unless the factors are scaled.
void apply_inverse(const square_factors& factors, op trans, int exponent, const block_out& b) {
  block_in values = factors.values;
  values.is_conjugated = trans == op::transpose;
  const auto substitute = [&](const block_out& x) {
    factors.kind == square_kind::lu ? solve_lu(values, factors.pivots, trans != op::none, x)
                                    : solve_cholesky(factors.values, x);
  };
  if (factors.scaling == nullptr) return with_headroom(b, [&] { substitute(b); });
  equilibration scaling = *factors.scaling;
  if (trans != op::none) std::swap(scaling.row, scaling.col);
  for (int& of_unknown : scaling.col) of_unknown += exponent;
  solve_scaled_sides(b, scaling.row, scaling.col, b, substitute);
}

equilibration equilibrate_even_if_singular(const block_in& a) {
  try {
    return equilibrate(a, INT_MAX);  // solve_scaled_sides takes any scaling
  } catch (const singular_matrix&) {
    return {std::vector<int>(a.rows), column_exponents(a)};
  }
}

}  // namespace

void square_factors::solve(op trans, const block_out& b) const {
  require_nonzero_pivots(values);
  apply_inverse(*this, trans, 0, b);
}

ranged_determinant square_factors::determinant() const {
  const int64_t n = values.rows, power = kind == square_kind::lu ? 1 : 2;
  const scratch_block numbers(3, 1, 4, values.is_complex());
  const block_out product = numbers.at(0, 0), so_far = numbers.at(1, 0), entry = numbers.at(2, 0);
  set_zero(product);
  double& sign = *product.real.data = 1;
  for (int64_t i = 0; i != n && kind == square_kind::lu; ++i) sign = pivots[i] == i ? sign : -sign;
  int64_t exponent = 0;
  for (int64_t t = 0; t != n * power; ++t) {
    copy_block(product, so_far);
    copy_block(values.at(t / power, t / power), entry);
    exponent += take_exponent(entry);
    multiply(one_limbs.data(), so_far, entry, zero_limbs.data(), product);
    exponent += take_exponent(product);
  }
  for (int64_t i = 0; i != n && scaling != nullptr; ++i) exponent -= scaling->row[i] + scaling->col[i];
  return {{read_number(product.real.col(0)), product.is_complex() ? read_number(product.imag.col(0)) : qd()},
          exponent};
}

double square_factors::condition() const {
  if (has_zero(diagonal_of(values))) return INFINITY;
  const auto inverse = [&](const block_out& x, bool adjoint) {
    apply_inverse(*this, adjoint ? op::adjoint : op::none, norm_exponent, x);
  };
  return norm * estimate_norm(values.cols, values.limb_count(), values.is_complex(), inverse);
}

double one_norm(square_kind kind, const block_in& a) {
  if (kind == square_kind::lu) return one_norm(a);
  double norm = 0;
  for (int64_t j = 0; j != a.cols; ++j)
    norm =
        std::max(norm, one_norm(a.part(j, 0, 1, j).transposed()) + one_norm(a.col(j).row_range(j, a.rows)));
  return norm;
}

bool lu_needs_scaling(const block_in& a, const block_in& factors) {
  if (std::isinf(largest_magnitude(a))) return false;
  const block_in pivots = diagonal_of(factors);
  return !is_moderate(largest_magnitude(factors)) || !is_moderate(pivots) ||
         (has_zero(pivots) && !is_moderate(a)) || has_uneven_rows(a);
}

bool cholesky_needs_scaling(const block_in& lower) {
  return !is_moderate(diagonal_of(lower)) && std::isfinite(largest_magnitude(lower));
}

equilibrated_factors::equilibrated_factors(square_kind kind, const block_in& a)
    : values_(a, a.limb_count()),
      pivots_(a.rows),
      scaling_(kind == square_kind::lu ? equilibrate_even_if_singular(a) : equilibrate_diagonal(a)),
      view_{.kind = kind, .values = values_, .pivots = pivots_.data(), .scaling = &scaling_} {
  const scratch_block leading(a, 1);
  view_.norm_exponent = exponent_of_magnitude(largest_magnitude(a));
  scale_by_powers(leading, std::vector<int>(a.rows, -view_.norm_exponent), {});
  view_.norm = one_norm(kind, leading);
  scale_by_powers(values_, scaling_.row, scaling_.col);
  kind == square_kind::lu ? factor_lu(values_, pivots_.data()) : factor_cholesky(values_);
}

void equilibrated_factors::write_cholesky_factor(const block_out& lower) const {
  const scratch_block factor(values_, values_.limb_count());
  scale_by_powers(factor, negated(scaling_.row), {});
  copy_lower(factor, lower);
}

}  // namespace qdblas::detail
