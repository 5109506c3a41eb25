// Small matrices for the tests of the Krylov methods, and the methods by name.
#pragma once

#include <qdblas/krylov.hpp>

namespace qdblas::testing {

template <class Entry>
sparse<double> from_formula(std::int64_t n, const Entry& entry) {
  std::vector<std::int64_t> starts{0}, rows;
  std::vector<double> values;
  for (std::int64_t j = 0; j != n; ++j) {
    for (std::int64_t i = 0; i != n; ++i) {
      if (entry(i, j) == 0) continue;
      rows.push_back(i);
      values.push_back(entry(i, j));
    }
    starts.push_back(std::ssize(rows));
  }
  return {n, n, starts, rows, vector_view<const double>(values)};
}

inline sparse<double> from_rows(const matrix<double>& a) { return from_formula(a.rows(), a); }

// Convection and diffusion with the given reach between grid lines. It is symmetric without wind.
inline sparse<double> stencil(std::int64_t n, std::int64_t reach, double wind) {
  return from_formula(n, [=](std::int64_t i, std::int64_t j) {
    if (i == j) return 4.0 + static_cast<double>(i % 3);
    return std::abs(i - j) == 1 || std::abs(i - j) == reach ? (i < j ? wind : -wind) - 1 : 0;
  });
}

inline const std::string methods[] = {"cg", "bicgstab", "gmres"};

template <class Vector>
using preconditioner = std::function<void(const Vector&, Vector&)>;

template <class Matrix, class Vector, class Preconditioner = no_preconditioner>
solve_report solve_by(const std::string& method, const Matrix& a, const Vector& b, Vector& x,
                      const krylov_options& options = {}, const Preconditioner& m = {}) {
  if (method == "cg") return cg(a, b, x, options, m);
  return method == "gmres" ? gmres(a, b, x, options, m) : bicgstab(a, b, x, options, m);
}

}  // namespace qdblas::testing
