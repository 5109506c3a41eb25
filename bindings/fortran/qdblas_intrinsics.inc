! The intrinsics of a real `number` that are not one call of C, and libqd's extras.
use qdblas_calls
use qdblas_overloads
implicit none

integer, parameter :: limbs = size(unit%re)

interface int; module procedure int_of; end interface
interface nint; module procedure nint_of; end interface
interface floor; module procedure floor_of; end interface
interface ceiling; module procedure ceiling_of; end interface
interface exponent; module procedure exponent_of; end interface
interface fraction; module procedure fraction_of; end interface
interface scale; module procedure scale_of; end interface
interface set_exponent; module procedure set_exponent_of; end interface
interface nearest; module procedure nearest_of; end interface
interface spacing; module procedure spacing_of; end interface
interface isnan; module procedure isnan_of; end interface
interface ieee_is_nan; module procedure isnan_of; end interface
interface ieee_is_finite; module procedure ieee_is_finite_of; end interface
interface epsilon; module procedure epsilon_of; end interface
interface huge; module procedure huge_of; end interface
interface tiny; module procedure tiny_of; end interface
interface digits; module procedure digits_of; end interface
interface precision; module procedure precision_of; end interface
interface range; module procedure range_of; end interface
interface radix; module procedure radix_of; end interface
interface minexponent; module procedure minexponent_of; end interface
interface maxexponent; module procedure maxexponent_of; end interface
interface random_number; module procedure random_number_of; end interface
interface maxloc; module procedure maxloc_of, maxloc_along; end interface
interface minloc; module procedure minloc_of, minloc_along; end interface
interface nroot; module procedure nroot_of; end interface
interface sincos; module procedure sincos_of; end interface
interface sincosh; module procedure sincosh_of; end interface
interface nan; module procedure nan_of; end interface
interface safe_huge; module procedure safe_huge_of; end interface

contains

elemental integer function int_of(a)
  type(number), intent(in) :: a
  int_of = a
end function

elemental integer function nint_of(a)
  type(number), intent(in) :: a
  nint_of = anint(a)
end function

elemental integer function floor_of(a)
  type(number), intent(in) :: a
  floor_of = aint(a) - merge(1, 0, aint(a) > a)
end function

elemental integer function ceiling_of(a)
  type(number), intent(in) :: a
  ceiling_of = aint(a) + merge(1, 0, aint(a) < a)
end function

elemental integer function exponent_of(x)
  type(number), intent(in) :: x
  type(number) :: mantissa
  integer(c_int) :: power
  call c_frexp(x, power, mantissa)
  exponent_of = power
  if (.not. ieee_is_finite(x)) exponent_of = huge(0)
end function

elemental type(number) function fraction_of(x)
  type(number), intent(in) :: x
  integer(c_int) :: power
  call c_frexp(x, power, fraction_of)
end function

elemental type(number) function scale_of(x, i)
  type(number), intent(in) :: x
  integer, intent(in) :: i
  call c_ldexp(x, int(max(-9999, min(i, 9999)), c_int), scale_of)
end function

elemental type(number) function set_exponent_of(x, i)
  type(number), intent(in) :: x
  integer, intent(in) :: i
  set_exponent_of = scale(fraction(x), i)
end function

elemental type(number) function nearest_of(x, s)
  type(number), intent(in) :: x
  real(c_double), intent(in) :: s
  call c_nextafter(x, sign(largest, s) * 2, nearest_of)
end function

elemental type(number) function spacing_of(x)
  type(number), intent(in) :: x
  spacing_of = abs(x - x)
  if (ieee_is_finite(x)) spacing_of = max(scale(unit, exponent(x) - 1), smallest)
  if (x == 0) spacing_of = smallest
end function

elemental logical function isnan_of(x)
  type(number), intent(in) :: x
  isnan_of = x /= x
end function

elemental logical function ieee_is_finite_of(x)
  type(number), intent(in) :: x
  ieee_is_finite_of = abs(x) <= largest
end function

! The inquiries give one answer for a whole array, and do not look at its values.
pure type(number) function epsilon_of(x)
  type(number), intent(in) :: x(..)
  if (rank(x) >= 0) epsilon_of = unit
end function

pure type(number) function huge_of(x)
  type(number), intent(in) :: x(..)
  if (rank(x) >= 0) huge_of = largest
end function

pure type(number) function tiny_of(x)
  type(number), intent(in) :: x(..)
  if (rank(x) >= 0) tiny_of = smallest
end function

pure type(number) function safe_huge_of(x)
  type(number), intent(in) :: x(..)
  if (rank(x) >= 0) safe_huge_of = largest
end function

pure type(number) function nan_of(x)
  type(number), intent(in) :: x(..)
  if (rank(x) >= 0) nan_of = 'NaN'
end function

pure integer function digits_of(x)
  type(number), intent(in) :: x(..)
  if (rank(x) >= 0) digits_of = 53 * limbs
end function

pure integer function precision_of(x)
  type(number), intent(in) :: x(..)
  if (rank(x) >= 0) precision_of = 16 * limbs - 1
end function

pure integer function range_of(x)
  type(number), intent(in) :: x(..)
  if (rank(x) >= 0) range_of = int(-log10(smallest%re(1)))
end function

pure integer function radix_of(x)
  type(number), intent(in) :: x(..)
  if (rank(x) >= 0) radix_of = 2
end function

pure integer function minexponent_of(x)
  type(number), intent(in) :: x(..)
  if (rank(x) >= 0) minexponent_of = exponent(smallest%re(1))
end function

pure integer function maxexponent_of(x)
  type(number), intent(in) :: x(..)
  if (rank(x) >= 0) maxexponent_of = exponent(largest%re(1))
end function

! Fills every limb from the intrinsic generator, so random_seed governs it.
impure elemental subroutine random_number_of(harvest)
  type(number), intent(out) :: harvest
  real(c_double) :: pieces(limbs)
  integer :: i

  call random_number(pieces)
  harvest = 0
  do i = limbs, 1, -1
    harvest = scale(harvest, -53) + pieces(i)
  end do
end subroutine

pure function maxloc_of(array) result(place)
  type(number), intent(in) :: array(:)
  integer :: place(1), i

  place = min(size(array), 1)
  do i = 2, size(array)
    if (array(i) > array(place(1)) .or. (isnan(array(place(1))) .and. .not. isnan(array(i)))) place = i
  end do
end function

pure integer function maxloc_along(array, dim) result(place)
  type(number), intent(in) :: array(:)
  integer, intent(in) :: dim

  if (dim /= 1) error stop 'maxloc or minloc: dim must be 1'
  place = sum(maxloc(array))
end function

pure function minloc_of(array) result(place)
  type(number), intent(in) :: array(:)
  integer :: place(1)
  place = maxloc(-array)
end function

pure integer function minloc_along(array, dim) result(place)
  type(number), intent(in) :: array(:)
  integer, intent(in) :: dim
  place = maxloc(-array, dim)
end function

pure type(number) function maxval_of(n, x) result(c)
  integer(c_int64_t), intent(in) :: n
  type(number), intent(in) :: x(n)
  c = -largest
  if (n > 0) c = x(maxloc(x, 1))
end function

pure type(number) function minval_of(n, x) result(c)
  integer(c_int64_t), intent(in) :: n
  type(number), intent(in) :: x(n)
  c = -maxval_of(n, -x)
end function

pure type(number) function norm2_of(n, x) result(c)
  integer(c_int64_t), intent(in) :: n
  type(number), intent(in) :: x(n)
  call forget_error()
  call c_nrm2(n, x, 1_c_int64_t, 0_c_int64_t, c)
  call stop_on_error()
end function

elemental type(number) function nroot_of(a, n)
  type(number), intent(in) :: a
  integer, intent(in) :: n
  call c_rootn(a, int(n, c_int), nroot_of)
end function

elemental subroutine sincos_of(a, s, c)
  type(number), intent(in) :: a
  type(number), intent(out) :: s, c
  call c_sincos(a, s, c)
end subroutine

elemental subroutine sincosh_of(a, s, c)
  type(number), intent(in) :: a
  type(number), intent(out) :: s, c
  s = sinh(a)
  c = cosh(a)
end subroutine
