#include "solvers/spectral/graded_qr.hpp"

#include <algorithm>
#include <numeric>

#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/pivoted_qr.hpp"

namespace qdblas::detail {
namespace {

// An entry of a reflector is the ratio of two rows' entries. Far below this, underflow takes its limbs.
constexpr double least_ratio = 0x1p-500;

bool has_distant_rows(const block_in& a) {
  const double least = least_ratio * largest_magnitude(a);
  for (int64_t i = 0; i != a.rows; ++i) {
    if (const double size = largest_magnitude(a.row(i)); size != 0 && size < least) return true;
  }
  return false;
}

// Reflects the first column x of A, and subtracts v w from the others. Where v = x / d is tiny, that is x (w
// / d).
void reflect_distant_rows(const block_out& a, const block_out& tau) {
  const block_out rest = a.col_range(1, a.cols);
  const scratch_block x(a.col(0), a.limb_count());
  make_reflector(a.col(0), tau);
  if (rest.empty() || tau.magnitude(0, 0) == 0) return;
  const scalar divisor = scalar(x) - scalar(a);
  const scratch_block v(a.col(0), a.limb_count()), w(rest.cols, 1, a.limb_count(), a.is_complex());
  scalar(1).store(v);
  multiply(scalar(tau.conjugated()), v.adjoint(), rest, 0, w.transposed());
  for (int64_t i = 0; i != a.rows; ++i) scalar(0).store(v.magnitude(i, 0) < least_ratio ? v : x, i);
  subtract_product(v, w.transposed(), rest);
  divide(w, divisor);
  subtract_product(x, w.transposed(), rest);
}

}  // namespace

qr_order factor_graded_qr(const block_out& a, const block_out& tau) {
  qr_order order{std::vector<int64_t>(a.rows), std::vector<int64_t>(a.cols)};
  std::iota(order.rows.begin(), order.rows.end(), 0);
  std::iota(order.columns.begin(), order.columns.end(), 0);
  if (!has_distant_rows(a)) {
    factor_pivoted_qr(a, tau, {order.columns.data(), order.rows.data()});
    return order;
  }
  std::vector<double> lengths;
  for (int64_t k = 0; k != a.cols; ++k) {
    const block_out corner = a.part(k, k, a.rows - k, a.cols - k);
    lengths.resize(corner.cols);
    for (int64_t j = 0; j != corner.cols; ++j) lengths[j] = rough_length(corner.col(j));
    const int64_t column = k + (std::max_element(lengths.begin(), lengths.end()) - lengths.begin());
    swap_blocks(a.col(k), a.col(column));
    std::swap(order.columns[k], order.columns[column]);
    const int64_t row = k + largest_row(corner.col(0));
    swap_blocks(a.row(k), a.row(row));
    std::swap(order.rows[k], order.rows[row]);
    reflect_distant_rows(corner, tau.at(k, 0));
  }
  return order;
}

}  // namespace qdblas::detail
