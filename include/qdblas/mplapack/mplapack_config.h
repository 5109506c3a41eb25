// The integer of MPLAPACK's calls. Every header in this folder compiles as C++11.
#pragma once

#include <stdint.h>

typedef int64_t mplapackint;
typedef mplapackint mplapacklogical;
