#include "dispatch/sparse/row_sets.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace qdblas::detail {

column_words::column_words(const ccs_matrix& a)
    : starts(a.cols() + 1, 0),
      index(make_buffer<int32_t>(a.nnz())),
      bits(make_buffer<std::uint64_t>(a.nnz())) {
  int64_t count = 0;
  for (int64_t j = 0; j != a.cols(); ++j) {
    int32_t current = -1;
    std::uint64_t word = 0;
    for (int64_t p = a.start(j); p != a.start(j + 1); ++p) {
      const int32_t row = a.narrow_rows()[p];
      const bool is_new = row >> 6 != current;
      count += is_new ? 1 : 0;
      word = (is_new ? 0 : word) | std::uint64_t{1} << (row & 63);
      index[count - 1] = current = row >> 6;
      bits[count - 1] = word;
    }
    starts[j + 1] = count;
  }
}

int64_t row_set::unite(const column_words& a, const ccs_matrix& b, int64_t j) {
  int64_t touched = 0;
  for (int64_t q = b.start(j), last = b.start(j + 1); q != last; ++q) {
    const int32_t column = b.narrow_rows()[q];
    for (int64_t p = a.starts[column], end = a.starts[column + 1]; p != end; ++p) {
      const int32_t index = a.index[p];
      const std::uint64_t word = words_[index];
      touched_[touched] = index;
      touched += word == 0 ? 1 : 0;
      words_[index] = word | a.bits[p];
    }
  }
  return touched;
}

int64_t row_set::count(const column_words& a, const ccs_matrix& b, int64_t j) {
  int64_t rows = 0;
  for (int64_t t = unite(a, b, j); t != 0; --t)
    rows += std::popcount(std::exchange(words_[touched_[t - 1]], 0));
  return rows;
}

int64_t row_set::list_in_order(const column_words& a, const ccs_matrix& b, int64_t j, int32_t* rows) {
  const int64_t touched = unite(a, b, j);
  const int32_t* const first = rows;
  std::sort(touched_.begin(), touched_.begin() + touched);
  for (int64_t t = 0; t != touched; ++t) {
    const int32_t index = touched_[t];
    for (auto word = std::exchange(words_[index], 0); word != 0; word &= word - 1)
      *rows++ = index * 64 + std::countr_zero(word);
  }
  return rows - first;
}

}  // namespace qdblas::detail
