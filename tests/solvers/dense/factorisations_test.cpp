// The dense factorisations, against MPFR.
#include <qdblas/factorisations.hpp>
#include <qdblas/triangular.hpp>

#include "tests/solvers/dense/systems.hpp"

namespace qdblas::testing {
namespace {

template <class T>
matrix<T> positive_definite(int64_t n) {
  return times(random_matrix<T>(n + 3, n), random_matrix<T>(n + 3, n), op::transpose);
}

// [Re -Im; Im Re], whose products are those of the complex matrices.
template <class T>
wide_matrix as_real(const complex_matrix<T>& z) {
  wide_matrix a(2 * z.rows(), 2 * z.cols());
  for (const int64_t t : {0, 1}) {
    copy(z.real, a.block(t * z.rows(), t * z.cols(), z.rows(), z.cols()));
    copy(z.imag, a.block(t * z.rows(), (1 - t) * z.cols(), z.rows(), z.cols()));
  }
  for (int64_t j = 0; j != z.cols(); ++j) scal(-1, a.block(0, z.cols(), z.rows(), z.cols()).col(j));
  return a;
}

template <class T>
class DenseFactors : public ::testing::Test {};
TYPED_TEST_SUITE(DenseFactors, Precisions, );

#define CALL(name, ...) detail::invoke(detail::twin<T>(dd##name, qd##name), __VA_ARGS__)

constexpr std::pair<int64_t, int64_t> shapes[] = {{0, 0}, {0, 3}, {3, 0},   {1, 1},   {1, 7},
                                                  {7, 1}, {5, 5}, {61, 29}, {29, 61}, {131, 131}};

TYPED_TEST(DenseFactors, LuIsBackwardStable) {
  using T = TypeParam;
  for (const auto& [m, n] : shapes) {
    for (const family kind : {family::uniform, family::graded}) {
      matrix<T> a = make_matrix<T>(m, n, kind, 2), factors = a;
      const int64_t k = std::min(m, n);
      std::vector<int64_t> pivots(k);
      CALL(getrf, m, n, factors.view(), pivots.data());
      for (int64_t i = 0; i != k; ++i) {
        if (pivots[i] != i) swap_elements(a.row(i), a.row(pivots[i]));
      }
      const auto l = triangle_of(wide_matrix(factors.block(0, 0, m, k)), uplo::lower, diagonal_kind::unit);
      for (int64_t j = 0; j != k; ++j) EXPECT_LE(std::abs(l(iamax(l.col(j)), j).limb(0)), 1 + 0x1p-52);
      EXPECT_LE(misfit(l, triangle_of(wide_matrix(factors.block(0, 0, k, n)), uplo::upper), a),
                (k + bound_constant<T>)*unit<T>)
          << m << " x " << n;
    }
  }
}

TYPED_TEST(DenseFactors, CholeskyUsesOneTriangle) {
  using T = TypeParam;
  for (const int64_t n : {0, 1, 9, 107}) {
    for (const uplo part : {uplo::lower, uplo::upper}) {
      const matrix<T> a = positive_definite<T>(n), b = random_matrix<T>(n, 5);
      matrix<T> factor = a, x = b;
      if (n > 1) factor(part == uplo::lower ? 0 : n - 1, part == uplo::lower ? n - 1 : 0) = not_a_number;
      CALL(potrf, static_cast<char>(part), n, factor.view());
      CALL(potrs, static_cast<char>(part), n, int64_t{5}, factor.view(), x.view());
      const auto t = triangle_of(wide_matrix(factor), part), l = part == uplo::lower ? t : transpose_of(t);
      EXPECT_LE(misfit(l, transpose_of(l), a), (n + bound_constant<T>)*unit<T>);
      EXPECT_LE(misfit(a, x, b), (n + bound_constant<T>)*unit<T>);
    }
  }
}

TYPED_TEST(DenseFactors, QrIsOrthogonalAndBackwardStable) {
  using T = TypeParam;
  for (const auto& [m, n] : {std::pair<int64_t, int64_t>{1, 1}, {9, 9}, {61, 29}, {230, 211}}) {
    matrix<T> a = random_matrix<T>(m, n);
    for (int64_t i = 1; i != m; ++i) a(i, 0) = 0;  // needs no reflection
    const qr factors(a);
    const auto identity = from_rule(n, n, [](int64_t i, int64_t j) { return i == j ? 1.0 : 0.0; });
    EXPECT_LE(misfit(factors.q(), factors.r(), a, 1), (n + bound_constant<T>)*unit<T>);
    EXPECT_LE(misfit(transpose_of(factors.q()), factors.q(), identity, 1), (n + bound_constant<T>)*unit<T>);
  }
}

TYPED_TEST(DenseFactors, LeastSquaresAndLeastNorm) {
  using T = TypeParam;
  for (const auto& [m, n] : shapes) {
    for (const char trans : {'N', 't'}) {
      matrix<T> factors = random_matrix<T>(m, n), sides(std::max(m, n), 9);
      const wide_matrix a(trans == 'N' ? factors : transpose_of(factors));
      const wide_matrix b(random_matrix<T>(a.rows(), 9, 3));
      copy(b, sides.block(0, 0, b.rows(), 9));
      CALL(gels, trans, m, n, int64_t{9}, factors.view(), sides.view());
      const wide_matrix by_driver(solved<T>(a, b).x);
      for (const wide_matrix& x : {wide_matrix(sides.block(0, 0, a.cols(), 9)), by_driver}) {
        // The normal equations, of the first kind or of the second.
        if (a.rows() >= a.cols()) {
          EXPECT_LE(misfit(times(a, a, op::transpose), x, times(a, b, op::transpose), 1), 256 * unit<T>);
        } else {
          const wide_matrix gram = times(a, transpose_of(a));
          EXPECT_LE(misfit(transpose_of(a), lu(gram).solve(b), x, 1), 256 * unit<T>);
        }
      }
    }
  }
}

TYPED_TEST(DenseFactors, TriangularSolvesOfEveryKind) {
  using T = TypeParam;
  for (int kind = 0; kind != 32; ++kind) {
    const side where = (kind & 1) != 0 ? side::left : side::right;
    const uplo part = (kind & 2) != 0 ? uplo::lower : uplo::upper;
    const op trans = (kind & 4) != 0 ? op::none : op::transpose;
    const auto diagonal = (kind & 8) != 0 ? diagonal_kind::unit : diagonal_kind::stored;
    const int64_t n = 37, count = kind < 16 ? 1 : 6;
    const auto a = random_matrix<T>(n, n);
    const auto b = where == side::left ? random_matrix<T>(n, count, 2) : random_matrix<T>(count, n, 2);
    auto x = b;
    trsm(where, part, trans, diagonal, -2, a, x);
    wide_matrix t = triangle_of(wide_matrix(a), part, diagonal);
    for (int64_t j = 0; j != n; ++j) scal(-0.5, t.col(j));
    if (trans != op::none) t = transpose_of(t);
    EXPECT_LE(where == side::left ? misfit(t, x, b) : misfit(x, t, b), (n + bound_constant<T>)*unit<T>)
        << kind;
  }
}

TYPED_TEST(DenseFactors, RankUpdates) {
  using T = TypeParam;
  const auto a = random_matrix<T>(70, 11), c = positive_definite<T>(70);
  matrix<T> lower = c, upper = c, outer = c;
  syrk(uplo::lower, op::none, 3, a, 0.5, lower);
  syrk(uplo::upper, op::transpose, 3, transpose_of(a), 0.5, upper);
  const auto pick = [&](bool written) {
    return tabulate<T>(70, 70, [&](int64_t i, int64_t j) {
      return !written && i == j ? c(i, j) : T(((i >= j) == written ? lower : upper)(i, j));
    });
  };
  EXPECT_TRUE(keeps_the_bound("syrk", pick(true), T(3), a, transpose_of(a), T(0.5), c));
  EXPECT_TRUE(same_bits(pick(false), c));
  ger(3, a.col(0), a.col(0), outer);
  const matrix<T> column(a.block(0, 0, 70, 1));
  EXPECT_TRUE(keeps_the_bound("ger", outer, T(3), column, transpose_of(column), T(1), c));
}

TYPED_TEST(DenseFactors, TheBitsNeverChange) {
  using T = TypeParam;
  const int64_t n = 50, count = 5;
  const auto a = random_matrix<T>(n, n), definite = positive_definite<T>(n),
             b = random_matrix<T>(n, count, 2);
  reproducible<T>([&](layout where) {
    placed<T> general(a, where), symmetric(definite, where), tall(a, where), x(b, where);
    std::vector<int64_t> pivots(n);
    CALL(gesv, n, count, general.view(), pivots.data(), x.view());
    CALL(getrs, 'T', n, int64_t{1}, general.view(), pivots.data(), x.view());
    CALL(potrf, 'U', n, symmetric.view());
    CALL(potrs, 'U', n, count, symmetric.view(), x.view());
    CALL(gels, 'N', n, int64_t{27}, count, tall.view(), x.view());
    solve(a, x.view(), x.view());
    for (placed<T>* each : {&general, &symmetric, &tall}) each->take();
    return x.take();
  });
}

TEST(DenseFactorsC, NamesBadPivotsAndBadArguments) {
  const auto expect = [](int status, int expected, const char* reason) {
    EXPECT_EQ(status, expected);
    EXPECT_NE(std::string(qdblas_last_error()).find(reason), std::string::npos) << qdblas_last_error();
  };
  const auto fresh = [] { return std::vector<dd>{3, 3, 3, 3}; };
  const auto data = [](std::vector<dd>&& numbers) { return reinterpret_cast<double*>(numbers.data()); };
  int64_t pivots[] = {0, 2};
  double b[] = {1, 0, 2, 0};
  expect(ddgetrs('N', 2, 1, data(fresh()), 2, 0, pivots, b, 2, 0), -7, "ipiv[1] is 2");
  expect(ddgesv(2, 1, data(fresh()), 2, 0, pivots, b, 2, 0), QDBLAS_BAD_PIVOT + 1,
         "column 2 (counting from 1)");
  expect(ddpotrf('l', 2, data({1, 2, 2, 1}), 2, 0), QDBLAS_BAD_PIVOT + 1, "not positive definite");
  expect(ddgels('N', 2, 2, 1, data(fresh()), 2, 0, b, 2, 0), QDBLAS_BAD_PIVOT + 1, "rank deficient");
  expect(ddpotrf('X', 2, data(fresh()), 2, 0), -1, "uplo is 'X'");
  expect(ddgetrf(2, 2, data(fresh()), 1, 0, pivots), -4, "lda");
  expect(ddgetrf(2, 2, data(fresh()), 2, 0, nullptr), -6, "ipiv is null");
  expect(ddgeqrf(2, 2, data(fresh()), 2, 0, b, 0, 0), -7, "inctau");
  expect(ddgels('N', 1, 2, 1, data(fresh()), 1, 0, b, 1, 0), -9, "ldb");
  expect(ddtrsm('L', 'U', 'N', '?', 2, 1, b, data(fresh()), 2, 0, b, 2, 0), -4, "diag");
  EXPECT_EQ(std::vector(b, b + 4), (std::vector<double>{1, 0, 2, 0}));

  // The column (3, 4) is reflected onto (-5, 0), with v = (1, 1/2) and tau = 8/5.
  double column[] = {3, 0, 4, 0}, tau[2];
  ASSERT_EQ(ddgeqrf(2, 1, column, 2, 0, tau, 1, 0), 0);
  EXPECT_EQ((std::vector<double>{column[0], column[2], tau[0]}), (std::vector<double>{-5, 0.5, 1.6}));
}

TEST(DenseFactorsClasses, DeterminantsAndConditions) {
  const wide_matrix a = hilbert(4);
  for (const qd& determinant : {lu(a).determinant(), cholesky(a).determinant()})
    EXPECT_LT(abs(exact(determinant) * 6048000.0 - 1.0).to_double(), 1e-58);
  EXPECT_NEAR(lu(a).condition(), 28375, 1e-6);
  EXPECT_NEAR(cholesky(a).condition(), 28375, 1e-6);
  EXPECT_NEAR(qr(wide_matrix{{1, 1}, {0, 0.01}, {0, 0}}).condition(), 202, 1e-9);
  EXPECT_EQ(lu(wide_matrix{{0, 0x1p900, 0}, {0x1p900, 0, 0}, {0, 0, 0x1p-1000}}).determinant().limb(0),
            -0x1p800);

  const lu singular(wide_matrix{{1, 2}, {2, 4}});
  EXPECT_EQ(singular.determinant().limb(0), 0);
  EXPECT_EQ(singular.condition(), inf);
  EXPECT_THROW((void)singular.solve(vector<qd>{1, 2}), singular_matrix);
  EXPECT_THROW((void)lu(a).solve(vector<qd>{1, 2}), std::invalid_argument);
  EXPECT_THROW(cholesky(wide_matrix{{1, 2}, {2, 1}}), not_positive_definite);
}

TYPED_TEST(DenseFactors, ComplexSystems) {
  using T = TypeParam;
  const int64_t n = 53;
  const complex_matrix<T> a{random_matrix<T>(n, n, 1), random_matrix<T>(n, n, 2)};
  const complex_matrix<T> b{random_matrix<T>(n, 5, 3), random_matrix<T>(n, 5, 4)};
  const complex_matrix<T> transposed{transpose_of(a.real), transpose_of(a.imag)};
  const double bound = (n + bound_constant<T>)*unit<T>;
  const lu factors(a);
  EXPECT_LE(misfit(as_real(a), as_real(factors.solve(b)), as_real(b)), bound);
  EXPECT_LE(misfit(as_real(transposed), as_real(factors.solve(b, op::transpose)), as_real(b)), bound);
  EXPECT_LE(misfit(transpose_of(as_real(a)), as_real(factors.solve(b, op::adjoint)), as_real(b)), bound);

  auto gram = a;
  auto x = b;
  gemm(op::adjoint, op::none, 1, a, a, 0, gram);
  EXPECT_LE(misfit(as_real(gram), as_real(cholesky(gram).solve(b)), as_real(b)), bound);
  const auto determinant = factors.determinant();
  const exact squared =
      exact(determinant.real()) * determinant.real() + exact(determinant.imag()) * determinant.imag();
  EXPECT_LT(abs(squared / cholesky(gram).determinant().real() - 1.0).to_double(), 1e6 * unit<T>);
  for (const dense_method method : {dense_method::lu, dense_method::cholesky, dense_method::qr}) {
    const auto& system = method == dense_method::cholesky ? gram : a;
    EXPECT_EQ(solve(system, b, x, {.method = method}).factor_limbs, method == dense_method::qr ? 2 : 1);
    EXPECT_LE(misfit(as_real(system), as_real(x), as_real(b)), tolerance<T>);
  }

  // A column of A is its own best fit.
  auto fit = complex_vector<T>::zeros(3);
  solve(a.block(0, 0, n, 3), a.col(1), fit);
  for (const int64_t i : {0, 1, 2})
    EXPECT_LT(
        (abs(exact(fit.get(i).real()) - (i == 1 ? 1.0 : 0.0)) + abs(exact(fit.get(i).imag()))).to_double(),
        bound);
}

TEST(LeastSquares, RefusesAColumnThatIsTheDifferenceOfTwoCloseOnes) {
  matrix<dd> a{{1000, 999, 1}, {1007, 1005, 2}, {1000, 997, 3}, {1001, 996, 5}}, b{{1}, {2}, {3}, {4}};
  EXPECT_THROW((void)qr<dd>(a).solve(b), singular_matrix);
  EXPECT_EQ(ddgels('N', 4, 3, 1, a.data(), a.leading_dimension(), a.plane_stride(), b.data(),
                   b.leading_dimension(), b.plane_stride()),
            QDBLAS_BAD_PIVOT + 2);
  EXPECT_EQ(b(3, 0), 4);
}

}  // namespace
}  // namespace qdblas::testing
