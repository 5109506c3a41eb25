// The routines of scalar.h, and those of functions.h that give an integer.
#include <qdblas/scalar.h>

#include <algorithm>
#include <functional>

#include <qdblas/functions.h>
#include <qdblas/rounding.hpp>
#include <qdblas/summation.hpp>
#include <qdblas/text.hpp>

#include "numbers/api/status.hpp"

namespace qdblas::detail {
namespace {

[[noreturn]] void reject_null(int position) { throw bad_argument(position, "the pointer is null"); }

template <class T>
T* not_null(T* pointer, int position) {
  if (pointer == nullptr) reject_null(position);
  return pointer;
}

template <class T>
QDBLAS_INLINE T load(const double* x, int position) {
  std::array<double, T::limb_count> limbs{};
  std::copy_n(not_null(x, position), limbs.size(), limbs.begin());
  return T::from_limbs(limbs);
}

template <number T>
void store(const T& x, double* result, int position) {
  std::ranges::copy(limbs_of(x), not_null(result, position));
}

void store_text(const std::string& value, char* text, std::size_t size, int position) {
  not_null(text, position);
  if (size <= value.size()) {
    throw bad_argument(position + 1, "the text needs a size of " + std::to_string(value.size() + 1));
  }
  std::copy_n(value.c_str(), value.size() + 1, text);
}

// Blames one argument for the complaints of the C++ interface.
template <class Body>
auto checking_argument(int position, const Body& body) {
  try {
    return body();
  } catch (const std::logic_error& error) {
    throw bad_argument(position, error.what());
  }
}

template <class T, class Operation>
int unary(const char* routine, const double* x, double* result, Operation operation) {
  return c_status(routine, [&] { store(operation(load<T>(x, 1)), result, 2); });
}

template <class T, class Operation>
int binary(const char* routine, const double* x, const double* y, double* result, Operation operation) {
  return c_status(routine, [&] {
    const T first = load<T>(x, 1);
    store(operation(first, load<T>(y, 2)), result, 3);
  });
}

template <class T>
void compare(const double* x, const double* y, int* order) {
  const T first = load<T>(x, 1);
  const std::partial_ordering found = first <=> load<T>(y, 2);
  *not_null(order, 3) = std::is_lt(found)   ? -1
                        : std::is_gt(found) ? 1
                        : std::is_eq(found) ? 0
                                            : QDBLAS_UNORDERED;
}

template <class T>
void to_int64(const T& value, std::int64_t* result) {
  const bool in_range = value > T(INT64_MIN) - 1 && value < 0x1p63;
  if (!in_range) throw bad_argument(1, to_string(value, "%g is outside the range of int64_t"));
  *not_null(result, 2) = static_cast<std::int64_t>(value);
}

template <class T>
void from_string(const char* text, double* result) {
  not_null(text, 1);
  store(checking_argument(1, [&] { return T(text); }), result, 2);
}

template <class T>
std::string formatted(const T& x, const char* format) {
  return format == nullptr ? to_string(x) : checking_argument(2, [&] { return to_string(x, format); });
}

std::span<const double> doubles(std::int64_t n, const double* x, int position) {
  if (n < 0) throw bad_argument(1, "n is negative");
  return {n == 0 ? x : not_null(x, position), static_cast<std::size_t>(n)};
}

}  // namespace
}  // namespace qdblas::detail

using namespace qdblas;
using namespace qdblas::detail;

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type
#define QDBLAS_BINARY(T, name, operation)                                     \
  int qdblas_##T##_##name(const double* x, const double* y, double* result) { \
    return binary<T>(__func__, x, y, result, operation);                      \
  }

#define QDBLAS_UNARY(T, name, expression)                                            \
  int qdblas_##T##_##name(const double* limbs, double* result) {                     \
    return unary<T>(__func__, limbs, result, [](const T& x) { return expression; }); \
  }

#define QDBLAS_SCALAR_ROUTINES(T)                                                                    \
  QDBLAS_BINARY(T, add, std::plus<>())                                                               \
  QDBLAS_BINARY(T, sub, std::minus<>())                                                              \
  QDBLAS_BINARY(T, mul, std::multiplies<>())                                                         \
  QDBLAS_BINARY(T, div, std::divides<>())                                                            \
  QDBLAS_UNARY(T, sqrt, sqrt(x))                                                                     \
  QDBLAS_UNARY(T, neg, -x)                                                                           \
  QDBLAS_UNARY(T, abs, abs(x))                                                                       \
  QDBLAS_UNARY(T, normalise, x)                                                                      \
  QDBLAS_UNARY(T, to_double, static_cast<double>(x))                                                 \
  int qdblas_##T##_compare(const double* x, const double* y, int* order) {                           \
    return c_status(__func__, [&] { compare<T>(x, y, order); });                                     \
  }                                                                                                  \
  int qdblas_##T##_from_double(double x, double* result) {                                           \
    return c_status(__func__, [&] { store(T(x), result, 2); });                                      \
  }                                                                                                  \
  int qdblas_##T##_from_int64(int64_t x, double* result) {                                           \
    return c_status(__func__, [&] { store(T(x), result, 2); });                                      \
  }                                                                                                  \
  int qdblas_##T##_to_int64(const double* x, int64_t* result) {                                      \
    return c_status(__func__, [&] { to_int64(load<T>(x, 1), result); });                             \
  }                                                                                                  \
  int qdblas_##T##_llround(const double* x, int64_t* result) {                                       \
    return c_status(__func__, [&] { to_int64(round(load<T>(x, 1)), result); });                      \
  }                                                                                                  \
  int qdblas_##T##_llrint(const double* x, int64_t* result) {                                        \
    return c_status(__func__, [&] { to_int64(rint(load<T>(x, 1)), result); });                       \
  }                                                                                                  \
  int qdblas_##T##_from_string(const char* text, double* result) {                                   \
    return c_status(__func__, [&] { from_string<T>(text, result); });                                \
  }                                                                                                  \
  int qdblas_##T##_to_string(const double* x, const char* format, char* text, size_t size) {         \
    return c_status(__func__, [&] { store_text(formatted(load<T>(x, 1), format), text, size, 3); }); \
  }                                                                                                  \
  int qdblas_##T##_to_exact_string(const double* x, char* text, size_t size) {                       \
    return c_status(__func__, [&] { store_text(to_exact_string(load<T>(x, 1)), text, size, 2); });   \
  }
// NOLINTEND(bugprone-macro-parentheses)

QDBLAS_SCALAR_ROUTINES(qd)
QDBLAS_SCALAR_ROUTINES(dd)

int qdblas_qd_from_dd(const double* x, double* result) {
  return unary<dd>(__func__, x, result, [](const dd& value) { return qd(value); });
}

int qdblas_dd_from_qd(const double* x, double* result) {
  return unary<qd>(__func__, x, result, [](const qd& value) { return dd(value); });
}

int qdblas_sum_k(int64_t n, const double* x, int k, double* result) {
  return c_status(__func__, [&] {
    const auto terms = doubles(n, x, 2);
    store(checking_argument(3, [&] { return sum_k(terms, k); }), result, 4);
  });
}

int qdblas_dot_k(int64_t n, const double* x, const double* y, int k, double* result) {
  return c_status(__func__, [&] {
    const auto left = doubles(n, x, 2);
    const auto right = doubles(n, y, 3);
    store(checking_argument(4, [&] { return dot_k(left, right, k); }), result, 5);
  });
}
