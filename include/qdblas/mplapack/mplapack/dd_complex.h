#include "../dd_complex.h"
