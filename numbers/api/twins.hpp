// Exports a C routine that is defined once, as a plain function whose parameters are those of the header.
#pragma once

#include <tuple>

#include <qdblas/export.h>

#include "numbers/api/status.hpp"

namespace qdblas::detail {

// Parameter I of a function, where its first counts as 0.
template <std::size_t I, class... Parameters>
std::tuple_element_t<I, std::tuple<Parameters...>> parameter_of(void (*)(Parameters...));

}  // namespace qdblas::detail

// Defines the C routine `name`, of `count` arguments, as body(first, arguments...). Exceptions become its
// status. It does not compile unless the count and the types are those that the C header declares.
#define QDBLAS_C_ROUTINE(name, count, body, first)                              \
  extern "C" QDBLAS_API int name(QDBLAS_LIST_##count(QDBLAS_PARAMETER, body)) { \
    const qdblas::detail::standard_float_state state;                           \
    try {                                                                       \
      body(first, QDBLAS_LIST_##count(QDBLAS_ARGUMENT, body));                  \
      return 0;                                                                 \
    } catch (...) {                                                             \
      return qdblas::detail::status_of_current_exception(#name);                \
    }                                                                           \
  }

#define QDBLAS_PARAMETER(body, i) decltype(qdblas::detail::parameter_of<i>(body)) argument##i
#define QDBLAS_ARGUMENT(body, i) argument##i
#define QDBLAS_LIST_1(item, x) item(x, 1)
#define QDBLAS_LIST_2(item, x) QDBLAS_LIST_1(item, x), item(x, 2)
#define QDBLAS_LIST_3(item, x) QDBLAS_LIST_2(item, x), item(x, 3)
#define QDBLAS_LIST_4(item, x) QDBLAS_LIST_3(item, x), item(x, 4)
#define QDBLAS_LIST_5(item, x) QDBLAS_LIST_4(item, x), item(x, 5)
#define QDBLAS_LIST_6(item, x) QDBLAS_LIST_5(item, x), item(x, 6)
#define QDBLAS_LIST_7(item, x) QDBLAS_LIST_6(item, x), item(x, 7)
#define QDBLAS_LIST_8(item, x) QDBLAS_LIST_7(item, x), item(x, 8)
#define QDBLAS_LIST_9(item, x) QDBLAS_LIST_8(item, x), item(x, 9)
#define QDBLAS_LIST_10(item, x) QDBLAS_LIST_9(item, x), item(x, 10)
#define QDBLAS_LIST_11(item, x) QDBLAS_LIST_10(item, x), item(x, 11)
#define QDBLAS_LIST_12(item, x) QDBLAS_LIST_11(item, x), item(x, 12)
#define QDBLAS_LIST_13(item, x) QDBLAS_LIST_12(item, x), item(x, 13)
#define QDBLAS_LIST_14(item, x) QDBLAS_LIST_13(item, x), item(x, 14)
#define QDBLAS_LIST_15(item, x) QDBLAS_LIST_14(item, x), item(x, 15)
#define QDBLAS_LIST_16(item, x) QDBLAS_LIST_15(item, x), item(x, 16)
#define QDBLAS_LIST_17(item, x) QDBLAS_LIST_16(item, x), item(x, 17)
#define QDBLAS_LIST_18(item, x) QDBLAS_LIST_17(item, x), item(x, 18)
#define QDBLAS_LIST_19(item, x) QDBLAS_LIST_18(item, x), item(x, 19)
#define QDBLAS_LIST_20(item, x) QDBLAS_LIST_19(item, x), item(x, 20)
