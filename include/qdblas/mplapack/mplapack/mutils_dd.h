#include "../mutils_dd.h"
