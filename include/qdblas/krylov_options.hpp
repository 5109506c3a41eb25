// When a Krylov method stops, and who hears of its progress.
#pragma once

#include <qdblas/solve_report.hpp>

namespace qdblas {

struct krylov_options {
  // The backward error to reach. 0 means 1e-13 in double, 1e-28 in dd and 1e-58 in qd.
  double tolerance = 0;
  // 0 means 1000 + 50 n.
  std::int64_t max_iterations = 0;
  // The iterations of GMRES between restarts.
  std::int64_t restart = 50;
  // Called after each iteration, with the backward error as it was last measured.
  solve_progress progress = {};
  // If false, an equation whose b(i) is 0 is judged as if every unknown were as large as the largest. That is
  // quicker when x dies away, but safe only if the unknowns are in like units.
  bool resolve_small_entries = true;
};

}  // namespace qdblas
