// Between Python objects and numbers.
#pragma once

#include "bindings/python/core/types.hpp"

namespace qdblas::python {

// Any number, in another precision, or a real one as a complex one.
template <class To, class From>
To converted(const From& x) {
  if constexpr (is_complex<From>) {
    return {static_cast<part_of<To>>(x.real()), static_cast<part_of<To>>(x.imag())};
  } else {
    return To(static_cast<part_of<To>>(x));
  }
}

// NumPy expects the value directly after the header.
template <class T>
struct scalar_object {
  PyObject header;
  T value;
};

template <class T>
const T& value_of(PyObject* x) {
  return reinterpret_cast<scalar_object<T>*>(x)->value;
}

// A new reference, or null with an error set.
template <class T>
PyObject* new_scalar(const T& value) {
  auto* const made = PyObject_New(scalar_object<T>, scalar_types[format_of<T>]);
  if (made != nullptr) made->value = value;
  return reinterpret_cast<PyObject*>(made);
}

// Whether x is a float, an int of 64 bits, or one of our own or Python's numbers that fits the field of T.
template <class T>
bool read_common_number(PyObject* x, T& value) {
  const int format = format_of_scalar(x);
  if (format != foreign) {
    return with_type(format, [&]<class Given>(Given) {
      if constexpr (is_complex<T> || !is_complex<Given>) value = converted<T>(value_of<Given>(x));
      return is_complex<T> || !is_complex<Given>;
    });
  }
  if (PyFloat_Check(x)) {
    value = PyFloat_AS_DOUBLE(x);
    return true;
  }
  if (PyLong_Check(x)) {
    int overflow = 0;
    value = static_cast<int64_t>(PyLong_AsLongLongAndOverflow(x, &overflow));
    return overflow == 0;
  }
  if constexpr (is_complex<T>) {
    if (!PyComplex_Check(x)) return false;
    value = {PyComplex_RealAsDouble(x), PyComplex_ImagAsDouble(x)};
    return true;
  }
  return false;
}

// The class's Python code converts all else, or says why it cannot.
template <class T>
T number_from(PyObject* x) {
  T value;
  if (read_common_number(x, value)) return value;
  const py::handle type(reinterpret_cast<PyObject*>(scalar_types[format_of<T>]));
  const py::object number = type.attr("_convert")(py::handle(x));
  if (!read_common_number(number.ptr(), value)) throw py::type_error("expected a number");
  return value;
}

}  // namespace qdblas::python
