#include <qdblas/roots.hpp>

#include "tests/solvers/exact_complex.hpp"
#include "tests/support/arrays.hpp"

namespace qdblas::testing {
namespace {

template <class T>
using complex_list = std::vector<std::complex<T>>;

template <class T>
complex_list<T> with_roots(const complex_list<T>& roots) {
  std::vector<exact_complex> a{{1.0, 0.0}};
  for (const auto& z : roots) {
    a.emplace_back();
    for (std::size_t k = a.size() - 1; k != 0; --k) a[k] = a[k] + a[k - 1] * exactly(-z);
  }
  complex_list<T> rounded(a.size());
  for (std::size_t k = 0; k != a.size(); ++k) rounded[k] = {a[k].real.rounded<T>(), a[k].imag.rounded<T>()};
  return rounded;
}

// Each root keeps the documented backward error, and pairs off with an expected one within the relative
// distance `tolerance`.
template <class T>
void expect_roots(const complex_list<T>& a, const complex_list<T>& expected, double tolerance) {
  auto found = polynomial_roots(a);
  ASSERT_TRUE(found.converged);
  const double bound = std::ldexp(16 * static_cast<double>(found.roots.size()), -53 * int{T::limb_count});
  EXPECT_LE(found.backward_error, bound / 2);
  for (const auto& z : found.roots) {
    const exact radius = exactly(z).modulus();
    exact_complex value;
    exact magnitude;
    for (const auto& coefficient : a) {
      value = value * exactly(z) + exactly(coefficient);
      magnitude = magnitude * radius + exactly(coefficient).modulus();
    }
    EXPECT_LE(mpfr_cmp(value.modulus().get(), (magnitude * bound).get()), 0) << z;
  }
  for (const auto& z : expected) {
    const auto match = std::find_if(found.roots.begin(), found.roots.end(), [&](const auto& w) {
      return distance(exactly(w), exactly(z)) <= tolerance * abs(z).limb(0);
    });
    ASSERT_TRUE(match != found.roots.end()) << z << " is missing";
    found.roots.erase(match);
  }
  EXPECT_TRUE(expected.empty() || found.roots.empty());
}

template <class T>
class Roots : public ::testing::Test {
 public:
  static constexpr double u = T::limb_count == 2 ? 0x1p-106 : 0x1p-212;
};
TYPED_TEST_SUITE(Roots, Precisions);

TYPED_TEST(Roots, OfHirayamaAndKomiyasPolynomial) {
  using T = TypeParam;
  complex_list<T> expected;
  for (const char* text : {"1.57587929845062487752336861149185721818229224495715812176282425444",
                           "-1.40737756469619372483273466239251553166800409994044504795392926036",
                           "0.370381393876781583323416258490756248140275046403659176829350457449"
                           "+0.750028571009596974294700520456755545600054359560080380974918505868i",
                           "-0.0435318858666415906472610126644769776658875998327052406936894830139"
                           "+0.779036996245160825477933972714843895226677404009910614110284203343i",
                           "-0.994433708220688902354805553709283447064864852412643806373441804807"
                           "+1.4177560911897148767167192481023754530601698383362874205513721089i"}) {
    const auto z = expected.emplace_back(std::string_view(text));
    if (z.imag() != 0) expected.push_back(conj(z));
  }
  const std::vector<T> a{6, 7, 3, -20, -19, -7, -37, 3, -17};
  expect_roots<T>({a.begin(), a.end()}, expected, 4 * this->u);
  const auto roots = polynomial_roots(a).roots;
  EXPECT_TRUE(roots.front().imag() == 0 && roots.back().imag() == 0 && roots.front().real() < -1.4);
}

TYPED_TEST(Roots, OfARealPolynomialAreExactlyConjugate) {
  using T = TypeParam;
  for (const std::vector<T>& a :
       {std::vector<T>{1, 1, 1}, {1, 2, 3, 4}, {6, 7, 3, -20, -19, -7, -37, 3, -17}}) {
    const auto roots = polynomial_roots(a).roots;
    for (const auto& z : roots) EXPECT_EQ(std::ranges::count(roots, conj(z)), 1) << z;
  }
}

TYPED_TEST(Roots, LeadingZerosZeroRootsAndConstants) {
  using T = TypeParam;
  expect_roots<T>({0, 0, 2, -6, 0, 0}, {0, 0, 3}, this->u);
  expect_roots<T>({5, 0}, {0}, 0);
  const auto constant = polynomial_roots(std::vector<T>{0, 5});
  EXPECT_TRUE(constant.converged && constant.roots.empty());
}

// A root of multiplicity m moves by the m-th root of the backward error.
TYPED_TEST(Roots, KeepTheirMultiplicities) {
  using T = TypeParam;
  for (const int m : {2, 3, 7, 12}) {
    complex_list<T> roots(m, 1);
    roots.insert(roots.end(), {2, {0, -3}, {0, -3}, -0.5});
    expect_roots(with_roots(roots), roots, 4 * std::pow(1e4 * this->u, 1.0 / m));
  }
}

TYPED_TEST(Roots, WidelyScaledAndIllConditioned) {
  using T = TypeParam;
  const complex_list<T> spread{1e-150, {0, 1e-70}, -1, {3e40, 1e40}, 1e200};
  expect_roots(with_roots(spread), spread, 32 * this->u);
  expect_roots<T>({0x1p-1000, 0, -0x1p1000}, {0x1p1000, -0x1p1000}, 4 * this->u);
  complex_list<T> wilkinson(20);
  for (int k = 0; k != 20; ++k) wilkinson[k] = k + 1;
  expect_roots(with_roots(wilkinson), wilkinson, 1e17 * this->u);
}

TYPED_TEST(Roots, FollowTheScaleOfTheVariableAndOfTheCoefficients) {
  using T = TypeParam;
  const complex_list<T> pair{{1, 2}, -3}, five{1, -2, {0, 3}, {-1, -1}, 0.25};
  const auto scaled = [](const std::complex<T>& z, int exponent) { return detail::shifted(z, exponent); };
  for (const complex_list<T>& roots : {pair, five}) {
    const int degree = static_cast<int>(roots.size());
    for (int variable = -800; variable <= 1000; variable += 100) {
      const int span = std::abs(variable) * degree;
      if (span > 2000) continue;
      for (const int lowest : {-1050, -span / 2, 1015 - span}) {
        SCOPED_TRACE(::testing::Message()
                     << "roots near 2^" << variable << ", coefficients from 2^" << lowest);
        complex_list<T> a = with_roots(roots), expected;
        for (int k = 0; k <= degree; ++k)
          a[k] = scaled(a[k], lowest + (variable < 0 ? span : 0) + k * variable);
        for (const auto& z : roots) expected.push_back(scaled(z, variable));
        expect_roots(a, expected, 32 * this->u);
      }
    }
  }
}

TYPED_TEST(Roots, OfUnityAndOfRandomPolynomials) {
  using T = TypeParam;
  complex_list<T> a(65), unity(64);
  a.front() = 1, a.back() = -1;
  for (int k = 0; k != 64; ++k)
    unity[k] = {root_of_unity(k, 64).real.rounded<T>(), root_of_unity(k, 64).imag.rounded<T>()};
  expect_roots(a, unity, 8 * this->u);

  random_numbers random(5);
  for (int trial = 0; trial != 20; ++trial) {
    a.resize(trial == 0 ? 100 : random.integer(2, 20));
    for (auto& z : a) {
      const double scale = std::ldexp(1.0, random.integer(-10 * trial, 10 * trial));
      z = {random.uniform<T>() * scale, trial % 2 == 0 ? T{} : random.uniform<T>() * scale};
    }
    expect_roots<T>(a, {}, 0);
  }
}

TEST(RootFailures, AreReported) {
  using list = std::vector<dd>;
  for (const list& bad : {list{}, list{0, 0}, list{1, inf}, list{not_a_number, 1}})
    EXPECT_THROW((void)polynomial_roots(bad), std::invalid_argument);
  EXPECT_THROW((void)polynomial_roots(list{1, 1}, {.max_iterations = -1}), std::invalid_argument);
  EXPECT_THROW((void)polynomial_roots(list{1e-200, 1e200}), std::overflow_error);
  const auto early = polynomial_roots(list{1, 2, 3, 4, 5}, {.max_iterations = 2});
  EXPECT_TRUE(!early.converged && early.iterations == 2 && early.roots.size() == 4);
  EXPECT_GT(early.backward_error, 1e-20);
}

TEST(RootsOfAVector, AreThoseOfItsEntries) {
  const auto found = polynomial_roots(vector<qd>{1, -3, 2});
  ASSERT_EQ(found.roots.size(), 2U);
  EXPECT_LE(abs(found.roots[0] - qd(1)) + abs(found.roots[1] - qd(2)), 1e-61);
}

}  // namespace
}  // namespace qdblas::testing
