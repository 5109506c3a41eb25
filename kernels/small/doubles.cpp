// The products and leaves of factorisations in plain double.
#include "kernels/install.hpp"
#include "kernels/simd/edges.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

constexpr int tile_registers = 3, tile_cols = is_avx512 ? 8 : 4;

// The first `count` numbers of x, if there are any, and zeros after them.
template <class V>
QDBLAS_INLINE V load_first(const vector_in& x, int64_t count) {
  if (x.step == 1 && count >= V::width) return V::load(x.data);
  if (x.step == 1)
    return V::generate(QDBLAS_EACH(load_part(x.data, r * native_width, smaller(count, V::width))));
  double numbers[V::width];
  for (int64_t i = 0; i != V::width; ++i) numbers[i] = i < count ? x.data[i * x.step] : 0;
  return V::load(numbers);
}

template <class V>
QDBLAS_INLINE void store_first(const V& numbers, const vector_out& y, int64_t count) {
  if (y.step == 1 && count >= V::width) return numbers.store(y.data);
  if (y.step == 1) {
    QDBLAS_UNROLL
    for (int r = 0; r != V::registers; ++r)
      store_part(numbers.part[r], y.data, r * native_width, smaller(count, V::width));
    return;
  }
  double lanes[V::width];
  numbers.store(lanes);
  for (int64_t i = 0; i != smaller(count, V::width); ++i) y.data[i * y.step] = lanes[i];
}

// C += alpha sums, in `rows` rows from `skipped` on.
template <class V>
HWY_NOINLINE void add_edge(const double* sums, double alpha, int64_t skipped, int64_t rows,
                           const vector_out& c) {
  const int64_t count = smaller(rows, V::width) - skipped;
  for (int64_t i = 0; i < count; i += native_width) {
    const vector_out at = c.from(skipped + i);
    store_first(lane<single>::fma(lane<single>::splat(alpha), single::load(sums + skipped + i),
                                  load_first<single>(at, count - i)),
                at, count - i);
  }
}

// The rows of C from `top` that V holds, with B packed as [panel][term][column].
template <class V>
void add_strip(const product& job, bool is_lower, int64_t top, const double* packed_b) {
  const int64_t rows = job.m - top, depth = job.k, cols = is_lower ? smaller(job.n, top + V::width) : job.n;
  const double alpha = job.alpha[0];
  const matrix_out c = job.c.from(top, 0);
  alignas(64) double packed_a[most_small_terms * V::width];
  for (int64_t p = 0; p != depth; ++p)
    load_first<V>(job.a.col(p).from(top), rows).store(packed_a + p * V::width);
  for (int64_t left = 0; left < cols; left += tile_cols) {
    V sums[tile_cols] = {};
    const double* b = packed_b + left * depth;
    for (const double *a = packed_a, *end = a + depth * V::width; a != end; a += V::width, b += tile_cols) {
      const V column = V::load(a);
      QDBLAS_UNROLL
      for (int j = 0; j != tile_cols; ++j) sums[j] = lane<V>::fma(column, lane<V>::splat(b[j]), sums[j]);
    }
    QDBLAS_UNROLL
    for (int j = 0; j != tile_cols; ++j) {
      if (left + j >= cols) continue;
      const vector_out out = c.col(left + j);
      const int64_t skipped = is_lower && left + j > top ? left + j - top : 0;
      if (skipped == 0 && rows >= V::width && c.row_step == 1) {
        __builtin_prefetch(out.data + 2 * V::width, 1);
        lane<V>::fma(lane<V>::splat(alpha), sums[j], V::load(out.data)).store(out.data);
      } else {
        double spilled[V::width + native_width] = {};
        sums[j].store(spilled);
        add_edge<V>(spilled, alpha, skipped, rows, out);
      }
    }
  }
}

void add_product(const product& job, bool is_lower, double* scratch) {
  using panel_row = vec<tile_cols / native_width>;
  for (int64_t p = 0; p != job.k; ++p) {
    for (int64_t left = 0; left < job.n; left += tile_cols)
      load_first<panel_row>(job.b.row(p).from(left), job.n - left)
          .store(scratch + left * job.k + p * tile_cols);
  }
  for (int64_t top = 0; top < job.m; top += tile_registers * native_width) {
    const int64_t rows = job.m - top;
    const auto strip = rows <= native_width       ? add_strip<vec<1>>
                       : rows <= 2 * native_width ? add_strip<vec<2>>
                                                  : add_strip<vec<tile_registers>>;
    strip(job, is_lower, top, scratch);
  }
}

template <int Cols>
QDBLAS_INLINE void add_some_columns(int64_t m, double alpha, const matrix_in& a, const vector_in& x,
                                    const vector_out& y) {
  single weights[Cols];
  QDBLAS_UNROLL
  for (int j = 0; j != Cols; ++j) weights[j] = lane<single>::splat(alpha * *x.from(j).data);
  const auto add_rows = [&](int64_t i, int64_t count, int64_t a_step, int64_t y_step) QDBLAS_INLINE_LAMBDA {
    const vector_out out{y.data + i * y_step, y_step, 0, 1};
    auto sum = load_first<single>(out, count);
    QDBLAS_UNROLL
    for (int j = 0; j != Cols; ++j)
      sum = lane<single>::fma(load_first<single>({a.data + i * a_step + j * a.col_step, a_step, 0, 1}, count),
                              weights[j], sum);
    store_first(sum, out, count);
  };
  int64_t i = 0;
  for (; a.row_step == 1 && y.step == 1 && i + native_width <= m; i += native_width)
    add_rows(i, native_width, 1, 1);
  for (; i < m; i += native_width) add_rows(i, m - i, a.row_step, y.step);
}

void add_columns(int64_t m, int64_t n, double alpha, const matrix_in& a_in, const vector_in& x,
                 const vector_out& y_out) {
  const matrix_in a = a_in;
  const vector_out y = y_out;
  int64_t j = 0;
  for (; j + 4 <= n; j += 4) add_some_columns<4>(m, alpha, a.from(0, j), x.from(j), y);
  for (; j != n; ++j) add_some_columns<1>(m, alpha, a.from(0, j), x.from(j), y);
}

// The terms are dealt to 8 totals on every ISA.
void add_dots(int64_t m, int64_t n, double alpha, const matrix_in& a, const vector_in& x,
              const vector_out& y) {
  using V = vec<8 / native_width>;
  const int64_t whole = a.row_step == 1 && x.step == 1 ? m / 8 * 8 : 0;
  for (int64_t j = 0; j != n; ++j) {
    const vector_in column = a.col(j);
    V sums{};
    for (int64_t i = 0; i != whole; i += 8)
      sums = lane<V>::fma(V::load(column.data + i), V::load(x.data + i), sums);
    for (int64_t i = whole; i < m; i += 8)
      sums = lane<V>::fma(load_first<V>(column.from(i), m - i), load_first<V>(x.from(i), m - i), sums);
    double s[8];
    sums.store(s);
    *y.from(j).data += alpha * (((s[0] + s[4]) + (s[2] + s[6])) + ((s[1] + s[5]) + (s[3] + s[7])));
  }
}

bool factor_cholesky(int64_t n, const matrix_out& a) {
  alignas(64) double lower[largest_leaf][largest_leaf + native_width];  // by columns
  for (int64_t j = 0; j != n; ++j) {
    single root{};
    for (int64_t i = j; i < n; i += native_width) {
      auto x = load_first<single>(a.col(j).from(i), n - i);
      for (int64_t k = 0; k != j; ++k)
        x = lane<single>::fnma(single::load(lower[k] + i), lane<single>::splat(lower[k][j]), x);
      if (i == j) {
        if (!(hn::GetLane(x.part[0]) > 0)) return false;
        root = lane<single>::sqrt(lane<single>::splat(hn::GetLane(x.part[0])));
      }
      (x / root).store(lower[j] + i);
    }
    single{}.store(lower[j] + n);
    lower[j][j] = hn::GetLane(root.part[0]);
  }
  for (int64_t j = 0; j != n; ++j) {
    for (int64_t i = j; i < n; i += native_width)
      store_first(single::load(lower[j] + i), a.col(j).from(i), n - i);
  }
  return true;
}

template <class V>
QDBLAS_INLINE void solve_some_sides(int64_t n, const matrix_in& t, bool is_lower, bool is_unit, int64_t sides,
                                    const matrix_out& b) {
  alignas(64) double solved[largest_leaf][V::width];
  const int64_t first = is_lower ? 0 : n - 1, direction = is_lower ? 1 : -1;
  for (int64_t i = first; i != first + n * direction; i += direction) {
    V x = load_first<V>(b.row(i), sides);
    for (int64_t k = first; k != i; k += direction)
      x = lane<V>::fnma(V::load(solved[k]), lane<V>::splat(*t.from(i, k).data), x);
    if (!is_unit) x = x / lane<V>::splat(*t.from(i, i).data);
    x.store(solved[i]);
    store_first(x, b.row(i), sides);
  }
}

bool solve_sides(int64_t n, const matrix_in& t_in, bool is_lower, bool is_unit, int64_t sides,
                 const matrix_out& b) {
  using wide = vec<4>;
  const matrix_in t = t_in;
  int64_t j = 0;
  for (; sides - j > wide::width / 2; j += wide::width)
    solve_some_sides<wide>(n, t, is_lower, is_unit, sides - j, b.from(0, j));
  if (j < sides) solve_some_sides<vec<2>>(n, t, is_lower, is_unit, sides - j, b.from(0, j));
  return true;
}

bool solve_vector(int64_t n, const matrix_in& t_in, bool is_lower, bool is_unit, const vector_out& x_out) {
  const matrix_in t = t_in;
  const vector_out x = x_out;
  const int64_t first = is_lower ? 0 : n - 1, direction = is_lower ? 1 : -1;
  for (int64_t j = first, end = first + n * direction; j != end; j += direction) {
    const double unknown = *x.from(j).data = is_unit ? *x.from(j).data : *x.from(j).data / *t.from(j, j).data;
    for (int64_t i = j + direction; i != end; i += direction) *x.from(i).data -= *t.from(i, j).data * unknown;
  }
  return true;
}

}  // namespace

void install_doubles(kernel_table& table) {
  table.doubles = {{factor_cholesky, solve_sides, solve_vector}, add_product, add_columns, add_dots};
}

}  // namespace qdblas::detail::QDBLAS_ISA
