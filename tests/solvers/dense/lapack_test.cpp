// The C solvers, by their residuals in exact arithmetic.
#include "tests/solvers/c_calls.hpp"

namespace qdblas::testing {
namespace {

class Lapack : public c_routine_test {
 protected:
  using solver = std::function<int(const exact_matrix& a, c_operand& b)>;

  // Checks the normwise backward error.
  void expect_solution(const exact_matrix& a, const exact_matrix& x, const exact_matrix& b) const {
    EXPECT_LE(norm_error_of(a * x, b, moduli(a) * moduli(x)), bound(4 * a.rows)) << "order " << a.rows;
  }

  // Solves with a well-conditioned matrix whose entries are doubles, so that no scaling rounds them, at each
  // scale.
  void expect_any_scale(const exact_matrix& plain, const solver& solve) {
    const int64_t n = plain.rows;
    const auto shortened = [](const exact_matrix& a) {
      return exact_matrix(a.rows, a.cols, [&](auto i, auto j) {
        return exact_complex{std::round(1024 * a(i, j).real.to_double()),
                             std::round(1024 * a(i, j).imag.to_double())};
      });
    };
    const exact_matrix a = shortened(plain), b = shortened(random_matrix(n, 2)), x = exact_solution(a, b);
    for (const auto& [whole, step] :
         {std::pair(-1020, 0), {-500, 0}, {500, 0}, {1000, 0}, {-400, 200 / int(n)}}) {
      const exact_matrix units(n, n, [s = step](auto i, auto j) {
        return i == j ? power_of_two(s * 2 * (i * 5 % 7)) : exact_zero;
      });
      auto sides = matrix_of(scaled(power_of_two(whole), units * b));
      ASSERT_EQ(solve(scaled(power_of_two(whole), units * a * units), sides), 0) << whole;
      EXPECT_LE(norm_error_of(units * sides.values, x, x), bound(100 * n)) << whole << ' ' << step;
    }
  }

  exact_matrix definite(int64_t n, int64_t band) {
    exact_matrix a = within(mirrored('L', 'C', random_matrix(n, n)), band, band);
    for (int64_t j = 0; j != n; ++j) a(j, j) = {2.0 * static_cast<double>(std::min(n, 2 * band + 1)), 0.0};
    return a;
  }

  static exact_matrix diagonal(const exact_matrix& a, int64_t offset) {
    return {std::max<int64_t>(a.rows - std::abs(offset), 0), 1,
            [&](auto i, auto) { return offset > 0 ? a(i + offset, i) : a(i, i - offset); }};
  }

  static exact one_norm(const exact_matrix& a) {
    exact norm;
    for (int64_t j = 0; j != a.cols; ++j) {
      exact sum;
      for (int64_t i = 0; i != a.rows; ++i) sum = sum + a(i, j).modulus();
      norm = norm.apply(mpfr_max, sum);
    }
    return norm;
  }

  static void expect_condition(const c_operand& rcond, const exact_matrix& a) {
    const double ratio =
        (rcond().real * one_norm(a) * one_norm(exact_solution(a, identity(a.rows)))).to_double();
    EXPECT_TRUE(ratio > 0.999 && ratio < 4) << ratio;
  }
};
FOR_EVERY_KIND(Lapack);

TEST_P(Lapack, GeneralSystemsAndInverses) {
  for (const int64_t n : {0, 1, 5, 35}) {
    const exact_matrix given = random_matrix(n, n), sides = random_matrix(n, n == 5 ? 6 : 1);
    auto a = matrix_of(given), b = matrix_of(sides);
    c_integers pivots(n);
    ASSERT_EQ(call(ROUTINE(gesv), {n, sides.cols, a, pivots, b}), 0);
    expect_solution(given, b.values, sides);
    for (const char trans : {'T', 'C'}) {
      b = matrix_of(sides);
      ASSERT_EQ(call(ROUTINE(getrs), {trans, n, sides.cols, a, pivots, b}), 0);
      expect_solution(applied(trans, given), b.values, sides);
    }
    ASSERT_EQ(call(ROUTINE(getri), {n, a, pivots}), 0);
    expect_solution(a.values, given, identity(n));
  }
}

TEST_P(Lapack, DefiniteSystemsAndInverses) {
  for (const int64_t n : {0, 1, 5, 35}) {
    for (const char uplo : {'L', 'U'}) {
      const exact_matrix given = definite(n, n), sides = random_matrix(n, 2);
      auto a = matrix_of(triangle_of(uplo, given, exact_nan)), b = matrix_of(sides);
      ASSERT_EQ(call(ROUTINE(posv), {uplo, n, 2, a, b}), 0);
      expect_solution(given, b.values, sides);
      ASSERT_EQ(call(ROUTINE(potri), {uplo, n, a}), 0);
      expect_solution(mirrored(uplo, 'C', a.values), given, identity(n));
    }
  }
}

TEST_P(Lapack, TriangularSystemsAndInverses) {
  for (const int64_t n : {0, 1, 27}) {
    for (int pair = 0; pair != 4; ++pair) {
      const char uplo = "LU"[pair % 2], diag = "NU"[pair / 2], trans = "NTC"[pair % 3];
      const auto used = [&](const exact_matrix& a) {
        return triangle_of(uplo, diag == 'U' ? with_diagonal(a, exact_one) : a);
      };
      const exact_matrix given = random_matrix(n, n), sides = random_matrix(n, 2);
      auto a = matrix_of(triangle_of(uplo, diag == 'U' ? with_diagonal(given, exact_nan) : given, exact_nan)),
           b = matrix_of(sides);
      ASSERT_EQ(call(ROUTINE(trtrs), {uplo, trans, diag, n, 2, a, b}), 0);
      expect_solution(applied(trans, used(given)), b.values, sides);
      ASSERT_EQ(call(ROUTINE(trtri), {uplo, diag, n, a}), 0);
      uplo == 'L' ? expect_solution(used(given), used(a.values), identity(n))
                  : expect_solution(used(a.values), used(given), identity(n));
    }
  }
}

TEST_P(Lapack, IndefiniteSystems) {
  for (const int64_t n : {0, 1, 2, 7, 53}) {
    for (int pair = 0; pair != (kind.is_complex ? 4 : 2); ++pair) {
      const char uplo = "LU"[pair % 2], mirror = "TC"[pair / 2];
      exact_matrix given = mirrored(uplo, mirror, random_matrix(n, n));
      if (n == 2 || (n > 2 && uplo == 'L')) given = with_diagonal(given, exact_zero);
      const exact_matrix sides = random_matrix(n, n == 7 ? 5 : 1);
      auto a = matrix_of(triangle_of(uplo, given, exact_nan)), factors = a, b = matrix_of(sides), again = b;
      c_integers pivots(n);
      ASSERT_EQ(
          call(mirror == 'T' ? ROUTINE(sysv) : COMPLEX_ROUTINE(hesv), {uplo, n, sides.cols, a, pivots, b}),
          0);
      expect_solution(given, b.values, sides);
      ASSERT_EQ(call(mirror == 'T' ? ROUTINE(sytrf) : COMPLEX_ROUTINE(hetrf), {uplo, n, factors, pivots}), 0);
      ASSERT_EQ(call(mirror == 'T' ? ROUTINE(sytrs) : COMPLEX_ROUTINE(hetrs),
                     {uplo, n, sides.cols, factors, pivots, again}),
                0);
      EXPECT_EQ(again.limbs, b.limbs);
    }
  }
}

TEST_P(Lapack, BandAndTridiagonalSystems) {
  for (const auto& [n, kl, ku] :
       {std::array<int64_t, 3>{0, 1, 1}, {1, 1, 1}, {6, 0, 0}, {5, 9, 7}, {40, 1, 1}, {45, 11, 3}}) {
    const exact_matrix given = within(random_matrix(n, n), kl, ku), sides = random_matrix(n, 2);
    auto a = matrix_of(band_storage(given, kl, ku, kl)), b = matrix_of(sides);
    c_integers pivots(n);
    ASSERT_EQ(call(ROUTINE(gbsv), {n, kl, ku, 2, a, pivots, b}), 0);
    expect_solution(given, b.values, sides);
    for (const char trans : {'T', 'C'}) {
      b = matrix_of(sides);
      ASSERT_EQ(call(ROUTINE(gbtrs), {trans, n, kl, ku, 2, a, pivots, b}), 0);
      expect_solution(applied(trans, given), b.values, sides);
    }
    if (kl != 1) continue;
    auto dl = vector_of(diagonal(given, 1)), d = vector_of(diagonal(given, 0)),
         du = vector_of(diagonal(given, -1));
    b = matrix_of(sides);
    ASSERT_EQ(call(ROUTINE(gtsv), {n, 2, dl, d, du, b}), 0);
    expect_solution(given, b.values, sides);
    const exact_matrix positive = definite(n, 1);
    dl = vector_of(diagonal(positive, 1));
    d = {kind.real(), c_operand::form::vector, diagonal(positive, 0)};
    b = matrix_of(sides);
    ASSERT_EQ(call(ROUTINE(ptsv), {n, 2, d, dl, b}), 0);
    expect_solution(positive, b.values, sides);
  }
}

TEST_P(Lapack, DriversKeepTheirDigitsAtAnyScaleAndBlameAZeroPivot) {
  const int64_t n = 7;
  c_integers pivots(n);
  const solver solvers[] = {[&](const exact_matrix& given, c_operand& b) {
                              auto a = matrix_of(given);
                              return call(ROUTINE(posv), {'U', n, 2, a, b});
                            },
                            [&](const exact_matrix& given, c_operand& b) {
                              auto a = matrix_of(given);
                              return call(ROUTINE_OR(sysv, hesv), {'U', n, 2, a, pivots, b});
                            },
                            [&](const exact_matrix& given, c_operand& b) {
                              auto a = matrix_of(band_storage(given, 1, 2, 1));
                              return call(ROUTINE(gbsv), {n, 1, 2, 2, a, pivots, b});
                            },
                            [&](const exact_matrix& given, c_operand& b) {
                              auto dl = vector_of(diagonal(given, 1)), d = vector_of(diagonal(given, 0)),
                                   du = vector_of(diagonal(given, -1));
                              return call(ROUTINE(gtsv), {n, 2, dl, d, du, b});
                            },
                            [&](const exact_matrix& given, c_operand& b) {
                              c_operand d(kind.real(), c_operand::form::vector, diagonal(given, 0)),
                                  e = vector_of(diagonal(given, 1));
                              return call(ROUTINE(ptsv), {n, 2, d, e, b});
                            }};
  for (const solver& solve : solvers) {
    SCOPED_TRACE(&solve - solvers);
    expect_any_scale(definite(n, 1), solve);
    exact_matrix singular = definite(n, 1);
    for (int64_t i = 0; i != n; ++i) singular(i, 4) = singular(4, i) = exact_zero;
    auto b = matrix_of(random_matrix(n, 2));
    const std::vector<double> before = b.limbs;
    EXPECT_EQ(solve(singular, b), QDBLAS_BAD_PIVOT + 4);
    EXPECT_EQ(b.limbs, before);
  }
}

TEST_P(Lapack, NormsAreAccurateAtAnyScale) {
  for (const int exponent : {0, 1000, -700}) {
    const exact_matrix given = scaled(power_of_two(exponent), random_matrix(19, 19, 3));
    for (const char form : {'G', 'T', 'C'}) {
      const exact_matrix whole = form == 'G' ? top_left(given, 7, 19) : mirrored('U', form, given);
      exact largest, squares;
      for (int64_t p = 0; p != whole.rows * whole.cols; ++p) {
        const exact size = whole(p % whole.rows, p / whole.rows).modulus();
        largest = largest.apply(mpfr_max, size);
        squares = squares + size * size;
      }
      auto a = matrix_of(form == 'G' ? whole : triangle_of('U', given, exact_nan)),
           result = random_number(true);
      for (const auto& [norm, value] : {std::pair('M', largest),
                                        {'1', one_norm(whole)},
                                        {'i', one_norm(whole.adjoint())},
                                        {'F', squares.apply(mpfr_sqrt)}}) {
        ASSERT_EQ(form == 'G' ? call(ROUTINE(lange), {norm, 7, 19, a, result})
                              : call(form == 'T' ? ROUTINE(lansy) : ROUTINE_OR(lansy, lanhe),
                                     {norm, 'U', 19, a, result}),
                  0);
        const exact_matrix expected = filled(1, 1, {value, 0.0});
        EXPECT_LE(error_of(result.values, expected, expected), bound(19)) << norm << form;
      }
    }
  }
  exact_matrix spoilt = random_matrix(3, 3);
  spoilt(1, 2) = exact_nan;
  auto a = matrix_of(spoilt), result = random_number(true);
  for (const char norm : {'M', 'O', 'I', 'E'}) {
    ASSERT_EQ(call(ROUTINE(lange), {norm, 3, 3, a, result}), 0);
    EXPECT_TRUE(std::isnan(result.limbs[0])) << norm;
  }
}

TEST_P(Lapack, ConditionEstimatesHoldAtAnyScale) {
  const int64_t n = 9;
  for (const int exponent : {0, 900, -900}) {
    const exact_matrix hilbert(n, n, [&](auto i, auto j) {
      return power_of_two(exponent) / exact_complex{i + j + 1.0, 0.0};
    });
    auto rcond = random_number(true);
    for (const char norm : {'1', 'I'}) {
      const auto oriented = [&](const exact_matrix& a) { return applied(norm == 'I' ? 'C' : 'N', a); };
      auto a = matrix_of(scaled(power_of_two(exponent), random_matrix(n, n, 6)));
      const exact_matrix given = oriented(a.values);
      ASSERT_EQ(call(ROUTINE(trcon), {norm, 'U', 'N', n, a, rcond}), 0);
      expect_condition(rcond, oriented(triangle_of('U', a.values)));
      c_integers pivots(n);
      auto anorm = number_of({one_norm(given), 0.0}, true);
      ASSERT_EQ(call(ROUTINE(getrf), {n, n, a, pivots}), 0);
      ASSERT_EQ(call(ROUTINE(gecon), {norm, n, a, anorm, rcond}), 0);
      expect_condition(rcond, given);
    }
    auto a = matrix_of(hilbert), anorm = number_of({one_norm(hilbert), 0.0}, true);
    ASSERT_EQ(call(ROUTINE(potrf), {'U', n, a}), 0);
    ASSERT_EQ(call(ROUTINE(pocon), {'U', n, a, anorm, rcond}), 0);
    expect_condition(rcond, hilbert);
  }
}

TEST_P(Lapack, PivotedQrReproducesTheMatrixWithAFallingDiagonal) {
  for (const auto& [m, n] : {std::pair<int64_t, int64_t>(0, 2), {1, 1}, {6, 11}, {35, 21}}) {
    const int64_t k = std::min(m, n);
    const exact_matrix given = scaled(power_of_two(n == 11 ? 900 : 0), random_matrix(m, n, 4));
    auto a = matrix_of(given), tau = vector_of(filled(k, 1, exact_nan));
    c_integers order(n);
    order[n - 1] = 1;
    ASSERT_EQ(call(ROUTINE(geqp3), {m, n, a, order, tau}), 0);
    EXPECT_EQ(order[0], n - 1);
    for (int64_t j = 2; j < k; ++j)
      EXPECT_LE((a(j, j).modulus() / a(j - 1, j - 1).modulus()).to_double(), 1.001);
    auto reflectors = matrix_of(top_left(a.values, m, k)), q = matrix_of(top_left(a.values, m, m));
    ASSERT_EQ(call(ROUTINE_OR(orgqr, ungqr), {m, m, k, q, tau}), 0);
    expect_solution(q.values.adjoint(), q.values, identity(m));
    expect_solution(q.values, triangle_of('U', a.values),
                    {m, n, [&](auto i, auto j) { return given(i, order[j]); }});
    for (int pair = 0; pair != 4; ++pair) {
      const char side = "LR"[pair % 2], trans = pair < 2 ? 'N' : kind.is_complex ? 'C' : 'T';
      const exact_matrix old = applied(side == 'L' ? 'N' : 'T', random_matrix(m, pair % 3 == 0 ? 9 : 2)),
                         used = applied(trans, q.values);
      auto c = matrix_of(old);
      ASSERT_EQ(call(ROUTINE_OR(ormqr, unmqr), {side, trans, old.rows, old.cols, k, reflectors, tau, c}), 0);
      side == 'L' ? expect_solution(used, old, c.values) : expect_solution(old, used, c.values);
    }
  }
}

TEST_P(Lapack, LeastSquaresOfFullRank) {
  for (const auto& [m, n] : {std::pair<int64_t, int64_t>(19, 6), {5, 18}}) {
    for (const char trans : {'N', kind.is_complex ? 'C' : 'T'}) {
      const exact_matrix given = random_matrix(m, n), system = applied(trans, given),
                         sides = random_matrix(system.rows, 2);
      auto a = matrix_of(given), b = matrix_of(top_left(sides, std::max(m, n), 2));
      ASSERT_EQ(call(ROUTINE(gels), {trans, m, n, 2, a, b}), 0);
      const exact_matrix x = exact_solution(system, sides);
      EXPECT_LE(norm_error_of(b.values, x, x), bound(100 * std::max(m, n)));
    }
  }
}

TEST_P(Lapack, LeastSquaresOfAnyRankHasTheLeastNorm) {
  for (const auto& [m, n, rank] :
       {std::array<int64_t, 3>{19, 9, 4}, {6, 13, 3}, {8, 8, 8}, {4, 9, 4}, {3, 2, 0}}) {
    const int exponent = m == 19 ? -600 : m == 6 ? 1000 : 0;
    const exact_matrix left = scaled(power_of_two(exponent), random_matrix(m, rank)),
                       right = random_matrix(rank, n);
    const exact_matrix sides = scaled(power_of_two(exponent), random_matrix(m, 2));
    auto a = matrix_of(left * right), b = matrix_of(top_left(sides, std::max(m, n), 2)),
         rcond = number_of({-1.0, 0.0}, true);
    c_integers order(n), found(1);
    ASSERT_EQ(call(ROUTINE(gelsy), {m, n, 2, a, b, order, rcond, found}), 0);
    EXPECT_EQ(found[0], rank);
    const exact_matrix x = exact_solution(right, exact_solution(left, sides));
    EXPECT_LE(norm_error_of(b.values, x, x), bound(1000 * std::max(m, n))) << m;
  }
}

// Pivoting moves no column of Kahan's matrix, and its diagonal does not show how near to singular it is.
TEST_P(Lapack, TheRankComesFromTheConditionAndNotFromTheDiagonal) {
  const int64_t n = 30;
  const exact_matrix kahan(n, n, [](auto i, auto j) {
    return exact_complex{(i == j ? 1 : i < j ? -0.6 : 0) * std::pow(0.8, i) * std::pow(0.999, j), 0.0};
  });
  auto a = matrix_of(kahan), b = matrix_of(random_matrix(n, 1)), rcond = number_of({1e-6, 0.0}, true);
  c_integers order(n), found(1);
  ASSERT_EQ(call(ROUTINE(gelsy), {n, n, 1, a, b, order, rcond, found}), 0);
  EXPECT_TRUE(found[0] > 15 && found[0] < 24) << found[0];
}

}  // namespace
}  // namespace qdblas::testing
