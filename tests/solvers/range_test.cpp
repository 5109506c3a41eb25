// Every direct solver, on matrices of small integers whose rows and columns are scaled across the range.
#include <qdblas/dense_solve.hpp>
#include <qdblas/factorisations.hpp>
#include <qdblas/sparse_solve.hpp>

#include "tests/solvers/exact_matrix.hpp"
#include "tests/support/arrays.hpp"

namespace qdblas::testing {
namespace {

// A(i,j) is scaled by 2^(row(i) + col(j)), and b(i) by 2^(row(i) + side).
struct scaling {
  int of_all, of_rows, of_cols, side;

  static int spread(int exponent, int64_t i) { return exponent * static_cast<int>((i + 1) % 3 - 1); }
  [[nodiscard]] int row(int64_t i) const { return of_all + spread(of_rows, i); }
  [[nodiscard]] int col(int64_t j) const { return spread(of_cols, j); }
  [[nodiscard]] std::string text() const {
    return ::testing::PrintToString(std::array{of_all, of_rows, of_cols, side});
  }
};

std::vector<scaling> scalings() {
  std::vector<scaling> all;
  for (const int size : {100, 240, 400, 570, 800, 940, 1000}) {
    for (const int s : {-size, size}) {
      all.insert(all.end(), {{s, 0, 0, 0},
                             {s, 0, 0, -s},
                             {0, 0, 0, s},
                             {s / 2, 0, 0, s / 2},
                             {0, s, 0, 0},
                             {0, 0, s, 0},
                             {0, s / 2, s / 2, 0},
                             {0, s / 2, -s / 2, 0}});
    }
  }
  all.insert(all.end(), {{1016, 0, 0, 0}, {-1070, 0, 0, 0}});
  return all;
}

exact_matrix integers(int64_t m, int64_t n, bool complex, std::uint64_t seed) {
  random_numbers random(seed);
  return {m, n, [&](int64_t, int64_t) {
            return exact_complex{1.0 * random.integer(-4, 4), complex ? 1.0 * random.integer(-4, 4) : 0.0};
          }};
}

template <class Exponent>
exact_matrix scaled(const exact_matrix& a, const Exponent& exponent) {
  return {a.rows, a.cols, [&](int64_t i, int64_t j) { return a(i, j) * power_of_two(exponent(i, j)); }};
}

// B y = c, scaled.
struct problem {
  scaling by;
  exact_matrix a, b, y;

  problem(const exact_matrix& base, const exact_matrix& sides, exact_matrix solution, const scaling& scales)
      : by(scales),
        a(scaled(base, [&](int64_t i, int64_t j) { return by.row(i) + by.col(j); })),
        b(scaled(sides, [&](int64_t i, int64_t) { return by.row(i) + by.side; })),
        y(std::move(solution)) {}

  // Each unknown in its own units, and down to the spacing of the smallest doubles.
  void expect(const exact_matrix& x, double u, const char* solver) const {
    for (int64_t i = 0; i != y.rows; ++i) {
      const int exponent = by.col(i) - by.side;
      EXPECT_LE(distance(x(i, 0) * power_of_two(exponent), y(i, 0)),
                1024 * u + std::ldexp(64.0, exponent - 1074))
          << solver << ", unknown " << i << ", scaling " << by.text();
    }
  }
};

template <class Scalar>
class SolverRange : public ::testing::Test {
 protected:
  using real = decltype(signed_log<Scalar>::log_abs);
  static constexpr bool complex = detail::is_complex<Scalar>;
  static constexpr double u = real::limb_count == 2 ? 0x1p-106 : 0x1p-212;

  static void expect_solve(const problem& p, dense_method method) {
    auto x = p.y.rounded<Scalar>();
    try {
      solve(p.a.rounded<Scalar>(), p.b.rounded<Scalar>(), x.view(), {.method = method});
      p.expect(exact_matrix(x), u, "solve");
    } catch (const std::runtime_error& error) {
      expect_underflow(p, error);
    }
  }

  // The one fair refusal: an unknown is too small to have the digits that the tolerance asks for.
  static void expect_underflow(const problem& p, const std::exception& error) {
    EXPECT_TRUE(std::string(error.what()).starts_with("the solution underflows") &&
                std::ldexp(u, p.by.side - std::abs(p.by.of_cols)) < 0x1p-1070)
        << error.what() << ", scaling " << p.by.text();
  }

  template <class Factors>
  static void expect_determinant_and_condition(const Factors& factors, const problem& p) {
    exact_matrix inverse(p.a.rows, p.a.rows, [](int64_t i, int64_t j) {
      return exact_complex{i == j ? 1.0 : 0.0, 0.0};
    });
    // Elimination is exact enough only before the scaling.
    const auto exponent = [&](int64_t i, int64_t j) { return -p.by.row(i) - p.by.col(j); };
    exact_complex determinant = eliminate(scaled(p.a, exponent), inverse);
    for (int64_t i = 0; i != p.a.rows; ++i) determinant = determinant * power_of_two(-exponent(i, i));
    const exact size = determinant.modulus(), logarithm = size.apply(mpfr_log);
    SCOPED_TRACE(p.by.text());
    const auto [sign, log_abs] = factors.log_determinant();
    EXPECT_LE(error_in_units(log_abs, logarithm, abs(logarithm) + 64.0), 16);
    EXPECT_LE(distance(exactly(sign), determinant / exact_complex{size, 0.0}), 1024 * u);
    const exact_complex value = exactly(factors.determinant());
    if (std::isinf(size.to_double())) {
      EXPECT_EQ(value.modulus().to_double(), inf);
    } else {
      EXPECT_LE(distance(value, determinant), 1024 * u * size.to_double() + 0x1p-1072);
    }

    const double condition =
        (norm_of(p.a) * norm_of(scaled(inverse, [&](int64_t i, int64_t j) { return exponent(j, i); })))
            .to_double();
    EXPECT_LE(factors.condition(), condition * 1.001);
    EXPECT_GE(factors.condition(), condition / 8);
  }

  static exact norm_of(const exact_matrix& a) {
    exact norm;
    for (int64_t j = 0; j != a.cols; ++j) {
      exact sum;
      for (int64_t i = 0; i != a.rows; ++i) sum = sum + a(i, j).modulus();
      norm = norm.apply(mpfr_max, sum);
    }
    return norm;
  }
};
using Scalars = ::testing::Types<dd, qd, dd_complex, qd_complex>;
TYPED_TEST_SUITE(SolverRange, Scalars, );

#define CALL(name, ...) detail::invoke(detail::twin<TypeParam>(dd##name, qd##name), __VA_ARGS__)
constexpr int64_t n = 5, one = 1;

template <class T>
sparse<T> sparse_of(const matrix<T>& a) {
  std::vector<int64_t> starts{0}, rows;
  vector<T> values(a.rows() * a.cols());
  for (int64_t j = 0; j != a.cols(); ++j) {
    for (int64_t i = 0; i != a.rows(); ++i) {
      values[std::ssize(rows)] = a(i, j);
      rows.push_back(i);
    }
    starts.push_back(std::ssize(rows));
  }
  return {a.rows(), a.cols(), starts, rows, values};
}
template <class T>
complex_sparse<T> sparse_of(const complex_matrix<T>& a) {
  return {sparse_of(a.real), sparse_of(a.imag)};
}

TYPED_TEST(SolverRange, SquareSystems) {
  const exact_matrix base = integers(n, n, this->complex, 1), sides = integers(n, 1, this->complex, 2);
  const exact_matrix y = exact_solution(base, sides);
  for (const scaling& by : scalings()) {
    const problem p(base, sides, y, by);
    const auto a = p.a.rounded<TypeParam>(), b = p.b.rounded<TypeParam>();
    this->expect_solve(p, dense_method::lu);
    this->expect_solve(p, dense_method::qr);
    auto x = b;
    try {
      solve(sparse_of(a), b, x.view());
      p.expect(exact_matrix(x), this->u, "sparse solve");
    } catch (const std::runtime_error& error) {
      this->expect_underflow(p, error);
    }

    const lu<TypeParam> factors(a);
    p.expect(exact_matrix(factors.solve(b)), this->u, "lu");
    p.expect(exact_matrix(lu<TypeParam>(p.a.adjoint().rounded<TypeParam>()).solve(b, op::adjoint)), this->u,
             "lu of the adjoint");
    this->expect_determinant_and_condition(factors, p);

    if constexpr (!TestFixture::complex) {
      auto overwritten = a;
      std::vector<int64_t> pivots(n);
      CALL(gesv, n, one, overwritten.view(), pivots.data(), (x = b).view());
      p.expect(exact_matrix(x), this->u, "gesv");
      // The factors must themselves be in range.
      if (by.of_all < -800 || std::abs(by.of_rows) > 400 || std::abs(by.of_cols) > 400) continue;
      CALL(getrs, 'N', n, one, overwritten.view(), pivots.data(), (x = b).view());
      p.expect(exact_matrix(x), this->u, "getrs");
    }
  }
}

TYPED_TEST(SolverRange, PositiveDefiniteSystems) {
  const exact_matrix tall = integers(n + 2, n, this->complex, 3), base = tall.adjoint() * tall;
  const exact_matrix sides = integers(n, 1, this->complex, 4), y = exact_solution(base, sides);
  for (scaling by : scalings()) {
    if (by.of_rows != by.of_cols) continue;
    by.of_all = std::min(by.of_all, 1014);
    const problem p(base, sides, y, by);
    const auto a = p.a.rounded<TypeParam>(), b = p.b.rounded<TypeParam>();
    this->expect_solve(p, dense_method::cholesky);
    const cholesky<TypeParam> factors(a);
    p.expect(exact_matrix(factors.solve(b)), this->u, "cholesky");
    this->expect_determinant_and_condition(factors, p);
    const exact_matrix lower(factors.lower());
    EXPECT_LE(relative_error(scaled(lower * lower.adjoint(),
                                    [&](int64_t i, int64_t j) { return -by.row(i) - by.col(j); }),
                             base),
              64 * this->u);

    if constexpr (!TestFixture::complex) {
      auto factor = a, x = b;
      CALL(potrf, 'L', n, factor.view());
      CALL(potrs, 'L', n, one, factor.view(), x.view());
      p.expect(exact_matrix(x), this->u, "potrs");
    }
  }
}

TYPED_TEST(SolverRange, TallAndWideSystems) {
  for (const bool is_wide : {false, true}) {
    const exact_matrix tall = integers(n + 2, n, this->complex, 5), base = is_wide ? tall.adjoint() : tall;
    // A tall system is consistent, so that weights do not change its solution.
    const exact_matrix small = integers(n, 1, this->complex, 6), sides = is_wide ? small : base * small;
    const exact_matrix y = exact_solution(base, sides);
    for (const scaling& by : scalings()) {
      if ((is_wide && by.of_cols != 0) || (!is_wide && std::abs(by.of_rows) > 400) || by.of_all > 1000)
        continue;
      const problem p(base, sides, y, by);
      this->expect_solve(p, dense_method::automatic);
      if constexpr (!TestFixture::complex) {
        auto a = p.a.rounded<TypeParam>(), b = p.b.rounded<TypeParam>();
        const qr<TypeParam> factors(is_wide ? transpose_of(a) : a);
        p.expect(exact_matrix(factors.solve(b, is_wide ? op::transpose : op::none)), this->u, "qr");
        if (by.of_rows == 0 && by.of_cols == 0 && by.of_all >= -1000) {
          EXPECT_NEAR(factors.condition(), qr<TypeParam>(tall.rounded<TypeParam>()).condition(), 1e-9);
        }
        matrix<TypeParam> x(n + 2, 1);
        copy(b, x.block(0, 0, b.rows(), 1));
        CALL(gels, 'N', a.rows(), a.cols(), one, a.view(), x.view());
        p.expect(exact_matrix(x), this->u, "gels");
      }
    }
  }
}

}  // namespace
}  // namespace qdblas::testing
