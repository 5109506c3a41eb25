#include "tests/solvers/c_calls.hpp"

namespace qdblas::testing {
namespace {

class Vectors : public c_routine_test {
 protected:
  static exact_matrix side_by_side(const c_operand& x, const c_operand& y) {
    return {x.values.rows, 2, [&](auto i, auto j) { return j == 0 ? x(i) : y(i); }};
  }
  static exact_matrix two_by_two(const std::array<exact_complex, 4>& by_columns) {
    return {2, 2, [&](auto i, auto j) { return by_columns[i + 2 * j]; }};
  }
};
FOR_EVERY_KIND(Vectors);

TEST_P(Vectors, RotationsKeepTheBound) {
  for (const int64_t n : {0, 1, 7, 37, 2100}) {
    auto x = vector_of(random_matrix(n, 1, 40)), y = vector_of(random_matrix(n, 1, 40));
    for (const bool is_real : {false, true}) {
      auto c = random_number(true), s = random_number(is_real);
      const exact_matrix old = side_by_side(x, y);
      ASSERT_EQ(call(is_real ? ROUTINE_OR(rot, drot) : ROUTINE(rot), {n, x, y, c, s}), 0);
      expect_product("rot", side_by_side(x, y), exact_one, old,
                     two_by_two({c(), s(), exact_zero - conjugate(s()), c()}), exact_zero, old);
    }
  }
}

TEST_P(Vectors, RotgZeroesTheSecondEntryAtAnyScale) {
  for (const auto& [first, second] :
       {std::pair(0, 0), {0, 90}, {90, 0}, {1000, 1000}, {-700, -700}, {1000, 500}, {-600, 100}}) {
    const exact_matrix given(2, 1, [&, a = first, b = second](auto i, auto) {
      return random_matrix(1, 1)(0, 0) * power_of_two(i == 0 ? a : b);
    });
    auto a = number_of(given(0, 0)), b = number_of(given(1, 0)), c = random_number(true), s = random_number();
    ASSERT_EQ(call(ROUTINE(rotg), {a, b, c, s}), 0);
    const exact_matrix g = two_by_two({c(), exact_zero - conjugate(s()), s(), c()});
    EXPECT_LE(norm_error_of(g * g.adjoint(), identity(2), identity(2)), bound(2));
    EXPECT_LE(error_of(g * given, top_left(a.values, 2, 1), moduli(g) * moduli(given)), bound(2))
        << first << ' ' << second;
  }
}

TEST_P(Vectors, ModifiedRotationsZeroTheSecondEntry) {
  const number_kind real = kind.real();
  for (const int exponent : {0, 3, -3, 70, -70, 400}) {
    const exact_matrix weights = moduli(random_matrix(2, 1));
    auto d1 = number_of(weights(0, 0) * power_of_two(exponent), true), d2 = number_of(weights(1, 0), true);
    auto x1 = random_number(true), y1 = random_number(true);
    const exact length = (d1() * x1() * x1() + d2() * y1() * y1()).real;
    auto x = vector_of(x1.values), y = vector_of(y1.values);
    c_operand param(real, c_operand::form::vector, filled(5, 1, exact_nan));
    ASSERT_EQ(call(erased(kind.limbs == 2 ? ddrotmg : qdrotmg), {d1, d2, x1, y1, param}), 0);
    ASSERT_EQ(call(ROUTINE(rotm), {1, x, y, param}), 0);
    EXPECT_LE(error_of(x.values, x1.values, moduli(x1.values)), bound(2));
    EXPECT_LE(
        error_of(scaled(d1() * x1(), x1.values), filled(1, 1, {length, 0.0}), filled(1, 1, {length, 0.0})),
        bound(2));
    EXPECT_LE((d2() * y() * y()).modulus().to_double(),
              std::ldexp(length.to_double(), 12 - 106 * kind.limbs));
  }
}

TEST_P(Vectors, ComplexSumsAndMultiplesKeepTheBound) {
  if (!kind.is_complex) GTEST_SKIP();
  for (const int64_t n : {0, 1, 19, 300}) {
    auto x = vector_of(random_matrix(n, 1, 40)), y = vector_of(random_matrix(n, 1, 40)), z = y,
         alpha = random_number(), weight = random_number(true);
    const exact_matrix old_x = x.values, old_y = y.values, one = identity(1);
    const exact_complex minus_one{-1.0, 0.0};
    ASSERT_EQ(call(COMPLEX_ROUTINE(add), {n, x, y, z}), 0);
    expect_product("add", z.values, exact_one, old_x, one, exact_one, old_y);
    ASSERT_EQ(call(COMPLEX_ROUTINE(sub), {n, x, y, z}), 0);
    expect_product("add", z.values, exact_one, old_x, one, minus_one, old_y);
    ASSERT_EQ(call(COMPLEX_ROUTINE(mul), {n, x, y, z}), 0);
    const exact_matrix products(n, 1, [&](auto i, auto) { return old_x(i, 0) * old_y(i, 0); });
    EXPECT_LE(error_of(z.values, products, moduli(products)), bound(0));
    ASSERT_EQ(call(COMPLEX_ROUTINE(sqrt), {n, x, z}), 0);
    EXPECT_LE(error_of({n, 1, [&](auto i, auto) { return z(i) * z(i); }}, old_x, moduli(old_x)), bound(0));
    ASSERT_EQ(call(COMPLEX_ROUTINE(copy), {n, x, z}), 0);
    ASSERT_EQ(call(COMPLEX_ROUTINE(swap), {n, y, z}), 0);
    EXPECT_EQ(y.limbs, x.limbs);
    ASSERT_EQ(call(COMPLEX_ROUTINE(axpy), {n, alpha, x, z}), 0);
    expect_product("axpy", z.values, alpha(), old_x, one, exact_one, old_y);
    ASSERT_EQ(call(COMPLEX_ROUTINE(scal), {n, alpha, x}), 0);
    expect_product("scal", x.values, alpha(), old_x, one, exact_zero, old_x);
    ASSERT_EQ(call(COMPLEX_ROUTINE(dscal), {n, weight, y}), 0);
    expect_product("scal", y.values, weight(), old_x, one, exact_zero, old_x);
  }
}

TEST_P(Vectors, ComplexReductionsKeepTheBound) {
  if (!kind.is_complex) GTEST_SKIP();
  for (const int64_t n : {0, 1, 19, 300}) {
    auto x = vector_of(random_matrix(n, 1, 4)), y = vector_of(random_matrix(n, 1, 40)), sum = random_number(),
         size = random_number(true);
    ASSERT_EQ(call(COMPLEX_ROUTINE(dotu), {n, x, y, sum}), 0);
    expect_product("dot", sum.values, exact_one, applied('T', x.values), y.values, exact_zero, sum.values);
    ASSERT_EQ(call(COMPLEX_ROUTINE(dotc), {n, x, y, sum}), 0);
    expect_product("dot", sum.values, exact_one, applied('C', x.values), y.values, exact_zero, sum.values);
    auto huge = vector_of(scaled(power_of_two(900), x.values));
    ASSERT_EQ(call(COMPLEX_ROUTINE(nrm2), {n, huge, size}), 0);
    expect_product("nrm2", size.values * size.values, exact_one, huge.values.adjoint(), huge.values,
                   exact_zero, size.values);
    const exact_matrix sizes(n, 1, [&](auto i, auto) {
      return exact_complex{abs(x(i).real) + abs(x(i).imag), 0.0};
    });
    ASSERT_EQ(call(COMPLEX_ROUTINE(asum), {n, x, size}), 0);
    expect_product("asum", size.values, exact_one, filled(1, n, exact_one), sizes, exact_zero, size.values);
    c_integers index{-5};
    ASSERT_EQ(call(COMPLEX_ROUTINE(iamax), {n, x, index}), 0);
    EXPECT_EQ(index[0] == -1, n == 0);
    for (int64_t i = 0; i != n; ++i)
      EXPECT_LE(mpfr_cmp(sizes(i, 0).real.get(), sizes(index[0], 0).real.get()), 0);
  }
}

TEST_P(Vectors, ComplexSparseProductsKeepTheBound) {
  if (!kind.is_complex) GTEST_SKIP();
  const int64_t starts[] = {0, 2, 3, 4}, rows[] = {0, 1, 1, 0};
  const double real[] = {1, 2, 3, 4}, imag[] = {5, -6, 0, 0.1};
  qdblas_sparse *a_real = nullptr, *a_imag = nullptr;
  ASSERT_EQ(qdblas_sparse_from_ccs(&a_real, 1, 2, 3, starts, rows, real, 0), 0);
  ASSERT_EQ(qdblas_sparse_from_ccs(&a_imag, 1, 2, 3, starts, rows, imag, 0), 0);
  exact_matrix a = filled(2, 3, exact_zero);
  for (int p = 0; p != 4; ++p) a(rows[p], std::max(p - 1, 0)) = {real[p], imag[p]};
  for (const char trans : {'N', 'T', 'C'}) {
    const exact_matrix left = applied(trans, a), old = random_matrix(left.rows, 1);
    auto x = vector_of(random_matrix(left.cols, 1)), y = vector_of(old), c = y, alpha = random_number(),
         beta = random_number();
    ASSERT_EQ((kind.limbs == 2 ? ddzspmv : qdzspmv)(trans, alpha.limbs.data(), a_real, a_imag, x.limbs.data(),
                                                    1, 0, beta.limbs.data(), y.limbs.data(), 1, 0),
              0);
    ASSERT_EQ(
        (kind.limbs == 2 ? ddzspmm : qdzspmm)(trans, 1, alpha.limbs.data(), a_real, a_imag, x.limbs.data(), 3,
                                              0, beta.limbs.data(), c.limbs.data(), 3, 0),
        0);
    EXPECT_EQ(c.limbs, y.limbs);
    y.read_limbs();
    expect_product("spmv", y.values, alpha(), left, x.values, beta(), old);
  }
  qdblas_sparse_free(a_real);
  qdblas_sparse_free(a_imag);
}

}  // namespace
}  // namespace qdblas::testing
