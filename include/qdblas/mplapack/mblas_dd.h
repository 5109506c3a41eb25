// The older MPACK's name for mpblas_dd.h.
#pragma once

#include "mpack_config.h"
#include "mpblas_dd.h"

inline void Rrotg(dd_real* a, dd_real* b, dd_real* c, dd_real* s) { Rrotg(*a, *b, *c, *s); }
