#include "solvers/blocks/block.hpp"

#include <algorithm>
#include <bit>

#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"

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

// y += alpha A x in double, along the columns of A or, if it is transposed, along its rows.
void double_gemv(double alpha, const block_in& a, const vector_in& x, const vector_out& y) {
  if (a.is_transposed) {
    for (int64_t i = 0; i != a.rows; ++i) {
      const vector_in row = a.real.row(i);
      double sum = 0;
      for (int64_t j = 0; j != a.cols; ++j) sum += *row.from(j).data * *x.from(j).data;
      *y.from(i).data += alpha * sum;
    }
    return;
  }
  for (int64_t j = 0; j != a.cols; ++j) {
    const vector_in column = a.real.col(j);
    const double weight = alpha * *x.from(j).data;
    for (int64_t i = 0; i != a.rows; ++i) *y.from(i).data += *column.from(i).data * weight;
  }
}

void multiply_real(const double* alpha, const block_in& a, const block_in& b, const double* beta,
                   const block_out& c) {
  const product job{c.rows, c.cols, a.cols, alpha, a.real, b.real, beta, c.real};
  if (c.limb_count() > 1) return gemm(context_for(c.limb_count()), job, a.is_transposed, b.is_transposed);
  if (c.cols == 1) return double_gemv(alpha[0], a, b.real.col(0), c.real.col(0));
  if (c.rows == 1) return double_gemv(alpha[0], b.transposed(), a.real.row(0), c.real.row(0));
  double_gemm(job);
}

template <class T>
[[gnu::noinline]] void divide_entry(const vector_out& x, const vector_in& divisor) {
  const T quotient =
      load_number<T>(x.data, x.limb_stride) / load_number<T>(divisor.data, divisor.limb_stride);
  store_number(quotient, x.data, x.limb_stride);
}

// Divides, and does not multiply by a reciprocal, so that exact quotients stay exact.
void divide_real(int64_t n, const vector_out& x, const vector_in& divisor) {
  if (x.limb_count == 1) {
    const double value = *divisor.data;
    for (int64_t i = 0; i != n; ++i) *x.from(i).data /= value;
    return;
  }
  constexpr int64_t run = 128;
  alignas(64) double repeated[4 * run];
  for (int l = 0; l != x.limb_count; ++l)
    std::fill_n(repeated + l * run, smaller(n, run), divisor.data[l * divisor.limb_stride]);
  const auto kernel = context_for(x.limb_count).kernels.map;
  const auto repair = x.limb_count == 2 ? divide_entry<dd> : divide_entry<qd>;
  for (int64_t first = 0; first < n; first += run) {
    int32_t skipped[run];
    const int64_t count = kernel(entry_function::divide, smaller(run, n - first), x.from(first),
                                 {repeated, 1, run, x.limb_count}, x.from(first), skipped);
    for (int64_t s = 0; s != count; ++s) repair(x.from(first + skipped[s]), divisor);
  }
}

}  // namespace

scratch_block::scratch_block(int64_t m, int64_t n, int limbs, bool complex) : block_out{m, n, {}} {
  const int64_t ld = padded_column(m), plane = padded_plane(ld * n);
  memory_.reset(static_cast<double*>(allocate_aligned(plane, sizeof(double) * limbs * (complex ? 2 : 1))));
  real = {memory_.get(), 1, ld, plane, limbs};
  if (complex) imag = {memory_.get() + plane * limbs, 1, ld, plane, limbs};
}

scratch_block::scratch_block(const block_in& a, int limbs)
    : scratch_block(a.rows, a.cols, limbs, a.is_complex()) {
  copy_block(a, *this);
}

void copy_block(const block_in& a, const block_out& b) {
  if (b.empty()) return;
  copy_part(b.rows, b.cols, a.real, b.real);
  copy_part(b.rows, b.cols, a.imag, b.imag);
}

void set_zero(const block_out& a) { copy_block({a.rows, a.cols, {}}, a); }

double largest_magnitude(const block_in& a) {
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

void multiply(const double* alpha, const block_in& a, const block_in& b, const double* beta,
              const block_out& c) {
  if (c.empty() || (a.cols == 0 && beta[0] == 1 && beta[1] == 0)) return;
  if (c.is_transposed) return multiply(alpha, b.transposed(), a.transposed(), beta, c.transposed());
  multiply_real(alpha, a, b, beta, c);
  if (!c.is_complex()) return;

  const double opposite[4] = {-alpha[0], -alpha[1], -alpha[2], -alpha[3]};
  const auto sign = [&](bool negative) { return negative ? opposite : alpha; };
  multiply_real(sign(a.is_conjugated == b.is_conjugated), a.imag_part(), b.imag_part(), one_limbs.data(), c);
  multiply_real(sign(b.is_conjugated), a, b.imag_part(), beta, c.imag_part());
  multiply_real(sign(a.is_conjugated), a.imag_part(), b, one_limbs.data(), c.imag_part());
}

void subtract_product(const block_in& a, const block_in& b, const block_out& c) {
  multiply(minus_one_limbs, a, b, one_limbs.data(), c);
}

void add_block(const block_in& b, const block_out& a) {
  const context& call = context_for(a.limb_count());
  for (int64_t j = 0; j != a.cols; ++j) {
    add(call, a.rows, a.real.col(j), b.real.col(j), false, a.real.col(j));
    if (a.is_complex()) add(call, a.rows, a.imag.col(j), b.imag.col(j), false, a.imag.col(j));
  }
}

void divide(const block_out& column, const block_in& divisor) {
  if (column.empty()) return;
  const auto divide_parts = [&](const block_in& real_divisor) {
    divide_real(column.rows, column.real.col(0), real_divisor.real.col(0));
    if (column.is_complex()) divide_real(column.rows, column.imag.col(0), real_divisor.real.col(0));
  };
  if (!divisor.is_complex() || *divisor.imag.data == 0) return divide_parts(divisor);

  // x / d = x conj(s) / (d conj(s)), where s is d scaled to about 1, so that nothing overflows.
  scratch_block scaled(divisor, column.limb_count());
  scaled.is_conjugated = divisor.is_conjugated;
  int exponent = 0;
  std::frexp(largest_magnitude(divisor), &exponent);
  scale_by_powers(scaled, {}, {-exponent});
  const scratch_block products(column.rows + 1, 1, column.limb_count(), true);
  set_zero(products);
  subtract_product(column, scaled.adjoint(), products.row_range(0, column.rows));
  subtract_product(divisor, scaled.adjoint(), products.at(column.rows, 0));
  copy_block(products, column);
  divide_parts(products.at(column.rows, 0));
}

// QD's residue engine works in squares of 24, and DD's tiles and groups in 16s.
int64_t leaf_width(int limb_count) { return limb_count == 4 ? 24 : 16; }

int64_t split_point(int64_t n, int limb_count) {
  const int64_t unit = leaf_width(limb_count);
  return n <= unit ? n / 2 : (n + unit) / (2 * unit) * unit;
}

}  // namespace qdblas::detail
