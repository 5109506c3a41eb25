// Limbs are normalised when adding any limb to the one before it leaves that one unchanged.
#pragma once

#include <qdblas/detail/arithmetic/error_free.hpp>

namespace qdblas::detail {

// The sweeps keep the value exactly, and leave normalised limbs as they are.
template <class V, std::size_t N>
QDBLAS_INLINE void sweep_up(limbs<V, N>& x) {
  QDBLAS_UNROLL
  for (std::size_t i = N - 1; i != 0; --i) two_sum(x[i - 1], x[i]);
}

template <std::size_t First, std::size_t Last, class V, std::size_t N>
QDBLAS_INLINE void sweep_down(limbs<V, N>& x) {
  QDBLAS_UNROLL
  for (std::size_t i = First; i < Last; ++i) two_sum(x[i], x[i + 1]);
}

// Whether any lane is not normalised. NaN counts as normalised, so loops on this test end.
template <class V, std::size_t N>
QDBLAS_INLINE bool overlaps(const limbs<V, N>& x) {
  V moved{};
  QDBLAS_UNROLL
  for (std::size_t i = 0; i != N - 1; ++i) {
    const V change = lane<V>::abs((x[i] + x[i + 1]) - x[i]);
    moved = i == 0 ? change : moved + change;
  }
  return lane<V>::any(V{} < moved);
}

template <class V, std::size_t N>
QDBLAS_COLD limbs<V, N> sweep_until_normalised(limbs<V, N> x) {
  do {
    sweep_up(x);
    sweep_down<1, N - 1>(x);
  } while (overlaps(x));
  return x;
}

// The same value as any N doubles, normalised.
template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> normalised(const limbs<V, N>& x) {
  return overlaps(x) ? sweep_until_normalised(x) : x;
}

// N normalised limbs from N levels (exactly) or N + 1 levels (rounding the last limb once). One sweep
// each way is enough unless leading levels cancelled; the test that follows catches that case.
template <std::size_t N, class V, std::size_t Levels>
QDBLAS_INLINE limbs<V, N> round_levels(limbs<V, Levels> x) {
  static_assert(Levels == N || Levels == N + 1);
  sweep_up(x);
  sweep_down<1, N - 1>(x);
  if constexpr (Levels > N) x[N - 1] = x[N - 1] + x[N];
  auto result = resized<N>(x);
  if constexpr (N == 2 && Levels > N) {
    two_sum(result[0], result[1]);
  } else if constexpr (N > 2) {
    result = normalised(result);
  }
  return result;
}

}  // namespace qdblas::detail
