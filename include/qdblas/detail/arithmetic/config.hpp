// What the arithmetic needs from the compiler.
#pragma once

#include <qdblas/detail/arithmetic/strict_compiler.hpp>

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
