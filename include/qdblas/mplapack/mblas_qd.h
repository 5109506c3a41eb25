// The older MPACK's name for mpblas_qd.h.
#pragma once

#include "mpack_config.h"
#include "mpblas_qd.h"

inline void Rrotg(qd_real* a, qd_real* b, qd_real* c, qd_real* s) { Rrotg(*a, *b, *c, *s); }
