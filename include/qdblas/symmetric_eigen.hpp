// Eigenvalues and eigenvectors of a symmetric or Hermitian matrix, and of a definite pencil.
#pragma once

#include <qdblas/detail/arrays/dense_arrays.hpp>
#include <qdblas/solve_report.hpp>

namespace qdblas {

struct symmetric_eigen_options {
  bool vectors = true;
};

// A z = w B z, A B z = w z, or B A z = w z.
enum class pencil_form { a_minus_b = 1, a_times_b, b_times_a };

struct pencil_options {
  bool vectors = true;
  pencil_form form = pencil_form::a_minus_b;
};

// A = Z diag(w) Z^H, from the lower triangle of a square A of dd, qd, or std::complex of either. A shape that
// does not fit, or an entry that is not finite, throws std::invalid_argument.
template <class T>
class symmetric_eigen {
  using arrays = detail::dense_arrays<T>;

 public:
  using matrix_type = typename arrays::owned_matrix;
  using real_type = detail::part_of<T>;

  explicit symmetric_eigen(const typename arrays::input& a, const symmetric_eigen_options& options = {});

  // For a pencil, from the lower triangle of B too. Then Z^H B Z = I, or for b_times_a, Z^H inv(B) Z = I.
  // Throws not_positive_definite if B is not.
  symmetric_eigen(const typename arrays::input& a, const typename arrays::input& b,
                  const pencil_options& options = {});

  // In ascending order.
  [[nodiscard]] const vector<real_type>& values() const { return values_; }
  // Z. Throws std::logic_error if it was not asked for.
  [[nodiscard]] const matrix_type& vectors() const;

 private:
  vector<real_type> values_;
  matrix_type vectors_;
};

template <class A>
symmetric_eigen(const A&, const symmetric_eigen_options& = {}) -> symmetric_eigen<detail::value_of<A>>;
template <class A, class B, class = detail::value_of<B>>
symmetric_eigen(const A&, const B&, const pencil_options& = {}) -> symmetric_eigen<detail::value_of<A>>;

}  // namespace qdblas
