// Where Eigen uses a constant that is only a double or a long double.
#pragma once

#include <Eigen/Geometry>

#include <qdblas/detail/eigen/traits.hpp>
#include <qdblas/math.hpp>

namespace qdblas::detail {

// Eigen may have added its own pi to the first angle, and then derived the third from that.
template <class Angles, class Rotation>
Angles with_exact_pi(Angles angles, const Rotation& r, Eigen::Index first, Eigen::Index second,
                     Eigen::Index third) {
  using real = typename Angles::Scalar;
  const auto turn = [](Eigen::Index axis) { return axis % 3; };
  // Up to quarter turns, the first angle is where r takes the third axis, as seen along the first.
  const real seen = atan2(r.coeff(turn(first + 2), third), r.coeff(turn(first + 1), third));
  const real quarter = constants::pi<real> / 2;
  angles[0] = seen + rint((angles[0] - seen) / quarter) * quarter;
  // With that undone, the second axis's row is that of the third rotation alone.
  const real cosine = cos(angles[0]), sine = second == turn(first + 1) ? sin(angles[0]) : -sin(angles[0]);
  const auto row = [&](Eigen::Index j) {
    return cosine * r.coeff(second, j) + sine * r.coeff(3 - first - second, j);
  };
  const real across = row(3 - second - third);
  angles[2] = atan2(second == turn(third + 1) ? -across : across, row(second));
  return angles;
}

template <class Real>
Real within_a_turn(const Real& angle, bool positive) {
  const Real turn = 2 * constants::pi<Real>, rest = fmod(angle, turn);
  if (positive) return rest < 0 ? rest + turn : rest;
  return abs(rest) > constants::pi<Real> ? rest - copysign(turn, rest) : rest;
}

}  // namespace qdblas::detail

namespace Eigen {

template <>
inline qdblas::dd Rotation2D<qdblas::dd>::smallestAngle() const {
  return qdblas::detail::within_a_turn(angle(), false);
}
template <>
inline qdblas::qd Rotation2D<qdblas::qd>::smallestAngle() const {
  return qdblas::detail::within_a_turn(angle(), false);
}
template <>
inline qdblas::dd Rotation2D<qdblas::dd>::smallestPositiveAngle() const {
  return qdblas::detail::within_a_turn(angle(), true);
}
template <>
inline qdblas::qd Rotation2D<qdblas::qd>::smallestPositiveAngle() const {
  return qdblas::detail::within_a_turn(angle(), true);
}

namespace internal {

template <std::size_t N>
struct scalar_log2_op<qdblas::multidouble<N>> {
  qdblas::multidouble<N> operator()(const qdblas::multidouble<N>& x) const { return log2(x); }
};

template <std::size_t N>
struct arg_impl<qdblas::multidouble<N>> {
  using real = qdblas::multidouble<N>;
  static real run(const real& x) { return x < 0 ? qdblas::constants::pi<real> : real(0); }
};

template <class Scalar>
struct kissfft_impl;

template <std::size_t N>
struct kissfft_impl<qdblas::multidouble<N>> {
  static_assert(N == 0, "Eigen's FFT has only 16 digits in its roots of unity: use <qdblas/fft.hpp>");
};

}  // namespace internal
}  // namespace Eigen
