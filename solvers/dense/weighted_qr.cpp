#include "solvers/dense/weighted_qr.hpp"

#include <algorithm>
#include <numeric>

#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/pivoted_qr.hpp"
#include "solvers/dense/qr_solve.hpp"
#include "solvers/refinement/equilibration.hpp"
#include "solvers/refinement/range.hpp"
#include "solvers/refinement/refinement.hpp"

namespace qdblas::detail {

bool weighted_qr::is_needed_for(const block_in& a) {
  if (std::isinf(largest_magnitude(a))) return false;
  const row_weights weights(a);
  return !weights.are_even || !weights.has_moderate_columns;
}

weighted_qr::weighted_qr(const block_in& a, const char* line)
    : weights_(a),
      factors_(a.rows, a.cols, a.limb_count(), a.is_complex()),
      tau_(a.cols, 1, a.limb_count(), a.is_complex()),
      rows_(a.rows),
      columns_(a.cols),
      row_sizes_(a.rows) {
  bool is_regular = factor(a);
  if (!is_regular && !weights_.are_even) {
    weights_ = row_weights(a, column_exponents(a));
    is_regular = factor(a);
  }
  if (!is_regular) {
    // Only the columns in their own order show which is the first to depend on the others.
    copy_block(a, factors_);
    scale_by_powers(factors_, {}, column_exponents(a));
    factor_qr(factors_, tau_);
    require_full_rank(factors_, line);
    throw rank_deficiency(line, columns_.back());
  }
  if (depends_on_underflowing_rows()) {
    throw singular_matrix(
        "the matrix is rank deficient to working precision: its weights span more than the range of double "
        "has room for",
        columns_.back());
  }
}

bool weighted_qr::factor(const block_in& a) {
  copy_block(a, factors_);
  scale_by_powers(factors_, {}, weights_.scaling);
  std::fill(row_sizes_.begin(), row_sizes_.end(), 0);
  for (int64_t j = 0; j != a.cols; ++j) {
    for (int64_t i = 0; i != a.rows; ++i) row_sizes_[i] = std::max(row_sizes_[i], factors_.magnitude(i, j));
  }
  std::iota(rows_.begin(), rows_.end(), 0);
  std::iota(columns_.begin(), columns_.end(), 0);
  std::stable_sort(rows_.begin(), rows_.end(),
                   [&](int64_t i, int64_t k) { return row_sizes_[i] > row_sizes_[k]; });
  permute_rows(factors_, rows_);

  if (weights_.are_even) {
    factor_qr(factors_, tau_);
    by_rows_ = INFINITY;
  } else {
    // Exchanging rows too keeps a heavy row that has become zero, and its residual, off the diagonal.
    factor_pivoted_qr(factors_, tau_, {columns_.data(), rows_.data()});
    noise_ = reflected_sizes(row_sizes_);
    by_rows_ = static_cast<double>(a.cols) * inverse_norm({}, noise_);
  }
  by_columns_ = scaled_triangle_condition(factors_);
  return has_full_rank(std::min(by_columns_, by_rows_), a.limb_count());
}

bool weighted_qr::depends_on_underflowing_rows() const {
  if (weights_.underflowing_rows.empty()) return false;
  std::vector<double> doubtful(row_sizes_.size());
  for (const int64_t i : weights_.underflowing_rows) doubtful[i] = row_sizes_[i];
  return inverse_norm({}, reflected_sizes(doubtful)) > unit_roundoff(factors_.limb_count());
}

// How large the rows of Q^H E are, if those of E have these sizes and random signs.
std::vector<double> weighted_qr::reflected_sizes(const std::vector<double>& sizes) const {
  const int64_t m = factors_.rows;
  std::vector<double> result(m), terms(m);
  for (int64_t i = 0; i != m; ++i) result[i] = sizes[rows_[i]];
  for (int64_t k = 0; k != factors_.cols; ++k) {
    terms[k] = result[k];
    for (int64_t i = k + 1; i != m; ++i) terms[i] = factors_.magnitude(i, k) * result[i];
    result[k] = rough_length({m - k, 1, {&terms[k], 1, 0, 0, 1}});
    const double spread = tau_.magnitude(k, 0) * result[k];
    for (int64_t i = k + 1; i != m; ++i) result[i] = std::max(result[i], factors_.magnitude(i, k) * spread);
  }
  return result;
}

// The infinity norm of 2^left inv(R) diag(right). An empty list stands for the identity.
double weighted_qr::inverse_norm(const std::vector<int>& left, const std::vector<double>& right) const {
  const int64_t n = factors_.cols;
  std::vector<int> exponents(n);
  for (int64_t k = 0; k != n; ++k) {
    if (factors_.magnitude(k, k) == 0) return INFINITY;
    if (!right.empty()) exponents[k] = exponent_of_magnitude(right[k]) + 1;
  }
  const triangle r{factors_.row_range(0, n), false};
  return estimate_norm(n, factors_.limb_count(), factors_.is_complex(),
                       [&](const block_out& v, bool adjoint) {
                         scale_by_powers(v, adjoint ? exponents : left, {});
                         solve_triangular(adjoint ? r : r.adjoint(), v);
                         scale_by_powers(v, adjoint ? left : exponents, {});
                       });
}

void weighted_qr::solve(bool adjoint, const block_in& b, const block_out& x) const {
  const std::vector<int> none, &scaling = weights_.scaling;
  solve_scaled_sides(b, adjoint ? scaling : none, adjoint ? none : scaling, x, [&](const block_out& work) {
    permute_rows(work, adjoint ? columns_ : rows_);
    solve_qr(factors_, tau_, adjoint, work);
    permute_rows(work, adjoint ? rows_ : columns_, true);
  });
}

void weighted_qr::to_orthogonal_basis(const block_out& c) const {
  permute_rows(c, rows_);
  apply_q(factors_, tau_, true, c);
}

// To first order, a change E in A moves x by inv(R) (inv(R^H) E^H r - Q^H E x).
double weighted_qr::least_squares_error(const block_in& x, const block_in& misfit,
                                        const std::vector<int>& sides) const {
  if (std::isinf(by_rows_)) return INFINITY;
  const std::vector<int>& scaling = weights_.scaling;
  const int highest = *std::max_element(scaling.begin(), scaling.end());
  std::vector<int> units(x.rows);
  for (int64_t k = 0; k != x.rows; ++k) units[k] = scaling[columns_[k]] - highest;
  const double of_noise = inverse_norm(units, noise_), in_units = inverse_norm(units, {});
  const double plain = static_cast<double>(x.rows) * inverse_norm({}, {});
  double worst = 0;
  for (int64_t j = 0; j != x.cols; ++j) {
    double error = 0;
    for (int64_t k = 0; k != x.rows; ++k)
      error += of_noise * std::ldexp(x.magnitude(k, j), sides[j] - scaling[k]);
    for (int64_t i = 0; i != misfit.rows; ++i)
      error += (in_units * noise_[x.rows + i]) * (plain * misfit.magnitude(i, j));
    if (std::isnan(error)) return INFINITY;
    if (error != 0)
      worst = std::max(worst, error / std::ldexp(largest_magnitude(x.col(j)), sides[j] - highest));
  }
  return 4 * unit_roundoff(x.limb_count()) * worst;
}

// Here it moves x by Q inv(R^H) E^H x, and by the part of E inv(R) Q^H x in the complement.
double weighted_qr::least_norm_error(const block_in& x) const {
  if (std::isinf(by_rows_)) return INFINITY;
  const int64_t n = factors_.cols;
  double worst = 0;
  for (int64_t j = 0; j != x.cols; ++j) {
    const double largest = largest_magnitude(x.col(j));
    double sum = 0;
    for (int64_t i = 0; i != x.rows && largest != 0; ++i) sum += x.magnitude(i, j) / largest * row_sizes_[i];
    worst = std::max(worst, sum);
  }
  worst += std::accumulate(noise_.begin() + n, noise_.end(), 0.0);
  return 4 * unit_roundoff(x.limb_count()) * static_cast<double>(n) * (inverse_norm({}, {}) * worst);
}

}  // namespace qdblas::detail
