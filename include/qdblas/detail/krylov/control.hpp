// What the Krylov methods share: when to measure the true residual, to restart, to stop and to give up.
// A method supplies a cycle, which solves the scaled A d = r from d = 0 for an r of norm near 1. Then the
// scaled solution y moves along d.
#pragma once

#include <algorithm>
#include <cstdio>
#include <optional>

#include <qdblas/detail/krylov/isolated_part.hpp>
#include <qdblas/detail/krylov/scaled_system.hpp>
#include <qdblas/detail/krylov/true_residual.hpp>
#include <qdblas/krylov_options.hpp>

namespace qdblas::detail {

// Why a cycle could not go on, or null.
using breakdown = const char*;

// Throws in all the processes that share b, if the condition fails in any.
template <class Vector>
void require_everywhere(const Vector& b, bool holds, const char* otherwise) {
  if (vector_space<Vector>::largest_anywhere(b, holds ? 0 : 1) != 0) throw std::invalid_argument(otherwise);
}

template <class Operator, class Vector>
class krylov_control {
  using space = vector_space<Vector>;
  using system_type = scaled_system<Operator, Vector>;

 public:
  static constexpr double unit = true_residual<system_type>::unit;

  template <class Preconditioner>
  krylov_control(const char* method, symmetry kind, const Operator& a, const Preconditioner& m,
                 const Vector& b, Vector& x, const krylov_options& options)
      : options_(checked(options, b, x)),
        tolerance_(options.tolerance != 0 ? options.tolerance : default_tolerance),
        limit_(options.max_iterations != 0 ? options.max_iterations : 1000 + 50 * space::size(b)),
        system_(a, m, b, kind),
        truth_(system_, tolerance_, options.resolve_small_entries ? system_.evenness() : 1),
        x_(x),
        y_(b),
        r_(b),
        d_(b),
        trial_(b) {
    report_.method = method;
  }

  // The operator and the preconditioner that a cycle must use. The result is put in z unless it is r itself.
  [[nodiscard]] const auto& a() const { return system_.a(); }
  template <class Preconditioner>
  const Vector& preconditioned(const Preconditioner& m, const Vector& r, Vector& z) {
    return system_.preconditioned(m, r, z, trial_);
  }

  template <class Cycle>
  solve_report run(const Cycle& cycle) {
    if (largest_entry(system_.b()) == 0) {
      clear(x_);
      return report_;
    }
    start();
    iterate(cycle, [&] {
      if (!system_.overflows_as_x(y_)) system_.to_x(y_, x_);
    });
    require_range();
    require_isolated_parts_solvable(cycle);
    system_.to_x(y_, x_);
    return report_;
  }

  // Counts an iteration after which the method believes |r - A d| to be `estimate`. That belief only decides
  // when to measure. update() must bring d up to date.
  template <class Update>
  bool should_stop(double estimate, const Update& update) {
    ++report_.steps;
    bool stop = report_.steps >= limit_ || !(estimate > unit && estimate < 1 / unit);
    const bool due = estimate <= next_check_;
    if (!stop && (due || report_.steps % check_interval == 0)) {
      const double before = report_.backward_error;
      update();
      measure_trial();
      const bool drifted =
          truth_.open_norm() > 10 * estimate * step_length_ && report_.backward_error > before / 2;
      stop = truth_.converged() || (due && drifted);
      plan_check(estimate);
    }
    if (options_.progress) options_.progress(report_);
    return stop;
  }
  bool should_stop(double estimate) {
    return should_stop(estimate, [] {});
  }

  static void clear(Vector& x) {
    for (std::int64_t i = 0; i != space::local_size(x); ++i) space::set(x, i, 0);
  }

 private:
  static constexpr double default_tolerance = system_type::bits == 53    ? 1e-13
                                              : system_type::bits == 106 ? 1e-28
                                                                         : 1e-58;
  static constexpr int check_interval = 100, most_idle_cycles = 8;

  static const krylov_options& checked(const krylov_options& options, const Vector& b, const Vector& x) {
    require_everywhere(b, &b != &x, "x and b must be different vectors");
    require_everywhere(b, options.tolerance >= 0 && options.tolerance < 1,
                       "the tolerance must be at least 0 and less than 1");
    require_everywhere(b, options.max_iterations >= 0, "the iteration limit must not be negative");
    // Processes that disagreed would stop at different times, and wait for each other for ever.
    for (const double value :
         {options.tolerance, static_cast<double>(options.max_iterations),
          static_cast<double>(options.restart), options.resolve_small_entries ? 1.0 : 0.0,
          static_cast<double>(space::size(x))})
      require_everywhere(b, space::largest_anywhere(b, value) == value,
                         "the options or the size of x differ between processes");
    require_same_size(space::size(b), space::size(x));
    require_everywhere(b, space::local_size(b) == space::local_size(x),
                       "x and b are spread differently over the processes");
    return options;
  }

  void start() {
    if (std::isinf(largest_entry(x_))) refuse_non_finite();
    system_.to_y(x_, y_);
    measure(y_);
    if (!truth_.converged() && truth_.is_far_worse_than_zero()) {
      clear(y_);
      measure(y_);
    }
    if (!system_.holds_b()) fail_for_range("the scaled right-hand side spans more than the range of double");
    if (!truth_.is_finite()) fail("broke down (a value overflowed)");
  }

  template <class Cycle, class AtRestart>
  void iterate(const Cycle& cycle, const AtRestart& at_restart) {
    double best_error = report_.backward_error, best_norm = truth_.open_norm();
    for (int idle_cycles = 0; !truth_.converged();) {
      if (report_.steps >= limit_) fail("reached its iteration limit");
      if (truth_.open_norm() == 0) fail("stagnated");
      const std::int64_t steps_before = report_.steps;
      const breakdown cause = run_cycle(cycle);
      if (truth_.converged()) break;
      at_restart();
      if (report_.backward_error < 0.9 * best_error || truth_.open_norm() < 0.99 * best_norm) {
        best_error = std::min(best_error, report_.backward_error);
        best_norm = std::min(best_norm, truth_.open_norm());
        idle_cycles = 0;
      } else if (++idle_cycles == most_idle_cycles || report_.steps == steps_before) {
        fail(cause != nullptr ? std::string("broke down (") + cause + ")" : "stagnated");
      }
    }
  }

  // Solved alone, such a part has nothing to hide beside. This uses up b.
  template <class Cycle>
  void require_isolated_parts_solvable(const Cycle& cycle) {
    const double error = report_.backward_error;
    std::vector<bool> settled(local_count(y_));
    std::optional<Vector> solution;
    for (;;) {
      const isolated_part part(a(), system_.b(), y_, truth_.open_part(), truth_.required_fall(),
                               16 + report_.steps / 4, settled);
      if (!part.exists()) break;
      const Vector side = part.right_side();
      if (largest_entry(side) == 0) break;
      if (!solution) solution.emplace(y_);
      system_.replace_b(side);
      truth_.start_afresh();
      clear(y_);
      measure(y_);
      iterate(cycle, [] {});
    }
    if (solution) space::copy(*solution, y_);
    report_.backward_error = error;
  }

  template <class Cycle>
  breakdown run_cycle(const Cycle& cycle) {
    // A power of two scales exactly, and keeps the method's dot products far from overflow and underflow.
    step_length_ = std::ldexp(1.0, std::clamp(std::ilogb(truth_.open_norm()), -1022, 1022));
    space::copy(truth_.open_part(), r_);
    space::scal(1 / step_length_, r_);
    clear(d_);
    plan_check(1);
    const breakdown cause = cycle(r_, d_);
    measure_trial();
    if (!truth_.is_finite()) {
      measure(y_);
      fail("broke down (a value overflowed)");
    }
    space::copy(trial_, y_);
    if (report_.backward_error > tolerance_ && truth_.only_small_rows_fail()) try_exact_zeros();
    return cause;
  }

  // An equation whose terms should all be 0 holds only once they are, and iterating merely shrinks them.
  void try_exact_zeros() {
    const double noise =
        std::min(std::sqrt(tolerance_) * largest_entry(y_), 0x1p20 * step_length_ * largest_entry(d_));
    for (std::size_t i = 0; i != local_count(y_); ++i) {
      if (entry_size(y_, i) <= noise) space::set(trial_, static_cast<std::int64_t>(i), 0);
    }
    measure(trial_);
    if (truth_.converged()) {
      space::copy(trial_, y_);
    } else {
      measure(y_);
    }
  }

  void require_range() {
    if (system_.overflows_as_x(y_)) fail_for_range("the solution is beyond the range of double");
    if (!system_.holds(y_)) fail_for_range("the scaled solution spans more than the range of double");
    if (!system_.underflows_as_x(y_)) return;
    system_.to_x(y_, x_);
    system_.to_y(x_, y_);
    measure(y_);
    if (!truth_.converged()) fail_for_range("the solution is too small to keep its digits");
  }

  // The test for a singular system needs a measurement within each of its required falls.
  void plan_check(double estimate) {
    const double fall = std::max(tolerance_ / report_.backward_error, 16 * truth_.required_fall());
    next_check_ = estimate * std::clamp(fall, 1e-10, 0.5);
  }

  void measure(const Vector& y) { report_.backward_error = truth_.measure(y); }

  void measure_trial() {
    space::copy(y_, trial_);
    space::axpy(step_length_, d_, trial_);
    measure(trial_);
  }

  [[noreturn]] void fail(const std::string& what) const {
    std::array<char, 128> figures{};
    std::snprintf(figures.data(), figures.size(), " iterations, at a backward error of %.2g (tolerance %.2g)",
                  report_.backward_error, tolerance_);
    const char* const remark = report_.backward_error <= tolerance_
                                   ? "; x or its residual is too large, so the matrix may be singular"
                                   : "";
    throw not_converged(report_.method + " did not converge: it " + what + " after " +
                            std::to_string(report_.steps) + figures.data() + remark,
                        report_);
  }

  [[noreturn]] void fail_for_range(const char* why) const {
    throw not_converged(report_.method + " did not converge: " + why, report_);
  }

  const krylov_options& options_;
  double tolerance_;
  std::int64_t limit_;
  system_type system_;
  true_residual<system_type> truth_;
  Vector& x_;
  Vector y_, r_, d_, trial_;
  solve_report report_;
  double step_length_ = 1, next_check_ = 0;
};

}  // namespace qdblas::detail
