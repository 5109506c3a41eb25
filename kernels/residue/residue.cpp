// The residue engine's guard scans, and the Chinese remainder theorem that rebuilds its results.
#include "kernels/install.hpp"
#include "kernels/residue/modular.hpp"
#include "kernels/simd/accumulate.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

using V = vec<3>;
using ops = lane<V>;

void scan(int64_t m, int64_t n, const matrix_in& a, const double* row_scale, const double* col_scale,
          double* row_max, double* col_max) {
  for (int64_t j = 0; j != n; ++j) {
    const vector_in column = a.col(j);
    V largest = ops::splat(col_max[j]);
    for (int64_t i = 0; i < m; i += V::width) {
      const V scale = V::load(row_scale + i) * ops::splat(col_scale[j]);
      const V size = magnitude_or_infinity(load_numbers<V, 1>(column, i, m)[0] * scale);
      ops::max(V::load(row_max + i), size).store(row_max + i);
      largest = ops::max(largest, size);
    }
    col_max[j] = largest_lane(largest);
  }
}

void extremes(const double* c, int64_t ldc, double* smallest, double* largest) {
  const V none = ops::splat(__builtin_inf());
  V low = none, high{};
  for (int64_t j = 0; j != residue_unit; ++j) {
    for (int64_t i = 0; i != residue_unit; i += V::width) {
      const V x = V::load(c + i + j * ldc);
      low = ops::min(low, ops::select(x == V{}, none, x));
      high = ops::max(high, x);
    }
  }
  *smallest = -largest_lane(-low);
  *largest = largest_lane(high);
}

// The integer is sum(r_i M / p_i) - q M with q = round(sum(r_i / p_i)), since it is well below M / 2 in
// size. Writes its exact, balanced digits in base 2^50, least significant first. Leaving out those
// before first_digit moves it by less than 2^(25 first_digit + 28).
QDBLAS_INLINE void to_integer(const residue_basis& basis, const double* residues, int64_t plane_stride,
                              int first_digit, V* wide_digits) {
  V terms[most_primes + 1];
  V wraps{};
  for (int i = 0; i != basis.count; ++i) {
    terms[i] = V::load(residues + i * plane_stride);
    // The planes are too many streams for the hardware to follow.
    prefetch_planes<V, 1>(residues + i * plane_stride + 2 * V::width, 0);
    wraps = ops::fma(terms[i], ops::splat(basis.reciprocal[i]), wraps);
  }
  terms[basis.count] = nearest_integer(wraps, 1);

  V carry{};
  for (int d = first_digit; d < basis.output_digits; d += 4) {
    auto digits = weighted_sums<4>(basis.count + 1, terms, basis.cofactor + d);
    QDBLAS_UNROLL
    for (V& digit : digits) {
      digit = digit + carry;
      carry = split_off(digit, digit_base, 1 / digit_base);
    }
    wide_digits[d / 2] = ops::fma(digits[1], ops::splat(digit_base), digits[0]);
    wide_digits[d / 2 + 1] = ops::fma(digits[3], ops::splat(digit_base), digits[2]);
  }
}

void rebuild(int64_t m, const residue_basis& basis, const double* residues, int64_t plane_stride, int bits,
             int first_digit, const double* row_scale, double col_scale, const vector_out& sums) {
  for (int64_t i = 0; i < m; i += V::width) {
    V wide_digits[most_output_digits / 2 + 1];
    to_integer(basis, residues + i, plane_stride, first_digit, wide_digits);

    // From the top down, every level is a multiple of a unit above the next digit, so FastTwoSum is exact.
    limbs<V, 5> total{};
    for (int d = (basis.output_digits - 1) / 2; d >= (first_digit == 0 ? 0 : first_digit / 2 + 1); --d) {
      V rest = wide_digits[d] * ops::splat(power_of_two(2 * digit_bits * d - bits));
      QDBLAS_UNROLL
      for (std::size_t l = 0; l != 4; ++l) fast_two_sum(total[l], rest);
      total[4] = total[4] + rest;
    }
    const V scale = V::load(row_scale + i) * ops::splat(col_scale);
    store_planes(rounded(scaled(total, scale)), sums.data + i, sums.limb_stride);
  }
}

}  // namespace

void install_residue(kernel_table& table) {
  table.residue.scan = scan;
  table.residue.extremes = extremes;
  table.residue.rebuild = rebuild;
}

}  // namespace qdblas::detail::QDBLAS_ISA
