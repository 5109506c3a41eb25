// Iterative refinement and error estimates, for any matrix and any factorisation of it.
#pragma once

#include <functional>

#include <qdblas/solve_report.hpp>

#include "solvers/blocks/products.hpp"

namespace qdblas::detail {

// X = M X, or M^H X.
using linear_map = std::function<void(const block_out& x, bool adjoint)>;

// |M| v, in double.
using magnitude_map = std::function<std::vector<double>(const std::vector<double>& v)>;

// A square matrix, already equilibrated.
struct square_system {
  int64_t size;
  bool is_complex;
  double norm;                                                               // the 1-norm
  std::function<void(const block_in& x, const block_out& r)> subtract_from;  // R -= A X
  magnitude_map magnitudes;
  // The caller's unknown i is x(i) 2^unknown_exponents[i]. Empty for zeros.
  std::vector<int> unknown_exponents = {};
  int64_t auxiliaries = 0;  // the first unknowns, which the caller does not want
};

struct factorisation {
  int limb_count;                 // also of the blocks that `solve` gets
  linear_map solve;               // by inv(A)
  magnitude_map magnitudes = {};  // by |L||U|, which bounds the rounding errors. Without it, |A| stands in.
};

// From -1 to 1, the same on every platform.
inline double next_centred(std::uint64_t& random) {
  random = random * 6364136223846793005U + 1442695040888963407U;
  return static_cast<double>(static_cast<int64_t>(random)) * 0x1p-63;
}

// An estimate from below of the 1-norm of an n x n map (Hager 1984; Higham 1988). Infinite on overflow.
double estimate_norm(int64_t n, int limb_count, bool is_complex, const linear_map& map);

// The 1-norm of a block, and |A| v.
double one_norm(const block_in& a);
std::vector<double> magnitudes_times(const block_in& a, const std::vector<double>& v);

// 1e-28 for 2 limbs and 1e-58 for 4.
double default_tolerance(int limb_count);

// The caller's tolerance, or the default for 0. Throws std::invalid_argument unless it is in [0, 1).
double checked_tolerance(double given, int limb_count);

enum class refinement { converged, stalled, singular };

// Solves A X = B in the precision of X, to a componentwise backward error of at most `tolerance`, and
// fills in all of the report but its method. Factors of fewer than 4 limbs that find the matrix singular or
// ill-conditioned only stall, so the caller tries the next precision.
refinement refine(const square_system& a, const factorisation& factors, const block_in& b, const block_out& x,
                  double tolerance, solve_report& report, const solve_progress& progress);

// Scales X(i,j) by 2^(a.unknown_exponents[i] - side_exponents[j]), where B is the scaled right-hand side.
// If X then leaves the range of double, this corrects the report or throws not_converged.
void unscale_solution(const square_system& a, const block_in& b, const std::vector<int>& side_exponents,
                      const block_out& x, double tolerance, solve_report& report);

// The digits that the range of double has room for, below the largest entry of each column that is not zero.
double digits_above_underflow(const block_in& x);

// The digits that a relative error leaves, from 0 to those of the precision.
double digits_left(double error, int limb_count);

// Throws singular_matrix or not_converged unless the outcome is convergence.
void require_convergence(refinement outcome, const solve_report& report);

}  // namespace qdblas::detail
