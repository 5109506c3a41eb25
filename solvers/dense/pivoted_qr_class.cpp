// The class pivoted_qr of <qdblas/factorisations.hpp>.
#include <numeric>

#include <qdblas/factorisations.hpp>

#include "platform/float_state.hpp"
#include "solvers/blocks/array_blocks.hpp"
#include "solvers/dense/truncated_qr.hpp"

namespace qdblas {

using namespace detail;

template <class T>
pivoted_qr<T>::pivoted_qr(const typename arrays::input& a, const pivoted_qr_options& options) {
  const standard_float_state state;
  const block_in values = block_of(a);
  const double tolerance = options.tolerance.value_or(rank_tolerance(values));
  if (!(tolerance >= 0 && tolerance < 1))
    throw std::invalid_argument("the tolerance must be at least 0, and below 1");
  if (options.max_rank.value_or(0) < 0) throw std::invalid_argument("max_rank must not be negative");
  require_finite("matrix", values);
  std::vector<int64_t> columns(values.cols);
  std::iota(columns.begin(), columns.end(), 0);
  factors_ = std::make_shared<truncated_qr>(values, std::move(columns), 0,
                                            options.max_rank.value_or(values.cols), tolerance);
}

template <class T>
int64_t pivoted_qr<T>::rank() const {
  return factors_->rank();
}

template <class T>
const std::vector<int64_t>& pivoted_qr<T>::permutation() const {
  return factors_->columns();
}

template <class T>
auto pivoted_qr<T>::q() const -> matrix_type {
  const standard_float_state state;
  auto result = arrays::zeros(factors_->rows(), rank());
  factors_->write_q(block_of(result.view()));
  return result;
}

template <class T>
auto pivoted_qr<T>::r() const -> matrix_type {
  const standard_float_state state;
  auto result = arrays::zeros(rank(), factors_->cols());
  factors_->write_r(block_of(result.view()));
  return result;
}

template <class T>
auto pivoted_qr<T>::solve(const typename arrays::input& b) const -> matrix_type {
  const standard_float_state state;
  require_sides({factors_->rows(), factors_->cols()}, block_of(b));
  auto x = arrays::zeros(factors_->cols(), b.cols());
  factors_->solve(block_of(b), block_of(x.view()));
  return x;
}

template <class T>
auto pivoted_qr<T>::solve(const typename arrays::vector_input& b) const -> vector_type {
  return arrays::first_column(solve(arrays::column_matrix(b)));
}

template class QDBLAS_API pivoted_qr<dd>;
template class QDBLAS_API pivoted_qr<qd>;
template class QDBLAS_API pivoted_qr<std::complex<dd>>;
template class QDBLAS_API pivoted_qr<std::complex<qd>>;

}  // namespace qdblas
