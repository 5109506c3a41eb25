// LU, Cholesky, LDL^T and QR factorisations that own their factors. Each condition() is an estimate from
// below, in the 1-norm, and costs a few solves. A shape that does not fit throws std::invalid_argument.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include <qdblas/detail/arrays/dense_arrays.hpp>
#include <qdblas/solve_report.hpp>

namespace qdblas {

namespace detail {
class equilibrated_factors;
class truncated_qr;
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

// The counts of eigenvalues by sign.
struct matrix_inertia {
  std::int64_t positive = 0, negative = 0, zero = 0;

  bool operator==(const matrix_inertia&) const = default;
};

// P A P^T = L D L^H for any symmetric or Hermitian A, from its lower triangle, for the same types. D has
// blocks of order 1 and 2. A singular matrix can be factored, but a zero pivot makes `solve` throw
// singular_matrix.
template <class T>
class ldlt {
  using arrays = detail::dense_arrays<T>;

 public:
  using matrix_type = typename arrays::owned_matrix;
  using vector_type = typename arrays::owned_vector;

  explicit ldlt(const typename arrays::input& a);

  [[nodiscard]] matrix_type solve(const typename arrays::input& b) const;
  [[nodiscard]] vector_type solve(const typename arrays::vector_input& b) const;
  void solve_in_place(const typename arrays::output& b) const;

  // A pivot that is no larger than its rounding errors counts as zero.
  [[nodiscard]] matrix_inertia inertia() const;
  [[nodiscard]] T determinant() const;
  [[nodiscard]] signed_log<T> log_determinant() const;
  [[nodiscard]] double condition() const;

  // Row i of P A is row permutation()[i] of A.
  [[nodiscard]] std::vector<std::int64_t> permutation() const;
  [[nodiscard]] matrix_type lower() const;
  [[nodiscard]] matrix_type block_diagonal() const;

 private:
  std::shared_ptr<const detail::equilibrated_factors> factors_;
};

// A = Q R by Householder reflections, for an m x n matrix of the same types with m >= n.
template <class T>
class [[gnu::abi_tag("v2")]] qr {
  using arrays = detail::dense_arrays<T>;

 public:
  using matrix_type = typename arrays::owned_matrix;
  using vector_type = typename arrays::owned_vector;

  explicit qr(typename arrays::input a);

  // The least-squares solution of A X = B or, with another op, the solution of least norm of op(A) X = B.
  // Throws singular_matrix if A is rank deficient.
  [[nodiscard]] matrix_type solve(typename arrays::input b, op trans = op::none) const;
  [[nodiscard]] vector_type solve(typename arrays::vector_input b, op trans = op::none) const;

  // C = op(Q) C, with the whole m x m Q.
  void apply_q(op trans, typename arrays::output c) const;

  [[nodiscard]] double condition() const;  // of R
  [[nodiscard]] matrix_type q() const;     // its first n columns
  [[nodiscard]] matrix_type r() const;

 private:
  matrix_type factors_, tau_;
  std::optional<singular_matrix> deficiency_;
  std::shared_ptr<const detail::weighted_qr> weighted_;  // does the solving, if A is badly scaled
};

// The factorisation stops at whichever limit it meets first.
struct pivoted_qr_options {
  std::optional<std::int64_t> max_rank = {};
  // For what is left of the longest column, relative to the longest of A. The default is 16 max(m, n) u.
  std::optional<double> tolerance = {};
};

// A P = Q R + E for a finite A of any shape, where each step takes the longest column that is left. Q is
// m x rank(), and R is rank() x n. The work is proportional to the rank.
template <class T>
class pivoted_qr {
  using arrays = detail::dense_arrays<T>;

 public:
  using matrix_type = typename arrays::owned_matrix;
  using vector_type = typename arrays::owned_vector;

  explicit pivoted_qr(const typename arrays::input& a, const pivoted_qr_options& options = {});

  [[nodiscard]] std::int64_t rank() const;
  // Column j of A P is column permutation()[j] of A.
  [[nodiscard]] const std::vector<std::int64_t>& permutation() const;
  [[nodiscard]] matrix_type q() const;
  [[nodiscard]] matrix_type r() const;

  // The least-squares solution of least norm, with E taken as zero.
  [[nodiscard]] matrix_type solve(const typename arrays::input& b) const;
  [[nodiscard]] vector_type solve(const typename arrays::vector_input& b) const;

 private:
  std::shared_ptr<const detail::truncated_qr> factors_;
};

template <class A>
lu(const A&) -> lu<detail::value_of<A>>;
template <class A>
cholesky(const A&) -> cholesky<detail::value_of<A>>;
template <class A>
ldlt(const A&) -> ldlt<detail::value_of<A>>;
template <class A>
qr(const A&) -> qr<detail::value_of<A>>;
template <class A>
pivoted_qr(const A&, const pivoted_qr_options& = {}) -> pivoted_qr<detail::value_of<A>>;

}  // namespace qdblas
