// The copy of a sparse matrix that SpMV reads fastest. It is built from `lines`, a CCS matrix whose
// columns are the rows of the operator.
#pragma once

#include "dispatch/runtime/parameters.hpp"
#include "dispatch/sparse/ccs.hpp"

namespace qdblas::detail {

// A longer line would pad its slice too much and outrun the carries, so it is summed as a dot product.
inline constexpr int64_t longest_sliced_line = terms_per_carry;

// A run of lines in slices. Long lines count as empty.
struct sliced_window {
  int64_t first_line, line_count;
  std::vector<int64_t> starts;     // the steps at which its slices start and end
  std::vector<int32_t> positions;  // where each line went if they were sorted by length; empty if not

  [[nodiscard]] int64_t slice_count() const { return std::ssize(starts) - 1; }
};

class sliced_matrix {
 public:
  // All the lines, sorted within windows where that saves padding.
  sliced_matrix(const ccs_matrix& lines, const precision_tuning& tuned);

  // Some lines as they come, for one use.
  sliced_matrix(const ccs_matrix& lines, int64_t first, int64_t count);

  [[nodiscard]] const std::vector<sliced_window>& windows() const { return windows_; }
  [[nodiscard]] slices_in for_kernels(const sliced_window& window) const {
    return {window.starts.data(), columns_.get(), values_.get(), height_, limb_count_};
  }

 private:
  void fill(const ccs_matrix& lines);

  int64_t height_;
  int limb_count_;
  std::vector<sliced_window> windows_;
  buffer<int32_t> columns_;
  buffer<double> values_;
};

}  // namespace qdblas::detail
