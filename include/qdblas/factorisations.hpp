// LU, Cholesky and QR factorisations that own their factors. Each condition() is an estimate from below, in
// the 1-norm, and costs a few solves. A shape that does not fit throws std::invalid_argument.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include <qdblas/detail/arrays/dense_arrays.hpp>
#include <qdblas/solve_report.hpp>

namespace qdblas {

namespace detail {
class equilibrated_factors;
class weighted_qr;
struct square_factors;
}  // namespace detail

// The number sign * exp(log_abs), which may be far beyond the range of double. The sign is 1 or -1, or for a
// complex T has modulus 1. Zero has the sign 0 and a log_abs of -Inf.
template <class T>
struct signed_log {
  T sign;
  T log_abs;
};
template <class T>
struct signed_log<std::complex<T>> {
  std::complex<T> sign;
  T log_abs;
};

// P A = L U with partial pivoting, for a square A of dd, qd, or std::complex of either. A singular matrix
// can be factored, but then `solve` throws singular_matrix.
template <class T>
class [[gnu::abi_tag("v2")]] lu {
  using arrays = detail::dense_arrays<T>;

 public:
  using matrix_type = typename arrays::owned_matrix;
  using vector_type = typename arrays::owned_vector;

  explicit lu(const typename arrays::input& a);

  // inv(op(A)) B.
  [[nodiscard]] matrix_type solve(const typename arrays::input& b, op trans = op::none) const;
  [[nodiscard]] vector_type solve(const typename arrays::vector_input& b, op trans = op::none) const;
  void solve_in_place(const typename arrays::output& b, op trans = op::none) const;

  [[nodiscard]] T determinant() const;
  [[nodiscard]] signed_log<T> log_determinant() const;
  [[nodiscard]] double condition() const;

  // L below the diagonal, and U. P exchanges rows i and pivots()[i], for i = 0, 1, ... in turn.
  [[nodiscard]] const matrix_type& factors() const { return factors_; }
  [[nodiscard]] const std::vector<std::int64_t>& pivots() const { return pivots_; }
  [[nodiscard]] matrix_type lower() const;
  [[nodiscard]] matrix_type upper() const;

 private:
  [[nodiscard]] detail::square_factors in_use() const;

  matrix_type factors_;
  std::vector<std::int64_t> pivots_;
  double norm_ = 0;
  // Stands in for factors_, if A is badly scaled.
  std::shared_ptr<const detail::equilibrated_factors> scaled_;
};

// A = L L^H, from the lower triangle of A, for the same types. Throws not_positive_definite.
template <class T>
class [[gnu::abi_tag("v2")]] cholesky {
  using arrays = detail::dense_arrays<T>;

 public:
  using matrix_type = typename arrays::owned_matrix;
  using vector_type = typename arrays::owned_vector;

  explicit cholesky(const typename arrays::input& a);

  [[nodiscard]] matrix_type solve(const typename arrays::input& b) const;
  [[nodiscard]] vector_type solve(const typename arrays::vector_input& b) const;
  void solve_in_place(const typename arrays::output& b) const;

  [[nodiscard]] T determinant() const;
  [[nodiscard]] signed_log<T> log_determinant() const;
  [[nodiscard]] double condition() const;
  [[nodiscard]] const matrix_type& lower() const { return lower_; }

 private:
  [[nodiscard]] detail::square_factors in_use() const;

  matrix_type lower_;
  double norm_ = 0;
  std::shared_ptr<const detail::equilibrated_factors> scaled_;  // stands in for lower_, if A is badly scaled
};

// A = Q R by Householder reflections, for an m x n matrix of dd or qd with m >= n.
template <class T>
class [[gnu::abi_tag("v2")]] qr {
 public:
  explicit qr(matrix_view<const T> a);

  // The least-squares solution of A X = B or, with op::transpose, the solution of least norm of A^T X = B.
  // Throws singular_matrix if A is rank deficient.
  [[nodiscard]] matrix<T> solve(matrix_view<const T> b, op trans = op::none) const;
  [[nodiscard]] vector<T> solve(vector_view<const T> b, op trans = op::none) const;

  // C = op(Q) C, with the whole m x m Q.
  void apply_q(op trans, matrix_view<T> c) const;

  [[nodiscard]] double condition() const;  // of R
  [[nodiscard]] matrix<T> q() const;       // its first n columns
  [[nodiscard]] matrix<T> r() const;

 private:
  matrix<T> factors_, tau_;
  std::optional<singular_matrix> deficiency_;
  std::shared_ptr<const detail::weighted_qr> weighted_;  // does the solving, if A is badly scaled
};

template <class A>
lu(const A&) -> lu<detail::value_of<A>>;
template <class A>
cholesky(const A&) -> cholesky<detail::value_of<A>>;
template <class A>
qr(const A&) -> qr<detail::value_of<A>>;

}  // namespace qdblas
