// The steps from a square matrix to its Schur form T = Z^H A Z. A complex T is upper triangular. A real one
// also has a block [a b; c a] with b c < 0 for each pair of complex eigenvalues. All need 2 or 4 limbs.
#pragma once

#include <vector>

#include "solvers/spectral/scaling.hpp"

namespace qdblas::detail {

// Each step replaces T by Q^H T Q and Z by Z Q. Both lie as scratch blocks do, and Z may have no rows.
struct similarity {
  block_out t, z;
  bool is_whole = true;  // if not, only the diagonal blocks of T come out right, with the same bits
};

// The steps take a matrix whose largest entry is from 2^-20 to 2^400, so an entry below this is negligible.
// Those above it have all their limbs.
inline constexpr double negligible_entry = 0x1p-750;

// The power of two that takes a matrix there, or to below 2^most.
inline int exponent_into_range(double largest, int most = 400) {
  const int exponent = largest == 0 ? 0 : exponent_of_magnitude(largest);
  return exponent < -20 ? -exponent : exponent >= most ? most - 1 - exponent : 0;
}

// Within a factor of 1.5 of |A(i,j)|.
inline double rough_size(const block_in& a, int64_t i, int64_t j) {
  return std::abs(*a.real.from(i, j).data) + (a.is_complex() ? std::abs(*a.imag.from(i, j).data) : 0);
}

// The orders of the diagonal blocks that start at row k, and that stop before row `end`.
inline int64_t order_from(const block_in& t, int64_t k) {
  return k + 1 < t.rows && rough_size(t, k + 1, k) != 0 ? 2 : 1;
}
inline int64_t order_before(const block_in& t, int64_t end) { return end > 1 ? order_from(t, end - 2) : 1; }

// Replaces A by the Hessenberg matrix Q^H A Q, and writes Q unless it is empty. Q leaves row 0 alone.
void reduce_to_hessenberg(const block_out& a, const block_out& q);

// From Hessenberg to Schur form. Returns the count of iterations, or throws not_converged.
int64_t iterate_to_schur(const similarity& form);

// Takes the 2 x 2 block at (k, k), which has zeros to its left and below it, to Schur form.
void standardise_block(const similarity& form, int64_t k);

// Complex numbers, down the diagonal. Of a pair, the one with the positive imaginary part is first.
std::vector<scalar> eigenvalues_of(const block_in& t);

// Exchanges the `order` rows from `from` with the blocks above, until they start at `to`. False if it stopped
// early, at a block whose eigenvalues are too close to theirs. T is in Schur form either way.
bool move_up(const similarity& form, int64_t from, int64_t order, int64_t to);

// Moves the chosen eigenvalues to the top, and returns their count. A pair moves if either half is chosen.
// Throws not_converged if move_up fails.
int64_t move_to_top(const similarity& form, const std::vector<bool>& is_chosen);

// Replaces Z by the right or left eigenvectors of Z T Z^H, not normalised. Two real columns hold the parts of
// the first vector of a pair.
void to_right_eigenvectors(const block_in& t, const block_out& z);
void to_left_eigenvectors(const block_in& t, const block_out& z);

}  // namespace qdblas::detail
