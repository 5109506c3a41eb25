// MPLAPACK's BLAS on dd_real and dd_complex, from qdblas. detail/blas_arguments.h has the arguments.
#pragma once

#include "dd_complex.h"
#include "mplapack_config.h"
#include "mplapack_utils_dd.h"

#define QDBLAS_REAL dd_real
#define QDBLAS_COMPLEX dd_complex
#include "detail/blas_routines.h"
#undef QDBLAS_REAL
#undef QDBLAS_COMPLEX

// Whether the first letters are the same, in either case.
bool Mlsame_dd(const char* a, const char* b);

// Hears of a bad argument, by its number. This one prints that and exits; a program may define its own.
void Mxerbla_dd(const char* routine, int argument);
