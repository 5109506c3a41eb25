// QD products large enough for the residue engine, on inputs that its guard must accept, split or refuse.
#include "tests/dispatch/dense/products.hpp"

namespace qdblas::testing::residue {
namespace {

constexpr int64_t m = 71, n = 47, k = 70;

template <class Scale>
matrix<qd> scaled_random(int64_t rows, int64_t cols, std::uint64_t seed, const Scale& scale) {
  random_numbers random(seed);
  return tabulate<qd>(rows, cols, [&](int64_t i, int64_t j) { return random.uniform<qd>() * scale(i, j); });
}

double two_to(int64_t exponent) { return std::ldexp(1.0, static_cast<int>(exponent)); }

::testing::AssertionResult multiplies(const matrix<qd>& a, const matrix<qd>& b) {
  const matrix<qd> c(a.rows(), b.cols());
  return keeps_the_bound<qd>("gemm, residue", reproducible_gemm<qd>(1, a, b, 0, c), 1, a, b, 0, c, true);
}

// The sum is 0. The direct engine drops the partial products below the last limb, and gives about 2^-214.
::testing::AssertionResult outdoes_the_direct_engine(const std::function<double(int64_t)>& inner_scale) {
  const qd x = qd::from_limbs({1, 0x1p-55, 0x1p-110, 0x1p-165}), y = qd::from_limbs({1, 0x1p-55, 0x1p-110});
  const qd terms[] = {x, y, x + y}, partners[] = {x, -y, y - x};  // x x - y y + (x + y)(y - x) = 0
  const auto a = tabulate<qd>(72, 72, [&](int64_t, int64_t p) { return terms[p % 3] * inner_scale(p); });
  const auto b = tabulate<qd>(72, 72, [&](int64_t p, int64_t) { return partners[p % 3] / inner_scale(p); });
  matrix<qd> c(72, 72);
  gemm(1, a, b, 0, c);
  return ::testing::AssertionResult(abs(c(71, 71)) < 0x1p-260) << hex_limbs(c(71, 71));
}

TEST(Residue, IsChosenForLargeProducts) {
  EXPECT_TRUE(outdoes_the_direct_engine([](int64_t) { return 1.0; }));
}

TEST(Residue, IsChosenWhenBalancingUndoesTheGrading) {
  EXPECT_TRUE(outdoes_the_direct_engine([](int64_t p) { return two_to(8 * p - 300); }));
}

TEST(Residue, TakesEveryTransposeAlphaAndBeta) {
  random_numbers random(1);
  const qd alpha = random.awkward<qd>(), beta = random.awkward<qd>();
  const auto a = make_matrix<qd>(m, k, family::uniform, 1), b = make_matrix<qd>(k, n, family::uniform, 2),
             c = make_matrix<qd>(m, n, family::uniform, 3);
  const auto plain = reproducible_gemm(alpha, a, b, beta, c);
  EXPECT_TRUE(keeps_the_bound("gemm, residue", plain, alpha, a, b, beta, c));
  EXPECT_TRUE(same_bits(reproducible_gemm(alpha, a, b, beta, c, op::transpose, op::transpose), plain));
}

TEST(Residue, KeepsTheBoundOnHardFamilies) {
  for (const family kind : {family::awkward, family::graded, family::constant, family::dust}) {
    EXPECT_TRUE(multiplies(make_matrix<qd>(m, k, kind, 4), make_matrix<qd>(k, n, kind, 5)))
        << static_cast<int>(kind);
  }
}

TEST(Residue, KeepsTheBoundOnGradedMatrices) {
  EXPECT_TRUE(multiplies(scaled_random(m, k, 6, [](int64_t i, int64_t p) { return two_to(5 * i - 4 * p); }),
                         scaled_random(k, n, 7, [](int64_t p, int64_t j) { return two_to(3 * p - 7 * j); })));
  EXPECT_TRUE(
      multiplies(scaled_random(m, k, 8, [](int64_t i, int64_t) { return two_to(i == 3 ? 900 : -600); }),
                 make_matrix<qd>(k, n, family::uniform, 9)));
}

TEST(Residue, KeepsTheBoundAndTheZerosOfStructuredMatrices) {
  const auto upper = [](int64_t i, int64_t j) { return i <= j ? 1.0 : 0.0; };
  EXPECT_TRUE(multiplies(scaled_random(m, k, 10, upper), scaled_random(k, n, 11, upper)));
  const auto scattered = [](int64_t i, int64_t j) {
    return (i * 7 + j * j) % 11 == 0 ? two_to(-(i + j) % 30) : 0.0;
  };
  EXPECT_TRUE(multiplies(scaled_random(m, k, 12, scattered), scaled_random(k, n, 13, scattered)));
  const auto hilbert = [](int64_t i, int64_t j) { return 1 / qd(i + j + 1); };
  EXPECT_TRUE(multiplies(tabulate<qd>(m, k, hilbert), tabulate<qd>(k, n, hilbert)));
  EXPECT_TRUE(multiplies(matrix<qd>(m, k), make_matrix<qd>(k, n, family::uniform, 14)));
}

TEST(Residue, KeepsTheBoundOnGaussianKernels) {
  for (const int64_t width : {400, 40, 8}) {
    const auto bell = [&](int64_t i, int64_t j) { return two_to(-(i - j) * (i - j) / width); };
    EXPECT_TRUE(multiplies(scaled_random(m, k, 15, bell), scaled_random(k, n, 16, bell))) << width;
  }
}

// Large enough for several passes, and for the direct engine to drop terms.
TEST(Residue, MeetsGradedDataWithSeveralPassesAndShortSums) {
  constexpr int64_t order = 240;
  const std::function<double(int64_t, int64_t)> scales[] = {
      [](int64_t i, int64_t j) { return two_to(-(i - j) * (i - j) / 150); },
      [](int64_t i, int64_t j) { return two_to(-3 * std::abs(i - j)); },
      [](int64_t i, int64_t j) { return std::abs(i - j) < 30 ? two_to(i == 0 ? 600 : 0) : 0.0; }};
  for (const auto& scale : scales) {
    const auto a = scaled_random(order, order, 32, scale),
               b = transpose_of(scaled_random(order, order, 33, scale));
    const matrix<qd> right(b.block(0, 1, order, order - 1));
    matrix<qd> c(order, order - 1), again = c;
    gemm(1, a, right, 0, c);
    gemm(op::transpose, op::none, 1, placed<qd>(transpose_of(a), layout::interleaved).view(), right, 0,
         again);
    EXPECT_TRUE(same_bits(c, again));
    for (int64_t i = 0; i < order; i += 47) {
      const matrix<qd> row(c.block(i, 0, 1, order - 1));
      EXPECT_TRUE(
          keeps_the_bound<qd>("gemm, graded", row, 1, matrix<qd>(a.block(i, 0, 1, order)), right, 0, row));
    }
  }
}

// Row 30 of A and column 30 of B are large only where the other is tiny, so one square is refused.
TEST(Residue, HandsSingleSquaresToTheDirectEngine) {
  const auto a =
      scaled_random(96, 96, 17, [](int64_t i, int64_t p) { return two_to(i == 30 && p != 0 ? -300 : 0); });
  const auto b =
      scaled_random(96, 96, 18, [](int64_t p, int64_t j) { return two_to(j == 30 && p != 1 ? -300 : 0); });
  const auto c = make_matrix<qd>(96, 96, family::graded, 19);
  const auto result = reproducible_gemm<qd>(1, a, b, 0x1p-400, c);
  EXPECT_TRUE(keeps_the_bound<qd>("gemm, residue", result, 1, a, b, 0x1p-400, c));
  EXPECT_TRUE(keeps_the_bound<qd>("gemm, residue", matrix<qd>(result.block(30, 0, 1, 96)), 1,
                                  matrix<qd>(a.block(30, 0, 1, 96)), b, 0x1p-400,
                                  matrix<qd>(c.block(30, 0, 1, 96))));
}

TEST(Residue, MultipliesNarrowOperandsExactly) {
  random_numbers random(20);
  const auto integers = [&](int64_t, int64_t) { return random.integer(-1000, 1000); };
  const auto a = tabulate<qd>(m, k, integers), b = tabulate<qd>(k, n, integers);
  EXPECT_TRUE(
      same_bits(reproducible_gemm<qd>(1, a, b, 0, matrix<qd>(m, n)), matrix<qd>(product_in_double(a, b))));
  EXPECT_TRUE(multiplies(matrix<qd>(make_matrix<double>(m, k, family::uniform, 21)),
                         make_matrix<qd>(k, n, family::uniform, 22)));
  EXPECT_TRUE(multiplies(make_matrix<qd>(m, k, family::uniform, 23),
                         matrix<qd>(make_matrix<dd>(k, n, family::uniform, 24))));
}

TEST(Residue, LeavesInfAndNaNToTheDirectEngine) {
  auto a = make_matrix<qd>(m, k, family::uniform, 25), b = make_matrix<qd>(k, n, family::uniform, 26);
  a(3, 4) = -inf;
  b(9, 40) = not_a_number;
  EXPECT_TRUE(
      behaves_as_double(reproducible_gemm<qd>(1, a, b, 0, matrix<qd>(m, n)), product_in_double(a, b)));
}

// Each side in turn spans several blocks. Constant entries make the integer sums as large as they can be.
TEST(Residue, JoinsBlocksOfLongSides) {
  const auto check = [](int64_t rows, int64_t cols, int64_t terms, family kind) {
    const auto a = make_matrix<qd>(rows, terms, kind, 27), b = make_matrix<qd>(terms, cols, kind, 28),
               c = make_matrix<qd>(rows, cols, kind, 29);
    matrix<qd> result = c;
    gemm(3, a, b, -2, result);
    return keeps_the_bound<qd>("gemm, residue", result, 3, a, b, -2, c);
  };
  EXPECT_TRUE(check(48, 48, 1200, family::uniform));
  EXPECT_TRUE(check(48, 48, 800, family::constant));
  EXPECT_TRUE(check(1200, 48, 48, family::uniform));
  EXPECT_TRUE(check(48, 1200, 48, family::uniform));
}

TEST(Residue, KeepsItsBitsAcrossRunsOfTerms) {
  EXPECT_TRUE(multiplies(make_matrix<qd>(48, 400, family::uniform, 30),
                         make_matrix<qd>(400, 48, family::uniform, 31)));
}

}  // namespace
}  // namespace qdblas::testing::residue
