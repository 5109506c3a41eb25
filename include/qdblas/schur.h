/* Eigenvalues, eigenvectors and the Schur form of any square matrix, with the arguments of LAPACK but no
 * workspace. Operands, names and statuses are as in <qdblas/lapack.h>. An Inf or NaN in A is a bad argument.
 * A job is V to ask for vectors, or N. Then their matrix may be null, but its leading dimension must be at
 * least
 * 1. A routine that fails writes nothing. */
#ifndef QDBLAS_SCHUR_H
#define QDBLAS_SCHUR_H

#include <stdint.h>

#include <qdblas/export.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The eigenvalues w = wr + i wi of A, which is left as it is. A vr = w vr and vl^H A = w vl^H, column by
 * column. Each vector has length 1, and its largest entry is real and positive. The conjugate eigenvalues of
 * a real A are neighbours, with the positive wi first, and their two columns hold the real and the imaginary
 * part of the first one's vector. */
typedef int qdblas_geev_routine(char jobvl, char jobvr, int64_t n, const double* a, int64_t lda, int64_t psa,
                                double* wr, int64_t incwr, int64_t pswr, double* wi, int64_t incwi,
                                int64_t pswi, double* vl, int64_t ldvl, int64_t psvl, double* vr,
                                int64_t ldvr, int64_t psvr);
QDBLAS_API qdblas_geev_routine qdgeev, ddgeev;
typedef int qdblas_zgeev_routine(char jobvl, char jobvr, int64_t n, const double* a, int64_t lda, int64_t psa,
                                 double* w, int64_t incw, int64_t psw, double* vl, int64_t ldvl, int64_t psvl,
                                 double* vr, int64_t ldvr, int64_t psvr);
QDBLAS_API qdblas_zgeev_routine qdzgeev, ddzgeev;

/* Gets the consecutive limbs of each part of an eigenvalue, and returns 0 unless it is chosen. */
typedef int (*qdblas_eigenvalue_test)(const double* re, const double* im);

/* A = VS T VS^H with a unitary VS, and T replaces A. It is upper triangular with w on its diagonal, except
 * that a real T has a block [a b; c a] with b c < 0 for each pair of conjugates. If sort is S, select is
 * called once for each eigenvalue, and the sdim that it chooses come first; a pair does if either half is
 * chosen. If sort is N, select may be null and sdim becomes 0. */
typedef int qdblas_gees_routine(char jobvs, char sort, qdblas_eigenvalue_test select, int64_t n, double* a,
                                int64_t lda, int64_t psa, int64_t* sdim, double* wr, int64_t incwr,
                                int64_t pswr, double* wi, int64_t incwi, int64_t pswi, double* vs,
                                int64_t ldvs, int64_t psvs);
QDBLAS_API qdblas_gees_routine qdgees, ddgees;
typedef int qdblas_zgees_routine(char jobvs, char sort, qdblas_eigenvalue_test select, int64_t n, double* a,
                                 int64_t lda, int64_t psa, int64_t* sdim, double* w, int64_t incw,
                                 int64_t psw, double* vs, int64_t ldvs, int64_t psvs);
QDBLAS_API qdblas_zgees_routine qdzgees, ddzgees;

#ifdef __cplusplus
}
#endif

#endif
