// Exact scaling. Eigen squares numbers freely, and in double that is harmless down to 1e-154. A QD square
// starts to lose its last limbs at 1e-130, and rounding errors shrink that far within a few steps.
#pragma once

#include <qdblas/complex.hpp>
#include <qdblas/detail/eigen/traits.hpp>

namespace qdblas::detail {

template <class T>
inline constexpr bool is_multidouble = false;
template <std::size_t N>
inline constexpr bool is_multidouble<multidouble<N>> = true;

template <class T>
concept eigen_scalar = is_multidouble<part_of<std::remove_const_t<T>>>;
template <class Matrix>
concept eigen_matrix = eigen_scalar<typename Eigen::internal::traits<Matrix>::Scalar>;

template <class Expression, class Visit>
void for_each_entry(const Expression& a, const Visit& visit) {
  const Eigen::internal::evaluator<Expression> entries(a);
  for (Eigen::Index j = 0; j != a.cols(); ++j) {
    for (Eigen::Index i = 0; i != a.rows(); ++i) visit(typename Expression::Scalar(entries.coeff(i, j)));
  }
}

// The size of a number, or of the largest in a matrix, within a factor of 2.
template <eigen_scalar Scalar>
double rough_size(const Scalar& x) {
  return std::max(std::abs(Eigen::numext::real(x).limb(0)), std::abs(Eigen::numext::imag(x).limb(0)));
}

template <class Derived>
double rough_size(const Eigen::MatrixBase<Derived>& a) {
  double largest = 0;
  for_each_entry(a.derived(), [&](const auto& entry) { largest = std::max(largest, rough_size(entry)); });
  return largest;
}

// The exponent to take out of a number of this size before squaring it. It is 0 for ordinary sizes.
inline int excess_exponent(double size) {
  return is_ordinary(size) && (size < 0x1p-100 || size > 0x1p100) ? std::ilogb(size) : 0;
}

template <eigen_scalar Scalar>
Scalar times_two_to(const Scalar& x, int exponent) {
  if (exponent == 0) return x;
  if constexpr (is_complex<Scalar>) {
    return shifted(x, exponent);
  } else {
    return ldexp(x, exponent);
  }
}

template <class Plain>
void scale_by_two_to(Plain& a, int exponent) {
  if (exponent == 0) return;
  for (auto& entry : std::span(a.data(), static_cast<std::size_t>(a.size())))
    entry = times_two_to(entry, exponent);
}

}  // namespace qdblas::detail
