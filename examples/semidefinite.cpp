// A C++11 program for MPLAPACK. It solves two semidefinite programs on the 5-cycle, whose optima are known.
#include <mpblas_dd.h>
#include <mpblas_qd.h>
#include <mplapack_dd.h>
#include <mplapack_qd.h>

#include <iostream>

#include "semidefinite.hpp"

template <class Real>
bool reaches(const char* name, const sdp_problem& problem, const Real& optimum, double scale,
             double tolerance) {
  sdp_solver<Real> solver(problem);
  const int iterations = solver.solve(tolerance);
  const Real found = solver.objective() / scale;
  std::cout << name << " = " << found.to_string(Real::_ndigits, 0, std::ios_base::fixed) << "\n  off by "
            << to_double(found - optimum) << " after " << iterations << " iterations\n";
  return abs(found - optimum) <= 2 * tolerance * optimum;
}

template <class Real>
bool solves_both(double tolerance) {
  const graph_edges cycle{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}};
  const Real root = sqrt(Real(5.0));
  return reaches("theta", lovasz_theta(5, cycle), root, 5, tolerance) &&
         reaches("max-cut bound", max_cut_relaxation(5, cycle), (25.0 + 5.0 * root) / 8.0, 1, tolerance);
}

int main() try {
  return solves_both<dd_real>(1e-22) && solves_both<qd_real>(1e-45) ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
