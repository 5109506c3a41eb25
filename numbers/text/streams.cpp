// Stream input and output, with the flags and error states of double. The locale is ignored.
#include <algorithm>
#include <climits>
#include <istream>
#include <ostream>

#include <qdblas/text.hpp>

#include "numbers/text/parse.hpp"
#include "numbers/text/print.hpp"
#include "platform/float_state.hpp"

namespace qdblas {
namespace detail {
namespace {

number_style style_of(const std::ostream& out) {
  const auto has = [&](std::ios::fmtflags flag) { return (out.flags() & flag) == flag; };
  number_style style{.precision = static_cast<int>(std::clamp<std::streamsize>(out.precision(), -1, INT_MAX)),
                     .plus = has(std::ios::showpos) ? '+' : '\0',
                     .keep_point = has(std::ios::showpoint),
                     .upper_case = has(std::ios::uppercase)};
  if (has(std::ios::fixed | std::ios::scientific)) {
    style.format = std::chars_format::hex;
    style.precision = -1;
  } else if (has(std::ios::fixed)) {
    style.format = std::chars_format::fixed;
  } else if (has(std::ios::scientific)) {
    style.format = std::chars_format::scientific;
  }
  return style;
}

// Collects the characters that can belong to a number, and leaves the first that cannot in the stream.
class token_reader {
 public:
  explicit token_reader(std::istream& in) : in_(in) {}

  std::string take_number() {
    bool hex = false;
    do {
      take("+-");
      if (take_word("infinity") || take_word("nan")) break;
      hex = take("0") && take("x");
      const std::string_view digits = hex ? "0123456789abcdef" : "0123456789";
      take_all(digits);
      if (take(".")) take_all(digits);
      if (text_.find_first_of(digits) != std::string::npos && take(hex ? "p" : "ed")) {
        take("+-");
        take_all("0123456789");
      }
    } while (hex && take(":"));
    return text_;
  }

 private:
  bool take(std::string_view choices) {
    if (!in_.good()) return false;
    const int next = in_.peek();
    if (!in_.good() || choices.find(lower_case(static_cast<char>(next))) == std::string_view::npos)
      return false;
    text_ += static_cast<char>(in_.get());
    return true;
  }
  void take_all(std::string_view choices) {
    while (take(choices)) continue;
  }
  // Takes as much of the word as comes, and returns whether any did.
  bool take_word(std::string_view letters) {
    std::size_t count = 0;
    while (take(letters.substr(count, 1))) ++count;
    return count != 0;
  }

  std::istream& in_;
  std::string text_;
};

}  // namespace

std::ostream& write_padded(std::ostream& out, std::string text) {
  if ((out.flags() & std::ios::adjustfield) == std::ios::internal) {
    pad_number(text, out.width(), out.fill(), alignment::after_sign);
  }
  return out << text;
}

}  // namespace detail

std::ostream& write_limbs(std::ostream& out, std::span<const double> limbs, std::int64_t exponent) {
  const detail::standard_float_state state;
  return detail::write_padded(out, detail::print_number(limbs, exponent, detail::style_of(out)));
}

std::istream& read_limbs(std::istream& in, std::span<double> limbs, std::int64_t* exponent) {
  const detail::standard_float_state state;
  if (!std::istream::sentry(in)) return in;
  const std::string text = detail::token_reader(in).take_number();
  const char* const last = text.data() + text.size();
  const auto [end, error] = detail::scan_number(text.data(), last, limbs, exponent);
  if (error == std::errc{} && end == last) return in;
  std::fill(limbs.begin(), limbs.end(), 0.0);
  if (exponent != nullptr) *exponent = 0;
  if (error == std::errc::result_out_of_range) limbs[0] = text[0] == '-' ? -DBL_MAX : DBL_MAX;
  in.setstate(std::ios::failbit);
  return in;
}

}  // namespace qdblas
