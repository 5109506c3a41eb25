// Short dot products and small matrix products, at every count of lanes that an edge can have.
#include <sys/mman.h>

#include <qdblas/triangular.hpp>

#include "tests/dispatch/dense/products.hpp"

namespace qdblas::testing {
namespace {

template <class T>
class Small : public ::testing::Test {};
TYPED_TEST_SUITE(Small, Precisions, );

TYPED_TEST(Small, DotKeepsTheBound) {
  using T = TypeParam;
  for (const int64_t n : {1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 17, 255, 256, 257}) {
    const family kind = all_families[n % std::size(all_families)];
    const matrix<T> x = make_matrix<T>(n, 1, kind, n), y = make_matrix<T>(n, 1, kind, n + 1);
    const matrix<T> sum = reproducible<T>([&](layout where) {
      return matrix<T>{
          {dot(placed<T>(x, where, n % 3 == 0 ? -2 : 1).column(), placed<T>(y, where).column())}};
    });
    EXPECT_TRUE(keeps_the_bound("short dot", sum, T(1), transpose_of(x), y, T(0), sum));
  }
}

// So the switch between the two may depend on the threads.
TYPED_TEST(Small, GemmHasTheBitsOfTheDirectEngine) {
  using T = TypeParam;
  const T alpha = T(1) / 3, beta = T(-2) / 7;
  for (const int64_t k : {1, 5, 16, 33, 70}) {
    const matrix<T> a = make_matrix<T>(260, k, all_families[k % 5], k),
                    b = make_matrix<T>(k, 7, all_families[k % 5], 9);
    const matrix<T> c = make_matrix<T>(260, 7, family::uniform, 3);
    matrix<T> large = c;
    gemm(alpha, a, b, beta, large);
    const int64_t m = 2 + k % 11;
    const matrix<T> top(a.block(0, 0, m, k)), before(c.block(0, 0, m, 7));
    const matrix<T> small = reproducible_gemm(alpha, top, b, beta, before, k == 5 ? op::transpose : op::none);
    EXPECT_TRUE(same_bits(small, matrix<T>(large.block(0, 0, m, 7)))) << k;
    EXPECT_TRUE(keeps_the_bound("small GEMM", small, alpha, top, b, beta, before));
  }
}

// A page that may not be touched follows the last number.
TYPED_TEST(Small, NothingPastTheEndIsTouched) {
  using T = TypeParam;
  const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  auto* const memory =
      static_cast<char*>(mmap(nullptr, 3 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
  ASSERT_EQ(mprotect(memory + 2 * page, page, PROT_NONE), 0);
  for_each_configuration([&](int index) {
    for (int64_t n = 1; n != 10; ++n) {
      double* const first = reinterpret_cast<double*>(memory + 2 * page) - n * n * T::limb_count;
      const matrix_view<T> a(first, n, n, n, index % 2 == 0 ? n * n : 0);
      const auto identity = tabulate<T>(n, n, [](int64_t i, int64_t j) { return i == j ? 1 : 0; });
      gemm(2, identity, identity, 0, a);
      gemm(2, identity, identity, 1, a);
      detail::invoke(detail::twin<T>(ddpotrf, qdpotrf), 'L', n, a);
      trsm(side::left, uplo::upper, op::none, diagonal_kind::stored, 1, identity, a.block(0, n - 1, n, 1));
      axpy(1, identity.col(n - 1), a.col(n - 1));
      ASSERT_EQ(dot(a.col(n - 1), a.col(n - 1)), 9) << n;
    }
  });
  munmap(memory, 3 * page);
}

}  // namespace
}  // namespace qdblas::testing
