#include "solvers/blocks/block.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

#include "dispatch/dense/repair.hpp"
#include "dispatch/runtime/threads.hpp"
#include "solvers/blocks/bands.hpp"

namespace qdblas::detail {
namespace {

// Whole cache lines, and an odd count of them, so that neighbouring columns use different cache sets.
int64_t padded_column(int64_t rows) { return rows < 8 ? rows : 8 * (divide_up(rows, 8) | 1); }

template <class Body>
void for_each_plane(const block_out& a, const Body& body) {
  for (const matrix_out& part : {a.real, a.imag}) {
    for (int l = 0; l != part.limb_count; ++l)
      body(matrix_out{part.data + l * part.limb_stride, part.row_step, part.col_step, 0, 1});
  }
}

void copy_part(int64_t m, int64_t n, const matrix_in& a, const matrix_out& b) {
  if (n == 1 && a.limb_count >= b.limb_count) {
    const vector_in x = a.col(0);
    const vector_out y = b.col(0);
    if (m >= 8 && y.limb_count > 1) return context_for(y.limb_count).kernels.copy(m, x, y);
    for (int64_t i = 0; i != m; ++i) {
      for (int l = 0; l != y.limb_count; ++l)
        y.from(i).data[l * y.limb_stride] = x.from(i).data[l * x.limb_stride];
    }
    return;
  }
  constexpr int64_t lookahead = 4;  // columns; the hardware does not follow short ones
  // When transposing, the inner loop takes the shorter of the two long strides.
  const bool by_rows =
      std::abs(a.col_step) + std::abs(b.col_step) < std::abs(a.row_step) + std::abs(b.row_step);
  if (by_rows && n > 1) return copy_part(n, m, a.transposed(), b.transposed());
  for (int l = 0; l != b.limb_count; ++l) {
    const bool present = l < a.limb_count;
    const int64_t in_step = present ? a.row_step : 0, out_step = b.row_step;
    for (int64_t j = 0; j != n; ++j) {
      const double* in = present ? a.col(j).data + l * a.limb_stride : zero_limbs.data();
      double* out = b.col(j).data + l * b.limb_stride;
      if (j + lookahead < n) {
        for (int64_t i = 0; i < smaller(m, 24); i += 8) {
          if (present && in_step == 1) __builtin_prefetch(in + lookahead * a.col_step + i);
          if (out_step == 1) __builtin_prefetch(out + lookahead * b.col_step + i, 1);
        }
      }
      for (int64_t i = 0; i != m; ++i) out[i * out_step] = in[i * in_step];
    }
  }
}

// A few columns at a time share the work on indices, and stay in the cache.
template <int Limbs>
void exchange_in(const matrix_out a, int64_t cols, const int64_t* pivots, int64_t first, int64_t end,
                 int64_t direction) {
  constexpr int64_t run = 4;
  for (int64_t left = 0; left < cols; left += run) {
    const int64_t count = smaller(run, cols - left);
    for (int64_t i = first; i != end; i += direction) {
      double *x = a.from(i, left).data, *y = a.from(pivots[i], left).data;
      for (int64_t j = 0; j != count; ++j, x += a.col_step, y += a.col_step) {
        for (int l = 0; l != Limbs; ++l) std::swap(x[l * a.limb_stride], y[l * a.limb_stride]);
      }
    }
  }
}

}  // namespace

block_out padded_block(double* data, int64_t m, int64_t n, int limbs, bool complex) {
  const int64_t ld = padded_column(m), plane = padded_plane(ld * n);
  return {m,
          n,
          {data, 1, ld, plane, limbs},
          complex ? matrix_out{data + plane * limbs, 1, ld, plane, limbs} : matrix_out{}};
}

int64_t padded_doubles(int64_t m, int64_t n, int limbs, bool complex) {
  return padded_plane(padded_column(m) * n) * limbs * (complex ? 2 : 1);
}

scratch_block::scratch_block(int64_t m, int64_t n, int limbs, bool complex)
    : block_out(),
      memory_(static_cast<double*>(allocate_aligned(padded_doubles(m, n, limbs, complex), sizeof(double)))) {
  block_out::operator=(padded_block(memory_.get(), m, n, limbs, complex));
}

scratch_block::scratch_block(const block_in& a, int limbs)
    : scratch_block(a.rows, a.cols, limbs, a.is_complex()) {
  copy_block(a, *this);
}

void copy_block(const block_in& a, const block_out& b) {
  if (b.empty()) return;
  const bool is_alike = a.limb_count() == b.limb_count() && a.is_complex() == b.is_complex();
  if (is_alike && b.limb_count() > 1 && smaller(b.rows, b.cols) >= band_tile / 2)
    return unpack(whole_band(a), b);
  copy_part(b.rows, b.cols, a.real, b.real);
  if (b.is_complex()) copy_part(b.rows, b.cols, a.imag, b.imag);
  if (a.is_conjugated && a.is_complex()) conjugate(b);
}

void set_zero(const block_out& a) { copy_block({a.rows, a.cols, {}}, a); }

void set_identity(const block_out& a) {
  set_zero(a);
  for (int64_t j = 0; j != smaller(a.rows, a.cols); ++j) *a.real.from(j, j).data = 1;
}

void conjugate(const block_out& a) {
  for_each_plane(a.imag_part(), [&](const matrix_out& plane) {
    for (int64_t j = 0; j != a.cols; ++j) {
      for (int64_t i = 0; i != a.rows; ++i) *plane.from(i, j).data = 0 - *plane.from(i, j).data;
    }
  });
}

void swap_blocks(const block_out& a, const block_out& b) {
  if (a.rows == 1 && a.cols > 1) return swap_blocks(a.transposed(), b.transposed());
  const auto swap_parts = [&](const matrix_out x, const matrix_out y) {
    for (int64_t j = 0; j != a.cols; ++j) {
      for (int l = 0; l != x.limb_count; ++l) {
        double *first = x.col(j).data + l * x.limb_stride, *second = y.col(j).data + l * y.limb_stride;
        for (int64_t i = 0; i != a.rows; ++i) std::swap(first[i * x.row_step], second[i * y.row_step]);
      }
    }
  };
  swap_parts(a.real, b.real);
  if (a.is_complex()) swap_parts(a.imag, b.imag);
}

void exchange_rows(const block_out& a, const int64_t* pivots, int64_t first, int64_t last, bool undo) {
  constexpr int64_t grain = 1 << 15;
  if (a.empty()) return;
  const int threads = threads_for(static_cast<double>(a.cols * (last - first)), grain);
  for_each_run(threads, a.cols, 1, a.cols, [&](int64_t left, int64_t count) {
    for (const matrix_out& part : {a.real, a.imag}) {
      if (part.limb_count == 0) continue;
      const auto exchange = part.limb_count == 1   ? exchange_in<1>
                            : part.limb_count == 2 ? exchange_in<2>
                                                   : exchange_in<4>;
      exchange(part.from(0, left), count, pivots, undo ? last - 1 : first, undo ? first - 1 : last,
               undo ? -1 : 1);
    }
  });
}

void permute_rows(const block_out& a, std::span<const int64_t> order, bool back) {
  if (order.empty() || a.empty()) return;
  std::vector<double> moved(order.size());
  for_each_plane(a, [&](const matrix_out& plane) {
    for (int64_t j = 0; j != a.cols; ++j) {
      for (int64_t i = 0; i != std::ssize(order); ++i) moved[i] = *plane.from(back ? i : order[i], j).data;
      for (int64_t i = 0; i != std::ssize(order); ++i) *plane.from(back ? order[i] : i, j).data = moved[i];
    }
  });
}

int64_t largest_row(const block_in& column) {
  int64_t best = 0;
  if (column.is_complex()) {
    double largest = 0;
    for (int64_t i = 0; i != column.rows; ++i) {
      // The sum of the parts is a quick bound from above.
      if (std::abs(*column.real.from(i, 0).data) + std::abs(*column.imag.from(i, 0).data) <= largest)
        continue;
      if (const double size = column.magnitude(i, 0); size > largest)
        std::tie(largest, best) = std::pair(size, i);
    }
    return best;
  }
  const double largest = largest_magnitude(column);
  while (std::abs(*column.real.from(best, 0).data) < largest) ++best;
  return best;
}

double largest_magnitude(const block_in& a) {
  if (a.rows == 1 && a.cols > 1) return largest_magnitude(a.transposed());
  const auto kernel = context_for(2).all_kernels.largest_leading;
  double largest = 0;
  for (int64_t j = 0; j != a.cols && a.rows != 0; ++j) {
    largest = std::max(largest, kernel(a.rows, a.real.col(j)));
    if (a.is_complex()) largest = std::max(largest, kernel(a.rows, a.imag.col(j)));
  }
  return largest;
}

void scale_by_powers(const block_out& a, const std::vector<int>& row, const std::vector<int>& col) {
  if (a.empty()) return;
  for_each_plane(a, [&](const matrix_out& plane) {
    for (int64_t j = 0; j != a.cols; ++j) {
      const int of_column = col.empty() ? 0 : col[j];
      for (int64_t i = 0; i != a.rows; ++i) {
        const int64_t exponent = of_column + (row.empty() ? 0 : row[i]);
        double& x = *plane.from(i, j).data;
        x = std::abs(exponent) < 1023 ? x * std::bit_cast<double>((exponent + 1023) << 52)
                                      : std::ldexp(x, static_cast<int>(exponent));
      }
    }
  });
}

// QD's residue engine works in squares of 24, and DD's tiles and groups in 16s.
int64_t leaf_width(int limb_count) { return limb_count == 4 ? 24 : 16; }

int64_t split_point(int64_t n, int limb_count) {
  const int64_t unit = leaf_width(limb_count);
  return n <= unit ? n / 2 : (n + unit) / (2 * unit) * unit;
}

}  // namespace qdblas::detail
