// A copy of a sparse matrix in aligned blocks of rows, padded with zeros. Where rows come in runs, as they
// do from meshes, SpGEMM then adds whole blocks instead of gathering and scattering.
#pragma once

#include "dispatch/runtime/configuration.hpp"
#include "dispatch/sparse/ccs.hpp"

namespace qdblas::detail {

class row_blocks {
 public:
  // Whether blocks are quicker for A B . The bits are the same either way.
  static bool pay(const context& call, const ccs_matrix& a, const ccs_matrix& b);

  row_blocks(const ccs_matrix& a, int limb_count);

  [[nodiscard]] blocks_in for_kernels() const {
    return {starts_.data(), index_.data(), values_.data(), limb_count_};
  }

 private:
  int limb_count_;
  std::vector<int64_t> starts_;
  std::vector<int32_t> index_;
  workspace values_;
};

}  // namespace qdblas::detail
