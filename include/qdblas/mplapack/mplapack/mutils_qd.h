#include "../mutils_qd.h"
