// The arguments of the LAPACK routines, for a number T whose real part is an R. Complex routines often have
// one more workspace, which W or Extra stands for.
#pragma once

#include "../mplapack_config.h"

namespace qdblas {
namespace mplapack {

template <class T, class R>
using getrf = void(mplapackint m, mplapackint n, T* a, mplapackint lda, mplapackint* ipiv, mplapackint& info);
template <class T, class R>
using getrs = void(const char* option, mplapackint n, mplapackint nrhs, T* a, mplapackint lda,
                   mplapackint* ipiv, T* b, mplapackint ldb, mplapackint& info);
template <class T, class R>
using gesv = void(mplapackint n, mplapackint nrhs, T* a, mplapackint lda, mplapackint* ipiv, T* b,
                  mplapackint ldb, mplapackint& info);
template <class T, class R>
using getri = void(mplapackint n, T* a, mplapackint lda, mplapackint* ipiv, T* work, mplapackint lwork,
                   mplapackint& info);
template <class T, class R, class W = R>
using gecon = void(const char* option, mplapackint n, T* a, mplapackint lda, R anorm, R& rcond, T* work,
                   W* more_work, mplapackint& info);
template <class T, class R>
using trtrs = void(const char* uplo, const char* trans, const char* diag, mplapackint n, mplapackint nrhs,
                   T* a, mplapackint lda, T* b, mplapackint ldb, mplapackint& info);
template <class T, class R>
using trtri = void(const char* uplo, const char* diag, mplapackint n, T* a, mplapackint lda,
                   mplapackint& info);
template <class T, class R, class W = R>
using trcon = void(const char* norm, const char* uplo, const char* diag, mplapackint n, T* a, mplapackint lda,
                   R& rcond, T* work, W* more_work, mplapackint& info);
template <class T, class R>
using lange = R(const char* norm, mplapackint m, mplapackint n, T* a, mplapackint lda, R* work);
template <class T, class R>
using lansy = R(const char* norm, const char* uplo, mplapackint n, T* a, mplapackint lda, R* work);
template <class T, class R>
using potrf = void(const char* uplo, mplapackint n, T* a, mplapackint lda, mplapackint& info);
template <class T, class R>
using potrs = void(const char* uplo, mplapackint n, mplapackint nrhs, T* a, mplapackint lda, T* b,
                   mplapackint ldb, mplapackint& info);
template <class T, class R>
using sytrf = void(const char* uplo, mplapackint n, T* a, mplapackint lda, mplapackint* ipiv, T* work,
                   mplapackint lwork, mplapackint& info);
template <class T, class R>
using sysv = void(const char* uplo, mplapackint n, mplapackint nrhs, T* a, mplapackint lda, mplapackint* ipiv,
                  T* b, mplapackint ldb, T* work, mplapackint lwork, mplapackint& info);
template <class T, class R>
using gbtrf = void(mplapackint m, mplapackint n, mplapackint kl, mplapackint ku, T* ab, mplapackint ldab,
                   mplapackint* ipiv, mplapackint& info);
template <class T, class R>
using gbtrs = void(const char* trans, mplapackint n, mplapackint kl, mplapackint ku, mplapackint nrhs, T* ab,
                   mplapackint ldab, mplapackint* ipiv, T* b, mplapackint ldb, mplapackint& info);
template <class T, class R>
using gbsv = void(mplapackint n, mplapackint kl, mplapackint ku, mplapackint nrhs, T* ab, mplapackint ldab,
                  mplapackint* ipiv, T* b, mplapackint ldb, mplapackint& info);
template <class T, class R>
using gtsv = void(mplapackint n, mplapackint nrhs, T* dl, T* d, T* du, T* b, mplapackint ldb,
                  mplapackint& info);
template <class T, class R>
using ptsv = void(mplapackint n, mplapackint nrhs, R* d, T* e, T* b, mplapackint ldb, mplapackint& info);
template <class T, class R>
using geqrf = void(mplapackint m, mplapackint n, T* a, mplapackint lda, T* tau, T* work, mplapackint lwork,
                   mplapackint& info);
template <class T, class R, class... Extra>
using geqp3 = void(mplapackint m, mplapackint n, T* a, mplapackint lda, mplapackint* jpvt, T* tau, T* work,
                   mplapackint lwork, Extra... rwork, mplapackint& info);
template <class T, class R>
using orgqr = void(mplapackint m, mplapackint n, mplapackint k, T* a, mplapackint lda, T* tau, T* work,
                   mplapackint lwork, mplapackint& info);
template <class T, class R>
using ormqr = void(const char* side, const char* trans, mplapackint m, mplapackint n, mplapackint k, T* a,
                   mplapackint lda, T* tau, T* c, mplapackint ldc, T* work, mplapackint lwork,
                   mplapackint& info);
template <class T, class R>
using gels = void(const char* trans, mplapackint m, mplapackint n, mplapackint nrhs, T* a, mplapackint lda,
                  T* b, mplapackint ldb, T* work, mplapackint lwork, mplapackint& info);
template <class T, class R, class... Extra>
using gelsy = void(mplapackint m, mplapackint n, mplapackint nrhs, T* a, mplapackint lda, T* b,
                   mplapackint ldb, mplapackint* jpvt, R rcond, mplapackint& rank, T* work, mplapackint lwork,
                   Extra... rwork, mplapackint& info);
template <class T, class R, class... Extra>
using gelsd = void(mplapackint m, mplapackint n, mplapackint nrhs, T* a, mplapackint lda, T* b,
                   mplapackint ldb, R* s, R rcond, mplapackint& rank, T* work, mplapackint lwork,
                   Extra... rwork, mplapackint* iwork, mplapackint& info);
template <class T, class R, class... Extra>
using syev = void(const char* jobz, const char* uplo, mplapackint n, T* a, mplapackint lda, R* w, T* work,
                  mplapackint lwork, Extra... rwork, mplapackint& info);
template <class T, class R, class... Extra>
using syevd = void(const char* jobz, const char* uplo, mplapackint n, T* a, mplapackint lda, R* w, T* work,
                   mplapackint lwork, Extra... rwork_and_lrwork, mplapackint* iwork, mplapackint liwork,
                   mplapackint& info);
template <class T, class R, class... Extra>
using sygv = void(mplapackint itype, const char* jobz, const char* uplo, mplapackint n, T* a, mplapackint lda,
                  T* b, mplapackint ldb, R* w, T* work, mplapackint lwork, Extra... rwork, mplapackint& info);
template <class T, class R>
using steqr = void(const char* option, mplapackint n, R* d, R* e, T* z, mplapackint ldz, R* work,
                   mplapackint& info);
template <class T, class R>
using sterf = void(mplapackint n, T* d, T* e, mplapackint& info);
template <class T, class R, class... Extra>
using gesvd = void(const char* jobu, const char* jobvt, mplapackint m, mplapackint n, T* a, mplapackint lda,
                   R* s, T* u, mplapackint ldu, T* vt, mplapackint ldvt, T* work, mplapackint lwork,
                   Extra... rwork, mplapackint& info);
template <class T, class R, class... Extra>
using gesdd = void(const char* jobz, mplapackint m, mplapackint n, T* a, mplapackint lda, R* s, T* u,
                   mplapackint ldu, T* vt, mplapackint ldvt, T* work, mplapackint lwork, Extra... rwork,
                   mplapackint* iwork, mplapackint& info);
template <class T, class R>
using real_geev = void(const char* jobvl, const char* jobvr, mplapackint n, T* a, mplapackint lda, T* wr,
                       T* wi, T* vl, mplapackint ldvl, T* vr, mplapackint ldvr, T* work, mplapackint lwork,
                       mplapackint& info);
template <class T, class R>
using complex_geev = void(const char* jobvl, const char* jobvr, mplapackint n, T* a, mplapackint lda, T* w,
                          T* vl, mplapackint ldvl, T* vr, mplapackint ldvr, T* work, mplapackint lwork,
                          R* rwork, mplapackint& info);
template <class T, class R>
using real_gees = void(const char* jobvs, const char* sort, bool (*select)(T, T), mplapackint n, T* a,
                       mplapackint lda, mplapackint& sdim, T* wr, T* wi, T* vs, mplapackint ldvs, T* work,
                       mplapackint lwork, bool* bwork, mplapackint& info);
template <class T, class R>
using complex_gees = void(const char* jobvs, const char* sort, bool (*select)(T), mplapackint n, T* a,
                          mplapackint lda, mplapackint& sdim, T* w, T* vs, mplapackint ldvs, T* work,
                          mplapackint lwork, R* rwork, bool* bwork, mplapackint& info);
template <class T, class R>
using lacpy = void(const char* uplo, mplapackint m, mplapackint n, T* a, mplapackint lda, T* b,
                   mplapackint ldb);
template <class T, class R>
using laset = void(const char* uplo, mplapackint m, mplapackint n, T off_diagonal, T diagonal, T* a,
                   mplapackint lda);
template <class T, class R>
using laswp = void(mplapackint n, T* a, mplapackint lda, mplapackint k1, mplapackint k2, mplapackint* ipiv,
                   mplapackint incx);

}  // namespace mplapack
}  // namespace qdblas
