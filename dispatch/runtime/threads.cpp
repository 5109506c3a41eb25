#include "dispatch/runtime/threads.hpp"

#include <omp.h>
#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

namespace qdblas::detail {

namespace {

// A forked child has none of its parent's OpenMP workers, and libgomp would wait for them for ever.
std::atomic<bool> workers_lost = false;

void watch_for_fork() {
  [[maybe_unused]] static const int registered =
      pthread_atfork(nullptr, nullptr, [] { workers_lost = true; });
}

// How many of `count` more threads the system will start. OpenMP ends the process if one is refused.
int startable_threads(int count) {
  std::vector<std::thread> probes;
  probes.reserve(count);
  try {
    while (std::ssize(probes) != count) probes.emplace_back([] {});
  } catch (const std::system_error&) {
    // Those that did start are the answer.
  }
  for (std::thread& probe : probes) probe.join();
  return static_cast<int>(probes.size());
}

// libgomp ends the workers that a smaller team leaves over, so a caller's team never shrinks.
int team_size(int wanted) {
  thread_local int size = 1;
  size = std::min(size, omp_get_max_threads());
  if (wanted > size) size += startable_threads(wanted - size);
  return size;
}

}  // namespace

int threads_for(double work, int64_t grain) {
  if (work < 2 * static_cast<double>(grain) || omp_in_parallel() != 0 || workers_lost) return 1;
  return static_cast<int>(std::min<double>(work / static_cast<double>(grain), omp_get_max_threads()));
}

void run_in_parallel(int threads, int64_t tasks, schedule order,
                     const std::function<void(int64_t, int)>& body) {
  watch_for_fork();
  std::atomic<int64_t> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure;
  const int wanted = static_cast<int>(smaller(threads, tasks));
#pragma omp parallel num_threads(team_size(wanted))
  if (omp_get_thread_num() < wanted) {
    const int thread = omp_get_thread_num();
    try {
      if (order == schedule::fixed) {
        const partition shares{tasks, 1, std::min(wanted, omp_get_num_threads())};
        for (int64_t task = shares.first(thread), end = shares.first(thread + 1); task != end && !failed;
             ++task)
          body(task, thread);
      } else {
        for (int64_t task = next++; task < tasks && !failed; task = next++) body(task, thread);
      }
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  }
  if (failure) std::rethrow_exception(failure);
}

void balance(int threads, partition& rows, partition& cols) {
  // The last round of blocks may leave up to a sixteenth of the threads' time idle.
  const auto is_even = [&] {
    const int64_t blocks = rows.parts * cols.parts;
    return 16 * blocks >= 15 * round_up(blocks, threads);
  };
  while (!is_even() && (rows.can_split() || cols.can_split())) {
    const bool split_rows = rows.can_split() && (!cols.can_split() || rows.count(0) >= cols.count(0));
    ++(split_rows ? rows : cols).parts;
  }
}

}  // namespace qdblas::detail
