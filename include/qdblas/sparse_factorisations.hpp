// Sparse factorisations that analyse a pattern once, factor any values on it, and solve for any right-hand
// sides. T is double, dd, qd, or std::complex of dd or qd, and the matrix may have another precision. Unlike
// `solve`, they do not refine. See docs/sparse-solvers.md.
#pragma once

#include <qdblas/detail/arrays/sparse_parts.hpp>
#include <qdblas/factorisations.hpp>
#include <qdblas/sparse_solve.hpp>

namespace qdblas {

namespace detail {
class sparse_analysis;
class scaled_sparse_factors;
}  // namespace detail

struct sparse_factor_options {
  // Column permutation[k] is eliminated k-th. If it is empty, an order with little fill is chosen.
  std::vector<std::int64_t> permutation = {};
  // Leaves the first factor() to the caller, who may want to see memory() before it.
  bool analyse_only = false;

  // The rest are for LDL^T of a quasi-definite matrix, which needs no pivoting. The sign of each column's
  // pivot is 1 or -1.
  std::vector<int> signs = {};
  // Added to the diagonal, times the signs.
  double regularisation = 0;
  // A pivot that, times its sign, is at most small_pivot, becomes its sign times replacement_pivot. If that
  // is 0, the factorisation throws singular_matrix instead.
  double small_pivot = 0, replacement_pivot = 0;
};

// What the three classes below share. A copy is cheap, and independent.
template <class T>
class sparse_factorisation {
  using arrays = detail::dense_arrays<T>;

 public:
  using matrix_type = typename arrays::owned_matrix;
  using vector_type = typename arrays::owned_vector;

  // For new values, on the analysed pattern or a part of it. Throws std::length_error at once if memory() is
  // more than there is. After a failure that is not std::invalid_argument, there are no factors until the
  // next success.
  void factor(const detail::sparse_parts& a);

  // inv(op(A)) B.
  [[nodiscard]] matrix_type solve(const typename arrays::input& b, op trans = op::none) const;
  [[nodiscard]] vector_type solve(const typename arrays::vector_input& b, op trans = op::none) const;
  void solve_in_place(const typename arrays::output& b, op trans = op::none) const;

  // As a preconditioner.
  void operator()(const vector_type& r, vector_type& z) const { z = solve(r); }

  // These three are known from the analysis. Pivoting may change the order, and add to the other two.
  [[nodiscard]] std::vector<std::int64_t> permutation() const;
  [[nodiscard]] std::int64_t factor_entries() const;  // of L, and for LU of U too
  [[nodiscard]] double memory() const;                // the bytes that factor() needs

 protected:
  sparse_factorisation(sparse_method method, const detail::sparse_parts& a,
                       const sparse_factor_options& options);

  // A pivot that is no larger than its rounding errors counts as zero.
  [[nodiscard]] matrix_inertia inertia() const;
  [[nodiscard]] std::int64_t replaced_pivots() const;

 private:
  std::shared_ptr<const detail::sparse_analysis> analysis_;
  std::shared_ptr<const detail::scaled_sparse_factors> factors_;
};

// P A P^T = L L^H. It reads the lower triangle of A, or the upper if there is no entry below the diagonal.
// Throws not_positive_definite, which names a column of A.
template <class T>
class sparse_cholesky : public sparse_factorisation<T> {
 public:
  explicit sparse_cholesky(const detail::sparse_parts& a, const sparse_factor_options& options = {})
      : sparse_factorisation<T>(sparse_method::cholesky, a, options) {}
};

// P A P^T = L D L^H for any symmetric or Hermitian A, read in the same way. Without signs, D has blocks of
// order 1 and 2; a singular matrix can then be factored, but a zero pivot makes `solve` throw
// singular_matrix.
template <class T>
class sparse_ldlt : public sparse_factorisation<T> {
 public:
  explicit sparse_ldlt(const detail::sparse_parts& a, const sparse_factor_options& options = {})
      : sparse_factorisation<T>(sparse_method::ldlt, a, options) {}

  using sparse_factorisation<T>::inertia;
  using sparse_factorisation<T>::replaced_pivots;
};

// P A Q = L U for a square A. The analysis pairs rows with columns by these values, so they should be
// typical. Throws singular_matrix for a zero pivot.
template <class T>
class sparse_lu : public sparse_factorisation<T> {
 public:
  explicit sparse_lu(const detail::sparse_parts& a, const sparse_factor_options& options = {})
      : sparse_factorisation<T>(sparse_method::lu, a, options) {}
};

template <class A>
sparse_cholesky(const A&, const sparse_factor_options& = {}) -> sparse_cholesky<typename A::value_type>;
template <class A>
sparse_ldlt(const A&, const sparse_factor_options& = {}) -> sparse_ldlt<typename A::value_type>;
template <class A>
sparse_lu(const A&, const sparse_factor_options& = {}) -> sparse_lu<typename A::value_type>;

}  // namespace qdblas
