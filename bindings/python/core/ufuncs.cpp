// What each ufunc does for our dtypes. One that is not here raises TypeError.
#include <list>

#include "bindings/python/core/parts.hpp"
#include "bindings/python/core/ufunc_loops.hpp"

namespace qdblas::python {
namespace {

template <class Result>
std::vector<int> output_types(const Result* /*tag*/) {
  return {type_number_of<Result>()};
}

template <class First, class Second>
std::vector<int> output_types(const std::pair<First, Second>* /*tag*/) {
  return {type_number_of<First>(), type_number_of<Second>()};
}

class ufunc_registry {
 public:
  py::dict own;  // the ufuncs that NumPy lacks

  // NumPy looks for a loop only under the dtypes of the operands, and takes the first that they can be cast
  // to. So a complex loop is also entered under the real dtypes, for qd with complex128 or dd_complex.
  void add(const char* name, int format, std::vector<int> types, const std::vector<int>& outputs,
           PyUFuncGenericFunction loop, void* data) {
    const py::object ufunc = named(name, static_cast<int>(types.size()), static_cast<int>(outputs.size()));
    const bool can_mix = types.size() > 1;
    types.insert(types.end(), outputs.begin(), outputs.end());
    for (const int key : {format, can_mix ? format & wide_bit : format}) {
      checked(PyUFunc_RegisterLoopForType(reinterpret_cast<PyUFuncObject*>(ufunc.ptr()), type_numbers[key],
                                          loop, types.data(), data));
    }
  }

 private:
  py::object named(const char* name, int inputs, int outputs) {
    // The function numpy.clip hides the ufunc.
    if (py::hasattr(private_ufuncs_, name)) return private_ufuncs_.attr(name);
    if (py::hasattr(numpy_, name)) return numpy_.attr(name);
    if (!own.contains(name))
      own[name] = owned(
          PyUFunc_FromFuncAndData(nullptr, nullptr, nullptr, 0, inputs, outputs, PyUFunc_None, name, "", 0));
    return own[name];
  }

  py::module_ numpy_ = py::module_::import("numpy");
  py::module_ private_ufuncs_ = py::module_::import(
      PyArray_GetNDArrayCVersion() >= 0x02000000 ? "numpy._core.umath" : "numpy.core.umath");
};

template <class T>
class loops_of {
 public:
  using real = part_of<T>;
  using on = arithmetic<T>;

  explicit loops_of(ufunc_registry& registry) : registry_(registry) {
    add_arithmetic();
    add_comparisons();
    add_elementary_functions();
    if constexpr (is_complex<T>) {
      add_complex_functions();
    } else {
      add_real_functions();
      add_signs_and_exponents();
    }
  }

 private:
  template <class Result, class... Inputs>
  void add(const char* name, Result (*function)(const Inputs&...)) {
    registry_.add(name, format_of<T>, {type_number_of<Inputs>()...},
                  output_types(static_cast<Result*>(nullptr)), entry_loop<Result, Inputs...>,
                  reinterpret_cast<void*>(function));
  }
  // These two choose among overloads.
  void unary(const char* name, T (*function)(const T&)) { add(name, function); }
  void binary(const char* name, T (*function)(const T&, const T&)) { add(name, function); }

  template <class Function, class Kernel>
  void add_kernel(const char* name, int inputs, PyUFuncGenericFunction loop, Function* function,
                  Kernel* kernel) {
    static std::list<kernel_pair> kept;
    kept.push_back({reinterpret_cast<void*>(function), reinterpret_cast<void*>(kernel)});
    registry_.add(name, format_of<T>, std::vector(inputs, type_number_of<T>()), {type_number_of<T>()}, loop,
                  &kept.back());
  }
  void unary(const char* name, T (*function)(const T&), qdblas_copy_routine* kernel) {
    add_kernel(name, 1, kernel_loop<T, T>, function, kernel);
  }

  static T same(const T& x) { return x; }
  static T square(const T& x) { return on::multiply(x, x); }

  // The kernel for two operands, given the same one twice.
  static int square_entries(int64_t n, const double* x, int64_t incx, int64_t psx, double* y, int64_t incy,
                            int64_t psy) {
    return routine_for<T>(ddmul, qdmul, ddzmul, qdzmul)(n, x, incx, psx, x, incx, psx, y, incy, psy);
  }

  void add_arithmetic() {
    add_kernel("add", 2, add_loop<T>, on::add, routine_for<T>(ddadd, qdadd, ddzadd, qdzadd));
    add_kernel("subtract", 2, kernel_loop<T, T, T>, on::subtract,
               routine_for<T>(ddsub, qdsub, ddzsub, qdzsub));
    add_kernel("multiply", 2, kernel_loop<T, T, T>, on::multiply,
               routine_for<T>(ddmul, qdmul, ddzmul, qdzmul));
    add_kernel("divide", 2, kernel_loop<T, T, T>, on::divide, routine_for<T>(dddiv, qddiv, ddzdiv, qdzdiv));
    unary("square", square, square_entries);
    unary("reciprocal", [](const T& x) { return on::divide(T(1), x); });
    unary("negative", [](const T& x) { return -x; });
    unary("positive", same);
    add(
        "absolute", +[](const T& x) { return abs(x); });
    binary("power", on::power);
    binary("float_power", on::power);
    const int type = type_number_of<T>();
    registry_.add("matmul", format_of<T>, {type, type}, {type}, products<T>::matmul, nullptr);
  }

  static T larger(const T& x, const T& y) { return is_nan(x) || std::is_gteq(on::order(x, y)) ? x : y; }
  static T smaller(const T& x, const T& y) { return is_nan(x) || std::is_lteq(on::order(x, y)) ? x : y; }

  void add_comparisons() {
    add(
        "equal", +[](const T& x, const T& y) { return std::is_eq(on::order(x, y)); });
    add(
        "not_equal", +[](const T& x, const T& y) { return !std::is_eq(on::order(x, y)); });
    add(
        "less", +[](const T& x, const T& y) { return std::is_lt(on::order(x, y)); });
    add(
        "less_equal", +[](const T& x, const T& y) { return std::is_lteq(on::order(x, y)); });
    add(
        "greater", +[](const T& x, const T& y) { return std::is_gt(on::order(x, y)); });
    add(
        "greater_equal", +[](const T& x, const T& y) { return std::is_gteq(on::order(x, y)); });
    binary("maximum", larger);
    binary("minimum", smaller);
    binary("fmax", [](const T& x, const T& y) { return is_nan(y) || std::is_gteq(on::order(x, y)) ? x : y; });
    binary("fmin", [](const T& x, const T& y) { return is_nan(y) || std::is_lteq(on::order(x, y)) ? x : y; });
    add(
        "clip", +[](const T& x, const T& low, const T& high) { return smaller(larger(x, low), high); });
    add("isnan", is_nan<T>);
    add("isinf", is_infinite<T>);
    add(
        "isfinite", +[](const T& x) { return !is_nan(x) && !is_infinite(x); });
    add(
        "logical_not", +[](const T& x) { return !is_nonzero(x); });
  }

  // The library has these compiled, where the C++ functions are inline.
  template <auto Routine, class... Inputs>
  static T through(const Inputs&... operands) {
    T result;
    Routine(limbs_at(&operands)..., limbs_at(&result));
    return result;
  }

  void add_elementary_functions() {
    if constexpr (is_complex<T>) {
      unary("sqrt", qdblas::sqrt, routine_for<real>(ddzsqrt, qdzsqrt));
    } else {
      unary("sqrt", routine_for<T>(through<qdblas_dd_sqrt, T>, through<qdblas_qd_sqrt, T>),
            routine_for<T>(ddsqrt, qdsqrt));
    }
    unary("exp", qdblas::exp, routine_for<T>(ddexp, qdexp, ddzexp, qdzexp));
    unary("log", qdblas::log, routine_for<T>(ddlog, qdlog, ddzlog, qdzlog));
    unary("sin", qdblas::sin, routine_for<T>(ddsin, qdsin, ddzsin, qdzsin));
    unary("cos", qdblas::cos, routine_for<T>(ddcos, qdcos, ddzcos, qdzcos));
    unary("log10", qdblas::log10);
    unary("tan", qdblas::tan);
    unary("arcsin", qdblas::asin);
    unary("arccos", qdblas::acos);
    unary("arctan", qdblas::atan);
    unary("sinh", qdblas::sinh);
    unary("cosh", qdblas::cosh);
    unary("tanh", qdblas::tanh);
    unary("arcsinh", qdblas::asinh);
    unary("arccosh", qdblas::acosh);
    unary("arctanh", qdblas::atanh);
  }

  void add_complex_functions() {
    unary("conjugate", [](const T& z) { return T(z.real(), -z.imag()); });
    unary("rint", [](const T& z) { return T(rint(z.real()), rint(z.imag())); });
    unary("exp2", [](const T& z) { return on::power(T(2), z); });
    unary("log2", [](const T& z) { return on::divide(qdblas::log(z), T(constants::ln2<real>)); });
  }

  void add_real_functions() {
    using dividing = real_arithmetic<T>;
    binary("floor_divide", dividing::floor_divide);
    binary("remainder", dividing::remainder);
    add("divmod", dividing::divide_with_remainder);
    binary("fmod", qdblas::fmod);
    unary("conjugate", same);
    unary("cbrt", qdblas::cbrt);
    unary("exp2", qdblas::exp2);
    unary("expm1", qdblas::expm1);
    unary("log2", qdblas::log2);
    unary("log1p", qdblas::log1p);
    binary("arctan2", qdblas::atan2);
    binary("hypot", qdblas::hypot);
    unary("erf", qdblas::erf);
    unary("erfc", qdblas::erfc);
    unary("gamma", qdblas::tgamma);
    unary("lgamma", qdblas::lgamma);
    static const T degree = on::divide(constants::pi<T>, 180);
    for (const char* name : {"deg2rad", "radians"})
      unary(name, [](const T& x) { return on::multiply(x, degree); });
    for (const char* name : {"rad2deg", "degrees"})
      unary(name, [](const T& x) { return on::divide(x, degree); });
    unary("normalise", routine_for<T>(through<qdblas_dd_normalise, T>, through<qdblas_qd_normalise, T>));
  }

  void add_signs_and_exponents() {
    unary("floor", qdblas::floor);
    unary("ceil", qdblas::ceil);
    unary("trunc", qdblas::trunc);
    unary("rint", qdblas::rint);
    unary("fabs", qdblas::fabs);
    unary("sign", [](const T& x) { return is_nan(x) ? x : !is_nonzero(x) ? T(0) : T(signbit(x) ? -1 : 1); });
    add(
        "signbit", +[](const T& x) { return signbit(x); });
    binary("copysign", [](const T& x, const T& sign) { return copysign(x, sign); });
    binary("heaviside", [](const T& x, const T& at_zero) {
      return is_nan(x) ? x : !is_nonzero(x) ? at_zero : T(signbit(x) ? 0 : 1);
    });
    binary("nextafter",
           routine_for<T>(through<qdblas_dd_nextafter, T, T>, through<qdblas_qd_nextafter, T, T>));
    add(
        "ldexp", +[](const T& x, const long& exponent) { return scalbln(x, exponent); });
    add(
        "frexp", +[](const T& x) {
          int exponent = 0;
          const T mantissa = frexp(x, &exponent);
          return std::pair(mantissa, exponent);
        });
    add(
        "modf", +[](const T& x) {
          T whole;
          const T fraction = modf(x, &whole);
          return std::pair(fraction, whole);
        });
  }

  ufunc_registry& registry_;
};

}  // namespace

py::dict register_ufuncs() {
  ufunc_registry registry;
  for_each_type([&]<class T>(T) { const loops_of<T> added(registry); });
  return registry.own;
}

}  // namespace qdblas::python
