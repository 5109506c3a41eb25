// Sparse products and sums against MPFR.
#include "tests/support/configurations.hpp"

namespace qdblas::testing {
namespace {

template <class T>
class Sparse : public ::testing::Test {};
TYPED_TEST_SUITE(Sparse, Precisions, );

template <class T>
sparse<T> to_sparse(const matrix<T>& a) {
  std::vector<int64_t> starts{0}, rows;
  std::vector<T> values;
  for (int64_t j = 0; j != a.cols(); ++j) {
    for (int64_t i = 0; i != a.rows(); ++i) {
      if (static_cast<double>(a(i, j)) == 0) continue;
      rows.push_back(i);
      values.push_back(a(i, j));
    }
    starts.push_back(std::ssize(rows));
  }
  return {a.rows(), a.cols(), starts, rows, vector_view<const T>(std::span<const T>(values))};
}

// Also checks that the rows are sorted.
template <class T>
matrix<T> to_dense(const sparse<T>& a) {
  matrix<T> dense(a.rows(), a.cols());
  for (int64_t j = 0; j != a.cols(); ++j) {
    for (int64_t p = a.column_start(j); p != a.column_start(j + 1); ++p) {
      EXPECT_TRUE(p == a.column_start(j) || a.row_index(p - 1) < a.row_index(p));
      dense(a.row_index(p), j) = a.values()[p];
    }
  }
  return dense;
}

// Rows of uneven length, some empty. Row 1 and column 1 are full.
template <class T>
matrix<T> ragged(int64_t m, int64_t n, family kind, std::uint64_t seed) {
  const auto values = make_matrix<T>(m, n, kind, seed);
  random_numbers random(seed);
  return tabulate<T>(m, n, [&](int64_t i, int64_t j) {
    return i == 1 || j == 1 || random.integer(0, 40) < i % 13 ? values(i, j) : T(0);
  });
}

// alpha A x + beta y by every route: plain and optimised, from A and from its stored transpose.
template <class T, class S>
matrix<T> reproducible_spmv(const T& alpha, const matrix<S>& a, const matrix<T>& x, const T& beta,
                            const matrix<T>& y) {
  const matrix<S> flipped = transpose_of(a);
  return reproducible<T>([&](layout where) {
    std::optional<matrix<T>> first;
    for (const op trans : {op::none, op::transpose}) {
      const sparse<S> stored = to_sparse(trans == op::none ? a : flipped);
      for (int pass = 0; pass != 2; ++pass, stored.optimize()) {
        const int64_t increment = where == layout::padded_planes ? -2 : 1;
        placed<T> out(y, where, increment);
        spmv(trans, alpha, stored, placed<T>(x, where, increment).column(), beta, out.column());
        const matrix<T> result = out.take();
        EXPECT_TRUE(same_bits(result, first ? *first : first.emplace(result)))
            << static_cast<char>(trans) << pass;
      }
    }
    return *first;
  });
}

template <class T, class S>
void check_spmv() {
  random_numbers random(1);
  for (const auto& [m, n] : {std::pair<int64_t, int64_t>{0, 3}, {3, 0}, {1, 1}, {75, 41}, {3, 1100}}) {
    for (const family kind : {family::awkward, family::graded, family::dust}) {
      const T alpha = kind == family::graded ? T(1) : random.awkward<T>(),
              beta = kind == family::dust ? T(0) : random.awkward<T>();
      const auto a = ragged<S>(m, n, kind, 2);
      const auto x = make_matrix<T>(n, 1, kind, 3), y = make_matrix<T>(m, 1, kind, 4);
      EXPECT_TRUE(
          keeps_the_bound("spmv", reproducible_spmv(alpha, a, x, beta, y), alpha, a, x, beta, y, true))
          << m << " x " << n;
    }
  }
}

TYPED_TEST(Sparse, SpmvKeepsTheBoundWithADoubleMatrix) { check_spmv<TypeParam, double>(); }
TYPED_TEST(Sparse, SpmvKeepsTheBoundWithADdMatrix) { check_spmv<TypeParam, dd>(); }
TYPED_TEST(Sparse, SpmvKeepsTheBoundWithAQdMatrix) { check_spmv<TypeParam, qd>(); }

TYPED_TEST(Sparse, SymmetricMatrixSharesItsSlices) {
  using T = TypeParam;
  const auto half = ragged<T>(40, 40, family::uniform, 5), x = make_matrix<T>(40, 1, family::uniform, 6);
  const auto a =
      tabulate<T>(40, 40, [&](int64_t i, int64_t j) { return half(std::max(i, j), std::min(i, j)); });
  EXPECT_TRUE(keeps_the_bound<T>("spmv", reproducible_spmv<T>(1, a, x, 0, x), 1, a, x, 0, x, true));
}

template <class T>
matrix<double> stored_product_in_double(const matrix<T>& a, const matrix<T>& b) {
  return tabulate<double>(a.rows(), b.cols(), [&](int64_t i, int64_t j) {
    double sum = 0;
    for (int64_t t = 0; t != a.cols(); ++t)
      sum += a(i, t) == 0 || b(t, j) == 0 ? 0 : a(i, t).limb(0) * b(t, j).limb(0);
    return sum;
  });
}

TYPED_TEST(Sparse, InfAndNaNReachOnlyTheRowsThatStoreThem) {
  using T = TypeParam;
  auto a = ragged<T>(50, 30, family::uniform, 7), x = make_matrix<T>(30, 1, family::uniform, 8);
  x(0, 0) = inf;
  x(29, 0) = -inf;
  a(20, 5) = not_a_number;
  EXPECT_TRUE(
      behaves_as_double(reproducible_spmv<T>(1, a, x, 0, matrix<T>(50, 1)), stored_product_in_double(a, x)));

  auto b = ragged<T>(30, 9, family::uniform, 9);
  b(0, 3) = inf;
  const auto product = reproducible<T>([&](layout) { return to_dense(spgemm(to_sparse(a), to_sparse(b))); });
  EXPECT_TRUE(behaves_as_double(product, stored_product_in_double(a, b)));
}

TYPED_TEST(Sparse, TimesDenseOnEitherSide) {
  using T = TypeParam;
  for (const int64_t n : {0, 3, 11}) {
    const auto a = ragged<T>(23, 19, family::awkward, 10), b = make_matrix<T>(19, n, family::awkward, 11),
               c = make_matrix<T>(23, n, family::awkward, 12);
    const auto left = reproducible<T>([&](layout where) {
      placed<T> out(c, where);
      spmm(3, to_sparse(a), placed<T>(b, where).view(), -2, out.view());
      return out.take();
    });
    EXPECT_TRUE(keeps_the_bound<T>("spmv", left, 3, a, b, -2, c, true));

    matrix<T> flipped = c, right = transpose_of(c);
    spmm(op::transpose, 3, to_sparse(transpose_of(a)), b, -2, flipped);
    spmm(3, transpose_of(b), to_sparse(transpose_of(a)), -2, right);
    EXPECT_TRUE(same_bits(flipped, left));
    EXPECT_TRUE(same_bits(transpose_of(right), left));
  }
}

TYPED_TEST(Sparse, SpgemmKeepsTheBound) {
  using T = TypeParam;
  for (const auto [m, n, k] :
       {std::array<int64_t, 3>{0, 2, 3}, {3, 0, 2}, {2, 3, 0}, {150, 14, 37}, {4, 3, 2100}}) {
    for (const family kind : {family::awkward, family::graded, family::dust}) {
      const auto a = ragged<T>(m, k, kind, 13), b = ragged<T>(k, n, kind, 14);
      const sparse<T> left = to_sparse(a), right = to_sparse(b);
      const auto c = reproducible<T>([&](layout) { return to_dense(spgemm(left, right)); });
      EXPECT_TRUE(keeps_the_bound<T>("spgemm", c, 1, a, b, 0, c, true));
      EXPECT_EQ(spgemm_nnz(left, right), spgemm(left, right).nnz());
    }
  }
  const auto a = ragged<double>(20, 20, family::uniform, 15);
  const auto b = ragged<T>(20, 20, family::uniform, 16);
  EXPECT_TRUE(
      keeps_the_bound<T>("spgemm", to_dense(spgemm(to_sparse(a), to_sparse(b))), 1, a, b, 0, b, true));
  EXPECT_TRUE(keeps_the_bound<T>("spgemm", to_dense(spgemm(to_sparse(b), to_sparse(a))), 1, b, matrix<T>(a),
                                 0, b, true));
}

// One column alone is scattered; many, with rows in runs, take the blocks.
TYPED_TEST(Sparse, SpgemmGivesTheSameBitsInBlocks) {
  using T = TypeParam;
  const auto values = make_matrix<T>(61, 40, family::awkward, 19);
  const auto a =
      tabulate<T>(61, 40, [&](int64_t i, int64_t j) { return i >= j && i < j + 22 ? values(i, j) : T(0); });
  auto b = make_matrix<T>(40, 12, family::awkward, 20);
  for (const double entry : {1.0, inf}) {
    b(3, 5) = entry;
    const auto c = reproducible<T>([&](layout) { return to_dense(spgemm(to_sparse(a), to_sparse(b))); });
    for (int64_t j = 0; j != 12; ++j) {
      const auto alone = to_dense(spgemm(to_sparse(a), to_sparse(matrix<T>(b.block(0, j, 40, 1)))));
      EXPECT_TRUE(same_bits(matrix<T>(c.block(0, j, 61, 1)), alone)) << j;
    }
  }
}

// The columns of B are short but for one, and fill several batches. Each alone would be scattered.
TYPED_TEST(Sparse, SpgemmGivesTheSameBitsByRanks) {
  using T = TypeParam;
  const auto values = make_matrix<T>(600, 60, family::awkward, 21);
  const auto a = tabulate<T>(
      600, 60, [&](int64_t i, int64_t j) { return (i * 7 + j * j) % 53 == 0 ? values(i, j) : T(0); });
  auto b = tabulate<T>(60, 70, [&](int64_t i, int64_t j) {
    return j == 9 ? values(j, i) : j != 20 && (i + j * j) % 7 == 0 ? values(j, i) : T(0);
  });
  b(7, 0) = inf;
  const sparse<T> left = to_sparse(a);
  const auto c = reproducible<T>([&](layout) { return to_dense(spgemm(left, to_sparse(b))); });
  for (int64_t j = 0; j != b.cols(); ++j) {
    const matrix<T> alone = to_dense(spgemm(left, to_sparse(matrix<T>(b.block(0, j, 60, 1)))));
    EXPECT_TRUE(same_bits(alone, matrix<T>(c.block(0, j, 600, 1)))) << j;
  }
  const matrix<T> finite(c.block(0, 1, 600, 69));
  EXPECT_TRUE(keeps_the_bound<T>("spgemm", finite, 1, a, matrix<T>(b.block(0, 1, 60, 69)), 0, finite, true));
}

TYPED_TEST(Sparse, SpaddKeepsTheBound) {
  using T = TypeParam;
  const auto a = ragged<T>(30, 30, family::awkward, 17), b = ragged<T>(30, 30, family::graded, 18);
  const auto identity = tabulate<T>(30, 30, [](int64_t i, int64_t j) { return i == j ? 1 : 0; });
  for (const auto& scalars : {std::pair<T, T>{1, 1}, {1, -1}, {T(1) / 3, T(2) / 7}, {0, 2}, {2, 0}}) {
    const auto c = reproducible<T>(
        [&](layout) { return to_dense(spadd(scalars.first, to_sparse(a), scalars.second, to_sparse(b))); });
    EXPECT_TRUE(keeps_the_bound("spadd", c, scalars.first, a, identity, scalars.second, b, true));
  }
  EXPECT_EQ(spadd(1, to_sparse(a), -1, to_sparse(a)).nnz(), to_sparse(a).nnz());
}

TYPED_TEST(Sparse, SpaddLeavesAbsentEntriesOut) {
  using T = TypeParam;
  const auto sum = spadd(inf, to_sparse(matrix<T>{{0, 2}}), -1, to_sparse(matrix<T>{{3, 0}}));
  EXPECT_TRUE(same_bits(to_dense(sum), matrix<T>{{-3, inf}}));
}

TEST(Sparse, RowsBeyond32BitsCostNothing) {
  const int64_t rows = int64_t{1} << 40;
  const std::vector<int64_t> starts{0, 2, 3}, indices{rows - 1, 5, rows - 1};
  const std::vector<double> values{2, 3, 4};
  const sparse<double> a(rows, 2, starts, indices, vector_view<const double>(std::span(values)));
  const sparse<dd> c = spgemm(a, to_sparse(matrix<double>{{1}, {10}}));
  ASSERT_EQ(c.nnz(), 2);
  EXPECT_TRUE(c.row_index(0) == 5 && c.values()[0] == 3);
  EXPECT_TRUE(c.row_index(1) == rows - 1 && c.values()[1] == 42);
  EXPECT_TRUE(spadd(1, a, 1, a).values()[2] == 8);
  EXPECT_THROW(a.optimize(), std::length_error);
}

}  // namespace
}  // namespace qdblas::testing
