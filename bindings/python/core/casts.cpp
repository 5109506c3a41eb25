// Conversions between our dtypes and NumPy's. A cast counts as safe only if it is exact, and none drops an
// imaginary part.
#include "bindings/python/core/arithmetic.hpp"
#include "bindings/python/core/loops.hpp"
#include "bindings/python/core/parts.hpp"
#include "bindings/python/core/scalars.hpp"

namespace qdblas::python {
namespace {

struct half_float {
  std::uint16_t bits;

  [[nodiscard]] double value() const {
    const int exponent = bits >> 10 & 31, fraction = bits & 1023;
    const double special = fraction == 0 ? INFINITY : NAN;
    const double size = exponent == 31  ? special
                        : exponent == 0 ? std::ldexp(fraction, -24)
                                        : std::ldexp(1024 + fraction, exponent - 25);
    return bits >> 15 != 0 ? -size : size;
  }
};

template <class To, class From>
To cast_entry(const From& x) {
  if constexpr (std::is_same_v<To, bool>) {
    return is_nonzero(x);
  } else if constexpr (std::is_same_v<From, half_float>) {
    return converted<To>(x.value());
  } else {
    return converted<To>(x);
  }
}

template <class From, class To>
void cast_entries(void* from, void* to, npy_intp n, void* /*from_array*/, void* /*to_array*/) {
  for (npy_intp i = 0; i != n; ++i)
    static_cast<To*>(to)[i] = cast_entry<To>(static_cast<const From*>(from)[i]);
  clear_float_flags();
}

void add_cast(int from, int to, PyArray_VectorUnaryFunc* cast, bool is_exact) {
  const py::object held = descriptor_of(from);
  auto* const source = reinterpret_cast<PyArray_Descr*>(held.ptr());
  checked(PyArray_RegisterCastFunc(source, to, cast));
  if (is_exact) checked(PyArray_RegisterCanCast(source, to, NPY_NOSCALAR));
}

template <class From, class To>
void add_cast(int from, int to, bool is_exact) {
  if constexpr (is_complex<To> || !is_complex<From> || std::is_same_v<To, bool>)
    add_cast(from, to, cast_entries<From, To>, is_exact);
}

template <class T, class Theirs>
void add_casts(int theirs) {
  constexpr bool fits = std::numeric_limits<part_of<Theirs>>::digits <= 53 * part_of<T>::limb_count;
  add_cast<Theirs, T>(theirs, type_number_of<T>(), fits);
  if constexpr (!std::is_same_v<Theirs, half_float>) add_cast<T, Theirs>(type_number_of<T>(), theirs, false);
}

template <class T>
void add_casts_of() {
  add_casts<T, bool>(NPY_BOOL);
  add_casts<T, signed char>(NPY_BYTE);
  add_casts<T, unsigned char>(NPY_UBYTE);
  add_casts<T, short>(NPY_SHORT);
  add_casts<T, unsigned short>(NPY_USHORT);
  add_casts<T, int>(NPY_INT);
  add_casts<T, unsigned>(NPY_UINT);
  add_casts<T, long>(NPY_LONG);
  add_casts<T, unsigned long>(NPY_ULONG);
  add_casts<T, long long>(NPY_LONGLONG);
  add_casts<T, unsigned long long>(NPY_ULONGLONG);
  add_casts<T, half_float>(NPY_HALF);
  add_casts<T, float>(NPY_FLOAT);
  add_casts<T, double>(NPY_DOUBLE);
  add_casts<T, long double>(NPY_LONGDOUBLE);
  add_casts<T, std::complex<float>>(NPY_CFLOAT);
  add_casts<T, std::complex<double>>(NPY_CDOUBLE);
  add_casts<T, std::complex<long double>>(NPY_CLONGDOUBLE);
  for_each_type([]<class To>(To) {
    if constexpr (!std::is_same_v<T, To>)
      add_cast<T, To>(type_number_of<T>(), type_number_of<To>(),
                      (format_of<T> | format_of<To>) == format_of<To>);
  });
}

}  // namespace

void register_casts() {
  for_each_type([]<class T>(T) { add_casts_of<T>(); });
}

}  // namespace qdblas::python
