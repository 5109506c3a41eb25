#include <thread>

#include <qdblas/fft.hpp>

#include "tests/solvers/exact_complex.hpp"
#include "tests/support/configurations.hpp"

namespace qdblas::testing {
namespace {

// Complex data is a matrix of two columns, and real data has one.
template <class Matrix>
auto as_complex(Matrix&& a) {
  return split_complex{a.col(0), a.col(1)};
}

template <class T>
exact_complex entry(const matrix<T>& x, int64_t i) {
  return {x(i, 0), x.cols() == 2 ? x(i, 1) : T{}};
}

// Horner's rule in exp(sign 2 pi i k / n).
template <class T>
exact_complex direct_bin(const matrix<T>& x, int64_t k, int sign) {
  const exact_complex root = root_of_unity(sign * k, x.rows());
  exact_complex sum;
  for (int64_t j = x.rows() - 1; j >= 0; --j) sum = sum * root + entry(x, j);
  return sum;
}

template <class T>
double norm_of(const matrix<T>& x) {
  double squares = 0;
  for (int64_t p = 0; p != x.rows() * x.cols(); ++p)
    squares += std::pow(x(p % x.rows(), p / x.rows()).limb(0), 2);
  return std::sqrt(squares);
}

// The documented bound, in units u of the 2-norm.
template <class T>
double fft_bound(int64_t n) {
  return bound_constant<T> / 4 * std::log2(n);
}

// Checks every `stride`-th entry of y against the transform of x.
template <class T>
void expect_transform(const matrix<T>& x, const matrix<T>& y, int sign, int64_t stride = 1) {
  const auto n = static_cast<double>(x.rows());
  const double scale = sign < 0 ? 1 : 1 / n;
  double squares = 0;
  for (int64_t k = y.rows() - 1; k >= 0; k -= stride) {
    squares += std::pow(distance(entry(y, k), direct_bin(x, k, sign) * exact_complex{scale, 0.0}), 2);
    ASSERT_TRUE(is_normalised(y(k, 0)) && is_normalised(y(k, y.cols() - 1)));
  }
  const double units = std::ldexp(std::sqrt(squares * static_cast<double>(stride) / n) / scale / norm_of(x),
                                  53 * T::limb_count);
  note_error("fft / log2 n", T::limb_count, units / std::max(1.0, std::log2(n)));
  EXPECT_LE(units, fft_bound<T>(x.rows())) << "size " << n << ", sign " << sign;
}

template <class T>
void expect_round_trip(const matrix<T>& x, const matrix<T>& back) {
  const auto error =
      tabulate<T>(x.rows(), x.cols(), [&](int64_t i, int64_t j) { return back(i, j) - x(i, j); });
  EXPECT_LE(std::ldexp(norm_of(error) / norm_of(x), 53 * T::limb_count), 2 * fft_bound<T>(x.rows()));
}

// step(in, out) on every ISA, layout and thread count.
template <class T>
matrix<T> everywhere(const matrix<T>& x, int64_t rows, int64_t cols,
                     const std::type_identity_t<std::function<void(matrix_view<T>, matrix_view<T>)>>& step) {
  return reproducible<T>([&](layout where) {
    const placed<T> in(x, where);
    placed<T> out(matrix<T>(rows, cols), where);
    step(in.view(), out.view());
    return out.take();
  });
}

template <class T>
class Fft : public ::testing::Test {};
TYPED_TEST_SUITE(Fft, Precisions);

TYPED_TEST(Fft, MatchesTheDirectTransform) {
  using T = TypeParam;
  for (int64_t n = 1; n <= 2048; n *= 2) {
    const fft_plan<T> plan(n);
    const real_fft_plan<T> real_plan(n);
    for (const family kind : all_families) {
      if (n > 64 && kind != family::awkward) continue;
      const int64_t stride = n <= 128 ? 1 : n / 8 + 1;
      const auto z = make_matrix<T>(n, 2, kind, n), x = make_matrix<T>(n, 1, kind, n + 1);
      expect_transform(
          z, everywhere(z, n, 2, [&](auto a, auto b) { plan.forward(as_complex(a), as_complex(b)); }), -1,
          stride);
      expect_transform(
          z, everywhere(z, n, 2, [&](auto a, auto b) { plan.inverse(as_complex(a), as_complex(b)); }), 1,
          stride);

      auto y =
          everywhere(x, n / 2 + 1, 2, [&](auto a, auto b) { real_plan.forward(a.col(0), as_complex(b)); });
      expect_transform(x, y, -1, stride);
      EXPECT_TRUE(y(0, 1) == 0 && y(n / 2, 1) == 0);
      const auto all_bins = tabulate<T>(n, 2, [&](int64_t k, int64_t part) {
        return k <= n / 2 ? T(y(k, part)) : y(n - k, part) * (part == 0 ? 1 : -1);
      });
      y(0, 1) = y(n / 2, 1) = T(7);
      expect_transform(
          all_bins, everywhere(y, n, 1, [&](auto a, auto b) { real_plan.inverse(as_complex(a), b.col(0)); }),
          1, stride);
    }
  }
}

TYPED_TEST(Fft, KeepsTheBoundWhenLargeAndInPlace) {
  using T = TypeParam;
  constexpr int64_t n = 1 << 15;
  const auto z = make_matrix<T>(n, 2, family::uniform, 1), x = make_matrix<T>(n, 1, family::awkward, 2);
  const fft_plan<T> plan(n);
  matrix<T> w = z;
  plan.forward(as_complex(w), as_complex(w));
  expect_transform(z, w, -1, 12345);
  plan.inverse(as_complex(w), as_complex(w));
  expect_round_trip(z, w);

  const real_fft_plan<T> real_plan(n);
  matrix<T> back = x;
  const split_complex bins{back.col(0).segment(0, n / 2 + 1), w.col(0).segment(0, n / 2 + 1)};
  real_plan.forward(back.col(0), bins);
  real_plan.inverse(bins, back.col(0));
  expect_round_trip(x, back);
}

// The first 64 bins of an impulse are entries of the table of twiddles, and so is every 64th.
TYPED_TEST(Fft, TwiddlesAreWithinOneUnitAndExactAtTheAxes) {
  using T = TypeParam;
  constexpr int64_t n = 4096;
  std::vector<std::complex<T>> z(n);
  z[1] = 1;
  fft_plan<T>(n).forward(z, z);
  for (int64_t k = 0; k < n; k += k < 64 ? 1 : 64)
    EXPECT_LE(std::ldexp(distance(exactly(z[k]), root_of_unity(-k, n)), 53 * T::limb_count), 1) << k;
  EXPECT_TRUE(z[0] == 1 && z[n / 4] == std::complex<T>(0, -1) && z[n / 2] == -1 &&
              z[3 * n / 4] == std::complex<T>(0, 1));
}

TYPED_TEST(Fft, ThreadsShareAPlanAndEveryFormOfDataAgrees) {
  using T = TypeParam;
  constexpr int64_t n = 512;
  const fft_plan<T> plan(n);
  const auto x = make_matrix<T>(n, 2, family::uniform, 3);
  std::vector<std::complex<T>> array(n);
  for (int64_t i = 0; i != n; ++i) array[i] = as_complex(x).get(i);
  auto split = complex_vector<T>::zeros(n), mirrored = split;
  const auto reversed = [](vector<T>& v) { return vector_view<T>(v.data(), n, -1, v.plane_stride()); };

  std::thread other([&] { plan.forward(array, array); });
  plan.forward({x.col(0), x.col(1)}, split);
  plan.forward(as_complex(x), {reversed(mirrored.real), reversed(mirrored.imag)});
  other.join();
  for (int64_t k = 0; k != n; ++k)
    ASSERT_TRUE(array[k] == split.get(k) && array[k] == mirrored.get(n - 1 - k));

  const real_fft_plan<T> real_plan(n);
  array.resize(real_plan.bins());
  real_plan.forward(x.col(0), array);
  matrix<T> back(n, 1);
  real_plan.inverse(array, back.col(0));
  expect_round_trip(tabulate<T>(n, 1, x), back);
}

TYPED_TEST(Fft, InfAndNanReachEveryBin) {
  using T = TypeParam;
  const fft_plan<T> plan(128);
  for (const double bad : {inf, not_a_number}) {
    auto x = make_matrix<T>(128, 2, family::uniform, 4);
    x(37, 1) = T(bad);
    const auto y = reproducible<T>([&](layout) {
      matrix<T> result(128, 2);
      plan.forward(as_complex(x), as_complex(result));
      return result;
    });
    for (int64_t k = 0; k != 128; ++k) EXPECT_TRUE(isnan(y(k, 0)) || isnan(y(k, 1)));
  }
}

// Scaling the input by a power of two scales the result, with one rounding where that underflows.
TYPED_TEST(Fft, KeepsItsAccuracyOverTheWholeRange) {
  using T = TypeParam;
  constexpr int64_t n = 256;
  const fft_plan<T> plan(n);
  const real_fft_plan<T> real_plan(n);
  const auto scaled = [](const matrix<T>& a, int exponent) {
    return tabulate<T>(a.rows(), a.cols(), [&](int64_t i, int64_t j) { return ldexp(a(i, j), exponent); });
  };
  const auto check = [&](int64_t rows, int64_t cols, int top, const auto& step) {
    for (const int exponent : {-1060, -1000, -900, -800, 900, 1000, top}) {
      const matrix<T> x = scaled(make_matrix<T>(rows, cols, family::uniform, 5), exponent);
      const matrix<T> found = step(x), right = scaled(step(scaled(x, -exponent)), exponent);
      for (int64_t p = 0; p != found.rows() * found.cols(); ++p) {
        const int64_t i = p % found.rows(), j = p / found.rows();
        ASSERT_LE(abs(found(i, j) - right(i, j)), std::ldexp(1.0, exponent - 53 * int{T::limb_count}))
            << exponent;
      }
    }
  };
  const auto into = [](int64_t rows, int64_t cols, auto step) {
    return [=](const matrix<T>& x) {
      matrix<T> y(rows, cols);
      step(x, y);
      return y;
    };
  };
  check(n, 2, 1017, into(n, 2, [&](auto& x, auto& y) { plan.forward(as_complex(x), as_complex(y)); }));
  check(n, 2, 1023, into(n, 2, [&](auto& x, auto& y) { plan.inverse(as_complex(x), as_complex(y)); }));
  check(n, 1, 1018,
        into(n / 2 + 1, 2, [&](auto& x, auto& y) { real_plan.forward(x.col(0), as_complex(y)); }));
  check(n / 2 + 1, 2, 1023,
        into(n, 1, [&](auto& x, auto& y) { real_plan.inverse(as_complex(x), y.col(0)); }));

  matrix<T> large = tabulate<T>(n, 2, [](int64_t, int64_t j) { return T(j == 0 ? 1e308 : 0); });
  plan.forward(as_complex(large), as_complex(large));
  EXPECT_TRUE(isnan(T(large(0, 0))) && large(1, 0) == 0);
}

TEST(FftArguments, AreCheckedBeforeAnythingIsWritten) {
  for (const int64_t n : {0, -4, 3, 1000}) {
    EXPECT_THROW(fft_plan<dd>{n}, std::invalid_argument);
    EXPECT_THROW(real_fft_plan<qd>{n}, std::invalid_argument);
  }
  EXPECT_THROW(fft_plan<qd>{int64_t{1} << 62}, std::length_error);
  vector<dd> x(8, 1), y(8, 2), short_one(4);
  EXPECT_THROW(fft_plan<dd>(8).forward({x, x}, {y, short_one}), std::invalid_argument);
  EXPECT_THROW(fft_plan<dd>(8).inverse({x, x}, {y, y}), std::invalid_argument);
  EXPECT_THROW(real_fft_plan<dd>(8).forward(x, {y, x}), std::invalid_argument);
  EXPECT_TRUE(y[0] == 2);
}

}  // namespace
}  // namespace qdblas::testing
