#include <gtest/gtest.h>

#include <atomic>

#include <qdblas/array_builders.hpp>

#include "tests/solvers/backward_error.hpp"
#include "tests/solvers/sparse/krylov_support.hpp"

// Arrays and the kernels' workspaces come from aligned_alloc, and all else from operator new.
namespace {
std::atomic<std::int64_t> allocations = 0;
}

extern "C" void* aligned_alloc(std::size_t alignment, std::size_t bytes) noexcept {
  ++allocations;
  void* memory = nullptr;
  return ::posix_memalign(&memory, alignment, bytes) == 0 ? memory : nullptr;
}
[[gnu::noinline]] void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  ++allocations;
  return std::malloc(bytes + 1);
}
[[gnu::noinline]] void* operator new(std::size_t bytes) {
  if (void* memory = operator new(bytes, std::nothrow)) return memory;
  throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*bytes*/) noexcept { std::free(memory); }

// A user's own vector, with nothing but the documented members.
template <>
struct qdblas::vector_space<std::vector<qdblas::dd>> {
  using scalar = dd;
  using real = dd;
  using own = std::vector<dd>;

  static std::int64_t size(const own& x) { return std::ssize(x); }
  static std::int64_t local_size(const own& x) { return std::ssize(x); }
  static double largest_anywhere(const own& /*x*/, double here) { return here; }
  static dd get(const own& x, std::int64_t i) { return x[i]; }
  static void set(own& x, std::int64_t i, const dd& value) { x[i] = value; }
  static dd dot(const own& x, const own& y) {
    return qdblas::dot(vector_view<const dd>(x), vector_view<const dd>(y));
  }
  static dd norm(const own& x) { return nrm2(vector_view<const dd>(x)); }
  static void copy(const own& x, own& y) { y = x; }
  static void scal(const dd& alpha, own& x) { qdblas::scal(alpha, vector_view<dd>(x)); }
  static void axpy(const dd& alpha, const own& x, own& y) {
    qdblas::axpy(alpha, vector_view<const dd>(x), vector_view<dd>(y));
  }
};

namespace qdblas::testing {
namespace {

template <class T>
vector<T> thirds(std::int64_t n) {
  vector<T> b(n);
  for (std::int64_t i = 0; i != n; ++i) b[i] = T(static_cast<double>(i * i % 17 + 1)) / 3;
  return b;
}

// Also checks that the iterations allocate nothing, and that each is reported.
template <class Matrix, class Vector>
std::int64_t expect_solved(const std::string& method, const Matrix& a, const Vector& b, double bound,
                           const preconditioner<Vector>& m) {
  Vector x = b;
  std::int64_t calls = 0, at_first = 0, at_last = 0;
  const auto count = [&](const solve_report& now) {
    at_last = allocations;
    if (++calls == 1) at_first = at_last;
    EXPECT_EQ(now.steps, calls);
  };
  const solve_report report = solve_by(method, a, b, x, {.restart = 10, .progress = count}, m);
  EXPECT_LE(backward_error(a, exact_entries(b), exact_entries(x)), bound) << method;
  EXPECT_EQ(report.method, method);
  EXPECT_EQ(report.steps, calls);
  EXPECT_GT(at_first, 0);
  EXPECT_EQ(at_last, at_first) << method;
  return report.steps;
}

template <class Scalar, class Matrix, class Vector>
void expect_all_solve(const Matrix& hermitian, const Matrix& general, const Vector& b, double bound) {
  for (const std::string& method : methods) {
    const Matrix& a = method == "cg" ? hermitian : general;
    const auto by_diagonal = expect_solved<Matrix, Vector>(method, a, b, bound, jacobi<Scalar>(a));
    const auto by_factors = expect_solved<Matrix, Vector>(method, a, b, bound, ilu0<Scalar>(a));
    EXPECT_LT(by_factors, by_diagonal) << method;
  }
}

std::string failure_of(const std::string& method, const matrix<double>& a, const vector<dd>& b,
                       const krylov_options& options = {}) {
  vector<dd> x(b.size());
  try {
    solve_by(method, from_rows(a), b, x, options);
  } catch (const not_converged& failure) {
    EXPECT_TRUE(isfinite(nrm2(x)));
    return failure.what();
  }
  return "";
}

TEST(Krylov, EveryMethodReachesTheToleranceWithoutAllocating) {
  const auto still = stencil(144, 12, 0), windy = stencil(144, 12, 0.5);
  expect_all_solve<double>(still, windy, thirds<double>(144), 1e-13);
  expect_all_solve<qd>(still, windy, thirds<qd>(144), 1e-58);
  const auto skew =
      from_formula(144, [](auto i, auto j) { return std::abs(i - j) == 2 ? 0.125 * (i - j) : 0; });
  const complex_vector<dd> b{thirds<dd>(144), vector<dd>(144, -1)};
  expect_all_solve<std::complex<dd>>(complex_sparse<double>{still, skew}, {windy, still}, b, 1e-28);
}

TEST(Krylov, IncompleteFactorsOfATridiagonalMatrixAreComplete) {
  const auto a = stencil(50, 1, 0.5);
  const auto b = thirds<qd>(50);
  vector<qd> x(50);
  ilu0<qd>{a}(b, x);
  EXPECT_LE(backward_error(a, exact_entries(b), exact_entries(x)), 1e-62);
  EXPECT_THROW(ilu0<qd>{from_rows({{0, 1}, {1, 1}})}, singular_matrix);
  EXPECT_THROW(ilu0<qd>{from_rows({{1, 1}, {1, 1}})}, singular_matrix);
  EXPECT_THROW(jacobi<qd>{from_rows({{1, 1}, {1, 0}})}, singular_matrix);
}

TEST(Krylov, ASmallEquationCountsInFull) {
  const auto a = from_rows({{1, 2}, {1e-30, 1e-30}});
  const preconditioner<vector<dd>> own = [&](const vector<dd>& x, vector<dd>& y) { spmv(1, a, x, 0, y); };
  const vector<dd> b{3, 2e-30};
  for (const std::string& method : methods) {
    for (const bool matrix_free : {false, true}) {
      vector<dd> x(2);
      try {
        matrix_free ? solve_by(method, own, b, x) : solve_by(method, a, b, x);
        EXPECT_LE(abs(x[0] - 1) + abs(x[1] - 1), 1e-26) << method;
      } catch (const not_converged& failure) {
        EXPECT_GT(failure.report().backward_error, 1e-28);
      }
    }
  }
}

TEST(Krylov, TakesAnOperatorAndAnyScaleOfB) {
  const auto a = stencil(60, 6, 0);
  const preconditioner<vector<dd>> own = [&](const vector<dd>& x, vector<dd>& y) { spmv(1, a, x, 0, y); };
  for (const std::string& method : methods) {
    for (const double scale : {1e-250, 1e250, 0.0}) {
      vector<dd> b = thirds<dd>(60), x(60, scale == 0 ? 1 : 0);
      scal(scale, b);
      solve_by(method, own, b, x, {.tolerance = 1e-29});
      EXPECT_LE(backward_error(a, exact_entries(b), exact_entries(x)), 1e-28) << method << ' ' << scale;
      EXPECT_EQ(solve_by(method, own, b, x).steps, 0);
    }
  }
}

TEST(Krylov, TakesADenseMatrix) {
  const auto a = stencil(30, 6, 0);
  const auto b = thirds<dd>(30);
  vector<dd> x(30);
  cg(to_dense(a), b, x);
  EXPECT_LE(backward_error(a, exact_entries(b), exact_entries(x)), 1e-28);

  const complex_vector<dd> z{b, b};
  auto y = complex_vector<dd>::zeros(30);
  cg(complex_matrix<dd>{matrix<dd>(to_dense(a)), matrix<dd>(30, 30)}, z, y);
  EXPECT_LE(backward_error(a, exact_entries(z), exact_entries(y)), 1e-28);
}

TEST(Krylov, RunsOnTheUsersOwnVectors) {
  const auto a = stencil(60, 6, 0);
  const auto own = [&](const std::vector<dd>& x, std::vector<dd>& y) {
    spmv(1, a, vector_view<const dd>(x), 0, vector_view<dd>(y));
  };
  const std::vector<dd> b(60, 1);
  for (const std::string& method : methods) {
    std::vector<dd> x(60);
    solve_by(method, own, b, x, {.tolerance = 1e-29});
    EXPECT_LE(backward_error(a, {b.begin(), b.end()}, {x.begin(), x.end()}), 1e-28) << method;
  }
}

// Small integers and many zeros make dot products vanish, and a skew matrix makes every stabilising step 0.
TEST(Krylov, BicgstabGetsPastItsBreakdowns) {
  EXPECT_EQ(failure_of("bicgstab", {{0, 1}, {-1, 0}}, {1, 0}), "");
  EXPECT_EQ(failure_of("bicgstab", {{0, 1}, {1, 0}}, {1, 0}), "");
  EXPECT_EQ(failure_of("bicgstab", {{0, 1}, {1, 0}}, {1, 1e-35}), "");
  std::mt19937 engine(1);
  const auto sometimes = [&](std::int64_t odds) { return engine() % odds == 0 ? engine() % 5 - 2.0 : 0.0; };
  for (int trial = 0; trial != 300; ++trial) {
    const std::int64_t n = 2 + trial % 8;
    // With its rows turned by one, this is a unit triangle.
    matrix<dd> a(n, n);
    vector<dd> right(n), b(n), x(n);
    for (std::int64_t j = 0; j != n; ++j) {
      right[j] = sometimes(2);
      for (std::int64_t i = j; i != n; ++i) a((i + 1) % n, j) = i == j ? 1 : sometimes(3);
    }
    gemv(op::none, 1, a, right, 0, b);
    ASSERT_NO_THROW(bicgstab(a, b, x)) << trial;
    for (std::int64_t j = 0; j != n; ++j) EXPECT_LE(abs(dd(x[j]) - dd(right[j])), 1e-24) << trial;
  }
}

TEST(Krylov, SaysWhyItFailed) {
  const auto says = [](const std::string& text, const char* part) { return text.find(part) != text.npos; };
  const matrix<double> shift{{0, 0, 1}, {1, 0, 0}, {0, 1, 0}};
  EXPECT_PRED2(says, failure_of("cg", {{1, 0}, {0, -2}}, {1, 1}), "not positive definite");
  EXPECT_PRED2(says, failure_of("bicgstab", {{1, 1}, {1, 1}}, {1, -1}), "broke down");
  EXPECT_PRED2(says, failure_of("gmres", shift, {1, 0, 0}, {.restart = 2}), "stagnated");
  EXPECT_PRED2(says, failure_of("cg", {{2, 1}, {1, 3}}, {1, 1}, {.max_iterations = 1}), "iteration limit");
  EXPECT_EQ(failure_of("gmres", shift, {1, 0, 0}), "");
  for (const std::string& method : methods) {
    EXPECT_NE(failure_of(method, {{1, 3}, {3, 9}}, {1, 2}), "") << method;
    EXPECT_THROW(failure_of(method, shift, {1, 2}), std::invalid_argument);
    EXPECT_THROW(failure_of(method, shift, {1, 2, NAN}), std::invalid_argument);
    EXPECT_THROW(failure_of(method, shift, {1, 2, 3}, {.tolerance = -1}), std::invalid_argument);
  }
}

}  // namespace
}  // namespace qdblas::testing
