// Entry-by-entry kernels: add, axpby and copy.
#include "kernels/dense/scaling.hpp"
#include "kernels/install.hpp"
#include "kernels/simd/strided.hpp"
#include "kernels/simd/whole_vectors.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

// As run_whole, from i on, a register at a time. Returns the count of skipped entries.
template <std::size_t N, class Compute>
HWY_NOINLINE int64_t run_rest(int64_t i, int64_t n, const vector_in& x, const vector_in& y,
                              const vector_out& z, int32_t* skipped, const Compute& compute) {
  int64_t skipped_count = 0;
  for (; i < n; i += native_width) {
    const int64_t count = smaller(n - i, native_width);
    auto result = compute(load_some<N>(x.from(i), count),
                          [&]() QDBLAS_INLINE_LAMBDA { return load_some<N>(y.from(i), count); });
    if (HWY_LIKELY(lane<single>::all(is_finite(result[0])))) {
      store_some(result, z.from(i), count);
    } else {
      skipped_count += store_staged(result, z, i, n, skipped + skipped_count);
    }
  }
  return skipped_count;
}

// Other strides go through planes on the stack, a run at a time, so that each loop is simple.
template <std::size_t N, class Compute>
HWY_NOINLINE int64_t run_staged(int64_t n, const vector_in& x, const vector_in& y, bool reads_y,
                                const vector_out& z, const Compute& compute) {
  using way = whole_vectors<N, layout::planar>;
  constexpr int64_t run = 128;
  alignas(64) double left[N * run], right[N * run];
  const vector_out of_x{left, 1, run, N}, of_y{right, 1, run, N};
  int64_t i = 0;
  while (n - i >= way::V::width) {
    const int64_t count = smaller(run, (n - i) / way::V::width * way::V::width);
    read_planes<N>(x.from(i), count, left, run);
    if (reads_y) read_planes<N>(y.from(i), count, right, run);
    const int64_t done = run_whole<way>(count, of_x, of_y, of_x, compute);
    write_planes<N>(left, run, done, z.from(i));
    i += done;
    if (done != count) break;
  }
  return i;
}

template <std::size_t N, class Compute>
QDBLAS_INLINE int64_t for_each_result(int64_t n, const vector_in& x, const vector_in& y, bool reads_y,
                                      const vector_out& z, int32_t* skipped, const Compute& compute) {
  using enum layout;
  int64_t done = 0;
  if constexpr (native_width != 1) {
    if (n >= whole_vectors<N, planar>::V::width) {
      const layout shared = shared_layout<N>(x, y, z);
      done = shared == planar        ? run_whole<whole_vectors<N, planar>>(n, x, y, z, compute)
             : shared == interleaved ? run_whole<whole_vectors<N, interleaved>>(n, x, y, z, compute)
                                     : run_staged<N>(n, x, y, reads_y, z, compute);
    }
  }
  return done == n ? 0 : run_rest<N>(done, n, x, y, z, skipped, compute);
}

template <std::size_t N>
int64_t add_vectors(int64_t n, const vector_in& x, const vector_in& y, bool subtract, const vector_out& z,
                    int32_t* skipped) {
  return for_each_result<N>(n, x, y, true, z, skipped,
                            [subtract](const auto& left, const auto& load_right) QDBLAS_INLINE_LAMBDA {
                              auto right = load_right();
                              if (subtract) right = negated(right);
                              return add(left, right);
                            });
}

template <std::size_t N>
int64_t axpby(int64_t n, const double* alpha_limbs, const vector_in& x, const double* beta_limbs,
              const vector_out& y, int32_t* skipped) {
  const multiplier<N> alpha(alpha_limbs), beta(beta_limbs);
  return for_each_result<N>(n, x, y, !beta.is_zero(), y, skipped,
                            [alpha, beta](const auto& left, const auto& load_y)
                                QDBLAS_INLINE_LAMBDA { return scaled_sum(alpha, left, beta, load_y); });
}

// axpby without its tests of alpha and beta, which cost DD a third of its time.
template <std::size_t N>
int64_t axpy(int64_t n, const double* alpha, const vector_in& x, const vector_out& y, int32_t* skipped) {
  static constexpr double one[N] = {1};
  if (N > 2 || __builtin_fabs(alpha[0]) == 1) return axpby<N>(n, alpha, x, one, y, skipped);
  return for_each_result<2>(
      n, x, y, true, y, skipped,
      [high = alpha[0], low = alpha[1]]<class V>(const limbs<V, 2>& left, const auto& load_y)
          QDBLAS_INLINE_LAMBDA {
            return add_products(
                multiply_levels<2>(limbs<V, 2>{lane<V>::splat(high), lane<V>::splat(low)}, left), load_y());
          });
}

template <std::size_t N>
void copy(int64_t n, const vector_in& x_in, const vector_out& y_out) {
  const vector_in x = x_in;
  const vector_out y = y_out;
  for (int64_t i = 0; i < n; i += narrow::width) store_numbers(load_numbers<narrow, N>(x, i, n), y, i, n);
}

template <std::size_t N>
void install(precision_kernels& kernels) {
  kernels.add = add_vectors<N>;
  kernels.axpby = axpby<N>;
  kernels.axpy = axpy<N>;
  kernels.copy = copy<N>;
}

}  // namespace

void install_level1(kernel_table& table) {
  install<2>(table.dd);
  install<4>(table.qd);
}

}  // namespace qdblas::detail::QDBLAS_ISA
