#include "dispatch/runtime/progress.hpp"

namespace qdblas {

std::atomic<detail::work_counts*> detail::current_work_counts = nullptr;

void program::count_work_in(detail::work_counts* counts) { detail::current_work_counts = counts; }

}  // namespace qdblas
