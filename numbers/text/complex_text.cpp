// Reads complex numbers written as (a,b), (a), a+bi, a or bi. The unit is i or j, and b may be left out.
#include <istream>
#include <vector>

#include <qdblas/complex.hpp>

#include "numbers/text/parse.hpp"
#include "platform/float_state.hpp"

namespace qdblas {
namespace detail {
namespace {

class complex_scanner {
 public:
  complex_scanner(std::string_view text, std::size_t limb_count)
      : text_(text), real_(limb_count), imag_(limb_count) {}

  // Takes the longest number at the start of the text. On failure, position() is where it went wrong.
  bool scan() {
    if (!take("(")) return algebraic();
    skip_spaces();
    if (!number(real_)) return false;
    skip_spaces();
    if (take(",")) {
      skip_spaces();
      if (!number(imag_)) return false;
      skip_spaces();
    }
    return take(")");
  }

  void skip_spaces() {
    while (position_ != text_.size() && is_space(text_[position_])) ++position_;
  }

  [[nodiscard]] std::size_t position() const { return position_; }
  [[nodiscard]] std::size_t furthest() const { return std::max(position_, furthest_); }
  [[nodiscard]] bool overflowed() const { return overflowed_; }

  void copy_to(std::span<double> real, std::span<double> imag) const {
    std::ranges::copy(real_, real.begin());
    std::ranges::copy(imag_, imag.begin());
  }

 private:
  bool take(std::string_view any_of) {
    const bool found = position_ != text_.size() && any_of.find(text_[position_]) != std::string_view::npos;
    position_ += found ? 1 : 0;
    return found;
  }

  bool number(std::span<double> limbs) {
    const auto [end, error] = from_chars(text_.data() + position_, text_.data() + text_.size(), limbs);
    if (error == std::errc::invalid_argument) return false;
    overflowed_ = overflowed_ || error != std::errc{};
    position_ = end - text_.data();
    return true;
  }

  // Reads "bi" or "i" after an optional sign, or else changes nothing.
  bool imaginary_term(bool needs_sign) {
    const std::size_t start = position_;
    const bool had_overflowed = overflowed_;
    if (needs_sign) skip_spaces();
    const bool negative = take("-");
    const bool has_sign = negative || take("+");
    if (needs_sign && has_sign) skip_spaces();
    if ((has_sign || !needs_sign) && !text_.substr(position_).starts_with('-') &&
        !text_.substr(position_).starts_with('+')) {
      if (!number(imag_)) imag_[0] = 1;
      if (take("ijIJ")) {
        if (negative) std::ranges::transform(imag_, imag_.begin(), [](double limb) { return 0.0 - limb; });
        if (negative && imag_[0] == 0) imag_[0] = -0.0;
        return true;
      }
    }
    furthest_ = furthest();
    position_ = start;
    overflowed_ = had_overflowed;
    std::ranges::fill(imag_, 0.0);
    return false;
  }

  bool algebraic() {
    if (imaginary_term(false)) return true;
    if (!number(real_)) return false;
    imaginary_term(true);
    return true;
  }

  std::string_view text_;
  std::vector<double> real_, imag_;
  std::size_t position_ = 0, furthest_ = 0;
  bool overflowed_ = false;
};

void check_lengths(std::span<double> real, std::span<double> imag) {
  if (real.empty() || real.size() != imag.size()) {
    throw std::invalid_argument("the parts of a complex number need the same count of limbs, at least 1");
  }
}

// The characters of one number: up to the closing parenthesis, or as far as they could belong to a+bi.
std::string read_token(std::istream& in) {
  std::string token;
  const bool parenthesised = in.peek() == '(';
  for (int next = in.peek(); next != std::istream::traits_type::eof(); next = in.peek()) {
    const char c = lower_case(static_cast<char>(next));
    const bool in_word =
        is_digit(c) || (c >= 'a' && c <= 'z') || c == '+' || c == '-' || c == '.' || c == ':';
    if (!in_word && !(parenthesised && (is_space(c) || c == '(' || c == ',' || c == ')'))) break;
    token += static_cast<char>(in.get());
    if (c == ')') break;
  }
  return token;
}

}  // namespace
}  // namespace detail

std::from_chars_result from_chars(const char* first, const char* last, std::span<double> real,
                                  std::span<double> imag) {
  const detail::standard_float_state state;
  detail::check_lengths(real, imag);
  detail::complex_scanner scanner({first, last}, real.size());
  if (!scanner.scan()) return {first, std::errc::invalid_argument};
  if (scanner.overflowed()) return {first + scanner.position(), std::errc::result_out_of_range};
  scanner.copy_to(real, imag);
  return {first + scanner.position(), std::errc{}};
}

void parse_complex_limbs(std::string_view text, std::span<double> real, std::span<double> imag) {
  const detail::standard_float_state state;
  detail::check_lengths(real, imag);
  detail::complex_scanner scanner(text, real.size());
  scanner.skip_spaces();
  const bool scanned = scanner.scan();
  if (scanned) scanner.skip_spaces();
  if (!scanned || scanner.position() != text.size())
    detail::reject_text(text, scanner.furthest(), "a complex number");
  if (scanner.overflowed())
    throw std::out_of_range("a part of the complex number is beyond the range of double");
  scanner.copy_to(real, imag);
}

std::istream& read_complex_limbs(std::istream& in, std::span<double> real, std::span<double> imag) {
  const detail::standard_float_state state;
  detail::check_lengths(real, imag);
  if (const std::istream::sentry ready(in); !ready) return in;
  const std::string token = detail::read_token(in);
  detail::complex_scanner scanner(token, real.size());
  if (scanner.scan() && scanner.position() == token.size() && !scanner.overflowed()) {
    scanner.copy_to(real, imag);
  } else {
    in.setstate(std::ios_base::failbit);
  }
  return in;
}

}  // namespace qdblas
