// What makes dd and qd usable where double was.
#include <gtest/gtest.h>

#include <qdblas/detail/arrays/element.hpp>
#include <qdblas/random.hpp>
#include <qdblas/text.hpp>

#include "tests/support/exact.hpp"
#include "tests/support/random_numbers.hpp"
#include "tests/support/sweep_size.hpp"

namespace qdblas::testing {
namespace {

enum plain { three = 3 };

template <class A, class B, class Result>
concept gives = requires(A a, B b) {
  requires std::same_as<decltype(a + b), Result> && std::same_as<decltype(b - a), Result>;
  requires std::same_as<decltype(a * b), Result> && std::same_as<decltype(b / a), Result>;
  a < b&& b >= a&& a != b;
};

template <class A, class B>
concept accumulates = requires(A a, B b) {
  a += b, a -= b, a *= b, a /= b, a = b;
};

template <class T, class... Others>
constexpr bool absorbs = ((gives<T, Others, T> && accumulates<T, Others> &&
                           std::same_as<std::common_type_t<T, Others>, T>)&&...);

template <class T>
constexpr bool absorbs_builtins = absorbs<T, bool, char, short, int, unsigned, long, unsigned long, long long,
                                          unsigned long long, float, double, long double, plain>;

static_assert(absorbs_builtins<dd> && absorbs_builtins<qd> && absorbs<qd, dd, qd>);
static_assert(gives<detail::element_reference<dd>, qd, qd> && gives<detail::element_reference<qd>, int, qd>);
static_assert(!accumulates<double, dd> && !accumulates<dd, qd>);
static_assert(!std::is_convertible_v<qd, dd> && !std::is_convertible_v<dd, double> &&
              !std::is_convertible_v<dd, int> && !std::is_convertible_v<dd, bool>);
static_assert(std::is_trivial_v<qd> && std::is_standard_layout_v<qd> && sizeof(qd) == 32);
static_assert(std::regular<qd> && std::totally_ordered<qd>);
static_assert(static_cast<std::int64_t>(dd(INT64_MAX)) == INT64_MAX && static_cast<double>(qd(three)) == 3);
static_assert(std::numeric_limits<dd>::digits10 == 31 && std::numeric_limits<qd>::digits10 == 63);
static_assert(std::numeric_limits<dd>::max_digits10 == 33 && std::numeric_limits<qd>::max_digits10 == 65);
static_assert(std::numeric_limits<dd>::min_exponent10 == -291 && round_trip_digits(1) == 17);

template <class T>
class BuiltIn : public ::testing::Test {};
using Precisions = ::testing::Types<dd, qd>;
TYPED_TEST_SUITE(BuiltIn, Precisions, );

TYPED_TEST(BuiltIn, ConvertsToTheNearestFloatingPointNumber) {
  using T = TypeParam;
  random_numbers random(1);
  for (int t = 0; t != sweep_size(50000); ++t) {
    const T x = random.awkward<T>();
    const exact value = x;
    ASSERT_EQ(static_cast<float>(x), mpfr_get_flt(value.get(), MPFR_RNDN)) << hex_limbs(x);
    ASSERT_EQ(static_cast<double>(x), value.to_double()) << hex_limbs(x);
    const auto extended = static_cast<long double>(x);
    ASSERT_EQ(extended, mpfr_get_ld(value.get(), MPFR_RNDN)) << hex_limbs(x);
    ASSERT_TRUE(is_normalised(qd(extended)) && static_cast<long double>(qd(extended)) == extended);
    ASSERT_EQ(dd(extended) == extended, dd(extended) == qd(extended));
  }
  EXPECT_TRUE(std::signbit(static_cast<double>(T(-0.0))));
  EXPECT_EQ(T(std::numeric_limits<long double>::max()), INFINITY);
}

TYPED_TEST(BuiltIn, ConvertsIntegersExactly) {
  using T = TypeParam;
  random_numbers random(2);
  for (int t = 0; t != sweep_size(50000); ++t) {
    const T x = random.awkward<T>() * std::ldexp(1.0, random.integer(-2, 66));
    const auto whole = static_cast<long>(x);
    ASSERT_EQ(whole, mpfr_get_si(exact(x).get(), MPFR_RNDZ)) << hex_limbs(x);
    ASSERT_EQ(static_cast<unsigned long>(x), mpfr_get_ui(exact(x).get(), MPFR_RNDZ)) << hex_limbs(x);
    ASSERT_EQ(mpfr_cmp_si(exact(T(whole)).get(), whole), 0);
  }
  EXPECT_EQ(to_string(T(UINT64_MAX)), "18446744073709551615");
  EXPECT_EQ(static_cast<int>(T(1) - 1e-30), 0);
  EXPECT_EQ(static_cast<short>(T(-1e9)), SHRT_MIN);
  EXPECT_EQ(static_cast<int>(T(NAN)), 0);
  EXPECT_TRUE(T(1e-300) && T(NAN) && !T(-0.0));
}

TYPED_TEST(BuiltIn, CountsUpAndDown) {
  TypeParam x = 1e20;
  EXPECT_EQ(x++, 1e20);
  EXPECT_EQ(++x - 1e20, 2);
  EXPECT_EQ(x-- - 1e20, 2);
  EXPECT_EQ(--x, 1e20);
}

TYPED_TEST(BuiltIn, HasTruthfulLimits) {
  using T = TypeParam;
  using limits = std::numeric_limits<T>;
  const T most = limits::max();
  EXPECT_TRUE(is_normalised(most) && most > DBL_MAX && limits::lowest() == -most);
  EXPECT_EQ(most * (1 + 4 * limits::epsilon()), limits::infinity());
  for (const T& x : {most * 1, most / 1, most + 0, most / 2 * 2, most * T(1), most / T(1), most - T(1)}) {
    EXPECT_LE(error_in_units(x, most), bound_constant<T>) << hex_limbs(x);
  }
  EXPECT_LE(error_in_units(sqrt(most), exact(most).apply(mpfr_sqrt)), bound_constant<T>);
  EXPECT_LE(error_in_units(limits::min() * 4 / 3, exact(limits::min()) * 4.0 / 3.0), bound_constant<T>);
  EXPECT_EQ(limits::epsilon(), std::ldexp(1.0, 1 - limits::digits));
  EXPECT_NE(limits::quiet_NaN(), limits::quiet_NaN());
}

TEST(Hash, DependsOnTheValueOnly) {
  const std::hash<qd> hash;
  const qd below = qd::from_limbs({1, 0x1p-53, 0x1p-106, 0});
  const qd above = qd::from_limbs({1 + 0x1p-52, -0x1p-53 + 0x1p-106, 0, 0});
  ASSERT_TRUE(below == above && !same_bits(below, above));
  EXPECT_EQ(hash(below), hash(above));
  EXPECT_EQ(static_cast<double>(below), static_cast<double>(above));
  EXPECT_EQ(hash(0.0), hash(-0.0));
  EXPECT_EQ(hash(0.1_dd), std::hash<dd>()(0.1_dd));
  EXPECT_NE(hash(1), hash(-1));
  EXPECT_NE(hash(0.1_qd), hash(0.1_qd + 1e-64));
}

template <class Engine>
void expect_uniform_limbs() {
  Engine engine(1);
  const uniform_real_distribution<qd> distribution(-1, 3);
  constexpr int count = 4000;
  std::array<int, 4> in_unit_interval{}, odd_limbs{};
  for (int t = 0; t != count; ++t) {
    const qd x = distribution(engine);
    ASSERT_TRUE(x >= -1 && x < 3 && is_normalised(x));
    ++in_unit_interval.at(static_cast<std::size_t>(x + 1));
    const auto canonical = generate_canonical<qd>(engine);
    for (std::size_t i = 0; i != 4; ++i) odd_limbs[i] += std::bit_cast<std::uint64_t>(canonical.limb(i)) % 2;
  }
  for (const int hits : in_unit_interval) EXPECT_NEAR(hits, count / 4.0, 120);
  for (const int odd : odd_limbs) EXPECT_NEAR(odd, count / 2.0, 140);
}

TEST(Random, FillsEveryLimbUniformly) {
  expect_uniform_limbs<std::mt19937_64>();
  expect_uniform_limbs<std::minstd_rand>();
  EXPECT_THROW(uniform_real_distribution<dd>(2, 1), std::invalid_argument);
}

}  // namespace
}  // namespace qdblas::testing
