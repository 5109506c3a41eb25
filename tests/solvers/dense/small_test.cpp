// The fused leaves at every small order and on each side of each switch: the bounds, the same bits
// everywhere, and the careful way that takes over from them.
#include <qdblas/rounding.hpp>
#include <qdblas/triangular.hpp>

#include "tests/solvers/dense/misfit.hpp"
#include "tests/support/configurations.hpp"

namespace qdblas::testing {
namespace {

template <class T>
class SmallSolver : public ::testing::Test {};
TYPED_TEST_SUITE(SmallSolver, Precisions, );

#define CALL(name, ...) detail::invoke(detail::twin<T>(dd##name, qd##name), __VA_ARGS__)

constexpr int64_t orders[] = {1, 2, 3, 4, 7, 8, 9, 16, 17, 25, 32, 33};

template <class T>
matrix<T> after(const matrix<T>& a, const std::function<void(matrix_view<T>)>& routine) {
  return reproducible<T>([&](layout where) {
    placed<T> out(a, where);
    routine(out.view());
    return out.take();
  });
}

template <class T>
matrix<T> scaled_by(const matrix<T>& a, int exponent) {
  return tabulate<T>(a.rows(), a.cols(), [&](int64_t i, int64_t j) { return ldexp(a(i, j), exponent); });
}

template <class T>
void expect_lu(matrix<T> a) {
  std::vector<int64_t> pivots(a.cols());
  const matrix<T> factors =
      after<T>(a, [&](auto out) { CALL(getrf, a.rows(), a.cols(), out, pivots.data()); });
  for (int64_t i = 0; i != a.cols(); ++i) {
    if (pivots[i] != i) swap_elements(a.row(i), a.row(pivots[i]));
  }
  const auto l = triangle_of(wide_matrix(factors), uplo::lower, diagonal_kind::unit);
  for (int64_t j = 0; j != a.cols(); ++j) EXPECT_LE(std::abs(l(iamax(l.col(j)), j).limb(0)), 1 + 0x1p-52);
  const auto u = triangle_of(wide_matrix(factors.block(0, 0, a.cols(), a.cols())), uplo::upper);
  const double units = misfit(l, u, a) / unit<T>;
  note_error("small LU", T::limb_count, units);
  EXPECT_LE(units, a.cols() + bound_constant<T>) << a.rows() << " x " << a.cols();
}

TYPED_TEST(SmallSolver, LuKeepsItsBound) {
  using T = TypeParam;
  for (const int64_t n : orders)
    expect_lu(make_matrix<T>(n, n, n % 2 == 0 ? family::awkward : family::graded, n));
  for (const int64_t m : {5, 41, 131}) expect_lu(make_matrix<T>(m, 5, family::uniform, m));
  for (const int exponent : {-700, -399, 399, 1000})
    expect_lu(scaled_by(make_matrix<T>(6, 6, family::uniform, 1), exponent));
}

TYPED_TEST(SmallSolver, LuTakesTheFirstOfEqualPivotsInTheirPresentOrder) {
  using T = TypeParam;
  // After the first exchange the rows stand as 2, 1, 0, and the second column has -1 in both of the last two.
  matrix<T> a{{1, 0, 5}, {1, 0, 7}, {2, 2, 2}};
  std::vector<int64_t> pivots(3);
  const matrix<T> factors =
      after<T>(a, [&](auto out) { CALL(getrf, int64_t{3}, int64_t{3}, out, pivots.data()); });
  EXPECT_EQ(pivots, (std::vector<int64_t>{2, 1, 2}));
  EXPECT_TRUE(same_bits(factors, matrix<T>{{2, 2, 2}, {0.5, -1, 6}, {0.5, 1, -2}}));
}

TYPED_TEST(SmallSolver, EqualRowsGiveAZeroPivot) {
  using T = TypeParam;
  matrix<T> a{{3, 7, 1}, {1, 1, 9}, {3, 7, 1}};
  int64_t pivots[3];
  EXPECT_EQ(detail::twin<T>(ddgetrf, qdgetrf)(3, 3, a.data(), 3, a.plane_stride(), pivots),
            QDBLAS_BAD_PIVOT + 2);
}

TYPED_TEST(SmallSolver, CholeskyKeepsItsBoundAndLeavesTheOtherTriangle) {
  using T = TypeParam;
  for (const int64_t n : orders) {
    const uplo part = n % 3 == 0 ? uplo::upper : uplo::lower;
    const matrix<T> half = make_matrix<T>(n + 2, n, family::uniform, n);
    const matrix<T> gram = scaled_by(times(half, half, op::transpose), n == 7 ? 900 : n == 4 ? -700 : 0);
    const auto a =
        tabulate<T>(n, n, [&](int64_t i, int64_t j) { return gram(std::max(i, j), std::min(i, j)); });
    const auto is_stored = [&](int64_t i, int64_t j) { return part == uplo::lower ? i >= j : i <= j; };
    const auto stored =
        tabulate<T>(n, n, [&](int64_t i, int64_t j) { return is_stored(i, j) ? a(i, j) : T(inf); });
    const matrix<T> factor =
        after<T>(stored, [&](auto out) { CALL(potrf, static_cast<char>(part), n, out); });
    for (int64_t p = 0; p != n * n; ++p) EXPECT_EQ(isfinite(factor(p % n, p / n)), is_stored(p % n, p / n));
    const wide_matrix t = triangle_of(wide_matrix(factor), part),
                      l = part == uplo::lower ? t : transpose_of(t);
    const double units = misfit(l, transpose_of(l), a) / unit<T>;
    note_error("small Cholesky", T::limb_count, units);
    EXPECT_LE(units, n + bound_constant<T>) << n;
  }
}

TYPED_TEST(SmallSolver, TriangularSolvesKeepTheirBound) {
  using T = TypeParam;
  int variant = 0;
  for (const int64_t n : orders) {
    for (const int64_t sides : {1, n == 4 ? 37 : 5}) {
      const uplo part = ++variant % 3 == 0 ? uplo::upper : uplo::lower;
      const op trans = variant % 5 < 2 ? op::transpose : op::none;
      const auto diagonal = variant % 7 < 2 ? diagonal_kind::unit : diagonal_kind::stored;
      const matrix<T> full = scaled_by(make_matrix<T>(n, n, family::awkward, n), n == 2 ? 500 : 0);
      const auto t = tabulate<T>(n, n, [&](int64_t i, int64_t j) {
        const bool is_used = i == j ? diagonal == diagonal_kind::stored : (i > j) == (part == uplo::lower);
        return is_used ? full(i, j) : T(not_a_number);
      });
      const matrix<T> b = make_matrix<T>(n, sides, family::uniform, 3);
      const matrix<T> x = reproducible<T>([&](layout where) {
        placed<T> out(b, where);
        trsm(side::left, part, trans, diagonal, 1, placed<T>(t, where).view(), out.view());
        return out.take();
      });
      const wide_matrix used = triangle_of(wide_matrix(full), part, diagonal);
      const double units = misfit(trans == op::none ? used : transpose_of(used), x, b) / unit<T>;
      note_error("small triangular solve", T::limb_count, units);
      EXPECT_LE(units, n + bound_constant<T>) << n << " x " << sides;
    }
  }
}

TYPED_TEST(SmallSolver, TriangularSolvesAreExactOnIntegersAndFollowDoubleOnZeros) {
  using T = TypeParam;
  for (const int64_t sides : {1, 6}) {
    const auto solved = [&](const matrix<T>& t, const matrix<T>& column) {
      const auto b = tabulate<T>(2, sides, [&](int64_t i, int64_t) { return column(i, 0); });
      const matrix<T> x = after<T>(
          b, [&](auto out) { trsm(side::left, uplo::lower, op::none, diagonal_kind::stored, 1, t, out); });
      return matrix<T>(x.block(0, sides - 1, 2, 1));
    };
    EXPECT_TRUE(same_bits(solved({{3, 0}, {5, 49}}, {{21}, {84}}), matrix<T>{{7}, {1}}));
    EXPECT_TRUE(behaves_as_double(solved({{2, 0}, {1, 0}}, {{2}, {3}}), {{1}, {inf}}));
    EXPECT_TRUE(behaves_as_double(solved({{0.25, 0}, {1, 1}}, {{1e308}, {0}}), {{inf}, {-inf}}));
  }
}

// Applies the reflectors to each column of R.
TYPED_TEST(SmallSolver, QrKeepsItsBound) {
  using T = TypeParam;
  constexpr std::pair<int64_t, int64_t> shapes[] = {{1, 1},   {2, 2},   {5, 3},   {9, 9},
                                                    {17, 17}, {33, 18}, {1030, 4}};
  for (const auto& [m, n] : shapes) {
    const matrix<T> a = scaled_by(make_matrix<T>(m, n, family::uniform, m), m == 5 ? 600 : 0);
    const matrix<T> both = reproducible<T>([&, m = m, n = n](layout where) {
      matrix<T> wider(m, n + 1);
      copy(a, wider.block(0, 0, m, n));
      placed<T> out(wider, where);
      CALL(geqrf, m, n, out.view(), out.view().col(n));
      return out.take();
    });
    for (int64_t j = 0; j != n; ++j) {
      std::vector<exact> x(m);
      for (int64_t i = 0; i <= j; ++i) x[i] = both(i, j);
      for (int64_t k = j; k >= 0; --k) {
        exact weight = x[k];
        for (int64_t i = k + 1; i != m; ++i) weight = weight + x[i] * both(i, k);
        weight = weight * both(k, n);
        for (int64_t i = k; i != m; ++i) x[i] = x[i] - (i == k ? weight : weight * both(i, k));
      }
      const double norm = nrm2(a.col(j)).limb(0);
      double units = 0;
      for (int64_t i = 0; i != m; ++i)
        units = std::max(units, abs((x[i] - a(i, j)) / norm).to_double() / unit<T>);
      note_error("small QR", T::limb_count, units);
      EXPECT_LE(units, n + bound_constant<T>) << m << " x " << n;
    }
  }
}

TYPED_TEST(SmallSolver, NanSpreadsToTheFactors) {
  using T = TypeParam;
  matrix<T> a{{4, 1, not_a_number}, {1, 4, 1}, {0, 1, 4}};
  int64_t pivots[3];
  EXPECT_TRUE(isnan(after<T>(a, [&](auto out) { CALL(getrf, int64_t{3}, int64_t{3}, out, +pivots); })(2, 2)));
  EXPECT_EQ(detail::twin<T>(ddpotrf, qdpotrf)('U', 3, a.data(), 3, a.plane_stride()), QDBLAS_BAD_PIVOT + 2);
}

}  // namespace
}  // namespace qdblas::testing
