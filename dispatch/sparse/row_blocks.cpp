#include "dispatch/sparse/row_blocks.hpp"

#include <algorithm>
#include <utility>

namespace qdblas::detail {
namespace {

std::vector<int64_t> block_starts(const ccs_matrix& a) {
  std::vector<int64_t> starts(a.cols() + 1, 0);
  for (int64_t j = 0, count = 0; j != a.cols(); ++j) {
    int64_t previous = -1;
    for (int64_t p = a.start(j), end = a.start(j + 1); p != end; ++p) {
      const int64_t block = a.narrow_rows()[p] / block_height;
      count += block != std::exchange(previous, block) ? 1 : 0;
    }
    starts[j + 1] = count;
  }
  return starts;
}

}  // namespace

bool row_blocks::pay(const context& call, const ccs_matrix& a, const ccs_matrix& b) {
  // The copy must be read several times over, and no total may need a carry.
  if (b.nnz() < 8 * b.rows()) return false;
  for (int64_t j = 0; j != b.cols(); ++j) {
    if (b.length(j) > terms_per_carry) return false;
  }
  // Padding times Inf would send finite entries down the slow path.
  if (std::isinf(call.all_kernels.largest_leading(b.nnz(), b.values()))) return false;
  int64_t gathers = 0;
  for (int64_t j = 0; j != a.cols(); ++j) gathers += divide_up(a.length(j), block_height);
  const double blocks_per_gather = call.limb_count == 2 ? 3 : 1.25;
  return static_cast<double>(block_starts(a).back()) < blocks_per_gather * static_cast<double>(gathers);
}

row_blocks::row_blocks(const ccs_matrix& a, int limb_count)
    : limb_count_(std::min(a.limb_count(), limb_count)),
      starts_(block_starts(a)),
      index_(starts_.back()),
      values_(starts_.back() * limb_count_ * block_height) {
  const vector_in given = a.values();
  for (int64_t j = 0; j != a.cols(); ++j) {
    std::fill(values_.data() + starts_[j] * limb_count_ * block_height,
              values_.data() + starts_[j + 1] * limb_count_ * block_height, 0.0);
    int32_t previous = -1;
    for (int64_t p = a.start(j), end = a.start(j + 1), slot = starts_[j] - 1; p != end; ++p) {
      const int32_t row = a.narrow_rows()[p];
      const auto block = static_cast<int32_t>(row / block_height);
      slot += block != std::exchange(previous, block) ? 1 : 0;
      index_[slot] = block;
      copy_number(given.from(p), {values_.data() + slot * limb_count_ * block_height + row % block_height, 0,
                                  block_height, limb_count_});
    }
  }
}

}  // namespace qdblas::detail
