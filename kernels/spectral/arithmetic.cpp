#include "kernels/spectral/arithmetic.hpp"

namespace qdblas::detail::QDBLAS_ISA {

each<4> plus(const each<4>& x, const each<4>& y) { return add(x, y); }
each<4> times(const each<4>& x, const each<4>& y) { return multiply(x, y); }
each<4> over(const each<4>& x, const each<4>& y) { return divide(x, y); }
each<4> root_of(const each<4>& x) { return square_root(x); }
each<2> over(const each<2>& x, const each<2>& y) { return divide(x, y); }
each<2> root_of(const each<2>& x) { return square_root(x); }

}  // namespace qdblas::detail::QDBLAS_ISA
