// The classes lu and cholesky of <qdblas/factorisations.hpp>.
#include <qdblas/factorisations.hpp>

#include "platform/float_state.hpp"
#include "solvers/blocks/array_blocks.hpp"
#include "solvers/dense/determinants.hpp"
#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/owned_copies.hpp"
#include "solvers/dense/square_factors.hpp"
#include "solvers/refinement/refinement.hpp"

namespace qdblas {

using namespace detail;

template <class T>
lu<T>::lu(const typename arrays::input& a) {
  const detail::standard_float_state state;
  require_square("LU", block_of(a));
  norm_ = one_norm(block_of(a));
  factors_ = copy_of<T>(block_of(a));
  pivots_.resize(a.rows());
  factor_lu(block_of(factors_.view()), pivots_.data());
  if (lu_needs_scaling(block_of(a), block_of(factors_.view())))
    scaled_ = std::make_shared<equilibrated_factors>(square_kind::lu, block_of(a));
}

template <class T>
void lu<T>::solve_in_place(const typename arrays::output& b, op trans) const {
  const detail::standard_float_state state;
  require_sides(shape_of(factors_), block_of(b));
  in_use().solve(trans, block_of(b));
}

template <class T>
auto lu<T>::solve(const typename arrays::input& b, op trans) const -> matrix_type {
  auto x = copy_of<T>(block_of(b));
  solve_in_place(x.view(), trans);
  return x;
}

template <class T>
auto lu<T>::solve(const typename arrays::vector_input& b, op trans) const -> vector_type {
  return arrays::first_column(solve(arrays::column_matrix(b), trans));
}

template <class T>
T lu<T>::determinant() const {
  const detail::standard_float_state state;
  return narrowed<T>(rounded(in_use().determinant()));
}

template <class T>
signed_log<T> lu<T>::log_determinant() const {
  const detail::standard_float_state state;
  return logarithm_of<T>(in_use().determinant());
}

template <class T>
double lu<T>::condition() const {
  const detail::standard_float_state state;
  return in_use().condition();
}

template <class T>
square_factors lu<T>::in_use() const {
  return scaled_ ? scaled_->view()
                 : square_factors{square_kind::lu, block_of(factors_.view()), pivots_.data(), norm_};
}

template <class T>
auto lu<T>::lower() const -> matrix_type {
  auto result = triangle_of<T>(block_of(factors_.view()), true);
  const block_out out = block_of(result.view());
  for (int64_t j = 0; j != out.cols; ++j) scalar(1).store(out, j, j);
  return result;
}

template <class T>
auto lu<T>::upper() const -> matrix_type {
  return triangle_of<T>(block_of(factors_.view()), false);
}

template <class T>
cholesky<T>::cholesky(const typename arrays::input& a) {
  const detail::standard_float_state state;
  require_square("Cholesky", block_of(a));
  lower_ = triangle_of<T>(block_of(a), true);
  const block_out factor = block_of(lower_.view());
  set_zero(factor.diagonal().imag_part());
  norm_ = one_norm(square_kind::cholesky, factor);
  if (!cholesky_needs_scaling(factor)) {
    factor_cholesky(factor);
    return;
  }
  scaled_ = std::make_shared<equilibrated_factors>(square_kind::cholesky, factor);
  scaled_->write_cholesky_factor(factor);
}

template <class T>
void cholesky<T>::solve_in_place(const typename arrays::output& b) const {
  const detail::standard_float_state state;
  require_sides(shape_of(lower_), block_of(b));
  in_use().solve(op::none, block_of(b));
}

template <class T>
auto cholesky<T>::solve(const typename arrays::input& b) const -> matrix_type {
  auto x = copy_of<T>(block_of(b));
  solve_in_place(x.view());
  return x;
}

template <class T>
auto cholesky<T>::solve(const typename arrays::vector_input& b) const -> vector_type {
  return arrays::first_column(solve(arrays::column_matrix(b)));
}

template <class T>
T cholesky<T>::determinant() const {
  const detail::standard_float_state state;
  return narrowed<T>(rounded(in_use().determinant()));
}

template <class T>
signed_log<T> cholesky<T>::log_determinant() const {
  const detail::standard_float_state state;
  return logarithm_of<T>(in_use().determinant());
}

template <class T>
double cholesky<T>::condition() const {
  const detail::standard_float_state state;
  return in_use().condition();
}

template <class T>
square_factors cholesky<T>::in_use() const {
  return scaled_ ? scaled_->view()
                 : square_factors{square_kind::cholesky, block_of(lower_.view()), nullptr, norm_};
}

template class QDBLAS_API lu<dd>;
template class QDBLAS_API lu<qd>;
template class QDBLAS_API lu<std::complex<dd>>;
template class QDBLAS_API lu<std::complex<qd>>;
template class QDBLAS_API cholesky<dd>;
template class QDBLAS_API cholesky<qd>;
template class QDBLAS_API cholesky<std::complex<dd>>;
template class QDBLAS_API cholesky<std::complex<qd>>;

}  // namespace qdblas
