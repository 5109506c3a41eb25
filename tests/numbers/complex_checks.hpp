// The complex functions of any precision against MPC, and against double for the special values.
#pragma once

#include <mpc.h>

#include <qdblas/complex.hpp>

#include "tests/support/function_sweep.hpp"

namespace qdblas::testing::complex_checks {

class exact_complex {
 public:
  explicit exact_complex(mpfr_prec_t bits) { mpc_init2(value_, bits); }
  template <class T>
  explicit exact_complex(const std::complex<T>& z) : exact_complex(exact::bits) {
    mpc_set_fr_fr(value_, exact(z.real()).get(), exact(z.imag()).get(), MPC_RNDNN);
  }
  exact_complex(const exact_complex&) = delete;
  ~exact_complex() { mpc_clear(value_); }

  mpc_ptr get() { return value_; }

 private:
  mpc_t value_;
};

// Each part is measured against itself, or against the larger part.
enum class measure { each_part, whole };

template <class T, class Oracle, class... Arguments>
::testing::AssertionResult agrees(error_log& errors, const char* name, measure how,
                                  const std::complex<T>& computed, Oracle oracle, const Arguments&... z) {
  // With fewer bits than its argument, mpc_log of MPC 1.3 can be wrong near the unit circle.
  exact_complex result(exact::bits);
  oracle(result.get(), exact_complex(z).get()..., MPC_RNDNN);
  exact real, imag;
  mpc_real(real.get(), result.get(), MPFR_RNDN);
  mpc_imag(imag.get(), result.get(), MPFR_RNDN);
  const exact modulus = real.apply(mpfr_hypot, imag);
  if (how == measure::whole) {
    // Beside an overflow the other part means nothing, and nor does the sign of a zero.
    if (std::isinf(modulus.to_double())) {
      return ::testing::AssertionResult(!(abs(computed) < 1e308)) << name << " misses an overflow";
    }
    if (real.to_double() == 0) real = std::copysign(0.0, computed.real().limb(0));
    if (imag.to_double() == 0) imag = std::copysign(0.0, computed.imag().limb(0));
  }
  auto verdict = errors.accepts(name, computed.real(), real, how == measure::whole ? modulus : real);
  if (verdict) verdict = errors.accepts(name, computed.imag(), imag, how == measure::whole ? modulus : imag);
  return verdict ? verdict : verdict << " at " << (... + to_exact_string(z));
}

// Parts of every size and sign, the axes with both zeros, and the unit circle.
template <class T>
std::vector<std::complex<T>> hard_points(int count) {
  const auto parts = hard_arguments<T>(sweep_size(count), 1);
  random_numbers random(2);
  std::vector<std::complex<T>> points;
  for (const T& x : parts) {
    const T zero = random.integer(0, 1) == 0 ? 0.0 : -0.0;
    points.emplace_back(x, parts[random.integer(0, static_cast<int>(parts.size()) - 1)]);
    points.emplace_back(x * random.uniform<T>(), x);
    points.push_back(random.integer(0, 1) == 0 ? std::complex<T>(x, zero) : std::complex<T>(zero, x));
    if (random.integer(0, 3) == 0) points.push_back(polar(T(1), x));
  }
  return points;
}

template <class T>
struct function {
  const char* name;
  std::complex<T> (*ours)(const std::complex<T>&);
  detail::c99_complex (*in_double)(detail::c99_complex);  // C's, since libc++'s own ignore its rules
  int (*oracle)(mpc_ptr, mpc_srcptr, mpc_rnd_t);
};

// Through the names in std, which lead to those in qdblas.
inline detail::c99_complex c_log10(detail::c99_complex z) { return __builtin_clog(z) / std::log(10.0); }

// clang-format off
#define FUNCTION_LIKE(name, in_c) \
  function<T>{#name, [](const std::complex<T>& z) { return std::name(z); }, \
              [](detail::c99_complex z) { return in_c(z); }, mpc_##name}
#define FUNCTION(name) FUNCTION_LIKE(name, __builtin_c##name)
// clang-format on
template <class T>
const std::array functions{FUNCTION(sqrt), FUNCTION(exp),   FUNCTION(log),   FUNCTION_LIKE(log10, c_log10),
                           FUNCTION(sin),  FUNCTION(cos),   FUNCTION(tan),   FUNCTION(asin),
                           FUNCTION(acos), FUNCTION(atan),  FUNCTION(sinh),  FUNCTION(cosh),
                           FUNCTION(tanh), FUNCTION(asinh), FUNCTION(acosh), FUNCTION(atanh),
                           FUNCTION(proj)};

template <class T>
void check_functions(error_log& errors, const std::vector<std::complex<T>>& points) {
  for (const auto& f : functions<T>) {
    const std::string name = f.name;
    for (const auto& z : points) {
      // MPC's own time or exponent range runs out here.
      const bool circular = name == "sin" || name == "cos" || name == "tan";
      const bool hyperbolic = name == "sinh" || name == "cosh" || name == "tanh" || name == "exp";
      if ((circular && abs(z.imag()) > 2000) || (hyperbolic && abs(z.real()) > 2000)) continue;
      ASSERT_TRUE(agrees(errors, f.name, measure::each_part, f.ours(z), f.oracle, z));
    }
  }
}

template <class T>
void check_special_values() {
  const auto matches = [](const T& x, double y) {
    if (std::isnan(y)) return isnan(x);
    return signbit(x) == std::signbit(y) && (x == y || std::abs(x.limb(0) - y) < 1e-14 * std::abs(y));
  };
  const double values[] = {0.0, -0.0, 0.5, 1, -1, 4, -4, 1e300, -1e300, HUGE_VAL, -HUGE_VAL, NAN};
  for (const double x : values) {
    for (const double y : values) {
      for (const auto& f : functions<T>) {
        const auto ours = f.ours({x, y});
        const detail::c99_complex z = f.in_double(detail::complex_formulas::in_c({x, y}));
        const std::complex<double> theirs(__real__ z, __imag__ z);
        EXPECT_TRUE(matches(ours.real(), theirs.real()) && matches(ours.imag(), theirs.imag()))
            << f.name << std::complex(x, y) << " is " << ours << ", not " << theirs;
      }
    }
  }
}

}  // namespace qdblas::testing::complex_checks
