// The operations of products.hpp that work down columns.
#include <algorithm>

#include "dispatch/dense/dense.hpp"
#include "dispatch/runtime/threads.hpp"
#include "solvers/blocks/bands.hpp"
#include "solvers/blocks/parts.hpp"
#include "solvers/blocks/products.hpp"

namespace qdblas::detail {
namespace {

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

void combine_columns(const scalar& alpha, const block_in& x, const scalar& beta, const block_out& y) {
  if (alpha.is_real() && beta.is_real()) {
    return for_each_part(
        [&](int64_t n, const vector_in& first, const vector_out& second) {
          axpby(context_for(y.limb_count()), n, alpha.real_limbs(), first, beta.real_limbs(), second);
        },
        x, y);
  }
  rank_update job{
      stored_band(y), beta.is(1) ? rank_update::kind::add : rank_update::kind::replace, 0, {}, {}};
  const auto add_term = [&](const scalar& weight, const block_in& column) {
    job.u[job.terms] = parts_of(column);
    job.w[job.terms++] = parts_of(weight.as_block_like(y));
  };
  if (!alpha.is(0)) add_term(alpha, x);
  if (!beta.is(0) && !beta.is(1)) add_term(beta, y);
  run_update(job);
}

void transform_parts(const scalar* const (&h)[4], int64_t n, const vector_out& x, const vector_out& y) {
  const double* const limbs[] = {h[0]->real_limbs(), h[1]->real_limbs(), h[2]->real_limbs(),
                                 h[3]->real_limbs()};
  const context& call = context_for(x.limb_count);
  const auto run = [&](int64_t first, int64_t count) {
    skipped_entries skipped;
    const int64_t skipped_count =
        call.kernels.band.rotate(count, limbs, x.from(first), y.from(first), skipped.data());
    for (int64_t s = 0; s != skipped_count; ++s) {
      const block_out upper = block_of(1, x.from(first + skipped[s])),
                      lower = block_of(1, y.from(first + skipped[s]));
      const scalar old_x(upper), old_y(lower);
      (h[0]->real() * old_x + h[1]->real() * old_y).store(upper);
      (h[2]->real() * old_x + h[3]->real() * old_y).store(lower);
    }
  };
  if (n <= longest_checked_run) return run(0, n);
  for_each_run(threads_for(2 * static_cast<double>(n), call.tuned.vector_grain), n, widest_vector,
               longest_checked_run, run);
}

void multiply_in_double(const block_out& column, double real, double imag) {
  for (int64_t i = 0; i != column.rows; ++i) {
    double &x = *column.real.from(i, 0).data, &y = *column.imag.from(i, 0).data;
    y = std::exchange(x, x * real - y * imag) * imag + y * real;
  }
}

}  // namespace

void add_block(const block_in& b, const block_out& a) {
  const context& call = context_for(a.limb_count());
  for (int64_t j = 0; j != a.cols; ++j) {
    add(call, a.rows, a.real.col(j), b.real.col(j), false, a.real.col(j));
    if (a.is_complex()) add(call, a.rows, a.imag.col(j), b.imag.col(j), false, a.imag.col(j));
  }
}

void divide(const block_out& column, const block_in& divisor) {
  if (column.empty()) return;
  if (column.rows == 1 && column.limb_count() > 1 && divisor.limb_count() <= column.limb_count())
    return (scalar(column) / scalar(divisor)).store(column);
  const auto divide_parts = [&](const vector_in& real_divisor) {
    for_each_part([&](int64_t n, const vector_out& x) { divide_real(n, x, real_divisor); }, column);
  };
  if (!divisor.is_complex() || *divisor.imag.data == 0) return divide_parts(divisor.real.col(0));

  // x / d = x conj(s) / (d conj(s)), where s is d scaled to below 1, so that nothing overflows.
  const int limbs = column.limb_count();
  const scalar value(divisor);
  const double size = std::max(std::abs(value.leading()), std::abs(value.imag_limbs()[0]));
  const scalar factor = conj(ldexp(value, is_ordinary(size) ? -2 - std::ilogb(size) : 0));
  double product[8];
  const block_out denominator{1, 1, {product, 0, 0, 1, limbs}, {product + 4, 0, 0, 1, limbs}};
  value.store(denominator);
  for (const block_out& x : {column, denominator})
    limbs == 1 ? multiply_in_double(x, factor.leading(), factor.imag_limbs()[0]) : scale_block(factor, x);
  divide_parts(denominator.real.col(0));
}

void combine(const scalar& alpha, const block_in& x, const scalar& beta, const block_out& y) {
  if (y.empty() || (alpha.is(0) && beta.is(1))) return;
  if (alpha.is(0) && x.real.data != y.real.data) return scale_block(beta, y);
  if (y.cols == 1) return combine_columns(alpha, x, beta, y);
  if (y.rows == 1 || !y.real.is_column_major()) {
    for (int64_t i = 0; i != y.rows; ++i)
      combine_columns(alpha, x.row(i).transposed(), beta, y.row(i).transposed());
  } else {
    for (int64_t j = 0; j != y.cols; ++j) combine_columns(alpha, x.col(j), beta, y.col(j));
  }
}

scalar dot(const block_in& x, const block_in& y) {
  const int limbs = x.limb_count();
  const auto of_parts = [&](const matrix_in& first, const matrix_in& second, bool is_negative) {
    double sum[4];
    dot(context_for(limbs), x.rows, first.col(0), second.col(0), sum);
    const scalar value(sum, limbs, false);
    return is_negative ? -value : value;
  };
  const scalar real = of_parts(x.real, y.real, false);
  if (!x.is_complex()) return real;
  const scalar imag = of_parts(x.real, y.imag, y.is_conjugated) + of_parts(x.imag, y.real, x.is_conjugated);
  return {real + of_parts(x.imag, y.imag, x.is_conjugated == y.is_conjugated), imag.is(0) ? 0 : imag};
}

scalar two_norm(const block_in& x) {
  const auto of_part = [&](const matrix_in& part) {
    double norm[4];
    nrm2(context_for(x.limb_count()), x.rows, part.col(0), norm);
    return scalar(norm, x.limb_count(), false);
  };
  if (!x.is_complex()) return of_part(x.real);
  const scalar real = of_part(x.real), imag = of_part(x.imag);
  return std::isnan(real.leading() + imag.leading()) ? real + imag : hypot(real, imag);
}

void transform(const scalar& h00, const scalar& h01, const scalar& h10, const scalar& h11, const block_out& x,
               const block_out& y) {
  if (x.empty()) return;
  if (x.limb_count() == 1) {
    const scratch_block wide_x(x, 2), wide_y(y, 2);
    transform(h00, h01, h10, h11, wide_x, wide_y);
    copy_block(wide_x, x);
    return copy_block(wide_y, y);
  }
  if (h00.is_real() && h01.is_real() && h10.is_real() && h11.is_real()) {
    return for_each_part(
        [&](int64_t n, const vector_out& first, const vector_out& second) {
          transform_parts({&h00, &h01, &h10, &h11}, n, first, second);
        },
        x, y);
  }
  const scratch_column old_x(x, y.real);
  const auto replace = [&](const block_out& column, const scalar& of_x, const scalar& of_y) {
    run_update({stored_band(column),
                rank_update::kind::replace,
                2,
                {parts_of(old_x), parts_of(y)},
                {parts_of(of_x.as_block_like(y)), parts_of(of_y.as_block_like(y))}});
  };
  replace(x, h00, h01);
  replace(y, h10, h11);
}

rotation rotation_for(const scalar& a, const scalar& b) {
  if (b.is(0)) return {1, 0, a};
  const bool is_complex = a.is_complex() || b.is_complex();
  if (a.is(0) && !is_complex) return {0, 1, b};
  // Scaling keeps the limbs of c and s where r is near an end of the range.
  const auto near_one = [](const scalar& x, double size) {
    return (size > 0x1p-200 && size < 0x1p200) || size == 0 ? x
                                                            : ldexp(x, -std::ilogb(std::min(size, 0x1p1023)));
  };
  const double size = std::max(a.magnitude(), b.magnitude());
  const scalar x = near_one(a, size), y = near_one(b, size);
  const scalar length = hypot(abs(x), abs(y));
  if (!is_complex) {
    const scalar signed_length = std::signbit((abs(b) < abs(a) ? a : b).leading()) ? -length : length;
    const scalar c = x / signed_length, s = y / signed_length;
    return {c, s, c * a + s * b};
  }
  const scalar direction = near_one(a, a.magnitude());
  const scalar c = abs(x) / length, s = (a.is(0) ? 1 : direction / abs(direction)) * (conj(y) / length);
  return {c, s, a.is(0) ? abs(b) : c * a + s * b};
}

}  // namespace qdblas::detail
