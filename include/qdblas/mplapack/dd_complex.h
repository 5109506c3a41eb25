// The complex number of MPLAPACK's DD routines.
#pragma once

#include <qd/qd_real.h>

#define QDBLAS_REAL dd_real
#define QDBLAS_COMPLEX dd_complex
#include "detail/complex_class.h"
#undef QDBLAS_REAL
#undef QDBLAS_COMPLEX
