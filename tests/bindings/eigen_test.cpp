// Eigen's modules on our scalars, and each of its products that goes to our kernels.
#include <Eigen/Dense>
#include <Eigen/Sparse>
#include <unsupported/Eigen/MatrixFunctions>

#include <qdblas/eigen.hpp>

#include "tests/support/arrays.hpp"

namespace qdblas::testing {
namespace {

template <class Scalar, int Order = Eigen::ColMajor>
using dense = Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic, Order>;

template <class Scalar>
dense<Scalar> random_dense(int64_t m, int64_t n, std::uint64_t seed) {
  random_numbers random(seed);
  dense<Scalar> a(m, n);
  for (Scalar& entry : std::span(a.data(), a.size())) {
    if constexpr (detail::is_complex<Scalar>) {
      entry = {random.uniform<dd>(), random.uniform<dd>()};
    } else {
      entry = random.uniform<Scalar>();
    }
  }
  return a;
}

// Whether C = A B within `terms` + c units of |A||B|, by MPFR, in each part of each entry.
template <class Scalar>
::testing::AssertionResult is_product(const dense<Scalar>& c, const dense<Scalar>& a,
                                      const dense<Scalar>& b) {
  using Eigen::numext::imag, Eigen::numext::real;
  using part = detail::part_of<Scalar>;
  for (int64_t p = 0; p < c.size(); p += 7) {
    const int64_t i = p % c.rows(), j = p / c.rows();
    exact re, im;
    double scale = 0;
    for (int64_t t = 0; t != a.cols(); ++t) {
      const Scalar x = a(i, t), y = b(t, j);
      re = re + exact(real(x)) * real(y) - exact(imag(x)) * imag(y);
      im = im + exact(real(x)) * imag(y) + exact(imag(x)) * real(y);
      scale += abs(x).limb(0) * abs(y).limb(0);
    }
    const double units =
        std::max(error_in_units(real(c(i, j)), re, scale), error_in_units(imag(c(i, j)), im, scale));
    if (units > static_cast<double>(a.cols()) + bound_constant<part>)
      return ::testing::AssertionFailure() << "(" << i << ", " << j << ") errs by " << units << " u";
  }
  return ::testing::AssertionSuccess();
}

// The largest entry of found - expected, in units u.
template <class Scalar>
double distance(const dense<Scalar>& found, const dense<Scalar>& expected) {
  double largest = 0;
  for (int64_t p = 0; p != found.size(); ++p) {
    const double error = abs(found(p) - expected(p)).limb(0);
    largest = std::isnan(error) ? inf : std::max(largest, error);
  }
  return std::ldexp(largest, 53 * detail::part_of<Scalar>::limb_count);
}

template <class Scalar>
class EigenProducts : public ::testing::Test {};
using Scalars = ::testing::Types<qd, dd_complex>;
TYPED_TEST_SUITE(EigenProducts, Scalars, );

TYPED_TEST(EigenProducts, KeepTheBoundInEveryOrderAndStride) {
  using full = dense<TypeParam>;
  const full a = random_dense<TypeParam>(33, 21, 1), b = random_dense<TypeParam>(21, 18, 2),
             adjoint = a.adjoint();
  EXPECT_TRUE(is_product<TypeParam>(a * b, a, b));
  EXPECT_TRUE(is_product<TypeParam>(a * b.col(3), a, b.col(3)));
  EXPECT_TRUE(is_product<TypeParam>(adjoint.adjoint() * b.col(3), a, b.col(3)));
  const dense<TypeParam, Eigen::RowMajor> by_rows = adjoint.adjoint() * b;
  EXPECT_TRUE(is_product<TypeParam>(by_rows, a, b));

  full room = full::Zero(66, 18);
  Eigen::Map<full, 0, Eigen::Stride<Eigen::Dynamic, 2>> every_other(room.data(), 33, 18, {66, 2});
  every_other.noalias() -= a * b;
  EXPECT_TRUE(is_product<TypeParam>(-every_other, a, b));
}

TYPED_TEST(EigenProducts, ReadAndWriteOnlyTheirTriangles) {
  using full = dense<TypeParam>;
  const full a = random_dense<TypeParam>(60, 25, 1), b = random_dense<TypeParam>(25, 60, 2);
  EXPECT_TRUE(is_product<TypeParam>(a.template triangularView<Eigen::UnitLower>() * b,
                                    a.template triangularView<Eigen::UnitLower>(), b));
  EXPECT_TRUE(is_product<TypeParam>(a * b.template triangularView<Eigen::Upper>(), a,
                                    b.template triangularView<Eigen::Upper>()));

  full lower = full::Zero(60, 60), upper = lower;
  lower.template triangularView<Eigen::Lower>() += a * b;
  upper.template triangularView<Eigen::Upper>() += a * b;
  upper.diagonal().setZero();
  EXPECT_TRUE(is_product<TypeParam>(lower + upper, a, b));
}

TEST(EigenProducts, KeepAnInfinityOutOfTheZerosOfATriangle) {
  dense<qd> a = dense<qd>::Ones(30, 30), b = a;
  b(15, 15) = inf;
  const dense<qd> left = a.triangularView<Eigen::UnitLower>() * b,
                  right = b * a.triangularView<Eigen::Upper>();
  for (int64_t i = 0; i != 30; ++i) {
    EXPECT_EQ(left(i, 15), i < 15 ? static_cast<double>(i + 1) : inf);
    EXPECT_EQ(right(15, i), left(i, 15));
  }
}

TEST(EigenFunctions, Log2HasEveryDigit) { EXPECT_EQ((Eigen::Array<qd, 1, 1>(qd(8)).log2()(0)), 3); }

TEST(EigenProducts, HaveTheBitsOfOurGemm) {
  const dense<qd> a = random_dense<qd>(90, 100, 1), b = random_dense<qd>(100, 80, 2), c = a * b;
  matrix<qd> expected(90, 80);
  gemm(1, matrix_view(a.data(), 90, 100), matrix_view(b.data(), 100, 80), 1, expected);
  EXPECT_TRUE(same_bits(matrix<qd>(matrix_view(c.data(), 90, 80)), expected));
}

// A product of the factors errs by a modest multiple of n u |A|, and the entries of A are below 1.
constexpr int64_t order = 56;
constexpr double tolerance = 16 * order;

TEST(EigenModules, FactorAndSolve) {
  const dense<qd> a = random_dense<qd>(order, order, 1), x = random_dense<qd>(order, 9, 2), b = a * x;
  EXPECT_LT(distance<qd>(a * a.partialPivLu().solve(b), b), tolerance);
  EXPECT_LT(distance<qd>(a * a.householderQr().solve(b), b), tolerance);
  const dense<qd> positive = a * a.transpose() / 16, c = positive * x;
  EXPECT_LT(distance<qd>(positive * positive.llt().solve(c), c), tolerance);

  const dense<dd_complex> z = random_dense<dd_complex>(20, 20, 3), w = z * random_dense<dd_complex>(20, 2, 4);
  EXPECT_LT(distance<dd_complex>(z * z.partialPivLu().solve(w), w), tolerance);
}

TEST(EigenModules, FindSingularValuesAndEigenvalues) {
  const dense<qd> a = random_dense<qd>(10, 10, 1), symmetric = a + a.transpose();
  const Eigen::JacobiSVD<dense<qd>, Eigen::NoQRPreconditioner> svd(a,
                                                                   Eigen::ComputeFullU | Eigen::ComputeFullV);
  EXPECT_LT(distance<qd>(a * svd.matrixV(), svd.matrixU() * svd.singularValues().asDiagonal()), tolerance);
  const Eigen::SelfAdjointEigenSolver<dense<qd>> modes(symmetric);
  EXPECT_LT(
      distance<qd>(symmetric * modes.eigenvectors(), modes.eigenvectors() * modes.eigenvalues().asDiagonal()),
      tolerance);

  const dense<qd_complex> z = random_dense<qd_complex>(8, 8, 2);
  const Eigen::ComplexEigenSolver<dense<qd_complex>> pairs(z);
  EXPECT_LT(
      distance<qd_complex>(z * pairs.eigenvectors(), pairs.eigenvectors() * pairs.eigenvalues().asDiagonal()),
      tolerance);
}

TEST(EigenModules, SolveSparseSystems) {
  Eigen::SparseMatrix<qd> a(order, order);
  for (int64_t i = 0; i != order; ++i) {
    a.insert(i, i) = 1;
    if (i >= 3) a.insert(i, i - 3) = qd(-1) / 3;
    if (i + 3 < order) a.insert(i, i + 3) = qd(-1) / 3;
  }
  const dense<qd> x = random_dense<qd>(order, 2, 1), b = a * x;
  EXPECT_LT(distance<qd>(Eigen::SimplicialLDLT<Eigen::SparseMatrix<qd>>(a).solve(b), x), tolerance);
}

}  // namespace
}  // namespace qdblas::testing

#include "tests/bindings/eigen_limits_test.inc"
