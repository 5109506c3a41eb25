! Written by scripts/generate-fortran-types.
module qdblas_overloads
use, intrinsic :: iso_c_binding, only: c_double
use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
use qdblas_definitions
use qdblas_calls
implicit none
private
public :: ddreal, qdreal, ddcomplex, qdcomplex, aimag, conjg, cmplx, real, dble, assignment(=), &
    operator(+), operator(-), operator(*), operator(/), operator(**), operator(==), operator(/=), &
    operator(<), operator(<=), operator(>), operator(>=), sqrt, exp, log, log10, sin, cos, tan, asin, &
    acos, atan, sinh, cosh, tanh, asinh, acosh, atanh, erf, erfc, gamma, log_gamma, aint, anint, sqr, abs, &
    atan2, hypot, mod, sign, dim, modulo, min, max

interface ddreal
  module procedure dd_from_dd, dd_from_qd, dd_from_ddz, dd_from_qdz, dd_from_i4, dd_from_i8, dd_from_r4, &
      dd_from_r8, dd_from_c4, dd_from_c8, dd_from_text
end interface
interface qdreal
  module procedure qd_from_dd, qd_from_qd, qd_from_ddz, qd_from_qdz, qd_from_i4, qd_from_i8, qd_from_r4, &
      qd_from_r8, qd_from_c4, qd_from_c8, qd_from_text
end interface
interface ddcomplex
  module procedure ddz_from_dd, ddz_from_qd, ddz_from_ddz, ddz_from_qdz, ddz_from_i4, ddz_from_i8, &
      ddz_from_r4, ddz_from_r8, ddz_from_c4, ddz_from_c8, ddz_from_text, ddz_of_parts, ddz_of_dd_r8, &
      ddz_of_r8_dd, ddz_of_r8_r8
end interface
interface qdcomplex
  module procedure qdz_from_dd, qdz_from_qd, qdz_from_ddz, qdz_from_qdz, qdz_from_i4, qdz_from_i8, &
      qdz_from_r4, qdz_from_r8, qdz_from_c4, qdz_from_c8, qdz_from_text, qdz_of_parts, qdz_of_qd_r8, &
      qdz_of_r8_qd, qdz_of_r8_r8
end interface
interface aimag
  module procedure aimag_ddz, aimag_qdz
end interface
interface conjg
  module procedure conjg_ddz, conjg_qdz
end interface
interface cmplx
  module procedure cmplx_ddz, cmplx_qdz, cmplx_dd_dd, cmplx_dd_qd, cmplx_dd_r8, cmplx_qd_dd, cmplx_qd_qd, &
      cmplx_qd_r8, cmplx_r8_dd, cmplx_r8_qd
end interface
interface real
  module procedure dd_from_ddz, dble_dd, qd_from_qdz, dble_qd
end interface
interface dble
  module procedure dble_dd, dble_qd, dble_ddz, dble_qdz
end interface
interface assignment(=)
  module procedure assign_dd_qd, assign_dd_ddz, assign_dd_qdz, assign_dd_i4, assign_dd_i8, assign_dd_r4, &
      assign_dd_r8, assign_dd_c4, assign_dd_c8, assign_dd_text, assign_qd_dd, assign_qd_ddz, &
      assign_qd_qdz, assign_qd_i4, assign_qd_i8, assign_qd_r4, assign_qd_r8, assign_qd_c4, assign_qd_c8, &
      assign_qd_text, assign_ddz_dd, assign_ddz_qd, assign_ddz_qdz, assign_ddz_i4, assign_ddz_i8, &
      assign_ddz_r4, assign_ddz_r8, assign_ddz_c4, assign_ddz_c8, assign_ddz_text, assign_qdz_dd, &
      assign_qdz_qd, assign_qdz_ddz, assign_qdz_i4, assign_qdz_i8, assign_qdz_r4, assign_qdz_r8, &
      assign_qdz_c4, assign_qdz_c8, assign_qdz_text, assign_i4_dd, assign_i4_qd, assign_i4_ddz, &
      assign_i4_qdz, assign_i8_dd, assign_i8_qd, assign_i8_ddz, assign_i8_qdz, assign_r4_dd, assign_r4_qd, &
      assign_r4_ddz, assign_r4_qdz, assign_r8_dd, assign_r8_qd, assign_r8_ddz, assign_r8_qdz, &
      assign_c4_dd, assign_c4_qd, assign_c4_ddz, assign_c4_qdz, assign_c8_dd, assign_c8_qd, assign_c8_ddz, &
      assign_c8_qdz
end interface
interface operator(+)
  module procedure add_dd_dd, add_dd_qd, add_dd_ddz, add_dd_qdz, add_dd_i4, add_dd_i8, add_dd_r4, &
      add_dd_r8, add_dd_c4, add_dd_c8, add_dd_text, add_qd_dd, add_qd_qd, add_qd_ddz, add_qd_qdz, &
      add_qd_i4, add_qd_i8, add_qd_r4, add_qd_r8, add_qd_c4, add_qd_c8, add_qd_text, add_ddz_dd, &
      add_ddz_qd, add_ddz_ddz, add_ddz_qdz, add_ddz_i4, add_ddz_i8, add_ddz_r4, add_ddz_r8, add_ddz_c4, &
      add_ddz_c8, add_ddz_text, add_qdz_dd, add_qdz_qd, add_qdz_ddz, add_qdz_qdz, add_qdz_i4, add_qdz_i8, &
      add_qdz_r4, add_qdz_r8, add_qdz_c4, add_qdz_c8, add_qdz_text, add_i4_dd, add_i4_qd, add_i4_ddz, &
      add_i4_qdz, add_i8_dd, add_i8_qd, add_i8_ddz, add_i8_qdz, add_r4_dd, add_r4_qd, add_r4_ddz, &
      add_r4_qdz, add_r8_dd, add_r8_qd, add_r8_ddz, add_r8_qdz, add_c4_dd, add_c4_qd, add_c4_ddz, &
      add_c4_qdz, add_c8_dd, add_c8_qd, add_c8_ddz, add_c8_qdz, add_text_dd, add_text_qd, add_text_ddz, &
      add_text_qdz, plus_dd, plus_qd, plus_ddz, plus_qdz
end interface
interface operator(-)
  module procedure sub_dd_dd, sub_dd_qd, sub_dd_ddz, sub_dd_qdz, sub_dd_i4, sub_dd_i8, sub_dd_r4, &
      sub_dd_r8, sub_dd_c4, sub_dd_c8, sub_dd_text, sub_qd_dd, sub_qd_qd, sub_qd_ddz, sub_qd_qdz, &
      sub_qd_i4, sub_qd_i8, sub_qd_r4, sub_qd_r8, sub_qd_c4, sub_qd_c8, sub_qd_text, sub_ddz_dd, &
      sub_ddz_qd, sub_ddz_ddz, sub_ddz_qdz, sub_ddz_i4, sub_ddz_i8, sub_ddz_r4, sub_ddz_r8, sub_ddz_c4, &
      sub_ddz_c8, sub_ddz_text, sub_qdz_dd, sub_qdz_qd, sub_qdz_ddz, sub_qdz_qdz, sub_qdz_i4, sub_qdz_i8, &
      sub_qdz_r4, sub_qdz_r8, sub_qdz_c4, sub_qdz_c8, sub_qdz_text, sub_i4_dd, sub_i4_qd, sub_i4_ddz, &
      sub_i4_qdz, sub_i8_dd, sub_i8_qd, sub_i8_ddz, sub_i8_qdz, sub_r4_dd, sub_r4_qd, sub_r4_ddz, &
      sub_r4_qdz, sub_r8_dd, sub_r8_qd, sub_r8_ddz, sub_r8_qdz, sub_c4_dd, sub_c4_qd, sub_c4_ddz, &
      sub_c4_qdz, sub_c8_dd, sub_c8_qd, sub_c8_ddz, sub_c8_qdz, sub_text_dd, sub_text_qd, sub_text_ddz, &
      sub_text_qdz, neg_ddz, neg_qdz, neg_dd, neg_qd
end interface
interface operator(*)
  module procedure mul_dd_dd, mul_dd_qd, mul_dd_ddz, mul_dd_qdz, mul_dd_i4, mul_dd_i8, mul_dd_r4, &
      mul_dd_r8, mul_dd_c4, mul_dd_c8, mul_dd_text, mul_qd_dd, mul_qd_qd, mul_qd_ddz, mul_qd_qdz, &
      mul_qd_i4, mul_qd_i8, mul_qd_r4, mul_qd_r8, mul_qd_c4, mul_qd_c8, mul_qd_text, mul_ddz_dd, &
      mul_ddz_qd, mul_ddz_ddz, mul_ddz_qdz, mul_ddz_i4, mul_ddz_i8, mul_ddz_r4, mul_ddz_r8, mul_ddz_c4, &
      mul_ddz_c8, mul_ddz_text, mul_qdz_dd, mul_qdz_qd, mul_qdz_ddz, mul_qdz_qdz, mul_qdz_i4, mul_qdz_i8, &
      mul_qdz_r4, mul_qdz_r8, mul_qdz_c4, mul_qdz_c8, mul_qdz_text, mul_i4_dd, mul_i4_qd, mul_i4_ddz, &
      mul_i4_qdz, mul_i8_dd, mul_i8_qd, mul_i8_ddz, mul_i8_qdz, mul_r4_dd, mul_r4_qd, mul_r4_ddz, &
      mul_r4_qdz, mul_r8_dd, mul_r8_qd, mul_r8_ddz, mul_r8_qdz, mul_c4_dd, mul_c4_qd, mul_c4_ddz, &
      mul_c4_qdz, mul_c8_dd, mul_c8_qd, mul_c8_ddz, mul_c8_qdz, mul_text_dd, mul_text_qd, mul_text_ddz, &
      mul_text_qdz
end interface
interface operator(/)
  module procedure div_dd_dd, div_dd_qd, div_dd_ddz, div_dd_qdz, div_dd_i4, div_dd_i8, div_dd_r4, &
      div_dd_r8, div_dd_c4, div_dd_c8, div_dd_text, div_qd_dd, div_qd_qd, div_qd_ddz, div_qd_qdz, &
      div_qd_i4, div_qd_i8, div_qd_r4, div_qd_r8, div_qd_c4, div_qd_c8, div_qd_text, div_ddz_dd, &
      div_ddz_qd, div_ddz_ddz, div_ddz_qdz, div_ddz_i4, div_ddz_i8, div_ddz_r4, div_ddz_r8, div_ddz_c4, &
      div_ddz_c8, div_ddz_text, div_qdz_dd, div_qdz_qd, div_qdz_ddz, div_qdz_qdz, div_qdz_i4, div_qdz_i8, &
      div_qdz_r4, div_qdz_r8, div_qdz_c4, div_qdz_c8, div_qdz_text, div_i4_dd, div_i4_qd, div_i4_ddz, &
      div_i4_qdz, div_i8_dd, div_i8_qd, div_i8_ddz, div_i8_qdz, div_r4_dd, div_r4_qd, div_r4_ddz, &
      div_r4_qdz, div_r8_dd, div_r8_qd, div_r8_ddz, div_r8_qdz, div_c4_dd, div_c4_qd, div_c4_ddz, &
      div_c4_qdz, div_c8_dd, div_c8_qd, div_c8_ddz, div_c8_qdz, div_text_dd, div_text_qd, div_text_ddz, &
      div_text_qdz
end interface
interface operator(**)
  module procedure pow_dd_dd, pow_dd_qd, pow_dd_ddz, pow_dd_qdz, pow_dd_i4, pow_dd_i8, pow_dd_r4, &
      pow_dd_r8, pow_dd_c4, pow_dd_c8, pow_dd_text, pow_qd_dd, pow_qd_qd, pow_qd_ddz, pow_qd_qdz, &
      pow_qd_i4, pow_qd_i8, pow_qd_r4, pow_qd_r8, pow_qd_c4, pow_qd_c8, pow_qd_text, pow_ddz_dd, &
      pow_ddz_qd, pow_ddz_ddz, pow_ddz_qdz, pow_ddz_i4, pow_ddz_i8, pow_ddz_r4, pow_ddz_r8, pow_ddz_c4, &
      pow_ddz_c8, pow_ddz_text, pow_qdz_dd, pow_qdz_qd, pow_qdz_ddz, pow_qdz_qdz, pow_qdz_i4, pow_qdz_i8, &
      pow_qdz_r4, pow_qdz_r8, pow_qdz_c4, pow_qdz_c8, pow_qdz_text, pow_i4_dd, pow_i4_qd, pow_i4_ddz, &
      pow_i4_qdz, pow_i8_dd, pow_i8_qd, pow_i8_ddz, pow_i8_qdz, pow_r4_dd, pow_r4_qd, pow_r4_ddz, &
      pow_r4_qdz, pow_r8_dd, pow_r8_qd, pow_r8_ddz, pow_r8_qdz, pow_c4_dd, pow_c4_qd, pow_c4_ddz, &
      pow_c4_qdz, pow_c8_dd, pow_c8_qd, pow_c8_ddz, pow_c8_qdz, pow_text_dd, pow_text_qd, pow_text_ddz, &
      pow_text_qdz
end interface
interface operator(==)
  module procedure eq_dd_dd, eq_dd_qd, eq_dd_ddz, eq_dd_qdz, eq_dd_i4, eq_dd_i8, eq_dd_r4, eq_dd_r8, &
      eq_dd_c4, eq_dd_c8, eq_dd_text, eq_qd_dd, eq_qd_qd, eq_qd_ddz, eq_qd_qdz, eq_qd_i4, eq_qd_i8, &
      eq_qd_r4, eq_qd_r8, eq_qd_c4, eq_qd_c8, eq_qd_text, eq_ddz_dd, eq_ddz_qd, eq_ddz_ddz, eq_ddz_qdz, &
      eq_ddz_i4, eq_ddz_i8, eq_ddz_r4, eq_ddz_r8, eq_ddz_c4, eq_ddz_c8, eq_ddz_text, eq_qdz_dd, eq_qdz_qd, &
      eq_qdz_ddz, eq_qdz_qdz, eq_qdz_i4, eq_qdz_i8, eq_qdz_r4, eq_qdz_r8, eq_qdz_c4, eq_qdz_c8, &
      eq_qdz_text, eq_i4_dd, eq_i4_qd, eq_i4_ddz, eq_i4_qdz, eq_i8_dd, eq_i8_qd, eq_i8_ddz, eq_i8_qdz, &
      eq_r4_dd, eq_r4_qd, eq_r4_ddz, eq_r4_qdz, eq_r8_dd, eq_r8_qd, eq_r8_ddz, eq_r8_qdz, eq_c4_dd, &
      eq_c4_qd, eq_c4_ddz, eq_c4_qdz, eq_c8_dd, eq_c8_qd, eq_c8_ddz, eq_c8_qdz, eq_text_dd, eq_text_qd, &
      eq_text_ddz, eq_text_qdz
end interface
interface operator(/=)
  module procedure ne_dd_dd, ne_dd_qd, ne_dd_ddz, ne_dd_qdz, ne_dd_i4, ne_dd_i8, ne_dd_r4, ne_dd_r8, &
      ne_dd_c4, ne_dd_c8, ne_dd_text, ne_qd_dd, ne_qd_qd, ne_qd_ddz, ne_qd_qdz, ne_qd_i4, ne_qd_i8, &
      ne_qd_r4, ne_qd_r8, ne_qd_c4, ne_qd_c8, ne_qd_text, ne_ddz_dd, ne_ddz_qd, ne_ddz_ddz, ne_ddz_qdz, &
      ne_ddz_i4, ne_ddz_i8, ne_ddz_r4, ne_ddz_r8, ne_ddz_c4, ne_ddz_c8, ne_ddz_text, ne_qdz_dd, ne_qdz_qd, &
      ne_qdz_ddz, ne_qdz_qdz, ne_qdz_i4, ne_qdz_i8, ne_qdz_r4, ne_qdz_r8, ne_qdz_c4, ne_qdz_c8, &
      ne_qdz_text, ne_i4_dd, ne_i4_qd, ne_i4_ddz, ne_i4_qdz, ne_i8_dd, ne_i8_qd, ne_i8_ddz, ne_i8_qdz, &
      ne_r4_dd, ne_r4_qd, ne_r4_ddz, ne_r4_qdz, ne_r8_dd, ne_r8_qd, ne_r8_ddz, ne_r8_qdz, ne_c4_dd, &
      ne_c4_qd, ne_c4_ddz, ne_c4_qdz, ne_c8_dd, ne_c8_qd, ne_c8_ddz, ne_c8_qdz, ne_text_dd, ne_text_qd, &
      ne_text_ddz, ne_text_qdz
end interface
interface operator(<)
  module procedure lt_dd_dd, lt_dd_qd, lt_dd_i4, lt_dd_i8, lt_dd_r4, lt_dd_r8, lt_dd_text, lt_qd_dd, &
      lt_qd_qd, lt_qd_i4, lt_qd_i8, lt_qd_r4, lt_qd_r8, lt_qd_text, lt_i4_dd, lt_i4_qd, lt_i8_dd, &
      lt_i8_qd, lt_r4_dd, lt_r4_qd, lt_r8_dd, lt_r8_qd, lt_text_dd, lt_text_qd
end interface
interface operator(<=)
  module procedure le_dd_dd, le_dd_qd, le_dd_i4, le_dd_i8, le_dd_r4, le_dd_r8, le_dd_text, le_qd_dd, &
      le_qd_qd, le_qd_i4, le_qd_i8, le_qd_r4, le_qd_r8, le_qd_text, le_i4_dd, le_i4_qd, le_i8_dd, &
      le_i8_qd, le_r4_dd, le_r4_qd, le_r8_dd, le_r8_qd, le_text_dd, le_text_qd
end interface
interface operator(>)
  module procedure gt_dd_dd, gt_dd_qd, gt_dd_i4, gt_dd_i8, gt_dd_r4, gt_dd_r8, gt_dd_text, gt_qd_dd, &
      gt_qd_qd, gt_qd_i4, gt_qd_i8, gt_qd_r4, gt_qd_r8, gt_qd_text, gt_i4_dd, gt_i4_qd, gt_i8_dd, &
      gt_i8_qd, gt_r4_dd, gt_r4_qd, gt_r8_dd, gt_r8_qd, gt_text_dd, gt_text_qd
end interface
interface operator(>=)
  module procedure ge_dd_dd, ge_dd_qd, ge_dd_i4, ge_dd_i8, ge_dd_r4, ge_dd_r8, ge_dd_text, ge_qd_dd, &
      ge_qd_qd, ge_qd_i4, ge_qd_i8, ge_qd_r4, ge_qd_r8, ge_qd_text, ge_i4_dd, ge_i4_qd, ge_i8_dd, &
      ge_i8_qd, ge_r4_dd, ge_r4_qd, ge_r8_dd, ge_r8_qd, ge_text_dd, ge_text_qd
end interface
interface sqrt
  module procedure sqrt_dd, sqrt_qd, sqrt_ddz, sqrt_qdz
end interface
interface exp
  module procedure exp_dd, exp_qd, exp_ddz, exp_qdz
end interface
interface log
  module procedure log_dd, log_qd, log_ddz, log_qdz
end interface
interface log10
  module procedure log10_dd, log10_qd, log10_ddz, log10_qdz
end interface
interface sin
  module procedure sin_dd, sin_qd, sin_ddz, sin_qdz
end interface
interface cos
  module procedure cos_dd, cos_qd, cos_ddz, cos_qdz
end interface
interface tan
  module procedure tan_dd, tan_qd, tan_ddz, tan_qdz
end interface
interface asin
  module procedure asin_dd, asin_qd, asin_ddz, asin_qdz
end interface
interface acos
  module procedure acos_dd, acos_qd, acos_ddz, acos_qdz
end interface
interface atan
  module procedure atan_dd, atan_qd, atan_ddz, atan_qdz, atan2_dd_dd, atan2_dd_qd, atan2_dd_r8, &
      atan2_qd_dd, atan2_qd_qd, atan2_qd_r8, atan2_r8_dd, atan2_r8_qd
end interface
interface sinh
  module procedure sinh_dd, sinh_qd, sinh_ddz, sinh_qdz
end interface
interface cosh
  module procedure cosh_dd, cosh_qd, cosh_ddz, cosh_qdz
end interface
interface tanh
  module procedure tanh_dd, tanh_qd, tanh_ddz, tanh_qdz
end interface
interface asinh
  module procedure asinh_dd, asinh_qd, asinh_ddz, asinh_qdz
end interface
interface acosh
  module procedure acosh_dd, acosh_qd, acosh_ddz, acosh_qdz
end interface
interface atanh
  module procedure atanh_dd, atanh_qd, atanh_ddz, atanh_qdz
end interface
interface erf
  module procedure erf_dd, erf_qd
end interface
interface erfc
  module procedure erfc_dd, erfc_qd
end interface
interface gamma
  module procedure tgamma_dd, tgamma_qd
end interface
interface log_gamma
  module procedure lgamma_dd, lgamma_qd
end interface
interface aint
  module procedure trunc_dd, trunc_qd
end interface
interface anint
  module procedure round_dd, round_qd
end interface
interface sqr
  module procedure sqr_dd, sqr_qd
end interface
interface abs
  module procedure abs_dd, abs_qd, abs_ddz, abs_qdz
end interface
interface atan2
  module procedure atan2_dd_dd, atan2_dd_qd, atan2_dd_r8, atan2_qd_dd, atan2_qd_qd, atan2_qd_r8, &
      atan2_r8_dd, atan2_r8_qd
end interface
interface hypot
  module procedure hypot_dd_dd, hypot_dd_qd, hypot_dd_r8, hypot_qd_dd, hypot_qd_qd, hypot_qd_r8, &
      hypot_r8_dd, hypot_r8_qd
end interface
interface mod
  module procedure fmod_dd_dd, fmod_dd_qd, fmod_dd_r8, fmod_qd_dd, fmod_qd_qd, fmod_qd_r8, fmod_r8_dd, &
      fmod_r8_qd
end interface
interface sign
  module procedure copysign_dd_dd, copysign_dd_qd, copysign_dd_r8, copysign_qd_dd, copysign_qd_qd, &
      copysign_qd_r8, copysign_r8_dd, copysign_r8_qd
end interface
interface dim
  module procedure dim_dd_dd, dim_dd_qd, dim_dd_r8, dim_qd_dd, dim_qd_qd, dim_qd_r8, dim_r8_dd, dim_r8_qd
end interface
interface modulo
  module procedure modulo_dd_dd, modulo_dd_qd, modulo_dd_r8, modulo_qd_dd, modulo_qd_qd, modulo_qd_r8, &
      modulo_r8_dd, modulo_r8_qd
end interface
interface min
  module procedure min_dd_dd, min_dd_qd, min_dd_r8, min_qd_dd, min_qd_qd, min_qd_r8, min_r8_dd, min_r8_qd
end interface
interface max
  module procedure max_dd_dd, max_dd_qd, max_dd_r8, max_qd_dd, max_qd_qd, max_qd_r8, max_r8_dd, max_r8_qd
end interface

interface
  pure subroutine qdblas_dd_add(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_sub(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_mul(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_div(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_pow(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_add(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_sub(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_mul(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_div(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_pow(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_add(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_sub(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_mul(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_div(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_pow(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_add(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_sub(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_mul(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_div(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_pow(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_sqrt(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_exp(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_log(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_log10(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_sin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_cos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_tan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_asin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_acos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_atan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_sinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_cosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_tanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_asinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_acosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_atanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_erf(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_erfc(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_tgamma(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_lgamma(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_trunc(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_round(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_sqr(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_abs(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_neg(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_sqrt(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_exp(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_log(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_log10(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_sin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_cos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_tan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_asin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_acos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_atan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_sinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_cosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_tanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_asinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_acosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_atanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_erf(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_erfc(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_tgamma(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_lgamma(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_trunc(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_round(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_sqr(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_abs(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_neg(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_sqrt(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_exp(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_log(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_log10(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_sin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_cos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_tan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_asin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_acos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_atan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_sinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_cosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_tanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_asinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_acosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_atanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_ddz_abs(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_sqrt(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_exp(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_log(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_log10(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_sin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_cos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_tan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_asin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_acos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_atan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_sinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_cosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_tanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_asinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_acosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_atanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qdz_abs(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_atan2(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_hypot(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_fmod(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_copysign(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_fmin(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_dd_fmax(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_atan2(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_hypot(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_fmod(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_copysign(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_fmin(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
  pure subroutine qdblas_qd_fmax(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double), intent(out) :: result(*)
  end
end interface

contains
elemental type(dd_real) function dd_from_dd(a) result(c)
  type(dd_real), intent(in) :: a
  c = a
end
elemental type(dd_real) function dd_from_qd(a) result(c)
  type(qd_real), intent(in) :: a
  c%re = 0
  c%re(:2) = a%re(:2)
end
elemental type(dd_real) function dd_from_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  c%re = 0
  c%re(:2) = a%cmp(:2)
end
elemental type(dd_real) function dd_from_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  c%re = 0
  c%re(:2) = a%cmp(:2)
end
elemental type(dd_real) function dd_from_i4(a) result(c)
  integer(int32), intent(in) :: a
  c%re = 0
  c%re(1) = real(a, real64)
end
elemental type(dd_real) function dd_from_i8(a) result(c)
  integer(int64), intent(in) :: a
  c%re = 0
  call qdblas_dd_from_int64(a, c%re)
end
elemental type(dd_real) function dd_from_r4(a) result(c)
  real(real32), intent(in) :: a
  c%re = 0
  c%re(1) = real(a, real64)
end
elemental type(dd_real) function dd_from_r8(a) result(c)
  real(real64), intent(in) :: a
  c%re = 0
  c%re(1) = real(a, real64)
end
elemental type(dd_real) function dd_from_c4(a) result(c)
  complex(real32), intent(in) :: a
  c%re = 0
  c%re(1) = real(a, real64)
end
elemental type(dd_real) function dd_from_c8(a) result(c)
  complex(real64), intent(in) :: a
  c%re = 0
  c%re(1) = real(a, real64)
end
elemental type(dd_real) function dd_from_text(a) result(c)
  character(*), intent(in) :: a
  call parse(a, 2, c%re)
end
elemental type(qd_real) function qd_from_dd(a) result(c)
  type(dd_real), intent(in) :: a
  c%re = 0
  c%re(:2) = a%re(:2)
end
elemental type(qd_real) function qd_from_qd(a) result(c)
  type(qd_real), intent(in) :: a
  c = a
end
elemental type(qd_real) function qd_from_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  c%re = 0
  c%re(:2) = a%cmp(:2)
end
elemental type(qd_real) function qd_from_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  c%re = 0
  c%re(:4) = a%cmp(:4)
end
elemental type(qd_real) function qd_from_i4(a) result(c)
  integer(int32), intent(in) :: a
  c%re = 0
  c%re(1) = real(a, real64)
end
elemental type(qd_real) function qd_from_i8(a) result(c)
  integer(int64), intent(in) :: a
  c%re = 0
  call qdblas_dd_from_int64(a, c%re)
end
elemental type(qd_real) function qd_from_r4(a) result(c)
  real(real32), intent(in) :: a
  c%re = 0
  c%re(1) = real(a, real64)
end
elemental type(qd_real) function qd_from_r8(a) result(c)
  real(real64), intent(in) :: a
  c%re = 0
  c%re(1) = real(a, real64)
end
elemental type(qd_real) function qd_from_c4(a) result(c)
  complex(real32), intent(in) :: a
  c%re = 0
  c%re(1) = real(a, real64)
end
elemental type(qd_real) function qd_from_c8(a) result(c)
  complex(real64), intent(in) :: a
  c%re = 0
  c%re(1) = real(a, real64)
end
elemental type(qd_real) function qd_from_text(a) result(c)
  character(*), intent(in) :: a
  call parse(a, 4, c%re)
end
elemental type(dd_complex) function ddz_from_dd(a) result(c)
  type(dd_real), intent(in) :: a
  c = ddz_of_parts(ddreal(a), dd_zero)
end
elemental type(dd_complex) function ddz_from_qd(a) result(c)
  type(qd_real), intent(in) :: a
  c = ddz_of_parts(ddreal(a), dd_zero)
end
elemental type(dd_complex) function ddz_from_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  c = a
end
elemental type(dd_complex) function ddz_from_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  c = ddz_of_parts(ddreal(a), ddreal(aimag(a)))
end
elemental type(dd_complex) function ddz_from_i4(a) result(c)
  integer(int32), intent(in) :: a
  c = ddz_of_parts(ddreal(a), dd_zero)
end
elemental type(dd_complex) function ddz_from_i8(a) result(c)
  integer(int64), intent(in) :: a
  c = ddz_of_parts(ddreal(a), dd_zero)
end
elemental type(dd_complex) function ddz_from_r4(a) result(c)
  real(real32), intent(in) :: a
  c = ddz_of_parts(ddreal(a), dd_zero)
end
elemental type(dd_complex) function ddz_from_r8(a) result(c)
  real(real64), intent(in) :: a
  c = ddz_of_parts(ddreal(a), dd_zero)
end
elemental type(dd_complex) function ddz_from_c4(a) result(c)
  complex(real32), intent(in) :: a
  c = ddz_of_parts(ddreal(a), ddreal(aimag(a)))
end
elemental type(dd_complex) function ddz_from_c8(a) result(c)
  complex(real64), intent(in) :: a
  c = ddz_of_parts(ddreal(a), ddreal(aimag(a)))
end
elemental type(dd_complex) function ddz_from_text(a) result(c)
  character(*), intent(in) :: a
  call parse(a, 2, c%cmp)
end
elemental type(qd_complex) function qdz_from_dd(a) result(c)
  type(dd_real), intent(in) :: a
  c = qdz_of_parts(qdreal(a), qd_zero)
end
elemental type(qd_complex) function qdz_from_qd(a) result(c)
  type(qd_real), intent(in) :: a
  c = qdz_of_parts(qdreal(a), qd_zero)
end
elemental type(qd_complex) function qdz_from_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  c = qdz_of_parts(qdreal(a), qdreal(aimag(a)))
end
elemental type(qd_complex) function qdz_from_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  c = a
end
elemental type(qd_complex) function qdz_from_i4(a) result(c)
  integer(int32), intent(in) :: a
  c = qdz_of_parts(qdreal(a), qd_zero)
end
elemental type(qd_complex) function qdz_from_i8(a) result(c)
  integer(int64), intent(in) :: a
  c = qdz_of_parts(qdreal(a), qd_zero)
end
elemental type(qd_complex) function qdz_from_r4(a) result(c)
  real(real32), intent(in) :: a
  c = qdz_of_parts(qdreal(a), qd_zero)
end
elemental type(qd_complex) function qdz_from_r8(a) result(c)
  real(real64), intent(in) :: a
  c = qdz_of_parts(qdreal(a), qd_zero)
end
elemental type(qd_complex) function qdz_from_c4(a) result(c)
  complex(real32), intent(in) :: a
  c = qdz_of_parts(qdreal(a), qdreal(aimag(a)))
end
elemental type(qd_complex) function qdz_from_c8(a) result(c)
  complex(real64), intent(in) :: a
  c = qdz_of_parts(qdreal(a), qdreal(aimag(a)))
end
elemental type(qd_complex) function qdz_from_text(a) result(c)
  character(*), intent(in) :: a
  call parse(a, 4, c%cmp)
end
elemental type(dd_complex) function ddz_of_parts(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c%cmp = [a%re, b%re]
end
elemental type(dd_complex) function ddz_of_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = ddz_of_parts(ddreal(a), ddreal(b))
end
elemental type(dd_complex) function ddz_of_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ddz_of_parts(ddreal(a), ddreal(b))
end
elemental type(dd_complex) function ddz_of_r8_r8(a, b) result(c)
  real(real64), intent(in) :: a
  real(real64), intent(in) :: b
  c = ddz_of_parts(ddreal(a), ddreal(b))
end
elemental type(dd_real) function aimag_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  c%re = a%cmp(3:)
end
elemental type(dd_complex) function conjg_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  c = ddz_of_parts(real(a), -aimag(a))
end
elemental complex(real64) function cmplx_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  c = cmplx(dble(a), dble(aimag(a)), real64)
end
elemental type(qd_complex) function qdz_of_parts(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c%cmp = [a%re, b%re]
end
elemental type(qd_complex) function qdz_of_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = qdz_of_parts(qdreal(a), qdreal(b))
end
elemental type(qd_complex) function qdz_of_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = qdz_of_parts(qdreal(a), qdreal(b))
end
elemental type(qd_complex) function qdz_of_r8_r8(a, b) result(c)
  real(real64), intent(in) :: a
  real(real64), intent(in) :: b
  c = qdz_of_parts(qdreal(a), qdreal(b))
end
elemental type(qd_real) function aimag_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  c%re = a%cmp(5:)
end
elemental type(qd_complex) function conjg_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  c = qdz_of_parts(real(a), -aimag(a))
end
elemental complex(real64) function cmplx_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  c = cmplx(dble(a), dble(aimag(a)), real64)
end
elemental real(real64) function dble_dd(a) result(c)
  type(dd_real), intent(in) :: a
  c = nearest_double(qdreal(a))
end
elemental real(real64) function dble_qd(a) result(c)
  type(qd_real), intent(in) :: a
  c = nearest_double(qdreal(a))
end
elemental real(real64) function dble_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  c = nearest_double(qdreal(a))
end
elemental real(real64) function dble_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  c = nearest_double(qdreal(a))
end
elemental subroutine assign_dd_qd(c, a)
  type(dd_real), intent(out) :: c
  type(qd_real), intent(in) :: a
  c = dd_from_qd(a)
end
elemental subroutine assign_dd_ddz(c, a)
  type(dd_real), intent(out) :: c
  type(dd_complex), intent(in) :: a
  c = dd_from_ddz(a)
end
elemental subroutine assign_dd_qdz(c, a)
  type(dd_real), intent(out) :: c
  type(qd_complex), intent(in) :: a
  c = dd_from_qdz(a)
end
elemental subroutine assign_dd_i4(c, a)
  type(dd_real), intent(out) :: c
  integer(int32), intent(in) :: a
  c = dd_from_i4(a)
end
elemental subroutine assign_dd_i8(c, a)
  type(dd_real), intent(out) :: c
  integer(int64), intent(in) :: a
  c = dd_from_i8(a)
end
elemental subroutine assign_dd_r4(c, a)
  type(dd_real), intent(out) :: c
  real(real32), intent(in) :: a
  c = dd_from_r4(a)
end
elemental subroutine assign_dd_r8(c, a)
  type(dd_real), intent(out) :: c
  real(real64), intent(in) :: a
  c = dd_from_r8(a)
end
elemental subroutine assign_dd_c4(c, a)
  type(dd_real), intent(out) :: c
  complex(real32), intent(in) :: a
  c = dd_from_c4(a)
end
elemental subroutine assign_dd_c8(c, a)
  type(dd_real), intent(out) :: c
  complex(real64), intent(in) :: a
  c = dd_from_c8(a)
end
elemental subroutine assign_dd_text(c, a)
  type(dd_real), intent(out) :: c
  character(*), intent(in) :: a
  c = dd_from_text(a)
end
elemental subroutine assign_qd_dd(c, a)
  type(qd_real), intent(out) :: c
  type(dd_real), intent(in) :: a
  c = qd_from_dd(a)
end
elemental subroutine assign_qd_ddz(c, a)
  type(qd_real), intent(out) :: c
  type(dd_complex), intent(in) :: a
  c = qd_from_ddz(a)
end
elemental subroutine assign_qd_qdz(c, a)
  type(qd_real), intent(out) :: c
  type(qd_complex), intent(in) :: a
  c = qd_from_qdz(a)
end
elemental subroutine assign_qd_i4(c, a)
  type(qd_real), intent(out) :: c
  integer(int32), intent(in) :: a
  c = qd_from_i4(a)
end
elemental subroutine assign_qd_i8(c, a)
  type(qd_real), intent(out) :: c
  integer(int64), intent(in) :: a
  c = qd_from_i8(a)
end
elemental subroutine assign_qd_r4(c, a)
  type(qd_real), intent(out) :: c
  real(real32), intent(in) :: a
  c = qd_from_r4(a)
end
elemental subroutine assign_qd_r8(c, a)
  type(qd_real), intent(out) :: c
  real(real64), intent(in) :: a
  c = qd_from_r8(a)
end
elemental subroutine assign_qd_c4(c, a)
  type(qd_real), intent(out) :: c
  complex(real32), intent(in) :: a
  c = qd_from_c4(a)
end
elemental subroutine assign_qd_c8(c, a)
  type(qd_real), intent(out) :: c
  complex(real64), intent(in) :: a
  c = qd_from_c8(a)
end
elemental subroutine assign_qd_text(c, a)
  type(qd_real), intent(out) :: c
  character(*), intent(in) :: a
  c = qd_from_text(a)
end
elemental subroutine assign_ddz_dd(c, a)
  type(dd_complex), intent(out) :: c
  type(dd_real), intent(in) :: a
  c = ddz_from_dd(a)
end
elemental subroutine assign_ddz_qd(c, a)
  type(dd_complex), intent(out) :: c
  type(qd_real), intent(in) :: a
  c = ddz_from_qd(a)
end
elemental subroutine assign_ddz_qdz(c, a)
  type(dd_complex), intent(out) :: c
  type(qd_complex), intent(in) :: a
  c = ddz_from_qdz(a)
end
elemental subroutine assign_ddz_i4(c, a)
  type(dd_complex), intent(out) :: c
  integer(int32), intent(in) :: a
  c = ddz_from_i4(a)
end
elemental subroutine assign_ddz_i8(c, a)
  type(dd_complex), intent(out) :: c
  integer(int64), intent(in) :: a
  c = ddz_from_i8(a)
end
elemental subroutine assign_ddz_r4(c, a)
  type(dd_complex), intent(out) :: c
  real(real32), intent(in) :: a
  c = ddz_from_r4(a)
end
elemental subroutine assign_ddz_r8(c, a)
  type(dd_complex), intent(out) :: c
  real(real64), intent(in) :: a
  c = ddz_from_r8(a)
end
elemental subroutine assign_ddz_c4(c, a)
  type(dd_complex), intent(out) :: c
  complex(real32), intent(in) :: a
  c = ddz_from_c4(a)
end
elemental subroutine assign_ddz_c8(c, a)
  type(dd_complex), intent(out) :: c
  complex(real64), intent(in) :: a
  c = ddz_from_c8(a)
end
elemental subroutine assign_ddz_text(c, a)
  type(dd_complex), intent(out) :: c
  character(*), intent(in) :: a
  c = ddz_from_text(a)
end
elemental subroutine assign_qdz_dd(c, a)
  type(qd_complex), intent(out) :: c
  type(dd_real), intent(in) :: a
  c = qdz_from_dd(a)
end
elemental subroutine assign_qdz_qd(c, a)
  type(qd_complex), intent(out) :: c
  type(qd_real), intent(in) :: a
  c = qdz_from_qd(a)
end
elemental subroutine assign_qdz_ddz(c, a)
  type(qd_complex), intent(out) :: c
  type(dd_complex), intent(in) :: a
  c = qdz_from_ddz(a)
end
elemental subroutine assign_qdz_i4(c, a)
  type(qd_complex), intent(out) :: c
  integer(int32), intent(in) :: a
  c = qdz_from_i4(a)
end
elemental subroutine assign_qdz_i8(c, a)
  type(qd_complex), intent(out) :: c
  integer(int64), intent(in) :: a
  c = qdz_from_i8(a)
end
elemental subroutine assign_qdz_r4(c, a)
  type(qd_complex), intent(out) :: c
  real(real32), intent(in) :: a
  c = qdz_from_r4(a)
end
elemental subroutine assign_qdz_r8(c, a)
  type(qd_complex), intent(out) :: c
  real(real64), intent(in) :: a
  c = qdz_from_r8(a)
end
elemental subroutine assign_qdz_c4(c, a)
  type(qd_complex), intent(out) :: c
  complex(real32), intent(in) :: a
  c = qdz_from_c4(a)
end
elemental subroutine assign_qdz_c8(c, a)
  type(qd_complex), intent(out) :: c
  complex(real64), intent(in) :: a
  c = qdz_from_c8(a)
end
elemental subroutine assign_qdz_text(c, a)
  type(qd_complex), intent(out) :: c
  character(*), intent(in) :: a
  c = qdz_from_text(a)
end
elemental subroutine assign_i4_dd(c, a)
  integer(int32), intent(out) :: c
  type(dd_real), intent(in) :: a
  c = int(integer_part(qdreal(a), bit_size(c) + 0_int64), kind(c))
end
elemental subroutine assign_i4_qd(c, a)
  integer(int32), intent(out) :: c
  type(qd_real), intent(in) :: a
  c = int(integer_part(qdreal(a), bit_size(c) + 0_int64), kind(c))
end
elemental subroutine assign_i4_ddz(c, a)
  integer(int32), intent(out) :: c
  type(dd_complex), intent(in) :: a
  c = int(integer_part(qdreal(a), bit_size(c) + 0_int64), kind(c))
end
elemental subroutine assign_i4_qdz(c, a)
  integer(int32), intent(out) :: c
  type(qd_complex), intent(in) :: a
  c = int(integer_part(qdreal(a), bit_size(c) + 0_int64), kind(c))
end
elemental subroutine assign_i8_dd(c, a)
  integer(int64), intent(out) :: c
  type(dd_real), intent(in) :: a
  c = int(integer_part(qdreal(a), bit_size(c) + 0_int64), kind(c))
end
elemental subroutine assign_i8_qd(c, a)
  integer(int64), intent(out) :: c
  type(qd_real), intent(in) :: a
  c = int(integer_part(qdreal(a), bit_size(c) + 0_int64), kind(c))
end
elemental subroutine assign_i8_ddz(c, a)
  integer(int64), intent(out) :: c
  type(dd_complex), intent(in) :: a
  c = int(integer_part(qdreal(a), bit_size(c) + 0_int64), kind(c))
end
elemental subroutine assign_i8_qdz(c, a)
  integer(int64), intent(out) :: c
  type(qd_complex), intent(in) :: a
  c = int(integer_part(qdreal(a), bit_size(c) + 0_int64), kind(c))
end
elemental subroutine assign_r4_dd(c, a)
  real(real32), intent(out) :: c
  type(dd_real), intent(in) :: a
  c = real(dble(a), kind(c))
end
elemental subroutine assign_r4_qd(c, a)
  real(real32), intent(out) :: c
  type(qd_real), intent(in) :: a
  c = real(dble(a), kind(c))
end
elemental subroutine assign_r4_ddz(c, a)
  real(real32), intent(out) :: c
  type(dd_complex), intent(in) :: a
  c = real(dble(a), kind(c))
end
elemental subroutine assign_r4_qdz(c, a)
  real(real32), intent(out) :: c
  type(qd_complex), intent(in) :: a
  c = real(dble(a), kind(c))
end
elemental subroutine assign_r8_dd(c, a)
  real(real64), intent(out) :: c
  type(dd_real), intent(in) :: a
  c = real(dble(a), kind(c))
end
elemental subroutine assign_r8_qd(c, a)
  real(real64), intent(out) :: c
  type(qd_real), intent(in) :: a
  c = real(dble(a), kind(c))
end
elemental subroutine assign_r8_ddz(c, a)
  real(real64), intent(out) :: c
  type(dd_complex), intent(in) :: a
  c = real(dble(a), kind(c))
end
elemental subroutine assign_r8_qdz(c, a)
  real(real64), intent(out) :: c
  type(qd_complex), intent(in) :: a
  c = real(dble(a), kind(c))
end
elemental subroutine assign_c4_dd(c, a)
  complex(real32), intent(out) :: c
  type(dd_real), intent(in) :: a
  c = cmplx(cmplx(qdcomplex(a)), kind=kind(c))
end
elemental subroutine assign_c4_qd(c, a)
  complex(real32), intent(out) :: c
  type(qd_real), intent(in) :: a
  c = cmplx(cmplx(qdcomplex(a)), kind=kind(c))
end
elemental subroutine assign_c4_ddz(c, a)
  complex(real32), intent(out) :: c
  type(dd_complex), intent(in) :: a
  c = cmplx(cmplx(qdcomplex(a)), kind=kind(c))
end
elemental subroutine assign_c4_qdz(c, a)
  complex(real32), intent(out) :: c
  type(qd_complex), intent(in) :: a
  c = cmplx(cmplx(qdcomplex(a)), kind=kind(c))
end
elemental subroutine assign_c8_dd(c, a)
  complex(real64), intent(out) :: c
  type(dd_real), intent(in) :: a
  c = cmplx(cmplx(qdcomplex(a)), kind=kind(c))
end
elemental subroutine assign_c8_qd(c, a)
  complex(real64), intent(out) :: c
  type(qd_real), intent(in) :: a
  c = cmplx(cmplx(qdcomplex(a)), kind=kind(c))
end
elemental subroutine assign_c8_ddz(c, a)
  complex(real64), intent(out) :: c
  type(dd_complex), intent(in) :: a
  c = cmplx(cmplx(qdcomplex(a)), kind=kind(c))
end
elemental subroutine assign_c8_qdz(c, a)
  complex(real64), intent(out) :: c
  type(qd_complex), intent(in) :: a
  c = cmplx(cmplx(qdcomplex(a)), kind=kind(c))
end
elemental type(dd_real) function add_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  call qdblas_dd_add(a%re, b%re, c%re)
end
elemental type(dd_real) function sub_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  call qdblas_dd_sub(a%re, b%re, c%re)
end
elemental type(dd_real) function mul_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  call qdblas_dd_mul(a%re, b%re, c%re)
end
elemental type(dd_real) function div_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  call qdblas_dd_div(a%re, b%re, c%re)
end
elemental type(dd_real) function pow_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  call qdblas_dd_pow(a%re, b%re, c%re)
end
elemental logical function eq_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = any(order_of(qdreal(a), qdreal(b)) == [0])
end
elemental logical function ne_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = any(order_of(qdreal(a), qdreal(b)) == [-1, 1, 2])
end
elemental logical function lt_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = any(order_of(qdreal(a), qdreal(b)) == [-1])
end
elemental logical function le_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = any(order_of(qdreal(a), qdreal(b)) == [-1, 0])
end
elemental logical function gt_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = any(order_of(qdreal(a), qdreal(b)) == [1])
end
elemental logical function ge_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = any(order_of(qdreal(a), qdreal(b)) == [0, 1])
end
elemental type(qd_real) function add_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = add_qd_qd(qd_from_dd(a), b)
end
elemental type(qd_real) function sub_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = sub_qd_qd(qd_from_dd(a), b)
end
elemental type(qd_real) function mul_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = mul_qd_qd(qd_from_dd(a), b)
end
elemental type(qd_real) function div_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = div_qd_qd(qd_from_dd(a), b)
end
elemental type(qd_real) function pow_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = pow_qd_qd(qd_from_dd(a), b)
end
elemental logical function eq_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = eq_qd_qd(qd_from_dd(a), b)
end
elemental logical function ne_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ne_qd_qd(qd_from_dd(a), b)
end
elemental logical function lt_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = lt_qd_qd(qd_from_dd(a), b)
end
elemental logical function le_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = le_qd_qd(qd_from_dd(a), b)
end
elemental logical function gt_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = gt_qd_qd(qd_from_dd(a), b)
end
elemental logical function ge_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ge_qd_qd(qd_from_dd(a), b)
end
elemental type(dd_complex) function add_dd_ddz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = add_ddz_ddz(ddz_from_dd(a), b)
end
elemental type(dd_complex) function sub_dd_ddz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = sub_ddz_ddz(ddz_from_dd(a), b)
end
elemental type(dd_complex) function mul_dd_ddz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = mul_ddz_ddz(ddz_from_dd(a), b)
end
elemental type(dd_complex) function div_dd_ddz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = div_ddz_ddz(ddz_from_dd(a), b)
end
elemental type(dd_complex) function pow_dd_ddz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = pow_ddz_ddz(ddz_from_dd(a), b)
end
elemental logical function eq_dd_ddz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = eq_ddz_ddz(ddz_from_dd(a), b)
end
elemental logical function ne_dd_ddz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = ne_ddz_ddz(ddz_from_dd(a), b)
end
elemental type(qd_complex) function add_dd_qdz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = add_qdz_qdz(qdz_from_dd(a), b)
end
elemental type(qd_complex) function sub_dd_qdz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_dd(a), b)
end
elemental type(qd_complex) function mul_dd_qdz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_dd(a), b)
end
elemental type(qd_complex) function div_dd_qdz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = div_qdz_qdz(qdz_from_dd(a), b)
end
elemental type(qd_complex) function pow_dd_qdz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_dd(a), b)
end
elemental logical function eq_dd_qdz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_dd(a), b)
end
elemental logical function ne_dd_qdz(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_dd(a), b)
end
elemental type(dd_real) function add_dd_i4(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = add_dd_dd(a, dd_from_i4(b))
end
elemental type(dd_real) function sub_dd_i4(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = sub_dd_dd(a, dd_from_i4(b))
end
elemental type(dd_real) function mul_dd_i4(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = mul_dd_dd(a, dd_from_i4(b))
end
elemental type(dd_real) function div_dd_i4(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = div_dd_dd(a, dd_from_i4(b))
end
elemental type(dd_real) function pow_dd_i4(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  if (b == 2) then
  c = a * a
  else
  c = pow_dd_dd(a, dd_from_i4(b))
  end if
end
elemental logical function eq_dd_i4(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = eq_dd_dd(a, dd_from_i4(b))
end
elemental logical function ne_dd_i4(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = ne_dd_dd(a, dd_from_i4(b))
end
elemental logical function lt_dd_i4(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = lt_dd_dd(a, dd_from_i4(b))
end
elemental logical function le_dd_i4(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = le_dd_dd(a, dd_from_i4(b))
end
elemental logical function gt_dd_i4(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = gt_dd_dd(a, dd_from_i4(b))
end
elemental logical function ge_dd_i4(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = ge_dd_dd(a, dd_from_i4(b))
end
elemental type(dd_real) function add_dd_i8(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = add_dd_dd(a, dd_from_i8(b))
end
elemental type(dd_real) function sub_dd_i8(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = sub_dd_dd(a, dd_from_i8(b))
end
elemental type(dd_real) function mul_dd_i8(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = mul_dd_dd(a, dd_from_i8(b))
end
elemental type(dd_real) function div_dd_i8(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = div_dd_dd(a, dd_from_i8(b))
end
elemental type(dd_real) function pow_dd_i8(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = pow_dd_dd(a, dd_from_i8(b))
end
elemental logical function eq_dd_i8(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = eq_dd_dd(a, dd_from_i8(b))
end
elemental logical function ne_dd_i8(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = ne_dd_dd(a, dd_from_i8(b))
end
elemental logical function lt_dd_i8(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = lt_dd_dd(a, dd_from_i8(b))
end
elemental logical function le_dd_i8(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = le_dd_dd(a, dd_from_i8(b))
end
elemental logical function gt_dd_i8(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = gt_dd_dd(a, dd_from_i8(b))
end
elemental logical function ge_dd_i8(a, b) result(c)
  type(dd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = ge_dd_dd(a, dd_from_i8(b))
end
elemental type(dd_real) function add_dd_r4(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = add_dd_dd(a, dd_from_r4(b))
end
elemental type(dd_real) function sub_dd_r4(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = sub_dd_dd(a, dd_from_r4(b))
end
elemental type(dd_real) function mul_dd_r4(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = mul_dd_dd(a, dd_from_r4(b))
end
elemental type(dd_real) function div_dd_r4(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = div_dd_dd(a, dd_from_r4(b))
end
elemental type(dd_real) function pow_dd_r4(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = pow_dd_dd(a, dd_from_r4(b))
end
elemental logical function eq_dd_r4(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = eq_dd_dd(a, dd_from_r4(b))
end
elemental logical function ne_dd_r4(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = ne_dd_dd(a, dd_from_r4(b))
end
elemental logical function lt_dd_r4(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = lt_dd_dd(a, dd_from_r4(b))
end
elemental logical function le_dd_r4(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = le_dd_dd(a, dd_from_r4(b))
end
elemental logical function gt_dd_r4(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = gt_dd_dd(a, dd_from_r4(b))
end
elemental logical function ge_dd_r4(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = ge_dd_dd(a, dd_from_r4(b))
end
elemental type(dd_real) function add_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = add_dd_dd(a, dd_from_r8(b))
end
elemental type(dd_real) function sub_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = sub_dd_dd(a, dd_from_r8(b))
end
elemental type(dd_real) function mul_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = mul_dd_dd(a, dd_from_r8(b))
end
elemental type(dd_real) function div_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = div_dd_dd(a, dd_from_r8(b))
end
elemental type(dd_real) function pow_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = pow_dd_dd(a, dd_from_r8(b))
end
elemental logical function eq_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = eq_dd_dd(a, dd_from_r8(b))
end
elemental logical function ne_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = ne_dd_dd(a, dd_from_r8(b))
end
elemental logical function lt_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = lt_dd_dd(a, dd_from_r8(b))
end
elemental logical function le_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = le_dd_dd(a, dd_from_r8(b))
end
elemental logical function gt_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = gt_dd_dd(a, dd_from_r8(b))
end
elemental logical function ge_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = ge_dd_dd(a, dd_from_r8(b))
end
elemental type(dd_complex) function add_dd_c4(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = add_ddz_ddz(ddz_from_dd(a), ddz_from_c4(b))
end
elemental type(dd_complex) function sub_dd_c4(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = sub_ddz_ddz(ddz_from_dd(a), ddz_from_c4(b))
end
elemental type(dd_complex) function mul_dd_c4(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = mul_ddz_ddz(ddz_from_dd(a), ddz_from_c4(b))
end
elemental type(dd_complex) function div_dd_c4(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = div_ddz_ddz(ddz_from_dd(a), ddz_from_c4(b))
end
elemental type(dd_complex) function pow_dd_c4(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = pow_ddz_ddz(ddz_from_dd(a), ddz_from_c4(b))
end
elemental logical function eq_dd_c4(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = eq_ddz_ddz(ddz_from_dd(a), ddz_from_c4(b))
end
elemental logical function ne_dd_c4(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = ne_ddz_ddz(ddz_from_dd(a), ddz_from_c4(b))
end
elemental type(dd_complex) function add_dd_c8(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = add_ddz_ddz(ddz_from_dd(a), ddz_from_c8(b))
end
elemental type(dd_complex) function sub_dd_c8(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = sub_ddz_ddz(ddz_from_dd(a), ddz_from_c8(b))
end
elemental type(dd_complex) function mul_dd_c8(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = mul_ddz_ddz(ddz_from_dd(a), ddz_from_c8(b))
end
elemental type(dd_complex) function div_dd_c8(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = div_ddz_ddz(ddz_from_dd(a), ddz_from_c8(b))
end
elemental type(dd_complex) function pow_dd_c8(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = pow_ddz_ddz(ddz_from_dd(a), ddz_from_c8(b))
end
elemental logical function eq_dd_c8(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = eq_ddz_ddz(ddz_from_dd(a), ddz_from_c8(b))
end
elemental logical function ne_dd_c8(a, b) result(c)
  type(dd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = ne_ddz_ddz(ddz_from_dd(a), ddz_from_c8(b))
end
elemental type(dd_real) function add_dd_text(a, b) result(c)
  type(dd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = add_dd_dd(a, dd_from_text(b))
end
elemental type(dd_real) function sub_dd_text(a, b) result(c)
  type(dd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = sub_dd_dd(a, dd_from_text(b))
end
elemental type(dd_real) function mul_dd_text(a, b) result(c)
  type(dd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = mul_dd_dd(a, dd_from_text(b))
end
elemental type(dd_real) function div_dd_text(a, b) result(c)
  type(dd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = div_dd_dd(a, dd_from_text(b))
end
elemental type(dd_real) function pow_dd_text(a, b) result(c)
  type(dd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = pow_dd_dd(a, dd_from_text(b))
end
elemental logical function eq_dd_text(a, b) result(c)
  type(dd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = eq_dd_dd(a, dd_from_text(b))
end
elemental logical function ne_dd_text(a, b) result(c)
  type(dd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = ne_dd_dd(a, dd_from_text(b))
end
elemental logical function lt_dd_text(a, b) result(c)
  type(dd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = lt_dd_dd(a, dd_from_text(b))
end
elemental logical function le_dd_text(a, b) result(c)
  type(dd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = le_dd_dd(a, dd_from_text(b))
end
elemental logical function gt_dd_text(a, b) result(c)
  type(dd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = gt_dd_dd(a, dd_from_text(b))
end
elemental logical function ge_dd_text(a, b) result(c)
  type(dd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = ge_dd_dd(a, dd_from_text(b))
end
elemental type(qd_real) function add_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = add_qd_qd(a, qd_from_dd(b))
end
elemental type(qd_real) function sub_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = sub_qd_qd(a, qd_from_dd(b))
end
elemental type(qd_real) function mul_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = mul_qd_qd(a, qd_from_dd(b))
end
elemental type(qd_real) function div_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = div_qd_qd(a, qd_from_dd(b))
end
elemental type(qd_real) function pow_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = pow_qd_qd(a, qd_from_dd(b))
end
elemental logical function eq_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = eq_qd_qd(a, qd_from_dd(b))
end
elemental logical function ne_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ne_qd_qd(a, qd_from_dd(b))
end
elemental logical function lt_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = lt_qd_qd(a, qd_from_dd(b))
end
elemental logical function le_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = le_qd_qd(a, qd_from_dd(b))
end
elemental logical function gt_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = gt_qd_qd(a, qd_from_dd(b))
end
elemental logical function ge_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ge_qd_qd(a, qd_from_dd(b))
end
elemental type(qd_real) function add_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  call qdblas_qd_add(a%re, b%re, c%re)
end
elemental type(qd_real) function sub_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  call qdblas_qd_sub(a%re, b%re, c%re)
end
elemental type(qd_real) function mul_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  call qdblas_qd_mul(a%re, b%re, c%re)
end
elemental type(qd_real) function div_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  call qdblas_qd_div(a%re, b%re, c%re)
end
elemental type(qd_real) function pow_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  call qdblas_qd_pow(a%re, b%re, c%re)
end
elemental logical function eq_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = any(order_of(qdreal(a), qdreal(b)) == [0])
end
elemental logical function ne_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = any(order_of(qdreal(a), qdreal(b)) == [-1, 1, 2])
end
elemental logical function lt_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = any(order_of(qdreal(a), qdreal(b)) == [-1])
end
elemental logical function le_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = any(order_of(qdreal(a), qdreal(b)) == [-1, 0])
end
elemental logical function gt_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = any(order_of(qdreal(a), qdreal(b)) == [1])
end
elemental logical function ge_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = any(order_of(qdreal(a), qdreal(b)) == [0, 1])
end
elemental type(qd_complex) function add_qd_ddz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = add_qdz_qdz(qdz_from_qd(a), qdz_from_ddz(b))
end
elemental type(qd_complex) function sub_qd_ddz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_qd(a), qdz_from_ddz(b))
end
elemental type(qd_complex) function mul_qd_ddz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_qd(a), qdz_from_ddz(b))
end
elemental type(qd_complex) function div_qd_ddz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = div_qdz_qdz(qdz_from_qd(a), qdz_from_ddz(b))
end
elemental type(qd_complex) function pow_qd_ddz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_qd(a), qdz_from_ddz(b))
end
elemental logical function eq_qd_ddz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_qd(a), qdz_from_ddz(b))
end
elemental logical function ne_qd_ddz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_qd(a), qdz_from_ddz(b))
end
elemental type(qd_complex) function add_qd_qdz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = add_qdz_qdz(qdz_from_qd(a), b)
end
elemental type(qd_complex) function sub_qd_qdz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_qd(a), b)
end
elemental type(qd_complex) function mul_qd_qdz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_qd(a), b)
end
elemental type(qd_complex) function div_qd_qdz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = div_qdz_qdz(qdz_from_qd(a), b)
end
elemental type(qd_complex) function pow_qd_qdz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_qd(a), b)
end
elemental logical function eq_qd_qdz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_qd(a), b)
end
elemental logical function ne_qd_qdz(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_qd(a), b)
end
elemental type(qd_real) function add_qd_i4(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = add_qd_qd(a, qd_from_i4(b))
end
elemental type(qd_real) function sub_qd_i4(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = sub_qd_qd(a, qd_from_i4(b))
end
elemental type(qd_real) function mul_qd_i4(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = mul_qd_qd(a, qd_from_i4(b))
end
elemental type(qd_real) function div_qd_i4(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = div_qd_qd(a, qd_from_i4(b))
end
elemental type(qd_real) function pow_qd_i4(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  if (b == 2) then
  c = a * a
  else
  c = pow_qd_qd(a, qd_from_i4(b))
  end if
end
elemental logical function eq_qd_i4(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = eq_qd_qd(a, qd_from_i4(b))
end
elemental logical function ne_qd_i4(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = ne_qd_qd(a, qd_from_i4(b))
end
elemental logical function lt_qd_i4(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = lt_qd_qd(a, qd_from_i4(b))
end
elemental logical function le_qd_i4(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = le_qd_qd(a, qd_from_i4(b))
end
elemental logical function gt_qd_i4(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = gt_qd_qd(a, qd_from_i4(b))
end
elemental logical function ge_qd_i4(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int32), intent(in) :: b
  c = ge_qd_qd(a, qd_from_i4(b))
end
elemental type(qd_real) function add_qd_i8(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = add_qd_qd(a, qd_from_i8(b))
end
elemental type(qd_real) function sub_qd_i8(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = sub_qd_qd(a, qd_from_i8(b))
end
elemental type(qd_real) function mul_qd_i8(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = mul_qd_qd(a, qd_from_i8(b))
end
elemental type(qd_real) function div_qd_i8(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = div_qd_qd(a, qd_from_i8(b))
end
elemental type(qd_real) function pow_qd_i8(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = pow_qd_qd(a, qd_from_i8(b))
end
elemental logical function eq_qd_i8(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = eq_qd_qd(a, qd_from_i8(b))
end
elemental logical function ne_qd_i8(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = ne_qd_qd(a, qd_from_i8(b))
end
elemental logical function lt_qd_i8(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = lt_qd_qd(a, qd_from_i8(b))
end
elemental logical function le_qd_i8(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = le_qd_qd(a, qd_from_i8(b))
end
elemental logical function gt_qd_i8(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = gt_qd_qd(a, qd_from_i8(b))
end
elemental logical function ge_qd_i8(a, b) result(c)
  type(qd_real), intent(in) :: a
  integer(int64), intent(in) :: b
  c = ge_qd_qd(a, qd_from_i8(b))
end
elemental type(qd_real) function add_qd_r4(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = add_qd_qd(a, qd_from_r4(b))
end
elemental type(qd_real) function sub_qd_r4(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = sub_qd_qd(a, qd_from_r4(b))
end
elemental type(qd_real) function mul_qd_r4(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = mul_qd_qd(a, qd_from_r4(b))
end
elemental type(qd_real) function div_qd_r4(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = div_qd_qd(a, qd_from_r4(b))
end
elemental type(qd_real) function pow_qd_r4(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = pow_qd_qd(a, qd_from_r4(b))
end
elemental logical function eq_qd_r4(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = eq_qd_qd(a, qd_from_r4(b))
end
elemental logical function ne_qd_r4(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = ne_qd_qd(a, qd_from_r4(b))
end
elemental logical function lt_qd_r4(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = lt_qd_qd(a, qd_from_r4(b))
end
elemental logical function le_qd_r4(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = le_qd_qd(a, qd_from_r4(b))
end
elemental logical function gt_qd_r4(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = gt_qd_qd(a, qd_from_r4(b))
end
elemental logical function ge_qd_r4(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real32), intent(in) :: b
  c = ge_qd_qd(a, qd_from_r4(b))
end
elemental type(qd_real) function add_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = add_qd_qd(a, qd_from_r8(b))
end
elemental type(qd_real) function sub_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = sub_qd_qd(a, qd_from_r8(b))
end
elemental type(qd_real) function mul_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = mul_qd_qd(a, qd_from_r8(b))
end
elemental type(qd_real) function div_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = div_qd_qd(a, qd_from_r8(b))
end
elemental type(qd_real) function pow_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = pow_qd_qd(a, qd_from_r8(b))
end
elemental logical function eq_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = eq_qd_qd(a, qd_from_r8(b))
end
elemental logical function ne_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = ne_qd_qd(a, qd_from_r8(b))
end
elemental logical function lt_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = lt_qd_qd(a, qd_from_r8(b))
end
elemental logical function le_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = le_qd_qd(a, qd_from_r8(b))
end
elemental logical function gt_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = gt_qd_qd(a, qd_from_r8(b))
end
elemental logical function ge_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = ge_qd_qd(a, qd_from_r8(b))
end
elemental type(qd_complex) function add_qd_c4(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = add_qdz_qdz(qdz_from_qd(a), qdz_from_c4(b))
end
elemental type(qd_complex) function sub_qd_c4(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_qd(a), qdz_from_c4(b))
end
elemental type(qd_complex) function mul_qd_c4(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_qd(a), qdz_from_c4(b))
end
elemental type(qd_complex) function div_qd_c4(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = div_qdz_qdz(qdz_from_qd(a), qdz_from_c4(b))
end
elemental type(qd_complex) function pow_qd_c4(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_qd(a), qdz_from_c4(b))
end
elemental logical function eq_qd_c4(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_qd(a), qdz_from_c4(b))
end
elemental logical function ne_qd_c4(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real32), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_qd(a), qdz_from_c4(b))
end
elemental type(qd_complex) function add_qd_c8(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = add_qdz_qdz(qdz_from_qd(a), qdz_from_c8(b))
end
elemental type(qd_complex) function sub_qd_c8(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_qd(a), qdz_from_c8(b))
end
elemental type(qd_complex) function mul_qd_c8(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_qd(a), qdz_from_c8(b))
end
elemental type(qd_complex) function div_qd_c8(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = div_qdz_qdz(qdz_from_qd(a), qdz_from_c8(b))
end
elemental type(qd_complex) function pow_qd_c8(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_qd(a), qdz_from_c8(b))
end
elemental logical function eq_qd_c8(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_qd(a), qdz_from_c8(b))
end
elemental logical function ne_qd_c8(a, b) result(c)
  type(qd_real), intent(in) :: a
  complex(real64), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_qd(a), qdz_from_c8(b))
end
elemental type(qd_real) function add_qd_text(a, b) result(c)
  type(qd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = add_qd_qd(a, qd_from_text(b))
end
elemental type(qd_real) function sub_qd_text(a, b) result(c)
  type(qd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = sub_qd_qd(a, qd_from_text(b))
end
elemental type(qd_real) function mul_qd_text(a, b) result(c)
  type(qd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = mul_qd_qd(a, qd_from_text(b))
end
elemental type(qd_real) function div_qd_text(a, b) result(c)
  type(qd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = div_qd_qd(a, qd_from_text(b))
end
elemental type(qd_real) function pow_qd_text(a, b) result(c)
  type(qd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = pow_qd_qd(a, qd_from_text(b))
end
elemental logical function eq_qd_text(a, b) result(c)
  type(qd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = eq_qd_qd(a, qd_from_text(b))
end
elemental logical function ne_qd_text(a, b) result(c)
  type(qd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = ne_qd_qd(a, qd_from_text(b))
end
elemental logical function lt_qd_text(a, b) result(c)
  type(qd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = lt_qd_qd(a, qd_from_text(b))
end
elemental logical function le_qd_text(a, b) result(c)
  type(qd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = le_qd_qd(a, qd_from_text(b))
end
elemental logical function gt_qd_text(a, b) result(c)
  type(qd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = gt_qd_qd(a, qd_from_text(b))
end
elemental logical function ge_qd_text(a, b) result(c)
  type(qd_real), intent(in) :: a
  character(*), intent(in) :: b
  c = ge_qd_qd(a, qd_from_text(b))
end
elemental type(dd_complex) function add_ddz_dd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = add_ddz_ddz(a, ddz_from_dd(b))
end
elemental type(dd_complex) function sub_ddz_dd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = sub_ddz_ddz(a, ddz_from_dd(b))
end
elemental type(dd_complex) function mul_ddz_dd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = mul_ddz_ddz(a, ddz_from_dd(b))
end
elemental type(dd_complex) function div_ddz_dd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = div_ddz_ddz(a, ddz_from_dd(b))
end
elemental type(dd_complex) function pow_ddz_dd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = pow_ddz_ddz(a, ddz_from_dd(b))
end
elemental logical function eq_ddz_dd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = eq_ddz_ddz(a, ddz_from_dd(b))
end
elemental logical function ne_ddz_dd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ne_ddz_ddz(a, ddz_from_dd(b))
end
elemental type(qd_complex) function add_ddz_qd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = add_qdz_qdz(qdz_from_ddz(a), qdz_from_qd(b))
end
elemental type(qd_complex) function sub_ddz_qd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_ddz(a), qdz_from_qd(b))
end
elemental type(qd_complex) function mul_ddz_qd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_ddz(a), qdz_from_qd(b))
end
elemental type(qd_complex) function div_ddz_qd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = div_qdz_qdz(qdz_from_ddz(a), qdz_from_qd(b))
end
elemental type(qd_complex) function pow_ddz_qd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_ddz(a), qdz_from_qd(b))
end
elemental logical function eq_ddz_qd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_ddz(a), qdz_from_qd(b))
end
elemental logical function ne_ddz_qd(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_ddz(a), qdz_from_qd(b))
end
elemental type(dd_complex) function add_ddz_ddz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  call qdblas_ddz_add(a%cmp, b%cmp, c%cmp)
end
elemental type(dd_complex) function sub_ddz_ddz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  call qdblas_ddz_sub(a%cmp, b%cmp, c%cmp)
end
elemental type(dd_complex) function mul_ddz_ddz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  call qdblas_ddz_mul(a%cmp, b%cmp, c%cmp)
end
elemental type(dd_complex) function div_ddz_ddz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  call qdblas_ddz_div(a%cmp, b%cmp, c%cmp)
end
elemental type(dd_complex) function pow_ddz_ddz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  call qdblas_ddz_pow(a%cmp, b%cmp, c%cmp)
end
elemental logical function eq_ddz_ddz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = real(a) == real(b) .and. aimag(a) == aimag(b)
end
elemental logical function ne_ddz_ddz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = real(a) /= real(b) .or. aimag(a) /= aimag(b)
end
elemental type(qd_complex) function add_ddz_qdz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = add_qdz_qdz(qdz_from_ddz(a), b)
end
elemental type(qd_complex) function sub_ddz_qdz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_ddz(a), b)
end
elemental type(qd_complex) function mul_ddz_qdz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_ddz(a), b)
end
elemental type(qd_complex) function div_ddz_qdz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = div_qdz_qdz(qdz_from_ddz(a), b)
end
elemental type(qd_complex) function pow_ddz_qdz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_ddz(a), b)
end
elemental logical function eq_ddz_qdz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_ddz(a), b)
end
elemental logical function ne_ddz_qdz(a, b) result(c)
  type(dd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_ddz(a), b)
end
elemental type(dd_complex) function add_ddz_i4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  c = add_ddz_ddz(a, ddz_from_i4(b))
end
elemental type(dd_complex) function sub_ddz_i4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  c = sub_ddz_ddz(a, ddz_from_i4(b))
end
elemental type(dd_complex) function mul_ddz_i4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  c = mul_ddz_ddz(a, ddz_from_i4(b))
end
elemental type(dd_complex) function div_ddz_i4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  c = div_ddz_ddz(a, ddz_from_i4(b))
end
elemental type(dd_complex) function pow_ddz_i4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  if (b == 2) then
  c = a * a
  else
  c = pow_ddz_ddz(a, ddz_from_i4(b))
  end if
end
elemental logical function eq_ddz_i4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  c = eq_ddz_ddz(a, ddz_from_i4(b))
end
elemental logical function ne_ddz_i4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  c = ne_ddz_ddz(a, ddz_from_i4(b))
end
elemental type(dd_complex) function add_ddz_i8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = add_ddz_ddz(a, ddz_from_i8(b))
end
elemental type(dd_complex) function sub_ddz_i8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = sub_ddz_ddz(a, ddz_from_i8(b))
end
elemental type(dd_complex) function mul_ddz_i8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = mul_ddz_ddz(a, ddz_from_i8(b))
end
elemental type(dd_complex) function div_ddz_i8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = div_ddz_ddz(a, ddz_from_i8(b))
end
elemental type(dd_complex) function pow_ddz_i8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = pow_ddz_ddz(a, ddz_from_i8(b))
end
elemental logical function eq_ddz_i8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = eq_ddz_ddz(a, ddz_from_i8(b))
end
elemental logical function ne_ddz_i8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = ne_ddz_ddz(a, ddz_from_i8(b))
end
elemental type(dd_complex) function add_ddz_r4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = add_ddz_ddz(a, ddz_from_r4(b))
end
elemental type(dd_complex) function sub_ddz_r4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = sub_ddz_ddz(a, ddz_from_r4(b))
end
elemental type(dd_complex) function mul_ddz_r4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = mul_ddz_ddz(a, ddz_from_r4(b))
end
elemental type(dd_complex) function div_ddz_r4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = div_ddz_ddz(a, ddz_from_r4(b))
end
elemental type(dd_complex) function pow_ddz_r4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = pow_ddz_ddz(a, ddz_from_r4(b))
end
elemental logical function eq_ddz_r4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = eq_ddz_ddz(a, ddz_from_r4(b))
end
elemental logical function ne_ddz_r4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = ne_ddz_ddz(a, ddz_from_r4(b))
end
elemental type(dd_complex) function add_ddz_r8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = add_ddz_ddz(a, ddz_from_r8(b))
end
elemental type(dd_complex) function sub_ddz_r8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = sub_ddz_ddz(a, ddz_from_r8(b))
end
elemental type(dd_complex) function mul_ddz_r8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = mul_ddz_ddz(a, ddz_from_r8(b))
end
elemental type(dd_complex) function div_ddz_r8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = div_ddz_ddz(a, ddz_from_r8(b))
end
elemental type(dd_complex) function pow_ddz_r8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = pow_ddz_ddz(a, ddz_from_r8(b))
end
elemental logical function eq_ddz_r8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = eq_ddz_ddz(a, ddz_from_r8(b))
end
elemental logical function ne_ddz_r8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = ne_ddz_ddz(a, ddz_from_r8(b))
end
elemental type(dd_complex) function add_ddz_c4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = add_ddz_ddz(a, ddz_from_c4(b))
end
elemental type(dd_complex) function sub_ddz_c4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = sub_ddz_ddz(a, ddz_from_c4(b))
end
elemental type(dd_complex) function mul_ddz_c4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = mul_ddz_ddz(a, ddz_from_c4(b))
end
elemental type(dd_complex) function div_ddz_c4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = div_ddz_ddz(a, ddz_from_c4(b))
end
elemental type(dd_complex) function pow_ddz_c4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = pow_ddz_ddz(a, ddz_from_c4(b))
end
elemental logical function eq_ddz_c4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = eq_ddz_ddz(a, ddz_from_c4(b))
end
elemental logical function ne_ddz_c4(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = ne_ddz_ddz(a, ddz_from_c4(b))
end
elemental type(dd_complex) function add_ddz_c8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = add_ddz_ddz(a, ddz_from_c8(b))
end
elemental type(dd_complex) function sub_ddz_c8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = sub_ddz_ddz(a, ddz_from_c8(b))
end
elemental type(dd_complex) function mul_ddz_c8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = mul_ddz_ddz(a, ddz_from_c8(b))
end
elemental type(dd_complex) function div_ddz_c8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = div_ddz_ddz(a, ddz_from_c8(b))
end
elemental type(dd_complex) function pow_ddz_c8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = pow_ddz_ddz(a, ddz_from_c8(b))
end
elemental logical function eq_ddz_c8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = eq_ddz_ddz(a, ddz_from_c8(b))
end
elemental logical function ne_ddz_c8(a, b) result(c)
  type(dd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = ne_ddz_ddz(a, ddz_from_c8(b))
end
elemental type(dd_complex) function add_ddz_text(a, b) result(c)
  type(dd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = add_ddz_ddz(a, ddz_from_text(b))
end
elemental type(dd_complex) function sub_ddz_text(a, b) result(c)
  type(dd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = sub_ddz_ddz(a, ddz_from_text(b))
end
elemental type(dd_complex) function mul_ddz_text(a, b) result(c)
  type(dd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = mul_ddz_ddz(a, ddz_from_text(b))
end
elemental type(dd_complex) function div_ddz_text(a, b) result(c)
  type(dd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = div_ddz_ddz(a, ddz_from_text(b))
end
elemental type(dd_complex) function pow_ddz_text(a, b) result(c)
  type(dd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = pow_ddz_ddz(a, ddz_from_text(b))
end
elemental logical function eq_ddz_text(a, b) result(c)
  type(dd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = eq_ddz_ddz(a, ddz_from_text(b))
end
elemental logical function ne_ddz_text(a, b) result(c)
  type(dd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = ne_ddz_ddz(a, ddz_from_text(b))
end
elemental type(qd_complex) function add_qdz_dd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = add_qdz_qdz(a, qdz_from_dd(b))
end
elemental type(qd_complex) function sub_qdz_dd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = sub_qdz_qdz(a, qdz_from_dd(b))
end
elemental type(qd_complex) function mul_qdz_dd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = mul_qdz_qdz(a, qdz_from_dd(b))
end
elemental type(qd_complex) function div_qdz_dd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = div_qdz_qdz(a, qdz_from_dd(b))
end
elemental type(qd_complex) function pow_qdz_dd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = pow_qdz_qdz(a, qdz_from_dd(b))
end
elemental logical function eq_qdz_dd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = eq_qdz_qdz(a, qdz_from_dd(b))
end
elemental logical function ne_qdz_dd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ne_qdz_qdz(a, qdz_from_dd(b))
end
elemental type(qd_complex) function add_qdz_qd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = add_qdz_qdz(a, qdz_from_qd(b))
end
elemental type(qd_complex) function sub_qdz_qd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = sub_qdz_qdz(a, qdz_from_qd(b))
end
elemental type(qd_complex) function mul_qdz_qd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = mul_qdz_qdz(a, qdz_from_qd(b))
end
elemental type(qd_complex) function div_qdz_qd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = div_qdz_qdz(a, qdz_from_qd(b))
end
elemental type(qd_complex) function pow_qdz_qd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = pow_qdz_qdz(a, qdz_from_qd(b))
end
elemental logical function eq_qdz_qd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = eq_qdz_qdz(a, qdz_from_qd(b))
end
elemental logical function ne_qdz_qd(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ne_qdz_qdz(a, qdz_from_qd(b))
end
elemental type(qd_complex) function add_qdz_ddz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = add_qdz_qdz(a, qdz_from_ddz(b))
end
elemental type(qd_complex) function sub_qdz_ddz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = sub_qdz_qdz(a, qdz_from_ddz(b))
end
elemental type(qd_complex) function mul_qdz_ddz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = mul_qdz_qdz(a, qdz_from_ddz(b))
end
elemental type(qd_complex) function div_qdz_ddz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = div_qdz_qdz(a, qdz_from_ddz(b))
end
elemental type(qd_complex) function pow_qdz_ddz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = pow_qdz_qdz(a, qdz_from_ddz(b))
end
elemental logical function eq_qdz_ddz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = eq_qdz_qdz(a, qdz_from_ddz(b))
end
elemental logical function ne_qdz_ddz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = ne_qdz_qdz(a, qdz_from_ddz(b))
end
elemental type(qd_complex) function add_qdz_qdz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  call qdblas_qdz_add(a%cmp, b%cmp, c%cmp)
end
elemental type(qd_complex) function sub_qdz_qdz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  call qdblas_qdz_sub(a%cmp, b%cmp, c%cmp)
end
elemental type(qd_complex) function mul_qdz_qdz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  call qdblas_qdz_mul(a%cmp, b%cmp, c%cmp)
end
elemental type(qd_complex) function div_qdz_qdz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  call qdblas_qdz_div(a%cmp, b%cmp, c%cmp)
end
elemental type(qd_complex) function pow_qdz_qdz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  call qdblas_qdz_pow(a%cmp, b%cmp, c%cmp)
end
elemental logical function eq_qdz_qdz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = real(a) == real(b) .and. aimag(a) == aimag(b)
end
elemental logical function ne_qdz_qdz(a, b) result(c)
  type(qd_complex), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = real(a) /= real(b) .or. aimag(a) /= aimag(b)
end
elemental type(qd_complex) function add_qdz_i4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  c = add_qdz_qdz(a, qdz_from_i4(b))
end
elemental type(qd_complex) function sub_qdz_i4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  c = sub_qdz_qdz(a, qdz_from_i4(b))
end
elemental type(qd_complex) function mul_qdz_i4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  c = mul_qdz_qdz(a, qdz_from_i4(b))
end
elemental type(qd_complex) function div_qdz_i4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  c = div_qdz_qdz(a, qdz_from_i4(b))
end
elemental type(qd_complex) function pow_qdz_i4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  if (b == 2) then
  c = a * a
  else
  c = pow_qdz_qdz(a, qdz_from_i4(b))
  end if
end
elemental logical function eq_qdz_i4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  c = eq_qdz_qdz(a, qdz_from_i4(b))
end
elemental logical function ne_qdz_i4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int32), intent(in) :: b
  c = ne_qdz_qdz(a, qdz_from_i4(b))
end
elemental type(qd_complex) function add_qdz_i8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = add_qdz_qdz(a, qdz_from_i8(b))
end
elemental type(qd_complex) function sub_qdz_i8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = sub_qdz_qdz(a, qdz_from_i8(b))
end
elemental type(qd_complex) function mul_qdz_i8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = mul_qdz_qdz(a, qdz_from_i8(b))
end
elemental type(qd_complex) function div_qdz_i8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = div_qdz_qdz(a, qdz_from_i8(b))
end
elemental type(qd_complex) function pow_qdz_i8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = pow_qdz_qdz(a, qdz_from_i8(b))
end
elemental logical function eq_qdz_i8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = eq_qdz_qdz(a, qdz_from_i8(b))
end
elemental logical function ne_qdz_i8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  integer(int64), intent(in) :: b
  c = ne_qdz_qdz(a, qdz_from_i8(b))
end
elemental type(qd_complex) function add_qdz_r4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = add_qdz_qdz(a, qdz_from_r4(b))
end
elemental type(qd_complex) function sub_qdz_r4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = sub_qdz_qdz(a, qdz_from_r4(b))
end
elemental type(qd_complex) function mul_qdz_r4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = mul_qdz_qdz(a, qdz_from_r4(b))
end
elemental type(qd_complex) function div_qdz_r4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = div_qdz_qdz(a, qdz_from_r4(b))
end
elemental type(qd_complex) function pow_qdz_r4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = pow_qdz_qdz(a, qdz_from_r4(b))
end
elemental logical function eq_qdz_r4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = eq_qdz_qdz(a, qdz_from_r4(b))
end
elemental logical function ne_qdz_r4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real32), intent(in) :: b
  c = ne_qdz_qdz(a, qdz_from_r4(b))
end
elemental type(qd_complex) function add_qdz_r8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = add_qdz_qdz(a, qdz_from_r8(b))
end
elemental type(qd_complex) function sub_qdz_r8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = sub_qdz_qdz(a, qdz_from_r8(b))
end
elemental type(qd_complex) function mul_qdz_r8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = mul_qdz_qdz(a, qdz_from_r8(b))
end
elemental type(qd_complex) function div_qdz_r8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = div_qdz_qdz(a, qdz_from_r8(b))
end
elemental type(qd_complex) function pow_qdz_r8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = pow_qdz_qdz(a, qdz_from_r8(b))
end
elemental logical function eq_qdz_r8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = eq_qdz_qdz(a, qdz_from_r8(b))
end
elemental logical function ne_qdz_r8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  real(real64), intent(in) :: b
  c = ne_qdz_qdz(a, qdz_from_r8(b))
end
elemental type(qd_complex) function add_qdz_c4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = add_qdz_qdz(a, qdz_from_c4(b))
end
elemental type(qd_complex) function sub_qdz_c4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = sub_qdz_qdz(a, qdz_from_c4(b))
end
elemental type(qd_complex) function mul_qdz_c4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = mul_qdz_qdz(a, qdz_from_c4(b))
end
elemental type(qd_complex) function div_qdz_c4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = div_qdz_qdz(a, qdz_from_c4(b))
end
elemental type(qd_complex) function pow_qdz_c4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = pow_qdz_qdz(a, qdz_from_c4(b))
end
elemental logical function eq_qdz_c4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = eq_qdz_qdz(a, qdz_from_c4(b))
end
elemental logical function ne_qdz_c4(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real32), intent(in) :: b
  c = ne_qdz_qdz(a, qdz_from_c4(b))
end
elemental type(qd_complex) function add_qdz_c8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = add_qdz_qdz(a, qdz_from_c8(b))
end
elemental type(qd_complex) function sub_qdz_c8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = sub_qdz_qdz(a, qdz_from_c8(b))
end
elemental type(qd_complex) function mul_qdz_c8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = mul_qdz_qdz(a, qdz_from_c8(b))
end
elemental type(qd_complex) function div_qdz_c8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = div_qdz_qdz(a, qdz_from_c8(b))
end
elemental type(qd_complex) function pow_qdz_c8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = pow_qdz_qdz(a, qdz_from_c8(b))
end
elemental logical function eq_qdz_c8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = eq_qdz_qdz(a, qdz_from_c8(b))
end
elemental logical function ne_qdz_c8(a, b) result(c)
  type(qd_complex), intent(in) :: a
  complex(real64), intent(in) :: b
  c = ne_qdz_qdz(a, qdz_from_c8(b))
end
elemental type(qd_complex) function add_qdz_text(a, b) result(c)
  type(qd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = add_qdz_qdz(a, qdz_from_text(b))
end
elemental type(qd_complex) function sub_qdz_text(a, b) result(c)
  type(qd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = sub_qdz_qdz(a, qdz_from_text(b))
end
elemental type(qd_complex) function mul_qdz_text(a, b) result(c)
  type(qd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = mul_qdz_qdz(a, qdz_from_text(b))
end
elemental type(qd_complex) function div_qdz_text(a, b) result(c)
  type(qd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = div_qdz_qdz(a, qdz_from_text(b))
end
elemental type(qd_complex) function pow_qdz_text(a, b) result(c)
  type(qd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = pow_qdz_qdz(a, qdz_from_text(b))
end
elemental logical function eq_qdz_text(a, b) result(c)
  type(qd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = eq_qdz_qdz(a, qdz_from_text(b))
end
elemental logical function ne_qdz_text(a, b) result(c)
  type(qd_complex), intent(in) :: a
  character(*), intent(in) :: b
  c = ne_qdz_qdz(a, qdz_from_text(b))
end
elemental type(dd_real) function add_i4_dd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = add_dd_dd(dd_from_i4(a), b)
end
elemental type(dd_real) function sub_i4_dd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = sub_dd_dd(dd_from_i4(a), b)
end
elemental type(dd_real) function mul_i4_dd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = mul_dd_dd(dd_from_i4(a), b)
end
elemental type(dd_real) function div_i4_dd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = div_dd_dd(dd_from_i4(a), b)
end
elemental type(dd_real) function pow_i4_dd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = pow_dd_dd(dd_from_i4(a), b)
end
elemental logical function eq_i4_dd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = eq_dd_dd(dd_from_i4(a), b)
end
elemental logical function ne_i4_dd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ne_dd_dd(dd_from_i4(a), b)
end
elemental logical function lt_i4_dd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = lt_dd_dd(dd_from_i4(a), b)
end
elemental logical function le_i4_dd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = le_dd_dd(dd_from_i4(a), b)
end
elemental logical function gt_i4_dd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = gt_dd_dd(dd_from_i4(a), b)
end
elemental logical function ge_i4_dd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ge_dd_dd(dd_from_i4(a), b)
end
elemental type(qd_real) function add_i4_qd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = add_qd_qd(qd_from_i4(a), b)
end
elemental type(qd_real) function sub_i4_qd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = sub_qd_qd(qd_from_i4(a), b)
end
elemental type(qd_real) function mul_i4_qd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = mul_qd_qd(qd_from_i4(a), b)
end
elemental type(qd_real) function div_i4_qd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = div_qd_qd(qd_from_i4(a), b)
end
elemental type(qd_real) function pow_i4_qd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = pow_qd_qd(qd_from_i4(a), b)
end
elemental logical function eq_i4_qd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = eq_qd_qd(qd_from_i4(a), b)
end
elemental logical function ne_i4_qd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ne_qd_qd(qd_from_i4(a), b)
end
elemental logical function lt_i4_qd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = lt_qd_qd(qd_from_i4(a), b)
end
elemental logical function le_i4_qd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = le_qd_qd(qd_from_i4(a), b)
end
elemental logical function gt_i4_qd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = gt_qd_qd(qd_from_i4(a), b)
end
elemental logical function ge_i4_qd(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ge_qd_qd(qd_from_i4(a), b)
end
elemental type(dd_complex) function add_i4_ddz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = add_ddz_ddz(ddz_from_i4(a), b)
end
elemental type(dd_complex) function sub_i4_ddz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = sub_ddz_ddz(ddz_from_i4(a), b)
end
elemental type(dd_complex) function mul_i4_ddz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = mul_ddz_ddz(ddz_from_i4(a), b)
end
elemental type(dd_complex) function div_i4_ddz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = div_ddz_ddz(ddz_from_i4(a), b)
end
elemental type(dd_complex) function pow_i4_ddz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = pow_ddz_ddz(ddz_from_i4(a), b)
end
elemental logical function eq_i4_ddz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = eq_ddz_ddz(ddz_from_i4(a), b)
end
elemental logical function ne_i4_ddz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = ne_ddz_ddz(ddz_from_i4(a), b)
end
elemental type(qd_complex) function add_i4_qdz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = add_qdz_qdz(qdz_from_i4(a), b)
end
elemental type(qd_complex) function sub_i4_qdz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_i4(a), b)
end
elemental type(qd_complex) function mul_i4_qdz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_i4(a), b)
end
elemental type(qd_complex) function div_i4_qdz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = div_qdz_qdz(qdz_from_i4(a), b)
end
elemental type(qd_complex) function pow_i4_qdz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_i4(a), b)
end
elemental logical function eq_i4_qdz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_i4(a), b)
end
elemental logical function ne_i4_qdz(a, b) result(c)
  integer(int32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_i4(a), b)
end
elemental type(dd_real) function add_i8_dd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = add_dd_dd(dd_from_i8(a), b)
end
elemental type(dd_real) function sub_i8_dd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = sub_dd_dd(dd_from_i8(a), b)
end
elemental type(dd_real) function mul_i8_dd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = mul_dd_dd(dd_from_i8(a), b)
end
elemental type(dd_real) function div_i8_dd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = div_dd_dd(dd_from_i8(a), b)
end
elemental type(dd_real) function pow_i8_dd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = pow_dd_dd(dd_from_i8(a), b)
end
elemental logical function eq_i8_dd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = eq_dd_dd(dd_from_i8(a), b)
end
elemental logical function ne_i8_dd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ne_dd_dd(dd_from_i8(a), b)
end
elemental logical function lt_i8_dd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = lt_dd_dd(dd_from_i8(a), b)
end
elemental logical function le_i8_dd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = le_dd_dd(dd_from_i8(a), b)
end
elemental logical function gt_i8_dd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = gt_dd_dd(dd_from_i8(a), b)
end
elemental logical function ge_i8_dd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ge_dd_dd(dd_from_i8(a), b)
end
elemental type(qd_real) function add_i8_qd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = add_qd_qd(qd_from_i8(a), b)
end
elemental type(qd_real) function sub_i8_qd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = sub_qd_qd(qd_from_i8(a), b)
end
elemental type(qd_real) function mul_i8_qd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = mul_qd_qd(qd_from_i8(a), b)
end
elemental type(qd_real) function div_i8_qd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = div_qd_qd(qd_from_i8(a), b)
end
elemental type(qd_real) function pow_i8_qd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = pow_qd_qd(qd_from_i8(a), b)
end
elemental logical function eq_i8_qd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = eq_qd_qd(qd_from_i8(a), b)
end
elemental logical function ne_i8_qd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ne_qd_qd(qd_from_i8(a), b)
end
elemental logical function lt_i8_qd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = lt_qd_qd(qd_from_i8(a), b)
end
elemental logical function le_i8_qd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = le_qd_qd(qd_from_i8(a), b)
end
elemental logical function gt_i8_qd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = gt_qd_qd(qd_from_i8(a), b)
end
elemental logical function ge_i8_qd(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ge_qd_qd(qd_from_i8(a), b)
end
elemental type(dd_complex) function add_i8_ddz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = add_ddz_ddz(ddz_from_i8(a), b)
end
elemental type(dd_complex) function sub_i8_ddz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = sub_ddz_ddz(ddz_from_i8(a), b)
end
elemental type(dd_complex) function mul_i8_ddz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = mul_ddz_ddz(ddz_from_i8(a), b)
end
elemental type(dd_complex) function div_i8_ddz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = div_ddz_ddz(ddz_from_i8(a), b)
end
elemental type(dd_complex) function pow_i8_ddz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = pow_ddz_ddz(ddz_from_i8(a), b)
end
elemental logical function eq_i8_ddz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = eq_ddz_ddz(ddz_from_i8(a), b)
end
elemental logical function ne_i8_ddz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = ne_ddz_ddz(ddz_from_i8(a), b)
end
elemental type(qd_complex) function add_i8_qdz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = add_qdz_qdz(qdz_from_i8(a), b)
end
elemental type(qd_complex) function sub_i8_qdz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_i8(a), b)
end
elemental type(qd_complex) function mul_i8_qdz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_i8(a), b)
end
elemental type(qd_complex) function div_i8_qdz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = div_qdz_qdz(qdz_from_i8(a), b)
end
elemental type(qd_complex) function pow_i8_qdz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_i8(a), b)
end
elemental logical function eq_i8_qdz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_i8(a), b)
end
elemental logical function ne_i8_qdz(a, b) result(c)
  integer(int64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_i8(a), b)
end
elemental type(dd_real) function add_r4_dd(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = add_dd_dd(dd_from_r4(a), b)
end
elemental type(dd_real) function sub_r4_dd(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = sub_dd_dd(dd_from_r4(a), b)
end
elemental type(dd_real) function mul_r4_dd(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = mul_dd_dd(dd_from_r4(a), b)
end
elemental type(dd_real) function div_r4_dd(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = div_dd_dd(dd_from_r4(a), b)
end
elemental type(dd_real) function pow_r4_dd(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = pow_dd_dd(dd_from_r4(a), b)
end
elemental logical function eq_r4_dd(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = eq_dd_dd(dd_from_r4(a), b)
end
elemental logical function ne_r4_dd(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ne_dd_dd(dd_from_r4(a), b)
end
elemental logical function lt_r4_dd(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = lt_dd_dd(dd_from_r4(a), b)
end
elemental logical function le_r4_dd(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = le_dd_dd(dd_from_r4(a), b)
end
elemental logical function gt_r4_dd(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = gt_dd_dd(dd_from_r4(a), b)
end
elemental logical function ge_r4_dd(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ge_dd_dd(dd_from_r4(a), b)
end
elemental type(qd_real) function add_r4_qd(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = add_qd_qd(qd_from_r4(a), b)
end
elemental type(qd_real) function sub_r4_qd(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = sub_qd_qd(qd_from_r4(a), b)
end
elemental type(qd_real) function mul_r4_qd(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = mul_qd_qd(qd_from_r4(a), b)
end
elemental type(qd_real) function div_r4_qd(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = div_qd_qd(qd_from_r4(a), b)
end
elemental type(qd_real) function pow_r4_qd(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = pow_qd_qd(qd_from_r4(a), b)
end
elemental logical function eq_r4_qd(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = eq_qd_qd(qd_from_r4(a), b)
end
elemental logical function ne_r4_qd(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ne_qd_qd(qd_from_r4(a), b)
end
elemental logical function lt_r4_qd(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = lt_qd_qd(qd_from_r4(a), b)
end
elemental logical function le_r4_qd(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = le_qd_qd(qd_from_r4(a), b)
end
elemental logical function gt_r4_qd(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = gt_qd_qd(qd_from_r4(a), b)
end
elemental logical function ge_r4_qd(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ge_qd_qd(qd_from_r4(a), b)
end
elemental type(dd_complex) function add_r4_ddz(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = add_ddz_ddz(ddz_from_r4(a), b)
end
elemental type(dd_complex) function sub_r4_ddz(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = sub_ddz_ddz(ddz_from_r4(a), b)
end
elemental type(dd_complex) function mul_r4_ddz(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = mul_ddz_ddz(ddz_from_r4(a), b)
end
elemental type(dd_complex) function div_r4_ddz(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = div_ddz_ddz(ddz_from_r4(a), b)
end
elemental type(dd_complex) function pow_r4_ddz(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = pow_ddz_ddz(ddz_from_r4(a), b)
end
elemental logical function eq_r4_ddz(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = eq_ddz_ddz(ddz_from_r4(a), b)
end
elemental logical function ne_r4_ddz(a, b) result(c)
  real(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = ne_ddz_ddz(ddz_from_r4(a), b)
end
elemental type(qd_complex) function add_r4_qdz(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = add_qdz_qdz(qdz_from_r4(a), b)
end
elemental type(qd_complex) function sub_r4_qdz(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_r4(a), b)
end
elemental type(qd_complex) function mul_r4_qdz(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_r4(a), b)
end
elemental type(qd_complex) function div_r4_qdz(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = div_qdz_qdz(qdz_from_r4(a), b)
end
elemental type(qd_complex) function pow_r4_qdz(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_r4(a), b)
end
elemental logical function eq_r4_qdz(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_r4(a), b)
end
elemental logical function ne_r4_qdz(a, b) result(c)
  real(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_r4(a), b)
end
elemental type(dd_real) function add_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = add_dd_dd(dd_from_r8(a), b)
end
elemental type(dd_real) function sub_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = sub_dd_dd(dd_from_r8(a), b)
end
elemental type(dd_real) function mul_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = mul_dd_dd(dd_from_r8(a), b)
end
elemental type(dd_real) function div_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = div_dd_dd(dd_from_r8(a), b)
end
elemental type(dd_real) function pow_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = pow_dd_dd(dd_from_r8(a), b)
end
elemental logical function eq_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = eq_dd_dd(dd_from_r8(a), b)
end
elemental logical function ne_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ne_dd_dd(dd_from_r8(a), b)
end
elemental logical function lt_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = lt_dd_dd(dd_from_r8(a), b)
end
elemental logical function le_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = le_dd_dd(dd_from_r8(a), b)
end
elemental logical function gt_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = gt_dd_dd(dd_from_r8(a), b)
end
elemental logical function ge_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ge_dd_dd(dd_from_r8(a), b)
end
elemental type(qd_real) function add_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = add_qd_qd(qd_from_r8(a), b)
end
elemental type(qd_real) function sub_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = sub_qd_qd(qd_from_r8(a), b)
end
elemental type(qd_real) function mul_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = mul_qd_qd(qd_from_r8(a), b)
end
elemental type(qd_real) function div_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = div_qd_qd(qd_from_r8(a), b)
end
elemental type(qd_real) function pow_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = pow_qd_qd(qd_from_r8(a), b)
end
elemental logical function eq_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = eq_qd_qd(qd_from_r8(a), b)
end
elemental logical function ne_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ne_qd_qd(qd_from_r8(a), b)
end
elemental logical function lt_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = lt_qd_qd(qd_from_r8(a), b)
end
elemental logical function le_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = le_qd_qd(qd_from_r8(a), b)
end
elemental logical function gt_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = gt_qd_qd(qd_from_r8(a), b)
end
elemental logical function ge_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ge_qd_qd(qd_from_r8(a), b)
end
elemental type(dd_complex) function add_r8_ddz(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = add_ddz_ddz(ddz_from_r8(a), b)
end
elemental type(dd_complex) function sub_r8_ddz(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = sub_ddz_ddz(ddz_from_r8(a), b)
end
elemental type(dd_complex) function mul_r8_ddz(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = mul_ddz_ddz(ddz_from_r8(a), b)
end
elemental type(dd_complex) function div_r8_ddz(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = div_ddz_ddz(ddz_from_r8(a), b)
end
elemental type(dd_complex) function pow_r8_ddz(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = pow_ddz_ddz(ddz_from_r8(a), b)
end
elemental logical function eq_r8_ddz(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = eq_ddz_ddz(ddz_from_r8(a), b)
end
elemental logical function ne_r8_ddz(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = ne_ddz_ddz(ddz_from_r8(a), b)
end
elemental type(qd_complex) function add_r8_qdz(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = add_qdz_qdz(qdz_from_r8(a), b)
end
elemental type(qd_complex) function sub_r8_qdz(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_r8(a), b)
end
elemental type(qd_complex) function mul_r8_qdz(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_r8(a), b)
end
elemental type(qd_complex) function div_r8_qdz(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = div_qdz_qdz(qdz_from_r8(a), b)
end
elemental type(qd_complex) function pow_r8_qdz(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_r8(a), b)
end
elemental logical function eq_r8_qdz(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_r8(a), b)
end
elemental logical function ne_r8_qdz(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_r8(a), b)
end
elemental type(dd_complex) function add_c4_dd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = add_ddz_ddz(ddz_from_c4(a), ddz_from_dd(b))
end
elemental type(dd_complex) function sub_c4_dd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = sub_ddz_ddz(ddz_from_c4(a), ddz_from_dd(b))
end
elemental type(dd_complex) function mul_c4_dd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = mul_ddz_ddz(ddz_from_c4(a), ddz_from_dd(b))
end
elemental type(dd_complex) function div_c4_dd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = div_ddz_ddz(ddz_from_c4(a), ddz_from_dd(b))
end
elemental type(dd_complex) function pow_c4_dd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = pow_ddz_ddz(ddz_from_c4(a), ddz_from_dd(b))
end
elemental logical function eq_c4_dd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = eq_ddz_ddz(ddz_from_c4(a), ddz_from_dd(b))
end
elemental logical function ne_c4_dd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ne_ddz_ddz(ddz_from_c4(a), ddz_from_dd(b))
end
elemental type(qd_complex) function add_c4_qd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = add_qdz_qdz(qdz_from_c4(a), qdz_from_qd(b))
end
elemental type(qd_complex) function sub_c4_qd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_c4(a), qdz_from_qd(b))
end
elemental type(qd_complex) function mul_c4_qd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_c4(a), qdz_from_qd(b))
end
elemental type(qd_complex) function div_c4_qd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = div_qdz_qdz(qdz_from_c4(a), qdz_from_qd(b))
end
elemental type(qd_complex) function pow_c4_qd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_c4(a), qdz_from_qd(b))
end
elemental logical function eq_c4_qd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_c4(a), qdz_from_qd(b))
end
elemental logical function ne_c4_qd(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_c4(a), qdz_from_qd(b))
end
elemental type(dd_complex) function add_c4_ddz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = add_ddz_ddz(ddz_from_c4(a), b)
end
elemental type(dd_complex) function sub_c4_ddz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = sub_ddz_ddz(ddz_from_c4(a), b)
end
elemental type(dd_complex) function mul_c4_ddz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = mul_ddz_ddz(ddz_from_c4(a), b)
end
elemental type(dd_complex) function div_c4_ddz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = div_ddz_ddz(ddz_from_c4(a), b)
end
elemental type(dd_complex) function pow_c4_ddz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = pow_ddz_ddz(ddz_from_c4(a), b)
end
elemental logical function eq_c4_ddz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = eq_ddz_ddz(ddz_from_c4(a), b)
end
elemental logical function ne_c4_ddz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = ne_ddz_ddz(ddz_from_c4(a), b)
end
elemental type(qd_complex) function add_c4_qdz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = add_qdz_qdz(qdz_from_c4(a), b)
end
elemental type(qd_complex) function sub_c4_qdz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_c4(a), b)
end
elemental type(qd_complex) function mul_c4_qdz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_c4(a), b)
end
elemental type(qd_complex) function div_c4_qdz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = div_qdz_qdz(qdz_from_c4(a), b)
end
elemental type(qd_complex) function pow_c4_qdz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_c4(a), b)
end
elemental logical function eq_c4_qdz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_c4(a), b)
end
elemental logical function ne_c4_qdz(a, b) result(c)
  complex(real32), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_c4(a), b)
end
elemental type(dd_complex) function add_c8_dd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = add_ddz_ddz(ddz_from_c8(a), ddz_from_dd(b))
end
elemental type(dd_complex) function sub_c8_dd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = sub_ddz_ddz(ddz_from_c8(a), ddz_from_dd(b))
end
elemental type(dd_complex) function mul_c8_dd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = mul_ddz_ddz(ddz_from_c8(a), ddz_from_dd(b))
end
elemental type(dd_complex) function div_c8_dd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = div_ddz_ddz(ddz_from_c8(a), ddz_from_dd(b))
end
elemental type(dd_complex) function pow_c8_dd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = pow_ddz_ddz(ddz_from_c8(a), ddz_from_dd(b))
end
elemental logical function eq_c8_dd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = eq_ddz_ddz(ddz_from_c8(a), ddz_from_dd(b))
end
elemental logical function ne_c8_dd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ne_ddz_ddz(ddz_from_c8(a), ddz_from_dd(b))
end
elemental type(qd_complex) function add_c8_qd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = add_qdz_qdz(qdz_from_c8(a), qdz_from_qd(b))
end
elemental type(qd_complex) function sub_c8_qd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_c8(a), qdz_from_qd(b))
end
elemental type(qd_complex) function mul_c8_qd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_c8(a), qdz_from_qd(b))
end
elemental type(qd_complex) function div_c8_qd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = div_qdz_qdz(qdz_from_c8(a), qdz_from_qd(b))
end
elemental type(qd_complex) function pow_c8_qd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_c8(a), qdz_from_qd(b))
end
elemental logical function eq_c8_qd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_c8(a), qdz_from_qd(b))
end
elemental logical function ne_c8_qd(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_c8(a), qdz_from_qd(b))
end
elemental type(dd_complex) function add_c8_ddz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = add_ddz_ddz(ddz_from_c8(a), b)
end
elemental type(dd_complex) function sub_c8_ddz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = sub_ddz_ddz(ddz_from_c8(a), b)
end
elemental type(dd_complex) function mul_c8_ddz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = mul_ddz_ddz(ddz_from_c8(a), b)
end
elemental type(dd_complex) function div_c8_ddz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = div_ddz_ddz(ddz_from_c8(a), b)
end
elemental type(dd_complex) function pow_c8_ddz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = pow_ddz_ddz(ddz_from_c8(a), b)
end
elemental logical function eq_c8_ddz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = eq_ddz_ddz(ddz_from_c8(a), b)
end
elemental logical function ne_c8_ddz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = ne_ddz_ddz(ddz_from_c8(a), b)
end
elemental type(qd_complex) function add_c8_qdz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = add_qdz_qdz(qdz_from_c8(a), b)
end
elemental type(qd_complex) function sub_c8_qdz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_c8(a), b)
end
elemental type(qd_complex) function mul_c8_qdz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_c8(a), b)
end
elemental type(qd_complex) function div_c8_qdz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = div_qdz_qdz(qdz_from_c8(a), b)
end
elemental type(qd_complex) function pow_c8_qdz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_c8(a), b)
end
elemental logical function eq_c8_qdz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_c8(a), b)
end
elemental logical function ne_c8_qdz(a, b) result(c)
  complex(real64), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_c8(a), b)
end
elemental type(dd_real) function add_text_dd(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = add_dd_dd(dd_from_text(a), b)
end
elemental type(dd_real) function sub_text_dd(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = sub_dd_dd(dd_from_text(a), b)
end
elemental type(dd_real) function mul_text_dd(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = mul_dd_dd(dd_from_text(a), b)
end
elemental type(dd_real) function div_text_dd(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = div_dd_dd(dd_from_text(a), b)
end
elemental type(dd_real) function pow_text_dd(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = pow_dd_dd(dd_from_text(a), b)
end
elemental logical function eq_text_dd(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = eq_dd_dd(dd_from_text(a), b)
end
elemental logical function ne_text_dd(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ne_dd_dd(dd_from_text(a), b)
end
elemental logical function lt_text_dd(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = lt_dd_dd(dd_from_text(a), b)
end
elemental logical function le_text_dd(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = le_dd_dd(dd_from_text(a), b)
end
elemental logical function gt_text_dd(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = gt_dd_dd(dd_from_text(a), b)
end
elemental logical function ge_text_dd(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = ge_dd_dd(dd_from_text(a), b)
end
elemental type(qd_real) function add_text_qd(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = add_qd_qd(qd_from_text(a), b)
end
elemental type(qd_real) function sub_text_qd(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = sub_qd_qd(qd_from_text(a), b)
end
elemental type(qd_real) function mul_text_qd(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = mul_qd_qd(qd_from_text(a), b)
end
elemental type(qd_real) function div_text_qd(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = div_qd_qd(qd_from_text(a), b)
end
elemental type(qd_real) function pow_text_qd(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = pow_qd_qd(qd_from_text(a), b)
end
elemental logical function eq_text_qd(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = eq_qd_qd(qd_from_text(a), b)
end
elemental logical function ne_text_qd(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ne_qd_qd(qd_from_text(a), b)
end
elemental logical function lt_text_qd(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = lt_qd_qd(qd_from_text(a), b)
end
elemental logical function le_text_qd(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = le_qd_qd(qd_from_text(a), b)
end
elemental logical function gt_text_qd(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = gt_qd_qd(qd_from_text(a), b)
end
elemental logical function ge_text_qd(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = ge_qd_qd(qd_from_text(a), b)
end
elemental type(dd_complex) function add_text_ddz(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = add_ddz_ddz(ddz_from_text(a), b)
end
elemental type(dd_complex) function sub_text_ddz(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = sub_ddz_ddz(ddz_from_text(a), b)
end
elemental type(dd_complex) function mul_text_ddz(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = mul_ddz_ddz(ddz_from_text(a), b)
end
elemental type(dd_complex) function div_text_ddz(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = div_ddz_ddz(ddz_from_text(a), b)
end
elemental type(dd_complex) function pow_text_ddz(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = pow_ddz_ddz(ddz_from_text(a), b)
end
elemental logical function eq_text_ddz(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = eq_ddz_ddz(ddz_from_text(a), b)
end
elemental logical function ne_text_ddz(a, b) result(c)
  character(*), intent(in) :: a
  type(dd_complex), intent(in) :: b
  c = ne_ddz_ddz(ddz_from_text(a), b)
end
elemental type(qd_complex) function add_text_qdz(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = add_qdz_qdz(qdz_from_text(a), b)
end
elemental type(qd_complex) function sub_text_qdz(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = sub_qdz_qdz(qdz_from_text(a), b)
end
elemental type(qd_complex) function mul_text_qdz(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = mul_qdz_qdz(qdz_from_text(a), b)
end
elemental type(qd_complex) function div_text_qdz(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = div_qdz_qdz(qdz_from_text(a), b)
end
elemental type(qd_complex) function pow_text_qdz(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = pow_qdz_qdz(qdz_from_text(a), b)
end
elemental logical function eq_text_qdz(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = eq_qdz_qdz(qdz_from_text(a), b)
end
elemental logical function ne_text_qdz(a, b) result(c)
  character(*), intent(in) :: a
  type(qd_complex), intent(in) :: b
  c = ne_qdz_qdz(qdz_from_text(a), b)
end
elemental type(dd_real) function plus_dd(a) result(c)
  type(dd_real), intent(in) :: a
  c = a
end
elemental type(qd_real) function plus_qd(a) result(c)
  type(qd_real), intent(in) :: a
  c = a
end
elemental type(dd_complex) function plus_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  c = a
end
elemental type(dd_complex) function neg_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  c = ddz_of_parts(-real(a), -aimag(a))
end
elemental type(qd_complex) function plus_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  c = a
end
elemental type(qd_complex) function neg_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  c = qdz_of_parts(-real(a), -aimag(a))
end
elemental type(dd_real) function sqrt_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_sqrt(a%re, c%re)
end
elemental type(dd_real) function exp_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_exp(a%re, c%re)
end
elemental type(dd_real) function log_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_log(a%re, c%re)
end
elemental type(dd_real) function log10_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_log10(a%re, c%re)
end
elemental type(dd_real) function sin_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_sin(a%re, c%re)
end
elemental type(dd_real) function cos_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_cos(a%re, c%re)
end
elemental type(dd_real) function tan_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_tan(a%re, c%re)
end
elemental type(dd_real) function asin_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_asin(a%re, c%re)
end
elemental type(dd_real) function acos_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_acos(a%re, c%re)
end
elemental type(dd_real) function atan_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_atan(a%re, c%re)
end
elemental type(dd_real) function sinh_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_sinh(a%re, c%re)
end
elemental type(dd_real) function cosh_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_cosh(a%re, c%re)
end
elemental type(dd_real) function tanh_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_tanh(a%re, c%re)
end
elemental type(dd_real) function asinh_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_asinh(a%re, c%re)
end
elemental type(dd_real) function acosh_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_acosh(a%re, c%re)
end
elemental type(dd_real) function atanh_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_atanh(a%re, c%re)
end
elemental type(dd_real) function erf_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_erf(a%re, c%re)
end
elemental type(dd_real) function erfc_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_erfc(a%re, c%re)
end
elemental type(dd_real) function tgamma_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_tgamma(a%re, c%re)
end
elemental type(dd_real) function lgamma_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_lgamma(a%re, c%re)
end
elemental type(dd_real) function trunc_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_trunc(a%re, c%re)
end
elemental type(dd_real) function round_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_round(a%re, c%re)
end
elemental type(dd_real) function sqr_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_sqr(a%re, c%re)
end
elemental type(dd_real) function abs_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_abs(a%re, c%re)
end
elemental type(dd_real) function neg_dd(a) result(c)
  type(dd_real), intent(in) :: a
  call qdblas_dd_neg(a%re, c%re)
end
elemental type(qd_real) function sqrt_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_sqrt(a%re, c%re)
end
elemental type(qd_real) function exp_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_exp(a%re, c%re)
end
elemental type(qd_real) function log_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_log(a%re, c%re)
end
elemental type(qd_real) function log10_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_log10(a%re, c%re)
end
elemental type(qd_real) function sin_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_sin(a%re, c%re)
end
elemental type(qd_real) function cos_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_cos(a%re, c%re)
end
elemental type(qd_real) function tan_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_tan(a%re, c%re)
end
elemental type(qd_real) function asin_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_asin(a%re, c%re)
end
elemental type(qd_real) function acos_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_acos(a%re, c%re)
end
elemental type(qd_real) function atan_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_atan(a%re, c%re)
end
elemental type(qd_real) function sinh_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_sinh(a%re, c%re)
end
elemental type(qd_real) function cosh_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_cosh(a%re, c%re)
end
elemental type(qd_real) function tanh_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_tanh(a%re, c%re)
end
elemental type(qd_real) function asinh_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_asinh(a%re, c%re)
end
elemental type(qd_real) function acosh_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_acosh(a%re, c%re)
end
elemental type(qd_real) function atanh_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_atanh(a%re, c%re)
end
elemental type(qd_real) function erf_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_erf(a%re, c%re)
end
elemental type(qd_real) function erfc_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_erfc(a%re, c%re)
end
elemental type(qd_real) function tgamma_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_tgamma(a%re, c%re)
end
elemental type(qd_real) function lgamma_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_lgamma(a%re, c%re)
end
elemental type(qd_real) function trunc_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_trunc(a%re, c%re)
end
elemental type(qd_real) function round_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_round(a%re, c%re)
end
elemental type(qd_real) function sqr_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_sqr(a%re, c%re)
end
elemental type(qd_real) function abs_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_abs(a%re, c%re)
end
elemental type(qd_real) function neg_qd(a) result(c)
  type(qd_real), intent(in) :: a
  call qdblas_qd_neg(a%re, c%re)
end
elemental type(dd_complex) function sqrt_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_sqrt(a%cmp, c%cmp)
end
elemental type(dd_complex) function exp_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_exp(a%cmp, c%cmp)
end
elemental type(dd_complex) function log_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_log(a%cmp, c%cmp)
end
elemental type(dd_complex) function log10_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_log10(a%cmp, c%cmp)
end
elemental type(dd_complex) function sin_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_sin(a%cmp, c%cmp)
end
elemental type(dd_complex) function cos_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_cos(a%cmp, c%cmp)
end
elemental type(dd_complex) function tan_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_tan(a%cmp, c%cmp)
end
elemental type(dd_complex) function asin_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_asin(a%cmp, c%cmp)
end
elemental type(dd_complex) function acos_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_acos(a%cmp, c%cmp)
end
elemental type(dd_complex) function atan_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_atan(a%cmp, c%cmp)
end
elemental type(dd_complex) function sinh_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_sinh(a%cmp, c%cmp)
end
elemental type(dd_complex) function cosh_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_cosh(a%cmp, c%cmp)
end
elemental type(dd_complex) function tanh_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_tanh(a%cmp, c%cmp)
end
elemental type(dd_complex) function asinh_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_asinh(a%cmp, c%cmp)
end
elemental type(dd_complex) function acosh_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_acosh(a%cmp, c%cmp)
end
elemental type(dd_complex) function atanh_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_atanh(a%cmp, c%cmp)
end
elemental type(dd_real) function abs_ddz(a) result(c)
  type(dd_complex), intent(in) :: a
  call qdblas_ddz_abs(a%cmp, c%re)
end
elemental type(qd_complex) function sqrt_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_sqrt(a%cmp, c%cmp)
end
elemental type(qd_complex) function exp_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_exp(a%cmp, c%cmp)
end
elemental type(qd_complex) function log_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_log(a%cmp, c%cmp)
end
elemental type(qd_complex) function log10_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_log10(a%cmp, c%cmp)
end
elemental type(qd_complex) function sin_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_sin(a%cmp, c%cmp)
end
elemental type(qd_complex) function cos_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_cos(a%cmp, c%cmp)
end
elemental type(qd_complex) function tan_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_tan(a%cmp, c%cmp)
end
elemental type(qd_complex) function asin_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_asin(a%cmp, c%cmp)
end
elemental type(qd_complex) function acos_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_acos(a%cmp, c%cmp)
end
elemental type(qd_complex) function atan_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_atan(a%cmp, c%cmp)
end
elemental type(qd_complex) function sinh_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_sinh(a%cmp, c%cmp)
end
elemental type(qd_complex) function cosh_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_cosh(a%cmp, c%cmp)
end
elemental type(qd_complex) function tanh_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_tanh(a%cmp, c%cmp)
end
elemental type(qd_complex) function asinh_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_asinh(a%cmp, c%cmp)
end
elemental type(qd_complex) function acosh_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_acosh(a%cmp, c%cmp)
end
elemental type(qd_complex) function atanh_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_atanh(a%cmp, c%cmp)
end
elemental type(qd_real) function abs_qdz(a) result(c)
  type(qd_complex), intent(in) :: a
  call qdblas_qdz_abs(a%cmp, c%re)
end
elemental type(dd_real) function atan2_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  call qdblas_dd_atan2(a%re, b%re, c%re)
end
elemental type(dd_real) function hypot_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  call qdblas_dd_hypot(a%re, b%re, c%re)
end
elemental type(dd_real) function fmod_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  call qdblas_dd_fmod(a%re, b%re, c%re)
end
elemental type(dd_real) function copysign_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  call qdblas_dd_copysign(a%re, b%re, c%re)
end
elemental type(dd_real) function dim_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = merge(dd_zero, a - b, a <= b)
end
elemental type(dd_real) function modulo_dd_dd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = mod(a, b)
  if (c /= 0 .and. (c < 0 .neqv. b < 0)) c = c + b
end
elemental type(dd_complex) function cmplx_dd_dd(a, b, kind) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  integer, intent(in), optional :: kind
  if (present(kind)) continue
  c = ddz_of_parts(a, b)
end
elemental type(dd_real) function min_dd_dd(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  type(dd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = chosen(a, b)
  if (present(a3)) c = chosen(c, a3)
  if (present(a4)) c = chosen(c, a4)
  if (present(a5)) c = chosen(c, a5)
  if (present(a6)) c = chosen(c, a6)
  if (present(a7)) c = chosen(c, a7)
  if (present(a8)) c = chosen(c, a8)
  if (present(a9)) c = chosen(c, a9)
  contains
  pure type(dd_real) function chosen(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  call qdblas_dd_fmin(a%re, b%re, c%re)
  end function
end
elemental type(dd_real) function max_dd_dd(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  type(dd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = chosen(a, b)
  if (present(a3)) c = chosen(c, a3)
  if (present(a4)) c = chosen(c, a4)
  if (present(a5)) c = chosen(c, a5)
  if (present(a6)) c = chosen(c, a6)
  if (present(a7)) c = chosen(c, a7)
  if (present(a8)) c = chosen(c, a8)
  if (present(a9)) c = chosen(c, a9)
  contains
  pure type(dd_real) function chosen(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  call qdblas_dd_fmax(a%re, b%re, c%re)
  end function
end
elemental type(qd_real) function atan2_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = atan2_qd_qd(qd_from_dd(a), b)
end
elemental type(qd_real) function hypot_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = hypot_qd_qd(qd_from_dd(a), b)
end
elemental type(qd_real) function fmod_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = fmod_qd_qd(qd_from_dd(a), b)
end
elemental type(qd_real) function copysign_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = copysign_qd_qd(qd_from_dd(a), b)
end
elemental type(qd_real) function dim_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = merge(qd_zero, a - b, a <= b)
end
elemental type(qd_real) function modulo_dd_qd(a, b) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = mod(a, b)
  if (c /= 0 .and. (c < 0 .neqv. b < 0)) c = c + b
end
elemental type(qd_complex) function cmplx_dd_qd(a, b, kind) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  integer, intent(in), optional :: kind
  if (present(kind)) continue
  c = qdz_of_parts(qd_from_dd(a), b)
end
elemental type(qd_real) function min_dd_qd(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  type(qd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = min_qd_qd(qd_from_dd(a), b, a3, a4, a5, a6, a7, a8, a9)
end
elemental type(qd_real) function max_dd_qd(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  type(dd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  type(qd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = max_qd_qd(qd_from_dd(a), b, a3, a4, a5, a6, a7, a8, a9)
end
elemental type(dd_real) function atan2_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = atan2_dd_dd(a, dd_from_r8(b))
end
elemental type(dd_real) function hypot_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = hypot_dd_dd(a, dd_from_r8(b))
end
elemental type(dd_real) function fmod_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = fmod_dd_dd(a, dd_from_r8(b))
end
elemental type(dd_real) function copysign_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = copysign_dd_dd(a, dd_from_r8(b))
end
elemental type(dd_real) function dim_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = merge(dd_zero, a - b, a <= b)
end
elemental type(dd_real) function modulo_dd_r8(a, b) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = mod(a, b)
  if (c /= 0 .and. (c < 0 .neqv. b < 0)) c = c + b
end
elemental type(dd_complex) function cmplx_dd_r8(a, b, kind) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  integer, intent(in), optional :: kind
  if (present(kind)) continue
  c = ddz_of_parts(a, dd_from_r8(b))
end
elemental type(dd_real) function min_dd_r8(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  type(dd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = min_dd_dd(a, dd_from_r8(b), a3, a4, a5, a6, a7, a8, a9)
end
elemental type(dd_real) function max_dd_r8(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  type(dd_real), intent(in) :: a
  real(real64), intent(in) :: b
  type(dd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = max_dd_dd(a, dd_from_r8(b), a3, a4, a5, a6, a7, a8, a9)
end
elemental type(qd_real) function atan2_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = atan2_qd_qd(a, qd_from_dd(b))
end
elemental type(qd_real) function hypot_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = hypot_qd_qd(a, qd_from_dd(b))
end
elemental type(qd_real) function fmod_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = fmod_qd_qd(a, qd_from_dd(b))
end
elemental type(qd_real) function copysign_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = copysign_qd_qd(a, qd_from_dd(b))
end
elemental type(qd_real) function dim_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = merge(qd_zero, a - b, a <= b)
end
elemental type(qd_real) function modulo_qd_dd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = mod(a, b)
  if (c /= 0 .and. (c < 0 .neqv. b < 0)) c = c + b
end
elemental type(qd_complex) function cmplx_qd_dd(a, b, kind) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  integer, intent(in), optional :: kind
  if (present(kind)) continue
  c = qdz_of_parts(a, qd_from_dd(b))
end
elemental type(qd_real) function min_qd_dd(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  type(qd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = min_qd_qd(a, qd_from_dd(b), a3, a4, a5, a6, a7, a8, a9)
end
elemental type(qd_real) function max_qd_dd(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  type(qd_real), intent(in) :: a
  type(dd_real), intent(in) :: b
  type(qd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = max_qd_qd(a, qd_from_dd(b), a3, a4, a5, a6, a7, a8, a9)
end
elemental type(qd_real) function atan2_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  call qdblas_qd_atan2(a%re, b%re, c%re)
end
elemental type(qd_real) function hypot_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  call qdblas_qd_hypot(a%re, b%re, c%re)
end
elemental type(qd_real) function fmod_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  call qdblas_qd_fmod(a%re, b%re, c%re)
end
elemental type(qd_real) function copysign_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  call qdblas_qd_copysign(a%re, b%re, c%re)
end
elemental type(qd_real) function dim_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = merge(qd_zero, a - b, a <= b)
end
elemental type(qd_real) function modulo_qd_qd(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = mod(a, b)
  if (c /= 0 .and. (c < 0 .neqv. b < 0)) c = c + b
end
elemental type(qd_complex) function cmplx_qd_qd(a, b, kind) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  integer, intent(in), optional :: kind
  if (present(kind)) continue
  c = qdz_of_parts(a, b)
end
elemental type(qd_real) function min_qd_qd(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  type(qd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = chosen(a, b)
  if (present(a3)) c = chosen(c, a3)
  if (present(a4)) c = chosen(c, a4)
  if (present(a5)) c = chosen(c, a5)
  if (present(a6)) c = chosen(c, a6)
  if (present(a7)) c = chosen(c, a7)
  if (present(a8)) c = chosen(c, a8)
  if (present(a9)) c = chosen(c, a9)
  contains
  pure type(qd_real) function chosen(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  call qdblas_qd_fmin(a%re, b%re, c%re)
  end function
end
elemental type(qd_real) function max_qd_qd(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  type(qd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = chosen(a, b)
  if (present(a3)) c = chosen(c, a3)
  if (present(a4)) c = chosen(c, a4)
  if (present(a5)) c = chosen(c, a5)
  if (present(a6)) c = chosen(c, a6)
  if (present(a7)) c = chosen(c, a7)
  if (present(a8)) c = chosen(c, a8)
  if (present(a9)) c = chosen(c, a9)
  contains
  pure type(qd_real) function chosen(a, b) result(c)
  type(qd_real), intent(in) :: a
  type(qd_real), intent(in) :: b
  call qdblas_qd_fmax(a%re, b%re, c%re)
  end function
end
elemental type(qd_real) function atan2_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = atan2_qd_qd(a, qd_from_r8(b))
end
elemental type(qd_real) function hypot_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = hypot_qd_qd(a, qd_from_r8(b))
end
elemental type(qd_real) function fmod_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = fmod_qd_qd(a, qd_from_r8(b))
end
elemental type(qd_real) function copysign_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = copysign_qd_qd(a, qd_from_r8(b))
end
elemental type(qd_real) function dim_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = merge(qd_zero, a - b, a <= b)
end
elemental type(qd_real) function modulo_qd_r8(a, b) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  c = mod(a, b)
  if (c /= 0 .and. (c < 0 .neqv. b < 0)) c = c + b
end
elemental type(qd_complex) function cmplx_qd_r8(a, b, kind) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  integer, intent(in), optional :: kind
  if (present(kind)) continue
  c = qdz_of_parts(a, qd_from_r8(b))
end
elemental type(qd_real) function min_qd_r8(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  type(qd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = min_qd_qd(a, qd_from_r8(b), a3, a4, a5, a6, a7, a8, a9)
end
elemental type(qd_real) function max_qd_r8(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  type(qd_real), intent(in) :: a
  real(real64), intent(in) :: b
  type(qd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = max_qd_qd(a, qd_from_r8(b), a3, a4, a5, a6, a7, a8, a9)
end
elemental type(dd_real) function atan2_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = atan2_dd_dd(dd_from_r8(a), b)
end
elemental type(dd_real) function hypot_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = hypot_dd_dd(dd_from_r8(a), b)
end
elemental type(dd_real) function fmod_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = fmod_dd_dd(dd_from_r8(a), b)
end
elemental type(dd_real) function copysign_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = copysign_dd_dd(dd_from_r8(a), b)
end
elemental type(dd_real) function dim_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = merge(dd_zero, a - b, a <= b)
end
elemental type(dd_real) function modulo_r8_dd(a, b) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  c = mod(a, b)
  if (c /= 0 .and. (c < 0 .neqv. b < 0)) c = c + b
end
elemental type(dd_complex) function cmplx_r8_dd(a, b, kind) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  integer, intent(in), optional :: kind
  if (present(kind)) continue
  c = ddz_of_parts(dd_from_r8(a), b)
end
elemental type(dd_real) function min_r8_dd(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  type(dd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = min_dd_dd(dd_from_r8(a), b, a3, a4, a5, a6, a7, a8, a9)
end
elemental type(dd_real) function max_r8_dd(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  real(real64), intent(in) :: a
  type(dd_real), intent(in) :: b
  type(dd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = max_dd_dd(dd_from_r8(a), b, a3, a4, a5, a6, a7, a8, a9)
end
elemental type(qd_real) function atan2_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = atan2_qd_qd(qd_from_r8(a), b)
end
elemental type(qd_real) function hypot_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = hypot_qd_qd(qd_from_r8(a), b)
end
elemental type(qd_real) function fmod_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = fmod_qd_qd(qd_from_r8(a), b)
end
elemental type(qd_real) function copysign_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = copysign_qd_qd(qd_from_r8(a), b)
end
elemental type(qd_real) function dim_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = merge(qd_zero, a - b, a <= b)
end
elemental type(qd_real) function modulo_r8_qd(a, b) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  c = mod(a, b)
  if (c /= 0 .and. (c < 0 .neqv. b < 0)) c = c + b
end
elemental type(qd_complex) function cmplx_r8_qd(a, b, kind) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  integer, intent(in), optional :: kind
  if (present(kind)) continue
  c = qdz_of_parts(qd_from_r8(a), b)
end
elemental type(qd_real) function min_r8_qd(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  type(qd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = min_qd_qd(qd_from_r8(a), b, a3, a4, a5, a6, a7, a8, a9)
end
elemental type(qd_real) function max_r8_qd(a, b, a3, a4, a5, a6, a7, a8, a9) result(c)
  real(real64), intent(in) :: a
  type(qd_real), intent(in) :: b
  type(qd_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9
  c = max_qd_qd(qd_from_r8(a), b, a3, a4, a5, a6, a7, a8, a9)
end
end module
