// Solves a sparse system by a direct method, with equilibration and refinement. See docs/sparse-solvers.md.
#pragma once

#include <qdblas/detail/arrays/dense_arrays.hpp>
#include <qdblas/solve_report.hpp>

namespace qdblas {

// `automatic` is least squares for a matrix that is not square. For a symmetric or Hermitian one it is
// Cholesky, or LDL^T if that fails, and for any other LU.
enum class sparse_method { automatic, lu, cholesky, ldlt, least_squares };

struct [[gnu::abi_tag("v2")]] sparse_solve_options {
  // The componentwise backward error to reach. 0 means 1e-28 in dd and 1e-58 in qd.
  double tolerance = 0;
  solve_progress progress = {};
  sparse_method method = sparse_method::automatic;
};

// A X = B. A tall A gives the least-squares solution, and a wide one the solution of least norm. X may be B.
// Throws singular_matrix, not_positive_definite, not_converged, or std::length_error for a job that is too
// large, and then leaves X as it was.
QDBLAS_API solve_report solve(const sparse<dd>& a, matrix_view<const dd> b, matrix_view<dd> x,
                              const sparse_solve_options& options = {});
QDBLAS_API solve_report solve(const sparse<qd>& a, matrix_view<const qd> b, matrix_view<qd> x,
                              const sparse_solve_options& options = {});
QDBLAS_API solve_report solve(const complex_sparse<dd>& a, const split_complex<matrix_view<const dd>>& b,
                              const split_complex<matrix_view<dd>>& x,
                              const sparse_solve_options& options = {});
QDBLAS_API solve_report solve(const complex_sparse<qd>& a, const split_complex<matrix_view<const qd>>& b,
                              const split_complex<matrix_view<qd>>& x,
                              const sparse_solve_options& options = {});

// The same for vectors.
template <class A, class X, class Arrays = detail::dense_arrays<detail::value_of<X>>>
requires(detail::is_sparse_matrix<A> &&
         (detail::vector_output<X> || detail::complex_vector_output<X>)) solve_report
    solve(const A& a, const typename Arrays::vector_input& b, X&& x,
          const sparse_solve_options& options = {}) {
  return detail::solve_as_column<Arrays>(a, b, x, options);
}

}  // namespace qdblas
