#include "solvers/sparse/factors.hpp"

#include <algorithm>

#include "solvers/sparse/eigen_lu.hpp"

namespace qdblas::detail {

template <class T>
struct sparse_factors<T>::state {
  using matrix_type = Eigen::SparseMatrix<eigen_scalar<T>>;
  using vector_type = Eigen::Matrix<eigen_scalar<T>, Eigen::Dynamic, 1>;

  eigen_lu<T> lu;
};

template <class T>
sparse_factors<T>::sparse_factors(std::span<const int> column_starts, std::span<const int> rows,
                                  std::span<const T> values)
    : state_(std::make_unique<state>()) {
  const Eigen::Index n = std::ssize(column_starts) - 1;
  typename state::matrix_type a(n, n);
  a.resizeNonZeros(std::ssize(values));
  std::copy(column_starts.begin(), column_starts.end(), a.outerIndexPtr());
  std::copy(rows.begin(), rows.end(), a.innerIndexPtr());
  std::copy(values.begin(), values.end(), a.valuePtr());
  state_->lu.factor(a);
}

template <class T>
sparse_factors<T>::~sparse_factors() = default;

template <class T>
bool sparse_factors<T>::failed() const {
  return state_->lu.info() != Eigen::Success;
}

template <class T>
void sparse_factors<T>::solve(std::span<T> x, bool transposed) const {
  typename state::vector_type given(std::ssize(x)), solved;
  std::copy(x.begin(), x.end(), given.data());
  if (transposed) {
    solved = state_->lu.transpose().solve(given);
  } else {
    solved = state_->lu.solve(given);
  }
  std::transform(solved.data(), solved.data() + solved.size(), x.begin(), [](auto y) { return y.value; });
}

template class sparse_factors<double>;
template class sparse_factors<dd>;
template class sparse_factors<qd>;

}  // namespace qdblas::detail
