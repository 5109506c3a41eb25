// <qdblas/math.hpp> and <qdblas/functions.h> against MPFR.
#include <qdblas/qdblas.h>
#include <qdblas/math.hpp>

#include "tests/support/function_sweep.hpp"

namespace qdblas::testing {
namespace {

using unary_oracle = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
using binary_oracle = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

template <class T>
class Functions : public ::testing::Test {};
using Precisions = ::testing::Types<dd, qd>;
TYPED_TEST_SUITE(Functions, Precisions, );

TYPED_TEST(Functions, OfOneArgumentStayWithinTheBound) {
  using T = TypeParam;
  struct function {
    const char* name;
    T (*ours)(const T&);
    int (*in_c)(const double*, double*);
    unary_oracle oracle;
  };
#define ROUNDING(name, oracle) \
  function { #name, name, C_FUNCTION(name), oracle }
#define UNARY(name) ROUNDING(name, mpfr_##name)
  const auto arguments = all_arguments<T>(60, 1);
  error_log errors;
  for (const function& f : {UNARY(exp),
                            UNARY(exp2),
                            UNARY(expm1),
                            UNARY(log),
                            UNARY(log2),
                            UNARY(log10),
                            UNARY(log1p),
                            UNARY(cbrt),
                            UNARY(sqr),
                            UNARY(sin),
                            UNARY(cos),
                            UNARY(tan),
                            UNARY(asin),
                            UNARY(acos),
                            UNARY(atan),
                            UNARY(sinh),
                            UNARY(cosh),
                            UNARY(tanh),
                            UNARY(asinh),
                            UNARY(acosh),
                            UNARY(atanh),
                            ROUNDING(floor, mpfr_rint_floor),
                            ROUNDING(ceil, mpfr_rint_ceil),
                            ROUNDING(trunc, mpfr_rint_trunc),
                            ROUNDING(round, mpfr_rint_round),
                            ROUNDING(rint, mpfr_rint_roundeven)}) {
    for (const T& x : arguments) {
      ASSERT_TRUE(errors.accepts(f.name, f.ours(x), expected<T>(f.oracle, x))) << hex_limbs(x);
      auto in_place = x.limbs();
      ASSERT_EQ(f.in_c(in_place.data(), in_place.data()), 0);
      ASSERT_TRUE(same_bits(detail::from_normalised(in_place), f.ours(x))) << f.name;
    }
  }
}

// Unrelated pairs, close pairs, powers that reach the ends of the range, and all pairs of special values.
template <class T>
std::vector<std::pair<T, T>> hard_pairs() {
  const auto arguments = hard_arguments<T>(sweep_size(25), 2);
  random_numbers random(3);
  std::vector<std::pair<T, T>> pairs;
  for (const T& x : arguments) {
    const T& other = arguments[random.integer(0, static_cast<int>(arguments.size()) - 1)];
    pairs.emplace_back(x, other);
    pairs.emplace_back(x, x * random.uniform<T>());
    pairs.emplace_back(x * (random.integer(-9, 9) * 0.5), x);
    pairs.emplace_back(x, random.integer(-600, 600) / random.integer(1, 40));
    pairs.emplace_back(abs(x), random.uniform<T>() * 750 / log(abs(x)));
  }
  for (const double x : special_values) {
    for (const double y : special_values) pairs.emplace_back(x, y);
  }
  return pairs;
}

TYPED_TEST(Functions, OfTwoArgumentsStayWithinTheBound) {
  using T = TypeParam;
  struct function {
    const char* name;
    T (*ours)(const T&, const T&);
    int (*in_c)(const double*, const double*, double*);
    binary_oracle oracle;
  };
#define RENAMED(name, oracle)                                                          \
  function {                                                                           \
#name, [](const T& x, const T& y) { return name(x, y); }, C_FUNCTION(name), oracle \
  }
#define BINARY(name) RENAMED(name, mpfr_##name)
  const auto pairs = hard_pairs<T>();
  error_log errors;
  for (const function& f : {BINARY(pow), BINARY(atan2), BINARY(hypot), BINARY(fmod), BINARY(remainder),
                            RENAMED(fmin, mpfr_min), RENAMED(fmax, mpfr_max)}) {
    for (const auto& [x, y] : pairs) {
      ASSERT_TRUE(errors.accepts(f.name, f.ours(x, y), expected<T>(f.oracle, x, y)))
          << hex_limbs(x) << "," << hex_limbs(y);
      std::array<double, T::limb_count> from_c{};
      ASSERT_EQ(f.in_c(x.limbs().data(), y.limbs().data(), from_c.data()), 0);
      ASSERT_TRUE(same_bits(detail::from_normalised(from_c), f.ours(x, y))) << f.name;
    }
  }
}

TYPED_TEST(Functions, FmaSurvivesCancellationAndAnOverflowingProduct) {
  using T = TypeParam;
  random_numbers random(4);
  error_log errors;
  for (const auto& [x, y] : hard_pairs<T>()) {
    const T product = x * y;
    for (const T& z : {-product, ldexp(product, -random.integer(0, 200)) - product,
                       product * random.uniform<T>(), y, T(-DBL_MAX)}) {
      ASSERT_TRUE(errors.accepts("fma", fma(x, y, z), expected<T>(mpfr_fma, x, y, z)))
          << hex_limbs(x) << "," << hex_limbs(y) << "," << hex_limbs(z);
    }
  }
}

TYPED_TEST(Functions, RootsAndPartsOfANumber) {
  using T = TypeParam;
  error_log errors;
  for (const T& x : all_arguments<T>(15, 5)) {
    for (const int n : {0, 1, 2, 5, 1000001, -1, -2, -3}) {
      const auto oracle = [n](mpfr_ptr root, mpfr_srcptr a, mpfr_rnd_t mode) {
        mpfr_rootn_ui(root, a, std::abs(n), mode);
      };
      const exact root = expected<T>(oracle, x);
      ASSERT_TRUE(errors.accepts("rootn", rootn(x, n), n < 0 ? 1.0 / root : root)) << n << hex_limbs(x);
    }
    T sine, cosine, whole;
    sincos(x, &sine, &cosine);
    ASSERT_TRUE(same_bits(sine, sin(x)) && same_bits(cosine, cos(x)));
    ASSERT_FALSE(abs(sine) > 1 || abs(cosine) > 1 || abs(tanh(x)) > 1 || cosh(x) < 1) << hex_limbs(x);
    if (!isfinite(x) || x == 0) continue;
    ASSERT_EQ(error_in_units(modf(x, &whole), exact(x).apply(mpfr_frac)), 0) << hex_limbs(x);
    ASSERT_TRUE(same_bits(whole, trunc(x)));
    int exponent = 0;
    const T mantissa = frexp(x, &exponent);
    ASSERT_TRUE(abs(mantissa) >= 0.5 && abs(mantissa) < 1) << hex_limbs(x);
    ASSERT_TRUE(errors.accepts("frexp", ldexp(mantissa, exponent), x)) << hex_limbs(x);
    ASSERT_EQ(exponent, mpfr_get_exp(exact(x).get()));
  }
}

TYPED_TEST(Functions, RoundingLooksAtEveryLimb) {
  using T = TypeParam;
  const T tiny = 0x1p-300, big = 0x1p70;
  EXPECT_TRUE(floor(3 - tiny) == 2 && ceil(3 + tiny) == 4 && trunc(tiny - 3) == -2);
  EXPECT_TRUE(round(2.5 - tiny) == 2 && round(T(2.5)) == 3 && rint(T(2.5)) == 2 && rint(2.5 + tiny) == 3);
  EXPECT_TRUE(round(big - 0.5) == big && round(big - 1.5) == big - 1 && rint(big - 1.5) == big - 2);
  EXPECT_TRUE(signbit(ceil(-tiny)) && signbit(round(tiny - 0.5)) && !signbit(floor(1 - tiny)));
  EXPECT_TRUE(logb(1 - tiny) == -1 && fdim(big, 1) == big - 1 && fdim(1, big) == 0);
  EXPECT_TRUE(isnormal(tiny) && isinf(1 / T(0)) && isnan(T(0) / 0) && fpclassify(T(1e-310)) == FP_SUBNORMAL);
}

TYPED_TEST(Functions, ExactResultsComeOutExact) {
  using T = TypeParam;
  EXPECT_TRUE(pow(T(-2), 3.0) == -8 && cbrt(T(-8)) == -2 && pow(T(10), 30) == T(1e15) * 1e15);
  EXPECT_TRUE(exp(T(0)) == 1 && log(T(1)) == 0 && cos(T(0)) == 1 && hypot(T(3), 4) == 5);
  for (int i = 1; i != 2000; ++i) {
    ASSERT_TRUE(cbrt(T(i) * i * i) == i && pow(T(i * i), 0.5) == i && rootn(pow(T(i), 5), 5) == i) << i;
    ASSERT_TRUE(log2(ldexp(T(1), i - 1000)) == i - 1000 && exp2(T(i - 1000)) == ldexp(T(1), i - 1000)) << i;
    ASSERT_TRUE(log10(pow(T(10), i % 40)) == i % 40) << i;
  }
}

TEST(Functions, MixedArgumentsTakeTheWiderType) {
  using std::atan2, std::fma, std::fmax, std::pow;
  const dd third = dd(1) / 3;
  const qd seventh = qd(1) / 7;
  static_assert(std::is_same_v<decltype(pow(2, third)), dd>);
  EXPECT_TRUE(same_bits(pow(seventh, 2.5), pow(seventh, qd(2.5))));
  EXPECT_TRUE(same_bits(atan2(third, seventh), atan2(qd(third), seventh)));
  EXPECT_TRUE(same_bits(fma(2, third, seventh), fma(qd(2), qd(third), seventh)));
  EXPECT_TRUE(same_bits(fmax(seventh, third), qd(third)));
  EXPECT_TRUE(same_bits(copysign(2.0, -third), dd(-2)));
  EXPECT_TRUE(pow(dd(-1), INT64_MAX) == -1);
}

template <class T>
void check_series_functions(int count) {
  error_log errors;
  for (const T& x : all_arguments<T>(count, 6)) {
    ASSERT_TRUE(errors.accepts("exp", exp(x), expected<T>(mpfr_exp, x))) << hex_limbs(x);
    ASSERT_TRUE(errors.accepts("log", log(x), expected<T>(mpfr_log, x))) << hex_limbs(x);
    ASSERT_TRUE(errors.accepts("sin", sin(x), expected<T>(mpfr_sin, x))) << hex_limbs(x);
    ASSERT_TRUE(errors.accepts("cos", cos(x), expected<T>(mpfr_cos, x))) << hex_limbs(x);
  }
}

TEST(Functions, OfThreeLimbs) { check_series_functions<multidouble<3>>(20); }
TEST(Functions, OfTenLimbs) { check_series_functions<multidouble<10>>(10); }

TEST(Constants, AreTheNearestLimbs) {
  const exact pi = exact_pi(), one = 1.0, root_pi = pi.apply(mpfr_sqrt),
              root_two = exact(2.0).apply(mpfr_sqrt);
  const exact ln2 = exact(2.0).apply(mpfr_log), ln10 = exact(10.0).apply(mpfr_log),
              root_three = exact(3.0).apply(mpfr_sqrt);
  exact gamma;
  mpfr_const_euler(gamma.get(), MPFR_RNDN);
  struct constant {
    const char* name;
    multidouble<19> ours;
    exact value;
  };
#define CONSTANT(name, value) \
  constant { #name, constants::name < multidouble < 19>>, value }
  for (const constant& c : {CONSTANT(pi, pi),
                            CONSTANT(two_pi, pi * 2.0),
                            CONSTANT(half_pi, pi / 2.0),
                            CONSTANT(quarter_pi, pi / 4.0),
                            CONSTANT(inv_pi, one / pi),
                            CONSTANT(two_over_pi, 2.0 / pi),
                            CONSTANT(inv_two_pi, 0.5 / pi),
                            CONSTANT(inv_sqrtpi, one / root_pi),
                            CONSTANT(two_over_sqrtpi, 2.0 / root_pi),
                            CONSTANT(e, one.apply(mpfr_exp)),
                            CONSTANT(log2e, one / ln2),
                            CONSTANT(log10e, one / ln10),
                            CONSTANT(ln2, ln2),
                            CONSTANT(ln10, ln10),
                            CONSTANT(sqrt2, root_two),
                            CONSTANT(inv_sqrt2, one / root_two),
                            CONSTANT(egamma, gamma),
                            CONSTANT(sqrt3, root_three),
                            CONSTANT(inv_sqrt3, one / root_three),
                            CONSTANT(phi, (one + exact(5.0).apply(mpfr_sqrt)) / 2.0)}) {
    EXPECT_LE(error_in_units(c.ours, c.value), 1) << c.name;
    std::array<double, 4> from_c{};
    ASSERT_EQ(qdblas_qd_constant(c.name, from_c.data()), 0);
    EXPECT_EQ(from_c, c.value.rounded<qd>().limbs()) << c.name;
  }
  static_assert(std::numbers::pi_v<dd>.limbs() == constants::pi<dd>.limbs());
}

TEST(FunctionsInC, HaveExtraOutputsAndNameABadArgument) {
  const std::array<double, 2> x{-8.5, 0};
  std::array<double, 2> a{}, b{};
  int exponent = 0;
  EXPECT_TRUE(qdblas_dd_sincos(x.data(), a.data(), b.data()) == 0 && a == sin(dd(-8.5)).limbs() &&
              b == cos(dd(-8.5)).limbs());
  EXPECT_TRUE(qdblas_dd_modf(x.data(), a.data(), b.data()) == 0 && a[0] == -8 && b[0] == -0.5);
  EXPECT_TRUE(qdblas_dd_fma(x.data(), a.data(), b.data(), a.data()) == 0 && a[0] == 67.5);
  EXPECT_TRUE(qdblas_dd_frexp(x.data(), &exponent, a.data()) == 0 && exponent == 4 && a[0] == -8.5 / 16);
  EXPECT_TRUE(qdblas_dd_ldexp(x.data(), 1, a.data()) == 0 && a[0] == -17);
  EXPECT_TRUE(qdblas_dd_copysign(x.data(), dd(1).limbs().data(), a.data()) == 0 && a[0] == 8.5);
  EXPECT_TRUE(qdblas_dd_rootn(x.data(), 3, a.data()) == 0 && a == cbrt(dd(-8.5)).limbs());
  EXPECT_TRUE(qdblas_dd_pown(x.data(), 2, a.data()) == 0 && a[0] == 72.25);

  EXPECT_EQ(qdblas_dd_exp(nullptr, a.data()), -1);
  EXPECT_EQ(qdblas_dd_sincos(x.data(), a.data(), nullptr), -3);
  EXPECT_EQ(qdblas_dd_constant("tau", a.data()), -1);
  EXPECT_NE(std::string(qdblas_last_error()).find("\"tau\""), std::string::npos);
  EXPECT_EQ(a[0], 72.25);
}

}  // namespace
}  // namespace qdblas::testing
