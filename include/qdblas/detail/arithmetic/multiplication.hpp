// Multiplication, division and square root of normalised limbs, on any lane type. Overflow, Inf and NaN
// all give a leading limb that is not finite: callers test for that (see special_values.hpp).
#pragma once

#include <qdblas/detail/arithmetic/addition.hpp>

namespace qdblas::detail {

// x * y with the limbs of the wider operand, and the same bits as y * x.
// Within 7 * 2^-106 for two limbs and 2 * 2^(-53 N) for N > 4, which get a guard level.
template <class V, std::size_t N, std::size_t M>
QDBLAS_INLINE auto multiply(const limbs<V, N>& x, const limbs<V, M>& y) {
  if constexpr (N < M) {
    return multiply(y, x);
  } else {
    constexpr std::size_t levels = N > 4 ? N + 1 : N;
    auto product = multiply_levels < levels, N == M ? tail::commutative : tail::fused > (x, y);
    const V in_double = product[0];
    limbs<V, N> result = resized<N>(product);
    if constexpr (N == 2) {
      fast_two_sum(result[0], result[1]);
    } else {
      result = round_levels<N>(product);
    }
    result[0] = lane<V>::copysign(result[0], in_double);
    return result;
  }
}

// One step of long division: remainder - digit * divisor, whose leading level cancels and is dropped.
template <class V, std::size_t Levels, std::size_t M>
QDBLAS_INLINE limbs<V, Levels - 1> subtract_multiple(const limbs<V, Levels>& remainder, V digit,
                                                     const limbs<V, M>& divisor) {
  // The remainder of a rounded quotient or square root is a double, so this is exact.
  V inherited = lane<V>::fma(-digit, divisor[0], remainder[0]);
  return sum_levels<V, Levels - 1>([&]<std::size_t Level>(level_index<Level>) QDBLAS_INLINE_LAMBDA {
    const limbs<V, 2> terms{remainder[Level + 1], inherited};
    if constexpr (Level + 1 < M) {
      const auto product = two_product(-digit, divisor[Level + 1]);
      inherited = product[1];
      return joined(terms, term_at<0>(product));
    } else {
      return resized<(Level < M ? 2 : 1)>(terms);
    }
  });
}

template <class V, std::size_t Levels, std::size_t M>
QDBLAS_INLINE limbs<V, Levels> quotient_digits(const limbs<V, Levels>& remainder,
                                               const limbs<V, M>& divisor) {
  const limbs<V, 1> digit{remainder[0] / divisor[0]};
  if constexpr (Levels == 1) {
    return digit;
  } else {
    return joined(digit, quotient_digits(subtract_multiple(remainder, digit[0], divisor), divisor));
  }
}

// x / y by long division with a guard digit: within 2 * 2^(-53 N) if the remainders do not underflow.
template <class V, std::size_t N, std::size_t M>
QDBLAS_INLINE auto divide(const limbs<V, N>& x, const limbs<V, M>& y) {
  constexpr std::size_t wider = N < M ? M : N;
  const auto digits = quotient_digits(resized<wider + 1>(x), y);
  auto quotient = round_levels<wider>(digits);
  quotient[0] = lane<V>::copysign(quotient[0], digits[0]);
  return quotient;
}

// With the root r so far, the next digit d takes d * (2 r + d) from the remainder.
template <class V, std::size_t Levels, std::size_t Known>
QDBLAS_INLINE limbs<V, Levels> root_digits(const limbs<V, Levels>& remainder,
                                           const limbs<V, Known>& twice_root) {
  const limbs<V, 1> digit{remainder[0] / twice_root[0]};
  if constexpr (Levels == 1) {
    return digit;
  } else {
    const auto next = subtract_multiple(remainder, digit[0], joined(twice_root, digit));
    return joined(digit, root_digits(next, joined(twice_root, limbs<V, 1>{digit[0] + digit[0]})));
  }
}

// sqrt(x) for x > 0, digit by digit with a guard digit: within 2 * 2^(-53 N), as for division.
template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> square_root(const limbs<V, N>& x) {
  const limbs<V, 1> first{lane<V>::sqrt(x[0])};
  const auto remainder = subtract_multiple(resized<N + 1>(x), first[0], first);
  return round_levels<N>(joined(first, root_digits(remainder, limbs<V, 1>{first[0] + first[0]})));
}

}  // namespace qdblas::detail
