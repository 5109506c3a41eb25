// The circular functions and their inverses.
#include <qdblas/detail/arithmetic/expansion.hpp>

#include "numbers/functions/function_support.hpp"
#include "numbers/functions/sine_core.hpp"

namespace qdblas {

// Payne and Hanek's method: of the product x * 2 / pi, skip the multiples of 4 and what is too small to
// matter.
int reduce_quarter_turns(std::span<const double> x, std::span<double> fraction) {
  using detail::chunk_bits;
  detail::expansion turns;
  if (!std::ranges::all_of(x, [](double limb) { return std::isfinite(limb); })) {
    turns.add(detail::not_a_number);
    turns.read(fraction);
    return 0;
  }
  // Each limb of x can cancel its 53 bits, and some more by the choice of its exponent.
  const auto wanted_bits =
      static_cast<int>(std::min<std::size_t>(66 * x.size() + 53 * fraction.size() + 64, 1074));
  const int lowest =
      std::max(-1074, (x.empty() || x[0] == 0 ? 0 : std::min(0, std::ilogb(x[0]))) - wanted_bits);
  for (const double limb : x) {
    if (limb == 0) continue;
    const int exponent = std::ilogb(limb);
    for (int i = std::max(0, (exponent - 54) / chunk_bits); exponent - i * chunk_bits >= lowest; ++i) {
      const double chunk = std::ldexp(detail::two_over_pi_chunks[i], -chunk_bits);
      for (const double part : detail::two_product(std::ldexp(limb, -i * chunk_bits), chunk)) {
        turns.add(std::abs(part) < 4 ? part : part - 4 * std::rint(part / 4));
      }
    }
  }
  const double whole = rint(detail::from_normalised(turns.leading<2>())).limb(0);
  turns.add(-whole);
  turns.read(fraction);
  return static_cast<int>(whole) & 3;
}

namespace detail {
namespace {

template <std::size_t N>
[[gnu::noinline]] angle_parts<double, N> angle_parts_of(const scalar_limbs<N + 1>& x) {
  return split_angle<N>(x);
}

template <std::size_t N>
[[gnu::noinline]] multidouble<N> sine_of_parts(const angle_parts<double, N>& x, int quarter_turns) {
  return from_normalised(sine_from(x, quarter_turns));
}

template <std::size_t N>
QDBLAS_COLD multidouble<N> sine_slowly(const multidouble<N>& x, int quarter_turns) {
  if (!isfinite(x)) return not_a_number;
  if (x.limb(0) == 0) return quarter_turns == 0 ? x : multidouble<N>(1);
  scalar_limbs<N + 1> fraction{};
  quarter_turns += reduce_quarter_turns(x.limbs(), fraction);
  const auto angle = multiply_levels<N + 1>(fraction, splat_limbs<double, N + 1>(half_pi_limbs));
  return sine_of_parts(angle_parts_of<N>(sweep_until_normalised(angle)), quarter_turns);
}

// One reduction, which serves both the sine and the cosine.
template <std::size_t N>
class angle {
 public:
  explicit angle(const multidouble<N>& x)
      : x_(x),
        parts_(angle_parts_of<N>(is_ordinary_for_sine(x.limb(0)) ? resized<N + 1>(x.limbs())
                                                                 : scalar_limbs<N + 1>{})) {}

  [[nodiscard]] multidouble<N> sine(int quarter_turns = 0) const {
    const auto quick = sine_of_parts(parts_, quarter_turns);
    const bool trusted = is_ordinary_for_sine(x_.limb(0)) && is_clear_of_zeros(x_.limb(0), quick.limb(0));
    return trusted ? quick : sine_slowly(x_, quarter_turns);
  }
  [[nodiscard]] multidouble<N> cosine() const { return sine(1); }

 private:
  multidouble<N> x_;
  angle_parts<double, N> parts_;
};

template <std::size_t N>
multidouble<N> sin_of(const multidouble<N>& x) {
  return angle(x).sine();
}

template <std::size_t N>
multidouble<N> cos_of(const multidouble<N>& x) {
  return angle(x).cosine();
}

template <std::size_t N>
multidouble<N> tan_of(const multidouble<N>& x) {
  const angle reduced(x);
  return reduced.sine() / reduced.cosine();
}

template <std::size_t N>
void sincos_of(const multidouble<N>& x, multidouble<N>* sine, multidouble<N>* cosine) {
  const angle reduced(x);
  *sine = reduced.sine();
  *cosine = reduced.cosine();
}

// atan(t) / t in powers of -t^2.
constexpr power_series arctangent_series{reciprocals, 0, 2, 1.53e-5, 1};

// atan(a / b) for 0 <= a <= b, in N + 1 levels. With c = i / 128 it is atan c + atan((a - c b) / (b + c a)).
template <std::size_t N>
scalar_limbs<N + 1> first_octant_angle(scalar_limbs<N> a, scalar_limbs<N> b) {
  if (a[0] == 0 || std::isinf(b[0]))
    return std::isinf(a[0]) ? splat_limbs<double, N + 1>(quarter_pi_limbs) : scalar_limbs<N + 1>{};
  if (b[0] < 0x1p-500 || b[0] > 0x1p500) {
    const int twos = std::ilogb(b[0]);
    a = shifted(a, -twos);
    b = shifted(b, -twos);
  }
  const double row = nearest_multiple(a[0] / b[0], 128);
  const scalar_limbs<1> c{row / 128};
  const auto rise = round_levels<N>(add_levels<N + 1>(a, multiply_levels<N + 1>(negated(b), c)));
  const auto run = round_levels<N>(add_levels<N>(b, multiply_levels<N>(a, c)));
  const auto t = checked_divide(rise, run);
  const auto rest = multiply_levels<N>(t, sum_series<arctangent_series>(multiply_levels<N>(t, negated(t))));
  return add_levels<N + 1>(lane_bits<double>::row<N + 1>(arctangents, row), rest);
}

template <std::size_t N>
multidouble<N> atan2_of(const multidouble<N>& y, const multidouble<N>& x) {
  if (isnan(x) || isnan(y)) return not_a_number;
  const auto height = abs(y).limbs(), width = abs(x).limbs();
  const bool steep = height[0] > width[0];
  const auto from_axis = first_octant_angle(steep ? width : height, steep ? height : width);
  const double axis = steep ? 1 : (signbit(x) ? 2 : 0);  // In quarter turns.
  const auto sum = add_levels<N + 1>(splat_limbs<double, N + 1>(half_pi_limbs, axis),
                                     scaled(from_axis, steep == signbit(x) ? 1.0 : -1.0));
  return copysign(from_normalised(round_levels<N>(sum)), y);
}

}  // namespace
}  // namespace detail

QDBLAS_DEFINE_UNARY(sin)
QDBLAS_DEFINE_UNARY(cos)
QDBLAS_DEFINE_UNARY(tan)
QDBLAS_DEFINE_UNARY(asin)
QDBLAS_DEFINE_UNARY(acos)
QDBLAS_DEFINE_UNARY(atan)
QDBLAS_DEFINE_BINARY(atan2)

void sincos(const dd& x, dd* sine, dd* cosine) {
  detail::in_standard_state<detail::sincos_of<2>>(x, sine, cosine);
}
void sincos(const qd& x, qd* sine, qd* cosine) {
  detail::in_standard_state<detail::sincos_of<4>>(x, sine, cosine);
}

}  // namespace qdblas
