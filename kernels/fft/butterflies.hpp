// Complex arithmetic on unnormalised levels, and the transform of one panel.
//
// Every error here is relative to the operands, not to the result. That is all an FFT needs: each stage is
// a multiple of a unitary map, so such errors add up to O(u log n) of the 2-norm.
#pragma once

#include <qdblas/detail/arithmetic/levels.hpp>
#include <qdblas/detail/arithmetic/normalise.hpp>

#include "kernels/fft/table.hpp"
#include "kernels/simd/memory.hpp"

namespace qdblas::detail::QDBLAS_ISA {

// A butterfly has enough independent chains to need only one register per level.
using fft_vec = vec<1>;

template <std::size_t N>
struct complex_levels {
  static constexpr int64_t row = fft_row_size(N);
  limbs<fft_vec, N> real, imag;

  static QDBLAS_INLINE complex_levels load(const double* p) {
    return {load_planes<fft_vec, N>(p, fft_lanes), load_planes<fft_vec, N>(p + row / 2, fft_lanes)};
  }
  static QDBLAS_INLINE complex_levels splat(const double* p) {
    return {splat_number<fft_vec, N>(p), splat_number<fft_vec, N>(p + N)};
  }
  QDBLAS_INLINE void store(double* p) const {
    store_planes(real, p, fft_lanes);
    store_planes(imag, p + row / 2, fft_lanes);
  }

  [[nodiscard]] QDBLAS_INLINE complex_levels conjugate() const { return {real, negated(imag)}; }
  [[nodiscard]] QDBLAS_INLINE complex_levels times_minus_i() const { return {imag, negated(real)}; }

  // Shrinks the lower levels, which grow with each operation. The last gate is inexact only if the levels
  // above it cancelled, and then by no more than a rounding of the last level.
  [[nodiscard]] QDBLAS_INLINE complex_levels carried() const {
    complex_levels z = *this;
    sweep_down<0, N - 2>(z.real);
    sweep_down<0, N - 2>(z.imag);
    fast_two_sum(z.real[N - 2], z.real[N - 1]);
    fast_two_sum(z.imag[N - 2], z.imag[N - 1]);
    return z;
  }

  friend QDBLAS_INLINE complex_levels operator+(const complex_levels& a, const complex_levels& b) {
    return {add_levels<N>(a.real, b.real), add_levels<N>(a.imag, b.imag)};
  }
  friend QDBLAS_INLINE complex_levels operator-(const complex_levels& a, const complex_levels& b) {
    return a + complex_levels{negated(b.real), negated(b.imag)};
  }
};

template <std::size_t N>
QDBLAS_INLINE complex_levels<N> inline_product(const complex_levels<N>& a, const complex_levels<N>& b) {
  return {add_levels<N>(multiply_levels<N>(a.real, b.real), multiply_levels<N>(negated(a.imag), b.imag)),
          add_levels<N>(multiply_levels<N>(a.real, b.imag), multiply_levels<N>(a.imag, b.real))};
}

// (a, b) becomes (a + b, a - b).
template <std::size_t N>
QDBLAS_INLINE void inline_butterfly(complex_levels<N>& a, complex_levels<N>& b) {
  const complex_levels<N> sum = a + b;
  b = a - b;
  a = sum;
}

// In QD these two are hundreds of operations each, so a call costs little and keeps the loops small.
HWY_NOINLINE inline complex_levels<4> product(const complex_levels<4>& a, const complex_levels<4>& b) {
  return inline_product(a, b);
}
HWY_NOINLINE inline void butterfly(complex_levels<4>& a, complex_levels<4>& b) { inline_butterfly(a, b); }

QDBLAS_INLINE complex_levels<2> product(const complex_levels<2>& a, const complex_levels<2>& b) {
  return inline_product(a, b);
}
QDBLAS_INLINE void butterfly(complex_levels<2>& a, complex_levels<2>& b) { inline_butterfly(a, b); }

// The rows of a panel lie far apart in the caller's arrays, so the processor cannot foresee them. Each
// butterfly asks for one of those that are needed next, which hides the wait behind the arithmetic.
template <std::size_t N>
class rows_to_prefetch {
 public:
  QDBLAS_INLINE rows_to_prefetch(const complex_in& x, int64_t width, int64_t count)
      : x_(x), width_(width), count_(count) {}

  QDBLAS_INLINE void take_one() {
    if (taken_ == count_) return;
    prefetch(x_.real.from(taken_ * width_));
    prefetch(x_.imag.from(taken_ * width_));
    ++taken_;
  }

 private:
  static QDBLAS_INLINE void prefetch(const vector_in& x) {
    const int64_t gap = x.step == 1 ? x.limb_stride : x.step * (fft_lanes / int{N});
    QDBLAS_UNROLL
    for (int64_t l = 0; l != int{N}; ++l) __builtin_prefetch(x.data + l * gap, 0, 2);
  }

  complex_in x_;
  int64_t width_, count_, taken_ = 0;
};

template <std::size_t N>
void join_two_rows(double* panel) {
  using number = complex_levels<N>;
  for (double* p = panel; p != panel + fft_lanes; p += fft_vec::width) {
    number a = number::load(p), b = number::load(p + number::row);
    butterfly(a, b);
    a.carried().store(p);
    b.carried().store(p + number::row);
  }
}

// Joins the transforms of the entries 0, 2, 1 and 3 modulo 4, which fill the quarters of the panel.
template <std::size_t N>
void join_quarters(int64_t quarter, const double* roots, int64_t root_step, double* panel,
                   rows_to_prefetch<N>& next) {
  using number = complex_levels<N>;
  const int64_t gap = quarter * number::row;
  for (int64_t k = 0; k != quarter; ++k, panel += number::row) {
    next.take_one();
    for (double* p = panel; p != panel + fft_lanes; p += fft_vec::width) {
      number a = number::load(p), b = number::load(p + 2 * gap);
      number c = number::load(p + gap), d = number::load(p + 3 * gap);
      if (k != 0) {
        b = product(b, number::splat(roots + k * root_step));
        c = product(c, number::splat(roots + 2 * k * root_step));
        d = product(d, number::splat(roots + 3 * k * root_step));
      }
      butterfly(a, c);
      butterfly(b, d);
      d = d.times_minus_i();
      butterfly(a, b);
      butterfly(c, d);
      a.carried().store(p);
      c.carried().store(p + gap);
      b.carried().store(p + 2 * gap);
      d.carried().store(p + 3 * gap);
    }
  }
}

// Radix 4, in place, from rows in bit-reversed order. Going depth first keeps the short stages in cache.
template <std::size_t N>
void transform_panel(int64_t length, const double* roots, int64_t root_step, double* panel,
                     rows_to_prefetch<N>& next) {
  if (length == 2) join_two_rows<N>(panel);
  if (length <= 2) return;
  const int64_t quarter = length / 4;
  for (int64_t q = 0; q != 4 && quarter != 1; ++q)
    transform_panel<N>(quarter, roots, 4 * root_step, panel + q * quarter * fft_row_size(N), next);
  join_quarters<N>(quarter, roots, root_step, panel, next);
}

}  // namespace qdblas::detail::QDBLAS_ISA
