#include "numbers/exact/binary_number.hpp"

#include <qdblas/detail/arithmetic/error_free.hpp>

namespace qdblas::detail {
namespace {

using natural::word;

constexpr std::int64_t lowest_bit = -1074;
constexpr word hidden_bit = word{1} << 52;

// |x| = mantissa * 2^exponent.
struct split_double {
  explicit split_double(double x) {
    const word bits = std::bit_cast<word>(std::abs(x));
    const auto biased = static_cast<std::int64_t>(bits >> 52);
    mantissa = biased == 0 ? bits : bits % hidden_bit + hidden_bit;
    exponent = lowest_bit + std::max<std::int64_t>(biased - 1, 0);
  }
  word mantissa;
  std::int64_t exponent;
};

// Exact or infinite, for a mantissa up to 2^53 and an exponent from lowest_bit.
double join_double(word mantissa, std::int64_t exponent) {
  if (exponent > 1023) return INFINITY;
  const word scale = exponent < -1022 ? word{1} << (exponent - lowest_bit) : (exponent + 1023) * hidden_bit;
  return static_cast<double>(static_cast<std::int64_t>(mantissa)) * std::bit_cast<double>(scale);
}

constexpr auto small_powers_of_five = [] {
  std::array<word, 28> powers{1};
  for (std::size_t i = 1; i != powers.size(); ++i) powers[i] = 5 * powers[i - 1];
  return powers;
}();

// 5^power, truncated to `bits` bits after each squaring.
binary_number power_of_five(word power, std::int64_t bits) {
  binary_number x;
  int squarings = 0;
  while (power >> squarings >= small_powers_of_five.size()) ++squarings;
  x.magnitude.push_back(small_powers_of_five[power >> squarings]);
  while (squarings-- != 0) {
    x.magnitude = natural::multiply<natural::local>(x.magnitude, x.magnitude);
    x.exponent *= 2;
    if ((power >> squarings & 1) != 0) natural::multiply_add(x.magnitude, 5, 0);
    if (natural::bit_length(x.magnitude) > bits) set_exponent(x, x.top() - bits);
  }
  return x;
}

// x = x mod 2^bits, or -x mod 2^bits.
void keep_low_bits(natural::local& x, std::size_t bits, bool negate) {
  x.resize(bits / 64 + 1);
  if (negate) {
    bool carry = true;
    for (word& digit : x) {
      digit = ~digit + (carry ? 1 : 0);
      carry = carry && digit == 0;
    }
  }
  x.back() &= (word{1} << bits % 64) - 1;
  natural::trim(x);
}

// Takes the nearest multiple of 2^cut from x and returns it.
double take_limb(binary_number& x, std::size_t cut) {
  word mantissa = natural::bits_at(x.magnitude, cut);
  const bool up = cut != 0 && (natural::bits_at(x.magnitude, cut - 1) & 1) != 0 &&
                  (mantissa % 2 != 0 || natural::any_bit_below(x.magnitude, cut - 1));
  mantissa += up ? 1 : 0;
  const double size = join_double(mantissa, x.exponent + static_cast<std::int64_t>(cut));
  const double limb = x.negative ? -size : size;
  keep_low_bits(x.magnitude, cut, up);
  x.negative = x.negative != up;
  return limb;
}

}  // namespace

binary_number sum_of_limbs(std::span<const double> limbs) {
  binary_number sum;
  for (const double limb : limbs) {
    if (limb != 0) sum.exponent = std::min(sum.exponent, split_double(limb).exponent);
  }
  natural::local debit;
  for (const double limb : limbs) {
    if (limb == 0) continue;
    const split_double part(limb);
    const auto shift = static_cast<std::size_t>(part.exponent - sum.exponent);
    const auto shifted = natural::double_word{part.mantissa} << shift % 64;
    natural::add(limb > 0 ? sum.magnitude : debit, std::array{natural::low(shifted), natural::high(shifted)},
                 shift / 64);
  }
  sum.negative = natural::subtract(sum.magnitude, debit);
  if (sum.magnitude.empty()) sum.negative = !limbs.empty() && limbs[0] == 0 && std::signbit(limbs[0]);
  return sum;
}

void set_exponent(binary_number& x, std::int64_t exponent) {
  if (exponent <= x.exponent) {
    natural::shift_left(x.magnitude, static_cast<std::size_t>(x.exponent - exponent));
  } else if (natural::shift_right(x.magnitude, static_cast<std::size_t>(exponent - x.exponent))) {
    x.inexact = true;
  }
  x.exponent = exponent;
}

void scale_by_power_of_ten(binary_number& x, std::int64_t power, std::int64_t bits) {
  if (power == 0 || x.magnitude.empty()) return;
  const std::int64_t length = natural::bit_length(x.magnitude);
  const binary_number five =
      power_of_five(static_cast<word>(std::abs(power)), std::max<std::int64_t>(4096, bits + length + 256));
  if (power > 0) {
    x.magnitude = natural::multiply<natural::local>(x.magnitude, five.magnitude);
    x.exponent += power + five.exponent;
  } else {
    const std::int64_t missing = bits + natural::bit_length(five.magnitude) - length;
    if (missing > 0) set_exponent(x, x.exponent - missing);
    if (!natural::divide(x.magnitude, five.magnitude).empty()) x.inexact = true;
    x.exponent += power - five.exponent;
  }
  x.inexact = x.inexact || five.inexact;
}

bool round_to_limbs(binary_number& x, std::span<double> limbs) {
  // Rounded to odd, x decides any rounding that cuts off two bits or more.
  if (x.inexact) x.magnitude[0] |= 1;
  const double zero = x.negative ? -0.0 : 0.0;
  for (double& limb : limbs) {
    limb = 0;
    if (x.magnitude.empty() || x.top() < lowest_bit) continue;
    const std::int64_t cut = std::max(x.top() - 53, lowest_bit) - x.exponent;
    if (x.inexact && cut < 2) return false;
    limb += take_limb(x, static_cast<std::size_t>(std::max<std::int64_t>(cut, 0)));
  }
  if (limbs[0] == 0) limbs[0] = zero;
  const double leading = limbs[0];
  normalise_limbs(limbs);
  if (std::isfinite(leading) && !std::isfinite(limbs[0])) {
    // x rounds to the largest double, but lies above the largest normalised limbs.
    limbs[0] = leading;
    for (std::size_t i = 1; i != limbs.size(); ++i) limbs[i] = limbs[i - 1] * 0x1p-54;
  }
  return true;
}

void normalise_limbs(std::span<double> limbs) {
  const double sign = limbs[0];
  for (bool moved = true; moved && std::isfinite(limbs[0]);) {
    moved = false;
    for (std::size_t i = limbs.size() - 1; i != 0; --i) {
      if (limbs[i - 1] + limbs[i] == limbs[i - 1]) continue;
      two_sum(limbs[i - 1], limbs[i]);
      moved = true;
    }
  }
  if (std::isfinite(limbs[0])) return;
  std::fill(limbs.begin(), limbs.end(), 0.0);
  limbs[0] = std::copysign(INFINITY, sign);
}

}  // namespace qdblas::detail
