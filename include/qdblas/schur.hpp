// Eigenvalues, eigenvectors and the Schur form of any square matrix of dd, qd, or std::complex of either. A
// shape that does not fit, or an entry that is not finite, throws std::invalid_argument. A member that needs
// vectors that were not asked for throws std::logic_error.
#pragma once

#include <functional>

#include <qdblas/detail/arrays/dense_arrays.hpp>
#include <qdblas/solve_report.hpp>

namespace qdblas {

struct general_eigen_options {
  bool vectors = true, left_vectors = false;
};

// A x = w x and y^H A = w y^H. The results are complex even if A is real. Conjugate eigenvalues are then
// neighbours, with the positive imaginary part first.
template <class T>
class general_eigen {
  using arrays = detail::dense_arrays<T>;

 public:
  using real_type = detail::part_of<T>;

  explicit general_eigen(const typename arrays::input& a, const general_eigen_options& options = {});

  [[nodiscard]] const complex_vector<real_type>& values() const { return values_; }
  // The x and the y, as columns of length 1. The largest entry of each is real and positive.
  [[nodiscard]] const complex_matrix<real_type>& vectors() const;
  [[nodiscard]] const complex_matrix<real_type>& left_vectors() const;

  // 1 / |y^H x| for eigenvalue j: the most that it moves for each unit of a small change in A. It needs both
  // kinds of vector.
  [[nodiscard]] double condition(std::int64_t j) const;

 private:
  general_eigen_options options_;
  complex_vector<real_type> values_;
  complex_matrix<real_type> vectors_, left_vectors_;
};

struct schur_options {
  bool vectors = true;
};

// A = Z T Z^H with a unitary Z. T is upper triangular, except that a real T has a block [a b; c a] with b c <
// 0 for each pair of conjugate eigenvalues.
template <class T>
class schur {
  using arrays = detail::dense_arrays<T>;

 public:
  using matrix_type = typename arrays::owned_matrix;
  using real_type = detail::part_of<T>;

  explicit schur(const typename arrays::input& a, const schur_options& options = {});

  [[nodiscard]] const matrix_type& form() const { return form_; }
  [[nodiscard]] const matrix_type& vectors() const;
  // In the order of the diagonal.
  [[nodiscard]] const complex_vector<real_type>& values() const { return values_; }

  // Moves the chosen eigenvalues to the top, and returns their count. That many first columns of Z then span
  // their invariant subspace. A pair of a real T moves if either half is chosen. Throws not_converged, and
  // changes nothing, if such a pair is too close to an eigenvalue that it must pass.
  std::int64_t reorder(const std::function<bool(const std::complex<real_type>&)>& is_chosen);

 private:
  matrix_type form_, vectors_;
  complex_vector<real_type> values_;
};

template <class A>
general_eigen(const A&, const general_eigen_options& = {}) -> general_eigen<detail::value_of<A>>;
template <class A>
schur(const A&, const schur_options& = {}) -> schur<detail::value_of<A>>;

}  // namespace qdblas
