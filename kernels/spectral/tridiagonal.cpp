// Householder's reduction of a symmetric matrix to tridiagonal form, with one row in each lane. A step
// subtracts v w^T + w v^T from the lower triangle and mirrors it, so that every sum of A v runs along a lane.
#include "kernels/install.hpp"
#include "kernels/spectral/arithmetic.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

// a + p q + r s. In DD, within about 20 u of the sum of the magnitudes.
template <std::size_t N>
QDBLAS_INLINE numbers<N> plus_products(numbers<N> a, const factors<single, N>& first,
                                       const factors<single, N>& second) {
  if constexpr (N == 2) {
    extend_group(a, first.a, first.b);
    extend_group(a, second.a, second.b);
    two_sum(a[0], a[1]);
    return a;
  } else {
    auto both = multiply_levels<N>(side_by_side(first.a, second.a), side_by_side(first.b, second.b));
    auto total = resized<N + 1>(a);
    add_to_total(total, register_of(both, 0));
    add_to_total(total, register_of(both, 1));
    return settled(total);
  }
}

template <std::size_t N>
class reduction {
 public:
  QDBLAS_INLINE reduction(int64_t n, const matrix_in& a, double* scratch)
      : n_(n), padded_(round_up(n, native_width)), length_(round_up(n, widest_vector)), scratch_(scratch) {
    for (double* p = scratch; p != strip(0).data; p += native_width) single{}.store(p);
    for (int64_t top = 0; top < n; top += native_width) {
      for (int64_t j = 0; j != top + native_width; ++j)
        strip(top).store(
            j < n ? load_some<N>(a.col(j).from(top), smaller(n - top, native_width)) : numbers<N>{}, 0, j);
      for (int64_t left = 0; left <= top; left += native_width) mirror(top, left);
    }
  }

  // Clears column k below row k + 1, and leaves v there.
  QDBLAS_INLINE bool reflect(int64_t k) {
    const int64_t next = k + 1, first = next & -lanes::width;
    const single pivot_row = lane<single>::splat(static_cast<double>(next));
    for (int64_t top = first; top < n_; top += native_width)
      store(selected(pivot_row < lane_numbers_from(top), strip(top).load(0, k), {}), v(), top);
    auto x0 = splat_number<lanes, N>(strip(next & -native_width).entry(next % native_width, k), native_width);
    auto tail = dot_from(next, v(), v()), square = plus(tail, times(x0, x0));
    if (!is_safe_divisor(hn::GetLane(tail[0].part[0])) || !is_safe_divisor(hn::GetLane(square[0].part[0])))
      return false;

    auto norm = scaled(root_of(square), lane_ops::copysign(all_lanes(1), x0[0]));
    auto head = plus(x0, norm), tau = over(head, norm);
    for (int64_t i = first; i < n_; i += lanes::width) store_from(over(load_from<N>(v(), i), head), v(), i);
    for (int64_t top = next & -native_width; top < n_; top += native_width) {
      auto above =
          selected(lane_numbers_from(top) < pivot_row, strip(top).load(0, k), negated(register_of(norm, 0)));
      strip(top).store(selected(pivot_row < lane_numbers_from(top), load(v(), top), above), 0, k);
    }
    for (int l = 0; l != int{N}; ++l) {
      taus().from(k).data[l * length_] = hn::GetLane(tau[l].part[0]);
      v().from(next).data[l * length_] = l == 0 ? 1 : 0;
    }

    // -w = tau (tau (y^T v) v / 2 - y), for y = A v.
    multiply(next);
    auto along = scaled(times(tau, dot_from(next, w(), v())), all_lanes(0.5));
    for (int64_t i = first; i < n_; i += lanes::width)
      store_from(times(tau, minus(times(along, load_from<N>(v(), i)), load_from<N>(w(), i))), w(), i);
    update(next);
    return true;
  }

  QDBLAS_INLINE void write(const matrix_out& a, const vector_out& tau) const {
    for (int64_t top = 0; top < n_; top += native_width) {
      const int64_t height = smaller(n_ - top, native_width);
      for (int64_t j = 0; j != top + height; ++j)
        store_some(strip(top).load(0, j), a.col(j).from(top), height);
    }
    for (int64_t k = 0; k != n_ - 1; ++k) copy_entry<N>(taus().from(k).data, tau.from(k), length_);
  }

 private:
  [[nodiscard]] QDBLAS_INLINE vector_out planes(int index) const {
    return {scratch_ + index * int{N} * length_, 1, length_, N};
  }
  [[nodiscard]] QDBLAS_INLINE vector_out v() const { return planes(0); }
  [[nodiscard]] QDBLAS_INLINE vector_out w() const { return planes(1); }
  [[nodiscard]] QDBLAS_INLINE vector_out taus() const { return planes(2); }
  // A register of rows of A.
  [[nodiscard]] QDBLAS_INLINE leaf_planes<N> strip(int64_t top) const {
    return {planes(3).data + top * (padded_ + 1) * int{N}, native_width};
  }

  static QDBLAS_INLINE numbers<N> load(const vector_in& x, int64_t top) {
    return load_planes<single, N>(x.data + top, x.limb_stride);
  }
  static QDBLAS_INLINE numbers<N> splat(const vector_in& x, int64_t j) {
    return splat_number<single, N>(x.data + j, x.limb_stride);
  }
  static QDBLAS_INLINE void store(const numbers<N>& value, const vector_out& x, int64_t top) {
    store_planes(value, x.data + top, x.limb_stride);
  }

  [[nodiscard]] QDBLAS_INLINE each<N> dot_from(int64_t first, const vector_in& x, const vector_in& y) const {
    double sum[N]{};
    short_dot<N>(n_ - first, x.from(first), y.from(first), sum);
    return splat_number<lanes, N>(sum, 1);
  }

  // Copies a square of the lower triangle to the upper.
  QDBLAS_INLINE void mirror(int64_t top, int64_t left) const {
    QDBLAS_UNROLL
    for (int l = 0; l != int{N}; ++l) {
      native square[native_width];
      QDBLAS_UNROLL
      for (int64_t t = 0; t != native_width; ++t)
        square[t] = hn::LoadU(native_tag(), strip(top).at(0, left + t) + l * native_width);
      transpose(square);
      QDBLAS_UNROLL
      for (int64_t t = 0; t != native_width; ++t) {
        double* const to = strip(left).at(0, top + t) + l * native_width;
        single value;
        value.part[0] = square[t];
        if (top == left)
          value = lane<single>::select(lane_numbers() < lane<single>::splat(static_cast<double>(t)), value,
                                       single::load(to));
        value.store(to);
      }
    }
  }

  // w = A v, on the rows and columns from `first`.
  HWY_NOINLINE void multiply(int64_t first) const {
    const reduction self = *this;
    const int64_t group = N == 2 ? 4 : 1;
    for (int64_t top = first & -native_width; top < self.n_; top += pair::width) {
      const int64_t second = top + native_width < self.n_ ? top + native_width : top;
      const auto factors_at = [&](int64_t j) QDBLAS_INLINE_LAMBDA {
        return factors<pair, N>{side_by_side(self.strip(top).load(0, j), self.strip(second).load(0, j)),
                                splat_number<pair, N>(self.v().data + j, self.length_)};
      };
      limbs<pair, N + 1> total{};
      for (int64_t j = first; j < self.n_; j += group)
        add_to_total(total, sum_group<N>(j, smaller(j + group, self.n_), factors_at));
      auto sum = settled(total);
      store(register_of(sum, 0), self.w(), top);
      store(register_of(sum, 1), self.w(), second);
    }
  }

  // A += v w^T + w v^T, on the same.
  HWY_NOINLINE void update(int64_t first) const {
    const reduction self = *this;
    const int64_t corner = first & -native_width;
    for (int64_t top = corner; top < self.n_; top += native_width) {
      const leaf_planes<N> rows = self.strip(top);
      auto v_rows = load(self.v(), top), w_rows = load(self.w(), top);
      for (int64_t j = first, end = smaller(top + native_width, self.n_); j != end; ++j)
        rows.store(
            plus_products<N>(rows.load(0, j), {v_rows, splat(self.w(), j)}, {w_rows, splat(self.v(), j)}), 0,
            j);
      for (int64_t left = corner; left != top; left += native_width) self.mirror(top, left);
      self.mirror(top, top);
    }
  }

  int64_t n_, padded_, length_;
  double* scratch_;
};

template <std::size_t N>
bool reduce_symmetric(int64_t n, const matrix_out& a, const vector_out& tau, double* scratch) {
  reduction<N> steps(n, a, scratch);
  for (int64_t k = 0; k < n - 2; ++k) {
    if (!steps.reflect(k)) return false;
  }
  steps.write(a, tau);
  return true;
}

}  // namespace

void install_tridiagonal(kernel_table& table) {
  table.dd.small.reduce_symmetric = reduce_symmetric<2>;
  table.qd.small.reduce_symmetric = reduce_symmetric<4>;
}

}  // namespace qdblas::detail::QDBLAS_ISA
