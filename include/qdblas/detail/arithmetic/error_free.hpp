// Error-free transformations: a rounded result and its exact rounding error.
#pragma once

#include <qdblas/detail/arithmetic/lane.hpp>

namespace qdblas::detail {

// (a, b) becomes (a + b rounded, the error). Knuth's TwoSum, 6 operations. The error is never -0.
template <class V>
QDBLAS_INLINE void two_sum(V& a, V& b) {
  const V sum = a + b;
  if constexpr (requires { lane<V>::sum_error(a, b, sum); }) {
    b = lane<V>::sum_error(a, b, sum);
  } else {
    const V b_kept = sum - a;
    b = spare_add(spare_sub(a, sum - b_kept), spare_sub(b, b_kept));
  }
  a = sum;
}

// The same in 3 operations (Dekker), if |a| >= |b| or a is a multiple of b's last place.
template <class V>
QDBLAS_INLINE void fast_two_sum(V& a, V& b) {
  const V sum = a + b;
  b = spare_add(b, a - sum);
  a = sum;
}

// a * b as {rounded, error}, 2 operations. Exact unless the error underflows.
template <class V>
QDBLAS_INLINE limbs<V, 2> two_product(V a, V b) {
  const V product = lane<V>::mul(a, b);
  return {product, lane<V>::fms(a, b, product)};
}

}  // namespace qdblas::detail
