// How kernels see arrays, and arithmetic on their sizes.
#pragma once

#include <qdblas/detail/arithmetic/lane.hpp>
#include <qdblas/detail/arrays/strides.hpp>

namespace qdblas::detail {

QDBLAS_INLINE constexpr int64_t divide_up(int64_t x, int64_t unit) { return (x + unit - 1) / unit; }
QDBLAS_INLINE constexpr int64_t round_up(int64_t x, int64_t unit) { return divide_up(x, unit) * unit; }

// std::min without the shared out-of-line copy that it may leave behind.
QDBLAS_INLINE constexpr int64_t smaller(int64_t a, int64_t b) { return a < b ? a : b; }

}  // namespace qdblas::detail
