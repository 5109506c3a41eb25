// Vectors, matrices and views.
#include <gtest/gtest.h>

#include <qdblas/blas.hpp>
#include <qdblas/matrix.hpp>
#include <qdblas/vector.hpp>

namespace qdblas {
namespace {

TEST(Storage, PlanesAreAlignedAndStartAtZero) {
  const matrix<qd> a(3, 5);
  for (int l = 0; l != 4; ++l)
    EXPECT_EQ(reinterpret_cast<std::uintptr_t>(a.data() + l * a.plane_stride()) % 64, 0U);
  EXPECT_TRUE(a(2, 4) == 0);
}

TEST(Storage, LimbsLieWhereTheCInterfaceExpects) {
  matrix<dd> a(3, 2);
  a(2, 1) = dd::from_limbs({1, 0x1p-70});
  EXPECT_EQ(a.data()[2 + a.leading_dimension()], 1);
  EXPECT_EQ(a.data()[2 + a.leading_dimension() + a.plane_stride()], 0x1p-70);
}

TEST(Storage, ElementsActAsNumbers) {
  matrix<qd> a{{1, 2}, {3, 4}};
  a(0, 0) += a(1, 1) * 2;
  a(0, 1) = a(1, 0);
  swap(a(1, 0), a(1, 1));
  qd copy_of_element = a(0, 0);
  copy_of_element = 5;
  EXPECT_TRUE(a(0, 0) == 9 && a(0, 1) == 3 && a(1, 0) == 4 && a(1, 1) == 3 && copy_of_element == 5);
  EXPECT_TRUE(sqrt(a(0, 0)) == 3);
  (++a(0, 0) += 1) *= 10;
  EXPECT_TRUE(a(0, 0) == 110);
}

TEST(Storage, AssignmentsThatWouldBeLostDoNotCompile) {
  using element = decltype(std::declval<matrix<qd>&>()(0, 0));
  EXPECT_FALSE((std::is_assignable_v<element&, qd>));
  EXPECT_FALSE((std::is_assignable_v<vector_view<qd>, vector_view<qd>>));
  EXPECT_FALSE((std::is_assignable_v<matrix_view<qd>, matrix<qd>&>));
}

TEST(Storage, ViewsShareTheirElements) {
  matrix<dd> a{{1, 2, 3}, {4, 5, 6}};
  scal(10, a.block(0, 1, 2, 2).row(1));
  EXPECT_TRUE(a(1, 0) == 4 && a(1, 1) == 50 && a(1, 2) == 60 && a(0, 2) == 3);

  std::vector<qd> numbers{1, 2, 3};
  const vector_view<qd> forwards{std::span(numbers)};
  const vector_view<qd> backwards(forwards.data(), 3, -1, QDBLAS_INTERLEAVED);
  EXPECT_TRUE(dot(forwards, backwards) == 10);
  backwards.segment(0, 2)[0] = 7;
  EXPECT_TRUE(numbers[2] == 7);
}

TEST(Storage, MovingLeavesTheSourceEmpty) {
  vector<qd> x{1, 2, 3};
  const vector<qd> y = std::move(x);
  EXPECT_EQ(x.size(), 0);  // NOLINT(bugprone-use-after-move)
  EXPECT_TRUE(y[2] == 3);
}

TEST(Storage, BadSizesThrow) {
  EXPECT_THROW(matrix<qd>(-1, 2), std::invalid_argument);
  EXPECT_THROW(matrix<qd>(std::int64_t{1} << 40, std::int64_t{1} << 40), std::length_error);
  EXPECT_THROW((matrix<qd>{{1, 2}, {3}}), std::invalid_argument);
  matrix<qd> a(2, 3);
  EXPECT_THROW((void)a.block(1, 1, 2, 1), std::out_of_range);
  EXPECT_THROW(dot(a.col(0), a.row(0)), std::invalid_argument);
  try {
    gemm(1, a, a, 0, a);
    FAIL();
  } catch (const std::invalid_argument& error) {
    EXPECT_STREQ(error.what(), "cannot multiply 2 x 3 by 2 x 3");
  }
}

}  // namespace
}  // namespace qdblas
