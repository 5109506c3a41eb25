// The older MPACK's name for mplapack_utils_dd.h.
#pragma once

#include "mplapack_utils_dd.h"
