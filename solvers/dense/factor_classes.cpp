// The classes of <qdblas/factorisations.hpp>.
#include <algorithm>

#include <qdblas/factorisations.hpp>

#include "dispatch/dense/repair.hpp"
#include "solvers/blocks/array_blocks.hpp"
#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/qr_solve.hpp"
#include "solvers/refinement/refinement.hpp"

namespace qdblas {

using namespace detail;

namespace {

template <class T>
auto copy_of(const block_in& a) {
  auto result = dense_arrays<T>::zeros(a.rows, a.cols);
  copy_block(a, block_of(result.view()));
  return result;
}

void copy_lower(const block_in& a, const block_out& b) {
  for (int64_t j = 0; j != a.cols; ++j)
    copy_block(a.col(j).row_range(j, a.rows), b.col(j).row_range(j, a.rows));
}

template <class T>
auto triangle_of(const block_in& a, bool lower) {
  auto result = dense_arrays<T>::zeros(a.cols, a.cols);
  const block_out out = block_of(result.view());
  lower ? copy_lower(a, out) : copy_lower(a.row_range(0, a.cols).transposed(), out.transposed());
  return result;
}

// Scales a 1 x 1 block to about 1, and returns the exponent that it had.
int take_exponent(const block_out& x) {
  const double size = largest_magnitude(x);
  const int exponent = is_ordinary(size) ? std::ilogb(size) : 0;
  scale_by_powers(x, {}, {-exponent});
  return exponent;
}

// result = sign times the product of the diagonal, `power` times over, without spurious overflow.
void multiply_diagonal(const block_in& a, int power, double sign, const block_out& result) {
  *result.real.data = sign;
  int64_t exponent = 0;
  for (int64_t t = 0; t != a.rows * power; ++t) {
    const scratch_block so_far(result, a.limb_count()), entry(a.at(t / power, t / power), a.limb_count());
    exponent += take_exponent(so_far) + take_exponent(entry);
    multiply(one_limbs.data(), so_far, entry, zero_limbs.data(), result);
  }
  scale_by_powers(result, {}, {static_cast<int>(std::clamp<int64_t>(exponent, -4000, 4000))});
  for (const matrix_out& part : {result.real, result.imag}) {
    if (part.limb_count != 0)
      write_number(read_number(part.col(0)), part.col(0));  // clears the tail of an Inf
  }
}

template <class T>
T diagonal_product(const block_in& a, int power, double sign) {
  auto result = dense_arrays<T>::zeros(1, 1);
  multiply_diagonal(a, power, sign, block_of(result.view()));
  if constexpr (number<T>) {
    return std::as_const(result)(0, 0);
  } else {
    return result.get(0, 0);
  }
}

double condition_of(const block_in& factors, double norm, const linear_map& solve) {
  for (int64_t j = 0; j != factors.cols; ++j) {
    if (factors.magnitude(j, j) == 0) return INFINITY;
  }
  return norm * estimate_norm(factors.cols, factors.limb_count(), factors.is_complex(), solve);
}

// Outside the classes, which would export the types of these lambdas.
double lu_condition(const block_in& factors, const int64_t* pivots, double norm) {
  return condition_of(factors, norm,
                      [&](const block_out& x, bool adjoint) { solve_lu(factors, pivots, adjoint, x); });
}

double cholesky_condition(const block_in& factor, double norm) {
  return condition_of(factor, norm, [&](const block_out& x, bool) { solve_cholesky(factor, x); });
}

// The 1-norm of the Hermitian matrix with this lower triangle.
double hermitian_norm(const block_in& lower) {
  double norm = 0;
  for (int64_t j = 0; j != lower.cols; ++j) {
    norm = std::max(norm, one_norm(lower.part(j, 0, 1, j).transposed()) +
                              one_norm(lower.col(j).row_range(j, lower.rows)));
  }
  return norm;
}

}  // namespace

template <class T>
lu<T>::lu(const typename arrays::input& a) : norm_(one_norm(block_of(a))) {
  require_square("LU", block_of(a));
  factors_ = copy_of<T>(block_of(a));
  pivots_.resize(a.rows());
  factor_lu(block_of(factors_.view()), pivots_.data());
}

template <class T>
void lu<T>::solve_in_place(const typename arrays::output& b, op trans) const {
  block_in factors = block_of(factors_.view());
  require_sides(shape_of(factors_), block_of(b));
  require_nonzero_pivots(factors);
  factors.is_conjugated = trans == op::transpose;
  solve_lu(factors, pivots_.data(), trans != op::none, block_of(b));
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
  double sign = 1;
  for (int64_t i = 0; i != std::ssize(pivots_); ++i) sign = pivots_[i] == i ? sign : -sign;
  return diagonal_product<T>(block_of(factors_.view()), 1, sign);
}

template <class T>
double lu<T>::condition() const {
  return lu_condition(block_of(factors_.view()), pivots_.data(), norm_);
}

template <class T>
auto lu<T>::lower() const -> matrix_type {
  auto result = triangle_of<T>(block_of(factors_.view()), true);
  const block_out out = block_of(result.view());
  for (int64_t j = 0; j != out.cols; ++j) copy_block({1, 1, {one_limbs.data(), 0, 0, 1, 1}}, out.at(j, j));
  return result;
}

template <class T>
auto lu<T>::upper() const -> matrix_type {
  return triangle_of<T>(block_of(factors_.view()), false);
}

template <class T>
cholesky<T>::cholesky(const typename arrays::input& a) {
  require_square("Cholesky", block_of(a));
  norm_ = hermitian_norm(block_of(a));
  lower_ = triangle_of<T>(block_of(a), true);
  factor_cholesky(block_of(lower_.view()));
}

template <class T>
void cholesky<T>::solve_in_place(const typename arrays::output& b) const {
  require_sides(shape_of(lower_), block_of(b));
  solve_cholesky(block_of(lower_.view()), block_of(b));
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
  return diagonal_product<T>(block_of(lower_.view()), 2, 1);
}

template <class T>
double cholesky<T>::condition() const {
  return cholesky_condition(block_of(lower_.view()), norm_);
}

template <class T>
qr<T>::qr(matrix_view<const T> a) : factors_(copy_of<T>(block_of(a))), tau_(a.cols(), 1) {
  if (a.rows() < a.cols()) {
    throw std::invalid_argument("QR needs at least as many rows as columns, but the matrix is " +
                                shape_of(a).text() + "; factor its transpose");
  }
  factor_qr(block_of(factors_.view()), block_of(tau_.view()));
  try {
    require_full_rank(block_of(factors_.view()));
  } catch (const singular_matrix& error) {
    deficiency_ = error;
  }
}

template <class T>
matrix<T> qr<T>::solve(matrix_view<const T> b, op trans) const {
  const block_in factors = block_of(factors_.view());
  const shape system = shape_of(factors_, trans != op::none);
  require_sides(system, block_of(b));
  if (deficiency_) throw singular_matrix(*deficiency_);
  const scratch_block x(factors.rows, b.cols(), factors.limb_count(), false);
  copy_block(block_of(b), x.row_range(0, system.rows));
  solve_qr(factors, block_of(tau_.view()), trans != op::none, x);
  return copy_of<T>(x.row_range(0, system.cols));
}

template <class T>
vector<T> qr<T>::solve(vector_view<const T> b, op trans) const {
  return dense_arrays<T>::first_column(solve(dense_arrays<T>::column_matrix(b), trans));
}

template <class T>
void qr<T>::apply_q(op trans, matrix_view<T> c) const {
  require_product({factors_.rows(), factors_.rows()}, shape_of(c), shape_of(c));
  detail::apply_q(block_of(factors_.view()), block_of(tau_.view()), trans != op::none, block_of(c));
}

template <class T>
double qr<T>::condition() const {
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

template class QDBLAS_API lu<dd>;
template class QDBLAS_API lu<qd>;
template class QDBLAS_API lu<std::complex<dd>>;
template class QDBLAS_API lu<std::complex<qd>>;
template class QDBLAS_API cholesky<dd>;
template class QDBLAS_API cholesky<qd>;
template class QDBLAS_API cholesky<std::complex<dd>>;
template class QDBLAS_API cholesky<std::complex<qd>>;
template class QDBLAS_API qr<dd>;
template class QDBLAS_API qr<qd>;

}  // namespace qdblas
