// The Krylov methods on systems that are badly scaled, near the ends of the range, or singular.
#include <gtest/gtest.h>

#include <qdblas/array_builders.hpp>

#include "tests/solvers/sparse/scaled_problem.hpp"

namespace qdblas::testing {
namespace {

template <class T>
constexpr double tolerance = T::limb_count == 2 ? 1e-28 : 1e-58;

const std::string preconditioners[] = {"none", "jacobi", "ilu0"};

template <class Operator, class Matrix, class Vector>
solve_report solve_with(const std::string& method, const std::string& kind, const Operator& action,
                        const Matrix& a, const Vector& b, Vector& x, const krylov_options& options = {}) {
  using scalar = typename Vector::value_type;
  if (kind == "none") return solve_by(method, action, b, x, options);
  const auto m = kind == "jacobi" ? preconditioner<Vector>(jacobi<scalar>(a)) : ilu0<scalar>(a);
  return solve_by(method, action, b, x, options, m);
}

template <class T>
preconditioner<vector<T>> hidden(const sparse<double>& a) {
  return [a](const vector<T>& x, vector<T>& y) { spmv(1, a, x, 0, y); };
}

template <class T>
class KrylovScaling : public ::testing::Test {
 protected:
  static constexpr double bound = 16 * tolerance<T>;

  // With the matrix hidden, a failure is allowed. Returns whether that solve succeeded.
  static bool expect_right(const scaled_problem& p, const std::string& method, const std::string& kind) {
    const vector<T> b(p.b);
    vector<T> x(b.size()), y = x;
    EXPECT_NO_THROW(solve_with(method, kind, p.a, p.a, b, x));
    EXPECT_LE(p.error_of(exact_entries(x)), bound);
    try {
      solve_with(method, kind, hidden<T>(p.a), p.a, b, y, {.max_iterations = 10 * b.size() + 20});
    } catch (const not_converged&) {
      return false;
    }
    EXPECT_LE(p.error_of(exact_entries(y)), bound) << "with the matrix hidden";
    return true;
  }

  // Multiplies row j by i^j and column j by its conjugate, which is exact and keeps symmetry.
  static void expect_right_when_complex(const scaled_problem& p, const std::string& method,
                                        const std::string& kind) {
    const std::int64_t n = p.b.size();
    const complex_sparse<double> a{
        from_formula(n, [&](auto i, auto j) { return i == j ? p.a(i, j) : 0; }),
        from_formula(n, [&](auto i, auto j) { return static_cast<double>(i - j) * p.a(i, j); })};
    const std::complex<T> turns[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    auto b = complex_vector<T>::zeros(n), x = b;
    for (std::int64_t i = 0; i != n; ++i) b.set(i, turns[i % 4] * T(p.b[i]));
    EXPECT_NO_THROW(solve_with(method, kind, a, a, b, x));
    for (std::int64_t j = 0; j != n; ++j) x.set(j, turns[(4 - j % 4) % 4] * x.get(j));
    EXPECT_LE(p.error_of(exact_entries(x)), bound) << "when complex";
  }
};
using Precisions = ::testing::Types<dd, qd>;
TYPED_TEST_SUITE(KrylovScaling, Precisions);

TYPED_TEST(KrylovScaling, SolvesWhateverTheUnitsOfRowsAndColumns) {
  std::mt19937 engine(13);
  for (int trial = 0; trial != 15; ++trial) {
    const int reach = std::array{60, 40, 60, 10, 2}[trial % 5];
    const auto scale = [&](bool /*row*/) {
      return std::pow(10.0, static_cast<int>(engine() % (2 * reach + 1)) - reach);
    };
    for (const std::string& method : methods) {
      const scaled_problem p(engine, 2 + trial * 7 % 23, method == "cg", scale);
      for (const std::string& kind : preconditioners) {
        SCOPED_TRACE(method + " with " + kind + ", trial " + std::to_string(trial));
        const bool solved_hidden = this->expect_right(p, method, kind);
        EXPECT_TRUE(solved_hidden || method != "cg");
        this->expect_right_when_complex(p, method, kind);
      }
    }
  }
}

TYPED_TEST(KrylovScaling, SolvesAHiddenMatrixWhosePreconditionerKnowsTheUnits) {
  std::mt19937 engine(2);
  for (const bool rows_too : {false, true}) {
    const auto scale = [&](bool row) {
      return row && !rows_too ? 1 : std::ldexp(1.0, static_cast<int>(engine() % 400) - 200);
    };
    const scaled_problem p(engine, 12, false, scale);
    for (const std::string method : {"gmres", "bicgstab"}) {
      for (const std::string kind : {"jacobi", "ilu0"})
        EXPECT_TRUE(this->expect_right(p, method, kind)) << method << ' ' << kind << rows_too;
    }
  }
}

TYPED_TEST(KrylovScaling, SolvesOverTheWholeRange) {
  std::mt19937 engine(4);
  for (const std::string& method : methods) {
    const bool symmetric = method == "cg";
    for (int exponent = -1000; exponent <= 1000; exponent += 250) {
      const int half = exponent / 2;
      const auto uniform = [&](bool row) { return std::ldexp(1.0, symmetric ? half : row ? exponent : 0); };
      const auto rows_differ = [&](bool row) { return engine() % 2 == 0 ? uniform(row) : 1 / uniform(row); };
      const auto all_differ = [&](bool /*row*/) { return std::ldexp(1.0, engine() % 2 == 0 ? half : -half); };
      const scaled_problem even(engine, 6, symmetric, uniform);
      const scaled_problem uneven[] = {{engine, 6, symmetric, rows_differ},
                                       {engine, 6, symmetric, all_differ}};
      for (const std::string& kind : preconditioners) {
        SCOPED_TRACE(method + " with " + kind + " at 2^" + std::to_string(exponent));
        EXPECT_TRUE(this->expect_right(even, method, kind));
        this->expect_right_when_complex(even, method, kind);
        for (const scaled_problem& p : uneven) this->expect_right(p, method, kind);
      }
    }
  }
}

TYPED_TEST(KrylovScaling, RefusesASolutionOutOfRange) {
  using T = TypeParam;
  for (const std::string& method : methods) {
    for (const double scale : {0x1p-540, 0x1p520}) {
      const auto a = from_rows({{3 * scale, scale}, {scale, 4 * scale}});
      const vector<T> b{1 / scale, 0};
      vector<T> x(2);
      EXPECT_THROW(solve_by(method, a, b, x), not_converged) << method << ' ' << scale;
      EXPECT_THROW(solve_by(method, hidden<T>(a), b, x), not_converged) << method << ' ' << scale;
      EXPECT_TRUE(isfinite(x[0]) && isfinite(x[1]));
    }
    const vector<T> wide{0x1p1000, 0x1p-1000};
    vector<T> x(2);
    solve_by(method, from_rows({{2, 0}, {0, 2}}), wide, x);
    EXPECT_EQ(x[0], 0x1p999);
    EXPECT_EQ(x[1], 0x1p-1001);
  }
}

TYPED_TEST(KrylovScaling, PreconditionersKeepTheirDigitsOverTheWholeRange) {
  using T = TypeParam;
  for (const double s : {0x1p-1060, 0x1p-1000, 0x1p1000}) {
    const double t = s < 1 ? 0x1p1000 : 0x1p-1000;
    const auto a = from_rows({{3 * s, s}, {t, 3 * t}});
    const vector<T> r{s, t};
    vector<T> z(2);
    jacobi<T>{a}(r, z);
    for (const int i : {0, 1})
      EXPECT_LE(error_in_units<T::limb_count>(z[i], exact(1) / 3), bound_constant<T>) << s;
    ilu0<T>{a}(r, z);
    for (const int i : {0, 1}) EXPECT_LE(error_in_units<T::limb_count>(z[i], 0.25), bound_constant<T>) << s;
  }
}

TYPED_TEST(KrylovScaling, FindsTheUnknownsThatOnlyZerosOfBDecide) {
  using T = TypeParam;
  const auto expect = [](const std::string& method, const matrix<double>& entries) {
    const auto a = from_rows(entries);
    vector<double> b(a.rows());
    b[0] = 1;
    const std::vector<exact> right = solve_tridiagonal(a, b);
    for (const std::string& kind : preconditioners) {
      vector<T> x(b.size());
      solve_with(method, kind, a, a, vector<T>(b), x);
      for (std::int64_t j = 0; j != b.size(); ++j)
        EXPECT_LE(abs((exact(T(x[j])) - right[j]) / right[j]).to_double(), 16 * tolerance<T>)
            << method << ' ' << kind;
    }
  };
  expect("cg", {{4, -1e-11, 0}, {-1e-11, 4e-22, -1e19}, {0, -1e19, 4e60}});
  for (const std::string method : {"gmres", "bicgstab"}) {
    expect(method, {{4, -1e30}, {-1e-20, 4e10}});
    expect(method, {{4, -1e70}, {-1e-70, 4}});
    expect(method, {{1, 0}, {1e26, -1e26}});
    expect(method, {{1, 0}, {1e-70, 1}});
    expect(method, to_dense(from_formula(20, [](auto i, auto j) {
             return i == j ? 1 : i == j + 1 ? 1e-3 : 0;
           })));
  }
}

// Each unknown is about a sixteenth of the one before, so most of them underflow.
TEST(KrylovSmallEntries, AreResolvedUnlessTheyCannotMatter) {
  constexpr std::int64_t n = 400;
  const auto chain = [](double below, double above) {
    return from_formula(n, [=](auto i, auto j) {
      return i == j ? 16 : i == j + 1 ? below : j == i + 1 ? above : 0;
    });
  };
  vector<double> source(n);
  source[0] = 1;
  const auto steps = [&](const std::string& method, const auto& action, const sparse<double>& a,
                         bool resolve) {
    vector<dd> x(n);
    const solve_report report =
        solve_by(method, action, vector<dd>(source), x, {.resolve_small_entries = resolve});
    const std::vector<exact> right = solve_tridiagonal(a, source);
    for (std::int64_t j = 0; j != n; ++j)
      EXPECT_LE(abs(exact(dd(x[j])) - right[j]).to_double(), 1e-28) << method;
    return report.steps;
  };
  const auto even = chain(-1, -1), windy = chain(-1, -2);
  for (const std::string& method : methods) {
    EXPECT_LE(steps(method, even, even, true), 30) << method;
    EXPECT_LE(steps(method, hidden<dd>(even), even, true), 30) << method;
    if (method == "cg") continue;
    EXPECT_LE(steps(method, windy, windy, true), 30) << method;
    EXPECT_LE(steps(method, hidden<dd>(windy), windy, false), 30) << method;
    EXPECT_GT(steps(method, hidden<dd>(windy), windy, true), 30) << method;
  }
}

// A reflection, applied twice, changes nothing but spreads rounding errors over all rows, as an FFT does.
TEST(KrylovSmallEntries, MayDrownInTheRoundingErrorsOfTheOperator) {
  constexpr std::int64_t n = 200;
  const auto a = from_formula(n, [](auto i, auto j) {
    return i == j ? 16 : i == j + 1 ? -1 : j == i + 1 ? -2 : 0;
  });
  vector<dd> normal(n);
  for (std::int64_t i = 0; i != n; ++i) normal[i] = dd(1) / (3 + i % 7);
  const preconditioner<vector<dd>> action = [&](const vector<dd>& x, vector<dd>& y) {
    spmv(1, a, x, 0, y);
    for (int turn = 0; turn != 2; ++turn) axpy(-2 * dot(normal, y) / dot(normal, normal), normal, y);
  };
  for (const double decay : {0.0, 0.25}) {
    vector<double> b(n, 1);
    for (std::int64_t i = 1; i != n; ++i) b[i] = decay * b[i - 1];
    const std::vector<exact> right = solve_tridiagonal(a, b);
    for (const std::string method : {"gmres", "bicgstab"}) {
      vector<dd> x(n);
      EXPECT_LE(solve_by(method, action, vector<dd>(b), x).steps, 60) << method;
      for (std::int64_t j = 0; j != n; ++j)
        EXPECT_LE(abs(exact(dd(x[j])) - right[j]).to_double(), 1e-28) << method;
    }
  }
}

TEST(KrylovSmallEntries, MayBeExactlyZero) {
  const auto windy = stencil(100, 10, 0.5);
  vector<dd> right(100), b(100);
  right[44] = dd(1) / 3;
  spmv(1, windy, right, 0, b);
  for (const std::string method : {"gmres", "bicgstab"}) {
    for (const std::string& kind : preconditioners) {
      vector<dd> x(100, 1);
      EXPECT_LE(solve_with(method, kind, hidden<dd>(windy), windy, b, x).steps, 400) << method << ' ' << kind;
      axpy(-1, right, x);
      EXPECT_LE(nrm2(x), 1e-27) << method << ' ' << kind;
    }
  }
}

TYPED_TEST(KrylovScaling, SolvesASingularSystemOnlyIfItHasASolution) {
  using T = TypeParam;
  for (const std::int64_t n : {3, 4, 9}) {
    const auto a = from_formula(n, [=](auto i, auto j) {
      return i == j ? (i == 0 || i == n - 1 ? 1.0 : 2.0) : std::abs(i - j) == 1 ? -1.0 : 0.0;
    });
    for (const std::string& method : methods) {
      for (const double gap : {0.0, 1e-3, 1e-7, 1e-9, 1e-15, 1e-20, 1e4 * tolerance<T>}) {
        SCOPED_TRACE(::testing::Message() << method << ", n = " << n << ", gap " << gap);
        vector<T> b(n), x(n), y(n);
        b[0] = 1;
        b[n - 1] = T(gap) - 1;
        if (gap == 0) {
          solve_by(method, a, b, x);
          for (std::int64_t j = 1; j != n; ++j) EXPECT_LE(abs(T(x[j - 1]) - T(x[j]) - 1), 1e4 * tolerance<T>);
        } else {
          EXPECT_THROW(solve_by(method, a, b, x, {.max_iterations = 20 * n}), not_converged);
          EXPECT_THROW(solve_by(method, hidden<T>(a), b, y, {.max_iterations = 20 * n}), not_converged);
        }
      }
    }
  }
}

// Row 1 is twice row 4, and rows 2 and 3 are a system of their own. `link` lets x(2) into row 4. Row 3 has
// units of its own, or a part that is negligible beside the other would not be resolved at all.
sparse<double> two_parts(double link = 0, double corner = 1, std::array<int, 5> units = {0, 0, 0, 20, 0}) {
  const matrix<double> a{
      {8, 4, 0, 0, 2}, {4, 4, 0, 0, 2}, {0, 0, 5, -2, 0}, {0, 0, -2, 2, 0}, {2, 2, link, 0, corner}};
  return from_formula(5, [&](auto i, auto j) { return std::ldexp(a(i, j), units[i] + units[j]); });
}

TYPED_TEST(KrylovScaling, ASingularPartCannotHideBesideALargerOne) {
  using T = TypeParam;
  const auto expect_refusal = [](const sparse<double>& a, const vector<T>& b) {
    for (const std::string& method : methods) {
      for (const std::string kind : {"none", "jacobi"}) {
        SCOPED_TRACE(method + " with " + kind);
        vector<T> x(5), y(5);
        EXPECT_THROW(solve_with(method, kind, a, a, b, x, {.max_iterations = 300}), not_converged);
        if (b[4] == 0) continue;
        EXPECT_THROW(solve_with(method, kind, hidden<T>(a), a, b, y, {.max_iterations = 300}), not_converged);
      }
    }
  };
  for (const int k : {1, 2, 4}) {
    expect_refusal(two_parts(0, 1, {290 / k, 93 / k, -193 / k, 46 / k, -204 / k}),
                   {0, 0, std::ldexp(1.0, -193 / k), 0, std::ldexp(3.0, -204 / k)});
  }
  for (const double small : {1e-10, 1e-30, 1e-45, 1e-60, 1e-90, 1e-150}) {
    SCOPED_TRACE(small);
    expect_refusal(two_parts(), {0, 0, 1, 0, small});
    expect_refusal(two_parts(), {0, 2 * small, 1, 0, small * (1 + T(1e8 * tolerance<T>))});
    expect_refusal(two_parts(small), {0, 0, 1, 0, 0});
  }
}

TYPED_TEST(KrylovScaling, ASingularPartCannotHideBehindOthers) {
  using T = TypeParam;
  const auto expect_refusal = [](const matrix<double>& plain, const std::vector<double>& given,
                                 const std::vector<int>& row, const std::vector<int>& col) {
    const auto a =
        from_formula(plain.rows(), [&](auto i, auto j) { return std::ldexp(plain(i, j), row[i] + col[j]); });
    vector<T> b(a.rows());
    for (int i = 0; i != a.rows(); ++i) b[i] = std::ldexp(given[i], row[i]);
    for (const std::string method : {"gmres", "bicgstab"}) {
      vector<T> x(a.rows());
      EXPECT_THROW(solve_by(method, a, b, x), not_converged) << method << ' ' << row[0];
    }
  };
  // Row 1 decides x(4), which then contradicts rows 2 to 5.
  expect_refusal({{2, 0, 0, 0, 0, 0, 0},
                  {0, 0, 0, 0, -1, 0, 0},
                  {-1, 2, 1, 0, 0, 0, 0},
                  {0, 2, 0, 1, 0, 0, 0},
                  {0, 2, -1, 0, 0, 1, 0},
                  {0, 0, 0, 2, 2, -1, 0},
                  {2, 0, 0, 0, 2, -2, 1}},
                 {0, -2, 0, 0, 0, 2, 0}, {8, -70, -147, -231, 163, -165, -115},
                 {-140, -203, 144, -98, -172, 231, -3});
  // Rows 2 and 4 ask for sums of x(2) and x(4) that differ slightly.
  expect_refusal({{0, 0, 0, 1, 0}, {2, -1, 0, 1, 0}, {-2, 0, 2, 0, 2}, {0, -1, 0, 3, 0}, {1, 0, 1, -2, 1}},
                 {-1, 0, 1e12 * tolerance<T>, 0, 0}, {-179, 47, 281, -43, -27}, {-130, 102, -257, -72, 100});
}

// No matching says which row decides which unknown: the first has an empty column, and the others are hidden.
TEST(KrylovScalingInDd, ASingularPartCannotHideWithoutAMatching) {
  const auto expect_refusal = [](const auto& a, const vector<dd>& b) {
    for (const std::string method : {"gmres", "bicgstab"}) {
      vector<dd> x(b.size());
      EXPECT_THROW(solve_by(method, a, b, x), not_converged) << method << ' ' << b.size();
    }
  };
  expect_refusal(matrix<double>{{0, 0, 0x1p-143, 0, 0, 0, 0},
                                {0, 0, 0, 0x3p115, 0, 0, 0x1p155},
                                {0, -0x1p-199, 0, 0x1p114, 0, 0, 0},
                                {0x1p104, 0, 0, 0, 0, 0x1p44, 0},
                                {-0x1p104, 0, 0, 0, 0, 0x1p44, 0},
                                {0, -0x3p-199, 0, 0, 0, 0, -0x1p154},
                                {-0x1p-15, 0, 0x3p-263, -0x3p114, 0, 0, -0x1p154}},
                 {-2, 0, -0x3p-5, -3, 1, 0x1p-5, -0x1p-5});
  expect_refusal(hidden<dd>(to_sparse(matrix<double>{{0, 0, 0, -0x3p-158},
                                                     {0, -0x1p-148, 0x1p-53, -0x3p-178},
                                                     {-0x1p-56, 0, -0x1p-53, 0},
                                                     {0x1p-57, 0, 0x1p-54, -0x1p-177}})),
                 {1, 0x1p-14, 0x3p-15, 0x1p-15});
}

TEST(KrylovScalingInDd, AnUnknownInNoEquationStaysFinite) {
  const matrix<double> a{{0, -2, 0, -2, 0, -3}, {0, 0, 0, -3, 0, 0}, {0, -2, 0, -1, 0, -2},
                         {2, 0, 0, 0, 3, 0},    {0, 0, 0, 0, 0, 0},  {-3, 0, 0, 0, 0, -1}};
  vector<dd> x(6);
  try {
    bicgstab(hidden<dd>(to_sparse(a)), vector<dd>{-2, -3, -1, 0, 0, 0}, x);
  } catch (const not_converged&) {
    // A singular system may be refused.
  }
  for (int j = 0; j != 6; ++j) EXPECT_TRUE(isfinite(dd(x[j]))) << j;
}

TYPED_TEST(KrylovScaling, ANearlySingularPartIsSolvedBesideALargerOne) {
  using T = TypeParam;
  constexpr double small = 0x1p-300, gap = 0x1p-20;
  const auto a = two_parts(0, 1 + gap);
  const vector<T> b{0, 0, 3, 0, gap * small};
  const double right[] = {0, -small / 2, 1, 0x1p-20, small};
  for (const std::string& method : methods) {
    vector<T> x(5), y(5);
    EXPECT_LE(solve_by(method, a, b, x).backward_error, tolerance<T>);
    solve_by(method, hidden<T>(a), b, y);
    for (const int j : {1, 2, 3, 4}) {
      for (const T found : {x[j], y[j]}) EXPECT_LE(abs(found / right[j] - 1), this->bound / gap) << method;
    }
  }
}

}  // namespace
}  // namespace qdblas::testing
