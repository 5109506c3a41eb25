// Included once for each precision, with its two types as QDBLAS_REAL and QDBLAS_COMPLEX.
#include <algorithm>
#include <cstdio>
#include <cstring>

using std::max;
using std::min;

inline QDBLAS_REAL log2(const QDBLAS_REAL& x) { return log(x) / QDBLAS_REAL::_log2; }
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

// The text has at most 150 characters.
inline char* sprintnum(char* text, const QDBLAS_REAL& x, int digits = QDBLAS_REAL::_ndigits + 1) {
  const std::string written = x.to_string(digits, 0, std::ios_base::scientific, true);
  std::memcpy(text, written.c_str(), written.size() + 1);
  return text + written.size();
}
inline void sprintnum(char* text, const QDBLAS_COMPLEX& z, int digits = QDBLAS_REAL::_ndigits + 1) {
  std::memcpy(sprintnum(sprintnum(text, z.real(), digits), z.imag(), digits), "i", 2);
}
inline void sprintnum_short(char* text, const QDBLAS_REAL& x) { sprintnum(text, x, 16); }
inline void sprintnum_short(char* text, const QDBLAS_COMPLEX& z) { sprintnum(text, z, 16); }
inline int M2int(const QDBLAS_REAL& x) { return to_int(nint(x)); }
