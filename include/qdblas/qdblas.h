/* The C interface to the linear algebra of qdblas. Each qd routine (4 limbs) has a dd twin (2 limbs).
 *
 * An operand is a pointer, a BLAS increment or leading dimension, and a plane stride ps. Limb l of A(i,j)
 * is a[i + j*lda + l*psa], or a[(i + j*lda)*limbs + l] when psa is QDBLAS_INTERLEAVED. A scalar is `limbs`
 * consecutive doubles. Indices start at 0.
 *
 * A routine returns 0, or -i when its i-th argument is bad (no output is touched), or a positive
 * QDBLAS_ERROR code. qdblas_last_error() then says why. */
#ifndef QDBLAS_QDBLAS_H
#define QDBLAS_QDBLAS_H

#include <stdint.h>

#include <qdblas/blas.h>
#include <qdblas/elementwise.h>
#include <qdblas/export.h>
#include <qdblas/functions.h>
#include <qdblas/lapack.h>
#include <qdblas/scalar.h>
#include <qdblas/solvers.h>

#ifdef __cplusplus
extern "C" {
#endif

#define QDBLAS_INTERLEAVED 0

#define QDBLAS_ERROR_NO_MEMORY 1
#define QDBLAS_ERROR_TOO_LARGE 2
#define QDBLAS_ERROR_INTERNAL 3

/* The reason for this thread's latest failure. The text lasts until its next one. */
QDBLAS_API const char* qdblas_last_error(void);
/* Replaces that text, for a library that reports its own failures in the same way. */
QDBLAS_API void qdblas_set_last_error(const char* reason);

QDBLAS_API const char* qdblas_version(void);

/* z = x + y and z = x - y. z may be x or y. */
QDBLAS_API int qdadd(int64_t n, const double* x, int64_t incx, int64_t psx, const double* y, int64_t incy,
                     int64_t psy, double* z, int64_t incz, int64_t psz);
QDBLAS_API int ddadd(int64_t n, const double* x, int64_t incx, int64_t psx, const double* y, int64_t incy,
                     int64_t psy, double* z, int64_t incz, int64_t psz);
QDBLAS_API int qdsub(int64_t n, const double* x, int64_t incx, int64_t psx, const double* y, int64_t incy,
                     int64_t psy, double* z, int64_t incz, int64_t psz);
QDBLAS_API int ddsub(int64_t n, const double* x, int64_t incx, int64_t psx, const double* y, int64_t incy,
                     int64_t psy, double* z, int64_t incz, int64_t psz);

/* x = alpha x. With alpha == 0, x is set to zero and not read. */
QDBLAS_API int qdscal(int64_t n, const double* alpha, double* x, int64_t incx, int64_t psx);
QDBLAS_API int ddscal(int64_t n, const double* alpha, double* x, int64_t incx, int64_t psx);

/* y = alpha x + y. */
QDBLAS_API int qdaxpy(int64_t n, const double* alpha, const double* x, int64_t incx, int64_t psx, double* y,
                      int64_t incy, int64_t psy);
QDBLAS_API int ddaxpy(int64_t n, const double* alpha, const double* x, int64_t incx, int64_t psx, double* y,
                      int64_t incy, int64_t psy);

/* y = x, and the exchange of x and y. */
QDBLAS_API int qdcopy(int64_t n, const double* x, int64_t incx, int64_t psx, double* y, int64_t incy,
                      int64_t psy);
QDBLAS_API int ddcopy(int64_t n, const double* x, int64_t incx, int64_t psx, double* y, int64_t incy,
                      int64_t psy);
QDBLAS_API int qdswap(int64_t n, double* x, int64_t incx, int64_t psx, double* y, int64_t incy, int64_t psy);
QDBLAS_API int ddswap(int64_t n, double* x, int64_t incx, int64_t psx, double* y, int64_t incy, int64_t psy);

/* The sum of x(i) y(i). */
QDBLAS_API int qddot(int64_t n, const double* x, int64_t incx, int64_t psx, const double* y, int64_t incy,
                     int64_t psy, double* result);
QDBLAS_API int dddot(int64_t n, const double* x, int64_t incx, int64_t psx, const double* y, int64_t incy,
                     int64_t psy, double* result);

/* The Euclidean norm, without spurious overflow or underflow, and the sum of |x(i)|. */
QDBLAS_API int qdnrm2(int64_t n, const double* x, int64_t incx, int64_t psx, double* result);
QDBLAS_API int ddnrm2(int64_t n, const double* x, int64_t incx, int64_t psx, double* result);
QDBLAS_API int qdasum(int64_t n, const double* x, int64_t incx, int64_t psx, double* result);
QDBLAS_API int ddasum(int64_t n, const double* x, int64_t incx, int64_t psx, double* result);

/* The index of the first NaN, or else of the first largest |x(i)|. It is -1 when n is 0. */
QDBLAS_API int qdiamax(int64_t n, const double* x, int64_t incx, int64_t psx, int64_t* index);
QDBLAS_API int ddiamax(int64_t n, const double* x, int64_t incx, int64_t psx, int64_t* index);

/* B = A for m x n matrices of 1, 2 or 4 limbs, in either layout. Narrowing keeps the leading limbs. */
QDBLAS_API int qdblas_convert(int64_t m, int64_t n, int limbs_a, const double* a, int64_t lda, int64_t psa,
                              int limbs_b, double* b, int64_t ldb, int64_t psb);

/* y = alpha op(A) x + beta y, where A is m x n and trans is N, T or C. */
QDBLAS_API int qdgemv(char trans, int64_t m, int64_t n, const double* alpha, const double* a, int64_t lda,
                      int64_t psa, const double* x, int64_t incx, int64_t psx, const double* beta, double* y,
                      int64_t incy, int64_t psy);
QDBLAS_API int ddgemv(char trans, int64_t m, int64_t n, const double* alpha, const double* a, int64_t lda,
                      int64_t psa, const double* x, int64_t incx, int64_t psx, const double* beta, double* y,
                      int64_t incy, int64_t psy);

/* C = alpha op(A) op(B) + beta C, where op(A) is m x k and op(B) is k x n. */
QDBLAS_API int qdgemm(char transa, char transb, int64_t m, int64_t n, int64_t k, const double* alpha,
                      const double* a, int64_t lda, int64_t psa, const double* b, int64_t ldb, int64_t psb,
                      const double* beta, double* c, int64_t ldc, int64_t psc);
QDBLAS_API int ddgemm(char transa, char transb, int64_t m, int64_t n, int64_t k, const double* alpha,
                      const double* a, int64_t lda, int64_t psa, const double* b, int64_t ldb, int64_t psb,
                      const double* beta, double* c, int64_t ldc, int64_t psc);

/* The same two for operands of 1, 2 or 4 limbs each. The arithmetic, alpha and beta have the limbs of the
 * output: a wider operand gives its leading limbs, and a narrower one takes less work. */
QDBLAS_API int qdblas_mixed_gemv(int limbs_a, int limbs_x, int limbs_y, char trans, int64_t m, int64_t n,
                                 const double* alpha, const double* a, int64_t lda, int64_t psa,
                                 const double* x, int64_t incx, int64_t psx, const double* beta, double* y,
                                 int64_t incy, int64_t psy);
QDBLAS_API int qdblas_mixed_gemm(int limbs_a, int limbs_b, int limbs_c, char transa, char transb, int64_t m,
                                 int64_t n, int64_t k, const double* alpha, const double* a, int64_t lda,
                                 int64_t psa, const double* b, int64_t ldb, int64_t psb, const double* beta,
                                 double* c, int64_t ldc, int64_t psc);

/* A sparse matrix in compressed column storage (CCS), with sorted rows and one index structure for all
 * limbs. Any routine takes a matrix of 1, 2 or 4 limbs; dd routines read the leading two. */
typedef struct qdblas_sparse qdblas_sparse;

/* Copies and validates. The rows of a column may come in any order, but only once each. */
QDBLAS_API int qdblas_sparse_from_ccs(qdblas_sparse** out, int limbs, int64_t m, int64_t n,
                                      const int64_t* colptr, const int64_t* rowind, const double* values,
                                      int64_t ps);

/* Spends memory on faster products with vectors. The bits do not change. */
QDBLAS_API int qdblas_sparse_optimize(qdblas_sparse* a);
QDBLAS_API void qdblas_sparse_free(qdblas_sparse* a);

/* Any output of these three may be null. */
QDBLAS_API int qdblas_sparse_shape(const qdblas_sparse* a, int* limbs, int64_t* m, int64_t* n, int64_t* nnz);

/* Copies out n + 1 column pointers, nnz row indices and nnz values. */
QDBLAS_API int qdblas_sparse_to_ccs(const qdblas_sparse* a, int64_t* colptr, int64_t* rowind, double* values,
                                    int64_t ps);

/* Lends the matrix's own arrays until it is freed. The rows are in rowind32 if they fit and in rowind64 if
 * not; the other is set to null. */
QDBLAS_API int qdblas_sparse_arrays(const qdblas_sparse* a, const int64_t** colptr, const int32_t** rowind32,
                                    const int64_t** rowind64, const double** values, int64_t* ps);

/* y = alpha op(A) x + beta y. */
QDBLAS_API int qdspmv(char trans, const double* alpha, const qdblas_sparse* a, const double* x, int64_t incx,
                      int64_t psx, const double* beta, double* y, int64_t incy, int64_t psy);
QDBLAS_API int ddspmv(char trans, const double* alpha, const qdblas_sparse* a, const double* x, int64_t incx,
                      int64_t psx, const double* beta, double* y, int64_t incy, int64_t psy);

/* C = alpha op(A) B + beta C, where B and C are dense with n columns. */
QDBLAS_API int qdspmm(char trans, int64_t n, const double* alpha, const qdblas_sparse* a, const double* b,
                      int64_t ldb, int64_t psb, const double* beta, double* c, int64_t ldc, int64_t psc);
QDBLAS_API int ddspmm(char trans, int64_t n, const double* alpha, const qdblas_sparse* a, const double* b,
                      int64_t ldb, int64_t psb, const double* beta, double* c, int64_t ldc, int64_t psc);

/* C = alpha B op(A) + beta C, where B and C are dense with m rows. */
QDBLAS_API int qdspmm_right(char trans, int64_t m, const double* alpha, const qdblas_sparse* a,
                            const double* b, int64_t ldb, int64_t psb, const double* beta, double* c,
                            int64_t ldc, int64_t psc);
QDBLAS_API int ddspmm_right(char trans, int64_t m, const double* alpha, const qdblas_sparse* a,
                            const double* b, int64_t ldb, int64_t psb, const double* beta, double* c,
                            int64_t ldc, int64_t psc);

/* A new matrix alpha A + beta B, on the union of the two patterns. The caller frees it. */
QDBLAS_API int qdspadd(const double* alpha, const qdblas_sparse* a, const double* beta,
                       const qdblas_sparse* b, qdblas_sparse** c);
QDBLAS_API int ddspadd(const double* alpha, const qdblas_sparse* a, const double* beta,
                       const qdblas_sparse* b, qdblas_sparse** c);

/* A new matrix A B. Entries that cancel to zero stay in the pattern. The caller frees it. */
QDBLAS_API int qdspgemm(const qdblas_sparse* a, const qdblas_sparse* b, qdblas_sparse** c);
QDBLAS_API int ddspgemm(const qdblas_sparse* a, const qdblas_sparse* b, qdblas_sparse** c);

/* The entries that A B would have, counted without forming it. */
QDBLAS_API int qdblas_spgemm_nnz(const qdblas_sparse* a, const qdblas_sparse* b, int64_t* nnz);

#ifdef __cplusplus
}
#endif

#endif
