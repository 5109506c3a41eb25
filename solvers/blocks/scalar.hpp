// One number of a block. Its precision and field are known at run time, as the block's are.
#pragma once

#include <array>

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// A result has the limbs of the wider operand, and at least 2. It is complex if either operand is.
class scalar {
 public:
  scalar(double x = 0) : limbs_{x} {}
  scalar(const qd& x, int limb_count) : scalar(x.limbs().data(), limb_count, false) {}
  scalar(const scalar& real, const scalar& imag)
      : limb_count_(real.limb_count_ < imag.limb_count_ ? imag.limb_count_ : real.limb_count_),
        is_complex_(true) {
    for (int l = 0; l != 4; ++l) limbs_[l] = real.limbs_[l], limbs_[4 + l] = imag.limbs_[l];
  }

  // From consecutive limbs, those of the real part first.
  scalar(const double* limbs, int limb_count, bool is_complex)
      : limb_count_(limb_count), is_complex_(is_complex) {
    read(limbs, 1, limbs_.data());
    if (is_complex) read(limbs + limb_count, 1, limbs_.data() + 4);
  }

  explicit scalar(const block_in& a, int64_t i = 0, int64_t j = 0)
      : limb_count_(a.limb_count()), is_complex_(a.is_complex()) {
    read(a.real.from(i, j).data, a.real.limb_stride, limbs_.data());
    if (is_complex_) read(a.imag.from(i, j).data, a.imag.limb_stride, limbs_.data() + 4);
    if (a.is_conjugated) *this = conj(*this);
  }

  // Drops the limbs, or the part, that A lacks.
  void store(const block_out& a, int64_t i = 0, int64_t j = 0) const {
    for (int l = 0; l != a.real.limb_count; ++l) a.real.from(i, j).data[l * a.real.limb_stride] = limbs_[l];
    for (int l = 0; l != a.imag.limb_count; ++l)
      a.imag.from(i, j).data[l * a.imag.limb_stride] = limbs_[4 + l];
  }

  [[nodiscard]] int limb_count() const { return limb_count_; }
  [[nodiscard]] bool is_complex() const { return is_complex_; }
  [[nodiscard]] bool is_real() const { return limbs_[4] == 0; }  // in value
  [[nodiscard]] bool is(double x) const { return limbs_[0] == x && limbs_[1] == 0 && is_real(); }
  [[nodiscard]] double leading() const { return limbs_[0]; }
  [[nodiscard]] double magnitude() const { return as_block(1, is_complex_).magnitude(0, 0); }

  // Four limbs of each part.
  [[nodiscard]] const double* real_limbs() const { return limbs_.data(); }
  [[nodiscard]] const double* imag_limbs() const { return limbs_.data() + 4; }
  [[nodiscard]] scalar real() const { return {real_limbs(), limb_count_, false}; }
  [[nodiscard]] scalar imag() const { return {imag_limbs(), limb_count_, false}; }

  // A 1 x 1 block that points into this object. Its steps are 0.
  [[nodiscard]] block_in as_block(int limb_count, bool is_complex) const {
    return {1, 1, {real_limbs(), 0, 0, 1, limb_count}, {imag_limbs(), 0, 0, 1, is_complex ? limb_count : 0}};
  }
  [[nodiscard]] block_in as_block_like(const block_in& a) const {
    return as_block(a.limb_count(), a.is_complex());
  }

  friend scalar conj(scalar x) { return x.negate(4); }
  friend scalar operator-(scalar x) { return x.negate(0).negate(4); }

 private:
  // Other libraries follow an Inf with NaN limbs.
  void read(const double* first, int64_t limb_stride, double* limbs) const {
    limbs[0] = first[0];
    const int count = std::isfinite(first[0]) ? limb_count_ : 1;
    limbs[1] = count > 1 ? first[limb_stride] : 0;
    limbs[2] = count > 2 ? first[2 * limb_stride] : 0;
    limbs[3] = count > 2 ? first[3 * limb_stride] : 0;
  }
  scalar& negate(int first) {
    if (first == 0 || is_complex_) limbs_[first] = -limbs_[first];
    for (int l = first + 1; l != first + 4; ++l) limbs_[l] = 0 - limbs_[l];
    return *this;
  }

  std::array<double, 8> limbs_{};
  int limb_count_ = 1;
  bool is_complex_ = false;
};

scalar operator+(const scalar& x, const scalar& y);
inline scalar operator-(const scalar& x, const scalar& y) { return x + -y; }
scalar operator*(const scalar& x, const scalar& y);
scalar operator/(const scalar& x, const scalar& y);

scalar abs(const scalar& x);
scalar ldexp(const scalar& x, int exponent);

// These take real numbers.
scalar sqrt(const scalar& x);
scalar hypot(const scalar& x, const scalar& y);
bool operator<(const scalar& x, const scalar& y);

}  // namespace qdblas::detail
