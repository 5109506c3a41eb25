// Horner's rule on unnormalised levels, giving each term only as many levels as its size calls for.
#pragma once

#include <qdblas/detail/arithmetic/multiplication.hpp>

#include "numbers/functions/lane_bits.hpp"

namespace qdblas::detail {

// The sum of any number of operands, with an error relative to the sum of their sizes.
template <std::size_t Levels, class V, std::size_t... N>
QDBLAS_INLINE limbs<V, Levels> total_levels(const limbs<V, N>&... operands) {
  return sum_levels<V, Levels>([&]<std::size_t Level>(level_index<Level>) QDBLAS_INLINE_LAMBDA {
    limbs<V, (std::size_t{Level < N} + ...)> terms{};
    std::size_t count = 0;
    const auto take = [&](const auto& term) QDBLAS_INLINE_LAMBDA {
      if constexpr (std::tuple_size_v<std::remove_cvref_t<decltype(term)>> != 0) terms[count++] = term[0];
    };
    (take(term_at<Level>(operands)), ...);
    return terms;
  });
}

// The sum over i of coefficients[first + i * stride] * z^i, for |z| <= largest_z.
struct power_series {
  const table_row* coefficients;
  std::size_t first, stride;
  double largest_z;
  double weight;  // How much of a relative error in the sum reaches the caller's result.

  [[nodiscard]] constexpr const double* coefficient(std::size_t i) const {
    return coefficients[first + i * stride];
  }

  // The levels that keep the error of term i near 2^(-53 limb_count) / 4, or 0 if it is negligible.
  [[nodiscard]] constexpr std::size_t levels(std::size_t i, std::size_t limb_count) const {
    double size = 4 * weight * coefficient(i)[0] / coefficient(0)[0];
    for (std::size_t k = 0; k != i; ++k) size *= largest_z;
    std::size_t count = limb_count;
    for (; count != 0 && size < 0x1p-53; --count) size *= 0x1p53;
    return count;
  }

  // The first term that needs fewer than `count` levels.
  [[nodiscard]] constexpr std::size_t end(std::size_t count, std::size_t limb_count) const {
    std::size_t i = 0;
    while (levels(i, limb_count) >= count) ++i;
    return i;
  }
};

// The terms that need at most Levels levels, divided by the power of z in the first of them.
template <const power_series& Series, std::size_t Levels, class V, std::size_t N>
QDBLAS_INLINE limbs<V, Levels> series_tail(const limbs<V, N>& z) {
  constexpr std::size_t first = Series.end(Levels + 1, N);
  constexpr std::size_t end = Series.end(Levels, N);
  if constexpr (Levels == 1) {
    V sum = lane<V>::splat(Series.coefficient(end - 1)[0]);
    for (std::size_t i = end - 1; i != first; --i) {
      sum = lane<V>::fma(sum, z[0], lane<V>::splat(Series.coefficient(i - 1)[0]));
    }
    return {sum};
  } else {
    auto sum = resized<Levels>(series_tail<Series, Levels - 1>(z));
    // Left as a loop, so that the code holds one step of each width.
#pragma GCC unroll 1
    for (std::size_t i = end; i != first; --i) {
      sum = add_levels<Levels>(splat_limbs<V, Levels>(Series.coefficient(i - 1)),
                               multiply_levels<Levels>(resized<Levels>(z), sum));
    }
    return sum;
  }
}

template <const power_series& Series, class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> sum_series(const limbs<V, N>& z) {
  return series_tail<Series, N>(z);
}

}  // namespace qdblas::detail
