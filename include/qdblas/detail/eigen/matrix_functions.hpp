// The series behind unsupported/Eigen/MatrixFunctions. Eigen's own have lengths that suit a long double.
#pragma once

#include <qdblas/detail/eigen/scaling.hpp>

namespace qdblas::detail {

template <class Matrix>
double rough_one_norm(const Matrix& a) {
  double largest = 0;
  for (Eigen::Index j = 0; j != a.cols(); ++j) {
    double sum = 0;
    for (Eigen::Index i = 0; i != a.rows(); ++i) sum += rough_size(a.coeff(i, j));
    largest = std::max(largest, sum);
  }
  return largest;
}

// The halvings that bring the norm of A below 1.
template <class Matrix>
int halvings_for(const Matrix& a) {
  const double norm = rough_one_norm(a);
  return is_ordinary(norm) ? std::max(0, std::ilogb(norm) + 2) : 0;
}

template <class Matrix>
inline constexpr double rough_epsilon = std::numeric_limits<typename Matrix::RealScalar>::epsilon().limb(0);

// For an upper triangular T: square roots until R is near I, and then log R = 2 atanh((R + I)^-1 (R - I)).
template <class Matrix>
Matrix triangular_logarithm(const Matrix& t) {
  using real = typename Matrix::RealScalar;
  const Matrix one = Matrix::Identity(t.rows(), t.cols());
  Matrix root = t.template triangularView<Eigen::Upper>(), next = root;
  int roots = 0;
  for (; rough_one_norm(Matrix(root - one)) > 0.125; ++roots) {
    if (roots == 2 * DBL_MAX_EXP) return one * std::numeric_limits<real>::quiet_NaN();  // T is singular.
    matrix_sqrt_triangular(root, next);
    root = next;
  }
  Matrix power = root - one;
  for (Eigen::Index j = 0; j != t.cols(); ++j) {
    for (Eigen::Index i = j; i >= 0; --i) {
      for (Eigen::Index k = i + 1; k <= j; ++k) power(i, j) -= root(i, k) * power(k, j);
      power(i, j) /= root(i, i) + 1;
    }
  }
  const Matrix square = power * power;
  Matrix sum = power;
  for (int k = 3; rough_size(power) > rough_epsilon<Matrix> * rough_size(sum); k += 2) {
    power = power * square;
    sum += power / real(k);
  }
  scale_by_two_to(sum, roots + 1);
  for (Eigen::Index i = 0; i != t.rows(); ++i) sum(i, i) = log(t(i, i));  // R - I cancelled here.
  return sum;
}

// f(T) for a T whose eigenvalues form a cluster, by Taylor's series about their mean.
template <class Matrix, class Derivative>
Matrix taylor_sum(const Matrix& t, const Derivative& derivative) {
  using real = typename Matrix::RealScalar;
  const auto mean = t.trace() / real(t.rows());
  Matrix power = Matrix::Identity(t.rows(), t.cols()), sum = power * derivative(mean, 0);
  const Matrix offset = t - power * mean;
  // A derivative may vanish, and the powers may grow again, so it takes a run of small terms to end the sum.
  for (Eigen::Index k = 1, small_terms = 0; small_terms < t.rows() + 4; ++k) {
    if (k == 4000 + 2 * t.rows()) return sum * std::numeric_limits<real>::quiet_NaN();  // It diverges.
    power = power * offset;
    power /= real(k);
    if (rough_size(power) == 0) break;
    const Matrix term = power * derivative(mean, static_cast<int>(k));
    sum += term;
    const bool small = !(rough_size(term) > rough_epsilon<Matrix> * rough_size(sum));
    small_terms = small && (rough_size(sum) != 0 || k > 1000) ? small_terms + 1 : 0;
  }
  return sum;
}

}  // namespace qdblas::detail

namespace Eigen {

template <class Matrix>
class MatrixPowerAtomic;

// T^p = exp(p log T) for a triangular T. The diagonal is known, so the squarings need not magnify its errors.
template <qdblas::detail::eigen_matrix Matrix>
class MatrixPowerAtomic<Matrix> {
 public:
  MatrixPowerAtomic(const Matrix& t, const typename Matrix::RealScalar& p)
      : exponent_(qdblas::detail::triangular_logarithm(t) * p) {}

  template <class Result>
  void compute(Result& result) const {
    using namespace qdblas::detail;
    if (exponent_.size() == 0) return;
    const int halvings = halvings_for(exponent_);
    Matrix power = exponent_;
    scale_by_two_to(power, -halvings);
    power = taylor_sum(power, [](const auto& z, int /*order*/) { return exp(z); });
    for (int left = halvings - 1; left >= 0; --left) {
      power = power * power;
      for (Index i = 0; i != power.rows(); ++i) power(i, i) = exp(times_two_to(exponent_(i, i), -left));
    }
    result = power;
  }

 private:
  Matrix exponent_;
};

namespace internal {

template <class Real>
struct is_exp_known_type;
template <class Matrix, class Real>
struct matrix_exp_computeUV;
template <class Matrix>
class MatrixFunctionAtomic;
template <class Matrix>
class MatrixLogarithmAtomic;

template <std::size_t N>
struct is_exp_known_type<qdblas::multidouble<N>> : true_type {};

// exp(A / 2^squarings) = (even - odd)^-1 (even + odd). For a norm below 1, Padé's approximant of degree m
// errs by about m!^2 / ((2m)! (2m + 1)!).
template <class Matrix, std::size_t N>
struct matrix_exp_computeUV<Matrix, qdblas::multidouble<N>> {
  template <class Input>
  static void run(const Input& input, Matrix& odd, Matrix& even, int& squarings) {
    using namespace qdblas::detail;
    int m = 0;
    for (double error = 1; error > rough_epsilon<Matrix> / 4; ++m) error /= 4 * (2 * m + 1) * (2 * m + 3);
    Matrix a = input;
    squarings = halvings_for(a);
    scale_by_two_to(a, -squarings);
    Matrix term = even = Matrix::Identity(a.rows(), a.cols());
    odd.setZero(a.rows(), a.cols());
    for (int k = 1; k <= m; ++k) {
      term = term * a;
      term *= qdblas::multidouble<N>(m - k + 1) / (k * (2 * m - k + 1));
      (k % 2 == 0 ? even : odd) += term;
    }
  }
};

template <qdblas::detail::eigen_matrix Matrix>
class MatrixLogarithmAtomic<Matrix> {
 public:
  Matrix compute(const Matrix& t) { return qdblas::detail::triangular_logarithm(t); }
};

template <qdblas::detail::eigen_matrix Matrix>
class MatrixFunctionAtomic<Matrix> {
 public:
  using StemFunction = typename stem_function<typename Matrix::Scalar>::type;

  explicit MatrixFunctionAtomic(StemFunction* derivative) : derivative_(derivative) {}

  Matrix compute(const Matrix& t) { return qdblas::detail::taylor_sum(t, derivative_); }

 private:
  StemFunction* derivative_;
};

}  // namespace internal
}  // namespace Eigen
