! Solves a Hilbert system in QD. With real(8) for type(qd_real), no digit of the answer would be right.
program with_fortran_types
  use qdblas_types
  implicit none
  integer, parameter :: n = 20
  type(qd_real) :: a(n, n), x(n), b(n)
  integer :: i, j

  do j = 1, n
    do i = 1, n
      a(i, j) = qd_one / (i + j - 1)
    end do
    x(j) = sqrt(qdreal(j))
  end do
  b = matmul(a, x)
  b = solve(a, b)

  print *, 'The solution for x(2) is', b(2)
  print "(a, dt'ES10.2')", ' The largest error is', maxval(abs(b - x))
  if (any(abs(b - x) > 1d-30)) error stop 'the solution is wrong'
end program
