// Eigenvalues and singular values.
#include <vector>

#include "bindings/mplapack/workspace.hpp"

namespace qdblas::mplapack::on {
namespace {

// A query also asks for the sizes of the further workspaces.
void ask_for_one(auto* more_work) {
  if (more_work != nullptr) *more_work = 1;
}
void ask_for_one(integer /*size*/) {}

bool has_rooms(const auto& call, int position, auto* work, integer lwork, auto&... rest) {
  const auto is_query = []<class T>(const T& x) {
    if constexpr (std::is_same_v<T, integer>) return x == -1;
    return false;
  };
  info_in(rest...) = 0;
  const bool asks = lwork == -1 || (is_query(rest) || ...);
  (ask_for_one(rest), ...);
  return has_room(call, position, 1, work, asks ? -1 : lwork, rest...);
}

void gelsd(auto call, integer m, integer n, integer nrhs, auto* a, integer lda, auto* b, integer ldb,
           real_t* s, real_t rcond, integer& rank, auto* work, integer lwork, auto&... rest) {
  if (rcond <= 0.0 || rcond >= 1.0) rcond = real_t::_eps;
  if (has_rooms(call, 12, work, lwork, rest...))
    info_in(rest...) = call(m, n, nrhs, a, lda, b, ldb, s, rcond, &rank);
}

template <class T>
constexpr integer least_for_syev(integer n) {
  return (std::is_same_v<T, real_t> ? 3 : 2) * n - 1;
}

template <class T>
void syev(auto call, const char* jobz, const char* uplo, integer n, T* a, integer lda, real_t* w, T* work,
          integer lwork, auto&... rest) {
  if (has_room(call, 8, least_for_syev<T>(n), work, lwork, rest...))
    info_in(rest...) = call(jobz, uplo, n, a, lda, w);
}

void syevd(auto call, const char* jobz, const char* uplo, integer n, auto* a, integer lda, real_t* w,
           auto* work, integer lwork, auto&... rest) {
  if (has_rooms(call, 8, work, lwork, rest...)) info_in(rest...) = call(jobz, uplo, n, a, lda, w);
}

template <class T>
void sygv(auto call, integer itype, const char* jobz, const char* uplo, integer n, T* a, integer lda, T* b,
          integer ldb, real_t* w, T* work, integer lwork, auto&... rest) {
  call.pivots_from = n;
  if (has_room(call, 11, least_for_syev<T>(n), work, lwork, rest...))
    info_in(rest...) = call(itype, jobz, uplo, n, a, lda, b, ldb, w);
}

void stev(auto call, const char* jobz, integer n, real_t* d, real_t* e, real_t* z, integer ldz,
          real_t* /*work*/, integer& info) {
  info = call(jobz, n, d, e, z, ldz);
}

void sterf(auto call, integer n, real_t* d, real_t* e, integer& info) {
  info = n < 0 ? blame(call.name, 1)
               : call(static_cast<const char*>("N"), n, d, e, static_cast<real_t*>(nullptr), integer{1});
}

// With V, the vectors multiply what Z holds. A complex Z is a real one with twice the rows.
template <class T>
void steqr(auto call, const char* compz, integer n, real_t* d, real_t* e, T* z, integer ldz, real_t* /*work*/,
           integer& info) {
  constexpr integer parts = sizeof(T) / sizeof(real_t);
  auto* const rows = reinterpret_cast<real_t*>(z);
  const bool multiplies = is_letter(compz, 'V');
  const char* const jobz = is_letter(compz, 'I') ? "V" : compz;
  if (n <= 0 || ldz < n || !is_letter(jobz, 'V') || (parts == 1 && !multiplies))
    return void(info = call(jobz, n, d, e, rows, ldz));
  std::vector<real_t> vectors(n * n), old(parts * n * n);
  if ((info = call(jobz, n, d, e, vectors.data(), n)) != 0) return;
  for (integer j = 0; j != n; ++j) {
    std::copy_n(rows + j * parts * ldz, multiplies ? parts * n : 0, old.begin() + j * parts * n);
    std::copy_n(vectors.begin() + j * n, n, z + j * ldz);
  }
  if (multiplies)
    Rgemm("N", "N", parts * n, n, n, 1.0, old.data(), parts * n, vectors.data(), n, 0.0, rows, parts * ldz);
}

void gesvd(auto call, const char* jobu, const char* jobvt, integer m, integer n, auto* a, integer lda,
           real_t* s, auto* u, integer ldu, auto* vt, integer ldvt, auto* work, integer lwork,
           auto&... rest) {
  if (has_room(call, 13, 1, work, lwork, rest...))
    info_in(rest...) = call(jobu, jobvt, m, n, a, lda, s, u, ldu, vt, ldvt);
}

// One letter serves both sides. With O, A gets the larger factor.
void gesdd(auto call, const char* jobz, integer m, integer n, auto* a, integer lda, real_t* s, auto* u,
           integer ldu, auto* vt, integer ldvt, auto* work, integer lwork, auto&... rest) {
  if (!has_room(call, 12, 1, work, lwork, rest...)) return;
  const bool overwrites = is_letter(jobz, 'O');
  call.skipped = 1;
  info_in(rest...) = call(overwrites && m < n ? "A" : jobz, overwrites && m >= n ? "A" : jobz, m, n, a, lda,
                          s, u, ldu, vt, ldvt);
}

void real_geev(auto call, const char* jobvl, const char* jobvr, integer n, real_t* a, integer lda, real_t* wr,
               real_t* wi, real_t* vl, integer ldvl, real_t* vr, integer ldvr, real_t* work, integer lwork,
               integer& info) {
  if (has_room(call, 13, 3 * n, work, lwork, info))
    info = call(jobvl, jobvr, n, a, lda, wr, wi, vl, ldvl, vr, ldvr);
}

void complex_geev(auto call, const char* jobvl, const char* jobvr, integer n, complex_t* a, integer lda,
                  complex_t* w, complex_t* vl, integer ldvl, complex_t* vr, integer ldvr, complex_t* work,
                  integer lwork, real_t* /*rwork*/, integer& info) {
  if (has_room(call, 12, 2 * n, work, lwork, info))
    info = call(jobvl, jobvr, n, a, lda, w, vl, ldvl, vr, ldvr);
}

// A C function pointer has no room for the caller's own.
template <class Select>
auto as_c_select(Select* select) -> int (*)(const double*, const double*) {
  static thread_local Select* chosen;
  chosen = select;
  const auto convert = [](const double* re, const double* im) -> int {
    const real_t x(re), y(im);
    if constexpr (std::is_invocable_v<Select, complex_t>) {
      return chosen(complex_t(x, y));
    } else {
      return chosen(x, y);
    }
  };
  return select == nullptr ? nullptr : +convert;
}

void real_gees(auto call, const char* jobvs, const char* sort, auto* select, integer n, real_t* a,
               integer lda, integer& sdim, real_t* wr, real_t* wi, real_t* vs, integer ldvs, real_t* work,
               integer lwork, bool* /*bwork*/, integer& info) {
  if (has_room(call, 13, 3 * n, work, lwork, info))
    info = call(jobvs, sort, as_c_select(select), n, a, lda, &sdim, wr, wi, vs, ldvs);
}

void complex_gees(auto call, const char* jobvs, const char* sort, auto* select, integer n, complex_t* a,
                  integer lda, integer& sdim, complex_t* w, complex_t* vs, integer ldvs, complex_t* work,
                  integer lwork, real_t* /*rwork*/, bool* /*bwork*/, integer& info) {
  if (has_room(call, 12, 2 * n, work, lwork, info))
    info = call(jobvs, sort, as_c_select(select), n, a, lda, &sdim, w, vs, ldvs);
}

}  // namespace
}  // namespace qdblas::mplapack::on

STAND_IN(Rgelsd, 14, gelsd, gelsd, gelsd<real_t, real_t>)
STAND_IN(Cgelsd, 15, zgelsd, gelsd, gelsd<complex_t, real_t, real_t*>)
STAND_IN(Rsyev, 9, syev, syev, syev<real_t, real_t>)
STAND_IN(Cheev, 10, zheev, syev, syev<complex_t, real_t, real_t*>)
STAND_IN(Rsyevd, 11, syev, syevd, syevd<real_t, real_t>)
STAND_IN(Cheevd, 13, zheev, syevd, syevd<complex_t, real_t, real_t*, integer>)
STAND_IN(Rsygv, 12, sygv, sygv, sygv<real_t, real_t>)
STAND_IN(Chegv, 13, zhegv, sygv, sygv<complex_t, real_t, real_t*>)
STAND_IN(Rstev, 8, stev, stev, steqr<real_t, real_t>)
STAND_IN(Rsteqr, 8, stev, steqr, steqr<real_t, real_t>)
STAND_IN(Csteqr, 8, stev, steqr, steqr<complex_t, real_t>)
STAND_IN(Rsterf, 4, stev, sterf, sterf<real_t, real_t>)
STAND_IN(Rgesvd, 14, gesvd, gesvd, gesvd<real_t, real_t>)
STAND_IN(Cgesvd, 15, zgesvd, gesvd, gesvd<complex_t, real_t, real_t*>)
STAND_IN(Rgesdd, 14, gesvd, gesdd, gesdd<real_t, real_t>)
STAND_IN(Cgesdd, 15, zgesvd, gesdd, gesdd<complex_t, real_t, real_t*>)
STAND_IN(Rgeev, 14, geev, real_geev, real_geev<real_t, real_t>)
STAND_IN(Cgeev, 14, zgeev, complex_geev, complex_geev<complex_t, real_t>)
STAND_IN(Rgees, 15, gees, real_gees, real_gees<real_t, real_t>)
STAND_IN(Cgees, 15, zgees, complex_gees, complex_gees<complex_t, real_t>)
