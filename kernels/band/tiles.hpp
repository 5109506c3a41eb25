// Reads a square of the matrix that a band stands for, whatever its storage and layout.
#pragma once

#include "kernels/simd/memory.hpp"

namespace qdblas::detail::QDBLAS_ISA {

// Limb l of entry (i, j) is data[i + j * col_step + l * limb_stride].
struct tile_part {
  const double* data;
  int64_t col_step, limb_stride;
};

struct tile {
  tile_part real, imag;
  bool is_conjugated;
};

// Two complex squares.
template <std::size_t N>
struct tile_scratch {
  alignas(64) double stored[2 * N * band_tile * band_tile], flipped[2 * N * band_tile * band_tile];
};

// The square at (top, left), with zeros past the edges. It lies in `scratch`, or in A itself.
template <std::size_t N>
tile read_tile(const band_in& a, int64_t top, int64_t left, tile_scratch<N>& scratch);

void prefetch_tile(const band_in& a, int64_t top, int64_t left);

// Whether the two parts of a complex DD operand lie as the halves of one QD operand, which is quicker to
// move.
template <std::size_t N, class Strided>
QDBLAS_INLINE bool are_joined(const Strided& real, const Strided& imag) {
  if (N != 2 || imag.data != real.data + 2 * real.limb_stride || imag.limb_stride != real.limb_stride)
    return false;
  if constexpr (requires { real.step; }) {
    return real.step == imag.step;
  } else {
    return real.row_step == imag.row_step && real.col_step == imag.col_step;
  }
}

template <class Strided>
QDBLAS_INLINE Strided as_joined(Strided real) {
  real.limb_count = 4;
  return real;
}

// Unlike -x, this leaves a zero positive.
template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> from_zero(limbs<V, N> x) {
  QDBLAS_UNROLL
  for (std::size_t l = 0; l != N; ++l) x[l] = V{} - x[l];
  return x;
}

}  // namespace qdblas::detail::QDBLAS_ISA
