// What tuning may choose. None of it changes the order of any floating-point operation.
#pragma once

#include <string_view>
#include <vector>

#include <qdblas/runtime.hpp>

#include "kernels/table.hpp"

namespace qdblas::detail {

// Rows of a sparse matrix are sorted by length within windows of at most this many.
inline constexpr int64_t largest_sort_window = 4096;

// The initial values serve an ISA that nobody has timed.
struct precision_tuning {
  int64_t gemm_tile = 0;  // an index into the ISA's tiles
  int64_t gemm_rows = 64, gemm_depth = 512, gemm_cols = 512;
  int64_t gemv_rows = 1024;
  int64_t slice_height = 16, sort_window = 512;
  // The entries, or multiply-adds, that make one more thread worth starting.
  int64_t vector_grain = 16384, gemv_grain = 32768, gemm_grain = 131072, sparse_grain = 16384;
};

struct tuning {
  precision_tuning dd;
  precision_tuning qd{.gemm_depth = 256,
                      .slice_height = 8,
                      .vector_grain = 4096,
                      .gemv_grain = 8192,
                      .gemm_grain = 32768,
                      .sparse_grain = 4096};
  int64_t residue_tile = 0, residue_rows = 144, residue_cols = 528;
};

std::vector<tuning_parameter> describe_parameters(const kernel_table& kernels, tuning values);

// Returns false if there is no such parameter. Throws std::invalid_argument for a value it cannot take.
bool set_parameter(const kernel_table& kernels, tuning& values, std::string_view name,
                   std::string_view value);

}  // namespace qdblas::detail
