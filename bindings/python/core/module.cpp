// qdblas._core: its errors and the state of the dispatcher. The package around it checks shapes and converts
// operands.
#include <system_error>

#include <qdblas/matrix_market.hpp>
#include <qdblas/runtime.hpp>
#include <qdblas/solve_report.hpp>

#include "bindings/python/core/parts.hpp"

namespace qdblas::python {
namespace {

auto dispatcher() {
  const runtime_info info = runtime();
  return std::tuple(info.cpu, info.isa, info.threads, info.profile_loaded);
}

// A message may quote a file whose name or contents are not UTF-8.
py::object decoded(const char* message) {
  return py::bytes(message).attr("decode")("utf-8", "backslashreplace");
}

void raise_as(const char* name, const char* message) {
  PyErr_SetObject(py::module_::import("qdblas._errors").attr(name).ptr(), decoded(message).ptr());
}

void translate(std::exception_ptr thrown) {
  try {
    std::rethrow_exception(std::move(thrown));
  } catch (const read_error& error) {
    raise_as("ReadError", error.what());
  } catch (const singular_matrix& error) {
    raise_as("SingularMatrixError", error.what());
  } catch (const not_converged& error) {
    raise_as("NotConvergedError", error.what());
  } catch (const std::system_error& error) {
    PyErr_SetObject(PyExc_OSError, py::make_tuple(error.code().value(), decoded(error.what())).ptr());
  }
}

}  // namespace
}  // namespace qdblas::python

PYBIND11_MODULE(_core, core) {
  using namespace qdblas::python;
  import_api_tables();
  py::register_local_exception_translator(translate);
  for (const auto define : {define_dtypes, define_scalars, define_hooks, define_routines, define_dense,
                            define_sparse, define_sparse_solvers, define_krylov, define_files}) {
    define(core);
  }
  core.def("version", qdblas_version).def("dispatcher", dispatcher);
}
