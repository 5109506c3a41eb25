// Shares independent tasks among OpenMP threads.
#pragma once

#include <functional>

#include "kernels/operands.hpp"

namespace qdblas::detail {

// One thread per `grain` of work, and only one inside the caller's own parallel region.
int threads_for_much(double work, int64_t grain);
inline int threads_for(double work, int64_t grain) {
  return work < 2 * static_cast<double>(grain) ? 1 : threads_for_much(work, grain);
}

enum class schedule {
  fixed,   // each thread takes one run of tasks, and finds its data in its cache at the next call
  dynamic  // for tasks of uneven cost
};

void run_in_parallel(int threads, int64_t tasks, schedule order,
                     const std::function<void(int64_t, int)>& body);

// Calls body(task, thread) for each task. An exception stops the remaining tasks and is thrown again here.
template <class Body>
void for_each_task(int threads, int64_t tasks, schedule order, const Body& body) {
  if (threads > 1 && tasks > 1) return run_in_parallel(threads, tasks, order, std::cref(body));
  for (int64_t task = 0; task < tasks; ++task) body(task, 0);
}

// [0, size) in `parts` near-equal runs that start at multiples of `unit`.
struct partition {
  int64_t size, unit, parts;

  // The fewest runs of at most `longest`, rounded up to the unit.
  static partition with_longest(int64_t size, int64_t unit, int64_t longest) {
    return {size, unit, size <= longest ? 1 : divide_up(size, round_up(longest, unit))};
  }

  [[nodiscard]] int64_t first(int64_t part) const {
    if (part == 0 || part == parts) return part == 0 ? 0 : size;
    const int64_t units = divide_up(size, unit);
    return (units / parts * part + smaller(part, units % parts)) * unit;
  }
  [[nodiscard]] int64_t count(int64_t part) const { return first(part + 1) - first(part); }
  [[nodiscard]] int64_t longest() const { return round_up(count(0), unit); }
  [[nodiscard]] bool can_split() const { return parts < divide_up(size, unit); }
};

// Adds parts, to the side whose parts are longer, until the blocks share out evenly among the threads.
void balance(int threads, partition& rows, partition& cols);

// Calls body(first, count) for runs of at most `longest`, shared evenly among the threads.
template <class Body>
void for_each_run(int threads, int64_t size, int64_t unit, int64_t longest, const Body& body) {
  if (size == 0) return;
  partition runs = partition::with_longest(size, unit, longest), whole{1, 1, 1};
  if (threads > 1) balance(threads, runs, whole);
  for_each_task(threads, runs.parts, schedule::fixed,
                [&](int64_t run, int) { body(runs.first(run), runs.count(run)); });
}

}  // namespace qdblas::detail
