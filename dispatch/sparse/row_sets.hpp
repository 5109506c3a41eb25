// The symbolic side of SpGEMM: which rows each column of a product has, found on bit sets.
#pragma once

#include "dispatch/sparse/ccs.hpp"

namespace qdblas::detail {

// The rows of each column of A, as the 64-bit words of a bit set that are not zero.
struct column_words {
  explicit column_words(const ccs_matrix& a);

  std::vector<int64_t> starts;
  buffer<int32_t> index;
  buffer<std::uint64_t> bits;
};

// Finds the rows of column j of A B. One thread's scratch.
class row_set {
 public:
  explicit row_set(int64_t rows) : words_(divide_up(rows, 64), 0), touched_(words_.size() + 1) {}

  int64_t count(const column_words& a, const ccs_matrix& b, int64_t j);
  int64_t list_in_order(const column_words& a, const ccs_matrix& b, int64_t j, int32_t* rows);

 private:
  // Returns how many words it touched.
  int64_t unite(const column_words& a, const ccs_matrix& b, int64_t j);

  std::vector<std::uint64_t> words_;  // all zero between calls
  std::vector<int32_t> touched_;
};

}  // namespace qdblas::detail
