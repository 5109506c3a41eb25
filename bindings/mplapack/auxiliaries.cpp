// The small routines that callers lean on.
#include <cctype>

#include "bindings/mplapack/workspace.hpp"

namespace qdblas::mplapack::on {
namespace {

// Calls body(j, first, end) for the rows of each column that uplo names. Any other letter names all.
void for_each_column(const char* uplo, integer m, integer n, const auto& body) {
  for (integer j = 0; j < n && m > 0; ++j)
    body(j, is_letter(uplo, 'L') ? std::min(j, m) : 0, is_letter(uplo, 'U') ? std::min(j + 1, m) : m);
}

void lacpy(auto /*call*/, const char* uplo, integer m, integer n, auto* a, integer lda, auto* b,
           integer ldb) {
  for_each_column(uplo, m, n, [&](integer j, integer first, integer end) {
    std::copy(a + j * lda + first, a + j * lda + end, b + j * ldb + first);
  });
}

void laset(auto /*call*/, const char* uplo, integer m, integer n, auto off_diagonal, auto diagonal, auto* a,
           integer lda) {
  for_each_column(uplo, m, n, [&](integer j, integer first, integer end) {
    std::fill(a + j * lda + first, a + j * lda + end, off_diagonal);
    if (j < m) a[j * lda + j] = diagonal;
  });
}

// A negative increment takes the exchanges in reverse.
void laswp(auto /*call*/, integer n, auto* a, integer lda, integer k1, integer k2, const integer* ipiv,
           integer incx) {
  for (integer j = 0; j < n && incx != 0; ++j, a += lda) {
    for (integer step = 0; step <= k2 - k1; ++step) {
      const integer i = incx > 0 ? step : k2 - k1 - step;
      std::swap(a[k1 - 1 + i], a[ipiv[k1 - 1 + i * std::abs(incx)] - 1]);
    }
  }
}

}  // namespace
}  // namespace qdblas::mplapack::on

STAND_IN(Rlacpy, 7, copy, lacpy, lacpy<real_t, real_t>)
STAND_IN(Clacpy, 7, zcopy, lacpy, lacpy<complex_t, real_t>)
STAND_IN(Rlaset, 7, copy, laset, laset<real_t, real_t>)
STAND_IN(Claset, 7, zcopy, laset, laset<complex_t, real_t>)
STAND_IN(Rlaswp, 7, copy, laswp, laswp<real_t, real_t>)
STAND_IN(Claswp, 7, zcopy, laswp, laswp<complex_t, real_t>)

bool SUFFIXED(Mlsame)(const char* a, const char* b) {
  return std::toupper(static_cast<unsigned char>(*a)) == std::toupper(static_cast<unsigned char>(*b));
}

// libqd's own constants, since the caller computes with libqd.
real_t SUFFIXED(Rlamch)(const char* property) {
  switch (std::toupper(static_cast<unsigned char>(*property))) {
    case 'E':
      return real_t::_eps;
    case 'P':
      return 2 * real_t::_eps;
    case 'B':
      return 2.0;
    case 'N':
      return -std::ilogb(real_t::_eps * 1.5);
    case 'R':
      return 1.0;
    case 'S':
    case 'U':
      return real_t::_min_normalized;
    case 'M':
      return std::ilogb(real_t::_min_normalized * 1.5) + 1;
    case 'L':
      return 1024.0;
    case 'O':
      return real_t::_max;
    default:
      qdblas::mplapack::blame("Rlamch", 1);
      return 0.0;
  }
}
