// Natural numbers as 64-bit words, least significant first and without leading zeros. The algorithms are
// those of Knuth, The Art of Computer Programming, section 4.3.1. Words is any vector of them.
#pragma once

#include <algorithm>
#include <bit>
#include <compare>
#include <cstdint>
#include <span>

#include "numbers/exact/small_vector.hpp"

namespace qdblas::detail::natural {

using word = std::uint64_t;
__extension__ using double_word = unsigned __int128;
using view = std::span<const word>;

// Room for the decimal conversion of a QD number of any exponent.
using local = small_vector<word, 32>;

inline word low(double_word x) { return static_cast<word>(x); }
inline word high(double_word x) { return static_cast<word>(x >> 64); }
inline double_word join(word upper, word lower) { return double_word{upper} << 64 | lower; }
inline word word_at(view x, std::size_t i) { return i < x.size() ? x[i] : 0; }

template <class Words>
void trim(Words& x) {
  while (!x.empty() && x.back() == 0) x.pop_back();
}

inline std::int64_t bit_length(view x) {
  return x.empty() ? 0 : static_cast<std::int64_t>(64 * x.size()) - std::countl_zero(x.back());
}

// The 64 bits from `position` upwards.
inline word bits_at(view x, std::size_t position) {
  return low(join(word_at(x, position / 64 + 1), word_at(x, position / 64)) >> position % 64);
}

inline bool any_bit_below(view x, std::size_t position) {
  for (std::size_t i = 0; i != std::min(position / 64, x.size()); ++i) {
    if (x[i] != 0) return true;
  }
  return (word_at(x, position / 64) & ((word{1} << position % 64) - 1)) != 0;
}

inline std::strong_ordering compare(view x, view y) {
  if (x.size() != y.size()) return x.size() <=> y.size();
  return std::lexicographical_compare_three_way(x.rbegin(), x.rend(), y.rbegin(), y.rend());
}

template <class Words>
void shift_left(Words& x, std::size_t bits) {
  if (x.empty() || bits == 0) return;
  const std::size_t size = x.size();
  const std::size_t words = bits / 64;
  x.resize(size + words + 1);
  for (std::size_t i = size; i != 0; --i) x[i + words] = high(join(x[i], x[i - 1]) << bits % 64);
  x[words] = x[0] << bits % 64;
  std::fill_n(x.begin(), words, 0);
  trim(x);
}

// Returns whether a set bit was lost.
template <class Words>
bool shift_right(Words& x, std::size_t bits) {
  const bool lost = any_bit_below(x, bits);
  const std::size_t size = x.size() - std::min(x.size(), bits / 64);
  for (std::size_t i = 0; i != size; ++i) x[i] = bits_at(x, bits + 64 * i);
  x.resize(size);
  trim(x);
  return lost;
}

// x += y * 2^(64 offset), by algorithm A.
template <class Words>
void add(Words& x, view y, std::size_t offset = 0) {
  if (x.size() < offset + y.size()) x.resize(offset + y.size());
  word carry = 0;
  for (std::size_t i = 0; offset + i != x.size() && (i < y.size() || carry != 0); ++i) {
    const double_word sum = double_word{x[offset + i]} + word_at(y, i) + carry;
    x[offset + i] = low(sum);
    carry = high(sum);
  }
  if (carry != 0) x.push_back(carry);
  trim(x);
}

// x = |x - y|, by algorithm S. Returns whether y was the larger.
template <class Words>
bool subtract(Words& x, view y) {
  const bool reversed = std::is_lt(compare(x, y));
  if (reversed) x.resize(y.size());
  word borrow = 0;
  for (std::size_t i = 0; i != x.size(); ++i) {
    const double_word difference =
        (reversed ? double_word{y[i]} - x[i] : double_word{x[i]} - word_at(y, i)) - borrow;
    x[i] = low(difference);
    borrow = high(difference) & 1;
  }
  trim(x);
  return reversed;
}

// x = x * factor + addend, for a factor that is not 0.
template <class Words>
void multiply_add(Words& x, word factor, word addend) {
  for (word& digit : x) {
    const double_word product = double_word{digit} * factor + addend;
    digit = low(product);
    addend = high(product);
  }
  if (addend != 0) x.push_back(addend);
}

// Algorithm M.
template <class Words>
Words multiply(view x, view y) {
  Words product;
  product.resize(x.size() + y.size());
  for (std::size_t j = 0; j != y.size(); ++j) {
    word carry = 0;
    for (std::size_t i = 0; i != x.size(); ++i) {
      const double_word sum = double_word{x[i]} * y[j] + product[i + j] + carry;
      product[i + j] = low(sum);
      carry = high(sum);
    }
    product[x.size() + j] = carry;
  }
  trim(product);
  return product;
}

// x /= divisor. Returns the remainder.
template <class Words>
word divide_by_word(Words& x, word divisor) {
  word remainder = 0;
  for (std::size_t i = x.size(); i-- != 0;) {
    const word digit = low(join(remainder, x[i]) / divisor);
    remainder = x[i] - digit * divisor;
    x[i] = digit;
  }
  trim(x);
  return remainder;
}

// Steps D3 to D6: takes the largest multiple of v, whose top bit is set, from the v.size() + 1 words at u.
inline word take_quotient_digit(word* u, view v) {
  const std::size_t n = v.size();
  double_word digit = join(u[n], u[n - 1]) / v[n - 1];
  double_word rest = join(u[n], u[n - 1]) - digit * v[n - 1];
  while (high(rest) == 0 && (high(digit) != 0 || digit * v[n - 2] > join(low(rest), u[n - 2]))) {
    --digit;
    rest += v[n - 1];
  }
  word borrow = 0;
  for (std::size_t i = 0; i != n; ++i) {
    const double_word product = double_word{low(digit)} * v[i] + borrow;
    borrow = high(product) + (u[i] < low(product) ? 1 : 0);
    u[i] -= low(product);
  }
  if (u[n] < borrow) {  // The digit was one too large: add back.
    --digit;
    double_word sum = 0;
    for (std::size_t i = 0; i != n; ++i) {
      sum = double_word{u[i]} + v[i] + high(sum);
      u[i] = low(sum);
    }
  }
  u[n] = 0;
  return low(digit);
}

// x /= divisor, by algorithm D, for a divisor that is not 0. Returns the remainder.
template <class Words>
Words divide(Words& x, Words divisor) {
  Words remainder;
  if (divisor.size() == 1) {
    multiply_add(remainder, 1, divide_by_word(x, divisor[0]));
    return remainder;
  }
  const auto shift = static_cast<std::size_t>(std::countl_zero(divisor.back()));
  const std::size_t size = std::max(x.size(), divisor.size()) + 1;
  remainder = x;
  shift_left(remainder, shift);
  shift_left(divisor, shift);
  remainder.resize(size);
  x.resize(size - divisor.size());
  for (std::size_t j = x.size(); j-- != 0;) x[j] = take_quotient_digit(&remainder[j], divisor);
  trim(x);
  shift_right(remainder, shift);
  return remainder;
}

// Appends the decimal digits of x, least significant first. Zero has none.
template <class Words, class Text>
void append_reversed_digits(Words x, Text& text) {
  constexpr word ten_to_the_18 = 1'000'000'000'000'000'000;
  while (!x.empty()) {
    word chunk = divide_by_word(x, ten_to_the_18);
    text.resize(text.size() + 18);
    char* const digits = &text[text.size() - 18];
    for (int i = 0; i != 18; i += 2, chunk /= 100) {
      const auto pair = static_cast<unsigned>(chunk % 100);
      digits[i] = static_cast<char>('0' + pair % 10);
      digits[i + 1] = static_cast<char>('0' + pair / 10);
    }
  }
  while (!text.empty() && text.back() == '0') text.pop_back();
}

// Appends digits to a number, a word of them at a time.
template <class Words, word Radix>
class digit_reader {
 public:
  explicit digit_reader(Words& x) : x_(x) {}
  void append(word digit) {
    chunk_ = chunk_ * Radix + digit;
    scale_ *= Radix;
    if (scale_ > ~word{0} / Radix) flush();
  }
  void flush() {
    multiply_add(x_, scale_, chunk_);
    chunk_ = 0;
    scale_ = 1;
  }

 private:
  Words& x_;
  word chunk_ = 0;
  word scale_ = 1;
};

}  // namespace qdblas::detail::natural
