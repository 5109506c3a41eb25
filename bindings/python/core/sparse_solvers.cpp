// The direct solver of sparse systems, and the factorisations that can be used again.
#include <qdblas/sparse_factorisations.hpp>

#include "bindings/python/core/arrays.hpp"
#include "bindings/python/core/interrupts.hpp"
#include "bindings/python/core/parts.hpp"

namespace qdblas::python {
namespace {

// The fill is not known yet, so this is a guess.
template <class T>
double work_to_factor(const py::tuple& matrix) {
  return 1024.0 * static_cast<double>(sparse_of_parts<part_of<T>>(matrix).nnz());
}

auto solve_sparse(const py::tuple& matrix, const py::tuple& right_side, const py::tuple& solution, int method,
                  double tolerance) {
  const auto report = std::make_shared<solve_report>();
  with_type(format_of_parts(solution), [&]<class T>(T) {
    const auto a = sparse_of_parts<T>(matrix);
    const auto b = view_of_parts<T>(right_side), x = view_of_parts<T>(solution);
    run_interruptibly(work_to_factor<T>(matrix), py::make_tuple(right_side, solution), [=] {
      *report = solve(a, b, x, {.tolerance = tolerance, .method = static_cast<sparse_method>(method)});
    });
  });
  return fields_of(*report);
}

// One class for all the methods.
template <class T>
struct any_factorisation : sparse_factorisation<T> {
  using sparse_factorisation<T>::inertia;

  any_factorisation(sparse_method method, const detail::sparse_parts& a, const sparse_factor_options& options)
      : sparse_factorisation<T>(method, a, options) {}
};

// It never changes, so threads may share it.
struct sparse_factors {
  std::variant<any_factorisation<dd>, any_factorisation<qd>, any_factorisation<dd_complex>,
               any_factorisation<qd_complex>>
      held;
};

// make() gives the factorisation.
template <class T, class Make>
sparse_factors factored(const py::tuple& matrix, const Make& make) {
  const auto made = std::make_shared<std::optional<any_factorisation<T>>>();
  run_interruptibly(work_to_factor<T>(matrix), {}, [=] { *made = make(); });
  return {**made};
}

sparse_factors factor_sparse(const py::tuple& matrix, int limb_count, int method,
                             const std::vector<int64_t>& permutation, const std::vector<int>& signs,
                             double regularisation) {
  const sparse_factor_options options{
      .permutation = permutation, .signs = signs, .regularisation = regularisation};
  return with_type((limb_count == 4 ? wide_bit : 0) | (matrix.size() == 2 ? complex_bit : 0),
                   [&]<class T>(T) {
                     return factored<T>(matrix, [=, a = sparse_of_parts<T>(matrix)] {
                       return any_factorisation<T>(static_cast<sparse_method>(method), a, options);
                     });
                   });
}

sparse_factors with_new_values(const sparse_factors& factors, const py::tuple& matrix) {
  return std::visit(
      [&]<class T>(const any_factorisation<T>& old) {
        return factored<T>(matrix, [old, a = sparse_of_parts<T>(matrix)] {
          any_factorisation<T> renewed = old;
          renewed.factor(a);
          return renewed;
        });
      },
      factors.held);
}

// The letter is N, T or C.
void solve_with_factors(const sparse_factors& factors, const py::tuple& sides, char letter) {
  const auto trans = static_cast<op>(letter);
  std::visit(
      [&]<class T>(const any_factorisation<T>& a) {
        const auto b = view_of_parts<T>(sides);
        run_interruptibly(static_cast<double>(a.factor_entries() * b.cols()), sides,
                          [=] { a.solve_in_place(b, trans); });
      },
      factors.held);
}

auto structure_of(const sparse_factors& factors) {
  return std::visit([](const auto& a) { return std::pair(a.permutation(), a.factor_entries()); },
                    factors.held);
}

auto inertia_of(const sparse_factors& factors) {
  const matrix_inertia counts = std::visit([](const auto& a) { return a.inertia(); }, factors.held);
  return std::tuple(counts.positive, counts.negative, counts.zero);
}

}  // namespace

void define_sparse_solvers(py::module_& core) {
  core.def("solve_sparse", solve_sparse);
  py::class_<sparse_factors>(core, "SparseFactors")
      .def(py::init(&factor_sparse))
      .def("with_new_values", with_new_values)
      .def("solve", solve_with_factors)
      .def("structure", structure_of)
      .def("inertia", inertia_of);
}

}  // namespace qdblas::python
