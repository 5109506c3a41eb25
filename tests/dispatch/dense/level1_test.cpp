// Vector kernels against MPFR, on every ISA, layout and increment.
#include <cfloat>

#include "tests/support/configurations.hpp"

namespace qdblas::testing {
namespace {

template <class T>
class Level1 : public ::testing::Test {};
TYPED_TEST_SUITE(Level1, Precisions, );

constexpr int64_t sizes[] = {0, 1, 7, 16, 33, 130, 2100};

int64_t increment_for(layout where) {
  return where == layout::padded_planes ? -3 : where == layout::planes_by_column ? 2 : 1;
}

// Returns y after body(x, y).
template <class T, class Body>
matrix<T> updated(const matrix<T>& x, const matrix<T>& y, const Body& body) {
  return reproducible<T>([&](layout where) {
    const placed<T> in(x, where, increment_for(where));
    placed<T> out(y, where,
                  where == layout::interleaved || where == layout::planes ? 1 : -increment_for(where));
    body(in.column(), out.column());
    return out.take();
  });
}

template <class T, class Body>
T reduced(const matrix<T>& x, const matrix<T>& y, const Body& body) {
  return reproducible<T>([&](layout where) {
    return matrix<T>{
        {body(placed<T>(x, where, increment_for(where)).column(), placed<T>(y, where).column())}};
  })(0, 0);
}

template <class T>
T reduced(const matrix<T>& x, T (*body)(const vector_view<T>&)) {
  return reduced(x, matrix<T>(0, 1), [&](auto in, auto) { return body(in); });
}

TYPED_TEST(Level1, AddAndSubAreAccurateUnderCancellation) {
  using T = TypeParam;
  for (const int64_t n : sizes) {
    const auto x = make_matrix<T>(n, 1, family::awkward, 1), noise = make_matrix<T>(n, 1, family::awkward, 2);
    const auto y = tabulate<T>(n, 1, [&](int64_t i, int64_t) {
      return x(i, 0) + noise(i, 0) * std::ldexp(1.0, -static_cast<int>(i % 230));
    });
    const auto sum = updated(x, y, [](auto in, auto out) { add(in, out, out); });
    const auto difference = updated(x, y, [](auto in, auto out) { sub(in, out, out); });
    for (int64_t i = 0; i != n; ++i) {
      const double units = std::max(error_in_units(sum(i, 0), exact(x(i, 0)) + y(i, 0)),
                                    error_in_units(difference(i, 0), exact(x(i, 0)) - y(i, 0)));
      note_error("add", T::limb_count, units);
      ASSERT_LE(units, bound_constant<T>);
      ASSERT_TRUE(same_bits(difference(i, 0), x(i, 0) - y(i, 0)));
    }
  }
}

TYPED_TEST(Level1, AxpyAndScalKeepTheBound) {
  using T = TypeParam;
  for (const int64_t n : sizes) {
    for (const T& alpha : {T(0), T(1), T(-1), random_numbers(n).awkward<T>()}) {
      const auto x = make_matrix<T>(n, 1, family::awkward, 3),
                 noise = make_matrix<T>(n, 1, family::graded, 4);
      const auto y =
          tabulate<T>(n, 1, [&](int64_t i, int64_t) { return noise(i, 0) * 0x1p-90 - alpha * x(i, 0); });
      const matrix<T> factor{{alpha}};
      EXPECT_TRUE(keeps_the_bound("axpy", updated(x, y, [&](auto in, auto out) { axpy(alpha, in, out); }),
                                  T(1), x, factor, T(1), y));
      EXPECT_TRUE(keeps_the_bound("scal", updated(y, x, [&](auto, auto out) { scal(alpha, out); }), T(1), x,
                                  factor, T(0), y));
    }
  }
}

TYPED_TEST(Level1, SpecialValuesBehaveAsInDouble) {
  using T = TypeParam;
  constexpr double values[] = {0.0, -0.0, 3, -3, inf, -inf, not_a_number, DBL_MAX, -DBL_MAX};
  const auto x = tabulate<double>(81, 1, [&](int64_t i, int64_t) { return values[i % 9]; });
  const auto y = tabulate<double>(81, 1, [&](int64_t i, int64_t) { return values[i / 9]; });
  const auto check = [&](const auto& kernel, const auto& formula) {
    const auto expected =
        tabulate<double>(81, 1, [&](int64_t i, int64_t) { return formula(x(i, 0), y(i, 0)); });
    return behaves_as_double(updated(matrix<T>(x), matrix<T>(y), kernel), expected);
  };
  EXPECT_TRUE(check([](auto in, auto out) { add(in, out, out); }, [](double a, double b) { return a + b; }));
  EXPECT_TRUE(check([](auto in, auto out) { sub(in, out, out); }, [](double a, double b) { return a - b; }));
  EXPECT_TRUE(
      check([](auto in, auto out) { axpy(-0.5, in, out); }, [](double a, double b) { return -0.5 * a + b; }));
  EXPECT_TRUE(check([](auto, auto out) { scal(-2, out); }, [](double, double b) { return -2 * b; }));
  EXPECT_TRUE(check([](auto, auto out) { scal(-1, out); }, [](double, double b) { return -b; }));
  EXPECT_TRUE(check([](auto in, auto out) { axpy(0, in, out); }, [](double, double b) { return b; }));
}

// TwoSum overflows here on the way to a finite sum, unless it sorts its operands.
TYPED_TEST(Level1, AddKeepsItsBitsAtTheTopOfTheRange) {
  using T = TypeParam;
  const T x = dd::from_limbs({-0x1.8p971, 0x1.4d67a2390076cp905}),
          y = dd::from_limbs({DBL_MAX, 0x1.8e3e3a74961p960});
  const auto sum = updated(matrix<T>{{x}}, matrix<T>{{y}}, [](auto in, auto out) { add(in, out, out); });
  EXPECT_LE(error_in_units(sum(0, 0), exact(x) + y), bound_constant<T>);
}

TYPED_TEST(Level1, ReductionsKeepTheBound) {
  using T = TypeParam;
  for (const int64_t n : {0, 1, 15, 17, 40, 100, 300, 1024, 17001}) {
    for (const family kind : all_families) {
      if (n > 2000 && kind != family::uniform && kind != family::constant) continue;
      const auto x = make_matrix<T>(n, 1, kind, 5), y = make_matrix<T>(n, 1, kind, 6);
      const matrix<T> product{{reduced(x, y, [](auto a, auto b) { return dot(a, b); })}};
      EXPECT_TRUE(keeps_the_bound("dot", product, T(1), transpose_of(x), y, T(0), product));

      exact magnitudes, squares;
      for (int64_t i = 0; i != n; ++i) {
        magnitudes = magnitudes + abs(exact(x(i, 0)));
        squares = squares + exact(x(i, 0)) * x(i, 0);
      }
      const double asum_error = error_in_units(reduced<T>(x, asum), magnitudes);
      const double nrm2_error = error_in_units(reduced<T>(x, nrm2), squares.apply(mpfr_sqrt));
      note_error("asum", T::limb_count, asum_error);
      note_error("nrm2", T::limb_count, nrm2_error);
      EXPECT_LE(std::max(asum_error, nrm2_error), static_cast<double>(n) + bound_constant<T>);
    }
  }
}

TYPED_TEST(Level1, Nrm2NeitherOverflowsNorUnderflows) {
  using T = TypeParam;
  for (const double size : {0x1p1020, 0x1p600, 0x1p-400, 0x1p-700}) {
    const matrix<T> x{{size}, {-size}, {0}, {size * 0x1p-300}};
    EXPECT_LE(error_in_units(reduced<T>(x, nrm2), exact(2.0).apply(mpfr_sqrt) * size), bound_constant<T>)
        << size;
  }
  EXPECT_TRUE(same_bits(reduced<T>({{0x3p-1074}, {0x4p-1074}}, nrm2), T(0x5p-1074)));
  EXPECT_TRUE(same_bits(reduced<T>({{DBL_MAX}, {DBL_MAX}}, nrm2), T(inf)));
  EXPECT_TRUE(same_bits(reduced<T>({{-0.0}, {0.0}}, nrm2), T(0.0)));
}

TYPED_TEST(Level1, ReductionsOfInfAndNaNAreAsInDouble) {
  using T = TypeParam;
  const auto dot_of = [](const matrix<T>& x, const matrix<T>& y) {
    return reduced(x, y, [](auto a, auto b) { return dot(a, b); });
  };
  EXPECT_TRUE(same_bits(dot_of({{1}, {-inf}}, {{1}, {2}}), T(-inf)));
  EXPECT_TRUE(same_bits(dot_of({{1}, {inf}}, {{1}, {0}}), T(not_a_number)));
  EXPECT_TRUE(same_bits(dot_of({{1e200}, {1}}, {{1e200}, {1}}), T(inf)));
  EXPECT_TRUE(same_bits(reduced<T>({{1}, {-inf}}, asum), T(inf)));
  EXPECT_TRUE(same_bits(reduced<T>({{1}, {-inf}}, nrm2), T(inf)));
  EXPECT_TRUE(same_bits(reduced<T>({{not_a_number}, {-inf}}, nrm2), T(not_a_number)));
}

TYPED_TEST(Level1, IamaxLooksAtEveryLimb) {
  using T = TypeParam;
  const auto index_of = [](const matrix<T>& x) {
    return reduced(x, matrix<T>(0, 1), [](auto in, auto) { return T(iamax(in)); }).limb(0);
  };
  auto x = make_matrix<T>(5000, 1, family::uniform, 7);
  x(10, 0) = T(2) - 0x1p-90;
  x(2500, 0) = x(4999, 0) = T(-2) - 0x1p-90;
  x(3000, 0) = 2;
  EXPECT_EQ(index_of(x), 2500);
  x(4100, 0) = -inf;
  EXPECT_EQ(index_of(x), 4100);
  x(4200, 0) = x(4900, 0) = not_a_number;
  EXPECT_EQ(index_of(x), 4200);
  EXPECT_EQ(index_of(matrix<T>(9, 1)), 0);
  EXPECT_EQ(index_of(matrix<T>(0, 1)), -1);
}

TYPED_TEST(Level1, CopyAndSwapMoveEveryBit) {
  using T = TypeParam;
  for (const int64_t n : sizes) {
    const auto x = make_matrix<T>(n, 1, family::graded, 8), y = make_matrix<T>(n, 1, family::graded, 9);
    EXPECT_TRUE(same_bits(updated(x, y, [](auto in, auto out) { copy(in, out); }), x));
    EXPECT_TRUE(same_bits(updated(x, y, [](auto in, auto out) { swap_elements(in, out); }), x));
    EXPECT_TRUE(
        same_bits(updated(x, y, [](auto in, auto out) { swap_elements(in, out), copy(in, out); }), y));
  }
}

template <class From, class To>
void check_conversion() {
  const auto a = make_matrix<From>(37, 5, family::uniform, 10);
  for (const layout from : all_layouts) {
    for (const layout to : all_layouts) {
      placed<To> b(make_matrix<To>(37, 5, family::uniform, 11), to);
      copy(placed<From>(a, from).view(), b.view());
      EXPECT_TRUE(same_bits(matrix<qd>(b.take()), matrix<qd>(matrix<To>(a))));
    }
  }
}

TYPED_TEST(Level1, ConvertsBetweenPrecisionsAndLayouts) {
  check_conversion<TypeParam, double>();
  check_conversion<double, TypeParam>();
  check_conversion<TypeParam, dd>();
  check_conversion<TypeParam, qd>();
}

}  // namespace
}  // namespace qdblas::testing
