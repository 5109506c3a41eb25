// Whatever floating-point state the caller or OpenMP's workers are in, compiled routines give the usual bits.
#include <cfenv>
#include <sstream>

#include <qdblas/qdblas.hpp>

#include "tests/support/arrays.hpp"

#ifdef __x86_64__
#include <xmmintrin.h>

#include "platform/threading.hpp"
#endif

namespace qdblas::testing {
namespace {

std::vector<std::function<void()>> unusual_states() {
  std::vector<std::function<void()>> states;
  for (const int mode : {FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO})
    states.emplace_back([mode] { std::fesetround(mode); });
#ifdef __x86_64__
  states.emplace_back([] { _mm_setcsr(_mm_getcsr() | 0x8040); });    // flush subnormal numbers
  states.emplace_back([] { _mm_setcsr(_mm_getcsr() & ~0x0680U); });  // trap on Inf and NaN
#endif
  return states;
}

unsigned present_state() {
#ifdef __x86_64__
  return _mm_getcsr() & ~0x3fU;
#else
  return std::fegetround();
#endif
}

using result = matrix<qd>;

// The calls do no arithmetic of their own, since inline code is the caller's.
void expect_usual_bits(const char* name, const std::function<result()>& call) {
  const result usual = call();
  for (const auto& set_state : unusual_states()) {
    set_state();
    const unsigned before = present_state();
    const result found = call();
    const unsigned after = present_state();
    std::fesetenv(FE_DFL_ENV);
    EXPECT_EQ(after, before) << name;
    EXPECT_TRUE(same_bits(found, usual)) << name;
  }
}

result alone(const qd& x) { return {{x}}; }

TEST(FloatState, OfTheCallerChangesNoResultAndIsKept) {
  const result a = make_matrix<qd>(72, 72, family::uniform, 1), tiny = a * 0x1p-900,
               small(a.block(0, 0, 8, 8));
  const result tall(a.block(0, 0, 9, 4)), positive = transpose(small) * small, huge = a * 1e300;
  const vector<qd> b(small.col(0));
  const sparse<qd> pattern = to_sparse(small);
  const qd x = a(0, 0);
  const std::complex<qd> z(x, a(1, 0));
  const auto solved = [&](const auto& matrix, const result& sides) {
    result solution(matrix.cols(), sides.cols());
    solve(matrix, sides, solution);
    return solution;
  };
#define USUAL(...) expect_usual_bits(#__VA_ARGS__, [&]() -> result { return __VA_ARGS__; })
  USUAL(a * tiny);
  USUAL(huge * huge);
  USUAL(a + tiny);
  USUAL(alone(dot(a.col(0), tiny.col(1))));
  USUAL(alone(norm_2(a)));
  USUAL(to_dense(spgemm(pattern, pattern)));
  USUAL(lu(small).solve(small));
  USUAL(alone(lu(small).determinant()));
  USUAL(cholesky(positive).solve(small));
  USUAL(qr(tall).q());
  USUAL(solved(small, positive));
  USUAL(solved(tall, tall));
  USUAL(solved(pattern, positive));
  USUAL(alone(exp(x)));
  USUAL(alone(atan2(x, a(1, 1))));
  USUAL(alone(sqrt(z).imag()));
  USUAL(alone(qd("1.234567890123456789012345678901234567890e-290")));
  const std::vector<qd> coefficients{1, x, -3, 2};
  USUAL(alone(polynomial_roots(coefficients).roots[0].real()));
  expect_usual_bits("fft", [&] {
    result y(64, 2);
    fft_plan<qd>(64).forward({a.col(0).segment(0, 64), a.col(1).segment(0, 64)}, {y.col(0), y.col(1)});
    return y;
  });
  expect_usual_bits("files", [&] {
    std::stringstream file;
    write_matrix_market(file, tiny.block(0, 0, 3, 3));
    return read_dense<qd>(file);
  });
}

#ifdef _OPENMP
TEST(FloatState, OfTheWorkersChangesNoResultAndIsKept) {
  const result a = make_matrix<qd>(150, 150, family::uniform, 2), tiny = a * 0x1p-450;
  detail::set_thread_limit(1);
  const result usual = tiny * tiny;
  detail::set_thread_limit(2);
  for (const auto& set_state : unusual_states()) {
    unsigned before = 0, after = 0;
#pragma omp parallel
    if (omp_get_thread_num() == 1) {
      set_state();
      before = present_state();
    }
    EXPECT_TRUE(same_bits(tiny * tiny, usual));
#pragma omp parallel
    if (omp_get_thread_num() == 1) {
      after = present_state();
      std::fesetenv(FE_DFL_ENV);
    }
#ifndef __clang__  // LLVM's runtime gives its workers the caller's state at each region.
    EXPECT_EQ(after, before);
#endif
    (void)before, (void)after;
  }
}
#endif

}  // namespace
}  // namespace qdblas::testing
