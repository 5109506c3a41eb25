// Runs a real operation on the parts of complex columns.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// Whether the parts alternate, so that they make one real vector of twice the length.
inline bool has_alternating_parts(const block_in& x) {
  const int limbs = x.limb_count();
  return x.is_complex() && x.real.row_step == 2 * limbs && x.imag.row_step == 2 * limbs &&
         x.real.limb_stride == 1 && x.imag.limb_stride == 1 && x.imag.data == x.real.data + limbs;
}

// Calls body(n, a real vector for each column) until the columns are covered. They have one length and field.
template <class Body, class First, class... Others>
QDBLAS_INLINE void for_each_part(const Body& body, const First& first, const Others&... others) {
  if (first.empty()) return;
  if (has_alternating_parts(first) && (has_alternating_parts(others) && ...)) {
    const auto both = [](const auto& x) {
      auto parts = x.real.col(0);
      parts.step = parts.limb_count;
      return parts;
    };
    return body(2 * first.rows, both(first), both(others)...);
  }
  body(first.rows, first.real.col(0), others.real.col(0)...);
  if (first.is_complex()) body(first.rows, first.imag.col(0), others.imag.col(0)...);
}

}  // namespace qdblas::detail
