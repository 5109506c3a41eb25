#include "../mlapack_qd.h"
