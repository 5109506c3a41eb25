// How a BLAS or LAPACK routine gets its C names. Write it once, for both precisions, as
//   void NAME(arguments args, the parameters of the C header) { check each in order; do the work }
// in the namespace qdblas::detail::api, and follow it with QDBLAS_C_TWINS(NAME, its count of arguments).
#pragma once

#include "dispatch/api/arguments.hpp"
#include "dispatch/runtime/configuration.hpp"
#include "numbers/api/twins.hpp"

namespace qdblas::detail {

inline const context& context_of(const arguments& args) { return context_for(args.limbs()); }

}  // namespace qdblas::detail

#define QDBLAS_C_TWINS(name, count)                                     \
  QDBLAS_C_ROUTINE(qd##name, count, name, qdblas::detail::arguments(4)) \
  QDBLAS_C_ROUTINE(dd##name, count, name, qdblas::detail::arguments(2))
