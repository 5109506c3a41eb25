// The C entry points for dense products. The dd and qd routines are the mixed ones with one limb count.
#include <qdblas/qdblas.h>

#include "dispatch/api/routine.hpp"
#include "dispatch/dense/dense.hpp"

namespace qdblas::detail::api {

static QDBLAS_INLINE void mixed_gemv(arguments args, int limbs_a, int limbs_x, int limbs_y, char trans,
                                     int64_t m, int64_t n, const double* alpha, const double* a, int64_t lda,
                                     int64_t psa, const double* x, int64_t incx, int64_t psx,
                                     const double* beta, double* y, int64_t incy, int64_t psy) {
  args.limb_count("limbs_a", limbs_a);
  args.limb_count("limbs_x", limbs_x);
  args.limb_count("limbs_y", limbs_y);
  const bool transpose = args.transpose("trans", trans);
  args.size("m", m);
  args.size("n", n);
  const int64_t height = transpose ? n : m;
  const int64_t width = transpose ? m : n;
  const auto factor = args.scalar("alpha", alpha);
  const use how = factor[0] == 0 || height == 0 ? use::ignored : use::accessed;
  const auto stored = args.with_limbs(limbs_a).matrix("a", m, n, a, lda, psa, how);
  const auto in = args.with_limbs(limbs_x).vector("x", width, x, incx, psx, how);
  const auto weight = args.with_limbs(limbs_y).scalar("beta", beta);
  const auto out = args.vector("y", height, y, incy, psy);
  const matrix_in left = transpose ? stored.transposed() : stored;
  if (limbs_y == 1)
    return double_gemm({height, 1, width, factor.data(), left, as_column(in), weight.data(), as_column(out)});
  detail::gemv(context_for(limbs_y), height, width, factor.data(), {left, transpose}, in, weight.data(), out);
}
QDBLAS_C_ROUTINE(qdblas_mixed_gemv, 17, mixed_gemv, arguments(1))

static QDBLAS_INLINE void gemv(arguments args, char trans, int64_t m, int64_t n, const double* alpha,
                               const double* a, int64_t lda, int64_t psa, const double* x, int64_t incx,
                               int64_t psx, const double* beta, double* y, int64_t incy, int64_t psy) {
  const int limbs = args.limbs();
  mixed_gemv(args.uncounted(3), limbs, limbs, limbs, trans, m, n, alpha, a, lda, psa, x, incx, psx, beta, y,
             incy, psy);
}
QDBLAS_C_TWINS(gemv, 14)

static QDBLAS_INLINE void mixed_gemm(arguments args, int limbs_a, int limbs_b, int limbs_c, char transa,
                                     char transb, int64_t m, int64_t n, int64_t k, const double* alpha,
                                     const double* a, int64_t lda, int64_t psa, const double* b, int64_t ldb,
                                     int64_t psb, const double* beta, double* c, int64_t ldc, int64_t psc) {
  args.limb_count("limbs_a", limbs_a);
  args.limb_count("limbs_b", limbs_b);
  args.limb_count("limbs_c", limbs_c);
  const bool flip_a = args.transpose("transa", transa);
  const bool flip_b = args.transpose("transb", transb);
  args.size("m", m);
  args.size("n", n);
  args.size("k", k);
  const auto factor = args.scalar("alpha", alpha);
  const use how = factor[0] == 0 || m == 0 || n == 0 ? use::ignored : use::accessed;
  auto left = args.with_limbs(limbs_a).matrix("a", flip_a ? k : m, flip_a ? m : k, a, lda, psa, how);
  auto right = args.with_limbs(limbs_b).matrix("b", flip_b ? n : k, flip_b ? k : n, b, ldb, psb, how);
  const auto weight = args.with_limbs(limbs_c).scalar("beta", beta);
  const auto out = args.matrix("c", m, n, c, ldc, psc);
  if (flip_a) left = left.transposed();
  if (flip_b) right = right.transposed();
  const product job{m, n, k, factor.data(), left, right, weight.data(), out};
  limbs_c == 1 ? double_gemm(job) : detail::gemm(context_for(limbs_c), job, flip_a, flip_b);
}
QDBLAS_C_ROUTINE(qdblas_mixed_gemm, 19, mixed_gemm, arguments(1))

static QDBLAS_INLINE void gemm(arguments args, char transa, char transb, int64_t m, int64_t n, int64_t k,
                               const double* alpha, const double* a, int64_t lda, int64_t psa,
                               const double* b, int64_t ldb, int64_t psb, const double* beta, double* c,
                               int64_t ldc, int64_t psc) {
  const int limbs = args.limbs();
  mixed_gemm(args.uncounted(3), limbs, limbs, limbs, transa, transb, m, n, k, alpha, a, lda, psa, b, ldb, psb,
             beta, c, ldc, psc);
}
QDBLAS_C_TWINS(gemm, 16)

}  // namespace qdblas::detail::api
