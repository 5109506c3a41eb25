! An operator on whole arrays of `number`s on its SIMD `kernel`, which gives the bits of the elemental form.
integer, parameter :: int64 = selected_int_kind(18)
integer(int64), parameter :: step = 1, repeated = 0, interleaved = 0

contains

pure function vector_and_vector(a, b) result(c)
  type(number), intent(in) :: a(:), b(:)
  type(number) :: c(size(a))
  if (any(shape(a) /= shape(b))) error stop 'qdblas: the operands differ in shape'
  call kernel(size(c, kind=int64), a, step, interleaved, b, step, interleaved, c, step, interleaved)
end function

pure function vector_and_number(a, b) result(c)
  type(number), intent(in) :: a(:), b
  type(number) :: c(size(a))
  call kernel(size(c, kind=int64), a, step, interleaved, [b], repeated, interleaved, c, step, interleaved)
end function

pure function number_and_vector(a, b) result(c)
  type(number), intent(in) :: a, b(:)
  type(number) :: c(size(b))
  call kernel(size(c, kind=int64), [a], repeated, interleaved, b, step, interleaved, c, step, interleaved)
end function

pure function matrix_and_matrix(a, b) result(c)
  type(number), intent(in) :: a(:, :), b(:, :)
  type(number) :: c(size(a, 1), size(a, 2))
  if (any(shape(a) /= shape(b))) error stop 'qdblas: the operands differ in shape'
  call kernel(size(c, kind=int64), a, step, interleaved, b, step, interleaved, c, step, interleaved)
end function

pure function matrix_and_number(a, b) result(c)
  type(number), intent(in) :: a(:, :), b
  type(number) :: c(size(a, 1), size(a, 2))
  call kernel(size(c, kind=int64), a, step, interleaved, [b], repeated, interleaved, c, step, interleaved)
end function

pure function number_and_matrix(a, b) result(c)
  type(number), intent(in) :: a, b(:, :)
  type(number) :: c(size(b, 1), size(b, 2))
  call kernel(size(c, kind=int64), [a], repeated, interleaved, b, step, interleaved, c, step, interleaved)
end function
