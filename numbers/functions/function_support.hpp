// Shared by the files that define the functions of <qdblas/math.hpp>.
#pragma once

#include <qdblas/math.hpp>

#include "platform/float_state.hpp"

namespace qdblas::detail {

using namespace formulas;

}  // namespace qdblas::detail

// Defines the dd and qd functions `name` by the template detail::name_of.
#define QDBLAS_DEFINE_UNARY(name)                                                     \
  dd name(const dd& x) { return detail::in_standard_state<detail::name##_of<2>>(x); } \
  qd name(const qd& x) { return detail::in_standard_state<detail::name##_of<4>>(x); }

#define QDBLAS_DEFINE_BINARY(name)                                                                    \
  dd name(const dd& x, const dd& y) { return detail::in_standard_state<detail::name##_of<2>>(x, y); } \
  qd name(const qd& x, const qd& y) { return detail::in_standard_state<detail::name##_of<4>>(x, y); }
