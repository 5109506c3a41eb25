// printf-style formats.
#include <qdblas/text.hpp>

#include "numbers/text/parse.hpp"
#include "numbers/text/print.hpp"
#include "platform/float_state.hpp"

namespace qdblas {
namespace detail {
namespace {

class format_reader {
 public:
  explicit format_reader(std::string_view format) : format_(format) {}

  // The text up to the next conversion, or up to the end.
  std::string take_literal_text() {
    std::string text;
    for (; index_ != format_.size(); text += format_[index_++]) {
      if (peek() != '%') continue;
      if (format_.substr(index_, 2) != "%%") break;
      ++index_;
    }
    return text;
  }

  std::string take_conversion(std::span<const double> limbs, std::int64_t exponent) {
    if (!take('%')) reject();
    const std::string_view flags = take_any("-+ #0");
    const auto has = [&](char flag) { return flags.find(flag) != std::string_view::npos; };
    const int width = take_count();
    number_style style{.plus = has('+') ? '+' : has(' ') ? ' ' : '\0', .keep_point = has('#')};
    if (take('.')) style.precision = take_count();
    take_any("lLQ");
    style.upper_case = peek() != lower_case(peek());
    style.format = take_letter();

    std::string text = print_number(limbs, exponent, style);
    if (has('0') && !has('-') && text.find_first_of("nN") == std::string::npos) {  // Not inf or nan.
      pad_number(text, width, '0', alignment::after_prefix);
    } else {
      pad_number(text, width, ' ', has('-') ? alignment::left : alignment::right);
    }
    return text;
  }

  void expect_end() const {
    if (index_ != format_.size()) reject();
  }

 private:
  [[noreturn]] void reject() const { reject_text(format_, index_, "a format with one %e, %f, %g or %a"); }
  [[nodiscard]] char peek() const { return index_ < format_.size() ? format_[index_] : '\0'; }

  bool take(char c) {
    if (lower_case(peek()) != c) return false;
    ++index_;
    return true;
  }

  std::string_view take_any(std::string_view characters) {
    const std::size_t start = index_;
    while (characters.find(peek()) != std::string_view::npos) ++index_;
    return format_.substr(start, index_ - start);
  }

  // Up to seven digits.
  int take_count() {
    int count = 0;
    for (; is_digit(peek()) && count < 1'000'000; ++index_) count = 10 * count + (peek() - '0');
    return count;
  }

  std::chars_format take_letter() {
    if (take('e')) return std::chars_format::scientific;
    if (take('f')) return std::chars_format::fixed;
    if (take('g')) return std::chars_format::general;
    if (take('a')) return std::chars_format::hex;
    reject();
  }

  std::string_view format_;
  std::size_t index_ = 0;
};

}  // namespace
}  // namespace detail

std::string format_limbs(std::string_view format, std::span<const double> limbs, std::int64_t exponent) {
  const detail::standard_float_state state;
  detail::format_reader reader(format);
  std::string text = reader.take_literal_text();
  text += reader.take_conversion(limbs, exponent);
  text += reader.take_literal_text();
  reader.expect_end();
  return text;
}

}  // namespace qdblas
