// Big integers against GMP.
#include <gmp.h>
#include <gtest/gtest.h>

#include <iomanip>
#include <sstream>

#include <qdblas/big_integer.hpp>

#include "tests/support/exact.hpp"
#include "tests/support/random_numbers.hpp"
#include "tests/support/sweep_size.hpp"

namespace qdblas::testing {
namespace {

class gmp_integer {
 public:
  explicit gmp_integer(const std::string& hex = "0") { mpz_init_set_str(value_, hex.c_str(), 16); }
  gmp_integer(const gmp_integer&) = delete;
  ~gmp_integer() { mpz_clear(value_); }

  [[nodiscard]] mpz_srcptr get() const { return value_; }
  [[nodiscard]] std::string text() const {
    std::vector<char> buffer(mpz_sizeinbase(value_, 10) + 2);
    return mpz_get_str(buffer.data(), 10, value_);
  }
  [[nodiscard]] std::string text_of(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr),
                                    const gmp_integer& y) const {
    gmp_integer result;
    operation(result.value_, value_, y.value_);
    return result.text();
  }

 private:
  mpz_t value_;
};

// Words at the edges provoke long carries and wrong estimates of quotient digits.
std::string awkward_hex(random_numbers& random, int most_words) {
  const char* const edges[] = {"0000000000000000", "0000000000000001", "7fffffffffffffff",
                               "8000000000000000", "fffffffffffffffe", "ffffffffffffffff"};
  std::string hex = random.integer(0, 1) == 0 ? "-0" : "0";
  for (int n = random.integer(0, most_words); n != 0; --n) {
    const int kind = random.integer(0, 7);
    for (int i = 0; i != 16; ++i)
      hex += kind < 6 ? edges[kind][i] : "0123456789abcdef"[random.integer(0, 15)];
  }
  return hex;
}

void expect_same_as_gmp(const gmp_integer& x, const gmp_integer& y) {
  const big_integer a(x.text()), b(y.text());
  ASSERT_EQ(to_string(a + b), x.text_of(mpz_add, y));
  ASSERT_EQ(to_string(a - b), x.text_of(mpz_sub, y));
  ASSERT_EQ(to_string(a * b), x.text_of(mpz_mul, y));
  ASSERT_EQ(a <=> b, mpz_cmp(x.get(), y.get()) <=> 0);
  if (!b) return;
  ASSERT_EQ(to_string(a / b), x.text_of(mpz_tdiv_q, y));
  ASSERT_EQ(to_string(a % b), x.text_of(mpz_tdiv_r, y));
}

TEST(BigInteger, AgreesWithGmp) {
  random_numbers random(1);
  for (int t = 0; t != sweep_size(20000) && !HasFailure(); ++t) {
    const gmp_integer x(awkward_hex(random, t % 100 == 0 ? 80 : 7));
    expect_same_as_gmp(x, gmp_integer(awkward_hex(random, t % 100 == 0 ? 40 : 4)));
  }
}

// The two leading words of the divisor suggest the digit 4; its last word makes the digit 3.
TEST(BigInteger, AddsBackWhenAQuotientDigitIsTooLarge) {
  const gmp_integer x("2" + std::string(47, '0') + "3"), y("8" + std::string(46, '0') + "1");
  expect_same_as_gmp(x, y);
  EXPECT_EQ(big_integer(x.text()) / big_integer(y.text()), 3);
}

TEST(BigInteger, TakesItselfAsAnOperand) {
  const big_integer start("-340282366920938463463374607431768211455");
  big_integer x = start;
  const big_integer& same = x;
  EXPECT_EQ(x += same, 2 * start);
  EXPECT_EQ(x *= same, 4 * start * start);
  EXPECT_EQ(x /= same, 1);
  EXPECT_EQ(x -= same, 0);
  EXPECT_EQ(x--, 0);
  EXPECT_EQ(to_string(-++x), "0");
}

TEST(BigInteger, ConvertsToAndFromFloatingPoint) {
  random_numbers random(2);
  for (int t = 0; t != sweep_size(3000); ++t) {
    const std::string text = gmp_integer(awkward_hex(random, 15)).text();
    const big_integer x(text);
    ASSERT_EQ(static_cast<double>(x), exact(text).to_double());
    ASSERT_EQ(static_cast<qd>(x), exact(text).rounded<qd>());
  }
  EXPECT_EQ(static_cast<dd>(big_integer("-1" + std::string(400, '0'))), -INFINITY);
  EXPECT_EQ(big_integer(dd::from_limbs({-0x1p62, 0.5})), 1 - (1LL << 62));
  EXPECT_EQ(big_integer(-0.9), 0);
  EXPECT_EQ(to_string(big_integer(1e22)), "10000000000000000000000");
  EXPECT_EQ(to_string(big_integer(INT64_MIN)), "-9223372036854775808");
  EXPECT_EQ(to_string(big_integer(UINT64_MAX)), "18446744073709551615");
}

TEST(BigInteger, RejectsWhatIsNoInteger) {
  for (const char* text : {"", "-", "1.5", "12 3", "--1"})
    EXPECT_THROW(big_integer{text}, std::invalid_argument);
  EXPECT_THROW(big_integer(1) / 0, std::domain_error);
  EXPECT_THROW(big_integer{HUGE_VAL}, std::domain_error);
}

TEST(BigInteger, WorksWithStreams) {
  std::stringstream stream;
  stream << std::showpos << std::internal << std::setfill('0') << std::setw(5) << big_integer(42) << " -7x";
  EXPECT_EQ(stream.str(), "+0042 -7x");
  big_integer a, b;
  EXPECT_TRUE(stream >> a >> b && a == 42 && b == -7);
  EXPECT_FALSE(stream >> a);
}

}  // namespace
}  // namespace qdblas::testing
