! Runs the manual's Fortran samples, and checks their results.
subroutine types_sample
#include "samples/fortran-1.f90"
  if (.not. maxval(abs(matmul(a, x) - b)) < 1d-50) error stop 'the residual is too large'
  if (.not. abs(10 * tenth - 1) < 1d-62) error stop 'a tenth lacks digits'
end subroutine

subroutine limbs_sample
#include "samples/fortran-2.f90"
  if (.not. maxval(abs(c(:, :, 1) - matmul(a(:, :, 1), b(:, :, 1)))) < 1d-12) error stop 'the product is wrong'
end subroutine

subroutine in_place_sample
#include "samples/fortran-3.f90"
  if (status /= 0 .or. .not. abs(a(2, 2)**2 - 2) < 1d-61) error stop 'the factor is wrong'
end subroutine

program fortran_samples
  call types_sample
  call limbs_sample
  call in_place_sample
end program
