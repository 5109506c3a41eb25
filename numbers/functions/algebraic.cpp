// hypot, fma, lerp and the remainders: arithmetic whose intermediate results must not overflow or round.
#include <qdblas/detail/arithmetic/expansion.hpp>

#include "numbers/functions/function_support.hpp"

namespace qdblas {
namespace detail {
namespace {

template <std::size_t N>
multidouble<N> hypot_of(const multidouble<N>& x, const multidouble<N>& y) {
  return length_of(x, y);
}

template <std::size_t N>
multidouble<N> fma_of(const multidouble<N>& x, const multidouble<N>& y, const multidouble<N>& z) {
  const bool ordinary_factors = is_ordinary(x.limb(0)) && is_ordinary(y.limb(0));
  if (ordinary_factors && !isfinite(z)) return z;
  const auto product = x * y;
  if (ordinary_factors && z.limb(0) == 0) return product;
  const auto sum = product + z;
  if (!ordinary_factors || (isfinite(sum) && std::abs(sum.limb(0)) >= 0.75 * std::abs(product.limb(0))))
    return sum;

  const int x_shift = roomy_exponent - ilogb(x);
  const int shift = 2 * roomy_exponent - std::max(ilogb(x) + ilogb(y), ilogb(z));
  const auto x_limbs = shifted(x.limbs(), x_shift);
  expansion exact;
  exact.add(shifted(z.limbs(), shift), 1);
  for (const double limb : shifted(y.limbs(), shift - x_shift)) exact.add(x_limbs, limb);
  return from_normalised(shifted(exact.leading<N>(), -shift));
}

template <std::size_t N>
multidouble<N> lerp_of(const multidouble<N>& a, const multidouble<N>& b, const multidouble<N>& t) {
  if (t == 0 || t == 1) return t == 0 ? a : b;
  if (!isfinite(t)) return a + t * (b - a);
  if (!isfinite(a) || !isfinite(b)) return (1 - t) * a + t * b;
  if (a == b) return a;
  // Scaling down loses subnormal bits, so it is only for sums that could overflow.
  const double size = std::max({std::abs(a.limb(0)), std::abs(b.limb(0)), std::abs((t * (b - a)).limb(0))});
  const int shift = size < 0x1p1019 ? 1018 - std::ilogb(size) : -4;
  expansion sum, difference;
  sum.add(shifted(a.limbs(), shift), 1);
  difference.add(shifted(a.limbs(), shift), -1);
  difference.add(shifted(b.limbs(), shift), 1);
  const double rise = t.limb(0) * difference.leading<1>()[0];
  if (std::abs(rise) > 0x1p1022) return std::copysign(HUGE_VAL, rise);
  for (const double limb : t.limbs()) sum.add(difference, limb);
  return from_normalised(shifted(sum.leading<N>(), -shift));
}

// What is left of a >= 0 after taking out whole multiples of b > 0, by exact long division.
template <std::size_t N>
class long_division {
 public:
  long_division(const multidouble<N>& a, const multidouble<N>& b) : divisor_(b.limbs()) {
    rest_.add(a.limbs(), 1);
    // Digits err on the small side, which keeps the rest positive and every product finite.
    for (double top = a.limb(0); top / 2 > b.limb(0); top = rest_.leading<1>()[0]) {
      const int shift = std::max(0, std::ilogb(top) - std::ilogb(b.limb(0)) - 48);
      const double digit = std::floor(top / std::ldexp(b.limb(0), shift) * (1 - 0x1p-50));
      rest_.add(shifted(divisor_, shift), -digit);
      if (shift < 64) quotient_ += static_cast<std::uint64_t>(digit) << shift;
    }
    while (next_rest().template leading<1>()[0] >= 0) take_one();
  }

  // Moves to the nearest quotient, or to the even one at a tie.
  void round_to_nearest() {
    expansion both = next_rest();
    both.add(rest_);
    const double beyond_half = both.leading<1>()[0];
    if (beyond_half > 0 || (beyond_half == 0 && quotient_ % 2 != 0)) take_one();
  }

  multidouble<N> rest() { return from_normalised(rest_.leading<N>()); }
  [[nodiscard]] int low_bits_of_quotient() const { return static_cast<int>(quotient_ & 0x7fffffff); }

 private:
  void take_one() {
    rest_ = next_rest();
    ++quotient_;
  }

  // The rest after one more step.
  [[nodiscard]] expansion next_rest() const {
    expansion next = rest_;
    next.add(divisor_, -1);
    next.normalise();
    return next;
  }

  scalar_limbs<N> divisor_;
  expansion rest_;
  std::uint64_t quotient_ = 0;  // Modulo 2^64.
};

// The quotient is rounded to nearest if it is asked for, and else towards zero.
template <std::size_t N>
multidouble<N> rest_of_division(const multidouble<N>& x, const multidouble<N>& y, int* quotient) {
  if (quotient != nullptr) *quotient = 0;
  if (!isfinite(x) || isnan(y) || y.limb(0) == 0) return not_a_number;
  if (isinf(y)) return x;
  long_division division(abs(x), abs(y));
  if (quotient != nullptr) {
    division.round_to_nearest();
    *quotient = division.low_bits_of_quotient() * (signbit(x) == signbit(y) ? 1 : -1);
  }
  return signbit(x) ? -division.rest() : division.rest();
}

template <std::size_t N>
multidouble<N> fmod_of(const multidouble<N>& x, const multidouble<N>& y) {
  return rest_of_division(x, y, nullptr);
}

template <std::size_t N>
multidouble<N> remainder_of(const multidouble<N>& x, const multidouble<N>& y) {
  int quotient = 0;
  return rest_of_division(x, y, &quotient);
}

}  // namespace
}  // namespace detail

QDBLAS_DEFINE_BINARY(hypot)
QDBLAS_DEFINE_BINARY(fmod)
QDBLAS_DEFINE_BINARY(remainder)

// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define QDBLAS_DEFINE_THREE_ARGUMENTS(T) \
  T fma(const T& x, const T& y, const T& z) { \
    return detail::in_standard_state<detail::fma_of<T::limb_count>>(x, y, z); \
  } \
  T hypot(const T& x, const T& y, const T& z) { \
    return detail::in_standard_state<detail::length_of<T::limb_count, T, T>>(x, y, z); \
  } \
  T lerp(const T& a, const T& b, const T& t) { \
    return detail::in_standard_state<detail::lerp_of<T::limb_count>>(a, b, t); \
  } \
  T remquo(const T& x, const T& y, int* quotient) { \
    return detail::in_standard_state<detail::rest_of_division<T::limb_count>>(x, y, quotient); \
  }
// NOLINTEND(bugprone-macro-parentheses)

QDBLAS_DEFINE_THREE_ARGUMENTS(dd)
QDBLAS_DEFINE_THREE_ARGUMENTS(qd)
// clang-format on

}  // namespace qdblas
