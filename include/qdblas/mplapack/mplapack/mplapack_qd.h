#include "../mplapack_qd.h"
