! Written by scripts/generate-fortran-types.
module qdblas_dd_c
use, intrinsic :: iso_c_binding
use qdblas_definitions
character(*), parameter :: prefix = 'dd'
interface
  pure subroutine c_gemm(transa, transb, m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc) &
      bind(c, name='ddgemm')
    import
    integer(c_signed_char), value :: transa
    integer(c_signed_char), value :: transb
    integer(c_int64_t), value :: m
    integer(c_int64_t), value :: n
    integer(c_int64_t), value :: k
    type(dd_real), intent(in) :: alpha
    type(dd_real), intent(in) :: a(*)
    integer(c_int64_t), value :: lda
    integer(c_int64_t), value :: psa
    type(dd_real), intent(in) :: b(*)
    integer(c_int64_t), value :: ldb
    integer(c_int64_t), value :: psb
    type(dd_real), intent(in) :: beta
    type(dd_real), intent(out) :: c(*)
    integer(c_int64_t), value :: ldc
    integer(c_int64_t), value :: psc
  end
  pure subroutine c_gemv(transa, m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) bind(c, &
      name='ddgemv')
    import
    integer(c_signed_char), value :: transa
    integer(c_int64_t), value :: m
    integer(c_int64_t), value :: n
    type(dd_real), intent(in) :: alpha
    type(dd_real), intent(in) :: a(*)
    integer(c_int64_t), value :: lda
    integer(c_int64_t), value :: psa
    type(dd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_real), intent(in) :: beta
    type(dd_real), intent(out) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
  end
  pure subroutine c_dot(n, x, incx, psx, y, incy, psy, result) bind(c, name='dddot')
    import
    integer(c_int64_t), value :: n
    type(dd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_real), intent(in) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
    type(dd_real), intent(out) :: result
  end
  pure subroutine c_gesv(n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, name='ddgesv')
    import
    integer(c_int64_t), value :: n
    integer(c_int64_t), value :: nrhs
    type(dd_real), intent(inout) :: a(*)
    integer(c_int64_t), value :: lda
    integer(c_int64_t), value :: psa
    integer(c_int64_t), intent(out) :: ipiv(*)
    type(dd_real), intent(inout) :: b(*)
    integer(c_int64_t), value :: ldb
    integer(c_int64_t), value :: psb
  end
  pure subroutine c_nrm2(n, x, incx, psx, result) bind(c, name='ddnrm2')
    import
    integer(c_int64_t), value :: n
    type(dd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_real), intent(out) :: result
  end
  pure subroutine c_add(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c, name='ddadd')
    import
    integer(c_int64_t), value :: n
    type(dd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_real), intent(in) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
    type(dd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_sub(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c, name='ddsub')
    import
    integer(c_int64_t), value :: n
    type(dd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_real), intent(in) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
    type(dd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_mul(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c, name='ddmul')
    import
    integer(c_int64_t), value :: n
    type(dd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_real), intent(in) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
    type(dd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_div(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c, name='dddiv')
    import
    integer(c_int64_t), value :: n
    type(dd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_real), intent(in) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
    type(dd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_sqrt(n, x, incx, psx, z, incz, psz) bind(c, name='ddsqrt')
    import
    integer(c_int64_t), value :: n
    type(dd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_exp(n, x, incx, psx, z, incz, psz) bind(c, name='ddexp')
    import
    integer(c_int64_t), value :: n
    type(dd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_log(n, x, incx, psx, z, incz, psz) bind(c, name='ddlog')
    import
    integer(c_int64_t), value :: n
    type(dd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_sin(n, x, incx, psx, z, incz, psz) bind(c, name='ddsin')
    import
    integer(c_int64_t), value :: n
    type(dd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_cos(n, x, incx, psx, z, incz, psz) bind(c, name='ddcos')
    import
    integer(c_int64_t), value :: n
    type(dd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_frexp(x, power, result) bind(c, name='qdblas_dd_frexp')
    import
    type(dd_real), intent(in) :: x
    integer(c_int), intent(out) :: power
    type(dd_real), intent(out) :: result
  end
  pure subroutine c_ldexp(x, power, result) bind(c, name='qdblas_dd_ldexp')
    import
    type(dd_real), intent(in) :: x
    integer(c_int), value :: power
    type(dd_real), intent(out) :: result
  end
  pure subroutine c_rootn(x, power, result) bind(c, name='qdblas_dd_rootn')
    import
    type(dd_real), intent(in) :: x
    integer(c_int), value :: power
    type(dd_real), intent(out) :: result
  end
  pure subroutine c_nextafter(x, y, result) bind(c, name='qdblas_dd_nextafter')
    import
    type(dd_real), intent(in) :: x
    type(dd_real), intent(in) :: y
    type(dd_real), intent(out) :: result
  end
  pure subroutine c_sincos(x, s, c) bind(c, name='qdblas_dd_sincos')
    import
    type(dd_real), intent(in) :: x
    type(dd_real), intent(out) :: s
    type(dd_real), intent(out) :: c
  end
end interface
end module
module qdblas_dd_transfers
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_c
  include 'qdblas_transfers.inc'
end module
module qdblas_dd_arrays
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_c
  include 'qdblas_arrays.inc'
end module
module qdblas_dd_intrinsics
  use qdblas_dd_c
  use qdblas_definitions, only: number => dd_real, largest => dd_huge, smallest => dd_tiny, unit => dd_eps
  include 'qdblas_intrinsics.inc'
end module
module qdblas_dd_whole_add
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_c, only: kernel => c_add
  implicit none
  private
  public :: operator(+)
  interface operator(+)
    module procedure vector_and_vector, vector_and_number, number_and_vector, matrix_and_matrix, &
        matrix_and_number, number_and_matrix
  end interface
  include 'qdblas_of_two_arrays.inc'
end module
module qdblas_dd_whole_sub
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_c, only: kernel => c_sub
  implicit none
  private
  public :: operator(-)
  interface operator(-)
    module procedure vector_and_vector, vector_and_number, number_and_vector, matrix_and_matrix, &
        matrix_and_number, number_and_matrix
  end interface
  include 'qdblas_of_two_arrays.inc'
end module
module qdblas_dd_whole_mul
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_c, only: kernel => c_mul
  implicit none
  private
  public :: operator(*)
  interface operator(*)
    module procedure vector_and_vector, vector_and_number, number_and_vector, matrix_and_matrix, &
        matrix_and_number, number_and_matrix
  end interface
  include 'qdblas_of_two_arrays.inc'
end module
module qdblas_dd_whole_div
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_c, only: kernel => c_div
  implicit none
  private
  public :: operator(/)
  interface operator(/)
    module procedure vector_and_vector, vector_and_number, number_and_vector, matrix_and_matrix, &
        matrix_and_number, number_and_matrix
  end interface
  include 'qdblas_of_two_arrays.inc'
end module
module qdblas_dd_whole_sqrt
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_c, only: kernel => c_sqrt
  implicit none
  private
  public :: sqrt
  interface sqrt
    module procedure of_vector, of_matrix
  end interface
  include 'qdblas_of_one_array.inc'
end module
module qdblas_dd_whole_exp
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_c, only: kernel => c_exp
  implicit none
  private
  public :: exp
  interface exp
    module procedure of_vector, of_matrix
  end interface
  include 'qdblas_of_one_array.inc'
end module
module qdblas_dd_whole_log
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_c, only: kernel => c_log
  implicit none
  private
  public :: log
  interface log
    module procedure of_vector, of_matrix
  end interface
  include 'qdblas_of_one_array.inc'
end module
module qdblas_dd_whole_sin
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_c, only: kernel => c_sin
  implicit none
  private
  public :: sin
  interface sin
    module procedure of_vector, of_matrix
  end interface
  include 'qdblas_of_one_array.inc'
end module
module qdblas_dd_whole_cos
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_c, only: kernel => c_cos
  implicit none
  private
  public :: cos
  interface cos
    module procedure of_vector, of_matrix
  end interface
  include 'qdblas_of_one_array.inc'
end module
module qdblas_dd_sum
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_arrays, only: reduced => sum_of
  implicit none
  private
  public :: sum
  interface sum
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_dd_product
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_arrays, only: reduced => product_of
  implicit none
  private
  public :: product
  interface product
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_dd_maxval
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_intrinsics, only: reduced => maxval_of
  implicit none
  private
  public :: maxval
  interface maxval
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_dd_minval
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_intrinsics, only: reduced => minval_of
  implicit none
  private
  public :: minval
  interface minval
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_dd_norm2
  use qdblas_definitions, only: number => dd_real
  use qdblas_dd_intrinsics, only: reduced => norm2_of
  implicit none
  private
  public :: norm2
  interface norm2
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_qd_c
use, intrinsic :: iso_c_binding
use qdblas_definitions
character(*), parameter :: prefix = 'qd'
interface
  pure subroutine c_gemm(transa, transb, m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc) &
      bind(c, name='qdgemm')
    import
    integer(c_signed_char), value :: transa
    integer(c_signed_char), value :: transb
    integer(c_int64_t), value :: m
    integer(c_int64_t), value :: n
    integer(c_int64_t), value :: k
    type(qd_real), intent(in) :: alpha
    type(qd_real), intent(in) :: a(*)
    integer(c_int64_t), value :: lda
    integer(c_int64_t), value :: psa
    type(qd_real), intent(in) :: b(*)
    integer(c_int64_t), value :: ldb
    integer(c_int64_t), value :: psb
    type(qd_real), intent(in) :: beta
    type(qd_real), intent(out) :: c(*)
    integer(c_int64_t), value :: ldc
    integer(c_int64_t), value :: psc
  end
  pure subroutine c_gemv(transa, m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) bind(c, &
      name='qdgemv')
    import
    integer(c_signed_char), value :: transa
    integer(c_int64_t), value :: m
    integer(c_int64_t), value :: n
    type(qd_real), intent(in) :: alpha
    type(qd_real), intent(in) :: a(*)
    integer(c_int64_t), value :: lda
    integer(c_int64_t), value :: psa
    type(qd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_real), intent(in) :: beta
    type(qd_real), intent(out) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
  end
  pure subroutine c_dot(n, x, incx, psx, y, incy, psy, result) bind(c, name='qddot')
    import
    integer(c_int64_t), value :: n
    type(qd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_real), intent(in) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
    type(qd_real), intent(out) :: result
  end
  pure subroutine c_gesv(n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, name='qdgesv')
    import
    integer(c_int64_t), value :: n
    integer(c_int64_t), value :: nrhs
    type(qd_real), intent(inout) :: a(*)
    integer(c_int64_t), value :: lda
    integer(c_int64_t), value :: psa
    integer(c_int64_t), intent(out) :: ipiv(*)
    type(qd_real), intent(inout) :: b(*)
    integer(c_int64_t), value :: ldb
    integer(c_int64_t), value :: psb
  end
  pure subroutine c_nrm2(n, x, incx, psx, result) bind(c, name='qdnrm2')
    import
    integer(c_int64_t), value :: n
    type(qd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_real), intent(out) :: result
  end
  pure subroutine c_add(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c, name='qdadd')
    import
    integer(c_int64_t), value :: n
    type(qd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_real), intent(in) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
    type(qd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_sub(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c, name='qdsub')
    import
    integer(c_int64_t), value :: n
    type(qd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_real), intent(in) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
    type(qd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_mul(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c, name='qdmul')
    import
    integer(c_int64_t), value :: n
    type(qd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_real), intent(in) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
    type(qd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_div(n, x, incx, psx, y, incy, psy, z, incz, psz) bind(c, name='qddiv')
    import
    integer(c_int64_t), value :: n
    type(qd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_real), intent(in) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
    type(qd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_sqrt(n, x, incx, psx, z, incz, psz) bind(c, name='qdsqrt')
    import
    integer(c_int64_t), value :: n
    type(qd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_exp(n, x, incx, psx, z, incz, psz) bind(c, name='qdexp')
    import
    integer(c_int64_t), value :: n
    type(qd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_log(n, x, incx, psx, z, incz, psz) bind(c, name='qdlog')
    import
    integer(c_int64_t), value :: n
    type(qd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_sin(n, x, incx, psx, z, incz, psz) bind(c, name='qdsin')
    import
    integer(c_int64_t), value :: n
    type(qd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_cos(n, x, incx, psx, z, incz, psz) bind(c, name='qdcos')
    import
    integer(c_int64_t), value :: n
    type(qd_real), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_real), intent(out) :: z(*)
    integer(c_int64_t), value :: incz
    integer(c_int64_t), value :: psz
  end
  pure subroutine c_frexp(x, power, result) bind(c, name='qdblas_qd_frexp')
    import
    type(qd_real), intent(in) :: x
    integer(c_int), intent(out) :: power
    type(qd_real), intent(out) :: result
  end
  pure subroutine c_ldexp(x, power, result) bind(c, name='qdblas_qd_ldexp')
    import
    type(qd_real), intent(in) :: x
    integer(c_int), value :: power
    type(qd_real), intent(out) :: result
  end
  pure subroutine c_rootn(x, power, result) bind(c, name='qdblas_qd_rootn')
    import
    type(qd_real), intent(in) :: x
    integer(c_int), value :: power
    type(qd_real), intent(out) :: result
  end
  pure subroutine c_nextafter(x, y, result) bind(c, name='qdblas_qd_nextafter')
    import
    type(qd_real), intent(in) :: x
    type(qd_real), intent(in) :: y
    type(qd_real), intent(out) :: result
  end
  pure subroutine c_sincos(x, s, c) bind(c, name='qdblas_qd_sincos')
    import
    type(qd_real), intent(in) :: x
    type(qd_real), intent(out) :: s
    type(qd_real), intent(out) :: c
  end
end interface
end module
module qdblas_qd_transfers
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_c
  include 'qdblas_transfers.inc'
end module
module qdblas_qd_arrays
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_c
  include 'qdblas_arrays.inc'
end module
module qdblas_qd_intrinsics
  use qdblas_qd_c
  use qdblas_definitions, only: number => qd_real, largest => qd_huge, smallest => qd_tiny, unit => qd_eps
  include 'qdblas_intrinsics.inc'
end module
module qdblas_qd_whole_add
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_c, only: kernel => c_add
  implicit none
  private
  public :: operator(+)
  interface operator(+)
    module procedure vector_and_vector, vector_and_number, number_and_vector, matrix_and_matrix, &
        matrix_and_number, number_and_matrix
  end interface
  include 'qdblas_of_two_arrays.inc'
end module
module qdblas_qd_whole_sub
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_c, only: kernel => c_sub
  implicit none
  private
  public :: operator(-)
  interface operator(-)
    module procedure vector_and_vector, vector_and_number, number_and_vector, matrix_and_matrix, &
        matrix_and_number, number_and_matrix
  end interface
  include 'qdblas_of_two_arrays.inc'
end module
module qdblas_qd_whole_mul
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_c, only: kernel => c_mul
  implicit none
  private
  public :: operator(*)
  interface operator(*)
    module procedure vector_and_vector, vector_and_number, number_and_vector, matrix_and_matrix, &
        matrix_and_number, number_and_matrix
  end interface
  include 'qdblas_of_two_arrays.inc'
end module
module qdblas_qd_whole_div
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_c, only: kernel => c_div
  implicit none
  private
  public :: operator(/)
  interface operator(/)
    module procedure vector_and_vector, vector_and_number, number_and_vector, matrix_and_matrix, &
        matrix_and_number, number_and_matrix
  end interface
  include 'qdblas_of_two_arrays.inc'
end module
module qdblas_qd_whole_sqrt
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_c, only: kernel => c_sqrt
  implicit none
  private
  public :: sqrt
  interface sqrt
    module procedure of_vector, of_matrix
  end interface
  include 'qdblas_of_one_array.inc'
end module
module qdblas_qd_whole_exp
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_c, only: kernel => c_exp
  implicit none
  private
  public :: exp
  interface exp
    module procedure of_vector, of_matrix
  end interface
  include 'qdblas_of_one_array.inc'
end module
module qdblas_qd_whole_log
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_c, only: kernel => c_log
  implicit none
  private
  public :: log
  interface log
    module procedure of_vector, of_matrix
  end interface
  include 'qdblas_of_one_array.inc'
end module
module qdblas_qd_whole_sin
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_c, only: kernel => c_sin
  implicit none
  private
  public :: sin
  interface sin
    module procedure of_vector, of_matrix
  end interface
  include 'qdblas_of_one_array.inc'
end module
module qdblas_qd_whole_cos
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_c, only: kernel => c_cos
  implicit none
  private
  public :: cos
  interface cos
    module procedure of_vector, of_matrix
  end interface
  include 'qdblas_of_one_array.inc'
end module
module qdblas_qd_sum
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_arrays, only: reduced => sum_of
  implicit none
  private
  public :: sum
  interface sum
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_qd_product
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_arrays, only: reduced => product_of
  implicit none
  private
  public :: product
  interface product
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_qd_maxval
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_intrinsics, only: reduced => maxval_of
  implicit none
  private
  public :: maxval
  interface maxval
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_qd_minval
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_intrinsics, only: reduced => minval_of
  implicit none
  private
  public :: minval
  interface minval
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_qd_norm2
  use qdblas_definitions, only: number => qd_real
  use qdblas_qd_intrinsics, only: reduced => norm2_of
  implicit none
  private
  public :: norm2
  interface norm2
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_ddz_c
use, intrinsic :: iso_c_binding
use qdblas_definitions
character(*), parameter :: prefix = 'ddz'
interface
  pure subroutine c_gemm(transa, transb, m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc) &
      bind(c, name='ddzgemm')
    import
    integer(c_signed_char), value :: transa
    integer(c_signed_char), value :: transb
    integer(c_int64_t), value :: m
    integer(c_int64_t), value :: n
    integer(c_int64_t), value :: k
    type(dd_complex), intent(in) :: alpha
    type(dd_complex), intent(in) :: a(*)
    integer(c_int64_t), value :: lda
    integer(c_int64_t), value :: psa
    type(dd_complex), intent(in) :: b(*)
    integer(c_int64_t), value :: ldb
    integer(c_int64_t), value :: psb
    type(dd_complex), intent(in) :: beta
    type(dd_complex), intent(out) :: c(*)
    integer(c_int64_t), value :: ldc
    integer(c_int64_t), value :: psc
  end
  pure subroutine c_gemv(transa, m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) bind(c, &
      name='ddzgemv')
    import
    integer(c_signed_char), value :: transa
    integer(c_int64_t), value :: m
    integer(c_int64_t), value :: n
    type(dd_complex), intent(in) :: alpha
    type(dd_complex), intent(in) :: a(*)
    integer(c_int64_t), value :: lda
    integer(c_int64_t), value :: psa
    type(dd_complex), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_complex), intent(in) :: beta
    type(dd_complex), intent(out) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
  end
  pure subroutine c_dot(n, x, incx, psx, y, incy, psy, result) bind(c, name='ddzdotc')
    import
    integer(c_int64_t), value :: n
    type(dd_complex), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(dd_complex), intent(in) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
    type(dd_complex), intent(out) :: result
  end
  pure subroutine c_gesv(n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, name='ddzgesv')
    import
    integer(c_int64_t), value :: n
    integer(c_int64_t), value :: nrhs
    type(dd_complex), intent(inout) :: a(*)
    integer(c_int64_t), value :: lda
    integer(c_int64_t), value :: psa
    integer(c_int64_t), intent(out) :: ipiv(*)
    type(dd_complex), intent(inout) :: b(*)
    integer(c_int64_t), value :: ldb
    integer(c_int64_t), value :: psb
  end
end interface
end module
module qdblas_ddz_transfers
  use qdblas_definitions, only: number => dd_complex
  use qdblas_ddz_c
  include 'qdblas_transfers.inc'
end module
module qdblas_ddz_arrays
  use qdblas_definitions, only: number => dd_complex
  use qdblas_ddz_c
  include 'qdblas_arrays.inc'
end module
module qdblas_ddz_sum
  use qdblas_definitions, only: number => dd_complex
  use qdblas_ddz_arrays, only: reduced => sum_of
  implicit none
  private
  public :: sum
  interface sum
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_ddz_product
  use qdblas_definitions, only: number => dd_complex
  use qdblas_ddz_arrays, only: reduced => product_of
  implicit none
  private
  public :: product
  interface product
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_qdz_c
use, intrinsic :: iso_c_binding
use qdblas_definitions
character(*), parameter :: prefix = 'qdz'
interface
  pure subroutine c_gemm(transa, transb, m, n, k, alpha, a, lda, psa, b, ldb, psb, beta, c, ldc, psc) &
      bind(c, name='qdzgemm')
    import
    integer(c_signed_char), value :: transa
    integer(c_signed_char), value :: transb
    integer(c_int64_t), value :: m
    integer(c_int64_t), value :: n
    integer(c_int64_t), value :: k
    type(qd_complex), intent(in) :: alpha
    type(qd_complex), intent(in) :: a(*)
    integer(c_int64_t), value :: lda
    integer(c_int64_t), value :: psa
    type(qd_complex), intent(in) :: b(*)
    integer(c_int64_t), value :: ldb
    integer(c_int64_t), value :: psb
    type(qd_complex), intent(in) :: beta
    type(qd_complex), intent(out) :: c(*)
    integer(c_int64_t), value :: ldc
    integer(c_int64_t), value :: psc
  end
  pure subroutine c_gemv(transa, m, n, alpha, a, lda, psa, x, incx, psx, beta, y, incy, psy) bind(c, &
      name='qdzgemv')
    import
    integer(c_signed_char), value :: transa
    integer(c_int64_t), value :: m
    integer(c_int64_t), value :: n
    type(qd_complex), intent(in) :: alpha
    type(qd_complex), intent(in) :: a(*)
    integer(c_int64_t), value :: lda
    integer(c_int64_t), value :: psa
    type(qd_complex), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_complex), intent(in) :: beta
    type(qd_complex), intent(out) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
  end
  pure subroutine c_dot(n, x, incx, psx, y, incy, psy, result) bind(c, name='qdzdotc')
    import
    integer(c_int64_t), value :: n
    type(qd_complex), intent(in) :: x(*)
    integer(c_int64_t), value :: incx
    integer(c_int64_t), value :: psx
    type(qd_complex), intent(in) :: y(*)
    integer(c_int64_t), value :: incy
    integer(c_int64_t), value :: psy
    type(qd_complex), intent(out) :: result
  end
  pure subroutine c_gesv(n, nrhs, a, lda, psa, ipiv, b, ldb, psb) bind(c, name='qdzgesv')
    import
    integer(c_int64_t), value :: n
    integer(c_int64_t), value :: nrhs
    type(qd_complex), intent(inout) :: a(*)
    integer(c_int64_t), value :: lda
    integer(c_int64_t), value :: psa
    integer(c_int64_t), intent(out) :: ipiv(*)
    type(qd_complex), intent(inout) :: b(*)
    integer(c_int64_t), value :: ldb
    integer(c_int64_t), value :: psb
  end
end interface
end module
module qdblas_qdz_transfers
  use qdblas_definitions, only: number => qd_complex
  use qdblas_qdz_c
  include 'qdblas_transfers.inc'
end module
module qdblas_qdz_arrays
  use qdblas_definitions, only: number => qd_complex
  use qdblas_qdz_c
  include 'qdblas_arrays.inc'
end module
module qdblas_qdz_sum
  use qdblas_definitions, only: number => qd_complex
  use qdblas_qdz_arrays, only: reduced => sum_of
  implicit none
  private
  public :: sum
  interface sum
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_qdz_product
  use qdblas_definitions, only: number => qd_complex
  use qdblas_qdz_arrays, only: reduced => product_of
  implicit none
  private
  public :: product
  interface product
    module procedure of_rank_1, of_rank_2, of_rank_3, masked_rank_1, masked_rank_2, along_rank_1, &
        along_rank_2
  end interface
  include 'qdblas_reduction.inc'
end module
module qdblas_all_instances
  use qdblas_dd_transfers, only: read(formatted), write(formatted), read_scalar, write_scalar
  use qdblas_dd_arrays, only: matmul, dot_product, solve, qdblas_limbs
  use qdblas_dd_intrinsics, only: int, nint, floor, ceiling, exponent, fraction, scale, set_exponent, &
      nearest, spacing, isnan, ieee_is_nan, ieee_is_finite, epsilon, huge, tiny, digits, precision, range, &
      radix, minexponent, maxexponent, random_number, maxloc, minloc, nroot, sincos, sincosh, nan, &
      safe_huge
  use qdblas_dd_whole_add, only: operator(+)
  use qdblas_dd_whole_sub, only: operator(-)
  use qdblas_dd_whole_mul, only: operator(*)
  use qdblas_dd_whole_div, only: operator(/)
  use qdblas_dd_whole_sqrt, only: sqrt
  use qdblas_dd_whole_exp, only: exp
  use qdblas_dd_whole_log, only: log
  use qdblas_dd_whole_sin, only: sin
  use qdblas_dd_whole_cos, only: cos
  use qdblas_dd_sum, only: sum
  use qdblas_dd_product, only: product
  use qdblas_dd_maxval, only: maxval
  use qdblas_dd_minval, only: minval
  use qdblas_dd_norm2, only: norm2
  use qdblas_qd_transfers, only: read(formatted), write(formatted), read_scalar, write_scalar
  use qdblas_qd_arrays, only: matmul, dot_product, solve, qdblas_limbs
  use qdblas_qd_intrinsics, only: int, nint, floor, ceiling, exponent, fraction, scale, set_exponent, &
      nearest, spacing, isnan, ieee_is_nan, ieee_is_finite, epsilon, huge, tiny, digits, precision, range, &
      radix, minexponent, maxexponent, random_number, maxloc, minloc, nroot, sincos, sincosh, nan, &
      safe_huge
  use qdblas_qd_whole_add, only: operator(+)
  use qdblas_qd_whole_sub, only: operator(-)
  use qdblas_qd_whole_mul, only: operator(*)
  use qdblas_qd_whole_div, only: operator(/)
  use qdblas_qd_whole_sqrt, only: sqrt
  use qdblas_qd_whole_exp, only: exp
  use qdblas_qd_whole_log, only: log
  use qdblas_qd_whole_sin, only: sin
  use qdblas_qd_whole_cos, only: cos
  use qdblas_qd_sum, only: sum
  use qdblas_qd_product, only: product
  use qdblas_qd_maxval, only: maxval
  use qdblas_qd_minval, only: minval
  use qdblas_qd_norm2, only: norm2
  use qdblas_ddz_transfers, only: read(formatted), write(formatted), read_scalar, write_scalar
  use qdblas_ddz_arrays, only: matmul, dot_product, solve, qdblas_limbs
  use qdblas_ddz_sum, only: sum
  use qdblas_ddz_product, only: product
  use qdblas_qdz_transfers, only: read(formatted), write(formatted), read_scalar, write_scalar
  use qdblas_qdz_arrays, only: matmul, dot_product, solve, qdblas_limbs
  use qdblas_qdz_sum, only: sum
  use qdblas_qdz_product, only: product
end module
