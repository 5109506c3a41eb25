// Stops the compilation if the compiler may depart from IEEE 754. Error-free sums are exactly what such a
// compiler simplifies away, and no pragma protects them fully: Clang 14's leaves out calls, negation and the
// standard library's inline functions, and is ignored on AArch64.
#pragma once

// Unlike #error, a missing file stops the compiler before it prints a thousand more.
#if __cplusplus < 202002L
#include "qdblas needs C++20: compile with -std=c++20 or later"
#endif

#include <cfloat>

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "qdblas needs IEEE 754 arithmetic: compile without -ffast-math, -Ofast or their parts"
#elif defined(__GCC_IEC_559) && __GCC_IEC_559 == 0
#error "qdblas needs IEEE 754 arithmetic: compile without -fsingle-precision-constant or parts of -ffast-math"
#elif FLT_EVAL_METHOD == 2 || FLT_EVAL_METHOD < 0 || \
    ((defined(__x86_64__) || defined(__i386__)) && !defined(__SSE2_MATH__))
#error "qdblas needs doubles rounded to 53 bits: compile with -msse2 -mfpmath=sse"
#endif

// Clang has no macro for most parts of -ffast-math, but it rejects this pragma under several of them.
#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wignored-pragmas"
#pragma float_control(except, on, push)  // qdblas needs IEEE 754 arithmetic: use no part of -ffast-math
#pragma float_control(pop)
#pragma clang diagnostic pop
#endif

// The rest is caught in the act, pragmas too. The call to inexact_arithmetic() survives only if the compiler
// claims to know an answer that, in IEEE 754, depends on x and y.
namespace qdblas::detail {

[[gnu::error("qdblas needs IEEE 754 arithmetic: compile without -ffast-math, -Ofast or their parts")]] void
inexact_arithmetic();

#define QDBLAS_TAKEN_AS_EQUAL(a, b) \
  __builtin_constant_p(__builtin_bit_cast(long long, a) == __builtin_bit_cast(long long, b))

// Inlining makes Clang simplify even at -O0.
[[gnu::always_inline]] static inline void tempt_the_compiler(double x, double y) {
  if (__builtin_constant_p(__builtin_isnan(x))) inexact_arithmetic();
  if (__builtin_constant_p(x + y == __builtin_inf())) inexact_arithmetic();
  if (QDBLAS_TAKEN_AS_EQUAL(x + 0.0, x)) inexact_arithmetic();
  if (QDBLAS_TAKEN_AS_EQUAL(x + y - y, x)) inexact_arithmetic();
  if (QDBLAS_TAKEN_AS_EQUAL(3 / x * 5, 15 / x)) inexact_arithmetic();
  if (QDBLAS_TAKEN_AS_EQUAL(x / 3, x * (1.0 / 3))) inexact_arithmetic();
}

#undef QDBLAS_TAKEN_AS_EQUAL

// Compiled in every file, and never run.
[[gnu::used]] static void check_the_compiler(double x, double y) { tempt_the_compiler(x, y); }

}  // namespace qdblas::detail
