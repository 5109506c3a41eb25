// The exact form through which limbs, big integers and text are converted into each other.
#pragma once

#include "numbers/exact/natural.hpp"

namespace qdblas::detail {

// magnitude * 2^exponent, with a sign.
struct binary_number {
  natural::local magnitude;
  std::int64_t exponent = 0;
  bool negative = false;
  bool inexact = false;  // The true magnitude is larger, by less than 1.

  // The value is below 2^top, and at least half of that.
  [[nodiscard]] std::int64_t top() const { return exponent + natural::bit_length(magnitude); }
};

// Enough bits to reach from the largest double to below the smallest, and the limbs that they can fill.
inline constexpr std::int64_t bits_in_double_range = 2112;
inline constexpr std::size_t most_limbs = 42;

// The exact sum of finite limbs.
binary_number sum_of_limbs(std::span<const double> limbs);

// x *= 10^power, with at least `bits` bits unless fewer are exact. The power of five is exact up to 5^1760,
// which covers the range of double. Beyond that it has at least 192 bits more than x and the result together.
void scale_by_power_of_ten(binary_number& x, std::int64_t power, std::int64_t bits);

// Truncates or pads the magnitude so that x has this exponent.
void set_exponent(binary_number& x, std::int64_t exponent);

// Makes each limb the double nearest to what the ones before it leave, and normalises them. Overflow gives
// an infinity. Uses x up, and returns false if it is inexact and has too few bits to decide.
bool round_to_limbs(binary_number& x, std::span<double> limbs);

// As `normalised`, for a count of limbs that is known only at run time.
void normalise_limbs(std::span<double> limbs);

}  // namespace qdblas::detail
