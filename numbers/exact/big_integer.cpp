#include <qdblas/big_integer.hpp>

#include <istream>
#include <ostream>
#include <stdexcept>

#include "numbers/exact/binary_number.hpp"
#include "numbers/text/parse.hpp"
#include "numbers/text/print.hpp"

namespace qdblas {

namespace natural = detail::natural;
using word_vector = std::vector<natural::word>;

big_integer::big_integer(std::string_view text) {
  std::size_t index = 0;
  const auto skip_spaces = [&] {
    while (index != text.size() && detail::is_space(text[index])) ++index;
  };
  skip_spaces();
  const bool negative = text.substr(index, 1) == "-";
  if (negative || text.substr(index, 1) == "+") ++index;
  const std::string_view digits = text.substr(index, text.find_first_not_of("0123456789", index) - index);
  index += digits.size();
  if (!digits.empty()) skip_spaces();
  if (digits.empty() || index != text.size()) detail::reject_text(text, index, "an integer");

  natural::digit_reader<word_vector, 10> reader(words_);
  for (const char digit : digits) reader.append(detail::digit_value<10>(digit));
  reader.flush();
  set_sign(negative);
}

big_integer big_integer::truncated(std::span<const double> limbs) {
  if (!std::isfinite(limbs[0])) throw std::domain_error("Inf and NaN cannot become a big_integer");
  detail::binary_number x = detail::sum_of_limbs(limbs);
  detail::set_exponent(x, 0);
  big_integer result;
  result.words_.assign(x.magnitude.begin(), x.magnitude.end());
  result.set_sign(x.negative);
  return result;
}

void big_integer::to_limbs(std::span<double> limbs, std::int64_t exponent) const {
  if (limbs.empty()) return;
  constexpr std::int64_t out_of_reach = std::int64_t{1} << 62;
  detail::binary_number x;
  x.magnitude.assign(words_.data(), words_.data() + words_.size());
  x.exponent = std::clamp(exponent, -out_of_reach, out_of_reach);
  x.negative = sign() < 0;
  detail::round_to_limbs(x, limbs);
}

big_integer::operator double() const {
  double x = 0;
  to_limbs({&x, 1});
  return x;
}

std::int64_t big_integer::bit_length() const { return natural::bit_length(words_); }

big_integer& big_integer::add(const big_integer& x, bool negative) {
  if (negative != negative_) return set_sign(natural::subtract(words_, x.words_) != negative_);
  natural::add(words_, x.words_);
  return *this;
}

big_integer& big_integer::operator*=(const big_integer& x) {
  words_ = natural::multiply<word_vector>(words_, x.words_);
  return set_sign(negative_ != x.negative_);
}

std::pair<big_integer, big_integer> big_integer::divide(big_integer a, const big_integer& b) {
  if (!b) throw std::domain_error("big_integer division by zero");
  big_integer remainder;
  remainder.words_ = natural::divide(a.words_, b.words_);
  remainder.set_sign(a.negative_);
  a.set_sign(a.negative_ != b.negative_);
  return {std::move(a), std::move(remainder)};
}

std::strong_ordering big_integer::compare(const big_integer& x) const {
  if (sign() != x.sign()) return sign() <=> x.sign();
  return negative_ ? natural::compare(x.words_, words_) : natural::compare(words_, x.words_);
}

std::string to_string(const big_integer& x) {
  std::string text;
  natural::append_reversed_digits(word_vector(x.words().begin(), x.words().end()), text);
  if (x.sign() <= 0) text += x ? '-' : '0';
  std::reverse(text.begin(), text.end());
  return text;
}

std::ostream& operator<<(std::ostream& out, const big_integer& x) {
  const bool plus = x.sign() >= 0 && (out.flags() & std::ios::showpos) != 0;
  return detail::write_padded(out, plus ? '+' + to_string(x) : to_string(x));
}

std::istream& operator>>(std::istream& in, big_integer& x) {
  if (!std::istream::sentry(in)) return in;
  std::string text;
  const auto belongs = [&](int c) {
    return (c >= '0' && c <= '9') || (text.empty() && (c == '+' || c == '-'));
  };
  while (belongs(in.peek())) text += static_cast<char>(in.get());
  const bool valid = !text.empty() && detail::is_digit(text.back());
  x = valid ? big_integer(text) : big_integer();
  if (!valid) in.setstate(std::ios::failbit);
  return in;
}

}  // namespace qdblas
