// What the Krylov methods share: when to measure the true residual, to restart, to stop and to give up.
// A method supplies a cycle, which solves A d = r from d = 0 for an r of norm near 1. Then x moves along d.
#pragma once

#include <algorithm>
#include <cstdio>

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
  using real = typename space::real;

 public:
  krylov_control(const char* method, const Operator& a, const Vector& b, Vector& x,
                 const krylov_options& options)
      : options_(options), x_(x), r_(b), d_(b), trial_(b), truth_(a, b), b_norm_(rough_real(space::norm(b))) {
    require_everywhere(b, &b != &x, "x and b must be different vectors");
    require_everywhere(b, options.tolerance >= 0 && options.tolerance < 1,
                       "the tolerance must be at least 0 and less than 1");
    require_everywhere(b, options.max_iterations >= 0, "the iteration limit must not be negative");
    // Processes that disagreed would stop at different times, and wait for each other for ever.
    for (const double value : {options.tolerance, static_cast<double>(options.max_iterations),
                               static_cast<double>(options.restart), static_cast<double>(space::size(x))})
      require_everywhere(b, space::largest_anywhere(b, value) == value,
                         "the options or the size of x differ between processes");
    require_same_size(space::size(b), space::size(x));
    require_everywhere(b, space::local_size(b) == space::local_size(x),
                       "x and b are spread differently over the processes");
    if (options.tolerance != 0) tolerance_ = options.tolerance;
    limit_ = options.max_iterations != 0 ? options.max_iterations : 1000 + 50 * space::size(b);
    report_.method = method;
  }

  template <class Cycle>
  solve_report run(const Cycle& cycle) {
    if (b_norm_ == 0) clear(x_);
    measure(x_);
    if (!std::isfinite(residual_norm_))
      throw std::invalid_argument("A, b or the first x holds an Inf or a NaN");
    double best_error = report_.backward_error, best_norm = residual_norm_;
    for (int idle_cycles = 0; !converged();) {
      if (report_.steps >= limit_) fail("reached its iteration limit");
      const breakdown cause = run_cycle(cycle);
      const bool gained = report_.backward_error < 0.9 * best_error || residual_norm_ < 0.99 * best_norm;
      if (converged()) break;
      if (cause != nullptr && !gained) fail(std::string("broke down (") + cause + ")");
      if (gained) {
        best_error = std::min(best_error, report_.backward_error);
        best_norm = std::min(best_norm, residual_norm_);
        idle_cycles = 0;
      } else if (++idle_cycles == most_idle_cycles) {
        fail("stagnated");
      }
    }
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
          residual_norm_ > 10 * estimate * step_length_ && report_.backward_error > before / 2;
      stop = converged() || (due && drifted);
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
  static constexpr std::size_t limbs = width_of<real>;
  static constexpr double unit = constant_power_of_two(-53 * static_cast<int>(limbs));
  static constexpr int check_interval = 100, most_idle_cycles = 8;

  template <class Cycle>
  breakdown run_cycle(const Cycle& cycle) {
    // A power of two scales exactly, and keeps the method's dot products far from overflow and underflow.
    step_length_ = std::ldexp(1.0, std::clamp(std::ilogb(residual_norm_), -1022, 1022));
    space::copy(truth_.vector(), r_);
    space::scal(1 / step_length_, r_);
    clear(d_);
    plan_check(1);
    const breakdown cause = cycle(r_, d_);
    measure_trial();
    if (!std::isfinite(residual_norm_)) {
      measure(x_);
      fail("broke down (a value overflowed)");
    }
    space::copy(trial_, x_);
    return cause;
  }

  void plan_check(double estimate) {
    next_check_ = estimate * std::clamp(tolerance_ / report_.backward_error, 1e-10, 0.5);
  }

  void measure(const Vector& x) {
    report_.backward_error = truth_.measure(x);
    residual_norm_ = rough_real(space::norm(truth_.vector()));
  }

  void measure_trial() {
    space::copy(x_, trial_);
    space::axpy(step_length_, d_, trial_);
    measure(trial_);
  }

  // On a singular system a huge x has a small backward error, so the residual must be small beside b too.
  // So must its rounding error, or a residual of zero could be an accident.
  [[nodiscard]] bool converged() const {
    return report_.backward_error <= tolerance_ && std::max(residual_norm_, unit * truth_.largest_terms()) <=
                                                       std::sqrt(std::sqrt(tolerance_)) * b_norm_;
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

  const krylov_options& options_;
  Vector& x_;
  Vector r_, d_, trial_;
  true_residual<Operator, Vector> truth_;
  solve_report report_;
  double tolerance_ = limbs == 1 ? 1e-13 : limbs == 2 ? 1e-28 : 1e-58;
  double b_norm_, residual_norm_ = 0, step_length_ = 1, next_check_ = 0;
  std::int64_t limit_ = 0;
};

}  // namespace qdblas::detail
