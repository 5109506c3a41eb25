// The compiled half of _numpy_hooks.py, which says why NumPy needs them. Any other dtype passes straight
// through.
#include <cstring>

#include "bindings/python/core/parts.hpp"

namespace qdblas::python {
namespace {

// Whether an array of objects holds some of our numbers, and otherwise only numbers that they take.
bool objects_are_ours(PyObject* array) {
  const py::object operands = py::handle(reinterpret_cast<PyObject*>(scalar_types[0])).attr("_real_operands");
  bool found = false;
  for (const py::handle item : owned(PyArray_IterNew(array))) {
    if (format_of_scalar(item.ptr()) != foreign) {
      found = true;
    } else if (!PyComplex_Check(item.ptr()) && !py::isinstance(item, operands)) {
      return false;
    }
  }
  return found;
}

// Whether x is one of our numbers, or an array with one among its entries, whatever the others are.
bool has_our_number(const py::handle& x) {
  if (!PyArray_Check(x.ptr())) return format_of_scalar(x.ptr()) != foreign;
  auto* const array = reinterpret_cast<PyArrayObject*>(x.ptr());
  if (!PyArray_ISOBJECT(array)) return format_of_array(array) != foreign;
  const py::object held = owned(PyArray_IterNew(x.ptr()));
  for (auto* const place = reinterpret_cast<PyArrayIterObject*>(held.ptr()); PyArray_ITER_NOTDONE(place);) {
    PyObject* item = nullptr;
    std::memcpy(&item, PyArray_ITER_DATA(place), sizeof(void*));
    if (item != nullptr && format_of_scalar(item) != foreign) return true;
    PyArray_ITER_NEXT(place);
  }
  return false;
}

// Whether x is, or holds, one of our arrays, numbers or dtypes.
bool holds_ours(PyObject* x, int depth = 0) {
  constexpr int deepest = 8;  // A list may hold itself.
  if (depth == deepest) return false;
  if (PyArray_Check(x)) {
    auto* const array = reinterpret_cast<PyArrayObject*>(x);
    return PyArray_ISOBJECT(array) ? objects_are_ours(x) : format_of_array(array) != foreign;
  }
  if (PyFloat_CheckExact(x) || PyLong_Check(x) || PyUnicode_Check(x) || x == Py_None) return false;
  if (PyList_Check(x) || PyTuple_Check(x)) {
    for (Py_ssize_t i = 0; i < PySequence_Fast_GET_SIZE(x); ++i) {
      const auto item = py::reinterpret_borrow<py::object>(PySequence_Fast_GET_ITEM(x, i));
      if (holds_ours(item.ptr(), depth + 1)) return true;
    }
    return false;
  }
  if (PyArray_IsScalar(x, Generic)) return format_of_scalar(x) != foreign;
  if (PyType_Check(x)) return format_among(scalar_types, reinterpret_cast<PyTypeObject*>(x)) != foreign;
  if (PyArray_DescrCheck(x))
    return format_among(type_numbers, reinterpret_cast<PyArray_Descr*>(x)->type_num) != foreign;
  // Something around an array, such as a column of pandas or a poly1d.
  const py::handle type = py::type::handle_of(x);
  const auto any_of = [&](const py::object& items) { return holds_ours(py::list(items).ptr(), depth + 1); };
  if (std::string_view(Py_TYPE(x)->tp_name) == "collections.deque")
    return any_of(py::reinterpret_borrow<py::object>(x));
  if (!py::hasattr(type, "__array__")) return false;
  if (py::hasattr(type, "dtypes") && !py::hasattr(type, "dtype")) {
    const py::object of_columns = py::getattr(x, "dtypes", py::none());
    return py::isinstance<py::iterable>(of_columns) && any_of(of_columns);
  }
  py::object inner = py::getattr(x, "dtype", py::none());
  if (inner.is_none()) inner = py::getattr(x, "coeffs", py::none());
  const bool is_known =
      PyArray_DescrCheck(inner.ptr()) || PyArray_Check(inner.ptr()) || PyType_Check(inner.ptr());
  return is_known && holds_ours(inner.ptr());
}

// As in dtype="qd".
bool names_ours(PyObject* keyword, PyObject* value) {
  if (!PyUnicode_Check(value) || PyUnicode_CompareWithASCIIString(keyword, "dtype") != 0) return false;
  return std::ranges::any_of(scalar_types, [&](const PyTypeObject* type) {
    return PyUnicode_CompareWithASCIIString(value, short_name(type)) == 0;
  });
}

PyObject* call_either(PyObject* pair, PyObject* const* arguments, Py_ssize_t count, PyObject* keywords) {
  const Py_ssize_t all = count + (keywords == nullptr ? 0 : PyTuple_GET_SIZE(keywords));
  const int is_ours = or_on_error(-1, [&] {
    for (Py_ssize_t i = 0; i != all; ++i) {
      if (holds_ours(arguments[i]) ||
          (i >= count && names_ours(PyTuple_GET_ITEM(keywords, i - count), arguments[i])))
        return 1;
    }
    return 0;
  });
  if (is_ours < 0) return nullptr;
  return PyObject_Vectorcall(PyTuple_GET_ITEM(pair, is_ours), arguments, count, keywords);
}

// A function that calls `ours` if any argument holds one of our types, and otherwise `theirs`.
py::object either(const py::object& theirs, const py::object& ours) {
  static PyMethodDef definition{"either", reinterpret_cast<PyCFunction>(reinterpret_cast<void*>(call_either)),
                                METH_FASTCALL | METH_KEYWORDS, nullptr};
  return owned(PyCFunction_New(&definition, py::make_tuple(theirs, ours).ptr()));
}

// Replaces a read-only field, if exactly one field of the holder refers to the old object.
bool replace_field(const py::object& holder, const py::object& old, const py::object& replacement) {
  auto** const first = reinterpret_cast<PyObject**>(holder.ptr() + 1);
  auto** const last = first + (Py_TYPE(holder.ptr())->tp_basicsize - sizeof(PyObject)) / sizeof(void*);
  if (std::count(first, last, old.ptr()) != 1) return false;
  *std::find(first, last, old.ptr()) = replacement.inc_ref().ptr();
  old.dec_ref();
  return true;
}

struct part_property {
  const char* name;
  int place;           // 0 for the real part, and 1 for the imaginary part
  PyObject* original;  // NumPy's own descriptor
};

bool is_our_complex(PyObject* self) {
  const int format = format_of_array(reinterpret_cast<PyArrayObject*>(self));
  return format != foreign && (format & complex_bit) != 0;
}

PyObject* get_part(PyObject* self, void* closure) {
  const auto& part = *static_cast<const part_property*>(closure);
  if (!is_our_complex(self)) return Py_TYPE(part.original)->tp_descr_get(part.original, self, nullptr);
  auto* const whole = reinterpret_cast<PyArrayObject*>(self);
  return or_on_error<PyObject*>(nullptr, [&] {
    py::object real = descriptor_of(type_numbers[format_of_array(whole) & wide_bit]);
    if (PyArray_ISBYTESWAPPED(whole)) real = real.attr("newbyteorder")();
    return PyArray_GetField(whole, reinterpret_cast<PyArray_Descr*>(real.release().ptr()),
                            part.place * static_cast<int>(PyArray_ITEMSIZE(whole) / 2));
  });
}

int set_part(PyObject* self, PyObject* value, void* closure) {
  const auto& part = *static_cast<const part_property*>(closure);
  if (value == nullptr || !is_our_complex(self))
    return Py_TYPE(part.original)->tp_descr_set(part.original, self, value);
  return or_on_error(
      -1, [&] { return PyObject_SetItem(owned(get_part(self, closure)).ptr(), Py_Ellipsis, value); });
}

void hook_complex_parts() {
  static std::array<part_property, 2> parts{{{"real", 0, nullptr}, {"imag", 1, nullptr}}};
  static std::array<PyGetSetDef, 2> definitions;
  const auto members = py::reinterpret_borrow<py::dict>(PyArray_Type.tp_dict);
  for (part_property& part : parts) {
    if (part.original != nullptr) continue;
    if (Py_TYPE(members[part.name].ptr()) != &PyGetSetDescr_Type)
      throw py::import_error("ndarray has changed");
    part.original = py::object(members[part.name]).release().ptr();
    const char* const doc = reinterpret_cast<PyGetSetDescrObject*>(part.original)->d_getset->doc;
    definitions[part.place] = {part.name, get_part, set_part, doc, &part};
    members[part.name] = owned(PyDescr_NewGetSet(&PyArray_Type, &definitions[part.place]));
  }
  PyType_Modified(&PyArray_Type);
}

void add_array_member(const char* name, const py::object& descriptor) {
  py::reinterpret_borrow<py::dict>(PyArray_Type.tp_dict).attr("setdefault")(name, descriptor);
  PyType_Modified(&PyArray_Type);
}

}  // namespace

void define_hooks(py::module_& core) {
  core.def("either", either)
      .def("has_our_number", has_our_number)
      .def("replace_field", replace_field)
      .def("add_array_member", add_array_member)
      .def("hook_complex_parts", hook_complex_parts);
}

}  // namespace qdblas::python
