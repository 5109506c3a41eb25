// The functions of each entry, on one real or complex scalar.
#pragma once

#include "kernels/table.hpp"

namespace qdblas::detail {

template <class T>
T evaluate(entry_function op, const T& x, const T& y) {
  switch (op) {
    case entry_function::multiply:
      return x * y;
    case entry_function::divide:
      return x / y;
    case entry_function::sqrt:
      return sqrt(x);
    case entry_function::exp:
      return exp(x);
    case entry_function::log:
      return log(x);
    case entry_function::sin:
      return sin(x);
    default:
      return cos(x);
  }
}

}  // namespace qdblas::detail
