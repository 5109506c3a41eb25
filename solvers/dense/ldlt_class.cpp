// The class ldlt of <qdblas/factorisations.hpp>.
#include <numeric>

#include <qdblas/factorisations.hpp>

#include "platform/float_state.hpp"
#include "solvers/blocks/array_blocks.hpp"
#include "solvers/dense/determinants.hpp"
#include "solvers/dense/ldlt.hpp"
#include "solvers/dense/owned_copies.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas {

using namespace detail;

namespace {

// Row i of P A is row order[i] of A.
std::vector<int64_t> order_of(const square_factors& factors) {
  std::vector<int64_t> order(factors.values.rows);
  std::iota(order.begin(), order.end(), 0);
  const std::vector<int64_t> exchanges = row_exchanges(factors.pivots, factors.values.rows);
  for (std::size_t i = 0; i != order.size(); ++i) std::swap(order[i], order[exchanges[i]]);
  return order;
}

std::vector<int> permuted_scaling(const square_factors& factors) {
  std::vector<int> exponents;
  for (const int64_t i : order_of(factors)) exponents.push_back(factors.scaling->row[i]);
  return exponents;
}

// A block of order 2 has one eigenvalue of each sign, unless it is all rounding error.
matrix_inertia inertia_of(const square_factors& factors) {
  const block_in& a = factors.values;
  const int64_t n = a.rows;
  const double noise = 4 * static_cast<double>(n) * unit_roundoff(a.limb_count());
  std::vector<double> subtracted(n);  // from each diagonal entry
  matrix_inertia counts;
  for_each_pivot(factors.pivots, n, [&](int64_t k, int64_t order) {
    const int64_t last = k + order - 1;
    const double size = a.magnitude(k, last);
    if (size <= noise * std::sqrt(subtracted[k]) * std::sqrt(subtracted[last])) {
      counts.zero += order;
    } else {
      counts.positive += order == 2 || *a.real.from(k, k).data > 0 ? 1 : 0;
      counts.negative += order == 2 || *a.real.from(k, k).data < 0 ? 1 : 0;
    }
    for (int64_t i = last + 1; i != n; ++i) {
      const double left = a.magnitude(i, k), right = a.magnitude(i, last);
      subtracted[i] += left * left * a.magnitude(k, k);
      if (order == 2) subtracted[i] += right * (2 * left * size + right * a.magnitude(last, last));
    }
  });
  return counts;
}

}  // namespace

template <class T>
ldlt<T>::ldlt(const typename arrays::input& a) {
  const standard_float_state state;
  const block_in lower = block_of(a);
  require_square("LDL^T", lower);
  const scratch_block whole(lower.rows, lower.cols, lower.limb_count(), lower.is_complex());
  unpack(triangle_band(lower, true, mirror::hermitian), whole);
  require_finite("matrix", whole);
  factors_ = std::make_shared<equilibrated_factors>(square_kind::ldlt, whole);
}

template <class T>
void ldlt<T>::solve_in_place(const typename arrays::output& b) const {
  const standard_float_state state;
  const square_factors& factors = factors_->view();
  require_sides({factors.values.rows, factors.values.cols}, block_of(b));
  factors.solve(op::none, block_of(b));
}

template <class T>
auto ldlt<T>::solve(const typename arrays::input& b) const -> matrix_type {
  auto x = copy_of<T>(block_of(b));
  solve_in_place(x.view());
  return x;
}

template <class T>
auto ldlt<T>::solve(const typename arrays::vector_input& b) const -> vector_type {
  return arrays::first_column(solve(arrays::column_matrix(b)));
}

template <class T>
matrix_inertia ldlt<T>::inertia() const {
  const standard_float_state state;
  return inertia_of(factors_->view());
}

template <class T>
T ldlt<T>::determinant() const {
  const standard_float_state state;
  return narrowed<T>(rounded(factors_->view().determinant()));
}

template <class T>
signed_log<T> ldlt<T>::log_determinant() const {
  const standard_float_state state;
  return logarithm_of<T>(factors_->view().determinant());
}

template <class T>
double ldlt<T>::condition() const {
  const standard_float_state state;
  return factors_->view().condition();
}

template <class T>
std::vector<int64_t> ldlt<T>::permutation() const {
  return order_of(factors_->view());
}

template <class T>
auto ldlt<T>::lower() const -> matrix_type {
  const standard_float_state state;
  auto result = triangle_of<T>(factors_->view().values, true);
  const block_out out = block_of(result.view());
  for (int64_t j = 0; j != out.cols; ++j) scalar(1).store(out, j, j);
  const std::vector<int> exponents = permuted_scaling(factors_->view());
  scale_result(out, negated(exponents), exponents);
  return result;
}

template <class T>
auto ldlt<T>::block_diagonal() const -> matrix_type {
  const standard_float_state state;
  const square_factors& factors = factors_->view();
  auto result = arrays::zeros(factors.values.rows, factors.values.cols);
  const block_out out = block_of(result.view());
  copy_block(factors.values.diagonal(), out.diagonal());
  for_each_pivot(factors.pivots, out.rows, [&](int64_t k, int64_t order) {
    if (order == 1) return;
    copy_block(factors.values.at(k, k + 1), out.at(k + 1, k));
    copy_block(factors.values.at(k, k + 1).conjugated(), out.at(k, k + 1));
  });
  const std::vector<int> exponents = negated(permuted_scaling(factors));
  scale_result(out, exponents, exponents);
  return result;
}

template class QDBLAS_API ldlt<dd>;
template class QDBLAS_API ldlt<qd>;
template class QDBLAS_API ldlt<std::complex<dd>>;
template class QDBLAS_API ldlt<std::complex<qd>>;

}  // namespace qdblas
