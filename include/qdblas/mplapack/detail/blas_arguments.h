// The arguments of the BLAS routines, for a number T whose real part is an R. S is real in the
// routines that need it so.
#pragma once

#include "../mplapack_config.h"

namespace qdblas {
namespace mplapack {

template <class T, class R>
using copy = void(mplapackint n, T* x, mplapackint incx, T* y, mplapackint incy);
template <class T, class R, class S = T>
using scal = void(mplapackint n, S alpha, T* x, mplapackint incx);
template <class T, class R>
using axpy = void(mplapackint n, T alpha, T* x, mplapackint incx, T* y, mplapackint incy);
template <class T, class R>
using dot = T(mplapackint n, T* x, mplapackint incx, T* y, mplapackint incy);
template <class T, class R>
using nrm2 = R(mplapackint n, T* x, mplapackint incx);
template <class T, class R>
using iamax = mplapackint(mplapackint n, T* x, mplapackint incx);
template <class T, class R, class S = T>
using rot = void(mplapackint n, T* x, mplapackint incx, T* y, mplapackint incy, R c, S s);
template <class T, class R>
using real_rotg = void(T& a, T& b, T& c, T& s);
template <class T, class R>
using complex_rotg = void(T& a, T b, R& c, T& s);
template <class T, class R>
using rotm = void(mplapackint n, T* x, mplapackint incx, T* y, mplapackint incy, T* param);
template <class T, class R>
using rotmg = void(T& d1, T& d2, T& x1, T y1, T* param);
template <class T, class R>
using gemv = void(const char* trans, mplapackint m, mplapackint n, T alpha, T* a, mplapackint lda, T* x,
                  mplapackint incx, T beta, T* y, mplapackint incy);
template <class T, class R>
using gbmv = void(const char* trans, mplapackint m, mplapackint n, mplapackint kl, mplapackint ku, T alpha,
                  T* a, mplapackint lda, T* x, mplapackint incx, T beta, T* y, mplapackint incy);
template <class T, class R>
using symv = void(const char* uplo, mplapackint n, T alpha, T* a, mplapackint lda, T* x, mplapackint incx,
                  T beta, T* y, mplapackint incy);
template <class T, class R>
using sbmv = void(const char* uplo, mplapackint n, mplapackint k, T alpha, T* a, mplapackint lda, T* x,
                  mplapackint incx, T beta, T* y, mplapackint incy);
template <class T, class R>
using spmv = void(const char* uplo, mplapackint n, T alpha, T* ap, T* x, mplapackint incx, T beta, T* y,
                  mplapackint incy);
template <class T, class R>
using trmv = void(const char* uplo, const char* trans, const char* diag, mplapackint n, T* a, mplapackint lda,
                  T* x, mplapackint incx);
template <class T, class R>
using tbmv = void(const char* uplo, const char* trans, const char* diag, mplapackint n, mplapackint k, T* a,
                  mplapackint lda, T* x, mplapackint incx);
template <class T, class R>
using tpmv = void(const char* uplo, const char* trans, const char* diag, mplapackint n, T* ap, T* x,
                  mplapackint incx);
template <class T, class R>
using ger = void(mplapackint m, mplapackint n, T alpha, T* x, mplapackint incx, T* y, mplapackint incy, T* a,
                 mplapackint lda);
template <class T, class R, class S = T>
using syr = void(const char* uplo, mplapackint n, S alpha, T* x, mplapackint incx, T* a, mplapackint lda);
template <class T, class R, class S = T>
using spr = void(const char* uplo, mplapackint n, S alpha, T* x, mplapackint incx, T* ap);
template <class T, class R>
using syr2 = void(const char* uplo, mplapackint n, T alpha, T* x, mplapackint incx, T* y, mplapackint incy,
                  T* a, mplapackint lda);
template <class T, class R>
using spr2 = void(const char* uplo, mplapackint n, T alpha, T* x, mplapackint incx, T* y, mplapackint incy,
                  T* ap);
template <class T, class R>
using gemm = void(const char* transa, const char* transb, mplapackint m, mplapackint n, mplapackint k,
                  T alpha, T* a, mplapackint lda, T* b, mplapackint ldb, T beta, T* c, mplapackint ldc);
template <class T, class R>
using gemmt = void(const char* uplo, const char* transa, const char* transb, mplapackint n, mplapackint k,
                   T alpha, T* a, mplapackint lda, T* b, mplapackint ldb, T beta, T* c, mplapackint ldc);
template <class T, class R>
using symm = void(const char* side, const char* uplo, mplapackint m, mplapackint n, T alpha, T* a,
                  mplapackint lda, T* b, mplapackint ldb, T beta, T* c, mplapackint ldc);
template <class T, class R, class S = T>
using syrk = void(const char* uplo, const char* trans, mplapackint n, mplapackint k, S alpha, T* a,
                  mplapackint lda, S beta, T* c, mplapackint ldc);
template <class T, class R, class S = T>
using syr2k = void(const char* uplo, const char* trans, mplapackint n, mplapackint k, T alpha, T* a,
                   mplapackint lda, T* b, mplapackint ldb, S beta, T* c, mplapackint ldc);
template <class T, class R>
using trmm = void(const char* side, const char* uplo, const char* transa, const char* diag, mplapackint m,
                  mplapackint n, T alpha, T* a, mplapackint lda, T* b, mplapackint ldb);

}  // namespace mplapack
}  // namespace qdblas
