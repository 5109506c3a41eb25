// What the tests of the dense factorisations and of their driver share.
#pragma once

#include <qdblas/dense_solve.hpp>

#include "tests/solvers/dense/misfit.hpp"
#include "tests/support/configurations.hpp"

namespace qdblas::testing {

using entry_rule = std::function<exact(int64_t, int64_t)>;

template <class T>
constexpr double tolerance = T::limb_count == 2 ? 1e-28 : 1e-58;

inline wide_matrix from_rule(int64_t m, int64_t n, const entry_rule& rule) {
  return tabulate<qd>(m, n, [&](int64_t i, int64_t j) { return rule(i, j).rounded<qd>(); });
}

template <class T>
matrix<T> random_matrix(int64_t m, int64_t n, std::uint64_t seed = 1) {
  return make_matrix<T>(m, n, family::uniform, seed);
}

inline wide_matrix hilbert(int64_t n) {
  return from_rule(n, n, [](int64_t i, int64_t j) { return exact(1.0) / static_cast<double>(i + j + 1); });
}

template <class T>
struct solved {
  matrix<T> x;
  solve_report report;

  solved(const wide_matrix& a, const wide_matrix& b, dense_method method = dense_method::automatic)
      : x(a.cols(), b.cols()), report(solve(matrix<T>(a), matrix<T>(b), x, {.method = method})) {
    if (a.rows() == a.cols()) {
      EXPECT_LE(misfit(matrix<T>(a), x, matrix<T>(b)), tolerance<T>);
    }
    EXPECT_LE(report.backward_error, tolerance<T>);
  }
};

}  // namespace qdblas::testing
