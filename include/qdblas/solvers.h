/* Solvers that refine or iterate to a backward error, and sparse factorisations that can be used again.
 * Operands, names and statuses are as in <qdblas/lapack.h>. A complex sparse matrix is two real ones, a and
 * a_imag. */
#ifndef QDBLAS_SOLVERS_H
#define QDBLAS_SOLVERS_H

#include <stdint.h>

#include <qdblas/export.h>

#ifdef __cplusplus
extern "C" {
#endif

struct qdblas_sparse;

/* The matrix is singular to working precision, and no one column is to blame. */
#define QDBLAS_ERROR_SINGULAR 4
/* The tolerance is out of reach. */
#define QDBLAS_ERROR_NOT_CONVERGED 5

/* A report is null, or an array of this size. Its entries are those of solve_report in C++. It is written on
 * success, and with QDBLAS_ERROR_NOT_CONVERGED. */
#define QDBLAS_REPORT_SIZE 8
#define QDBLAS_REPORT_BACKWARD_ERROR 0
#define QDBLAS_REPORT_CORRECT_DIGITS 1
#define QDBLAS_REPORT_CONDITION 2
#define QDBLAS_REPORT_STEPS 3
#define QDBLAS_REPORT_FACTOR_LIMBS 4
#define QDBLAS_REPORT_RANK 5

/* A X = B for a dense m x n A, as `solve` does it. The method is A (automatic), L (LU), C (Cholesky), D
 * (LDL^T), Q (least squares) or S (the SVD). A tolerance of 0 means 1e-28 in DD and 1e-58 in QD. X may be B,
 * and is written only on success. */
typedef int qdblas_solve_routine(char method, int64_t m, int64_t n, int64_t nrhs, const double* a,
                                 int64_t lda, int64_t psa, const double* b, int64_t ldb, int64_t psb,
                                 double* x, int64_t ldx, int64_t psx, double tolerance, double* report);
QDBLAS_API qdblas_solve_routine qdsolve, ddsolve, qdzsolve, ddzsolve;

/* The same for a sparse A of any limbs, and any method but S. */
typedef int qdblas_spsolve_routine(char method, int64_t nrhs, const struct qdblas_sparse* a, const double* b,
                                   int64_t ldb, int64_t psb, double* x, int64_t ldx, int64_t psx,
                                   double tolerance, double* report);
QDBLAS_API qdblas_spsolve_routine qdspsolve, ddspsolve;
typedef int qdblas_zspsolve_routine(char method, int64_t nrhs, const struct qdblas_sparse* a,
                                    const struct qdblas_sparse* a_imag, const double* b, int64_t ldb,
                                    int64_t psb, double* x, int64_t ldx, int64_t psx, double tolerance,
                                    double* report);
QDBLAS_API qdblas_zspsolve_routine qdzspsolve, ddzspsolve;

/* A x = b from the first guess in x, which is written only on success. The method is C (CG), B (BiCGSTAB) or
 * G (GMRES), and the preconditioner N (none), J (Jacobi), L (ILU(0)) or C (incomplete Cholesky). 0 stands for
 * the default tolerance, limit or restart length. */
typedef int qdblas_krylov_routine(char method, char preconditioner, const struct qdblas_sparse* a,
                                  const double* b, int64_t incb, int64_t psb, double* x, int64_t incx,
                                  int64_t psx, double tolerance, int64_t max_iterations, int64_t restart,
                                  double* report);
QDBLAS_API qdblas_krylov_routine qdkrylov, ddkrylov;
typedef int qdblas_zkrylov_routine(char method, char preconditioner, const struct qdblas_sparse* a,
                                   const struct qdblas_sparse* a_imag, const double* b, int64_t incb,
                                   int64_t psb, double* x, int64_t incx, int64_t psx, double tolerance,
                                   int64_t max_iterations, int64_t restart, double* report);
QDBLAS_API qdblas_zkrylov_routine qdzkrylov, ddzkrylov;

/* An analysed pattern, and the latest factors on it. They are as in <qdblas/sparse_factorisations.hpp>. */
typedef struct qdblas_factors qdblas_factors;

/* The method is C, D or L, and the factors will have 1, 2 or 4 limbs. They are real if a_imag is null. The
 * permutation is null, or lists the columns in the order of elimination. The caller frees the result. */
QDBLAS_API int qdblas_factors_analyse(qdblas_factors** out, char method, int limbs,
                                      const struct qdblas_sparse* a, const struct qdblas_sparse* a_imag,
                                      const int64_t* permutation);
QDBLAS_API void qdblas_factors_free(qdblas_factors* f);

/* The entries of the factors, and the bytes that computing them takes, unless pivoting adds to them. */
QDBLAS_API int qdblas_factors_size(const qdblas_factors* f, int64_t* entries, int64_t* bytes);

/* For the method D, and the factorisations from now on: a sign for each pivot, or null to pivot freely. */
QDBLAS_API int qdblas_factors_set_signs(qdblas_factors* f, const int64_t* signs, double regularisation,
                                        double small_pivot, double replacement_pivot);

/* Factors values on the analysed pattern, or on a part of it. After a positive status there are no factors.
 */
QDBLAS_API int qdblas_factors_compute(qdblas_factors* f, const struct qdblas_sparse* a,
                                      const struct qdblas_sparse* a_imag);

/* B = inv(op(A)) B, in the limbs and the field of the factors. Threads may share f for this. */
QDBLAS_API int qdblas_factors_solve(const qdblas_factors* f, char trans, int64_t nrhs, double* b, int64_t ldb,
                                    int64_t psb);

/* For the method D: the eigenvalues of each sign, and the pivots that were replaced. */
QDBLAS_API int qdblas_factors_inertia(const qdblas_factors* f, int64_t* positive, int64_t* negative,
                                      int64_t* zero, int64_t* replaced);

#ifdef __cplusplus
}
#endif

#endif
