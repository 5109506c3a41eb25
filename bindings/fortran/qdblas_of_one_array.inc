! A function of a whole array of `number`s on its SIMD `kernel`, which gives the bits of the elemental form.
integer, parameter :: int64 = selected_int_kind(18)
integer(int64), parameter :: step = 1, interleaved = 0

contains

pure function of_vector(x) result(c)
  type(number), intent(in) :: x(:)
  type(number) :: c(size(x))
  call kernel(size(c, kind=int64), x, step, interleaved, c, step, interleaved)
end function

pure function of_matrix(x) result(c)
  type(number), intent(in) :: x(:, :)
  type(number) :: c(size(x, 1), size(x, 2))
  call kernel(size(c, kind=int64), x, step, interleaved, c, step, interleaved)
end function
