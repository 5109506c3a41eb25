#include "dispatch/sparse/slices.hpp"

#include <algorithm>
#include <numeric>

namespace qdblas::detail {
namespace {

int64_t sliced_length(const ccs_matrix& lines, int64_t line) {
  return lines.length(line) > longest_sliced_line ? 0 : lines.length(line);
}

int64_t position_of(const sliced_window& window, int64_t i) {
  return window.positions.empty() ? i : window.positions[i];
}

// Each slice takes as many steps as its longest line.
sliced_window lay_out(const ccs_matrix& lines, int64_t first, int64_t count, int64_t height,
                      int64_t first_step, std::vector<int32_t> positions = {}) {
  sliced_window window{first, count, std::vector<int64_t>(divide_up(count, height) + 1, 0),
                       std::move(positions)};
  for (int64_t i = 0; i != count; ++i) {
    int64_t& steps = window.starts[position_of(window, i) / height + 1];
    steps = std::max(steps, sliced_length(lines, first + i));
  }
  window.starts[0] = first_step;
  accumulate_starts(window.starts);
  return window;
}

std::vector<int32_t> positions_by_length(const ccs_matrix& lines, int64_t first, int64_t count) {
  std::vector<int32_t> order(count), positions(round_up(count, widest_vector), 0);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int32_t x, int32_t y) {
    return sliced_length(lines, first + x) > sliced_length(lines, first + y);
  });
  for (int32_t position = 0; position != count; ++position) positions[order[position]] = position;
  return positions;
}

std::vector<sliced_window> lay_out_all(const ccs_matrix& lines, int64_t window_size, int64_t height) {
  std::vector<sliced_window> windows;
  for (int64_t first = 0; first < lines.cols(); first += window_size) {
    const int64_t count = smaller(window_size, lines.cols() - first),
                  step = windows.empty() ? 0 : windows.back().starts.back();
    sliced_window as_given = lay_out(lines, first, count, height, step);
    sliced_window sorted =
        lay_out(lines, first, count, height, step, positions_by_length(lines, first, count));
    // Putting the sums back in order costs about one step per slice.
    const bool sorting_pays = sorted.starts.back() + sorted.slice_count() < as_given.starts.back();
    windows.push_back(std::move(sorting_pays ? sorted : as_given));
  }
  return windows;
}

}  // namespace

sliced_matrix::sliced_matrix(const ccs_matrix& lines, const precision_tuning& tuned)
    : height_(tuned.slice_height), limb_count_(lines.limb_count()) {
  // Sorted, a window pads by less than `height` times its longest line. Wider windows dilute that.
  for (int64_t size = tuned.sort_window; lines.cols() != 0; size = smaller(2 * size, largest_sort_window)) {
    windows_ = lay_out_all(lines, size, height_);
    const int64_t slots = windows_.back().starts.back() * height_;
    if (size == largest_sort_window || slots <= lines.nnz() + lines.nnz() / 4 + lines.cols()) break;
  }
  fill(lines);
}

sliced_matrix::sliced_matrix(const ccs_matrix& lines, int64_t first, int64_t count)
    : height_(8), limb_count_(lines.limb_count()) {
  windows_.push_back(lay_out(lines, first, count, height_, 0));
  fill(lines);
}

void sliced_matrix::fill(const ccs_matrix& lines) {
  const int64_t height = height_, step_size = height * limb_count_;
  const int64_t steps = windows_.empty() ? 0 : windows_.back().starts.back();
  columns_ = make_buffer<int32_t>(steps * height);
  values_ = make_buffer<double>(steps * step_size);
  for (const sliced_window& window : windows_) {
    std::fill(columns_.get() + window.starts.front() * height, columns_.get() + window.starts.back() * height,
              static_cast<int32_t>(lines.rows()));
    std::fill(values_.get() + window.starts.front() * step_size,
              values_.get() + window.starts.back() * step_size, 0.0);
    for (int64_t i = 0; i != window.line_count; ++i) {
      const int64_t line = window.first_line + i, start = lines.start(line),
                    length = sliced_length(lines, line);
      const int64_t step = window.starts[position_of(window, i) / height],
                    lane_index = position_of(window, i) % height;
      for (int64_t t = 0; t != length; ++t)
        columns_[(step + t) * height + lane_index] = lines.narrow_rows()[start + t];
      for (int l = 0; l != limb_count_; ++l) {
        const double* in = lines.values().data + l * lines.values().limb_stride + start;
        for (int64_t t = 0; t != length; ++t)
          values_[(step + t) * step_size + l * height + lane_index] = in[t];
      }
    }
  }
}

}  // namespace qdblas::detail
