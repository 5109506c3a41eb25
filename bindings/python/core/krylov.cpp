// The iterative solvers, on a sparse matrix or on a Python function.
#include "bindings/python/core/arrays.hpp"
#include "bindings/python/core/interrupts.hpp"
#include "bindings/python/core/parts.hpp"
#include "solvers/sparse/krylov_by_name.hpp"
#include "solvers/sparse/krylov_methods.hpp"

namespace qdblas::python {
namespace {

using detail::vector_of;

template <class T>
using linear_map = std::function<void(const vector_of<T>&, vector_of<T>&)>;

template <class T>
vector_of<T> vector_from(py::handle array) {
  const std::span<T> entries = span_of<T>(array);
  vector_of<T> x = detail::zero_vector<T>(std::ssize(entries));
  for (int64_t i = 0; i != x.size(); ++i) vector_space<vector_of<T>>::set(x, i, entries[i]);
  return x;
}

template <class T>
py::object array_from(const vector_of<T>& x) {
  py::object array = new_array<T>({x.size()});
  const std::span<T> entries = span_of<T>(array);
  for (int64_t i = 0; i != x.size(); ++i) entries[i] = vector_space<vector_of<T>>::get(x, i);
  return array;
}

// A Python function from a vector to a vector of the same type and size. None gives an empty one.
template <class T>
linear_map<T> calling(py::handle function) {
  if (function.is_none()) return {};
  return [function](const vector_of<T>& x, vector_of<T>& y) {
    const py::gil_scoped_acquire held;
    vector_space<vector_of<T>>::copy(vector_from<T>(function(array_from<T>(x))), y);
  };
}

// The preconditioner is None, a name or a function.
template <class T>
solve_report iterate_on_matrix(const std::string& method, const py::handle& matrix, const vector_of<T>& b,
                               vector_of<T>& x, const krylov_options& options,
                               const py::handle& preconditioner) {
  const auto a = sparse_of_parts<T>(matrix.cast<py::tuple>());
  using methods = program::krylov_methods<std::remove_cvref_t<decltype(a)>>;
  const linear_map<T> m = py::isinstance<py::str>(preconditioner)
                              ? methods::precondition(preconditioner.cast<std::string>(), a)
                              : calling<T>(preconditioner);
  const without_gil released;
  return methods::iterate(method, a, b, x, options, m);
}

// The solution and the report. The matrix is a tuple of its parts, or a function.
py::tuple solve_iteratively(const std::string& method, const py::handle& matrix, const py::handle& right_side,
                            const py::handle& guess, const py::handle& preconditioner, double tolerance,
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
  return with_type(format_of_array(right_side), [&]<class T>(T) -> py::tuple {
    const vector_of<T> b = vector_from<T>(right_side);
    vector_of<T> x = vector_from<T>(guess);
    solve_report report;
    if (py::isinstance<py::tuple>(matrix)) {
      report = iterate_on_matrix<T>(method, matrix, b, x, options, preconditioner);
    } else {
      const linear_map<T> a = calling<T>(matrix), m = calling<T>(preconditioner);
      const without_gil released;
      report = program::iterate_by_name(method, a, b, x, options, m);
    }
    return py::make_tuple(array_from<T>(x), fields_of(report));
  });
}

}  // namespace

void define_krylov(py::module_& core) { core.def("solve_iteratively", solve_iteratively); }

}  // namespace qdblas::python
