// The classes symmetric_eigen and svd, their free functions, and solve by the SVD.
#include <qdblas/dense_solve.hpp>
#include <qdblas/svd.hpp>
#include <qdblas/symmetric_eigen.hpp>

#include "tests/solvers/c_calls.hpp"

namespace qdblas::testing {
namespace {

exact_matrix from_rows(int64_t m, int64_t n, const std::vector<double>& entries) {
  return {m, n, [&](auto i, auto j) { return exact_complex{entries[i * n + j], 0.0}; }};
}

const exact_matrix rank_one = from_rows(2, 3, {3, 6, 6, 4, 8, 8});  // (3, 4) times (1, 2, 2)

TEST(SpectralClasses, EigenvaluesOfMatrixAndPencil) {
  exact_matrix given = from_rows(2, 2, {2, NAN, 0, 2});
  given(1, 0).imag = 1.0;
  const auto a = given.rounded<std::complex<qd>>(),
             b = from_rows(2, 2, {4, 0, 0, 4}).rounded<std::complex<qd>>();
  const symmetric_eigen plain(a), pencil(a, b),
      product(a, b, {.vectors = false, .form = pencil_form::a_times_b});
  EXPECT_LT(abs(plain.values()[0] - 1) + abs(plain.values()[1] - 3), 1e-62);
  EXPECT_LT(abs(pencil.values()[1] - 0.75) + abs(product.values()[1] - 12), 1e-61);
  const exact_matrix z(plain.vectors());
  EXPECT_LT(relative_error(mirrored('L', 'C', given) * z, z * from_rows(2, 2, {1, 0, 0, 3})), 1e-62);
  EXPECT_THROW((void)product.vectors(), std::logic_error);

  const matrix<dd> zeros(2, 2);
  EXPECT_THROW(symmetric_eigen(zeros, zeros), not_positive_definite);
  EXPECT_THROW(symmetric_eigen(zeros, matrix<dd>(3, 3)), std::invalid_argument);
  EXPECT_THROW(symmetric_eigen(matrix<dd>(2, 3)), std::invalid_argument);
  EXPECT_THROW(symmetric_eigen(from_rows(1, 1, {NAN}).rounded<dd>()), std::invalid_argument);
  EXPECT_EQ(symmetric_eigen(matrix<dd>()).vectors().rows(), 0);
}

TEST(SpectralClasses, RankAndWhatFollows) {
  const auto a = rank_one.rounded<dd>();
  EXPECT_EQ(rank(a), 1);
  EXPECT_LT(relative_error(scaled({225.0, 0.0}, exact_matrix(pinv(a))), rank_one.adjoint()), 1e-30);
  const exact_matrix null(null_space(a));
  EXPECT_LT(relative_error(null.adjoint() * null, identity(2)), 1e-30);
  EXPECT_LT(relative_error(rank_one * null + identity(2), identity(2)), 1e-29);
  EXPECT_LT(abs(norm_2(rank_one.rounded<std::complex<dd>>()) - 15), 1e-29);

  const auto graded = from_rows(2, 2, {0, 8, 0.25, 0}).rounded<dd>();
  EXPECT_EQ(condition_2(graded), 32);
  EXPECT_EQ(rank(graded, 0.1), 1);
  EXPECT_EQ(condition_2(matrix<dd>(2, 2)), INFINITY);
  EXPECT_EQ(null_space(matrix<dd>(0, 3)).cols(), 3);
  EXPECT_EQ(rank(filled(3, 3, {1.5e308, 0.0}).rounded<dd>()), 1);  // whose norm overflows

  const svd thin(a, {.method = svd_method::jacobi});
  EXPECT_LT(abs(thin.solve(vector<dd>(2, 225))[1] - 14), 1e-29);
  EXPECT_THROW((void)thin.null_space(), std::logic_error);
  EXPECT_THROW((void)thin.rank(-1), std::invalid_argument);
  EXPECT_THROW((void)thin.solve(matrix<dd>(3, 1)), std::invalid_argument);
  EXPECT_THROW((void)svd(a, singular_values_only).pinv(), std::logic_error);
  EXPECT_THROW(svd(from_rows(1, 1, {INFINITY}).rounded<dd>()), std::invalid_argument);
}

TEST(SpectralClasses, SolveReportsRankAndHonestDigits) {
  const exact_matrix b = from_rows(2, 1, {225, 0});
  matrix<qd> x(3, 1);
  solve_report report = solve(rank_one.rounded<qd>(), b.rounded<qd>(), x, {.method = dense_method::svd});
  EXPECT_EQ(report.method, "svd");
  EXPECT_EQ(report.rank, 1);
  EXPECT_GT(report.correct_digits, 60);
  EXPECT_LT(relative_error(exact_matrix(x), from_rows(3, 1, {3, 6, 6})),
            std::pow(10, -report.correct_digits));

  for (const int exponent : {-1000, 1000}) {
    const exact_complex unit = power_of_two(exponent);
    report = solve(scaled(unit, rank_one).rounded<qd>(), scaled(unit, b).rounded<qd>(), x,
                   {.method = dense_method::svd});
    EXPECT_LT(relative_error(exact_matrix(x), from_rows(3, 1, {3, 6, 6})), 1e-61);
    EXPECT_THROW(solve(scaled(unit, rank_one).rounded<qd>(), scaled(exact_one / unit, b).rounded<qd>(), x,
                       {.method = dense_method::svd}),
                 not_converged);
  }

  const auto hilbert = exact_matrix(14, 12, [](auto i, auto j) {
                         return exact_complex{exact(1.0) / static_cast<double>(i + j + 1), 0.0};
                       }).rounded<dd>();
  const exact_matrix ones = filled(14, 1, exact_one);
  matrix<dd> y(12, 1);
  report = solve(hilbert, ones.rounded<dd>(), y, {.method = dense_method::svd});
  EXPECT_EQ(report.rank, 12);
  EXPECT_GT(report.correct_digits, 10);
  EXPECT_LT(relative_error(exact_matrix(y), exact_solution(exact_matrix(hilbert), ones)),
            std::pow(10, -report.correct_digits));
  EXPECT_EQ(solve(hilbert, ones.rounded<dd>(), y, {.method = dense_method::svd, .rcond = 0.5}).rank, 1);
  EXPECT_THROW(solve(hilbert, ones.rounded<dd>(), y, {.rcond = 0.5}), std::invalid_argument);
  EXPECT_EQ(solve(matrix<dd>(0, 12), matrix<dd>(0, 1), y, {.method = dense_method::svd}).rank, 0);
  EXPECT_EQ(y(0, 0), 0);
}

}  // namespace
}  // namespace qdblas::testing
