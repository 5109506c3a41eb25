// Unnormalised sums. Level i of a sum holds terms about 2^(-53 i) times the size of level 0. Each level
// is added with TwoSum and passes its errors down, so only the last level rounds.
#pragma once

#include <qdblas/detail/arithmetic/error_free.hpp>

namespace qdblas::detail {

// Adds terms as a queue: two leave the front and their sum joins the back. That makes a shallow tree,
// and neighbours (2i, 2i + 1) may swap without changing a bit.
template <class V, std::size_t K>
QDBLAS_INLINE V rounded_sum(const limbs<V, K>& terms) {
  auto queue = resized<2 * K - 1>(terms);
  QDBLAS_UNROLL
  for (std::size_t i = 0; i != K - 1; ++i) queue[K + i] = queue[2 * i] + queue[2 * i + 1];
  return queue[2 * K - 2];
}

// The same tree, keeping every rounding error.
template <class V, std::size_t K>
QDBLAS_INLINE V exact_sum(const limbs<V, K>& terms, limbs<V, K - 1>& errors) {
  auto queue = resized<2 * K - 1>(terms);
  QDBLAS_UNROLL
  for (std::size_t i = 0; i != K - 1; ++i) {
    queue[K + i] = queue[2 * i];
    errors[i] = queue[2 * i + 1];
    two_sum(queue[K + i], errors[i]);
  }
  return queue[2 * K - 2];
}

template <std::size_t Level>
using level_index = std::integral_constant<std::size_t, Level>;

template <std::size_t Level, class V, std::size_t Levels, std::size_t Carried, class TermsOf>
QDBLAS_INLINE void sum_levels_from(limbs<V, Levels>& sums, const limbs<V, Carried>& carried,
                                   const TermsOf& terms_of) {
  const auto terms = joined(terms_of(level_index<Level>{}), carried);
  constexpr std::size_t count = std::tuple_size_v<decltype(terms)>;
  if constexpr (count != 0 && Level + 1 == Levels) {
    sums[Level] = rounded_sum(terms);
  } else if constexpr (count != 0) {
    limbs<V, count - 1> errors{};
    sums[Level] = exact_sum(terms, errors);
    sum_levels_from<Level + 1>(sums, errors, terms_of);
  }
}

// terms_of(level_index<i>) gives the array of level i's own terms.
template <class V, std::size_t Levels, class TermsOf>
QDBLAS_INLINE limbs<V, Levels> sum_levels(const TermsOf& terms_of) {
  limbs<V, Levels> sums{};
  sum_levels_from<0>(sums, limbs<V, 0>{}, terms_of);
  return sums;
}

// {x[I]}, or {} past the end of x.
template <std::size_t I, class V, std::size_t N>
QDBLAS_INLINE auto term_at(const limbs<V, N>& x) {
  if constexpr (I < N) {
    return limbs<V, 1>{x[I]};
  } else {
    return limbs<V, 0>{};
  }
}

// x + y, with an error relative to |x| + |y|. Exact with N + M levels.
template <std::size_t Levels, class V, std::size_t N, std::size_t M>
QDBLAS_INLINE limbs<V, Levels> add_levels(const limbs<V, N>& x, const limbs<V, M>& y) {
  return sum_levels<V, Levels>([&]<std::size_t Level>(level_index<Level>) QDBLAS_INLINE_LAMBDA {
    return joined(term_at<Level>(x), term_at<Level>(y));
  });
}

// The partial products x[i] * y[Level - i], taken from both ends so that mirror images are neighbours.
template <std::size_t N, std::size_t M, std::size_t Level>
struct diagonal {
  static constexpr std::size_t first = Level < M ? 0 : Level - M + 1;
  static constexpr std::size_t last = Level < N ? Level : N - 1;
  static constexpr std::size_t size = first <= last ? last - first + 1 : 0;
  static constexpr std::size_t row(std::size_t t) { return t % 2 == 0 ? first + t / 2 : last - t / 2; }
};

// How a product forms its last level. Fusing saves operations, but then x * y and y * x can differ.
enum class tail { commutative, fused };

// x * y, without the partial products below the last level. Two levels err by at most 6 * 2^-106.
template <std::size_t Levels, tail Tail = tail::fused, class V, std::size_t N, std::size_t M>
QDBLAS_INLINE limbs<V, Levels> multiply_levels(const limbs<V, N>& x, const limbs<V, M>& y) {
  limbs<V, (N < M ? N : M)> product_errors{};
  return sum_levels<V, Levels>([&]<std::size_t Level>(level_index<Level>) QDBLAS_INLINE_LAMBDA {
    using here = diagonal<N, M, Level>;
    constexpr std::size_t inherited = Level == 0 ? 0 : diagonal < N, M, Level == 0 ? 0 : Level - 1 > ::size;
    auto errors = resized<inherited>(product_errors);
    if constexpr (Tail == tail::fused && Level + 1 == Levels && inherited != 0) {
      QDBLAS_UNROLL
      for (std::size_t t = 0; t != here::size; ++t) {
        V& error = errors[t % inherited];
        error = lane<V>::fma(x[here::row(t)], y[Level - here::row(t)], error);
      }
      return errors;
    } else {
      limbs<V, here::size> products{};
      QDBLAS_UNROLL
      for (std::size_t t = 0; t != here::size; ++t) {
        const V a = x[here::row(t)];
        const V b = y[Level - here::row(t)];
        products[t] = lane<V>::mul(a, b);
        if constexpr (Level + 1 != Levels) product_errors[t] = lane<V>::fms(a, b, products[t]);
      }
      // The list of even length goes first, which keeps the mirror images of both paired.
      if constexpr (here::size % 2 == 0) {
        return joined(products, errors);
      } else {
        return joined(errors, products);
      }
    }
  });
}

}  // namespace qdblas::detail
