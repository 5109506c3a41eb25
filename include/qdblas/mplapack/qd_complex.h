// The complex number of MPLAPACK's QD routines.
#pragma once

#include <qd/qd_real.h>

#define QDBLAS_REAL qd_real
#define QDBLAS_COMPLEX qd_complex
#include "detail/complex_class.h"
#undef QDBLAS_REAL
#undef QDBLAS_COMPLEX
