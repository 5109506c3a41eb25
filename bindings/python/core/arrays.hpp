// NumPy's arrays as the library's operands. The package has checked shapes and converted types already, so
// the tests here only keep a mistake there from reaching memory.
#pragma once

#include <qdblas/solve_report.hpp>
#include <qdblas/sparse.hpp>
#include <qdblas/split_complex.hpp>
#include <qdblas/untyped.hpp>
#include <variant>

#include "bindings/python/core/types.hpp"

namespace qdblas::python {

inline PyArrayObject* array_of(py::handle given) {
  if (!PyArray_Check(given.ptr())) throw py::type_error("expected a NumPy array");
  auto* const a = reinterpret_cast<PyArrayObject*>(given.ptr());
  if (PyArray_NDIM(a) > 2 || !PyArray_ISALIGNED(a) || PyArray_ISBYTESWAPPED(a))
    throw py::type_error("expected an aligned array of at most two dimensions, in this machine's byte order");
  return a;
}

inline int format_of_array(py::handle given) { return format_of_array(array_of(given)); }

// A vector is one column.
inline npy_intp size_along(PyArrayObject* a, int axis) {
  return axis < PyArray_NDIM(a) ? PyArray_DIM(a, axis) : 1;
}

// An array of float64, dd or qd, with any strides.
inline untyped::output entries_of(py::handle given) {
  PyArrayObject* const a = array_of(given);
  const int limb_count =
      PyArray_TYPE(a) == NPY_DOUBLE
          ? 1
          : with_real_type(format_of_array(a), []<class T>(T) { return int{T::limb_count}; });
  const auto step = [&](int axis) { return axis < PyArray_NDIM(a) ? PyArray_STRIDE(a, axis) / 8 : 0; };
  return {static_cast<double*>(PyArray_DATA(a)),
          size_along(a, 0),
          size_along(a, 1),
          step(0),
          step(1),
          1,
          limb_count};
}

inline untyped::input input_of(py::handle given) {
  const untyped::output a = entries_of(given);
  return {a.data, a.rows, a.cols, a.row_step, a.col_step, a.limb_stride, a.limb_count};
}

inline PyArrayObject* column_major(py::handle given) {
  PyArrayObject* const a = array_of(given);
  if (!PyArray_IS_F_CONTIGUOUS(a)) throw py::value_error("expected a column-major array");
  return a;
}

template <class T>
std::span<T> span_of(py::handle given) {
  PyArrayObject* const a = column_major(given);
  if (PyArray_EquivTypenums(PyArray_TYPE(a), type_number_of<T>()) == 0)
    throw py::type_error("the operands differ in type");
  return {static_cast<T*>(PyArray_DATA(a)), static_cast<std::size_t>(PyArray_SIZE(a))};
}

template <class T>
matrix_view<T> view_of(py::handle given) {
  return {span_of<T>(given).data(), size_along(array_of(given), 0), size_along(array_of(given), 1)};
}

// The C++ solvers take a complex matrix as two real ones, so each matrix comes as a tuple of its parts.
inline int format_of_parts(const py::tuple& parts) {
  return format_of_array(parts[0]) | (parts.size() == 2 ? complex_bit : 0);
}

template <class T>
auto view_of_parts(const py::tuple& parts) {
  if constexpr (is_complex<T>) {
    return split_complex{view_of<part_of<T>>(parts[0]), view_of<part_of<T>>(parts[1])};
  } else {
    return view_of<T>(parts[0]);
  }
}

// A new column-major array of that shape, whose entries are not set.
template <class T>
py::object new_array(std::vector<npy_intp> shape) {
  return owned(PyArray_EMPTY(static_cast<int>(shape.size()), shape.data(), type_number_of<T>(), 1));
}

inline auto fields_of(const solve_report& report) {
  return std::tuple(report.method, report.steps, report.backward_error, report.condition,
                    report.correct_digits);
}

struct sparse_handle {
  std::variant<sparse<double>, sparse<dd>, sparse<qd>> matrix;
};

template <class T>
auto sparse_of_parts(const py::tuple& parts) {
  const auto part = [&](int k) {
    return std::get<sparse<part_of<T>>>(parts[k].cast<const sparse_handle&>().matrix);
  };
  if constexpr (is_complex<T>) {
    return split_complex{part(0), part(1)};
  } else {
    return part(0);
  }
}

}  // namespace qdblas::python
