// hypot, fma and the remainders: arithmetic whose intermediate results must not overflow or round.
#include "numbers/functions/expansion.hpp"
#include "numbers/functions/function_support.hpp"

namespace qdblas {
namespace detail {
namespace {

template <std::size_t N>
multidouble<N> hypot_of(const multidouble<N>& x, const multidouble<N>& y) {
  if (isinf(x) || isinf(y)) return HUGE_VAL;
  if (isnan(x) || isnan(y)) return not_a_number;
  if (x.limb(0) == 0 || y.limb(0) == 0) return abs(x.limb(0) == 0 ? y : x);
  const double larger = std::max(std::abs(x.limb(0)), std::abs(y.limb(0)));
  if (larger > 0x1p-300 && larger < 0x1p300) return sqrt(x * x + y * y);
  const int twos = std::ilogb(larger);
  return ldexp(sqrt(sqr(ldexp(x, -twos)) + sqr(ldexp(y, -twos))), twos);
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
      if (shift == 0) odd_ ^= std::fmod(digit, 2) != 0;
    }
    while (next_rest().template leading<1>()[0] >= 0) take_one();
  }

  // Moves to the nearest quotient, or to the even one at a tie.
  void round_to_nearest() {
    expansion both = next_rest();
    both.add(rest_);
    const double beyond_half = both.leading<1>()[0];
    if (beyond_half > 0 || (beyond_half == 0 && odd_)) take_one();
  }

  multidouble<N> rest() { return from_normalised(rest_.leading<N>()); }

 private:
  void take_one() {
    rest_ = next_rest();
    odd_ = !odd_;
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
  bool odd_ = false;
};

template <std::size_t N>
multidouble<N> rest_of_division(const multidouble<N>& x, const multidouble<N>& y, bool nearest) {
  if (!isfinite(x) || isnan(y) || y.limb(0) == 0) return not_a_number;
  if (isinf(y)) return x;
  long_division division(abs(x), abs(y));
  if (nearest) division.round_to_nearest();
  return signbit(x) ? -division.rest() : division.rest();
}

template <std::size_t N>
multidouble<N> fmod_of(const multidouble<N>& x, const multidouble<N>& y) {
  return rest_of_division(x, y, false);
}

template <std::size_t N>
multidouble<N> remainder_of(const multidouble<N>& x, const multidouble<N>& y) {
  return rest_of_division(x, y, true);
}

}  // namespace
}  // namespace detail

QDBLAS_DEFINE_BINARY(hypot)
QDBLAS_DEFINE_BINARY(fmod)
QDBLAS_DEFINE_BINARY(remainder)

dd fma(const dd& x, const dd& y, const dd& z) {
  return detail::in_standard_state<detail::fma_of<2>>(x, y, z);
}
qd fma(const qd& x, const qd& y, const qd& z) {
  return detail::in_standard_state<detail::fma_of<4>>(x, y, z);
}

}  // namespace qdblas
