// The older MPACK's name for mplapack_utils_qd.h.
#pragma once

#include "mplapack_utils_qd.h"
