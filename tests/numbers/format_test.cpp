// The formatters, against each library's own for double. std::format is tested where the compiler has it.
#include <gtest/gtest.h>

#include <qdblas/complex.hpp>
#include <qdblas/fmt.hpp>
#include <qdblas/wide.hpp>
#if __has_include(<format>)
#include <qdblas/format.hpp>
#endif

namespace qdblas::testing {
namespace {

struct with_fmt {
  using error = fmt::format_error;
  static std::string format(std::string_view text, const auto&... x) {
    return fmt::vformat(text, fmt::make_format_args(x...));
  }
  static std::string checked(const qd& x) { return fmt::format("{:*^+{}.{}f}", x, 9, 2); }
};

#if __has_include(<format>)
struct with_std {
  using error = std::format_error;
  static std::string format(std::string_view text, const auto&... x) {
    return std::vformat(text, std::make_format_args(x...));
  }
  static std::string checked(const qd& x) { return std::format("{:*^+{}.{}f}", x, 9, 2); }
};
using Libraries = ::testing::Types<with_fmt, with_std>;
#else
using Libraries = ::testing::Types<with_fmt>;
#endif

template <class T>
class Format : public ::testing::Test {};
TYPED_TEST_SUITE(Format, Libraries, );

TYPED_TEST(Format, AgreesWithDouble) {
  for (const double x : {0.0, -0.0, 1.5, -1234.0625, 0x1p-20, HUGE_VAL, -HUGE_VAL}) {
    for (const char* text :
         {"{}", "{:+}", "{:e}", "{:.40E}", "{: .3f}", "{:#.0f}", "{:>12.3}", "{:<12g}|", "{:^13G}",
          "{:é^14.2f}", "{:<<9}", "{:a}", "{:+A}", "{0:>{1}.{2}e}", "{:>{}.{}f}"}) {
      EXPECT_EQ(TypeParam::format(text, dd(x), 15, 2U), TypeParam::format(text, x, 15, 2U)) << text;
    }
  }
  EXPECT_EQ(TypeParam::format("{0:+08.2f} {0:#} {1:05}", qd(2), -qd(HUGE_VAL)), "+0002.00 2.  -inf");
}

TYPED_TEST(Format, ShowsEveryDigitOfEveryType) {
  EXPECT_EQ(TypeParam::format("{:.60f}", qd(2) / 3), "0." + std::string(59, '6') + '7');
  EXPECT_EQ(TypeParam::format("{}", multidouble<3>("0.1")), "0.1");
  EXPECT_EQ(TypeParam::format("{:5.1f}", qd_complex(1, -2)), "(  1.0, -2.0)");
  EXPECT_EQ(TypeParam::format("{:.2e}", wide_dd("1.5e5000")), "1.50e+5000");
  std::array<double, 2> limbs{1, 0x1p-60};
  EXPECT_EQ(TypeParam::format("{:.20f}", detail::element_reference<dd>(limbs.data(), 1)),
            "1.00000000000000000087");
  EXPECT_EQ(TypeParam::checked(qd(1) / 3), "**+0.33**");
}

TYPED_TEST(Format, RejectsBadFormats) {
  for (const char* text :
       {"{:d}", "{:.}", "{:L}", "{:ee}", "{:99999999999}", "{0:{1}}", "{0:.{2}}", "{0:{3}}", "{:{"}) {
    EXPECT_THROW(TypeParam::format(text, dd(1), -1, 2.5), typename TypeParam::error) << text;
  }
}

}  // namespace
}  // namespace qdblas::testing
