! Fortran's forms of numbers as text, for input and output.
module qdblas_editing
  use, intrinsic :: ieee_arithmetic, only: ieee_is_finite
  use, intrinsic :: iso_c_binding, only: c_double
  use qdblas_calls
  use qdblas_definitions
  implicit none
  private
  public :: edit_descriptor, descriptor_of, edited, read_field, read_list_item

  ! Such as ES30.20E3. The letters are blank if it is not valid.
  type :: edit_descriptor
    character(2) :: letters = 'ES'
    integer :: width = 0, decimals = 0, exponent_digits = 2
  end type

  character(*), parameter :: numerals = '0123456789'

contains

  ! Of DT'ES30.20', DT'ES'(30,20) or DT(30,20). A list, and DT alone, show `digits` digits.
  type(edit_descriptor) function descriptor_of(iotype, values, digits) result(descriptor)
    character(*), intent(in) :: iotype
    integer, intent(in) :: values(:), digits
    character(len(iotype)) :: text
    integer :: numbers(3), count, first, i, status

    text = ''
    if (iotype(:2) == 'DT') text = iotype(3:)
    if (text == '' .and. size(values) == 0) then
      descriptor = edit_descriptor('ES', digits + 7, digits - 1, 3)
      return
    end if
    do i = 1, len(text)
      if (lge(text(i:i), 'a')) text(i:i) = achar(iachar(text(i:i)) - 32)
    end do
    numbers = [-1, -1, 2]
    count = min(size(values), 3)
    numbers(:count) = values(:count)
    status = 0
    first = scan(text, numerals)
    if (first > 0) then
      count = 1
      do i = first, len(text)
        if (scan(text(i:i), '.E') == 0) cycle
        text(i:i) = ','
        count = count + 1
      end do
      read (text(first:), *, iostat=status) numbers(:min(count, 3))
      text(first:) = ''
    end if
    if (text == '') text = 'ES'
    descriptor = edit_descriptor(text(:2), numbers(1), numbers(2), numbers(3))
    if (status /= 0 .or. any(numbers < 0 .or. numbers > 99999) .or. all(text /= ['F ', 'E ', 'D ', 'ES', 'G ']) &
        .or. (numbers(2) == 0 .and. all(text /= ['F ', 'ES']))) descriptor%letters = ''
  end function

  function edited(x, descriptor) result(text)
    type(qd_real), intent(in) :: x
    type(edit_descriptor), intent(in) :: descriptor
    character(:), allocatable :: text
    integer :: zero

    if (ieee_is_finite(x%re(1))) then
      text = edited_finite(x, descriptor)
    else
      text = trim(merge('Infinity ', '-Infinity', x%re(1) > 0))
      if (.not. abs(x%re(1)) > 0) text = 'NaN'
    end if
    if (descriptor%width == 0) return
    zero = verify(text, '-')
    if (len(text) > descriptor%width .and. descriptor%letters /= 'ES' .and. text(zero:zero) == '0') &
      text = text(:zero - 1) // text(zero + 1:)
    if (len(text) > descriptor%width) text = repeat('*', descriptor%width)
    text = repeat(' ', descriptor%width - len(text)) // text
  end function

  function edited_finite(x, descriptor) result(text)
    type(qd_real), intent(in) :: x
    type(edit_descriptor), intent(in) :: descriptor
    character(:), allocatable :: text
    character(12) :: power_text
    integer :: mark, point, power

    if (descriptor%letters == 'F') then
      text = printed(x, descriptor%decimals, 'f')
      return
    end if
    text = printed(x, descriptor%decimals - merge(0, 1, descriptor%letters == 'ES'), 'e')
    mark = index(text, 'e')
    read (text(mark + 1:), *) power
    text = text(:mark - 1)
    if (descriptor%letters == 'G' .and. power >= -1 .and. power < descriptor%decimals) then
      text = printed(x, descriptor%decimals - 1 - power, 'f')
      if (descriptor%width > 0) text = text // repeat(' ', descriptor%exponent_digits + 2)
      return
    end if
    if (descriptor%letters /= 'ES') then
      point = index(text, '.')
      text = text(:point - 2) // '0.' // text(point - 1:point - 1) // text(point + 1:)
      if (abs(x%re(1)) > 0) power = power + 1
    end if
    write (power_text, '(i0)') abs(power)
    text = text // merge('D', 'E', descriptor%letters == 'D') // merge('-', '+', power < 0) // &
           repeat('0', max(descriptor%exponent_digits - len_trim(power_text), 0)) // trim(power_text)
  end function

  ! A number as Fortran may write it, in the form that C reads: 1.5+100 and 1.5Q100 become 1.5e+100 and 1.5e100.
  ! Digits without a point have `decimals` of them after it.
  function in_c_form(field, decimals) result(text)
    character(*), intent(in) :: field
    integer, intent(in) :: decimals
    character(:), allocatable :: text, digits, rest
    integer :: first, after

    text = trim(adjustl(field))
    first = verify(text // ' ', '+-')
    after = first - 1 + verify(text(first:) // ' ', numerals // '.')
    if (after == first) return
    digits = text(first:after - 1)
    rest = text(after:)
    if (scan(rest, 'qQ') == 1) rest(1:1) = 'e'
    if (scan(rest, '+-') == 1) rest = 'e' // rest
    if (decimals > 0 .and. index(digits, '.') == 0) then
      digits = repeat('0', decimals) // digits
      digits = digits(:len(digits) - decimals) // '.' // digits(len(digits) - decimals + 1:)
    end if
    text = text(:first - 1) // digits // rest
  end function

  subroutine convert(text, decimals, x, iostat, iomsg)
    character(*), intent(in) :: text
    integer, intent(in) :: decimals
    real(c_double), intent(out) :: x(:)
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg

    call try_to_parse(in_c_form(text, decimals), size(x), x)
    iostat = merge(0, 1, latest_error() == '')
    if (iostat /= 0) iomsg = latest_error()
  end subroutine

  subroutine read_field(unit, descriptor, x, iostat, iomsg)
    integer, intent(in) :: unit
    type(edit_descriptor), intent(in) :: descriptor
    real(c_double), intent(out) :: x(:)
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    character(descriptor%width) :: field

    field = ''
    read (unit, '(a)', iostat=iostat, iomsg=iomsg) field
    if (is_iostat_eor(iostat)) call step_back(unit, iostat)
    x = 0
    if (iostat == 0 .and. field /= '') call convert(field, descriptor%decimals, x, iostat, iomsg)
  end subroutine

  ! x has a column for each part. A complex number is (a,b), or one real number.
  subroutine read_list_item(unit, x, iostat, iomsg)
    integer, intent(in) :: unit
    real(c_double), intent(out) :: x(:, :)
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    character(:), allocatable :: text, word
    integer :: gap

    x = 0
    call read_word(unit, text, iostat, iomsg)
    if (iostat /= 0) return
    if (size(x, 2) == 1 .or. index(text, '(') /= 1) then
      call convert(text, 0, x(:, 1), iostat, iomsg)
      return
    end if
    do while (text(len(text):) /= ')')
      call read_word(unit, word, iostat, iomsg)
      if (iostat /= 0) return
      text = text // ' ' // word
    end do
    text = adjustl(text(2:len(text) - 1)) // ' '
    gap = index(text, ' ')
    call convert(text(:gap), 0, x(:, 1), iostat, iomsg)
    if (iostat == 0) call convert(text(gap:), 0, x(:, 2), iostat, iomsg)
  end subroutine

  ! The next item of a list, and its separator. In a file, gfortran's own list input would use up the end of the
  ! line here, and the parent statement would then skip a whole line. So that goes letter by letter.
  subroutine read_word(unit, word, iostat, iomsg)
    integer, intent(in) :: unit
    character(:), allocatable, intent(out) :: word
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    character(2000) :: buffer
    character :: letter
    logical :: ended, is_open

    word = ''
    inquire (unit, opened=is_open, iostat=iostat)
    if (iostat /= 0) then  ! It is an internal file.
      buffer = ''
      read (unit, *, iostat=iostat, iomsg=iomsg) buffer
      word = trim(buffer)
      if (len(word) == len(buffer)) word = 'a text of 2000 characters or more'
      return
    end if
    ended = .false.
    do
      read (unit, '(a1)', iostat=iostat, iomsg=iomsg) letter
      if (is_iostat_eor(iostat) .and. word == '') cycle
      if (iostat /= 0) exit
      if (letter == ',') return
      if (letter == ' ' .or. letter == achar(9)) then
        ended = word /= ''
      else if (ended) then
        exit
      else
        word = word // letter
      end if
    end do
    if (word /= '') call step_back(unit, iostat)
  end subroutine

  ! Leaves the last character, or the end of the line, to the parent statement. At the end of the file, that
  ! statement reports the failure itself.
  subroutine step_back(unit, iostat)
    integer, intent(in) :: unit
    integer, intent(out) :: iostat

    read (unit, '(tl1)', iostat=iostat)
    iostat = 0
  end subroutine

end module
