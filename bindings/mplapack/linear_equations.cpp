// LAPACK's linear solvers.
#include <vector>

#include "bindings/mplapack/workspace.hpp"

namespace qdblas::mplapack::on {
namespace {

// The negative entries of a symmetric factorisation are the same in both conventions.
void count_from_one(integer info, integer* pivots, integer n) {
  for (integer i = 0; i < n && info >= 0; ++i) pivots[i] += pivots[i] >= 0 ? 1 : 0;
}

class from_zero {
 public:
  from_zero(const integer* pivots, integer n)
      : many_(n > std::ssize(few_) ? n : 0), is_null_(pivots == nullptr) {
    for (integer i = 0; i < n && !is_null_; ++i) data()[i] = pivots[i] < 0 ? pivots[i] : pivots[i] - 1;
  }
  integer* data() { return is_null_ ? nullptr : many_.empty() ? few_.data() : many_.data(); }

 private:
  std::array<integer, 64> few_;
  std::vector<integer> many_;
  bool is_null_;
};

// Given a zero pivot, the reference divides by it and reports nothing.
template <class T>
integer as_if_divided(integer info, integer n, integer nrhs, T* b, integer ldb) {
  for (integer j = 0; j != nrhs && info > 0; ++j) std::fill_n(b + j * ldb, n, T(real_t::_nan));
  return std::min<integer>(info, 0);
}

template <class... Arguments>
void plain(auto call, Arguments&... arguments) {
  const auto all = std::tie(arguments...);
  [&]<std::size_t... I>(std::index_sequence<I...>) { info_in(arguments...) = call(std::get<I>(all)...); }
  (std::make_index_sequence<sizeof...(arguments) - 1>{});
}

void getrf(auto call, integer m, integer n, auto* a, integer lda, integer* ipiv, integer& info) {
  count_from_one(info = call(m, n, a, lda, ipiv), ipiv, std::min(m, n));
}

void getrs(auto call, const char* option, integer n, integer nrhs, auto* a, integer lda, integer* ipiv,
           auto* b, integer ldb, integer& info) {
  info = as_if_divided(call(option, n, nrhs, a, lda, from_zero(ipiv, n).data(), b, ldb), n, nrhs, b, ldb);
}

void gesv(auto call, integer n, integer nrhs, auto* a, integer lda, integer* ipiv, auto* b, integer ldb,
          integer& info) {
  count_from_one(info = call(n, nrhs, a, lda, ipiv, b, ldb), ipiv, n);
}

void getri(auto call, integer n, auto* a, integer lda, integer* ipiv, auto* work, integer lwork,
           integer& info) {
  if (has_room(call, 6, n, work, lwork, info)) info = call(n, a, lda, from_zero(ipiv, n).data());
}

void gecon(auto call, const char* option, integer n, auto* a, integer lda, real_t anorm, real_t& rcond, auto*,
           auto*, integer& info) {
  info = call(option, n, a, lda, anorm, written{rcond});
}

void trcon(auto call, const char* norm, const char* uplo, const char* diag, integer n, auto* a, integer lda,
           real_t& rcond, auto*, auto*, integer& info) {
  info = call(norm, uplo, diag, n, a, lda, written{rcond});
}

real_t lange(auto call, const char* norm, auto rows_or_uplo, integer n, auto* a, integer lda,
             real_t* /*work*/) {
  real_t size = 0.0;
  if (n > 0 && rows_or_uplo != decltype(rows_or_uplo){}) call(norm, rows_or_uplo, n, a, lda, written{size});
  return size;
}

void potrs(auto call, const char* uplo, integer n, integer nrhs, auto* a, integer lda, auto* b, integer ldb,
           integer& info) {
  info = as_if_divided(call(uplo, n, nrhs, a, lda, b, ldb), n, nrhs, b, ldb);
}

void sytrf(auto call, const char* uplo, integer n, auto* a, integer lda, integer* ipiv, auto* work,
           integer lwork, integer& info) {
  if (has_room(call, 7, 1, work, lwork, info)) count_from_one(info = call(uplo, n, a, lda, ipiv), ipiv, n);
}

void sysv(auto call, const char* uplo, integer n, integer nrhs, auto* a, integer lda, integer* ipiv, auto* b,
          integer ldb, auto* work, integer lwork, integer& info) {
  if (has_room(call, 10, 1, work, lwork, info))
    count_from_one(info = call(uplo, n, nrhs, a, lda, ipiv, b, ldb), ipiv, n);
}

void gbtrf(auto call, integer m, integer n, integer kl, integer ku, auto* ab, integer ldab, integer* ipiv,
           integer& info) {
  count_from_one(info = call(m, n, kl, ku, ab, ldab, ipiv), ipiv, std::min(m, n));
}

void gbtrs(auto call, const char* trans, integer n, integer kl, integer ku, integer nrhs, auto* ab,
           integer ldab, integer* ipiv, auto* b, integer ldb, integer& info) {
  info = as_if_divided(call(trans, n, kl, ku, nrhs, ab, ldab, from_zero(ipiv, n).data(), b, ldb), n, nrhs, b,
                       ldb);
}

void gbsv(auto call, integer n, integer kl, integer ku, integer nrhs, auto* ab, integer ldab, integer* ipiv,
          auto* b, integer ldb, integer& info) {
  count_from_one(info = call(n, kl, ku, nrhs, ab, ldab, ipiv, b, ldb), ipiv, n);
}

void geqrf(auto call, integer m, integer n, auto* a, integer lda, auto* tau, auto* work, integer lwork,
           integer& info) {
  if (has_room(call, 7, m == 0 ? 1 : n, work, lwork, info)) info = call(m, n, a, lda, tau);
}

void geqp3(auto call, integer m, integer n, auto* a, integer lda, integer* jpvt, auto* tau, auto* work,
           integer lwork, auto&... rest) {
  if (has_room(call, 8, m == 0 ? 1 : n, work, lwork, rest...))
    count_from_one(info_in(rest...) = call(m, n, a, lda, jpvt, tau), jpvt, n);
}

void orgqr(auto call, integer m, integer n, integer k, auto* a, integer lda, auto* tau, auto* work,
           integer lwork, integer& info) {
  if (has_room(call, 8, n, work, lwork, info)) info = call(m, n, k, a, lda, tau);
}

void ormqr(auto call, const char* side, const char* trans, integer m, integer n, integer k, auto* a,
           integer lda, auto* tau, auto* c, integer ldc, auto* work, integer lwork, integer& info) {
  if (has_room(call, 12, is_letter(side, 'L') ? n : m, work, lwork, info))
    info = call(side, trans, m, n, k, a, lda, tau, c, ldc);
}

// The reference solves with a zero matrix, and gives zeros.
template <class T>
void gels(auto call, const char* trans, integer m, integer n, integer nrhs, T* a, integer lda, T* b,
          integer ldb, T* work, integer lwork, integer& info) {
  if (!has_room(call, 10, std::min(m, n) + std::max(std::min(m, n), nrhs), work, lwork, info)) return;
  if ((info = call(trans, m, n, nrhs, a, lda, b, ldb)) <= 0 && (info < 0 || std::min(m, n) != 0)) return;
  for (integer j = 0; j != n; ++j) {
    if (std::any_of(a + j * lda, a + j * lda + m, [](const T& x) { return x != 0.0; })) return;
  }
  for (integer j = 0; j != nrhs; ++j) std::fill_n(b + j * ldb, std::max(m, n), T(0.0));
  info = 0;
}

void gelsy(auto call, integer m, integer n, integer nrhs, auto* a, integer lda, auto* b, integer ldb,
           integer* jpvt, real_t rcond, integer& rank, auto* work, integer lwork, auto&... rest) {
  if (!has_room(call, 12, std::min(m, n), work, lwork, rest...)) return;
  integer& info = info_in(rest...);
  if ((info = call(m, n, nrhs, a, lda, b, ldb, jpvt, rcond, &rank)) == 0) count_from_one(info, jpvt, n);
}

}  // namespace
}  // namespace qdblas::mplapack::on

STAND_IN(Rgetrf, 6, getrf, getrf, getrf<real_t, real_t>)
STAND_IN(Cgetrf, 6, zgetrf, getrf, getrf<complex_t, real_t>)
STAND_IN(Rgetrs, 9, getrs, getrs, getrs<real_t, real_t>)
STAND_IN(Cgetrs, 9, zgetrs, getrs, getrs<complex_t, real_t>)
STAND_IN(Rsytrs, 9, sytrs, getrs, getrs<real_t, real_t>)
STAND_IN(Csytrs, 9, zsytrs, getrs, getrs<complex_t, real_t>)
STAND_IN(Chetrs, 9, zhetrs, getrs, getrs<complex_t, real_t>)
STAND_IN(Rgesv, 8, gesv, gesv, gesv<real_t, real_t>)
STAND_IN(Cgesv, 8, zgesv, gesv, gesv<complex_t, real_t>)
STAND_IN(Rgetri, 7, getri, getri, getri<real_t, real_t>)
STAND_IN(Cgetri, 7, zgetri, getri, getri<complex_t, real_t>)
STAND_IN(Rgecon, 9, gecon, gecon, gecon<real_t, real_t, integer>)
STAND_IN(Cgecon, 9, zgecon, gecon, gecon<complex_t, real_t>)
STAND_IN(Rpocon, 9, pocon, gecon, gecon<real_t, real_t, integer>)
STAND_IN(Cpocon, 9, zpocon, gecon, gecon<complex_t, real_t>)
STAND_IN(Rtrtrs, 10, trtrs, plain, trtrs<real_t, real_t>)
STAND_IN(Ctrtrs, 10, ztrtrs, plain, trtrs<complex_t, real_t>)
STAND_IN(Rtrtri, 6, trtri, plain, trtri<real_t, real_t>)
STAND_IN(Ctrtri, 6, ztrtri, plain, trtri<complex_t, real_t>)
STAND_IN(Rtrcon, 10, trcon, trcon, trcon<real_t, real_t, integer>)
STAND_IN(Ctrcon, 10, ztrcon, trcon, trcon<complex_t, real_t>)
STAND_IN(Rlange, 6, lange, lange, lange<real_t, real_t>)
STAND_IN(Clange, 6, zlange, lange, lange<complex_t, real_t>)
STAND_IN(Rlansy, 6, lansy, lange, lansy<real_t, real_t>)
STAND_IN(Clansy, 6, zlansy, lange, lansy<complex_t, real_t>)
STAND_IN(Clanhe, 6, zlanhe, lange, lansy<complex_t, real_t>)
STAND_IN(Rpotrf, 5, potrf, plain, potrf<real_t, real_t>)
STAND_IN(Cpotrf, 5, zpotrf, plain, potrf<complex_t, real_t>)
STAND_IN(Rpotri, 5, potri, plain, potrf<real_t, real_t>)
STAND_IN(Cpotri, 5, zpotri, plain, potrf<complex_t, real_t>)
STAND_IN(Rpotrs, 8, potrs, potrs, potrs<real_t, real_t>)
STAND_IN(Cpotrs, 8, zpotrs, potrs, potrs<complex_t, real_t>)
STAND_IN(Rposv, 8, posv, plain, potrs<real_t, real_t>)
STAND_IN(Cposv, 8, zposv, plain, potrs<complex_t, real_t>)
STAND_IN(Rsytrf, 8, sytrf, sytrf, sytrf<real_t, real_t>)
STAND_IN(Csytrf, 8, zsytrf, sytrf, sytrf<complex_t, real_t>)
STAND_IN(Chetrf, 8, zhetrf, sytrf, sytrf<complex_t, real_t>)
STAND_IN(Rsysv, 11, sysv, sysv, sysv<real_t, real_t>)
STAND_IN(Csysv, 11, zsysv, sysv, sysv<complex_t, real_t>)
STAND_IN(Chesv, 11, zhesv, sysv, sysv<complex_t, real_t>)
STAND_IN(Rgbtrf, 8, gbtrf, gbtrf, gbtrf<real_t, real_t>)
STAND_IN(Cgbtrf, 8, zgbtrf, gbtrf, gbtrf<complex_t, real_t>)
STAND_IN(Rgbtrs, 11, gbtrs, gbtrs, gbtrs<real_t, real_t>)
STAND_IN(Cgbtrs, 11, zgbtrs, gbtrs, gbtrs<complex_t, real_t>)
STAND_IN(Rgbsv, 10, gbsv, gbsv, gbsv<real_t, real_t>)
STAND_IN(Cgbsv, 10, zgbsv, gbsv, gbsv<complex_t, real_t>)
STAND_IN(Rgtsv, 8, gtsv, plain, gtsv<real_t, real_t>)
STAND_IN(Cgtsv, 8, zgtsv, plain, gtsv<complex_t, real_t>)
STAND_IN(Rptsv, 7, ptsv, plain, ptsv<real_t, real_t>)
STAND_IN(Cptsv, 7, zptsv, plain, ptsv<complex_t, real_t>)
STAND_IN(Rgeqrf, 8, geqrf, geqrf, geqrf<real_t, real_t>)
STAND_IN(Cgeqrf, 8, zgeqrf, geqrf, geqrf<complex_t, real_t>)
STAND_IN(Rgeqp3, 9, geqp3, geqp3, geqp3<real_t, real_t>)
STAND_IN(Cgeqp3, 10, zgeqp3, geqp3, geqp3<complex_t, real_t, real_t*>)
STAND_IN(Rorgqr, 9, orgqr, orgqr, orgqr<real_t, real_t>)
STAND_IN(Cungqr, 9, zungqr, orgqr, orgqr<complex_t, real_t>)
STAND_IN(Rormqr, 13, ormqr, ormqr, ormqr<real_t, real_t>)
STAND_IN(Cunmqr, 13, zunmqr, ormqr, ormqr<complex_t, real_t>)
STAND_IN(Rgels, 11, gels, gels, gels<real_t, real_t>)
STAND_IN(Cgels, 11, zgels, gels, gels<complex_t, real_t>)
STAND_IN(Rgelsy, 13, gelsy, gelsy, gelsy<real_t, real_t>)
STAND_IN(Cgelsy, 14, zgelsy, gelsy, gelsy<complex_t, real_t, real_t*>)
