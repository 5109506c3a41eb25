// Well-known hard matrices, and the bounds that every decomposition must keep.
#pragma once

#include "tests/solvers/c_calls.hpp"

namespace qdblas::testing {

class spectrum_test : public c_routine_test {
 protected:
  using named_matrices = std::vector<std::pair<std::string, exact_matrix>>;

  template <class Entry>
  static exact_matrix real_matrix(int64_t m, int64_t n, const Entry& entry) {
    return {m, n, [&](int64_t i, int64_t j) {
              return exact_complex{entry(static_cast<int>(i), static_cast<int>(j)), 0.0};
            }};
  }

  static exact_matrix hilbert(int n) {
    return real_matrix(n, n, [](int i, int j) { return exact(1.0) / (i + j + 1.0); });
  }
  // Copies of Wilkinson's matrix of order 21, joined by `glue`.
  static exact_matrix wilkinson(int copies, double glue) {
    return real_matrix(21 * copies, 21 * copies, [&](int i, int j) {
      return i == j ? std::abs(i % 21 - 10) : std::abs(i - j) != 1 ? 0 : i / 21 == j / 21 ? 1 : glue;
    });
  }
  // The symmetric form. Its eigenvalues are 1 - n, 3 - n, ..., n - 1.
  static exact clement_entry(int n, int k) { return exact(1.0 * k * (n - k)).apply(mpfr_sqrt); }
  static exact_matrix clement(int n) {
    return real_matrix(
        n, n, [&](int i, int j) { return std::abs(i - j) == 1 ? clement_entry(n, std::max(i, j)) : 0.0; });
  }

  // Complex tests are slow, and only the reductions differ from the real ones.
  static exact_matrix at_most(const exact_matrix& a, int64_t order) {
    return top_left(a, std::min(a.rows, order), std::min(a.cols, order));
  }
  static exact_matrix diagonal_of(const exact_matrix& x) {
    return {x.rows, x.rows, [&](auto i, auto j) { return i == j ? x(i, 0) : exact_zero; }};
  }
  static exact_matrix times_columns(const exact_matrix& a, const exact_matrix& factors) {
    return {a.rows, a.cols,
            [&](auto i, auto j) { return j < factors.rows ? a(i, j) * factors(j, 0) : exact_zero; }};
  }

  // A product of two random reflections.
  exact_matrix unitary(int64_t n) {
    exact_matrix q = identity(n);
    for (int each = 0; each != 2; ++each) {
      const exact_matrix v = random_matrix(n, 1);
      q = q + scaled(exact_complex{-2.0, 0.0} / (v.adjoint() * v)(0, 0), q * v) * v.adjoint();
    }
    return q;
  }

  // For a complex kind, D A D^H with a unitary diagonal D, which leaves the spectrum alone.
  [[nodiscard]] exact_matrix with_phases(const exact_matrix& a) const {
    if (!kind.is_complex) return a;
    std::vector<exact_complex> roots;
    for (int k = 0; k != 7; ++k) roots.push_back(root_of_unity(k, 7));
    return {a.rows, a.cols, [&](auto i, auto j) { return a(i, j) * roots[(i * i + 6 * j * j) % 7]; }};
  }

  named_matrices hermitian_matrices() {
    const double u = std::ldexp(1.0, -53 * kind.limbs);
    const exact_matrix q = unitary(20);
    const auto with_spectrum = [&](const auto& value) {
      return times_columns(q, real_matrix(20, 1, [&](int i, int) { return value(i); })) * q.adjoint();
    };
    return {
        {"Hilbert", with_phases(hilbert(30))},
        {"Wilkinson", with_phases(wilkinson(1, 0))},
        {"glued Wilkinson", wilkinson(2, std::sqrt(u))},
        {"Clement", with_phases(clement(17))},
        {"ones", with_phases(filled(33, 33, exact_one))},
        {"zeros", filled(5, 5, exact_zero)},
        {"ring",
         real_matrix(16, 16, [](int i, int j) { return (i - j + 16) % 16 == 1 || (j - i + 16) % 16 == 1; })},
        {"repeated", with_spectrum([](int i) { return i % 3 - 1.0; })},
        {"clustered", with_spectrum([&](int i) { return exact(1.0) + u * i * i * i; })},
        {"geometric", with_spectrum([](int i) { return std::ldexp(1.0, -12 * i); })},
        {"wide range", mirrored('L', 'C', random_matrix(12, 12, 990))}};
  }

  [[nodiscard]] c_operand real_vector(int64_t n) const {
    return {kind.real(), c_operand::form::vector, filled(n, 1, exact_nan)};
  }

  // c n, in units u.
  [[nodiscard]] double spectral_bound(int64_t n) const {
    return (kind.limbs == 2 ? 16 : 64) * static_cast<double>(n);
  }

  void expect_close(const char* what, const exact_matrix& computed, const exact_matrix& expected,
                    const exact& scale, int64_t n) const {
    EXPECT_LE(error_of(computed, expected, filled(expected.rows, expected.cols, {scale, 0.0})),
              spectral_bound(n))
        << what;
  }
  void expect_orthonormal(const exact_matrix& q) const {
    expect_close("orthogonality", q.adjoint() * q, identity(q.cols), 1.0, q.rows);
  }

  static exact largest_of(const exact_matrix& values) {
    exact largest;
    for (int64_t i = 0; i != values.rows; ++i) largest = largest.apply(mpfr_max, abs(values(i, 0).real));
    return largest;
  }
  static void expect_sorted(const exact_matrix& values, int direction) {
    for (int64_t i = 1; i < values.rows; ++i)
      EXPECT_GE(direction * mpfr_cmp(values(i, 0).real.get(), values(i - 1, 0).real.get()), 0) << i;
  }
};

}  // namespace qdblas::testing
