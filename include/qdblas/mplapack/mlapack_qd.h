// The older MPACK's name for mplapack_qd.h, and its way of passing integers.
#pragma once

#include "mblas_qd.h"
#include "mplapack_qd.h"
// After the routines that it calls.
#include "detail/mpack_calls.h"
