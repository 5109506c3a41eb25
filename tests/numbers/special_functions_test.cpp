// The error and gamma functions, and the smaller parts of <cmath>, against MPFR.
#include <qdblas/qdblas.h>
#include <qdblas/math.hpp>

#include "tests/support/function_sweep.hpp"

namespace qdblas::testing {
namespace {

template <class T>
class SpecialFunctions : public ::testing::Test {};
using Precisions = ::testing::Types<dd, qd>;
TYPED_TEST_SUITE(SpecialFunctions, Precisions, );

int log_of_size_of_gamma(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
  int sign = 0;
  return mpfr_lgamma(result, &sign, x, rounding);
}

// The result of a C routine whose arguments are all numbers.
template <class T, class Routine, class... Arguments>
T from_c(Routine routine, const Arguments&... x) {
  std::array<double, T::limb_count> result{};
  EXPECT_EQ(routine(x.limbs().data()..., result.data()), 0);
  return T::from_limbs(result);
}

// The hard families, and numbers at every distance from each place.
template <class T>
std::vector<T> arguments_near(std::initializer_list<double> places) {
  auto arguments = all_arguments<T>(5, 11);
  random_numbers random(12);
  for (const double place : places) {
    arguments.push_back(place);
    for (int t = 0; t != sweep_size(4); ++t) {
      const int nearest = t % 4 == 0 ? -1074 : t % 4 == 1 ? -std::numeric_limits<T>::digits : -4;
      arguments.push_back(place + ldexp(random.uniform<T>(), random.integer(nearest, 0)));
    }
  }
  return arguments;
}

TYPED_TEST(SpecialFunctions, ErrorFunctionsStayWithinTheBound) {
  using T = TypeParam;
  error_log errors;
  for (const T& x :
       arguments_near<T>({0, 0.5, -0.5, 1, 2, 4, 8.5, 12, 4 * std::numbers::pi, 20, 24, 27, 28})) {
    ASSERT_TRUE(errors.accepts("erf", erf(x), expected<T>(mpfr_erf, x))) << hex_limbs(x);
    ASSERT_TRUE(errors.accepts("erfc", erfc(x), expected<T>(mpfr_erfc, x))) << hex_limbs(x);
    ASSERT_TRUE(same_bits(from_c<T>(C_FUNCTION(erf), x), erf(x)));
    ASSERT_TRUE(same_bits(from_c<T>(C_FUNCTION(erfc), x), erfc(x)));
  }
}

TYPED_TEST(SpecialFunctions, GammaFunctionsStayWithinTheBound) {
  using T = TypeParam;
  error_log errors;
  for (const T& x : arguments_near<T>({0,  0.5, 1,  1.5, 2,    2.5,    3,    171.6, 320,  2.55e305, -0.5,
                                       -1, -2,  -3, -20, -170, -177.5, -250, -320,  -321, -1e15})) {
    ASSERT_TRUE(errors.accepts("tgamma", tgamma(x), expected<T>(mpfr_gamma, x))) << hex_limbs(x);
    ASSERT_TRUE(errors.accepts("lgamma", lgamma(x), expected<T>(log_of_size_of_gamma, x))) << hex_limbs(x);
    ASSERT_TRUE(same_bits(from_c<T>(C_FUNCTION(tgamma), x), tgamma(x)));
    ASSERT_TRUE(same_bits(from_c<T>(C_FUNCTION(lgamma), x), lgamma(x)));
  }
  T factorial = 1;
  for (int n = 1; n != 28; factorial *= n++) ASSERT_EQ(tgamma(T(n)), factorial);
}

// A zero lies on each side of each pole from -3 on, about 1 / n! away.
TYPED_TEST(SpecialFunctions, LgammaKeepsItsDigitsAtTheNumbersNearestToItsZeros) {
  using T = TypeParam;
  error_log errors;
  for (const auto& [pole, side] : {std::pair(2, -1), {3, 1}, {3, -1}, {4, 1}, {9, -1}, {40, 1}}) {
    exact distance = exact(side) / exact(pole + 1).apply(mpfr_gamma);
    for (int step = 0; step != 9; ++step) {
      const exact x = distance - pole;
      distance = distance - x.apply(log_of_size_of_gamma) / expected<qd>(mpfr_digamma, x);
    }
    ASSERT_LT(abs(lgamma((distance - pole).template rounded<T>())),
              std::ldexp(1.0, 60 - std::numeric_limits<T>::digits));
    for (const int bits : {1000, 150, 80, 40, 36, 32, 10}) {
      const T x = (distance + times_power_of_two(distance, -bits) - pole).template rounded<T>();
      ASSERT_TRUE(errors.accepts("lgamma", lgamma(x), expected<T>(log_of_size_of_gamma, x))) << hex_limbs(x);
    }
  }
}

TYPED_TEST(SpecialFunctions, OfThreeArgumentsStayWithinTheBound) {
  using T = TypeParam;
  error_log errors;
  random_numbers random(13);
  const auto numbers = all_arguments<T>(20, 14);
  const auto any = [&] { return numbers[random.integer(0, static_cast<int>(numbers.size()) - 1)]; };
  for (const T& a : numbers) {
    const T b = random.integer(0, 1) == 0 ? any() : a * random.uniform<T>(), c = any();
    const T length = from_c<T>(C_FUNCTION(hypot3), a, b, c);
    ASSERT_TRUE(
        errors.accepts("hypot", length, exact(a).apply(mpfr_hypot, exact(b)).apply(mpfr_hypot, exact(c))));
    if (!isfinite(a) || !isfinite(b) || a == b) continue;
    ASSERT_TRUE(lerp(a, b, 0) == a && lerp(a, b, 1) == b && lerp(a, a, 7) == a);
    for (const T& t : {c, random.uniform<T>(), a / (a - b)}) {
      if (!isfinite(t) || t == 0 || t == 1) continue;
      exact rise, on_line;
      mpfr_set_prec(rise.get(), 2200);  // The whole range of double.
      mpfr_sub(rise.get(), exact(b).get(), exact(a).get(), MPFR_RNDN);
      mpfr_fma(on_line.get(), rise.get(), exact(t).get(), exact(a).get(), MPFR_RNDN);
      ASSERT_TRUE(errors.accepts("lerp", from_c<T>(C_FUNCTION(lerp), a, b, t), on_line))
          << hex_limbs(a) << hex_limbs(b) << hex_limbs(t);
    }
  }
  EXPECT_TRUE(hypot(2, T(3), 6.0) == 7 && lerp(-DBL_MAX, T(DBL_MAX), 0.5) == 0);
  EXPECT_TRUE(lerp(T(1), 2, HUGE_VAL) == HUGE_VAL && isnan(lerp(T(1), 2, NAN)));
}

TYPED_TEST(SpecialFunctions, RemquoGivesTheLowBitsOfTheQuotient) {
  using T = TypeParam;
  random_numbers random(15);
  for (const T& x : all_arguments<T>(10, 16)) {
    for (const T& y : {T(2), ldexp(x, -random.integer(0, 120)) * random.uniform<T>()}) {
      int quotient = 1;
      long wanted = 0;
      std::array<double, T::limb_count> rest{};
      ASSERT_EQ(C_FUNCTION(remquo)(x.limbs().data(), y.limbs().data(), &quotient, rest.data()), 0);
      ASSERT_TRUE(same_bits(T::from_limbs(rest), remainder(x, y)));
      mpfr_remquo(exact().get(), &wanted, exact(x).get(), exact(y).get(), MPFR_RNDN);
      ASSERT_EQ(quotient, std::isnan(rest[0]) ? 0 : wanted % (1L << 31)) << hex_limbs(x) << hex_limbs(y);
    }
  }
}

TYPED_TEST(SpecialFunctions, NextafterStepsAlongTheNumbersOfFullPrecision) {
  using T = TypeParam;
  using limits = std::numeric_limits<T>;
  for (const T& x : all_arguments<T>(20, 17)) {
    if (!isfinite(x)) continue;
    for (const double side : {-1.0, 1.0}) {
      exact wanted;
      mpfr_set_prec(wanted.get(), limits::digits);
      mpfr_add_d(wanted.get(), exact(x).get(), side * 0x1p-1074, side > 0 ? MPFR_RNDU : MPFR_RNDD);
      ASSERT_TRUE(
          same_bits(from_c<T>(C_FUNCTION(nextafter), x, T(side * HUGE_VAL)), nextafter(x, side * HUGE_VAL)));
      ASSERT_EQ(error_in_units(nextafter(x, side * HUGE_VAL), wanted), 0) << hex_limbs(x);
    }
  }
  const T barely = T(1) + 0x1p-900;
  EXPECT_TRUE(nextafter(T(1), 2) == 1 + limits::epsilon() && nextafter(1, barely) == barely);
  EXPECT_TRUE(nextafter(limits::infinity(), 0) == limits::max() && isinf(nextafter(limits::max(), HUGE_VAL)));
  EXPECT_TRUE(nextafter(nextafter(limits::max(), 0), HUGE_VAL) == limits::max());
  EXPECT_TRUE(same_bits(nextafter(-limits::denorm_min(), 1), T(-0.0)) &&
              same_bits(nextafter(T(0), -0.0), T(-0.0)));
  EXPECT_TRUE(isnan(nexttoward(T(1), NAN)) && nexttoward(dd(1), 1 + qd(0x1p-200)) > 1);
}

TYPED_TEST(SpecialFunctions, RoundToBuiltInIntegersAndCompare) {
  using T = TypeParam;
  const T half = T(1LL << 62) + 0.5;
  EXPECT_TRUE(llround(half) == (1LL << 62) + 1 && llrint(half) == 1LL << 62 &&
              llround(half - 0x1p-50) == 1LL << 62);
  EXPECT_TRUE(lround(T(-2.5)) == -3 && lrint(T(-2.5)) == -2 && llround(T(1e30)) == INT64_MAX);
  EXPECT_TRUE(scalbln(T(0x1p-1074), 2097) == 0x1p1023 && isinf(scalbln(half, 1L << 40)) &&
              scalbln(half, -(1L << 40)) == 0);
  EXPECT_TRUE(isunordered(half, NAN) && !isunordered(HUGE_VAL, half) && !islessgreater(half, NAN));
  EXPECT_TRUE(isgreater(half, 0x1p62) && isless(0x1p62, half) && islessgreater(half, 0x1p62));
  EXPECT_TRUE(isgreaterequal(half, half) && islessequal(half, half) && !islessequal(T(NAN), half));

  std::int64_t whole = 0;
  std::array<double, T::limb_count> scaled{};
  EXPECT_TRUE(C_FUNCTION(llround)(half.limbs().data(), &whole) == 0 && whole == llround(half));
  EXPECT_TRUE(C_FUNCTION(llrint)(half.limbs().data(), &whole) == 0 && whole == llrint(half));
  EXPECT_EQ(C_FUNCTION(llround)((T(INT64_MAX) + 0.5).limbs().data(), &whole), -1);
  EXPECT_TRUE(C_FUNCTION(scalbln)(half.limbs().data(), 3, scaled.data()) == 0 &&
              scaled == (half * 8).limbs());
}

}  // namespace
}  // namespace qdblas::testing
