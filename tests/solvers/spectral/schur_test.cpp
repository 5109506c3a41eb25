// The nonsymmetric eigenproblem, by residuals in exact arithmetic and against known spectra.
#include <qdblas/schur.hpp>

#include "tests/solvers/c_calls.hpp"
#include "tests/support/configurations.hpp"

namespace qdblas::testing {
namespace {

exact_matrix real_matrix(int64_t n, const std::function<exact(double, double)>& entry) {
  return {n, n, [&](auto i, auto j) {
            return exact_complex{entry(static_cast<double>(i), static_cast<double>(j)), 0.0};
          }};
}

// The polynomial has the roots 1 to n.
exact_matrix companion(int n) {
  std::vector<exact> coefficients(n + 1, 0.0);
  coefficients[0] = 1.0;
  for (int root = 1; root <= n; ++root) {
    for (int k = root; k != 0; --k) coefficients[k] = coefficients[k] - coefficients[k - 1] * (1.0 * root);
  }
  return real_matrix(n, [&](double i, double j) {
    return i == 0 ? 0.0 - coefficients[static_cast<int>(j) + 1] : exact(i == j + 1 ? 1.0 : 0.0);
  });
}

exact_matrix clement(int n) {
  return real_matrix(n, [=](double i, double j) { return j == i + 1 ? j : i == j + 1 ? n - i : 0.0; });
}

exact_matrix cyclic_shift(int n) {
  return real_matrix(n, [=](double i, double j) { return i == std::fmod(j + 1, n) ? 1.0 : 0.0; });
}

// H J H for a Jordan block J and a reflector H, all exact if n is a power of two.
exact_matrix hidden_jordan(int n, double value) {
  const exact_matrix h = real_matrix(n, [=](double i, double j) { return (i == j ? 1 : 0) - 2.0 / n; });
  return h * real_matrix(n, [=](double i, double j) { return i == j ? value : j == i + 1 ? 1.0 : 0.0; }) * h;
}

std::vector<std::pair<std::string, exact_matrix>> hard_matrices(int n) {
  const auto wilkinson = [=](double order, double glue) {
    return real_matrix(n, [=](double i, double j) {
      if (i == j) return std::abs(std::fmod(i, order) - (order - 1) / 2);
      return std::abs(i - j) != 1 ? 0 : std::fmod(std::max(i, j), order) == 0 ? glue : 1;
    });
  };
  const exact_matrix frank =
      real_matrix(n, [=](double i, double j) { return j + 1 < i ? 0 : n - std::max(i, j); });
  const exact_matrix kahan = real_matrix(n, [](double i, double j) {
    return exact(0.75).apply(mpfr_pow, exact(i)) * (j < i ? 0 : j == i ? 1 : -0.625);
  });
  const exact_matrix jordan = real_matrix(n, [](double i, double j) {
    return i == j ? 2 : j == i + 1 ? 1.0 : 0;
  });
  exact_matrix nearly_jordan = jordan;
  nearly_jordan(n - 1, 0) = power_of_two(-300);
  // Exchanges, weakly coupled in a ring, on which the usual shifts make no progress.
  const exact_matrix ring = real_matrix(n, [=](double i, double j) {
    return i != j && std::floor(i / 2) == std::floor(j / 2) ? 1 : i == std::fmod(j + 1, n) ? 1e-9 : 0;
  });
  return {{"Hilbert", real_matrix(n, [](double i, double j) { return 1.0 / exact(i + j + 1); })},
          {"Wilkinson", wilkinson(n, 1)},
          {"glued Wilkinson", wilkinson(5, 1e-20)},
          {"Clement", clement(n)},
          {"Frank", frank},
          {"Frank, transposed", frank.adjoint()},
          {"Kahan", kahan},
          {"Kahan, transposed", kahan.adjoint()},
          {"companion", companion(n)},
          {"Jordan", jordan},
          {"nearly Jordan", nearly_jordan},
          {"hidden Jordan", hidden_jordan(n, 1)},
          {"nilpotent", hidden_jordan(n, 0)},
          {"cyclic shift", cyclic_shift(n)},
          {"ring", ring},
          {"skew", real_matrix(n, [](double i, double j) { return std::abs(i - j) == 1 ? i - j : 0; })},
          {"ones", filled(n, n, exact_one)},
          {"zeros", filled(n, n, exact_zero)}};
}

int is_in_left_half(const double* re, const double* /*im*/) { return re[0] < 0 ? 1 : 0; }

class Schur : public c_routine_test {
 protected:
  [[nodiscard]] double allowed(int64_t n) const {
    return (kind.limbs == 2 ? 16.0 : 64.0) * static_cast<double>(n);
  }

  static exact longest_column(const exact_matrix& a) {
    exact longest;
    for (int64_t j = 0; j != a.cols; ++j) {
      exact sum;
      for (int64_t i = 0; i != a.rows; ++i)
        sum = sum + a(i, j).real * a(i, j).real + a(i, j).imag * a(i, j).imag;
      longest = mpfr_nan_p(sum.get()) != 0 ? exact(INFINITY) : longest.apply(mpfr_max, sum);
    }
    return longest.apply(mpfr_sqrt);
  }

  // The longest column of X - Y, in units of u times the norm.
  [[nodiscard]] double distance(const exact_matrix& x, const exact_matrix& y, const exact& norm = 1.0) const {
    const exact off = longest_column({x.rows, x.cols, [&](auto i, auto j) { return x(i, j) - y(i, j); }});
    return mpfr_zero_p(off.get()) != 0 ? 0 : std::ldexp((off / norm).to_double(), 53 * kind.limbs);
  }

  // From below, by two steps of the power method.
  static exact two_norm(const exact_matrix& a) {
    exact norm = longest_column(a);
    exact_matrix x(a.rows, 1, [](auto i, auto) {
      return exact_complex{1.0 + 0.01 * static_cast<double>(i), 0.0};
    });
    x = a.adjoint() * (a * x);
    const exact length = longest_column(x);
    return mpfr_zero_p(length.get()) != 0 ? norm : norm.apply(mpfr_max, longest_column(a * x) / length);
  }

  // Calls body(A in the test's type).
  template <class Body>
  void in_kind(const exact_matrix& a, const Body& body) const {
    if (kind.is_complex)
      return kind.limbs == 2 ? body(a.rounded<std::complex<dd>>()) : body(a.rounded<std::complex<qd>>());
    kind.limbs == 2 ? body(a.rounded<dd>()) : body(a.rounded<qd>());
  }

  static exact_matrix column_of(const auto& w) {
    return {w.size(), 1, [&](auto i, auto) { return exactly(w.get(i)); }};
  }

  void expect_vectors(const exact_matrix& a, const exact_matrix& w, const exact_matrix& x,
                      bool is_left) const {
    const int64_t n = a.rows;
    const exact_matrix stretched(
        n, n, [&](auto i, auto j) { return x(i, j) * (is_left ? conjugate(w(j, 0)) : w(j, 0)); });
    EXPECT_LE(distance((is_left ? a.adjoint() : a) * x, stretched, two_norm(a)), allowed(n))
        << "left " << is_left;
    for (int64_t j = 0; j != n; ++j) {
      const exact_matrix column(n, 1, [&](auto i, auto) { return x(i, j); });
      EXPECT_LE(distance(filled(1, 1, {longest_column(column), 0.0}), identity(1)), allowed(n));
      double largest = 0, largest_positive = 0;
      for (int64_t i = 0; i != n; ++i) {
        largest = std::max(largest, std::hypot(x(i, j).real.to_double(), x(i, j).imag.to_double()));
        if (x(i, j).imag.to_double() == 0)
          largest_positive = std::max(largest_positive, x(i, j).real.to_double());
      }
      EXPECT_GE(largest_positive, largest * (1 - 1e-14));
    }
  }

  void expect_form(const exact_matrix& a, const exact_matrix& t, const exact_matrix& z,
                   const exact_matrix& w) const {
    const int64_t n = a.rows;
    EXPECT_LE(distance(a * z, z * t, two_norm(a)), allowed(n));
    EXPECT_LE(distance(z.adjoint() * z, identity(n)), allowed(n));
    EXPECT_EQ(distance(t, within(t, kind.is_complex ? 0 : 1, n)), 0);
    for (int64_t k = 0; k != n; ++k) {
      if (k + 1 == n || mpfr_zero_p(t(k + 1, k).real.get()) != 0) {
        EXPECT_EQ(distance(filled(1, 1, w(k, 0)), filled(1, 1, t(k, k))), 0);
        continue;
      }
      const exact imag = (0.0 - t(k, k + 1).real * t(k + 1, k).real).apply(mpfr_sqrt);
      EXPECT_EQ(distance(filled(1, 1, t(k, k)), filled(1, 1, t(k + 1, k + 1))), 0);
      EXPECT_LE(distance(filled(1, 1, w(k, 0)), filled(1, 1, {t(k, k).real, imag}), two_norm(t)), allowed(1));
      EXPECT_EQ(distance(filled(1, 1, w(k + 1, 0)), filled(1, 1, conjugate(w(k, 0)))), 0);
      EXPECT_TRUE(++k + 1 == n || mpfr_zero_p(t(k + 1, k).real.get()) != 0);
    }
  }

  // Returns the eigenvalues.
  exact_matrix expect_eigensystem(const exact_matrix& given) const {
    exact_matrix w = given;
    in_kind(given, [&](const auto& a) {
      const general_eigen found(a, {.left_vectors = true});
      w = column_of(found.values());
      expect_vectors(exact_matrix(a), w, exact_matrix(found.vectors()), false);
      expect_vectors(exact_matrix(a), w, exact_matrix(found.left_vectors()), true);
      EXPECT_EQ(distance(w, column_of(general_eigen(a, {.vectors = false}).values())), 0);
    });
    return w;
  }

  void expect_schur(const exact_matrix& given) const {
    in_kind(given, [&](const auto& a) {
      schur found(a), without(a, {.vectors = false});
      const double middle = a.rows() == 0 ? 0 : found.values().real(a.rows() / 2).limb(0);
      const auto is_chosen = [&](const auto& w) {
        return w.real().limb(0) > middle + 0.01 * std::abs(middle);
      };
      int64_t count = 0;
      for (int64_t j = 0; j != a.rows(); ++j) count += is_chosen(found.values().get(j)) ? 1 : 0;
      EXPECT_EQ(found.reorder(is_chosen), count);
      EXPECT_EQ(without.reorder(is_chosen), count);
      expect_form(exact_matrix(a), exact_matrix(found.form()), exact_matrix(found.vectors()),
                  column_of(found.values()));
      EXPECT_EQ(distance(exact_matrix(found.form()), exact_matrix(without.form())), 0);
    });
  }

  // Each known value is this near to a computed one, in units of u.
  void expect_spectrum(const exact_matrix& w, const std::function<exact_complex(double)>& known,
                       double units) const {
    for (int64_t k = 0; k != w.rows; ++k) {
      const exact_matrix value = filled(1, 1, known(static_cast<double>(k)));
      double nearest = INFINITY;
      for (int64_t j = 0; j != w.rows; ++j)
        nearest = std::min(nearest, distance(filled(1, 1, w(j, 0)), value));
      EXPECT_LE(nearest, units) << k;
    }
  }

  // The columns of a real routine, as complex vectors.
  [[nodiscard]] exact_matrix unpacked(const exact_matrix& v, const exact_matrix& w) const {
    return {v.rows, v.cols, [&](auto i, auto j) {
              const double imag = kind.is_complex ? 0 : w(j, 0).imag.to_double();
              return imag > 0   ? exact_complex{v(i, j).real, v(i, j + 1).real}
                     : imag < 0 ? exact_complex{v(i, j - 1).real, 0.0 - v(i, j).real}
                                : v(i, j);
            }};
  }

  // Calls geev or gees with one array of eigenvalues or two, between these arguments, and returns them.
  exact_matrix call_with_values(const erased_routine& routine, int64_t n, std::vector<c_argument> before,
                                const std::vector<c_argument>& after, int status = 0) const {
    auto wr = vector_of(filled(n, 1, exact_one)), wi = wr;
    before.emplace_back(wr);
    if (!kind.is_complex) before.emplace_back(wi);
    before.insert(before.end(), after.begin(), after.end());
    EXPECT_EQ(call(routine, before), status);
    return {n, 1, [&](auto i, auto) {
              return kind.is_complex ? wr(i) : exact_complex{wr(i).real, wi(i).real};
            }};
  }

  [[nodiscard]] erased_routine geev() const {
    return kind.is_complex ? COMPLEX_ROUTINE(geev) : erased(kind.limbs == 2 ? ddgeev : qdgeev);
  }
  // The third argument is a size to the harness. Spoilt, it becomes a null select.
  [[nodiscard]] erased_routine gees() const {
    const erased_routine routine =
        kind.is_complex ? COMPLEX_ROUTINE(gees) : erased(kind.limbs == 2 ? ddgees : qdgees);
    return [routine, count = kind.is_complex ? 14 : 17](const int64_t* given) {
      std::vector<int64_t> slots(given, given + count);
      slots[2] = slots[2] == 1 ? reinterpret_cast<int64_t>(is_in_left_half) : 0;
      return routine(slots.data());
    };
  }
};
FOR_EVERY_KIND(Schur);

TEST_P(Schur, TheCRoutines) {
  for (const int64_t n : {0, 1, 2, 3, 11}) {
    auto a = matrix_of(random_matrix(n, n)), left = a, right = a;
    const exact_matrix given = a.values;
    exact_matrix w = call_with_values(geev(), n, {'V', 'v', n, a}, {left, right});
    EXPECT_EQ(distance(a.values, given), 0);
    expect_vectors(given, w, unpacked(left.values, w), true);
    expect_vectors(given, w, unpacked(right.values, w), false);
    c_integers count(1);
    w = call_with_values(gees(), n, {'V', 'S', 1, n, a, count}, {right});
    expect_form(given, a.values, right.values, w);
    for (int64_t j = 0; j != n; ++j) EXPECT_EQ(w(j, 0).real.to_double() < 0, j < count[0]);
  }
}

TEST_P(Schur, VectorsThatAreNotWantedNeedNoArray) {
  auto a = matrix_of(clement(4)), none = matrix_of(filled(0, 0, exact_zero));
  const auto known = [](double k) { return exact_complex{2 * k - 3, 0.0}; };
  expect_spectrum(call_with_values(geev(), 4, {'N', 'N', 4, a}, {none, none}), known, 4 * allowed(4));
  c_integers count{7};
  expect_spectrum(call_with_values(gees(), 4, {'N', 'N', 0, 4, a, count}, {none}), known, 4 * allowed(4));
  EXPECT_EQ(count[0], 0);
}

TEST_P(Schur, InfAndNanAreBadArguments) {
  for (const double bad : {double{INFINITY}, double{NAN}}) {
    exact_matrix given = clement(3);
    (kind.is_complex ? given(2, 0).imag : given(2, 0).real) = bad;
    auto a = matrix_of(given), v = matrix_of(identity(3));
    c_integers count{7};
    EXPECT_EQ(distance(call_with_values(geev(), 3, {'V', 'V', 3, a}, {v, v}, -4),
                       call_with_values(gees(), 3, {'V', 'N', 0, 3, a, count}, {v}, -5)),
              0);
    EXPECT_EQ(distance(v.values, identity(3)), 0);
    EXPECT_EQ(count[0], 7);
    in_kind(given, [](const auto& rounded) {
      EXPECT_THROW(general_eigen{rounded}, std::invalid_argument);
      EXPECT_THROW(schur{rounded}, std::invalid_argument);
    });
  }
}

TEST_P(Schur, HardMatrices) {
  for (const int n : {2, 3, 4, 16}) {
    for (const auto& [name, a] : hard_matrices(n)) {
      SCOPED_TRACE(name + " of order " + std::to_string(n));
      const exact_matrix turned =
          scaled(kind.is_complex && n != 4 ? exact_complex{0.75, -0.5} : exact_one, a);
      expect_eigensystem(turned);
      expect_schur(turned);
    }
  }
}

TEST_P(Schur, KnownSpectra) {
  expect_spectrum(
      expect_eigensystem(clement(9)),
      [](double k) {
        return exact_complex{2 * k - 8, 0.0};
      },
      16 * allowed(9));
  const auto root_of_one = [](double k) {
    const exact angle = exact(-1.0).apply(mpfr_acos) * (2 * k) / 13.0;
    return exact_complex{angle.apply(mpfr_cos), angle.apply(mpfr_sin)};
  };
  expect_spectrum(expect_eigensystem(cyclic_shift(13)), root_of_one, allowed(13));
  expect_spectrum(
      expect_eigensystem(companion(10)),
      [](double k) {
        return exact_complex{k + 1, 0.0};
      },
      1e9);
}

TEST_P(Schur, BalancingUndoesAScalingAndKeepsIsolatedValuesExact) {
  const exact_matrix plain = clement(7);
  exact_matrix a(9, 9, [&](auto i, auto j) {
    return i < 7 && j < 7 ? plain(i, j) * power_of_two(static_cast<int>(90 * (i * 3 % 7 - j * 3 % 7)))
                          : exact_zero;
  });
  a(7, 2) = a(3, 8) = a(7, 8) = exact_one;
  a(7, 7) = power_of_two(-1000);
  a(8, 8) = power_of_two(900);
  const exact_matrix w = expect_eigensystem(a);
  EXPECT_EQ(w(0, 0).real.to_double(), 0x1p-1000);
  EXPECT_EQ(w(8, 0).real.to_double(), 0x1p900);
  expect_spectrum(
      {7, 1, [&](auto i, auto) { return w(i + 1, 0); }},
      [](double k) {
        return exact_complex{2 * k - 6, 0.0};
      },
      64 * allowed(7));
  expect_schur(a);
}

TEST_P(Schur, EntriesOfAnySize) {
  for (const int spread : {30, 300, 700}) {
    for (const int64_t n : {2, 3, 4, 5, 9}) {
      SCOPED_TRACE(std::to_string(n) + " with a spread of " + std::to_string(spread));
      const exact_matrix a = random_matrix(n, n, spread);
      expect_eigensystem(a);
      expect_schur(a);
    }
  }
  const exact_matrix large = scaled(power_of_two(1020), random_matrix(6, 6));
  expect_eigensystem(large);
  expect_schur(large);
  // Near 1e-300 the eigenvalues have no room for their limbs, but the vectors have.
  const exact_matrix plain = clement(6) + cyclic_shift(6);
  const exact_matrix w = expect_eigensystem(plain);
  in_kind(scaled(power_of_two(-1000), plain), [&](const auto& a) {
    const general_eigen found(a);
    const exact_matrix values = scaled(power_of_two(1000), column_of(found.values()));
    EXPECT_LE(relative_error(values, w), 0x1p-70);
    expect_vectors(plain, w, exact_matrix(found.vectors()), false);
  });
}

TEST_P(Schur, ManySmallMatrices) {
  for (int trial = 0; trial != 150; ++trial) {
    SCOPED_TRACE(trial);
    const int64_t n = 3 + trial % 2;
    const exact_matrix a = real_matrix(n, [&](double, double) {
      return std::ldexp(random.integer(-1, 1), trial % 3 == 0 ? 0 : random.integer(-600, 600));
    });
    expect_eigensystem(a);
    expect_schur(a);
  }
}

// Two pairs, 1e-11 apart. Their exchange needs pivots far below u.
TEST_P(Schur, ReordersANearlyDefectiveMatrix) {
  for (int trial = 0; trial != 20; ++trial) {
    const exact_matrix a = random_matrix(4, 4);
    expect_schur(within(a, -1, 4) + scaled(power_of_two(-145), within(a, 4, -1)));
  }
}

// The two pivots of a block are far apart, and the right-hand side is large only for the larger.
TEST_P(Schur, AVectorIsScaledNoFurtherThanItMustBe) {
  const double entries[4][4] = {{0, 0, 0, -2e-163},
                                {-2e-114, -2e-107, 3e4, -4e57},
                                {0, 9e152, -1e148, -5e65},
                                {7e164, 0, -6e66, -4e-99}};
  expect_eigensystem({4, 4, [&](auto i, auto j) { return exact_complex{entries[i][j], 0.0}; }});
  const double form[3][3] = {{0, 0x1p300, 0x1p300}, {-0x1p-600, 0, 0}, {0, 0, 0}};
  expect_eigensystem({3, 3, [&](auto i, auto j) { return exact_complex{form[i][j], 0.0}; }});
}

// Exact products would be slow here, so the residuals are checked on a random vector.
TEST_P(Schur, LargeMatricesTakeChainsOfBulges) {
  const int n = kind.width() == 2 ? 170 : 90;
  std::vector<std::pair<std::string, exact_matrix>> cases{{"random", random_matrix(n, n)}};
  if (kind.width() == 2) {
    cases.insert(
        cases.end(),
        {{"cyclic shift", cyclic_shift(n)}, {"ones", filled(n, n, exact_one)}, {"Clement", clement(n)}});
  }
  const exact_matrix x = random_matrix(n, 1);
  for (const auto& each : cases) {
    SCOPED_TRACE(each.first);
    in_kind(each.second, [&](const auto& a) {
      const exact_matrix given(a);
      const exact length = longest_column(x), norm = two_norm(given) * length;
      const schur found(a);
      const exact_matrix z(found.vectors()), t(found.form()), zx = z * x;
      EXPECT_LE(distance(given * zx, z * (t * x), norm), allowed(n));
      EXPECT_LE(distance(z.adjoint() * zx, x, length), allowed(n));
      const general_eigen system(a);
      const exact_matrix w = column_of(system.values()), v(system.vectors());
      const exact_matrix wx(n, 1, [&](auto i, auto) { return w(i, 0) * x(i, 0); });
      EXPECT_LE(distance(given * (v * x), v * wx, norm), allowed(n));
      EXPECT_EQ(distance(w, column_of(general_eigen(a, {.vectors = false}).values())), 0);
    });
  }
}

TEST(SchurBits, AreTheSameEverywhereWithChainsOfBulges) {
  constexpr int64_t n = 84;
  random_numbers random{5};
  std::vector<dd> a(n * n), first;
  for (dd& entry : a) entry = random.uniform<dd>();
  for_each_configuration([&](int) {
    std::vector<dd> out(n * (n + 2));
    const auto at = [&](int64_t column) { return reinterpret_cast<double*>(&out[column * n]); };
    ASSERT_EQ(ddgeev('N', 'V', n, reinterpret_cast<const double*>(a.data()), n, 0, at(0), 1, 0, at(1), 1, 0,
                     nullptr, 1, 0, at(2), n, 0),
              0);
    if (first.empty()) add_to_fingerprint(at(0), 2 * std::ssize(first = out));
    EXPECT_TRUE(out == first);
  });
}

TEST(SchurClasses, ConditionsAndMisuse) {
  matrix<qd> a(2, 2);
  a(0, 0) = 1, a(0, 1) = 3, a(1, 1) = 5;
  const general_eigen both(a, {.left_vectors = true});
  EXPECT_NEAR(both.condition(0), 1.25, 1e-15);
  EXPECT_THROW((void)both.condition(2), std::invalid_argument);
  EXPECT_THROW((void)general_eigen(a).condition(0), std::logic_error);
  EXPECT_THROW((void)general_eigen(a, {.vectors = false}).vectors(), std::logic_error);
  EXPECT_THROW((void)schur(a, {.vectors = false}).vectors(), std::logic_error);
  EXPECT_THROW(schur(matrix<dd>(2, 3)), std::invalid_argument);
  EXPECT_EQ(general_eigen(matrix<dd>()).vectors().cols(), 0);
  EXPECT_EQ(schur(matrix<dd>()).reorder([](const auto&) { return true; }), 0);
}

}  // namespace
}  // namespace qdblas::testing
