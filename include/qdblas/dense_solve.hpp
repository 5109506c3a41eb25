// Solves A X = B for a dense A, with equilibration, mixed-precision refinement and error estimates.
#pragma once

#include <optional>

#include <qdblas/detail/arrays/dense_arrays.hpp>
#include <qdblas/solve_report.hpp>

namespace qdblas {

// `automatic` is LU for a square matrix and QR for any other. `ldlt` is for any symmetric or Hermitian one,
// and `svd` for a matrix of any shape and rank.
enum class dense_method { automatic, lu, cholesky, qr, ldlt, svd };

struct [[gnu::abi_tag("v2")]] dense_solve_options {
  dense_method method = dense_method::automatic;
  double tolerance = 0;        // for the backward error of a square system; 0 for 1e-28 (dd) or 1e-58 (qd)
  int first_factor_limbs = 1;  // the cheapest precision to factor in: 1, 2 or 4
  solve_progress progress = {};
  // Only for `svd`: singular values up to rcond times the largest count as zero. The default is 16 max(m, n)
  // u.
  std::optional<double> rcond = {};
};

// A tall A gives the least-squares solution, and a wide one the solution of least norm. X may be B, and is
// written only on success. Throws singular_matrix, not_positive_definite, not_converged, or
// std::invalid_argument for shapes or a method that do not fit and for an entry that is not finite.
QDBLAS_API solve_report solve(matrix_view<const dd> a, matrix_view<const dd> b, matrix_view<dd> x,
                              const dense_solve_options& options = {});
QDBLAS_API solve_report solve(matrix_view<const qd> a, matrix_view<const qd> b, matrix_view<qd> x,
                              const dense_solve_options& options = {});
QDBLAS_API solve_report solve(const split_complex<matrix_view<const dd>>& a,
                              const split_complex<matrix_view<const dd>>& b,
                              const split_complex<matrix_view<dd>>& x,
                              const dense_solve_options& options = {});
QDBLAS_API solve_report solve(const split_complex<matrix_view<const qd>>& a,
                              const split_complex<matrix_view<const qd>>& b,
                              const split_complex<matrix_view<qd>>& x,
                              const dense_solve_options& options = {});

// The same for vectors.
template <class X, class Arrays = detail::dense_arrays<detail::value_of<X>>>
requires detail::vector_output<X> || detail::complex_vector_output<X> solve_report
solve(const typename Arrays::input& a, const typename Arrays::vector_input& b, X&& x,
      const dense_solve_options& options = {}) {
  return detail::solve_as_column<Arrays>(a, b, x, options);
}

}  // namespace qdblas
