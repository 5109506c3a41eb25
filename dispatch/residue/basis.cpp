// The constants of the Chinese remainder theorem, for each count of primes.
#include <array>
#include <mutex>

#include "dispatch/residue/residue.hpp"

namespace qdblas::detail {
namespace {

// The largest primes below 2^23.
constexpr auto largest_primes = [] {
  std::array<int64_t, most_primes> found{};
  int64_t candidate = (1 << prime_bits) - 1;
  for (int64_t& prime : found) {
    for (; prime == 0; candidate -= 2) {
      int64_t divisor = 3;
      while (divisor * divisor <= candidate && candidate % divisor != 0) divisor += 2;
      if (divisor * divisor > candidate) prime = candidate;
    }
  }
  return found;
}();

// Fermat: x^(p - 2) mod p.
int64_t inverse_modulo(int64_t x, int64_t prime) {
  int64_t result = 1;
  for (int64_t exponent = prime - 2; exponent != 0; exponent /= 2, x = x * x % prime) {
    if (exponent % 2 != 0) result = result * x % prime;
  }
  return result;
}

double centred(int64_t residue, int64_t prime) {
  return static_cast<double>(residue > prime / 2 ? residue - prime : residue);
}

// The digits of the product of the first `count` primes, leaving out the one at `omitted`.
std::array<int64_t, most_output_digits> product_digits(int count, int omitted) {
  std::array<int64_t, most_output_digits> digits{1};
  for (int i = 0; i != count; ++i) {
    if (i == omitted) continue;
    int64_t carry = 0;
    for (int64_t& digit : digits) {
      carry += digit * largest_primes[i];
      digit = carry % (1 << digit_bits);
      carry >>= digit_bits;
    }
  }
  return digits;
}

residue_basis make_basis(int count) {
  residue_basis basis{};
  basis.count = count;
  basis.output_digits = static_cast<int>(divide_up(count * prime_bits + 1, digit_bits));
  for (int i = 0; i <= count; ++i) {
    const auto digits = product_digits(count, i);
    for (int d = 0; d != most_output_digits; ++d)
      basis.cofactor[d][i] = static_cast<double>(i == count ? -digits[d] : digits[d]);
  }
  for (int i = 0; i != count; ++i) {
    const int64_t prime = largest_primes[i];
    basis.prime[i] = static_cast<double>(prime);
    basis.reciprocal[i] = 1 / basis.prime[i];
    int64_t cofactor = 1;
    for (int other = 0; other != count; ++other)
      cofactor = other == i ? cofactor : cofactor * largest_primes[other] % prime;
    const int64_t inverse = inverse_modulo(cofactor, prime);
    int64_t weight = 1;
    for (int d = 0; d != most_input_digits; ++d, weight = (weight << digit_bits) % prime) {
      basis.weight_a[i][d] = centred(weight, prime);
      basis.weight_b[i][d] = centred(weight * inverse % prime, prime);
    }
  }
  return basis;
}

}  // namespace

const residue_basis& basis_of(int prime_count) {
  static std::array<std::once_flag, most_primes> made;
  static std::array<residue_basis, most_primes> bases;
  std::call_once(made[prime_count - 1], [&] { bases[prime_count - 1] = make_basis(prime_count); });
  return bases[prime_count - 1];
}

}  // namespace qdblas::detail
