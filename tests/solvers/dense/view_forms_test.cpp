// The C++ forms of the BLAS and LAPACK routines, and the classes ldlt and pivoted_qr. On small integers the
// products are exact, so each form must agree with GEMM.
#include <gtest/gtest.h>

#include <qdblas/dense_solve.hpp>
#include <qdblas/factorisations.hpp>
#include <qdblas/lapack.hpp>
#include <qdblas/structured.hpp>

#include "tests/solvers/c_calls.hpp"

namespace qdblas::testing {
namespace {

template <class T>
class ViewForms : public ::testing::Test {
 protected:
  static constexpr double tolerance = detail::part_of<T>::limb_count == 2 ? 1e-28 : 1e-59;

  exact_matrix integers(int64_t rows, int64_t cols) {
    return {rows, cols, [&](auto, auto) {
              const double real = random.integer(1, 9);
              return exact_complex{real, detail::is_complex<T> ? random.integer(-9, 9) : 0.0};
            }};
  }
  exact_matrix definite(int64_t n) { return with_diagonal(mirrored('L', 'C', integers(n, n)), {50.0, 0.0}); }
  static auto array(const exact_matrix& a) { return a.rounded<T>(); }
  static void expect(const auto& computed, const exact_matrix& expected, int line = __builtin_LINE()) {
    EXPECT_LE(relative_error(exact_matrix(computed), expected), tolerance) << "line " << line;
  }

  random_numbers random{7};
};
using scalars = ::testing::Types<dd, qd_complex>;
TYPED_TEST_SUITE(ViewForms, scalars);

constexpr auto lower = uplo::lower;
constexpr auto stored = diagonal_kind::stored;

TYPED_TEST(ViewForms, ProductsWithVectors) {
  const int64_t n = 4;
  const exact_matrix a = this->integers(n, n), x = this->integers(n, 1), t = triangle_of('L', a),
                     h = mirrored('L', 'C', a);
  const auto full = this->array(a), band = this->array(band_storage(a, n - 1, 0)),
             packed = this->array(packed_storage('L', a)), in = this->array(x);
  auto y = in;
  hemv(lower, 1, full, in.col(0), 0, y.col(0));
  hbmv(lower, 1, band, in.col(0), 1, y.col(0));
  hpmv(lower, 1, packed.col(0), in.col(0), 1, y.col(0));
  symv(lower, 1, full, in.col(0), 1, y.col(0));
  gbmv(op::adjoint, n - 1, 0, 1, band, in.col(0), 1, y.col(0));
  this->expect(y, (h + h + h + mirrored('L', 'T', a) + t.adjoint()) * x);
  y = in;
  trmv(lower, op::none, stored, full, y.col(0));
  tbmv(lower, op::none, stored, band, y.col(0));
  tpmv(lower, op::none, stored, packed.col(0), y.col(0));
  this->expect(y, t * t * t * x);
  trsv(lower, op::none, stored, full, y.col(0));
  tbsv(lower, op::none, stored, band, y.col(0));
  tpsv(lower, op::none, stored, packed.col(0), y.col(0));
  this->expect(y, x);
  EXPECT_THROW(symv(lower, 1, band.block(0, 0, 3, n), in.col(0), 0, y.col(0)), std::invalid_argument);
  EXPECT_THROW(tpmv(lower, op::none, stored, in.col(0), y.col(0)), std::invalid_argument);
}

TYPED_TEST(ViewForms, UpdatesAndProductsWithMatrices) {
  const int64_t n = 4;
  const exact_matrix a = this->integers(n, n), x = this->integers(n, 1), square = x * x.adjoint();
  const auto full = this->array(a), in = this->array(x);
  auto c = this->array(filled(n, n, exact_zero)), packed = this->array(filled(10, 1, exact_zero));
  her(lower, 1, in.col(0), c);
  her2(lower, 1, in.col(0), in.col(0), c);
  herk(lower, op::none, 1, in, 1, c);
  her2k(lower, op::none, 1, in, in, 1, c);
  gemmt(lower, op::none, op::adjoint, 1, in, in, 1, c);
  gerc(1, in.col(0), in.col(0), c);
  this->expect(c, scaled({7.0, 0.0}, triangle_of('L', square)) + square);
  hpr(lower, 1, in.col(0), packed.col(0));
  hpr2(lower, 1, in.col(0), in.col(0), packed.col(0));
  this->expect(packed, packed_storage('L', square + square + square));
  hemm(side::right, lower, 1, full, full, 0, c);
  trmm(side::left, lower, op::none, stored, 1, full, c);
  this->expect(c, triangle_of('L', a) * a * mirrored('L', 'C', a));
}

TYPED_TEST(ViewForms, Rotations) {
  auto a = this->array(this->integers(2, 3));
  const exact_matrix old(a);
  const auto found = rotg(TypeParam(3), TypeParam(4));
  EXPECT_LT(abs(found.r - 5), this->tolerance);
  rot(a.row(0), a.row(1), found.c, found.s);
  this->expect(a, exact_matrix(2, 2, [](auto i, auto j) {
                    return exact_complex{exact(i == j ? 3.0 : i < j ? 4 : -4) / 5.0, 0.0};
                  }) * old);
  detail::part_of<TypeParam> d1 = 1, d2 = 1, x1 = 2;
  a = this->array(old);
  rotm(a.row(0), a.row(1), rotmg(d1, d2, x1, 1));
  this->expect(a, exact_matrix(2, 2, [](auto i, auto j) {
                    return exact_complex{i == j ? 1 : i < j ? 0.5 : -0.5, 0.0};
                  }) * old);
}

TYPED_TEST(ViewForms, SquareSolvers) {
  const int64_t n = 4;
  const exact_matrix a = this->definite(n), x = this->integers(n, 2),
                     inverse = exact_solution(a, identity(n));
  std::vector<int64_t> pivots(n);
  auto factors = this->array(a), b = this->array(a * a * x);
  const auto norm = lange(matrix_norm::one, factors);
  EXPECT_EQ(norm, lanhe(matrix_norm::infinity, lower, factors));
  gesv(factors, pivots, b);
  getrs(op::adjoint, factors, pivots, b);
  this->expect(b, x);
  const auto rcond = gecon(matrix_norm::one, factors, norm);
  getri(factors, pivots);
  this->expect(factors, inverse);

  factors = this->array(a), b = this->array(a * a * x);
  posv(lower, factors, b);
  potrs(lower, factors, b);
  this->expect(b, x);
  EXPECT_LT(abs(pocon(lower, factors, norm) / rcond - 1), 1e-10);
  EXPECT_GT(trcon(matrix_norm::one, lower, stored, factors), rcond);
  potri(lower, factors);
  this->expect(factors, triangle_of('L', inverse) + within(a, -1, n));

  factors = this->array(a), b = this->array(a * a * x);
  hesv(lower, factors, pivots, b);
  hetrs(lower, factors, pivots, b);
  this->expect(b, x);

  factors = this->array(band_storage(a, n - 1, n - 1, n - 1)), b = this->array(a * a * x);
  gbsv(n - 1, n - 1, factors, pivots, b);
  gbtrs(op::none, n - 1, n - 1, factors, pivots, b);
  this->expect(b, x);

  factors = this->array(filled(n, n, exact_one));
  EXPECT_THROW(potrf(lower, factors), not_positive_definite);
  EXPECT_THROW(getrf(factors, pivots), singular_matrix);
  EXPECT_THROW(getrf(factors, std::span(pivots).first(2)), std::invalid_argument);
}

TYPED_TEST(ViewForms, TriangularAndTridiagonalSolvers) {
  const int64_t n = 4;
  const exact_matrix a = within(this->definite(n), 1, 1), x = this->integers(n, 2);
  auto band = this->array(band_storage(a, 1, 1)), b = this->array(a * a * triangle_of('L', a) * x);
  auto below = band, factors = this->array(a);
  vector<detail::part_of<TypeParam>> main(n, 50);
  ptsv(main, below.row(2).segment(0, n - 1), b);
  gtsv(band.row(2).segment(0, n - 1), band.row(1), band.row(0).segment(1, n - 1), b);
  trtrs(lower, op::none, stored, factors, b);
  this->expect(b, x);
  trtri(lower, stored, factors);
  this->expect(factors, exact_solution(triangle_of('L', a), identity(n)) + within(a, -1, n));
}

TYPED_TEST(ViewForms, QrAndLeastSquares) {
  const exact_matrix a = this->integers(7, 3), sides = this->integers(7, 1), x = exact_solution(a, sides);
  auto factors = this->array(a), tau = this->array(filled(3, 1, exact_zero)), b = this->array(sides);
  std::vector<int64_t> order(3);
  EXPECT_EQ(gelsy(factors, b, order), 3);
  this->expect(b, x);
  factors = this->array(a), b = this->array(sides);
  gels(op::none, factors, b);
  this->expect(b, x);
  const qr whole(this->array(a));
  this->expect(whole.solve(this->array(sides)), x);
  this->expect(whole.solve(this->array(top_left(sides, 3, 1)), op::transpose),
               exact_solution(applied('T', a), top_left(sides, 3, 1)));

  factors = this->array(a), b = this->array(a);
  geqrf(factors, tau.col(0));
  ormqr(side::left, op::adjoint, factors, tau.col(0), b);
  this->expect(b, exact_matrix(whole.r()));
  orgqr(factors, tau.col(0));
  this->expect(factors, exact_matrix(whole.q()));
  order.assign(3, 1);
  b = this->array(a);
  geqp3(b, order, tau.col(0));
  this->expect(whole.r(), top_left(triangle_of('U', exact_matrix(b)), 3, 3));
}

TYPED_TEST(ViewForms, PivotedQrStopsAtARankOrATolerance) {
  const exact_matrix left = this->integers(30, 5), right = this->integers(5, 22), a = left * right,
                     b = this->integers(30, 1);
  const pivoted_qr factors(this->array(a));
  ASSERT_EQ(factors.rank(), 5);
  this->expect(this->array(exact_matrix(factors.q()) * exact_matrix(factors.r())),
               {30, 22, [&](auto i, auto j) { return a(i, factors.permutation()[j]); }});
  this->expect(factors.solve(this->array(b)), exact_solution(right, exact_solution(left, b)));
  EXPECT_EQ(pivoted_qr(this->array(a), {.max_rank = 2}).r().rows(), 2);
  const exact_matrix graded(6, 6,
                            [](auto i, auto j) { return i == j ? power_of_two(-10 * int(i)) : exact_zero; });
  EXPECT_EQ(pivoted_qr(this->array(graded), {.tolerance = 0x1p-25}).rank(), 3);
  EXPECT_EQ(pivoted_qr(this->array(filled(3, 0, exact_zero))).rank(), 0);
  EXPECT_THROW(pivoted_qr(this->array(filled(2, 2, exact_nan))), std::invalid_argument);
}

TYPED_TEST(ViewForms, LdltGivesTheInertiaAtAnyScale) {
  for (const int step : {0, 40}) {
    // A saddle point [0, C^H; C, H] with 5 constraints on 12 unknowns.
    const int64_t n = 17;
    exact_matrix plain = mirrored('L', 'C', this->integers(n, n));
    for (int64_t p = 0; p != n * n; ++p) {
      if (p % n < 5 && p / n < 5) plain(p % n, p / n) = exact_zero;
      if (p % n >= 5 && p % n == p / n) plain(p % n, p / n) = {150.0, 0.0};
    }
    const exact_matrix units(n, n, [&](auto i, auto j) {
      return i == j ? power_of_two(step * (int(i * 5 % 13) - 6)) : exact_zero;
    });
    const exact_matrix a = units * plain * units, x = exact_solution(units, this->integers(n, 1));
    const ldlt factors(this->array(triangle_of('L', a, exact_nan)));
    EXPECT_EQ(factors.inertia(), (matrix_inertia{12, 5, 0}));
    const exact_matrix l(factors.lower()), d(factors.block_diagonal());
    const auto order = factors.permutation();
    this->expect(this->array(l * d * l.adjoint()),
                 {n, n, [&](auto i, auto j) { return a(order[i], order[j]); }});
    this->expect(factors.solve(this->array(a * x)), x);
    exact_matrix none(n, 0, {});
    const exact_complex determinant = eliminate(a, none);
    EXPECT_EQ(factors.log_determinant().sign, TypeParam(-1));
    EXPECT_LT(
        std::abs((exact(factors.log_determinant().log_abs) / determinant.modulus().apply(mpfr_log) - 1.0)
                     .to_double()),
        this->tolerance);
    auto refined = this->array(x);
    EXPECT_EQ(
        solve(this->array(a), this->array(a * x), refined.view(), {.method = dense_method::ldlt}).method,
        "ldlt");
    this->expect(refined, x);
  }
  const exact_matrix tall = scaled(exact_one / exact_complex{3.0, 0.0}, this->integers(9, 4));
  EXPECT_EQ(ldlt(this->array(tall * tall.adjoint())).inertia(), (matrix_inertia{4, 0, 5}));
  EXPECT_EQ(ldlt(this->array(filled(2, 2, exact_zero))).inertia(), (matrix_inertia{0, 0, 2}));
  // A small second pivot magnifies the rounding errors in the last two.
  const double rank_two[4][4] = {{25, -18, 16, 9}, {-18, 13, -12, -7}, {16, -12, 16, 12}, {9, -7, 12, 10}};
  const exact_matrix magnifying(4, 4, [&](auto i, auto j) { return exact_complex{rank_two[i][j], 0.0}; });
  EXPECT_EQ(ldlt(this->array(magnifying)).inertia(), (matrix_inertia{2, 0, 2}));
}

}  // namespace
}  // namespace qdblas::testing
