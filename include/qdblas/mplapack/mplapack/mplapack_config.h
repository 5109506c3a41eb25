#include "../mplapack_config.h"
