#include "io/formats/value_parser.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "io/formats/spellings.hpp"
#include "numbers/text/parse.hpp"
#include "platform/printable.hpp"

namespace qdblas::detail::io {
namespace {

// How many marks stand between groups of three digits: 1 in "1.234", and 0 in "0.234", "1.23" and "1.234e5".
std::size_t thousands_marks(std::string_view text, char mark) {
  for (const std::string_view sign : {"-", "+", "\xe2\x88\x92"}) {
    if (text.starts_with(sign)) text.remove_prefix(sign.size());
  }
  const std::size_t first = text.find(mark);
  if (first < 1 || first > 3 || text[0] == '0' || (text.size() - first) % 4 != 0) return 0;
  for (std::size_t i = 0; i != text.size(); ++i) {
    if ((text.size() - i) % 4 == 0 ? text[i] != mark : !is_digit(text[i])) return 0;
  }
  return (text.size() - first) / 4;
}

}  // namespace

void value_parser::append(std::string_view text, std::deque<double>& limbs, bool must_be_whole) {
  std::string ungrouped;
  if (points_may_group_ && point_.line == 0) {
    const std::size_t marks = thousands_marks(text.substr(0, text.find(',')), '.');
    if (marks == 1 && text.find(',') == npos) {
      note(doubtful_point_, text);
      doubtful_values_.push_back(limbs.size());
      return append_limbs(text, limbs, must_be_whole);
    }
    if (marks != 0) {
      note(comma_, text);
      comma_is_clear_ = true;
      std::remove_copy(text.begin(), text.end(), std::back_inserter(ungrouped), '.');
      text = ungrouped;
    }
  }
  const bool has_comma = text.find(',') != npos;
  const bool first_point = point_.line == 0 && text.find('.') != npos;
  append_limbs(text, limbs, must_be_whole);
  if (has_comma && !comma_is_clear_) comma_is_clear_ = thousands_marks(text, ',') == 0;
  if (first_point || has_comma) note_marks(text, first_point, has_comma);
}

void value_parser::append_limbs(std::string_view text, std::deque<double>& limbs, bool must_be_whole) const {
  std::array<double, qd::limb_count> value{};
  const std::errc status = parse_real(text, {value.data(), limbs_read_});
  if (status == std::errc::invalid_argument) reject(text);
  if (status != std::errc()) lines_.fail(excerpt(text) + " is beyond the range of double (about 1.8e308)");
  const auto is_whole = [](double limb) { return limb == std::floor(limb); };
  if (must_be_whole && !(std::isfinite(value[0]) && std::all_of(value.begin(), value.end(), is_whole))) {
    lines_.fail("the header says integer, but " + excerpt(text) + " is not one");
  }
  for (std::size_t l = 0; l != limb_count_; ++l) limbs.push_back(value[l]);
}

void value_parser::add_imaginary_parts(std::deque<double>& limbs) {
  std::deque<double> pairs;
  for (; !limbs.empty(); limbs.erase(limbs.begin(), limbs.begin() + limb_count_)) {
    pairs.insert(pairs.end(), limbs.begin(), limbs.begin() + limb_count_);
    pairs.insert(pairs.end(), limb_count_, 0.0);
  }
  limbs = std::move(pairs);
  for (std::size_t& at : doubtful_values_) at *= 2;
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

void value_parser::settle_marks(std::deque<double>& limbs) const {
  if (comma_.line != 0 && !comma_is_clear_ && mark_ != decimal_mark::comma) {
    lines_.fail_at(comma_.line, comma_.text +
                                    " may have a decimal comma or a thousands separator; say which with "
                                    "--decimal comma, or remove the separators");
  }
  if (doubtful_values_.empty() || point_.line != 0) return;
  if (comma_.line == 0 && mark_ == decimal_mark::detect) {
    const double value = limbs[doubtful_values_[0]];
    std::array<char, 16> fraction{};
    std::to_chars(fraction.data(), fraction.data() + fraction.size() - 1, value);
    lines_.fail_at(doubtful_point_.line, doubtful_point_.text + " may be " + fraction.data() + " or " +
                                             std::to_string(std::lround(1000 * value)) +
                                             "; choose with --decimal point or --decimal comma");
  }
  if (mark_ == decimal_mark::detect) {
    lines_.warn_at(doubtful_point_.line, "the point in " + doubtful_point_.text +
                                             " is read as a thousands separator, as it must be beside " +
                                             comma_.text + " on line " + std::to_string(comma_.line));
  }
  for (const std::size_t at : doubtful_values_) {
    limbs[at] = std::round(1000 * limbs[at]);
    std::fill_n(limbs.begin() + at + 1, limb_count_ - 1, 0.0);
  }
}

}  // namespace qdblas::detail::io
