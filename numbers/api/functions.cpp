// The C interface of <qdblas/functions.h>.
#include <qdblas/functions.h>

#include <functional>
#include <initializer_list>

#include <qdblas/complex.hpp>

#include "numbers/api/status.hpp"

namespace qdblas::detail {
namespace {

// `arguments` has one pointer for each argument of the routine, in order.
[[gnu::noinline]] int check_pointers(const char* routine,
                                     std::initializer_list<const void*> arguments) noexcept {
  return c_status(routine, [&] {
    const auto* null = std::find(arguments.begin(), arguments.end(), nullptr);
    if (null != arguments.end()) throw bad_argument(null - arguments.begin() + 1, "the pointer is null");
  });
}

// For bodies that cannot throw.
template <class Body>
int with_pointers(const char* routine, std::initializer_list<const void*> arguments, const Body& body) {
  const int status = check_pointers(routine, arguments);
  const standard_float_state state;
  if (status == 0) body();
  return status;
}

template <class T>
[[gnu::noinline]] T load(const double* x) {
  if constexpr (is_complex<T>) {
    return {load<part_of<T>>(x), load<part_of<T>>(x + part_of<T>::limb_count)};
  } else {
    scalar_limbs<T::limb_count> limbs{};
    std::copy_n(x, limbs.size(), limbs.begin());
    return T::from_limbs(limbs);
  }
}

template <std::size_t N>
void store(const multidouble<N>& x, double* result) {
  std::copy_n(x.limbs().begin(), N, result);
}

template <std::size_t N>
void store(const complex_of<N>& z, double* result) {
  store(z.real(), result);
  store(z.imag(), result + N);
}

using ddz = dd_complex;
using qdz = qd_complex;

int read_complex(const char* routine, const char* text, std::size_t limb_count, double* result) {
  if (const int status = check_pointers(routine, {text, result}); status != 0) return status;
  return c_status(routine, [&] {
    std::array<double, 8> limbs{};
    try {
      parse_complex_limbs(text, {limbs.data(), limb_count}, {limbs.data() + limb_count, limb_count});
    } catch (const std::logic_error& error) {
      throw bad_argument(1, error.what());
    }
    std::copy_n(limbs.begin(), 2 * limb_count, result);
  });
}

#define QDBLAS_NAMED(name) \
  { #name, name##_limbs }
constexpr std::pair<std::string_view, const double*> named_constants[] = {
    QDBLAS_NAMED(pi),         QDBLAS_NAMED(two_pi),     QDBLAS_NAMED(half_pi),
    QDBLAS_NAMED(quarter_pi), QDBLAS_NAMED(inv_pi),     QDBLAS_NAMED(two_over_pi),
    QDBLAS_NAMED(inv_two_pi), QDBLAS_NAMED(inv_sqrtpi), QDBLAS_NAMED(two_over_sqrtpi),
    QDBLAS_NAMED(e),          QDBLAS_NAMED(log2e),      QDBLAS_NAMED(log10e),
    QDBLAS_NAMED(ln2),        QDBLAS_NAMED(ln10),       QDBLAS_NAMED(sqrt2),
    QDBLAS_NAMED(inv_sqrt2),  QDBLAS_NAMED(egamma),     QDBLAS_NAMED(sqrt3),
    QDBLAS_NAMED(inv_sqrt3),  QDBLAS_NAMED(phi)};

int find_constant(const char* routine, const char* name, std::size_t limb_count, double* result) {
  if (const int status = check_pointers(routine, {name, result}); status != 0) return status;
  return c_status(routine, [&] {
    std::string known;
    for (const auto& [candidate, limbs] : named_constants) {
      if (candidate == name) {
        std::copy_n(limbs, limb_count, result);
        return;
      }
      known.append(" ").append(candidate);
    }
    throw bad_argument(1, std::string("no constant is called \"") + name + "\"; the names are" + known);
  });
}

}  // namespace
}  // namespace qdblas::detail

using namespace qdblas;
using namespace qdblas::detail;

#define QDBLAS_C_UNARY(T, name)                                                            \
  int qdblas_##T##_##name(const double* x, double* result) {                               \
    return with_pointers(__func__, {x, result}, [&] { store(name(load<T>(x)), result); }); \
  }

#define QDBLAS_C_OPERATOR(T, name, function)                                        \
  int qdblas_##T##_##name(const double* x, const double* y, double* result) {       \
    return with_pointers(__func__, {x, y, result},                                  \
                         [&] { store(function(load<T>(x), load<T>(y)), result); }); \
  }
#define QDBLAS_C_BINARY(T, name) QDBLAS_C_OPERATOR(T, name, name)

#define QDBLAS_C_TERNARY(T, name, function)                                                     \
  int qdblas_##T##_##name(const double* x, const double* y, const double* z, double* result) {  \
    return with_pointers(__func__, {x, y, z, result},                                           \
                         [&] { store(function(load<T>(x), load<T>(y), load<T>(z)), result); }); \
  }

#define QDBLAS_C_WITH_INTEGER(T, name, function, Integer)                                             \
  int qdblas_##T##_##name(const double* x, Integer n, double* result) {                               \
    return with_pointers(__func__, {x, &n, result}, [&] { store(function(load<T>(x), n), result); }); \
  }

// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define QDBLAS_C_FUNCTIONS(T) \
  QDBLAS_C_UNARY(T, exp) QDBLAS_C_UNARY(T, exp2) QDBLAS_C_UNARY(T, expm1) QDBLAS_C_UNARY(T, log) \
  QDBLAS_C_UNARY(T, log2) QDBLAS_C_UNARY(T, log10) QDBLAS_C_UNARY(T, log1p) QDBLAS_C_UNARY(T, sqr) \
  QDBLAS_C_UNARY(T, cbrt) QDBLAS_C_UNARY(T, sin) QDBLAS_C_UNARY(T, cos) QDBLAS_C_UNARY(T, tan) \
  QDBLAS_C_UNARY(T, asin) QDBLAS_C_UNARY(T, acos) QDBLAS_C_UNARY(T, atan) QDBLAS_C_UNARY(T, sinh) \
  QDBLAS_C_UNARY(T, cosh) QDBLAS_C_UNARY(T, tanh) QDBLAS_C_UNARY(T, asinh) QDBLAS_C_UNARY(T, acosh) \
  QDBLAS_C_UNARY(T, atanh) QDBLAS_C_UNARY(T, floor) QDBLAS_C_UNARY(T, ceil) QDBLAS_C_UNARY(T, trunc) \
  QDBLAS_C_UNARY(T, round) QDBLAS_C_UNARY(T, rint) QDBLAS_C_UNARY(T, erf) QDBLAS_C_UNARY(T, erfc) \
  QDBLAS_C_UNARY(T, tgamma) QDBLAS_C_UNARY(T, lgamma) \
  QDBLAS_C_BINARY(T, pow) QDBLAS_C_BINARY(T, hypot) QDBLAS_C_BINARY(T, atan2) \
  QDBLAS_C_BINARY(T, fmod) QDBLAS_C_BINARY(T, remainder) QDBLAS_C_BINARY(T, copysign) \
  QDBLAS_C_BINARY(T, fmin) QDBLAS_C_BINARY(T, fmax) QDBLAS_C_BINARY(T, nextafter) \
  QDBLAS_C_TERNARY(T, fma, fma) QDBLAS_C_TERNARY(T, hypot3, hypot) QDBLAS_C_TERNARY(T, lerp, lerp) \
  QDBLAS_C_WITH_INTEGER(T, scalbln, scalbln, int64_t) \
  QDBLAS_C_WITH_INTEGER(T, pown, pow, int64_t) \
  QDBLAS_C_WITH_INTEGER(T, rootn, rootn, int) \
  QDBLAS_C_WITH_INTEGER(T, ldexp, ldexp, int) \
  int qdblas_##T##_constant(const char* name, double* result) { \
    return find_constant(__func__, name, T::limb_count, result); \
  } \
  int qdblas_##T##_sincos(const double* x, double* sine, double* cosine) { \
    return with_pointers(__func__, {x, sine, cosine}, [&] { \
      T s, c; \
      sincos(load<T>(x), &s, &c); \
      store(s, sine); \
      store(c, cosine); \
    }); \
  } \
  int qdblas_##T##_modf(const double* x, double* whole, double* fraction) { \
    return with_pointers(__func__, {x, whole, fraction}, [&] { \
      T integer; \
      store(modf(load<T>(x), &integer), fraction); \
      store(integer, whole); \
    }); \
  } \
  int qdblas_##T##_frexp(const double* x, int* exponent, double* mantissa) { \
    return with_pointers(__func__, {x, exponent, mantissa}, \
                         [&] { store(frexp(load<T>(x), exponent), mantissa); }); \
  } \
  int qdblas_##T##_remquo(const double* x, const double* y, int* quotient, double* result) { \
    return with_pointers(__func__, {x, y, quotient, result}, \
                         [&] { store(remquo(load<T>(x), load<T>(y), quotient), result); }); \
  }

#define QDBLAS_C_COMPLEX_FUNCTIONS(T) \
  QDBLAS_C_OPERATOR(T, add, std::plus<>()) QDBLAS_C_OPERATOR(T, sub, std::minus<>()) \
  QDBLAS_C_OPERATOR(T, mul, std::multiplies<>()) QDBLAS_C_OPERATOR(T, div, std::divides<>()) \
  QDBLAS_C_BINARY(T, pow) QDBLAS_C_UNARY(T, abs) QDBLAS_C_UNARY(T, arg) \
  QDBLAS_C_UNARY(T, sqrt) QDBLAS_C_UNARY(T, exp) QDBLAS_C_UNARY(T, log) QDBLAS_C_UNARY(T, log10) \
  QDBLAS_C_UNARY(T, sin) QDBLAS_C_UNARY(T, cos) QDBLAS_C_UNARY(T, tan) QDBLAS_C_UNARY(T, asin) \
  QDBLAS_C_UNARY(T, acos) QDBLAS_C_UNARY(T, atan) QDBLAS_C_UNARY(T, sinh) QDBLAS_C_UNARY(T, cosh) \
  QDBLAS_C_UNARY(T, tanh) QDBLAS_C_UNARY(T, asinh) QDBLAS_C_UNARY(T, acosh) QDBLAS_C_UNARY(T, atanh) \
  int qdblas_##T##_from_string(const char* text, double* result) { \
    return read_complex(__func__, text, part_of<T>::limb_count, result); \
  }
// NOLINTEND(bugprone-macro-parentheses)

QDBLAS_C_FUNCTIONS(qd)
QDBLAS_C_FUNCTIONS(dd)
QDBLAS_C_COMPLEX_FUNCTIONS(qdz)
QDBLAS_C_COMPLEX_FUNCTIONS(ddz)
// clang-format on
