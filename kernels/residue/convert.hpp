// From QD numbers to residues, in the layouts that the residue tiles read.
#pragma once

#include "kernels/residue/modular.hpp"

namespace qdblas::detail::QDBLAS_ISA {

// The digits of round(x 2^bits) for |x| <= 1, least significant first. Returns their count.
// Each limb gives up 50 bits at a time, so no carry passes between limbs; a digit is at most 2^26.
template <class V>
QDBLAS_INLINE int to_digits(limbs<V, 4> x, int bits, V* digits) {
  constexpr int pair_bits = 2 * digit_bits;
  const int top_pair = bits / pair_bits;
  const int top_bits = bits % pair_bits;
  double shift = power_of_two(top_bits);
  for (int pair = top_pair; pair >= 0; --pair, shift = digit_base * digit_base) {
    V whole{};
    QDBLAS_UNROLL
    for (V& limb : x) {
      const V part = nearest_integer(limb, shift);
      limb = lane<V>::fms(limb, lane<V>::splat(shift), part);
      whole = whole + part;
    }
    if (pair == 0) whole = whole + nearest_integer((x[0] + x[1]) + (x[2] + x[3]), 1);
    if (pair != top_pair || top_bits > digit_bits)
      digits[2 * pair + 1] = split_off(whole, digit_base, 1 / digit_base);
    digits[2 * pair] = whole;
  }
  return 2 * top_pair + (top_bits > digit_bits ? 2 : 1);
}

// Converts rows [i, i + V::width) of column j, of which only those above row m exist.
template <class V>
void convert_vector(const residue_source& source, bool is_a, int64_t i, int64_t j, int64_t m, double* out,
                    int64_t plane_stride) {
  using ops = lane<V>;
  const vector_in column = source.values.col(m == 0 ? 0 : j);
  if (source.row_scale == nullptr) return load_numbers<V, 1>(column, i, m)[0].store(out);

  const V scale = V::load(source.row_scale + i) * ops::splat(source.col_scale[j]);
  if (source.basis == nullptr) {
    const V size = ops::abs(load_numbers<V, 1>(column, i, m)[0]);
    return ops::select(size == V{}, V{}, ops::max(size * scale, ops::splat(0x1p-400))).store(out);
  }

  const residue_basis& basis = *source.basis;
  V digits[most_input_digits];
  const int digit_count = to_digits(scaled(load_numbers<V, 4>(column, i, m), scale), source.bits, digits);
  constexpr int primes_at_once = 4;
  static_assert(most_primes % primes_at_once == 0);
  for (int first = 0; first < basis.count; first += primes_at_once) {
    auto residues =
        weighted_sums<primes_at_once>(digit_count, digits, (is_a ? basis.weight_a : basis.weight_b) + first);
    QDBLAS_UNROLL
    for (int t = 0; t != primes_at_once; ++t) {
      if (first + t >= basis.count) break;
      split_off(residues[t], basis.prime[first + t], basis.reciprocal[first + t]);
      residues[t].store(out + (first + t) * plane_stride);
    }
  }
}

template <class V>
void convert_a(int64_t m, int64_t depth, const residue_source& a, double* planes, int64_t plane_stride) {
  const int64_t padded_depth = round_up(depth, residue_unit);
  for (int64_t i = 0; i < round_up(m, residue_unit); i += V::width) {
    for (int64_t p = 0; p != padded_depth; ++p, planes += V::width)
      convert_vector<V>(a, true, i, p, p < depth ? m : 0, planes, plane_stride);
  }
}

template <class V, int Cols>
void convert_b(int64_t depth, int64_t n, const residue_source& b, double* planes, int64_t plane_stride) {
  for (int64_t left = 0; left != round_up(n, residue_unit); left += Cols) {
    for (int64_t run = 0; run < depth; run += residue_unit) {
      for (int64_t j = left; j != left + Cols; ++j) {
        for (int64_t p = run; p != run + residue_unit; p += V::width, planes += V::width)
          convert_vector<V>(b, false, p, j, j < n ? depth : 0, planes, plane_stride);
      }
    }
  }
}

}  // namespace qdblas::detail::QDBLAS_ISA
