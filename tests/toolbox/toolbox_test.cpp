// The toolbox, products of mixed precision and complex arrays, against MPFR and exact results.
#include <iomanip>
#include <random>
#include <sstream>

#include <qdblas/complex_operators.hpp>
#include <qdblas/math.hpp>
#include <qdblas/split_complex.hpp>
#include <qdblas/toolbox.hpp>

#include "dispatch/sparse/sparse.hpp"
#include "tests/support/configurations.hpp"

namespace qdblas::testing {
namespace {

using indices = std::vector<int64_t>;

template <class Body>
void for_each_precision(const Body& body) {
  body(double{});
  body(dd{});
  body(qd{});
}

template <class A>
matrix<qd> widened(const A& a) {
  if constexpr (detail::sparse_array<A>) {
    return precision_cast<qd>(to_dense(a));
  } else {
    return precision_cast<qd>(a);
  }
}

// |computed - expected| <= (k + c) u scale, in the u and c of that many limbs.
bool is_within(int64_t limb_count, int64_t k, const qd& computed, const exact& expected, const exact& scale) {
  const double units =
      std::ldexp(error_in_units(computed, expected, scale), 53 * static_cast<int>(limb_count - 4));
  return units <= static_cast<double>(k) + (limb_count == 4 ? 64 : limb_count == 2 ? 16 : 1);
}

void check_operator(char operation, int64_t limb_count, const matrix<qd>& a, const matrix<qd>& b,
                    const matrix<qd>& result) {
  ASSERT_EQ(detail::shape_of(result), (detail::shape{a.rows(), b.cols()}));
  const int64_t entries = result.rows() * result.cols(), k = operation == '*' ? a.cols() : 0;
  for (int64_t p = entries - 1; p >= 0; p -= (entries * k / 2000) | 1) {
    const int64_t i = p % result.rows(), j = p / result.rows();
    exact expected, scale;
    for (int64_t t = 0; t != k; ++t) {
      const exact term = exact(a(i, t)) * b(t, j);
      expected = expected + term;
      scale = scale + abs(term);
    }
    if (operation != '*') scale = expected = exact(a(i, j)) + (operation == '+' ? b(i, j) : -b(i, j));
    ASSERT_TRUE(is_within(limb_count, k, result(i, j), expected, scale))
        << operation << " in " << limb_count << " limbs at (" << i << ", " << j << ") of " << result.rows()
        << " x " << result.cols();
  }
}

template <class A, class B>
void check_pairing(const A& a, const B& b) {
  constexpr auto limb_count =
      std::max(detail::limbs_in<detail::value_of<A>>, detail::limbs_in<detail::value_of<B>>);
  using T = detail::number_of_width<limb_count>;
  using result = std::conditional_t<detail::sparse_array<A> && detail::sparse_array<B>, sparse<T>, matrix<T>>;
  static_assert(std::is_same_v<decltype(a + b), result> && std::is_same_v<decltype(a * b), result>);
  check_operator('+', limb_count, widened(a), widened(b), widened(a + b));
  check_operator('-', limb_count, widened(a), widened(b), widened(a - b));
  check_operator('*', limb_count, widened(a), widened(b), widened(a * b));
}

TEST(Toolbox, OperatorsKeepTheBoundInAll36Pairings) {
  std::mt19937_64 engine(1);
  const auto pattern = to_dense(pattern_ones(random_sparse<double>(19, 19, 0.4, engine)));
  const auto left = elementwise::multiply(make_matrix<qd>(19, 19, family::graded, 1), pattern);
  const auto right = elementwise::multiply(make_matrix<qd>(19, 19, family::awkward, 2), transpose(pattern));
  for_each_precision([&]<class A>(A) {
    for_each_precision([&]<class B>(B) {
      const auto a = precision_cast<A>(left);
      const auto b = precision_cast<B>(right);
      check_pairing(a, b);
      check_pairing(a, to_sparse(b));
      check_pairing(to_sparse(a), b);
      check_pairing(to_sparse(a), to_sparse(b));
    });
  });
}

// The leading limbs of a matrix, placed in a layout. Limbs are counted at run time, as in the C interface.
struct narrowed {
  narrowed(const matrix<qd>& a, int count, layout where)
      : limb_count(count),
        ld(a.rows() + (where == layout::planes ? 0 : 3)),
        ps(where == layout::interleaved ? 0 : ld * a.cols()),
        memory(ld * a.cols() * count, not_a_number),
        rows(a.rows()),
        cols(a.cols()) {
    EXPECT_EQ(qdblas_convert(rows, cols, 4, a.data(), rows, a.plane_stride(), count, memory.data(), ld, ps),
              0);
  }
  [[nodiscard]] matrix<qd> value() const {
    matrix<qd> a(rows, cols);
    EXPECT_EQ(
        qdblas_convert(rows, cols, limb_count, memory.data(), ld, ps, 4, a.data(), rows, a.plane_stride()),
        0);
    return a;
  }

  int limb_count;
  int64_t ld, ps;
  std::vector<double> memory;
  int64_t rows, cols;
};

void check_mixed_product(const std::array<int, 3>& limb_counts, int64_t m, int64_t n, int64_t k,
                         bool flip_a) {
  const int limbs_a = limb_counts[0], limbs_b = limb_counts[1], limbs_c = limb_counts[2];
  const family kind = all_families[(m + limbs_a + 2 * limbs_b) % 5];
  const auto a = make_matrix<qd>(m, k, kind, 1), b = make_matrix<qd>(k, n, kind, 2);
  const auto stored_a = flip_a ? transpose(a) : a;
  const auto result = reproducible<qd>([&](layout where) {
    const narrowed left(stored_a, limbs_a, where), right(b, limbs_b, where);
    narrowed out(matrix<qd>(m, n), limbs_c, where);
    const std::vector<double> one = limbs_c == 1 ? std::vector<double>{1} : std::vector<double>{1, 0, 0, 0};
    EXPECT_EQ(qdblas_mixed_gemm(limbs_a, limbs_b, limbs_c, flip_a ? 'T' : 'N', 'N', m, n, k, one.data(),
                                left.memory.data(), left.ld, left.ps, right.memory.data(), right.ld, right.ps,
                                one.data(), out.memory.data(), out.ld, out.ps),
              0);
    return out.value();
  });
  check_operator('*', limbs_c, narrowed(a, std::min(limbs_a, limbs_c), layout::planes).value(),
                 narrowed(b, std::min(limbs_b, limbs_c), layout::planes).value(), result);
}

TEST(MixedProduct, KeepsTheBoundAndTheBitsForAllLimbCounts) {
  for (int index = 0; index != 27; ++index) {
    const std::array counts{1 << index % 3, 1 << index / 3 % 3, 1 << index / 9};
    SCOPED_TRACE(::testing::PrintToString(counts));
    check_mixed_product(counts, 19, 15, 37, index % 2 == 0);
    check_mixed_product(counts, 3, 17, 200, false);
    check_mixed_product(counts, 35, 1, 70, false);
    check_mixed_product(counts, 5, 1, 205, true);
    check_mixed_product(counts, 1, 9, 33, false);
    check_mixed_product(counts, 1, 1, 40, true);
  }
  check_mixed_product({1, 4, 4}, 17, 2, 1100, false);
  check_mixed_product({4, 1, 4}, 72, 72, 72, false);
  check_mixed_product({1, 1, 1}, 210, 30, 400, true);
}

TEST(MixedProduct, DoubleIsOneChainOfFmasWithItsInfinities) {
  auto a = precision_cast<double>(make_matrix<dd>(30, 401, family::graded, 1));
  const auto b = precision_cast<double>(make_matrix<dd>(401, 7, family::uniform, 2));
  a(3, 4) = inf;
  const auto expected = tabulate<double>(30, 7, [&](int64_t i, int64_t j) {
    double sum = 0;
    for (int64_t t = 0; t != 401; ++t) sum = std::fma(a(i, t), b(t, j), sum);
    return sum;
  });
  EXPECT_TRUE(a * b == expected);
  EXPECT_EQ((a * b.col(2))[3], expected(3, 2));
  matrix<double> c = expected * not_a_number;
  gemm(0, a, b, 0, c);
  EXPECT_TRUE(c == zeros<double>(30, 7));
  EXPECT_EQ(
      qdblas_mixed_gemv(1, 3, 1, 'N', 0, 0, c.data(), nullptr, 1, 0, nullptr, 1, 0, c.data(), nullptr, 1, 0),
      -2);
}

TEST(Toolbox, ScalarsVectorsAndViewsMixIn) {
  const matrix<double> a{{1, 2}, {3, 4}};
  const qd third = qd(1) / 3;
  static_assert(std::is_same_v<decltype(a * int64_t{2}), matrix<double>>);
  EXPECT_TRUE(third * a == matrix<qd>({{third, third * qd(2)}, {third * qd(3), third * qd(4)}}));
  EXPECT_TRUE(1 - a / 2 == matrix<dd>({{0.5, 0}, {-0.5, -1}}));
  EXPECT_TRUE(-to_sparse(a) * dd(2) == a * -2);
  EXPECT_TRUE(to_sparse(a) * a.row(1) + a.col(0) == vector<double>({12, 28}));
  EXPECT_TRUE(vector_view<const double>(a.data(), 4, -1, 0) + dd(0) == vector<double>({4, 2, 3, 1}));
  EXPECT_TRUE(a + third != a + dd(third));
  EXPECT_TRUE(a != a.block(0, 0, 2, 1));
  EXPECT_EQ(((a * inf) * dd(2))(1, 1), inf);
  EXPECT_EQ(failure_of([&] { a + a.block(0, 0, 2, 1); }), "cannot add: the shapes are 2 x 2 and 2 x 1");
  EXPECT_EQ(failure_of([&] { to_sparse(a) * zeros<double>(3, 4); }), "cannot multiply 2 x 2 by 3 x 4");
  EXPECT_NE(failure_of([&] { to_sparse(a) - sparse_zeros<dd>(3, 4); }).find("3 x 4"), std::string::npos);
  EXPECT_TRUE(zeros<dd>(2, 0) * sparse_zeros<qd>(0, 3) + zeros<dd>(2, 3) == sparse_zeros<double>(2, 3));
}

TEST(Toolbox, CompoundAssignmentAllowsOverlap) {
  matrix<dd> a = precision_cast<dd>(make_matrix<dd>(1500, 2, family::uniform, 1));
  const auto expected = a.block(1, 0, 1499, 2) + a.block(0, 0, 1499, 2);
  a.block(1, 0, 1499, 2) += a.block(0, 0, 1499, 2);
  EXPECT_TRUE(a.block(1, 0, 1499, 2) == expected);

  matrix<qd> b{{2, 4}, {6, 8}};
  b /= b(0, 0);
  b -= sparse_identity<double>(2);
  b.row(0) *= 2;
  b *= matrix<double>{{1}, {1}};
  EXPECT_TRUE(b == matrix<double>({{4}, {6}}));

  const auto unit = sparse_identity<dd>(2);
  auto s = unit;
  s += s;
  s *= s;
  s -= sparse_identity<double>(2);
  s /= 2;
  EXPECT_TRUE(s == 1.5 * unit);
}

TEST(Toolbox, SparseFormsConvertBothWays) {
  const auto s = from_triplets(3, 4, indices{2, 0, 2, 1}, indices{1, 3, 1, 1}, vector<dd>{1, 5, 0x1p-80, 0});
  const matrix<dd> dense{{0, 0, 0, 5}, {0, 0, 0, 0}, {0, dd(1) + 0x1p-80, 0, 0}};
  EXPECT_TRUE(to_dense(s) == dense && s == dense && s != pattern_ones(s));
  EXPECT_EQ(s.nnz(), 3);
  EXPECT_EQ(to_sparse(dense).nnz(), 2);
  EXPECT_TRUE(s(0, 3) == 5 && s(0, 1) == 0 && pattern_ones(s)(1, 1) == 1);
  EXPECT_TRUE(transpose(s) == transpose(dense) && transpose(dense)(3, 0) == 5);
  EXPECT_TRUE(block(s, 1, 1, 2, 3) == dense.block(1, 1, 2, 3));

  const auto triplets = to_triplets(s);
  EXPECT_EQ(triplets.row_indices, (indices{1, 2, 0}));
  EXPECT_EQ(triplets.col_indices, (indices{1, 1, 3}));
  const auto ccs = to_ccs(s);
  EXPECT_TRUE(sparse<dd>(3, 4, ccs.column_starts, ccs.row_indices, ccs.values) == s);
  EXPECT_TRUE(diag(sparse_diag(ccs.values)) == ccs.values && diag(ccs.values) == sparse_diag(ccs.values));
  EXPECT_TRUE(identity<qd>(2, 3) == sparse_identity<double>(2, 3));
  EXPECT_EQ(failure_of([] { from_triplets(2, 2, indices{2}, indices{0}, vector<dd>{1}); }),
            "triplet 0 is at (2, 0), outside 2 x 2");
  EXPECT_THROW(block(s, 2, 0, 2, 1), std::out_of_range);
}

// Kikkawa, Saito, Ishiwata and Hasegawa (2013), table 9, in MB. Its densities are rounded, so each row here
// has as many entries as its DD figure implies at MuPAT's 24 bytes each.
TEST(Toolbox, SparseStorageIsWithinMupats) {
  std::mt19937_64 engine(2);
  for (const auto& [dd_mb, qd_mb] :
       {std::pair{0.25, 0.41}, {1.20, 2.01}, {2.40, 4.02}, {9.71, 16.18}, {15.77, 26.31}, {19.11, 31.88}}) {
    const auto pattern = random_sparse<double>(1000, 1000, dd_mb / 24, engine);
    EXPECT_EQ(pattern.nnz(), std::llround(dd_mb / 24 * 1e6));
    const auto megabytes = [](const auto& s) {
      const detail::ccs_matrix& stored = s.handle()->stored;
      const int64_t index_bytes =
          (stored.nnz() + detail::widest_vector) * (stored.narrow_rows() != nullptr ? 4 : 8);
      return 1e-6 * static_cast<double>(sizeof(qdblas_sparse) + 8 * stored.starts().capacity() + index_bytes +
                                        8 * stored.values().limb_stride * stored.limb_count());
    };
    EXPECT_LE(megabytes(precision_cast<dd>(pattern)), dd_mb);
    EXPECT_LE(megabytes(precision_cast<qd>(pattern)), qd_mb);
  }
}

TEST(Toolbox, RandomArraysAreUniformAndFillEveryLimb) {
  std::mt19937_64 engine(3);
  const auto a = random_matrix<qd>(40, 50, engine);
  EXPECT_NEAR(static_cast<double>(norm_1(a * vector<double>(50, 1))), 1000, 50);
  EXPECT_NE(a(39, 49).limb(3), 0);
  for (const double density : {0.05, 0.5}) {
    const auto s = random_sparse<dd>(200, 200, density, engine);
    EXPECT_NEAR(static_cast<double>(block(s, 100, 100, 100, 100).nnz()), 1e4 * density,
                400 * std::sqrt(density));
  }
  EXPECT_THROW(random_sparse<dd>(2, 2, 1.5, engine), std::invalid_argument);
}

TEST(Toolbox, NormsOfSmallIntegersAreExact) {
  const matrix<dd> a{{1, -2, 0}, {-4, 0, 2}};
  const auto check = [](const auto& m) {
    EXPECT_EQ(norm_1(m), 5);
    EXPECT_EQ(norm_inf(m), 6);
    EXPECT_EQ(norm_frobenius(m), 5);
    EXPECT_TRUE(isnan(norm_1(m * not_a_number)) && isnan(norm_2(m * not_a_number)));
  };
  check(a);
  check(to_sparse(a));
  const vector<double> x{3, -4};
  EXPECT_TRUE(norm_1(x) == 7 && norm_2(x) == 5 && norm_inf(x) == 4 && norm_p(x, inf) == 4);
  EXPECT_EQ(norm_p(vector<double>{3, -4, 5}, 3), 6);
  EXPECT_EQ(norm_2(zeros<double>(2, 3)), 0);
}

// H D H has the singular values of D, for the orthogonal H = I - 2 ones / 8.
TEST(Toolbox, SpectralNormSeparatesCloseSingularValues) {
  const matrix<qd> reflector = identity<qd>(8) - 0.25;
  for (const double gap : {0.5, 0x1p-20, 0x1p-80, 0x1p-150, 0x1p-200, 0.0}) {
    const vector<qd> values{-3, qd(3) - gap, qd(3) - 2 * gap, 2, 1, 0x1p-9, 0, 0};
    const auto a = reflector * diag(values) * reflector;
    EXPECT_LE(error_in_units(norm_2(a * 0x1p700), exact(0x3p700)), 64) << gap;
    EXPECT_LE(error_in_units(norm_2(to_sparse(precision_cast<dd>(a))), exact(3.0)), 16) << gap;
  }
  EXPECT_EQ(norm_2(matrix<double>{{3, 0, 4}, {0, 1, 0}}), 5);
}

TEST(Toolbox, FunctionsOfEntriesMatchTheScalarOnes) {
  const matrix<qd> a = elementwise::abs(make_matrix<qd>(5, 3, family::uniform, 1)) * 9;
  const auto agrees = [&](const matrix<qd>& result, qd (*f)(const qd&)) {
    return result == elementwise::map(f, a);
  };
  EXPECT_TRUE(agrees(elementwise::sqrt(a), sqrt) && agrees(elementwise::exp(a), exp) &&
              agrees(elementwise::log(a), log));
  EXPECT_TRUE(agrees(elementwise::sin(a), sin) && agrees(elementwise::cos(a), cos) &&
              agrees(elementwise::tan(a), tan));
  EXPECT_TRUE(agrees(elementwise::floor(a), floor) && agrees(elementwise::ceil(a), ceil));
  EXPECT_EQ(elementwise::rootn(a, 5)(4, 2), rootn(a(4, 2), 5));
  EXPECT_TRUE(elementwise::abs(-to_sparse(a)) == a);
  EXPECT_TRUE(elementwise::sqrt(vector<double>{2, 0, inf}) == vector<double>({std::sqrt(2.0), 0, inf}));
  EXPECT_TRUE(elementwise::divide(vector<double>{1, 1}, vector<dd>{3, 0}) == vector<dd>({1 / dd(3), inf}));
}

TEST(Toolbox, PrintsInTheStreamsFormat) {
  const matrix<qd> a{{qd(1) / 3, 0}, {-20, 5}};
  std::ostringstream text;
  text << std::setprecision(20) << a << std::setprecision(2) << to_sparse(a.block(0, 0, 1, 2));
  EXPECT_EQ(text.str(),
            "0.33333333333333333333  0\n                   -20  5\n1 x 2, 1 stored\n(0, 0)  0.33\n");
}

// On small integers every result is exact, so std::complex is the reference.
TEST(SplitComplex, KernelsMatchTheScalarFormulas) {
  using complex = std::complex<dd>;
  constexpr int64_t n = 3;
  std::mt19937_64 engine(4);
  const auto part = [&] { return elementwise::floor(random_matrix<dd>(n, n, engine) * 99) - 50; };
  const complex_matrix<dd> a{part(), part()}, b{part(), part()}, c{part(), part()};
  const complex_sparse<double> s{to_sparse(precision_cast<double>(a.real)),
                                 to_sparse(precision_cast<double>(a.imag))};
  const auto entry = [](const complex_matrix<dd>& m, op trans, int64_t i, int64_t j) {
    return trans == op::none ? m.get(i, j) : trans == op::transpose ? m.get(j, i) : conj(m.get(j, i));
  };
  const op all[] = {op::none, op::transpose, op::adjoint};
  for (int index = 0; index != 18; ++index) {
    const op transa = all[index % 3], transb = all[index / 3 % 3];
    const complex alpha(2, index < 9 ? 0 : -3), beta(-5, index < 9 ? 0 : 7);
    auto product = c, by_columns = c;
    gemm(transa, transb, alpha, a, b, beta, product);
    gemv(transa, alpha, a, b.col(0), beta, by_columns.col(0));
    spmv(transa, alpha, s, b.col(1), beta, by_columns.col(1));
    for (int64_t p = 0; p != 2 * n; ++p) {
      const int64_t i = p % n, j = p / n;
      complex sum;
      for (int64_t t = 0; t != n; ++t) sum += entry(a, transa, i, t) * entry(b, transb, t, j);
      EXPECT_EQ(product.get(i, j), alpha * sum + beta * c.get(i, j));
      EXPECT_TRUE(transb != op::none || by_columns.get(i, j) == product.get(i, j));
    }
  }

  auto x = complex_vector<dd>::zeros(300), y = x;
  x.set(299, {3, 4});
  copy(x, y);
  scal(complex(0, 2), y);
  axpy(complex(1, 1), x, y);
  EXPECT_EQ(y.get(299), complex(-9, 13));
  EXPECT_EQ(dot(x, y), complex(25, 75));
  EXPECT_EQ(nrm2(x), 5);
}

TEST(ComplexOperators, AreExactOnSmallIntegers) {
  const complex_matrix<dd> a{{{1, 2}, {0, 3}}, {{4, 0}, {5, -1}}};
  const complex_vector<qd> x{{1, 2}, {-1, 1}};
  const complex_vector<qd> y = adjoint(a) * x - std::complex<dd>(0, 2) * x + -x * 3;
  EXPECT_EQ(y.real, (vector<qd>{-3, 3}));
  EXPECT_EQ(y.imag, (vector<qd>{-14, -4}));
  const complex_sparse<dd> s{to_sparse(a.real), to_sparse(a.imag)}, square = s * transpose(s);
  EXPECT_EQ(square.real, (matrix<dd>{{-11, -14}, {-14, -17}}));
  EXPECT_EQ(square.imag, (matrix<dd>{{8, 3}, {3, -6}}));
}

}  // namespace
}  // namespace qdblas::testing
