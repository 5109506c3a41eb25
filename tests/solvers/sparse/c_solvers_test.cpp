// The C routines of <qdblas/solvers.h>. Their numbers are those of C++, which has its own tests.
#include <gtest/gtest.h>

#include <qdblas/array_builders.hpp>
#include <qdblas/complex.hpp>

namespace qdblas::testing {
namespace {

template <class T, std::size_t N>
double* limbs_of(std::array<T, N>& x) {
  return reinterpret_cast<double*>(x.data());
}

template <class T>
void expect_one_and_two(const std::array<T, 2>& x) {
  EXPECT_LE(abs(x[0] - 1) + abs(x[1] - 2), sizeof(abs(x[0])) == sizeof(dd) ? 1e-28 : 1e-58);
}

class CSolvers : public ::testing::Test {
 protected:
  const sparse<double> a = to_sparse(matrix<double>{{4, 1}, {1, 3}}),
                       imag = to_sparse(matrix<double>{{0, -1}, {1, 0}});
  const sparse<double> indefinite = to_sparse(matrix<double>{{4, 1}, {1, -3}}),
                       tall = to_sparse(matrix<double>{{1}, {1}});
  std::array<qd, 2> b{6, 7}, x{};
  std::array<dd_complex, 2> complex_b{dd_complex(6, -2), dd_complex(7, 1)}, z{};
  std::array<double, QDBLAS_REPORT_SIZE> report{};
};

TEST_F(CSolvers, RefinedSolves) {
  std::array<qd, 4> dense{4, 1, 1, 3};
  for (const char method : {'A', 'l', 'C', 'D', 'Q'}) {
    x = {};
    EXPECT_EQ(
        qdsolve(method, 2, 2, 1, limbs_of(dense), 2, 0, limbs_of(b), 2, 0, limbs_of(x), 2, 0, 0, nullptr), 0);
    expect_one_and_two(x);
    x = b;
    EXPECT_EQ(qdspsolve(method, 1, a.handle(), limbs_of(x), 2, 0, limbs_of(x), 2, 0, 0, report.data()), 0);
    expect_one_and_two(x);
    EXPECT_TRUE(report[QDBLAS_REPORT_CORRECT_DIGITS] > 60 && report[QDBLAS_REPORT_FACTOR_LIMBS] == 1);
    EXPECT_EQ(ddzspsolve(method, 1, a.handle(), imag.handle(), limbs_of(complex_b), 2, 0, limbs_of(z), 2, 0,
                         0, nullptr),
              0);
    expect_one_and_two(std::exchange(z, {}));
  }
  EXPECT_EQ(
      qdsolve('S', 2, 1, 1, limbs_of(dense), 2, 0, limbs_of(b), 2, 0, limbs_of(x), 1, 0, 0, report.data()),
      0);
  EXPECT_EQ(report[QDBLAS_REPORT_RANK], 1);
}

TEST_F(CSolvers, RefusalsLeaveXAlone) {
  const auto status = [&](char method, const qdblas_sparse* matrix, double tolerance = 0) {
    return qdspsolve(method, 1, matrix, limbs_of(b), 2, 0, limbs_of(x), 2, 0, tolerance, nullptr);
  };
  EXPECT_EQ(status('S', a.handle()), -1);
  EXPECT_EQ(status('C', imag.handle()), -1);
  EXPECT_EQ(status('L', tall.handle()), -1);
  EXPECT_EQ(status('A', nullptr), -3);
  EXPECT_EQ(status('A', a.handle(), 2), -10);
  EXPECT_EQ(status('C', indefinite.handle()), QDBLAS_BAD_PIVOT + 1);
  EXPECT_EQ(status('A', to_sparse(matrix<double>{{1, 2}, {0, 0}}).handle()), QDBLAS_ERROR_SINGULAR);
  EXPECT_EQ(
      ddzspsolve('A', 1, a.handle(), tall.handle(), limbs_of(complex_b), 2, 0, limbs_of(z), 2, 0, 0, nullptr),
      -4);
  b[1] = NAN;
  EXPECT_EQ(status('A', a.handle()), -4);
  EXPECT_EQ(x, (std::array<qd, 2>{}));
}

TEST_F(CSolvers, KrylovMethods) {
  for (const char method : {'C', 'B', 'G'}) {
    for (const char preconditioner : {'N', 'J', 'L', 'C'}) {
      EXPECT_EQ(qdkrylov(method, preconditioner, a.handle(), limbs_of(b), 1, 0, limbs_of(x), 1, 0, 0, 0, 0,
                         nullptr),
                0);
      expect_one_and_two(std::exchange(x, {}));
      EXPECT_EQ(ddzkrylov(method, preconditioner, a.handle(), imag.handle(), limbs_of(complex_b), 1, 0,
                          limbs_of(z), 1, 0, 0, 0, 0, nullptr),
                0);
      expect_one_and_two(std::exchange(z, {}));
    }
  }
  EXPECT_EQ(qdkrylov('C', 'N', a.handle(), limbs_of(b), 1, 0, limbs_of(x), 1, 0, 0, 1, 0, report.data()),
            QDBLAS_ERROR_NOT_CONVERGED);
  EXPECT_EQ(report[QDBLAS_REPORT_STEPS], 1);
  EXPECT_EQ(qdkrylov('C', 'N', tall.handle(), limbs_of(b), 1, 0, limbs_of(x), 1, 0, 0, 0, 0, nullptr), -3);
  EXPECT_EQ(qdkrylov('C', 'N', a.handle(), limbs_of(b), 1, 0, limbs_of(x), 1, 0, 0, -1, 0, nullptr), -11);
  EXPECT_EQ(x, (std::array<qd, 2>{}));
}

TEST_F(CSolvers, FactorsAreComputedAgainAndAgain) {
  qdblas_factors* f = nullptr;
  const int64_t order[] = {1, 0}, twice[] = {1, 1}, signs[] = {1, -1};
  EXPECT_EQ(qdblas_factors_analyse(&f, 'D', 3, a.handle(), nullptr, nullptr), -3);
  EXPECT_EQ(qdblas_factors_analyse(&f, 'D', 4, tall.handle(), nullptr, nullptr), -4);
  EXPECT_EQ(qdblas_factors_analyse(&f, 'D', 4, a.handle(), nullptr, twice), -6);
  ASSERT_EQ(qdblas_factors_analyse(&f, 'D', 4, a.handle(), nullptr, order), 0);
  int64_t entries = 0, bytes = 0, positive = 0, negative = 0, zero = 0, replaced = 0;
  EXPECT_EQ(qdblas_factors_size(f, &entries, &bytes), 0);
  EXPECT_TRUE(entries == 3 && bytes >= 96);
  EXPECT_EQ(qdblas_factors_solve(f, 'N', 1, limbs_of(b), 2, 0), -1);
  EXPECT_EQ(qdblas_factors_compute(f, a.handle(), nullptr), 0);
  EXPECT_EQ(qdblas_factors_compute(f, tall.handle(), nullptr), -2);
  EXPECT_EQ(qdblas_factors_compute(f, a.handle(), imag.handle()), -3);
  EXPECT_EQ(qdblas_factors_solve(f, 'N', 1, limbs_of(b), 2, 0), 0);
  expect_one_and_two(b);

  EXPECT_EQ(qdblas_factors_set_signs(f, order, 0, 0, 0), -2);
  EXPECT_EQ(qdblas_factors_set_signs(f, signs, 0, -1, 0), -4);
  EXPECT_EQ(qdblas_factors_set_signs(f, signs, 0, 0, 0), 0);
  EXPECT_EQ(qdblas_factors_compute(f, a.handle(), nullptr), QDBLAS_BAD_PIVOT + 1);
  EXPECT_EQ(qdblas_factors_compute(f, indefinite.handle(), nullptr), 0);
  EXPECT_EQ(qdblas_factors_inertia(f, &positive, &negative, &zero, &replaced), 0);
  EXPECT_TRUE(positive == 1 && negative == 1 && zero == 0 && replaced == 0);
  qdblas_factors_free(f);

  ASSERT_EQ(qdblas_factors_analyse(&f, 'L', 2, a.handle(), imag.handle(), nullptr), 0);
  EXPECT_EQ(qdblas_factors_compute(f, a.handle(), imag.handle()), 0);
  EXPECT_EQ(qdblas_factors_inertia(f, &positive, &negative, &zero, &replaced), -1);
  EXPECT_EQ(qdblas_factors_solve(f, 'C', 1, limbs_of(complex_b), 2, 0), 0);
  expect_one_and_two(complex_b);
  qdblas_factors_free(f);
}

}  // namespace
}  // namespace qdblas::testing
