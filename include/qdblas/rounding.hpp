// The parts of <cmath> that only look at limbs or move them: classes, signs, exponents and rounding to
// integers. They work for any number of limbs.
#pragma once

#include <algorithm>

#include <qdblas/multidouble.hpp>

namespace qdblas {

namespace detail {

// The type of a function of mixed arguments.
template <class... Numbers>
using widest = multidouble<std::max({std::size_t{2}, width_of<Numbers>...})>;

// Only the first limb that has a fraction needs rounding: round_limb(it, the limb after it) does that.
template <std::size_t N, class RoundLimb>
multidouble<N> to_integer(const multidouble<N>& x, RoundLimb round_limb) {
  if (!is_ordinary(x.limb(0))) return x;
  scalar_limbs<N> whole{};
  for (std::size_t i = 0; i != N; ++i) {
    whole[i] = round_limb(x.limb(i), i + 1 == N ? 0.0 : x.limb(i + 1)) + 0.0;
    if (whole[i] != x.limb(i)) break;
  }
  whole = normalised(whole);
  whole[0] = std::copysign(whole[0], x.limb(0));
  return from_normalised(whole);
}

// The integer nearest to limb + next. If that too is a tie, it goes the way of tie_break, or else to even.
inline double nearest_integer(double limb, double next, double tie_break) {
  const double even = std::rint(limb);
  const double lean = next != 0 ? next : tie_break;
  return std::abs(limb - even) == 0.5 && lean != 0 ? limb + std::copysign(0.5, lean) : even;
}

}  // namespace detail

template <std::size_t N>
bool isnan(const multidouble<N>& x) {
  return std::isnan(x.limb(0));
}
template <std::size_t N>
bool isinf(const multidouble<N>& x) {
  return std::isinf(x.limb(0));
}
template <std::size_t N>
bool isfinite(const multidouble<N>& x) {
  return std::isfinite(x.limb(0));
}
template <std::size_t N>
bool isnormal(const multidouble<N>& x) {
  return std::isnormal(x.limb(0));
}
template <std::size_t N>
int fpclassify(const multidouble<N>& x) {
  return std::fpclassify(x.limb(0));
}
template <std::size_t N>
bool signbit(const multidouble<N>& x) {
  return std::signbit(x.limb(0));
}

// clang-format off
template <class A, detail::mixed_operands<A> B> bool isgreater(const A& a, const B& b) { return a > b; }
template <class A, detail::mixed_operands<A> B> bool isgreaterequal(const A& a, const B& b) { return a >= b; }
template <class A, detail::mixed_operands<A> B> bool isless(const A& a, const B& b) { return a < b; }
template <class A, detail::mixed_operands<A> B> bool islessequal(const A& a, const B& b) { return a <= b; }
// clang-format on
template <class A, detail::mixed_operands<A> B>
bool islessgreater(const A& a, const B& b) {
  return a < b || a > b;
}
template <class A, detail::mixed_operands<A> B>
bool isunordered(const A& a, const B& b) {
  return (a <=> b) == std::partial_ordering::unordered;
}

template <std::size_t N>
multidouble<N> fabs(const multidouble<N>& x) {
  return abs(x);
}

template <class A, detail::mixed_operands<A> B>
auto copysign(const A& magnitude, const B& sign) {
  const detail::widest<A, B> x = magnitude;
  return signbit(x) == std::signbit(detail::limbs_of(sign)[0]) ? x : -x;
}

// These two ignore a NaN, and count -0 as less than +0.
template <class A, detail::mixed_operands<A> B>
auto fmin(const A& a, const B& b) {
  const detail::widest<A, B> x = a, y = b;
  return isnan(y) || x < y || (x == y && signbit(x)) ? x : y;
}

template <class A, detail::mixed_operands<A> B>
auto fmax(const A& a, const B& b) {
  const detail::widest<A, B> x = a, y = b;
  return isnan(y) || x > y || (x == y && signbit(y)) ? x : y;
}

template <class A, detail::mixed_operands<A> B>
auto fdim(const A& a, const B& b) {
  const detail::widest<A, B> x = a, y = b;
  return x <= y ? detail::widest<A, B>{} : x - y;
}

template <std::size_t N>
multidouble<N> ldexp(const multidouble<N>& x, int exponent) {
  return detail::from_normalised(detail::shifted(x.limbs(), exponent));
}
template <std::size_t N>
multidouble<N> scalbn(const multidouble<N>& x, int exponent) {
  return ldexp(x, exponent);
}
template <std::size_t N>
multidouble<N> scalbln(const multidouble<N>& x, long exponent) {
  constexpr long across_the_range = 4096;
  return ldexp(x, static_cast<int>(std::clamp(exponent, -across_the_range, across_the_range)));
}

// floor(log2 |x|), which is one less than the leading limb's when x lies just inside a power of two.
template <std::size_t N>
int ilogb(const multidouble<N>& x) {
  const int leading = std::ilogb(x.limb(0));
  const bool inside = x.limb(1) != 0 && std::signbit(x.limb(1)) != signbit(x);
  return inside && std::abs(x.limb(0)) == std::ldexp(1.0, leading) ? leading - 1 : leading;
}

template <std::size_t N>
multidouble<N> logb(const multidouble<N>& x) {
  return detail::is_ordinary(x.limb(0)) ? static_cast<double>(ilogb(x)) : std::logb(x.limb(0));
}

template <std::size_t N>
multidouble<N> frexp(const multidouble<N>& x, int* exponent) {
  *exponent = detail::is_ordinary(x.limb(0)) ? ilogb(x) + 1 : 0;
  return ldexp(x, -*exponent);
}

template <std::size_t N>
multidouble<N> floor(const multidouble<N>& x) {
  return detail::to_integer(x, [](double limb, double /*next*/) { return std::floor(limb); });
}

template <std::size_t N>
multidouble<N> ceil(const multidouble<N>& x) {
  return -floor(-x);
}

template <std::size_t N>
multidouble<N> trunc(const multidouble<N>& x) {
  return signbit(x) ? ceil(x) : floor(x);
}

// Ties go away from zero.
template <std::size_t N>
multidouble<N> round(const multidouble<N>& x) {
  return detail::to_integer(
      x, [&](double limb, double next) { return detail::nearest_integer(limb, next, x.limb(0)); });
}

// Ties go to even. Normalised limbs that come before a half are all even.
template <std::size_t N>
multidouble<N> rint(const multidouble<N>& x) {
  return detail::to_integer(x,
                            [](double limb, double next) { return detail::nearest_integer(limb, next, 0); });
}
template <std::size_t N>
multidouble<N> nearbyint(const multidouble<N>& x) {
  return rint(x);
}

// As casts do, these saturate, and give 0 for NaN.
template <std::size_t N>
long lround(const multidouble<N>& x) {
  return static_cast<long>(round(x));
}
template <std::size_t N>
long long llround(const multidouble<N>& x) {
  return static_cast<long long>(round(x));
}
template <std::size_t N>
long lrint(const multidouble<N>& x) {
  return static_cast<long>(rint(x));
}
template <std::size_t N>
long long llrint(const multidouble<N>& x) {
  return static_cast<long long>(rint(x));
}

template <std::size_t N>
multidouble<N> modf(const multidouble<N>& x, multidouble<N>* whole) {
  const multidouble<N> integer = trunc(x);
  const multidouble<N> fraction = copysign(isinf(x) ? multidouble<N>{} : x - integer, x);
  *whole = integer;
  return fraction;
}

namespace detail {

// The least number above x that has 53 N bits, or max() if that is less. x is not NaN or +Inf.
template <std::size_t N>
multidouble<N> next_up(const multidouble<N>& x) {
  using limits = std::numeric_limits<multidouble<N>>;
  if (isinf(x)) return limits::lowest();
  if (x >= limits::max()) return limits::infinity();
  if (x.limb(0) == 0) return limits::denorm_min();
  const int exponent = ilogb(x) - (x == -std::ldexp(1.0, ilogb(x)) ? 1 : 0);
  const double step = std::ldexp(1.0, std::max(exponent + 1 - limits::digits, -1074));
  const auto cut_size = to_integer(abs(x), [&](double limb, double /*next*/) {
    const double excess = std::fmod(limb, step);
    return limb - excess - (excess < 0 ? step : 0);
  });
  const auto cut = copysign(cut_size, x);
  if (cut > x) return cut;
  if (limits::max() - cut <= step) return limits::max();
  const auto above = multidouble<N + 1>::from_limbs(joined(cut.limbs(), scalar_limbs<1>{step}));
  return copysign(multidouble<N>(above), x);
}

}  // namespace detail

// Limbs may have gaps between them, so there are more numbers than those of 53 N bits. This steps along the
// latter, so that 1 is followed by 1 + epsilon(), and stops at the goal if that comes first.
template <std::size_t N, detail::number Goal>
multidouble<N> nexttoward(const multidouble<N>& x, const Goal& goal) {
  if (isunordered(x, goal)) return std::numeric_limits<multidouble<N>>::quiet_NaN();
  if (x == goal) return multidouble<N>(goal);
  const multidouble<N> next = x < goal ? detail::next_up(x) : -detail::next_up(-x);
  const multidouble<N> stop(goal);
  return (x < stop && stop < next) || (next < stop && stop < x) ? stop : next;
}

template <class A, detail::mixed_operands<A> B>
auto nextafter(const A& x, const B& goal) {
  return nexttoward(detail::widest<A, B>(x), goal);
}

}  // namespace qdblas
