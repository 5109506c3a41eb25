// The four number types, as Python and NumPy know them.
#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

// NumPy's tables of functions are filled in by api_tables.cpp, and shared. pybind11's own view of arrays is
// not used, because before 2.12 it misreads those of NumPy 2.
#define NPY_NO_DEPRECATED_API NPY_1_7_API_VERSION
#define PY_ARRAY_UNIQUE_SYMBOL qdblas_array_api
#define PY_UFUNC_UNIQUE_SYMBOL qdblas_ufunc_api
#ifndef QDBLAS_IMPORTS_NUMPY
#define NO_IMPORT_ARRAY
#define NO_IMPORT_UFUNC
#endif
#include <numpy/arrayobject.h>
#include <numpy/arrayscalars.h>
#include <numpy/ufuncobject.h>

#include <qdblas/qdblas.h>
#include <qdblas/complex.hpp>

namespace qdblas::python {

namespace py = pybind11;
using detail::is_complex;
using detail::part_of;
using std::int64_t;
using without_gil = py::gil_scoped_release;

// A format is the place of a type in the list dd, qd, dd_complex, qd_complex. The union of two formats' bits
// is the format that holds both.
inline constexpr int wide_bit = 1, complex_bit = 2, format_count = 4, foreign = -1;

template <class T>
inline constexpr int format_of = (part_of<T>::limb_count == 4 ? wide_bit : 0) |
                                 (is_complex<T> ? complex_bit : 0);

inline std::array<PyTypeObject*, format_count> scalar_types{};
inline std::array<int, format_count> type_numbers{NPY_NOTYPE, NPY_NOTYPE, NPY_NOTYPE, NPY_NOTYPE};

template <class Key>
int format_among(const std::array<Key, format_count>& keys, Key key) {
  for (int format = 0; format != format_count; ++format) {
    if (keys[format] == key) return format;
  }
  return foreign;
}

// Ours are heap types, and so is every subclass of them.
inline int format_of_scalar(PyObject* x) {
  for (PyTypeObject* type = Py_TYPE(x); PyType_HasFeature(type, Py_TPFLAGS_HEAPTYPE) != 0;
       type = type->tp_base) {
    if (const int format = format_among(scalar_types, type); format != foreign) return format;
  }
  return foreign;
}
inline int format_of_array(PyArrayObject* a) { return format_among(type_numbers, PyArray_TYPE(a)); }

inline const char* short_name(const PyTypeObject* ours) { return ours->tp_name + sizeof("qdblas"); }

// body(T{}) for the T of that format.
template <class Body>
auto with_type(int format, const Body& body) {
  if (format == 0) return body(dd{});
  if (format == 1) return body(qd{});
  if (format == 2) return body(dd_complex{});
  if (format == 3) return body(qd_complex{});
  throw py::type_error("expected dd, qd, dd_complex or qd_complex");
}

template <class Body>
auto with_real_type(int format, const Body& body) {
  if (format != 0 && format != 1) throw py::type_error("expected dd or qd");
  return format == 0 ? body(dd{}) : body(qd{});
}

template <class Body>
void for_each_type(const Body& body) {
  for (int format = 0; format != format_count; ++format) with_type(format, body);
}

// The routine for T, among those for dd, qd, dd_complex and qd_complex.
template <class T, class... Routines>
auto* routine_for(Routines*... routines) {
  return std::get<format_of<T>>(std::tuple(routines...));
}

template <class T>
const double* limbs_at(const T* x) {
  return reinterpret_cast<const double*>(x);
}

template <class T>
double* limbs_at(T* x) {
  return reinterpret_cast<double*>(x);
}

// Turns the failure of a call to Python or NumPy into an exception.
inline int checked(int status) {
  if (status < 0) throw py::error_already_set();
  return status;
}

inline py::object owned(void* made) {
  if (made == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(static_cast<PyObject*>(made));
}

inline py::object descriptor_of(int type_number) { return owned(PyArray_DescrFromType(type_number)); }

template <class T>
int type_number_of() {
  if constexpr (std::is_same_v<T, bool>) {
    return NPY_BOOL;
  } else if constexpr (std::is_integral_v<T>) {
    return std::is_same_v<T, int> ? NPY_INT : std::is_same_v<T, long> ? NPY_LONG : NPY_LONGLONG;
  } else {
    return type_numbers[format_of<T>];
  }
}

// Makes the exception that is being handled Python's, for a function that Python or NumPy calls directly.
inline void set_python_error() noexcept {
  try {
    throw;
  } catch (py::error_already_set& error) {
    error.restore();
  } catch (const py::builtin_exception& error) {
    error.set_error();
  } catch (const std::bad_alloc&) {
    PyErr_NoMemory();
  } catch (const std::exception& error) {
    PyErr_SetString(PyExc_RuntimeError, error.what());
  }
}

template <class Result, class Body>
Result or_on_error(Result failure, const Body& body) noexcept {
  try {
    return body();
  } catch (...) {
    set_python_error();
    return failure;
  }
}

}  // namespace qdblas::python
