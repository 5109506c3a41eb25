/* Dense factorisations and solvers, with the arguments of LAPACK but no workspace. Operands, names and
 * statuses are as in <qdblas/blas.h>. Pivots count from 0. */
#ifndef QDBLAS_LAPACK_H
#define QDBLAS_LAPACK_H

#include <stdint.h>

#include <qdblas/blas.h>
#include <qdblas/export.h>
#include <qdblas/schur.h>
#include <qdblas/spectral.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The status QDBLAS_BAD_PIVOT + j says that the matrix is singular, not positive definite or rank deficient,
 * first at column j. A right-hand side is then untouched. Every QDBLAS_ERROR code is smaller. */
#define QDBLAS_BAD_PIVOT 1000

/* P A = L U for an m x n matrix. P exchanges rows i and ipiv[i], for i = 0, 1, ..., min(m, n) - 1 in turn.
 * After a zero pivot the factors are still complete. */
typedef int qdblas_getrf_routine(int64_t m, int64_t n, double* a, int64_t lda, int64_t psa, int64_t* ipiv);
QDBLAS_API qdblas_getrf_routine qdgetrf, ddgetrf, qdzgetrf, ddzgetrf;

/* B = inv(op(A)) B, from the results of getrf. */
typedef int qdblas_getrs_routine(char trans, int64_t n, int64_t nrhs, const double* a, int64_t lda,
                                 int64_t psa, const int64_t* ipiv, double* b, int64_t ldb, int64_t psb);
QDBLAS_API qdblas_getrs_routine qdgetrs, ddgetrs, qdzgetrs, ddzgetrs;

/* getrf, then getrs. */
typedef int qdblas_gesv_routine(int64_t n, int64_t nrhs, double* a, int64_t lda, int64_t psa, int64_t* ipiv,
                                double* b, int64_t ldb, int64_t psb);
QDBLAS_API qdblas_gesv_routine qdgesv, ddgesv, qdzgesv, ddzgesv;

/* Replaces the results of getrf by inv(A). */
typedef int qdblas_getri_routine(int64_t n, double* a, int64_t lda, int64_t psa, const int64_t* ipiv);
QDBLAS_API qdblas_getri_routine qdgetri, ddgetri, qdzgetri, ddzgetri;

/* An estimate from above of 1 / (||A|| ||inv(A)||), from the results of getrf and anorm = ||A||. norm is 1 or
 * O for the 1-norm, or I for the infinity norm. anorm and rcond are real. */
typedef int qdblas_gecon_routine(char norm, int64_t n, const double* a, int64_t lda, int64_t psa,
                                 const double* anorm, double* rcond);
QDBLAS_API qdblas_gecon_routine qdgecon, ddgecon, qdzgecon, ddzgecon;

/* B = inv(op(A)) B, inv(A), and the reciprocal condition, for a triangular A. */
typedef int qdblas_trtrs_routine(char uplo, char trans, char diag, int64_t n, int64_t nrhs, const double* a,
                                 int64_t lda, int64_t psa, double* b, int64_t ldb, int64_t psb);
QDBLAS_API qdblas_trtrs_routine qdtrtrs, ddtrtrs, qdztrtrs, ddztrtrs;
typedef int qdblas_trtri_routine(char uplo, char diag, int64_t n, double* a, int64_t lda, int64_t psa);
QDBLAS_API qdblas_trtri_routine qdtrtri, ddtrtri, qdztrtri, ddztrtri;
typedef int qdblas_trcon_routine(char norm, char uplo, char diag, int64_t n, const double* a, int64_t lda,
                                 int64_t psa, double* rcond);
QDBLAS_API qdblas_trcon_routine qdtrcon, ddtrcon, qdztrcon, ddztrcon;

/* A norm, which is real: M for the largest |A(i,j)|, 1 or O, I, or F or E for that of Frobenius. */
typedef int qdblas_lange_routine(char norm, int64_t m, int64_t n, const double* a, int64_t lda, int64_t psa,
                                 double* result);
QDBLAS_API qdblas_lange_routine qdlange, ddlange, qdzlange, ddzlange;

/* The same for A = A', from one triangle. */
typedef int qdblas_lansy_routine(char norm, char uplo, int64_t n, const double* a, int64_t lda, int64_t psa,
                                 double* result);
QDBLAS_API qdblas_lansy_routine qdlansy, ddlansy, qdzlansy, ddzlansy, qdzlanhe, ddzlanhe;

/* A = L L^H or U^H U, in the triangle that uplo (L or U) names. The other is neither used nor written. potri
 * replaces that factor by the same triangle of inv(A). */
typedef int qdblas_potrf_routine(char uplo, int64_t n, double* a, int64_t lda, int64_t psa);
QDBLAS_API qdblas_potrf_routine qdpotrf, ddpotrf, qdzpotrf, ddzpotrf, qdpotri, ddpotri, qdzpotri, ddzpotri;

/* B = inv(A) B, from the result of potrf. */
typedef int qdblas_potrs_routine(char uplo, int64_t n, int64_t nrhs, const double* a, int64_t lda,
                                 int64_t psa, double* b, int64_t ldb, int64_t psb);
QDBLAS_API qdblas_potrs_routine qdpotrs, ddpotrs, qdzpotrs, ddzpotrs;

/* potrf, then potrs. */
typedef int qdblas_posv_routine(char uplo, int64_t n, int64_t nrhs, double* a, int64_t lda, int64_t psa,
                                double* b, int64_t ldb, int64_t psb);
QDBLAS_API qdblas_posv_routine qdposv, ddposv, qdzposv, ddzposv;

/* As gecon, from the result of potrf. */
typedef int qdblas_pocon_routine(char uplo, int64_t n, const double* a, int64_t lda, int64_t psa,
                                 const double* anorm, double* rcond);
QDBLAS_API qdblas_pocon_routine qdpocon, ddpocon, qdzpocon, ddzpocon;

/* A = L D L' or U D U' with the pivoting of Bunch and Kaufman, stored as LAPACK stores it. For a block of D
 * of order 1, ipiv[k] is the row that was exchanged with row k. For one of order 2, both of its entries are
 * -1 - p, where row p was exchanged with the block's second row (L) or first (U). */
typedef int qdblas_sytrf_routine(char uplo, int64_t n, double* a, int64_t lda, int64_t psa, int64_t* ipiv);
QDBLAS_API qdblas_sytrf_routine qdsytrf, ddsytrf, qdzsytrf, ddzsytrf, qdzhetrf, ddzhetrf;

/* B = inv(A) B, from the results of sytrf or hetrf. */
typedef int qdblas_sytrs_routine(char uplo, int64_t n, int64_t nrhs, const double* a, int64_t lda,
                                 int64_t psa, const int64_t* ipiv, double* b, int64_t ldb, int64_t psb);
QDBLAS_API qdblas_sytrs_routine qdsytrs, ddsytrs, qdzsytrs, ddzsytrs, qdzhetrs, ddzhetrs;

/* Both. */
typedef int qdblas_sysv_routine(char uplo, int64_t n, int64_t nrhs, double* a, int64_t lda, int64_t psa,
                                int64_t* ipiv, double* b, int64_t ldb, int64_t psb);
QDBLAS_API qdblas_sysv_routine qdsysv, ddsysv, qdzsysv, ddzsysv, qdzhesv, ddzhesv;

/* LU of a band with kl diagonals below the main one and ku above. A(i,j) is in row kl + ku + i - j of ab,
 * whose first kl rows need not be set. An exchange leaves the earlier columns of L alone. */
typedef int qdblas_gbtrf_routine(int64_t m, int64_t n, int64_t kl, int64_t ku, double* ab, int64_t ldab,
                                 int64_t psab, int64_t* ipiv);
QDBLAS_API qdblas_gbtrf_routine qdgbtrf, ddgbtrf, qdzgbtrf, ddzgbtrf;

/* B = inv(op(A)) B, from the results of gbtrf. */
typedef int qdblas_gbtrs_routine(char trans, int64_t n, int64_t kl, int64_t ku, int64_t nrhs,
                                 const double* ab, int64_t ldab, int64_t psab, const int64_t* ipiv, double* b,
                                 int64_t ldb, int64_t psb);
QDBLAS_API qdblas_gbtrs_routine qdgbtrs, ddgbtrs, qdzgbtrs, ddzgbtrs;

/* Both. */
typedef int qdblas_gbsv_routine(int64_t n, int64_t kl, int64_t ku, int64_t nrhs, double* ab, int64_t ldab,
                                int64_t psab, int64_t* ipiv, double* b, int64_t ldb, int64_t psb);
QDBLAS_API qdblas_gbsv_routine qdgbsv, ddgbsv, qdzgbsv, ddzgbsv;

/* B = inv(A) B for the tridiagonal A with dl below its diagonal d and du above. The diagonals of U replace d,
 * du and dl. */
typedef int qdblas_gtsv_routine(int64_t n, int64_t nrhs, double* dl, int64_t incdl, int64_t psdl, double* d,
                                int64_t incd, int64_t psd, double* du, int64_t incdu, int64_t psdu, double* b,
                                int64_t ldb, int64_t psb);
QDBLAS_API qdblas_gtsv_routine qdgtsv, ddgtsv, qdzgtsv, ddzgtsv;

/* The same for a positive definite A, with e below the real diagonal d. They become the D and L of A = L D
 * L^H. */
typedef int qdblas_ptsv_routine(int64_t n, int64_t nrhs, double* d, int64_t incd, int64_t psd, double* e,
                                int64_t ince, int64_t pse, double* b, int64_t ldb, int64_t psb);
QDBLAS_API qdblas_ptsv_routine qdptsv, ddptsv, qdzptsv, ddzptsv;

/* A = Q R. Q is the product of the min(m, n) reflectors I - tau(j) v v^H, where v is 1 in row j and column j
 * of A below it. */
typedef int qdblas_geqrf_routine(int64_t m, int64_t n, double* a, int64_t lda, int64_t psa, double* tau,
                                 int64_t inctau, int64_t pstau);
QDBLAS_API qdblas_geqrf_routine qdgeqrf, ddgeqrf, qdzgeqrf, ddzgeqrf;

/* A P = Q R, where each step takes the longest column that is left. Columns whose jpvt is not 0 on entry go
 * first. On return, column j of A P is column jpvt[j] of A. */
typedef int qdblas_geqp3_routine(int64_t m, int64_t n, double* a, int64_t lda, int64_t psa, int64_t* jpvt,
                                 double* tau, int64_t inctau, int64_t pstau);
QDBLAS_API qdblas_geqp3_routine qdgeqp3, ddgeqp3, qdzgeqp3, ddzgeqp3;

/* Replaces the first k reflectors, in the m x n A, by the first n columns of their Q. k <= n <= m. */
typedef int qdblas_orgqr_routine(int64_t m, int64_t n, int64_t k, double* a, int64_t lda, int64_t psa,
                                 const double* tau, int64_t inctau, int64_t pstau);
QDBLAS_API qdblas_orgqr_routine qdorgqr, ddorgqr, qdzungqr, ddzungqr;

/* C = op(Q) C if side is L, or C op(Q) if it is R, for an m x n C and the Q of k reflectors. A complex op is
 * N or C. */
typedef int qdblas_ormqr_routine(char side, char trans, int64_t m, int64_t n, int64_t k, const double* a,
                                 int64_t lda, int64_t psa, const double* tau, int64_t inctau, int64_t pstau,
                                 double* c, int64_t ldc, int64_t psc);
QDBLAS_API qdblas_ormqr_routine qdormqr, ddormqr, qdzunmqr, ddzunmqr;

/* The least-squares solution of op(A) X = B or, if op(A) is wide, the solution of least norm. A complex op is
 * N or C. A is m x n and gets its QR factors, or LQ if m < n. B has max(m, n) rows; it holds the right-hand
 * sides at its top, and then X. The rows below a least-squares solution have the 2-norm of its residual. */
typedef int qdblas_gels_routine(char trans, int64_t m, int64_t n, int64_t nrhs, double* a, int64_t lda,
                                int64_t psa, double* b, int64_t ldb, int64_t psb);
QDBLAS_API qdblas_gels_routine qdgels, ddgels, qdzgels, ddzgels;

/* The least-squares solution of least norm, for a finite A of any rank. B and X lie as for
 * gels, and jpvt is as for geqp3. The rank is the order of the largest leading triangle of R whose estimated
 * condition is below 1 / rcond. rcond is real; if it is negative, 16 max(m, n) u is used. The corner of A, of
 * that order, gets the upper triangle T of A P = Q T Z. */
typedef int qdblas_gelsy_routine(int64_t m, int64_t n, int64_t nrhs, double* a, int64_t lda, int64_t psa,
                                 double* b, int64_t ldb, int64_t psb, int64_t* jpvt, const double* rcond,
                                 int64_t* rank);
QDBLAS_API qdblas_gelsy_routine qdgelsy, ddgelsy, qdzgelsy, ddzgelsy;

#ifdef __cplusplus
}
#endif

#endif
