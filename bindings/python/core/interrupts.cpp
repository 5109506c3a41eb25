#include "bindings/python/core/interrupts.hpp"

#include <chrono>
#include <future>
#include <thread>

namespace qdblas::python {
namespace {

using namespace std::chrono_literals;

struct abandoned_work {
  std::future<void> end;
  py::handle operands;  // a reference that is owned, but never dropped at exit
};

// The GIL guards this.
std::vector<abandoned_work> abandoned;

void release_finished_work() {
  const auto finished = std::partition(abandoned.begin(), abandoned.end(), [](const abandoned_work& each) {
    return each.end.wait_for(0s) != std::future_status::ready;
  });
  std::vector<py::object> unused;
  for (auto each = finished; each != abandoned.end(); ++each)
    unused.push_back(py::reinterpret_steal<py::object>(each->operands));
  abandoned.erase(finished, abandoned.end());
}

}  // namespace

void check_signals() {
  thread_local std::chrono::steady_clock::time_point last;
  const auto now = std::chrono::steady_clock::now();
  if (now - last < 100ms) return;
  last = now;
  const py::gil_scoped_acquire held;
  checked(PyErr_CheckSignals());
}

void run_detached(std::function<void()> work, py::handle operands) {
  std::packaged_task<void()> task(std::move(work));
  std::future<void> end = task.get_future();
  std::thread(std::move(task)).detach();
  try {
    while (end.wait_for(50ms) != std::future_status::ready) check_signals();
  } catch (...) {
    const py::gil_scoped_acquire held;
    abandoned.push_back({std::move(end), operands.inc_ref()});
    throw;
  }
  end.get();
}

void run_interruptibly(double multiply_adds, py::handle operands, std::function<void()> work) {
  if (!abandoned.empty()) release_finished_work();
  const without_gil released;
  if (multiply_adds < long_work) return work();
  run_detached(std::move(work), operands);
}

}  // namespace qdblas::python
