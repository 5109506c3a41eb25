// Included once for each precision, with its two types as QDBLAS_REAL and QDBLAS_COMPLEX.
#include <complex>
#include <ostream>

#include "complex_parts.h"

class QDBLAS_COMPLEX : qdblas::mplapack::by_argument::base {
  typedef QDBLAS_REAL part;
  typedef QDBLAS_COMPLEX number;

 public:
  QDBLAS_COMPLEX(double x = 0, double y = 0) : real_(x), imag_(y) {}
  QDBLAS_COMPLEX(const part& x, const part& y = 0.0) : real_(x), imag_(y) {}
  QDBLAS_COMPLEX(const std::complex<double>& z) : real_(z.real()), imag_(z.imag()) {}
  // Not the default one, so that a call passes it as it passes MPLAPACK's own class.
  QDBLAS_COMPLEX(const number& z) : real_(z.real_), imag_(z.imag_) {}
  number& operator=(const number&) = default;
  explicit operator std::complex<double>() const { return {real_.x[0], imag_.x[0]}; }

  part& real() { return real_; }
  part& imag() { return imag_; }
  const part& real() const { return real_; }
  const part& imag() const { return imag_; }
  void real(const part x) { real_ = x; }
  void imag(const part y) { imag_ = y; }

  number& operator+=(const number& z) { return *this = *this + z; }
  number& operator-=(const number& z) { return *this = *this - z; }
  number& operator*=(const number& z) { return *this = *this * z; }
  number& operator/=(const number& z) { return *this = *this / z; }

  friend number operator+(const number& z) { return z; }
  friend number operator-(const number& z) { return {-z.real_, -z.imag_}; }
  friend number operator+(const number& z, const number& w) { return {z.real_ + w.real_, z.imag_ + w.imag_}; }
  friend number operator-(const number& z, const number& w) { return {z.real_ - w.real_, z.imag_ - w.imag_}; }
  friend number operator*(const number& z, const number& w) {
    return {z.real_ * w.real_ - z.imag_ * w.imag_, z.real_ * w.imag_ + z.imag_ * w.real_};
  }
  friend number operator/(const number& z, const number& w) {
    if (w.imag_ == 0.0) return {z.real_ / w.real_, z.imag_ / w.real_};
    const number direction = conj(w.shifted(-1 - w.exponent())), product = z * direction;
    const part divisor = (w * direction).real_;
    return {product.real_ / divisor, product.imag_ / divisor};
  }
  friend bool operator==(const number& z, const number& w) {
    return z.real_ == w.real_ && z.imag_ == w.imag_;
  }
  friend bool operator!=(const number& z, const number& w) { return !(z == w); }
  friend std::ostream& operator<<(std::ostream& out, const number& z) {
    return out << '(' << z.real_ << ',' << z.imag_ << ')';
  }

  friend number conj(const number& z) { return {z.real_, -z.imag_}; }
  friend part abs(const number& z) { return ldexp(sqrt(norm(z.shifted(-z.exponent()))), z.exponent()); }
  friend number exp(const number& z) { return number(cos(z.imag_), sin(z.imag_)) * exp(z.real_); }
  friend number log(const number& z) { return {log(abs(z)), arg(z)}; }
  friend number sin(const number& z) { return {sin(z.real_) * cosh(z.imag_), cos(z.real_) * sinh(z.imag_)}; }
  friend number cos(const number& z) { return {cos(z.real_) * cosh(z.imag_), -sin(z.real_) * sinh(z.imag_)}; }
  friend number sqrt(const number& z) {
    if (z == number()) return z;
    const part larger = sqrt(0.5 * abs(z) + 0.5 * abs(z.real_)), lesser = 0.5 * abs(z.imag_) / larger;
    const double sign = z.imag_ < 0.0 ? -1 : 1;
    return z.real_ < 0.0 ? number(lesser, sign * larger) : number(larger, sign * lesser);
  }

 private:
  int exponent() const {
    int found = 0;
    std::frexp(std::fmax(std::fabs(real_.x[0]), std::fabs(imag_.x[0])), &found);
    return found;
  }
  number shifted(int by) const { return {ldexp(real_, by), ldexp(imag_, by)}; }

  part real_, imag_;
};
