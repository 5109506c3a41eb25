// Copies of blocks, in the array types that the factorisation classes return.
#pragma once

#include <qdblas/detail/arrays/dense_arrays.hpp>

#include "solvers/blocks/array_blocks.hpp"
#include "solvers/dense/triangle_parts.hpp"

namespace qdblas::detail {

template <class T>
auto copy_of(const block_in& a) {
  auto result = dense_arrays<T>::zeros(a.rows, a.cols);
  copy_block(a, block_of(result.view()));
  return result;
}

template <class T>
auto triangle_of(const block_in& a, bool lower) {
  auto result = dense_arrays<T>::zeros(a.cols, a.cols);
  const block_out out = block_of(result.view());
  lower ? copy_lower(a, out) : copy_lower(a.row_range(0, a.cols).transposed(), out.transposed());
  return result;
}

}  // namespace qdblas::detail
