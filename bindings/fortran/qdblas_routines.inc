! Written by scripts/generate-fortran from the C headers, which describe the routines.
module qdblas_routines
use, intrinsic :: iso_c_binding
implicit none
private :: letter
integer(c_int64_t), parameter :: qdblas_interleaved = 0
integer(c_int), parameter :: qdblas_error_no_memory = 1
integer(c_int), parameter :: qdblas_error_too_large = 2
integer(c_int), parameter :: qdblas_error_internal = 3
integer(c_int), parameter :: qdblas_bad_pivot = 1000
integer(c_int), parameter :: qdblas_unordered = 2
integer(c_size_t), parameter :: qdblas_string_size = 104
integer(c_int), parameter :: qdblas_error_singular = 4
integer(c_int), parameter :: qdblas_error_not_converged = 5
integer(c_int), parameter :: qdblas_report_size = 8
integer(c_int), parameter :: qdblas_report_backward_error = 0
integer(c_int), parameter :: qdblas_report_correct_digits = 1
integer(c_int), parameter :: qdblas_report_condition = 2
integer(c_int), parameter :: qdblas_report_steps = 3
integer(c_int), parameter :: qdblas_report_factor_limbs = 4
integer(c_int), parameter :: qdblas_report_rank = 5

interface
  type(c_ptr) function qdblas_last_error() bind(c)
    import
  end
  subroutine qdblas_set_last_error(reason) bind(c)
    import
    character(kind=c_char), intent(in) :: reason(*)
  end
  type(c_ptr) function qdblas_version() bind(c)
    import
  end
  integer(c_int) function qdadd(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function ddadd(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function qdsub(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function ddsub(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function qdscal(n, alpha, x, incx, psx) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: alpha(*)
    real(c_double) :: x(*)
  end
  integer(c_int) function ddscal(n, alpha, x, incx, psx) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: alpha(*)
    real(c_double) :: x(*)
  end
  integer(c_int) function qdaxpy(n, alpha, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddaxpy(n, alpha, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdcopy(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddcopy(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdswap(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double) :: x(*), y(*)
  end
  integer(c_int) function ddswap(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double) :: x(*), y(*)
  end
  integer(c_int) function qddot(n, x, incx, psx, y, incy, psy, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function dddot(n, x, incx, psx, y, incy, psy, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdnrm2(n, x, incx, psx, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function ddnrm2(n, x, incx, psx, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdasum(n, x, incx, psx, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function ddasum(n, x, incx, psx, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdiamax(n, x, incx, psx, index) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t) :: index
  end
  integer(c_int) function ddiamax(n, x, incx, psx, index) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t) :: index
  end
  integer(c_int) function qdblas_convert(m, n, limbs_a, a, lda, psa, limbs_b, b, ldb, psb) bind(c)
    import
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
    integer(c_int), value :: limbs_a, limbs_b
    real(c_double), intent(in) :: a(*)
    real(c_double) :: b(*)
  end
  integer(c_int) function qdblas_sparse_from_ccs(out, limbs, m, n, colptr, rowind, values, ps) bind(c)
    import
    type(c_ptr), intent(out) :: out
    integer(c_int), value :: limbs
    integer(c_int64_t), value :: m, n, ps
    integer(c_int64_t), intent(in) :: colptr(*), rowind(*)
    real(c_double), intent(in) :: values(*)
  end
  integer(c_int) function qdblas_sparse_optimize(a) bind(c)
    import
    type(c_ptr), value :: a
  end
  subroutine qdblas_sparse_free(a) bind(c)
    import
    type(c_ptr), value :: a
  end
  integer(c_int) function qdblas_sparse_shape(a, limbs, m, n, nnz) bind(c)
    import
    type(c_ptr), value :: a
    integer(c_int), optional :: limbs
    integer(c_int64_t), optional :: m, n, nnz
  end
  integer(c_int) function qdblas_sparse_to_ccs(a, colptr, rowind, values, ps) bind(c)
    import
    type(c_ptr), value :: a
    integer(c_int64_t), optional :: colptr(*), rowind(*)
    real(c_double), optional :: values(*)
    integer(c_int64_t), value :: ps
  end
  integer(c_int) function qdblas_sparse_arrays(a, colptr, rowind32, rowind64, values, ps) bind(c)
    import
    type(c_ptr), value :: a
    type(c_ptr), intent(out), optional :: colptr, rowind32, rowind64, values
    integer(c_int64_t), optional :: ps
  end
  integer(c_int) function qdspadd(alpha, a, beta, b, c) bind(c)
    import
    real(c_double), intent(in) :: alpha(*), beta(*)
    type(c_ptr), value :: a, b
    type(c_ptr), intent(out) :: c
  end
  integer(c_int) function ddspadd(alpha, a, beta, b, c) bind(c)
    import
    real(c_double), intent(in) :: alpha(*), beta(*)
    type(c_ptr), value :: a, b
    type(c_ptr), intent(out) :: c
  end
  integer(c_int) function qdspgemm(a, b, c) bind(c)
    import
    type(c_ptr), value :: a, b
    type(c_ptr), intent(out) :: c
  end
  integer(c_int) function ddspgemm(a, b, c) bind(c)
    import
    type(c_ptr), value :: a, b
    type(c_ptr), intent(out) :: c
  end
  integer(c_int) function qdblas_spgemm_nnz(a, b, nnz) bind(c)
    import
    type(c_ptr), value :: a, b
    integer(c_int64_t) :: nnz
  end
  integer(c_int) function qdmul(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function ddmul(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function qddiv(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function dddiv(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function qdsqrt(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddsqrt(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdexp(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddexp(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdlog(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddlog(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdsin(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddsin(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdcos(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddcos(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdblas_qd_add(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_add(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_sub(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_sub(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_mul(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_mul(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_div(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_div(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_sqrt(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_sqrt(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_neg(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_neg(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_abs(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_abs(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_normalise(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_normalise(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_compare(x, y, order) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    integer(c_int) :: order
  end
  integer(c_int) function qdblas_dd_compare(x, y, order) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    integer(c_int) :: order
  end
  integer(c_int) function qdblas_qd_from_double(x, result) bind(c)
    import
    real(c_double), value :: x
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_from_double(x, result) bind(c)
    import
    real(c_double), value :: x
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_from_int64(x, result) bind(c)
    import
    integer(c_int64_t), value :: x
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_from_int64(x, result) bind(c)
    import
    integer(c_int64_t), value :: x
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_from_dd(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_from_qd(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_to_double(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result
  end
  integer(c_int) function qdblas_dd_to_double(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result
  end
  integer(c_int) function qdblas_qd_to_int64(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t) :: result
  end
  integer(c_int) function qdblas_dd_to_int64(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t) :: result
  end
  integer(c_int) function qdblas_qd_from_string(text, result) bind(c)
    import
    character(kind=c_char), intent(in) :: text(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_from_string(text, result) bind(c)
    import
    character(kind=c_char), intent(in) :: text(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_to_string(x, format, text, size) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    character(kind=c_char), intent(in), optional :: format(*)
    character(kind=c_char) :: text(*)
    integer(c_size_t), value :: size
  end
  integer(c_int) function qdblas_dd_to_string(x, format, text, size) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    character(kind=c_char), intent(in), optional :: format(*)
    character(kind=c_char) :: text(*)
    integer(c_size_t), value :: size
  end
  integer(c_int) function qdblas_qd_to_exact_string(x, text, size) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    character(kind=c_char) :: text(*)
    integer(c_size_t), value :: size
  end
  integer(c_int) function qdblas_dd_to_exact_string(x, text, size) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    character(kind=c_char) :: text(*)
    integer(c_size_t), value :: size
  end
  integer(c_int) function qdblas_sum_k(n, x, k, result) bind(c)
    import
    integer(c_int64_t), value :: n
    real(c_double), intent(in) :: x(*)
    integer(c_int), value :: k
    real(c_double) :: result
  end
  integer(c_int) function qdblas_dot_k(n, x, y, k, result) bind(c)
    import
    integer(c_int64_t), value :: n
    real(c_double), intent(in) :: x(*), y(*)
    integer(c_int), value :: k
    real(c_double) :: result
  end
  integer(c_int) function qdblas_qd_constant(name, result) bind(c)
    import
    character(kind=c_char), intent(in) :: name(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_constant(name, result) bind(c)
    import
    character(kind=c_char), intent(in) :: name(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_exp(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_exp(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_exp2(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_exp2(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_expm1(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_expm1(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_log(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_log(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_log2(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_log2(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_log10(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_log10(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_log1p(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_log1p(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_sqr(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_sqr(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_cbrt(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_cbrt(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_pow(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_pow(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_hypot(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_hypot(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_hypot3(x, y, z, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*), z(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_hypot3(x, y, z, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*), z(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_pown(x, n, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t), value :: n
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_pown(x, n, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t), value :: n
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_rootn(x, n, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int), value :: n
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_rootn(x, n, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int), value :: n
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_sin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_sin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_cos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_cos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_tan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_tan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_asin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_asin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_acos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_acos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_atan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_atan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_atan2(y, x, result) bind(c)
    import
    real(c_double), intent(in) :: y(*), x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_atan2(y, x, result) bind(c)
    import
    real(c_double), intent(in) :: y(*), x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_sincos(x, sine, cosine) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: sine(*), cosine(*)
  end
  integer(c_int) function qdblas_dd_sincos(x, sine, cosine) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: sine(*), cosine(*)
  end
  integer(c_int) function qdblas_qd_sinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_sinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_cosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_cosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_tanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_tanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_asinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_asinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_acosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_acosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_atanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_atanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_erf(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_erf(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_erfc(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_erfc(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_tgamma(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_tgamma(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_lgamma(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_lgamma(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_floor(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_floor(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_ceil(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_ceil(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_trunc(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_trunc(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_round(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_round(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_rint(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_rint(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_modf(x, whole, fraction) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: whole(*), fraction(*)
  end
  integer(c_int) function qdblas_dd_modf(x, whole, fraction) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: whole(*), fraction(*)
  end
  integer(c_int) function qdblas_qd_fmod(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_fmod(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_remainder(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_remainder(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_remquo(x, y, quotient, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    integer(c_int) :: quotient
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_remquo(x, y, quotient, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    integer(c_int) :: quotient
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_llround(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t) :: result
  end
  integer(c_int) function qdblas_dd_llround(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t) :: result
  end
  integer(c_int) function qdblas_qd_llrint(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t) :: result
  end
  integer(c_int) function qdblas_dd_llrint(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t) :: result
  end
  integer(c_int) function qdblas_qd_nextafter(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_nextafter(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_lerp(a, b, t, result) bind(c)
    import
    real(c_double), intent(in) :: a(*), b(*), t(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_lerp(a, b, t, result) bind(c)
    import
    real(c_double), intent(in) :: a(*), b(*), t(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_fma(x, y, z, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*), z(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_fma(x, y, z, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*), z(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_copysign(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_copysign(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_fmin(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_fmin(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_fmax(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_fmax(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_ldexp(x, exponent, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int), value :: exponent
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_ldexp(x, exponent, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int), value :: exponent
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_scalbln(x, exponent, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t), value :: exponent
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_dd_scalbln(x, exponent, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t), value :: exponent
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qd_frexp(x, exponent, mantissa) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int) :: exponent
    real(c_double) :: mantissa(*)
  end
  integer(c_int) function qdblas_dd_frexp(x, exponent, mantissa) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    integer(c_int) :: exponent
    real(c_double) :: mantissa(*)
  end
  integer(c_int) function qdblas_qdz_from_string(text, result) bind(c)
    import
    character(kind=c_char), intent(in) :: text(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_from_string(text, result) bind(c)
    import
    character(kind=c_char), intent(in) :: text(*)
    real(c_double) :: result(*)
  end
  subroutine qdblas_factors_free(f) bind(c)
    import
    type(c_ptr), value :: f
  end
  integer(c_int) function qdblas_factors_size(f, entries, bytes) bind(c)
    import
    type(c_ptr), value :: f
    integer(c_int64_t) :: entries, bytes
  end
  integer(c_int) function qdblas_factors_set_signs(f, signs, regularisation, small_pivot, &
      replacement_pivot) bind(c)
    import
    type(c_ptr), value :: f
    integer(c_int64_t), intent(in), optional :: signs(*)
    real(c_double), value :: regularisation, small_pivot, replacement_pivot
  end
  integer(c_int) function qdblas_factors_compute(f, a, a_imag) bind(c)
    import
    type(c_ptr), value :: f, a, a_imag
  end
  integer(c_int) function qdblas_factors_inertia(f, positive, negative, zero, replaced) bind(c)
    import
    type(c_ptr), value :: f
    integer(c_int64_t) :: positive, negative, zero, replaced
  end
  integer(c_int) function qdzadd(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function ddzadd(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function qdzsub(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function ddzsub(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function qdzmul(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function ddzmul(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function qdzdiv(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function ddzdiv(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incz, psz
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: z(*)
  end
  integer(c_int) function qdzcopy(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddzcopy(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdzsqrt(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddzsqrt(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdzexp(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddzexp(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdzlog(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddzlog(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdzsin(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddzsin(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdzcos(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddzcos(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdzswap(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double) :: x(*), y(*)
  end
  integer(c_int) function ddzswap(n, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double) :: x(*), y(*)
  end
  integer(c_int) function qdzscal(n, alpha, x, incx, psx) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: alpha(*)
    real(c_double) :: x(*)
  end
  integer(c_int) function ddzscal(n, alpha, x, incx, psx) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: alpha(*)
    real(c_double) :: x(*)
  end
  integer(c_int) function qdzdscal(n, alpha, x, incx, psx) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: alpha(*)
    real(c_double) :: x(*)
  end
  integer(c_int) function ddzdscal(n, alpha, x, incx, psx) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: alpha(*)
    real(c_double) :: x(*)
  end
  integer(c_int) function qdzaxpy(n, alpha, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function ddzaxpy(n, alpha, x, incx, psx, y, incy, psy) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: y(*)
  end
  integer(c_int) function qdzdotu(n, x, incx, psx, y, incy, psy, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function ddzdotu(n, x, incx, psx, y, incy, psy, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdzdotc(n, x, incx, psx, y, incy, psy, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function ddzdotc(n, x, incx, psx, y, incy, psy, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdznrm2(n, x, incx, psx, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function ddznrm2(n, x, incx, psx, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdzasum(n, x, incx, psx, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function ddzasum(n, x, incx, psx, result) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdziamax(n, x, incx, psx, index) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t) :: index
  end
  integer(c_int) function ddziamax(n, x, incx, psx, index) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx
    real(c_double), intent(in) :: x(*)
    integer(c_int64_t) :: index
  end
  integer(c_int) function qdrot(n, x, incx, psx, y, incy, psy, c, s) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double) :: x(*), y(*)
    real(c_double), intent(in) :: c(*), s(*)
  end
  integer(c_int) function ddrot(n, x, incx, psx, y, incy, psy, c, s) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double) :: x(*), y(*)
    real(c_double), intent(in) :: c(*), s(*)
  end
  integer(c_int) function qdzrot(n, x, incx, psx, y, incy, psy, c, s) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double) :: x(*), y(*)
    real(c_double), intent(in) :: c(*), s(*)
  end
  integer(c_int) function ddzrot(n, x, incx, psx, y, incy, psy, c, s) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double) :: x(*), y(*)
    real(c_double), intent(in) :: c(*), s(*)
  end
  integer(c_int) function qdzdrot(n, x, incx, psx, y, incy, psy, c, s) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double) :: x(*), y(*)
    real(c_double), intent(in) :: c(*), s(*)
  end
  integer(c_int) function ddzdrot(n, x, incx, psx, y, incy, psy, c, s) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy
    real(c_double) :: x(*), y(*)
    real(c_double), intent(in) :: c(*), s(*)
  end
  integer(c_int) function qdrotg(a, b, c, s) bind(c)
    import
    real(c_double) :: a(*), b(*), c(*), s(*)
  end
  integer(c_int) function ddrotg(a, b, c, s) bind(c)
    import
    real(c_double) :: a(*), b(*), c(*), s(*)
  end
  integer(c_int) function qdzrotg(a, b, c, s) bind(c)
    import
    real(c_double) :: a(*), b(*), c(*), s(*)
  end
  integer(c_int) function ddzrotg(a, b, c, s) bind(c)
    import
    real(c_double) :: a(*), b(*), c(*), s(*)
  end
  integer(c_int) function qdrotm(n, x, incx, psx, y, incy, psy, param, incparam, psparam) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incparam, psparam
    real(c_double) :: x(*), y(*)
    real(c_double), intent(in) :: param(*)
  end
  integer(c_int) function ddrotm(n, x, incx, psx, y, incy, psy, param, incparam, psparam) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incparam, psparam
    real(c_double) :: x(*), y(*)
    real(c_double), intent(in) :: param(*)
  end
  integer(c_int) function qdzrotm(n, x, incx, psx, y, incy, psy, param, incparam, psparam) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incparam, psparam
    real(c_double) :: x(*), y(*)
    real(c_double), intent(in) :: param(*)
  end
  integer(c_int) function ddzrotm(n, x, incx, psx, y, incy, psy, param, incparam, psparam) bind(c)
    import
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incparam, psparam
    real(c_double) :: x(*), y(*)
    real(c_double), intent(in) :: param(*)
  end
  integer(c_int) function qdrotmg(d1, d2, x1, y1, param, incparam, psparam) bind(c)
    import
    real(c_double) :: d1(*), d2(*), x1(*), param(*)
    real(c_double), intent(in) :: y1(*)
    integer(c_int64_t), value :: incparam, psparam
  end
  integer(c_int) function ddrotmg(d1, d2, x1, y1, param, incparam, psparam) bind(c)
    import
    real(c_double) :: d1(*), d2(*), x1(*), param(*)
    real(c_double), intent(in) :: y1(*)
    integer(c_int64_t), value :: incparam, psparam
  end
  integer(c_int) function qdger(m, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa) bind(c)
    import
    integer(c_int64_t), value :: m, n, incx, psx, incy, psy, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: a(*)
  end
  integer(c_int) function ddger(m, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa) bind(c)
    import
    integer(c_int64_t), value :: m, n, incx, psx, incy, psy, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: a(*)
  end
  integer(c_int) function qdzgeru(m, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa) bind(c)
    import
    integer(c_int64_t), value :: m, n, incx, psx, incy, psy, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: a(*)
  end
  integer(c_int) function ddzgeru(m, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa) bind(c)
    import
    integer(c_int64_t), value :: m, n, incx, psx, incy, psy, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: a(*)
  end
  integer(c_int) function qdzgerc(m, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa) bind(c)
    import
    integer(c_int64_t), value :: m, n, incx, psx, incy, psy, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: a(*)
  end
  integer(c_int) function ddzgerc(m, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa) bind(c)
    import
    integer(c_int64_t), value :: m, n, incx, psx, incy, psy, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: a(*)
  end
  integer(c_int) function qdgetrf(m, n, a, lda, psa, ipiv) bind(c)
    import
    integer(c_int64_t), value :: m, n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function ddgetrf(m, n, a, lda, psa, ipiv) bind(c)
    import
    integer(c_int64_t), value :: m, n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function qdzgetrf(m, n, a, lda, psa, ipiv) bind(c)
    import
    integer(c_int64_t), value :: m, n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function ddzgetrf(m, n, a, lda, psa, ipiv) bind(c)
    import
    integer(c_int64_t), value :: m, n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function qdgesv(n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c)
    import
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function ddgesv(n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c)
    import
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function qdzgesv(n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c)
    import
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function ddzgesv(n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c)
    import
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function qdgetri(n, a, lda, psa, ipiv) bind(c)
    import
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
  end
  integer(c_int) function ddgetri(n, a, lda, psa, ipiv) bind(c)
    import
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
  end
  integer(c_int) function qdzgetri(n, a, lda, psa, ipiv) bind(c)
    import
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
  end
  integer(c_int) function ddzgetri(n, a, lda, psa, ipiv) bind(c)
    import
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
  end
  integer(c_int) function qdgbtrf(m, n, kl, ku, ab, ldab, psab, ipiv) bind(c)
    import
    integer(c_int64_t), value :: m, n, kl, ku, ldab, psab
    real(c_double) :: ab(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function ddgbtrf(m, n, kl, ku, ab, ldab, psab, ipiv) bind(c)
    import
    integer(c_int64_t), value :: m, n, kl, ku, ldab, psab
    real(c_double) :: ab(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function qdzgbtrf(m, n, kl, ku, ab, ldab, psab, ipiv) bind(c)
    import
    integer(c_int64_t), value :: m, n, kl, ku, ldab, psab
    real(c_double) :: ab(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function ddzgbtrf(m, n, kl, ku, ab, ldab, psab, ipiv) bind(c)
    import
    integer(c_int64_t), value :: m, n, kl, ku, ldab, psab
    real(c_double) :: ab(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function qdgbsv(n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb) bind(c)
    import
    integer(c_int64_t), value :: n, kl, ku, nrhs, ldab, psab, ldb, psb
    real(c_double) :: ab(*), b(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function ddgbsv(n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb) bind(c)
    import
    integer(c_int64_t), value :: n, kl, ku, nrhs, ldab, psab, ldb, psb
    real(c_double) :: ab(*), b(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function qdzgbsv(n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb) bind(c)
    import
    integer(c_int64_t), value :: n, kl, ku, nrhs, ldab, psab, ldb, psb
    real(c_double) :: ab(*), b(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function ddzgbsv(n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb) bind(c)
    import
    integer(c_int64_t), value :: n, kl, ku, nrhs, ldab, psab, ldb, psb
    real(c_double) :: ab(*), b(*)
    integer(c_int64_t) :: ipiv(*)
  end
  integer(c_int) function qdgtsv(n, nrhs, dl, incdl, psdl, d, incd, psd, du, incdu, psdu, b, ldb, psb) &
      bind(c)
    import
    integer(c_int64_t), value :: n, nrhs, incdl, psdl, incd, psd, incdu, psdu, ldb, psb
    real(c_double) :: dl(*), d(*), du(*), b(*)
  end
  integer(c_int) function ddgtsv(n, nrhs, dl, incdl, psdl, d, incd, psd, du, incdu, psdu, b, ldb, psb) &
      bind(c)
    import
    integer(c_int64_t), value :: n, nrhs, incdl, psdl, incd, psd, incdu, psdu, ldb, psb
    real(c_double) :: dl(*), d(*), du(*), b(*)
  end
  integer(c_int) function qdzgtsv(n, nrhs, dl, incdl, psdl, d, incd, psd, du, incdu, psdu, b, ldb, psb) &
      bind(c)
    import
    integer(c_int64_t), value :: n, nrhs, incdl, psdl, incd, psd, incdu, psdu, ldb, psb
    real(c_double) :: dl(*), d(*), du(*), b(*)
  end
  integer(c_int) function ddzgtsv(n, nrhs, dl, incdl, psdl, d, incd, psd, du, incdu, psdu, b, ldb, psb) &
      bind(c)
    import
    integer(c_int64_t), value :: n, nrhs, incdl, psdl, incd, psd, incdu, psdu, ldb, psb
    real(c_double) :: dl(*), d(*), du(*), b(*)
  end
  integer(c_int) function qdptsv(n, nrhs, d, incd, psd, e, ince, pse, b, ldb, psb) bind(c)
    import
    integer(c_int64_t), value :: n, nrhs, incd, psd, ince, pse, ldb, psb
    real(c_double) :: d(*), e(*), b(*)
  end
  integer(c_int) function ddptsv(n, nrhs, d, incd, psd, e, ince, pse, b, ldb, psb) bind(c)
    import
    integer(c_int64_t), value :: n, nrhs, incd, psd, ince, pse, ldb, psb
    real(c_double) :: d(*), e(*), b(*)
  end
  integer(c_int) function qdzptsv(n, nrhs, d, incd, psd, e, ince, pse, b, ldb, psb) bind(c)
    import
    integer(c_int64_t), value :: n, nrhs, incd, psd, ince, pse, ldb, psb
    real(c_double) :: d(*), e(*), b(*)
  end
  integer(c_int) function ddzptsv(n, nrhs, d, incd, psd, e, ince, pse, b, ldb, psb) bind(c)
    import
    integer(c_int64_t), value :: n, nrhs, incd, psd, ince, pse, ldb, psb
    real(c_double) :: d(*), e(*), b(*)
  end
  integer(c_int) function qdgeqrf(m, n, a, lda, psa, tau, inctau, pstau) bind(c)
    import
    integer(c_int64_t), value :: m, n, lda, psa, inctau, pstau
    real(c_double) :: a(*), tau(*)
  end
  integer(c_int) function ddgeqrf(m, n, a, lda, psa, tau, inctau, pstau) bind(c)
    import
    integer(c_int64_t), value :: m, n, lda, psa, inctau, pstau
    real(c_double) :: a(*), tau(*)
  end
  integer(c_int) function qdzgeqrf(m, n, a, lda, psa, tau, inctau, pstau) bind(c)
    import
    integer(c_int64_t), value :: m, n, lda, psa, inctau, pstau
    real(c_double) :: a(*), tau(*)
  end
  integer(c_int) function ddzgeqrf(m, n, a, lda, psa, tau, inctau, pstau) bind(c)
    import
    integer(c_int64_t), value :: m, n, lda, psa, inctau, pstau
    real(c_double) :: a(*), tau(*)
  end
  integer(c_int) function qdgeqp3(m, n, a, lda, psa, jpvt, tau, inctau, pstau) bind(c)
    import
    integer(c_int64_t), value :: m, n, lda, psa, inctau, pstau
    real(c_double) :: a(*), tau(*)
    integer(c_int64_t) :: jpvt(*)
  end
  integer(c_int) function ddgeqp3(m, n, a, lda, psa, jpvt, tau, inctau, pstau) bind(c)
    import
    integer(c_int64_t), value :: m, n, lda, psa, inctau, pstau
    real(c_double) :: a(*), tau(*)
    integer(c_int64_t) :: jpvt(*)
  end
  integer(c_int) function qdzgeqp3(m, n, a, lda, psa, jpvt, tau, inctau, pstau) bind(c)
    import
    integer(c_int64_t), value :: m, n, lda, psa, inctau, pstau
    real(c_double) :: a(*), tau(*)
    integer(c_int64_t) :: jpvt(*)
  end
  integer(c_int) function ddzgeqp3(m, n, a, lda, psa, jpvt, tau, inctau, pstau) bind(c)
    import
    integer(c_int64_t), value :: m, n, lda, psa, inctau, pstau
    real(c_double) :: a(*), tau(*)
    integer(c_int64_t) :: jpvt(*)
  end
  integer(c_int) function qdorgqr(m, n, k, a, lda, psa, tau, inctau, pstau) bind(c)
    import
    integer(c_int64_t), value :: m, n, k, lda, psa, inctau, pstau
    real(c_double) :: a(*)
    real(c_double), intent(in) :: tau(*)
  end
  integer(c_int) function ddorgqr(m, n, k, a, lda, psa, tau, inctau, pstau) bind(c)
    import
    integer(c_int64_t), value :: m, n, k, lda, psa, inctau, pstau
    real(c_double) :: a(*)
    real(c_double), intent(in) :: tau(*)
  end
  integer(c_int) function qdzungqr(m, n, k, a, lda, psa, tau, inctau, pstau) bind(c)
    import
    integer(c_int64_t), value :: m, n, k, lda, psa, inctau, pstau
    real(c_double) :: a(*)
    real(c_double), intent(in) :: tau(*)
  end
  integer(c_int) function ddzungqr(m, n, k, a, lda, psa, tau, inctau, pstau) bind(c)
    import
    integer(c_int64_t), value :: m, n, k, lda, psa, inctau, pstau
    real(c_double) :: a(*)
    real(c_double), intent(in) :: tau(*)
  end
  integer(c_int) function qdgelsy(m, n, nrhs, a, lda, psa, b, ldb, psb, jpvt, rcond, rank) bind(c)
    import
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: jpvt(*), rank
    real(c_double), intent(in) :: rcond(*)
  end
  integer(c_int) function ddgelsy(m, n, nrhs, a, lda, psa, b, ldb, psb, jpvt, rcond, rank) bind(c)
    import
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: jpvt(*), rank
    real(c_double), intent(in) :: rcond(*)
  end
  integer(c_int) function qdzgelsy(m, n, nrhs, a, lda, psa, b, ldb, psb, jpvt, rcond, rank) bind(c)
    import
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: jpvt(*), rank
    real(c_double), intent(in) :: rcond(*)
  end
  integer(c_int) function ddzgelsy(m, n, nrhs, a, lda, psa, b, ldb, psb, jpvt, rcond, rank) bind(c)
    import
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: jpvt(*), rank
    real(c_double), intent(in) :: rcond(*)
  end
  integer(c_int) function qdgelsd(m, n, nrhs, a, lda, psa, b, ldb, psb, s, incs, pss, rcond, rank) bind(c)
    import
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb, incs, pss
    real(c_double), intent(in) :: a(*), rcond(*)
    real(c_double) :: b(*), s(*)
    integer(c_int64_t) :: rank
  end
  integer(c_int) function ddgelsd(m, n, nrhs, a, lda, psa, b, ldb, psb, s, incs, pss, rcond, rank) bind(c)
    import
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb, incs, pss
    real(c_double), intent(in) :: a(*), rcond(*)
    real(c_double) :: b(*), s(*)
    integer(c_int64_t) :: rank
  end
  integer(c_int) function qdzgelsd(m, n, nrhs, a, lda, psa, b, ldb, psb, s, incs, pss, rcond, rank) &
      bind(c)
    import
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb, incs, pss
    real(c_double), intent(in) :: a(*), rcond(*)
    real(c_double) :: b(*), s(*)
    integer(c_int64_t) :: rank
  end
  integer(c_int) function ddzgelsd(m, n, nrhs, a, lda, psa, b, ldb, psb, s, incs, pss, rcond, rank) &
      bind(c)
    import
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb, incs, pss
    real(c_double), intent(in) :: a(*), rcond(*)
    real(c_double) :: b(*), s(*)
    integer(c_int64_t) :: rank
  end
  integer(c_int) function qdblas_qdz_add(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_add(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_sub(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_sub(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_mul(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_mul(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_div(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_div(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_pow(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_pow(x, y, result) bind(c)
    import
    real(c_double), intent(in) :: x(*), y(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_abs(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_abs(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_arg(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_arg(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_sqrt(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_sqrt(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_exp(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_exp(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_log(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_log(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_log10(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_log10(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_sin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_sin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_cos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_cos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_tan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_tan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_asin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_asin(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_acos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_acos(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_atan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_atan(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_sinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_sinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_cosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_cosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_tanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_tanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_asinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_asinh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_acosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_acosh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_qdz_atanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
  integer(c_int) function qdblas_ddz_atanh(x, result) bind(c)
    import
    real(c_double), intent(in) :: x(*)
    real(c_double) :: result(*)
  end
end interface

contains
  integer(c_signed_char) function letter(word)
    character(*), intent(in) :: word
    letter = 0
    if (len(word) > 0) letter = transfer(word(1:1), letter)
  end function
  integer(c_int) function qdgemv(trans, m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, n, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdgemv(trans, m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='qdgemv')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, n, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdgemv = c_qdgemv(letter(trans), m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function ddgemv(trans, m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, n, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddgemv(trans, m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='ddgemv')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, n, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    ddgemv = c_ddgemv(letter(trans), m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdgemm(transa, transb, m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
      psc)
    character(*), intent(in) :: transa, transb
    integer(c_int64_t), value :: m, n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdgemm(transa, transb, m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
          psc) bind(c, name='qdgemm')
        import
        integer(c_signed_char), value :: transa, transb
        integer(c_int64_t), value :: m, n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdgemm = c_qdgemm(letter(transa), letter(transb), m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
        ldc, psc)
  end function
  integer(c_int) function ddgemm(transa, transb, m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
      psc)
    character(*), intent(in) :: transa, transb
    integer(c_int64_t), value :: m, n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddgemm(transa, transb, m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
          psc) bind(c, name='ddgemm')
        import
        integer(c_signed_char), value :: transa, transb
        integer(c_int64_t), value :: m, n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    ddgemm = c_ddgemm(letter(transa), letter(transb), m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
        ldc, psc)
  end function
  integer(c_int) function qdblas_mixed_gemv(limbs_a, limbs_x, limbs_y, trans, m, n, alpha, a, lda, psa, x, &
      incx, psx, beta, y, incy, psy)
    integer(c_int), value :: limbs_a, limbs_x, limbs_y
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, n, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdblas_mixed_gemv(limbs_a, limbs_x, limbs_y, trans, m, n, alpha, a, lda, psa, &
          x, incx, psx, beta, y, incy, psy) bind(c, name='qdblas_mixed_gemv')
        import
        integer(c_int), value :: limbs_a, limbs_x, limbs_y
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, n, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdblas_mixed_gemv = c_qdblas_mixed_gemv(limbs_a, limbs_x, limbs_y, letter(trans), m, n, alpha, a, lda, &
        psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdblas_mixed_gemm(limbs_a, limbs_b, limbs_c, transa, transb, m, n, k, alpha, a, &
      lda, psa, b, ldb, psb, beta, c, ldc, psc)
    integer(c_int), value :: limbs_a, limbs_b, limbs_c
    character(*), intent(in) :: transa, transb
    integer(c_int64_t), value :: m, n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdblas_mixed_gemm(limbs_a, limbs_b, limbs_c, transa, transb, m, n, k, alpha, &
          a, lda, psa, b, ldb, psb, beta, c, ldc, psc) bind(c, name='qdblas_mixed_gemm')
        import
        integer(c_int), value :: limbs_a, limbs_b, limbs_c
        integer(c_signed_char), value :: transa, transb
        integer(c_int64_t), value :: m, n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdblas_mixed_gemm = c_qdblas_mixed_gemm(limbs_a, limbs_b, limbs_c, letter(transa), letter(transb), m, &
        n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc)
  end function
  integer(c_int) function qdspmv(trans, alpha, a, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: trans
    real(c_double), intent(in) :: alpha(*), x(*), beta(*)
    type(c_ptr), value :: a
    integer(c_int64_t), value :: incx, psx, incy, psy
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdspmv(trans, alpha, a, x, incx, psx, beta, y, incy, psy) bind(c, &
          name='qdspmv')
        import
        integer(c_signed_char), value :: trans
        real(c_double), intent(in) :: alpha(*), x(*), beta(*)
        type(c_ptr), value :: a
        integer(c_int64_t), value :: incx, psx, incy, psy
        real(c_double) :: y(*)
      end
    end interface
    qdspmv = c_qdspmv(letter(trans), alpha, a, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function ddspmv(trans, alpha, a, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: trans
    real(c_double), intent(in) :: alpha(*), x(*), beta(*)
    type(c_ptr), value :: a
    integer(c_int64_t), value :: incx, psx, incy, psy
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddspmv(trans, alpha, a, x, incx, psx, beta, y, incy, psy) bind(c, &
          name='ddspmv')
        import
        integer(c_signed_char), value :: trans
        real(c_double), intent(in) :: alpha(*), x(*), beta(*)
        type(c_ptr), value :: a
        integer(c_int64_t), value :: incx, psx, incy, psy
        real(c_double) :: y(*)
      end
    end interface
    ddspmv = c_ddspmv(letter(trans), alpha, a, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdspmm(trans, n, alpha, a, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: n, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), b(*), beta(*)
    type(c_ptr), value :: a
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdspmm(trans, n, alpha, a, b, ldb, psb, beta, c, ldc, psc) bind(c, &
          name='qdspmm')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: n, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), b(*), beta(*)
        type(c_ptr), value :: a
        real(c_double) :: c(*)
      end
    end interface
    qdspmm = c_qdspmm(letter(trans), n, alpha, a, b, ldb, psb, beta, c, ldc, psc)
  end function
  integer(c_int) function ddspmm(trans, n, alpha, a, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: n, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), b(*), beta(*)
    type(c_ptr), value :: a
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddspmm(trans, n, alpha, a, b, ldb, psb, beta, c, ldc, psc) bind(c, &
          name='ddspmm')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: n, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), b(*), beta(*)
        type(c_ptr), value :: a
        real(c_double) :: c(*)
      end
    end interface
    ddspmm = c_ddspmm(letter(trans), n, alpha, a, b, ldb, psb, beta, c, ldc, psc)
  end function
  integer(c_int) function qdspmm_right(trans, m, alpha, a, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), b(*), beta(*)
    type(c_ptr), value :: a
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdspmm_right(trans, m, alpha, a, b, ldb, psb, beta, c, ldc, psc) bind(c, &
          name='qdspmm_right')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), b(*), beta(*)
        type(c_ptr), value :: a
        real(c_double) :: c(*)
      end
    end interface
    qdspmm_right = c_qdspmm_right(letter(trans), m, alpha, a, b, ldb, psb, beta, c, ldc, psc)
  end function
  integer(c_int) function ddspmm_right(trans, m, alpha, a, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), b(*), beta(*)
    type(c_ptr), value :: a
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddspmm_right(trans, m, alpha, a, b, ldb, psb, beta, c, ldc, psc) bind(c, &
          name='ddspmm_right')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), b(*), beta(*)
        type(c_ptr), value :: a
        real(c_double) :: c(*)
      end
    end interface
    ddspmm_right = c_ddspmm_right(letter(trans), m, alpha, a, b, ldb, psb, beta, c, ldc, psc)
  end function
  integer(c_int) function qdblas_factors_analyse(out, method, limbs, a, a_imag, permutation)
    type(c_ptr), intent(out) :: out
    character(*), intent(in) :: method
    integer(c_int), value :: limbs
    type(c_ptr), value :: a, a_imag
    integer(c_int64_t), intent(in), optional :: permutation(*)
    interface
      integer(c_int) function c_qdblas_factors_analyse(out, method, limbs, a, a_imag, permutation) bind(c, &
          name='qdblas_factors_analyse')
        import
        type(c_ptr), intent(out) :: out
        integer(c_signed_char), value :: method
        integer(c_int), value :: limbs
        type(c_ptr), value :: a, a_imag
        integer(c_int64_t), intent(in), optional :: permutation(*)
      end
    end interface
    qdblas_factors_analyse = c_qdblas_factors_analyse(out, letter(method), limbs, a, a_imag, permutation)
  end function
  integer(c_int) function qdblas_factors_solve(f, trans, nrhs, b, ldb, psb)
    type(c_ptr), value :: f
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: nrhs, ldb, psb
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdblas_factors_solve(f, trans, nrhs, b, ldb, psb) bind(c, &
          name='qdblas_factors_solve')
        import
        type(c_ptr), value :: f
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: nrhs, ldb, psb
        real(c_double) :: b(*)
      end
    end interface
    qdblas_factors_solve = c_qdblas_factors_solve(f, letter(trans), nrhs, b, ldb, psb)
  end function
  integer(c_int) function qdzgemv(trans, m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, n, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdzgemv(trans, m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='qdzgemv')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, n, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdzgemv = c_qdzgemv(letter(trans), m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function ddzgemv(trans, m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, n, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddzgemv(trans, m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='ddzgemv')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, n, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    ddzgemv = c_ddzgemv(letter(trans), m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdgbmv(trans, m, n, kl, ku, alpha, a, lda, psa, x, incx, psx, beta, y, incy, &
      psy)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, n, kl, ku, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdgbmv(trans, m, n, kl, ku, alpha, a, lda, psa, x, incx, psx, beta, y, incy, &
          psy) bind(c, name='qdgbmv')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, n, kl, ku, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdgbmv = c_qdgbmv(letter(trans), m, n, kl, ku, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function ddgbmv(trans, m, n, kl, ku, alpha, a, lda, psa, x, incx, psx, beta, y, incy, &
      psy)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, n, kl, ku, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddgbmv(trans, m, n, kl, ku, alpha, a, lda, psa, x, incx, psx, beta, y, incy, &
          psy) bind(c, name='ddgbmv')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, n, kl, ku, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    ddgbmv = c_ddgbmv(letter(trans), m, n, kl, ku, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdzgbmv(trans, m, n, kl, ku, alpha, a, lda, psa, x, incx, psx, beta, y, incy, &
      psy)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, n, kl, ku, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdzgbmv(trans, m, n, kl, ku, alpha, a, lda, psa, x, incx, psx, beta, y, incy, &
          psy) bind(c, name='qdzgbmv')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, n, kl, ku, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdzgbmv = c_qdzgbmv(letter(trans), m, n, kl, ku, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function ddzgbmv(trans, m, n, kl, ku, alpha, a, lda, psa, x, incx, psx, beta, y, incy, &
      psy)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, n, kl, ku, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddzgbmv(trans, m, n, kl, ku, alpha, a, lda, psa, x, incx, psx, beta, y, incy, &
          psy) bind(c, name='ddzgbmv')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, n, kl, ku, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    ddzgbmv = c_ddzgbmv(letter(trans), m, n, kl, ku, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdsymv(uplo, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdsymv(uplo, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) bind(c, &
          name='qdsymv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdsymv = c_qdsymv(letter(uplo), n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function ddsymv(uplo, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddsymv(uplo, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) bind(c, &
          name='ddsymv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    ddsymv = c_ddsymv(letter(uplo), n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdzsymv(uplo, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdzsymv(uplo, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) bind(c, &
          name='qdzsymv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdzsymv = c_qdzsymv(letter(uplo), n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function ddzsymv(uplo, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddzsymv(uplo, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) bind(c, &
          name='ddzsymv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    ddzsymv = c_ddzsymv(letter(uplo), n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdzhemv(uplo, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdzhemv(uplo, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) bind(c, &
          name='qdzhemv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdzhemv = c_qdzhemv(letter(uplo), n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function ddzhemv(uplo, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddzhemv(uplo, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) bind(c, &
          name='ddzhemv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    ddzhemv = c_ddzhemv(letter(uplo), n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdsbmv(uplo, n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdsbmv(uplo, n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='qdsbmv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdsbmv = c_qdsbmv(letter(uplo), n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function ddsbmv(uplo, n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddsbmv(uplo, n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='ddsbmv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    ddsbmv = c_ddsbmv(letter(uplo), n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdzsbmv(uplo, n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdzsbmv(uplo, n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='qdzsbmv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdzsbmv = c_qdzsbmv(letter(uplo), n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function ddzsbmv(uplo, n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddzsbmv(uplo, n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='ddzsbmv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    ddzsbmv = c_ddzsbmv(letter(uplo), n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdzhbmv(uplo, n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdzhbmv(uplo, n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='qdzhbmv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdzhbmv = c_qdzhbmv(letter(uplo), n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function ddzhbmv(uplo, n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddzhbmv(uplo, n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='ddzhbmv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), a(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    ddzhbmv = c_ddzhbmv(letter(uplo), n, k, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdspmv_packed(uplo, n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incap, psap, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), ap(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdspmv_packed(uplo, n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, &
          psy) bind(c, name='qdspmv_packed')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incap, psap, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), ap(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdspmv_packed = c_qdspmv_packed(letter(uplo), n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, &
        psy)
  end function
  integer(c_int) function ddspmv_packed(uplo, n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incap, psap, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), ap(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddspmv_packed(uplo, n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, &
          psy) bind(c, name='ddspmv_packed')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incap, psap, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), ap(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    ddspmv_packed = c_ddspmv_packed(letter(uplo), n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, &
        psy)
  end function
  integer(c_int) function qdzspmv_packed(uplo, n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, &
      psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incap, psap, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), ap(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdzspmv_packed(uplo, n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, &
          psy) bind(c, name='qdzspmv_packed')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incap, psap, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), ap(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdzspmv_packed = c_qdzspmv_packed(letter(uplo), n, alpha, ap, incap, psap, x, incx, psx, beta, y, &
        incy, psy)
  end function
  integer(c_int) function ddzspmv_packed(uplo, n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, &
      psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incap, psap, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), ap(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddzspmv_packed(uplo, n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, &
          psy) bind(c, name='ddzspmv_packed')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incap, psap, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), ap(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    ddzspmv_packed = c_ddzspmv_packed(letter(uplo), n, alpha, ap, incap, psap, x, incx, psx, beta, y, &
        incy, psy)
  end function
  integer(c_int) function qdzhpmv(uplo, n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incap, psap, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), ap(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdzhpmv(uplo, n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='qdzhpmv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incap, psap, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), ap(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    qdzhpmv = c_qdzhpmv(letter(uplo), n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function ddzhpmv(uplo, n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incap, psap, incx, psx, incy, psy
    real(c_double), intent(in) :: alpha(*), ap(*), x(*), beta(*)
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddzhpmv(uplo, n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='ddzhpmv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incap, psap, incx, psx, incy, psy
        real(c_double), intent(in) :: alpha(*), ap(*), x(*), beta(*)
        real(c_double) :: y(*)
      end
    end interface
    ddzhpmv = c_ddzhpmv(letter(uplo), n, alpha, ap, incap, psap, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdtrmv(uplo, trans, diag, n, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_qdtrmv(uplo, trans, diag, n, a, lda, psa, x, incx, psx) bind(c, name='qdtrmv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    qdtrmv = c_qdtrmv(letter(uplo), letter(trans), letter(diag), n, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function ddtrmv(uplo, trans, diag, n, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_ddtrmv(uplo, trans, diag, n, a, lda, psa, x, incx, psx) bind(c, name='ddtrmv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    ddtrmv = c_ddtrmv(letter(uplo), letter(trans), letter(diag), n, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function qdztrmv(uplo, trans, diag, n, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_qdztrmv(uplo, trans, diag, n, a, lda, psa, x, incx, psx) bind(c, &
          name='qdztrmv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    qdztrmv = c_qdztrmv(letter(uplo), letter(trans), letter(diag), n, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function ddztrmv(uplo, trans, diag, n, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_ddztrmv(uplo, trans, diag, n, a, lda, psa, x, incx, psx) bind(c, &
          name='ddztrmv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    ddztrmv = c_ddztrmv(letter(uplo), letter(trans), letter(diag), n, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function qdtrsv(uplo, trans, diag, n, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_qdtrsv(uplo, trans, diag, n, a, lda, psa, x, incx, psx) bind(c, name='qdtrsv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    qdtrsv = c_qdtrsv(letter(uplo), letter(trans), letter(diag), n, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function ddtrsv(uplo, trans, diag, n, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_ddtrsv(uplo, trans, diag, n, a, lda, psa, x, incx, psx) bind(c, name='ddtrsv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    ddtrsv = c_ddtrsv(letter(uplo), letter(trans), letter(diag), n, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function qdztrsv(uplo, trans, diag, n, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_qdztrsv(uplo, trans, diag, n, a, lda, psa, x, incx, psx) bind(c, &
          name='qdztrsv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    qdztrsv = c_qdztrsv(letter(uplo), letter(trans), letter(diag), n, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function ddztrsv(uplo, trans, diag, n, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_ddztrsv(uplo, trans, diag, n, a, lda, psa, x, incx, psx) bind(c, &
          name='ddztrsv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    ddztrsv = c_ddztrsv(letter(uplo), letter(trans), letter(diag), n, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function qdtbmv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_qdtbmv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx) bind(c, &
          name='qdtbmv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    qdtbmv = c_qdtbmv(letter(uplo), letter(trans), letter(diag), n, k, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function ddtbmv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_ddtbmv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx) bind(c, &
          name='ddtbmv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    ddtbmv = c_ddtbmv(letter(uplo), letter(trans), letter(diag), n, k, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function qdztbmv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_qdztbmv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx) bind(c, &
          name='qdztbmv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    qdztbmv = c_qdztbmv(letter(uplo), letter(trans), letter(diag), n, k, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function ddztbmv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_ddztbmv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx) bind(c, &
          name='ddztbmv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    ddztbmv = c_ddztbmv(letter(uplo), letter(trans), letter(diag), n, k, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function qdtbsv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_qdtbsv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx) bind(c, &
          name='qdtbsv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    qdtbsv = c_qdtbsv(letter(uplo), letter(trans), letter(diag), n, k, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function ddtbsv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_ddtbsv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx) bind(c, &
          name='ddtbsv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    ddtbsv = c_ddtbsv(letter(uplo), letter(trans), letter(diag), n, k, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function qdztbsv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_qdztbsv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx) bind(c, &
          name='qdztbsv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    qdztbsv = c_qdztbsv(letter(uplo), letter(trans), letter(diag), n, k, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function ddztbsv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, k, lda, psa, incx, psx
    real(c_double), intent(in) :: a(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_ddztbsv(uplo, trans, diag, n, k, a, lda, psa, x, incx, psx) bind(c, &
          name='ddztbsv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, k, lda, psa, incx, psx
        real(c_double), intent(in) :: a(*)
        real(c_double) :: x(*)
      end
    end interface
    ddztbsv = c_ddztbsv(letter(uplo), letter(trans), letter(diag), n, k, a, lda, psa, x, incx, psx)
  end function
  integer(c_int) function qdtpmv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, incap, psap, incx, psx
    real(c_double), intent(in) :: ap(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_qdtpmv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx) bind(c, &
          name='qdtpmv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, incap, psap, incx, psx
        real(c_double), intent(in) :: ap(*)
        real(c_double) :: x(*)
      end
    end interface
    qdtpmv = c_qdtpmv(letter(uplo), letter(trans), letter(diag), n, ap, incap, psap, x, incx, psx)
  end function
  integer(c_int) function ddtpmv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, incap, psap, incx, psx
    real(c_double), intent(in) :: ap(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_ddtpmv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx) bind(c, &
          name='ddtpmv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, incap, psap, incx, psx
        real(c_double), intent(in) :: ap(*)
        real(c_double) :: x(*)
      end
    end interface
    ddtpmv = c_ddtpmv(letter(uplo), letter(trans), letter(diag), n, ap, incap, psap, x, incx, psx)
  end function
  integer(c_int) function qdztpmv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, incap, psap, incx, psx
    real(c_double), intent(in) :: ap(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_qdztpmv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx) bind(c, &
          name='qdztpmv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, incap, psap, incx, psx
        real(c_double), intent(in) :: ap(*)
        real(c_double) :: x(*)
      end
    end interface
    qdztpmv = c_qdztpmv(letter(uplo), letter(trans), letter(diag), n, ap, incap, psap, x, incx, psx)
  end function
  integer(c_int) function ddztpmv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, incap, psap, incx, psx
    real(c_double), intent(in) :: ap(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_ddztpmv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx) bind(c, &
          name='ddztpmv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, incap, psap, incx, psx
        real(c_double), intent(in) :: ap(*)
        real(c_double) :: x(*)
      end
    end interface
    ddztpmv = c_ddztpmv(letter(uplo), letter(trans), letter(diag), n, ap, incap, psap, x, incx, psx)
  end function
  integer(c_int) function qdtpsv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, incap, psap, incx, psx
    real(c_double), intent(in) :: ap(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_qdtpsv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx) bind(c, &
          name='qdtpsv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, incap, psap, incx, psx
        real(c_double), intent(in) :: ap(*)
        real(c_double) :: x(*)
      end
    end interface
    qdtpsv = c_qdtpsv(letter(uplo), letter(trans), letter(diag), n, ap, incap, psap, x, incx, psx)
  end function
  integer(c_int) function ddtpsv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, incap, psap, incx, psx
    real(c_double), intent(in) :: ap(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_ddtpsv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx) bind(c, &
          name='ddtpsv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, incap, psap, incx, psx
        real(c_double), intent(in) :: ap(*)
        real(c_double) :: x(*)
      end
    end interface
    ddtpsv = c_ddtpsv(letter(uplo), letter(trans), letter(diag), n, ap, incap, psap, x, incx, psx)
  end function
  integer(c_int) function qdztpsv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, incap, psap, incx, psx
    real(c_double), intent(in) :: ap(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_qdztpsv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx) bind(c, &
          name='qdztpsv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, incap, psap, incx, psx
        real(c_double), intent(in) :: ap(*)
        real(c_double) :: x(*)
      end
    end interface
    qdztpsv = c_qdztpsv(letter(uplo), letter(trans), letter(diag), n, ap, incap, psap, x, incx, psx)
  end function
  integer(c_int) function ddztpsv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, incap, psap, incx, psx
    real(c_double), intent(in) :: ap(*)
    real(c_double) :: x(*)
    interface
      integer(c_int) function c_ddztpsv(uplo, trans, diag, n, ap, incap, psap, x, incx, psx) bind(c, &
          name='ddztpsv')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, incap, psap, incx, psx
        real(c_double), intent(in) :: ap(*)
        real(c_double) :: x(*)
      end
    end interface
    ddztpsv = c_ddztpsv(letter(uplo), letter(trans), letter(diag), n, ap, incap, psap, x, incx, psx)
  end function
  integer(c_int) function qdsyr(uplo, n, alpha, x, incx, psx, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_qdsyr(uplo, n, alpha, x, incx, psx, a, lda, psa) bind(c, name='qdsyr')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, lda, psa
        real(c_double), intent(in) :: alpha(*), x(*)
        real(c_double) :: a(*)
      end
    end interface
    qdsyr = c_qdsyr(letter(uplo), n, alpha, x, incx, psx, a, lda, psa)
  end function
  integer(c_int) function ddsyr(uplo, n, alpha, x, incx, psx, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_ddsyr(uplo, n, alpha, x, incx, psx, a, lda, psa) bind(c, name='ddsyr')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, lda, psa
        real(c_double), intent(in) :: alpha(*), x(*)
        real(c_double) :: a(*)
      end
    end interface
    ddsyr = c_ddsyr(letter(uplo), n, alpha, x, incx, psx, a, lda, psa)
  end function
  integer(c_int) function qdzsyr(uplo, n, alpha, x, incx, psx, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_qdzsyr(uplo, n, alpha, x, incx, psx, a, lda, psa) bind(c, name='qdzsyr')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, lda, psa
        real(c_double), intent(in) :: alpha(*), x(*)
        real(c_double) :: a(*)
      end
    end interface
    qdzsyr = c_qdzsyr(letter(uplo), n, alpha, x, incx, psx, a, lda, psa)
  end function
  integer(c_int) function ddzsyr(uplo, n, alpha, x, incx, psx, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_ddzsyr(uplo, n, alpha, x, incx, psx, a, lda, psa) bind(c, name='ddzsyr')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, lda, psa
        real(c_double), intent(in) :: alpha(*), x(*)
        real(c_double) :: a(*)
      end
    end interface
    ddzsyr = c_ddzsyr(letter(uplo), n, alpha, x, incx, psx, a, lda, psa)
  end function
  integer(c_int) function qdzher(uplo, n, alpha, x, incx, psx, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_qdzher(uplo, n, alpha, x, incx, psx, a, lda, psa) bind(c, name='qdzher')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, lda, psa
        real(c_double), intent(in) :: alpha(*), x(*)
        real(c_double) :: a(*)
      end
    end interface
    qdzher = c_qdzher(letter(uplo), n, alpha, x, incx, psx, a, lda, psa)
  end function
  integer(c_int) function ddzher(uplo, n, alpha, x, incx, psx, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_ddzher(uplo, n, alpha, x, incx, psx, a, lda, psa) bind(c, name='ddzher')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, lda, psa
        real(c_double), intent(in) :: alpha(*), x(*)
        real(c_double) :: a(*)
      end
    end interface
    ddzher = c_ddzher(letter(uplo), n, alpha, x, incx, psx, a, lda, psa)
  end function
  integer(c_int) function qdspr(uplo, n, alpha, x, incx, psx, ap, incap, psap)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incap, psap
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: ap(*)
    interface
      integer(c_int) function c_qdspr(uplo, n, alpha, x, incx, psx, ap, incap, psap) bind(c, name='qdspr')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incap, psap
        real(c_double), intent(in) :: alpha(*), x(*)
        real(c_double) :: ap(*)
      end
    end interface
    qdspr = c_qdspr(letter(uplo), n, alpha, x, incx, psx, ap, incap, psap)
  end function
  integer(c_int) function ddspr(uplo, n, alpha, x, incx, psx, ap, incap, psap)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incap, psap
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: ap(*)
    interface
      integer(c_int) function c_ddspr(uplo, n, alpha, x, incx, psx, ap, incap, psap) bind(c, name='ddspr')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incap, psap
        real(c_double), intent(in) :: alpha(*), x(*)
        real(c_double) :: ap(*)
      end
    end interface
    ddspr = c_ddspr(letter(uplo), n, alpha, x, incx, psx, ap, incap, psap)
  end function
  integer(c_int) function qdzspr(uplo, n, alpha, x, incx, psx, ap, incap, psap)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incap, psap
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: ap(*)
    interface
      integer(c_int) function c_qdzspr(uplo, n, alpha, x, incx, psx, ap, incap, psap) bind(c, name='qdzspr')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incap, psap
        real(c_double), intent(in) :: alpha(*), x(*)
        real(c_double) :: ap(*)
      end
    end interface
    qdzspr = c_qdzspr(letter(uplo), n, alpha, x, incx, psx, ap, incap, psap)
  end function
  integer(c_int) function ddzspr(uplo, n, alpha, x, incx, psx, ap, incap, psap)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incap, psap
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: ap(*)
    interface
      integer(c_int) function c_ddzspr(uplo, n, alpha, x, incx, psx, ap, incap, psap) bind(c, name='ddzspr')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incap, psap
        real(c_double), intent(in) :: alpha(*), x(*)
        real(c_double) :: ap(*)
      end
    end interface
    ddzspr = c_ddzspr(letter(uplo), n, alpha, x, incx, psx, ap, incap, psap)
  end function
  integer(c_int) function qdzhpr(uplo, n, alpha, x, incx, psx, ap, incap, psap)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incap, psap
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: ap(*)
    interface
      integer(c_int) function c_qdzhpr(uplo, n, alpha, x, incx, psx, ap, incap, psap) bind(c, name='qdzhpr')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incap, psap
        real(c_double), intent(in) :: alpha(*), x(*)
        real(c_double) :: ap(*)
      end
    end interface
    qdzhpr = c_qdzhpr(letter(uplo), n, alpha, x, incx, psx, ap, incap, psap)
  end function
  integer(c_int) function ddzhpr(uplo, n, alpha, x, incx, psx, ap, incap, psap)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incap, psap
    real(c_double), intent(in) :: alpha(*), x(*)
    real(c_double) :: ap(*)
    interface
      integer(c_int) function c_ddzhpr(uplo, n, alpha, x, incx, psx, ap, incap, psap) bind(c, name='ddzhpr')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incap, psap
        real(c_double), intent(in) :: alpha(*), x(*)
        real(c_double) :: ap(*)
      end
    end interface
    ddzhpr = c_ddzhpr(letter(uplo), n, alpha, x, incx, psx, ap, incap, psap)
  end function
  integer(c_int) function qdsyr2(uplo, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incy, psy, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_qdsyr2(uplo, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa) bind(c, &
          name='qdsyr2')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incy, psy, lda, psa
        real(c_double), intent(in) :: alpha(*), x(*), y(*)
        real(c_double) :: a(*)
      end
    end interface
    qdsyr2 = c_qdsyr2(letter(uplo), n, alpha, x, incx, psx, y, incy, psy, a, lda, psa)
  end function
  integer(c_int) function ddsyr2(uplo, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incy, psy, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_ddsyr2(uplo, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa) bind(c, &
          name='ddsyr2')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incy, psy, lda, psa
        real(c_double), intent(in) :: alpha(*), x(*), y(*)
        real(c_double) :: a(*)
      end
    end interface
    ddsyr2 = c_ddsyr2(letter(uplo), n, alpha, x, incx, psx, y, incy, psy, a, lda, psa)
  end function
  integer(c_int) function qdzsyr2(uplo, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incy, psy, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_qdzsyr2(uplo, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa) bind(c, &
          name='qdzsyr2')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incy, psy, lda, psa
        real(c_double), intent(in) :: alpha(*), x(*), y(*)
        real(c_double) :: a(*)
      end
    end interface
    qdzsyr2 = c_qdzsyr2(letter(uplo), n, alpha, x, incx, psx, y, incy, psy, a, lda, psa)
  end function
  integer(c_int) function ddzsyr2(uplo, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incy, psy, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_ddzsyr2(uplo, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa) bind(c, &
          name='ddzsyr2')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incy, psy, lda, psa
        real(c_double), intent(in) :: alpha(*), x(*), y(*)
        real(c_double) :: a(*)
      end
    end interface
    ddzsyr2 = c_ddzsyr2(letter(uplo), n, alpha, x, incx, psx, y, incy, psy, a, lda, psa)
  end function
  integer(c_int) function qdzher2(uplo, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incy, psy, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_qdzher2(uplo, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa) bind(c, &
          name='qdzher2')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incy, psy, lda, psa
        real(c_double), intent(in) :: alpha(*), x(*), y(*)
        real(c_double) :: a(*)
      end
    end interface
    qdzher2 = c_qdzher2(letter(uplo), n, alpha, x, incx, psx, y, incy, psy, a, lda, psa)
  end function
  integer(c_int) function ddzher2(uplo, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incy, psy, lda, psa
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_ddzher2(uplo, n, alpha, x, incx, psx, y, incy, psy, a, lda, psa) bind(c, &
          name='ddzher2')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incy, psy, lda, psa
        real(c_double), intent(in) :: alpha(*), x(*), y(*)
        real(c_double) :: a(*)
      end
    end interface
    ddzher2 = c_ddzher2(letter(uplo), n, alpha, x, incx, psx, y, incy, psy, a, lda, psa)
  end function
  integer(c_int) function qdspr2(uplo, n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incap, psap
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: ap(*)
    interface
      integer(c_int) function c_qdspr2(uplo, n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap) bind(c, &
          name='qdspr2')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incy, psy, incap, psap
        real(c_double), intent(in) :: alpha(*), x(*), y(*)
        real(c_double) :: ap(*)
      end
    end interface
    qdspr2 = c_qdspr2(letter(uplo), n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap)
  end function
  integer(c_int) function ddspr2(uplo, n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incap, psap
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: ap(*)
    interface
      integer(c_int) function c_ddspr2(uplo, n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap) bind(c, &
          name='ddspr2')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incy, psy, incap, psap
        real(c_double), intent(in) :: alpha(*), x(*), y(*)
        real(c_double) :: ap(*)
      end
    end interface
    ddspr2 = c_ddspr2(letter(uplo), n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap)
  end function
  integer(c_int) function qdzspr2(uplo, n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incap, psap
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: ap(*)
    interface
      integer(c_int) function c_qdzspr2(uplo, n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap) bind(c, &
          name='qdzspr2')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incy, psy, incap, psap
        real(c_double), intent(in) :: alpha(*), x(*), y(*)
        real(c_double) :: ap(*)
      end
    end interface
    qdzspr2 = c_qdzspr2(letter(uplo), n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap)
  end function
  integer(c_int) function ddzspr2(uplo, n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incap, psap
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: ap(*)
    interface
      integer(c_int) function c_ddzspr2(uplo, n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap) bind(c, &
          name='ddzspr2')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incy, psy, incap, psap
        real(c_double), intent(in) :: alpha(*), x(*), y(*)
        real(c_double) :: ap(*)
      end
    end interface
    ddzspr2 = c_ddzspr2(letter(uplo), n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap)
  end function
  integer(c_int) function qdzhpr2(uplo, n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incap, psap
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: ap(*)
    interface
      integer(c_int) function c_qdzhpr2(uplo, n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap) bind(c, &
          name='qdzhpr2')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incy, psy, incap, psap
        real(c_double), intent(in) :: alpha(*), x(*), y(*)
        real(c_double) :: ap(*)
      end
    end interface
    qdzhpr2 = c_qdzhpr2(letter(uplo), n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap)
  end function
  integer(c_int) function ddzhpr2(uplo, n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, incx, psx, incy, psy, incap, psap
    real(c_double), intent(in) :: alpha(*), x(*), y(*)
    real(c_double) :: ap(*)
    interface
      integer(c_int) function c_ddzhpr2(uplo, n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap) bind(c, &
          name='ddzhpr2')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, incx, psx, incy, psy, incap, psap
        real(c_double), intent(in) :: alpha(*), x(*), y(*)
        real(c_double) :: ap(*)
      end
    end interface
    ddzhpr2 = c_ddzhpr2(letter(uplo), n, alpha, x, incx, psx, y, incy, psy, ap, incap, psap)
  end function
  integer(c_int) function qdzgemm(transa, transb, m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
      psc)
    character(*), intent(in) :: transa, transb
    integer(c_int64_t), value :: m, n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdzgemm(transa, transb, m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
          ldc, psc) bind(c, name='qdzgemm')
        import
        integer(c_signed_char), value :: transa, transb
        integer(c_int64_t), value :: m, n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdzgemm = c_qdzgemm(letter(transa), letter(transb), m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
        ldc, psc)
  end function
  integer(c_int) function ddzgemm(transa, transb, m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
      psc)
    character(*), intent(in) :: transa, transb
    integer(c_int64_t), value :: m, n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddzgemm(transa, transb, m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
          ldc, psc) bind(c, name='ddzgemm')
        import
        integer(c_signed_char), value :: transa, transb
        integer(c_int64_t), value :: m, n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    ddzgemm = c_ddzgemm(letter(transa), letter(transb), m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
        ldc, psc)
  end function
  integer(c_int) function qdgemmt(uplo, transa, transb, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
      ldc, psc)
    character(*), intent(in) :: uplo, transa, transb
    integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdgemmt(uplo, transa, transb, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
          ldc, psc) bind(c, name='qdgemmt')
        import
        integer(c_signed_char), value :: uplo, transa, transb
        integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdgemmt = c_qdgemmt(letter(uplo), letter(transa), letter(transb), n, k, alpha, a, lda, psa, b, ldb, &
        psb, beta, c, ldc, psc)
  end function
  integer(c_int) function ddgemmt(uplo, transa, transb, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
      ldc, psc)
    character(*), intent(in) :: uplo, transa, transb
    integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddgemmt(uplo, transa, transb, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
          ldc, psc) bind(c, name='ddgemmt')
        import
        integer(c_signed_char), value :: uplo, transa, transb
        integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    ddgemmt = c_ddgemmt(letter(uplo), letter(transa), letter(transb), n, k, alpha, a, lda, psa, b, ldb, &
        psb, beta, c, ldc, psc)
  end function
  integer(c_int) function qdzgemmt(uplo, transa, transb, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
      ldc, psc)
    character(*), intent(in) :: uplo, transa, transb
    integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdzgemmt(uplo, transa, transb, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
          ldc, psc) bind(c, name='qdzgemmt')
        import
        integer(c_signed_char), value :: uplo, transa, transb
        integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdzgemmt = c_qdzgemmt(letter(uplo), letter(transa), letter(transb), n, k, alpha, a, lda, psa, b, ldb, &
        psb, beta, c, ldc, psc)
  end function
  integer(c_int) function ddzgemmt(uplo, transa, transb, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
      ldc, psc)
    character(*), intent(in) :: uplo, transa, transb
    integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddzgemmt(uplo, transa, transb, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
          ldc, psc) bind(c, name='ddzgemmt')
        import
        integer(c_signed_char), value :: uplo, transa, transb
        integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    ddzgemmt = c_ddzgemmt(letter(uplo), letter(transa), letter(transb), n, k, alpha, a, lda, psa, b, ldb, &
        psb, beta, c, ldc, psc)
  end function
  integer(c_int) function qdsymm(side, uplo, m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: side, uplo
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdsymm(side, uplo, m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc) &
          bind(c, name='qdsymm')
        import
        integer(c_signed_char), value :: side, uplo
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdsymm = c_qdsymm(letter(side), letter(uplo), m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
        psc)
  end function
  integer(c_int) function ddsymm(side, uplo, m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: side, uplo
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddsymm(side, uplo, m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc) &
          bind(c, name='ddsymm')
        import
        integer(c_signed_char), value :: side, uplo
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    ddsymm = c_ddsymm(letter(side), letter(uplo), m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
        psc)
  end function
  integer(c_int) function qdzsymm(side, uplo, m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: side, uplo
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdzsymm(side, uplo, m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc) &
          bind(c, name='qdzsymm')
        import
        integer(c_signed_char), value :: side, uplo
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdzsymm = c_qdzsymm(letter(side), letter(uplo), m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
        psc)
  end function
  integer(c_int) function ddzsymm(side, uplo, m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: side, uplo
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddzsymm(side, uplo, m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc) &
          bind(c, name='ddzsymm')
        import
        integer(c_signed_char), value :: side, uplo
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    ddzsymm = c_ddzsymm(letter(side), letter(uplo), m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
        psc)
  end function
  integer(c_int) function qdzhemm(side, uplo, m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: side, uplo
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdzhemm(side, uplo, m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc) &
          bind(c, name='qdzhemm')
        import
        integer(c_signed_char), value :: side, uplo
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdzhemm = c_qdzhemm(letter(side), letter(uplo), m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
        psc)
  end function
  integer(c_int) function ddzhemm(side, uplo, m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: side, uplo
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddzhemm(side, uplo, m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc) &
          bind(c, name='ddzhemm')
        import
        integer(c_signed_char), value :: side, uplo
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    ddzhemm = c_ddzhemm(letter(side), letter(uplo), m, n, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
        psc)
  end function
  integer(c_int) function qdsyrk(uplo, trans, n, k, alpha, a, lda, psa, beta, c, ldc, psc)
    character(*), intent(in) :: uplo, trans
    integer(c_int64_t), value :: n, k, lda, psa, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdsyrk(uplo, trans, n, k, alpha, a, lda, psa, beta, c, ldc, psc) bind(c, &
          name='qdsyrk')
        import
        integer(c_signed_char), value :: uplo, trans
        integer(c_int64_t), value :: n, k, lda, psa, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdsyrk = c_qdsyrk(letter(uplo), letter(trans), n, k, alpha, a, lda, psa, beta, c, ldc, psc)
  end function
  integer(c_int) function ddsyrk(uplo, trans, n, k, alpha, a, lda, psa, beta, c, ldc, psc)
    character(*), intent(in) :: uplo, trans
    integer(c_int64_t), value :: n, k, lda, psa, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddsyrk(uplo, trans, n, k, alpha, a, lda, psa, beta, c, ldc, psc) bind(c, &
          name='ddsyrk')
        import
        integer(c_signed_char), value :: uplo, trans
        integer(c_int64_t), value :: n, k, lda, psa, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    ddsyrk = c_ddsyrk(letter(uplo), letter(trans), n, k, alpha, a, lda, psa, beta, c, ldc, psc)
  end function
  integer(c_int) function qdzsyrk(uplo, trans, n, k, alpha, a, lda, psa, beta, c, ldc, psc)
    character(*), intent(in) :: uplo, trans
    integer(c_int64_t), value :: n, k, lda, psa, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdzsyrk(uplo, trans, n, k, alpha, a, lda, psa, beta, c, ldc, psc) bind(c, &
          name='qdzsyrk')
        import
        integer(c_signed_char), value :: uplo, trans
        integer(c_int64_t), value :: n, k, lda, psa, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdzsyrk = c_qdzsyrk(letter(uplo), letter(trans), n, k, alpha, a, lda, psa, beta, c, ldc, psc)
  end function
  integer(c_int) function ddzsyrk(uplo, trans, n, k, alpha, a, lda, psa, beta, c, ldc, psc)
    character(*), intent(in) :: uplo, trans
    integer(c_int64_t), value :: n, k, lda, psa, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddzsyrk(uplo, trans, n, k, alpha, a, lda, psa, beta, c, ldc, psc) bind(c, &
          name='ddzsyrk')
        import
        integer(c_signed_char), value :: uplo, trans
        integer(c_int64_t), value :: n, k, lda, psa, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    ddzsyrk = c_ddzsyrk(letter(uplo), letter(trans), n, k, alpha, a, lda, psa, beta, c, ldc, psc)
  end function
  integer(c_int) function qdzherk(uplo, trans, n, k, alpha, a, lda, psa, beta, c, ldc, psc)
    character(*), intent(in) :: uplo, trans
    integer(c_int64_t), value :: n, k, lda, psa, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdzherk(uplo, trans, n, k, alpha, a, lda, psa, beta, c, ldc, psc) bind(c, &
          name='qdzherk')
        import
        integer(c_signed_char), value :: uplo, trans
        integer(c_int64_t), value :: n, k, lda, psa, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdzherk = c_qdzherk(letter(uplo), letter(trans), n, k, alpha, a, lda, psa, beta, c, ldc, psc)
  end function
  integer(c_int) function ddzherk(uplo, trans, n, k, alpha, a, lda, psa, beta, c, ldc, psc)
    character(*), intent(in) :: uplo, trans
    integer(c_int64_t), value :: n, k, lda, psa, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddzherk(uplo, trans, n, k, alpha, a, lda, psa, beta, c, ldc, psc) bind(c, &
          name='ddzherk')
        import
        integer(c_signed_char), value :: uplo, trans
        integer(c_int64_t), value :: n, k, lda, psa, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    ddzherk = c_ddzherk(letter(uplo), letter(trans), n, k, alpha, a, lda, psa, beta, c, ldc, psc)
  end function
  integer(c_int) function qdsyr2k(uplo, trans, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: uplo, trans
    integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdsyr2k(uplo, trans, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc) &
          bind(c, name='qdsyr2k')
        import
        integer(c_signed_char), value :: uplo, trans
        integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdsyr2k = c_qdsyr2k(letter(uplo), letter(trans), n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
        psc)
  end function
  integer(c_int) function ddsyr2k(uplo, trans, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: uplo, trans
    integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddsyr2k(uplo, trans, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc) &
          bind(c, name='ddsyr2k')
        import
        integer(c_signed_char), value :: uplo, trans
        integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    ddsyr2k = c_ddsyr2k(letter(uplo), letter(trans), n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
        psc)
  end function
  integer(c_int) function qdzsyr2k(uplo, trans, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: uplo, trans
    integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdzsyr2k(uplo, trans, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
          psc) bind(c, name='qdzsyr2k')
        import
        integer(c_signed_char), value :: uplo, trans
        integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdzsyr2k = c_qdzsyr2k(letter(uplo), letter(trans), n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
        ldc, psc)
  end function
  integer(c_int) function ddzsyr2k(uplo, trans, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: uplo, trans
    integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddzsyr2k(uplo, trans, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
          psc) bind(c, name='ddzsyr2k')
        import
        integer(c_signed_char), value :: uplo, trans
        integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    ddzsyr2k = c_ddzsyr2k(letter(uplo), letter(trans), n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
        ldc, psc)
  end function
  integer(c_int) function qdzher2k(uplo, trans, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: uplo, trans
    integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdzher2k(uplo, trans, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
          psc) bind(c, name='qdzher2k')
        import
        integer(c_signed_char), value :: uplo, trans
        integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    qdzher2k = c_qdzher2k(letter(uplo), letter(trans), n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
        ldc, psc)
  end function
  integer(c_int) function ddzher2k(uplo, trans, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: uplo, trans
    integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddzher2k(uplo, trans, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, &
          psc) bind(c, name='ddzher2k')
        import
        integer(c_signed_char), value :: uplo, trans
        integer(c_int64_t), value :: n, k, lda, psa, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), a(*), b(*), beta(*)
        real(c_double) :: c(*)
      end
    end interface
    ddzher2k = c_ddzher2k(letter(uplo), letter(trans), n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, &
        ldc, psc)
  end function
  integer(c_int) function qdtrmm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: side, uplo, transa, diag
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
    real(c_double), intent(in) :: alpha(*), a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdtrmm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb) &
          bind(c, name='qdtrmm')
        import
        integer(c_signed_char), value :: side, uplo, transa, diag
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
        real(c_double), intent(in) :: alpha(*), a(*)
        real(c_double) :: b(*)
      end
    end interface
    qdtrmm = c_qdtrmm(letter(side), letter(uplo), letter(transa), letter(diag), m, n, alpha, a, lda, psa, &
        b, ldb, psb)
  end function
  integer(c_int) function ddtrmm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: side, uplo, transa, diag
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
    real(c_double), intent(in) :: alpha(*), a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddtrmm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb) &
          bind(c, name='ddtrmm')
        import
        integer(c_signed_char), value :: side, uplo, transa, diag
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
        real(c_double), intent(in) :: alpha(*), a(*)
        real(c_double) :: b(*)
      end
    end interface
    ddtrmm = c_ddtrmm(letter(side), letter(uplo), letter(transa), letter(diag), m, n, alpha, a, lda, psa, &
        b, ldb, psb)
  end function
  integer(c_int) function qdztrmm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: side, uplo, transa, diag
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
    real(c_double), intent(in) :: alpha(*), a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdztrmm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb) &
          bind(c, name='qdztrmm')
        import
        integer(c_signed_char), value :: side, uplo, transa, diag
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
        real(c_double), intent(in) :: alpha(*), a(*)
        real(c_double) :: b(*)
      end
    end interface
    qdztrmm = c_qdztrmm(letter(side), letter(uplo), letter(transa), letter(diag), m, n, alpha, a, lda, &
        psa, b, ldb, psb)
  end function
  integer(c_int) function ddztrmm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: side, uplo, transa, diag
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
    real(c_double), intent(in) :: alpha(*), a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddztrmm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb) &
          bind(c, name='ddztrmm')
        import
        integer(c_signed_char), value :: side, uplo, transa, diag
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
        real(c_double), intent(in) :: alpha(*), a(*)
        real(c_double) :: b(*)
      end
    end interface
    ddztrmm = c_ddztrmm(letter(side), letter(uplo), letter(transa), letter(diag), m, n, alpha, a, lda, &
        psa, b, ldb, psb)
  end function
  integer(c_int) function qdtrsm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: side, uplo, transa, diag
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
    real(c_double), intent(in) :: alpha(*), a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdtrsm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb) &
          bind(c, name='qdtrsm')
        import
        integer(c_signed_char), value :: side, uplo, transa, diag
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
        real(c_double), intent(in) :: alpha(*), a(*)
        real(c_double) :: b(*)
      end
    end interface
    qdtrsm = c_qdtrsm(letter(side), letter(uplo), letter(transa), letter(diag), m, n, alpha, a, lda, psa, &
        b, ldb, psb)
  end function
  integer(c_int) function ddtrsm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: side, uplo, transa, diag
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
    real(c_double), intent(in) :: alpha(*), a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddtrsm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb) &
          bind(c, name='ddtrsm')
        import
        integer(c_signed_char), value :: side, uplo, transa, diag
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
        real(c_double), intent(in) :: alpha(*), a(*)
        real(c_double) :: b(*)
      end
    end interface
    ddtrsm = c_ddtrsm(letter(side), letter(uplo), letter(transa), letter(diag), m, n, alpha, a, lda, psa, &
        b, ldb, psb)
  end function
  integer(c_int) function qdztrsm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: side, uplo, transa, diag
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
    real(c_double), intent(in) :: alpha(*), a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdztrsm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb) &
          bind(c, name='qdztrsm')
        import
        integer(c_signed_char), value :: side, uplo, transa, diag
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
        real(c_double), intent(in) :: alpha(*), a(*)
        real(c_double) :: b(*)
      end
    end interface
    qdztrsm = c_qdztrsm(letter(side), letter(uplo), letter(transa), letter(diag), m, n, alpha, a, lda, &
        psa, b, ldb, psb)
  end function
  integer(c_int) function ddztrsm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: side, uplo, transa, diag
    integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
    real(c_double), intent(in) :: alpha(*), a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddztrsm(side, uplo, transa, diag, m, n, alpha, a, lda, psa, b, ldb, psb) &
          bind(c, name='ddztrsm')
        import
        integer(c_signed_char), value :: side, uplo, transa, diag
        integer(c_int64_t), value :: m, n, lda, psa, ldb, psb
        real(c_double), intent(in) :: alpha(*), a(*)
        real(c_double) :: b(*)
      end
    end interface
    ddztrsm = c_ddztrsm(letter(side), letter(uplo), letter(transa), letter(diag), m, n, alpha, a, lda, &
        psa, b, ldb, psb)
  end function
  integer(c_int) function qdzspmv(trans, alpha, a_real, a_imag, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: trans
    real(c_double), intent(in) :: alpha(*), x(*), beta(*)
    type(c_ptr), value :: a_real, a_imag
    integer(c_int64_t), value :: incx, psx, incy, psy
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_qdzspmv(trans, alpha, a_real, a_imag, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='qdzspmv')
        import
        integer(c_signed_char), value :: trans
        real(c_double), intent(in) :: alpha(*), x(*), beta(*)
        type(c_ptr), value :: a_real, a_imag
        integer(c_int64_t), value :: incx, psx, incy, psy
        real(c_double) :: y(*)
      end
    end interface
    qdzspmv = c_qdzspmv(letter(trans), alpha, a_real, a_imag, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function ddzspmv(trans, alpha, a_real, a_imag, x, incx, psx, beta, y, incy, psy)
    character(*), intent(in) :: trans
    real(c_double), intent(in) :: alpha(*), x(*), beta(*)
    type(c_ptr), value :: a_real, a_imag
    integer(c_int64_t), value :: incx, psx, incy, psy
    real(c_double) :: y(*)
    interface
      integer(c_int) function c_ddzspmv(trans, alpha, a_real, a_imag, x, incx, psx, beta, y, incy, psy) &
          bind(c, name='ddzspmv')
        import
        integer(c_signed_char), value :: trans
        real(c_double), intent(in) :: alpha(*), x(*), beta(*)
        type(c_ptr), value :: a_real, a_imag
        integer(c_int64_t), value :: incx, psx, incy, psy
        real(c_double) :: y(*)
      end
    end interface
    ddzspmv = c_ddzspmv(letter(trans), alpha, a_real, a_imag, x, incx, psx, beta, y, incy, psy)
  end function
  integer(c_int) function qdzspmm(trans, n, alpha, a_real, a_imag, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: n, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), b(*), beta(*)
    type(c_ptr), value :: a_real, a_imag
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdzspmm(trans, n, alpha, a_real, a_imag, b, ldb, psb, beta, c, ldc, psc) &
          bind(c, name='qdzspmm')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: n, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), b(*), beta(*)
        type(c_ptr), value :: a_real, a_imag
        real(c_double) :: c(*)
      end
    end interface
    qdzspmm = c_qdzspmm(letter(trans), n, alpha, a_real, a_imag, b, ldb, psb, beta, c, ldc, psc)
  end function
  integer(c_int) function ddzspmm(trans, n, alpha, a_real, a_imag, b, ldb, psb, beta, c, ldc, psc)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: n, ldb, psb, ldc, psc
    real(c_double), intent(in) :: alpha(*), b(*), beta(*)
    type(c_ptr), value :: a_real, a_imag
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddzspmm(trans, n, alpha, a_real, a_imag, b, ldb, psb, beta, c, ldc, psc) &
          bind(c, name='ddzspmm')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: n, ldb, psb, ldc, psc
        real(c_double), intent(in) :: alpha(*), b(*), beta(*)
        type(c_ptr), value :: a_real, a_imag
        real(c_double) :: c(*)
      end
    end interface
    ddzspmm = c_ddzspmm(letter(trans), n, alpha, a_real, a_imag, b, ldb, psb, beta, c, ldc, psc)
  end function
  integer(c_int) function qdgetrs(trans, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdgetrs(trans, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, &
          name='qdgetrs')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    qdgetrs = c_qdgetrs(letter(trans), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function ddgetrs(trans, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddgetrs(trans, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, &
          name='ddgetrs')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    ddgetrs = c_ddgetrs(letter(trans), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function qdzgetrs(trans, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdzgetrs(trans, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, &
          name='qdzgetrs')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    qdzgetrs = c_qdzgetrs(letter(trans), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function ddzgetrs(trans, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddzgetrs(trans, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, &
          name='ddzgetrs')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    ddzgetrs = c_ddzgetrs(letter(trans), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function qdgecon(norm, n, a, lda, psa, anorm, rcond)
    character(*), intent(in) :: norm
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*), anorm(*)
    real(c_double) :: rcond(*)
    interface
      integer(c_int) function c_qdgecon(norm, n, a, lda, psa, anorm, rcond) bind(c, name='qdgecon')
        import
        integer(c_signed_char), value :: norm
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*), anorm(*)
        real(c_double) :: rcond(*)
      end
    end interface
    qdgecon = c_qdgecon(letter(norm), n, a, lda, psa, anorm, rcond)
  end function
  integer(c_int) function ddgecon(norm, n, a, lda, psa, anorm, rcond)
    character(*), intent(in) :: norm
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*), anorm(*)
    real(c_double) :: rcond(*)
    interface
      integer(c_int) function c_ddgecon(norm, n, a, lda, psa, anorm, rcond) bind(c, name='ddgecon')
        import
        integer(c_signed_char), value :: norm
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*), anorm(*)
        real(c_double) :: rcond(*)
      end
    end interface
    ddgecon = c_ddgecon(letter(norm), n, a, lda, psa, anorm, rcond)
  end function
  integer(c_int) function qdzgecon(norm, n, a, lda, psa, anorm, rcond)
    character(*), intent(in) :: norm
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*), anorm(*)
    real(c_double) :: rcond(*)
    interface
      integer(c_int) function c_qdzgecon(norm, n, a, lda, psa, anorm, rcond) bind(c, name='qdzgecon')
        import
        integer(c_signed_char), value :: norm
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*), anorm(*)
        real(c_double) :: rcond(*)
      end
    end interface
    qdzgecon = c_qdzgecon(letter(norm), n, a, lda, psa, anorm, rcond)
  end function
  integer(c_int) function ddzgecon(norm, n, a, lda, psa, anorm, rcond)
    character(*), intent(in) :: norm
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*), anorm(*)
    real(c_double) :: rcond(*)
    interface
      integer(c_int) function c_ddzgecon(norm, n, a, lda, psa, anorm, rcond) bind(c, name='ddzgecon')
        import
        integer(c_signed_char), value :: norm
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*), anorm(*)
        real(c_double) :: rcond(*)
      end
    end interface
    ddzgecon = c_ddzgecon(letter(norm), n, a, lda, psa, anorm, rcond)
  end function
  integer(c_int) function qdtrtrs(uplo, trans, diag, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdtrtrs(uplo, trans, diag, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, &
          name='qdtrtrs')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        real(c_double) :: b(*)
      end
    end interface
    qdtrtrs = c_qdtrtrs(letter(uplo), letter(trans), letter(diag), n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function ddtrtrs(uplo, trans, diag, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddtrtrs(uplo, trans, diag, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, &
          name='ddtrtrs')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        real(c_double) :: b(*)
      end
    end interface
    ddtrtrs = c_ddtrtrs(letter(uplo), letter(trans), letter(diag), n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function qdztrtrs(uplo, trans, diag, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdztrtrs(uplo, trans, diag, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, &
          name='qdztrtrs')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        real(c_double) :: b(*)
      end
    end interface
    qdztrtrs = c_qdztrtrs(letter(uplo), letter(trans), letter(diag), n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function ddztrtrs(uplo, trans, diag, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: uplo, trans, diag
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddztrtrs(uplo, trans, diag, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, &
          name='ddztrtrs')
        import
        integer(c_signed_char), value :: uplo, trans, diag
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        real(c_double) :: b(*)
      end
    end interface
    ddztrtrs = c_ddztrtrs(letter(uplo), letter(trans), letter(diag), n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function qdtrtri(uplo, diag, n, a, lda, psa)
    character(*), intent(in) :: uplo, diag
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_qdtrtri(uplo, diag, n, a, lda, psa) bind(c, name='qdtrtri')
        import
        integer(c_signed_char), value :: uplo, diag
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
      end
    end interface
    qdtrtri = c_qdtrtri(letter(uplo), letter(diag), n, a, lda, psa)
  end function
  integer(c_int) function ddtrtri(uplo, diag, n, a, lda, psa)
    character(*), intent(in) :: uplo, diag
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_ddtrtri(uplo, diag, n, a, lda, psa) bind(c, name='ddtrtri')
        import
        integer(c_signed_char), value :: uplo, diag
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
      end
    end interface
    ddtrtri = c_ddtrtri(letter(uplo), letter(diag), n, a, lda, psa)
  end function
  integer(c_int) function qdztrtri(uplo, diag, n, a, lda, psa)
    character(*), intent(in) :: uplo, diag
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_qdztrtri(uplo, diag, n, a, lda, psa) bind(c, name='qdztrtri')
        import
        integer(c_signed_char), value :: uplo, diag
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
      end
    end interface
    qdztrtri = c_qdztrtri(letter(uplo), letter(diag), n, a, lda, psa)
  end function
  integer(c_int) function ddztrtri(uplo, diag, n, a, lda, psa)
    character(*), intent(in) :: uplo, diag
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_ddztrtri(uplo, diag, n, a, lda, psa) bind(c, name='ddztrtri')
        import
        integer(c_signed_char), value :: uplo, diag
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
      end
    end interface
    ddztrtri = c_ddztrtri(letter(uplo), letter(diag), n, a, lda, psa)
  end function
  integer(c_int) function qdtrcon(norm, uplo, diag, n, a, lda, psa, rcond)
    character(*), intent(in) :: norm, uplo, diag
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: rcond(*)
    interface
      integer(c_int) function c_qdtrcon(norm, uplo, diag, n, a, lda, psa, rcond) bind(c, name='qdtrcon')
        import
        integer(c_signed_char), value :: norm, uplo, diag
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: rcond(*)
      end
    end interface
    qdtrcon = c_qdtrcon(letter(norm), letter(uplo), letter(diag), n, a, lda, psa, rcond)
  end function
  integer(c_int) function ddtrcon(norm, uplo, diag, n, a, lda, psa, rcond)
    character(*), intent(in) :: norm, uplo, diag
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: rcond(*)
    interface
      integer(c_int) function c_ddtrcon(norm, uplo, diag, n, a, lda, psa, rcond) bind(c, name='ddtrcon')
        import
        integer(c_signed_char), value :: norm, uplo, diag
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: rcond(*)
      end
    end interface
    ddtrcon = c_ddtrcon(letter(norm), letter(uplo), letter(diag), n, a, lda, psa, rcond)
  end function
  integer(c_int) function qdztrcon(norm, uplo, diag, n, a, lda, psa, rcond)
    character(*), intent(in) :: norm, uplo, diag
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: rcond(*)
    interface
      integer(c_int) function c_qdztrcon(norm, uplo, diag, n, a, lda, psa, rcond) bind(c, name='qdztrcon')
        import
        integer(c_signed_char), value :: norm, uplo, diag
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: rcond(*)
      end
    end interface
    qdztrcon = c_qdztrcon(letter(norm), letter(uplo), letter(diag), n, a, lda, psa, rcond)
  end function
  integer(c_int) function ddztrcon(norm, uplo, diag, n, a, lda, psa, rcond)
    character(*), intent(in) :: norm, uplo, diag
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: rcond(*)
    interface
      integer(c_int) function c_ddztrcon(norm, uplo, diag, n, a, lda, psa, rcond) bind(c, name='ddztrcon')
        import
        integer(c_signed_char), value :: norm, uplo, diag
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: rcond(*)
      end
    end interface
    ddztrcon = c_ddztrcon(letter(norm), letter(uplo), letter(diag), n, a, lda, psa, rcond)
  end function
  integer(c_int) function qdlange(norm, m, n, a, lda, psa, result)
    character(*), intent(in) :: norm
    integer(c_int64_t), value :: m, n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: result(*)
    interface
      integer(c_int) function c_qdlange(norm, m, n, a, lda, psa, result) bind(c, name='qdlange')
        import
        integer(c_signed_char), value :: norm
        integer(c_int64_t), value :: m, n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: result(*)
      end
    end interface
    qdlange = c_qdlange(letter(norm), m, n, a, lda, psa, result)
  end function
  integer(c_int) function ddlange(norm, m, n, a, lda, psa, result)
    character(*), intent(in) :: norm
    integer(c_int64_t), value :: m, n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: result(*)
    interface
      integer(c_int) function c_ddlange(norm, m, n, a, lda, psa, result) bind(c, name='ddlange')
        import
        integer(c_signed_char), value :: norm
        integer(c_int64_t), value :: m, n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: result(*)
      end
    end interface
    ddlange = c_ddlange(letter(norm), m, n, a, lda, psa, result)
  end function
  integer(c_int) function qdzlange(norm, m, n, a, lda, psa, result)
    character(*), intent(in) :: norm
    integer(c_int64_t), value :: m, n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: result(*)
    interface
      integer(c_int) function c_qdzlange(norm, m, n, a, lda, psa, result) bind(c, name='qdzlange')
        import
        integer(c_signed_char), value :: norm
        integer(c_int64_t), value :: m, n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: result(*)
      end
    end interface
    qdzlange = c_qdzlange(letter(norm), m, n, a, lda, psa, result)
  end function
  integer(c_int) function ddzlange(norm, m, n, a, lda, psa, result)
    character(*), intent(in) :: norm
    integer(c_int64_t), value :: m, n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: result(*)
    interface
      integer(c_int) function c_ddzlange(norm, m, n, a, lda, psa, result) bind(c, name='ddzlange')
        import
        integer(c_signed_char), value :: norm
        integer(c_int64_t), value :: m, n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: result(*)
      end
    end interface
    ddzlange = c_ddzlange(letter(norm), m, n, a, lda, psa, result)
  end function
  integer(c_int) function qdlansy(norm, uplo, n, a, lda, psa, result)
    character(*), intent(in) :: norm, uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: result(*)
    interface
      integer(c_int) function c_qdlansy(norm, uplo, n, a, lda, psa, result) bind(c, name='qdlansy')
        import
        integer(c_signed_char), value :: norm, uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: result(*)
      end
    end interface
    qdlansy = c_qdlansy(letter(norm), letter(uplo), n, a, lda, psa, result)
  end function
  integer(c_int) function ddlansy(norm, uplo, n, a, lda, psa, result)
    character(*), intent(in) :: norm, uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: result(*)
    interface
      integer(c_int) function c_ddlansy(norm, uplo, n, a, lda, psa, result) bind(c, name='ddlansy')
        import
        integer(c_signed_char), value :: norm, uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: result(*)
      end
    end interface
    ddlansy = c_ddlansy(letter(norm), letter(uplo), n, a, lda, psa, result)
  end function
  integer(c_int) function qdzlansy(norm, uplo, n, a, lda, psa, result)
    character(*), intent(in) :: norm, uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: result(*)
    interface
      integer(c_int) function c_qdzlansy(norm, uplo, n, a, lda, psa, result) bind(c, name='qdzlansy')
        import
        integer(c_signed_char), value :: norm, uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: result(*)
      end
    end interface
    qdzlansy = c_qdzlansy(letter(norm), letter(uplo), n, a, lda, psa, result)
  end function
  integer(c_int) function ddzlansy(norm, uplo, n, a, lda, psa, result)
    character(*), intent(in) :: norm, uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: result(*)
    interface
      integer(c_int) function c_ddzlansy(norm, uplo, n, a, lda, psa, result) bind(c, name='ddzlansy')
        import
        integer(c_signed_char), value :: norm, uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: result(*)
      end
    end interface
    ddzlansy = c_ddzlansy(letter(norm), letter(uplo), n, a, lda, psa, result)
  end function
  integer(c_int) function qdzlanhe(norm, uplo, n, a, lda, psa, result)
    character(*), intent(in) :: norm, uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: result(*)
    interface
      integer(c_int) function c_qdzlanhe(norm, uplo, n, a, lda, psa, result) bind(c, name='qdzlanhe')
        import
        integer(c_signed_char), value :: norm, uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: result(*)
      end
    end interface
    qdzlanhe = c_qdzlanhe(letter(norm), letter(uplo), n, a, lda, psa, result)
  end function
  integer(c_int) function ddzlanhe(norm, uplo, n, a, lda, psa, result)
    character(*), intent(in) :: norm, uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*)
    real(c_double) :: result(*)
    interface
      integer(c_int) function c_ddzlanhe(norm, uplo, n, a, lda, psa, result) bind(c, name='ddzlanhe')
        import
        integer(c_signed_char), value :: norm, uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*)
        real(c_double) :: result(*)
      end
    end interface
    ddzlanhe = c_ddzlanhe(letter(norm), letter(uplo), n, a, lda, psa, result)
  end function
  integer(c_int) function qdpotrf(uplo, n, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_qdpotrf(uplo, n, a, lda, psa) bind(c, name='qdpotrf')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
      end
    end interface
    qdpotrf = c_qdpotrf(letter(uplo), n, a, lda, psa)
  end function
  integer(c_int) function ddpotrf(uplo, n, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_ddpotrf(uplo, n, a, lda, psa) bind(c, name='ddpotrf')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
      end
    end interface
    ddpotrf = c_ddpotrf(letter(uplo), n, a, lda, psa)
  end function
  integer(c_int) function qdzpotrf(uplo, n, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_qdzpotrf(uplo, n, a, lda, psa) bind(c, name='qdzpotrf')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
      end
    end interface
    qdzpotrf = c_qdzpotrf(letter(uplo), n, a, lda, psa)
  end function
  integer(c_int) function ddzpotrf(uplo, n, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_ddzpotrf(uplo, n, a, lda, psa) bind(c, name='ddzpotrf')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
      end
    end interface
    ddzpotrf = c_ddzpotrf(letter(uplo), n, a, lda, psa)
  end function
  integer(c_int) function qdpotri(uplo, n, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_qdpotri(uplo, n, a, lda, psa) bind(c, name='qdpotri')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
      end
    end interface
    qdpotri = c_qdpotri(letter(uplo), n, a, lda, psa)
  end function
  integer(c_int) function ddpotri(uplo, n, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_ddpotri(uplo, n, a, lda, psa) bind(c, name='ddpotri')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
      end
    end interface
    ddpotri = c_ddpotri(letter(uplo), n, a, lda, psa)
  end function
  integer(c_int) function qdzpotri(uplo, n, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_qdzpotri(uplo, n, a, lda, psa) bind(c, name='qdzpotri')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
      end
    end interface
    qdzpotri = c_qdzpotri(letter(uplo), n, a, lda, psa)
  end function
  integer(c_int) function ddzpotri(uplo, n, a, lda, psa)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    interface
      integer(c_int) function c_ddzpotri(uplo, n, a, lda, psa) bind(c, name='ddzpotri')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
      end
    end interface
    ddzpotri = c_ddzpotri(letter(uplo), n, a, lda, psa)
  end function
  integer(c_int) function qdpotrs(uplo, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdpotrs(uplo, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, name='qdpotrs')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        real(c_double) :: b(*)
      end
    end interface
    qdpotrs = c_qdpotrs(letter(uplo), n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function ddpotrs(uplo, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddpotrs(uplo, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, name='ddpotrs')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        real(c_double) :: b(*)
      end
    end interface
    ddpotrs = c_ddpotrs(letter(uplo), n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function qdzpotrs(uplo, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdzpotrs(uplo, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, name='qdzpotrs')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        real(c_double) :: b(*)
      end
    end interface
    qdzpotrs = c_qdzpotrs(letter(uplo), n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function ddzpotrs(uplo, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddzpotrs(uplo, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, name='ddzpotrs')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        real(c_double) :: b(*)
      end
    end interface
    ddzpotrs = c_ddzpotrs(letter(uplo), n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function qdposv(uplo, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    interface
      integer(c_int) function c_qdposv(uplo, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, name='qdposv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
      end
    end interface
    qdposv = c_qdposv(letter(uplo), n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function ddposv(uplo, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    interface
      integer(c_int) function c_ddposv(uplo, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, name='ddposv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
      end
    end interface
    ddposv = c_ddposv(letter(uplo), n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function qdzposv(uplo, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    interface
      integer(c_int) function c_qdzposv(uplo, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, name='qdzposv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
      end
    end interface
    qdzposv = c_qdzposv(letter(uplo), n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function ddzposv(uplo, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    interface
      integer(c_int) function c_ddzposv(uplo, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, name='ddzposv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
      end
    end interface
    ddzposv = c_ddzposv(letter(uplo), n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function qdpocon(uplo, n, a, lda, psa, anorm, rcond)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*), anorm(*)
    real(c_double) :: rcond(*)
    interface
      integer(c_int) function c_qdpocon(uplo, n, a, lda, psa, anorm, rcond) bind(c, name='qdpocon')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*), anorm(*)
        real(c_double) :: rcond(*)
      end
    end interface
    qdpocon = c_qdpocon(letter(uplo), n, a, lda, psa, anorm, rcond)
  end function
  integer(c_int) function ddpocon(uplo, n, a, lda, psa, anorm, rcond)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*), anorm(*)
    real(c_double) :: rcond(*)
    interface
      integer(c_int) function c_ddpocon(uplo, n, a, lda, psa, anorm, rcond) bind(c, name='ddpocon')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*), anorm(*)
        real(c_double) :: rcond(*)
      end
    end interface
    ddpocon = c_ddpocon(letter(uplo), n, a, lda, psa, anorm, rcond)
  end function
  integer(c_int) function qdzpocon(uplo, n, a, lda, psa, anorm, rcond)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*), anorm(*)
    real(c_double) :: rcond(*)
    interface
      integer(c_int) function c_qdzpocon(uplo, n, a, lda, psa, anorm, rcond) bind(c, name='qdzpocon')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*), anorm(*)
        real(c_double) :: rcond(*)
      end
    end interface
    qdzpocon = c_qdzpocon(letter(uplo), n, a, lda, psa, anorm, rcond)
  end function
  integer(c_int) function ddzpocon(uplo, n, a, lda, psa, anorm, rcond)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double), intent(in) :: a(*), anorm(*)
    real(c_double) :: rcond(*)
    interface
      integer(c_int) function c_ddzpocon(uplo, n, a, lda, psa, anorm, rcond) bind(c, name='ddzpocon')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double), intent(in) :: a(*), anorm(*)
        real(c_double) :: rcond(*)
      end
    end interface
    ddzpocon = c_ddzpocon(letter(uplo), n, a, lda, psa, anorm, rcond)
  end function
  integer(c_int) function qdsytrf(uplo, n, a, lda, psa, ipiv)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t) :: ipiv(*)
    interface
      integer(c_int) function c_qdsytrf(uplo, n, a, lda, psa, ipiv) bind(c, name='qdsytrf')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
        integer(c_int64_t) :: ipiv(*)
      end
    end interface
    qdsytrf = c_qdsytrf(letter(uplo), n, a, lda, psa, ipiv)
  end function
  integer(c_int) function ddsytrf(uplo, n, a, lda, psa, ipiv)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t) :: ipiv(*)
    interface
      integer(c_int) function c_ddsytrf(uplo, n, a, lda, psa, ipiv) bind(c, name='ddsytrf')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
        integer(c_int64_t) :: ipiv(*)
      end
    end interface
    ddsytrf = c_ddsytrf(letter(uplo), n, a, lda, psa, ipiv)
  end function
  integer(c_int) function qdzsytrf(uplo, n, a, lda, psa, ipiv)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t) :: ipiv(*)
    interface
      integer(c_int) function c_qdzsytrf(uplo, n, a, lda, psa, ipiv) bind(c, name='qdzsytrf')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
        integer(c_int64_t) :: ipiv(*)
      end
    end interface
    qdzsytrf = c_qdzsytrf(letter(uplo), n, a, lda, psa, ipiv)
  end function
  integer(c_int) function ddzsytrf(uplo, n, a, lda, psa, ipiv)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t) :: ipiv(*)
    interface
      integer(c_int) function c_ddzsytrf(uplo, n, a, lda, psa, ipiv) bind(c, name='ddzsytrf')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
        integer(c_int64_t) :: ipiv(*)
      end
    end interface
    ddzsytrf = c_ddzsytrf(letter(uplo), n, a, lda, psa, ipiv)
  end function
  integer(c_int) function qdzhetrf(uplo, n, a, lda, psa, ipiv)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t) :: ipiv(*)
    interface
      integer(c_int) function c_qdzhetrf(uplo, n, a, lda, psa, ipiv) bind(c, name='qdzhetrf')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
        integer(c_int64_t) :: ipiv(*)
      end
    end interface
    qdzhetrf = c_qdzhetrf(letter(uplo), n, a, lda, psa, ipiv)
  end function
  integer(c_int) function ddzhetrf(uplo, n, a, lda, psa, ipiv)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, lda, psa
    real(c_double) :: a(*)
    integer(c_int64_t) :: ipiv(*)
    interface
      integer(c_int) function c_ddzhetrf(uplo, n, a, lda, psa, ipiv) bind(c, name='ddzhetrf')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, lda, psa
        real(c_double) :: a(*)
        integer(c_int64_t) :: ipiv(*)
      end
    end interface
    ddzhetrf = c_ddzhetrf(letter(uplo), n, a, lda, psa, ipiv)
  end function
  integer(c_int) function qdsytrs(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdsytrs(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, name='qdsytrs')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    qdsytrs = c_qdsytrs(letter(uplo), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function ddsytrs(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddsytrs(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, name='ddsytrs')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    ddsytrs = c_ddsytrs(letter(uplo), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function qdzsytrs(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdzsytrs(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, &
          name='qdzsytrs')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    qdzsytrs = c_qdzsytrs(letter(uplo), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function ddzsytrs(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddzsytrs(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, &
          name='ddzsytrs')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    ddzsytrs = c_ddzsytrs(letter(uplo), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function qdzhetrs(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdzhetrs(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, &
          name='qdzhetrs')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    qdzhetrs = c_qdzhetrs(letter(uplo), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function ddzhetrs(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double), intent(in) :: a(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddzhetrs(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, &
          name='ddzhetrs')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double), intent(in) :: a(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    ddzhetrs = c_ddzhetrs(letter(uplo), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function qdsysv(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: ipiv(*)
    interface
      integer(c_int) function c_qdsysv(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, name='qdsysv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
        integer(c_int64_t) :: ipiv(*)
      end
    end interface
    qdsysv = c_qdsysv(letter(uplo), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function ddsysv(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: ipiv(*)
    interface
      integer(c_int) function c_ddsysv(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, name='ddsysv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
        integer(c_int64_t) :: ipiv(*)
      end
    end interface
    ddsysv = c_ddsysv(letter(uplo), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function qdzsysv(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: ipiv(*)
    interface
      integer(c_int) function c_qdzsysv(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, name='qdzsysv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
        integer(c_int64_t) :: ipiv(*)
      end
    end interface
    qdzsysv = c_qdzsysv(letter(uplo), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function ddzsysv(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: ipiv(*)
    interface
      integer(c_int) function c_ddzsysv(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, name='ddzsysv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
        integer(c_int64_t) :: ipiv(*)
      end
    end interface
    ddzsysv = c_ddzsysv(letter(uplo), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function qdzhesv(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: ipiv(*)
    interface
      integer(c_int) function c_qdzhesv(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, name='qdzhesv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
        integer(c_int64_t) :: ipiv(*)
      end
    end interface
    qdzhesv = c_qdzhesv(letter(uplo), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function ddzhesv(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
    character(*), intent(in) :: uplo
    integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    integer(c_int64_t) :: ipiv(*)
    interface
      integer(c_int) function c_ddzhesv(uplo, n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, name='ddzhesv')
        import
        integer(c_signed_char), value :: uplo
        integer(c_int64_t), value :: n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
        integer(c_int64_t) :: ipiv(*)
      end
    end interface
    ddzhesv = c_ddzhesv(letter(uplo), n, nrhs, a, lda, psa, ipiv, b, ldb, psb)
  end function
  integer(c_int) function qdgbtrs(trans, n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: n, kl, ku, nrhs, ldab, psab, ldb, psb
    real(c_double), intent(in) :: ab(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdgbtrs(trans, n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb) bind(c, &
          name='qdgbtrs')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: n, kl, ku, nrhs, ldab, psab, ldb, psb
        real(c_double), intent(in) :: ab(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    qdgbtrs = c_qdgbtrs(letter(trans), n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb)
  end function
  integer(c_int) function ddgbtrs(trans, n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: n, kl, ku, nrhs, ldab, psab, ldb, psb
    real(c_double), intent(in) :: ab(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddgbtrs(trans, n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb) bind(c, &
          name='ddgbtrs')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: n, kl, ku, nrhs, ldab, psab, ldb, psb
        real(c_double), intent(in) :: ab(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    ddgbtrs = c_ddgbtrs(letter(trans), n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb)
  end function
  integer(c_int) function qdzgbtrs(trans, n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: n, kl, ku, nrhs, ldab, psab, ldb, psb
    real(c_double), intent(in) :: ab(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_qdzgbtrs(trans, n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb) bind(c, &
          name='qdzgbtrs')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: n, kl, ku, nrhs, ldab, psab, ldb, psb
        real(c_double), intent(in) :: ab(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    qdzgbtrs = c_qdzgbtrs(letter(trans), n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb)
  end function
  integer(c_int) function ddzgbtrs(trans, n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: n, kl, ku, nrhs, ldab, psab, ldb, psb
    real(c_double), intent(in) :: ab(*)
    integer(c_int64_t), intent(in) :: ipiv(*)
    real(c_double) :: b(*)
    interface
      integer(c_int) function c_ddzgbtrs(trans, n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb) bind(c, &
          name='ddzgbtrs')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: n, kl, ku, nrhs, ldab, psab, ldb, psb
        real(c_double), intent(in) :: ab(*)
        integer(c_int64_t), intent(in) :: ipiv(*)
        real(c_double) :: b(*)
      end
    end interface
    ddzgbtrs = c_ddzgbtrs(letter(trans), n, kl, ku, nrhs, ab, ldab, psab, ipiv, b, ldb, psb)
  end function
  integer(c_int) function qdormqr(side, trans, m, n, k, a, lda, psa, tau, inctau, pstau, c, ldc, psc)
    character(*), intent(in) :: side, trans
    integer(c_int64_t), value :: m, n, k, lda, psa, inctau, pstau, ldc, psc
    real(c_double), intent(in) :: a(*), tau(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdormqr(side, trans, m, n, k, a, lda, psa, tau, inctau, pstau, c, ldc, psc) &
          bind(c, name='qdormqr')
        import
        integer(c_signed_char), value :: side, trans
        integer(c_int64_t), value :: m, n, k, lda, psa, inctau, pstau, ldc, psc
        real(c_double), intent(in) :: a(*), tau(*)
        real(c_double) :: c(*)
      end
    end interface
    qdormqr = c_qdormqr(letter(side), letter(trans), m, n, k, a, lda, psa, tau, inctau, pstau, c, ldc, &
        psc)
  end function
  integer(c_int) function ddormqr(side, trans, m, n, k, a, lda, psa, tau, inctau, pstau, c, ldc, psc)
    character(*), intent(in) :: side, trans
    integer(c_int64_t), value :: m, n, k, lda, psa, inctau, pstau, ldc, psc
    real(c_double), intent(in) :: a(*), tau(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddormqr(side, trans, m, n, k, a, lda, psa, tau, inctau, pstau, c, ldc, psc) &
          bind(c, name='ddormqr')
        import
        integer(c_signed_char), value :: side, trans
        integer(c_int64_t), value :: m, n, k, lda, psa, inctau, pstau, ldc, psc
        real(c_double), intent(in) :: a(*), tau(*)
        real(c_double) :: c(*)
      end
    end interface
    ddormqr = c_ddormqr(letter(side), letter(trans), m, n, k, a, lda, psa, tau, inctau, pstau, c, ldc, &
        psc)
  end function
  integer(c_int) function qdzunmqr(side, trans, m, n, k, a, lda, psa, tau, inctau, pstau, c, ldc, psc)
    character(*), intent(in) :: side, trans
    integer(c_int64_t), value :: m, n, k, lda, psa, inctau, pstau, ldc, psc
    real(c_double), intent(in) :: a(*), tau(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_qdzunmqr(side, trans, m, n, k, a, lda, psa, tau, inctau, pstau, c, ldc, psc) &
          bind(c, name='qdzunmqr')
        import
        integer(c_signed_char), value :: side, trans
        integer(c_int64_t), value :: m, n, k, lda, psa, inctau, pstau, ldc, psc
        real(c_double), intent(in) :: a(*), tau(*)
        real(c_double) :: c(*)
      end
    end interface
    qdzunmqr = c_qdzunmqr(letter(side), letter(trans), m, n, k, a, lda, psa, tau, inctau, pstau, c, ldc, &
        psc)
  end function
  integer(c_int) function ddzunmqr(side, trans, m, n, k, a, lda, psa, tau, inctau, pstau, c, ldc, psc)
    character(*), intent(in) :: side, trans
    integer(c_int64_t), value :: m, n, k, lda, psa, inctau, pstau, ldc, psc
    real(c_double), intent(in) :: a(*), tau(*)
    real(c_double) :: c(*)
    interface
      integer(c_int) function c_ddzunmqr(side, trans, m, n, k, a, lda, psa, tau, inctau, pstau, c, ldc, psc) &
          bind(c, name='ddzunmqr')
        import
        integer(c_signed_char), value :: side, trans
        integer(c_int64_t), value :: m, n, k, lda, psa, inctau, pstau, ldc, psc
        real(c_double), intent(in) :: a(*), tau(*)
        real(c_double) :: c(*)
      end
    end interface
    ddzunmqr = c_ddzunmqr(letter(side), letter(trans), m, n, k, a, lda, psa, tau, inctau, pstau, c, ldc, &
        psc)
  end function
  integer(c_int) function qdgels(trans, m, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    interface
      integer(c_int) function c_qdgels(trans, m, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, name='qdgels')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
      end
    end interface
    qdgels = c_qdgels(letter(trans), m, n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function ddgels(trans, m, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    interface
      integer(c_int) function c_ddgels(trans, m, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, name='ddgels')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
      end
    end interface
    ddgels = c_ddgels(letter(trans), m, n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function qdzgels(trans, m, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    interface
      integer(c_int) function c_qdzgels(trans, m, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, name='qdzgels')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
      end
    end interface
    qdzgels = c_qdzgels(letter(trans), m, n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function ddzgels(trans, m, n, nrhs, a, lda, psa, b, ldb, psb)
    character(*), intent(in) :: trans
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb
    real(c_double) :: a(*), b(*)
    interface
      integer(c_int) function c_ddzgels(trans, m, n, nrhs, a, lda, psa, b, ldb, psb) bind(c, name='ddzgels')
        import
        integer(c_signed_char), value :: trans
        integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb
        real(c_double) :: a(*), b(*)
      end
    end interface
    ddzgels = c_ddzgels(letter(trans), m, n, nrhs, a, lda, psa, b, ldb, psb)
  end function
  integer(c_int) function qdgeev(jobvl, jobvr, n, a, lda, psa, wr, incwr, pswr, wi, incwi, pswi, vl, ldvl, &
      psvl, vr, ldvr, psvr)
    character(*), intent(in) :: jobvl, jobvr
    integer(c_int64_t), value :: n, lda, psa, incwr, pswr, incwi, pswi, ldvl, psvl, ldvr, psvr
    real(c_double), intent(in) :: a(*)
    real(c_double) :: wr(*), wi(*), vl(*), vr(*)
    interface
      integer(c_int) function c_qdgeev(jobvl, jobvr, n, a, lda, psa, wr, incwr, pswr, wi, incwi, pswi, vl, &
          ldvl, psvl, vr, ldvr, psvr) bind(c, name='qdgeev')
        import
        integer(c_signed_char), value :: jobvl, jobvr
        integer(c_int64_t), value :: n, lda, psa, incwr, pswr, incwi, pswi, ldvl, psvl, ldvr, psvr
        real(c_double), intent(in) :: a(*)
        real(c_double) :: wr(*), wi(*), vl(*), vr(*)
      end
    end interface
    qdgeev = c_qdgeev(letter(jobvl), letter(jobvr), n, a, lda, psa, wr, incwr, pswr, wi, incwi, pswi, vl, &
        ldvl, psvl, vr, ldvr, psvr)
  end function
  integer(c_int) function ddgeev(jobvl, jobvr, n, a, lda, psa, wr, incwr, pswr, wi, incwi, pswi, vl, ldvl, &
      psvl, vr, ldvr, psvr)
    character(*), intent(in) :: jobvl, jobvr
    integer(c_int64_t), value :: n, lda, psa, incwr, pswr, incwi, pswi, ldvl, psvl, ldvr, psvr
    real(c_double), intent(in) :: a(*)
    real(c_double) :: wr(*), wi(*), vl(*), vr(*)
    interface
      integer(c_int) function c_ddgeev(jobvl, jobvr, n, a, lda, psa, wr, incwr, pswr, wi, incwi, pswi, vl, &
          ldvl, psvl, vr, ldvr, psvr) bind(c, name='ddgeev')
        import
        integer(c_signed_char), value :: jobvl, jobvr
        integer(c_int64_t), value :: n, lda, psa, incwr, pswr, incwi, pswi, ldvl, psvl, ldvr, psvr
        real(c_double), intent(in) :: a(*)
        real(c_double) :: wr(*), wi(*), vl(*), vr(*)
      end
    end interface
    ddgeev = c_ddgeev(letter(jobvl), letter(jobvr), n, a, lda, psa, wr, incwr, pswr, wi, incwi, pswi, vl, &
        ldvl, psvl, vr, ldvr, psvr)
  end function
  integer(c_int) function qdzgeev(jobvl, jobvr, n, a, lda, psa, w, incw, psw, vl, ldvl, psvl, vr, ldvr, &
      psvr)
    character(*), intent(in) :: jobvl, jobvr
    integer(c_int64_t), value :: n, lda, psa, incw, psw, ldvl, psvl, ldvr, psvr
    real(c_double), intent(in) :: a(*)
    real(c_double) :: w(*), vl(*), vr(*)
    interface
      integer(c_int) function c_qdzgeev(jobvl, jobvr, n, a, lda, psa, w, incw, psw, vl, ldvl, psvl, vr, ldvr, &
          psvr) bind(c, name='qdzgeev')
        import
        integer(c_signed_char), value :: jobvl, jobvr
        integer(c_int64_t), value :: n, lda, psa, incw, psw, ldvl, psvl, ldvr, psvr
        real(c_double), intent(in) :: a(*)
        real(c_double) :: w(*), vl(*), vr(*)
      end
    end interface
    qdzgeev = c_qdzgeev(letter(jobvl), letter(jobvr), n, a, lda, psa, w, incw, psw, vl, ldvl, psvl, vr, &
        ldvr, psvr)
  end function
  integer(c_int) function ddzgeev(jobvl, jobvr, n, a, lda, psa, w, incw, psw, vl, ldvl, psvl, vr, ldvr, &
      psvr)
    character(*), intent(in) :: jobvl, jobvr
    integer(c_int64_t), value :: n, lda, psa, incw, psw, ldvl, psvl, ldvr, psvr
    real(c_double), intent(in) :: a(*)
    real(c_double) :: w(*), vl(*), vr(*)
    interface
      integer(c_int) function c_ddzgeev(jobvl, jobvr, n, a, lda, psa, w, incw, psw, vl, ldvl, psvl, vr, ldvr, &
          psvr) bind(c, name='ddzgeev')
        import
        integer(c_signed_char), value :: jobvl, jobvr
        integer(c_int64_t), value :: n, lda, psa, incw, psw, ldvl, psvl, ldvr, psvr
        real(c_double), intent(in) :: a(*)
        real(c_double) :: w(*), vl(*), vr(*)
      end
    end interface
    ddzgeev = c_ddzgeev(letter(jobvl), letter(jobvr), n, a, lda, psa, w, incw, psw, vl, ldvl, psvl, vr, &
        ldvr, psvr)
  end function
  integer(c_int) function qdgees(jobvs, sort, select, n, a, lda, psa, sdim, wr, incwr, pswr, wi, incwi, &
      pswi, vs, ldvs, psvs)
    character(*), intent(in) :: jobvs, sort
    type(c_funptr), value :: select
    integer(c_int64_t), value :: n, lda, psa, incwr, pswr, incwi, pswi, ldvs, psvs
    real(c_double) :: a(*), wr(*), wi(*), vs(*)
    integer(c_int64_t) :: sdim
    interface
      integer(c_int) function c_qdgees(jobvs, sort, select, n, a, lda, psa, sdim, wr, incwr, pswr, wi, incwi, &
          pswi, vs, ldvs, psvs) bind(c, name='qdgees')
        import
        integer(c_signed_char), value :: jobvs, sort
        type(c_funptr), value :: select
        integer(c_int64_t), value :: n, lda, psa, incwr, pswr, incwi, pswi, ldvs, psvs
        real(c_double) :: a(*), wr(*), wi(*), vs(*)
        integer(c_int64_t) :: sdim
      end
    end interface
    qdgees = c_qdgees(letter(jobvs), letter(sort), select, n, a, lda, psa, sdim, wr, incwr, pswr, wi, &
        incwi, pswi, vs, ldvs, psvs)
  end function
  integer(c_int) function ddgees(jobvs, sort, select, n, a, lda, psa, sdim, wr, incwr, pswr, wi, incwi, &
      pswi, vs, ldvs, psvs)
    character(*), intent(in) :: jobvs, sort
    type(c_funptr), value :: select
    integer(c_int64_t), value :: n, lda, psa, incwr, pswr, incwi, pswi, ldvs, psvs
    real(c_double) :: a(*), wr(*), wi(*), vs(*)
    integer(c_int64_t) :: sdim
    interface
      integer(c_int) function c_ddgees(jobvs, sort, select, n, a, lda, psa, sdim, wr, incwr, pswr, wi, incwi, &
          pswi, vs, ldvs, psvs) bind(c, name='ddgees')
        import
        integer(c_signed_char), value :: jobvs, sort
        type(c_funptr), value :: select
        integer(c_int64_t), value :: n, lda, psa, incwr, pswr, incwi, pswi, ldvs, psvs
        real(c_double) :: a(*), wr(*), wi(*), vs(*)
        integer(c_int64_t) :: sdim
      end
    end interface
    ddgees = c_ddgees(letter(jobvs), letter(sort), select, n, a, lda, psa, sdim, wr, incwr, pswr, wi, &
        incwi, pswi, vs, ldvs, psvs)
  end function
  integer(c_int) function qdzgees(jobvs, sort, select, n, a, lda, psa, sdim, w, incw, psw, vs, ldvs, psvs)
    character(*), intent(in) :: jobvs, sort
    type(c_funptr), value :: select
    integer(c_int64_t), value :: n, lda, psa, incw, psw, ldvs, psvs
    real(c_double) :: a(*), w(*), vs(*)
    integer(c_int64_t) :: sdim
    interface
      integer(c_int) function c_qdzgees(jobvs, sort, select, n, a, lda, psa, sdim, w, incw, psw, vs, ldvs, &
          psvs) bind(c, name='qdzgees')
        import
        integer(c_signed_char), value :: jobvs, sort
        type(c_funptr), value :: select
        integer(c_int64_t), value :: n, lda, psa, incw, psw, ldvs, psvs
        real(c_double) :: a(*), w(*), vs(*)
        integer(c_int64_t) :: sdim
      end
    end interface
    qdzgees = c_qdzgees(letter(jobvs), letter(sort), select, n, a, lda, psa, sdim, w, incw, psw, vs, ldvs, &
        psvs)
  end function
  integer(c_int) function ddzgees(jobvs, sort, select, n, a, lda, psa, sdim, w, incw, psw, vs, ldvs, psvs)
    character(*), intent(in) :: jobvs, sort
    type(c_funptr), value :: select
    integer(c_int64_t), value :: n, lda, psa, incw, psw, ldvs, psvs
    real(c_double) :: a(*), w(*), vs(*)
    integer(c_int64_t) :: sdim
    interface
      integer(c_int) function c_ddzgees(jobvs, sort, select, n, a, lda, psa, sdim, w, incw, psw, vs, ldvs, &
          psvs) bind(c, name='ddzgees')
        import
        integer(c_signed_char), value :: jobvs, sort
        type(c_funptr), value :: select
        integer(c_int64_t), value :: n, lda, psa, incw, psw, ldvs, psvs
        real(c_double) :: a(*), w(*), vs(*)
        integer(c_int64_t) :: sdim
      end
    end interface
    ddzgees = c_ddzgees(letter(jobvs), letter(sort), select, n, a, lda, psa, sdim, w, incw, psw, vs, ldvs, &
        psvs)
  end function
  integer(c_int) function qdsyev(jobz, uplo, n, a, lda, psa, w, incw, psw)
    character(*), intent(in) :: jobz, uplo
    integer(c_int64_t), value :: n, lda, psa, incw, psw
    real(c_double) :: a(*), w(*)
    interface
      integer(c_int) function c_qdsyev(jobz, uplo, n, a, lda, psa, w, incw, psw) bind(c, name='qdsyev')
        import
        integer(c_signed_char), value :: jobz, uplo
        integer(c_int64_t), value :: n, lda, psa, incw, psw
        real(c_double) :: a(*), w(*)
      end
    end interface
    qdsyev = c_qdsyev(letter(jobz), letter(uplo), n, a, lda, psa, w, incw, psw)
  end function
  integer(c_int) function ddsyev(jobz, uplo, n, a, lda, psa, w, incw, psw)
    character(*), intent(in) :: jobz, uplo
    integer(c_int64_t), value :: n, lda, psa, incw, psw
    real(c_double) :: a(*), w(*)
    interface
      integer(c_int) function c_ddsyev(jobz, uplo, n, a, lda, psa, w, incw, psw) bind(c, name='ddsyev')
        import
        integer(c_signed_char), value :: jobz, uplo
        integer(c_int64_t), value :: n, lda, psa, incw, psw
        real(c_double) :: a(*), w(*)
      end
    end interface
    ddsyev = c_ddsyev(letter(jobz), letter(uplo), n, a, lda, psa, w, incw, psw)
  end function
  integer(c_int) function qdzheev(jobz, uplo, n, a, lda, psa, w, incw, psw)
    character(*), intent(in) :: jobz, uplo
    integer(c_int64_t), value :: n, lda, psa, incw, psw
    real(c_double) :: a(*), w(*)
    interface
      integer(c_int) function c_qdzheev(jobz, uplo, n, a, lda, psa, w, incw, psw) bind(c, name='qdzheev')
        import
        integer(c_signed_char), value :: jobz, uplo
        integer(c_int64_t), value :: n, lda, psa, incw, psw
        real(c_double) :: a(*), w(*)
      end
    end interface
    qdzheev = c_qdzheev(letter(jobz), letter(uplo), n, a, lda, psa, w, incw, psw)
  end function
  integer(c_int) function ddzheev(jobz, uplo, n, a, lda, psa, w, incw, psw)
    character(*), intent(in) :: jobz, uplo
    integer(c_int64_t), value :: n, lda, psa, incw, psw
    real(c_double) :: a(*), w(*)
    interface
      integer(c_int) function c_ddzheev(jobz, uplo, n, a, lda, psa, w, incw, psw) bind(c, name='ddzheev')
        import
        integer(c_signed_char), value :: jobz, uplo
        integer(c_int64_t), value :: n, lda, psa, incw, psw
        real(c_double) :: a(*), w(*)
      end
    end interface
    ddzheev = c_ddzheev(letter(jobz), letter(uplo), n, a, lda, psa, w, incw, psw)
  end function
  integer(c_int) function qdstev(jobz, n, d, incd, psd, e, ince, pse, z, ldz, psz)
    character(*), intent(in) :: jobz
    integer(c_int64_t), value :: n, incd, psd, ince, pse, ldz, psz
    real(c_double) :: d(*), z(*)
    real(c_double), intent(in) :: e(*)
    interface
      integer(c_int) function c_qdstev(jobz, n, d, incd, psd, e, ince, pse, z, ldz, psz) bind(c, &
          name='qdstev')
        import
        integer(c_signed_char), value :: jobz
        integer(c_int64_t), value :: n, incd, psd, ince, pse, ldz, psz
        real(c_double) :: d(*), z(*)
        real(c_double), intent(in) :: e(*)
      end
    end interface
    qdstev = c_qdstev(letter(jobz), n, d, incd, psd, e, ince, pse, z, ldz, psz)
  end function
  integer(c_int) function ddstev(jobz, n, d, incd, psd, e, ince, pse, z, ldz, psz)
    character(*), intent(in) :: jobz
    integer(c_int64_t), value :: n, incd, psd, ince, pse, ldz, psz
    real(c_double) :: d(*), z(*)
    real(c_double), intent(in) :: e(*)
    interface
      integer(c_int) function c_ddstev(jobz, n, d, incd, psd, e, ince, pse, z, ldz, psz) bind(c, &
          name='ddstev')
        import
        integer(c_signed_char), value :: jobz
        integer(c_int64_t), value :: n, incd, psd, ince, pse, ldz, psz
        real(c_double) :: d(*), z(*)
        real(c_double), intent(in) :: e(*)
      end
    end interface
    ddstev = c_ddstev(letter(jobz), n, d, incd, psd, e, ince, pse, z, ldz, psz)
  end function
  integer(c_int) function qdsygv(itype, jobz, uplo, n, a, lda, psa, b, ldb, psb, w, incw, psw)
    integer(c_int64_t), value :: itype, n, lda, psa, ldb, psb, incw, psw
    character(*), intent(in) :: jobz, uplo
    real(c_double) :: a(*), b(*), w(*)
    interface
      integer(c_int) function c_qdsygv(itype, jobz, uplo, n, a, lda, psa, b, ldb, psb, w, incw, psw) bind(c, &
          name='qdsygv')
        import
        integer(c_int64_t), value :: itype, n, lda, psa, ldb, psb, incw, psw
        integer(c_signed_char), value :: jobz, uplo
        real(c_double) :: a(*), b(*), w(*)
      end
    end interface
    qdsygv = c_qdsygv(itype, letter(jobz), letter(uplo), n, a, lda, psa, b, ldb, psb, w, incw, psw)
  end function
  integer(c_int) function ddsygv(itype, jobz, uplo, n, a, lda, psa, b, ldb, psb, w, incw, psw)
    integer(c_int64_t), value :: itype, n, lda, psa, ldb, psb, incw, psw
    character(*), intent(in) :: jobz, uplo
    real(c_double) :: a(*), b(*), w(*)
    interface
      integer(c_int) function c_ddsygv(itype, jobz, uplo, n, a, lda, psa, b, ldb, psb, w, incw, psw) bind(c, &
          name='ddsygv')
        import
        integer(c_int64_t), value :: itype, n, lda, psa, ldb, psb, incw, psw
        integer(c_signed_char), value :: jobz, uplo
        real(c_double) :: a(*), b(*), w(*)
      end
    end interface
    ddsygv = c_ddsygv(itype, letter(jobz), letter(uplo), n, a, lda, psa, b, ldb, psb, w, incw, psw)
  end function
  integer(c_int) function qdzhegv(itype, jobz, uplo, n, a, lda, psa, b, ldb, psb, w, incw, psw)
    integer(c_int64_t), value :: itype, n, lda, psa, ldb, psb, incw, psw
    character(*), intent(in) :: jobz, uplo
    real(c_double) :: a(*), b(*), w(*)
    interface
      integer(c_int) function c_qdzhegv(itype, jobz, uplo, n, a, lda, psa, b, ldb, psb, w, incw, psw) bind(c, &
          name='qdzhegv')
        import
        integer(c_int64_t), value :: itype, n, lda, psa, ldb, psb, incw, psw
        integer(c_signed_char), value :: jobz, uplo
        real(c_double) :: a(*), b(*), w(*)
      end
    end interface
    qdzhegv = c_qdzhegv(itype, letter(jobz), letter(uplo), n, a, lda, psa, b, ldb, psb, w, incw, psw)
  end function
  integer(c_int) function ddzhegv(itype, jobz, uplo, n, a, lda, psa, b, ldb, psb, w, incw, psw)
    integer(c_int64_t), value :: itype, n, lda, psa, ldb, psb, incw, psw
    character(*), intent(in) :: jobz, uplo
    real(c_double) :: a(*), b(*), w(*)
    interface
      integer(c_int) function c_ddzhegv(itype, jobz, uplo, n, a, lda, psa, b, ldb, psb, w, incw, psw) bind(c, &
          name='ddzhegv')
        import
        integer(c_int64_t), value :: itype, n, lda, psa, ldb, psb, incw, psw
        integer(c_signed_char), value :: jobz, uplo
        real(c_double) :: a(*), b(*), w(*)
      end
    end interface
    ddzhegv = c_ddzhegv(itype, letter(jobz), letter(uplo), n, a, lda, psa, b, ldb, psb, w, incw, psw)
  end function
  integer(c_int) function qdgesvd(jobu, jobvt, m, n, a, lda, psa, s, incs, pss, u, ldu, psu, vt, ldvt, &
      psvt)
    character(*), intent(in) :: jobu, jobvt
    integer(c_int64_t), value :: m, n, lda, psa, incs, pss, ldu, psu, ldvt, psvt
    real(c_double) :: a(*), s(*), u(*), vt(*)
    interface
      integer(c_int) function c_qdgesvd(jobu, jobvt, m, n, a, lda, psa, s, incs, pss, u, ldu, psu, vt, ldvt, &
          psvt) bind(c, name='qdgesvd')
        import
        integer(c_signed_char), value :: jobu, jobvt
        integer(c_int64_t), value :: m, n, lda, psa, incs, pss, ldu, psu, ldvt, psvt
        real(c_double) :: a(*), s(*), u(*), vt(*)
      end
    end interface
    qdgesvd = c_qdgesvd(letter(jobu), letter(jobvt), m, n, a, lda, psa, s, incs, pss, u, ldu, psu, vt, &
        ldvt, psvt)
  end function
  integer(c_int) function ddgesvd(jobu, jobvt, m, n, a, lda, psa, s, incs, pss, u, ldu, psu, vt, ldvt, &
      psvt)
    character(*), intent(in) :: jobu, jobvt
    integer(c_int64_t), value :: m, n, lda, psa, incs, pss, ldu, psu, ldvt, psvt
    real(c_double) :: a(*), s(*), u(*), vt(*)
    interface
      integer(c_int) function c_ddgesvd(jobu, jobvt, m, n, a, lda, psa, s, incs, pss, u, ldu, psu, vt, ldvt, &
          psvt) bind(c, name='ddgesvd')
        import
        integer(c_signed_char), value :: jobu, jobvt
        integer(c_int64_t), value :: m, n, lda, psa, incs, pss, ldu, psu, ldvt, psvt
        real(c_double) :: a(*), s(*), u(*), vt(*)
      end
    end interface
    ddgesvd = c_ddgesvd(letter(jobu), letter(jobvt), m, n, a, lda, psa, s, incs, pss, u, ldu, psu, vt, &
        ldvt, psvt)
  end function
  integer(c_int) function qdzgesvd(jobu, jobvt, m, n, a, lda, psa, s, incs, pss, u, ldu, psu, vt, ldvt, &
      psvt)
    character(*), intent(in) :: jobu, jobvt
    integer(c_int64_t), value :: m, n, lda, psa, incs, pss, ldu, psu, ldvt, psvt
    real(c_double) :: a(*), s(*), u(*), vt(*)
    interface
      integer(c_int) function c_qdzgesvd(jobu, jobvt, m, n, a, lda, psa, s, incs, pss, u, ldu, psu, vt, ldvt, &
          psvt) bind(c, name='qdzgesvd')
        import
        integer(c_signed_char), value :: jobu, jobvt
        integer(c_int64_t), value :: m, n, lda, psa, incs, pss, ldu, psu, ldvt, psvt
        real(c_double) :: a(*), s(*), u(*), vt(*)
      end
    end interface
    qdzgesvd = c_qdzgesvd(letter(jobu), letter(jobvt), m, n, a, lda, psa, s, incs, pss, u, ldu, psu, vt, &
        ldvt, psvt)
  end function
  integer(c_int) function ddzgesvd(jobu, jobvt, m, n, a, lda, psa, s, incs, pss, u, ldu, psu, vt, ldvt, &
      psvt)
    character(*), intent(in) :: jobu, jobvt
    integer(c_int64_t), value :: m, n, lda, psa, incs, pss, ldu, psu, ldvt, psvt
    real(c_double) :: a(*), s(*), u(*), vt(*)
    interface
      integer(c_int) function c_ddzgesvd(jobu, jobvt, m, n, a, lda, psa, s, incs, pss, u, ldu, psu, vt, ldvt, &
          psvt) bind(c, name='ddzgesvd')
        import
        integer(c_signed_char), value :: jobu, jobvt
        integer(c_int64_t), value :: m, n, lda, psa, incs, pss, ldu, psu, ldvt, psvt
        real(c_double) :: a(*), s(*), u(*), vt(*)
      end
    end interface
    ddzgesvd = c_ddzgesvd(letter(jobu), letter(jobvt), m, n, a, lda, psa, s, incs, pss, u, ldu, psu, vt, &
        ldvt, psvt)
  end function
  integer(c_int) function qdsolve(method, m, n, nrhs, a, lda, psa, b, ldb, psb, x, ldx, psx, tolerance, &
      report)
    character(*), intent(in) :: method
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb, ldx, psx
    real(c_double), intent(in) :: a(*), b(*)
    real(c_double) :: x(*)
    real(c_double), value :: tolerance
    real(c_double), optional :: report(*)
    interface
      integer(c_int) function c_qdsolve(method, m, n, nrhs, a, lda, psa, b, ldb, psb, x, ldx, psx, tolerance, &
          report) bind(c, name='qdsolve')
        import
        integer(c_signed_char), value :: method
        integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb, ldx, psx
        real(c_double), intent(in) :: a(*), b(*)
        real(c_double) :: x(*)
        real(c_double), value :: tolerance
        real(c_double), optional :: report(*)
      end
    end interface
    qdsolve = c_qdsolve(letter(method), m, n, nrhs, a, lda, psa, b, ldb, psb, x, ldx, psx, tolerance, &
        report)
  end function
  integer(c_int) function ddsolve(method, m, n, nrhs, a, lda, psa, b, ldb, psb, x, ldx, psx, tolerance, &
      report)
    character(*), intent(in) :: method
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb, ldx, psx
    real(c_double), intent(in) :: a(*), b(*)
    real(c_double) :: x(*)
    real(c_double), value :: tolerance
    real(c_double), optional :: report(*)
    interface
      integer(c_int) function c_ddsolve(method, m, n, nrhs, a, lda, psa, b, ldb, psb, x, ldx, psx, tolerance, &
          report) bind(c, name='ddsolve')
        import
        integer(c_signed_char), value :: method
        integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb, ldx, psx
        real(c_double), intent(in) :: a(*), b(*)
        real(c_double) :: x(*)
        real(c_double), value :: tolerance
        real(c_double), optional :: report(*)
      end
    end interface
    ddsolve = c_ddsolve(letter(method), m, n, nrhs, a, lda, psa, b, ldb, psb, x, ldx, psx, tolerance, &
        report)
  end function
  integer(c_int) function qdzsolve(method, m, n, nrhs, a, lda, psa, b, ldb, psb, x, ldx, psx, tolerance, &
      report)
    character(*), intent(in) :: method
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb, ldx, psx
    real(c_double), intent(in) :: a(*), b(*)
    real(c_double) :: x(*)
    real(c_double), value :: tolerance
    real(c_double), optional :: report(*)
    interface
      integer(c_int) function c_qdzsolve(method, m, n, nrhs, a, lda, psa, b, ldb, psb, x, ldx, psx, tolerance, &
          report) bind(c, name='qdzsolve')
        import
        integer(c_signed_char), value :: method
        integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb, ldx, psx
        real(c_double), intent(in) :: a(*), b(*)
        real(c_double) :: x(*)
        real(c_double), value :: tolerance
        real(c_double), optional :: report(*)
      end
    end interface
    qdzsolve = c_qdzsolve(letter(method), m, n, nrhs, a, lda, psa, b, ldb, psb, x, ldx, psx, tolerance, &
        report)
  end function
  integer(c_int) function ddzsolve(method, m, n, nrhs, a, lda, psa, b, ldb, psb, x, ldx, psx, tolerance, &
      report)
    character(*), intent(in) :: method
    integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb, ldx, psx
    real(c_double), intent(in) :: a(*), b(*)
    real(c_double) :: x(*)
    real(c_double), value :: tolerance
    real(c_double), optional :: report(*)
    interface
      integer(c_int) function c_ddzsolve(method, m, n, nrhs, a, lda, psa, b, ldb, psb, x, ldx, psx, tolerance, &
          report) bind(c, name='ddzsolve')
        import
        integer(c_signed_char), value :: method
        integer(c_int64_t), value :: m, n, nrhs, lda, psa, ldb, psb, ldx, psx
        real(c_double), intent(in) :: a(*), b(*)
        real(c_double) :: x(*)
        real(c_double), value :: tolerance
        real(c_double), optional :: report(*)
      end
    end interface
    ddzsolve = c_ddzsolve(letter(method), m, n, nrhs, a, lda, psa, b, ldb, psb, x, ldx, psx, tolerance, &
        report)
  end function
  integer(c_int) function qdspsolve(method, nrhs, a, b, ldb, psb, x, ldx, psx, tolerance, report)
    character(*), intent(in) :: method
    integer(c_int64_t), value :: nrhs, ldb, psb, ldx, psx
    type(c_ptr), value :: a
    real(c_double), intent(in) :: b(*)
    real(c_double) :: x(*)
    real(c_double), value :: tolerance
    real(c_double), optional :: report(*)
    interface
      integer(c_int) function c_qdspsolve(method, nrhs, a, b, ldb, psb, x, ldx, psx, tolerance, report) &
          bind(c, name='qdspsolve')
        import
        integer(c_signed_char), value :: method
        integer(c_int64_t), value :: nrhs, ldb, psb, ldx, psx
        type(c_ptr), value :: a
        real(c_double), intent(in) :: b(*)
        real(c_double) :: x(*)
        real(c_double), value :: tolerance
        real(c_double), optional :: report(*)
      end
    end interface
    qdspsolve = c_qdspsolve(letter(method), nrhs, a, b, ldb, psb, x, ldx, psx, tolerance, report)
  end function
  integer(c_int) function ddspsolve(method, nrhs, a, b, ldb, psb, x, ldx, psx, tolerance, report)
    character(*), intent(in) :: method
    integer(c_int64_t), value :: nrhs, ldb, psb, ldx, psx
    type(c_ptr), value :: a
    real(c_double), intent(in) :: b(*)
    real(c_double) :: x(*)
    real(c_double), value :: tolerance
    real(c_double), optional :: report(*)
    interface
      integer(c_int) function c_ddspsolve(method, nrhs, a, b, ldb, psb, x, ldx, psx, tolerance, report) &
          bind(c, name='ddspsolve')
        import
        integer(c_signed_char), value :: method
        integer(c_int64_t), value :: nrhs, ldb, psb, ldx, psx
        type(c_ptr), value :: a
        real(c_double), intent(in) :: b(*)
        real(c_double) :: x(*)
        real(c_double), value :: tolerance
        real(c_double), optional :: report(*)
      end
    end interface
    ddspsolve = c_ddspsolve(letter(method), nrhs, a, b, ldb, psb, x, ldx, psx, tolerance, report)
  end function
  integer(c_int) function qdzspsolve(method, nrhs, a, a_imag, b, ldb, psb, x, ldx, psx, tolerance, report)
    character(*), intent(in) :: method
    integer(c_int64_t), value :: nrhs, ldb, psb, ldx, psx
    type(c_ptr), value :: a, a_imag
    real(c_double), intent(in) :: b(*)
    real(c_double) :: x(*)
    real(c_double), value :: tolerance
    real(c_double), optional :: report(*)
    interface
      integer(c_int) function c_qdzspsolve(method, nrhs, a, a_imag, b, ldb, psb, x, ldx, psx, tolerance, &
          report) bind(c, name='qdzspsolve')
        import
        integer(c_signed_char), value :: method
        integer(c_int64_t), value :: nrhs, ldb, psb, ldx, psx
        type(c_ptr), value :: a, a_imag
        real(c_double), intent(in) :: b(*)
        real(c_double) :: x(*)
        real(c_double), value :: tolerance
        real(c_double), optional :: report(*)
      end
    end interface
    qdzspsolve = c_qdzspsolve(letter(method), nrhs, a, a_imag, b, ldb, psb, x, ldx, psx, tolerance, &
        report)
  end function
  integer(c_int) function ddzspsolve(method, nrhs, a, a_imag, b, ldb, psb, x, ldx, psx, tolerance, report)
    character(*), intent(in) :: method
    integer(c_int64_t), value :: nrhs, ldb, psb, ldx, psx
    type(c_ptr), value :: a, a_imag
    real(c_double), intent(in) :: b(*)
    real(c_double) :: x(*)
    real(c_double), value :: tolerance
    real(c_double), optional :: report(*)
    interface
      integer(c_int) function c_ddzspsolve(method, nrhs, a, a_imag, b, ldb, psb, x, ldx, psx, tolerance, &
          report) bind(c, name='ddzspsolve')
        import
        integer(c_signed_char), value :: method
        integer(c_int64_t), value :: nrhs, ldb, psb, ldx, psx
        type(c_ptr), value :: a, a_imag
        real(c_double), intent(in) :: b(*)
        real(c_double) :: x(*)
        real(c_double), value :: tolerance
        real(c_double), optional :: report(*)
      end
    end interface
    ddzspsolve = c_ddzspsolve(letter(method), nrhs, a, a_imag, b, ldb, psb, x, ldx, psx, tolerance, &
        report)
  end function
  integer(c_int) function qdkrylov(method, preconditioner, a, b, incb, psb, x, incx, psx, tolerance, &
      max_iterations, restart, report)
    character(*), intent(in) :: method, preconditioner
    type(c_ptr), value :: a
    real(c_double), intent(in) :: b(*)
    integer(c_int64_t), value :: incb, psb, incx, psx, max_iterations, restart
    real(c_double) :: x(*)
    real(c_double), value :: tolerance
    real(c_double), optional :: report(*)
    interface
      integer(c_int) function c_qdkrylov(method, preconditioner, a, b, incb, psb, x, incx, psx, tolerance, &
          max_iterations, restart, report) bind(c, name='qdkrylov')
        import
        integer(c_signed_char), value :: method, preconditioner
        type(c_ptr), value :: a
        real(c_double), intent(in) :: b(*)
        integer(c_int64_t), value :: incb, psb, incx, psx, max_iterations, restart
        real(c_double) :: x(*)
        real(c_double), value :: tolerance
        real(c_double), optional :: report(*)
      end
    end interface
    qdkrylov = c_qdkrylov(letter(method), letter(preconditioner), a, b, incb, psb, x, incx, psx, &
        tolerance, max_iterations, restart, report)
  end function
  integer(c_int) function ddkrylov(method, preconditioner, a, b, incb, psb, x, incx, psx, tolerance, &
      max_iterations, restart, report)
    character(*), intent(in) :: method, preconditioner
    type(c_ptr), value :: a
    real(c_double), intent(in) :: b(*)
    integer(c_int64_t), value :: incb, psb, incx, psx, max_iterations, restart
    real(c_double) :: x(*)
    real(c_double), value :: tolerance
    real(c_double), optional :: report(*)
    interface
      integer(c_int) function c_ddkrylov(method, preconditioner, a, b, incb, psb, x, incx, psx, tolerance, &
          max_iterations, restart, report) bind(c, name='ddkrylov')
        import
        integer(c_signed_char), value :: method, preconditioner
        type(c_ptr), value :: a
        real(c_double), intent(in) :: b(*)
        integer(c_int64_t), value :: incb, psb, incx, psx, max_iterations, restart
        real(c_double) :: x(*)
        real(c_double), value :: tolerance
        real(c_double), optional :: report(*)
      end
    end interface
    ddkrylov = c_ddkrylov(letter(method), letter(preconditioner), a, b, incb, psb, x, incx, psx, &
        tolerance, max_iterations, restart, report)
  end function
  integer(c_int) function qdzkrylov(method, preconditioner, a, a_imag, b, incb, psb, x, incx, psx, &
      tolerance, max_iterations, restart, report)
    character(*), intent(in) :: method, preconditioner
    type(c_ptr), value :: a, a_imag
    real(c_double), intent(in) :: b(*)
    integer(c_int64_t), value :: incb, psb, incx, psx, max_iterations, restart
    real(c_double) :: x(*)
    real(c_double), value :: tolerance
    real(c_double), optional :: report(*)
    interface
      integer(c_int) function c_qdzkrylov(method, preconditioner, a, a_imag, b, incb, psb, x, incx, psx, &
          tolerance, max_iterations, restart, report) bind(c, name='qdzkrylov')
        import
        integer(c_signed_char), value :: method, preconditioner
        type(c_ptr), value :: a, a_imag
        real(c_double), intent(in) :: b(*)
        integer(c_int64_t), value :: incb, psb, incx, psx, max_iterations, restart
        real(c_double) :: x(*)
        real(c_double), value :: tolerance
        real(c_double), optional :: report(*)
      end
    end interface
    qdzkrylov = c_qdzkrylov(letter(method), letter(preconditioner), a, a_imag, b, incb, psb, x, incx, psx, &
        tolerance, max_iterations, restart, report)
  end function
  integer(c_int) function ddzkrylov(method, preconditioner, a, a_imag, b, incb, psb, x, incx, psx, &
      tolerance, max_iterations, restart, report)
    character(*), intent(in) :: method, preconditioner
    type(c_ptr), value :: a, a_imag
    real(c_double), intent(in) :: b(*)
    integer(c_int64_t), value :: incb, psb, incx, psx, max_iterations, restart
    real(c_double) :: x(*)
    real(c_double), value :: tolerance
    real(c_double), optional :: report(*)
    interface
      integer(c_int) function c_ddzkrylov(method, preconditioner, a, a_imag, b, incb, psb, x, incx, psx, &
          tolerance, max_iterations, restart, report) bind(c, name='ddzkrylov')
        import
        integer(c_signed_char), value :: method, preconditioner
        type(c_ptr), value :: a, a_imag
        real(c_double), intent(in) :: b(*)
        integer(c_int64_t), value :: incb, psb, incx, psx, max_iterations, restart
        real(c_double) :: x(*)
        real(c_double), value :: tolerance
        real(c_double), optional :: report(*)
      end
    end interface
    ddzkrylov = c_ddzkrylov(letter(method), letter(preconditioner), a, a_imag, b, incb, psb, x, incx, psx, &
        tolerance, max_iterations, restart, report)
  end function
end module
