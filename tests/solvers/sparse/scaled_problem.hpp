// Random tridiagonal systems in odd units, and their exact solutions.
#pragma once

#include <random>

#include "tests/solvers/backward_error.hpp"
#include "tests/solvers/sparse/krylov_support.hpp"

namespace qdblas::testing {

// Elimination without pivoting, by MPFR.
inline std::vector<exact> solve_tridiagonal(const sparse<double>& a, const vector<double>& b) {
  const std::int64_t n = b.size();
  std::vector<exact> pivots{a(0, 0)}, x{b[0]};
  for (std::int64_t i = 1; i != n; ++i) {
    const exact factor = exact(a(i, i - 1)) / pivots.back();
    pivots.push_back(exact(a(i, i)) - factor * a(i - 1, i));
    x.push_back(exact(b[i]) - factor * x.back());
  }
  for (std::int64_t i = n; i-- != 0;) x[i] = (i + 1 == n ? x[i] : x[i] - x[i + 1] * a(i, i + 1)) / pivots[i];
  return x;
}

// diag(rows) T diag(cols), for a tridiagonal T whose condition is below 8. Most of b is 0.
struct scaled_problem {
  std::vector<double> rows, cols;
  sparse<double> a;
  vector<double> b;
  std::vector<exact> x;

  template <class Scale>
  scaled_problem(std::mt19937& engine, std::int64_t n, bool symmetric, const Scale& scale) : b(n) {
    const auto coupling = [&] { return (engine() % 2 == 0 ? 1 : -1) * (0.5 + std::ldexp(engine(), -32)); };
    for (std::int64_t i = 0; i != n; ++i) {
      rows.push_back(scale(true));
      cols.push_back(symmetric ? rows.back() : scale(false));
    }
    matrix<double> entries(n, n);
    for (std::int64_t i = 0; i != n; ++i) {
      entries(i, i) = 4 * rows[i] * cols[i];
      if (engine() % 8 == 0) b[i] = coupling() * rows[i];
      if (i == 0) continue;
      entries(i, i - 1) = coupling() * rows[i] * cols[i - 1];
      entries(i - 1, i) = symmetric ? entries(i, i - 1) : coupling() * rows[i - 1] * cols[i];
    }
    const auto source = static_cast<std::int64_t>(engine() % n);
    b[source] = rows[source];
    a = from_rows(entries);
    x = solve_tridiagonal(a, b);
  }

  // In the unknowns of T, relative to the largest of them.
  [[nodiscard]] double error_of(const std::vector<exact_pair>& found) const {
    double error = 0, largest = 0;
    for (std::size_t j = 0; j != x.size(); ++j) {
      error = std::max(error, ((abs(found[j].re - x[j]) + abs(found[j].im)) * cols[j]).to_double());
      largest = std::max(largest, abs(x[j] * cols[j]).to_double());
    }
    return error / largest;
  }
};

}  // namespace qdblas::testing
