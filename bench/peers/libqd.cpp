// libqd (Hida, Li and Bailey) with its default, quicker algorithms.
#include "bench/peers/libqd_loops.hpp"

namespace qdblas::bench {
namespace {

struct widest_vectors {};

struct qd_arithmetic : operator_arithmetic<qd_real> {
  static qd_real from_limbs(const double* limbs, int /*count*/) {
    return {limbs[0], limbs[1], limbs[2], limbs[3]};
  }
  static number_limbs to_limbs(const qd_real& x) { return {x[0], x[1], x[2], x[3]}; }
};

}  // namespace

std::optional<solver> libqd_solver(const shared_problem& task) {
  if (task->limb_count == 2) return plain_loops<dd_arithmetic<widest_vectors>>::make(task, 1e8, "libqd");
  return plain_loops<qd_arithmetic>::make(task, 4e6, "libqd");
}

std::vector<sweep_contender> libqd_sweep(const sweep_problem& problem) {
  if (problem.limb_count == 2) return solver_loops<dd_real, widest_vectors>::contenders(problem, "libqd");
  return solver_loops<qd_real, widest_vectors>::contenders(problem, "libqd");
}

}  // namespace qdblas::bench
