// The example's interior-point solver on a max-cut problem. Include this after the declarations of MPLAPACK's
// calls.
#pragma once

#include <array>
#include <random>

#include "examples/semidefinite.hpp"

namespace qdblas::bench {

struct sdp_outcome {
  int iterations;
  std::array<double, 2> objective;  // the leading limbs
};

sdp_outcome solve_with_plain_loops(int limb_count, std::int64_t n, int most_iterations);

namespace {

// On a random graph with about half of the edges.
template <class Real>
sdp_outcome solve_max_cut(std::int64_t n, int most_iterations) {
  std::mt19937 engine;
  graph_edges edges;
  for (std::int64_t p = 0; p != n * n; ++p) {
    if (p % n < p / n && engine() % 2 == 0) edges.emplace_back(p % n, p / n);
  }
  sdp_solver<Real> solver(max_cut_relaxation(n, edges));
  const int iterations = solver.solve(sizeof(Real) == sizeof(dd_real) ? 1e-20 : 1e-40, most_iterations);
  const Real objective = solver.objective();
  return {iterations, {objective.x[0], objective.x[1]}};
}

}  // namespace
}  // namespace qdblas::bench
