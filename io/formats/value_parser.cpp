#include "io/formats/value_parser.hpp"

#include <algorithm>
#include <cmath>

#include <qdblas/text.hpp>

#include "numbers/text/parse.hpp"
#include "platform/printable.hpp"

namespace qdblas::detail::io {
namespace {

std::errc parse_exactly(std::string_view text, std::span<double> limbs) {
  const char* const end = text.data() + text.size();
  const std::from_chars_result result = from_chars(text.data(), end, limbs);
  return result.ptr == end ? result.ec : std::errc::invalid_argument;
}

// With a decimal point, and with ASCII for the minus sign and the no-break space of typeset text.
std::string plain_spelling(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const bool minus = text.starts_with("\xe2\x88\x92");
    const bool space = text.starts_with("\xc2\xa0");
    plain += minus ? '-' : space ? ' ' : text[0] == ',' ? '.' : text[0];
    text.remove_prefix(minus ? 3 : space ? 2 : 1);
  }
  return std::string(trimmed(plain));
}

// As "1,234" may be, while "0,234", "1,23" and "1,234e5" cannot.
bool may_group_thousands(std::string_view plain) {
  if (plain.starts_with('-') || plain.starts_with('+')) plain.remove_prefix(1);
  const std::size_t mark = plain.find('.');
  return mark >= 1 && mark <= 3 && plain[0] != '0' && plain.size() == mark + 4 &&
         std::all_of(plain.begin() + mark + 1, plain.end(), is_digit);
}

}  // namespace

bool is_number(std::string_view text) {
  double value = 0;
  return parse_exactly(plain_spelling(text), {&value, 1}) != std::errc::invalid_argument;
}

void value_parser::append(std::string_view text, std::deque<double>& limbs, bool must_be_whole) {
  std::array<double, qd::limb_count> value{};
  const std::span<double> wanted(value.data(), limbs_read_);
  std::errc status = parse_exactly(text, wanted);
  bool has_comma = false;
  if (status == std::errc::invalid_argument) {
    const std::string plain = plain_spelling(text);
    status = parse_exactly(plain, wanted);
    has_comma = text.find(',') != std::string_view::npos;
    comma_is_clear_ = comma_is_clear_ || (has_comma && !may_group_thousands(plain));
  }
  if (status == std::errc::invalid_argument) reject(text);
  if (status != std::errc()) lines_.fail(excerpt(text) + " is beyond the range of double (about 1.8e308)");
  const bool first_point = point_.line == 0 && text.find('.') != std::string_view::npos;
  if (first_point || has_comma) note_marks(text, first_point, has_comma);

  const auto is_whole = [](double limb) { return limb == std::floor(limb); };
  if (must_be_whole && !(std::isfinite(value[0]) && std::all_of(value.begin(), value.end(), is_whole))) {
    lines_.fail("the banner says integer, but " + excerpt(text) + " is not one");
  }
  for (std::size_t l = 0; l != limb_count_; ++l) limbs.push_back(value[l]);
}

void value_parser::note(sighting& first, std::string_view text) const {
  if (first.line == 0) first = {lines_.number(), excerpt(text)};
}

void value_parser::note_marks(std::string_view text, bool has_point, bool has_comma) {
  if (has_point) note(point_, text);
  if (has_comma) note(comma_, text);
  if (mark_ == (has_point ? decimal_mark::comma : decimal_mark::point)) {
    lines_.fail(excerpt(text) + " has a " + (has_point ? "point" : "comma") +
                ", but the decimal mark was given as a " + (has_point ? "comma" : "point") +
                "; remove any thousands separators");
  }
  if (point_.line != 0 && comma_.line != 0) {
    const sighting& other = has_point ? comma_ : point_;
    lines_.fail("the file mixes a decimal comma with a decimal point, or has thousands separators: " +
                excerpt(text) + " here, and " + other.text + " on line " + std::to_string(other.line));
  }
}

void value_parser::reject(std::string_view text) const {
  const bool grouped = text.find_first_not_of("+-0123456789.,' ") == std::string_view::npos &&
                       text.find_first_of(",' ") != std::string_view::npos;
  lines_.fail(excerpt(text) + " is not a number" +
              (grouped ? "; a value may have one decimal point or comma, and no thousands separators" : ""));
}

void value_parser::check_commas_were_clear() const {
  if (comma_.line == 0 || comma_is_clear_ || mark_ == decimal_mark::comma) return;
  lines_.fail_at(comma_.line, comma_.text +
                                  " may have a decimal comma or a thousands separator; say which with "
                                  "--decimal comma, or remove the separators");
}

}  // namespace qdblas::detail::io
