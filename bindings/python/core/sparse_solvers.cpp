// The direct and the iterative solvers of sparse systems.
#include <qdblas/krylov.hpp>
#include <qdblas/sparse_solve.hpp>

#include "bindings/python/core/arrays.hpp"
#include "bindings/python/core/interrupts.hpp"
#include "bindings/python/core/parts.hpp"

namespace qdblas::python {
namespace {

// The fill is unknown, so this is a guess.
template <class T>
double work_to_factor(const sparse<T>& a) {
  return 1024.0 * static_cast<double>(a.nnz());
}

auto solve_sparse(const sparse_handle& matrix, const py::handle& right_side, const py::handle& solution,
                  double tolerance) {
  const auto report = std::make_shared<solve_report>();
  with_real_type(format_of_array(solution), [&]<class T>(T) {
    const auto a = std::get<sparse<T>>(matrix.matrix);
    const auto b = view_of<T>(right_side), x = view_of<T>(solution);
    run_interruptibly(work_to_factor(a), py::make_tuple(right_side, solution),
                      [=] { *report = solve(a, b, x, {.tolerance = tolerance}); });
  });
  return fields_of(*report);
}

template <class T>
using linear_map = std::function<void(const vector<T>&, vector<T>&)>;

// A Python function from a vector to a vector of the same type and size.
template <class T>
linear_map<T> calling(py::handle function) {
  return [function](const vector<T>& x, vector<T>& y) {
    const py::gil_scoped_acquire held;
    const py::object given = new_array<T>({x.size()});
    copy(x, view_of<T>(given).col(0));
    copy(view_of<T>(function(given)).col(0), y);
  };
}

// The choice is None, "jacobi", "ilu0" or a function.
template <class T>
linear_map<T> preconditioner_of(const py::handle& choice, const py::handle& matrix) {
  if (choice.is_none()) return [](const vector<T>& r, vector<T>& z) { copy(r, z); };
  if (!py::isinstance<py::str>(choice)) return calling<T>(choice);
  const auto& a = std::get<sparse<T>>(matrix.cast<const sparse_handle&>().matrix);
  if (choice.cast<std::string>() == "jacobi") return jacobi(a);
  return ilu0(a);
}

template <class T, class Operator>
solve_report iterate(const std::string& method, const Operator& a, const vector<T>& b, vector<T>& x,
                     const krylov_options& options, const linear_map<T>& m) {
  const without_gil released;
  if (method == "cg") return cg(a, b, x, options, m);
  return method == "gmres" ? gmres(a, b, x, options, m) : bicgstab(a, b, x, options, m);
}

// The matrix is a handle or a function. The solution holds the first guess.
auto solve_iteratively(const std::string& method, const py::handle& matrix, const py::handle& right_side,
                       const py::handle& solution, const py::handle& preconditioner, double tolerance,
                       int64_t max_iterations, int64_t restart, const py::handle& progress) {
  const auto after_each_step = [&](const solve_report& so_far) {
    if (progress.is_none()) return check_signals();
    const py::gil_scoped_acquire held;
    progress(fields_of(so_far));
  };
  const krylov_options options{.tolerance = tolerance,
                               .max_iterations = max_iterations,
                               .restart = restart,
                               .progress = after_each_step};
  return fields_of(with_real_type(format_of_array(solution), [&]<class T>(T) {
    const vector<T> b(view_of<T>(right_side).col(0));
    vector<T> x(view_of<T>(solution).col(0));
    const linear_map<T> m = preconditioner_of<T>(preconditioner, matrix);
    const solve_report report =
        py::isinstance<sparse_handle>(matrix)
            ? iterate(method, std::get<sparse<T>>(matrix.cast<const sparse_handle&>().matrix), b, x, options,
                      m)
            : iterate(method, calling<T>(matrix), b, x, options, m);
    copy(x, view_of<T>(solution).col(0));
    return report;
  }));
}

}  // namespace

void define_sparse_solvers(py::module_& core) {
  core.def("solve_sparse", solve_sparse).def("solve_iteratively", solve_iteratively);
}

}  // namespace qdblas::python
