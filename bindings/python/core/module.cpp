// qdblas._core: its errors, its files, and the state of the dispatcher. The package around it checks shapes
// and converts operands.
#include <system_error>

#include <qdblas/matrix_market.hpp>
#include <qdblas/runtime.hpp>
#include <qdblas/solve_report.hpp>

#include "bindings/python/core/limbs.hpp"

namespace qdblas::python {
namespace {

// An array that owns the matrix, without a copy.
template <class T>
py::object to_python(matrix<T>&& a) {
  auto held = std::make_unique<matrix<T>>(std::move(a));
  const py::capsule owner(held.get(), [](void* unused) { delete static_cast<matrix<T>*>(unused); });
  const matrix<T>& kept = *held.release();
  return py::array({detail::limbs_in<T>, kept.rows(), kept.cols()},
                   {8 * kept.plane_stride(), int64_t{8}, 8 * kept.leading_dimension()}, kept.data(), owner);
}

template <class T>
py::object to_python(sparse<T>&& a) {
  return py::cast(sparse_handle{a});
}

// The choices are the numbers of the enumerators.
py::tuple read(const std::string& path, int limb_count, bool as_double, int format, int base, int decimal,
               int labels, bool rhs) {
  const read_options options{.decimal = static_cast<decimal_mark>(decimal),
                             .as_double = as_double,
                             .format = static_cast<file_format>(format),
                             .base = static_cast<index_base>(base),
                             .labels = static_cast<row_labels>(labels)};
  return with_precision(limb_count, [&]<class T>(T) -> py::tuple {
    matrix_file<T> file;
    {
      const without_gil released;
      file = read_matrix_market<T>(path, options);
    }
    if (file.imag)
      throw read_error(path, 0, "the matrix is complex, and the Python package has only real arrays");
    if (rhs && !file.rhs) throw read_error(path, 0, "the file has no right-hand sides");
    if (rhs) file.real = std::move(*file.rhs);
    py::list warnings;
    for (const std::string& each : file.warnings) warnings.append(py::bytes(each));
    return py::make_tuple(std::visit([](auto& a) { return to_python(std::move(a)); }, file.real),
                          file.is_vector, warnings);
  });
}

void write_dense(const std::string& path, const py::array& given, int digits,
                 const std::vector<std::string>& comments) {
  const untyped::input a = input_of(given);
  const without_gil released;
  with_precision(a.limb_count, [&]<class T>(T) {
    write_matrix_market(path, view_of<T>(a), {digits, comments});
  });
}

void write_sparse(const std::string& path, const sparse_handle& a, int digits,
                  const std::vector<std::string>& comments) {
  const without_gil released;
  std::visit([&](const auto& x) { write_matrix_market(path, x, {digits, comments}); }, a.matrix);
}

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
  py::register_local_exception_translator(translate);
  define_numbers(core);
  define_sparse(core);
  define_dense(core);
  core.def("read", qdblas::python::read).def("write_dense", write_dense).def("write_sparse", write_sparse);
  core.def("version", qdblas_version).def("dispatcher", dispatcher);
}
