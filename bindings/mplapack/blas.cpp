// The BLAS, with the quick returns and the increments of the reference.
#include "bindings/mplapack/forward.hpp"

namespace qdblas::mplapack::on {
namespace {

void plain(auto call, auto&&... arguments) { call(arguments...); }

// With an increment of 0, each step sees what the last one wrote.
void in_steps(integer n, auto* x, integer incx, auto* y, integer incy, const auto& body) {
  if (n > 0 && incx != 0 && incy != 0) return body(n, x, incx, y, incy);
  for (integer i = 0; i < n; ++i)
    body(integer{1}, x + (incx < 0 ? i + 1 - n : i) * incx, integer{1}, y + (incy < 0 ? i + 1 - n : i) * incy,
         integer{1});
}

void copy(auto call, integer n, auto* x, integer incx, auto* y, integer incy, auto&&... weights) {
  in_steps(n, x, incx, y, incy, [&](auto... vectors) { call(vectors..., weights...); });
}

void axpy(auto call, integer n, auto alpha, auto* x, integer incx, auto* y, integer incy) {
  if (n > 0 && incy != 0) return plain(call, n, alpha, x, incx, y, incy);
  in_steps(n, x, incx, y, incy, [&](integer count, auto... vectors) { call(count, alpha, vectors...); });
}

// The reference multiplies even by zero, so a NaN stays.
template <class T>
void scal(auto call, integer n, auto alpha, T* x, integer incx) {
  if (n <= 0 || incx <= 0) return;
  normalise(alpha);
  if (alpha != 0.0) return plain(call, n, alpha, x, incx);
  for (integer i = 0; i != n; ++i) x[i * incx] *= 0.0;
}

template <class T>
T dot(auto call, integer n, T* x, integer incx, T* y, integer incy) {
  T sum = 0.0;
  if (n > 0) call(n, x, incx, y, incy, written{sum});
  return sum;
}

real_t nrm2(auto call, integer n, auto* x, integer incx) {
  real_t size = 0.0;
  if (n > 0 && incx > 0) call(n, x, incx, written{size});
  return size;
}

integer iamax(auto call, integer n, auto* x, integer incx) {
  integer index = -1;
  if (n > 0 && incx > 0) call(n, x, incx, &index);
  return index + 1;
}

void rotg(auto call, auto&... numbers) { call(written{numbers}...); }

void rotmg(auto call, real_t& d1, real_t& d2, real_t& x1, real_t y1, real_t* param) {
  call(written{d1}, written{d2}, written{x1}, y1, param);
}

// An empty A leaves y alone, but the arguments are still checked.
template <class T>
void gbmv(auto call, const char* trans, integer m, integer n, integer kl, integer ku, T alpha, T* a,
          integer lda, T* x, integer incx, T beta, T* y, integer incy) {
  if (m == 0 || n == 0) beta = 1.0;
  call(trans, m, n, kl, ku, alpha, a, lda, x, incx, beta, y, incy);
}

template <class T>
void gemv(auto call, const char* trans, integer m, integer n, T alpha, T* a, integer lda, T* x, integer incx,
          T beta, T* y, integer incy) {
  if (m == 0 || n == 0) beta = 1.0;
  call(trans, m, n, alpha, a, lda, x, incx, beta, y, incy);
}

}  // namespace
}  // namespace qdblas::mplapack::on

STAND_IN(Rcopy, 5, copy, copy, copy<real_t, real_t>)
STAND_IN(Ccopy, 5, zcopy, copy, copy<complex_t, real_t>)
STAND_IN(Rswap, 5, swap, copy, copy<real_t, real_t>)
STAND_IN(Cswap, 5, zswap, copy, copy<complex_t, real_t>)
STAND_IN(Rscal, 4, scal, scal, scal<real_t, real_t>)
STAND_IN(Cscal, 4, zscal, scal, scal<complex_t, real_t>)
STAND_IN(CRscal, 4, zdscal, scal, scal<complex_t, real_t, real_t>)
STAND_IN(Raxpy, 6, axpy, axpy, axpy<real_t, real_t>)
STAND_IN(Caxpy, 6, zaxpy, axpy, axpy<complex_t, real_t>)
STAND_IN(Rdot, 5, dot, dot, dot<real_t, real_t>)
STAND_IN(Cdotu, 5, zdotu, dot, dot<complex_t, real_t>)
STAND_IN(Cdotc, 5, zdotc, dot, dot<complex_t, real_t>)
STAND_IN(Rnrm2, 3, nrm2, nrm2, nrm2<real_t, real_t>)
STAND_IN(Rasum, 3, asum, nrm2, nrm2<real_t, real_t>)
STAND_IN(RCnrm2, 3, znrm2, nrm2, nrm2<complex_t, real_t>)
STAND_IN(RCasum, 3, zasum, nrm2, nrm2<complex_t, real_t>)
STAND_IN(iRamax, 3, iamax, iamax, iamax<real_t, real_t>)
STAND_IN(iCamax, 3, ziamax, iamax, iamax<complex_t, real_t>)
STAND_IN(Rrot, 7, rot, copy, rot<real_t, real_t>)
STAND_IN(Crot, 7, zrot, copy, rot<complex_t, real_t>)
STAND_IN(CRrot, 7, zdrot, copy, rot<complex_t, real_t, real_t>)
STAND_IN(Rrotg, 4, rotg, rotg, real_rotg<real_t, real_t>)
STAND_IN(Crotg, 4, zrotg, rotg, complex_rotg<complex_t, real_t>)
STAND_IN(Rrotm, 6, rotm, copy, rotm<real_t, real_t>)
STAND_IN(Rrotmg, 5, rotmg, rotmg, rotmg<real_t, real_t>)
STAND_IN(Rgemv, 11, gemv, gemv, gemv<real_t, real_t>)
STAND_IN(Cgemv, 11, zgemv, gemv, gemv<complex_t, real_t>)
STAND_IN(Rgbmv, 13, gbmv, gbmv, gbmv<real_t, real_t>)
STAND_IN(Cgbmv, 13, zgbmv, gbmv, gbmv<complex_t, real_t>)
STAND_IN(Rsymv, 10, symv, plain, symv<real_t, real_t>)
STAND_IN(Csymv, 10, zsymv, plain, symv<complex_t, real_t>)
STAND_IN(Chemv, 10, zhemv, plain, symv<complex_t, real_t>)
STAND_IN(Rsbmv, 11, sbmv, plain, sbmv<real_t, real_t>)
STAND_IN(Csbmv, 11, zsbmv, plain, sbmv<complex_t, real_t>)
STAND_IN(Chbmv, 11, zhbmv, plain, sbmv<complex_t, real_t>)
STAND_IN(Rspmv, 9, spmv_packed, plain, spmv<real_t, real_t>)
STAND_IN(Cspmv, 9, zspmv_packed, plain, spmv<complex_t, real_t>)
STAND_IN(Chpmv, 9, zhpmv, plain, spmv<complex_t, real_t>)
STAND_IN(Rtrmv, 8, trmv, plain, trmv<real_t, real_t>)
STAND_IN(Ctrmv, 8, ztrmv, plain, trmv<complex_t, real_t>)
STAND_IN(Rtrsv, 8, trsv, plain, trmv<real_t, real_t>)
STAND_IN(Ctrsv, 8, ztrsv, plain, trmv<complex_t, real_t>)
STAND_IN(Rtbmv, 9, tbmv, plain, tbmv<real_t, real_t>)
STAND_IN(Ctbmv, 9, ztbmv, plain, tbmv<complex_t, real_t>)
STAND_IN(Rtbsv, 9, tbsv, plain, tbmv<real_t, real_t>)
STAND_IN(Ctbsv, 9, ztbsv, plain, tbmv<complex_t, real_t>)
STAND_IN(Rtpmv, 7, tpmv, plain, tpmv<real_t, real_t>)
STAND_IN(Ctpmv, 7, ztpmv, plain, tpmv<complex_t, real_t>)
STAND_IN(Rtpsv, 7, tpsv, plain, tpmv<real_t, real_t>)
STAND_IN(Ctpsv, 7, ztpsv, plain, tpmv<complex_t, real_t>)
STAND_IN(Rger, 9, ger, plain, ger<real_t, real_t>)
STAND_IN(Cgeru, 9, zgeru, plain, ger<complex_t, real_t>)
STAND_IN(Cgerc, 9, zgerc, plain, ger<complex_t, real_t>)
STAND_IN(Rsyr, 7, syr, plain, syr<real_t, real_t>)
STAND_IN(Csyr, 7, zsyr, plain, syr<complex_t, real_t>)
STAND_IN(Cher, 7, zher, plain, syr<complex_t, real_t, real_t>)
STAND_IN(Rspr, 6, spr, plain, spr<real_t, real_t>)
STAND_IN(Cspr, 6, zspr, plain, spr<complex_t, real_t>)
STAND_IN(Chpr, 6, zhpr, plain, spr<complex_t, real_t, real_t>)
STAND_IN(Rsyr2, 9, syr2, plain, syr2<real_t, real_t>)
STAND_IN(Cher2, 9, zher2, plain, syr2<complex_t, real_t>)
STAND_IN(Rspr2, 8, spr2, plain, spr2<real_t, real_t>)
STAND_IN(Chpr2, 8, zhpr2, plain, spr2<complex_t, real_t>)
STAND_IN(Rgemm, 13, gemm, plain, gemm<real_t, real_t>)
STAND_IN(Cgemm, 13, zgemm, plain, gemm<complex_t, real_t>)
STAND_IN(Rgemmt, 13, gemmt, plain, gemmt<real_t, real_t>)
STAND_IN(Cgemmt, 13, zgemmt, plain, gemmt<complex_t, real_t>)
STAND_IN(Rsymm, 12, symm, plain, symm<real_t, real_t>)
STAND_IN(Csymm, 12, zsymm, plain, symm<complex_t, real_t>)
STAND_IN(Chemm, 12, zhemm, plain, symm<complex_t, real_t>)
STAND_IN(Rsyrk, 10, syrk, plain, syrk<real_t, real_t>)
STAND_IN(Csyrk, 10, zsyrk, plain, syrk<complex_t, real_t>)
STAND_IN(Cherk, 10, zherk, plain, syrk<complex_t, real_t, real_t>)
STAND_IN(Rsyr2k, 12, syr2k, plain, syr2k<real_t, real_t>)
STAND_IN(Csyr2k, 12, zsyr2k, plain, syr2k<complex_t, real_t>)
STAND_IN(Cher2k, 12, zher2k, plain, syr2k<complex_t, real_t, real_t>)
STAND_IN(Rtrmm, 11, trmm, plain, trmm<real_t, real_t>)
STAND_IN(Ctrmm, 11, ztrmm, plain, trmm<complex_t, real_t>)
STAND_IN(Rtrsm, 11, trsm, plain, trmm<real_t, real_t>)
STAND_IN(Ctrsm, 11, ztrsm, plain, trmm<complex_t, real_t>)
