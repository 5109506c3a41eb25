// Weighted least squares, against the normal equations in MPFR.
#include <algorithm>

#include <qdblas/dense_solve.hpp>
#include <qdblas/factorisations.hpp>

#include "tests/solvers/exact_matrix.hpp"
#include "tests/support/arrays.hpp"

namespace qdblas::testing {
namespace {

template <class T>
constexpr double unit = T::limb_count == 2 ? 0x1p-106 : 0x1p-212;

template <class T>
class WeightedLeastSquares : public ::testing::Test {};
TYPED_TEST_SUITE(WeightedLeastSquares, Precisions, );

template <class T>
int call_gels(matrix<T>& a, matrix<T>& b) {
  return detail::twin<T>(ddgels, qdgels)('N', a.rows(), a.cols(), b.cols(), a.data(), a.leading_dimension(),
                                         a.plane_stride(), b.data(), b.leading_dimension(), b.plane_stride());
}

// Returns the digits that `solve` claims.
template <class T>
double expect_every_solver(const matrix<T>& a, const matrix<T>& b, const exact_matrix& expected,
                           double units) {
  const bool is_wide = a.rows() < a.cols();
  matrix<T> x(a.cols(), b.cols()), factors = a, sides(std::max(a.rows(), a.cols()), b.cols());
  const double claimed = solve(a, b, x, {.method = dense_method::qr}).correct_digits;
  const double error = relative_error(exact_matrix(x), expected);
  EXPECT_LE(error / unit<T>, units) << "solve";
  EXPECT_LE(claimed, -std::log10(error));

  x = qr<T>(is_wide ? transpose_of(a) : a).solve(b, is_wide ? op::transpose : op::none);
  EXPECT_LE(relative_error(exact_matrix(x), expected) / unit<T>, units) << "qr";
  copy(b, sides.block(0, 0, b.rows(), b.cols()));
  EXPECT_EQ(call_gels(factors, sides), 0);
  EXPECT_LE(relative_error(exact_matrix(sides), expected) / unit<T>, units) << "gels";
  return claimed;
}

TYPED_TEST(WeightedLeastSquares, EveryOrderOfPowellAndReidsRows) {
  using T = TypeParam;
  const matrix<T> ones{{1}, {1}, {1}};
  for (const double w : {0x1p20, 0x1p66, 0x1p300, 0x1p750}) {
    const matrix<T> rows{{0, 2, 1}, {0, 1, 1}, {w, w, 0}, {w, 0, w}}, sums{{3}, {2}, {2 * w}, {2 * w}};
    std::vector<int64_t> order{0, 1, 2, 3};
    do {
      const auto a = tabulate<T>(4, 3, [&](int64_t i, int64_t j) { return rows(order[i], j); });
      const auto b = tabulate<T>(4, 1, [&](int64_t i, int64_t) { return sums(order[i], 0); });
      EXPECT_GE(expect_every_solver(a, b, exact_matrix(ones), 16), -std::log10(unit<T>) - 4) << w;
    } while (std::next_permutation(order.begin(), order.end()));
  }
}

TYPED_TEST(WeightedLeastSquares, RandomWeightsAndZeros) {
  using T = TypeParam;
  random_numbers random(7);
  for (int trial = 0; trial != 60; ++trial) {
    const int n = random.integer(1, 7), m = n + random.integer(1, 8), spread = 10 + 3 * trial;
    std::vector<double> weights(m);
    for (double& weight : weights) weight = std::ldexp(1.0, spread * random.integer(-1, 1) / 2);
    // One zero in a row leaves any set of rows independent.
    const auto weighted = [&](int64_t i, int64_t j) {
      return n > 2 && j == i && j != 0 ? T(0) : random.uniform<T>() * weights[i];
    };
    const auto a = tabulate<T>(m, n, weighted),
               b = tabulate<T>(m, 2, [&](int64_t i, int64_t) { return weighted(i, 0); });
    SCOPED_TRACE(trial);
    EXPECT_GE(expect_every_solver(a, b, exact_solution(exact_matrix(a), exact_matrix(b)), 4096),
              -std::log10(unit<T>) - 8);
    const auto wide = transpose_of(a), sides = make_matrix<T>(n, 2, family::uniform, trial);
    EXPECT_GE(expect_every_solver(wide, sides, exact_solution(exact_matrix(wide), exact_matrix(sides)), 4096),
              -std::log10(unit<T>) - 8);
  }
}

TYPED_TEST(WeightedLeastSquares, HardPatterns) {
  using T = TypeParam;
  const double w = 0x1.3p90;
  const std::pair<matrix<T>, matrix<T>> problems[] = {
      // Only the light rows use the last column.
      {{{1, 1, 1}, {1, 2, 3}, {w, w, 0}, {w, -2 * w, 0}}, {{1}, {5}, {w}, {3 * w}}},
      // The heavy rows are zero in the first column.
      {{{3, 1}, {0, w}, {1, 2}}, {{1}, {w}, {1}}},
      // An empty equation, and a nearly empty one, have large residuals.
      {{{0, 0}, {1, 2}, {3, 5}}, {{w}, {1}, {1}}},
      {{{1 / w}, {3}}, {{w}, {1}}},
      // Heavy rows that contradict each other, apart from the light ones.
      {{{w, 0}, {3 * w, 0}, {0, 3}, {0, 1}}, {{w}, {w}, {1}, {1}}},
      // Weights and units together, with a zero that hides the units.
      {{{7, 7 * w * w}, {-8 * w * w * w, 2 * w * w * w * w * w}, {0x1p-20, 0}}, {{1}, {0}, {1}}},
      // Square.
      {{{1, 2, 1}, {w, w, 0}, {w, 0, w}}, {{1}, {w}, {2 * w}}}};
  for (const auto& [a, b] : problems)
    expect_every_solver(a, b, exact_solution(exact_matrix(a), exact_matrix(b)), 64);
}

TYPED_TEST(WeightedLeastSquares, ManyPanels) {
  using T = TypeParam;
  random_numbers random(3);
  const int64_t m = 140, n = 105;
  const auto x = tabulate<T>(n, 9, [&](int64_t, int64_t) { return random.integer(-9, 9); });
  const auto a = tabulate<T>(m, n, [&](int64_t i, int64_t) {
    return std::ldexp(random.integer(-99, 99), i % 7 == 6 ? 140 : i % 7 == 3 ? 60 : 0);
  });
  matrix<T> b(m, 9);
  gemm(1, a, x, 0, b);  // exact
  expect_every_solver(a, b, exact_matrix(x), 1024);
}

TYPED_TEST(WeightedLeastSquares, Complex) {
  using Z = std::complex<TypeParam>;
  random_numbers random(9);
  const auto entry = [&](int64_t i, int64_t) {
    return exact_complex{random.uniform<dd>(), random.uniform<dd>()} * power_of_two(i >= 5 ? 150 : 0);
  };
  const exact_matrix a(7, 4, entry), b(7, 1, entry);
  auto x = complex_matrix<TypeParam>::zeros(4, 1);
  solve(a.rounded<Z>(), b.rounded<Z>(), x.view());
  EXPECT_LE(relative_error(exact_matrix(x), exact_solution(a, b)), 256 * unit<TypeParam>);
}

TYPED_TEST(WeightedLeastSquares, WeightsDoNotHideDependence) {
  using T = TypeParam;
  random_numbers random(11);
  for (int trial = 0; trial != 40; ++trial) {
    const int64_t n = 2 + trial / 2, m = n + 4;
    const auto left = tabulate<T>(m, n - 1, [&](int64_t i, int64_t) {
      return std::ldexp(random.integer(1, 99), static_cast<int>(i % 3) * 5 * (trial + 2));
    });
    const auto right = tabulate<T>(n - 1, n, [&](int64_t, int64_t) { return random.integer(-99, 99); });
    matrix<T> a(m, n), x(n, 1), b = make_matrix<T>(m, 1, family::uniform, 1);
    gemm(1, left, right, 0, a);
    EXPECT_THROW(solve(a, b, x), singular_matrix) << trial;
    EXPECT_THROW((void)qr<T>(a).solve(b), singular_matrix) << trial;
    EXPECT_GE(call_gels(a, b), QDBLAS_BAD_PIVOT);
    EXPECT_TRUE(same_bits(b, make_matrix<T>(m, 1, family::uniform, 1)));
  }
}

TYPED_TEST(WeightedLeastSquares, RepeatedHeavyRowsCostNoMoreDigitsThanItSays) {
  using T = TypeParam;
  for (int exponent = 10; exponent <= 250; exponent += 10) {
    const T w = ldexp(T(1) / 3, exponent);
    const matrix<T> a{{1, 2, 3}, {w, w * 5, w * 7}, {2, 1, 5}, {w * 3, w * 15, w * 21}, {1, 1, 0}};
    const matrix<T> b{{1}, {w}, {1}, {w * (exponent % 20 == 0 ? 3 : 4)}, {1}};
    matrix<T> x(3, 1);
    try {
      const double claimed = solve(a, b, x).correct_digits;
      const double error = relative_error(exact_matrix(x), exact_solution(exact_matrix(a), exact_matrix(b)));
      EXPECT_LE(claimed, std::max(0.0, -std::log10(error))) << exponent;
    } catch (const singular_matrix&) {
      EXPECT_GT(std::ldexp(unit<T>, exponent), 0x1p-20);
    }
  }
}

TYPED_TEST(WeightedLeastSquares, FactorsKeepTheCallersOrder) {
  using T = TypeParam;
  const matrix<T> a{{0, 2, 1}, {0, 1, 1}, {1e6, 1e7, 0}, {1e6, 0, 1e8}};
  const qr<T> factors(a);
  EXPECT_LE(relative_error(exact_matrix(factors.q()) * exact_matrix(factors.r()), exact_matrix(a)),
            16 * unit<T>);
  matrix<T> overwritten = a, b(4, 1);
  ASSERT_EQ(call_gels(overwritten, b), 0);
  EXPECT_TRUE(
      same_bits(tabulate<T>(3, 3, [&](int64_t i, int64_t j) { return i <= j ? T(overwritten(i, j)) : T(); }),
                factors.r()));
}

}  // namespace
}  // namespace qdblas::testing
