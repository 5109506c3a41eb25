// Entry-by-entry kernels: add, axpby and copy.
#include <qdblas/detail/arithmetic/addition.hpp>

#include "kernels/install.hpp"
#include "kernels/simd/memory.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

using narrow = vec<native_width == 1 ? 1 : 2>;

// DD's chains are short, and 32 registers have room for four of them.
template <std::size_t N>
using wide = vec<is_avx512 && N == 2 ? 4 : narrow::registers>;

template <std::size_t N>
int64_t add_vectors(int64_t n, const vector_in& x_in, const vector_in& y_in, bool subtract,
                    const vector_out& z_out, int32_t* skipped) {
  const vector_in x = x_in, y = y_in;  // copies, which the stores cannot alias
  const vector_out z = z_out;
  int64_t skipped_count = 0;
  const bool planar = is_planar<N>(x) && is_planar<N>(y) && is_planar<N>(z);
  for_each_vector<wide<N>, narrow>(n, planar, [&](auto fast, int64_t i) QDBLAS_INLINE_LAMBDA {
    using V = std::conditional_t<fast, wide<N>, narrow>;
    auto right = load_numbers<V, N, fast>(y, i, n);
    if (subtract) right = negated(right);
    const auto sum = add(load_numbers<V, N, fast>(x, i, n), right);
    skipped_count += store_numbers<fast>(sum, z, i, n, skipped + skipped_count);
  });
  return skipped_count;
}

// A scalar multiplier. 1 and -1 are exact and common, so they skip the product.
template <std::size_t N>
class multiplier {
 public:
  QDBLAS_INLINE explicit multiplier(const double* value)
      : value_(value), unit_((value[0] == 1 || value[0] == -1) && value[1] == 0) {}

  [[nodiscard]] QDBLAS_INLINE bool is_zero() const { return value_[0] == 0; }
  [[nodiscard]] QDBLAS_INLINE bool is_unit() const { return unit_; }

  template <class V>
  [[nodiscard]] QDBLAS_INLINE limbs<V, N> times(const limbs<V, N>& x) const {
    if (!unit_) return multiply_levels<N>(splat_number<V, N>(value_), x);
    if (value_[0] == 1) return x;
    // The lower limbs of a zero stay +0.
    limbs<V, N> opposite{-x[0]};
    QDBLAS_UNROLL
    for (std::size_t l = 1; l != N; ++l) opposite[l] = V{} - x[l];
    return opposite;
  }

 private:
  const double* value_;
  bool unit_;
};

// x + y for levels straight from a product. The DD network tolerates their small overlap.
template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> add_products(const limbs<V, N>& x, const limbs<V, N>& y) {
  if constexpr (N == 2) {
    return add(x, y);
  } else {
    auto sum = round_levels<N>(add_levels<N + 1>(x, y));
    sum[0] = with_zero_sign(sum[0], x[0], y[0]);
    return sum;
  }
}

template <std::size_t N>
int64_t axpby(int64_t n, const double* alpha_limbs, const vector_in& x_in, const double* beta_limbs,
              const vector_out& y_out, int32_t* skipped) {
  const vector_in x = x_in;
  const vector_out y = y_out;
  const multiplier<N> alpha(alpha_limbs), beta(beta_limbs);
  const bool reads_y = !beta.is_zero();
  int64_t skipped_count = 0;
  for_each_vector<wide<N>, narrow>(
      n, is_planar<N>(x) && is_planar<N>(y), [&](auto fast, int64_t i) QDBLAS_INLINE_LAMBDA {
        using V = std::conditional_t<fast, wide<N>, narrow>;
        auto result = alpha.times(load_numbers<V, N, fast>(x, i, n));
        if (reads_y) {
          result = add_products(result, beta.times(load_numbers<V, N, fast>(y, i, n)));
        } else if (!alpha.is_unit()) {
          const V in_double = result[0];
          result = round_levels<N>(result);
          result[0] = lane<V>::copysign(result[0], in_double);
        }
        skipped_count += store_numbers<fast>(result, y, i, n, skipped + skipped_count);
      });
  return skipped_count;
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
