// The class ldlt of <qdblas/factorisations.hpp>.
#include <numeric>

#include <qdblas/factorisations.hpp>

#include "platform/float_state.hpp"
#include "solvers/blas/triangles.hpp"
#include "solvers/blocks/array_blocks.hpp"
#include "solvers/dense/determinants.hpp"
#include "solvers/dense/inertia.hpp"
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

matrix_inertia inertia_of(const square_factors& factors) {
  const block_in& a = factors.values;
  std::vector<double> weights(a.rows);
  add_pivot_weights(a, factors.pivots, weights);
  const scratch_block probes = inertia_probes(weights, a);
  solve_triangular({a, true, true}, probes);
  matrix_inertia counts;
  count_pivots(a, factors.pivots, probes, a.rows, counts);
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
