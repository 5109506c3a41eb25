// Solving with factors that are tiny. Eigen takes a pivot below min() for zero, and ours is far above the
// smallest double; its pivoted QR finds the rank by a square that underflows.
#pragma once

#include <qdblas/detail/eigen/scaling.hpp>

namespace qdblas::detail {

// Divides each row of y by its pivot, or clears it if the pivot is below `least`.
template <class Rows, class Pivots, class Real>
void divide_rows(Rows& y, const Pivots& pivots, const Real& least) {
  for (Eigen::Index i = 0; i != y.rows(); ++i) {
    const Real pivot = Eigen::numext::real(pivots[i]);
    for (Eigen::Index j = 0; j != y.cols(); ++j)
      y(i, j) = abs(pivot) < least ? typename Rows::Scalar(0) : y(i, j) / pivot;
  }
}

template <class Factors>
using work_matrix = Eigen::Matrix<typename Factors::Scalar, Eigen::Dynamic, Eigen::Dynamic>;

// Each of these turns b into the solution.
template <eigen_matrix Matrix, int Part>
void solve_with(const Eigen::LDLT<Matrix, Part>& factors, work_matrix<Matrix>& b) {
  b = factors.transpositionsP() * b;
  factors.matrixL().solveInPlace(b);
  divide_rows(b, factors.vectorD(), typename Matrix::RealScalar(DBL_MIN));
  factors.matrixU().solveInPlace(b);
  b = factors.transpositionsP().transpose() * b;
}

template <eigen_matrix Svd>
void solve_with(const Eigen::SVDBase<Svd>& factors, work_matrix<Svd>& b) {
  const auto& values = factors.singularValues();
  b = factors.matrixU().leftCols(values.size()).adjoint() * b;
  if (values.size() != 0) divide_rows(b, values, fmax(values[0] * factors.threshold(), DBL_MIN));
  b = factors.matrixV().leftCols(values.size()) * b;
}

template <eigen_matrix Matrix>
void solve_with(const Eigen::ColPivHouseholderQR<Matrix>& factors, work_matrix<Matrix>& b) {
  const auto& r = factors.matrixQR();
  const auto noise = factors.maxPivot() * std::numeric_limits<typename Matrix::RealScalar>::epsilon();
  Eigen::Index rank = factors.nonzeroPivots();
  if (noise * noise < DBL_MIN) {
    for (rank = 0; rank != r.diagonalSize() && abs(r(rank, rank)) > noise;) ++rank;
  }
  b.applyOnTheLeft(factors.householderQ().setLength(rank).adjoint());
  work_matrix<Matrix> y = work_matrix<Matrix>::Zero(r.cols(), b.cols());
  y.topRows(rank) =
      r.topLeftCorner(rank, rank).template triangularView<Eigen::Upper>().solve(b.topRows(rank));
  b = factors.colsPermutation() * y;
}

template <class Factors>
inline constexpr bool has_own_solve = false;
template <eigen_matrix Matrix, int Part>
inline constexpr bool has_own_solve<Eigen::LDLT<Matrix, Part>> = true;
template <eigen_matrix Svd>
inline constexpr bool has_own_solve<Eigen::SVDBase<Svd>> = true;
template <eigen_matrix Matrix>
inline constexpr bool has_own_solve<Eigen::ColPivHouseholderQR<Matrix>> = true;

}  // namespace qdblas::detail

// What factors.solve(b) returns. Eigen evaluates it by dec()._solve_impl(rhs(), x).
template <class Factors, class Sides>
requires qdblas::detail::has_own_solve<Factors>
class Eigen::Solve<Factors, Sides> : public SolveImpl<Factors, Sides, Dense> {
 public:
  using PlainObject = typename internal::traits<Solve>::PlainObject;
  using StorageIndex = typename internal::traits<Solve>::StorageIndex;

  Solve(const Factors& factors, const Sides& b) : factors_(factors), b_(b) {}

  [[nodiscard]] Index rows() const { return factors_.cols(); }
  [[nodiscard]] Index cols() const { return b_.cols(); }
  [[nodiscard]] const Solve& dec() const { return *this; }
  [[nodiscard]] const Sides& rhs() const { return b_; }

  template <class Solution>
  void _solve_impl(const Sides& b, Solution& x) const {
    qdblas::detail::work_matrix<Factors> work = b;
    qdblas::detail::solve_with(factors_, work);
    x = work;
  }

 private:
  const Factors& factors_;
  const Sides& b_;
};
