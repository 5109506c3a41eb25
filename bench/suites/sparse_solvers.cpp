// A CG iteration beside the kernels that it calls, on the five-point Laplacian of a square grid.
#include <memory>

#include <qdblas/krylov.hpp>

#include "bench/harness/grids.hpp"
#include "bench/harness/suite.hpp"

namespace qdblas::bench {
namespace {

constexpr std::int64_t iterations = 200;

template <class T>
struct cg_problem {
  sparse<double> a;
  vector<T> b;

  explicit cg_problem(std::int64_t side) : a(laplacian<double>(side, 2)), b(side * side) {
    a.optimize();
    for (std::int64_t i = 0; i != b.size(); ++i) b[i] = T(i * i % 101 + 1) / 3;
  }

  // All of the solver is timed: its set-up and its true residuals too.
  void solve() const {
    vector<T> x(b.size());
    try {
      cg(a, b, x, {.max_iterations = iterations});
    } catch (const not_converged& stop) {
      if (stop.report().steps == iterations) return;
    }
    throw std::logic_error("CG stopped early, so its time is not that of all the iterations");
  }

  void call_kernels() const {
    vector<T> x(b.size()), r = b, p = b, q = b;
    const T step = T(1) / 300;
    for (std::int64_t k = 0; k != iterations; ++k) {
      spmv(1, a, p, 0, q);
      dot(p, q);
      axpy(step, p, x);
      axpy(-step, q, r);
      dot(r, r);
      scal(step, p);
      axpy(1, r, p);
    }
  }
};

template <class T>
comparison cg_comparison(const char* precision, std::int64_t side) {
  const auto prepare = [side]() -> std::vector<contender> {
    const auto problem = std::make_shared<const cg_problem<T>>(side);
    return {{"qdblas", [problem] { problem->solve(); }},
            {"its kernels", [problem] { problem->call_kernels(); }}};
  };
  return {.kernel = "cg",
          .precision = precision,
          .size = std::to_string(side * side),
          .unit = "iteration",
          .work = iterations,
          .prepare = prepare,
          .large = side > 100};
}

std::vector<comparison> sparse_solver_comparisons(const suite_options& /*options*/) {
  return {cg_comparison<dd>("dd", 100), cg_comparison<dd>("dd", 500), cg_comparison<qd>("qd", 100),
          cg_comparison<qd>("qd", 500)};
}

const bool registered = register_suite(sparse_solver_comparisons);

}  // namespace
}  // namespace qdblas::bench
