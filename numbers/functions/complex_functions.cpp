// The functions of complex dd and qd.
#include <qdblas/complex.hpp>

#include "platform/float_state.hpp"

namespace qdblas {

namespace formula = detail::complex_formulas;

dd abs(const dd_complex& z) { return hypot(z.real(), z.imag()); }
qd abs(const qd_complex& z) { return hypot(z.real(), z.imag()); }
dd arg(const dd_complex& z) { return atan2(z.imag(), z.real()); }
qd arg(const qd_complex& z) { return atan2(z.imag(), z.real()); }
dd_complex polar(const dd& radius, const dd& angle) {
  return detail::in_standard_state<formula::polar_of<2>>(radius, angle);
}
qd_complex polar(const qd& radius, const qd& angle) {
  return detail::in_standard_state<formula::polar_of<4>>(radius, angle);
}
dd_complex pow(const dd_complex& z, const dd_complex& w) {
  return detail::in_standard_state<formula::pow_of<2>>(z, w);
}
qd_complex pow(const qd_complex& z, const qd_complex& w) {
  return detail::in_standard_state<formula::pow_of<4>>(z, w);
}

#define QDBLAS_DEFINE_COMPLEX(name)                                                                    \
  dd_complex name(const dd_complex& z) { return detail::in_standard_state<formula::name##_of<2>>(z); } \
  qd_complex name(const qd_complex& z) { return detail::in_standard_state<formula::name##_of<4>>(z); }

QDBLAS_DEFINE_COMPLEX(sqrt)
QDBLAS_DEFINE_COMPLEX(exp)
QDBLAS_DEFINE_COMPLEX(log)
QDBLAS_DEFINE_COMPLEX(log10)
QDBLAS_DEFINE_COMPLEX(sin)
QDBLAS_DEFINE_COMPLEX(cos)
QDBLAS_DEFINE_COMPLEX(tan)
QDBLAS_DEFINE_COMPLEX(asin)
QDBLAS_DEFINE_COMPLEX(acos)
QDBLAS_DEFINE_COMPLEX(atan)
QDBLAS_DEFINE_COMPLEX(sinh)
QDBLAS_DEFINE_COMPLEX(cosh)
QDBLAS_DEFINE_COMPLEX(tanh)
QDBLAS_DEFINE_COMPLEX(asinh)
QDBLAS_DEFINE_COMPLEX(acosh)
QDBLAS_DEFINE_COMPLEX(atanh)
QDBLAS_DEFINE_COMPLEX(proj)

}  // namespace qdblas
