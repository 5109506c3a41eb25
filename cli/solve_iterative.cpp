#include "cli/solve_iterative.hpp"

#include <random>

#include <qdblas/detail/krylov/control.hpp>

#include "solvers/sparse/krylov_methods.hpp"

namespace qdblas::cli {
namespace {

template <class Sparse>
class iterative_solver {
 public:
  using scalar = typename Sparse::value_type;
  using methods = program::krylov_methods<Sparse>;
  using vector_type = typename methods::vector_type;

  // `auto` takes the strongest preconditioner that the pivots allow. CG has IC(0), since ILU(0) of a positive
  // definite matrix may be indefinite.
  iterative_solver(const Sparse& a, const solve_options& options)
      : a_(a), options_(options), scaling_(detail::matched_scaling(a)) {
    const bool automatic = options.preconditioner == "auto";
    const auto take = [&](const char* name, bool suits) {
      if (options.preconditioner != name && !(automatic && suits && preconditioner_name_.empty())) return;
      try {
        preconditioner_ = methods::precondition(name, a);
        preconditioner_name_ = std::string(" with ") + name;
      } catch (const singular_matrix&) {
        if (!automatic) throw;
      }
    };
    take("ic0", options.method == "cg");
    take("ilu0", options.method != "cg");
    take("jacobi", true);
  }

  solve_report solve(const vector_type& b, vector_type& x, const solve_progress& progress) const {
    try {
      space::scal(0, x);
      solve_report report = iterate(b, x, options_.tolerance.value_or(0), progress);
      report.method += preconditioner_name_;
      report.correct_digits = estimate_digits(b, x, progress);
      return report;
    } catch (const not_converged& failure) {
      const char* const remark =
          options_.method == "cg" ? "; cg needs a symmetric positive definite matrix" : "";
      throw not_converged(failure.what() + (remark + std::string("; try --method lu")), failure.report());
    }
  }

 private:
  using space = vector_space<vector_type>;
  using real = typename space::real;
  static constexpr double unit = std::numeric_limits<real>::epsilon().limb(0);

  solve_report iterate(const vector_type& b, vector_type& x, double tolerance,
                       const solve_progress& progress) const {
    krylov_options limits{tolerance, options_.max_iterations.value_or(0)};
    limits.restart = options_.restart.value_or(limits.restart);
    limits.progress = progress;
    return methods::iterate(options_.method, a_, b, x, limits, preconditioner_);
  }

  // The error of x is inverse(A) (r + e), for the computed residual r and an unknown rounding error e of
  // about u (|A||x| + |b|). Two rough solves try random values of e. No entry of e is 0, so they succeed only
  // if A is regular. Otherwise the estimate is NaN.
  [[nodiscard]] double estimate_digits(vector_type b, vector_type x, const solve_progress& progress) const {
    if (!scaling_) return NAN;
    const auto relabelled = [&](const solve_report& now) {
      progress({.method = "estimating the error", .steps = now.steps, .backward_error = now.backward_error});
    };
    const bool is_zero = detail::largest_entry(x) == 0;
    if (!is_zero) centre(b, x);
    const double largest = is_zero ? 1 : detail::largest_entry(x);
    const std::vector<double> terms = term_sizes(floored_sizes(x, largest));
    vector_type r = residual(b, x), probe = b;
    space::scal(1 / unit, r);

    std::mt19937 engine(1);
    double growth = 1;
    for (int attempt = 0; attempt != 2; ++attempt) {
      for (std::int64_t i = 0; i != x.size(); ++i) {
        const double size = 1 + std::ldexp(engine(), -32), weight = engine() % 2 == 0 ? size : -size;
        const double rounding = terms[i] + detail::entry_size(b, i) + std::numeric_limits<double>::min();
        space::set(probe, i, space::get(r, i) + real(weight) * rounding);
      }
      const double error = size_of_solution(probe, progress ? relabelled : solve_progress());
      if (std::isnan(error)) return NAN;
      if (!is_zero) growth = std::max(growth, 2 * error / largest);
    }
    return std::max(0.0, -std::log10(unit * growth));
  }

  // Scales both alike, away from the ends of the range.
  static void centre(vector_type& b, vector_type& x) {
    detail::exponent_range range;
    for (std::int64_t i = 0; i != b.size(); ++i) range.include_size(detail::entry_size(b, i));
    range.include_size(detail::largest_entry(x));
    detail::scale_entries(b, {}, 1, -range.middle(), b);
    detail::scale_entries(x, {}, 1, -range.middle(), x);
  }

  // |x|, with its small entries raised to a size that is the same for all in the units of the scaled matrix.
  [[nodiscard]] std::vector<double> floored_sizes(const vector_type& x, double largest) const {
    const int widest = detail::exponent_range(scaling_->col).high;
    std::vector<double> sizes(x.size());
    for (std::int64_t j = 0; j != x.size(); ++j)
      sizes[j] = std::max(detail::entry_size(x, j), std::ldexp(largest, scaling_->col[j] - widest));
    return sizes;
  }

  // |A| sizes. An entry too small for all its limbs counts as the number whose rounding error is as large.
  [[nodiscard]] std::vector<double> term_sizes(const std::vector<double>& sizes) const {
    std::vector<double> terms(sizes.size());
    detail::visit_entries(a_, [&](std::size_t i, std::size_t j, const scalar& value) {
      const double size = detail::rough_magnitude(value);
      if (size != 0) terms[i] += std::max(size, std::numeric_limits<double>::denorm_min() / unit) * sizes[j];
    });
    return terms;
  }

  // The largest entry of inverse(A) b', for a b' that is close to b in each entry; or NaN. A singular A
  // reaches such a b' from about one random b in 2^16 / sqrt(n).
  [[nodiscard]] double size_of_solution(const vector_type& b, const solve_progress& progress) const {
    if (std::isinf(detail::largest_entry(b))) return NAN;
    auto x = detail::zero_vector<scalar>(b.size());
    for (const double power : {0.25, 0.5, 0.9}) {
      try {
        iterate(b, x, std::pow(unit, power), progress);
      } catch (const not_converged&) {
        return NAN;
      }
      const vector_type r = residual(b, x);
      const std::vector<double> terms = term_sizes(floored_sizes(x, 0));
      std::int64_t i = 0;
      while (i != b.size() &&
             detail::entry_size(r, i) + unit * terms[i] <= 0x1p-16 * detail::entry_size(b, i))
        ++i;
      if (i == b.size()) return detail::largest_entry(x);
    }
    return NAN;
  }

  [[nodiscard]] vector_type residual(vector_type b, const vector_type& x) const {
    spmv(-1, a_, x, 1, b);
    return b;
  }

  const Sparse& a_;
  const solve_options& options_;
  std::optional<detail::system_scaling> scaling_;  // none if the pattern makes A singular
  typename methods::preconditioner preconditioner_;
  std::string preconditioner_name_;
};

}  // namespace

template <class Sparse, class Dense>
solve_report solve_iteratively(const Sparse& a, const Dense& b, Dense& x, const solve_options& options,
                               const solve_progress& progress) {
  const iterative_solver solver(a, options);
  auto side = detail::zero_vector<typename Sparse::value_type>(a.rows()), solution = side;
  solve_report worst{.method = options.method};
  for (std::int64_t j = 0; j != b.cols(); ++j) {
    copy(b.col(j), side);
    const solve_report report = solver.solve(side, solution, progress);
    copy(solution, x.col(j));
    worst.method = report.method;
    worst.steps += report.steps;
    worst.backward_error = std::max(worst.backward_error, report.backward_error);
    if (j == 0 || std::isnan(report.correct_digits) || report.correct_digits < worst.correct_digits) {
      worst.correct_digits = report.correct_digits;
    }
  }
  return worst;
}

#define QDBLAS_INSTANTIATE(Sparse, Dense)                                                                  \
  template solve_report solve_iteratively(const Sparse&, const Dense&, std::add_lvalue_reference_t<Dense>, \
                                          const solve_options&, const solve_progress&);
QDBLAS_INSTANTIATE(sparse<dd>, matrix<dd>)
QDBLAS_INSTANTIATE(sparse<qd>, matrix<qd>)
QDBLAS_INSTANTIATE(complex_sparse<dd>, complex_matrix<dd>)
QDBLAS_INSTANTIATE(complex_sparse<qd>, complex_matrix<qd>)

}  // namespace qdblas::cli
