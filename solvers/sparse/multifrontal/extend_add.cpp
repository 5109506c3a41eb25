#include "solvers/sparse/multifrontal/extend_add.hpp"

#include <algorithm>

#include "dispatch/dense/dense.hpp"
#include "dispatch/runtime/workspace.hpp"

namespace qdblas::detail {
namespace {

void gather(int64_t n, const vector_in& x, const int* rows, const vector_out& y) {
  for (int l = 0; l != y.limb_count; ++l) {
    const double* const from = x.data + l * x.limb_stride;
    double* const to = y.data + l * y.limb_stride;
    for (int64_t i = 0; i != n; ++i) to[i] = from[rows[i]];
  }
}

void scatter(int64_t n, const vector_in& x, const int* rows, const vector_out& y) {
  for (int l = 0; l != y.limb_count; ++l) {
    const double* const from = x.data + l * x.limb_stride;
    double* const to = y.data + l * y.limb_stride;
    for (int64_t i = 0; i != n; ++i) to[rows[i]] = from[i];
  }
}

// y(rows[i]) += x(i).
void add_scattered(int64_t n, const vector_in& x, const int* rows, const vector_out& y,
                   const vector_out& sums) {
  if (y.limb_count == 1) {
    for (int64_t i = 0; i != n; ++i) y.data[rows[i]] += x.data[i];
  } else if (n != 0) {
    gather(n, y, rows, sums);
    add(context_for(y.limb_count), n, sums, x, false, sums);
    scatter(n, sums, rows, y);
  }
}

}  // namespace

void gather_rows(const block_in& a, const int* rows, const block_out& b) {
  for (int64_t j = 0; j != b.cols; ++j) {
    gather(b.rows, a.real.col(j), rows, b.real.col(j));
    if (b.is_complex()) gather(b.rows, a.imag.col(j), rows, b.imag.col(j));
  }
}

void scatter_rows(const block_in& b, const int* rows, const block_out& a) {
  for (int64_t j = 0; j != b.cols; ++j) {
    scatter(b.rows, b.real.col(j), rows, a.real.col(j));
    if (b.is_complex()) scatter(b.rows, b.imag.col(j), rows, a.imag.col(j));
  }
}

void extend_add(const block_in& child, std::span<const int> positions, bool is_symmetric, int64_t untouched,
                const block_out& front) {
  const int64_t n = child.rows,
                first_copied = std::ranges::lower_bound(positions, untouched) - positions.begin();
  const scratch_vector sums(n, front.limb_count());
  const auto add_part = [&](const matrix_in& from, const matrix_out& to) {
    for (int64_t j = 0; j != n; ++j) {
      const int64_t top = is_symmetric ? j : 0, copied = j < first_copied ? n : std::max(top, first_copied);
      const vector_out column = to.col(positions[j]);
      add_scattered(copied - top, from.col(j).from(top), positions.data() + top, column, sums.get());
      scatter(n - copied, from.col(j).from(copied), positions.data() + copied, column);
    }
  };
  add_part(child.real, front.real);
  if (front.is_complex()) add_part(child.imag, front.imag);
}

}  // namespace qdblas::detail
