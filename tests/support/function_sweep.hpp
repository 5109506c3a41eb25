// Families of hard arguments, and the check of a function's result against MPFR.
#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <map>
#include <vector>

#include "tests/support/exact.hpp"
#include "tests/support/random_numbers.hpp"
#include "tests/support/sweep_size.hpp"

namespace qdblas::testing {

inline exact exact_pi() { return exact(-1.0).apply(mpfr_acos); }
inline exact times_power_of_two(const exact& x, int exponent) {
  exact result;
  mpfr_mul_2si(result.get(), x.get(), exponent, MPFR_RNDN);
  return result;
}

// `count` arguments from each family.
template <class T>
std::vector<T> hard_arguments(int count, std::uint64_t seed) {
  random_numbers random(seed);
  constexpr int bits = 53 * T::limb_count;
  const exact half_pi = exact_pi() * 0.5, ln2 = exact(2.0).apply(mpfr_log);
  const auto sized = [&](int low, int high) {
    const T x = random.integer(0, 1) == 0 ? random.awkward<T>() : random.uniform<T>();
    return times_power_of_two(x, random.integer(low, high));
  };
  const auto near = [&](const exact& x) { return x + x * sized(-bits - 20, -1); };
  const auto whole = [&](int largest) { return exact(random.integer(-largest, largest)); };
  std::vector<T> arguments;
  for (int t = 0; t != count; ++t) {
    const exact sign = t % 2 == 0 ? 1.0 : -1.0;
    for (const exact& x : {sized(0, 0),
                           sized(-16, 4),
                           sized(4, 10),
                           sized(10, 70),  // ordinary, then large
                           sized(-bits - 20, -16),
                           sized(-1074, -bits),
                           sized(70, 1023),  // small, tiny and huge
                           near(sign),
                           sign + sized(-1000, -bits),
                           near(whole(40)),  // near 1 and other integers
                           near(half_pi * whole(8)),
                           near(half_pi * whole(1 << 29)),  // zeros and poles
                           (half_pi * times_power_of_two(whole(1 << 29), random.integer(0, 100))),
                           near(sign * 709.78),
                           near(sign * 710.47),
                           sized(0, 6) - 700.0,  // the ends of exp
                           near(ln2 * (whole(100) + 0.5) / 4096.0),
                           near(half_pi * (whole(3) + 0.5) / 256.0),  // between table rows
                           near((whole(128) + 0.5) / 128.0),
                           near(exact(8192.0) / (whole(70) + 8192.5))}) {
      arguments.push_back(x.rounded<T>());
    }
  }
  return arguments;
}

// Keeps the worst error of each function; --gtest_output records them.
class error_log {
 public:
  // Series with a guard limb are within 2 u.
  explicit error_log(double bound_of_other_lengths = 2) : other_bound_(bound_of_other_lengths) {}
  error_log(const error_log&) = delete;
  ~error_log() {
    for (const auto& [name, units] : worst_) ::testing::Test::RecordProperty(name, std::to_string(units));
  }

  // Within the bound of `scale`, or of the size at which the last limb underflows if that is more.
  template <std::size_t N>
  ::testing::AssertionResult accepts(const std::string& name, const multidouble<N>& computed,
                                     const exact& expected, const exact& scale) {
    const double rounded = expected.to_double(), leading = computed.limb(0);
    const double floor = std::ldexp(1.0, 53 * static_cast<int>(N) - 1074);
    bool right = is_normalised(computed);
    double units = 0;
    if (std::isfinite(rounded)) {
      const bool underflows = std::abs(scale.to_double()) < floor * 0x1p10;
      units = error_in_units(computed, expected, std::abs(scale.to_double()) < floor ? exact(floor) : scale);
      if (!underflows) worst_[name] = std::max(worst_[name], units);
      right = right &&
              units <= (N != 2 && N != 4 && !underflows ? other_bound_ : 2 * bound_constant<multidouble<N>>);
      if (rounded == 0 && leading == 0) right = right && std::signbit(rounded) == std::signbit(leading);
    } else {
      right = same_bits(
          computed, multidouble<N>(std::isnan(rounded) ? std::numeric_limits<double>::quiet_NaN() : rounded));
    }
    if (right) return ::testing::AssertionSuccess();
    return ::testing::AssertionFailure()
           << name << " gives" << hex_limbs(computed) << " for " << rounded << ", off by " << units << " u";
  }

  template <std::size_t N>
  ::testing::AssertionResult accepts(const std::string& name, const multidouble<N>& computed,
                                     const exact& expected) {
    return accepts(name, computed, expected, expected);
  }

 private:
  double other_bound_;
  std::map<std::string, double> worst_;
};

inline constexpr double special_values[] = {
    0.0,  -0.0,   1,       -1,       0.5,     -0.5,      2,          -2,       3,         -3,
    1e22, 1e-200, DBL_MAX, -DBL_MAX, DBL_MIN, 0x1p-1074, -0x1p-1074, HUGE_VAL, -HUGE_VAL, NAN};

// MPFR rounds correctly from the exact arguments, so a short result is enough and much quicker.
template <class T, class Oracle, class... Arguments>
exact expected(Oracle oracle, const Arguments&... x) {
  exact result;
  mpfr_set_prec(result.get(), 53 * T::limb_count + 40);
  oracle(result.get(), exact(x).get()..., MPFR_RNDN);
  return result;
}

template <class T>
std::vector<T> all_arguments(int count, std::uint64_t seed) {
  auto arguments = hard_arguments<T>(sweep_size(count), seed);
  arguments.insert(arguments.end(), std::begin(special_values), std::end(special_values));
  return arguments;
}

template <class T, class Function>
Function of_precision(Function for_dd, Function for_qd) {
  return std::is_same_v<T, dd> ? for_dd : for_qd;
}
#define C_FUNCTION(name) of_precision<T>(qdblas_dd_##name, qdblas_qd_##name)

}  // namespace qdblas::testing
