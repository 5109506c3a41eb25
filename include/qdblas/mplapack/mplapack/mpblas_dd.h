#include "../mpblas_dd.h"
