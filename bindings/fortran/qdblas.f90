! The C interface of qdblas, for Fortran 2018. An array a(lda, n, 4) passes as it is, with the plane stride
! lda*n. Sizes are integer(c_int64_t), and indices and pivots count from 0. See docs/fortran.md.
include 'qdblas_routines.inc'

module qdblas
  use qdblas_routines
  implicit none
  private :: wrong_limb_count

contains

  ! A number of 2 or 4 limbs as text, with every digit or in a printf format such as '%.40e'.
  ! It is empty after an error.
  function qdblas_text(x, format) result(text)
    real(c_double), intent(in) :: x(:)
    character(*), intent(in), optional :: format
    character(:), allocatable :: text
    character(kind=c_char, len=4096) :: buffer
    character(kind=c_char, len=:), allocatable :: c_format  ! absent while it is not allocated
    integer(c_int) :: status

    if (present(format)) c_format = trim(format) // c_null_char
    select case (size(x))
    case (2)
      status = qdblas_dd_to_string(x, c_format, buffer, len(buffer, c_size_t))
    case (4)
      status = qdblas_qd_to_string(x, c_format, buffer, len(buffer, c_size_t))
    case default
      status = wrong_limb_count(1)
    end select
    text = ''
    if (status == 0) text = buffer(:index(buffer, c_null_char) - 1)
  end function

  ! Reads text into a number of 2 or 4 limbs, and gives the status.
  integer(c_int) function qdblas_parse(text, x) result(status)
    character(*), intent(in) :: text
    real(c_double), intent(inout) :: x(:)

    select case (size(x))
    case (2)
      status = qdblas_dd_from_string(trim(adjustl(text)) // c_null_char, x)
    case (4)
      status = qdblas_qd_from_string(trim(adjustl(text)) // c_null_char, x)
    case default
      status = wrong_limb_count(2)
    end select
  end function

  ! qdblas_last_error() as a Fortran string.
  function qdblas_message() result(text)
    character(:), allocatable :: text
    character(kind=c_char), pointer :: letters(:)
    integer :: length

    call c_f_pointer(qdblas_last_error(), letters, [huge(length)])
    length = 0
    do while (letters(length + 1) /= c_null_char)
      length = length + 1
    end do
    text = transfer(letters(:length), repeat(' ', length))
  end function

  integer(c_int) function wrong_limb_count(position) result(status)
    integer, intent(in) :: position

    call qdblas_set_last_error('a number has 2 or 4 limbs' // c_null_char)
    status = -position
  end function

end module
