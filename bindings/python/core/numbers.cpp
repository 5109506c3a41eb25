// Single numbers, as lists of limbs, and functions of each entry of an array.
#include <map>

#include <qdblas/detail/arrays/status.hpp>
#include <qdblas/text.hpp>

#include "bindings/python/core/limbs.hpp"

namespace qdblas::python {
namespace {

using number = std::vector<double>;
using of_one = int(const double*, double*);
using of_two = int(const double*, const double*, double*);

template <int (*Compare)(const double*, const double*, int*)>
int order_of(const double* x, const double* y, double* result) {
  int order = 0;
  Compare(x, y, &order);
  result[0] = order == QDBLAS_UNORDERED ? NAN : static_cast<double>(order);
  return 0;
}

// The routines for dd and qd, and the array form where there is one.
template <class Routine, class Kernel>
struct function {
  std::array<Routine*, 2> twins;
  std::optional<Kernel> kernel = {};

  [[nodiscard]] Routine* in(std::size_t limb_count) const {
    return with_precision(static_cast<int64_t>(limb_count), [&](auto x) { return twins[x.limb_count / 4]; });
  }
};

#define QDBLAS_ROW(name, ...)                                    \
  {                                                              \
#name, { {qdblas_dd_##name, qdblas_qd_##name}, __VA_ARGS__ } \
  }

const function<of_one, untyped::unary>& unary_named(const std::string& name) {
  using enum untyped::unary;
  static const std::map<std::string, function<of_one, untyped::unary>> all{
      QDBLAS_ROW(neg, negate),  QDBLAS_ROW(abs, abs),  QDBLAS_ROW(floor, floor),  QDBLAS_ROW(ceil, ceil),
      QDBLAS_ROW(sqrt, sqrt),   QDBLAS_ROW(exp, exp),  QDBLAS_ROW(log, log),      QDBLAS_ROW(sin, sin),
      QDBLAS_ROW(cos, cos),     QDBLAS_ROW(tan, tan),  QDBLAS_ROW(normalise, {}), QDBLAS_ROW(trunc, {}),
      QDBLAS_ROW(rint, {}),     QDBLAS_ROW(cbrt, {}),  QDBLAS_ROW(exp2, {}),      QDBLAS_ROW(expm1, {}),
      QDBLAS_ROW(log2, {}),     QDBLAS_ROW(log10, {}), QDBLAS_ROW(log1p, {}),     QDBLAS_ROW(asin, {}),
      QDBLAS_ROW(acos, {}),     QDBLAS_ROW(atan, {}),  QDBLAS_ROW(sinh, {}),      QDBLAS_ROW(cosh, {}),
      QDBLAS_ROW(tanh, {}),     QDBLAS_ROW(asinh, {}), QDBLAS_ROW(acosh, {}),     QDBLAS_ROW(atanh, {}),
      QDBLAS_ROW(to_double, {})};
  return all.at(name);
}

const function<of_two, untyped::binary>& binary_named(const std::string& name) {
  using enum untyped::binary;
  static const std::map<std::string, function<of_two, untyped::binary>> all{
      QDBLAS_ROW(add, add),
      QDBLAS_ROW(sub, subtract),
      QDBLAS_ROW(mul, multiply),
      QDBLAS_ROW(div, divide),
      QDBLAS_ROW(pow, {}),
      QDBLAS_ROW(atan2, {}),
      QDBLAS_ROW(hypot, {}),
      QDBLAS_ROW(fmod, {}),
      {"compare", {{order_of<qdblas_dd_compare>, order_of<qdblas_qd_compare>}}}};
  return all.at(name);
}

#undef QDBLAS_ROW

std::array<double, 4> entry(const untyped::input& a, int64_t i, int64_t j) {
  std::array<double, 4> x{};
  for (int l = 0; l != a.limb_count; ++l) x[l] = a.data[i * a.row_step + j * a.col_step + l * a.limb_stride];
  return x;
}

template <class Function, class... Inputs>
void apply_to_entries(const Function& f, const untyped::output& result, const Inputs&... operands) {
  if (((operands.rows != result.rows || operands.cols != result.cols) || ...))
    throw py::value_error("the shapes differ");
  auto* const routine = f.in(result.limb_count);
  const without_gil released;
  if (f.kernel) return untyped::apply(*f.kernel, operands..., result);
  for (int64_t j = 0; j != result.cols; ++j) {
    for (int64_t i = 0; i != result.rows; ++i) {
      std::array<double, 4> x{};
      routine(entry(operands, i, j).data()..., x.data());
      for (int l = 0; l != result.limb_count; ++l)
        result.data[i * result.row_step + j * result.col_step + l * result.limb_stride] = x[l];
    }
  }
}

number of_number(const std::string& name, const number& x) {
  number result(x.size());
  unary_named(name).in(x.size())(x.data(), result.data());
  return result;
}

number of_numbers(const std::string& name, number x, number y) {
  number result(std::max(x.size(), y.size()));
  x.resize(result.size());
  y.resize(result.size());
  binary_named(name).in(result.size())(x.data(), y.data(), result.data());
  return result;
}

number parse(const std::string& text, std::size_t limb_count) {
  number result(limb_count);
  try {
    parse_limbs(text, result);
  } catch (const std::out_of_range& error) {
    throw std::overflow_error(error.what());
  }
  return result;
}

std::string to_text(const number& x, const std::string& format) {
  return format.empty() ? limbs_to_string(x) : format_limbs(format, x);
}

number constant(const std::string& name) {
  number result(4);
  detail::throw_on_failure(qdblas_qd_constant(name.c_str(), result.data()));
  return result;
}

void of_array(const std::string& name, const py::array& a, const py::array& result) {
  apply_to_entries(unary_named(name), output_of(result), input_of(a));
}

void of_arrays(const std::string& name, const py::array& a, const py::array& b, const py::array& result) {
  apply_to_entries(binary_named(name), output_of(result), input_of(a), input_of(b));
}

}  // namespace

void define_numbers(py::module_& core) {
  core.def("parse", parse).def("to_text", to_text).def("constant", constant);
  core.def("of_number", of_number).def("of_numbers", of_numbers);
  core.def("of_array", of_array).def("of_arrays", of_arrays);
}

}  // namespace qdblas::python
