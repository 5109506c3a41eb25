// The classes of <qdblas/sparse_factorisations.hpp>.
#include "platform/float_state.hpp"
#include "solvers/dense/owned_copies.hpp"
#include "solvers/sparse/reusable.hpp"

namespace qdblas {

using namespace detail;

namespace {

const scaled_sparse_factors& existing(const std::shared_ptr<const scaled_sparse_factors>& factors) {
  if (!factors) throw std::logic_error("there are no factors: factor() has not been called, or has failed");
  return *factors;
}

std::shared_ptr<const sparse_analysis> analyse(sparse_method method, int limbs, bool complex,
                                               const sparse_parts& a, const sparse_factor_options& options) {
  const standard_float_state state;
  const int64_t n = shape_of_parts(a).cols;
  if (method != sparse_method::ldlt && !options.signs.empty())
    throw std::invalid_argument("signs are only for LDL^T");
  const square_kind kind = method == sparse_method::lu     ? square_kind::lu
                           : method == sparse_method::ldlt ? square_kind::ldlt
                                                           : square_kind::cholesky;
  return std::make_shared<const sparse_analysis>(
      kind, limbs, complex, a, checked_permutation(options.permutation, n), checked_signs(options, n));
}

}  // namespace

template <class T>
sparse_factorisation<T>::sparse_factorisation(sparse_method method, const sparse_parts& a,
                                              const sparse_factor_options& options)
    : analysis_(analyse(method, limbs_in<part_of<T>>, is_complex<T>, a, options)) {
  if (!options.analyse_only) factor(a);
}

template <class T>
void sparse_factorisation<T>::factor(const sparse_parts& a) {
  const standard_float_state state;
  refactor(*analysis_, a, factors_);
}

template <class T>
void sparse_factorisation<T>::solve_in_place(const typename arrays::output& b, op trans) const {
  const standard_float_state state;
  require_sides({analysis_->tree->size, analysis_->tree->size}, block_of(b));
  existing(factors_).solve(trans, block_of(b));
}

template <class T>
auto sparse_factorisation<T>::solve(const typename arrays::input& b, op trans) const -> matrix_type {
  auto x = copy_of<T>(block_of(b));
  solve_in_place(x.view(), trans);
  return x;
}

template <class T>
auto sparse_factorisation<T>::solve(const typename arrays::vector_input& b, op trans) const -> vector_type {
  auto x = arrays::column_matrix(b);
  solve_in_place(x.view(), trans);
  return arrays::first_column(x);
}

template <class T>
std::vector<int64_t> sparse_factorisation<T>::permutation() const {
  return analysis_->permutation();
}

template <class T>
int64_t sparse_factorisation<T>::factor_entries() const {
  return analysis_->tree->factor_entries;
}

template <class T>
double sparse_factorisation<T>::memory() const {
  return analysis_->memory();
}

template <class T>
matrix_inertia sparse_factorisation<T>::inertia() const {
  const standard_float_state state;
  return existing(factors_).scaled().inertia();
}

template <class T>
int64_t sparse_factorisation<T>::replaced_pivots() const {
  return existing(factors_).scaled().replaced_pivots();
}

template class QDBLAS_API sparse_factorisation<double>;
template class QDBLAS_API sparse_factorisation<dd>;
template class QDBLAS_API sparse_factorisation<qd>;
template class QDBLAS_API sparse_factorisation<std::complex<dd>>;
template class QDBLAS_API sparse_factorisation<std::complex<qd>>;

}  // namespace qdblas
