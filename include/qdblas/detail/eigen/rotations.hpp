// Eigen's plane rotations, kept unitary for entries of any size. The rotation is [c conj(s); -s conj(c)].
#pragma once

#include <qdblas/detail/eigen/scaling.hpp>

template <qdblas::detail::eigen_scalar Scalar>
class Eigen::JacobiRotation<Scalar> {
 public:
  using RealScalar = qdblas::detail::part_of<Scalar>;

  JacobiRotation() = default;
  JacobiRotation(const Scalar& cosine, const Scalar& sine) : c_(cosine), s_(sine) {}

  Scalar& c() { return c_; }
  Scalar& s() { return s_; }
  // JacobiSVD leaves both at zero when an angle is below 1e-154, which limbs can resolve and doubles cannot.
  [[nodiscard]] Scalar c() const { return is_zero(c_) && is_zero(s_) ? Scalar(1) : c_; }
  [[nodiscard]] Scalar s() const { return s_; }

  JacobiRotation operator*(const JacobiRotation& next) const {
    return {c() * next.c() - numext::conj(s_) * next.s_, numext::conj(c()) * next.s_ + s_ * next.c()};
  }
  [[nodiscard]] JacobiRotation transpose() const { return {c(), -numext::conj(s_)}; }
  [[nodiscard]] JacobiRotation adjoint() const { return {numext::conj(c()), -s_}; }

  // Makes J^* [x y; conj(y) z] J diagonal, by the smaller angle. Returns whether there was anything to do.
  bool makeJacobi(const RealScalar& x, const Scalar& y, const RealScalar& z) {
    *this = {Scalar(1), Scalar(0)};
    if (is_zero(y)) return false;
    const RealScalar cotangent = (x - z) / (2 * abs(y));  // of twice the angle
    const RealScalar slope = 1 / (abs(cotangent) + sqrt(1 + cotangent * cotangent));
    const RealScalar cosine = 1 / sqrt(1 + slope * slope);
    *this = {cosine, numext::conj(phase_of(y)) * (cotangent > 0 ? -slope * cosine : slope * cosine)};
    return true;
  }

  template <class Derived>
  bool makeJacobi(const MatrixBase<Derived>& a, Index p, Index q) {
    return makeJacobi(numext::real(a.coeff(p, p)), a.coeff(p, q), numext::real(a.coeff(q, q)));
  }

  // Makes G^* (p, q) = (r, 0), with c real and the real part of r not negative.
  void makeGivens(const Scalar& p, const Scalar& q, Scalar* r = nullptr) {
    using namespace qdblas::detail;
    const int sign = numext::real(p).limb(0) < 0 ? -1 : 1;
    Scalar length = sign < 0 ? -p : p;
    if (is_zero(q)) {
      *this = {Scalar(sign), Scalar(0)};
    } else {
      const int exponent = excess_exponent(std::max(rough_size(p), rough_size(q)));
      const Scalar x = times_two_to(p, -exponent), y = times_two_to(q, -exponent);
      const Scalar phase = phase_of(length);
      const RealScalar size = sqrt(numext::abs2(x) + numext::abs2(y));
      *this = {numext::real(x * numext::conj(phase)) / size, -y * numext::conj(phase) / size};
      length = times_two_to(Scalar(phase * size), exponent);
    }
    if (r != nullptr) *r = length;  // Only now, since r may be p.
  }

 private:
  static bool is_zero(const Scalar& x) { return !numext::real(x) && !numext::imag(x); }

  // x / |x|, or 1 for zero.
  static Scalar phase_of(const Scalar& x) {
    using namespace qdblas::detail;
    if (!numext::imag(x)) return numext::real(x).limb(0) < 0 ? -1 : 1;
    const Scalar moderate = times_two_to(x, -excess_exponent(rough_size(x)));
    return moderate / sqrt(numext::abs2(moderate));
  }

  Scalar c_, s_;
};
