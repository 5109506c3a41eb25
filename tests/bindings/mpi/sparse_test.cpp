// Spread vectors, the sparse product and the Krylov methods.
#include "tests/bindings/mpi/world.hpp"

namespace qdblas::testing {
namespace {

// Uneven, and with more than two ranks the second gets nothing.
mpi::partition ragged(int64_t n) {
  const auto start = [&](int rank) -> int64_t {
    if (rank == 2 && rank_count() > 2) rank = 1;
    return n * rank * rank / rank_count() / rank_count();
  };
  return {MPI_COMM_WORLD, start(my_rank() + 1) - start(my_rank())};
}

template <class S>
mpi::sparse<S> spread(const matrix<S>& a, const mpi::partition& rows, const mpi::partition& cols) {
  auto mine = to_triplets(to_sparse(a.block(rows.first(), 0, rows.local_size(), a.cols())));
  for (int64_t& i : mine.row_indices) i += rows.first();
  return {rows, cols, mine.row_indices, mine.col_indices, mine.values};
}

template <class T>
mpi::vector<T> spread(const matrix<T>& column, const mpi::partition& layout) {
  mpi::vector<T> x(layout);
  copy(column.col(0).segment(layout.first(), layout.local_size()), x.local());
  return x;
}

template <class T>
matrix<T> collect(const mpi::vector<T>& x) {
  matrix<T> column(x.size(), 1);
  copy(x.local(), column.col(0).segment(x.partition().first(), x.local().size()));
  return summed_over_ranks(column);
}

template <class T>
class Spread : public ::testing::Test {};
TYPED_TEST_SUITE(Spread, Precisions, );

TYPED_TEST(Spread, DotAndNormKeepTheBoundAndAgreeOnAllRanks) {
  using T = TypeParam;
  for (const int64_t n : {1, 2, 301}) {
    const auto x = make_matrix<T>(n, 1, family::graded, 1), y = make_matrix<T>(n, 1, family::awkward, 2);
    const auto layout = ragged(n);
    const matrix<T> product{{dot(spread(x, layout), spread(y, layout))}};
    EXPECT_TRUE(keeps_the_bound("spread dot", product, T(1), transpose_of(x), y, T(0), product));
    T first = product(0, 0);
    MPI_Bcast(&first, 1, mpi::datatype<T>(), 0, MPI_COMM_WORLD);
    EXPECT_TRUE(same_bits(first, product(0, 0)));

    const auto huge = tabulate<T>(n, 1, [&](int64_t i, auto) { return y(i, 0) * 0x1p900; });
    exact squares;
    for (int64_t i = 0; i != n; ++i) squares = squares + exact(huge(i, 0)) * huge(i, 0);
    EXPECT_LE(error_in_units(nrm2(spread(huge, layout)), squares.apply(mpfr_sqrt)), n + bound_constant<T>);
  }
}

TYPED_TEST(Spread, SparseProductsKeepTheBoundAndTheBitsOfOneProcess) {
  using T = TypeParam;
  random_numbers random(1);
  for (const auto& [m, n] : {std::pair(2, 1), std::pair(45, 1200)}) {
    const auto full = make_matrix<T>(m, n, family::graded, 1), x = make_matrix<T>(n, 1, family::awkward, 2);
    const auto a = tabulate<T>(
        m, n, [&](int64_t i, int64_t j) { return i == 1 || random.integer(0, 40) == 0 ? full(i, j) : 0; });
    const auto before = make_matrix<T>(m, 1, family::uniform, 3);
    const auto rows = ragged(m), cols = mpi::partition::even(MPI_COMM_WORLD, n);
    auto y = spread(before, rows);
    spmv(3, spread(a, rows, cols), spread(x, cols), -1, y);
    matrix<T> alone = before;
    spmv(3, to_sparse(a), x.col(0), -1, alone.col(0));
    const matrix<T> result = collect(y);
    EXPECT_TRUE(keeps_the_bound("spread spmv", result, T(3), a, x, T(-1), before, true));
    EXPECT_TRUE(same_bits(result, alone));
  }
}

matrix<double> tridiagonal(int64_t n, double above) {
  return tabulate<double>(n, n, [&](int64_t i, int64_t j) {
    return i == j ? 4.0 + i % 3 : i == j + 1 ? -1 : j == i + 1 ? above : 0;
  });
}

TEST(SpreadMatrix, FetchesOnlyItsHalo) {
  const auto rows = mpi::partition::even(MPI_COMM_WORLD, 40);
  const int neighbours = (my_rank() == 0 ? 0 : 1) + (is_last_rank() ? 0 : 1);
  EXPECT_EQ(spread(tridiagonal(40, -1), rows, rows).local().cols(), rows.local_size() + neighbours);
}

TEST(SpreadMatrix, TakesIndicesBeyondTwoToThe31) {
  const mpi::partition rows(MPI_COMM_WORLD, 1), cols(MPI_COMM_WORLD, int64_t{1} << 33);
  const int64_t i[] = {rows.first()}, j[] = {cols.size() - 1 - cols.first()};
  const mpi::sparse<double> a(rows, cols, i, j, vector<double>{1});
  // An increment of 0 stands for a long vector without its memory.
  const double mine = my_rank();
  EXPECT_EQ(a.column_halo().gather(vector_view<const double>(&mine, cols.local_size(), 0, 0))[0],
            rank_count() - 1 - my_rank());
}

TEST(SpreadSolvers, ReachTheToleranceOfOneProcess) {
  constexpr int64_t n = 50;
  const auto rows = ragged(n);
  const auto expected = make_matrix<qd>(n, 1, family::uniform, 1);
  const auto check = [&](double above, const auto& solver) {
    const auto a = spread(tridiagonal(n, above), rows, rows);
    mpi::vector<qd> b(rows), x(rows);
    a(spread(expected, rows), b);
    EXPECT_LE(solver(a, b, x).backward_error, 1e-58);
    const matrix<qd> found = collect(x);
    for (int64_t i = 0; i != n; ++i) EXPECT_LT(abs(found(i, 0) - expected(i, 0)), 1e-57);
  };
  check(-1, [](auto& a, auto& b, auto& x) { return cg(a, b, x, {}, mpi::blockwise<jacobi<qd>>(a)); });
  check(2, [](auto& a, auto& b, auto& x) { return bicgstab(a, b, x); });
  check(2, [](auto& a, auto& b, auto& x) {
    return gmres(a, b, x, {.restart = 7}, mpi::blockwise<ilu0<qd>>(a));
  });
}

// The chain (-1, 4, -1) with a source at one end, in units that jump by up to 2^900.
TEST(SpreadSolvers, AreRightOrFailWhateverTheUnits) {
  constexpr int64_t n = 6;
  const auto rows = ragged(n);
  const double numerators[] = {780, 209, 56, 15, 4, 1};
  for (const int reach : {100, 450}) {
    const auto unit = [&](int64_t i) { return std::ldexp(1.0, reach * static_cast<int>(i * i % 3 * 2 - 1)); };
    const auto a =
        spread(tabulate<double>(n, n,
                                [&](int64_t i, int64_t j) {
                                  return (i == j ? 4 : std::abs(i - j) == 1 ? -1 : 0) * unit(i) * unit(j);
                                }),
               rows, rows);
    const auto b =
        spread(tabulate<qd>(n, 1, [&](int64_t i, int64_t) { return qd(i == 0 ? 2911 * unit(0) : 0); }), rows);
    const mpi::blockwise<jacobi<qd>> m(a);
    for (const bool symmetric : {true, false}) {
      mpi::vector<qd> x(rows);
      try {
        symmetric ? cg(a, b, x, {}, m) : gmres(a, b, x, {.max_iterations = 60}, m);
      } catch (const not_converged& failure) {
        EXPECT_FALSE(symmetric) << failure.what();
        continue;
      }
      const matrix<qd> found = collect(x);
      for (int64_t i = 0; i != n; ++i) EXPECT_LT(abs(found(i, 0) * unit(i) / numerators[i] - 1), 1e-56);
    }
  }
}

TEST(SpreadArguments, ThrowTheSameOnEveryRank) {
  const mpi::partition rows(MPI_COMM_WORLD, 2), other(MPI_COMM_WORLD, is_last_rank() ? 3 : 2);
  const auto diagonal = [&](int64_t row, int64_t col, double value) {
    const int64_t second = rows.first() + 1;
    const int64_t i[] = {rows.first(), is_last_rank() ? row : second},
                  j[] = {rows.first(), is_last_rank() ? col : second};
    return mpi::sparse<double>(rows, i, j, vector<double>{1, is_last_rank() ? value : 1});
  };
  const int64_t last = rows.size() - 1;
  EXPECT_EQ(failure_of([] { mpi::partition(MPI_COMM_WORLD, is_last_rank() ? -1 : 1); }),
            "negative size -1 " + blame());
  EXPECT_EQ(failure_of([&] { diagonal(-1, 0, 1); }), "row -1 is not one of this rank's " + blame());
  EXPECT_TRUE(failure_of([&] { diagonal(last, last + 1, 1); }).ends_with(blame()));
  try {
    const mpi::blockwise<jacobi<qd>> refused(diagonal(last, last, 0));
    ADD_FAILURE() << "a zero pivot was accepted";
  } catch (const singular_matrix& error) {
    EXPECT_EQ(error.column(), last);
  }
  EXPECT_THROW(mpi::vector<qd>(mpi::partition(MPI_COMM_WORLD, is_last_rank() ? int64_t{1} << 60 : 1)),
               std::length_error);

  const auto a = diagonal(last, last, 1);
  mpi::vector<qd> b(rows), x(rows), wrong(other);
  auto& mixed = is_last_rank() ? wrong : x;
  EXPECT_THROW(dot(b, mixed), std::invalid_argument);
  EXPECT_THROW(a(mixed, b), std::invalid_argument);
  EXPECT_THROW(a(b, mixed), std::invalid_argument);
  EXPECT_THROW(bicgstab(a, b, mixed), std::invalid_argument);
  EXPECT_THROW(bicgstab(a, b, x, {.tolerance = is_last_rank() ? -1.0 : 0}), std::invalid_argument);
  if (rank_count() > 1) {
    EXPECT_THROW(bicgstab(a, b, x, {.max_iterations = 1 + my_rank()}), std::invalid_argument);
  }
}

TEST(SpreadArguments, MustShareAPartitionEvenWhereARanksPartFits) {
  if (rank_count() < 3) GTEST_SKIP() << "needs a rank whose part is the same in both";
  const mpi::partition rows(MPI_COMM_WORLD, 4), shifted(MPI_COMM_WORLD, my_rank() == 1   ? 3
                                                                        : my_rank() == 2 ? 5
                                                                                         : 4);
  const auto whole = tridiagonal(rows.size(), -1);
  const auto a = spread(whole, rows, rows);
  mpi::vector<qd> b = spread(make_matrix<qd>(rows.size(), 1, family::uniform, 1), rows), x(rows),
                  elsewhere(shifted);
  const mpi::blockwise<jacobi<qd>> foreign(spread(whole, shifted, shifted));
  EXPECT_THROW(cg(a, b, x, {}, foreign), std::invalid_argument);
  EXPECT_THROW(cg([](const auto& in, auto& out) { out = in; }, b, elsewhere), std::invalid_argument);

  MPI_Comm backwards = MPI_COMM_NULL;
  MPI_Comm_split(MPI_COMM_WORLD, 0, -my_rank(), &backwards);
  const mpi::partition reversed(backwards, 4);
  MPI_Comm_free(&backwards);
  EXPECT_THROW(dot(b, mpi::vector<qd>(reversed)), std::invalid_argument);
  EXPECT_THROW(a(mpi::vector<qd>(reversed), x), std::invalid_argument);
  EXPECT_THROW(spread(whole, rows, reversed), std::invalid_argument);
}

}  // namespace
}  // namespace qdblas::testing
