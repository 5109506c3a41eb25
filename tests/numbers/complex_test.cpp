// <qdblas/complex.hpp> against MPC.
#include <sstream>

#include <qdblas/functions.h>

#include "tests/numbers/complex_checks.hpp"

namespace qdblas::testing {
namespace {

using namespace complex_checks;

template <class T>
class Complex : public ::testing::Test {};
using Precisions = ::testing::Types<dd, qd>;
TYPED_TEST_SUITE(Complex, Precisions, );

TYPED_TEST(Complex, FunctionsKeepEachPartWithinTheBound) {
  error_log errors;
  check_functions(errors, hard_points<TypeParam>(3));
  check_functions<TypeParam>(errors,
                             {{1, 0x1p201}, {-0x1p201, 0x1p202}});  // 1 / z still shows beside pi / 2.
}

TYPED_TEST(Complex, SpecialValuesAndBranchCutsAreThoseOfDouble) {
  using T = TypeParam;
  check_special_values<T>();
  const std::complex<T> one(1, 1), infinite(HUGE_VAL, NAN);
  EXPECT_TRUE(isinf(abs(one * infinite)) && isinf(abs(one / std::complex<T>())) && one / infinite == 0);
  EXPECT_TRUE(sqrt(std::complex<T>(-4, -0.0)) == std::complex<T>(0, -2));
}

TYPED_TEST(Complex, ArithmeticHasNoSpuriousOverflow) {
  using T = TypeParam;
  error_log errors;
  random_numbers random(3);
  const auto points = hard_points<T>(20);
  for (const auto& z : points) {
    const auto& w = points[random.integer(0, static_cast<int>(points.size()) - 1)];
    ASSERT_TRUE(agrees(errors, "subtract", measure::each_part, z - w, mpc_sub, z, w));
    ASSERT_TRUE(agrees(errors, "multiply", measure::whole, z * w, mpc_mul, z, w));
    if (w != 0) {
      ASSERT_TRUE(agrees(errors, "divide", measure::whole, z / w, mpc_div, z, w));
    }
    ASSERT_TRUE(errors.accepts("abs", std::abs(z), exact(z.real()).apply(mpfr_hypot, exact(z.imag()))));
    ASSERT_TRUE(errors.accepts("arg", std::arg(z), exact(z.imag()).apply(mpfr_atan2, exact(z.real()))));
    ASSERT_TRUE((z * conj(z)).imag() == 0 && z * w == w * z) << z << w;
  }
  const std::complex<T> big(1.4e154, 0.6e154);
  EXPECT_TRUE(agrees(errors, "multiply", measure::whole, big * big, mpc_mul, big, big));
}

TYPED_TEST(Complex, PowersKeepTheBoundWhenLarge) {
  using T = TypeParam;
  using C = std::complex<T>;
  error_log errors;
  random_numbers random(4);
  for (const C& z : hard_points<T>(2)) {
    if (z == 0) continue;
    const C ordinary(random.uniform<T>(), random.uniform<T>());
    for (const C& w : {ordinary, ordinary * 600 / (abs(log(z)) + 1e-6), C(random.integer(-20, 20))}) {
      ASSERT_TRUE(agrees(errors, "pow", measure::whole, pow(z, w), mpc_pow, z, w));
    }
  }
  EXPECT_TRUE(std::pow(C(0, 1), 2) == -1 && pow(C(1, 1), -4.0) == -0.25 && pow(C(), 0) == 1 &&
              pow(C(), C(2, 1)) == 0);
  EXPECT_TRUE(std::pow(C(3, 4), 0.5) == qdblas::pow(C(3, 4), C(0.5)) && std::pow(2, C(3)) == 8);
}

TEST(Complex, MixesWithOtherNumbers) {
  using namespace std::complex_literals;
  static_assert(std::is_trivially_copyable_v<qd_complex> && sizeof(qd_complex) == 2 * sizeof(qd));
  static_assert(std::is_convertible_v<dd_complex, qd_complex> &&
                !std::is_convertible_v<qd_complex, dd_complex>);
  static_assert(std::is_same_v<decltype(dd_complex() * qd()), qd_complex> &&
                !std::is_convertible_v<qd, dd_complex>);
  qd_complex z = 1;
  z += 2i;
  z *= 3;
  z -= dd_complex(1, 2);
  z /= dd(2);
  EXPECT_TRUE(z == 1.0 + 2i && 2 * z - 1 == dd_complex(1, 4) && qd(5) / z == conj(z) && dd(1) + 2i == z);
  EXPECT_TRUE(norm(z) == 5 && 1 != z && static_cast<std::complex<double>>(z) == 1.0 + 2i);
  EXPECT_TRUE(std::polar(qd(2)) == 2 && qdblas::exp(z) == std::exp(z));
}

TEST(Complex, IsOfferedInC) {
  const qd_complex z("0.1-2i");
  std::array<double, 8> x{}, y{};
  ASSERT_EQ(qdblas_qdz_from_string("0.1-2i", x.data()), 0);
  EXPECT_TRUE(qdblas_qdz_atan(x.data(), y.data()) == 0 && std::bit_cast<qd_complex>(y) == atan(z));
  EXPECT_TRUE(qdblas_qdz_div(x.data(), y.data(), y.data()) == 0 &&
              std::bit_cast<qd_complex>(y) == z / atan(z));
  EXPECT_TRUE(qdblas_qdz_arg(x.data(), y.data()) == 0 && std::bit_cast<qd_complex>(y).real() == arg(z));
  EXPECT_EQ(qdblas_ddz_mul(x.data(), nullptr, y.data()), -2);
  EXPECT_TRUE(qdblas_qdz_from_string("1+", x.data()) == -1 && std::bit_cast<qd_complex>(x) == z);
}

TEST(Complex, ReadsAndWritesBothForms) {
  const std::pair<const char*, dd_complex> forms[] = {{"(1.5,-2)", {1.5, -2}},
                                                      {" ( 1 , 2e1 ) ", {1, 20}},
                                                      {"(3)", 3},
                                                      {"1e+2-2.5e-1i", {100, -0.25}},
                                                      {"1 + 2j", {1, 2}},
                                                      {"-i", {0, -1}},
                                                      {"2-i", {2, -1}},
                                                      {"4i", {0, 4}},
                                                      {"inf", HUGE_VAL},
                                                      {"-inf+infi", {-HUGE_VAL, HUGE_VAL}}};
  for (const auto& [text, value] : forms) EXPECT_EQ(dd_complex(text), value) << text;
  for (const char* text : {"", "(1,2", "(,2)", "1+2", "1+-2i", "1 2i", "2i+1", "1+2ii", "--i"}) {
    EXPECT_THROW(dd_complex{text}, std::invalid_argument) << text;
  }
  EXPECT_THROW(dd_complex{"1+1e999i"}, std::out_of_range);

  const qd_complex z(qd(1) / 3, qd(-2) / 3);
  EXPECT_EQ(to_string(z, "%.3f"), "(0.333,-0.667)");
  EXPECT_EQ(to_algebraic_string(z, "%+7.3f"), " +0.333-0.667i");
  EXPECT_EQ(to_algebraic_string(dd_complex("1-0i")), "1-0i");
  EXPECT_EQ(qd_complex(to_exact_string(z)), z);
  EXPECT_LT(abs(qd_complex(to_algebraic_string(z)) - z), 0x1p-212);

  std::stringstream stream;
  stream << z << " 3-4i, 1+x";
  qd_complex first, second;
  char comma = 0;
  EXPECT_TRUE(stream >> first >> second >> comma);
  EXPECT_TRUE(first == qd_complex("(0.333333,-0.666667)") && second == qd_complex(3, -4) && comma == ',');
  EXPECT_TRUE(!(stream >> second) && second == qd_complex(3, -4));

  const std::string_view text = "1+2i+3";
  EXPECT_EQ(from_chars(text.data(), text.data() + text.size(), first).ptr, text.data() + 4);
  EXPECT_EQ(first, qd_complex(1, 2));
}

}  // namespace
}  // namespace qdblas::testing
