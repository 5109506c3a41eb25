// MPLAPACK's LAPACK on dd_real and dd_complex, from qdblas. detail/lapack_arguments.h has the arguments.
#pragma once

#include "mpblas_dd.h"

#define QDBLAS_REAL dd_real
#define QDBLAS_COMPLEX dd_complex
#include "detail/lapack_routines.h"
#undef QDBLAS_REAL
#undef QDBLAS_COMPLEX

dd_real Rlamch_dd(const char* property);
