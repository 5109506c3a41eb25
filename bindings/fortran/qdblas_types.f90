! The module qdblas_types: dd_real, qd_real, dd_complex and qd_complex, which act as real and complex numbers.
! See docs/fortran.md. The other modules here are its parts. Fortran has no templates, so a file that serves
! several types is included once for each, with that type renamed to `number`.

! The components and constants have libqd's names.
module qdblas_definitions
  use, intrinsic :: iso_c_binding, only: c_double
  implicit none
  private :: c_double

  type, bind(c) :: dd_real
    real(c_double) :: re(2)
  end type
  type, bind(c) :: qd_real
    real(c_double) :: re(4)
  end type
  type, bind(c) :: dd_complex
    real(c_double) :: cmp(4)
  end type
  type, bind(c) :: qd_complex
    real(c_double) :: cmp(8)
  end type

  real(c_double), parameter, private :: two = 2, first(4) = [1, 0, 0, 0], &
                                        largest(4) = huge(two) * two**[0, -54, -108, -162]
  real(c_double), parameter :: d_dd_eps = two**(-105), d_qd_eps = two**(-211)
  type(dd_real), parameter :: dd_zero = dd_real(0 * first(:2)), dd_one = dd_real(first(:2)), &
                              dd_eps = dd_real(d_dd_eps * first(:2)), &
                              dd_tiny = dd_real(two**(-969) * first(:2)), dd_huge = dd_real(largest(:2))
  type(qd_real), parameter :: qd_zero = qd_real(0 * first), qd_one = qd_real(first), &
                              qd_eps = qd_real(d_qd_eps * first), &
                              qd_tiny = qd_real(two**(-863) * first), qd_huge = qd_real(largest)
end module

include 'qdblas_calls.inc'
include 'qdblas_overloads.inc'
include 'qdblas_editing.inc'

include 'qdblas_instances.inc'

module qdblas_types
  use qdblas_all_instances
  use qdblas_definitions
  use qdblas_overloads
  use qdblas_dd_transfers, only: ddread => read_scalar, ddwrite => write_scalar
  use qdblas_qd_transfers, only: qdread => read_scalar, qdwrite => write_scalar
  use qdblas_ddz_transfers, only: ddcread => read_scalar, ddcwrite => write_scalar
  use qdblas_qdz_transfers, only: qdcread => read_scalar, qdcwrite => write_scalar
  implicit none

contains

  pure type(qd_real) function qdpi()
    qdpi = acos(-qd_one)
  end function

  pure type(dd_real) function ddpi()
    ddpi = qdpi()
  end function

  ! No processor that qdblas runs on needs its rounding set, as libqd's programs do.
  subroutine f_fpu_fix_start(saved)
    integer, intent(out) :: saved
    saved = 0
  end subroutine

  subroutine f_fpu_fix_end(saved)
    integer, intent(inout) :: saved
    saved = 0
  end subroutine

end module
