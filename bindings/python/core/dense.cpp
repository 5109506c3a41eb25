// The dense solvers that the library offers only in C++: refined solves, determinants, FFTs and roots.
#include <qdblas/dense_solve.hpp>
#include <qdblas/factorisations.hpp>
#include <qdblas/fft.hpp>
#include <qdblas/roots.hpp>

#include "bindings/python/core/arrays.hpp"
#include "bindings/python/core/interrupts.hpp"
#include "bindings/python/core/parts.hpp"
#include "bindings/python/core/scalars.hpp"

namespace qdblas::python {
namespace {

double work_to_solve(const auto& a, int64_t right_sides) {
  return static_cast<double>(a.rows() * a.cols()) *
         static_cast<double>(std::min(a.rows(), a.cols()) + 8 * right_sides);
}

auto solve_dense(const py::tuple& matrix, const py::tuple& right_side, const py::tuple& solution, int method,
                 double tolerance) {
  const auto report = std::make_shared<solve_report>();
  with_type(format_of_parts(solution), [&]<class T>(T) {
    const auto a = view_of_parts<T>(matrix), b = view_of_parts<T>(right_side), x = view_of_parts<T>(solution);
    run_interruptibly(work_to_solve(a, b.cols()), py::make_tuple(matrix, right_side, solution), [=] {
      *report = solve(a, b, x, {.method = static_cast<dense_method>(method), .tolerance = tolerance});
    });
  });
  return fields_of(*report);
}

// The determinant, its sign, and the logarithm of its magnitude.
py::tuple determinant(const py::tuple& matrix) {
  return with_type(format_of_parts(matrix), [&]<class T>(T) -> py::tuple {
    const auto a = view_of_parts<T>(matrix);
    const auto found = std::make_shared<std::pair<T, signed_log<T>>>();
    run_interruptibly(work_to_solve(a, 0), matrix, [=] {
      const lu<T> factors(a);
      *found = {factors.determinant(), factors.log_determinant()};
    });
    return py::make_tuple(owned(new_scalar(found->first)), owned(new_scalar(found->second.sign)),
                          owned(new_scalar(found->second.log_abs)));
  });
}

py::object roots(const py::handle& coefficients) {
  return with_type(format_of_array(coefficients), [&]<class T>(T) {
    using root = std::complex<part_of<T>>;
    const std::span<const T> given = span_of<T>(coefficients);
    const auto found = std::make_shared<roots_result<part_of<T>>>();
    run_interruptibly(4096 * std::pow(given.size(), 2), coefficients,
                      [=] { *found = polynomial_roots(given); });
    if (!found->converged) throw not_converged("the roots did not converge", {});
    py::object result = new_array<root>({std::ssize(found->roots)});
    std::ranges::copy(found->roots, span_of<root>(result).begin());
    return result;
  });
}

struct fourier_plan {
  std::variant<fft_plan<dd>, fft_plan<qd>> plan;
};

fourier_plan plan_fourier(int64_t size, int limb_count) {
  const without_gil released;
  return with_real_type(limb_count == 4, [&]<class T>(T) { return fourier_plan{fft_plan<T>(size)}; });
}

// The forward transform of each column, in place.
void transform(const fourier_plan& planned, const py::handle& columns) {
  std::visit(
      [&]<class T>(const fft_plan<T>& plan) {
        const auto all = span_of<std::complex<T>>(columns);
        const auto n = static_cast<std::size_t>(plan.size());
        if (size_along(array_of(columns), 0) != plan.size())
          throw py::value_error("the plan has another size");
        run_interruptibly(32.0 * static_cast<double>(all.size()), columns, [=] {
          for (std::size_t first = 0; first != all.size(); first += n)
            plan.forward(all.subspan(first, n), all.subspan(first, n));
        });
      },
      planned.plan);
}

}  // namespace

void define_dense(py::module_& core) {
  core.def("solve_dense", solve_dense).def("determinant", determinant).def("roots", roots);
  py::class_<fourier_plan>(core, "FourierPlan").def(py::init(&plan_fourier)).def("transform", transform);
}

}  // namespace qdblas::python
