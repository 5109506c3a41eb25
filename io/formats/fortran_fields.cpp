#include "io/formats/fortran_fields.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "io/formats/spellings.hpp"
#include "numbers/text/parse.hpp"
#include "platform/printable.hpp"

namespace qdblas::detail::io {
namespace {

// Punched cards kept the columns from here on for a serial number.
constexpr std::size_t card_width = 72;

struct format_scanner {
  std::string_view rest;

  bool take(std::string_view any_of) {
    const bool found = !rest.empty() && any_of.find(rest[0]) != npos;
    rest.remove_prefix(found ? 1 : 0);
    return found;
  }

  // A sixth digit is left, and makes the format fail.
  int number(int otherwise) {
    int value = 0, digits = 0;
    for (; digits != 5 && !rest.empty() && is_digit(rest[0]); ++digits, rest.remove_prefix(1))
      value = 10 * value + (rest[0] - '0');
    return digits == 0 ? otherwise : value;
  }

  // As "1p," or "2x,".
  std::optional<int> take_prefix(std::string_view letter) {
    format_scanner at = *this;
    const int sign = letter == "p" && at.take("-") ? -1 : 1, value = at.number(-1);
    if (value < 0 || !at.take(letter)) return std::nullopt;
    at.take(",");
    *this = at;
    return sign * value;
  }
};

// The text is in lower case, without blanks and without its outer parentheses.
std::optional<fortran_format> parse_format(std::string_view text) {
  format_scanner scan{text};
  fortran_format format;
  format.scale = scan.take_prefix("p").value_or(0);
  format.per_line = scan.number(1);
  const bool grouped = scan.take("(");
  if (grouped) format.gap = scan.take_prefix("x").value_or(0);
  if (grouped) format.scale = scan.take_prefix("p").value_or(format.scale);
  format.is_integer = scan.take("i");
  if (!format.is_integer && !scan.take("edfgq")) return std::nullopt;
  if (!format.is_integer) scan.take("sn");
  format.width = scan.number(0);
  if (scan.take(".")) format.decimals = scan.number(0);
  if (scan.take("e")) scan.number(0);
  if ((grouped && !scan.take(")")) || !scan.rest.empty() || format.width == 0 || format.per_line == 0)
    return std::nullopt;
  return format;
}

}  // namespace

std::optional<fortran_format> take_fortran_format(const line_reader& lines, std::string_view& text) {
  text = trimmed(text);
  if (!text.starts_with('(')) return std::nullopt;
  std::string compact;
  std::size_t length = 0;
  for (int depth = 0; length != text.size() && (length == 0 || depth != 0); ++length) {
    depth += text[length] == '(' ? 1 : text[length] == ')' ? -1 : 0;
    if (!is_blank(text[length])) compact += lower_case(text[length]);
  }
  const auto format =
      compact.ends_with(')') ? parse_format(compact.substr(1, compact.size() - 2)) : std::nullopt;
  if (!format) {
    lines.fail(excerpt(text.substr(0, length)) + " is not a Fortran format such as (16I5) or (1P,4E20.12)");
  }
  text.remove_prefix(length);
  return format;
}

void field_reader::reject_end(std::int64_t found) const {
  lines_.fail("the header promises " + std::to_string(count_) + " " + what_ + ", but they end after " +
              std::to_string(found));
}

// Some writers, SciPy among them, separate their fields but do not keep to the width that they declare.
bool field_reader::split_at_blanks(std::size_t wanted) {
  std::string_view rest = lines_.line();
  const std::size_t pitch = format_.gap + format_.width;
  bool keeps_to_format = true;
  while (fields_.size() != wanted) {
    const std::string_view field = take_field(rest);
    // Old compilers wrote the exponent 1 as "E 01".
    if (field.empty() || lower_case(field.back()) == 'e' || lower_case(field.back()) == 'd') return false;
    // Fields that touch may be made up for by a serial number, or by padding at the end of the run.
    if (field.size() > format_.width && (format_.is_integer || field.find('.') != field.rfind('.')))
      return false;
    fields_.push_back(field);
    const std::size_t end = lines_.line().size() - rest.size();
    const bool touches_serial_number = wanted > 1 && fields_.size() * pitch == card_width && end > card_width;
    if (keeps_to_format && touches_serial_number) return false;
    keeps_to_format = keeps_to_format && end == fields_.size() * pitch;
  }
  return trimmed(rest).empty();
}

void field_reader::split_line() {
  if (!lines_.next()) reject_end(taken_);
  lines_.reset_gap();
  const std::string_view line = lines_.line();
  const std::size_t wanted = std::min<std::uint64_t>(format_.per_line, count_ - taken_);
  const std::size_t pitch = format_.gap + format_.width;
  position_ = 0;
  fields_.clear();
  if (!lines_.line_is_ended() && line.size() < wanted * (pitch - 1) + 1 && !format_.is_integer)
    lines_.fail("the last line is shorter than its format and has no line end, so the file may be cut short");
  if (split_at_blanks(wanted)) return;
  fields_.clear();
  for (std::size_t i = 0; i != wanted; ++i) {
    const bool is_there = (i + 1) * pitch <= line.size();
    fields_.push_back(is_there ? trimmed(line.substr(i * pitch + format_.gap, format_.width)) : "");
    if (fields_.back().empty()) reject_end(taken_ + static_cast<std::int64_t>(i));
  }
  // Fortran would not look at the rest, but digits there mean that the counts or the format are wrong.
  const std::size_t end = wanted * pitch;
  const std::string_view rest = line.substr(end, end > card_width ? 0 : card_width - end);
  if (rest.find_first_of("123456789") != npos) {
    lines_.fail("the header and the format leave " + std::to_string(wanted) + " " + what_ +
                " for this line, but more follow: " + excerpt(trimmed(rest)));
  }
}

std::string_view field_reader::next() {
  if (position_ == fields_.size()) split_line();
  ++taken_;
  return fields_[position_++];
}

std::string_view field_reader::next_real() {
  const std::string_view field = next();
  if (format_.is_integer || field.find_first_of("nN") != npos) return field;  // As in Inf and NaN.
  const std::size_t end = std::min(field.find_first_not_of("0123456789.", 1), field.size());
  std::string_view mantissa = field.substr(0, end), exponent = field.substr(end);
  const bool has_exponent = !exponent.empty();
  if (exponent.find_first_of("eEdDqQ") == 0) exponent = trimmed(exponent.substr(1));
  if (exponent.starts_with('+')) exponent.remove_prefix(1);
  int power = 0;
  const char* const last = exponent.data() + exponent.size();
  if (const auto [stop, error] = std::from_chars(exponent.data(), last, power);
      has_exponent && (stop != last || error != std::errc())) {
    lines_.fail(excerpt(field) + " is not a number");
  }
  // The scale factor applies only to a field without an exponent, and the format's point to one without its
  // own.
  const int shift = (has_exponent ? 0 : format_.scale) + (mantissa.find('.') == npos ? format_.decimals : 0);
  if (shift != 0 && mantissa.find_first_of("123456789") != npos && !std::exchange(has_warned_, true)) {
    lines_.warn_at(lines_.number(), "by the rules of its Fortran format, " + excerpt(field) +
                                        " is multiplied by 1e" + std::to_string(-shift));
  }
  spelling_.assign(mantissa).append("e").append(std::to_string(std::int64_t{power} - shift));
  return spelling_;
}

}  // namespace qdblas::detail::io
