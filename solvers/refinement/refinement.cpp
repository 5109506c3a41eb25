#include "solvers/refinement/refinement.hpp"

#include <algorithm>
#include <cstdio>

#include "solvers/refinement/range.hpp"
#include "solvers/refinement/residual.hpp"

namespace qdblas::detail {
namespace {

// How much of a solution is rounding error, at worst: the spectral radius of |inv(A)| E, where E bounds the
// errors in the entries of A and in its factors. Near 1, those errors can make A singular (Rump 1999).
// Unlike a condition number, it does not change with scaling. This is the power method, with random signs
// in place of the absolute value.
double share_of_noise(const square_system& a, const factorisation& factors, int data_limbs) {
  constexpr int settling_steps = 3, counted_steps = 4;
  const double of_data = 16 * unit_roundoff(data_limbs), of_factors = 64 * unit_roundoff(factors.limb_count);
  const scratch_block x(a.size, 1, factors.limb_count, a.is_complex);
  std::vector<double> v(a.size, 1);
  std::uint64_t random = 1;
  double product = 1;
  for (int step = 0; step != settling_steps + counted_steps; ++step) {
    const auto in_data = a.magnitudes(v), in_factors = factors.magnitudes ? factors.magnitudes(v) : in_data;
    set_zero(x);
    for (int64_t i = 0; i != a.size; ++i) {
      const double centred = next_centred(random);
      *x.real.from(i, 0).data =
          (centred + std::copysign(0.5, centred)) * (of_data * in_data[i] + of_factors * in_factors[i]);
    }
    factors.solve(x, false);
    const double growth = largest_magnitude(x);
    if (growth == 0 || std::isinf(growth)) return growth;
    if (step >= settling_steps) product *= std::min(growth, 0x1p200);
    v = magnitudes_of(x);
    for (double& entry : v) entry /= growth;
  }
  return std::sqrt(std::sqrt(product));
}

// The largest of |D(:,j)| / |X(:,j)|.
double relative_size(const block_in& d, const block_in& x) {
  double worst = 0;
  for (int64_t j = 0; j != x.cols; ++j) {
    const double size = largest_magnitude(d.col(j));
    if (size != 0) worst = std::max(worst, size / largest_magnitude(x.col(j)));
  }
  return worst;
}

// Where a row of a sparse matrix meets only zeros of the solution, noise in their place is a backward error
// of 1, however small it is. So this tries zeros for the entries that are at most `level` of the largest.
double drop_noise(const block_out& x, double level, double error, double tolerance, residual& r) {
  const scratch_block trial(x, x.limb_count());
  for (const double lower : {0x1p-160, 0x1p-80, 0x1p-40, 0x1p-20, 1.0}) {
    bool changed = false;
    for (int64_t j = 0; j != x.cols; ++j) {
      const double limit = largest_magnitude(x.col(j)) * level * lower;
      for (int64_t i = 0; i != x.rows; ++i) {
        if (trial.magnitude(i, j) == 0 || trial.magnitude(i, j) > limit) continue;
        set_zero(trial.at(i, j));
        changed = true;
      }
    }
    if (!changed) continue;
    if (const double found = r.measure(trial); found <= tolerance) {
      copy_block(trial, x);
      return found;
    }
  }
  return error;
}

// The rounding errors of the large equations can leak into unknowns that are far smaller, anew at each step.
// So this corrects only the equations that still miss the tolerance, for as long as their residuals fall.
double refine_small_equations(const factorisation& factors, const block_out& x, double tolerance,
                              residual& r) {
  double error = r.measure(x);
  for (double last = INFINITY; error > tolerance && std::isfinite(error);) {
    const scratch_block correction(r.values(), factors.limb_count);
    for (int64_t j = 0; j != x.cols; ++j) {
      for (int64_t i = 0; i != x.rows; ++i) {
        if (r.meets(tolerance, i, j)) set_zero(correction.at(i, j));
      }
    }
    const double size = largest_magnitude(correction);
    if (size >= 0x1p-20 * last) break;
    last = size;
    factors.solve(correction, false);
    add_block(scratch_block(correction, x.limb_count()), x);
    error = r.measure(x);
  }
  return error;
}

// |inv(A)| times the uncertainty of the residual, relative to x, in the caller's unknowns and the infinity
// norm (Arioli, Demmel and Duff 1989).
double forward_error(const square_system& a, const factorisation& factors, const block_in& x,
                     const residual& r) {
  std::vector<int> unknowns = a.unknown_exponents, equations(a.size);
  if (!unknowns.empty()) {
    const int largest = *std::max_element(unknowns.begin() + a.auxiliaries, unknowns.end());
    for (int& exponent : unknowns) exponent -= largest;
    std::fill_n(unknowns.begin(), a.auxiliaries, exponent_of_zero);
  }
  const scratch_block unscaled(x, 1);
  scale_by_powers(unscaled, unknowns, {});
  std::vector<double> weights(a.size);
  for (int64_t j = 0; j != x.cols; ++j) {
    if (largest_magnitude(x.col(j)) == 0) continue;
    const double size = largest_magnitude(unscaled.col(j));
    if (size == 0) return INFINITY;
    for (int64_t i = 0; i != a.size; ++i) weights[i] = std::max(weights[i], r.uncertainty(i, j) / size);
  }
  // Rounded up to powers of two, which scale any count of limbs exactly.
  for (int64_t i = 0; i != a.size; ++i) {
    if (std::isinf(weights[i])) return INFINITY;
    equations[i] = weights[i] == 0 ? -4000 : std::ilogb(weights[i]) + 1;
  }
  return estimate_norm(a.size, factors.limb_count, a.is_complex, [&](const block_out& v, bool adjoint) {
    scale_by_powers(v, adjoint ? equations : unknowns, {});
    factors.solve(v, !adjoint);
    scale_by_powers(v, adjoint ? unknowns : equations, {});
  });
}

std::string short_text(double x) {
  char text[32];
  std::snprintf(text, sizeof text, "%.1e", x);
  return text;
}

}  // namespace

double default_tolerance(int limb_count) { return limb_count == 2 ? 1e-28 : 1e-58; }

double digits_left(double error, int limb_count) {
  return error < 1 ? -std::log10(std::max(error, unit_roundoff(limb_count))) : 0;
}

refinement refine(const square_system& a, const factorisation& factors, const block_in& b, const block_out& x,
                  double tolerance, solve_report& report, const solve_progress& progress) {
  constexpr int most_steps = 40;

  const int limb_count = x.limb_count();
  const double u = unit_roundoff(limb_count);
  report.factor_limbs = factors.limb_count;
  report.condition = a.norm * estimate_norm(a.size, factors.limb_count, a.is_complex, factors.solve);
  // A small residual proves nothing about a singular matrix, so this comes first.
  if (report.condition * std::max(u, unit_roundoff(factors.limb_count)) > 0x1p-20) {
    const double noise = share_of_noise(a, factors, limb_count);
    if (factors.limb_count != 4 && noise > 0x1p-4) return refinement::stalled;
    if (noise >= 1 && std::isfinite(noise)) return refinement::singular;
  }

  residual r(a, b, limb_count);
  set_zero(x);
  double error = 1, change = INFINITY;
  unsigned settled_steps = 0;
  for (int step = 0; step != most_steps; ++step) {
    const scratch_block correction(r.values(), factors.limb_count);
    factors.solve(correction, false);
    add_block(scratch_block(correction, limb_count), x);
    const double last_error = std::exchange(error, r.measure(x));
    const double last_change = std::exchange(change, relative_size(correction, x));
    // Further steps would only chase the noise in the zeros of X down to underflow.
    const bool drops =
        error > tolerance && std::isfinite(error) && change <= 16 * u && std::has_single_bit(++settled_steps);
    if (drops) error = drop_noise(x, 16 * std::max(change, u), error, tolerance, r);
    if (drops && error > tolerance) r.measure(x);
    ++report.steps;
    report.backward_error = error;
    if (progress) progress(report);
    // Going on below the tolerance is cheap, and gains digits.
    const bool gains = error < last_error / 2 || (error > tolerance && change < last_change / 2);
    if (error <= 2 * u || std::isinf(error) || !gains) break;
  }
  if (error > tolerance && std::isfinite(error))
    report.backward_error = error = drop_noise(x, 16 * std::max(change, u), error, tolerance, r);
  if (error > tolerance && std::isfinite(error) && factors.limb_count == 4)
    report.backward_error = error = refine_small_equations(factors, x, tolerance, r);
  if (error > tolerance) return refinement::stalled;
  report.correct_digits = digits_left(forward_error(a, factors, x, r), limb_count);
  return refinement::converged;
}

double checked_tolerance(double given, int limb_count) {
  if (!(given >= 0 && given < 1)) throw std::invalid_argument("the tolerance must be at least 0 and below 1");
  return given != 0 ? given : default_tolerance(limb_count);
}

double digits_above_underflow(const block_in& x) {
  double digits = digits_left(0, x.limb_count());
  for (int64_t j = 0; j != x.cols; ++j) {
    const double size = largest_magnitude(x.col(j));
    if (size != 0) digits = std::min(digits, digits_left(0x1p-1074 / size, x.limb_count()));
  }
  return digits;
}

void unscale_solution(const square_system& a, const block_in& b, const std::vector<int>& side_exponents,
                      const block_out& x, double tolerance, solve_report& report) {
  const int limb_count = x.limb_count();
  const block_out wanted = x.row_range(a.auxiliaries, x.rows);
  const std::vector<int> exponents(a.unknown_exponents.begin() + a.auxiliaries, a.unknown_exponents.end());
  const scratch_block before(wanted, 1);
  scale_by_powers(wanted, exponents, negated(side_exponents));
  if (std::isinf(largest_magnitude(wanted))) throw not_converged("the solution overflows", report);

  const double least_whole = least_with_all_limbs(limb_count);
  bool underflows = false;
  for (int64_t j = 0; j != x.cols; ++j) {
    for (int64_t i = 0; i != wanted.rows; ++i)
      underflows = underflows || (before.magnitude(i, j) != 0 && wanted.magnitude(i, j) < least_whole);
  }
  if (!underflows) return;
  const scratch_block kept(x, limb_count);
  scale_by_powers(kept.row_range(a.auxiliaries, x.rows), negated(exponents), side_exponents);
  report.backward_error = residual(a, b, limb_count).measure(kept);
  report.correct_digits = std::min(report.correct_digits, digits_above_underflow(wanted));
  if (report.backward_error > tolerance) {
    throw not_converged(
        "the solution underflows, which leaves a backward error of " + short_text(report.backward_error),
        report);
  }
}

void require_convergence(refinement outcome, const solve_report& report) {
  if (outcome == refinement::singular) {
    throw singular_matrix("the matrix is singular to working precision: its condition number is about " +
                          short_text(report.condition));
  }
  if (outcome == refinement::stalled) {
    throw not_converged(std::isinf(report.backward_error) ? "the solution overflows"
                                                          : "refinement stalled at a backward error of " +
                                                                short_text(report.backward_error),
                        report);
  }
}

}  // namespace qdblas::detail
