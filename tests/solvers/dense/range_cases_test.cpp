// Hard cases for the dense solvers at the ends of the range.
#include <algorithm>

#include <qdblas/array_builders.hpp>
#include <qdblas/dense_solve.hpp>
#include <qdblas/factorisations.hpp>
#include <qdblas/sparse_solve.hpp>

#include "tests/solvers/exact_matrix.hpp"
#include "tests/support/arrays.hpp"

namespace qdblas::testing {
namespace {

template <class T>
class RangeCases : public ::testing::Test {};
TYPED_TEST_SUITE(RangeCases, Precisions, );

TYPED_TEST(RangeCases, AtTheVeryEnds) {
  using T = TypeParam;
  const double s = 0x1p570;
  EXPECT_EQ(lu(matrix<T>{{1 / s, 2 / s}, {s, s}}).determinant(), -1);
  for (const double size : {1e-308, 5e-324, 1.7e308}) {
    const matrix<T> a{{size, 0}, {0, size}};
    for (const double condition : {lu(a).condition(), cholesky(a).condition(), qr(a).condition()})
      EXPECT_NEAR(condition, 1, 1e-12) << size;
    matrix<T> column{{size}, {size}}, b = column;
    EXPECT_LE(abs(qr(column).solve(b)(0, 0) - 1), 1e-30);
    detail::invoke(detail::twin<T>(ddgels, qdgels), 'N', int64_t{2}, int64_t{1}, int64_t{1}, column.view(),
                   b.view());
    EXPECT_LE(abs(T(b(0, 0)) - 1), 1e-30);
  }
  const auto [sign, log_abs] = lu(matrix<T>{{s, 2 * s}, {1 / s, 2 / s}}).log_determinant();
  EXPECT_EQ(sign, 0);
  EXPECT_EQ(log_abs, -inf);
}

TYPED_TEST(RangeCases, DeterminantsWithAScaleForEachEntry) {
  using T = TypeParam;
  random_numbers random(13);
  for (int trial = 0; trial != 600; ++trial) {
    const int spread = trial % 3 == 0 ? 60 : trial % 3 == 1 ? 240 : 1000;
    const auto a = tabulate<T>(4, 4, [&](int64_t i, int64_t j) {
      return i != j && random.integer(0, 3) == 0
                 ? 0
                 : std::ldexp(random.uniform<double>(), random.integer(-spread, spread));
    });
    // Leibniz's formula, and the sum of the magnitudes of its terms.
    exact sum, size;
    std::array<int, 4> order{0, 1, 2, 3};
    do {
      exact term = 1.0;
      for (int i = 0; i != 4; ++i) {
        term = term * a(i, order[i]);
        for (int k = 0; k != i; ++k) term = term * (order[k] > order[i] ? -1.0 : 1.0);
      }
      sum = sum + term;
      size = size + abs(term);
    } while (std::next_permutation(order.begin(), order.end()));
    const auto [sign, log_abs] = lu(a).log_determinant();
    // The logarithm may be 3000, and its rounding alone is worth as many units.
    EXPECT_LE(abs((exact(log_abs).apply(mpfr_exp) * sign - sum) / size).to_double(),
              std::ldexp(4096.0, -53 * static_cast<int>(T::limb_count)))
        << trial;
  }
}

TYPED_TEST(RangeCases, AHeavyRowDoesNotMisleadThePivoting) {
  const double w = 0x1p240;
  const lu factors(matrix<TypeParam>{{4, w, w}, {1, 1, 2}, {1, 3, 1}});
  EXPECT_LE(error_in_units(factors.determinant(), exact(w) * 3.0 - 20.0), 16);
}

TYPED_TEST(RangeCases, TinyUnknownsBesideLargeOnes) {
  using T = TypeParam;
  const matrix<T> a{{4, 0, -9, 9}, {-1, 6, 0, 0}, {-3, 3, 0, 0}, {7, 0, -7, 0}},
      b{{0}, {0}, {-0x3p-383}, {-0x1p127}};
  matrix<T> x(4, 1);
  solve(a, b, x);
  EXPECT_LE(abs(exact(T(x(0, 0))) * 0x5p383 - 6.0).to_double(), T::limb_count == 2 ? 1e-26 : 1e-56);
}

TYPED_TEST(RangeCases, ScalingKeepsTheSmallEntriesThatMatter) {
  using T = TypeParam;
  const double w = 0x1p570, v = 0x1p-570;
  constexpr int64_t two = 2;
  const matrix<T> a{{w, v}, {0, v}}, b{{3}, {1}}, expected{{2 * v}, {w}};
  matrix<T> x(2, 1);
  solve(a, b, x);
  EXPECT_TRUE(same_bits(x, expected));
  solve(to_sparse(a), b, x);
  EXPECT_TRUE(same_bits(x, expected));
  matrix<T> band{{0, v}, {w, v}};
  std::array<int64_t, 2> order{};
  int64_t* const pivots = order.data();
  x = b;
  detail::invoke(detail::twin<T>(ddgbsv, qdgbsv), two, int64_t{0}, int64_t{1}, int64_t{1}, band.view(),
                 pivots, x.view());
  EXPECT_TRUE(same_bits(x, expected));

  matrix<T> diagonal{{w, 0}, {0, v}};
  detail::invoke(detail::twin<T>(ddsytrf, qdsytrf), 'L', two, diagonal.view(), pivots);
  EXPECT_EQ(T(diagonal(1, 1)), v);
  vector<T> tau(2);
  order = {};
  detail::invoke(detail::twin<T>(ddgeqp3, qdgeqp3), two, two, diagonal.view(), pivots, tau.view());
  EXPECT_EQ(abs(T(diagonal(1, 1))), v);
}

TYPED_TEST(RangeCases, LeastSquaresRefusesWhatItCannotHold) {
  using T = TypeParam;
  const double w = 0x1p600, v = 0x1p-600;
  matrix<T> x(1, 1), three(3, 1);
  EXPECT_THROW(solve(matrix<T>{{w}, {w}}, matrix<T>{{v}, {v}}, x), not_converged);
  EXPECT_THROW(solve(matrix<T>{{v}, {v}}, matrix<T>{{w}, {w}}, x), not_converged);
  const matrix<T> b{{2 * w}, {0}, {3 * v}, {6 * v}};
  EXPECT_THROW(solve(matrix<T>{{w, w, 0}, {w, -w, 0}, {v, v, v}, {v, 2 * v, 3 * v}}, b, three),
               singular_matrix);

  // Rows as far apart do no harm if they share no column, or if the light ones decide nothing.
  solve(matrix<T>{{w, w, 0}, {w, -w, 0}, {0, 0, v}, {0, 0, 2 * v}}, b, three);
  EXPECT_LE(relative_error(exact_matrix(three), exact_matrix(matrix<T>{{1}, {1}, {3}})), 1e-30);
  solve(matrix<T>{{v}, {w}}, matrix<T>{{1}, {w}}, x);
  EXPECT_EQ(T(x(0, 0)), 1);
}

TYPED_TEST(RangeCases, QrFactors) {
  using T = TypeParam;
  const matrix<T> base{{3, 1, -4}, {-4, 2, 0}, {2, -3, 1}, {1, 4, 3}};
  const qr<T> plain(base);
  for (const int exponent : {-1060, -1000, -500, 500, 1000, 1021}) {
    const qr<T> factors(tabulate<T>(4, 3, [&](int64_t i, int64_t j) { return ldexp(base(i, j), exponent); }));
    EXPECT_TRUE(same_bits(factors.q(), plain.q())) << exponent;
    EXPECT_EQ(T(factors.r()(0, 0)).limb(0), std::ldexp(T(plain.r()(0, 0)).limb(0), exponent));
  }
}

TYPED_TEST(RangeCases, TriangularSolves) {
  using T = TypeParam;
  for (int exponent = -1000; exponent <= 1000; exponent += 250) {
    const double s = std::ldexp(1.0, exponent), alpha[4] = {1};
    const matrix<T> a{{3 * s, 0}, {s, 7 * s}};
    matrix<T> b{{s}, {s}};
    detail::invoke(detail::twin<T>(ddtrsm, qdtrsm), 'L', 'L', 'N', 'N', int64_t{2}, int64_t{1}, alpha,
                   a.view(), b.view());
    EXPECT_LE(error_in_units(T(b(1, 0)), exact(2.0) / 21.0), bound_constant<T>) << exponent;
  }
}

}  // namespace
}  // namespace qdblas::testing
