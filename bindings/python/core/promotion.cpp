// The common dtype of a real dtype of ours and a complex one. NumPy only ever picks one of the two, and so
// would make an array of objects, whose imaginary part it takes for zero.
#include "bindings/python/core/parts.hpp"

namespace qdblas::python {
namespace {

// The start of a dtype's class, as it is from NumPy 1.22 on. NumPy 1 has no header for it.
struct dtype_class {
  using promoter = dtype_class*(dtype_class*, dtype_class*);
  struct methods {
    std::array<void*, 3> others;
    promoter* common_dtype;
  };

  PyHeapTypeObject type;
  PyObject* descriptor;
  int type_number;
  PyTypeObject* scalar_type;
  std::uint64_t flags;
  methods* slots;
};

dtype_class::promoter* numpys_common_dtype = nullptr;

dtype_class* class_of(int format) {
  return reinterpret_cast<dtype_class*>(Py_TYPE(descriptor_of(type_numbers[format]).ptr()));
}

dtype_class* common_dtype(dtype_class* ours, dtype_class* other) {
  const int others_format =
      PyTypeNum_ISCOMPLEX(other->type_number) ? complex_bit : format_among(type_numbers, other->type_number);
  if (others_format == foreign) return numpys_common_dtype(ours, other);
  dtype_class* const common = class_of(format_among(type_numbers, ours->type_number) | others_format);
  Py_INCREF(common);
  return common;
}

}  // namespace

void register_promotions() {
  for (int format = 0; format != format_count; ++format) {
    const dtype_class& found = *class_of(format);
    if (Py_TYPE(&found)->tp_basicsize < static_cast<Py_ssize_t>(sizeof(dtype_class)) ||
        found.descriptor != descriptor_of(type_numbers[format]).ptr() ||
        found.type_number != type_numbers[format] || found.scalar_type != scalar_types[format])
      throw py::import_error("the classes of NumPy's dtypes have changed");
    numpys_common_dtype = std::exchange(found.slots->common_dtype, common_dtype);
  }
}

}  // namespace qdblas::python
