// The dense driver, against MPFR and certified values.
#include <filesystem>
#include <fstream>
#include <sstream>

#include <qdblas/matrix_market.hpp>

#include "tests/solvers/dense/systems.hpp"

namespace qdblas::testing {
namespace {

wide_matrix ones(int64_t n) {
  return from_rule(n, 1, [](int64_t, int64_t) { return 1.0; });
}

double digits_of_ones(const wide_matrix& x) {
  double worst = 1e-70;
  for (int64_t i = 0; i != x.rows(); ++i) worst = std::max(worst, abs(exact(x(i, 0)) - 1.0).to_double());
  return -std::log10(worst);
}

template <class T>
class DenseSolver : public ::testing::Test {};
TYPED_TEST_SUITE(DenseSolver, Precisions, );

TYPED_TEST(DenseSolver, FactorsInTheCheapestPrecisionThatWorks) {
  using T = TypeParam;
  for (const auto& [n, limbs] : {std::pair{6, 1}, {15, 2}, {30, 4}}) {
    if (limbs > static_cast<int>(T::limb_count)) continue;
    for (const dense_method method : {dense_method::automatic, dense_method::cholesky, dense_method::qr}) {
      const solved<T> result(hilbert(n), times(hilbert(n), ones(n)), method);
      const double digits = digits_of_ones(wide_matrix(result.x));
      EXPECT_EQ(result.report.factor_limbs, std::max(limbs, method == dense_method::qr ? 2 : 1));
      EXPECT_LE(result.report.correct_digits, digits);
      // The condition numbers are 10^7.5 and 10^21.2. The digits that x really has depend on luck.
      const double expected = 53 * T::limb_count * std::log10(2.0) - (n == 6 ? 7.5 : 21.2);
      EXPECT_GE(result.report.correct_digits, n == 30 ? 15 : expected - 1);
    }
  }
}

TYPED_TEST(DenseSolver, BadScalingIsNotSingularity) {
  using T = TypeParam;
  const qd tiny = from_rule(1, 1, [](int64_t, int64_t) { return exact(std::string("1e-30")); })(0, 0);
  const solved<T> pair({{1, 2}, {tiny, tiny}}, {{3}, {tiny + tiny}});
  EXPECT_GE(digits_of_ones(wide_matrix(pair.x)), -std::log10(tolerance<T>));
  // Hamming's example, which looks balanced.
  EXPECT_GE(
      solved<T>({{1, 1, 1}, {1, 1e-90, 0}, {1, 0, 1e-90}}, {{1}, {3e-90}, {1e-90}}).report.correct_digits,
      28);

  const auto base = random_matrix<qd>(40, 40);
  const auto graded = from_rule(40, 40, [&](int64_t i, int64_t j) {
    return exact(base(i, j)) * std::pow(10.0, (i * 7 % 11 - 5) * 20 + (j * 5 % 13 - 6) * 15);
  });
  EXPECT_EQ(solved<T>(graded, random_matrix<qd>(40, 3)).report.factor_limbs, 1);

  // The condition number of the first is 2^n, and partial pivoting lets the second grow as much.
  const int64_t n = 240;
  const auto steep = from_rule(n, n, [](int64_t i, int64_t j) { return i == j ? 1.0 : i < j ? -1.0 : 0.0; });
  EXPECT_GT(solved<T>(steep, times(steep, ones(n))).report.condition, 1e70);
  const auto growing = from_rule(n, n, [](int64_t i, int64_t j) {
    return i == j || j == n - 1 ? 1.0 : i > j ? -1.0 : 0.0;
  });
  EXPECT_GE(solved<T>(growing, random_matrix<qd>(n, 1)).report.correct_digits, 25);
}

TYPED_TEST(DenseSolver, FindsExactZerosOfTheSolution) {
  const auto base = random_matrix<qd>(30, 30);
  const auto a =
      from_rule(30, 30, [&](int64_t i, int64_t j) { return i % 3 == 0 && j % 3 != 0 ? qd(0) : base(i, j); });
  const solved<TypeParam> result(a,
                                 from_rule(30, 1, [](int64_t i, int64_t) { return i % 3 == 0 ? 0.0 : 1.0; }));
  EXPECT_EQ(result.x(3, 0).limb(0), 0);
}

TYPED_TEST(DenseSolver, CatchesSingularMatrices) {
  using T = TypeParam;
  random_numbers random(5);
  const entry_rule digit = [&](int64_t, int64_t) { return static_cast<double>(random.integer(-9, 9)); };
  std::vector<wide_matrix> singular{
      {{0}},
      {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}},
      {{1, 0, 0}, {2, 0, 0}, {3, 4, 5}},
      from_rule(3, 3, [](int64_t i, int64_t j) { return exact(static_cast<double>(3 * i + j + 1)) / 10.0; })};
  for (int64_t n = 3; n < 70; n += 1 + n / 8)
    singular.push_back(times(from_rule(n, n - 1, digit), from_rule(n - 1, n, digit)));
  for (const wide_matrix& a : singular) {
    for (const dense_method method : {dense_method::automatic, dense_method::qr})
      EXPECT_THROW(solved<T>(a, times(a, ones(a.cols())), method), singular_matrix) << a.rows();
  }
  const wide_matrix deficient = times(from_rule(30, 7, digit), from_rule(7, 8, digit));
  EXPECT_THROW(solved<T>(deficient, ones(30)), singular_matrix);
  EXPECT_THROW(solved<T>(transpose_of(deficient), ones(8)), singular_matrix);
}

TEST(DenseSolverDriver, FailsWithoutTouchingTheSolution) {
  vector<qd> x{7, 7};
  const vector<qd> b{1, 1};
  const wide_matrix a{{1, 2}, {2, 1}};
  EXPECT_THROW(solve(a, b, x, {.method = dense_method::cholesky}), not_positive_definite);
  EXPECT_THROW(solve(wide_matrix{{2, 1}, {0, 2}}, b, x, {.method = dense_method::cholesky}),
               std::invalid_argument);
  EXPECT_THROW(solve(wide_matrix{{1, inf}, {0, 1}}, b, x), std::invalid_argument);
  EXPECT_THROW(solve(hilbert(3), b, x), std::invalid_argument);
  EXPECT_THROW(solve(wide_matrix{{1e-300, 0}, {0, 1}}, vector<qd>{1e300, 1e300}, x), not_converged);
  EXPECT_THROW(solve(wide_matrix{{3e300, 0}, {0, 1}}, vector<qd>{1e-10, 1}, x), not_converged);
  EXPECT_EQ(std::as_const(x)[0].limb(0), 7);

  int64_t calls = 0;
  const auto report = solve(a, b, x, {.progress = [&](const solve_report&) { ++calls; }});
  EXPECT_EQ(calls, report.steps + 1);
}

TYPED_TEST(DenseSolver, MatchesEveryCertifiedDigitOfNist) {
  if (std::string(QDBLAS_TEST_DATA).empty()) GTEST_SKIP();
  int sets = 0;
  for (const auto& file : std::filesystem::directory_iterator(QDBLAS_TEST_DATA "/strd")) {
    if (file.path().extension() != ".dat") continue;
    ++sets;
    std::ifstream in(file.path());
    std::vector<std::pair<int, exact>> certified;
    std::vector<std::vector<exact>> data;
    std::string line, word;
    for (int number = 1; std::getline(in, line); ++number) {
      std::istringstream words(line);
      if (!(words >> word)) continue;
      if (number > 60) {
        data.emplace_back(1, exact(word));
        while (words >> word) data.back().emplace_back(word);
      } else if (number > 30 && word[0] == 'B' && std::isdigit(word[1]) != 0) {
        const int power = std::stoi(word.substr(1));
        words >> word;
        certified.emplace_back(power, exact(word));
      }
    }
    const auto a = from_rule(std::ssize(data), std::ssize(certified), [&](int64_t i, int64_t j) {
      const int power = certified[j].first;
      return data[i].size() > 2 && power != 0 ? data[i][power]
                                              : data[i][1].apply(mpfr_pow, exact(1.0 * power));
    });
    const solved<TypeParam> fit(a, from_rule(a.rows(), 1, [&](int64_t i, int64_t) { return data[i][0]; }));
    for (int64_t j = 0; j != a.cols(); ++j) {
      const exact& value = certified[j].second;
      const double last_digit = std::pow(10.0, std::floor(std::log10(abs(value).to_double()) + 1e-13) - 14);
      EXPECT_LE(abs(value - fit.x(j, 0)).to_double(), 0.5 * last_digit) << file.path() << " B" << j;
    }
  }
  EXPECT_EQ(sets, 11);
}

TEST(DenseSolverDriver, FitsIllc1033) {
  if (std::string(QDBLAS_TEST_DATA).empty()) GTEST_SKIP();
  const auto a = read_dense<qd>(QDBLAS_TEST_DATA "/matrices/illc1033.mtx");
  const auto b = read_dense<qd>(QDBLAS_TEST_DATA "/matrices/illc1033_rhs1.mtx");
  const solved<qd> fit(a, b);
  EXPECT_LE(misfit(transpose_of(a), times(a, fit.x), times(a, b, op::transpose)), 1e-58);
  EXPECT_GE(fit.report.correct_digits, 50);
}

}  // namespace
}  // namespace qdblas::testing
