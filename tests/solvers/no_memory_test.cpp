// Fails each allocation of each solver in turn. It must throw std::bad_alloc or give its usual bits.
#include <thread>

#include <qdblas/array_builders.hpp>
#include <qdblas/dense_solve.hpp>
#include <qdblas/factorisations.hpp>
#include <qdblas/fft.hpp>
#include <qdblas/krylov.hpp>
#include <qdblas/roots.hpp>
#include <qdblas/sparse_factorisations.hpp>

#include "platform/threading.hpp"
#include "tests/support/arrays.hpp"
#include "tests/support/failing_allocations.hpp"

namespace qdblas::testing {
namespace {

enum class on_failure { keeps_output, may_write };
using solver = std::function<void(matrix<qd>& output)>;

// On a new thread, which has no workspace yet. Returns whether the solver finished.
bool attempt(const solver& run, matrix<qd>& output, int64_t successes, int64_t failures, bool& was_refused) {
  bool finished = false;
  std::thread([&] {
    detail::set_thread_limit(1);  // OpenMP itself ends the process when it finds no memory
    fail_allocations(successes, failures);
    try {
      run(output);
      finished = true;
    } catch (const std::bad_alloc&) {
      finished = false;
    }
    was_refused = stop_failing_allocations();
  }).join();
  return finished;
}

void fail_each_allocation(const matrix<qd>& given, on_failure promise, const solver& run) {
  bool was_refused = false;
  matrix<qd> expected = given;
  ASSERT_TRUE(attempt(run, expected, 0, 0, was_refused));
  ASSERT_FALSE(same_bits(expected, given));
  // One refusal shows what a solver does next, and lasting ones whether it can report the first.
  for (const int64_t failures : {1, 1 << 30}) {
    int64_t n = 0;
    for (was_refused = true; was_refused; ++n) {
      matrix<qd> output = given;
      const int64_t live = live_allocations();
      const bool finished = attempt(run, output, n, failures, was_refused);
      ASSERT_EQ(live_allocations(), live) << "allocation " << n;
      ASSERT_TRUE(finished || was_refused);
      if (finished || promise == on_failure::keeps_output) {
        ASSERT_TRUE(same_bits(output, finished ? expected : given)) << "allocation " << n;
      }
    }
    EXPECT_GT(n, 1);
  }
}

class NoMemory : public ::testing::Test {
 protected:
  void SetUp() override {
    if (!can_fail_allocations()) GTEST_SKIP() << "malloc cannot be replaced in this build";
  }
};

matrix<qd> random_matrix(int64_t m, int64_t n) { return make_matrix<qd>(m, n, family::uniform, m + n); }

matrix<qd> definite(double scale) {
  return {{4 * scale, scale, 0}, {scale, 4 * scale, scale}, {0, scale, 4 * scale}};
}

// The Laplacian on a cube.
sparse<qd> laplacian(int64_t side) {
  const int64_t n = side * side * side;
  std::vector<int64_t> starts{0}, rows;
  std::vector<qd> values;
  for (int64_t j = 0; j != n; ++j) {
    for (const int64_t step : {-side * side, -side, int64_t{-1}, int64_t{0}, int64_t{1}, side, side * side}) {
      if (j + step < 0 || j + step >= n) continue;
      rows.push_back(j + step);
      values.emplace_back(step == 0 ? 7 : -1);
    }
    starts.push_back(std::ssize(rows));
  }
  return {n,
          n,
          starts,
          rows,
          {reinterpret_cast<const double*>(values.data()), std::ssize(values), 1, QDBLAS_INTERLEAVED}};
}

auto as_complex(matrix<qd>& x) {
  return split_complex<matrix_view<qd>>{x.block(0, 0, x.rows(), 1), x.block(0, 1, x.rows(), 1)};
}

// It needs factors in double, in dd and in qd.
const qd barely_more = qd(1) + 0x1p-150;

TEST_F(NoMemory, DenseSolve) {
  const matrix<qd> weighted{{0, 2, 1}, {0, 1, 1}, {1e20, 1e20, 0}, {1e20, 0, 1e20}};
  for (const matrix<qd>& a :
       {matrix<qd>{{1, 1}, {1, barely_more}}, random_matrix(3, 2), random_matrix(2, 3), weighted}) {
    const auto b = random_matrix(a.rows(), 1);
    fail_each_allocation(random_matrix(a.cols(), 1), on_failure::keeps_output,
                         [&](matrix<qd>& x) { solve(a, b, x); });
  }
  const complex_matrix<qd> a{definite(1), matrix<qd>(3, 3)};
  for (const dense_method method :
       {dense_method::lu, dense_method::cholesky, dense_method::qr, dense_method::svd}) {
    fail_each_allocation(random_matrix(3, 2), on_failure::keeps_output,
                         [&](matrix<qd>& x) { solve(a, as_complex(x), as_complex(x), {.method = method}); });
  }
}

TEST_F(NoMemory, Factorisations) {
  for (const double scale : {1.0, 1e200}) {
    const matrix<qd> a = definite(scale);
    fail_each_allocation(random_matrix(3, 1), on_failure::may_write, [&](matrix<qd>& x) {
      const lu general(a);
      x = qr(a).solve(cholesky(a).solve(x));
      general.solve_in_place(x);
      x(0, 0) = general.log_determinant().log_abs + general.condition();
    });
  }
}

TEST_F(NoMemory, CRoutines) {
  const auto check = [](int status) {
    if (status == QDBLAS_ERROR_NO_MEMORY) throw std::bad_alloc();
    EXPECT_EQ(status, 0);
  };
  for (const double scale : {1.0, 1e100}) {
    fail_each_allocation(random_matrix(3, 1), on_failure::may_write, [&](matrix<qd>& x) {
      matrix<qd> general = definite(scale), symmetric = general, tall = general;
      const int64_t ld = general.leading_dimension(), ps = general.plane_stride();
      const int64_t ldx = x.leading_dimension(), psx = x.plane_stride();
      int64_t pivots[3];
      check(qdgesv(3, 1, general.data(), ld, ps, pivots, x.data(), ldx, psx));
      check(qdpotrf('L', 3, symmetric.data(), ld, ps));
      check(qdpotrs('L', 3, 1, symmetric.data(), ld, ps, x.data(), ldx, psx));
      check(qdgels('N', 3, 2, 1, tall.data(), ld, ps, x.data(), ldx, psx));
    });
  }
}

TEST_F(NoMemory, SparseSolve) {
  const std::vector<int64_t> starts{0, 2, 4}, rows{0, 1, 0, 1};
  for (const sparse<qd>& a : {laplacian(3), sparse<qd>(2, 2, starts, rows, vector<qd>{1, 1, 1, barely_more})})
    fail_each_allocation(random_matrix(a.rows(), 1), on_failure::keeps_output,
                         [&](matrix<qd>& x) { solve(a, x, x); });
  const complex_sparse<qd> a{laplacian(2), laplacian(2)};
  fail_each_allocation(random_matrix(8, 2), on_failure::keeps_output,
                       [&](matrix<qd>& x) { solve(a, as_complex(x), as_complex(x)); });
}

TEST_F(NoMemory, SparseFactorsAndLeastSquares) {
  const sparse<qd> a = laplacian(2), tall = to_sparse(random_matrix(3, 2));
  fail_each_allocation(random_matrix(8, 1), on_failure::keeps_output,
                       [&](matrix<qd>& x) { sparse_ldlt(a).solve_in_place(x); });
  const matrix<qd> b = random_matrix(3, 1);
  fail_each_allocation(random_matrix(2, 1), on_failure::keeps_output,
                       [&](matrix<qd>& x) { solve(tall, b, x); });
}

TEST_F(NoMemory, Krylov) {
  const vector<qd> b(8, 1);
  for (int method = 0; method != 3; ++method) {
    fail_each_allocation(matrix<qd>(8, 1), on_failure::may_write, [&](matrix<qd>& output) {
      const sparse<qd> a = laplacian(2);
      vector<qd> x(8);
      method == 0   ? cg(a, b, x)
      : method == 1 ? gmres(a, b, x, {}, ilu0(a))
                    : bicgstab(a, b, x, {}, jacobi(a));
      copy(x, output.col(0));
    });
  }
}

TEST_F(NoMemory, FourierTransforms) {
  fail_each_allocation(random_matrix(256, 2), on_failure::may_write, [](matrix<qd>& x) {
    const split_complex<vector_view<qd>> z{x.col(0), x.col(1)};
    fft_plan<qd>(256).forward(z, z);
    auto bins = complex_vector<qd>::zeros(129);
    const real_fft_plan<qd> plan(256);
    plan.forward(x.col(0), bins.view());
    plan.inverse(bins.view(), x.col(1));
  });
}

TEST_F(NoMemory, Roots) {
  fail_each_allocation(random_matrix(5, 1), on_failure::may_write, [](matrix<qd>& x) {
    x(0, 0) = polynomial_roots(vector<qd>(x.col(0))).roots[0].real();
  });
}

}  // namespace
}  // namespace qdblas::testing
