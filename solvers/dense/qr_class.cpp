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
qr<T>::qr(matrix_view<const T> a) : factors_(copy_of<T>(block_of(a))), tau_(a.cols(), 1) {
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
matrix<T> qr<T>::solve(matrix_view<const T> b, op trans) const {
  const detail::standard_float_state state;
  const block_in factors = block_of(factors_.view());
  const shape system = shape_of(factors_, trans != op::none);
  require_sides(system, block_of(b));
  if (deficiency_) throw singular_matrix(*deficiency_);
  const scratch_block x(factors.rows, b.cols(), factors.limb_count(), false);
  if (weighted_) {
    weighted_->solve(trans != op::none, block_of(b), x.row_range(0, system.cols));
  } else {
    set_zero(x);
    copy_block(block_of(b), x.row_range(0, system.rows));
    with_headroom(x, [&] { solve_qr(factors, block_of(tau_.view()), trans != op::none, x); });
  }
  return copy_of<T>(x.row_range(0, system.cols));
}

template <class T>
vector<T> qr<T>::solve(vector_view<const T> b, op trans) const {
  return dense_arrays<T>::first_column(solve(dense_arrays<T>::column_matrix(b), trans));
}

template <class T>
void qr<T>::apply_q(op trans, matrix_view<T> c) const {
  const detail::standard_float_state state;
  require_product({factors_.rows(), factors_.rows()}, shape_of(c), shape_of(c));
  detail::apply_q(block_of(factors_.view()), block_of(tau_.view()), trans != op::none, block_of(c));
}

template <class T>
double qr<T>::condition() const {
  const detail::standard_float_state state;
  return triangle_condition(block_of(factors_.view()));
}

template <class T>
matrix<T> qr<T>::q() const {
  matrix<T> result(factors_.rows(), factors_.cols());
  for (int64_t j = 0; j != result.cols(); ++j) result(j, j) = 1;
  apply_q(op::none, result);
  return result;
}

template <class T>
matrix<T> qr<T>::r() const {
  return triangle_of<T>(block_of(factors_.view()), false);
}

template class QDBLAS_API qr<dd>;
template class QDBLAS_API qr<qd>;

}  // namespace qdblas
