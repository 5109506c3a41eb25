// The sparse `solve` on symmetric and on rectangular matrices.
#include <gtest/gtest.h>

#include <qdblas/matrix_market.hpp>
#include <qdblas/sparse_solve.hpp>

#include "tests/solvers/exact_matrix.hpp"
#include "tests/solvers/sparse/problems.hpp"

namespace qdblas::testing {
namespace {

template <class T>
class SparseMethods : public ::testing::Test {
 protected:
  static constexpr double tolerance = detail::limbs_in<detail::part_of<T>> == 2 ? 1e-28 : 1e-58;

  std::string method_used(const sparse_problem& a, sparse_method method = sparse_method::automatic) {
    const auto b = random_vector<T>(a.rows, random);
    auto x = b;
    const solve_report report = solve(a.as<T>(), b, x, {.method = method});
    EXPECT_LE(backward_error(a.as<T>(), exact_entries(b), exact_entries(x)), tolerance);
    return report.method;
  }

  // Holds the digits that are claimed to the exact solution, and returns them.
  double least_squares_digits(const sparse_problem& given, const detail::vector_of<T>& b) {
    const auto a = given.as<T>();
    auto x = detail::zero_vector<T>(given.cols);
    const solve_report report = solve(a, b, x, {.method = sparse_method::least_squares});
    exact_matrix full(given.rows, given.cols, [](auto, auto) { return exact_complex{0.0, 0.0}; });
    detail::visit_entries(a, [&](auto i, auto j, const exact_pair& entry) {
      full(i, j) = {entry.re, entry.im};
    });
    const exact_matrix side(detail::dense_arrays<T>::column_matrix(b));
    const exact_matrix expected = given.rows >= given.cols
                                      ? exact_solution(full.adjoint() * full, full.adjoint() * side)
                                      : full.adjoint() * exact_solution(full * full.adjoint(), side);
    EXPECT_LE(relative_error(exact_matrix(detail::dense_arrays<T>::column_matrix(x)), expected),
              std::pow(10, 1 - report.correct_digits));
    return report.correct_digits;
  }

  random_numbers random{18};
};
using Fields = ::testing::Types<dd, qd_complex>;
TYPED_TEST_SUITE(SparseMethods, Fields, );

TYPED_TEST(SparseMethods, SymmetryAndSignsChooseTheMethod) {
  const sparse_problem definite = grid(4, this->random, [](int64_t) { return 9.0; });
  const sparse_problem weak = grid(4, this->random, [](int64_t) { return 0.125; });
  EXPECT_EQ(this->method_used(definite), "sparse cholesky");
  EXPECT_EQ(this->method_used(definite, sparse_method::lu), "sparse lu");
  EXPECT_EQ(this->method_used(weak), "sparse ldlt");
  EXPECT_EQ(this->method_used(grid(4, this->random, [](int64_t) { return 0.0; })), "sparse ldlt");
  EXPECT_THROW(this->method_used(weak, sparse_method::cholesky), not_positive_definite);

  sparse_problem nearly = definite;
  nearly(1, 0) += this->tolerance / 16;
  EXPECT_EQ(this->method_used(nearly), "sparse lu");
  EXPECT_EQ(this->method_used(nearly, sparse_method::cholesky), "sparse cholesky");
  nearly(1, 0) += 1e-9;
  EXPECT_THROW(this->method_used(nearly, sparse_method::ldlt), std::invalid_argument);
}

TYPED_TEST(SparseMethods, LeastSquaresAndLeastNorm) {
  const double all = -std::log10(this->tolerance);
  for (const auto& [m, n] : {std::pair(1, 1), std::pair(2, 1), std::pair(45, 20), std::pair(24, 24)}) {
    const sparse_problem tall = scattered(m, n, 2, this->random), wide = tall.flipped(true);
    EXPECT_GE(this->least_squares_digits(tall, random_vector<TypeParam>(m, this->random)), all - 2);
    EXPECT_GE(this->least_squares_digits(wide, random_vector<TypeParam>(n, this->random)), all - 2);
    auto consistent = detail::zero_vector<TypeParam>(m);
    spmv(1, tall.as<TypeParam>(), random_vector<TypeParam>(n, this->random), 0, consistent);
    EXPECT_GE(this->least_squares_digits(tall, consistent), all - 2);
  }
}

TYPED_TEST(SparseMethods, LeastSquaresWithWeightsAndUnits) {
  for (int trial = 0; trial != 12; ++trial) {
    const sparse_problem plain = scattered(30, 12, 3, this->random);
    const auto weight = [&](int64_t i) { return i % 5 == trial % 5 ? 70 : 0; };
    const int unit = trial * 140 - 770;
    const sparse_problem a =
        plain.with([&](auto i, auto, const qd_complex& x) { return x * std::ldexp(1.0, weight(i) + unit); });
    auto b = detail::zero_vector<TypeParam>(a.rows);
    spmv(1, a.as<TypeParam>(), random_vector<TypeParam>(a.cols, this->random), 0, b);
    axpy(std::ldexp(1.0, unit), random_vector<TypeParam>(a.rows, this->random), b);
    EXPECT_GE(this->least_squares_digits(a, b), -std::log10(this->tolerance) - 3) << trial;
  }
}

// The normal equations of these are singular to working precision.
TEST(SparseLeastSquares, LosesOnlyTheDigitsOfTheCondition) {
  for (const double gap : {0x1p-30, 0x1p-70, 0x1p-120, 0x1p-180}) {
    const matrix<qd> a{{1, 1}, {1, qd(1) + gap}, {1, qd(1) - gap}, {0, 0}};
    const vector<qd> b{3, qd(3) + 2 * gap, qd(3) - 2 * gap, 5};
    vector<qd> x(2);
    const solve_report report = solve(to_sparse(a), b, x);
    EXPECT_LE(abs(x[0] - 1) + abs(x[1] - 2), 64 * unit_of<qd> / gap) << gap;
    EXPECT_LE(report.correct_digits, std::log10(gap / unit_of<qd>));
    if (gap > 1e-30) {
      EXPECT_GE(report.correct_digits, std::log10(gap / unit_of<qd>) - 3);
    }
    EXPECT_NEAR(std::log10(report.condition * gap), 0, 2);
  }
}

TEST(SparseLeastSquares, RefusesADeficientRank) {
  for (const matrix<dd>& a :
       {matrix<dd>{{1, 0}, {2, 0}, {3, 0}}, matrix<dd>{{1, 3}, {2, 6}, {5, 15}},
        matrix<dd>{{dd(1) / 7, dd(3) / 7}, {dd(2) / 3, 2}, {5, 15}},
        matrix<dd>{{1, 2, 0}, {0, 0, 1}, {0, 0, 2}, {0, 0, 3}}, matrix<dd>{{1, 2, 3}, {2, 4, 6}}}) {
    vector<dd> x(a.cols(), 7);
    EXPECT_THROW(solve(to_sparse(a), vector<dd>(a.rows(), 1), x), singular_matrix);
    EXPECT_EQ(dd(x[0]), 7);
  }
}

TEST(SparseLeastSquares, ARepeatedColumnIsRefusedWithoutGoingDense) {
  constexpr int64_t n = 4000;
  sparse_problem a{n, n / 2 + 1};
  for (int64_t i = 0; i != n; ++i) a(i, i / 2) = static_cast<double>(i % 3 + 1);
  a(0, n / 2) = a(0, 0);
  a(1, n / 2) = a(1, 0);
  vector<qd> x(a.cols);
  EXPECT_THROW(solve(a.as<qd>(), vector<qd>(n, 1), x), singular_matrix);
}

TEST(SparseSolve, FindsExactZerosInAFewSteps) {
  random_numbers random(7);
  const sparse<qd> a = scattered(60, 60, 4, random).as<qd>();
  vector<qd> unit(60), b(60), x(60);
  unit[17] = 0x1p-40;
  spmv(1, a, unit, 0, b);
  EXPECT_LE(solve(a, b, x).steps, 8);
  for (int64_t i = 0; i != 60; ++i) EXPECT_LE(abs(x[i] - unit[i]), 0x1p-240);
}

TEST(SparseLeastSquares, AChainWithADenseRowAndAnEmptyOne) {
  constexpr int64_t n = 10000;
  sparse_problem a{n + 3, n};
  vector<dd> b(n + 3), x(n);
  for (int64_t j = 0; j != n; ++j) {
    a(j, j) = 1;
    a(j + 1, j) = -1;
    a(n + 1, j) = 1e6;
  }
  spmv(1, a.as<dd>(), vector<dd>(n, 1), 0, b);
  for (int64_t i = 0; i != b.size(); ++i) b[i] = b[i] + (i == n + 1 ? 0 : 1);  // orthogonal to every column
  EXPECT_EQ(solve(a.as<dd>(), b, x).factor_limbs, 1);
  for (int64_t j = 0; j != n; ++j) ASSERT_LE(abs(x[j] - 1), 1e-24);
}

TEST(SparseLeastSquares, ASurveyingProblem) {
  if (std::string(QDBLAS_TEST_DATA).empty()) GTEST_SKIP() << "no test data";
  const auto a = read_sparse<qd>(QDBLAS_TEST_DATA "/matrices/illc1033.mtx");
  vector<qd> b(a.rows()), x(a.cols(), 1);
  spmv(1, a, x, 0, b);
  EXPECT_GE(solve(a, b, x).correct_digits, 56);
  for (int64_t j = 0; j != x.size(); ++j) ASSERT_LE(abs(x[j] - 1), 1e-56);
}

}  // namespace
}  // namespace qdblas::testing
