// MPLAPACK's BLAS on qd_real and qd_complex, from qdblas. detail/blas_arguments.h has the arguments.
#pragma once

#include "mplapack_config.h"
#include "mplapack_utils_qd.h"
#include "qd_complex.h"

#define QDBLAS_REAL qd_real
#define QDBLAS_COMPLEX qd_complex
#include "detail/blas_routines.h"
#undef QDBLAS_REAL
#undef QDBLAS_COMPLEX

// Whether the first letters are the same, in either case.
bool Mlsame_qd(const char* a, const char* b);

// Hears of a bad argument, by its number. This one prints that and exits; a program may define its own.
void Mxerbla_qd(const char* routine, int argument);
