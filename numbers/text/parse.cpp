#include "numbers/text/parse.hpp"

#include <stdexcept>

#include <qdblas/text.hpp>

#include "numbers/exact/binary_number.hpp"
#include "platform/float_state.hpp"

namespace qdblas {
namespace detail {
namespace {

// No sum of doubles, and no point halfway between two sums, has more digits. Later ones only break ties.
constexpr int deciding_digits = 1400;

// Written exponents saturate here, where every type has long since overflowed.
constexpr std::int64_t largest_power_of_ten = std::int64_t{1} << 61;
constexpr std::int64_t largest_power_of_two = 3 * largest_power_of_ten;

struct cursor {
  const char* next;
  const char* last;

  [[nodiscard]] char peek() const { return next == last ? '\0' : *next; }

  // Moves past the text if it comes next, in either case.
  bool take(std::string_view text) {
    if (static_cast<std::size_t>(last - next) < text.size()) return false;
    for (std::size_t i = 0; i != text.size(); ++i) {
      if (lower_case(next[i]) != text[i]) return false;
    }
    next += text.size();
    return true;
  }

  // Returns whether it is a minus.
  bool take_sign() { return !take("+") && take("-"); }
};

// value * 10^power_of_ten.
struct written_number {
  binary_number value;
  std::int64_t power_of_ten = 0;
};

// Reads digits and a point as digits * Radix^power. Returns false if there is no digit.
template <unsigned Radix>
bool take_digits(cursor& text, natural::local& digits, std::int64_t& power) {
  natural::digit_reader<natural::local, Radix> reader(digits);
  cursor at = text;
  int kept = 0;
  std::int64_t dropped = 0;
  bool dropped_nonzero = false;
  const auto take_run = [&] {
    const char* const start = at.next;
    for (unsigned digit = 0; (digit = digit_value<Radix>(at.peek())) < Radix; ++at.next) {
      if (kept == deciding_digits) {
        ++dropped;
        dropped_nonzero = dropped_nonzero || digit != 0;
      } else if (kept != 0 || digit != 0) {
        ++kept;
        reader.append(digit);
      }
    }
    return at.next - start;
  };
  const std::int64_t whole = take_run();
  const std::int64_t fraction = at.take(".") ? take_run() : 0;
  if (whole + fraction == 0) return false;
  if (dropped_nonzero) reader.append(1);
  reader.flush();
  power = dropped - fraction - (dropped_nonzero ? 1 : 0);
  text = at;
  return true;
}

// A marker without digits is not part of the number.
std::int64_t take_exponent(cursor& text, bool hex) {
  cursor at = text;
  if (!(hex ? at.take("p") : at.take("e") || at.take("d"))) return 0;
  const bool negative = at.take_sign();
  const std::int64_t limit = hex ? largest_power_of_two : largest_power_of_ten;
  std::int64_t size = 0;
  while (is_digit(at.peek())) {
    size = size > limit / 10 ? limit : size * 10 + (*at.next - '0');
    text.next = ++at.next;
  }
  return negative ? -size : size;
}

bool take_hex(cursor& text, binary_number& x) {
  cursor at = text;
  x.negative = at.take_sign();
  if (!at.take("0x") || !take_digits<16>(at, x.magnitude, x.exponent)) return false;
  x.exponent = 4 * x.exponent + take_exponent(at, true);
  text = at;
  return true;
}

bool take_decimal(cursor& text, written_number& x) {
  cursor at = text;
  x.value.negative = at.take_sign();
  if (!take_digits<10>(at, x.value.magnitude, x.power_of_ten)) return false;
  x.power_of_ten += take_exponent(at, false);
  text = at;
  return true;
}

bool take_inf_or_nan(cursor& text, double& value) {
  cursor at = text;
  const bool negative = at.take_sign();
  if (at.take("nan")) {
    value = std::numeric_limits<double>::quiet_NaN();
  } else if (at.take("infinity") || at.take("inf")) {
    value = negative ? -INFINITY : INFINITY;
  } else {
    return false;
  }
  text = at;
  return true;
}

// Sets `scale` to the power of two that it took out, unless that is null.
void round_written(const written_number& x, std::span<double> limbs, std::int64_t* scale) {
  // Far outside the range of double, any power that is still outside gives the same answer sooner.
  const std::int64_t power = scale != nullptr
                                 ? x.power_of_ten
                                 : std::clamp<std::int64_t>(x.power_of_ten, -deciding_digits - 330, 330);
  // Only a long gap between limbs needs the second attempt.
  for (const std::int64_t bits : {54 * std::ssize(limbs) + 24, bits_in_double_range}) {
    binary_number value = x.value;
    scale_by_power_of_ten(value, power, bits);
    if (scale != nullptr) {
      *scale = value.magnitude.empty() ? 0 : value.top();
      value.exponent -= *scale;
    }
    if (round_to_limbs(value, limbs)) return;
  }
}

// The exact form: hexadecimal limbs joined by colons. Returns their count, or 0 if there is no colon.
std::size_t take_exact_form(cursor& text, binary_number part, std::span<double> limbs) {
  std::size_t count = 0;
  for (cursor at = text;; text = at) {
    binary_number following;
    const bool more = count + 1 != limbs.size() && at.take(":") && take_hex(at, following);
    if (!more && count == 0) return 0;
    round_to_limbs(part, limbs.subspan(count++, 1));
    if (!more) break;
    part = following;
  }
  normalise_limbs(limbs.first(count));
  return count;
}

std::string quoted_start(std::string_view text) {
  constexpr std::size_t shown = 80;
  std::string quoted = '"' + std::string(text.substr(0, shown)) + (text.size() > shown ? "...\"" : "\"");
  std::replace_if(
      quoted.begin(), quoted.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
  return quoted;
}

}  // namespace

std::from_chars_result scan_number(const char* first, const char* last, std::span<double> limbs,
                                   std::int64_t* exponent) {
  if (limbs.empty()) return {first, std::errc::invalid_argument};
  cursor text{first, last};
  std::array<double, most_limbs> result;
  std::size_t count = 0;
  std::int64_t scale = 0;
  written_number x;
  const bool hex = take_hex(text, x.value);
  if (hex || take_decimal(text, x)) {
    if (hex) count = take_exact_form(text, x.value, result);
    if (count == 0) {
      count = std::min(limbs.size(), most_limbs);
      round_written(x, std::span(result).first(count), exponent != nullptr ? &scale : nullptr);
    }
    if (std::isinf(result[0]) || scale > max_wide_exponent)
      return {text.next, std::errc::result_out_of_range};
  } else if (!take_inf_or_nan(text, result[count++])) {
    return {first, std::errc::invalid_argument};
  }
  for (std::size_t i = 0; i != limbs.size(); ++i) limbs[i] = i < count ? result[i] : 0;
  if (exponent != nullptr) *exponent = scale;
  return {text.next, std::errc{}};
}

void round_fraction(std::string_view numerator, std::string_view denominator, std::span<double> limbs) {
  const auto whole_number = [](std::string_view digits) {
    natural::local x;
    natural::digit_reader<natural::local, 10> reader(x);
    for (const char digit : digits) reader.append(digit_value<10>(digit));
    reader.flush();
    return x;
  };
  const natural::local divisor = whole_number(denominator);
  for (const std::int64_t bits : {54 * std::ssize(limbs) + 24, bits_in_double_range}) {
    binary_number x{whole_number(numerator)};
    if (!x.magnitude.empty()) {
      set_exponent(x, -bits - natural::bit_length(divisor));
      x.inexact = !natural::divide(x.magnitude, divisor).empty();
    }
    if (round_to_limbs(x, limbs)) return;
  }
}

void reject_text(std::string_view text, std::size_t index, const char* what) {
  const std::string found = index < text.size() ? quoted_start(text.substr(index, 1)) : "end";
  throw std::invalid_argument(quoted_start(text) + " is not " + what + ": unexpected " + found +
                              " at position " + std::to_string(index + 1));
}

void parse_number(std::string_view text, std::span<double> limbs, std::int64_t* exponent) {
  const char* const last = text.data() + text.size();
  small_vector<double, most_limbs> result;
  result.resize(limbs.size());
  std::int64_t scale = 0;
  const auto [end, error] = scan_number(std::find_if_not(text.data(), last, is_space), last, result,
                                        exponent != nullptr ? &scale : nullptr);
  cursor rest{std::find_if_not(end, last, is_space), last};
  if (error == std::errc::invalid_argument) rest.take_sign();
  if (error == std::errc::invalid_argument || rest.next != last) {
    reject_text(text, static_cast<std::size_t>(rest.next - text.data()), "a number");
  }
  if (error != std::errc{}) throw std::out_of_range(quoted_start(text) + " is too large for the number type");
  std::copy(result.begin(), result.end(), limbs.begin());
  if (exponent != nullptr) *exponent = scale;
}

}  // namespace detail

std::from_chars_result from_chars(const char* first, const char* last, std::span<double> limbs) {
  const detail::standard_float_state state;
  return detail::scan_number(first, last, limbs, nullptr);
}

void parse_limbs(std::string_view text, std::span<double> limbs) {
  const detail::standard_float_state state;
  detail::parse_number(text, limbs, nullptr);
}

void parse_limbs(std::string_view text, std::span<double> limbs, std::int64_t& exponent) {
  const detail::standard_float_state state;
  detail::parse_number(text, limbs, &exponent);
}

}  // namespace qdblas
