// + - * / sqrt against MPFR, for every pairing of double, DD and QD.
#include <gtest/gtest.h>

#include <cfloat>

#include "tests/support/exact.hpp"
#include "tests/support/random_numbers.hpp"
#include "tests/support/sweep_size.hpp"

namespace qdblas::testing {
namespace {

const int trials = sweep_size(30000);
constexpr double inf = INFINITY;

// Tracks the worst error of one operation; --gtest_output records it.
class worst_error {
 public:
  explicit worst_error(const char* name) : name_(name) {}
  worst_error(const worst_error&) = delete;
  ~worst_error() { ::testing::Test::RecordProperty(name_, std::to_string(worst_)); }

  template <std::size_t N>
  ::testing::AssertionResult accepts(const multidouble<N>& computed, const exact& expected) {
    const double units = error_in_units(computed, expected);
    worst_ = std::max(worst_, units);
    if (units <= bound_constant<multidouble<N>> && is_normalised(computed))
      return ::testing::AssertionSuccess();
    return ::testing::AssertionFailure() << name_ << " errs by " << units << " u:" << hex_limbs(computed);
  }

 private:
  const char* name_;
  double worst_ = 0;
};

template <class Pair>
class MixedArithmetic : public ::testing::Test {};
using Pairs = ::testing::Types<std::pair<dd, dd>, std::pair<qd, qd>, std::pair<dd, double>,
                               std::pair<qd, double>, std::pair<qd, dd>>;
TYPED_TEST_SUITE(MixedArithmetic, Pairs, );

TYPED_TEST(MixedArithmetic, StaysWithinTheBound) {
  using A = typename TypeParam::first_type;
  using B = typename TypeParam::second_type;
  random_numbers random(1);
  worst_error sum("add"), product("multiply"), quotient("divide"), root("sqrt");
  for (int t = 0; t != trials; ++t) {
    const A a = t % 4 == 0 ? random.uniform<A>() : random.awkward<A>();
    const B b = random.awkward<B>() * std::ldexp(1.0, t % 3 == 0 ? random.integer(-230, 230) : t % 2);
    ASSERT_TRUE(sum.accepts(a + b, exact(a) + b));
    ASSERT_TRUE(sum.accepts(b - a, exact(b) - a));
    ASSERT_TRUE(product.accepts(a * b, exact(a) * b));
    ASSERT_TRUE(quotient.accepts(a / b, exact(a) / b));
    ASSERT_TRUE(quotient.accepts(b / a, exact(b) / a));
    ASSERT_TRUE(root.accepts(sqrt(abs(a)), abs(exact(a)).apply(mpfr_sqrt)));
    ASSERT_TRUE(same_bits(a + b, b + a));
    ASSERT_TRUE(same_bits(a * b, b * a));
  }
}

TYPED_TEST(MixedArithmetic, AddsAccuratelyUnderCancellation) {
  using A = typename TypeParam::first_type;
  using B = typename TypeParam::second_type;
  random_numbers random(2);
  worst_error sum("add");
  for (int t = 0; t != 4 * trials; ++t) {
    const B b = random.awkward<B>();
    const exact offset = exact(random.awkward<A>()) * std::ldexp(1.0, -random.integer(0, 280));
    const A a = (offset - b).template rounded<A>();
    ASSERT_TRUE(sum.accepts(a + b, exact(a) + b));
    ASSERT_EQ(a < -b, mpfr_sgn((exact(a) + b).get()) < 0);
    ASSERT_EQ(a == -b, mpfr_sgn((exact(a) + b).get()) == 0);
  }
}

template <class T>
class Arithmetic : public ::testing::Test {};
using Precisions = ::testing::Types<dd, qd>;
TYPED_TEST_SUITE(Arithmetic, Precisions, );

TYPED_TEST(Arithmetic, SpecialValuesBehaveAsInDouble) {
  using T = TypeParam;
  const auto agrees = [](const T& computed, double expected) {
    return same_bits(computed, T(std::isnan(expected) ? std::numeric_limits<double>::quiet_NaN() : expected));
  };
  const double values[] = {0.0, -0.0, 1.0, -4.0, inf, -inf, NAN, 0x1p1022, -0x1p1022, 0x1p-1074};
  for (const double a : values) {
    EXPECT_TRUE(agrees(sqrt(T(a)), std::sqrt(a))) << a;
    for (const double b : values) {
      EXPECT_TRUE(agrees(T((T(a) + T(b)).limb(0)), a + b)) << a << " + " << b;
      EXPECT_TRUE(agrees(T((T(a) - b).limb(0)), a - b)) << a << " - " << b;
      EXPECT_TRUE(agrees(T(a) * T(b), a * b)) << a << " * " << b;
      EXPECT_TRUE(agrees(T(a) / T(b), a / b)) << a << " / " << b;
      EXPECT_EQ(T(a) <=> T(b), a <=> b) << a << " <=> " << b;
    }
  }
  EXPECT_TRUE(agrees(T(DBL_MAX) + T(DBL_MAX), inf));
  EXPECT_TRUE(agrees(T(1e300) * T(1e300), inf));
  EXPECT_TRUE(agrees(2 / T(1e-310), inf));
}

TYPED_TEST(Arithmetic, KeepsFullPrecisionNearTheEndsOfTheRange) {
  using T = TypeParam;
  worst_error any("range");
  for (const double x : {DBL_MAX, 1e308, 1e300, 1e-300, DBL_MIN, 3e-320}) {
    EXPECT_TRUE(any.accepts(sqrt(T(x)), exact(x).apply(mpfr_sqrt))) << x;
    EXPECT_TRUE(any.accepts(T(x) / T(x * 0.7), exact(x) / (x * 0.7))) << x;
  }
  EXPECT_TRUE(any.accepts(T(DBL_MAX) / 3, exact(DBL_MAX) / 3.0));
  EXPECT_TRUE(any.accepts(T(DBL_MAX) * T(0.7), exact(DBL_MAX) * 0.7));
  EXPECT_TRUE(any.accepts(T(DBL_MAX) + T(-0x1.8p971), exact(DBL_MAX) - 0x1.8p971));
  EXPECT_TRUE(any.accepts(T(-0x1.8p971) + T(DBL_MAX), exact(DBL_MAX) - 0x1.8p971));
}

TEST(Arithmetic, KeepsWhatSloppyAlgorithmsLose) {
  EXPECT_TRUE(same_bits(dd::from_limbs({1, 0x1p-54}) + dd::from_limbs({-1, 0x1p-108}),
                        dd::from_limbs({0x1p-54, 0x1p-108})));
  const qd product = qd::from_limbs({1, 0x1p-60, 0x1p-120, 0x1p-180}) * dd::from_limbs({1, 0x1p-70});
  EXPECT_TRUE(
      same_bits(product, qd::from_limbs({1, 0x1p-60 + 0x1p-70, 0x1p-120 + 0x1p-130, 0x1p-180 + 0x1p-190})));
}

TEST(Arithmetic, FromLimbsNormalises) {
  EXPECT_TRUE(same_bits(qd::from_limbs({0x1p-80, 1, 0, 2}), qd::from_limbs({3, 0x1p-80, 0, 0})));
  EXPECT_TRUE(std::signbit(qd::from_limbs({-0.0, 0, 0, 0}).limb(0)));
  EXPECT_TRUE(same_bits(dd::from_limbs({1, inf}), dd(inf)));
}

}  // namespace
}  // namespace qdblas::testing
