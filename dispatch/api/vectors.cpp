// The C entry points for dense vectors, and for conversion.
#include <qdblas/qdblas.h>

#include "dispatch/api/routine.hpp"
#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"

namespace qdblas::detail::api {

static QDBLAS_INLINE void add(arguments args, int64_t n, const double* x, int64_t incx, int64_t psx,
                              const double* y, int64_t incy, int64_t psy, double* z, int64_t incz,
                              int64_t psz) {
  args.size("n", n);
  const auto left = args.vector("x", n, x, incx, psx, use::repeatable);
  const auto right = args.vector("y", n, y, incy, psy, use::repeatable);
  detail::add(context_of(args), n, left, right, false, args.vector("z", n, z, incz, psz));
}
QDBLAS_C_TWINS(add, 10)

static QDBLAS_INLINE void sub(arguments args, int64_t n, const double* x, int64_t incx, int64_t psx,
                              const double* y, int64_t incy, int64_t psy, double* z, int64_t incz,
                              int64_t psz) {
  args.size("n", n);
  const auto left = args.vector("x", n, x, incx, psx, use::repeatable);
  const auto right = args.vector("y", n, y, incy, psy, use::repeatable);
  add(context_of(args), n, left, right, true, args.vector("z", n, z, incz, psz));
}
QDBLAS_C_TWINS(sub, 10)

static QDBLAS_INLINE void scal(arguments args, int64_t n, const double* alpha, double* x, int64_t incx,
                               int64_t psx) {
  args.size("n", n);
  const auto factor = args.scalar("alpha", alpha);
  scale(context_of(args), n, 1, factor.data(), as_column(args.vector("x", n, x, incx, psx)));
}
QDBLAS_C_TWINS(scal, 5)

static QDBLAS_INLINE void axpy(arguments args, int64_t n, const double* alpha, const double* x, int64_t incx,
                               int64_t psx, double* y, int64_t incy, int64_t psy) {
  args.size("n", n);
  const auto factor = args.scalar("alpha", alpha);
  const auto in = args.vector("x", n, x, incx, psx, factor[0] == 0 ? use::ignored : use::repeatable);
  detail::axpy(context_of(args), n, factor.data(), in, args.vector("y", n, y, incy, psy));
}
QDBLAS_C_TWINS(axpy, 8)

static QDBLAS_INLINE void copy(arguments args, int64_t n, const double* x, int64_t incx, int64_t psx,
                               double* y, int64_t incy, int64_t psy) {
  args.size("n", n);
  const auto in = args.vector("x", n, x, incx, psx, use::repeatable);
  convert(n, 1, as_column(in), as_column(args.vector("y", n, y, incy, psy)));
}
QDBLAS_C_TWINS(copy, 7)

// NOLINTNEXTLINE(bugprone-exception-escape): the BLAS routine, which the check takes for std::swap
static QDBLAS_INLINE void swap(arguments args, int64_t n, double* x, int64_t incx, int64_t psx, double* y,
                               int64_t incy, int64_t psy) {
  args.size("n", n);
  const auto first = args.vector("x", n, x, incx, psx);
  detail::swap(context_of(args), n, first, args.vector("y", n, y, incy, psy));
}
QDBLAS_C_TWINS(swap, 7)

static QDBLAS_INLINE void dot(arguments args, int64_t n, const double* x, int64_t incx, int64_t psx,
                              const double* y, int64_t incy, int64_t psy, double* result) {
  args.size("n", n);
  const auto left = args.vector("x", n, x, incx, psx, use::repeatable);
  const auto right = args.vector("y", n, y, incy, psy, use::repeatable);
  detail::dot(context_of(args), n, left, right, args.pointer("result", result));
}
QDBLAS_C_TWINS(dot, 8)

static QDBLAS_INLINE void nrm2(arguments args, int64_t n, const double* x, int64_t incx, int64_t psx,
                               double* result) {
  args.size("n", n);
  const auto in = args.vector("x", n, x, incx, psx, use::repeatable);
  detail::nrm2(context_of(args), n, in, args.pointer("result", result));
}
QDBLAS_C_TWINS(nrm2, 5)

static QDBLAS_INLINE void asum(arguments args, int64_t n, const double* x, int64_t incx, int64_t psx,
                               double* result) {
  args.size("n", n);
  const auto in = args.vector("x", n, x, incx, psx, use::repeatable);
  detail::asum(context_of(args), n, in, args.pointer("result", result));
}
QDBLAS_C_TWINS(asum, 5)

static QDBLAS_INLINE void iamax(arguments args, int64_t n, const double* x, int64_t incx, int64_t psx,
                                int64_t* index) {
  args.size("n", n);
  const auto in = args.vector("x", n, x, incx, psx, use::repeatable);
  args.pointer("index", index);
  *index = detail::iamax(context_of(args), n, in);
}
QDBLAS_C_TWINS(iamax, 5)

static QDBLAS_INLINE void convert_limbs(arguments args, int64_t m, int64_t n, int limbs_a, const double* a,
                                        int64_t lda, int64_t psa, int limbs_b, double* b, int64_t ldb,
                                        int64_t psb) {
  args.size("m", m);
  args.size("n", n);
  args.limb_count("limbs_a", limbs_a);
  const auto in = args.matrix("a", m, n, a, lda, psa);
  args.limb_count("limbs_b", limbs_b);
  convert(m, n, in, args.matrix("b", m, n, b, ldb, psb));
}
QDBLAS_C_ROUTINE(qdblas_convert, 10, convert_limbs, arguments(1))

}  // namespace qdblas::detail::api
