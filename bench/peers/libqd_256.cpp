// libqd's DD loops on 256-bit vectors. With AVX-512, GCC prefers these when it tunes for an Intel processor.
#include "bench/peers/libqd_loops.hpp"

namespace qdblas::bench {
namespace {

struct half_vectors {};

}  // namespace

std::optional<solver> libqd_256_solver([[maybe_unused]] const shared_problem& task) {
#ifdef __AVX512F__
  // The other loops do not vectorise.
  const bool vectorises =
      task->starts.empty() && task->task != operation::dot && task->task != operation::gemv_transposed;
  if (task->limb_count == 2 && vectorises)
    return plain_loops<dd_arithmetic<half_vectors>>::make(task, 1e8, "libqd, 256-bit vectors");
#endif
  return std::nullopt;
}

std::vector<sweep_contender> libqd_256_sweep([[maybe_unused]] const sweep_problem& problem) {
#ifdef __AVX512F__
  if (problem.limb_count == 2)
    return solver_loops<dd_real, half_vectors>::contenders(problem, "libqd, 256-bit vectors");
#endif
  return {};
}

}  // namespace qdblas::bench
