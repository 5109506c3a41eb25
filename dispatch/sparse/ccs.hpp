// Compressed column storage: one index structure, and one plane of values per limb.
#pragma once

#include <limits>
#include <vector>

#include "dispatch/runtime/workspace.hpp"
#include "kernels/table.hpp"

namespace qdblas::detail {

// Kernels index with 32 bits, and keep one index spare for padding.
inline constexpr int64_t largest_narrow_size = std::numeric_limits<int32_t>::max();

class ccs_matrix {
 public:
  // Makes room for the entries that `starts` promises, and leaves them unset.
  ccs_matrix(int limb_count, int64_t rows, std::vector<int64_t> starts);

  [[nodiscard]] int limb_count() const { return limb_count_; }
  [[nodiscard]] int64_t rows() const { return rows_; }
  [[nodiscard]] int64_t cols() const { return std::ssize(starts_) - 1; }
  [[nodiscard]] int64_t nnz() const { return starts_.back(); }
  [[nodiscard]] int64_t start(int64_t j) const { return starts_[j]; }
  [[nodiscard]] int64_t length(int64_t j) const { return starts_[j + 1] - starts_[j]; }
  [[nodiscard]] const std::vector<int64_t>& starts() const { return starts_; }

  // Exactly one of these is not null.
  [[nodiscard]] const int32_t* narrow_rows() const { return narrow_rows_.get(); }
  [[nodiscard]] const int64_t* wide_rows() const { return wide_rows_.get(); }
  [[nodiscard]] int32_t* narrow_rows() { return narrow_rows_.get(); }

  [[nodiscard]] int64_t row(int64_t p) const { return narrow_rows_ ? narrow_rows_[p] : wide_rows_[p]; }
  void set_row(int64_t p, int64_t i) {
    if (narrow_rows_) {
      narrow_rows_[p] = static_cast<int32_t>(i);
    } else {
      wide_rows_[p] = i;
    }
  }

  [[nodiscard]] vector_out values() { return {values_.get(), 1, plane_stride_, limb_count_}; }
  [[nodiscard]] vector_in values() const { return {values_.get(), 1, plane_stride_, limb_count_}; }

  // Needs narrow rows.
  [[nodiscard]] columns_in for_kernels() const { return {starts_.data(), narrow_rows(), values()}; }

 private:
  int limb_count_;
  int64_t rows_;
  std::vector<int64_t> starts_;
  buffer<int32_t> narrow_rows_;
  buffer<int64_t> wide_rows_;
  int64_t plane_stride_;
  buffer<double> values_;
};

// Copies the limbs of one number, and sets those that `from` lacks to zero.
inline void copy_number(const vector_in& from, const vector_out& to) {
  for (int l = 0; l != to.limb_count; ++l)
    to.data[l * to.limb_stride] = l < from.limb_count ? from.data[l * from.limb_stride] : 0.0;
}

// Calls body(row, position in A or -1, position in B or -1) down column j.
template <class Body>
void merge_column(const ccs_matrix& a, const ccs_matrix& b, int64_t j, const Body& body) {
  constexpr int64_t past_the_end = std::numeric_limits<int64_t>::max();
  for (int64_t p = a.start(j), q = b.start(j); p != a.start(j + 1) || q != b.start(j + 1);) {
    const int64_t a_row = p != a.start(j + 1) ? a.row(p) : past_the_end;
    const int64_t b_row = q != b.start(j + 1) ? b.row(q) : past_the_end;
    body(smaller(a_row, b_row), a_row <= b_row ? p : -1, b_row <= a_row ? q : -1);
    p += a_row <= b_row ? 1 : 0;
    q += b_row <= a_row ? 1 : 0;
  }
}

// Column i of the result is row i of A if that row has at least `shortest` entries, and is empty if not.
ccs_matrix transposed(const ccs_matrix& a, int64_t shortest = 0);

bool same_bits(const ccs_matrix& a, const ccs_matrix& b);

// Turns the counts at [1, n] into column starts.
void accumulate_starts(std::vector<int64_t>& starts);

}  // namespace qdblas::detail
