#include "numbers/text/digits.hpp"

#include <stdexcept>

namespace qdblas::detail {
namespace {

constexpr std::int64_t most_digits = 100'000;

// At most floor(log10 x), and at most 3 below it.
std::int64_t decimal_exponent_estimate(const binary_number& x) {
  __extension__ using wide_integer = __int128;
  constexpr wide_integer log10_of_2 = 0x4d104d427de7fbcc;  // times 2^64
  return static_cast<std::int64_t>((x.top() - 1) * log10_of_2 >> 64) - 1;
}

// The digits of x down to the place 10^-decimals. x.inexact then says whether more follow.
digit_string truncated_digits(binary_number& x, std::int64_t decimals) {
  decimals = std::min(decimals, std::max<std::int64_t>(-x.exponent, 0));  // Only zeros come later.
  const std::int64_t count = std::max<std::int64_t>(decimal_exponent_estimate(x) + 4 + decimals, 0);
  if (count > most_digits) throw std::length_error("cannot print more than 100000 digits of a number");
  scale_by_power_of_ten(x, decimals, count * 10 / 3 + 2);
  set_exponent(x, 0);
  digit_string result;
  natural::append_reversed_digits(x.magnitude, result.digits);
  std::reverse(result.digits.begin(), result.digits.end());
  result.exponent = std::ssize(result.digits) - 1 - decimals;
  return result;
}

void drop_trailing_zeros(digit_string& x) {
  while (!x.digits.empty() && x.digits.back() == '0') x.digits.pop_back();
  if (x.digits.empty()) x.exponent = 0;
}

void round_digits(digit_string& x, std::int64_t count, bool more_follow) {
  auto& digits = x.digits;
  if (count < 0) {
    digits.clear();
  } else if (const auto kept = static_cast<std::size_t>(count); kept < digits.size()) {
    const bool odd = kept != 0 && (digits[kept - 1] - '0') % 2 != 0;
    const bool beyond_tie =
        more_follow || x.text().find_first_not_of('0', kept + 1) != std::string_view::npos;
    const bool up = digits[kept] > '5' || (digits[kept] == '5' && (odd || beyond_tie));
    digits.resize(kept);
    while (up && !digits.empty() && digits.back() == '9') digits.pop_back();
    if (up && digits.empty()) {
      digits.push_back('0');
      ++x.exponent;
    }
    if (up) ++digits.back();
  }
  drop_trailing_zeros(x);
}

}  // namespace

digit_string significant_digits(binary_number& x, std::int64_t count) {
  digit_string result = truncated_digits(x, count - decimal_exponent_estimate(x));
  round_digits(result, count, x.inexact);
  return result;
}

digit_string fixed_digits(binary_number& x, std::int64_t decimals) {
  digit_string result = truncated_digits(x, decimals + 1);
  round_digits(result, result.exponent + 1 + decimals, x.inexact);
  return result;
}

digit_string hex_digits(binary_number& x, std::int64_t places) {
  const std::int64_t all = (natural::bit_length(x.magnitude) + 2) / 4;
  places = places < 0 ? all : std::min(places, all);
  digit_string result;
  result.exponent = x.top() - 1;
  set_exponent(x, result.exponent - 4 * places - 1);
  const bool half = natural::shift_right(x.magnitude, 1);
  if (half && (x.inexact || x.magnitude[0] % 2 != 0)) natural::multiply_add(x.magnitude, 1, 1);
  for (auto i = static_cast<std::size_t>(places) + 1; i-- != 0;) {
    result.digits.push_back("0123456789abcdef"[natural::bits_at(x.magnitude, 4 * i) % 16]);
  }
  drop_trailing_zeros(result);
  return result;
}

}  // namespace qdblas::detail
