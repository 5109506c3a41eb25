// The small helpers that programs for MPLAPACK use.
#pragma once

#include "dd_complex.h"
#include "mplapack_config.h"

#define QDBLAS_REAL dd_real
#define QDBLAS_COMPLEX dd_complex
#include "detail/utilities.h"
#undef QDBLAS_REAL
#undef QDBLAS_COMPLEX

inline dd_real castREAL_dd(mplapackint n) {
  return dd_real(static_cast<double>(n - n % 2048)) + static_cast<double>(n % 2048);
}
inline mplapackint castINTEGER_dd(const dd_real& x) {
  const dd_real whole = aint(x);
  return static_cast<mplapackint>(whole.x[0]) + static_cast<mplapackint>(whole.x[1]);
}
