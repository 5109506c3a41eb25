// The FFT kernels of one ISA, and their contracts. They work on panels of 8 transforms side by side, one per
// lane, so each entry sees the same operations whatever the width of the ISA.
#pragma once

#include "kernels/operands.hpp"

namespace qdblas::detail {

// A row of a panel is 8 complex numbers, as [real or imaginary][level][lane].
inline constexpr int64_t fft_lanes = 8;
QDBLAS_INLINE constexpr int64_t fft_row_size(int64_t limb_count) { return 2 * limb_count * fft_lanes; }

template <class Double>
struct strided_complex {
  strided_vector<Double> real, imag;

  [[nodiscard]] QDBLAS_INLINE strided_complex from(int64_t i) const { return {real.from(i), imag.from(i)}; }
};
using complex_in = strided_complex<const double>;
using complex_out = strided_complex<double>;

// A forward transform down a panel, whose length is a power of two.
struct panel_transform {
  int64_t length;
  const int32_t* reversed;  // each index below the length, with its bits reversed
  const double* roots;      // exp(-2 pi i k / length) for k < length, as [k][real or imaginary][limb]
};

// The four-step scheme (Bailey 1990) takes x as a matrix with first.length rows of second.length entries.
// `middle` holds its transpose between the steps, in panels of second.length rows.
struct fft_steps {
  panel_transform first, second;
  const double* twiddles;  // exp(-2 pi i j k / n) for column j and row k, in panels of first.length rows
};

struct fft_kernels {
  // Transforms the 8 columns of x from `column` on, and moves them to `middle` with their twiddles applied.
  // `panel` is scratch for first.length rows, and at least 8.
  void (*first_step)(const fft_steps& steps, int64_t column, const complex_in& x, double* panel,
                     double* middle);

  // Transforms the 8 columns of `middle` from `column` on, and writes them to y, scaled and normalised.
  void (*second_step)(const fft_steps& steps, int64_t column, double* middle, double scale,
                      const complex_out& y);

  // With a = z(k) and b = conj z(half - k), sets z(k) and conj z(half - k) to ((a + b) +- t(k) (a - b)) / 2,
  // for k in [first, first + count). That turns the transform of half packed pairs into that of the real
  // numbers, and with t conjugated it turns it back. t is in rows, and `first` is a multiple of 8.
  void (*untangle)(int64_t half, int64_t first, int64_t count, const double* t, bool conjugate,
                   const complex_out& z);
};

}  // namespace qdblas::detail
