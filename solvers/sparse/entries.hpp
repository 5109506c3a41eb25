// Sparse matrices as the direct solvers see them: a pattern, and its values as one column.
#pragma once

#include <qdblas/detail/arrays/sparse_parts.hpp>

#include "dispatch/dense/repair.hpp"
#include "dispatch/sparse/sparse.hpp"
#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

inline shape shape_of_parts(const sparse_parts& a) { return {a.real->stored.rows(), a.real->stored.cols()}; }

// Calls visit(i, j, the entry as a 1 x 1 block), column by column. The parts may differ in pattern and limbs.
template <class Visit>
void for_each_stored(const sparse_parts& a, const Visit& visit) {
  const ccs_matrix& real = a.real->stored;
  const auto at = [](const ccs_matrix& part, int64_t p) {
    return p < 0 ? matrix_in{zero_limbs.data(), 0, 0, 1, 1} : as_column(part.values().from(p));
  };
  for (int64_t j = 0; j != real.cols(); ++j) {
    if (a.imag == nullptr) {
      for (int64_t p = real.start(j); p != real.start(j + 1); ++p)
        visit(real.row(p), j, block_in{1, 1, at(real, p)});
    } else {
      merge_column(real, a.imag->stored, j, [&](int64_t i, int64_t p, int64_t q) {
        visit(i, j, block_in{1, 1, at(real, p), at(a.imag->stored, q)});
      });
    }
  }
}

// Column(p) = the entry, whose missing limbs and part are zero.
inline void put_entry(const block_in& entry, const block_out& column, int64_t p) {
  copy_number(entry.real.col(0), column.real.col(0).from(p));
  if (!column.is_complex()) return;
  copy_number(entry.imag.col(0), column.imag.col(0).from(p));
  if (entry.is_conjugated) conjugate(column.at(p, 0));
}

// Calls visit(p, i, j).
template <class Visit>
void for_each_entry(const ccs_matrix& pattern, const Visit& visit) {
  const int32_t* const rows = pattern.narrow_rows();
  for (int j = 0; j != pattern.cols(); ++j) {
    for (int64_t p = pattern.start(j), end = pattern.start(j + 1); p != end; ++p) visit(p, rows[p], j);
  }
}

// Throws std::invalid_argument for an Inf or a NaN.
void require_finite_entries(const sparse_parts& a);

// The fewest limbs, of 1, 2 and 4, that hold every entry.
int limbs_in_use(const sparse_parts& a);

class sparse_entries {
 public:
  // for_each(add) calls add(i, j, entry) the same way twice, with the rows of each column ascending.
  template <class Entries>
  sparse_entries(int64_t order, int limbs, bool is_complex, const Entries& for_each) {
    require_countable(order);
    std::vector<int64_t> next(order + 1);
    for_each([&](int64_t /*i*/, int64_t j, const block_in& /*entry*/) { ++next[j + 1]; });
    accumulate_starts(next);
    int32_t* const rows = allocate(next, limbs, is_complex);
    for_each([&](int64_t i, int64_t j, const block_in& entry) {
      rows[next[j]] = static_cast<int32_t>(i);
      put_entry(entry, values_, next[j]++);
    });
    share_pattern();
  }

  [[nodiscard]] const ccs_matrix& pattern() const { return real_->stored; }
  [[nodiscard]] const block_out& values() const { return values_; }

  // R -= A X. The values must not change after this.
  void subtract_product(const block_in& x, const block_out& r) const;

  // The first entry that differs from the conjugate of its mirror image by more than the tolerance.
  [[nodiscard]] std::optional<std::pair<int, int>> first_asymmetry(double tolerance) const;

  [[nodiscard]] bool has_positive_diagonal() const;

 private:
  static void require_countable(int64_t count);
  int32_t* allocate(const std::vector<int64_t>& starts, int limbs, bool is_complex);
  void share_pattern();
  [[nodiscard]] block_in entry(int i, int j) const;

  std::unique_ptr<qdblas_sparse> real_, imag_;
  block_out values_{};
  int32_t* imag_rows_ = nullptr;
};

}  // namespace qdblas::detail
