// What is not part of a matrix is NaN here, so reading it shows.
#include "tests/solvers/c_calls.hpp"

namespace qdblas::testing {
namespace {

class MatrixVector : public c_routine_test {
 protected:
  // The transposes that a symmetric routine of this kind comes in.
  [[nodiscard]] std::string mirrors() const { return kind.is_complex ? "TC" : "T"; }

  static exact_matrix banded(char uplo, const exact_matrix& a, int64_t k) {
    return band_storage(a, uplo == 'L' ? k : 0, uplo == 'L' ? 0 : k);
  }

  // Runs the routine of the storage, which is full for k = n, packed for k = n - 1, and else a band.
  exact_matrix on_triangle(const std::array<erased_routine, 3>& routines, char uplo, char trans, char diag,
                           const exact_matrix& t, int64_t k, const exact_matrix& given) {
    const int64_t n = t.rows;
    const exact_matrix stored = diag == 'U' ? with_diagonal(t, exact_nan) : t;
    auto x = vector_of(given);
    auto a = k == n       ? matrix_of(triangle_of(uplo, stored, exact_nan))
             : k == n - 1 ? vector_of(packed_storage(uplo, stored))
                          : matrix_of(banded(uplo, stored, k));
    EXPECT_EQ(k >= n - 1 ? call(routines[n - k], {uplo, trans, diag, n, a, x})
                         : call(routines[2], {uplo, trans, diag, n, k, a, x}),
              0);
    return x.values;
  }
};
FOR_EVERY_KIND(MatrixVector);

TEST_P(MatrixVector, GeneralBandsKeepTheBound) {
  for (const auto& [m, n, kl, ku] : {std::array<int64_t, 4>{0, 3, 1, 1},
                                     {3, 0, 0, 2},
                                     {1, 1, 0, 0},
                                     {40, 9, 2, 1},
                                     {21, 50, 19, 35},
                                     {70, 66, 0, 3}}) {
    const exact_matrix whole = within(random_matrix(m, n, 30), kl, ku);
    for (const char trans : {'N', 'T', 'C'}) {
      const exact_matrix left = applied(trans, whole), old = random_matrix(left.rows, 1, 30);
      auto a = matrix_of(band_storage(whole, kl, ku));
      auto x = vector_of(random_matrix(left.cols, 1, 30)), y = vector_of(old), alpha = random_number(),
           beta = random_number();
      ASSERT_EQ(call(ROUTINE(gbmv), {trans, m, n, kl, ku, alpha, a, x, beta, y}), 0);
      expect_product("gbmv", y.values, alpha(), left, x.values, beta(), old,
                     std::min(kl + ku + 1, left.cols));
    }
  }
}

TEST_P(MatrixVector, LongComplexProductsKeepTheBound) {
  if (!kind.is_complex) GTEST_SKIP();
  for (const auto& [m, n] : {std::pair(9, 560), {2, 70}, {35, 33}, {4, 0}}) {
    auto a = matrix_of(random_matrix(m, n, 30));
    for (const char trans : {'N', 'T', 'C'}) {
      const exact_matrix left = applied(trans, a.values), old = random_matrix(left.rows, 1, 30);
      auto x = vector_of(random_matrix(left.cols, 1, 30)), y = vector_of(old), alpha = random_number(),
           beta = random_number();
      ASSERT_EQ(call(COMPLEX_ROUTINE(gemv), {trans, m, n, alpha, a, x, beta, y}), 0);
      expect_product("gemv", y.values, alpha(), left, x.values, beta(), old);
    }
  }
}

TEST_P(MatrixVector, SymmetricProductsKeepTheBoundInEachStorage) {
  for (const auto& [n, k] :
       {std::pair<int64_t, int64_t>(0, 0), {1, 1}, {6, 5}, {35, 35}, {35, 34}, {50, 18}, {19, 0}}) {
    for (const char uplo : {'L', 'U'}) {
      for (const char mirror : mirrors()) {
        const exact_matrix stored = within(random_matrix(n, n, 30), k, k), old = random_matrix(n, 1, 30);
        auto x = vector_of(random_matrix(n, 1, 30)), y = vector_of(old), alpha = random_number(),
             beta = random_number();
        const bool plain = mirror == 'T';
        if (k == n) {
          auto a = matrix_of(triangle_of(uplo, stored, exact_nan));
          ASSERT_EQ(call(plain ? ROUTINE(symv) : COMPLEX_ROUTINE(hemv), {uplo, n, alpha, a, x, beta, y}), 0);
        } else if (k == n - 1) {
          auto a = vector_of(packed_storage(uplo, stored));
          ASSERT_EQ(
              call(plain ? ROUTINE(spmv_packed) : COMPLEX_ROUTINE(hpmv), {uplo, n, alpha, a, x, beta, y}), 0);
        } else {
          auto a = matrix_of(banded(uplo, stored, k));
          ASSERT_EQ(call(plain ? ROUTINE(sbmv) : COMPLEX_ROUTINE(hbmv), {uplo, n, k, alpha, a, x, beta, y}),
                    0);
        }
        expect_product("symv", y.values, alpha(), mirrored(uplo, mirror, stored), x.values, beta(), old,
                       std::min(2 * k + 1, n));
      }
    }
  }
}

TEST_P(MatrixVector, TriangularProductsAndSolvesKeepTheBoundInEachStorage) {
  for (const auto& [n, k] :
       {std::pair<int64_t, int64_t>(0, 0), {1, 1}, {6, 5}, {37, 37}, {37, 36}, {67, 17}, {19, 0}}) {
    for (const char uplo : {'L', 'U'}) {
      for (const char trans : {'N', 'T', 'C'}) {
        const char diag = random.integer(0, 2) == 0 ? 'U' : 'N';
        exact_matrix t = triangle_of(uplo, within(random_matrix(n, n, 3), k, k));
        if (diag == 'U') t = with_diagonal(t, exact_one);
        const exact_matrix left = applied(trans, t), x = random_matrix(n, 1, 30);
        expect_product("trmv",
                       on_triangle({ROUTINE(trmv), ROUTINE(tpmv), ROUTINE(tbmv)}, uplo, trans, diag, t, k, x),
                       exact_one, left, x, exact_zero, x, k + 1);
        expect_product("trsv", x, exact_one, left,
                       on_triangle({ROUTINE(trsv), ROUTINE(tpsv), ROUTINE(tbsv)}, uplo, trans, diag, t, k, x),
                       exact_zero, x, 4 * (k + 1));
      }
    }
  }
}

// Zeros that stand outside a band must not turn an Inf into a NaN.
TEST_P(MatrixVector, InfinityReachesOnlyTheRowsThatUseIt) {
  if (kind.is_complex) GTEST_SKIP();
  const int64_t n = 20;
  for (const int64_t k : {n, n - 1, int64_t{0}}) {
    exact_matrix x = filled(n, 1, exact_one);
    x(n - 1, 0) = {INFINITY, 0.0};
    const exact_matrix t = within(filled(n, n, exact_one), k, 0);
    const exact_matrix product =
        on_triangle({ROUTINE(trmv), ROUTINE(tpmv), ROUTINE(tbmv)}, 'L', 'N', 'N', t, k, x);
    const exact_matrix solution =
        on_triangle({ROUTINE(trsv), ROUTINE(tpsv), ROUTINE(tbsv)}, 'L', 'N', 'N', t, k, x);
    for (int64_t i = 0; i != n; ++i) {
      EXPECT_EQ(product(i, 0).real.to_double(), i == n - 1 ? INFINITY : k == 0 ? 1 : i + 1.0);
      EXPECT_EQ(solution(i, 0).real.to_double(), i == n - 1 ? INFINITY : k == 0 || i == 0 ? 1 : 0);
    }
  }
}

TEST_P(MatrixVector, UpdatesKeepTheBoundInEachStorage) {
  for (const int64_t n : {0, 1, 6, 21}) {
    for (const char uplo : {'L', 'U'}) {
      for (const char mirror : mirrors()) {
        const bool plain = mirror == 'T';
        const exact_matrix old = mirrored(uplo, mirror, random_matrix(n, n, 30)),
                           stored = triangle_of(uplo, old, exact_nan);
        auto x = vector_of(random_matrix(n, 1, 30)), y = vector_of(random_matrix(n, 1, 30)),
             alpha = random_number(!plain);
        auto a = matrix_of(stored), ap = vector_of(packed_storage(uplo, old));
        ASSERT_EQ(call(plain ? ROUTINE(syr) : COMPLEX_ROUTINE(her), {uplo, n, alpha, x, a}), 0);
        ASSERT_EQ(call(plain ? ROUTINE(spr) : COMPLEX_ROUTINE(hpr), {uplo, n, alpha, x, ap}), 0);
        expect_product("syr", a.values, alpha(), x.values, applied(mirror, x.values), exact_one, stored);
        EXPECT_EQ(ap.limbs, vector_of(packed_storage(uplo, a.values)).limbs);

        alpha = random_number();
        a = matrix_of(stored);
        ap = vector_of(packed_storage(uplo, old));
        ASSERT_EQ(call(plain ? ROUTINE(syr2) : COMPLEX_ROUTINE(her2), {uplo, n, alpha, x, y, a}), 0);
        ASSERT_EQ(call(plain ? ROUTINE(spr2) : COMPLEX_ROUTINE(hpr2), {uplo, n, alpha, x, y, ap}), 0);
        const exact_matrix left(n, 2, [&](auto i, auto j) { return j == 0 ? alpha() * x(i) : y(i); });
        const exact_matrix right(n, 2, [&](auto i, auto j) { return left(i, 1 - j); });
        expect_product("syr2", a.values, exact_one, left, applied(mirror, right), exact_one, stored);
        EXPECT_EQ(ap.limbs, vector_of(packed_storage(uplo, a.values)).limbs);
        for (int64_t j = 0; j != n && !plain; ++j) EXPECT_EQ(a(j, j).imag.to_double(), 0);
      }
    }
  }
}

TEST_P(MatrixVector, OuterProductsKeepTheBoundAtAnyScale) {
  for (const auto& [of_alpha, of_x, of_y] : {std::array{0, 0, 0}, {-400, 600, -600}, {500, -600, 600}}) {
    for (const char mirror : mirrors()) {
      const exact_matrix old = scaled(power_of_two(of_alpha), random_matrix(13, 5, 30));
      auto x = vector_of(scaled(power_of_two(of_x), random_matrix(13, 1, 30))),
           y = vector_of(scaled(power_of_two(of_y), random_matrix(5, 1, 30)));
      auto alpha = number_of(random_number()() * power_of_two(of_alpha)), a = matrix_of(old);
      ASSERT_EQ(call(mirror == 'T' ? ROUTINE_OR(ger, geru) : COMPLEX_ROUTINE(gerc), {13, 5, alpha, x, y, a}),
                0);
      expect_product("ger", a.values, alpha(), x.values, applied(mirror, y.values), exact_one, old);
    }
  }
}

TEST_P(MatrixVector, UpdatesTreatInfinityAndZerosAsDoubleDoes) {
  if (kind.is_complex) GTEST_SKIP();
  const double xs[] = {INFINITY, 1e308, -0.0, 1}, ys[] = {2, 0};
  auto x = vector_of({4, 1, [&](auto i, auto) { return exact_complex{xs[i], 0.0}; }});
  auto y = vector_of({2, 1, [&](auto i, auto) { return exact_complex{ys[i], 0.0}; }});
  auto a = matrix_of(filled(4, 2, {-0.0, 0.0})), one = number_of(exact_one);
  ASSERT_EQ(call(ROUTINE_OR(ger, geru), {4, 2, one, x, y, a}), 0);
  for (int p = 0; p != 8; ++p) {
    const double expected = -0.0 + xs[p % 4] * ys[p / 4], found = a(p % 4, p / 4).real.to_double();
    EXPECT_TRUE(std::isnan(expected) ? std::isnan(found)
                                     : found == expected && std::signbit(found) == std::signbit(expected))
        << p;
  }
}

}  // namespace
}  // namespace qdblas::testing
