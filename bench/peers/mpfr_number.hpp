// An MPFR number that holds its own digits, so arrays of them are contiguous and nothing is allocated.
#pragma once

#include <mpfr.h>

#include "bench/harness/problem.hpp"

namespace qdblas::bench {

template <mpfr_prec_t Bits>
class mpfr_number {
 public:
  mpfr_number() { mpfr_custom_init_set(value_, MPFR_ZERO_KIND, 0, Bits, digits_.data()); }
  mpfr_number(const double* limbs, int count) : mpfr_number() {
    for (int l = count - 1; l >= 0; --l) mpfr_add_d(value_, value_, limbs[l], MPFR_RNDN);
  }
  mpfr_number(const mpfr_number& other) : mpfr_number() { *this = other; }
  mpfr_number& operator=(const mpfr_number& other) {
    if (this != &other) mpfr_set(value_, other.value_, MPFR_RNDN);
    return *this;
  }
  ~mpfr_number() = default;

  [[nodiscard]] mpfr_ptr get() { return value_; }
  [[nodiscard]] mpfr_srcptr get() const { return value_; }

  [[nodiscard]] number_limbs limbs() const {
    number_limbs result{};
    mpfr_number rest = *this;
    for (double& limb : result)
      mpfr_sub_d(rest.value_, rest.value_, limb = mpfr_get_d(rest.value_, MPFR_RNDN), MPFR_RNDN);
    return result;
  }

 private:
  mpfr_t value_;
  std::array<mp_limb_t, (Bits + GMP_NUMB_BITS - 1) / GMP_NUMB_BITS> digits_;
};

}  // namespace qdblas::bench
