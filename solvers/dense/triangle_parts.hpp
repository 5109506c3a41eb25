// The lower triangle of a square block.
#pragma once

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

inline void copy_lower(const block_in& a, const block_out& b) {
  for (int64_t j = 0; j != a.cols; ++j)
    copy_block(a.col(j).row_range(j, a.rows), b.col(j).row_range(j, a.rows));
}

// With zeros above the diagonal.
inline scratch_block lower_triangle_of(const block_in& a) {
  scratch_block lower(a.rows, a.cols, a.limb_count(), a.is_complex());
  set_zero(lower);
  copy_lower(a, lower);
  return lower;
}

}  // namespace qdblas::detail
