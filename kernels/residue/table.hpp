// The kernels of the residue GEMM engine, which multiplies integers modulo primes with exact FMAs.
#pragma once

#include "kernels/operands.hpp"

namespace qdblas::detail {

inline constexpr int most_primes = 32;
inline constexpr int prime_bits = 23;

// Integers are split into signed digits of this many bits, two to a double.
inline constexpr int digit_bits = 25;
inline constexpr int most_input_digits = 16;
inline constexpr int most_output_digits = 32;

// Residues are at most 2^22 in size, so this many products sum exactly.
inline constexpr int64_t residue_depth = 384;

// Every tile's sides divide this.
inline constexpr int64_t residue_unit = 24;
inline constexpr int64_t most_residue_rows = 16 * residue_unit;

// Constants for a product modulo M, the product of the first `count` primes.
struct residue_basis {
  int count, output_digits;
  double prime[most_primes], reciprocal[most_primes];
  // [i][d] = 2^(25 d) mod prime i. B's weights include 1 / (M / prime i), as the Chinese remainder theorem
  // asks.
  double weight_a[most_primes][most_input_digits], weight_b[most_primes][most_input_digits];
  // [d][i] = digit d of M / prime i, and [d][count] = digit d of -M.
  double cofactor[most_output_digits + 2][most_primes + 1];
};

// Turns an operand into one plane of residues per prime. Entry (i, j) is multiplied by row_scale[i] and
// col_scale[j], which are powers of two that bring it below 1, then by 2^bits, and is rounded to an integer.
// With no basis, the result is one plane of the scaled |leading limbs|, none between 0 and 2^-400.
// With no scales either, it is the leading limbs as they are.
struct residue_source {
  matrix_in values;
  const double* row_scale;  // both are readable for residue_unit entries past the end
  const double* col_scale;
  const residue_basis* basis;
  int bits;
};

struct residue_tile {
  const char* name;

  // A (m x depth) becomes [panel of the tile's rows][term][row]. B (depth x n) becomes [panel of the tile's
  // columns][run of residue_unit terms][column][term]. Both are padded with zeros to that unit, both ways.
  void (*convert_a)(int64_t m, int64_t depth, const residue_source& a, double* planes, int64_t plane_stride);
  void (*convert_b)(int64_t depth, int64_t n, const residue_source& b, double* planes, int64_t plane_stride);

  // C = (C + A B) mod prime, or no C on the right if !accumulate, for m <= most_residue_rows and depth <=
  // residue_depth. With prime 0 nothing is reduced, and the terms are added in order. C has room for m and n
  // rounded up to residue_unit.
  void (*multiply)(int64_t m, int64_t n, int64_t depth, const double* a, const double* b, double prime,
                   bool accumulate, double* c, int64_t ldc);
};

struct residue_kernels {
  const residue_tile* tiles;
  int64_t tile_count;

  // Raises row_max[i] and col_max[j] to |leading limb of a(i,j)| row_scale[i] col_scale[j]; NaN counts as
  // Inf. The row arrays are padded to residue_unit.
  void (*scan)(int64_t m, int64_t n, const matrix_in& a, const double* row_scale, const double* col_scale,
               double* row_max, double* col_max);

  // The smallest positive and the largest entry of a square of residue_unit, whose entries are not negative.
  void (*extremes)(const double* c, int64_t ldc, double* smallest, double* largest);

  // sums(i) = the integer with the given residues, times 2^-bits row_scale[i] col_scale, as a QD. All arrays
  // are padded to residue_unit. If the even first_digit is not 0, the integer is only needed to within
  // 2^(25 first_digit + 50), and is rounded to a multiple of that.
  void (*rebuild)(int64_t m, const residue_basis& basis, const double* residues, int64_t plane_stride,
                  int bits, int first_digit, const double* row_scale, double col_scale,
                  const vector_out& sums);
};

}  // namespace qdblas::detail
