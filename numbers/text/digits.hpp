// The correctly rounded digits of a binary number, with ties to even.
#pragma once

#include <string_view>

#include "numbers/exact/binary_number.hpp"

namespace qdblas::detail {

// d.ddd times a power of ten (of two, in hexadecimal), without trailing zeros. Zero has no digits.
struct digit_string {
  small_vector<char, 256> digits;
  std::int64_t exponent = 0;

  [[nodiscard]] std::string_view text() const { return {digits.begin(), digits.size()}; }
};

// Each uses x up. Only a wide exponent can ask for over 100000 digits, which throws std::length_error.
digit_string significant_digits(binary_number& x, std::int64_t count);
digit_string fixed_digits(binary_number& x, std::int64_t decimals);
digit_string hex_digits(binary_number& x, std::int64_t places);  // All of them if places is negative.

}  // namespace qdblas::detail
