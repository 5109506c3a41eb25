// What is not part of a matrix is NaN here, so reading or writing it shows.
#include "tests/solvers/c_calls.hpp"

namespace qdblas::testing {
namespace {

class MatrixMatrix : public c_routine_test {
 protected:
  [[nodiscard]] std::string mirrors() const { return kind.is_complex ? "TC" : "T"; }
  char one_of(const std::string& letters) {
    return letters[random.integer(0, static_cast<int>(letters.size()) - 1)];
  }
  c_operand stored_for(char trans, const exact_matrix& a) { return matrix_of(applied(trans, a)); }
};
FOR_EVERY_KIND(MatrixMatrix);

TEST_P(MatrixMatrix, ComplexProductsKeepTheBound) {
  if (!kind.is_complex) GTEST_SKIP();
  for (const auto& [m, n, k] : {std::array{0, 2, 3}, {3, 2, 0}, {1, 20, 9}, {9, 4, 1}, {19, 10, 21}}) {
    for (int pair = 0; pair != 9; ++pair) {
      const char transa = "NTC"[pair % 3], transb = "NTC"[pair / 3];
      const exact_matrix left = random_matrix(m, k, 30), right = random_matrix(k, n, 30),
                         old = random_matrix(m, n, 30);
      auto a = stored_for(transa, left), b = stored_for(transb, right), c = matrix_of(old);
      auto alpha = pair % 4 == 0 ? number_of(exact_one) : random_number(),
           beta = pair % 2 == 0 ? number_of(exact_one) : random_number();
      ASSERT_EQ(call(COMPLEX_ROUTINE(gemm), {transa, transb, m, n, k, alpha, a, b, beta, c}), 0);
      expect_product("gemm", c.values, alpha(), left, right, beta(), old);
    }
  }
}

TEST_P(MatrixMatrix, SymmetricProductsKeepTheBound) {
  for (const auto& [n, sides] : {std::pair(0, 3), {1, 1}, {20, 2}, {35, 6}}) {
    for (int pair = 0; pair != 4; ++pair) {
      const char side = "LR"[pair % 2], uplo = "LU"[pair / 2],
                 mirror = mirrors()[(pair / 2 + pair + n) % mirrors().size()];
      const int rows = side == 'L' ? n : sides, cols = side == 'L' ? sides : n;
      const exact_matrix stored = triangle_of(uplo, random_matrix(n, n, 30), exact_nan),
                         whole = mirrored(uplo, mirror, stored);
      const exact_matrix old = random_matrix(rows, cols, 30);
      auto a = matrix_of(stored), b = matrix_of(random_matrix(rows, cols, 30)), c = matrix_of(old),
           alpha = random_number(), beta = random_number();
      ASSERT_EQ(call(mirror == 'T' ? ROUTINE(symm) : COMPLEX_ROUTINE(hemm),
                     {side, uplo, rows, cols, alpha, a, b, beta, c}),
                0);
      expect_product("symm", c.values, alpha(), side == 'L' ? whole : b.values,
                     side == 'L' ? b.values : whole, beta(), old);
    }
  }
}

TEST_P(MatrixMatrix, ProductsIntoOneTriangleKeepTheBound) {
  for (const auto& [n, k] : {std::pair(0, 3), {4, 0}, {1, 1}, {51, 3}, {9, 131}}) {
    for (const char uplo : {'L', 'U'}) {
      const char mirror = mirrors()[(n + (uplo == 'L' ? 0 : 1)) % mirrors().size()],
                 trans = one_of({'N', mirror}), other = one_of("NTC");
      const bool plain = mirror == 'T';
      const exact_matrix left = random_matrix(n, k, 30), right = random_matrix(n, k, 30);
      const exact_matrix old = triangle_of(uplo, mirrored(uplo, mirror, random_matrix(n, n, 30)), exact_nan);
      auto a = stored_for(trans, left), b = stored_for(trans, right), c = matrix_of(old),
           alpha = random_number(!plain), beta = random_number(!plain);
      ASSERT_EQ(call(plain ? ROUTINE(syrk) : COMPLEX_ROUTINE(herk), {uplo, trans, n, k, alpha, a, beta, c}),
                0);
      expect_product("syrk", c.values, alpha(), left, applied(mirror, left), beta(), old);

      c = matrix_of(old);
      alpha = random_number();
      ASSERT_EQ(
          call(plain ? ROUTINE(syr2k) : COMPLEX_ROUTINE(her2k), {uplo, trans, n, k, alpha, a, b, beta, c}),
          0);
      const exact_matrix both(
          n, 2 * k, [&, k = k](auto i, auto j) { return j < k ? alpha() * left(i, j) : right(i, j - k); });
      const exact_matrix swapped(n, 2 * k, [&, k = k](auto i, auto j) { return both(i, (j + k) % (2 * k)); });
      expect_product("syr2k", c.values, exact_one, both, applied(mirror, swapped), beta(), old);

      c = matrix_of(old);
      beta = random_number();
      b = stored_for(other, right.adjoint());
      ASSERT_EQ(call(ROUTINE(gemmt), {uplo, trans, other, n, k, alpha, a, b, beta, c}), 0);
      expect_product("gemmt", c.values, alpha(), left, right.adjoint(), beta(), old);
    }
  }
}

// Large enough for the residue engine, which leaves the squares of a row near underflow to the direct one.
TEST_P(MatrixMatrix, LargeTrianglesKeepTheBound) {
  if (kind.limbs == 2) GTEST_SKIP();
  const int64_t n = 125, k = 72;
  const char uplo = kind.is_complex ? 'U' : 'L';
  // Repeated rows make the exact product cheap.
  const exact_matrix few = random_matrix(7, k, 2), products = few * few.adjoint(),
                     sizes = moduli(few) * moduli(few.adjoint());
  for (const int lowest : {0, -520}) {
    const auto scale = [&](int64_t i) { return exact_complex{std::ldexp(1.0, i == 30 ? lowest : 0), 0.0}; };
    const exact_matrix left(n, k, [&](auto i, auto j) { return scale(i) * few(i % 7, j); });
    const exact_matrix right(k, n, [&](auto i, auto j) { return conjugate(few(j % 7, i)); });
    const auto spread = [&](const exact_matrix& a) {
      return exact_matrix(n, n, [&](auto i, auto j) { return scale(i) * a(i % 7, j % 7); });
    };
    auto a = matrix_of(left), b = matrix_of(right),
         c = matrix_of(triangle_of(uplo, spread(products), exact_nan)), two = number_of({2.0, 0.0}),
         one = number_of(exact_one);
    const exact_matrix expected = scaled({3.0, 0.0}, c.values);
    ASSERT_EQ(call(ROUTINE(gemmt), {uplo, 'N', 'N', n, k, two, a, b, one, c}), 0);
    EXPECT_LE(error_of(c.values, expected, spread(sizes)), 3 * bound(k));
  }
}

TEST_P(MatrixMatrix, TriangularProductsAndSolvesKeepTheBound) {
  for (const auto& [n, sides] : {std::pair(0, 3), {3, 0}, {1, 1}, {20, 2}, {9, 18}, {67, 4}}) {
    for (int pair = 0; pair != 4; ++pair) {
      const char side = "LR"[pair % 2], uplo = "LU"[pair / 2], trans = one_of("NTC"), diag = one_of("NNU");
      const int rows = side == 'L' ? n : sides, cols = side == 'L' ? sides : n;
      const exact_matrix t = triangle_of(uplo, random_matrix(n, n, 3)), old = random_matrix(rows, cols, 30);
      const exact_matrix used = applied(trans, diag == 'U' ? with_diagonal(t, exact_one) : t);
      auto a = matrix_of(triangle_of(uplo, diag == 'U' ? with_diagonal(t, exact_nan) : t, exact_nan)),
           b = matrix_of(old), alpha = random_number();
      ASSERT_EQ(call(ROUTINE(trmm), {side, uplo, trans, diag, rows, cols, alpha, a, b}), 0);
      expect_product("trmm", b.values, alpha(), side == 'L' ? used : old, side == 'L' ? old : used,
                     exact_zero, old);
      b = matrix_of(old);
      ASSERT_EQ(call(ROUTINE(trsm), {side, uplo, trans, diag, rows, cols, alpha, a, b}), 0);
      expect_product("trsm", scaled(alpha(), old), exact_one, side == 'L' ? used : b.values,
                     side == 'L' ? b.values : used, exact_zero, old, int64_t{4} * n);
    }
  }
}

TEST_P(MatrixMatrix, ZeroMultipliersReadNothing) {
  auto a = matrix_of(filled(5, 5, exact_nan)), zero = number_of(exact_zero);
  const std::vector<double> zeros = matrix_of(filled(5, 5, exact_zero)).limbs;
  auto c = a;
  ASSERT_EQ(call(ROUTINE(symm), {'R', 'U', 5, 5, zero, a, a, zero, c}), 0);
  EXPECT_EQ(c.limbs, zeros);
  c = a;
  ASSERT_EQ(call(ROUTINE(trmm), {'L', 'U', 'N', 'N', 5, 5, zero, a, c}), 0);
  EXPECT_EQ(c.limbs, zeros);
  c = a;
  for (const char uplo : {'L', 'U'})
    ASSERT_EQ(call(ROUTINE(syr2k), {uplo, 'N', 5, 5, zero, a, a, zero, c}), 0);
  EXPECT_EQ(c.limbs, zeros);
}

TEST_P(MatrixMatrix, InfinityMeetsNoZeroOutsideATriangle) {
  if (kind.is_complex) GTEST_SKIP();
  exact_matrix given = filled(6, 6, exact_one);
  given(5, 2) = {INFINITY, 0.0};
  auto a = matrix_of(filled(6, 6, exact_one)), b = matrix_of(given), one = number_of(exact_one);
  ASSERT_EQ(call(ROUTINE(trmm), {'L', 'L', 'N', 'N', 6, 6, one, a, b}), 0);
  for (int i = 0; i != 6; ++i) EXPECT_EQ(b(i, 2).real.to_double(), i == 5 ? INFINITY : i + 1.0);
}

}  // namespace
}  // namespace qdblas::testing
