// Parsing and printing, against MPFR and against the C library's treatment of double.
#include <gtest/gtest.h>

#include <iomanip>
#include <sstream>

#include <qdblas/text.hpp>
#include <qdblas/vector.hpp>

#include "tests/support/exact.hpp"
#include "tests/support/random_numbers.hpp"
#include "tests/support/sweep_size.hpp"

namespace qdblas::testing {
namespace {

// Rounds limb by limb from far more bits than the range of double holds. Returns the exact form.
std::string expected_limbs(const std::string& text, std::size_t count) {
  exact rest;
  mpfr_set_prec(rest.get(), 8000);
  mpfr_set_str(rest.get(), text.c_str(), 10, MPFR_RNDN);
  std::array<double, 10> limbs{};
  for (std::size_t i = 0; i != count; ++i) {
    limbs[i] = rest.to_double();
    if (i != 0 && limbs[i] == 0) limbs[i] = 0;
    mpfr_sub_d(rest.get(), rest.get(), limbs[i], MPFR_RNDN);
  }
  return to_exact_string(multidouble<10>::from_limbs(limbs));
}

std::string parsed_limbs(const std::string& text, std::size_t count) {
  std::vector<double> limbs(count, 7.0);
  parse_limbs(text, limbs);
  return limbs_to_exact_string(limbs);
}

std::string mpfr_text(const exact& x, std::string format) {
  format.insert(format.size() - 1, "R");
  std::array<char, 2000> buffer{};
  mpfr_snprintf(buffer.data(), buffer.size(), format.c_str(), x.get());
  return buffer.data();
}

template <class Error, class Body>
std::string complaint(const Body& body) {
  try {
    body();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

TEST(Parse, RoundsEveryLimbCorrectly) {
  random_numbers random(1);
  for (int t = 0; t != sweep_size(12000); ++t) {
    std::string text = t % 2 == 0 ? "-0." : ".";
    for (int n = random.integer(1, t % 3 == 0 ? 200 : 20); n != 0; --n)
      text += char('0' + random.integer(0, 9));
    text += 'e' + std::to_string(t % 5 < 2 ? random.integer(-330, 308) : random.integer(-20, 30));
    const auto count = static_cast<std::size_t>(random.integer(1, 10));
    ASSERT_EQ(parsed_limbs(text, count), expected_limbs(text, count)) << text;
  }
}

TEST(Parse, DecidesTiesAndGaps) {
  random_numbers random(2);
  for (int t = 0; t != sweep_size(3000); ++t) {
    const exact x =
        exact(random.awkward<qd>()) * std::ldexp(1.0, t % 2 == 0 ? 0 : random.integer(-1074, 1000));
    std::string text =
        mpfr_text(x, t % 3 == 0 ? "%.1500e" : "%." + std::to_string(random.integer(60, 400)) + "e");
    if (t % 6 == 0) text.insert(text.find('e'), "1");
    for (const std::size_t count : {1, 2, 3, 4, 6}) {
      ASSERT_EQ(parsed_limbs(text, count), expected_limbs(text, count)) << text;
    }
  }
}

TEST(Parse, TakesEveryNotation) {
  EXPECT_EQ(qd("-5.08888E+1"), qd("-50.8888"));
  EXPECT_EQ(qd("1E0"), 1);
  EXPECT_EQ(qd("1.5D-3"), qd("0.0015"));
  EXPECT_EQ(dd(" +12. \n"), 12);
  EXPECT_EQ(dd("-0X1.8P3"), -12);
  EXPECT_EQ(dd("0x1.00000000000000001p0"), dd::from_limbs({1, 0x1p-68}));
  EXPECT_EQ(dd("-Infinity"), -INFINITY);
  EXPECT_EQ(qd("inf"), INFINITY);
  EXPECT_TRUE(std::isnan(qd("NaN").limb(0)));
  EXPECT_TRUE(same_bits(qd("-0.0"), qd(-0.0)));
  EXPECT_EQ(0.1_qd, qd("0.1"));
  EXPECT_EQ(-1'000.1e-2_dd, dd("-10.001"));
  EXPECT_EQ(123456789012345678901234567890_qd, qd("123456789012345678901234567890"));
}

TEST(Parse, NamesThePositionOfBadText) {
  const std::pair<const char*, int> cases[] = {{"", 1},   {"abc", 1},     {"-x", 2},  {"1.2.3", 4},
                                               {"1e", 2}, {"1 2", 3},     {"1,5", 2}, {".", 1},
                                               {"0x", 2}, {"infinite", 4}};
  for (const auto& bad : cases) {
    const std::string message = complaint<std::invalid_argument>([&] { return qd(bad.first); });
    EXPECT_TRUE(message.ends_with("at position " + std::to_string(bad.second))) << message;
  }
}

TEST(Parse, HandlesTheEndsOfTheRangeAndHugeText) {
  for (const char* text :
       {"1e999999999", "1e99999999999999999999999", "-1.8e308", "0x1p99999999999999999999"}) {
    EXPECT_THROW(qd{text}, std::out_of_range) << text;
  }
  EXPECT_TRUE(same_bits(qd("-1e-99999999999999999999999"), qd(-0.0)));
  EXPECT_EQ(qd("0e999999999"), 0);
  EXPECT_EQ(qd("2.4703282292062327e-324"), 0);
  EXPECT_EQ(qd("2.4703282292062328e-324"), 0x1p-1074);
  EXPECT_EQ(qd("0." + std::string(1'000'000, '3')), qd("0." + std::string(100, '3')));
  EXPECT_EQ(qd("0." + std::string(1'000'000, '0') + "5e1000001"), 5);
  EXPECT_EQ(qd(std::string("1").append(1'000'000, '0').append("e-1000000")), 1);
  EXPECT_LT(complaint<std::out_of_range>([] { return qd(std::string(1'000'000, '9')); }).find("too large"),
            200U);
}

TEST(Chars, ReportErrorsAsTheStandardOnesDo) {
  const std::string_view text = "2.5e+x 1e400";
  dd x = 7;
  EXPECT_EQ(from_chars(&text[4], &text[6], x).ec, std::errc::invalid_argument);
  EXPECT_EQ(from_chars(&text[7], text.data() + text.size(), x).ec, std::errc::result_out_of_range);
  EXPECT_EQ(x, 7);
  EXPECT_EQ(from_chars(text.data(), &text[6], x).ptr, &text[3]);
  EXPECT_EQ(x, 2.5);
  std::string room = "....";
  EXPECT_EQ(to_chars(room.data(), &room[2], x).ec, std::errc::value_too_large);
  EXPECT_EQ(to_chars(room.data(), &room[3], x).ptr, &room[3]);
  EXPECT_EQ(room, "2.5.");
}

TEST(Print, RoundsCorrectly) {
  random_numbers random(3);
  for (int t = 0; t != sweep_size(20000); ++t) {
    const qd x = random.awkward<qd>() * std::ldexp(1.0, t % 4 == 0 ? random.integer(-1070, 1020) : t % 64);
    const std::string format = "%." + std::to_string(random.integer(0, t % 5 == 0 ? 400 : 70)) + "efg"[t % 3];
    ASSERT_EQ(to_string(x, format), mpfr_text(x, format)) << format << hex_limbs(x);
  }
  qd power = qd(111) / 100000;
  for (int i = 0; i != 3; ++i) power *= power;
  EXPECT_EQ(to_string(power, "%.24e"), "2.304537769717568100000000e-24");
  EXPECT_EQ(to_string(dd::from_limbs({2.5, 0x1p-900}), "%.0f"), "3");
}

constexpr double samples[] = {0,      -0.0,    0.5,      1.5,       2.5,    -0.125,  0.05,
                              9.9996, 99999.5, 1e-4,     1e-5,      123456, 1234567, 0.0009996,
                              1e22,   DBL_MAX, -DBL_MIN, -HUGE_VAL, NAN};

TEST(Print, FormatsAsPrintfDoes) {
  for (const char* flags : {"", "+", " ", "#", "012", "-12", "+#030", "-09"}) {
    for (const char* precision : {"", ".", ".1", ".3", ".5", ".20"}) {
      for (const char letter : std::string_view("efgaEFGA")) {
        const std::string format = std::string("x = %") + flags + precision + letter + " %%";
        for (const double x : samples) {
          // glibc drops the zeros of %#g when rounding carries into a new exponent.
          if (x == 99999.5 && format.find('#') != std::string::npos) continue;
          std::array<char, 400> expected{};
          std::snprintf(expected.data(), expected.size(), format.c_str(), x);
          ASSERT_EQ(to_string(dd(x), format), expected.data()) << format;
        }
      }
    }
  }
  for (const char* format : {"", "%", "%d", "%s", "%n", "%e %e", "%.*f", "%99999999999f"}) {
    EXPECT_THROW(to_string(dd(1), format), std::invalid_argument) << format;
  }
}

template <std::size_t N>
void expect_round_trips() {
  using T = multidouble<N>;
  random_numbers random(N);
  for (int t = 0; t != sweep_size(1500); ++t) {
    const T x =
        (t % 2 == 0 ? random.uniform<T>() : random.awkward<T>()) * std::ldexp(1.0, random.integer(-200, 900));
    ASSERT_LE(error_in_units(T(to_string(x)), x), 1) << hex_limbs(x);
    ASSERT_TRUE(same_bits(T(to_exact_string(x)), x)) << hex_limbs(x);
    ASSERT_EQ(T(to_string(x, "%a")), x);
    for (const auto format :
         {std::chars_format::general, std::chars_format::scientific, std::chars_format::fixed}) {
      std::array<char, 600> room{};
      const std::string_view text(room.data(), to_chars(room.data(), &room.back(), x, format).ptr);
      ASSERT_LE(error_in_units(T(text), x), 1) << text;
    }
  }
  for (const char* text : {"0.1", "-5.3", "1e+300", "7.77e-20", "0", "-0", "inf", "nan"}) {
    EXPECT_EQ(to_string(T(text)), text);
  }
  EXPECT_TRUE(same_bits(T(to_exact_string(std::numeric_limits<T>::max())), std::numeric_limits<T>::max()));
  EXPECT_NO_THROW(T{to_string(std::numeric_limits<T>::max())});
}

TEST(Print, ReadsBack) {
  expect_round_trips<2>();
  expect_round_trips<3>();
  expect_round_trips<4>();
  expect_round_trips<10>();
}

TEST(Streams, WriteAsForDouble) {
  using ios = std::ios;
  for (const auto format : {ios::fmtflags{}, ios::fixed, ios::scientific, ios::floatfield}) {
    for (const auto extra : {ios::left, ios::internal | ios::showpos, ios::right | ios::showpoint}) {
      for (const double x : samples) {
        const auto written = [&](const auto& value) {
          std::ostringstream out;
          out.flags(format | extra | (format == ios::scientific ? ios::uppercase : ios::fmtflags{}));
          out << value << std::setprecision(3) << std::setfill('*') << std::setw(30) << value << value;
          return out.str();
        };
        ASSERT_EQ(written(qd(x)), written(x));
      }
    }
  }
}

TEST(Streams, IgnoreTheLocale) {
  struct comma : std::numpunct<char> {
    [[nodiscard]] char do_decimal_point() const override { return ','; }
  };
  std::stringstream stream;
  stream.imbue(std::locale(stream.getloc(), new comma));
  stream << dd(1.5);
  EXPECT_EQ(stream.str(), "1.5");
}

TEST(Streams, ReadOnlyTheNumber) {
  std::istringstream in(" 0.1,-2e3+4i inf 0x1p0:0x1p-80 1.5D-3");
  qd a, b, c, d, e, f;
  char comma = 0, unit = 0;
  in >> a >> comma >> b >> c >> unit >> d >> e >> f;
  EXPECT_EQ((std::array{a, b, c, d, e, f}),
            (std::array<qd, 6>{0.1_qd, -2000, 4, INFINITY, qd(1) + 0x1p-80, 0.0015_qd}));
  EXPECT_TRUE(comma == ',' && unit == 'i' && in.eof() && !in.fail());
  EXPECT_TRUE(!(in >> f) && f == 0.0015_qd);
  EXPECT_TRUE(!(std::istringstream("x") >> a) && a == 0);
  EXPECT_TRUE(!(std::istringstream("-1e999") >> a) && a == -DBL_MAX);
}

TEST(Streams, ReadIntoAnElementOfAnArray) {
  vector<qd> x(2);
  std::istringstream in("0.1 0.2");
  in >> x[0] >> x[1];
  EXPECT_TRUE(x[0] == 0.1_qd && x[1] == 0.2_qd);
}

}  // namespace
}  // namespace qdblas::testing
