// Products, norms, factorisations and solves. Results go to arrays that the caller has made.
#include <qdblas/array_builders.hpp>
#include <qdblas/dense_solve.hpp>
#include <qdblas/factorisations.hpp>
#include <qdblas/sparse_solve.hpp>

#include "bindings/python/core/limbs.hpp"

namespace qdblas::python {
namespace {

void multiply(const py::array& left, bool left_transposed, const py::array& right, bool right_transposed,
              const py::array& result) {
  const untyped::input a = input_of(left), b = input_of(right);
  const untyped::output c = output_of(result);
  const detail::shape first = left_transposed ? detail::shape{a.cols, a.rows} : detail::shape{a.rows, a.cols};
  detail::require_product(first,
                          right_transposed ? detail::shape{b.cols, b.rows} : detail::shape{b.rows, b.cols},
                          {c.rows, c.cols});
  const auto [lda, psa] = strides_of(a);
  const auto [ldb, psb] = strides_of(b);
  const auto [ldc, psc] = strides_of(c);
  constexpr double one[4] = {1}, zero[4] = {};
  const without_gil released;
  detail::throw_on_failure(qdblas_mixed_gemm(
      a.limb_count, b.limb_count, c.limb_count, left_transposed ? 'T' : 'N', right_transposed ? 'T' : 'N',
      c.rows, c.cols, first.cols, one, a.data, lda, psa, b.data, ldb, psb, zero, c.data, ldc, psc));
}

std::array<double, 4> norm(int kind, const py::array& a) {
  const untyped::input entries = input_of(a);
  const without_gil released;
  return untyped::norm(static_cast<untyped::norm_kind>(kind), entries).limbs();
}

// A zero pivot still leaves complete factors.
std::vector<int64_t> lu_in_place(const py::array& factors) {
  const untyped::output a = output_of(factors);
  std::vector<int64_t> pivots(static_cast<std::size_t>(std::min(a.rows, a.cols)));
  with_precision(a.limb_count, [&]<class T>(T) {
    const auto view = view_of<T>(a);
    const without_gil released;
    const int status = detail::twin<T>(ddgetrf, qdgetrf)(a.rows, a.cols, a.data, view.leading_dimension(),
                                                         view.plane_stride(), pivots.data());
    if (status < QDBLAS_BAD_PIVOT) detail::throw_on_failure(status);
  });
  return pivots;
}

// The limbs of the determinant, its sign, and the limbs of the logarithm of its magnitude.
auto determinant(const py::array& given) {
  const untyped::input a = input_of(given);
  const without_gil released;
  return with_precision(a.limb_count, [&]<class T>(T) {
    const lu<T> factors(view_of<T>(a));
    const auto [sign, log_abs] = factors.log_determinant();
    return std::tuple(qd(factors.determinant()).limbs(), sign.limb(0), qd(log_abs).limbs());
  });
}

void cholesky_factor(const py::array& given, const py::array& lower) {
  const untyped::input a = input_of(given);
  const untyped::output l = output_of(lower);
  const without_gil released;
  with_precision(a.limb_count, [&]<class T>(T) { copy(cholesky<T>(view_of<T>(a)).lower(), view_of<T>(l)); });
}

void qr_factors(const py::array& given, const py::array& orthogonal, const py::array& upper) {
  const untyped::input a = input_of(given);
  const untyped::output q = output_of(orthogonal), r = output_of(upper);
  const without_gil released;
  with_precision(a.limb_count, [&]<class T>(T) {
    const qr<T> factors(view_of<T>(a));
    copy(factors.q(), view_of<T>(q));
    copy(factors.r(), view_of<T>(r));
  });
}

auto fields_of(const solve_report& report) {
  return std::tuple(report.method, report.steps, report.backward_error, report.condition,
                    report.correct_digits);
}

// Lets Ctrl-C stop a solver between its steps.
void check_signals(const solve_report& /*so_far*/) {
  const py::gil_scoped_acquire held;
  if (PyErr_CheckSignals() != 0) throw py::error_already_set();
}

auto solve_dense(const py::array& matrix, const py::array& right_side, const py::array& solution, int method,
                 double tolerance) {
  const untyped::input a = input_of(matrix), b = input_of(right_side);
  const untyped::output x = output_of(solution);
  const without_gil released;
  return fields_of(with_precision(x.limb_count, [&]<class T>(T) {
    return solve(
        view_of<T>(a), view_of<T>(b), view_of<T>(x),
        {.method = static_cast<dense_method>(method), .tolerance = tolerance, .progress = check_signals});
  }));
}

auto solve_sparse(const sparse_handle& a, const py::array& right_side, const py::array& solution,
                  double tolerance) {
  const untyped::input b = input_of(right_side);
  const untyped::output x = output_of(solution);
  const without_gil released;
  return fields_of(with_precision(x.limb_count, [&]<class T>(T) {
    return solve(std::get<sparse<T>>(a.matrix), view_of<T>(b), view_of<T>(x),
                 {.tolerance = tolerance, .progress = check_signals});
  }));
}

}  // namespace

void define_dense(py::module_& core) {
  core.def("multiply", multiply).def("norm", norm).def("determinant", determinant);
  core.def("lu_in_place", lu_in_place).def("cholesky", cholesky_factor).def("qr", qr_factors);
  core.def("solve_dense", solve_dense).def("solve_sparse", solve_sparse);
}

}  // namespace qdblas::python
