// The checks of the dense `solve`, and its choice of driver.
#include <qdblas/dense_solve.hpp>

#include "platform/float_state.hpp"
#include "solvers/blocks/array_blocks.hpp"
#include "solvers/dense/drivers.hpp"
#include "solvers/refinement/refinement.hpp"
#include "solvers/spectral/singular.hpp"

namespace qdblas {

using namespace detail;

namespace {

// To within the tolerance, which refinement makes up for.
void require_hermitian(const char* method, const block_in& a) {
  require_square(method, a);
  const double tolerance = default_tolerance(a.limb_count());
  for (int64_t j = 0; j != a.cols; ++j) {
    for (int64_t i = j; i != a.rows; ++i) {
      if (!are_conjugates(a.at(i, j), a.at(j, i), a.magnitude(i, i), a.magnitude(j, j), tolerance))
        throw not_hermitian(method, a.is_complex(), i, j);
    }
  }
}

void check(const block_in& a, const block_in& b, const block_in& x, const dense_solve_options& options) {
  require_fitting_solution({a.rows, a.cols}, b, x);
  checked_tolerance(options.tolerance, x.limb_count());
  if (const int limbs = options.first_factor_limbs; limbs != 1 && limbs != 2 && limbs != 4)
    throw std::invalid_argument("first_factor_limbs is " + std::to_string(limbs) + ", but must be 1, 2 or 4");
  if (options.rcond && options.method != dense_method::svd)
    throw std::invalid_argument("rcond is only for the method svd");
  require_finite("matrix", a);
  require_finite("right-hand side", b);
  if (options.method == dense_method::lu) require_square("LU", a);
  if (options.method == dense_method::cholesky) require_hermitian("Cholesky", a);
  if (options.method == dense_method::ldlt) require_hermitian("LDL^T", a);
}

square_method method_for(dense_method method) {
  return method == dense_method::cholesky ? square_method::cholesky
         : method == dense_method::ldlt   ? square_method::ldlt
         : method == dense_method::qr     ? square_method::qr
                                          : square_method::lu;
}

solve_report run_driver(const block_in& a, const block_in& b, const block_out& x,
                        const dense_solve_options& options) {
  if (options.method == dense_method::svd)
    return solve_by_svd(a, b, x, checked_rcond(options.rcond, a.rows, a.cols, x.limb_count()),
                        options.progress);
  if (a.rows != a.cols) return solve_least_squares(a, b, x, options.progress);
  return solve_square(
      a, b, x,
      {method_for(options.method), options.method == dense_method::automatic,
       checked_tolerance(options.tolerance, x.limb_count()), options.first_factor_limbs, options.progress});
}

}  // namespace

void detail::require_fitting_solution(shape a, const block_in& b, const block_in& x) {
  require_sides(a, b);
  if (x.rows == a.cols && x.cols == b.cols) return;
  throw std::invalid_argument("the solution is " + shape{a.cols, b.cols}.text() + ", which does not fit " +
                              shape{x.rows, x.cols}.text());
}

bool detail::are_conjugates(const block_in& x, const block_in& y, double diagonal, double other_diagonal,
                            double tolerance) {
  const auto agree = [&](const matrix_in& own, const matrix_in& other, double sign) {
    double difference = 0;
    for (int l = 0; l != own.limb_count; ++l)
      difference += own.data[l * own.limb_stride] - sign * other.data[l * other.limb_stride];
    return difference == 0 ||
           std::abs(difference) <=
               tolerance * std::max(x.magnitude(0, 0), std::sqrt(diagonal) * std::sqrt(other_diagonal));
  };
  return agree(x.real, y.real, 1) && agree(x.imag, y.imag, -1);
}

std::invalid_argument detail::not_hermitian(const char* method, bool is_complex, int64_t i, int64_t j) {
  return std::invalid_argument(method + std::string(" needs a ") + (is_complex ? "Hermitian" : "symmetric") +
                               " matrix, but entries " + position_text(i, j) + " and " + position_text(j, i) +
                               " (counting from 1) do not match");
}

solve_report detail::solve_dense(const block_in& a, const block_in& b, const block_out& x,
                                 const dense_solve_options& options) {
  const detail::standard_float_state state;
  check(a, b, x, options);
  if (a.empty() && options.method != dense_method::svd) {
    set_zero(x);
    const char* method = a.rows != a.cols ? "qr" : name_of(method_for(options.method));
    return {.method = method, .correct_digits = digits_left(0, x.limb_count())};
  }
  const scratch_block solution(x.rows, x.cols, x.limb_count(), x.is_complex());
  solve_report report = run_driver(a, b, solution, options);
  copy_block(solution, x);
  return report;
}

solve_report solve(matrix_view<const dd> a, matrix_view<const dd> b, matrix_view<dd> x,
                   const dense_solve_options& options) {
  return solve_dense(block_of(a), block_of(b), block_of(x), options);
}

solve_report solve(matrix_view<const qd> a, matrix_view<const qd> b, matrix_view<qd> x,
                   const dense_solve_options& options) {
  return solve_dense(block_of(a), block_of(b), block_of(x), options);
}

solve_report solve(const split_complex<matrix_view<const dd>>& a,
                   const split_complex<matrix_view<const dd>>& b, const split_complex<matrix_view<dd>>& x,
                   const dense_solve_options& options) {
  return solve_dense(block_of(a), block_of(b), block_of(x), options);
}

solve_report solve(const split_complex<matrix_view<const qd>>& a,
                   const split_complex<matrix_view<const qd>>& b, const split_complex<matrix_view<qd>>& x,
                   const dense_solve_options& options) {
  return solve_dense(block_of(a), block_of(b), block_of(x), options);
}

}  // namespace qdblas
