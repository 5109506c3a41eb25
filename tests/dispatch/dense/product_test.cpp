// GEMV and the direct GEMM engine against MPFR.
#include "tests/dispatch/dense/products.hpp"

namespace qdblas::testing {
namespace {

template <class T>
class DenseProduct : public ::testing::Test {};
TYPED_TEST_SUITE(DenseProduct, Precisions, );

struct shape {
  int64_t m, n, k;
};

template <class T>
std::pair<T, T> alpha_and_beta(int index) {
  random_numbers random(index);
  const T first = random.awkward<T>(), second = random.awkward<T>();
  const std::pair<T, T> choices[] = {{1, 0},      {first, second}, {-1, 1},    {first, 0},
                                     {1, second}, {0, second},     {first, -1}};
  return choices[index % 7];
}

TYPED_TEST(DenseProduct, GemmKeepsTheBoundOnOddShapes) {
  using T = TypeParam;
  int index = 0;
  for (const shape s : {shape{0, 3, 4},
                        {3, 0, 4},
                        {5, 3, 0},
                        {1, 1, 1},
                        {2, 2, 2},
                        {17, 5, 3},
                        {1, 19, 21},
                        {19, 1, 21},
                        {33, 9, 18},
                        {50, 35, 7},
                        {3, 21, 37},
                        {9, 5, 97},
                        {17, 3, 259},
                        {3, 2, 2070}}) {
    for (const family kind : all_families) {
      SCOPED_TRACE(std::to_string(s.m) + " x " + std::to_string(s.n) + " x " + std::to_string(s.k));
      const auto [alpha, beta] = alpha_and_beta<T>(++index);
      const auto a = make_matrix<T>(s.m, s.k, kind, index), b = make_matrix<T>(s.k, s.n, kind, index + 100),
                 c = make_matrix<T>(s.m, s.n, kind, 3);
      const op transa = index % 2 == 0 ? op::none : op::transpose,
               transb = index % 4 < 2 ? op::none : op::transpose;
      EXPECT_TRUE(keeps_the_bound("gemm, direct", reproducible_gemm(alpha, a, b, beta, c, transa, transb),
                                  alpha, a, b, beta, c));
    }
  }
}

TYPED_TEST(DenseProduct, GemmGivesTheSameBitsForEveryTranspose) {
  using T = TypeParam;
  const auto a = make_matrix<T>(21, 40, family::uniform, 1), b = make_matrix<T>(40, 11, family::uniform, 2);
  const matrix<T> c(21, 11);
  const auto plain = reproducible_gemm<T>(1, a, b, 0, c);
  EXPECT_TRUE(same_bits(reproducible_gemm<T>(1, a, b, 0, c, op::transpose, op::none), plain));
  EXPECT_TRUE(same_bits(reproducible_gemm<T>(1, a, b, 0, c, op::none, op::transpose), plain));
  EXPECT_TRUE(same_bits(reproducible_gemm<T>(1, a, b, 0, c, op::transpose, op::transpose), plain));
}

// The second half of each row undoes the first, but for its last limbs.
TYPED_TEST(DenseProduct, GemmNormalisesWhatCancellationLeaves) {
  using T = TypeParam;
  const auto half = make_matrix<T>(19, 10, family::awkward, 3),
             right = make_matrix<T>(10, 7, family::awkward, 4);
  const auto a = tabulate<T>(19, 20, [&](int64_t i, int64_t j) {
    return j < 10 ? half(i, j) : std::ldexp(1.0, -12 * static_cast<int>(i)) - half(i, j - 10);
  });
  const auto b = tabulate<T>(20, 7, [&](int64_t i, int64_t j) { return right(i % 10, j); });
  const matrix<T> c(19, 7);
  EXPECT_TRUE(keeps_the_bound<T>("gemm, direct", reproducible_gemm<T>(1, a, b, 0, c), 1, a, b, 0, c));
}

// The worst case for the DD groups: each later term goes whole into the low limb, and rounds the same way.
TYPED_TEST(DenseProduct, GemmKeepsTheBoundWhereGroupsLengthen) {
  using T = TypeParam;
  random_numbers random(5);
  for (const int64_t k : {1, 2, 15, 16, 31, 32, 63, 64, 191, 192}) {
    for (int trial = 0; trial != 3; ++trial) {
      const auto large = make_matrix<T>(16, 2, family::awkward, k + trial),
                 small = make_matrix<T>(16, 2, family::awkward, k + trial + 9);
      const auto a = tabulate<T>(16, k, [&](int64_t i, int64_t j) {
        return j == 0 ? abs(large(i, 0)) : abs(small(i, 0)) * 0x1p-54;
      });
      const auto b = tabulate<T>(k, 2, [&](int64_t, int64_t j) { return abs(large(j, 1)); });
      const T alpha = random.awkward<T>();
      matrix<T> c(16, 2);
      gemm(alpha, a, b, 0, c);
      EXPECT_TRUE(keeps_the_bound<T>("gemm, worst case at k = " + std::to_string(k), c, alpha, a, b, 0, c));
    }
  }
}

TYPED_TEST(DenseProduct, GemvKeepsTheBound) {
  using T = TypeParam;
  int index = 0;
  for (const shape s :
       {shape{0, 1, 3}, {4, 1, 0}, {1, 1, 1}, {35, 1, 19}, {70, 1, 41}, {3, 1, 1100}, {2, 1, 8300}}) {
    for (const op trans : {op::none, op::transpose}) {
      for (const family kind : {family::awkward, family::graded, family::dust}) {
        if (s.k > 2000 && kind != family::dust) continue;
        const auto [alpha, beta] = alpha_and_beta<T>(++index);
        const auto a = make_matrix<T>(s.m, s.k, kind, index), x = make_matrix<T>(s.k, 1, kind, 1),
                   y = make_matrix<T>(s.m, 1, kind, 2);
        const matrix<T> stored = trans == op::none ? a : transpose_of(a);
        const auto result = reproducible<T>([&, alpha = alpha, beta = beta](layout where) {
          const int64_t increment = where == layout::padded_planes ? -2 : 1;
          placed<T> out(y, where, increment);
          gemv(trans, alpha, placed<T>(stored, where).view(), placed<T>(x, where, increment).column(), beta,
               out.column());
          return out.take();
        });
        EXPECT_TRUE(keeps_the_bound("gemv", result, alpha, a, x, beta, y)) << s.m << " x " << s.k;
      }
    }
  }
}

TYPED_TEST(DenseProduct, InfAndNaNReachOnlyTheirOwnEntries) {
  using T = TypeParam;
  for (const int64_t n : {1, 6}) {
    auto a = make_matrix<T>(19, 9, family::uniform, 6), b = make_matrix<T>(9, n, family::uniform, 7);
    a(2, 3) = inf;
    a(5, 0) = not_a_number;
    a(7, 1) = -inf;
    a(7, 2) = inf;
    a(18, 8) = 1e200;
    b(8, n - 1) = -1e200;
    b(3, n / 2) = 0;
    for (const op trans : {op::none, op::transpose}) {
      EXPECT_TRUE(behaves_as_double(reproducible_gemm<T>(1, a, b, 0, matrix<T>(19, n), trans),
                                    product_in_double(a, b)));
    }
  }
}

TYPED_TEST(DenseProduct, ZeroAlphaOrBetaDoesNotReadItsOperand) {
  using T = TypeParam;
  for (const int64_t n : {1, 5}) {
    const auto poison = tabulate<T>(5, 5, [](int64_t, int64_t) { return not_a_number; });
    const matrix<T> poisoned_c(poison.block(0, 0, 5, n));
    const auto a = make_matrix<T>(5, 5, family::uniform, 8), b = make_matrix<T>(5, n, family::uniform, 9);
    EXPECT_TRUE(same_bits(reproducible_gemm<T>(1, a, b, 0, poisoned_c), reproducible_gemm<T>(1, a, b, 0, b)));
    EXPECT_TRUE(same_bits(reproducible_gemm<T>(0, poison, poisoned_c, 1, b), b));
    EXPECT_TRUE(same_bits(reproducible_gemm<T>(0, poison, poisoned_c, 0, poisoned_c), matrix<T>(5, n)));
    EXPECT_TRUE(same_bits(reproducible_gemm<T>(1, a, b, 1, poisoned_c), poisoned_c));
  }
}

}  // namespace
}  // namespace qdblas::testing
