#include "../mplapack_utils_dd.h"
