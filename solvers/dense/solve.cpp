// The checks of the dense `solve`, and its choice of driver.
#include <qdblas/dense_solve.hpp>

#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"
#include "platform/float_state.hpp"
#include "solvers/blocks/array_blocks.hpp"
#include "solvers/dense/drivers.hpp"
#include "solvers/refinement/refinement.hpp"

namespace qdblas {

using namespace detail;

namespace {

std::string position(int64_t i, int64_t j) {
  return "(" + std::to_string(i + 1) + ", " + std::to_string(j + 1) + ")";
}

void require_finite(const char* name, const block_in& a) {
  if (std::isfinite(largest_magnitude(a))) return;
  for (int64_t p = 0; p != a.rows * a.cols; ++p) {
    if (std::isfinite(largest_magnitude(a.at(p % a.rows, p / a.rows)))) continue;
    throw std::invalid_argument("entry " + position(p % a.rows, p / a.rows) + " of the " + name +
                                " (counting from 1) is not finite");
  }
}

// To within the tolerance, which refinement makes up for.
void require_hermitian(const block_in& a) {
  const double tolerance = default_tolerance(a.limb_count());
  const auto differ = [&](const matrix_in& part, double sign, int64_t i, int64_t j) {
    const vector_in x = part.from(i, j).col(0), y = part.from(j, i).col(0);
    double difference = 0;
    for (int l = 0; l != part.limb_count; ++l)
      difference += x.data[l * x.limb_stride] - sign * y.data[l * y.limb_stride];
    return difference != 0 &&
           std::abs(difference) > tolerance * std::sqrt(a.magnitude(i, i)) * std::sqrt(a.magnitude(j, j));
  };
  for (int64_t j = 0; j != a.cols; ++j) {
    for (int64_t i = j; i != a.rows; ++i) {
      if (!differ(a.real, 1, i, j) && !differ(a.imag, -1, i, j)) continue;
      throw std::invalid_argument(std::string("Cholesky needs a ") +
                                  (a.is_complex() ? "Hermitian" : "symmetric") + " matrix, but entries " +
                                  position(i, j) + " and " + position(j, i) +
                                  " (counting from 1) do not match");
    }
  }
}

void check(const block_in& a, const block_in& b, const block_in& x, const dense_solve_options& options) {
  require_sides({a.rows, a.cols}, b);
  if (x.rows != a.cols || x.cols != b.cols) {
    throw std::invalid_argument("the solution is " + shape{a.cols, b.cols}.text() + ", which does not fit " +
                                shape{x.rows, x.cols}.text());
  }
  checked_tolerance(options.tolerance, x.limb_count());
  if (const int limbs = options.first_factor_limbs; limbs != 1 && limbs != 2 && limbs != 4)
    throw std::invalid_argument("first_factor_limbs is " + std::to_string(limbs) + ", but must be 1, 2 or 4");
  require_finite("matrix", a);
  require_finite("right-hand side", b);
  if (options.method == dense_method::lu) require_square("LU", a);
  if (options.method == dense_method::cholesky) {
    require_square("Cholesky", a);
    require_hermitian(a);
  }
}

solve_report run_driver(const block_in& a, const block_in& b, const block_out& x,
                        const dense_solve_options& options) {
  if (a.rows != a.cols) return solve_least_squares(a, b, x, options.progress);
  const square_method method = options.method == dense_method::cholesky ? square_method::cholesky
                               : options.method == dense_method::qr     ? square_method::qr
                                                                        : square_method::lu;
  return solve_square(
      a, b, x,
      {method, options.method == dense_method::automatic,
       checked_tolerance(options.tolerance, x.limb_count()), options.first_factor_limbs, options.progress});
}

// QR is real, so a complex system becomes [Re A, -Im A; Im A, Re A] [Re X; Im X] = [Re B; Im B].
solve_report run_as_real(const block_in& a, const block_in& b, const block_out& x,
                         const dense_solve_options& options) {
  const int limbs = x.limb_count();
  const int64_t m = a.rows, n = a.cols;
  const scratch_block real_a(2 * m, 2 * n, limbs, false), real_b(2 * m, b.cols, limbs, false),
      real_x(2 * n, b.cols, limbs, false);
  const auto stacked = [](const block_out& both) {
    return block_out{both.rows / 2, both.cols, both.real, both.real.from(both.rows / 2, 0)};
  };
  copy_block(a, stacked(real_a.col_range(0, n)));
  copy_block({m, n, a.imag, a.real}, stacked(real_a.col_range(n, 2 * n)));
  scale(context_for(limbs), m, n, minus_one_limbs, real_a.real.from(0, n));
  copy_block(b, stacked(real_b));
  try {
    solve_report report = run_driver(real_a, real_b, real_x, options);
    copy_block(stacked(real_x), x);
    return report;
  } catch (const singular_matrix&) {
    // The columns that the error names are not the caller's.
    throw singular_matrix("the matrix is rank deficient to working precision");
  }
}

solve_report solve_blocks(const block_in& a, const block_in& b, const block_out& x,
                          const dense_solve_options& options) {
  const detail::standard_float_state state;
  check(a, b, x, options);
  const bool by_qr = a.rows != a.cols || options.method == dense_method::qr;
  if (a.empty()) {
    set_zero(x);
    const char* method = by_qr ? "qr" : options.method == dense_method::cholesky ? "cholesky" : "lu";
    return {.method = method, .correct_digits = digits_left(0, x.limb_count())};
  }
  const scratch_block solution(x.rows, x.cols, x.limb_count(), x.is_complex());
  solve_report report = (by_qr && a.is_complex() ? run_as_real : run_driver)(a, b, solution, options);
  copy_block(solution, x);
  return report;
}

}  // namespace

solve_report solve(matrix_view<const dd> a, matrix_view<const dd> b, matrix_view<dd> x,
                   const dense_solve_options& options) {
  return solve_blocks(block_of(a), block_of(b), block_of(x), options);
}

solve_report solve(matrix_view<const qd> a, matrix_view<const qd> b, matrix_view<qd> x,
                   const dense_solve_options& options) {
  return solve_blocks(block_of(a), block_of(b), block_of(x), options);
}

solve_report solve(const split_complex<matrix_view<const dd>>& a,
                   const split_complex<matrix_view<const dd>>& b, const split_complex<matrix_view<dd>>& x,
                   const dense_solve_options& options) {
  return solve_blocks(block_of(a), block_of(b), block_of(x), options);
}

solve_report solve(const split_complex<matrix_view<const qd>>& a,
                   const split_complex<matrix_view<const qd>>& b, const split_complex<matrix_view<qd>>& x,
                   const dense_solve_options& options) {
  return solve_blocks(block_of(a), block_of(b), block_of(x), options);
}

}  // namespace qdblas
