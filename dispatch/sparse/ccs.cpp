#include "dispatch/sparse/ccs.hpp"

#include <algorithm>
#include <cstring>
#include <numeric>

#include <qdblas/detail/arrays/planes.hpp>

namespace qdblas::detail {

ccs_matrix::ccs_matrix(int limb_count, int64_t rows, std::vector<int64_t> starts)
    : limb_count_(limb_count), rows_(rows), starts_(std::move(starts)) {
  if (nnz() > std::numeric_limits<int64_t>::max() / 64) throw std::bad_alloc();
  plane_stride_ = padded_plane(nnz() + widest_vector);
  if (rows <= largest_narrow_size) {
    narrow_rows_ = make_buffer<int32_t>(nnz() + widest_vector);
    std::fill_n(&narrow_rows_[nnz()], widest_vector, 0);
  } else {
    wide_rows_ = make_buffer<int64_t>(nnz());
  }
  values_ = make_buffer<double>(plane_stride_ * limb_count);
  for (int l = 0; l != limb_count; ++l) std::fill_n(&values_[l * plane_stride_ + nnz()], widest_vector, 0.0);
}

void accumulate_starts(std::vector<int64_t>& starts) {
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
}

ccs_matrix transposed(const ccs_matrix& a, int64_t shortest) {
  std::vector<int64_t> next(a.rows() + 1, 0);
  for (int64_t p = 0; p != a.nnz(); ++p) ++next[a.row(p) + 1];
  for (int64_t& count : next) count = count < shortest ? 0 : count;
  accumulate_starts(next);

  ccs_matrix result(a.limb_count(), a.cols(), next);
  for (int64_t j = 0; j != a.cols() && result.nnz() != 0; ++j) {
    for (int64_t p = a.start(j); p != a.start(j + 1); ++p) {
      const int64_t i = a.row(p);
      if (result.length(i) == 0) continue;
      result.set_row(next[i], j);
      copy_number(a.values().from(p), result.values().from(next[i]++));
    }
  }
  return result;
}

bool same_bits(const ccs_matrix& a, const ccs_matrix& b) {
  if (a.rows() != b.rows() || a.limb_count() != b.limb_count() || a.starts() != b.starts()) return false;
  for (int64_t p = 0; p != a.nnz(); ++p) {
    if (a.row(p) != b.row(p)) return false;
  }
  for (int l = 0; l != a.limb_count(); ++l) {
    const int64_t plane = l * a.values().limb_stride;
    if (std::memcmp(a.values().data + plane, b.values().data + plane, a.nnz() * sizeof(double)) != 0)
      return false;
  }
  return true;
}

}  // namespace qdblas::detail
