// Text to limbs.
#pragma once

#include <charconv>
#include <cstdint>
#include <span>
#include <string_view>

namespace qdblas::detail {

// As from_chars and parse_limbs. With an `exponent`, the number is limbs * 2^*exponent with limbs near 1.
std::from_chars_result scan_number(const char* first, const char* last, std::span<double> limbs,
                                   std::int64_t* exponent);
void parse_number(std::string_view text, std::span<double> limbs, std::int64_t* exponent);

// The quotient of two runs of decimal digits, rounded as a decimal is. The denominator is not 0. Overflow
// gives an infinity.
void round_fraction(std::string_view numerator, std::string_view denominator, std::span<double> limbs);

// Throws std::invalid_argument for text that stops being `what` at this index.
[[noreturn]] void reject_text(std::string_view text, std::size_t index, const char* what);

inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline char lower_case(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

// Radix or more for a character that is no digit.
template <unsigned Radix>
unsigned digit_value(char c) {
  if (Radix == 16 && lower_case(c) >= 'a') return static_cast<unsigned>(lower_case(c) - 'a' + 10);
  return c >= '0' && c <= '9' ? static_cast<unsigned>(c - '0') : Radix;
}

inline bool is_digit(char c) { return digit_value<10>(c) < 10; }

}  // namespace qdblas::detail
