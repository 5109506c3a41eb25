#include "../mplapack_dd.h"
