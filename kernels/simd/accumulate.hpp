// Sums of products for the direct engine.
//
// A total has one level more than the N limbs of the result. That guard level makes adding to a total all
// but exact in QD, and good to u / 2 in DD.
// DD products are first summed in short groups without a guard, at 10 operations a term.
#pragma once

#include <qdblas/detail/arithmetic/levels.hpp>
#include <qdblas/detail/arithmetic/normalise.hpp>

#include "kernels/simd/memory.hpp"

namespace qdblas::detail::QDBLAS_ISA {

// Calls body with the limbs of the matrix that a product of N limbs reads.
template <std::size_t N, class Body>
QDBLAS_INLINE void with_matrix_limbs(int limb_count, const Body& body) {
  if (limb_count == 1) return body(level_index<1>{});
  if constexpr (N > 2) {
    if (limb_count == 2) return body(level_index<2>{});
  }
  body(level_index<N>{});
}

// The longest group that keeps the promised (k + 16) u. With the later scaling by alpha and beta, groups of
// 2, 4, 8 and 16 err by at most about 24, 36, 72 and 176 u, and each group adds u / 2. QD would gain little.
template <std::size_t N>
QDBLAS_INLINE int64_t group_length(int64_t k) {
  if constexpr (N != 2) return 1;
  return k >= 192 ? 16 : k >= 64 ? 8 : k >= 32 ? 4 : k >= 16 ? 2 : 1;
}

// group += a b. This is TwoSum(group[0], a0 b0), except that one FMA finds what the sum left of the exact
// product, which covers the product's own error too.
template <class V, std::size_t A, std::size_t B>
QDBLAS_INLINE void extend_group(limbs<V, 2>& group, const limbs<V, A>& a, const limbs<V, B>& b) {
  using ops = lane<V>;
  const V sum = group[0] + a[0] * b[0];
  const V kept = sum - group[0];
  const V left_of_group = spare_sub(group[0], sum - kept);
  V left_of_product = ops::fms(a[0], b[0], kept);
  if constexpr (B == 2) left_of_product = ops::fma(a[0], b[1], left_of_product);
  if constexpr (A == 2) left_of_product = ops::fma(a[1], b[0], left_of_product);
  group[1] = group[1] + (left_of_group + left_of_product);
  group[0] = sum;
}

// total += terms. Adding zeros changes no bit, so padding is harmless.
template <class V, std::size_t Levels>
QDBLAS_INLINE void add_to_total(limbs<V, Levels>& total, limbs<V, Levels - 1> terms) {
  if constexpr (Levels == 3) {
    // Saves a TwoSum, for an error of at most 2^-107 of the total.
    two_sum(total[0], terms[0]);
    terms[1] = spare_add(terms[1], terms[0]);
    two_sum(total[1], terms[1]);
    total[2] = total[2] + terms[1];
  } else {
    total = add_levels<Levels>(total, terms);
  }
}

// The bits that adding finite terms to a total of zero gives, for less work.
template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N + 1> new_total(limbs<V, N> terms) {
  QDBLAS_UNROLL
  for (std::size_t l = 0; l != N; ++l) terms[l] = terms[l] + V{};
  return resized<N + 1>(terms);
}

template <class V, std::size_t Levels>
QDBLAS_INLINE limbs<V, Levels - 1> rounded(const limbs<V, Levels>& total) {
  return round_levels<Levels - 1>(total);
}

// The lower levels of a total grow with each term. This shrinks them again, for an error of u.
template <class V, std::size_t Levels>
QDBLAS_INLINE limbs<V, Levels> carried(const limbs<V, Levels>& total) {
  return resized<Levels>(rounded(total));
}

template <class V, std::size_t N, std::size_t M = N>
struct factors {
  limbs<V, N> a;
  limbs<V, M> b;
};

// The group of products factors_at(t) for t in [first, last), which is a single product unless N is 2.
template <std::size_t N, class FactorsAt>
QDBLAS_INLINE auto sum_group(int64_t first, int64_t last, const FactorsAt& factors_at) {
  const auto leading = factors_at(first);
  auto group = multiply_levels<N>(leading.a, leading.b);
  if constexpr (N == 2) {
    for (int64_t t = first + 1; t < last; ++t) {
      const auto next = factors_at(t);
      extend_group(group, next.a, next.b);
    }
  }
  return group;
}

}  // namespace qdblas::detail::QDBLAS_ISA
