! The forms of one reduction of `number`s with a rank, a dim or a mask, on `reduced(n, x)`.
integer, parameter :: int64 = selected_int_kind(18)

contains

pure type(number) function of_rank_1(array) result(c)
  type(number), intent(in) :: array(:)
  c = reduced(size(array, kind=int64), array)
end function

pure type(number) function of_rank_2(array) result(c)
  type(number), intent(in) :: array(:, :)
  c = reduced(size(array, kind=int64), array)
end function

pure type(number) function of_rank_3(array) result(c)
  type(number), intent(in) :: array(:, :, :)
  c = reduced(size(array, kind=int64), array)
end function

pure type(number) function masked_rank_1(array, mask) result(c)
  type(number), intent(in) :: array(:)
  logical, intent(in) :: mask(:)
  if (size(mask) /= size(array)) error stop 'qdblas: the mask and the array differ in shape'
  c = of_rank_1(pack(array, mask))
end function

pure type(number) function masked_rank_2(array, mask) result(c)
  type(number), intent(in) :: array(:, :)
  logical, intent(in) :: mask(:, :)
  if (any(shape(mask) /= shape(array))) error stop 'qdblas: the mask and the array differ in shape'
  c = of_rank_1(pack(array, mask))
end function

pure type(number) function along_rank_1(array, dim) result(c)
  type(number), intent(in) :: array(:)
  integer, intent(in) :: dim
  if (dim /= 1) error stop 'qdblas: dim must be 1 for a vector'
  c = of_rank_1(array)
end function

pure function along_rank_2(array, dim) result(c)
  type(number), intent(in) :: array(:, :)
  integer, intent(in) :: dim
  type(number) :: c(size(array, merge(2, 1, dim == 1)))
  integer :: i

  if (dim /= 1 .and. dim /= 2) error stop 'qdblas: dim must be 1 or 2 for a matrix'
  do i = 1, size(c)
    if (dim == 1) c(i) = of_rank_1(array(:, i))
    if (dim == 2) c(i) = of_rank_1(array(i, :))
  end do
end function
