#include "solvers/dense/square_factors.hpp"

#include <algorithm>
#include <climits>

#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/ldlt.hpp"
#include "solvers/dense/triangle_parts.hpp"
#include "solvers/refinement/range.hpp"
#include "solvers/refinement/refinement.hpp"
#include "solvers/sparse/equilibration.hpp"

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

bool is_ldlt(square_kind kind) { return kind == square_kind::ldlt || kind == square_kind::symmetric_ldlt; }
mirror mirror_of(square_kind kind) {
  return kind == square_kind::ldlt ? mirror::hermitian : mirror::symmetric;
}

// fraction 2^exponent, in QD.
struct ranged_product {
  scalar fraction{qd(1), 4};
  int64_t exponent = 0;

  void multiply(const scalar& x) { fraction = near_one(fraction * near_one(x)); }

 private:
  scalar near_one(const scalar& x) {
    const double size = std::max(std::abs(x.leading()), std::abs(x.imag_limbs()[0]));
    const int own = is_ordinary(size) ? std::ilogb(size) : 0;
    exponent += own;
    return ldexp(x, -own);
  }
};

// B = 2^exponent inv(op(A)) B. The exponent is 0 unless the factors are scaled.
void apply_inverse(const square_factors& factors, op trans, int exponent, const block_out& b) {
  block_in values = factors.values;
  values.is_conjugated = trans == op::transpose;
  const auto substitute = [&](const block_out& x) {
    if (is_ldlt(factors.kind)) return solve_ldlt(factors.values, mirror_of(factors.kind), factors.pivots, x);
    factors.kind == square_kind::lu ? solve_lu(values, factors.pivots, trans != op::none, x)
                                    : solve_cholesky(factors.values, x);
  };
  if (factors.scaling == nullptr) return with_headroom(b, [&] { substitute(b); });
  equilibration scaling = *factors.scaling;
  if (trans != op::none) std::swap(scaling.row, scaling.col);
  for (int& of_unknown : scaling.col) of_unknown += exponent;
  solve_scaled_sides(b, scaling.row, scaling.col, b, substitute);
}

sparse_magnitudes nonzero_magnitudes(const block_in& a) {
  sparse_magnitudes sizes;
  for (int j = 0; j != a.cols; ++j) {
    for (int i = 0; i != a.rows; ++i) {
      if (a.magnitude(i, j) == 0) continue;
      sizes.rows.push_back(i);
      sizes.values.push_back(std::min(a.magnitude(i, j), 0x1.fp1023));
    }
    sizes.starts.push_back(static_cast<int>(sizes.rows.size()));
  }
  return sizes;
}

equilibration scaling_for(square_kind kind, const block_in& a) {
  if (kind == square_kind::cholesky) return equilibrate_diagonal(a);
  try {
    const equilibration matched = equilibrate(a, INT_MAX);  // solve_scaled_sides takes any scaling
    return is_ldlt(kind) ? made_symmetric(matched) : matched;
  } catch (const singular_matrix&) {
    return is_ldlt(kind) ? equilibrate_symmetric(nonzero_magnitudes(a))
                         : equilibration{std::vector<int>(a.rows), column_exponents(a)};
  }
}

}  // namespace

void square_factors::solve(op trans, const block_out& b) const {
  is_ldlt(kind) ? require_regular_pivots(values, pivots) : require_nonzero_pivots(values);
  apply_inverse(*this, trans, 0, b);
}

ranged_determinant square_factors::determinant() const {
  const int64_t n = values.rows;
  ranged_product product;
  for (int64_t k = 0; k != n; ++k) {
    const scalar pivot(values, k, k);
    if (is_ldlt(kind) && pivots[k] < 0) {
      // a c - b b' = b b' (a / b c / b' - 1)
      const scalar below(values, k, k + 1), above = kind == square_kind::ldlt ? conj(below) : below;
      ++k;
      for (const scalar& factor : {below, above, pivot / below * (scalar(values, k, k) / above) - 1})
        product.multiply(factor);
      continue;
    }
    product.multiply(kind == square_kind::lu && pivots[k] != k ? -pivot : pivot);
    if (kind == square_kind::cholesky) product.multiply(pivot);
  }
  for (int64_t i = 0; i != n && scaling != nullptr; ++i)
    product.exponent -= scaling->row[i] + scaling->col[i];
  const scalar fraction = kind == square_kind::ldlt ? product.fraction.real() : product.fraction;
  return {{load_number<qd>(fraction.real_limbs(), 1), load_number<qd>(fraction.imag_limbs(), 1)},
          product.exponent};
}

double square_factors::condition() const {
  for (int64_t k = 0; k != values.rows; ++k) {
    if (values.magnitude(k, k) == 0 && !(is_ldlt(kind) && pivots[k] < 0)) return INFINITY;
  }
  const auto inverse = [&](const block_out& x, bool adjoint) {
    apply_inverse(*this, adjoint ? op::adjoint : op::none, norm_exponent, x);
  };
  return norm * estimate_norm(values.cols, values.limb_count(), values.is_complex(), inverse);
}

double one_norm(square_kind kind, const block_in& a) {
  if (kind != square_kind::cholesky) return one_norm(a);
  double norm = 0;
  for (int64_t j = 0; j != a.cols; ++j)
    norm =
        std::max(norm, one_norm(a.part(j, 0, 1, j).transposed()) + one_norm(a.col(j).row_range(j, a.rows)));
  return norm;
}

bool lu_needs_scaling(const block_in& a, const block_in& factors) {
  if (std::isinf(largest_magnitude(a))) return false;
  const block_in pivots = factors.diagonal();
  return !is_moderate(largest_magnitude(factors)) || !is_moderate(pivots) ||
         (has_zero(pivots) && !is_moderate(a)) || has_uneven_rows(a);
}

bool ldlt_needs_scaling(const block_in& a) {
  return std::isfinite(largest_magnitude(a)) && (!is_moderate(a) || has_uneven_rows(a));
}

bool cholesky_needs_scaling(const block_in& lower) {
  return !is_moderate(lower.diagonal()) && std::isfinite(largest_magnitude(lower));
}

equilibrated_factors::equilibrated_factors(square_kind kind, const block_in& a)
    : values_(a, a.limb_count()),
      pivots_(a.rows),
      scaling_(scaling_for(kind, a)),
      view_{.kind = kind, .values = values_, .pivots = pivots_.data(), .scaling = &scaling_} {
  const scratch_block leading(a, 1);
  view_.norm_exponent = exponent_of_magnitude(largest_magnitude(a));
  scale_by_powers(leading, std::vector<int>(a.rows, -view_.norm_exponent), {});
  view_.norm = one_norm(kind, leading);
  scale_by_powers(values_, scaling_.row, scaling_.col);
  if (kind == square_kind::cholesky) {
    factor_cholesky(values_);
  } else if (kind == square_kind::lu) {
    factor_lu(values_, pivots_.data());
  } else {
    factor_ldlt(values_, mirror_of(kind), pivots_.data());
    separate_ldlt_factors(values_, pivots_.data());
  }
}

void equilibrated_factors::write_cholesky_factor(const block_out& lower) const {
  const scratch_block factor(values_, values_.limb_count());
  scale_by_powers(factor, negated(scaling_.row), {});
  copy_lower(factor, lower);
}

}  // namespace qdblas::detail
