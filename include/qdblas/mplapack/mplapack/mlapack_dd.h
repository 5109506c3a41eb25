#include "../mlapack_dd.h"
