! The C routines whose outcome matters, for pure procedures. A pure function cannot write to its arguments, so
! they are declared as subroutines, and a failure shows in qdblas_last_error.
module qdblas_calls
  use, intrinsic :: iso_c_binding
  use qdblas_definitions
  implicit none
  private
  public :: forget_error, latest_error, stop_on_error, parse, try_to_parse, printed, order_of, nearest_double, &
            integer_part, qdblas_dd_from_int64

  interface
    pure type(c_ptr) function qdblas_last_error() bind(c)
      import
    end
    pure subroutine qdblas_set_last_error(reason) bind(c)
      import
      character(kind=c_char), intent(in) :: reason(*)
    end
    pure subroutine strncpy(to, from, size) bind(c)
      import
      character(kind=c_char), intent(out) :: to(*)
      type(c_ptr), value :: from
      integer(c_size_t), value :: size
    end
    pure subroutine qdblas_qd_compare(x, y, order) bind(c)
      import
      type(qd_real), intent(in) :: x, y
      integer(c_int), intent(out) :: order
    end
    pure subroutine qdblas_qd_to_double(x, result) bind(c)
      import
      type(qd_real), intent(in) :: x
      real(c_double), intent(out) :: result
    end
    pure subroutine qdblas_qd_to_int64(x, result) bind(c)
      import
      type(qd_real), intent(in) :: x
      integer(c_int64_t), intent(out) :: result
    end
    pure subroutine qdblas_dd_from_int64(x, result) bind(c)
      import
      integer(c_int64_t), value :: x
      real(c_double), intent(out) :: result(2)
    end
    pure subroutine qdblas_qd_to_string(x, format, text, size) bind(c)
      import
      type(qd_real), intent(in) :: x
      character(kind=c_char), intent(in) :: format(*)
      character(kind=c_char), intent(out) :: text(*)
      integer(c_size_t), value :: size
    end
  end interface

  abstract interface
    pure subroutine reader(text, result) bind(c)
      import
      character(kind=c_char), intent(in) :: text(*)
      real(c_double), intent(out) :: result(*)
    end
  end interface
  procedure(reader), bind(c) :: qdblas_dd_from_string, qdblas_qd_from_string, qdblas_ddz_from_string, &
                                qdblas_qdz_from_string

contains

  pure subroutine forget_error()
    call qdblas_set_last_error(c_null_char)
  end subroutine

  ! Blank if nothing has failed since forget_error.
  pure character(512) function latest_error() result(text)
    call strncpy(text, qdblas_last_error(), len(text, c_size_t))
    text(index(text, c_null_char):) = ''
  end function

  pure subroutine stop_on_error()
    character(512) :: text

    text = latest_error()
    if (text /= '') error stop trim(text)
  end subroutine

  ! x has the limbs of one part, or of two.
  pure subroutine try_to_parse(text, limbs_of_part, x)
    character(*), intent(in) :: text
    integer, intent(in) :: limbs_of_part
    real(c_double), intent(out) :: x(:)
    character(len_trim(adjustl(text)) + 1) :: c_text

    c_text = trim(adjustl(text)) // c_null_char
    call forget_error()
    if (size(x) == limbs_of_part) then
      if (limbs_of_part == 2) call qdblas_dd_from_string(c_text, x)
      if (limbs_of_part == 4) call qdblas_qd_from_string(c_text, x)
    else
      if (limbs_of_part == 2) call qdblas_ddz_from_string(c_text, x)
      if (limbs_of_part == 4) call qdblas_qdz_from_string(c_text, x)
    end if
  end subroutine

  pure subroutine parse(text, limbs_of_part, x)
    character(*), intent(in) :: text
    integer, intent(in) :: limbs_of_part
    real(c_double), intent(out) :: x(:)

    call try_to_parse(text, limbs_of_part, x)
    call stop_on_error()
  end subroutine

  ! As printf's %.{decimals}{letter}, always with a point.
  function printed(x, decimals, letter) result(text)
    type(qd_real), intent(in) :: x
    integer, intent(in) :: decimals
    character, intent(in) :: letter
    character(:), allocatable :: text
    character(20) :: format

    write (format, '(a, i0, 2a)') '%#.', decimals, letter, c_null_char
    text = repeat(' ', decimals + 320)
    call forget_error()
    call qdblas_qd_to_string(x, format, text, len(text, c_size_t))
    call stop_on_error()
    text = text(:index(text, c_null_char) - 1)
  end function

  ! -1, 0 or 1, or 2 if either is NaN.
  pure integer(c_int) function order_of(x, y) result(order)
    type(qd_real), intent(in) :: x, y

    call qdblas_qd_compare(x, y, order)
  end function

  pure real(c_double) function nearest_double(x)
    type(qd_real), intent(in) :: x

    call qdblas_qd_to_double(x, nearest_double)
  end function

  pure integer(c_int64_t) function integer_part(x, bits) result(whole)
    type(qd_real), intent(in) :: x
    integer(c_int64_t), intent(in) :: bits

    if (abs(x%re(1)) < 2d0**30) then
      call qdblas_qd_to_int64(x, whole)
      return
    end if
    call forget_error()
    call qdblas_qd_to_int64(x, whole)
    call stop_on_error()
    if (all(shifta(whole, bits - 1) /= [0, -1])) error stop 'qdblas: a number is outside the range of integer'
  end function

end module
