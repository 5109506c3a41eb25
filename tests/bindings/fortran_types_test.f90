! The module qdblas_types, against exact results, real(8) and the C routines. An argument names a mistake to make.
program fortran_types_test
  use qdblas
  use qdblas_types
  implicit none
  real(8), parameter :: small = 2d0**(-100)
  character(20) :: mistake

  call get_command_argument(1, mistake)
  if (mistake /= '') call make_mistake()
  call mixed_arithmetic()
  call functions_of_reals()
  call inquiries_and_rounding()
  call complex_numbers()
  call whole_arrays()
  call reductions()
  call linear_algebra()

contains

  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what

    if (.not. holds) error stop 'wrong: ' // what
  end subroutine

  subroutine mixed_arithmetic()
    type(qd_real) :: x, v(3)
    type(dd_real) :: d
    integer(8) :: big
    integer :: i
    real :: single

    x = 1
    x = x + small
    call expect(all(x%re == [1d0, small, 0d0, 0d0]), 'a sum')
    x = x**2
    call expect(all(x%re == [1d0, 2 * small, small**2, 0d0]), 'a square')
    d = x
    call expect(x - d == small**2 .and. d < x .and. x >= d .and. d /= x, 'the wider type')
    call expect(2 - x < 1 .and. 1.0 < x .and. x > 1d0 .and. 1_8 <= x .and. .not. x == '1', 'comparisons')
    call expect(3 / qdreal(4) == 0.75 .and. qdreal(3) / 4_8 == '0.75' .and. 2**ddreal(10) == 1024, 'the sides')
    call expect(qdreal(2)**(-3) == 0.125d0 .and. qdreal(4)**0.5 == 2 .and. -(+qd_one) == -1, 'powers and signs')
    x = '0.1'
    call expect(qdblas_text(x%re) == '0.1' .and. x /= 0.1d0 .and. dble(x) == 0.1d0, 'text')
    d = huge(big)
    big = d
    i = qdreal(3) - small
    single = x
    call expect(big == huge(big) .and. i == 2 .and. single == 0.1, 'assignment to built-in types')
    v = [1, 2, 3]
    where (v > 1) v = v * v + 1
    call expect(all(v == [1, 5, 10]), 'whole arrays')
    x = nan(x)
    call expect(x /= x .and. .not. (x < 1 .or. x >= 1) .and. isnan(x) .and. .not. ieee_is_finite(1 / qd_zero), 'NaN')
  end subroutine

  subroutine functions_of_reals()
    real(8), parameter :: r = 0.375d0, s = -1.25d0
    type(qd_real) :: x, y, sine, cosine
    type(dd_real) :: d

    x = r
    y = s
    d = r
    call expect(all(abs([sqrt(x), exp(x), log(x), log10(x), sin(x), cos(x), tan(x), asin(x), acos(x), atan(x), &
                         sinh(x), cosh(x), tanh(x), asinh(x), acosh(-y), atanh(x), erf(x), erfc(x), gamma(x), &
                         log_gamma(x), atan2(x, y), atan(r, y), hypot(x, s), mod(y, x), modulo(y, x), sign(r, y), &
                         dim(x, y), dim(y, x), abs(y), aint(y), anint(y - x), min(x, y), max(y, d, qd_one)] - &
                        [sqrt(r), exp(r), log(r), log10(r), sin(r), cos(r), tan(r), asin(r), acos(r), atan(r), &
                         sinh(r), cosh(r), tanh(r), asinh(r), acosh(-s), atanh(r), erf(r), erfc(r), gamma(r), &
                         log_gamma(r), atan2(r, s), atan(r, s), hypot(r, s), mod(s, r), modulo(s, r), sign(r, s), &
                         dim(r, s), dim(s, r), abs(s), aint(s), anint(s - r), s, 1d0]) < 1d-15), 'the functions')
    call expect(abs(gamma(qdreal(0.5))**2 - qdpi()) < 1d-62 .and. abs(exp(d) - exp(x)) < 1d-31, 'their digits')
    call expect(abs(qdpi() - '3.14159265358979323846264338327950288419716939937510582097494459230782') < 1d-63, 'pi')
    call sincos(x, sine, cosine)
    call expect(sine == sin(x) .and. cosine == cos(x) .and. nroot(ddreal(-27), 3) == -3 .and. sqr(y) == s * s, 'libqd')
  end subroutine

  subroutine inquiries_and_rounding()
    type(qd_real) :: x, v(50)
    type(dd_real) :: d

    x = qdreal(-2) - small
    d = 12
    call expect(all([int(x), nint(x), floor(x), ceiling(x), floor(d), nint(d + 0.5)] == [-2, -2, -3, -2, 12, 13]), 'int')
    call expect(exponent(d) == 4 .and. fraction(d) == 0.75 .and. scale(d, -2) == 3 .and. set_exponent(d, 1) == 1.5, &
                'exponents')
    call expect(nearest(qd_one, 1d0) == 1 + epsilon(v) .and. nearest(d, -1d0) == d - spacing(d), 'neighbours')
    call expect(all([digits(d), digits(x), precision(d), precision(x), range(d), maxexponent(x), minexponent(d)] == &
                    [106, 212, 31, 63, 291, 1024, -968]), 'the model')
    call expect(ieee_is_finite(huge(x)) .and. .not. ieee_is_finite(nearest(huge(x), 1d0)), 'huge')
    call random_number(v)
    call expect(all(v >= 0 .and. v < 1) .and. count(v%re(4) /= 0) > 40 .and. abs(sum(v) - 25) < 15, 'random numbers')
  end subroutine

  subroutine complex_numbers()
    complex(8), parameter :: c = (0.5d0, -0.25d0)
    type(qd_complex) :: z
    type(dd_complex) :: w
    complex(8) :: back

    z = '(3, 4)'
    w = (0, 1)
    call expect(abs(z) == 5 .and. real(z) == 3 .and. aimag(conjg(z)) == -4 .and. z * w == (-4, 3), 'parts')
    call expect(25 / z == conjg(z) .and. w**2 == -1 .and. z - qd_one == '2+4i' .and. -z /= z, 'complex arithmetic')
    call expect(qd_one + c == c + 1 .and. cmplx(qdreal(3), 4d0, kind=8) == z .and. sqrt(z) == (2, 1), 'real to complex')
    z = c
    back = z
    call expect(back == c .and. all(abs([exp(z), log(z), sin(z), cos(z), tan(z), asin(z), acos(z), atan(z), sinh(z), &
                                         cosh(z), tanh(z), asinh(z), acosh(z), atanh(z), z**w] - &
                                        [exp(c), log(c), sin(c), cos(c), tan(c), asin(c), acos(c), atan(c), sinh(c), &
                                         cosh(c), tanh(c), asinh(c), acosh(c), atanh(c), c**(0, 1)]) < 1d-15), 'functions')
  end subroutine

  subroutine whole_arrays()
    type(qd_real) :: a(9, 5), b(9, 5), c(9, 5), s
    type(dd_real) :: x(20), y(20)
    integer :: i, j

    call random_number(a)
    call random_number(b)
    call random_number(x)
    s = qdpi()
    c = (s - a) * exp(b) / sqrt(a + b) + log(a) / s - sin(a) * cos(s * b)
    do j = 1, 5
      do i = 1, 9
        associate (p => a(i, j), q => b(i, j))
          call expect(c(i, j) == (s - p) * exp(q) / sqrt(p + q) + log(p) / s - sin(p) * cos(s * q), 'a matrix')
        end associate
      end do
    end do
    y = x
    y(2:) = y(:19) / y(20:2:-1) - y(1) + exp(y(1) * y(2:))
    call expect(all([(y(i + 1) == x(i) / x(21 - i) - x(1) + exp(x(1) * x(i + 1)), i = 1, 19)]), 'overlapping vectors')
  end subroutine

  subroutine reductions()
    real(8), parameter :: r(2, 3) = reshape([3, -4, 1, 5, -9, 2], [2, 3])
    type(dd_real) :: a(2, 3)
    type(qd_complex) :: z(2)

    a = r
    call expect(sum(a) == sum(r) .and. all(sum(a, 1) == sum(r, 1)) .and. all(sum(a, dim=2) == sum(r, 2)), 'sum')
    call expect(sum(a, a > 0) == 11 .and. sum(a(1, :)) == -5 .and. sum(a(:0, 1)) == 0, 'masks and sections')
    call expect(product(a) == product(r) .and. maxval(a) == 5 .and. all(minval(a, 2) == minval(r, 2)), 'others')
    call expect(norm2(a(:, 1)) == 5 .and. maxloc(abs(a(1, :)), 1) == 3 .and. all(minloc(a(2, :)) == 1), 'places')
    call expect(sum([qd_one, qdreal(small), -qd_one]) == small, 'a sum that cancels')
    z = [(1, 2), (3, -1)]
    call expect(sum(z) == (4, 1) .and. dot_product(z, z) == 15 .and. product(z) == (5, 5), 'complex reductions')
    z(1) = 1 / qd_zero
    call expect(aimag(sum(z)) == -1, 'an infinite term')
  end subroutine

  pure function cube(a)
    type(qd_real), intent(in) :: a(:, :)
    type(qd_real) :: cube(size(a, 1), size(a, 2))

    cube = matmul(a, matmul(a, a))
  end function

  subroutine linear_algebra()
    integer(c_int64_t), parameter :: n = 3
    real(8), parameter :: r(3, 3) = reshape([2, 1, 0, -1, 4, 3, 5, 0, 1], [3, 3])
    type(qd_real), target :: a(3, 3), c(3, 3)
    type(dd_complex) :: z(3, 3)
    logical :: singular

    a = r
    call expect(all(cube(a) == matmul(r, matmul(r, r))), 'matmul')
    call expect(all(matmul(transpose(a(:, :2)), a(:, 3:1:-1)) == matmul(transpose(r(:, :2)), r(:, 3:1:-1))), 'sections')
    call expect(all(matmul(a(:2, :), a(1, :)) == matmul(r(:2, :), r(1, :))), 'a matrix and a vector')
    call expect(all(matmul(a(1, :), a(:, 2:)) == matmul(r(1, :), r(:, 2:))), 'a vector and a matrix')
    call expect(all(matmul(a(:, :0), a(:0, :)) == 0) .and. all(matmul(a(:, :0), a(:0, 1)) == 0), 'no terms')
    call expect(dot_product(a(1, :), a(:, 2)) == dot_product(r(1, :), r(:, 2)), 'dot_product')
    call expect(all(abs(solve(a, matmul(a, a / 7)) - a / 7) < 1d-62), 'solve')
    z = r * (1, 2)
    call expect(all(matmul(z(1, :), z) == matmul(r(1, :), r) * (-3, 4)), 'a complex product')
    call expect(all(abs(solve(z, z(:, 2), singular) - [0, 1, 0]) < 1d-30) .and. .not. singular, 'a complex system')
    c = solve(0 * a, a, singular)
    call expect(singular .and. all(isnan(c)), 'a singular matrix')

    call expect(qdgemm('N', 'N', n, n, n, qd_one%re, qdblas_limbs(a), n, qdblas_interleaved, qdblas_limbs(a), n, &
                       qdblas_interleaved, qd_zero%re, qdblas_limbs(c), n, qdblas_interleaved) == 0, 'gemm')
    call expect(all(c == matmul(r, r)), 'a product in place')
    call expect(qdscal(n, qd_zero%re, qdblas_limbs(a(2, 1)), n, qdblas_interleaved) == 0, 'scal')
    call expect(all(a(2, :) == 0) .and. all(a(1, :) == r(1, :)), 'a row in place')
  end subroutine

  subroutine make_mistake()
    type(qd_real), target :: a(2, 3)

    a = 0
    if (mistake == 'text') a = '1.2.3'
    if (mistake == 'integer') print *, int(a + 3d9)
    if (mistake == 'nan') print *, nint(a / a)
    if (mistake == 'matmul') a = matmul(a, a)
    if (mistake == 'shape') a = a + transpose(a)
    if (mistake == 'dot') a = dot_product(a(1, :), a(:, 1))
    if (mistake == 'square') a = solve(a, a)
    if (mistake == 'singular') a = solve(a(:, :2), a)
    if (mistake == 'section') print *, qdblas_limbs(a(1, :))
    if (mistake == 'format') print "(dt'I5')", a(1, 1)
    stop
  end subroutine

end program
