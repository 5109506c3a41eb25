#include "dispatch/sparse/ranked_terms.hpp"

#include <algorithm>
#include <utility>

#include "dispatch/dense/dense.hpp"

namespace qdblas::detail {

bool gathered_factors::pay(const context& call, const ccs_matrix& a, const ccs_matrix& b) {
  if (a.limb_count() < call.limb_count || std::max(a.nnz(), b.nnz()) >= largest_narrow_size) return false;
  int64_t products = 0;
  for (int64_t q = 0; q != b.nnz(); ++q) products += a.length(b.narrow_rows()[q]);
  return products >= a.nnz() && products <= 16 * b.nnz();
}

gathered_factors::gathered_factors(const ccs_matrix& a, const ccs_matrix& b, int limb_count)
    : memory_((a.nnz() + 1 + (&a == &b ? 0 : b.nnz() + 1)) * limb_count),
      b_(memory_.data() + (&a == &b ? 0 : (a.nnz() + 1) * limb_count)) {
  const auto interleave = [&](const ccs_matrix& from, double* to) {
    std::fill_n(to, limb_count, 0.0);
    convert(from.nnz(), 1, as_column(from.values()), matrix_strides(to + limb_count, 0, 0, limb_count));
  };
  interleave(a, memory_.data());
  if (&a != &b) interleave(b, b_);
}

void ranked_terms::add_column(const ccs_matrix& a, const ccs_matrix& b, const ccs_matrix& c, int64_t j) {
  int32_t* const next_slot = next_slot_.get();
  term_slot* const slots = slots_.data();
  const int32_t *const a_rows = a.narrow_rows(), *const c_rows = c.narrow_rows() + c.start(j);
  const auto first = static_cast<std::uint32_t>(size_), length = static_cast<std::uint32_t>(c.length(j));
  for (std::uint32_t t = 0; t != length; ++t)
    next_slot[c_rows[t]] =
        static_cast<int32_t>((first + t) / block_height * ranked_block_size + (first + t) % block_height);
  size_ += length;
  for (int64_t q = b.start(j), last = b.start(j + 1); q != last; ++q) {
    const int32_t column = b.narrow_rows()[q];
    for (int64_t p = a.start(column), end = a.start(column + 1); p != end; ++p) {
      int32_t& next = next_slot[a_rows[p]];
      slots[std::exchange(next, next + int{block_height})] = {static_cast<int32_t>(p + 1),
                                                              static_cast<int32_t>(q + 1)};
    }
  }
}

bool ranked_terms::flush(const context& call, const gathered_factors& factors, const vector_out& sums) {
  return call.kernels.sum_ranks(std::exchange(size_, 0), slots_.data(), factors.a(), factors.b(), sums);
}

}  // namespace qdblas::detail
