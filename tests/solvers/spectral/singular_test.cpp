#include "tests/solvers/spectral/spectrum_checks.hpp"

namespace qdblas::testing {
namespace {

class Singular : public spectrum_test {
 protected:
  struct factors {
    exact_matrix s, u, vt;
  };

  [[nodiscard]] factors decompose(const exact_matrix& given, char jobu, char jobvt, bool by_jacobi) const {
    const int64_t m = given.rows, n = given.cols, k = std::min(m, n);
    const auto count = [&](char job, int64_t all) { return job == 'A' ? all : job == 'S' ? k : 0; };
    auto a = matrix_of(given), s = real_vector(k), u = matrix_of(filled(m, count(jobu, m), exact_nan)),
         vt = matrix_of(filled(count(jobvt, n), n, exact_nan));
    EXPECT_EQ(call(by_jacobi ? ROUTINE(gesvdj) : ROUTINE(gesvd), {jobu, jobvt, m, n, a, s, u, vt}), 0);
    EXPECT_TRUE(jobu == 'O' || jobvt == 'O' || a.limbs == matrix_of(given).limbs);
    return {s.values, jobu == 'O' ? top_left(a.values, m, k) : u.values,
            jobvt == 'O' ? top_left(a.values, k, n) : vt.values};
  }

  void check(const exact_matrix& given, char jobu, char jobvt, bool by_jacobi) const {
    SCOPED_TRACE(std::to_string(given.rows) + jobu + std::to_string(given.cols) + jobvt +
                 (by_jacobi ? " Jacobi" : ""));
    const int64_t k = std::min(given.rows, given.cols), order = std::max(given.rows, given.cols);
    const auto [s, u, vt] = decompose(given, jobu, jobvt, by_jacobi);
    expect_sorted(s, -1);
    EXPECT_TRUE(k == 0 || mpfr_signbit(s(k - 1, 0).real.get()) == 0);
    expect_orthonormal(u);
    expect_orthonormal(vt.adjoint());
    expect_close("residual", times_columns(top_left(u, u.rows, k), s) * top_left(vt, k, vt.cols),
                 matrix_of(given).values, largest_of(s), order);
    expect_close("values alone", decompose(given, 'N', 'N', by_jacobi).s, s, largest_of(s), order);
  }

  named_matrices general_matrices() {
    const auto kahan = [](int i, int j) {
      return exact(0.6).apply(mpfr_pow, exact(1.0 * i)) * (i == j ? 1 : i < j ? -0.8 : 0);
    };
    named_matrices all = hermitian_matrices();
    all.insert(
        all.end(),
        {{"Frank", real_matrix(14, 14, [](int i, int j) { return j + 1 < i ? 0 : 14 - std::max(i, j); })},
         {"Kahan", with_phases(real_matrix(24, 24, kahan))},
         {"companion",
          real_matrix(12, 12, [](int i, int j) { return i == 0 ? std::ldexp(-3, 7 * j) : i == j + 1; })},
         {"Jordan", real_matrix(15, 15, [](int i, int j) { return i == j ? 1e-3 : i + 1 == j; })},
         {"nilpotent", real_matrix(9, 9, [](int i, int j) { return i + 1 == j; })},
         {"cyclic shift", with_phases(real_matrix(11, 11, [](int i, int j) { return i == (j + 1) % 11; }))},
         {"huge", scaled(power_of_two(1018), random_matrix(7, 5))},
         {"tiny", scaled(power_of_two(-780), random_matrix(3, 8))}});
    for (const int spread : {30, 120, 700})
      all.emplace_back("bidiagonal", within(random_matrix(19, 19, spread), 0, 1));
    return all;
  }
};
FOR_EVERY_KIND(Singular);

TEST_P(Singular, EveryShapeAndJob) {
  const char* const jobs[] = {"AA", "SS", "OS", "AO", "SA"};
  int turn = 0;
  for (const auto& [m, n] :
       {std::pair(0, 0), {0, 3}, {3, 0}, {1, 1}, {1, 4}, {4, 1}, {2, 2}, {3, 3}, {9, 8}, {5, 20}, {20, 6}}) {
    for (const bool by_jacobi : {false, true, false}) {
      const char* const job = jobs[turn++ % 5];
      check(random_matrix(m, n), job[0], job[1], by_jacobi);
    }
  }
  check(filled(45, 26, exact_one), 'S', 'S', false);
  // The second reflector comes from a column that is near underflow.
  for (const int rows : {3, 6})
    check(real_matrix(rows, 2, [](int i, int j) { return i == 0 ? 1 : i * j * 1e-305; }), 'A', 'A', false);
  if (kind.width() != 8) check(random_matrix(51, 50), 'S', 'S', false);
}

TEST_P(Singular, OneSideAlone) {
  for (const bool by_jacobi : {false, true}) {
    const exact_matrix a = random_matrix(7, 10);
    const factors both = decompose(a, 'A', 'A', by_jacobi);
    const factors left = decompose(a, 'A', 'N', by_jacobi), right = decompose(a, 'N', 'A', by_jacobi);
    const exact norm = largest_of(both.s);
    const exact_matrix squares = times_columns(diagonal_of(both.s), both.s);
    const exact_matrix of_left = a.adjoint() * left.u, of_right = a * right.vt.adjoint();
    expect_close("left", of_left.adjoint() * of_left, squares, norm * norm, 10);
    expect_close("right", of_right.adjoint() * of_right, top_left(squares, 10, 10), norm * norm, 10);
  }
}

TEST_P(Singular, HardMatrices) {
  for (const auto& [name, a] : general_matrices()) {
    SCOPED_TRACE(name);
    check(kind.is_complex ? at_most(a, 14) : a, 'S', 'S', false);
    check(at_most(a, kind.is_complex ? 8 : 14), 'S', 'S', true);
  }
}

TEST_P(Singular, DiagonalMatricesAreExact) {
  const auto entry = [](int i, int) { return i == 4 ? 0 : std::ldexp(1.0, -300 * i); };
  const exact_matrix values = real_matrix(5, 1, entry);
  EXPECT_EQ(error_of(decompose(diagonal_of(values), 'N', 'N', false).s, values, values), 0);
}

// The columns of Q D, and the rows of D Q, have the singular values for their lengths.
TEST_P(Singular, JacobiKeepsRelativeAccuracy) {
  const int n = 9;
  for (const int step : {15, 190}) {
    const auto size = [&](int i) { return std::ldexp(1.0, step * (n / 2 - i)); };
    const exact_matrix values = real_matrix(n, 1, [&](int i, int) { return size(i); });
    const exact_matrix a =
        times_columns(unitary(n), real_matrix(n, 1, [&](int i, int) { return size(i * 4 % n); }));
    for (const exact_matrix& graded : {a, a.adjoint(), top_left(a, n + 3, n), top_left(a, n, n + 3)})
      EXPECT_LE(error_of(decompose(graded, 'N', 'N', true).s, values, values), spectral_bound(n)) << step;
  }
  // The values of the inverse are the reciprocals.
  const exact_matrix units = real_matrix(n, 1, [](int i, int) { return std::ldexp(1.0, 25 * (i * 4 % n)); });
  const exact_matrix a =
      matrix_of(times_columns(with_diagonal(random_matrix(n, n), {6.0, 0.0}), units)).values;
  const exact_matrix s = decompose(a, 'N', 'N', true).s,
                     t = decompose(exact_solution(a, identity(n)), 'N', 'N', true).s;
  expect_close("reciprocals", {n, 1, [&](auto i, auto) { return s(i, 0) * t(n - 1 - i, 0); }},
               filled(n, 1, exact_one), 1.0, n);
}

// For A = F G with factors of full rank, pinv(A) = pinv(G) pinv(F).
TEST_P(Singular, LeastSquaresOfAnyRank) {
  for (const auto& [m, n, r] :
       {std::tuple(0, 2, 0), {4, 3, 0}, {1, 1, 1}, {12, 5, 5}, {12, 9, 3}, {6, 14, 4}}) {
    const exact_matrix f = top_left(unitary(std::max(m, 1)), m, r),
                       g = with_diagonal(random_matrix(r, n), {4.0, 0.0});
    const exact_matrix sides = random_matrix(m, 2);
    const exact_matrix x = r == 0 ? filled(n, 2, exact_zero) : exact_solution(g, f.adjoint() * sides);
    for (const int exponent : {0, -760, 1000}) {
      auto a = matrix_of(scaled(power_of_two(exponent), f * g)), s = real_vector(std::min(m, n));
      auto b = matrix_of(scaled(power_of_two(exponent), top_left(sides, std::max(m, n), 2)));
      auto rcond = number_of({-1.0, 0.0}, true);
      c_integers rank(1);
      ASSERT_EQ(call(ROUTINE(gelsd), {m, n, 2, a, b, s, rcond, rank}), 0);
      EXPECT_EQ(rank[0], r);
      EXPECT_LE(norm_error_of(b.values, x, x), spectral_bound(std::max(m, n))) << m << ' ' << n;
      const exact_matrix expected = decompose(a.values, 'N', 'N', true).s;
      expect_close("values", s.values, expected, largest_of(expected), std::max(m, n));
    }
  }
}

TEST_P(Singular, Refusals) {
  exact_matrix spoilt = random_matrix(3, 3);
  auto a = matrix_of(spoilt), u = a, vt = a, s = real_vector(3), rcond = number_of(exact_one, true);
  spoilt(2, 1).real = INFINITY;
  auto bad = matrix_of(spoilt), nan = number_of(exact_nan, true);
  c_integers rank(1);
  EXPECT_EQ(call(ROUTINE(gesvd), {'O', 'O', 3, 3, a, s, u, vt}), -2);
  EXPECT_EQ(call(ROUTINE(gesvd), {'A', 'A', 3, 3, bad, s, u, vt}), -5);
  EXPECT_EQ(call(ROUTINE(gelsd), {3, 3, 3, bad, u, s, rcond, rank}), -4);
  EXPECT_EQ(call(ROUTINE(gelsd), {3, 3, 3, a, bad, s, rcond, rank}), -7);
  EXPECT_EQ(call(ROUTINE(gelsd), {3, 3, 3, a, u, s, nan, rank}), -13);
  EXPECT_TRUE(u.limbs == a.limbs && vt.limbs == a.limbs);
}

}  // namespace
}  // namespace qdblas::testing
