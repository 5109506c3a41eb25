! Input and output of the module qdblas_types, against that of real(8).
program fortran_io_test
  use qdblas_types
  implicit none

  call formats()
  call fields()
  call lists_in_a_file()
  call lists_in_a_string()
  call round_trips()

contains

  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what

    if (.not. holds) error stop 'wrong: ' // what
  end subroutine

  subroutine formats()
    character(*), parameter :: descriptors(*) = [character(10) :: 'F12.4', 'f6.5', 'F5.0', 'E14.5', 'D14.5', 'E11.5', &
                                                 'ES14.5', 'es16.5e3', 'ES9.5', 'G14.5', 'G12.1', 'E50.40']
    real(8), parameter :: values(*) = [0d0, 0.1d0, -0.0625d0, 0.0999999d0, 2.5d0, 99999.7d0, -1234.5678d0, 3d-20, 7d40]
    character(80) :: ours, theirs
    integer :: i, j

    do i = 1, size(descriptors)
      do j = 1, size(values)
        write (ours, "(dt'" // trim(descriptors(i)) // "', a)") ddreal(values(j)), '|'
        write (theirs, '(' // descriptors(i) // ', a)') values(j), '|'
        call expect(ours == theirs, trim(descriptors(i)) // ' gives ' // trim(ours) // ', not ' // theirs)
      end do
    end do
    write (ours, "(dt'F0.60')") qd_one / 3
    call expect(ours == '0.' // repeat('3', 60), 'every digit')
    write (ours, "(dt(12, 2), 3dt'F'(10, 1))") qdreal(1d200), -1 / dd_zero, nan(qd_one), qdcomplex(1d0, -2d0)
    call expect(ours == '   1.00E+200 -Infinity       NaN       1.0      -2.0', 'special values: ' // ours)
  end subroutine

  subroutine fields()
    character(*), parameter :: text = '  0.1   1234 1.5+20     1.5q2 8', format = "(2dt'F6.2', dt'E7.2', 2dt'F5.1', i2)"
    character(60) :: line
    type(qd_real) :: x(5), y(5)
    integer :: unit, last(2)

    line = text
    read (line, format) x, last(1)
    open (newunit=unit, status='scratch')
    write (unit, '(a)') text, '1.5', '2.5'
    rewind (unit)
    read (unit, format) y, last(2)
    call expect(all(x == [qdreal('0.1'), qdreal('12.34'), qdreal('1.5e20'), qd_zero, qdreal(150)]), 'fields')
    call expect(all(x == y) .and. all(last == 8), 'fields in a file')
    read (unit, "(dt'F20.5')") x(1)
    read (unit, "(dt'F20.5')") x(2)
    call expect(all(x(:2) == [1.5, 2.5]), 'lines that are shorter than the field')
    close (unit)
  end subroutine

  subroutine lists_in_a_file()
    type(qd_real) :: x(5)
    type(dd_complex) :: z(3)
    integer :: unit, first, last, i, status

    open (newunit=unit, status='scratch')
    write (unit, '(a)') '7 0.1, 2.5   -3d4', '', '  4.5 ,5.5 , 9', '1', '2 ', '3 ignored', '4,', '5', &
      '(1.5,2.5) ( 3 , 4 ), 5', '1x', '6'
    rewind (unit)
    read (unit, *) first, x, last
    call expect(first == 7 .and. last == 9 .and. x(1) == '0.1' .and. all(x(2:) == [2.5, -3e4, 4.5, 5.5]), 'a list')
    do i = 1, 5
      read (unit, *) x(i)
    end do
    call expect(all(x == [1, 2, 3, 4, 5]), 'a number on each line')
    read (unit, *) z
    call expect(all(z == [(1.5, 2.5), (3, 4), (5, 0)]), 'complex numbers')
    read (unit, *, iostat=status) x(1)
    call expect(status > 0 .and. isnan(x(1)), 'bad text')
    rewind (unit)
    write (unit, '(a)') '6'
    rewind (unit)
    read (unit, *, iostat=status) x(:2)
    call expect(status /= 0 .and. x(1) == 6, 'the end of the file')
    close (unit)
  end subroutine

  subroutine lists_in_a_string()
    character(200) :: line
    type(qd_real) :: x, y
    type(qd_complex) :: z
    integer :: last

    line = '0.1,1.5-3 (1, 2) 4'
    read (line, *) x, y, z, last
    call expect(x == '0.1' .and. y == '1.5e-3' .and. z == (1, 2) .and. last == 4, 'a list in a string')
    write (line, *) ddreal(-1.5)
    call expect(adjustl(line) == '-1.5' // repeat('0', 31) // 'E+000', 'list output: ' // line)
  end subroutine

  subroutine round_trips()
    type(qd_real) :: x(3), y(3)
    type(qd_complex) :: z, w
    integer :: unit

    x = [qdpi(), -exp(qdreal(600)), exp(qdreal(-300))]
    z = cmplx(x(1), x(3))
    open (newunit=unit, status='scratch')
    write (unit, *) x, z
    write (unit, '(4dt)') x, z
    call qdwrite(unit, x(1), x(2), x(3))
    call qdcwrite(unit, z)
    rewind (unit)
    read (unit, *) y, w
    call expect(all(abs(y / x - 1) <= epsilon(x)) .and. abs(w / z - 1) <= epsilon(x), 'a list, there and back')
    read (unit, '(4dt)') y, w
    call expect(all(abs(y / x - 1) <= epsilon(x)) .and. abs(w / z - 1) <= epsilon(x), 'DT, there and back')
    call qdread(unit, y(1), y(2), y(3))
    call qdcread(unit, w)
    call expect(all(abs(y / x - 1) <= epsilon(x)) .and. abs(w / z - 1) <= epsilon(x), "libqd's lines")
    close (unit)
  end subroutine

end program
