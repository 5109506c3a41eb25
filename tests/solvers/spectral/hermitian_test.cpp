// Small residuals with orthonormal vectors prove the eigenvalues too (Weyl).
#include "tests/solvers/spectral/spectrum_checks.hpp"

namespace qdblas::testing {
namespace {

class Hermitian : public spectrum_test {
 protected:
  void expect_eigenpairs(const exact_matrix& a, const exact_matrix& w, const exact_matrix& z) const {
    expect_sorted(w, 1);
    expect_orthonormal(z);
    expect_close("residual", a * z, times_columns(z, w), largest_of(w), a.rows);
  }

  void check_syev(const exact_matrix& given, char uplo) const {
    const int64_t n = given.rows;
    auto a = matrix_of(triangle_of(uplo, given, exact_nan)), w = real_vector(n), alone = w;
    const exact_matrix stored = a.values;
    EXPECT_EQ(call(ROUTINE_OR(syev, heev), {'N', uplo, n, a, alone}), 0);
    EXPECT_EQ(error_of(a.values, stored, stored), 0);
    EXPECT_EQ(call(ROUTINE_OR(syev, heev), {'V', uplo, n, a, w}), 0);
    expect_eigenpairs(mirrored(uplo, 'C', stored), w.values, a.values);
    expect_close("values alone", alone.values, w.values, largest_of(w.values), n);
  }

  exact_matrix definite(int64_t n) {
    return with_diagonal(mirrored('L', 'C', random_matrix(n, n)), {2.0 * static_cast<double>(n), 0.0});
  }
};
FOR_EVERY_KIND(Hermitian);

TEST_P(Hermitian, RandomMatrices) {
  for (const int64_t n : {0, 1, 2, 3, 4, 7, 18, kind.is_complex ? 35 : 51}) {
    SCOPED_TRACE(n);
    check_syev(mirrored('L', 'C', random_matrix(n, n)), n % 2 == 0 ? 'U' : 'L');
  }
}

TEST_P(Hermitian, TheDiagonalIsTakenAsReal) {
  exact_matrix given = definite(5);
  auto plain = matrix_of(given), w = real_vector(5), plain_w = w;
  given(2, 2).imag = NAN;
  auto a = matrix_of(given);
  ASSERT_EQ(call(ROUTINE_OR(syev, heev), {'V', 'U', 5, plain, plain_w}), 0);
  ASSERT_EQ(call(ROUTINE_OR(syev, heev), {'V', 'U', 5, a, w}), 0);
  EXPECT_TRUE(a.limbs == plain.limbs && w.limbs == plain_w.limbs);
}

TEST_P(Hermitian, HardMatrices) {
  for (const auto& [name, a] : hermitian_matrices()) {
    SCOPED_TRACE(name);
    check_syev(kind.is_complex ? at_most(a, 16) : a, 'L');
  }
}

TEST_P(Hermitian, EndsOfTheRange) {
  const exact_matrix a = mirrored('L', 'C', random_matrix(9, 9));
  for (const int exponent : {-780, 1018}) check_syev(scaled(power_of_two(exponent), a), 'U');
  // Down here the values have few limbs, but the vectors have them all.
  auto tiny = matrix_of(scaled(power_of_two(-1000), wilkinson(1, 0))), plain = matrix_of(wilkinson(1, 0));
  auto w = real_vector(21), plain_w = w;
  ASSERT_EQ(call(ROUTINE_OR(syev, heev), {'V', 'L', 21, tiny, w}), 0);
  ASSERT_EQ(call(ROUTINE_OR(syev, heev), {'N', 'L', 21, plain, plain_w}), 0);
  expect_eigenpairs(plain.values, plain_w.values, tiny.values);
  EXPECT_LT(relative_error(scaled(power_of_two(1000), w.values), plain_w.values), 0x1p-72);
}

TEST_P(Hermitian, TridiagonalMatrices) {
  if (kind.is_complex) return;
  const auto check = [&](const exact_matrix& given) {
    const int64_t n = given.rows;
    const exact_matrix t = matrix_of(given).values;
    auto d = vector_of({n, 1, [&](auto i, auto) { return t(i, i); }}), z = matrix_of(filled(n, n, exact_nan));
    auto e = vector_of({std::max<int64_t>(n - 1, 0), 1, [&](auto i, auto) { return t(i + 1, i); }});
    auto alone = d, beside = e, none = matrix_of(filled(0, 0, exact_zero));
    ASSERT_EQ(call(erased(kind.limbs == 2 ? ddstev : qdstev), {'N', n, alone, beside, none}), 0);
    ASSERT_EQ(call(erased(kind.limbs == 2 ? ddstev : qdstev), {'V', n, d, e, z}), 0);
    expect_eigenpairs(t, d.values, z.values);
    expect_sorted(alone.values, 1);
    expect_close("values alone", alone.values, d.values, largest_of(d.values), n);
  };
  for (const double glue : {1e-8, 1e-20, 1e-45}) check(wilkinson(3, glue));
  // Pairs of equal eigenvalues, which links near underflow join.
  for (const int n : {4, 9}) {
    for (const double link : {1e-100, 1e-215, 1e-300}) {
      for (const int parity : {0, 1})
        check(real_matrix(n, n, [&](int i, int j) {
          return std::abs(i - j) != 1 ? 0.0 : std::min(i, j) % 2 == parity ? link : 1.0;
        }));
    }
  }
  // Some minors of these are exactly 0 at an eigenvalue.
  for (const int n : {3, 5, 17}) {
    for (const double diagonal : {0.0, 2.0, 0x1p100})
      check(real_matrix(n, n, [&](int i, int j) {
        return i == j ? diagonal : std::abs(i - j) == 1 ? -1.0 : 0.0;
      }));
  }
  for (const int64_t n : {0, 1, 2, 3, 13, 24}) {
    for (const int spread : {0, 30, 120, 700})
      check(within(mirrored('L', 'C', random_matrix(n, n, spread)), 1, 1));
  }

  for (const int n : {255, 260}) {
    auto d = vector_of(filled(n, 1, exact_zero)), none = matrix_of(filled(0, 0, exact_zero));
    auto e = vector_of(real_matrix(n - 1, 1, [&](int i, int) { return clement_entry(n, i + 1); }));
    ASSERT_EQ(call(erased(kind.limbs == 2 ? ddstev : qdstev), {'N', n, d, e, none}), 0);
    expect_close("Clement", d.values, real_matrix(n, 1, [&](int i, int) { return 2.0 * i + 1 - n; }), n, 1);
  }
}

TEST_P(Hermitian, Pencils) {
  for (const int64_t n : {0, 1, 6, kind.is_complex ? 11 : 26}) {
    for (const int form : {1, 2, 3}) {
      const char uplo = (n + form) % 2 == 0 ? 'U' : 'L';
      const exact_matrix plain_a = mirrored('L', 'C', random_matrix(n, n)), plain_b = definite(n);
      // Units of very different sizes change nothing but the rows of Z.
      const auto units = [&](int sign) {
        return diagonal_of(
            {n, 1, [&](auto i, auto) { return power_of_two(n == 6 ? sign * (i % 3 - 1) * 330 : 0); }});
      };
      const exact_matrix of_a = units(form == 1 ? 1 : -1);
      auto a = matrix_of(triangle_of(uplo, of_a * plain_a * of_a, exact_nan)), w = real_vector(n);
      auto b = matrix_of(triangle_of(uplo, units(1) * plain_b * units(1), exact_nan));
      ASSERT_EQ(call(ROUTINE_OR(sygv, hegv), {form, 'V', uplo, n, a, b, w}), 0);
      const exact_matrix z = units(form == 3 ? -1 : 1) * a.values, zw = times_columns(z, w.values);
      expect_sorted(w.values, 1);
      const exact_matrix left = form == 1   ? plain_a * z
                                : form == 2 ? plain_a * (plain_b * z)
                                            : plain_b * (plain_a * z),
                         right = form == 1 ? plain_b * zw : zw;
      EXPECT_LE(norm_error_of(left, right, right), spectral_bound(n)) << n << ' ' << form;
      expect_close("normalisation", z.adjoint() * (form == 3 ? exact_solution(plain_b, z) : plain_b * z),
                   identity(n), 1.0, n);
      const exact_matrix lower = units(-1) * applied(uplo == 'U' ? 'C' : 'N', triangle_of(uplo, b.values));
      EXPECT_LE(norm_error_of(lower * lower.adjoint(), plain_b, plain_b), bound(n));
    }
  }
}

TEST_P(Hermitian, RefusalsWriteNothing) {
  auto a = matrix_of(definite(4)), b = a, w = real_vector(4), bad = a;
  const exact_matrix given = a.values;
  for (const double value : {double{NAN}, double{INFINITY}}) {
    exact_matrix spoilt = given;
    spoilt(3, 1).real = value;
    bad = matrix_of(spoilt);
    EXPECT_EQ(call(ROUTINE_OR(syev, heev), {'V', 'L', 4, bad, w}), -4);
    EXPECT_EQ(call(ROUTINE_OR(sygv, hegv), {1, 'V', 'L', 4, bad, b, w}), -5);
    EXPECT_EQ(call(ROUTINE_OR(sygv, hegv), {1, 'V', 'L', 4, a, bad, w}), -8);
  }
  EXPECT_EQ(call(ROUTINE_OR(sygv, hegv), {4, 'V', 'L', 4, a, b, w}), -1);
  exact_matrix indefinite = given;
  indefinite(2, 2).real = -1.0;
  bad = matrix_of(indefinite);
  EXPECT_EQ(call(ROUTINE_OR(sygv, hegv), {1, 'V', 'L', 4, a, bad, w}), QDBLAS_BAD_PIVOT + 2);
  EXPECT_EQ(error_of(a.values, given, given) + error_of(bad.values, indefinite, given), 0);
  EXPECT_EQ(error_of(w.values, filled(4, 1, exact_nan), given), 0);
}

}  // namespace
}  // namespace qdblas::testing
