#include "../mpblas_qd.h"
