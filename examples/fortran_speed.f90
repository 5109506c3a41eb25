! Times the types beside real(16), in nanoseconds of CPU time for each term or entry. The best of three counts.
program fortran_speed
  use, intrinsic :: iso_fortran_env, only: real128
  use qdblas_types
  implicit none
  integer, parameter :: n = 256
  character(*), parameter :: names(4) = [character(15) :: 'matmul', 'c = a * b + c', 'c = exp(a)', 'a loop of * +']
  real(real128), save :: a(n, n), b(n, n), c(n, n)
  type(dd_real), save :: dd_a(n, n), dd_b(n, n), dd_c(n, n)
  type(qd_real), save :: qd_a(n, n), qd_b(n, n), qd_c(n, n)
  real(8) :: clock(0:3), best(3)
  integer :: task, try, i, j

  call random_number(qd_a)
  call random_number(qd_b)
  dd_a = qd_a
  dd_b = qd_b
  a = real(qd_a%re(1), real128) + qd_a%re(2)
  b = real(qd_b%re(1), real128) + qd_b%re(2)

  print '(a15, 3a10)', '', 'real(16)', 'dd_real', 'qd_real'
  do task = 1, 4
    best = huge(best)
    do try = 1, 3
      call cpu_time(clock(0))
      if (task == 1) c = matmul(a, b)
      if (task == 2) c = a * b + c
      if (task == 3) c = exp(a)
      do concurrent (j = 1:merge(n, 0, task == 4), i = 1:n)
        c(i, j) = a(i, j) * b(i, j) + c(i, j)
      end do
      call cpu_time(clock(1))
      if (task == 1) dd_c = matmul(dd_a, dd_b)
      if (task == 2) dd_c = dd_a * dd_b + dd_c
      if (task == 3) dd_c = exp(dd_a)
      do concurrent (j = 1:merge(n, 0, task == 4), i = 1:n)
        dd_c(i, j) = dd_a(i, j) * dd_b(i, j) + dd_c(i, j)
      end do
      call cpu_time(clock(2))
      if (task == 1) qd_c = matmul(qd_a, qd_b)
      if (task == 2) qd_c = qd_a * qd_b + qd_c
      if (task == 3) qd_c = exp(qd_a)
      do concurrent (j = 1:merge(n, 0, task == 4), i = 1:n)
        qd_c(i, j) = qd_a(i, j) * qd_b(i, j) + qd_c(i, j)
      end do
      call cpu_time(clock(3))
      best = min(best, clock(1:) - clock(:2))
    end do
    if (any(abs(qd_c - dd_c) > 1d-26 .or. abs(qd_c%re(1) - c) > 1d-13)) error stop 'the results differ'
    print '(a15, 3f10.2)', names(task), 1d9 * best / n**merge(3, 2, task == 1)
  end do
end program
