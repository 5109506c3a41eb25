#include "numbers/text/print.hpp"

#include <numeric>

#include <qdblas/text.hpp>

#include "numbers/text/digits.hpp"
#include "numbers/text/parse.hpp"
#include "platform/float_state.hpp"

namespace qdblas {
namespace detail {
namespace {

// Writes what fits and counts everything.
class text_sink {
 public:
  explicit text_sink(std::span<char> room) : room_(room) {}
  [[nodiscard]] std::size_t size() const { return size_; }

  void put(std::string_view text) {
    if (size_ + text.size() <= room_.size()) std::copy(text.begin(), text.end(), room_.data() + size_);
    size_ += text.size();
  }
  void put(char c, std::int64_t count = 1) {
    const auto length = static_cast<std::size_t>(count);
    if (size_ + length <= room_.size()) std::fill_n(room_.data() + size_, length, c);
    size_ += length;
  }

 private:
  std::span<char> room_;
  std::size_t size_ = 0;
};

// `count` digits from index `first`. Those outside the string are zeros.
void put_digits(text_sink& out, std::string_view digits, std::int64_t first, std::int64_t count) {
  const std::int64_t zeros = std::clamp<std::int64_t>(-first, 0, count);
  const auto start = static_cast<std::size_t>(std::clamp<std::int64_t>(first, 0, std::ssize(digits)));
  const std::string_view inside = digits.substr(start, static_cast<std::size_t>(count - zeros));
  out.put('0', zeros);
  out.put(inside);
  out.put('0', count - zeros - std::ssize(inside));
}

// The point goes after `whole` digits. Negative `decimals` means as many as there are.
void put_mantissa(text_sink& out, std::string_view digits, std::int64_t whole, std::int64_t decimals,
                  bool keep_point) {
  if (decimals < 0) decimals = std::max<std::int64_t>(std::ssize(digits) - whole, 0);
  put_digits(out, digits, whole > 0 ? 0 : -1, std::max<std::int64_t>(whole, 1));
  if (decimals != 0 || keep_point) out.put('.');
  put_digits(out, digits, whole, decimals);
}

void put_scientific(text_sink& out, const digit_string& x, std::int64_t decimals, bool keep_point,
                    char marker) {
  put_mantissa(out, x.text(), 1, decimals, keep_point);
  out.put(marker);
  out.put(x.exponent < 0 ? '-' : '+');
  if (marker == 'e' && std::abs(x.exponent) < 10) out.put('0');
  std::array<char, 20> buffer{};
  out.put(
      {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), std::abs(x.exponent)).ptr});
}

void put_magnitude(text_sink& out, binary_number& x, const number_style& style) {
  const std::int64_t precision = style.precision < 0 ? 6 : style.precision;
  const bool keep_point = style.keep_point;
  if (style.format == std::chars_format::hex) {
    out.put("0x");
    put_scientific(out, hex_digits(x, style.precision), style.precision, keep_point, 'p');
  } else if (style.format == std::chars_format::scientific) {
    put_scientific(out, significant_digits(x, precision + 1), precision, keep_point, 'e');
  } else if (style.format == std::chars_format::fixed) {
    const digit_string rounded = fixed_digits(x, precision);
    put_mantissa(out, rounded.text(), rounded.exponent + 1, precision, keep_point);
  } else {
    const std::int64_t count = std::max<std::int64_t>(precision, 1);
    const digit_string rounded = significant_digits(x, count);
    const std::int64_t whole = rounded.exponent + 1;
    if (whole < -3 || whole > count) {
      put_scientific(out, rounded, keep_point ? count - 1 : -1, keep_point, 'e');
    } else {
      put_mantissa(out, rounded.text(), whole, keep_point ? count - whole : -1, keep_point);
    }
  }
}

// Returns the length of the text, which is complete only if it fits.
std::size_t put_number(std::span<char> room, std::span<const double> limbs, std::int64_t exponent,
                       const number_style& style) {
  text_sink out(room);
  const auto put_sign = [&](bool negative) {
    if (negative || style.plus != '\0') out.put(negative ? '-' : style.plus);
  };
  if (std::all_of(limbs.begin(), limbs.end(), [](double limb) { return std::isfinite(limb); })) {
    binary_number x = sum_of_limbs(limbs);
    if (!x.magnitude.empty()) x.exponent += exponent;
    put_sign(x.negative);
    put_magnitude(out, x, style);
  } else {
    const double sum = std::accumulate(limbs.begin(), limbs.end(), 0.0);
    put_sign(sum < 0);
    out.put(std::isnan(sum) ? "nan" : "inf");
  }
  return out.size();
}

bool reads_back_as(std::string_view text, std::span<const double> limbs, std::int64_t exponent) {
  small_vector<double, most_limbs> read;
  read.resize(limbs.size());
  std::int64_t read_exponent = 0;
  const auto result =
      scan_number(text.data(), text.data() + text.size(), read, exponent != 0 ? &read_exponent : nullptr);
  if (result.ec != std::errc{} || std::abs(read_exponent - exponent) > 1) return false;
  return std::equal(limbs.begin(), limbs.end(), read.begin(), [&](double limb, double read_limb) {
    return limb == std::ldexp(read_limb, static_cast<int>(read_exponent - exponent));
  });
}

}  // namespace

std::string print_number(std::span<const double> limbs, std::int64_t exponent, const number_style& style) {
  std::array<char, 128> buffer{};
  std::string text(put_number(buffer, limbs, exponent, style), '\0');
  if (text.size() <= buffer.size()) {
    std::copy_n(buffer.begin(), text.size(), text.begin());
  } else {
    put_number(text, limbs, exponent, style);
  }
  for (char& c : text) {
    if (style.upper_case && c >= 'a') c = static_cast<char>(c - 'a' + 'A');
  }
  return text;
}

void pad_number(std::string& text, std::int64_t width, char fill, alignment side) {
  if (width <= std::ssize(text)) return;
  std::size_t position = side == alignment::left ? text.size() : 0;
  if (side == alignment::after_sign || side == alignment::after_prefix) {
    position = text.find_first_not_of("+- ");
    const bool hex = text.find_first_of("xX") != std::string::npos;
    if (hex && (position == 0 || side == alignment::after_prefix)) position += 2;
  }
  text.insert(position, static_cast<std::size_t>(width) - text.size(), fill);
}

}  // namespace detail

std::to_chars_result to_chars(char* first, char* last, std::span<const double> limbs,
                              std::chars_format format, int precision) {
  const detail::standard_float_state state;
  const std::span<char> room(first, last);
  const std::size_t size = detail::put_number(room, limbs, 0, {.format = format, .precision = precision});
  if (size > room.size()) return {last, std::errc::value_too_large};
  return {first + size, std::errc{}};
}

std::to_chars_result to_chars(char* first, char* last, std::span<const double> limbs,
                              std::chars_format format) {
  const detail::standard_float_state state;
  const int digits = round_trip_digits(limbs.size());
  if (format == std::chars_format::hex) return to_chars(first, last, limbs, format, -1);
  if (format == std::chars_format::general) return to_chars(first, last, limbs, format, digits);
  const bool fixed = format == std::chars_format::fixed && !limbs.empty() && detail::is_ordinary(limbs[0]);
  const int leading_zeros = fixed ? std::max(-std::ilogb(limbs[0]) * 302 / 1000 + 2, 0) : 0;
  return to_chars(first, last, limbs, format, digits - 1 + leading_zeros);
}

std::string limbs_to_string(std::span<const double> limbs, std::int64_t exponent) {
  const detail::standard_float_state state;
  // A decimal number of three digits fewer survives the trip through the limbs, so it prints as written.
  const int digits = round_trip_digits(limbs.size());
  std::string text = detail::print_number(limbs, exponent, {.precision = digits - 3});
  if (detail::reads_back_as(text, limbs, exponent)) return text;
  return detail::print_number(limbs, exponent, {.precision = digits});
}

std::string limbs_to_exact_string(std::span<const double> limbs) {
  const detail::standard_float_state state;
  while (limbs.size() > 1 && std::bit_cast<std::uint64_t>(limbs.back()) == 0)
    limbs = limbs.first(limbs.size() - 1);
  std::string text;
  for (const double& limb : limbs) {
    if (!text.empty()) text += ':';
    text += detail::print_number({&limb, 1}, 0, {.format = std::chars_format::hex});
  }
  return text;
}

}  // namespace qdblas
