/* The rest of the BLAS, real and complex. Operands and statuses are as in <qdblas/qdblas.h>, and letters may
 * be in either case. Routines with the same arguments share a typedef, which is followed by their names.
 *
 * A qdz or ddz routine is complex. A complex number has the limbs of its real part and then those of its
 * imaginary part, so an interleaved array is one of std::complex<qd>, and in planes all the limbs lie ps
 * apart. op(A) is A, its transpose or its adjoint, for the letters N, T and C. Below, ' transposes, and also
 * conjugates in the routines whose names say Hermitian or end in c. Those take the diagonal of a Hermitian
 * matrix as real, and write it so. */
#ifndef QDBLAS_BLAS_H
#define QDBLAS_BLAS_H

#include <stdint.h>

#include <qdblas/export.h>

#ifdef __cplusplus
extern "C" {
#endif

struct qdblas_sparse;

/* z = x + y, x - y, x y and x / y, entry by entry. */
typedef int qdblas_entrywise_routine(int64_t n, const double* x, int64_t incx, int64_t psx, const double* y,
                                     int64_t incy, int64_t psy, double* z, int64_t incz, int64_t psz);
QDBLAS_API qdblas_entrywise_routine qdzadd, ddzadd, qdzsub, ddzsub, qdzmul, ddzmul, qdzdiv, ddzdiv;

/* y = x, and y = f(x) entry by entry. */
typedef int qdblas_copy_routine(int64_t n, const double* x, int64_t incx, int64_t psx, double* y,
                                int64_t incy, int64_t psy);
QDBLAS_API qdblas_copy_routine qdzcopy, ddzcopy, qdzsqrt, ddzsqrt, qdzexp, ddzexp, qdzlog, ddzlog, qdzsin,
    ddzsin, qdzcos, ddzcos;

/* The exchange of x and y. */
typedef int qdblas_swap_routine(int64_t n, double* x, int64_t incx, int64_t psx, double* y, int64_t incy,
                                int64_t psy);
QDBLAS_API qdblas_swap_routine qdzswap, ddzswap;

/* x = alpha x, where alpha is real for zdscal. With alpha == 0, x is set to zero and not read. */
typedef int qdblas_scal_routine(int64_t n, const double* alpha, double* x, int64_t incx, int64_t psx);
QDBLAS_API qdblas_scal_routine qdzscal, ddzscal, qdzdscal, ddzdscal;

/* y = alpha x + y. */
typedef int qdblas_axpy_routine(int64_t n, const double* alpha, const double* x, int64_t incx, int64_t psx,
                                double* y, int64_t incy, int64_t psy);
QDBLAS_API qdblas_axpy_routine qdzaxpy, ddzaxpy;

/* x' y. */
typedef int qdblas_dot_routine(int64_t n, const double* x, int64_t incx, int64_t psx, const double* y,
                               int64_t incy, int64_t psy, double* result);
QDBLAS_API qdblas_dot_routine qdzdotu, ddzdotu, qdzdotc, ddzdotc;

/* The Euclidean norm, and the sum of |Re x(i)| + |Im x(i)|. The result is real. */
typedef int qdblas_nrm2_routine(int64_t n, const double* x, int64_t incx, int64_t psx, double* result);
QDBLAS_API qdblas_nrm2_routine qdznrm2, ddznrm2, qdzasum, ddzasum;

/* The index of the first NaN, or else of the first largest |Re x(i)| + |Im x(i)|. It is -1 when n is 0. */
typedef int qdblas_iamax_routine(int64_t n, const double* x, int64_t incx, int64_t psx, int64_t* index);
QDBLAS_API qdblas_iamax_routine qdziamax, ddziamax;

/* (x, y) = (c x + s y, c y - conj(s) x). c is real, and so is s for zdrot. */
typedef int qdblas_rot_routine(int64_t n, double* x, int64_t incx, int64_t psx, double* y, int64_t incy,
                               int64_t psy, const double* c, const double* s);
QDBLAS_API qdblas_rot_routine qdrot, ddrot, qdzrot, ddzrot, qdzdrot, ddzdrot;

/* The rotation that takes (a, b) to (r, 0). a gets r. A real b gets the number that encodes c and s. */
typedef int qdblas_rotg_routine(double* a, double* b, double* c, double* s);
QDBLAS_API qdblas_rotg_routine qdrotg, ddrotg, qdzrotg, ddzrotg;

/* (x, y) = (h11 x + h12 y, h21 x + h22 y). param is five real numbers: a flag, h11, h21, h12 and h22. The
 * flag is -1 if all four count, 0 for h11 = h22 = 1, 1 for h12 = 1 and h21 = -1, and -2 for the identity. */
typedef int qdblas_rotm_routine(int64_t n, double* x, int64_t incx, int64_t psx, double* y, int64_t incy,
                                int64_t psy, const double* param, int64_t incparam, int64_t psparam);
QDBLAS_API qdblas_rotm_routine qdrotm, ddrotm, qdzrotm, ddzrotm;

/* The H that zeroes the second of (sqrt(d1) x1, sqrt(d2) y1). It updates d1, d2 and x1. */
typedef int qdblas_rotmg_routine(double* d1, double* d2, double* x1, const double* y1, double* param,
                                 int64_t incparam, int64_t psparam);
QDBLAS_API qdblas_rotmg_routine qdrotmg, ddrotmg;

/* y = alpha op(A) x + beta y, where A is m x n. */
typedef int qdblas_gemv_routine(char trans, int64_t m, int64_t n, const double* alpha, const double* a,
                                int64_t lda, int64_t psa, const double* x, int64_t incx, int64_t psx,
                                const double* beta, double* y, int64_t incy, int64_t psy);
QDBLAS_API qdblas_gemv_routine qdzgemv, ddzgemv;

/* The same for a band of kl diagonals below the main one and ku above. A(i,j) is in row ku + i - j of a. */
typedef int qdblas_gbmv_routine(char trans, int64_t m, int64_t n, int64_t kl, int64_t ku, const double* alpha,
                                const double* a, int64_t lda, int64_t psa, const double* x, int64_t incx,
                                int64_t psx, const double* beta, double* y, int64_t incy, int64_t psy);
QDBLAS_API qdblas_gbmv_routine qdgbmv, ddgbmv, qdzgbmv, ddzgbmv;

/* y = alpha A x + beta y for A = A', given by the triangle that uplo (L or U) names. */
typedef int qdblas_symv_routine(char uplo, int64_t n, const double* alpha, const double* a, int64_t lda,
                                int64_t psa, const double* x, int64_t incx, int64_t psx, const double* beta,
                                double* y, int64_t incy, int64_t psy);
QDBLAS_API qdblas_symv_routine qdsymv, ddsymv, qdzsymv, ddzsymv, qdzhemv, ddzhemv;

/* The same for a band with k diagonals in that triangle, stored as for gbmv. */
typedef int qdblas_sbmv_routine(char uplo, int64_t n, int64_t k, const double* alpha, const double* a,
                                int64_t lda, int64_t psa, const double* x, int64_t incx, int64_t psx,
                                const double* beta, double* y, int64_t incy, int64_t psy);
QDBLAS_API qdblas_sbmv_routine qdsbmv, ddsbmv, qdzsbmv, ddzsbmv, qdzhbmv, ddzhbmv;

/* The same for a packed triangle: a vector of its columns, one after another. The BLAS calls the first spmv,
 * which here is the sparse product. */
typedef int qdblas_spmv_packed_routine(char uplo, int64_t n, const double* alpha, const double* ap,
                                       int64_t incap, int64_t psap, const double* x, int64_t incx,
                                       int64_t psx, const double* beta, double* y, int64_t incy, int64_t psy);
QDBLAS_API qdblas_spmv_packed_routine qdspmv_packed, ddspmv_packed, qdzspmv_packed, ddzspmv_packed, qdzhpmv,
    ddzhpmv;

/* x = op(A) x and x = inv(op(A)) x, for a triangular A. diag is U for a unit diagonal, which is not used, or
 * N. Zeros on it are not looked for. */
typedef int qdblas_trmv_routine(char uplo, char trans, char diag, int64_t n, const double* a, int64_t lda,
                                int64_t psa, double* x, int64_t incx, int64_t psx);
QDBLAS_API qdblas_trmv_routine qdtrmv, ddtrmv, qdztrmv, ddztrmv, qdtrsv, ddtrsv, qdztrsv, ddztrsv;

/* The same for a band, and for a packed triangle. */
typedef int qdblas_tbmv_routine(char uplo, char trans, char diag, int64_t n, int64_t k, const double* a,
                                int64_t lda, int64_t psa, double* x, int64_t incx, int64_t psx);
QDBLAS_API qdblas_tbmv_routine qdtbmv, ddtbmv, qdztbmv, ddztbmv, qdtbsv, ddtbsv, qdztbsv, ddztbsv;
typedef int qdblas_tpmv_routine(char uplo, char trans, char diag, int64_t n, const double* ap, int64_t incap,
                                int64_t psap, double* x, int64_t incx, int64_t psx);
QDBLAS_API qdblas_tpmv_routine qdtpmv, ddtpmv, qdztpmv, ddztpmv, qdtpsv, ddtpsv, qdztpsv, ddztpsv;

/* A = alpha x y' + A. */
typedef int qdblas_ger_routine(int64_t m, int64_t n, const double* alpha, const double* x, int64_t incx,
                               int64_t psx, const double* y, int64_t incy, int64_t psy, double* a,
                               int64_t lda, int64_t psa);
QDBLAS_API qdblas_ger_routine qdger, ddger, qdzgeru, ddzgeru, qdzgerc, ddzgerc;

/* One triangle of A = alpha x x' + A, in full or packed storage. alpha is real for zher and zhpr. */
typedef int qdblas_syr_routine(char uplo, int64_t n, const double* alpha, const double* x, int64_t incx,
                               int64_t psx, double* a, int64_t lda, int64_t psa);
QDBLAS_API qdblas_syr_routine qdsyr, ddsyr, qdzsyr, ddzsyr, qdzher, ddzher;
typedef int qdblas_spr_routine(char uplo, int64_t n, const double* alpha, const double* x, int64_t incx,
                               int64_t psx, double* ap, int64_t incap, int64_t psap);
QDBLAS_API qdblas_spr_routine qdspr, ddspr, qdzspr, ddzspr, qdzhpr, ddzhpr;

/* One triangle of A = alpha x y' + (alpha x y')' + A. */
typedef int qdblas_syr2_routine(char uplo, int64_t n, const double* alpha, const double* x, int64_t incx,
                                int64_t psx, const double* y, int64_t incy, int64_t psy, double* a,
                                int64_t lda, int64_t psa);
QDBLAS_API qdblas_syr2_routine qdsyr2, ddsyr2, qdzsyr2, ddzsyr2, qdzher2, ddzher2;
typedef int qdblas_spr2_routine(char uplo, int64_t n, const double* alpha, const double* x, int64_t incx,
                                int64_t psx, const double* y, int64_t incy, int64_t psy, double* ap,
                                int64_t incap, int64_t psap);
QDBLAS_API qdblas_spr2_routine qdspr2, ddspr2, qdzspr2, ddzspr2, qdzhpr2, ddzhpr2;

/* C = alpha op(A) op(B) + beta C, where op(A) is m x k and op(B) is k x n. */
typedef int qdblas_gemm_routine(char transa, char transb, int64_t m, int64_t n, int64_t k,
                                const double* alpha, const double* a, int64_t lda, int64_t psa,
                                const double* b, int64_t ldb, int64_t psb, const double* beta, double* c,
                                int64_t ldc, int64_t psc);
QDBLAS_API qdblas_gemm_routine qdzgemm, ddzgemm;

/* One triangle of the same, for m = n. */
typedef int qdblas_gemmt_routine(char uplo, char transa, char transb, int64_t n, int64_t k,
                                 const double* alpha, const double* a, int64_t lda, int64_t psa,
                                 const double* b, int64_t ldb, int64_t psb, const double* beta, double* c,
                                 int64_t ldc, int64_t psc);
QDBLAS_API qdblas_gemmt_routine qdgemmt, ddgemmt, qdzgemmt, ddzgemmt;

/* C = alpha A B + beta C if side is L, or alpha B A + beta C if it is R, for an m x n C and A = A'. */
typedef int qdblas_symm_routine(char side, char uplo, int64_t m, int64_t n, const double* alpha,
                                const double* a, int64_t lda, int64_t psa, const double* b, int64_t ldb,
                                int64_t psb, const double* beta, double* c, int64_t ldc, int64_t psc);
QDBLAS_API qdblas_symm_routine qdsymm, ddsymm, qdzsymm, ddzsymm, qdzhemm, ddzhemm;

/* One triangle of C = alpha op(A) op(A)' + beta C, where op(A) is n x k, and is A or A'. alpha and beta are
 * real for zherk. */
typedef int qdblas_syrk_routine(char uplo, char trans, int64_t n, int64_t k, const double* alpha,
                                const double* a, int64_t lda, int64_t psa, const double* beta, double* c,
                                int64_t ldc, int64_t psc);
QDBLAS_API qdblas_syrk_routine qdsyrk, ddsyrk, qdzsyrk, ddzsyrk, qdzherk, ddzherk;

/* One triangle of C = P + P' + beta C, for P = alpha op(A) op(B)'. beta is real for zher2k. */
typedef int qdblas_syr2k_routine(char uplo, char trans, int64_t n, int64_t k, const double* alpha,
                                 const double* a, int64_t lda, int64_t psa, const double* b, int64_t ldb,
                                 int64_t psb, const double* beta, double* c, int64_t ldc, int64_t psc);
QDBLAS_API qdblas_syr2k_routine qdsyr2k, ddsyr2k, qdzsyr2k, ddzsyr2k, qdzher2k, ddzher2k;

/* B = alpha op(A) B if side is L, or alpha B op(A) if it is R, for an m x n B and a triangular A; and the
 * same with inv(op(A)). */
typedef int qdblas_trmm_routine(char side, char uplo, char transa, char diag, int64_t m, int64_t n,
                                const double* alpha, const double* a, int64_t lda, int64_t psa, double* b,
                                int64_t ldb, int64_t psb);
QDBLAS_API qdblas_trmm_routine qdtrmm, ddtrmm, qdztrmm, ddztrmm, qdtrsm, ddtrsm, qdztrsm, ddztrsm;

/* y = alpha op(A) x + beta y and C = alpha op(A) B + beta C, for a sparse A that is given as two real
 * matrices. */
typedef int qdblas_zspmv_routine(char trans, const double* alpha, const struct qdblas_sparse* a_real,
                                 const struct qdblas_sparse* a_imag, const double* x, int64_t incx,
                                 int64_t psx, const double* beta, double* y, int64_t incy, int64_t psy);
QDBLAS_API qdblas_zspmv_routine qdzspmv, ddzspmv;
typedef int qdblas_zspmm_routine(char trans, int64_t n, const double* alpha,
                                 const struct qdblas_sparse* a_real, const struct qdblas_sparse* a_imag,
                                 const double* b, int64_t ldb, int64_t psb, const double* beta, double* c,
                                 int64_t ldc, int64_t psc);
QDBLAS_API qdblas_zspmm_routine qdzspmm, ddzspmm;

#ifdef __cplusplus
}
#endif

#endif
