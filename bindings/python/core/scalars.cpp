// The scalar classes: their storage and their operators. Their other methods are in _scalars.py.
#include "bindings/python/core/scalars.hpp"

#include <qdblas/detail/arrays/status.hpp>

#include "bindings/python/core/arithmetic.hpp"
#include "bindings/python/core/parts.hpp"

namespace qdblas::python {
namespace {

// The least format that takes x as an operand, or `foreign`, as for an array, which then does the work.
int format_of_operand(PyObject* x) {
  if (const int format = format_of_scalar(x); format != foreign) return format;
  if (PyFloat_Check(x) || PyLong_Check(x)) return 0;
  if (PyComplex_Check(x) || PyArray_IsScalar(x, ComplexFloating)) return complex_bit;
  if (PyArray_Check(x)) return foreign;
  const py::handle type(reinterpret_cast<PyObject*>(scalar_types[0]));
  return py::isinstance(x, type.attr("_real_operands")) ? 0 : foreign;
}

PyObject* not_implemented() { return Py_NewRef(Py_NotImplemented); }

// body(T{}) for the type that holds both operands.
template <class Body>
PyObject* in_common_type(PyObject* x, PyObject* y, const Body& body) {
  return or_on_error<PyObject*>(nullptr, [&] {
    const int format = format_of_operand(x) | format_of_operand(y);
    return format == foreign ? not_implemented() : with_type(format, body);
  });
}

enum class operation { add, subtract, multiply, divide, power, floor_divide, remainder, divmod };

template <class T>
PyObject* result_of(operation wanted, const T& x, const T& y) {
  using on = arithmetic<T>;
  static constexpr std::array in_any_field{on::add, on::subtract, on::multiply, on::divide, on::power};
  if (wanted <= operation::power) return new_scalar(in_any_field[static_cast<int>(wanted)](x, y));
  if constexpr (is_complex<T>) {
    throw py::type_error("complex numbers have no floor or remainder");
  } else {
    const auto [whole, rest] = real_arithmetic<T>::divide_with_remainder(x, y);
    if (wanted == operation::divmod) return Py_BuildValue("NN", new_scalar(whole), new_scalar(rest));
    return new_scalar(wanted == operation::remainder ? rest : whole);
  }
}

PyObject* apply_to_any(operation wanted, PyObject* x, PyObject* y) {
  return in_common_type(x, y,
                        [&]<class T>(T) { return result_of(wanted, number_from<T>(x), number_from<T>(y)); });
}

template <class T, operation Wanted>
PyObject* binary_slot(PyObject* x, PyObject* y) {
  if constexpr (Wanted <= operation::power) {
    if (Py_TYPE(x) == Py_TYPE(y)) return result_of(Wanted, value_of<T>(x), value_of<T>(y));
  }
  return apply_to_any(Wanted, x, y);
}

PyObject* power_slot(PyObject* x, PyObject* y, PyObject* modulus) {
  return modulus == Py_None ? apply_to_any(operation::power, x, y) : not_implemented();
}

// A number that would be rounded on its way in is compared as a fraction.
PyObject* compare_slot(PyObject* self, PyObject* other, int relation) {
  return in_common_type(self, other, [&]<class T>(T) -> PyObject* {
    T x, y;
    if (!read_common_number(self, x) || !read_common_number(other, y)) {
      const py::object sign = py::handle(self).attr("_sign_of_difference")(py::handle(other));
      return PyObject_RichCompare(sign.ptr(), py::int_(0).ptr(), relation);
    }
    Py_RETURN_RICHCOMPARE(arithmetic<T>::order(x, y), 0, relation);
  });
}

template <class T>
PyObject* construct(PyTypeObject* type, PyObject* arguments, PyObject* keywords) {
  static std::array<const char*, 3> names{"value", is_complex<T> ? "imag" : nullptr, nullptr};
  PyObject *value = nullptr, *imag = nullptr;
  if (PyArg_ParseTupleAndKeywords(arguments, keywords, is_complex<T> ? "|OO" : "|O",
                                  const_cast<char**>(names.data()), &value, &imag) == 0) {
    return nullptr;
  }
  return or_on_error<PyObject*>(nullptr, [&] {
    const auto of_type = [&](const T& number) {
      PyObject* const made = type->tp_alloc(type, 0);
      if (made != nullptr) reinterpret_cast<scalar_object<T>*>(made)->value = number;
      return made;
    };
    if constexpr (is_complex<T>) {
      using real = part_of<T>;
      if (imag != nullptr)
        return of_type(T(value ? number_from<real>(value) : real{}, number_from<real>(imag)));
    }
    return of_type(value != nullptr ? number_from<T>(value) : T{});
  });
}

void destroy(PyObject* self) {
  PyTypeObject* const type = Py_TYPE(self);
  type->tp_free(self);
  Py_DECREF(type);
}

// Having this keeps the class from inheriting the cost of garbage collection.
int visit_nothing(PyObject* /*self*/, visitproc /*visit*/, void* /*data*/) { return 0; }

template <class T>
PyObject* limbs_of(PyObject* self, void* /*closure*/) {
  const auto limbs = std::bit_cast<std::array<double, sizeof(T) / sizeof(double)>>(value_of<T>(self));
  return std::apply([](auto... limb) { return Py_BuildValue(&"dddddddd"[8 - sizeof...(limb)], limb...); },
                    limbs);
}

template <class Function>
PyType_Slot slot(int place, Function* function) {
  return {place, reinterpret_cast<void*>(function)};
}

template <class T>
std::vector<PyType_Slot> slots_of() {
  using enum operation;
  static std::array<PyGetSetDef, 2> properties{{{"_limbs", limbs_of<T>, nullptr, nullptr, nullptr}}};
  std::vector<PyType_Slot> slots{
      slot(Py_tp_new, construct<T>),
      slot(Py_tp_alloc, PyType_GenericAlloc),
      slot(Py_tp_dealloc, destroy),
      slot(Py_tp_free, PyObject_Free),
      slot(Py_tp_traverse, visit_nothing),
      slot(Py_tp_richcompare, compare_slot),
      slot(Py_tp_getset, properties.data()),
      slot(Py_nb_add, binary_slot<T, add>),
      slot(Py_nb_subtract, binary_slot<T, subtract>),
      slot(Py_nb_multiply, binary_slot<T, multiply>),
      slot(Py_nb_true_divide, binary_slot<T, divide>),
      slot(Py_nb_floor_divide, binary_slot<T, floor_divide>),
      slot(Py_nb_remainder, binary_slot<T, remainder>),
      slot(Py_nb_divmod, binary_slot<T, divmod>),
      slot(Py_nb_power, power_slot),
      slot(
          Py_nb_positive, +[](PyObject* x) { return Py_NewRef(x); }),
      slot(
          Py_nb_negative, +[](PyObject* x) { return new_scalar(-value_of<T>(x)); }),
      slot(
          Py_nb_absolute, +[](PyObject* x) { return new_scalar(abs(value_of<T>(x))); }),
      slot(
          Py_nb_bool, +[](PyObject* x) -> int { return is_nonzero(value_of<T>(x)); })};
  if constexpr (!is_complex<T>) {
    slots.push_back(slot(
        Py_nb_float, +[](PyObject* x) { return PyFloat_FromDouble(static_cast<double>(value_of<T>(x))); }));
  }
  slots.push_back({0, nullptr});
  return slots;
}

py::object scalar_class(const std::string& name, const py::handle& base) {
  static constexpr std::array<std::string_view, format_count> names{"qdblas.dd", "qdblas.qd",
                                                                    "qdblas.dd_complex", "qdblas.qd_complex"};
  const int format = format_among(names, std::string_view(name));
  return with_type(format, [&]<class T>(T) {
    if (scalar_types[format] != nullptr)
      throw py::import_error("qdblas can be imported only once in a process");
    auto slots = slots_of<T>();
    PyType_Spec spec{names[format].data(), sizeof(scalar_object<T>), 0,
                     Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE, slots.data()};
    py::object made = owned(PyType_FromSpecWithBases(&spec, base.ptr()));
    scalar_types[format] = reinterpret_cast<PyTypeObject*>(made.inc_ref().ptr());
    return made;
  });
}

// The dd or qd that is the sum of 2 or 4 doubles.
py::object from_limbs(std::vector<double> limbs) {
  if (limbs.size() != 2 && limbs.size() != 4) throw py::value_error("expected 2 or 4 limbs");
  return with_real_type(limbs.size() == 4, [&]<class T>(T x) {
    routine_for<T>(qdblas_dd_normalise, qdblas_qd_normalise)(limbs.data(), limbs_at(&x));
    return owned(new_scalar(x));
  });
}

// pybind11 would make an IndexError of a number that is out of range.
void reporting_overflow(const std::function<void()>& read) {
  try {
    read();
  } catch (const std::out_of_range& error) {
    throw std::overflow_error(error.what());
  }
}

std::vector<double> parse(const std::string& text, std::size_t limb_count) {
  std::vector<double> limbs(limb_count);
  reporting_overflow([&] { parse_limbs(text, limbs); });
  return limbs;
}

auto parse_complex(const std::string& text, std::size_t limb_count) {
  std::vector<double> real(limb_count), imag(limb_count);
  reporting_overflow([&] { parse_complex_limbs(text, real, imag); });
  return std::pair(real, imag);
}

std::string to_text(const std::vector<double>& limbs, const std::string& format) {
  return format.empty() ? limbs_to_string(limbs) : format_limbs(format, limbs);
}

std::vector<double> constant(const std::string& name) {
  std::vector<double> limbs(4);
  detail::throw_on_failure(qdblas_qd_constant(name.c_str(), limbs.data()));
  return limbs;
}

}  // namespace

void define_scalars(py::module_& core) {
  core.def("scalar_class", scalar_class).def("from_limbs", from_limbs).def("constant", constant);
  core.def("parse", parse).def("parse_complex", parse_complex).def("to_text", to_text);
}

}  // namespace qdblas::python
