// LAPACK's linear solvers, for the reference test programs.
#include "tests/solvers/judge/call.hpp"

namespace qdblas::judge {
namespace {

void letters(call& c, int count) {
  while (count-- != 0) c.letter();
}

void getrf(call& c) {
  const int64_t m = c.size(), n = c.size();
  c.matrix(m, n), c.pivots(std::min(m, n)), c.run_with_info();
}

enum extras { none = 0, pivots = 1, workspace = 2 };

template <int Letters, int Extras>
void on_square(call& c) {
  letters(c, Letters);
  const int64_t n = c.size();
  c.matrix(n, n);
  if ((Extras & pivots) != 0) c.pivots(n);
  c.run_with_info((Extras & workspace) == 0 || !c.is_query());
}
constexpr auto getri = on_square<0, pivots | workspace>, potrf = on_square<1, none>,
               trtri = on_square<2, none>, sytrf = on_square<1, pivots | workspace>;

template <int Letters, int Extras>
void with_sides(call& c) {
  letters(c, Letters);
  const int64_t n = c.size(), sides = c.size();
  c.matrix(n, n);
  if ((Extras & pivots) != 0) c.pivots(n);
  c.matrix(n, sides), c.run_with_info((Extras & workspace) == 0 || !c.is_query());
}
constexpr auto gesv = with_sides<0, pivots>, getrs = with_sides<1, pivots>, potrs = with_sides<1, none>,
               trtrs = with_sides<3, none>, sysv = with_sides<1, pivots | workspace>;

template <int Letters>
void condition(call& c) {
  letters(c, Letters);
  const int64_t n = c.size();
  c.matrix(n, n);
  if (Letters == 1) c.real_number();
  c.real_number(), c.skip(2), c.run_with_info();
}

double lange(call& c) {
  c.letter();
  const int64_t m = c.size(), n = c.size();
  return c.matrix(m, n), c.run_for_number().real();
}

double lansy(call& c) {
  letters(c, 2);
  const int64_t n = c.size();
  return c.matrix(n, n), c.run_for_number().real();
}

void gbtrf(call& c) {
  const int64_t m = c.size(), n = c.size(), kl = c.size(), ku = c.size();
  c.matrix(2 * kl + ku + 1, n), c.pivots(std::min(m, n)), c.run_with_info();
}

template <int Letters>
void gbsv(call& c) {
  letters(c, Letters);
  const int64_t n = c.size(), kl = c.size(), ku = c.size(), sides = c.size();
  c.matrix(2 * kl + ku + 1, n), c.pivots(n), c.matrix(n, sides), c.run_with_info();
}

void gtsv(call& c) {
  const int64_t n = c.size(), sides = c.size();
  c.list(n - 1), c.list(n), c.list(n - 1), c.matrix(n, sides), c.run_with_info();
}

void ptsv(call& c) {
  const int64_t n = c.size(), sides = c.size();
  c.list(n, true), c.list(n - 1), c.matrix(n, sides), c.run_with_info();
}

// The complex routines that pivot have one more workspace.
void finish(call& c, bool pivots = false) {
  const bool wanted = !c.is_query();
  if (pivots && c.is_complex()) c.skip();
  c.run_with_info(wanted);
}

template <bool Pivots>
void geqrf(call& c) {
  const int64_t m = c.size(), n = c.size();
  c.matrix(m, n);
  if (Pivots) c.columns(n);
  c.list(std::min(m, n)), finish(c, Pivots);
}

void orgqr(call& c) {
  const int64_t m = c.size(), n = c.size(), k = c.size();
  c.matrix(m, n), c.list(k), finish(c);
}

void ormqr(call& c) {
  const bool left = c.letter() == 'L';
  c.letter();
  const int64_t m = c.size(), n = c.size(), k = c.size();
  c.matrix(left ? m : n, k), c.list(k), c.matrix(m, n), finish(c);
}

template <bool Pivots>
void gels(call& c) {
  if (!Pivots) c.letter();
  const int64_t m = c.size(), n = c.size(), sides = c.size();
  c.matrix(m, n), c.matrix(std::max(m, n), sides);
  if (Pivots) c.columns(n), c.real_number(), c.count();
  finish(c, Pivots);
}

}  // namespace

JUDGE_BOTH(getrf, getrf)
JUDGE_BOTH(getrs, getrs)
JUDGE_BOTH(gesv, gesv)
JUDGE_BOTH(getri, getri)
JUDGE_BOTH(gecon, condition<1>)
JUDGE_BOTH(trtrs, trtrs)
JUDGE_BOTH(trtri, trtri)
JUDGE_BOTH(trcon, condition<3>)
JUDGE_BOTH(lange, lange)
JUDGE_BOTH(lansy, lansy)
JUDGE_BOTH(potrf, potrf)
JUDGE_BOTH(potrs, potrs)
JUDGE_BOTH(posv, potrs)
JUDGE_BOTH(potri, potrf)
JUDGE_BOTH(pocon, condition<1>)
JUDGE_BOTH(sytrf, sytrf)
JUDGE_BOTH(sytrs, getrs)
JUDGE_BOTH(sysv, sysv)
JUDGE_BOTH(gbtrf, gbtrf)
JUDGE_BOTH(gbtrs, gbsv<1>)
JUDGE_BOTH(gbsv, gbsv<0>)
JUDGE_BOTH(gtsv, gtsv)
JUDGE_BOTH(ptsv, ptsv)
JUDGE_BOTH(geqrf, geqrf<false>)
JUDGE_BOTH(geqp3, geqrf<true>)
JUDGE_BOTH(gels, gels<false>)
JUDGE_BOTH(gelsy, gels<true>)
JUDGE_COMPLEX(lanhe, lansy)
JUDGE_COMPLEX(hetrf, sytrf)
JUDGE_COMPLEX(hetrs, getrs)
JUDGE_COMPLEX(hesv, sysv)
JUDGE_REAL(orgqr, orgqr)
JUDGE_REAL(ormqr, ormqr)
JUDGE_COMPLEX(ungqr, orgqr)
JUDGE_COMPLEX(unmqr, ormqr)

}  // namespace qdblas::judge
