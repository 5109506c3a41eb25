#include "../mblas_dd.h"
