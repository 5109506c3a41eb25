// A square system: equilibrate, then factor in each precision in turn until refinement converges.
#include <algorithm>

#include "solvers/dense/drivers.hpp"
#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/ldlt.hpp"
#include "solvers/dense/qr_solve.hpp"
#include "solvers/refinement/equilibration.hpp"
#include "solvers/refinement/refinement.hpp"

namespace qdblas::detail {
namespace {

std::vector<double> triangle_times(const triangle& t, const std::vector<double>& v) {
  const int64_t n = t.values.rows;
  std::vector<double> sums(n);
  for (int64_t j = 0; j != n; ++j) {
    for (int64_t i = t.is_lower ? j + 1 : 0; i != (t.is_lower ? n : j); ++i)
      sums[i] += t.values.magnitude(i, j) * v[j];
    sums[j] += t.is_unit ? v[j] : t.values.magnitude(j, j) * v[j];
  }
  return sums;
}

// The factors of A, in one precision.
class dense_factors {
 public:
  dense_factors(const block_in& a, square_method method, int limb_count)
      : method_(method),
        values_(a, limb_count),
        tau_(a.rows, 1, limb_count, a.is_complex()),
        pivots_(a.rows) {}

  void factor() {
    if (method_ == square_method::cholesky) return factor_cholesky(values_);
    if (method_ == square_method::ldlt) {
      factor_ldlt(values_, mirror::hermitian, pivots_.data());
      separate_ldlt_factors(values_, pivots_.data());
      return require_regular_pivots(values_, pivots_.data());
    }
    method_ == square_method::lu ? factor_lu(values_, pivots_.data()) : factor_qr(values_, tau_);
    require_nonzero_pivots(values_);
  }

  void solve(const block_out& x, bool adjoint) const {
    if (method_ == square_method::cholesky) return solve_cholesky(values_, x);
    if (method_ == square_method::ldlt) return solve_ldlt(values_, mirror::hermitian, pivots_.data(), x);
    method_ == square_method::lu ? solve_lu(values_, pivots_.data(), adjoint, x)
                                 : solve_qr(values_, tau_, adjoint, x);
  }

  [[nodiscard]] std::vector<double> magnitudes(const std::vector<double>& v) const {
    if (method_ == square_method::ldlt) return ldlt_magnitudes(v);
    const triangle lower{values_, true, method_ == square_method::lu};
    auto sums =
        triangle_times(method_ == square_method::cholesky ? lower.adjoint() : triangle{values_, false}, v);
    if (method_ == square_method::qr) {
      // Reflections spread their errors over the whole column.
      std::fill(sums.begin(), sums.end(), *std::max_element(sums.begin(), sums.end()));
      return sums;
    }
    sums = triangle_times(lower, sums);
    for (int64_t i = values_.rows - 1; i >= 0 && method_ == square_method::lu; --i)
      std::swap(sums[i], sums[pivots_[i]]);
    return sums;
  }

  // Partial pivoting lets the entries of a few matrices double at each step.
  [[nodiscard]] bool has_grown() const { return largest_magnitude(values_) > 0x1p20; }

 private:
  [[nodiscard]] std::vector<double> ldlt_magnitudes(std::vector<double> v) const {
    const int64_t n = values_.rows;
    const std::vector<int64_t> exchanges = row_exchanges(pivots_.data(), n);
    const triangle lower{values_, true, true};
    for (int64_t i = 0; i != n; ++i) std::swap(v[i], v[exchanges[i]]);
    const std::vector<double> inner = triangle_times(lower.adjoint(), v);
    for_each_pivot(pivots_.data(), n, [&](int64_t k, int64_t size) {
      for (int64_t i = k; i != k + size; ++i) {
        v[i] = values_.magnitude(i, i) * inner[i];
        if (size == 2) v[i] += values_.magnitude(k, k + 1) * inner[2 * k + 1 - i];
      }
    });
    v = triangle_times(lower, v);
    for (int64_t i = n - 1; i >= 0; --i) std::swap(v[i], v[exchanges[i]]);
    return v;
  }

  square_method method_;
  scratch_block values_, tau_;
  std::vector<int64_t> pivots_;
};

// Solves the equilibrated system.
solve_report climb_precisions(const block_in& a, const square_system& system, const block_in& b,
                              const block_out& x, const square_options& options) {
  solve_report report;
  square_method method = options.method;
  for (int limb_count = std::max(options.first_factor_limbs, method == square_method::qr ? 2 : 1);;) {
    report.method = name_of(method);
    report.factor_limbs = limb_count;
    if (options.progress) options.progress(report);
    dense_factors factors(a, method, limb_count);
    const auto qr_may_help = [&] {
      return options.may_change_method && method == square_method::lu && factors.has_grown();
    };
    bool is_factored = true;
    try {
      factors.factor();
    } catch (const singular_matrix&) {
      if (limb_count == 4 && !qr_may_help()) throw;
      is_factored = false;
    }
    const factorisation use{limb_count, [&](const block_out& v, bool adjoint) { factors.solve(v, adjoint); },
                            [&](const std::vector<double>& v) { return factors.magnitudes(v); }};
    const refinement outcome = is_factored
                                   ? refine(system, use, b, x, options.tolerance, report, options.progress)
                                   : refinement::stalled;
    if (outcome == refinement::converged) return report;
    if (limb_count != 4) {
      limb_count *= 2;
    } else if (qr_may_help()) {
      method = square_method::qr;
    } else {
      require_convergence(outcome, report);
    }
  }
}

}  // namespace

const char* name_of(square_method method) {
  constexpr const char* names[] = {"lu", "cholesky", "qr", "ldlt"};
  return names[static_cast<int>(method)];
}

solve_report solve_square(const block_in& a, const block_in& b, const block_out& x,
                          const square_options& options) {
  const equilibration scaling = options.method == square_method::cholesky ? equilibrate_diagonal(a)
                                : options.method == square_method::ldlt   ? made_symmetric(equilibrate(a))
                                                                          : equilibrate(a);
  const std::vector<int> of_sides = centring_exponents(b, scaling.row);
  const scratch_block scaled_a(a.rows, a.cols, a.limb_count(), a.is_complex()), scaled_b(b, b.limb_count());
  double norm = 0;
  for (int64_t j = 0; j != a.cols; ++j) {
    copy_block(a.col(j), scaled_a.col(j));
    scale_by_powers(scaled_a.col(j), scaling.row, {scaling.col[j]});
    norm = std::max(norm, one_norm(scaled_a.col(j)));
  }
  scale_by_powers(scaled_b, scaling.row, of_sides);

  const square_system system{a.rows,
                             a.is_complex(),
                             norm,
                             [&](const block_in& v, const block_out& r) { subtract_product(scaled_a, v, r); },
                             [&](const std::vector<double>& v) { return magnitudes_times(scaled_a, v); },
                             scaling.col};
  solve_report report = climb_precisions(scaled_a, system, scaled_b, x, options);
  unscale_solution(system, scaled_b, of_sides, x, options.tolerance, report);
  return report;
}

}  // namespace qdblas::detail
