// The dtypes: how NumPy reads, writes, copies and orders their entries.
#include <cstring>

#include "bindings/python/core/arithmetic.hpp"
#include "bindings/python/core/loops.hpp"
#include "bindings/python/core/parts.hpp"
#include "bindings/python/core/products.hpp"
#include "bindings/python/core/scalars.hpp"

#if NPY_ABI_VERSION < 0x02000000
using PyArray_DescrProto = PyArray_Descr;
#endif

namespace qdblas::python {
namespace {

// A null source swaps the bytes in place.
template <class T>
void copy_entry(void* to, void* from, int swap, void* /*array*/) {
  if (from != nullptr) std::memmove(to, from, sizeof(T));
  if (swap == 0) return;
  auto* const bytes = static_cast<char*>(to);
  for (char* limb = bytes; limb != bytes + sizeof(T); limb += sizeof(double))
    std::reverse(limb, limb + sizeof(double));
}

template <class T>
void copy_entries(void* to, npy_intp to_step, void* from, npy_intp from_step, npy_intp n, int swap,
                  void* array) {
  for (npy_intp i = 0; i != n; ++i) {
    copy_entry<T>(static_cast<char*>(to) + i * to_step,
                  from == nullptr ? nullptr : static_cast<char*>(from) + i * from_step, swap, array);
  }
}

int is_swapped(void* array) {
  return array != nullptr && PyArray_ISBYTESWAPPED(static_cast<PyArrayObject*>(array));
}

// The entry need not be aligned.
template <class T>
T entry_at(void* place, void* array) {
  T x;
  copy_entry<T>(&x, place, is_swapped(array), array);
  return x;
}

template <class T>
int set_entry(PyObject* given, void* place, void* array) {
  return or_on_error(-1, [&] {
    T x = number_from<T>(given);
    copy_entry<T>(place, &x, is_swapped(array), array);
    return 0;
  });
}

// NaN sorts last.
template <class T>
int compare_entries(const void* first, const void* second, void* /*array*/) {
  const T x = entry_at<T>(const_cast<void*>(first), nullptr),
          y = entry_at<T>(const_cast<void*>(second), nullptr);
  const auto order = arithmetic<T>::order(x, y);
  return std::is_lt(order) ? -1 : std::is_gt(order) ? 1 : int{is_nan(x)} - int{is_nan(y)};
}

// The first NaN, or else the first of the largest or smallest entries.
template <class T, bool Largest>
int find_extreme(void* data, npy_intp n, npy_intp* found, void* /*array*/) {
  const T* const x = static_cast<const T*>(data);
  *found = 0;
  for (npy_intp i = 1; i < n && !is_nan(x[*found]); ++i) {
    const auto order = arithmetic<T>::order(x[i], x[*found]);
    if (!(Largest ? std::is_lteq(order) : std::is_gteq(order))) *found = i;
  }
  return 0;
}

// For arange: continues from the first two entries.
template <class T>
int fill_evenly(void* data, npy_intp n, void* /*array*/) {
  using on = arithmetic<T>;
  T* const x = static_cast<T*>(data);
  const T step = on::subtract(x[1], x[0]);
  for (npy_intp i = 2; i < n; ++i) x[i] = on::add(x[0], on::multiply(T(i), step));
  return 0;
}

template <class T>
void dot_entries(void* x, npy_intp x_step, void* y, npy_intp y_step, void* result, npy_intp n,
                 void* /*array*/) {
  run_loop(n, n, [&](npy_intp, npy_intp) {
    *static_cast<T*>(result) =
        products<T>::dot(n, {static_cast<char*>(x), x_step}, {static_cast<char*>(y), y_step});
  });
}

// NumPy 1 cannot name a dtype of numbers whose kind it does not know.
PyObject* describe(PyObject* dtype) {
  return PyUnicode_FromFormat("dtype(%s)", short_name(reinterpret_cast<PyArray_Descr*>(dtype)->typeobj));
}

// A dtype equals its class, which is what an Array calls its dtype. So either must find the other in a dict.
Py_hash_t hash_as_class(PyObject* dtype) {
  return PyObject_Hash(reinterpret_cast<PyObject*>(reinterpret_cast<PyArray_Descr*>(dtype)->typeobj));
}

template <class T>
void register_dtype() {
  static PyArray_ArrFuncs functions;
  PyArray_InitArrFuncs(&functions);
  functions.getitem = [](void* place, void* array) { return new_scalar(entry_at<T>(place, array)); };
  functions.setitem = set_entry<T>;
  functions.copyswap = copy_entry<T>;
  functions.copyswapn = copy_entries<T>;
  functions.nonzero = [](void* place, void* array) -> npy_bool {
    return is_nonzero(entry_at<T>(place, array));
  };
  functions.compare = compare_entries<T>;
  functions.argmax = find_extreme<T, true>;
  functions.argmin = find_extreme<T, false>;
  functions.fill = fill_evenly<T>;
  functions.dotfunc = dot_entries<T>;

  static PyArray_DescrProto prototype;
  auto* const header = reinterpret_cast<PyObject*>(&prototype);
  Py_SET_TYPE(header, &PyArrayDescr_Type);
  Py_SET_REFCNT(header, 1);
  prototype.typeobj = scalar_types[format_of<T>];
  // With the kinds 'f' and 'c', a dd would pass for a long double, and `floats += a` would round unasked.
  prototype.kind = is_complex<T> ? 'z' : 'r';
  prototype.type = "wxWX"[format_of<T>];
  prototype.byteorder = '=';
  prototype.elsize = sizeof(T);
  prototype.alignment = alignof(T);
  prototype.f = &functions;
  prototype.hash = -1;
  type_numbers[format_of<T>] = checked(PyArray_RegisterDataType(&prototype));
  PyTypeObject* const dtype_class = Py_TYPE(descriptor_of(type_numbers[format_of<T>]).ptr());
  dtype_class->tp_repr = describe;
  dtype_class->tp_hash = hash_as_class;
}

py::dict register_dtypes() {
  if (format_among<PyTypeObject*>(scalar_types, nullptr) != foreign || type_numbers[0] != NPY_NOTYPE)
    throw py::import_error("the dtypes are registered once, after their classes are made");
  for_each_type([]<class T>(T) { register_dtype<T>(); });
  register_casts();
  register_promotions();
  return register_ufuncs();
}

}  // namespace

void define_dtypes(py::module_& core) { core.def("register_dtypes", register_dtypes); }

}  // namespace qdblas::python
