#include "io/formats/spellings.hpp"

#include <algorithm>
#include <cmath>

#include "io/bytes/line_reader.hpp"
#include "numbers/text/parse.hpp"

namespace qdblas::detail::io {
namespace {

constexpr std::string_view typeset_minus = "\xe2\x88\x92";

// Division takes quadratic time.
constexpr std::size_t longest_fraction = 20'000;

bool is_sign(char c) { return c == '+' || c == '-'; }

std::errc parse_exactly(std::string_view text, std::span<double> limbs) {
  const char* const end = text.data() + text.size();
  const std::from_chars_result result = scan_number(text.data(), end, limbs, nullptr);
  return result.ptr == end ? result.ec : std::errc::invalid_argument;
}

// With ASCII for the minus sign and the no-break space of typeset text.
std::string in_ascii(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const bool minus = text.starts_with(typeset_minus);
    const bool space = text.starts_with("\xc2\xa0");
    plain += minus ? '-' : space ? ' ' : text[0];
    text.remove_prefix(minus ? 3 : space ? 2 : 1);
  }
  return std::string(trimmed(plain));
}

// Mathematica's 1.5`40. and 1.5``-3.2 say how many digits it trusts.
std::string_view after_precision_mark(std::string_view rest) {
  if (!rest.starts_with('`')) return rest;
  rest.remove_prefix(rest.starts_with("``-") ? 3 : rest.starts_with("``") ? 2 : 1);
  return rest.substr(std::min(rest.find_first_not_of("0123456789."), rest.size()));
}

// Fortran drops the letter to make room for a third or fourth digit.
bool is_bare_exponent(std::string_view rest) {
  return (rest.size() == 4 || rest.size() == 5) && is_sign(rest[0]) && rest[1] != '0' &&
         is_digits(rest.substr(1));
}

std::string with_plain_exponent(std::string_view text) {
  const std::size_t end = std::min(text.find_first_not_of("0123456789.", 1), text.size());
  const std::string mantissa(text.substr(0, end));
  if (is_bare_exponent(text.substr(end)) && mantissa.find('.') != npos)
    return mantissa + 'e' + std::string(text.substr(end));
  if (end != text.size() && lower_case(text[end]) == 'q')
    return mantissa + 'e' + std::string(text.substr(end + 1));
  const std::string_view rest = after_precision_mark(text.substr(end));
  if (rest.starts_with("*^")) return mantissa + 'e' + std::string(rest.substr(2));
  return rest.empty() ? mantissa : std::string(text);
}

// Julia writes 1//3. A leading zero, as in 01/02, marks a date.
std::errc parse_fraction(std::string_view text, std::span<double> limbs) {
  const bool negative = text[0] == '-';
  if (is_sign(text[0])) text.remove_prefix(1);
  const std::size_t slash = text.find('/');
  const std::string_view above = text.substr(0, slash),
                         below = text.substr(slash + (text.substr(slash).starts_with("//") ? 2 : 1));
  if (!is_digits(above) || !is_digits(below) || below[0] == '0' || (above[0] == '0' && above != "0") ||
      text.size() > longest_fraction) {
    return std::errc::invalid_argument;
  }
  round_fraction(above, below, limbs);
  for (double& limb : limbs) {
    if (negative && limb != 0) limb = -limb;
  }
  return std::isinf(limbs[0]) ? std::errc::result_out_of_range : std::errc();
}

std::optional<std::string_view> without_imaginary_unit(std::string_view text) {
  for (const std::string_view unit : {"*im", "*I", "*i", "*j", "im", "i", "j", "I", "J"}) {
    if (text.ends_with(unit)) return trimmed(text.substr(0, text.size() - unit.size()));
  }
  return std::nullopt;
}

// A sign with or without a number after it.
std::optional<std::string> imaginary_coefficient(std::string_view term) {
  const std::string_view size = trimmed(term.substr(1));
  std::string coefficient = term[0] + std::string(size.empty() ? "1" : size);
  return is_number(coefficient) ? std::optional(std::move(coefficient)) : std::nullopt;
}

// The unit is gone already. The sign between the parts may come after one in the first part's exponent.
std::optional<complex_spelling> split_sum(std::string_view text) {
  if (text.empty()) return std::nullopt;
  std::size_t sign = 0;
  for (int tries = 0; tries != 3 && (sign = text.find_first_of("+-", sign + 1)) != npos; ++tries) {
    const std::string_view real = trimmed(text.substr(0, sign));
    if (!is_number(real)) continue;
    if (auto imag = imaginary_coefficient(text.substr(sign))) return {{std::string(real), std::move(*imag)}};
  }
  if (is_number(text)) return {{"0", std::string(text)}};
  if (text == "+" || text == "-") return {{"0", std::string(text) + '1'}};
  return std::nullopt;
}

}  // namespace

bool is_digits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

std::errc parse_real(std::string_view text, std::span<double> limbs) {
  const std::errc status = parse_exactly(text, limbs);
  if (status != std::errc::invalid_argument) return status;
  std::string plain = in_ascii(text);
  if (plain.empty()) return status;
  if (plain.find('/') != npos) return parse_fraction(plain, limbs);
  // "1,5-100" is no Fortran number, so the comma is replaced afterwards.
  plain = with_plain_exponent(plain);
  std::replace(plain.begin(), plain.end(), ',', '.');
  return parse_exactly(plain, limbs);
}

bool is_number(std::string_view text) {
  double value = 0;
  return parse_real(text, {&value, 1}) != std::errc::invalid_argument;
}

std::optional<complex_spelling> split_complex_text(std::string_view text) {
  const bool bracketed = text.starts_with('(') && text.ends_with(')');
  if (bracketed) text = trimmed(text.substr(1, text.size() - 2));
  if (const auto sum = without_imaginary_unit(text)) return split_sum(in_ascii(*sum));
  const std::size_t comma = bracketed ? text.find(',') : npos;
  if (comma == npos || comma != text.rfind(',')) return std::nullopt;
  const std::string_view real = trimmed(text.substr(0, comma)), imag = trimmed(text.substr(comma + 1));
  if (!is_number(real) || !is_number(imag)) return std::nullopt;
  return {{std::string(real), std::string(imag)}};
}

}  // namespace qdblas::detail::io
