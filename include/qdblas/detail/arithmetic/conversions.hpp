// From normalised limbs to built-in types. Each result depends on the value only, not on its form.
#pragma once

#include <bit>
#include <cstdint>

#include <qdblas/detail/arithmetic/special_values.hpp>

namespace qdblas::detail {

// The nearest double or long double: adds limbs until one does not fit, and lets the next break a tie.
template <class Float, std::size_t N>
constexpr Float nearest(const scalar_limbs<N>& x) {
  if constexpr (N == 2 && std::is_same_v<Float, double>) return x[0];
  Float sum = x[0];
  for (std::size_t i = 1; i != N && x[i] != 0; ++i) {
    const Float before = sum;
    sum += x[i];
    const Float error = x[i] - (sum - before);
    if (error == 0) continue;
    const bool pushed = i + 1 != N && x[i + 1] != 0 && (x[i + 1] < 0) == (error < 0);
    const Float neighbour = sum + 2 * error;
    return pushed && neighbour - sum == 2 * error ? neighbour : sum;
  }
  return sum;
}

// Rounding to an odd double first avoids double rounding.
template <std::size_t N>
constexpr float nearest_float(const scalar_limbs<N>& x) {
  auto bits = std::bit_cast<std::uint64_t>(x[0]);
  if (x[1] != 0 && bits % 2 == 0) bits = (x[0] < 0) == (x[1] < 0) ? bits + 1 : bits - 1;
  return static_cast<float>(std::bit_cast<double>(bits));
}

// Rounds towards zero. Where double's conversion is undefined this one saturates, and NaN gives 0.
template <class Integer, std::size_t N>
constexpr Integer truncated_integer(const scalar_limbs<N>& x) {
  __extension__ using wide_integer = __int128;
  constexpr Integer least = std::numeric_limits<Integer>::min();
  constexpr Integer most = std::numeric_limits<Integer>::max();
  if (!(x[0] > -0x1p65 && x[0] < 0x1p65)) return x[0] > 0 ? most : x[0] < 0 ? least : 0;
  wide_integer sum = 0;
  for (const double limb : x) {
    const auto whole = static_cast<wide_integer>(limb);
    const double fraction = limb - static_cast<double>(whole);
    sum += whole;
    if (fraction == 0) continue;
    // The first fraction outweighs all later limbs.
    if ((fraction < 0) != (x[0] < 0)) sum += fraction < 0 ? -1 : 1;
    break;
  }
  return sum < least ? least : sum > most ? most : static_cast<Integer>(sum);
}

// The value modulo the prime 2^61 - 1, where a power of two is a rotation, and then scrambled.
template <std::size_t N>
constexpr std::size_t hash_of_value(const scalar_limbs<N>& x) {
  constexpr std::uint64_t prime = (std::uint64_t{1} << 61) - 1;
  constexpr std::uint64_t hidden_bit = std::uint64_t{1} << 52;
  std::uint64_t sum = 0;
  for (const double limb : x) {
    const auto bits = std::bit_cast<std::uint64_t>(limb);
    const std::uint64_t exponent = bits >> 52 & 0x7ff;
    const std::uint64_t mantissa = exponent == 0 ? bits % hidden_bit * 2 : bits % hidden_bit + hidden_bit;
    const std::uint64_t residue = (mantissa << exponent % 61 & prime) | mantissa >> (61 - exponent % 61);
    sum = (sum + (limb < 0 ? prime - residue : residue)) % prime;
  }
  sum *= 0x9e3779b97f4a7c15;
  return sum ^ sum >> 32;
}

}  // namespace qdblas::detail
