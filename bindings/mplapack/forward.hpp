// Sends a call in MPLAPACK's conventions to a C routine. Each source of this folder is compiled once for each
// precision, with QDBLAS_PRECISION as dd or qd.
#pragma once

#include <algorithm>
#include <new>
#include <stdexcept>
#include <tuple>

#include <qdblas/mplapack/mplapack_dd.h>
#include <qdblas/mplapack/mplapack_qd.h>
#include <qdblas/qdblas.h>
#include <qdblas/multidouble.hpp>

#include "numbers/api/twins.hpp"

#define QDBLAS_JOIN_NOW(a, b) a##b
#define QDBLAS_JOIN(a, b) QDBLAS_JOIN_NOW(a, b)
#define OURS(name) QDBLAS_JOIN(QDBLAS_PRECISION, name)
#define SUFFIXED(name) QDBLAS_JOIN(name##_, QDBLAS_PRECISION)

using real_t = ::OURS(_real);
using complex_t = ::OURS(_complex);
using integer = mplapackint;

namespace qdblas::mplapack {
namespace {

constexpr std::size_t limb_count = sizeof(real_t) / sizeof(double);

template <class T>
concept is_number = std::is_same_v<T, real_t> || std::is_same_v<T, complex_t>;

template <is_number T>
double* limbs_of(T* x) {
  return reinterpret_cast<double*>(x);
}

// The routines test their scalars for 0 and 1 by the leading limbs, so those must say what the value is.
inline void normalise(real_t& x) {
  bool is_plain = std::isfinite(x.x[0]);
  for (std::size_t l = 1; l != limb_count; ++l) is_plain = is_plain && x.x[l - 1] + x.x[l] == x.x[l - 1];
  if (is_plain) return;
  if (!std::isfinite(x.x[0])) return std::fill(x.x + 1, x.x + limb_count, 0.0);
  std::array<double, limb_count> limbs{};
  std::copy_n(x.x, limb_count, limbs.begin());
  std::ranges::copy(multidouble<limb_count>::from_limbs(limbs).limbs(), x.x);
}
inline void normalise(complex_t& z) {
  normalise(z.real());
  normalise(z.imag());
}

// A number that the routine writes.
template <class T>
struct written {
  T& number;
};
template <class T>
written(T&) -> written<T>;

// The C arguments for argument I. An array takes the integer after it as its leading dimension or increment,
// if there is one.
template <std::size_t I, class... Arguments>
auto c_arguments(const std::tuple<Arguments&...>& all) {
  using types = std::tuple<void, std::remove_const_t<Arguments>..., void>;
  using before = std::tuple_element_t<I, types>;
  using own = std::tuple_element_t<I + 1, types>;
  constexpr auto is_array = []<class T>(T*) {
    return std::is_pointer_v<T> && is_number<std::remove_pointer_t<T>>;
  };
  auto& x = std::get<I>(all);
  if constexpr (std::is_same_v<own, const char*>) {
    return std::tuple(x == nullptr ? '\0' : *x);
  } else if constexpr (is_number<own>) {
    normalise(x);
    return std::tuple(limbs_of(&x));
  } else if constexpr (is_array(static_cast<own*>(nullptr))) {
    if constexpr (std::is_same_v<std::tuple_element_t<I + 2, types>, integer>) {
      return std::tuple(limbs_of(x));
    } else {
      return std::tuple(limbs_of(x), integer{1}, integer{QDBLAS_INTERLEAVED});
    }
  } else if constexpr (std::is_same_v<own, integer> && is_array(static_cast<before*>(nullptr))) {
    return std::tuple(x, integer{QDBLAS_INTERLEAVED});
  } else if constexpr (requires { x.number; }) {
    return std::tuple(limbs_of(&x.number));
  } else {
    return std::tuple(x);
  }
}

// Reports a bad argument, and returns the info for it.
inline integer blame(const char* name, int position) {
  SUFFIXED(Mxerbla)(name, position);
  return -position;
}

// `widths` has the count of C arguments for each of the caller's, negative for an array that is not null.
[[gnu::noinline]] inline integer info_of(const char* name, int skipped, int status,
                                         std::initializer_list<int> widths) {
  if (status == QDBLAS_ERROR_NO_MEMORY) throw std::bad_alloc();
  if (status == QDBLAS_ERROR_TOO_LARGE) throw std::length_error(qdblas_last_error());
  int position = 0, reached = 0;
  for (const int width : widths) {
    ++position;
    // Only an Inf or a NaN makes an array itself bad. The reference would fail to converge.
    if (width < 0 && reached + 1 == -status) break;
    if ((reached += std::abs(width)) >= -status && status < 0)
      return blame(name, std::max(position - skipped, 1));
  }
  return 1;
}

template <class T>
int sign_of(const T& x) {
  if constexpr (std::is_pointer_v<T>) return is_number<std::remove_pointer_t<T>> && x != nullptr ? -1 : 1;
  return 1;
}

// One of our routines, under the name that the caller knows. Calling it gives LAPACK's info.
template <auto Routine>
struct target {
  const char* name;
  int skipped = 0;          // leading arguments that the caller did not give
  integer pivots_from = 0;  // the info before that of the first bad pivot

  template <class... Arguments>
  QDBLAS_INLINE integer operator()(Arguments&&... arguments) const {
    const auto all = std::tie(arguments...);
    return [&]<std::size_t... I>(std::index_sequence<I...>) QDBLAS_INLINE_LAMBDA->integer {
      const int status = std::apply(Routine, std::tuple_cat(c_arguments<I>(all)...));
      if (status == 0) return 0;
      if (status >= QDBLAS_BAD_PIVOT) return pivots_from + status - QDBLAS_BAD_PIVOT + 1;
      return info_of(name, skipped, status,
                     {sign_of(arguments) * int{std::tuple_size_v<decltype(c_arguments<I>(all))>}...});
    }
    (std::index_sequence_for<Arguments...>{});
  }
};

template <std::size_t I, class Result, class... Parameters>
std::tuple_element_t<I - 1, std::tuple<Parameters...>> parameter_of(Result (*)(Parameters...));
template <class Result, class... Parameters>
Result result_of(Result (*)(Parameters...));

}  // namespace
}  // namespace qdblas::mplapack

// Defines the routine `name`, of the given signature and count of arguments, as body(target, arguments...).
// NOLINTBEGIN(performance-unnecessary-value-param): MPLAPACK's signatures pass by value
#define STAND_IN(name, count, ours, body, ...)                                     \
  using name##_pointer = std::add_pointer_t<qdblas::mplapack::__VA_ARGS__>;        \
  decltype(qdblas::mplapack::result_of(name##_pointer())) name(                    \
      QDBLAS_LIST_##count(STAND_IN_PARAMETER, name##_pointer())) {                 \
    return qdblas::mplapack::on::body(qdblas::mplapack::target<OURS(ours)>{#name}, \
                                      QDBLAS_LIST_##count(QDBLAS_ARGUMENT, name)); \
  }
#define STAND_IN_PARAMETER(pointer, i) decltype(qdblas::mplapack::parameter_of<i>(pointer)) argument##i
// NOLINTEND(performance-unnecessary-value-param)
