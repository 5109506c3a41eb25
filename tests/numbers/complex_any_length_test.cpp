// The complex functions, and the real ones that they stand on, at limb counts other than 2 and 4.
#include "tests/numbers/complex_checks.hpp"

namespace qdblas::testing {
namespace {

using namespace complex_checks;

// Where the bound is promised: squares of the parts, and of their distances from 1, keep all their limbs.
template <class T>
bool has_room(const T& x) {
  const double least = std::sqrt(std::numeric_limits<T>::min().limb(0));
  const auto fits = [&](const T& y) { return y == 0 || std::abs(y.limb(0)) > least; };
  return fits(x) && fits(abs(x) - 1);
}

template <class T>
class ComplexOfAnyLength : public ::testing::Test {};
using Lengths = ::testing::Types<multidouble<3>, multidouble<5>, multidouble<8>>;
TYPED_TEST_SUITE(ComplexOfAnyLength, Lengths, );

TYPED_TEST(ComplexOfAnyLength, StaysWithinTheBound) {
  using T = TypeParam;
  using C = std::complex<T>;
  error_log errors(32);
  auto points = hard_points<T>(1);
  std::erase_if(points, [](const C& z) { return !has_room(z.real()) || !has_room(z.imag()); });
  ASSERT_GT(points.size(), 20U);
  points.resize(
      std::min<std::size_t>(points.size(), sweep_size(T::limb_count == 8 ? 15 : 100)));  // For time.
  check_functions(errors, points);
  const C w(T(1) / 3, T(-2) / 7);
  for (const C& z : points) {
    ASSERT_TRUE(errors.accepts("abs", std::abs(z), exact(z.real()).apply(mpfr_hypot, exact(z.imag()))));
    ASSERT_TRUE(errors.accepts("arg", arg(z), exact(z.imag()).apply(mpfr_atan2, exact(z.real()))));
    if (z == 0) continue;
    ASSERT_TRUE(agrees(errors, "pow", measure::whole, std::pow(z, w), mpc_pow, z, w));
  }
  static_assert(std::is_same_v<decltype(pow(w, 2)), C>);
  EXPECT_TRUE(std::pow(w, 0.5) == pow(w, T(0.5)) && pow(T(2), w) == pow(2, w));
  EXPECT_TRUE(pow(C(1, 1), 4) == -4 && std::polar(T(2), T(0)) == 2 && qdblas::sqrt(C(-4)) == C(0, 2));
}

TEST(ComplexOfFiveLimbs, HasTheSpecialValuesOfDouble) { check_special_values<multidouble<5>>(); }

TEST(RealOfFiveLimbs, StaysWithinTheBound) {
  using T = multidouble<5>;
  error_log errors(32);
  for (const T& x : all_arguments<T>(2, 7)) {
    if (isfinite(x) && !has_room(x)) continue;
#define CHECK(name) ASSERT_TRUE(errors.accepts(#name, name(x), expected<T>(mpfr_##name, x))) << hex_limbs(x);
    // clang-format off
    CHECK(expm1) CHECK(log1p) CHECK(tan) CHECK(asin) CHECK(acos) CHECK(atan)
    CHECK(sinh) CHECK(cosh) CHECK(tanh) CHECK(asinh) CHECK(acosh) CHECK(atanh)
    // clang-format on
  }
}

}  // namespace
}  // namespace qdblas::testing
