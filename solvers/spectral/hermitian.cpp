#include "solvers/spectral/hermitian.hpp"

#include <algorithm>

#include "solvers/dense/factorisations.hpp"
#include "solvers/spectral/condensed_forms.hpp"
#include "solvers/spectral/divide_and_conquer.hpp"
#include "solvers/spectral/scaling.hpp"

namespace qdblas::detail {
namespace {

eigenpairs room_for(int64_t n, const block_in& a, bool wants_vectors) {
  return {{n, 1, a.limb_count(), false}, {n, wants_vectors ? n : 0, a.limb_count(), a.is_complex()}};
}

// The exponents of the D for which the diagonal of D B D is near 1.
std::vector<int> balancing_exponents(const block_in& b) {
  std::vector<int> exponents(b.rows);
  for (int64_t j = 0; j != b.rows; ++j) {
    if (b.magnitude(j, j) != 0) exponents[j] = -exponent_of_magnitude(b.magnitude(j, j)) / 2;
  }
  return exponents;
}

// A becomes D A D, less the exponent that it returns.
int scale_both_sides(const block_out& a, const std::vector<int>& exponents) {
  int highest = exponent_of_zero;
  for (int64_t j = 0; j != a.cols; ++j) {
    for (int64_t i = j; i != a.rows; ++i) {
      const double size =
          std::max(a.real_part().magnitude(i, j), a.is_complex() ? a.imag_part().magnitude(i, j) : 0);
      if (size != 0) highest = std::max(highest, exponent_of_magnitude(size) + exponents[i] + exponents[j]);
    }
  }
  if (highest == exponent_of_zero) return 0;
  std::vector<int> of_columns = exponents;
  for (int& exponent : of_columns) exponent -= highest;
  scale_by_powers(a, exponents, of_columns);
  return highest;
}

// A becomes inv(L) A inv(L)^H, or L^H A L.
void to_standard_form(pencil_form form, const triangle& lower, const block_out& a) {
  const auto from_left = [&](const block_out& x) {
    form == pencil_form::a_minus_b ? solve_triangular(lower, x) : multiply_triangular(1, lower.adjoint(), x);
  };
  from_left(a);
  const scratch_block turned(a.adjoint(), a.limb_count());
  from_left(turned);
  if (std::isinf(largest_magnitude(turned)))
    throw not_positive_definite("B is too near to a singular matrix: its inverse overflows", a.rows - 1);
  // The mean of the two triangles is the nearest Hermitian matrix.
  copy_block(turned.adjoint(), a);
  combine(0.5, turned, 0.5, a);
}

// Of 2^exponent A.
eigenpairs eigenpairs_times_power(const block_out& a, int exponent, bool wants_vectors) {
  const int64_t n = a.rows;
  eigenpairs result = room_for(n, a, wants_vectors);
  if (n == 0) return result;
  exponent += scale_near_one(a);
  const scratch_column tau(n - 1, a.limb_count(), a.is_complex()), e(n - 1, a.limb_count(), false);
  reduce_to_tridiagonal(a, tau, result.values, e);
  decompose_tridiagonal(result.values, e, result.vectors);
  apply_q(a.part(1, 0, n - 1, n - 1), tau, false, result.vectors.row_range(1, n));
  scale_by_power(result.values, exponent);
  return result;
}

}  // namespace

eigenpairs tridiagonal_eigenpairs(const block_in& d, const block_in& e, bool wants_vectors) {
  eigenpairs result = room_for(d.rows, d, wants_vectors);
  const scratch_block beside(e, d.limb_count());
  copy_block(d, result.values);
  const int exponent = excess_exponent(std::max(largest_magnitude(d), largest_magnitude(e)));
  scale_by_power(result.values, -exponent);
  scale_by_power(beside, -exponent);
  decompose_tridiagonal(result.values, beside, result.vectors);
  scale_by_power(result.values, exponent);
  return result;
}

eigenpairs hermitian_eigenpairs(const block_out& a, bool wants_vectors) {
  return eigenpairs_times_power(a, 0, wants_vectors);
}

eigenpairs pencil_eigenpairs(pencil_form form, const block_out& a, const block_out& b, bool wants_vectors) {
  if (a.empty()) return room_for(0, a, wants_vectors);
  const std::vector<int> of_b = balancing_exponents(b), inverse = negated(of_b);
  scale_by_powers(b, of_b, of_b);
  factor_cholesky(b);
  const triangle lower{b, true};
  const int exponent = scale_both_sides(a, form == pencil_form::a_minus_b ? of_b : inverse);
  to_standard_form(form, lower, a);
  eigenpairs result = eigenpairs_times_power(a, exponent, wants_vectors);
  const bool multiplies = form == pencil_form::b_times_a;
  multiplies ? multiply_triangular(1, lower, result.vectors)
             : solve_triangular(lower.adjoint(), result.vectors);
  scale_result(result.vectors, multiplies ? inverse : of_b, {});
  scale_by_powers(b, inverse, {});
  return result;
}

}  // namespace qdblas::detail
