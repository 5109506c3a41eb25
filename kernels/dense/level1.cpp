// Entry-by-entry kernels: add, axpby and copy.
#include "kernels/dense/scaling.hpp"
#include "kernels/install.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

using narrow = vec<native_width == 1 ? 1 : 2>;

// How a loop reads and writes the numbers from i on: whole vectors of a layout that it knows...
template <std::size_t N, bool Planar>
struct whole_vectors {
  // DD's chains are short, and 32 registers have room for four of them.
  using V = vec<is_avx512 && N == 2 ? 4 : narrow::registers>;
  static QDBLAS_INLINE bool suit(const vector_in& x) {
    return Planar ? is_planar<N>(x) : is_interleaved<N>(x);
  }
  static QDBLAS_INLINE limbs<V, N> load(const vector_in& x, int64_t i, int64_t /*n*/) {
    return Planar ? load_planes<V, N>(x.data + i, x.limb_stride)
                  : load_interleaved<V, N>(x.data + i * int{N});
  }
  static QDBLAS_INLINE void store(const limbs<V, N>& numbers, const vector_out& y, int64_t i, int64_t /*n*/) {
    Planar ? store_planes(numbers, y.data + i, y.limb_stride)
           : store_interleaved(numbers, y.data + i * int{N});
  }
};

// ...or one register of any layout.
template <std::size_t N>
struct any_register {
  using V = single;
  static QDBLAS_INLINE limbs<V, N> load(const vector_in& x, int64_t i, int64_t n) {
    return load_some<N>(x.from(i), smaller(n - i, native_width));
  }
  static QDBLAS_INLINE void store(const limbs<V, N>& numbers, const vector_out& y, int64_t i, int64_t n) {
    store_some(numbers, y.from(i), smaller(n - i, native_width));
  }
};

// z = compute(way, i) for each vector, where the way is one of those above. Returns the count of skipped
// entries.
template <std::size_t N, class Compute>
QDBLAS_INLINE int64_t for_each_result(int64_t n, const vector_in& x, const vector_in& y, const vector_out& z,
                                      int32_t* skipped, const Compute& compute) {
  int64_t i = 0, skipped_count = 0;
  const auto run = [&]<class Way>(Way way) QDBLAS_INLINE_LAMBDA {
    using V = typename Way::V;
    if (n < V::width || !Way::suit(x) || !Way::suit(y) || !Way::suit(z)) return;
    for (; i + V::width <= n; i += V::width) {
      const auto result = compute(way, i);
      if (HWY_UNLIKELY(!lane<V>::all(is_finite(result[0])))) return;
      Way::store(result, z, i, n);
    }
  };
  if constexpr (native_width != 1) {
    run(whole_vectors<N, true>{});
    run(whole_vectors<N, false>{});
  }
  for (; i < n; i += native_width) {
    const auto result = compute(any_register<N>{}, i);
    if (HWY_LIKELY(lane<single>::all(is_finite(result[0])))) {
      any_register<N>::store(result, z, i, n);
    } else {
      skipped_count += store_staged(result, z, i, n, skipped + skipped_count);
    }
  }
  return skipped_count;
}

template <std::size_t N>
int64_t add_vectors(int64_t n, const vector_in& x_in, const vector_in& y_in, bool subtract,
                    const vector_out& z_out, int32_t* skipped) {
  const vector_in x = x_in, y = y_in;  // copies, which the stores cannot alias
  const vector_out z = z_out;
  return for_each_result<N>(n, x, y, z, skipped, [&](auto way, int64_t i) QDBLAS_INLINE_LAMBDA {
    auto right = way.load(y, i, n);
    if (subtract) right = negated(right);
    return add(way.load(x, i, n), right);
  });
}

template <std::size_t N>
int64_t axpby(int64_t n, const double* alpha_limbs, const vector_in& x_in, const double* beta_limbs,
              const vector_out& y_out, int32_t* skipped) {
  const vector_in x = x_in;
  const vector_out y = y_out;
  const multiplier<N> alpha(alpha_limbs), beta(beta_limbs);
  return for_each_result<N>(n, x, y, y, skipped, [&](auto way, int64_t i) QDBLAS_INLINE_LAMBDA {
    return scaled_sum(alpha, way.load(x, i, n), beta,
                      [&]() QDBLAS_INLINE_LAMBDA { return way.load(y, i, n); });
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
  kernels.copy = copy<N>;
}

}  // namespace

void install_level1(kernel_table& table) {
  install<2>(table.dd);
  install<4>(table.qd);
}

}  // namespace qdblas::detail::QDBLAS_ISA
