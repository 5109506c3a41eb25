// Keeps the intermediate results of a solve away from overflow, and from the underflow that takes limbs away.
#pragma once

#include <bit>
#include <functional>

#include "solvers/blocks/products.hpp"

namespace qdblas::detail {

// The exponent of zero: so far below the others that no scaling brings it near them.
inline constexpr int exponent_of_zero = -(1 << 29);

inline int exponent_of_magnitude(double magnitude) {
  const int biased = static_cast<int>(std::bit_cast<std::uint64_t>(magnitude) >> 52) & 0x7ff;
  return biased != 0 ? biased - 1023 : magnitude == 0 ? exponent_of_zero : std::ilogb(magnitude);
}

// Below this, underflow takes limbs away.
inline double least_with_all_limbs(int limb_count) { return 0x1p-1060 / unit_roundoff(limb_count); }

// Zero, or so near 1 that a product or quotient of three such numbers keeps all its limbs.
inline constexpr double least_moderate = 0x1p-250, most_moderate = 0x1p250;
inline bool is_moderate(double magnitude) {
  return magnitude <= most_moderate && (magnitude >= least_moderate || magnitude == 0);
}
bool is_moderate(const block_in& a);

// One power of two for a whole matrix. It goes down only as far as overflow demands, to spare small entries.
inline int gentle_exponent(double largest) {
  if (largest == 0 || std::isinf(largest)) return 0;
  const int exponent = exponent_of_magnitude(largest);
  return largest < least_moderate ? -exponent : std::min(900 - exponent, 0);
}

std::vector<int> negated(std::vector<int> exponents);

// scale_by_powers for a result: an entry that overflows becomes a plain Inf.
void scale_result(const block_out& x, const std::vector<int>& row, const std::vector<int>& col);

// The exponents that move each column of B away from the end of the range that it is near. Empty for zeros.
std::vector<int> headroom_exponents(const block_in& b);

// Calls solve(), which replaces B by a linear function of it, with B scaled by those exponents.
template <class Solve>
void with_headroom(const block_out& b, const Solve& solve) {
  if (is_moderate(b)) return solve();
  const std::vector<int> exponents = headroom_exponents(b);
  if (exponents.empty()) return solve();
  scale_by_powers(b, {}, exponents);
  solve();
  scale_result(b, {}, negated(exponents));
}

// X = 2^of_unknowns f(2^of_equations B), for a linear f and diagonal scalings of any size. Entries of B that
// are too far apart for one call of f go to separate calls. f works in place, on a block with the rows of the
// taller of B and X. X may overlap B, and is written last.
void solve_scaled_sides(const block_in& b, const std::vector<int>& of_equations,
                        const std::vector<int>& of_unknowns, const block_out& x,
                        const std::function<void(const block_out&)>& f);

}  // namespace qdblas::detail
