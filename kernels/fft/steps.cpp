// The steps of the FFT: moving panels in and out around their transforms.
#include "kernels/fft/butterflies.hpp"
#include "kernels/install.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

// Half a row, padded with zeros after `count` numbers.
template <std::size_t N>
QDBLAS_INLINE void read_part(const vector_in x, int64_t count, double* part) {
  if (x.step == 1 && count == fft_lanes) {
    for (int64_t i = 0; i != fft_lanes; i += fft_vec::width)
      store_planes(load_planes<fft_vec, N>(x.data + i, x.limb_stride), part + i, fft_lanes);
    return;
  }
  for (int64_t i = 0; i != fft_lanes; ++i) {
    QDBLAS_UNROLL
    for (int64_t l = 0; l != int{N}; ++l)
      part[l * fft_lanes + i] = i < count ? x.data[i * x.step + l * x.limb_stride] : 0.0;
  }
}

// Scales and normalises half a row, which it may overwrite. Whatever is not finite becomes the one quiet NaN,
// and every zero +0.
template <std::size_t N>
QDBLAS_INLINE void write_part(double* part, double scale, int64_t count, const vector_out y) {
  using ops = lane<fft_vec>;
  const bool direct = y.step == 1 && count == fft_lanes;
  for (int64_t i = 0; i != fft_lanes; i += fft_vec::width) {
    auto x = round_levels<N>(scaled(load_planes<fft_vec, N>(part + i, fft_lanes), ops::splat(scale)));
    x[0] = x[0] + fft_vec{};
    x = selected(is_finite(x[0]), x, limbs<fft_vec, N>{ops::splat(__builtin_nan(""))});
    store_planes(x, (direct ? y.data : part) + i, direct ? y.limb_stride : fft_lanes);
  }
  for (int64_t i = 0; i != count && !direct; ++i) {
    QDBLAS_UNROLL
    for (int64_t l = 0; l != int{N}; ++l) y.data[i * y.step + l * y.limb_stride] = part[l * fft_lanes + i];
  }
}

// The real or imaginary halves of a panel's rows, which start `width` apart in x or y.
template <std::size_t N>
HWY_NOINLINE void read_rows(const vector_in& x_in, int64_t width, int64_t count, const panel_transform& order,
                            double* parts) {
  const vector_in x = x_in;  // copies, which the stores cannot alias
  const auto [height, reversed, roots] = order;
  for (int64_t i = 0; i != height; ++i) {
    read_part<N>(x.from(i * width), count, parts + reversed[i] * fft_row_size(N));
  }
}

template <std::size_t N>
HWY_NOINLINE void write_rows(double* parts, int64_t height, double scale, int64_t count, int64_t width,
                             const vector_out& y_out) {
  const vector_out y = y_out;
  for (int64_t k = 0; k != height; ++k) {
    write_part<N>(parts + k * fft_row_size(N), scale, count, y.from(k * width));
  }
}

// Lane j of 8 rows becomes row places[j] of the target, for j < count.
void transpose_rows(int64_t row, const double* rows, int64_t count, const int32_t* places, double* target) {
  for (int64_t j = 0; j < count; j += native_width) {
    for (int64_t p = 0; p != row; p += native_width) {
      const int64_t i = p % fft_lanes;
      native block[native_width];
      QDBLAS_UNROLL
      for (int64_t t = 0; t != native_width; ++t)
        block[t] = hn::LoadU(native_tag(), rows + (i + t) * row + (p - i) + j);
      transpose(block);
      QDBLAS_UNROLL
      for (int64_t t = 0; t != native_width; ++t) {
        if (j + t < count) hn::StoreU(block[t], native_tag(), target + places[j + t] * row + p);
      }
    }
  }
}

template <std::size_t N>
void first_step(const fft_steps& steps, int64_t column, const complex_in& x, double* panel, double* middle) {
  using number = complex_levels<N>;
  constexpr int64_t row = number::row;
  const int64_t height = steps.first.length, width = steps.second.length;
  const int64_t count = smaller(width, fft_lanes);
  read_rows<N>(x.real.from(column), width, count, steps.first, panel);
  read_rows<N>(x.imag.from(column), width, count, steps.first, panel + row / 2);
  for (int64_t p = height * row; p < fft_lanes * row; ++p) panel[p] = 0;
  const bool is_last = column + fft_lanes >= width;
  rows_to_prefetch<N> next(x.from(is_last ? 0 : column + fft_lanes), width, is_last ? 0 : height);
  transform_panel<N>(height, steps.first.roots, 2 * N, panel, next);

  const int32_t* const places = steps.second.reversed + column;
  const double* const twiddles = steps.twiddles + column / fft_lanes * height * row;
  for (int64_t first = 0; first < height; first += fft_lanes) {
    double* const target = middle + first / fft_lanes * width * row;
    for (int64_t k = first; k != smaller(first + fft_lanes, height); ++k) {
      prefetch_planes<fft_vec, 2 * N>(target + places[k - first] * row, fft_lanes);
      for (int64_t p = k * row; p != k * row + fft_lanes; p += fft_vec::width)
        product(number::load(panel + p), number::load(twiddles + p)).carried().store(panel + p);
    }
    transpose_rows(row, panel + first * row, count, places, target);
  }
}

template <std::size_t N>
void second_step(const fft_steps& steps, int64_t column, double* middle, double scale, const complex_out& y) {
  constexpr int64_t row = fft_row_size(N);
  const int64_t height = steps.second.length, width = steps.first.length;
  const int64_t count = smaller(width, fft_lanes);
  double* const panel = middle + column / fft_lanes * height * row;
  rows_to_prefetch<N> next({y.real.from(column), y.imag.from(column)}, width,
                           count == fft_lanes ? height : 0);
  transform_panel<N>(height, steps.second.roots, 2 * N, panel, next);
  write_rows<N>(panel, height, scale, count, width, y.real.from(column));
  write_rows<N>(panel + row / 2, height, scale, count, width, y.imag.from(column));
}

QDBLAS_INLINE vector_out backwards(const vector_out& x) {
  return {x.data, -x.step, x.limb_stride, x.limb_count};
}

template <std::size_t N>
void untangle(int64_t half, int64_t first, int64_t count, const double* t, bool conjugate,
              const complex_out& z) {
  using number = complex_levels<N>;
  constexpr int64_t row = number::row;
  alignas(64) double rows[2 * row];
  for (int64_t k = first; k < first + count; k += fft_lanes) {
    const int64_t present = smaller(first + count - k, fft_lanes);
    const vector_out parts[] = {z.real.from(k), z.imag.from(k), backwards(z.real.from(half - k)),
                                backwards(z.imag.from(half - k))};
    for (int64_t p = 0; p != 4; ++p) read_part<N>(parts[p], present, rows + p * row / 2);
    for (int64_t i = 0; i != fft_lanes; i += fft_vec::width) {
      number a = number::load(rows + i), b = number::load(rows + row + i).conjugate();
      const number factor = number::load(t + k / fft_lanes * row + i);
      butterfly(a, b);
      b = product(b, conjugate ? factor.conjugate() : factor);
      butterfly(a, b);
      a.store(rows + i);
      b.conjugate().store(rows + row + i);
    }
    for (int64_t p = 0; p != 4; ++p) write_part<N>(rows + p * row / 2, 0.5, present, parts[p]);
  }
}

}  // namespace

void install_fft(kernel_table& table) {
  table.dd.fft = {first_step<2>, second_step<2>, untangle<2>};
  table.qd.fft = {first_step<4>, second_step<4>, untangle<4>};
}

}  // namespace qdblas::detail::QDBLAS_ISA
