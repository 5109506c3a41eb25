// The hyperbolic functions of dd and qd, and their inverses.
#include "numbers/functions/function_support.hpp"

namespace qdblas {

QDBLAS_DEFINE_UNARY(sinh)
QDBLAS_DEFINE_UNARY(cosh)
QDBLAS_DEFINE_UNARY(tanh)
QDBLAS_DEFINE_UNARY(asinh)
QDBLAS_DEFINE_UNARY(acosh)
QDBLAS_DEFINE_UNARY(atanh)

}  // namespace qdblas
