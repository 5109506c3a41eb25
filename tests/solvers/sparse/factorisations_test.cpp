// The sparse factorisations that can be used again.
#include <gtest/gtest.h>

#include <numeric>

#include <qdblas/krylov.hpp>
#include <qdblas/sparse_factorisations.hpp>

#include "tests/solvers/sparse/problems.hpp"
#include "tests/support/configurations.hpp"

namespace qdblas::testing {
namespace {

constexpr auto dominant = [](int64_t /*j*/) { return 9.0; };
constexpr auto alternating = [](int64_t j) { return j % 3 == 0 ? -9.0 : 9.0; };

std::vector<int64_t> natural_order(int64_t n) {
  std::vector<int64_t> order(n);
  std::iota(order.begin(), order.end(), 0);
  return order;
}

template <class T>
class SparseFactors : public ::testing::Test {
 protected:
  // Threshold pivoting lets the entries grow, so the bound is n c u and not c u.
  void expect_solves(const sparse_factorisation<T>& factors, const sparse_problem& a, op trans = op::none) {
    const auto b = random_vector<T>(a.rows, random);
    const sparse_problem applied = trans == op::none ? a : a.flipped(trans == op::adjoint);
    EXPECT_LE(normwise_error(applied.as<T>(), exact_entries(b), exact_entries(factors.solve(b, trans))),
              16 * static_cast<double>(a.rows) * unit_of<T>);
  }

  random_numbers random{18};
};
using FactorFields = ::testing::Types<double, dd, qd, dd_complex, qd_complex>;
TYPED_TEST_SUITE(SparseFactors, FactorFields, );

TYPED_TEST(SparseFactors, CholeskyFactorsNewValuesOnItsPattern) {
  for (const int64_t side : {0, 1, 2, 7}) {
    const sparse_problem a = grid(side, this->random, dominant), other = grid(side, this->random, dominant);
    sparse_cholesky factors(a.as<TypeParam>());
    const auto first = factors;
    factors.factor(other.as<TypeParam>());
    this->expect_solves(first, a);
    this->expect_solves(factors, other, op::transpose);
  }
}

TYPED_TEST(SparseFactors, EitherTriangleServesInAnyOrder) {
  const sparse_problem a = grid(4, this->random, dominant);
  for (const bool keeps_lower : {true, false}) {
    sparse_problem half = a;
    std::erase_if(half.entries, [&](const auto& entry) {
      return keeps_lower ? entry.first.first < entry.first.second : entry.first.first > entry.first.second;
    });
    this->expect_solves(sparse_cholesky(half.as<TypeParam>(), {.permutation = natural_order(a.rows)}), a);
    this->expect_solves(sparse_ldlt(half.as<TypeParam>()), a);
  }
}

TYPED_TEST(SparseFactors, LdltPivotsAroundZeroDiagonals) {
  // The grid is bipartite, so with a zero diagonal its eigenvalues come in pairs of both signs.
  const sparse_problem hollow = grid(6, this->random, [](int64_t) { return 0.0; });
  const sparse_ldlt factors(hollow.as<TypeParam>());
  this->expect_solves(factors, hollow);
  EXPECT_EQ(factors.inertia(), (matrix_inertia{108, 108, 0}));

  sparse_problem saddle = grid(5, this->random, dominant);
  saddle.rows = saddle.cols = 165;
  for (const auto& [at, value] : scattered(125, 40, 2, this->random).entries)
    saddle.set_mirrored(at.first, 125 + at.second, value);
  const sparse_ldlt constrained(saddle.as<TypeParam>());
  this->expect_solves(constrained, saddle);
  EXPECT_EQ(constrained.inertia(), (matrix_inertia{125, 40, 0}));
}

TYPED_TEST(SparseFactors, SignsSpareTheSearch) {
  const sparse_problem a = grid(5, this->random, alternating);
  sparse_factor_options options{.regularisation = 0.25};
  for (int64_t j = 0; j != a.cols; ++j) options.signs.push_back(alternating(j) > 0 ? 1 : -1);
  const sparse_ldlt factors(a.as<TypeParam>(), options);
  this->expect_solves(factors,
                      a.with([](auto i, auto j, const qd_complex& x) { return i == j ? x + x / 36 : x; }));
  EXPECT_EQ(factors.inertia(), (matrix_inertia{83, 42, 0}));
  EXPECT_EQ(factors.replaced_pivots(), 0);
}

TYPED_TEST(SparseFactors, LuDelaysPivotsWhenTheValuesChange) {
  for (const int64_t n : {1, 2, 30, 200}) {
    const sparse_problem a = scattered(n, n, 3, this->random);
    const sparse_problem other = a.with([&](auto, auto, auto) { return random_entry(this->random); });
    sparse_lu factors(a.as<TypeParam>());
    for (const op trans : {op::none, op::transpose, op::adjoint}) this->expect_solves(factors, a, trans);
    factors.factor(other.as<TypeParam>());
    for (const op trans : {op::none, op::adjoint}) this->expect_solves(factors, other, trans);
  }
}

TEST(SparseFactors, BitsDoNotDependOnTheConfiguration) {
  random_numbers random(1);
  const sparse_problem definite = grid(11, random, dominant),
                       hollow = grid(8, random, [](int64_t) { return 0.0; });
  const auto check = [&]<class T>(T /*precision*/, const auto& a, const auto& make) {
    const auto b = random_vector<T>(a.rows(), random);
    reproducible<qd>(
        [&](layout) { return detail::dense_arrays<qd>::column_matrix(vector<qd>(make(a).solve(b))); });
  };
  check(0.0, definite.as<double>(), [](const auto& a) { return sparse_cholesky(a); });
  check(dd(), definite.as<dd>(), [](const auto& a) { return sparse_cholesky(a); });
  check(0.0, hollow.as<double>(), [](const auto& a) { return sparse_lu(a); });
  check(qd(), hollow.as<qd>(), [](const auto& a) { return sparse_ldlt(a); });
}

TEST(SparseFactors, UnitsDoNotMatter) {
  random_numbers random(2);
  const sparse_problem a = grid(3, random, dominant);
  const auto unit = [](int64_t j) { return static_cast<int>(j * 37 % 801) - 400; };
  const sparse<qd> scaled = a.with([&](auto i, auto j, const qd_complex& x) {
                               return ldexp(x.real(), unit(i) + unit(j));
                             }).as<qd>();
  vector<qd> b = random_vector<qd>(a.rows, random);
  for (int64_t i = 0; i != a.rows; ++i) b[i] = ldexp(qd(b[i]), unit(i));
  const sparse_factor_options positive{.signs = std::vector<int>(a.rows, 1)};
  for (const vector<qd>& x : {sparse_cholesky(scaled).solve(b), sparse_ldlt(scaled).solve(b),
                              sparse_ldlt(scaled, positive).solve(b), sparse_lu(scaled).solve(b)})
    EXPECT_LE(backward_error(scaled, exact_entries(b), exact_entries(x)), 64 * 27 * unit_of<qd>);
}

template <class Error, class Body>
int64_t blamed_column(const Body& body) {
  try {
    body();
  } catch (const Error& error) {
    return error.column();
  }
  return -2;
}

TEST(SparseFactors, FailuresNameTheCallersColumn) {
  random_numbers random(3);
  const sparse<dd> a = grid(9, random, [](int64_t j) { return j == 77 || j == 500 ? -9.0 : 9.0; }).as<dd>();
  sparse_cholesky factors(a, {.analyse_only = true});
  const auto order = factors.permutation();
  const int64_t first = *std::ranges::find_if(order, [](int64_t j) { return j == 77 || j == 500; });
  for_each_configuration(
      [&](int) { EXPECT_EQ(blamed_column<not_positive_definite>([&] { factors.factor(a); }), first); });
  EXPECT_THROW((void)factors.solve(vector<dd>(a.rows())), std::logic_error);

  sparse_factor_options options{.signs = std::vector<int>(a.rows(), 1)};
  EXPECT_EQ(blamed_column<singular_matrix>([&] { sparse_ldlt(a, options).permutation().clear(); }), first);
  options.replacement_pivot = 9;
  EXPECT_EQ(sparse_ldlt(a, options).replaced_pivots(), 2);
}

TEST(SparseFactors, SingularMatricesHaveZerosInTheirInertia) {
  // Two chains of springs that nothing holds, and an empty row.
  sparse_problem a{41, 41};
  for (int64_t j = 0; j != 39; ++j) {
    if (j == 19) continue;
    const double stiffness = static_cast<double>(j % 7 + 1) * (j < 19 ? 1 : -1);
    a.set_mirrored(j + 1, j, -stiffness);
    a(j, j) += stiffness;
    a(j + 1, j + 1) += stiffness;
  }
  const sparse_ldlt factors(a.as<qd>());
  EXPECT_EQ(factors.inertia(), (matrix_inertia{19, 19, 3}));
  EXPECT_THROW((void)factors.solve(vector<qd>(41)), singular_matrix);
  EXPECT_THROW(sparse_cholesky(a.as<qd>()), not_positive_definite);
  EXPECT_THROW(sparse_lu(a.as<qd>()), singular_matrix);
}

TEST(SparseFactors, AnEmptyRowDoesNotSpoilTheScaling) {
  matrix<dd> a{{0, -3, 0, 1, 0}, {-3, 0, -2, 0, 0}, {0, -2, -3, 0, 0}, {1, 0, 0, 0, 0}, {0, 0, 0, 0, 0}};
  const int units[] = {56, -84, -26, -75, 4};
  for (int p = 0; p != 25; ++p) a(p % 5, p / 5) = ldexp(dd(a(p % 5, p / 5)), units[p % 5] + units[p / 5]);
  EXPECT_EQ(sparse_ldlt(to_sparse(a)).inertia(), (matrix_inertia{2, 2, 1}));
  EXPECT_EQ(ldlt(a).inertia(), (matrix_inertia{2, 2, 1}));
}

TEST(SparseFactors, BadInputLeavesTheFactorsAsTheyWere) {
  const auto a = to_sparse(matrix<dd>{{4, 0}, {0, 16}});
  sparse_cholesky factors(a);
  for (const matrix<dd>& bad : {matrix<dd>{{4, 1}, {1, 4}}, matrix<dd>{{1}}, matrix<dd>{{1, 0}, {0, NAN}}})
    EXPECT_THROW(factors.factor(to_sparse(bad)), std::invalid_argument);
  EXPECT_THROW(factors.factor(complex_sparse<dd>{a, a}), std::invalid_argument);
  EXPECT_THROW((void)factors.solve(vector<dd>(3)), std::invalid_argument);
  EXPECT_EQ(dd(factors.solve(vector<dd>{4, 32})[1]), 2);
  for (const sparse_factor_options& bad :
       std::vector<sparse_factor_options>{{{0}},
                                          {{1, 1}},
                                          {{0, 2}},
                                          {.signs = {1}},
                                          {.signs = {1, 0}},
                                          {.regularisation = 1},
                                          {.signs = {1, 1}, .small_pivot = -1}})
    EXPECT_THROW(sparse_ldlt(a, bad), std::invalid_argument);
  EXPECT_THROW(sparse_lu(to_sparse(matrix<dd>(2, 3))), std::invalid_argument);
}

// The first node meets all others, and the rest form a chain.
sparse<double> arrow(int64_t n, bool has_hub) {
  std::vector<int64_t> starts{0}, rows;
  std::vector<double> values;
  for (int64_t j = 0; j != n; ++j) {
    for (int64_t i = j; i < (j == 0 && has_hub ? n : std::min(n, j + 2)); ++i) {
      rows.push_back(i);
      values.push_back(i != j ? -1 : j == 0 ? static_cast<double>(n) : 4);
    }
    starts.push_back(std::ssize(rows));
  }
  return {n, n, starts, rows, vector_view<const double>(values)};
}

TEST(SlowSparseFactors, ADeepTreeAndADenseRowStaySparse) {
  constexpr int64_t n = 1000000;
  for (const bool has_hub : {false, true}) {
    const sparse_cholesky<dd> factors(arrow(n, has_hub));
    EXPECT_LE(factors.factor_entries(), 3 * n);
    const vector<dd> x = factors.solve(vector<dd>(n, 1));
    for (const int64_t i : {int64_t{2}, n / 2, n - 2})
      EXPECT_LE(abs(exact(x[i]) * 4.0 - x[i - 1] - x[i + 1] - (has_hub ? x[0] : 0) - 1.0).to_double(), 1e-29);
  }
}

TEST(SlowSparseFactors, AJobTooLargeIsRefusedBeforeItStarts) {
  constexpr int64_t n = 1000000;
  sparse_cholesky<qd> factors(arrow(n, true), {.permutation = natural_order(n), .analyse_only = true});
  EXPECT_EQ(factors.factor_entries(), n * (n + 1) / 2);
  EXPECT_GT(factors.memory(), 16e12);
  EXPECT_THROW(factors.factor(arrow(n, true)), std::length_error);
}

TEST(SparseFactors, WholeAndIncompleteFactorsPreconditionCg) {
  random_numbers random(4);
  const auto a = grid(6, random, [](int64_t) { return 5.0; }).as<dd_complex>();
  const auto b = random_vector<dd_complex>(a.rows(), random);
  const auto steps_with = [&](const std::function<void(const complex_vector<dd>&, complex_vector<dd>&)>& m) {
    auto x = complex_vector<dd>::zeros(b.size());
    const solve_report report = cg(a, b, x, {}, m);
    EXPECT_LE(backward_error(a, exact_entries(b), exact_entries(x)), 1e-28);
    return report.steps;
  };
  EXPECT_LE(steps_with(sparse_cholesky(a)), 2);
  EXPECT_LT(steps_with(ic0(a)), steps_with(jacobi(a)) * 2 / 3);
}

TEST(IncompleteCholesky, IsExactWithoutFillAndShiftsWhenItMust) {
  const auto full = to_sparse(matrix<qd>{{4e200, 1, 2e100}, {1, 5e-200, 1e-100}, {2e100, 1e-100, 6}});
  const vector<qd> b{1e100, 2e-100, 3};
  vector<qd> x(3);
  ic0{full}(b, x);
  EXPECT_LE(backward_error(full, exact_entries(b), exact_entries(x)), 3 * 64 * unit_of<qd>);

  // Kershaw's matrix is positive definite, but its last incomplete pivot is negative.
  EXPECT_GT(ic0(to_sparse(matrix<dd>{{3, -2, 0, 2}, {-2, 3, -2, 0}, {0, -2, 3, -2}, {2, 0, -2, 3}})).shift(),
            0);
  EXPECT_EQ(blamed_column<not_positive_definite>([] {
              (void)ic0(to_sparse(matrix<dd>{{1, 2}, {2, 0}}));
            }),
            1);
}

}  // namespace
}  // namespace qdblas::testing
