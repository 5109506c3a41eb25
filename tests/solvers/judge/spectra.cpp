// LAPACK's drivers for eigenvalues and singular values, for the reference test programs.
#include <algorithm>

#include "tests/solvers/judge/call.hpp"

namespace qdblas::judge {
namespace {

// A complex routine has a real workspace too.
void finish(call& c, int more = 0) {
  const bool wanted = !c.is_query();
  c.skip((c.is_complex() ? 1 : 0) + more), c.run_with_info(wanted);
}

void syev(call& c) {
  c.letter(), c.letter();
  const int64_t n = c.size();
  c.matrix(n, n), c.list(n, true), finish(c);
}

void stev(call& c) {
  const bool has_vectors = c.letter() == 'V';
  const int64_t n = c.size();
  c.list(n), c.list(n - 1), c.matrix(has_vectors ? n : 0, n), c.skip(), c.run_with_info();
}

void sygv(call& c) {
  c.size(), c.letter(), c.letter();
  const int64_t n = c.size();
  c.matrix(n, n), c.matrix(n, n), c.list(n, true), finish(c);
}

void gesvd(call& c) {
  const char left = c.letter(), right = c.letter();
  const int64_t m = c.size(), n = c.size(), k = std::min(m, n);
  const auto count = [k](char job, int64_t all) { return job == 'A' ? all : job == 'S' ? k : 0; };
  c.matrix(m, n), c.list(k, true), c.matrix(m, count(left, m)), c.matrix(count(right, n), n), finish(c);
}

void eigenvalues(call& c, int64_t n) {
  c.list(n);
  if (!c.is_complex()) c.list(n);
}

void geev(call& c) {
  const bool has_left = c.letter() == 'V', has_right = c.letter() == 'V';
  const int64_t n = c.size();
  c.matrix(n, n), eigenvalues(c, n), c.matrix(has_left ? n : 0, n), c.matrix(has_right ? n : 0, n), finish(c);
}

void* their_select = nullptr;

// A complex routine's function takes only the first argument.
int our_select(const double* re, const double* im) {
  const double parts[] = {*re, *im};
  return reinterpret_cast<int (*)(const double*, const double*)>(their_select)(parts, parts + 1);
}

void gees(call& c) {
  const bool has_vectors = c.letter() == 'V';
  c.letter();
  their_select = c.function(our_select);
  const int64_t n = c.size();
  c.matrix(n, n), c.count(), eigenvalues(c, n), c.matrix(has_vectors ? n : 0, n), finish(c, 1);
}

}  // namespace

JUDGE_REAL(syev, syev)
JUDGE_COMPLEX(heev, syev)
JUDGE_REAL(stev, stev)
JUDGE_REAL(sygv, sygv)
JUDGE_COMPLEX(hegv, sygv)
JUDGE_BOTH(gesvd, gesvd)
JUDGE_BOTH(geev, geev)
JUDGE_BOTH(gees, gees)

}  // namespace qdblas::judge
