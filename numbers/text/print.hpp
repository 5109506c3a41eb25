// Limbs to text, correctly rounded with ties to even.
#pragma once

#include <charconv>
#include <cstdint>
#include <iosfwd>
#include <span>
#include <string>

namespace qdblas::detail {

// What a printf conversion says, apart from padding.
struct number_style {
  std::chars_format format = std::chars_format::general;
  int precision = -1;  // If negative: 6, or every digit in hexadecimal.
  char plus = '\0';    // What stands before a number that is not negative.
  bool keep_point = false;
  bool upper_case = false;
};

// The text of limbs * 2^exponent.
std::string print_number(std::span<const double> limbs, std::int64_t exponent, const number_style& style);

// Streams pad after the sign, or after 0x if there is none. printf pads after both.
enum class alignment { right, left, after_sign, after_prefix };
void pad_number(std::string& text, std::int64_t width, char fill, alignment side);
std::ostream& write_padded(std::ostream& out, std::string text);

}  // namespace qdblas::detail
