/* Eigenvalues of symmetric and Hermitian matrices, and singular values, with the arguments of LAPACK but no
 * workspace. Operands, names and statuses are as in <qdblas/lapack.h>. An Inf or NaN in a matrix is a bad
 * argument. w, d, e, s and rcond are real. A matrix that is not asked for is not used, and may be null, but
 * its leading dimension must be at least 1. A routine that fails writes nothing. */
#ifndef QDBLAS_SPECTRAL_H
#define QDBLAS_SPECTRAL_H

#include <stdint.h>

#include <qdblas/export.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A = Z diag(w) Z^H, from the triangle that uplo (L or U) names. w ascends. If jobz is V, the orthonormal Z
 * replaces all of A; if it is N, A is left as it is. */
typedef int qdblas_syev_routine(char jobz, char uplo, int64_t n, double* a, int64_t lda, int64_t psa,
                                double* w, int64_t incw, int64_t psw);
QDBLAS_API qdblas_syev_routine qdsyev, ddsyev, qdzheev, ddzheev;

/* The same for the real tridiagonal matrix with the diagonal d, which the eigenvalues replace, and the n - 1
 * numbers e beside it. */
typedef int qdblas_stev_routine(char jobz, int64_t n, double* d, int64_t incd, int64_t psd, const double* e,
                                int64_t ince, int64_t pse, double* z, int64_t ldz, int64_t psz);
QDBLAS_API qdblas_stev_routine qdstev, ddstev;

/* As syev, for A z = w B z (itype 1), A B z = w z (2) or B A z = w z (3), with a positive definite B. Then
 * Z^H B Z = I, or for itype 3, Z^H inv(B) Z = I. B gets its Cholesky factor, as from potrf. If there is none,
 * the status is QDBLAS_BAD_PIVOT plus the column. */
typedef int qdblas_sygv_routine(int64_t itype, char jobz, char uplo, int64_t n, double* a, int64_t lda,
                                int64_t psa, double* b, int64_t ldb, int64_t psb, double* w, int64_t incw,
                                int64_t psw);
QDBLAS_API qdblas_sygv_routine qdsygv, ddsygv, qdzhegv, ddzhegv;

/* A = U diag(s) V^H for an m x n matrix. The min(m, n) values s descend. jobu asks for all m columns of U
 * (A), for the first min(m, n) of them (S), for those in place of A (O), or for none (N). jobvt asks likewise
 * for the rows of V^H. At most one may be O; without one, A is left as it is. gesvdj uses Jacobi's method,
 * which is slower, but finds even the smallest values to high relative accuracy if A is a well-conditioned
 * matrix whose rows or columns have been scaled. */
typedef int qdblas_gesvd_routine(char jobu, char jobvt, int64_t m, int64_t n, double* a, int64_t lda,
                                 int64_t psa, double* s, int64_t incs, int64_t pss, double* u, int64_t ldu,
                                 int64_t psu, double* vt, int64_t ldvt, int64_t psvt);
QDBLAS_API qdblas_gesvd_routine qdgesvd, ddgesvd, qdzgesvd, ddzgesvd;
QDBLAS_API qdblas_gesvd_routine qdgesvdj, ddgesvdj, qdzgesvdj, ddzgesvdj;

/* The least-squares solution of least norm, for an A of any rank, which is left as it is. B has max(m, n)
 * rows; it holds the right-hand sides at its top, and then X, below which the rows have the 2-norm of the
 * residual. s gets the singular values. Those up to rcond s[0] count as zero, and rank counts the others. A
 * negative rcond stands for 16 max(m, n) u. */
typedef int qdblas_gelsd_routine(int64_t m, int64_t n, int64_t nrhs, const double* a, int64_t lda,
                                 int64_t psa, double* b, int64_t ldb, int64_t psb, double* s, int64_t incs,
                                 int64_t pss, const double* rcond, int64_t* rank);
QDBLAS_API qdblas_gelsd_routine qdgelsd, ddgelsd, qdzgelsd, ddzgelsd;

#ifdef __cplusplus
}
#endif

#endif
