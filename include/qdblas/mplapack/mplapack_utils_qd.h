// The small helpers that programs for MPLAPACK use.
#pragma once

#include "mplapack_config.h"
#include "qd_complex.h"

#define QDBLAS_REAL qd_real
#define QDBLAS_COMPLEX qd_complex
#include "detail/utilities.h"
#undef QDBLAS_REAL
#undef QDBLAS_COMPLEX

inline qd_real castREAL_qd(mplapackint n) {
  return qd_real(static_cast<double>(n - n % 2048)) + static_cast<double>(n % 2048);
}
inline mplapackint castINTEGER_qd(const qd_real& x) {
  const qd_real whole = aint(x);
  return static_cast<mplapackint>(whole.x[0]) + static_cast<mplapackint>(whole.x[1]);
}
