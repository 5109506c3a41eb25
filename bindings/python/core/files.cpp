// Matrix files.
#include <qdblas/matrix_market.hpp>

#include "bindings/python/core/arrays.hpp"
#include "bindings/python/core/interrupts.hpp"
#include "bindings/python/core/parts.hpp"

namespace qdblas::python {
namespace {

template <class T>
py::object to_python(const matrix<T>& a) {
  py::object result = new_array<T>({a.rows(), a.cols()});
  copy(a.view(), view_of<T>(result));
  return result;
}

template <class T>
py::object to_python(const sparse<T>& a) {
  return py::cast(sparse_handle{a});
}

// The parts of the matrix, whether it is a vector, and the warnings. The choices are the numbers of the
// enumerators.
py::tuple read(const std::string& path, int limb_count, bool as_double, int format, int base, int decimal,
               int labels, bool rhs) {
  const read_options options{.decimal = static_cast<decimal_mark>(decimal),
                             .as_double = as_double,
                             .format = static_cast<file_format>(format),
                             .base = static_cast<index_base>(base),
                             .labels = static_cast<row_labels>(labels)};
  return with_real_type(limb_count == 4, [&]<class T>(T) -> py::tuple {
    const auto file = std::make_shared<matrix_file<T>>();
    run_interruptibly(long_work, {}, [=] { *file = read_matrix_market<T>(path, options); });
    if (rhs && !file->rhs) throw read_error(path, 0, "the file has no right-hand sides");
    py::list parts, warnings;
    const auto add_part = [&](const auto& part) { parts.append(to_python(part)); };
    if (rhs) {
      add_part(*file->rhs);
      if (file->rhs_imag) add_part(*file->rhs_imag);
    } else {
      std::visit(add_part, file->real);
      if (file->imag) std::visit(add_part, *file->imag);
    }
    for (const std::string& each : file->warnings) warnings.append(py::bytes(each));
    return py::make_tuple(parts, file->is_vector, warnings);
  });
}

void write_dense(const std::string& path, const py::tuple& parts, int digits,
                 const std::vector<std::string>& comments) {
  with_real_type(format_of_array(parts[0]), [&]<class T>(T) {
    const bool has_imag = parts.size() == 2;
    const matrix_view<const T> real = view_of<T>(parts[0]), imag = view_of<T>(parts[has_imag ? 1 : 0]);
    const without_gil released;
    has_imag ? write_matrix_market(path, real, imag, {digits, comments})
             : write_matrix_market(path, real, {digits, comments});
  });
}

void write_sparse(const std::string& path, const sparse_handle& a, int digits,
                  const std::vector<std::string>& comments) {
  const without_gil released;
  std::visit([&](const auto& x) { write_matrix_market(path, x, {digits, comments}); }, a.matrix);
}

}  // namespace

void define_files(py::module_& core) {
  core.def("read", read).def("write_dense", write_dense).def("write_sparse", write_sparse);
}

}  // namespace qdblas::python
