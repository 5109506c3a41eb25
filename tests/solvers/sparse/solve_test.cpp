#include <gtest/gtest.h>

#include <random>
#include <set>
#include <sstream>

#include <qdblas/matrix_market.hpp>
#include <qdblas/sparse_solve.hpp>

#include "tests/solvers/backward_error.hpp"

namespace qdblas::testing {
namespace {

template <class T>
constexpr double tolerance = T::limb_count == 2 ? 1e-28 : 1e-58;

template <class T>
sparse<T> from_table(const std::string& text) {
  std::istringstream in(text);
  return read_sparse<T>(in);
}

template <class Matrix, class Vector>
solve_report expect_solved(const Matrix& a, const Vector& b, Vector& x) {
  solve_report report = solve(a, b, x);
  const double bound = tolerance<detail::part_of<typename Matrix::value_type>>;
  EXPECT_LE(backward_error(a, exact_entries(b), exact_entries(x)), bound);
  EXPECT_LE(report.backward_error, bound);
  return report;
}

// Solves for b = A times ones, and holds the estimate of correct digits to the true error.
template <class T>
solve_report expect_ones(const sparse<T>& a) {
  vector<T> b(a.rows()), x(a.rows(), 1);
  spmv(1, a, x, 0, b);
  solve_report report = expect_solved(a, b, x);
  double error = 0;
  for (std::int64_t i = 0; i != x.size(); ++i) error = std::max(error, std::abs((x[i] - 1).limb(0)));
  EXPECT_LE(error, std::pow(10, 1 - report.correct_digits));
  return report;
}

template <class T>
void expect_file_solved(const std::string& name) {
  SCOPED_TRACE(name);
  const auto file = read_matrix_market<T>(QDBLAS_TEST_DATA "/matrices/" + name + ".mtx");
  const auto& real = std::get<sparse<T>>(file.real);
  if (file.imag) {
    const complex_sparse<T> a{real, std::get<sparse<T>>(*file.imag)};
    const complex_vector<T> b{vector<T>(a.rows(), 1), vector<T>(a.rows(), T(1) / 3)};
    auto x = b;
    EXPECT_EQ(expect_solved(a, b, x).factor_limbs, 1);
  } else {
    EXPECT_GT(expect_ones(real).correct_digits, 4);
  }
}

void expect_files_solved(std::initializer_list<const char*> names) {
  if (std::string(QDBLAS_TEST_DATA).empty()) GTEST_SKIP() << "no test data";
  for (const char* name : names) {
    expect_file_solved<dd>(name);
    expect_file_solved<qd>(name);
  }
}

TEST(SparseSolve, SolvesTheSmallerCollectionMatrices) {
  expect_files_solved(
      {"1138_bus", "494_bus", "LFAT5", "fs_183_6", "nos2", "pores_1", "utm300", "west0479", "young1c"});
}

TEST(SlowSparseSolve, SolvesTheLargerCollectionMatrices) {
  expect_files_solved({"bayer10", "bcsstk13", "bcsstk16", "cryg2500"});
}

TEST(SlowSparseSolve, CallsBcspwr10SingularAsTwoEqualColumnsProve) {
  if (std::string(QDBLAS_TEST_DATA).empty()) GTEST_SKIP() << "no test data";
  const std::string path = QDBLAS_TEST_DATA "/matrices/bcspwr10.mtx";
  const auto a = read_sparse<dd>(path);
  std::vector<std::vector<std::int64_t>> columns(a.cols());
  detail::visit_entries(a, [&](auto i, auto j, const dd& value) {
    EXPECT_EQ(value, 1);
    columns[j].push_back(i);
  });
  EXPECT_LT(std::set(columns.begin(), columns.end()).size(), columns.size());
  EXPECT_THROW(expect_ones(a), singular_matrix);
  EXPECT_THROW(expect_ones(read_sparse<qd>(path)), singular_matrix);
}

template <class T>
sparse<T> hilbert(std::int64_t n) {
  std::vector<std::int64_t> starts{0}, rows;
  vector<T> values(n * n);
  for (std::int64_t p = 0; p != n * n; ++p) {
    values[p] = T(1) / (p / n + p % n + 1);
    rows.push_back(p % n);
    if (p % n == n - 1) starts.push_back(p + 1);
  }
  return {n, n, starts, rows, values};
}

TEST(SparseSolve, WidensTheFactorsAsTheConditionDemands) {
  EXPECT_EQ(expect_ones(hilbert<qd>(6)).factor_limbs, 1);
  EXPECT_EQ(expect_ones(hilbert<qd>(16)).factor_limbs, 2);
  const solve_report hardest = expect_ones(hilbert<qd>(30));
  EXPECT_EQ(hardest.factor_limbs, 4);
  EXPECT_GE(hardest.correct_digits, 15);
  EXPECT_THROW(expect_ones(hilbert<dd>(30)), singular_matrix);

  const complex_sparse<qd> turned{hilbert<qd>(16), spadd(-3, hilbert<qd>(16), 0, hilbert<qd>(16))};
  const complex_vector<qd> b{vector<qd>(16, 1), vector<qd>(16, 2)};
  auto x = b;
  EXPECT_EQ(expect_solved(turned, b, x).factor_limbs, 2);
}

TEST(SparseSolve, SolvesHoweverRowsAndColumnsAreScaled) {
  expect_ones(from_table<dd>("1 2\n1e-30 1e-30\n"));
  std::mt19937_64 random(5);
  for (int trial = 0; trial != 30; ++trial) {
    constexpr std::int64_t n = 40;
    const auto uniform = [&] { return static_cast<double>(random() % 2001) / 1000 - 1.0005; };
    std::vector<double> row_scales(n), values;
    for (double& scale : row_scales) scale = std::pow(10, 80 * uniform());
    std::vector<std::int64_t> starts{0}, rows;
    for (std::int64_t j = 0; j != n; ++j) {
      const double scale = std::pow(10, 80 * uniform());
      for (std::int64_t i = 0; i != n; ++i) {
        if (i != (7 * j + 3) % n && random() % 12 != 0) continue;
        rows.push_back(i);
        values.push_back(uniform() * scale * row_scales[i]);
      }
      starts.push_back(std::ssize(rows));
    }
    const sparse<dd> a(n, n, starts, rows, vector<dd>(vector_view<const double>(values)));
    const vector<dd> b{vector_view<const double>(row_scales)};
    vector<dd> x(n);
    EXPECT_EQ(expect_solved(a, b, x).factor_limbs, 1);
  }
}

TEST(SparseSolve, RefusesSingularAndBadSystemsAndLeavesXAlone) {
  const vector<qd> b{1, 2, 4};
  vector<qd> x(3, 7);
  for (const char* table : {"1 2 3\n0 0 0\n4 5 6\n", "1 0 3\n2 0 1\n4 0 6\n", "1 1 1\n1 0 0\n2 0 0\n",
                            "1 2 3\n4 5 6\n7 8 9\n", "0.1 0.2 0.3\n0.4 0.5 0.6\n0.7 0.8 0.9\n"}) {
    EXPECT_THROW(solve(from_table<qd>(table), b, x), singular_matrix) << table;
  }
  for (const char* table : {"1 2\n3 4\n", "1 2\n3 4\n5 6\n", "1 0 0\n0 inf 0\n0 0 1\n"}) {
    EXPECT_THROW(solve(from_table<qd>(table), b, x), std::invalid_argument) << table;
  }
  EXPECT_EQ(asum(x), 21);
}

TEST(SparseSolve, TakesViewsAndRefusesASolutionThatUnderflows) {
  const std::vector<std::int64_t> starts{0, 1}, rows{0};
  const sparse<dd> a(1, 1, starts, rows, vector<dd>{0x1p600});
  matrix<dd> sides{{3, 0x1p-600}};
  solve(a, sides.col(0), sides.col(0));
  EXPECT_EQ(sides(0, 0), 0x3p-600);
  EXPECT_THROW(solve(a, sides.col(1), sides.col(1)), not_converged);
  EXPECT_THROW(solve(a, sides.col(0), sides.col(0), {.tolerance = 5}), std::invalid_argument);
}

}  // namespace
}  // namespace qdblas::testing
