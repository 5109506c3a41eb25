// How well factors multiply back to their matrix, against MPFR.
#pragma once

#include <qdblas/triangular.hpp>

#include "tests/support/arrays.hpp"

namespace qdblas::testing {

// Only the calls under test depend on the precision. Operands and results are held as qd.
using wide_matrix = matrix<qd>;

template <class T>
constexpr double unit = T::limb_count == 2 ? 0x1p-106 : 0x1p-212;

template <class T>
matrix<T> times(const matrix<T>& a, const matrix<T>& b, op transa = op::none) {
  matrix<T> c(transa == op::none ? a.rows() : a.cols(), b.cols());
  gemm(transa, op::none, 1, a, b, 0, c);
  return c;
}

inline wide_matrix triangle_of(const wide_matrix& a, uplo part,
                               diagonal_kind diagonal = diagonal_kind::stored) {
  return tabulate<qd>(a.rows(), a.cols(), [&](int64_t i, int64_t j) {
    return i == j && diagonal == diagonal_kind::unit ? 1
           : (part == uplo::lower ? i >= j : i <= j) ? a(i, j)
                                                     : 0;
  });
}

// The largest |A B - C| / (|A||B| + |C| + floor). A large product is sampled.
inline double wide_misfit(const wide_matrix& a, const wide_matrix& b, const wide_matrix& c, double floor) {
  const int64_t entries = c.rows() * c.cols();
  double worst = 0;
  for (int64_t p = entries - 1; p >= 0; p -= (entries * a.cols() / 12000) | 1) {
    const int64_t i = p % c.rows(), j = p / c.rows();
    exact sum = c(i, j);
    double scale = floor + std::abs(c(i, j).limb(0));
    for (int64_t t = 0; t != a.cols(); ++t) {
      if (a(i, t).limb(0) == 0 || b(t, j).limb(0) == 0) continue;
      sum = sum - exact(a(i, t)) * b(t, j);
      scale += std::abs(a(i, t).limb(0) * b(t, j).limb(0));
    }
    if (std::isnan(sum.to_double())) return inf;
    if (scale != 0) worst = std::max(worst, abs(sum / scale).to_double());
  }
  return worst;
}

template <class A, class B, class C>
double misfit(const A& a, const B& b, const C& c, double floor = 0) {
  return wide_misfit(wide_matrix(a), wide_matrix(b), wide_matrix(c), floor);
}

}  // namespace qdblas::testing
