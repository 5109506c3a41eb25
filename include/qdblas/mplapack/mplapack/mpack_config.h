#include "../mpack_config.h"
