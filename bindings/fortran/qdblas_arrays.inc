! Arrays of a `number` on the kernels.
use qdblas_calls
use qdblas_overloads
implicit none
private
public :: matmul, dot_product, solve, qdblas_limbs, sum_of, product_of

integer(c_int64_t), parameter :: step = 1, interleaved = 0
integer, parameter :: limbs = merge(2, 4, prefix(:2) == 'dd') * (len(prefix) - 1)
type(number), parameter :: zero = number(0), one = number([1, spread(0, 1, limbs - 1)])

interface matmul
  module procedure matrix_times_matrix, matrix_times_vector, vector_times_matrix
end interface
interface dot_product
  module procedure inner_product
end interface
interface solve
  module procedure solve_matrix, solve_vector
end interface
interface qdblas_limbs
  module procedure limbs_in_place
end interface

contains

pure integer(c_int64_t) function rows(a)
  type(number), intent(in) :: a(:, :)

  rows = size(a, 1, c_int64_t)
end function

pure integer(c_signed_char) function flag(letter)
  character, intent(in) :: letter

  flag = transfer(letter, flag)
end function

pure function matrix_times_matrix(matrix_a, matrix_b) result(c)
  type(number), intent(in) :: matrix_a(:, :), matrix_b(:, :)
  type(number) :: c(size(matrix_a, 1), size(matrix_b, 2))

  if (size(matrix_a, 2) /= size(matrix_b, 1)) error stop 'matmul: the inner extents differ'
  call forget_error()
  call c_gemm(flag('N'), flag('N'), rows(matrix_a), size(c, 2, c_int64_t), rows(matrix_b), one, &
            matrix_a, max(rows(matrix_a), step), interleaved, matrix_b, max(rows(matrix_b), step), interleaved, &
            zero, c, max(rows(matrix_a), step), interleaved)
  call stop_on_error()
end function

pure subroutine multiply_vector(trans, a, x, y)
  character, intent(in) :: trans
  type(number), intent(in) :: a(:, :), x(:)
  type(number), intent(out) :: y(:)

  if (size(a, merge(2, 1, trans == 'N')) /= size(x)) error stop 'matmul: the inner extents differ'
  call forget_error()
  call c_gemv(flag(trans), rows(a), size(a, 2, c_int64_t), one, a, max(rows(a), step), interleaved, &
            x, step, interleaved, zero, y, step, interleaved)
  call stop_on_error()
end subroutine

pure function matrix_times_vector(matrix_a, matrix_b) result(y)
  type(number), intent(in) :: matrix_a(:, :), matrix_b(:)
  type(number) :: y(size(matrix_a, 1))

  call multiply_vector('N', matrix_a, matrix_b, y)
end function

pure function vector_times_matrix(matrix_a, matrix_b) result(y)
  type(number), intent(in) :: matrix_a(:), matrix_b(:, :)
  type(number) :: y(size(matrix_b, 2))

  call multiply_vector('T', matrix_b, matrix_a, y)
end function

pure type(number) function inner_product(vector_a, vector_b)
  type(number), intent(in) :: vector_a(:), vector_b(:)

  if (size(vector_a) /= size(vector_b)) error stop 'dot_product: the sizes differ'
  call forget_error()
  call c_dot(size(vector_a, kind=c_int64_t), vector_a, step, interleaved, vector_b, step, interleaved, inner_product)
  call stop_on_error()
end function

! A complex 1 would turn the other part of an infinite term into NaN, so such a sum is left to the operator.
pure type(number) function sum_of(n, x) result(total)
  integer(c_int64_t), intent(in) :: n
  type(number), intent(in) :: x(n)
  integer(c_int64_t) :: i

  call forget_error()
  call c_dot(n, [one], 0 * step, interleaved, x, step, interleaved, total)
  call stop_on_error()
  if (total == total) return
  total = zero
  do i = 1, n
    total = total + x(i)
  end do
end function

pure type(number) function product_of(n, x) result(c)
  integer(c_int64_t), intent(in) :: n
  type(number), intent(in) :: x(n)
  integer(c_int64_t) :: i

  c = one
  do i = 1, n
    c = c * x(i)
  end do
end function

! By LU with partial pivoting. A singular matrix stops the program, unless `singular` is there to report it.
function solve_matrix(a, b, singular) result(x)
  type(number), intent(in) :: a(:, :), b(:, :)
  logical, intent(out), optional :: singular
  type(number) :: x(size(b, 1), size(b, 2))
  type(number), allocatable :: factors(:, :)
  integer(c_int64_t) :: pivots(size(a, 1))
  integer :: i

  if (any(shape(a) /= size(b, 1))) error stop 'solve: the matrix must be square, with the rows of b'
  allocate (factors, source=a)
  x = b
  call forget_error()
  call c_gesv(rows(a), size(b, 2, c_int64_t), factors, max(rows(a), step), interleaved, pivots, &
            x, max(rows(a), step), interleaved)
  if (present(singular)) then
    singular = latest_error() /= '' .and. any([(factors(i, i) == 0, i = 1, size(a, 1))])
    if (singular) x = 'NaN'
    if (singular) return
  end if
  call stop_on_error()
end function

function solve_vector(a, b, singular) result(x)
  type(number), intent(in) :: a(:, :), b(:)
  logical, intent(out), optional :: singular
  type(number) :: x(size(b))

  x = reshape(solve_matrix(a, reshape(b, [size(b), 1]), singular), shape(x))
end function

! The array itself, in the form that the routines of the module qdblas take.
function limbs_in_place(a) result(doubles)
  type(number), target :: a(..)
  real(c_double), pointer, contiguous :: doubles(:)
  real(c_double), target, save :: none(0)

  if (.not. is_contiguous(a)) error stop 'qdblas_limbs: the array is not contiguous; pass its first element'
  doubles => none
  if (size(a) > 0) call c_f_pointer(c_loc(a), doubles, [size(a, kind=c_int64_t) * limbs])
end function
