// The BLAS and LAPACK routines at one order n, in a form that qdblas and the plain loops can both run.
#pragma once

#include "bench/harness/suite.hpp"

namespace qdblas::bench {

using std::int64_t;

// Interleaved arrays of n x n numbers. A has a dominant real diagonal, and the result overwrites C.
struct routine_operands {
  int64_t n;
  const double *a, *b;
  double* c;
  int64_t* pivots;
};
using routine_body = std::function<void(const routine_operands&)>;

// The band routines have this many diagonals on each side.
inline int64_t half_band(int64_t n) { return n / 4; }

// The loop for a routine, on libqd's types. Defined if libqd is installed.
routine_body libqd_routine(const std::string& name, int limb_count, bool is_complex);

// The orders are the sizes given, or else 16, 64, 256 and 1024.
std::vector<comparison> routine_comparisons(const suite_options& options);

}  // namespace qdblas::bench
