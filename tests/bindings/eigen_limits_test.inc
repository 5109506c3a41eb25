// Eigen's algorithms where their constants and thresholds matter: at the ends of the range, on degenerate
// matrices, and in series. Each runs in QD, the harder case. This is part of eigen_test.cpp, so that Eigen's
// slow templates are compiled once.

namespace qdblas::testing {
namespace {

using real = qd;
using complex = std::complex<real>;
using Eigen::Index;
using reals = Eigen::MatrixX<real>;
using complexes = Eigen::MatrixX<complex>;
using square_svd = Eigen::JacobiSVD<reals, Eigen::NoQRPreconditioner>;

constexpr double u = std::numeric_limits<real>::epsilon().limb(0) / 2;
constexpr std::array exponents = {-1000, -900, -490, -440, -350, 0, 500, 1000};

// The relative spacing of numbers near 2^exponent.
double unit_at(int exponent) { return std::max(u, std::ldexp(1.0, -1074 - exponent)); }

template <class Matrix>
Matrix scaled(Matrix a, int exponent) {
  detail::scale_by_two_to(a, exponent);
  return a;
}

template <class Matrix>
double gap(const Matrix& found, const std::type_identity_t<Matrix>& expected) {
  double largest = 0;
  for (Index p = 0; p != found.size(); ++p) {
    const double error = abs(found(p) - expected(p)).limb(0);
    largest = std::isnan(error) ? HUGE_VAL : std::max(largest, error);
  }
  return largest;
}

// A product that compiles quickly, and owes nothing to the code under test.
template <class A, class B>
auto times(const A& a, const B& b) {
  Eigen::MatrixX<decltype(a(0, 0) * b(0, 0))> c(a.rows(), b.cols());
  for (Index p = 0; p != c.size(); ++p) {
    c(p) = 0;
    for (Index k = 0; k != a.cols(); ++k) c(p) += a(p % c.rows(), k) * b(k, p / c.rows());
  }
  return c;
}

reals cyclic_shift(Index n) {
  reals a = reals::Zero(n, n);
  for (Index i = 0; i != n; ++i) a((i + 1) % n, i) = 1;
  return a;
}

reals jordan_block(Index n, const real& value) {
  reals a = reals::Zero(n, n);
  for (Index i = 0; i != n; ++i) a(i, i) = value;
  for (Index i = 1; i != n; ++i) a(i - 1, i) = 1;
  return a;
}

const reals triple_root{{3, -3, 1}, {1, 0, 0}, {0, 1, 0}};

TEST(EigenLimits, Norms) {
  for (const int e : exponents) {
    const reals x = scaled(reals{{1}, {0}, {-2}, {7}}, e);
    for (const real& norm : {x.norm(), x.stableNorm(), x.blueNorm(), x.hypotNorm()})
      EXPECT_LE(abs(ldexp(norm, -e) - sqrt(real(54))), 64 * unit_at(e)) << e;
    EXPECT_LE(abs(x.normalized()(3) - 7 / sqrt(real(54))), 64 * u) << e;
  }
  EXPECT_EQ((reals{{0x3p-1074}, {0x4p-1074}}.stableNorm()), 0x5p-1074);
  EXPECT_EQ((reals{{0x3p1021}, {0x4p1021}}.blueNorm()), 0x5p1021);
  EXPECT_EQ(Eigen::Matrix3<real>::Constant(0x1p-700).norm(), 0x3p-700);
  EXPECT_EQ((reals{{0}, {0}}.stableNorm()), 0);
  EXPECT_EQ((reals{{HUGE_VAL}, {1}}.stableNorm()), HUGE_VAL);
  EXPECT_TRUE(isnan(reals{{std::nan("")}, {0}}.stableNorm()));
}

TEST(EigenLimits, SolvesAtEveryScale) {
  const reals x{{1}, {2}};
  for (const int e : exponents) {
    const reals a = scaled(reals{{5, 2}, {2, 3}}, e), b = times(a, x);
    const double bound = 200 * unit_at(e);
    EXPECT_LE(gap(x, a.householderQr().solve(b)), bound) << e;
    EXPECT_LE(gap(x, a.ldlt().solve(b)), bound) << e;
    EXPECT_LE(gap(x, square_svd(a, Eigen::ComputeFullU | Eigen::ComputeFullV).solve(b)), bound) << e;
  }
}

template <class Solver, class Matrix>
auto checked_eigenvalues(const Matrix& a, int e) {
  const Solver solver(scaled(a, e));
  EXPECT_EQ(solver.info(), Eigen::Success) << e;
  const auto values = scaled(solver.eigenvalues(), -e);
  const complexes vectors = solver.eigenvectors();
  complexes stretched = vectors;
  for (Index p = 0; p != vectors.size(); ++p) stretched(p) *= values[p / a.rows()];
  EXPECT_LE(gap(times(a, vectors), stretched), 4000 * unit_at(e)) << a.rows() << " at " << e;
  for (Index j = 0; j != a.rows(); ++j) EXPECT_LE(abs(vectors.col(j).squaredNorm() - 1), 64 * u);
  return values;
}

template <class Solver>
void expect_eigenvalues_on_a_circle(const typename Solver::MatrixType& a, int radius) {
  for (const int e : {-1000, -490, 0, 1000}) {
    for (const complex& value : checked_eigenvalues<Solver>(a, e))
      EXPECT_LE(abs(abs(value) - radius), 4000 * unit_at(e)) << e;
  }
}

template <class Solver>
void expect_defective_eigenvalues() {
  for (const reals& a : {triple_root, jordan_block(8, 1)}) {
    const typename Solver::MatrixType same = a.cast<typename Solver::Scalar>();
    for (const complex& value : checked_eigenvalues<Solver>(same, 0))
      EXPECT_LE(abs(value - 1), std::cbrt(4000 * u));
  }
}

TEST(EigenLimits, ComplexEigenvalues) {
  using solver = Eigen::ComplexEigenSolver<complexes>;
  expect_eigenvalues_on_a_circle<solver>(cyclic_shift(7).cast<complex>() * complex(3, 4), 5);
  expect_defective_eigenvalues<solver>();
}

TEST(EigenLimits, SingularValuesOfAnAllButSymmetricMatrix) {
  const square_svd svd(reals{{2, real(1) + 1e-200}, {1, 2}});
  EXPECT_LE(abs(svd.singularValues()[0] - 3), 64 * u);
  EXPECT_LE(abs(svd.singularValues()[1] - 1), 64 * u);
}

// GCC needs minutes to compile the rest, so it is left to the builds with Clang.
#ifdef __clang__

TEST(EigenLimits, RealEigenvalues) {
  using solver = Eigen::EigenSolver<reals>;
  expect_eigenvalues_on_a_circle<solver>(cyclic_shift(7), 1);
  expect_defective_eigenvalues<solver>();
  EXPECT_EQ(solver().setMaxIterations(2).compute(triple_root).info(), Eigen::NoConvergence);
}

TEST(EigenLimits, PivotedQrFindsTheRankAtEveryScale) {
  for (const int e : exponents) {
    const reals a = scaled(reals{{1, 0}, {1, 0}}, e), x{{1}, {0}};
    EXPECT_LE(gap(x, a.colPivHouseholderQr().solve(times(a, x))), 200 * unit_at(e)) << e;
  }
}

TEST(EigenLimits, SingularValuesOfOnes) {
  const Index n = 47;
  const Eigen::BDCSVD<reals> ones(reals::Ones(n, n));
  for (Index i = 0; i != n; ++i) EXPECT_LE(abs(ones.singularValues()[i] - (i == 0 ? n : 0)), 64 * n * u) << i;
}

// f([a 1; 0 b]) = [f(a) f[a, b]; 0 f(b)], here under a change of basis.
template <class Function>
complexes function_of_example(const Function& f, const real& a, const real& b) {
  const complexes t{{f(a), (f(b) - f(a)) / (b - a)}, {0, f(b)}};
  return times(times(reals{{2, 1}, {1, 1}}, t), reals{{1, -1}, {-1, 2}});
}

TEST(EigenLimits, MatrixFunctionsHaveEveryDigit) {
  for (const real& b : {real(1.0625), real(3)}) {
    const auto example = [&](const auto& f) { return function_of_example(f, 1, b); };
    const complexes a = example([](const real& x) { return x; });
    const real third = real(1) / 3;
    EXPECT_LE(gap<reals>(example([](const real& x) { return exp(x); }).real(), reals(a.real()).exp()),
              20000 * u);
    EXPECT_LE(gap(example([](const real& x) { return sin(x); }), a.sin()), 4000 * u);
    EXPECT_LE(gap(example([](const real& x) { return log(x); }), a.log()), 4000 * u);
    EXPECT_LE(gap(example([&](const real& x) { return pow(x, third); }), a.pow(third)), 4000 * u);
  }
  const complexes block = jordan_block(3, 2).cast<complex>();
  EXPECT_LE(abs(complexes(block.sin())(0, 2) + sin(real(2)) / 2), 64 * u);
  EXPECT_LE(abs(complexes(block.log())(0, 2) + 0.125), 64 * u);
}

TEST(EigenLimits, PiHasEveryDigit) {
  const real pi = constants::pi<real>;
  EXPECT_EQ(Eigen::numext::arg(real(-2)), pi);
  EXPECT_LE(abs(Eigen::Rotation2D<real>(4).smallestAngle() - (4 - 2 * pi)), 64 * u);
  EXPECT_LE(abs(Eigen::Rotation2D<real>(-1).smallestPositiveAngle() - (2 * pi - 1)), 64 * u);
  for (Index code = 0; code != 24; ++code) {
    const Index first = code % 3, second = (first + 1 + code / 3 % 2) % 3,
                third = (second + 1 + code / 6 % 2) % 3;
    const auto rotation = [&](const Eigen::Vector3<real>& angles) {
      const auto about = [](Index axis, const real& angle) {
        return Eigen::AngleAxis<real>(angle, Eigen::Vector3<real>::Unit(axis)).toRotationMatrix();
      };
      return times(times(about(first, angles[0]), about(second, angles[1])), about(third, angles[2]));
    };
    const reals r = rotation({code < 12 ? 0.5 : -0.5, 1, -2});
    EXPECT_LE(gap(r, rotation(Eigen::Matrix3<real>(r).eulerAngles(first, second, third))), 200 * u) << code;
  }
}

#endif

}  // namespace
}  // namespace qdblas::testing
