// Calls a routine of lapack.h by name. A matrix or a vector stands for its three arguments there.
#include <map>

#include <qdblas/detail/arrays/status.hpp>

#include "bindings/python/core/arrays.hpp"
#include "bindings/python/core/interrupts.hpp"
#include "bindings/python/core/parts.hpp"

namespace qdblas::python {
namespace {

using argument = std::variant<char, int64_t, double*, int64_t*, qdblas_eigenvalue_test>;
using argument_list = std::vector<argument>;
using routine = std::function<int(const argument_list&)>;

template <class Parameter>
using stored_as =
    std::conditional_t<std::is_same_v<Parameter, const double*>, double*,
                       std::conditional_t<std::is_same_v<Parameter, const int64_t*>, int64_t*, Parameter>>;

template <class... Parameters>
routine erased(int (*function)(Parameters...)) {
  return [function](const argument_list& given) {
    if (given.size() != sizeof...(Parameters)) throw std::invalid_argument("wrong count of arguments");
    return [&]<std::size_t... K>(std::index_sequence<K...>) {
      return function(std::get<stored_as<Parameters>>(given[K])...);
    }
    (std::index_sequence_for<Parameters...>{});
  };
}

#define QDBLAS_RENAMED(real, complex) \
  std::pair(#real, std::array{erased(dd##real), erased(qd##real), erased(ddz##complex), erased(qdz##complex)})
#define QDBLAS_NAMED(name) QDBLAS_RENAMED(name, name)

// By their real names.
const routine& routine_named(const std::string& name, int format) {
  static const std::map<std::string, std::array<routine, format_count>> all{
      QDBLAS_NAMED(nrm2),
      QDBLAS_NAMED(getrf),
      QDBLAS_NAMED(getrs),
      QDBLAS_NAMED(trtrs),
      QDBLAS_NAMED(potrf),
      QDBLAS_NAMED(potrs),
      QDBLAS_NAMED(sytrf),
      QDBLAS_NAMED(geqrf),
      QDBLAS_NAMED(geqp3),
      QDBLAS_NAMED(gesvd),
      QDBLAS_NAMED(gelsd),
      QDBLAS_NAMED(geev),
      QDBLAS_NAMED(gees),
      QDBLAS_RENAMED(orgqr, ungqr),
      QDBLAS_RENAMED(syev, heev),
      QDBLAS_RENAMED(sygv, hegv),
      {"hetrf", {erased(ddsytrf), erased(qdsytrf), erased(ddzhetrf), erased(qdzhetrf)}}};
  return all.at(name).at(format);
}

#undef QDBLAS_NAMED
#undef QDBLAS_RENAMED

// gees asks about each eigenvalue once, in the order of the diagonal. A vector of bools holds the answers.
thread_local const bool* next_answer = nullptr;
int give_next_answer(const double* /*real*/, const double* /*imag*/) { return *next_answer++; }

struct prepared_call {
  argument_list given;
  const bool* answers = nullptr;
  double multiply_adds = 0;  // roughly, for a factorisation of the largest operand

  void add(py::handle value) {
    if (py::isinstance<py::str>(value)) {
      given.emplace_back(value.cast<char>());
    } else if (PyArray_Check(value.ptr())) {
      add_array(value);
    } else {
      given.emplace_back(value.cast<int64_t>());
    }
  }

  void add_array(py::handle value) {
    PyArrayObject* const a = column_major(value);
    if (PyArray_TYPE(a) == NPY_BOOL) {
      answers = span_of<bool>(value).data();
      given.emplace_back(give_next_answer);
    } else if (format_of_array(a) == foreign) {
      given.emplace_back(span_of<int64_t>(value).data());
    } else {
      given.emplace_back(static_cast<double*>(PyArray_DATA(a)));
      if (PyArray_NDIM(a) == 0) return;
      const int64_t rows = size_along(a, 0), cols = size_along(a, 1);
      given.emplace_back(PyArray_NDIM(a) == 1 ? int64_t{1} : std::max<int64_t>(rows, 1));
      given.emplace_back(int64_t{QDBLAS_INTERLEAVED});
      multiply_adds = std::max(multiply_adds, 8.0 * static_cast<double>(rows * cols * std::min(rows, cols)));
    }
  }
};

// The column of a bad pivot, or -1.
int call(const std::string& name, const py::handle& type, const py::tuple& values) {
  const routine& function =
      routine_named(name, format_among(scalar_types, reinterpret_cast<PyTypeObject*>(type.ptr())));
  prepared_call prepared;
  for (const py::handle each : values) prepared.add(each);
  const auto status = std::make_shared<int>();
  run_interruptibly(prepared.multiply_adds, values, [&function, prepared, status] {
    next_answer = prepared.answers;
    *status = function(prepared.given);
    if (*status < QDBLAS_BAD_PIVOT) detail::throw_on_failure(*status);
  });
  return *status == 0 ? -1 : *status - QDBLAS_BAD_PIVOT;
}

}  // namespace

void define_routines(py::module_& core) { core.def("call", call); }

}  // namespace qdblas::python
