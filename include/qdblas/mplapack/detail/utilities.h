// Included once for each precision, with its two types as QDBLAS_REAL and QDBLAS_COMPLEX.
#include <cstdio>

inline QDBLAS_REAL pow2(const QDBLAS_REAL& x) { return sqr(x); }
inline QDBLAS_COMPLEX pow2(const QDBLAS_COMPLEX& z) { return z * z; }
inline QDBLAS_REAL sign(const QDBLAS_REAL& size, const QDBLAS_REAL& x) {
  return x < 0.0 ? -abs(size) : abs(size);
}
inline QDBLAS_REAL Msign(const QDBLAS_REAL& size, const QDBLAS_REAL& x) { return sign(size, x); }
inline QDBLAS_REAL cabs1(const QDBLAS_COMPLEX& z) { return abs(z.real()) + abs(z.imag()); }
inline QDBLAS_REAL RCabs1(const QDBLAS_COMPLEX z) { return cabs1(z); }
inline QDBLAS_REAL pi(const QDBLAS_REAL& /*precision*/) { return QDBLAS_REAL::_pi; }
inline double cast2double(const QDBLAS_REAL& x) { return x.x[0]; }

inline void printnum(const QDBLAS_REAL& x, int digits = QDBLAS_REAL::_ndigits + 1) {
  std::fputs(x.to_string(digits, 0, std::ios_base::scientific, true).c_str(), stdout);
}
inline void printnum(const QDBLAS_COMPLEX& z, int digits = QDBLAS_REAL::_ndigits + 1) {
  printnum(z.real(), digits);
  printnum(z.imag(), digits);
  std::putchar('i');
}
inline void printnum_short(const QDBLAS_REAL& x) { printnum(x, 16); }
inline void printnum_short(const QDBLAS_COMPLEX& z) { printnum(z, 16); }
