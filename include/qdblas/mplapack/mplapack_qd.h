// MPLAPACK's LAPACK on qd_real and qd_complex, from qdblas. detail/lapack_arguments.h has the arguments.
#pragma once

#include "mpblas_qd.h"

#define QDBLAS_REAL qd_real
#define QDBLAS_COMPLEX qd_complex
#include "detail/lapack_routines.h"
#undef QDBLAS_REAL
#undef QDBLAS_COMPLEX

qd_real Rlamch_qd(const char* property);
