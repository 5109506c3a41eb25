// DD and QD over xsimd::batch<double>, for vector loops of your own. Each lane has the bits that the scalar
// types give, on every architecture, Inf and NaN included. See docs/bindings.md.
#pragma once

#include <algorithm>
#include <functional>
#include <tuple>

#include <qdblas/detail/arithmetic/xsimd_lane.hpp>
#include <qdblas/view.hpp>

namespace qdblas {

namespace detail {
template <class A, class B>
struct batch_arithmetic;
}

template <std::size_t N, class Arch = xsimd::default_arch>
class multidouble_batch {
  using lane_type = detail::xsimd_lane<Arch>;
  using ops = detail::lane<lane_type>;

 public:
  using value_type = multidouble<N>;
  using limb_type = xsimd::batch<double, Arch>;
  using mask_type = xsimd::batch_bool<double, Arch>;
  static constexpr std::int64_t size = limb_type::size;

  // Like double: `qd_batch<> x;` is uninitialised and `qd_batch<> x{};` is zero.
  multidouble_batch() = default;

  // The same number in every lane.
  template <detail::no_wider_than<N> T>
  multidouble_batch(const T& x) {
    const value_type number = x;
    for (std::size_t l = 0; l != N; ++l) limbs_[l] = ops::splat(number.limb(l));
  }

  multidouble_batch(const limb_type& x) : limbs_{ops::hidden(lane_type::from(x))} {}

  // Widening is implicit and exact. Narrowing is explicit and keeps the leading limbs.
  template <std::size_t M>
  explicit(M > N) multidouble_batch(const multidouble_batch<M, Arch>& x)
      : limbs_(detail::resized<N>(x.limbs_)) {}

  // Elements first, first + 1, ... of x, in any layout. Lanes past the end of x are zero.
  static QDBLAS_INLINE multidouble_batch load(const vector_view<const value_type>& x, std::int64_t first) {
    if (!holds_whole_planes(x, first))
      return tabulate([&](std::int64_t i) { return first + i < x.size() ? x[first + i] : 0; });
    multidouble_batch result;
    const double* plane = x.data() + first;
    QDBLAS_UNROLL
    for (std::size_t l = 0; l != N; ++l)
      result.limbs_[l] =
          lane_type::from(limb_type::load_unaligned(plane + static_cast<std::int64_t>(l) * x.plane_stride()));
    return result;
  }

  // Lanes past the end of x are not written.
  QDBLAS_INLINE void store(const vector_view<value_type>& x, std::int64_t first) const {
    if (!holds_whole_planes(x, first)) return store_singly(*this, x, first);
    QDBLAS_UNROLL
    for (std::size_t l = 0; l != N; ++l)
      limb(l).store_unaligned(x.data() + first + static_cast<std::int64_t>(l) * x.plane_stride());
  }

  // Limb 0 is the most significant.
  [[nodiscard]] QDBLAS_INLINE limb_type limb(std::size_t l) const { return limbs_[l].to_batch(); }

  [[nodiscard]] value_type get(std::int64_t lane) const {
    std::array<double, N> number{};
    for (std::size_t l = 0; l != N; ++l) number[l] = limbs_[l].value[lane];
    return detail::from_normalised(number);
  }

  // The lanes, added from first to last. So its bits depend on `size`.
  [[nodiscard]] value_type sum() const {
    value_type total = get(0);
    for (std::int64_t i = 1; i != size; ++i) total += get(i);
    return total;
  }

  friend QDBLAS_INLINE multidouble_batch sqrt(const multidouble_batch& x) {
    if (is_ordinary(x.limbs_[0])) return multidouble_batch(detail::square_root(x.limbs_));
    return tabulate([x](std::int64_t i) { return sqrt(x.get(i)); });
  }

  QDBLAS_INLINE multidouble_batch operator+() const { return *this; }
  QDBLAS_INLINE multidouble_batch operator-() const {
    multidouble_batch result;
    QDBLAS_UNROLL
    for (std::size_t l = 0; l != N; ++l) result.limbs_[l] = l == 0 ? -limbs_[0] : lane_type{} - limbs_[l];
    return result;
  }
  friend QDBLAS_INLINE multidouble_batch abs(const multidouble_batch& x) {
    const auto is_negative = ops::copysign(ops::splat(1), x.limbs_[0]) < lane_type{};
    return multidouble_batch(detail::selected(is_negative, (-x).limbs_, x.limbs_));
  }

  QDBLAS_INLINE multidouble_batch& operator+=(const auto& x) { return *this = *this + x; }
  QDBLAS_INLINE multidouble_batch& operator-=(const auto& x) { return *this = *this - x; }
  QDBLAS_INLINE multidouble_batch& operator*=(const auto& x) { return *this = *this * x; }
  QDBLAS_INLINE multidouble_batch& operator/=(const auto& x) { return *this = *this / x; }

  friend mask_type operator==(const multidouble_batch& x, const multidouble_batch& y) {
    return order(x, y) == limb_type(0.0);
  }
  friend mask_type operator!=(const multidouble_batch& x, const multidouble_batch& y) { return ~(x == y); }
  friend mask_type operator<(const multidouble_batch& x, const multidouble_batch& y) {
    return order(x, y) < limb_type(0.0);
  }
  friend mask_type operator<=(const multidouble_batch& x, const multidouble_batch& y) {
    return order(x, y) <= limb_type(0.0);
  }
  friend mask_type operator>(const multidouble_batch& x, const multidouble_batch& y) { return y < x; }
  friend mask_type operator>=(const multidouble_batch& x, const multidouble_batch& y) { return y <= x; }

  friend QDBLAS_INLINE multidouble_batch select(const mask_type& chosen, multidouble_batch yes,
                                                const multidouble_batch& no) {
    QDBLAS_UNROLL
    for (std::size_t l = 0; l != N; ++l)
      yes.limbs_[l] = lane_type::from(xsimd::select(chosen, yes.limb(l), no.limb(l)));
    return yes;
  }

 private:
  template <std::size_t, class>
  friend class multidouble_batch;
  template <class, class>
  friend struct detail::batch_arithmetic;

  QDBLAS_INLINE explicit multidouble_batch(const detail::limbs<lane_type, N>& x) : limbs_(x) {}

  static QDBLAS_INLINE bool holds_whole_planes(const auto& x, std::int64_t first) {
    return x.increment() == 1 && x.plane_stride() != QDBLAS_INTERLEAVED && first + size <= x.size();
  }

  [[nodiscard]] QDBLAS_INLINE bool is_finite() const {
    return !ops::any(~(ops::abs(limbs_[0]) < ops::splat(INFINITY)));
  }

  // Whether every lane is positive, and far from both ends of the range.
  static QDBLAS_INLINE bool is_ordinary(lane_type x) {
    return !ops::any(~((ops::splat(detail::smallest_dividend<N>) < x) & (x < ops::splat(0x1p1023))));
  }

  // Has the sign of x - y, which is zero for equal infinities.
  static QDBLAS_INLINE limb_type order(const multidouble_batch& x, const multidouble_batch& y) {
    const lane_type a = x.limbs_[0], b = y.limbs_[0];
    const auto close = ops::abs(a - b) < ops::mul(ops::abs(a), ops::splat(0x1p-50));
    const lane_type rough = ops::select(a == b, lane_type{}, a - b);
    return (ops::any(close) ? ops::select(close, (x - y).limbs_[0], rough) : rough).to_batch();
  }

  [[gnu::noinline]] static multidouble_batch tabulate(const auto& number_in_lane) {
    multidouble_batch result{};
    for (std::int64_t i = 0; i != size; ++i) {
      const value_type number = number_in_lane(i);
      for (std::size_t l = 0; l != N; ++l) result.limbs_[l].value[i] = number.limb(l);
    }
    return result;
  }

  [[gnu::noinline]] static void store_singly(multidouble_batch from, const vector_view<value_type>& x,
                                             std::int64_t first) {
    for (std::int64_t i = 0; i < std::min(size, x.size() - first); ++i) x[first + i] = from.get(i);
  }

  detail::limbs<lane_type, N> limbs_;
};

namespace detail {

template <class T>
inline constexpr bool is_batch = false;
template <std::size_t N, class Arch>
inline constexpr bool is_batch<multidouble_batch<N, Arch>> = true;

// Something that can meet the batch B in an operation.
template <class T, class B>
concept batch_partner = is_batch<B> &&
    (number<T> || std::is_same_v<T, typename B::limb_type> ||
     (is_batch<T> && std::is_same_v<typename T::limb_type, typename B::limb_type>));
template <class A, class B>
concept batch_operands = batch_partner<A, B> || batch_partner<B, A>;

// As for scalars, each operand keeps its own count of limbs, and the quick algorithm runs first. If any lane
// needs more care, all go through the scalar types.
template <class A, class B>
struct batch_arithmetic {
  using arch = typename std::conditional_t<is_batch<A>, A, B>::limb_type::arch_type;
  using V = xsimd_lane<arch>;

  template <class T>
  static auto in_lane(const T& x, std::int64_t i) {
    if constexpr (number<T>) {
      return x;
    } else {
      return x.get(i);
    }
  }

  template <class Other, class T>
  static QDBLAS_INLINE auto lanes_beside(const T& x) {
    if constexpr (is_batch<T>) {
      return x.limbs_;
    } else if constexpr (number<T>) {
      const auto spread = [](auto... limb)
                              QDBLAS_INLINE_LAMBDA { return std::array{lane<V>::splat(limb)...}; };
      return std::apply(spread, limbs_beside<typename Other::value_type>(x));
    } else {
      return limbs<V, 1>{lane<V>::hidden(V::from(x))};
    }
  }

  template <class Operation>
  static QDBLAS_INLINE auto apply(const A& a, const B& b) {
    using result = multidouble_batch<decltype(in_lane(a, 0) + in_lane(b, 0))::limb_count, arch>;
    const auto x = lanes_beside<B>(a);
    const auto y = lanes_beside<A>(b);
    if constexpr (std::is_same_v<Operation, std::divides<>>) {
      const result quotient(divide(x, y));
      if (result::is_ordinary(lane<V>::abs(x[0])) && result::is_ordinary(lane<V>::abs(quotient.limbs_[0])))
        return quotient;
    } else if constexpr (std::is_same_v<Operation, std::multiplies<>>) {
      if (const result product(multiply(x, y)); product.is_finite()) return product;
    } else {
      if (const result sum(add(x, std::is_same_v<Operation, std::minus<>> ? negated(y) : y)); sum.is_finite())
        return sum;
    }
    return result::tabulate([a, b](std::int64_t i) { return Operation()(in_lane(a, i), in_lane(b, i)); });
  }
};

}  // namespace detail

template <class A, class B>
requires detail::batch_operands<A, B> QDBLAS_INLINE auto operator+(const A& a, const B& b) {
  return detail::batch_arithmetic<A, B>::template apply<std::plus<>>(a, b);
}

template <class A, class B>
requires detail::batch_operands<A, B> QDBLAS_INLINE auto operator-(const A& a, const B& b) {
  return detail::batch_arithmetic<A, B>::template apply<std::minus<>>(a, b);
}

template <class A, class B>
requires detail::batch_operands<A, B> QDBLAS_INLINE auto operator*(const A& a, const B& b) {
  return detail::batch_arithmetic<A, B>::template apply<std::multiplies<>>(a, b);
}

template <class A, class B>
requires detail::batch_operands<A, B> QDBLAS_INLINE auto operator/(const A& a, const B& b) {
  return detail::batch_arithmetic<A, B>::template apply<std::divides<>>(a, b);
}

template <class Arch = xsimd::default_arch>
using dd_batch = multidouble_batch<2, Arch>;
template <class Arch = xsimd::default_arch>
using qd_batch = multidouble_batch<4, Arch>;

}  // namespace qdblas
