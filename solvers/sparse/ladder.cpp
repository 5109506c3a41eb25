// Factors in double and refines, and moves to wider factors when refinement stalls.
#include "solvers/refinement/refinement.hpp"
#include "solvers/sparse/drivers.hpp"
#include "solvers/sparse/equilibration.hpp"
#include "solvers/sparse/multifrontal/factors.hpp"

namespace qdblas::detail {
namespace {

std::vector<double> magnitudes_times(const sparse_entries& a, const std::vector<double>& v) {
  std::vector<double> sums(v.size());
  const block_in values = a.values();
  for_each_entry(a.pattern(), [&](int64_t p, int i, int j) { sums[i] += values.magnitude(p, 0) * v[j]; });
  return sums;
}

double one_norm(const sparse_entries& a) {
  std::vector<double> sums(a.pattern().cols());
  for_each_entry(a.pattern(), [&](int64_t p, int /*i*/, int j) { sums[j] += a.values().magnitude(p, 0); });
  return std::ranges::max(sums);
}

// Where the residual r of a least-squares problem is all rounding error, A^H r cannot be small beside
// |A^H||r|. So those equations may also err by |A^H||A||x| over the augmented condition, which moves x by no
// more than the tolerance.
void add_allowance(const sparse_entries& a, int64_t auxiliaries, double condition, std::vector<double> v,
                   std::vector<double>& sums) {
  std::fill_n(v.begin(), auxiliaries, 0.0);
  v = magnitudes_times(a, magnitudes_times(a, v));
  for (int64_t i = auxiliaries; i != std::ssize(v); ++i) sums[i] += v[i] / condition;
}

}  // namespace

solve_report climb_precisions(const sparse_entries& a, const block_in& b, const block_out& x,
                              const sparse_ladder& ladder) {
  const int limb_count = x.limb_count();
  const int64_t n = b.rows, auxiliaries = n - x.rows;
  const double tolerance = checked_tolerance(ladder.options.tolerance, limb_count);
  const solve_progress& progress = ladder.options.progress;
  solve_report report{.method = ladder.method};

  scale_entries(a.pattern(), ladder.scaling, a.values());
  const double norm = one_norm(a);
  const auto magnitudes = [&](const std::vector<double>& v) {
    std::vector<double> sums = magnitudes_times(a, v);
    if (ladder.is_augmented_tall) add_allowance(a, auxiliaries, report.condition * norm, v, sums);
    return sums;
  };
  const square_system system{
      n,          x.is_complex(),
      norm,       [&](const block_in& v, const block_out& r) { a.subtract_product(v, r); },
      magnitudes, ladder.scaling.col,
      auxiliaries};
  const auto tree = std::make_shared<const assembly_tree>(
      a.pattern(), ladder.kind == square_kind::lu ? pattern_kind::general : pattern_kind::lower_half,
      ladder.owners, std::vector<int>());
  const scratch_block scaled_b(b, limb_count), scaled_x(n, x.cols, limb_count, x.is_complex());
  const std::vector<int> shifts = centring_exponents(b, ladder.scaling.row);
  scale_by_powers(scaled_b, ladder.scaling.row, shifts);

  refinement outcome = refinement::stalled;
  for (int limbs = 1; limbs <= 4 && outcome == refinement::stalled; limbs *= 2) {
    report.factor_limbs = limbs;
    if (progress) progress(report);
    std::optional<sparse_factors> factors;
    try {
      factors.emplace(tree, a.values(), ladder.kind, limbs).require_regular();
    } catch (const singular_matrix&) {
      if (limbs == 4 || ladder.may_be_indefinite) throw;
      continue;
    }
    const factorisation use{limbs, [&](const block_out& v, bool adjoint) { factors->solve(v, adjoint); },
                            [&](const std::vector<double>& v) { return factors->magnitudes(v); }};
    outcome = refine(system, use, scaled_b, scaled_x, tolerance, report, progress);
  }
  require_convergence(outcome, report);
  unscale_solution(system, scaled_b, shifts, scaled_x, tolerance, report);
  copy_block(scaled_x.row_range(auxiliaries, n), x);
  return report;
}

}  // namespace qdblas::detail
