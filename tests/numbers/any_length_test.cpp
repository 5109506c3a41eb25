// Limb counts other than 2 and 4, and the k-fold sums of doubles.
#include <gtest/gtest.h>

#include <numeric>

#include <qdblas/summation.hpp>
#include <qdblas/text.hpp>

#include "tests/support/exact.hpp"
#include "tests/support/random_numbers.hpp"
#include "tests/support/sweep_size.hpp"

namespace qdblas::testing {
namespace {

template <class T>
class AnyLength : public ::testing::Test {};
using Lengths = ::testing::Types<multidouble<3>, multidouble<5>, multidouble<6>, multidouble<7>,
                                 multidouble<8>, multidouble<9>, multidouble<10>, multidouble<19>>;
TYPED_TEST_SUITE(AnyLength, Lengths, );

TYPED_TEST(AnyLength, StaysWithinTheBound) {
  using T = TypeParam;
  constexpr int bits = std::numeric_limits<T>::digits;
  random_numbers random(bits);
  std::array<double, 6> worst{};
  for (int t = 0; t != sweep_size(1000); ++t) {
    const T a = t % 4 == 0 ? random.uniform<T>() : random.awkward<T>();
    const T b = t % 4 == 1 ? random.uniform<T>() : random.awkward<T>();
    const T near_a = (exact(b) * std::ldexp(1.0, -random.integer(0, bits)) + a).template rounded<T>();
    const std::pair<T, exact> results[] = {{a + b, exact(a) + b},
                                           {a - near_a, exact(a) - near_a},
                                           {a * b, exact(a) * b},
                                           {a / b, exact(a) / b},
                                           {sqrt(abs(a)), abs(exact(a)).apply(mpfr_sqrt)},
                                           {T(to_string(a)), a}};
    for (std::size_t i = 0; i != worst.size(); ++i) {
      worst[i] = std::max(worst[i], error_in_units(results[i].first, results[i].second));
      ASSERT_LE(worst[i], i == 5 ? 1 : i == 2 && bits == 159 ? 64 : 2) << i << hex_limbs(a) << hex_limbs(b);
      ASSERT_TRUE(is_normalised(results[i].first));
    }
  }
  this->RecordProperty("add_cancel_multiply_divide_sqrt_text", ::testing::PrintToString(worst));
  EXPECT_EQ(T(1) / T(0), INFINITY);
  EXPECT_EQ(T(1e300) * T(-1e300), -INFINITY);
  EXPECT_TRUE(same_bits(sqrt(T(-0.0)), T(-0.0)));
}

double gamma(std::size_t n) { return n * 0x1p-53 / (1 - n * 0x1p-53); }

TEST(KFold, MeetsThePublishedBoundsOnIllConditionedData) {
  random_numbers random(1);
  for (int t = 0; t != sweep_size(300); ++t) {
    // The second half cancels the first, a few bits at a time.
    std::vector<double> x, y, terms;
    exact dot, dot_size, sum, sum_size;
    for (int i = 0; i != 40; ++i) {
      y.push_back(random.uniform<double>());
      const double fresh =
          std::ldexp(random.uniform<double>(), i < 20 ? random.integer(0, t) : t * (39 - i) / 20);
      x.push_back(i < 20 ? fresh : ((fresh - dot) / y.back()).to_double());
      terms.push_back(i < 20 ? fresh : (fresh - sum).to_double());
      dot = dot + exact(x.back()) * y.back();
      dot_size = dot_size + std::abs(x.back() * y.back());
      sum = sum + terms.back();
      sum_size = sum_size + std::abs(terms.back());
    }
    for (int k = 2; k != 10; ++k) {
      const exact sum_bound =
          abs(sum) * (0x1p-53 + 3 * std::pow(gamma(40), 2)) + sum_size * std::pow(gamma(80), k);
      const exact dot_bound =
          abs(dot) * (0x1p-53 + 2 * std::pow(gamma(160), 2)) + dot_size * std::pow(gamma(160), k);
      ASSERT_LE(abs(sum - sum_k(terms, k)).to_double(), sum_bound.to_double());
      ASSERT_LE(abs(dot - dot_k(x, y, k)).to_double(), dot_bound.to_double());
    }
    ASSERT_EQ(sum_k(terms, 1), std::accumulate(terms.begin(), terms.end(), 0.0));
  }
}

TEST(KFold, HandlesSpecialValuesAndBadArguments) {
  const std::vector<double> x{1, HUGE_VAL, 2};
  EXPECT_EQ(sum_k(x, 3), INFINITY);
  EXPECT_EQ(dot_k(x, x, 3), INFINITY);
  EXPECT_EQ(sum_k({}, 2), 0);
  EXPECT_THROW(sum_k(x, 0), std::invalid_argument);
  EXPECT_THROW(sum_k(x, max_summation_folds + 1), std::invalid_argument);
  EXPECT_THROW(dot_k(x, {}, 2), std::invalid_argument);
}

}  // namespace
}  // namespace qdblas::testing
