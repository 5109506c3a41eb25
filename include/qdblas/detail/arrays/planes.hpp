// Owning storage for the limb planes of an array.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

#include <stdexcept>
#include <string>
#include <utility>

#include <qdblas/detail/arrays/memory.hpp>

namespace qdblas::detail {

// The distance between planes of `count` doubles: whole cache lines, and never a multiple of the 4 KB
// at which the limbs of one number would compete for a cache set. Long planes start a quarter of that apart,
// since on Intel a load also waits for a recent store to the same place in another page.
constexpr std::int64_t padded_plane(std::int64_t count) {
  constexpr std::int64_t page = 512, stagger = 136;
  if (count >= 256 * page) return (count - stagger + page - 1) / page * page + stagger;
  const std::int64_t whole_lines = (count + 7) / 8 * 8;
  return whole_lines % page == 0 ? whole_lines + 8 : whole_lines;
}

// Zeroed planes for a rows x cols array. Moving from it leaves it empty.
class planes {
 public:
  planes() = default;
  planes(std::int64_t rows, std::int64_t cols, std::int64_t limb_count)
      : rows_(rows),
        cols_(cols),
        stride_(padded_plane(checked_count(rows, cols, limb_count))),
        values_(static_cast<std::size_t>(stride_ * limb_count)) {}
  planes(const planes&) = default;
  planes(planes&& other) noexcept { swap(other); }
  planes& operator=(planes other) noexcept {
    swap(other);
    return *this;
  }
  ~planes() = default;

  [[nodiscard]] std::int64_t rows() const { return rows_; }
  [[nodiscard]] std::int64_t cols() const { return cols_; }
  [[nodiscard]] std::int64_t stride() const { return stride_; }
  [[nodiscard]] double* data() { return values_.data(); }
  [[nodiscard]] const double* data() const { return values_.data(); }

 private:
  static std::int64_t checked_count(std::int64_t rows, std::int64_t cols, std::int64_t limb_count) {
    const auto shape = [&] { return std::to_string(rows) + " x " + std::to_string(cols); };
    if (rows < 0 || cols < 0) throw std::invalid_argument("negative size " + shape());
    const std::int64_t most = std::numeric_limits<std::int64_t>::max() / 16 / limb_count;
    if (cols != 0 && rows > most / cols) throw std::length_error(shape() + " numbers do not fit in memory");
    return rows * cols;
  }

  void swap(planes& other) noexcept {
    std::swap(rows_, other.rows_);
    std::swap(cols_, other.cols_);
    std::swap(stride_, other.stride_);
    values_.swap(other.values_);
  }

  std::int64_t rows_ = 0, cols_ = 0, stride_ = 0;
  aligned_vector<double> values_;
};

}  // namespace qdblas::detail
