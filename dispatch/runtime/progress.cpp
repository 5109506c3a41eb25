#include "dispatch/runtime/progress.hpp"

namespace qdblas::detail {

std::atomic<work_counts*> current_work_counts = nullptr;

void count_work_in(work_counts* counts) { current_work_counts = counts; }

}  // namespace qdblas::detail
