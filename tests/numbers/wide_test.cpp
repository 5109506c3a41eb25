// The wide exponent against MPFR, whose own exponents reach as far.
#include <gtest/gtest.h>

#include <sstream>

#include <qdblas/wide_math.hpp>

#include "tests/support/exact.hpp"
#include "tests/support/random_numbers.hpp"
#include "tests/support/sweep_size.hpp"

namespace qdblas::testing {
namespace {

template <class T>
exact value_of(const wide<T>& x) {
  exact value = x.mantissa();
  mpfr_mul_2si(value.get(), value.get(), x.exponent(), MPFR_RNDN);
  return value;
}

template <class T>
double error_of(const wide<T>& computed, exact expected) {
  mpfr_div_2si(expected.get(), expected.get(), computed.exponent(), MPFR_RNDN);
  return error_in_units(computed.mantissa(), expected);
}

template <class T>
class Wide : public ::testing::Test {
 protected:
  Wide() {
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
  }

  // With an exponent of up to `bits` bits.
  wide<T> any(int bits) {
    const double exponent = std::ldexp(random.uniform<double>(), random.integer(0, bits));
    return {random.awkward<T>(), static_cast<std::int64_t>(exponent)};
  }

  random_numbers random{1};
};
using Precisions = ::testing::Types<dd, qd>;
TYPED_TEST_SUITE(Wide, Precisions, );

TYPED_TEST(Wide, ArithmeticStaysWithinTheBound) {
  double worst = 0;
  for (int t = 0; t != sweep_size(4000); ++t) {
    const auto a = this->any(60);
    const auto b =
        t % 3 == 0 ? this->any(60) : a * (t % 3 == 1 ? this->any(11) : 1 + ldexp(this->any(0), -t % 250));
    const exact x = value_of(a), y = value_of(b);
    worst = std::max({worst, error_of(a + b, x + y), error_of(a - b, x - y), error_of(a * b, x * y),
                      error_of(a / b, x / y), error_of(sqrt(abs(a)), abs(x).apply(mpfr_sqrt))});
    ASSERT_LE(worst, bound_constant<TypeParam>) << a << ' ' << b;
    ASSERT_EQ(a <=> b, mpfr_cmp(x.get(), y.get()) <=> 0);
  }
  this->RecordProperty("worst", std::to_string(worst));
}

TYPED_TEST(Wide, FunctionsStayWithinTheBound) {
  double worst = 0;
  for (int t = 0; t != sweep_size(300); ++t) {
    const auto a = t % 4 == 0 ? 1 + ldexp(this->any(0), -t) : abs(this->any(60));
    const auto argument = ldexp(this->any(0), this->random.integer(-40, 60));
    const auto power = t % 5 == 0 && std::abs(a.exponent()) < 1000 ? -t * 1e12 : argument / (1 + abs(log(a)));
    const exact x = value_of(a);
    worst = std::max({worst, error_of(exp(argument), value_of(argument).apply(mpfr_exp)),
                      error_of(log(a), x.apply(mpfr_log)), error_of(log10(a), x.apply(mpfr_log10)),
                      error_of(pow(a, power), x.apply(mpfr_pow, value_of(power)))});
    ASSERT_LE(worst, 2) << a << ' ' << argument << ' ' << power;
  }
  this->RecordProperty("worst", std::to_string(worst));
}

TYPED_TEST(Wide, TextIsCorrectlyRounded) {
  using W = wide<TypeParam>;
  for (int t = 0; t != sweep_size(150); ++t) {
    const W x = this->any(61);
    std::array<char, 200> expected{};
    mpfr_snprintf(expected.data(), expected.size(), "%.70Re", value_of(x).get());
    ASSERT_EQ(to_string(x, "%.70e"), expected.data());
    ASSERT_LE(error_of(W(to_string(x)), value_of(x)), 1) << x;
    ASSERT_EQ(W(to_string(x, "%a")), x);
  }
  EXPECT_EQ(to_string(W("1e999999999")), "1e+999999999");
  EXPECT_EQ(to_string(W("-1e-999999999"), "%.2f"), "-0.00");
  EXPECT_EQ(W("1e-99999999999999999999"), 0);
  EXPECT_THROW(W("1e99999999999999999999"), std::out_of_range);
  EXPECT_THROW(to_string(W("1e999999999"), "%f"), std::length_error);
  W read;
  EXPECT_TRUE(std::istringstream("2.5e-5000") >> read);
  EXPECT_EQ((std::ostringstream() << read).str(), "2.5e-5000");
}

TYPED_TEST(Wide, SpecialValuesBehaveAsInDouble) {
  using W = wide<TypeParam>;
  const auto agrees = [](const W& computed, double expected) {
    const auto found = static_cast<double>(computed);
    if (std::isnan(expected)) return isnan(computed);
    return std::signbit(found) == std::signbit(expected) &&
           (found == expected || std::abs(found / expected - 1) < 1e-15);
  };
  const double values[] = {0.0, -0.0, 1, -1, 0.5, -0.5, 2, 3, -3, 1e300, 1e-300, HUGE_VAL, -HUGE_VAL, NAN};
  for (const double a : values) {
    EXPECT_TRUE(agrees(sqrt(W(a)), std::sqrt(a)) && agrees(exp(W(a)), std::exp(a)) &&
                agrees(log(W(a)), std::log(a)))
        << a;
    for (const double b : values) {
      EXPECT_TRUE(agrees(W(a) + b, a + b) && agrees(a - W(b), a - b)) << a << ' ' << b;
      EXPECT_TRUE(agrees(W(a) * b, a * b) && agrees(a / W(b), a / b)) << a << ' ' << b;
      EXPECT_TRUE(agrees(pow(W(a), b), std::pow(a, b))) << a << " ^ " << b;
      EXPECT_EQ(W(a) <=> b, a <=> b);
    }
  }
  const W huge = ldexp(W(0.5), max_wide_exponent), tiny = ldexp(W(0.5), -max_wide_exponent);
  EXPECT_TRUE(isfinite(huge) && isinf(huge + huge) && isinf(huge * huge) && isinf(huge / tiny));
  EXPECT_TRUE(tiny > 0 && tiny * tiny == 0 && tiny / huge == 0 && huge + tiny == huge && tiny + 0 == tiny);
}

TEST(Wide, GivesThePublishedValues) {
  static_assert(std::is_same_v<decltype(wide_dd() * qd()), wide_qd> &&
                !std::is_convertible_v<wide_qd, wide_dd>);
  wide_qd factorial = 1;
  big_integer whole = 1;
  for (int n = 2; n <= 10000; ++n) factorial *= n, whole *= n;
  EXPECT_EQ(to_string(factorial, "%.57e"),
            "2.846259680917054518906413212119868890148051401702799230794e+35659");
  EXPECT_LE(error_of(wide_qd(whole),
                     exact("2.84625968091705451890641321211986889014805140170279923079417999427e35659")),
            1);
  EXPECT_EQ(to_string(pow(wide_qd(12345), 12345), "%.62e"),
            "2.86786522500366944282645560498317996396583985296572125567682766e+50509");
  EXPECT_EQ(pow(wide_dd(-3), 5), -243);
}

}  // namespace
}  // namespace qdblas::testing
