#include "dispatch/runtime/threads.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

#include "platform/float_state.hpp"
#include "platform/process.hpp"
#include "platform/threading.hpp"

namespace qdblas::detail {

namespace {

thread_local bool is_in_team = false;

// Starts as many of `count` threads as the system allows, and waits for them after `meanwhile`.
int with_plain_threads(int count, const std::function<void(int)>& body,
                       const std::function<void()>& meanwhile) {
  std::vector<std::thread> threads;
  try {
    threads.reserve(count);
    for (int t = 0; t != count; ++t) threads.emplace_back(std::cref(body), t);
  } catch (const std::exception&) {
    // Those that did start will do.
  }
  meanwhile();
  for (std::thread& each : threads) each.join();
  return static_cast<int>(threads.size());
}

// OpenMP ends the process if a thread is refused, so this tries them first. libgomp ends the workers that a
// smaller team leaves over, so a caller's team never shrinks.
int team_size(int wanted) {
  thread_local int size = 1;
  size = std::min(size, thread_limit());
  if (wanted > size)
    size += with_plain_threads(
        wanted - size, [](int) {}, [] {});
  return size;
}

}  // namespace

int threads_for_much(double work, int64_t grain) {
  if (is_in_team || is_in_parallel_region()) return 1;
  // A forked child starts its threads anew for each call.
  const double shares = work / static_cast<double>(grain) / (is_forked_child() ? 16 : 1);
  return static_cast<int>(std::clamp<double>(shares, 1, thread_limit()));
}

void run_in_parallel(int threads, int64_t tasks, schedule order,
                     const std::function<void(int64_t, int)>& body) {
  std::atomic<int64_t> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure;
  const auto work = [&](int thread, int team, schedule way) {
    // A worker keeps the state that it was born with, or that the program's own loops left it.
    const standard_float_state state;
    is_in_team = true;
    try {
      if (way == schedule::fixed) {
        const partition shares{tasks, 1, team};
        for (int64_t task = shares.first(thread), end = shares.first(thread + 1); task != end && !failed;
             ++task)
          body(task, thread);
      } else {
        for (int64_t task = next++; task < tasks && !failed; task = next++) body(task, thread);
      }
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
    is_in_team = false;
  };

  const int wanted = static_cast<int>(smaller(threads, tasks));
  if (is_forked_child()) {
    // libgomp would wait for ever for the parent's workers, whoever started them.
    with_plain_threads(
        wanted - 1, [&](int t) { work(t + 1, wanted, schedule::dynamic); },
        [&] { work(0, wanted, schedule::dynamic); });
  } else {
    run_team(team_size(wanted), [&](int thread, int team) {
      if (thread < wanted) work(thread, std::min(wanted, team), order);
    });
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
