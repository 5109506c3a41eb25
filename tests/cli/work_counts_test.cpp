// The progress line relies on the library's counts adding up to the totals that the program expects.
#include <gtest/gtest.h>

#include <qdblas/blas.hpp>
#include <qdblas/matrix.hpp>

#include "dispatch/runtime/progress.hpp"

namespace qdblas::testing {
namespace {

template <class T>
void expect_product_is_counted(std::int64_t n) {
  matrix<T> a(n, n), counted(n, n), uncounted(n, n);
  for (std::int64_t p = 0; p != n * n; ++p) a.data()[p] = 1.0 / static_cast<double>(3 + p % 101);
  detail::work_counts counts{};
  program::count_work_in(&counts);
  gemm(T(1), a, a, T(0), counted);
  program::count_work_in(nullptr);
  gemm(T(1), a, a, T(0), uncounted);
  EXPECT_EQ(counts[static_cast<std::size_t>(detail::work_kind::multiply_adds)],
            static_cast<std::uint64_t>(n * n * n));
  for (std::int64_t p = 0; p != n * n; ++p)
    ASSERT_TRUE(T(counted(p % n, p / n)) == T(uncounted(p % n, p / n))) << p;
}

TEST(WorkCounts, EachEngineCountsEveryMultiplyAddOnce) {
  expect_product_is_counted<double>(130);
  expect_product_is_counted<dd>(130);
  expect_product_is_counted<qd>(130);
}

}  // namespace
}  // namespace qdblas::testing
