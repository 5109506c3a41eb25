#include "../qd_complex.h"
