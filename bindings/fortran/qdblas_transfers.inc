! Input and output of a `number`.
use qdblas_calls, only: parse
use qdblas_editing
use qdblas_overloads
implicit none
private
public :: read(formatted), write(formatted), read_scalar, write_scalar

integer, parameter :: limbs = merge(2, 4, prefix(:2) == 'dd'), parts = len(prefix) - 1
integer, parameter :: round_trip_digits = 16 * limbs + 1
character(*), parameter :: bad_descriptor = "qdblas: the format must be like DT, DT(40,30) or DT'F40.30', " // &
                                            'with F, E, D, ES or G'

interface read(formatted)
  module procedure read_number
end interface
interface write(formatted)
  module procedure write_number
end interface
interface read_scalar
  module procedure read_lines
end interface
interface write_scalar
  module procedure write_lines
end interface

contains

! gfortran 12 overlooks a failure here unless the statement has iostat=, so the number also becomes NaN.
subroutine read_number(x, unit, iotype, values, iostat, iomsg)
  type(number), intent(inout) :: x
  integer, intent(in) :: unit, values(:)
  character(*), intent(in) :: iotype
  integer, intent(out) :: iostat
  character(*), intent(inout) :: iomsg
  type(edit_descriptor) :: descriptor
  real(c_double) :: found(limbs, parts)
  integer :: part

  descriptor = descriptor_of(iotype, values, round_trip_digits)
  iostat = 0
  if (iotype(:2) /= 'DT') then
    call read_list_item(unit, found, iostat, iomsg)
  else if (descriptor%letters == '' .or. descriptor%width == 0) then
    iostat = 1
    iomsg = bad_descriptor
  else
    if (iotype == 'DT' .and. size(values) == 0) descriptor%decimals = 0
    do part = 1, parts
      if (iostat == 0) call read_field(unit, descriptor, found(:, part), iostat, iomsg)
    end do
  end if
  if (iostat == 0) then
    x = transfer(found, x)
  else
    x = 'NaN'
  end if
end subroutine

subroutine write_number(x, unit, iotype, values, iostat, iomsg)
  type(number), intent(in) :: x
  integer, intent(in) :: unit, values(:)
  character(*), intent(in) :: iotype
  integer, intent(out) :: iostat
  character(*), intent(inout) :: iomsg
  type(edit_descriptor) :: descriptor
  character(:), allocatable :: text, imaginary

  descriptor = descriptor_of(iotype, values, round_trip_digits)
  if (descriptor%letters == '') error stop bad_descriptor
  text = edited(qdreal(x), descriptor)
  if (parts == 2) then
    imaginary = edited(aimag(qdcomplex(x)), descriptor)
    if (iotype(:2) /= 'DT') then
      text = '(' // trim(adjustl(text)) // ',' // trim(adjustl(imaginary)) // ')'
    else
      text = text // repeat(' ', merge(1, 0, descriptor%width == 0)) // imaginary
    end if
  end if
  write (unit, '(a)', iostat=iostat, iomsg=iomsg) text
end subroutine

! libqd's routines, which give each real number or part a line.
subroutine read_lines(unit, x1, x2, x3, x4, x5, x6, x7, x8, x9)
  integer, intent(in) :: unit
  type(number), intent(out) :: x1
  type(number), intent(out), optional :: x2, x3, x4, x5, x6, x7, x8, x9

  call one(x1); call one(x2); call one(x3); call one(x4); call one(x5)
  call one(x6); call one(x7); call one(x8); call one(x9)
contains
  subroutine one(x)
    type(number), intent(out), optional :: x
    real(c_double) :: found(limbs, parts)
    character(2000) :: line
    integer :: part

    if (.not. present(x)) return
    do part = 1, parts
      read (unit, '(a)') line
      call parse(line, limbs, found(:, part))
    end do
    x = transfer(found, x)
  end subroutine
end subroutine

subroutine write_lines(unit, x1, x2, x3, x4, x5, x6, x7, x8, x9)
  integer, intent(in) :: unit
  type(number), intent(in) :: x1
  type(number), intent(in), optional :: x2, x3, x4, x5, x6, x7, x8, x9

  call one(x1); call one(x2); call one(x3); call one(x4); call one(x5)
  call one(x6); call one(x7); call one(x8); call one(x9)
contains
  subroutine one(x)
    type(number), intent(in), optional :: x
    type(edit_descriptor) :: descriptor

    if (.not. present(x)) return
    descriptor = descriptor_of('DT', [integer ::], round_trip_digits)
    write (unit, '(a)') edited(qdreal(x), descriptor)
    if (parts == 2) write (unit, '(a)') edited(aimag(qdcomplex(x)), descriptor)
  end subroutine
end subroutine
