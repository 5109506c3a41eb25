// The checks of the sparse `solve`, and its choice of method.
#include "platform/float_state.hpp"
#include "solvers/blocks/array_blocks.hpp"
#include "solvers/dense/drivers.hpp"
#include "solvers/refinement/refinement.hpp"
#include "solvers/sparse/drivers.hpp"
#include "solvers/sparse/equilibration.hpp"

namespace qdblas {
namespace detail {
namespace {

sparse_entries nonzeros_of(const sparse_parts& a) {
  return {shape_of_parts(a).cols, limbs_in_use(a), a.imag != nullptr, [&](const auto& add) {
            for_each_stored(a, [&](int64_t i, int64_t j, const block_in& entry) {
              if (entry.magnitude(0, 0) != 0) add(i, j, entry);
            });
          }};
}

sparse_ladder ladder_for(sparse_method method, const sparse_entries& a, const sparse_solve_options& options) {
  if (method == sparse_method::cholesky) {
    return {.method = "sparse cholesky",
            .kind = square_kind::cholesky,
            .scaling = equilibrate_diagonal(a.pattern(), a.values()),
            .options = options,
            .may_be_indefinite = options.method == sparse_method::automatic};
  }
  const sparse_magnitudes sizes = magnitudes_of(a.pattern(), a.values());
  const matched_equilibration matched = equilibrate(sizes);
  if (method == sparse_method::ldlt)
    return {"sparse ldlt", square_kind::ldlt, scaling_for_pivots(sizes, matched.scaling, true), options};
  return {"sparse lu", square_kind::lu, scaling_for_pivots(sizes, matched.scaling, false), options,
          owners_for_lu(sizes, matched)};
}

// A method that was asked for allows the matrix to be Hermitian to within the tolerance, which refinement
// makes up for.
sparse_method method_for(const sparse_entries& a, sparse_method wanted, int limb_count) {
  if (wanted == sparse_method::lu) return wanted;
  if (wanted == sparse_method::automatic)
    return a.first_asymmetry(0)        ? sparse_method::lu
           : a.has_positive_diagonal() ? sparse_method::cholesky
                                       : sparse_method::ldlt;
  if (const auto at = a.first_asymmetry(default_tolerance(limb_count)))
    throw not_hermitian(wanted == sparse_method::cholesky ? "Cholesky" : "LDL^T", a.values().is_complex(),
                        at->first, at->second);
  return wanted;
}

solve_report solve_square(const sparse_parts& a, const block_in& b, const block_out& x,
                          const sparse_solve_options& options) {
  try {
    const sparse_entries entries = nonzeros_of(a);
    return climb_precisions(
        entries, b, x, ladder_for(method_for(entries, options.method, x.limb_count()), entries, options));
  } catch (const not_positive_definite&) {
    if (options.method != sparse_method::automatic) throw;
  }
  const sparse_entries entries = nonzeros_of(a);
  return climb_precisions(entries, b, x, ladder_for(sparse_method::ldlt, entries, options));
}

}  // namespace

solve_report solve_sparse(const sparse_parts& a, const block_in& b, const block_out& x,
                          const sparse_solve_options& options) {
  const standard_float_state state;
  const shape size = shape_of_parts(a);
  const bool is_least_squares = options.method == sparse_method::least_squares ||
                                (options.method == sparse_method::automatic && size.rows != size.cols);
  if (!is_least_squares) require_square("this method", {size.rows, size.cols, {}});
  require_fitting_solution(size, b, x);
  checked_tolerance(options.tolerance, x.limb_count());
  if (x.empty() || b.empty()) {
    set_zero(x);
    return {.method = is_least_squares ? "sparse least squares" : "sparse lu",
            .correct_digits = digits_left(0, x.limb_count())};
  }
  if (std::isinf(largest_magnitude(b)))
    throw std::invalid_argument("the right-hand side holds an Inf or a NaN");
  require_finite_entries(a);
  return is_least_squares ? solve_sparse_least_squares(a, b, x, options) : solve_square(a, b, x, options);
}

}  // namespace detail

solve_report solve(const sparse<dd>& a, matrix_view<const dd> b, matrix_view<dd> x,
                   const sparse_solve_options& options) {
  return detail::solve_sparse(a, detail::block_of(b), detail::block_of(x), options);
}

solve_report solve(const sparse<qd>& a, matrix_view<const qd> b, matrix_view<qd> x,
                   const sparse_solve_options& options) {
  return detail::solve_sparse(a, detail::block_of(b), detail::block_of(x), options);
}

solve_report solve(const complex_sparse<dd>& a, const split_complex<matrix_view<const dd>>& b,
                   const split_complex<matrix_view<dd>>& x, const sparse_solve_options& options) {
  return detail::solve_sparse(a, detail::block_of(b), detail::block_of(x), options);
}

solve_report solve(const complex_sparse<qd>& a, const split_complex<matrix_view<const qd>>& b,
                   const split_complex<matrix_view<qd>>& x, const sparse_solve_options& options) {
  return detail::solve_sparse(a, detail::block_of(b), detail::block_of(x), options);
}

}  // namespace qdblas
