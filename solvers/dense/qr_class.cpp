// The class qr of <qdblas/factorisations.hpp>.
#include <qdblas/factorisations.hpp>

#include "platform/float_state.hpp"
#include "solvers/blocks/array_blocks.hpp"
#include "solvers/dense/factor_in_range.hpp"
#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/owned_copies.hpp"
#include "solvers/dense/qr_solve.hpp"
#include "solvers/dense/weighted_qr.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas {

using namespace detail;

template <class T>
qr<T>::qr(typename arrays::input a) : factors_(copy_of<T>(block_of(a))), tau_(arrays::zeros(a.cols(), 1)) {
  const detail::standard_float_state state;
  if (a.rows() < a.cols()) {
    throw std::invalid_argument("QR needs at least as many rows as columns, but the matrix is " +
                                shape_of(a).text() + "; factor its transpose");
  }
  factor_qr_in_range(block_of(factors_.view()), block_of(tau_.view()));
  try {
    if (weighted_qr::is_needed_for(block_of(a))) {
      weighted_ = std::make_shared<weighted_qr>(block_of(a));
    } else {
      require_full_rank(block_of(factors_.view()));
    }
  } catch (const singular_matrix& error) {
    deficiency_ = error;
  }
}

template <class T>
auto qr<T>::solve(typename arrays::input b, op trans) const -> matrix_type {
  const detail::standard_float_state state;
  const block_in factors = block_of(factors_.view());
  const shape system = shape_of(factors_, trans != op::none);
  require_sides(system, block_of(b));
  if (deficiency_) throw singular_matrix(*deficiency_);
  const scratch_block x(factors.rows, b.cols(), factors.limb_count(), factors.is_complex());
  // A^T X = B is the conjugate of A^H conj(X) = conj(B).
  const auto as_adjoint = [&](const block_in& y) { return trans == op::transpose ? y.conjugated() : y; };
  set_zero(x);
  copy_block(as_adjoint(block_of(b)), x.row_range(0, system.rows));
  if (weighted_) {
    weighted_->solve(trans != op::none, x.row_range(0, system.rows), x.row_range(0, system.cols));
  } else {
    with_headroom(x, [&] { solve_qr(factors, block_of(tau_.view()), trans != op::none, x); });
  }
  return copy_of<T>(as_adjoint(x.row_range(0, system.cols)));
}

template <class T>
auto qr<T>::solve(typename arrays::vector_input b, op trans) const -> vector_type {
  return arrays::first_column(solve(arrays::column_matrix(b), trans));
}

template <class T>
void qr<T>::apply_q(op trans, typename arrays::output c) const {
  const detail::standard_float_state state;
  require_product({factors_.rows(), factors_.rows()}, shape_of(c), shape_of(c));
  block_in factors = block_of(factors_.view()), tau = block_of(tau_.view());
  factors.is_conjugated = tau.is_conjugated = trans == op::transpose;
  detail::apply_q(factors, tau, trans != op::none, block_of(c));
}

template <class T>
double qr<T>::condition() const {
  const detail::standard_float_state state;
  return triangle_condition(block_of(factors_.view()));
}

template <class T>
auto qr<T>::q() const -> matrix_type {
  const detail::standard_float_state state;
  auto result = arrays::zeros(factors_.rows(), factors_.cols());
  form_q(block_of(factors_.view()), block_of(tau_.view()), block_of(result.view()));
  return result;
}

template <class T>
auto qr<T>::r() const -> matrix_type {
  return triangle_of<T>(block_of(factors_.view()), false);
}

template class QDBLAS_API qr<dd>;
template class QDBLAS_API qr<qd>;
template class QDBLAS_API qr<std::complex<dd>>;
template class QDBLAS_API qr<std::complex<qd>>;

}  // namespace qdblas
