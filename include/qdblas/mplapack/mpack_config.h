// The integer of the older MPACK's calls.
#pragma once

#include <stdint.h>

typedef int32_t mpackint;
typedef mpackint mpacklogical;
