// What the arithmetic needs from the compiler.
#pragma once

#include <cfloat>

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "qdblas needs IEEE 754 arithmetic: compile without -ffast-math, -Ofast or their parts"
#endif
#if FLT_EVAL_METHOD == 2
#error "qdblas needs doubles rounded to 53 bits: compile with -msse2 -mfpmath=sse"
#endif

#ifdef __OPTIMIZE__
#define QDBLAS_INLINE_LAMBDA __attribute__((always_inline))
#else
#define QDBLAS_INLINE_LAMBDA
#endif
#define QDBLAS_INLINE inline QDBLAS_INLINE_LAMBDA
#define QDBLAS_COLD __attribute__((noinline, cold))

// Limb arrays stay in registers only if every loop over them is unrolled.
#if !defined(__OPTIMIZE__)
#define QDBLAS_UNROLL
#elif defined(__clang__)
#define QDBLAS_UNROLL _Pragma("unroll")
#else
#define QDBLAS_UNROLL _Pragma("GCC unroll 64")
#endif
