// What the solvers say about a solution, and how they fail.
#pragma once

#include <cmath>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <utility>

#include <qdblas/export.h>

namespace qdblas {

// With several right-hand sides, the errors are those of the worst. In the backward error of a Krylov method,
// an entry of x that is too small to matter may count as larger; see docs/sparse-solvers.md.
struct [[gnu::abi_tag("v2")]] solve_report {
  std::string method;         // such as "lu", "cholesky" or "qr"
  int factor_limbs = 0;       // the precision of the factors: 1 (double), 2 (dd), 4 (qd), or 0 for no factors
  std::int64_t steps = 0;     // of refinement, or iterations
  double backward_error = 0;  // the largest |b - A x|(i) / (|A||x| + |b|)(i), for a square system
  double condition = 0;       // an estimate, in the 1-norm after equilibration; 0 if there is none
  double correct_digits = NAN;  // an estimate, relative to the largest entry of x; NaN if there is none
  std::int64_t rank = -1;       // as the SVD finds it; -1 for the other methods
};

// Hears the report so far, before each factorisation and after each step. It may throw to stop the solver.
using solve_progress = std::function<void(const solve_report&)>;

// The matrix is singular, or rank deficient, to working precision.
class QDBLAS_API singular_matrix : public std::runtime_error {
 public:
  explicit singular_matrix(const std::string& reason, std::int64_t column = -1)
      : std::runtime_error(reason), column_(column) {}

  // Where the factorisation failed, counting from 0; -1 if no one column is to blame.
  [[nodiscard]] std::int64_t column() const { return column_; }

 private:
  std::int64_t column_;
};

class QDBLAS_API not_positive_definite : public singular_matrix {
 public:
  using singular_matrix::singular_matrix;
};

class QDBLAS_API not_converged : public std::runtime_error {
 public:
  not_converged(const std::string& reason, solve_report reached)
      : std::runtime_error(reason), report_(std::move(reached)) {}

  [[nodiscard]] const solve_report& report() const { return report_; }

 private:
  solve_report report_;
};

}  // namespace qdblas
