// The baselines: what a user would write for double and binary128. Matrices are column-major and square.
#pragma once

#include <cstdint>

namespace qdblas::bench::plain {

void add(std::int64_t n, const double* x, const double* y, double* z);
double dot(std::int64_t n, const double* x, const double* y);
void gemv(std::int64_t n, const double* a, const double* x, double* y);

// Gaussian elimination with partial pivoting on [A b], which is n x (n + 1). The last column becomes x.
void solve(std::int64_t n, double* system);

#if defined(__SIZEOF_FLOAT128__)
__extension__ using binary128 = __float128;
#else
using binary128 = long double;
static_assert(__LDBL_MANT_DIG__ == 113,
              "qdblas reproduce needs a 128-bit float; turn QDBLAS_BUILD_BENCHMARKS off");
#endif
void solve(std::int64_t n, binary128* system);

}  // namespace qdblas::bench::plain
