/* The elementary functions and constants in C. A qd is 4 consecutive doubles and a dd is 2, and a result may
 * share memory with an operand. Routines return a status, as described in qdblas.h. An argument outside a
 * function's domain is no failure: it gives NaN, as in <math.h>. To classify x, classify x[0]; for
 * isunordered, isless and the like there is qdblas_qd_compare. */
#ifndef QDBLAS_FUNCTIONS_H
#define QDBLAS_FUNCTIONS_H

#include <stdint.h>

#include <qdblas/export.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The names are those of constants.hpp, such as "pi", "half_pi", "e", "ln2", "sqrt2" and "egamma". */
QDBLAS_API int qdblas_qd_constant(const char* name, double* result);
QDBLAS_API int qdblas_dd_constant(const char* name, double* result);

QDBLAS_API int qdblas_qd_exp(const double* x, double* result);
QDBLAS_API int qdblas_dd_exp(const double* x, double* result);
QDBLAS_API int qdblas_qd_exp2(const double* x, double* result);
QDBLAS_API int qdblas_dd_exp2(const double* x, double* result);
QDBLAS_API int qdblas_qd_expm1(const double* x, double* result);
QDBLAS_API int qdblas_dd_expm1(const double* x, double* result);
QDBLAS_API int qdblas_qd_log(const double* x, double* result);
QDBLAS_API int qdblas_dd_log(const double* x, double* result);
QDBLAS_API int qdblas_qd_log2(const double* x, double* result);
QDBLAS_API int qdblas_dd_log2(const double* x, double* result);
QDBLAS_API int qdblas_qd_log10(const double* x, double* result);
QDBLAS_API int qdblas_dd_log10(const double* x, double* result);
QDBLAS_API int qdblas_qd_log1p(const double* x, double* result);
QDBLAS_API int qdblas_dd_log1p(const double* x, double* result);

/* Powers and roots. */
QDBLAS_API int qdblas_qd_sqr(const double* x, double* result);
QDBLAS_API int qdblas_dd_sqr(const double* x, double* result);
QDBLAS_API int qdblas_qd_cbrt(const double* x, double* result);
QDBLAS_API int qdblas_dd_cbrt(const double* x, double* result);
QDBLAS_API int qdblas_qd_pow(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_dd_pow(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_qd_hypot(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_dd_hypot(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_qd_hypot3(const double* x, const double* y, const double* z, double* result);
QDBLAS_API int qdblas_dd_hypot3(const double* x, const double* y, const double* z, double* result);
QDBLAS_API int qdblas_qd_pown(const double* x, int64_t n, double* result);
QDBLAS_API int qdblas_dd_pown(const double* x, int64_t n, double* result);
QDBLAS_API int qdblas_qd_rootn(const double* x, int n, double* result);
QDBLAS_API int qdblas_dd_rootn(const double* x, int n, double* result);

QDBLAS_API int qdblas_qd_sin(const double* x, double* result);
QDBLAS_API int qdblas_dd_sin(const double* x, double* result);
QDBLAS_API int qdblas_qd_cos(const double* x, double* result);
QDBLAS_API int qdblas_dd_cos(const double* x, double* result);
QDBLAS_API int qdblas_qd_tan(const double* x, double* result);
QDBLAS_API int qdblas_dd_tan(const double* x, double* result);
QDBLAS_API int qdblas_qd_asin(const double* x, double* result);
QDBLAS_API int qdblas_dd_asin(const double* x, double* result);
QDBLAS_API int qdblas_qd_acos(const double* x, double* result);
QDBLAS_API int qdblas_dd_acos(const double* x, double* result);
QDBLAS_API int qdblas_qd_atan(const double* x, double* result);
QDBLAS_API int qdblas_dd_atan(const double* x, double* result);
QDBLAS_API int qdblas_qd_atan2(const double* y, const double* x, double* result);
QDBLAS_API int qdblas_dd_atan2(const double* y, const double* x, double* result);
QDBLAS_API int qdblas_qd_sincos(const double* x, double* sine, double* cosine);
QDBLAS_API int qdblas_dd_sincos(const double* x, double* sine, double* cosine);

QDBLAS_API int qdblas_qd_sinh(const double* x, double* result);
QDBLAS_API int qdblas_dd_sinh(const double* x, double* result);
QDBLAS_API int qdblas_qd_cosh(const double* x, double* result);
QDBLAS_API int qdblas_dd_cosh(const double* x, double* result);
QDBLAS_API int qdblas_qd_tanh(const double* x, double* result);
QDBLAS_API int qdblas_dd_tanh(const double* x, double* result);
QDBLAS_API int qdblas_qd_asinh(const double* x, double* result);
QDBLAS_API int qdblas_dd_asinh(const double* x, double* result);
QDBLAS_API int qdblas_qd_acosh(const double* x, double* result);
QDBLAS_API int qdblas_dd_acosh(const double* x, double* result);
QDBLAS_API int qdblas_qd_atanh(const double* x, double* result);
QDBLAS_API int qdblas_dd_atanh(const double* x, double* result);

QDBLAS_API int qdblas_qd_erf(const double* x, double* result);
QDBLAS_API int qdblas_dd_erf(const double* x, double* result);
QDBLAS_API int qdblas_qd_erfc(const double* x, double* result);
QDBLAS_API int qdblas_dd_erfc(const double* x, double* result);
QDBLAS_API int qdblas_qd_tgamma(const double* x, double* result);
QDBLAS_API int qdblas_dd_tgamma(const double* x, double* result);
QDBLAS_API int qdblas_qd_lgamma(const double* x, double* result);
QDBLAS_API int qdblas_dd_lgamma(const double* x, double* result);

/* At a tie, round goes away from zero and rint to even. */
QDBLAS_API int qdblas_qd_floor(const double* x, double* result);
QDBLAS_API int qdblas_dd_floor(const double* x, double* result);
QDBLAS_API int qdblas_qd_ceil(const double* x, double* result);
QDBLAS_API int qdblas_dd_ceil(const double* x, double* result);
QDBLAS_API int qdblas_qd_trunc(const double* x, double* result);
QDBLAS_API int qdblas_dd_trunc(const double* x, double* result);
QDBLAS_API int qdblas_qd_round(const double* x, double* result);
QDBLAS_API int qdblas_dd_round(const double* x, double* result);
QDBLAS_API int qdblas_qd_rint(const double* x, double* result);
QDBLAS_API int qdblas_dd_rint(const double* x, double* result);
QDBLAS_API int qdblas_qd_modf(const double* x, double* whole, double* fraction);
QDBLAS_API int qdblas_dd_modf(const double* x, double* whole, double* fraction);
QDBLAS_API int qdblas_qd_fmod(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_dd_fmod(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_qd_remainder(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_dd_remainder(const double* x, const double* y, double* result);

/* The quotient has the sign and the lowest 31 bits of the one that remainder takes. */
QDBLAS_API int qdblas_qd_remquo(const double* x, const double* y, int* quotient, double* result);
QDBLAS_API int qdblas_dd_remquo(const double* x, const double* y, int* quotient, double* result);

/* These fail if the integer does not fit. */
QDBLAS_API int qdblas_qd_llround(const double* x, int64_t* result);
QDBLAS_API int qdblas_dd_llround(const double* x, int64_t* result);
QDBLAS_API int qdblas_qd_llrint(const double* x, int64_t* result);
QDBLAS_API int qdblas_dd_llrint(const double* x, int64_t* result);

/* The next number of 212 or 106 bits towards y, or y if that is nearer. */
QDBLAS_API int qdblas_qd_nextafter(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_dd_nextafter(const double* x, const double* y, double* result);

/* a + t (b - a). */
QDBLAS_API int qdblas_qd_lerp(const double* a, const double* b, const double* t, double* result);
QDBLAS_API int qdblas_dd_lerp(const double* a, const double* b, const double* t, double* result);

QDBLAS_API int qdblas_qd_fma(const double* x, const double* y, const double* z, double* result);
QDBLAS_API int qdblas_dd_fma(const double* x, const double* y, const double* z, double* result);
QDBLAS_API int qdblas_qd_copysign(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_dd_copysign(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_qd_fmin(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_dd_fmin(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_qd_fmax(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_dd_fmax(const double* x, const double* y, double* result);
QDBLAS_API int qdblas_qd_ldexp(const double* x, int exponent, double* result);
QDBLAS_API int qdblas_dd_ldexp(const double* x, int exponent, double* result);
QDBLAS_API int qdblas_qd_scalbln(const double* x, int64_t exponent, double* result);
QDBLAS_API int qdblas_dd_scalbln(const double* x, int64_t exponent, double* result);
QDBLAS_API int qdblas_qd_frexp(const double* x, int* exponent, double* mantissa);
QDBLAS_API int qdblas_dd_frexp(const double* x, int* exponent, double* mantissa);

/* A complex number has the limbs of its real part, and then those of its imaginary part. */
typedef int qdblas_binary_function(const double* x, const double* y, double* result);
QDBLAS_API qdblas_binary_function qdblas_qdz_add, qdblas_ddz_add, qdblas_qdz_sub, qdblas_ddz_sub,
    qdblas_qdz_mul, qdblas_ddz_mul, qdblas_qdz_div, qdblas_ddz_div, qdblas_qdz_pow, qdblas_ddz_pow;

/* The results of abs and arg are real. */
typedef int qdblas_unary_function(const double* x, double* result);
QDBLAS_API qdblas_unary_function qdblas_qdz_abs, qdblas_ddz_abs, qdblas_qdz_arg, qdblas_ddz_arg,
    qdblas_qdz_sqrt, qdblas_ddz_sqrt, qdblas_qdz_exp, qdblas_ddz_exp, qdblas_qdz_log, qdblas_ddz_log,
    qdblas_qdz_log10, qdblas_ddz_log10, qdblas_qdz_sin, qdblas_ddz_sin, qdblas_qdz_cos, qdblas_ddz_cos,
    qdblas_qdz_tan, qdblas_ddz_tan, qdblas_qdz_asin, qdblas_ddz_asin, qdblas_qdz_acos, qdblas_ddz_acos,
    qdblas_qdz_atan, qdblas_ddz_atan, qdblas_qdz_sinh, qdblas_ddz_sinh, qdblas_qdz_cosh, qdblas_ddz_cosh,
    qdblas_qdz_tanh, qdblas_ddz_tanh, qdblas_qdz_asinh, qdblas_ddz_asinh, qdblas_qdz_acosh, qdblas_ddz_acosh,
    qdblas_qdz_atanh, qdblas_ddz_atanh;

/* Reads "(a,b)", "a+bi" or "a". */
QDBLAS_API int qdblas_qdz_from_string(const char* text, double* result);
QDBLAS_API int qdblas_ddz_from_string(const char* text, double* result);

#ifdef __cplusplus
}
#endif

#endif
