// Cholesky's factorisation, by halving (Gustavson 1997).
#include "solvers/dense/factorisations.hpp"

namespace qdblas::detail {
namespace {

void factor_entry(const block_out& a, int64_t column) {
  if (!(*a.real.data > 0)) throw bad_cholesky_pivot(column);
  sqrt(scalar(a.real_part())).store(a);
}

void eliminate(const block_out& a, int64_t count, int64_t first_column);

void factor_from(const block_out& a, int64_t first_column) {
  const int64_t n = a.rows;
  if (factor_cholesky_by_kernel(a)) return;
  if (n <= leaf_width(a.limb_count())) {
    for (int64_t j = 0; j != n; ++j) {
      subtract_product(a.part(j, 0, n - j, j), a.part(j, 0, 1, j).adjoint(), a.part(j, j, n - j, 1));
      factor_entry(a.at(j, j), first_column + j);
      divide(a.part(j + 1, j, n - j - 1, 1), a.at(j, j));
    }
    return;
  }
  const int64_t half = split_point(n, a.limb_count());
  eliminate(a, half, first_column);
  factor_from(a.part(half, half, n - half, n - half), first_column + half);
}

void eliminate(const block_out& a, int64_t count, int64_t first_column) {
  const int64_t rest = a.rows - count;
  const block_out corner = a.part(0, 0, count, count), below = a.part(count, 0, rest, count);
  factor_from(corner, first_column);
  if (rest == 0) return;
  solve_triangular(triangle{corner, true}.adjoint().transposed(), below.transposed());
  multiply_lower(-1, below, below.adjoint(), 1, a.part(count, count, rest, rest));
}

}  // namespace

not_positive_definite bad_cholesky_pivot(int64_t column) {
  return not_positive_definite("the matrix is not positive definite: the pivot of column " +
                                   std::to_string(column + 1) + " (counting from 1) is not positive",
                               column);
}

void factor_cholesky(const block_out& a) { factor_from(a, 0); }

void factor_cholesky_columns(const block_out& a, int64_t count) { eliminate(a, count, 0); }

void solve_cholesky(const block_in& factor, const block_out& b) {
  const triangle lower{factor, true};
  solve_triangular(lower, b);
  solve_triangular(lower.adjoint(), b);
}

}  // namespace qdblas::detail
