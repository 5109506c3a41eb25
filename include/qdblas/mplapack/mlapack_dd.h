// The older MPACK's name for mplapack_dd.h, and its way of passing integers.
#pragma once

#include "mblas_dd.h"
#include "mplapack_dd.h"
// After the routines that it calls.
#include "detail/mpack_calls.h"
