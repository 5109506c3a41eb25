// SpGEMM for short columns, which cannot fill a vector. Each lane takes one entry of the product instead, and
// step r adds the r-th term of each entry. The batch runs on from one column to the next.
#pragma once

#include "dispatch/runtime/configuration.hpp"
#include "dispatch/sparse/ccs.hpp"

namespace qdblas::detail {

// The values of A and B, interleaved, after one zero.
class gathered_factors {
 public:
  // Whether the columns are short, and the copies are read often enough.
  static bool pay(const context& call, const ccs_matrix& a, const ccs_matrix& b);

  gathered_factors(const ccs_matrix& a, const ccs_matrix& b, int limb_count);
  [[nodiscard]] const double* a() const { return memory_.data(); }
  [[nodiscard]] const double* b() const { return b_; }

 private:
  workspace memory_;
  double* b_;
};

// One thread's batch.
class ranked_terms {
 public:
  static constexpr int64_t capacity = 512;

  explicit ranked_terms(int64_t rows)
      : slots_(capacity / block_height * ranked_block_size), next_slot_(make_buffer<int32_t>(rows)) {}

  [[nodiscard]] int64_t size() const { return size_; }

  // Adds column j of C = A B, whose rows are known. It must fit, and B's may have at most most_ranks entries.
  void add_column(const ccs_matrix& a, const ccs_matrix& b, const ccs_matrix& c, int64_t j);

  // Writes the entries, and empties the batch. False if any is not finite.
  bool flush(const context& call, const gathered_factors& factors, const vector_out& sums);

 private:
  std::vector<term_slot> slots_;
  buffer<int32_t> next_slot_;  // of each row of the latest column
  int64_t size_ = 0;
};

}  // namespace qdblas::detail
