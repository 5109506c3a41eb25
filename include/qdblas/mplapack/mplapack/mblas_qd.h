#include "../mblas_qd.h"
