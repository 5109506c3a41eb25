#include "../mplapack_utils_qd.h"
