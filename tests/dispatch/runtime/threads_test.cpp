// Calls from the user's own threads, and the threads that calls start.
#include <sys/wait.h>
#include <unistd.h>

#include <filesystem>
#include <numeric>
#include <set>
#include <thread>

#include "platform/threading.hpp"
#include "tests/support/configurations.hpp"

namespace qdblas::testing {
namespace {

class mixed_calls {
 public:
  mixed_calls() {
    std::vector<int64_t> starts(101), rows(100);
    std::iota(starts.begin(), starts.end(), 0);
    std::iota(rows.rbegin(), rows.rend(), 0);
    shared_ = sparse<qd>(100, 100, starts, rows, a_.col(0));
  }

  [[nodiscard]] matrix<qd> run() const {
    matrix<qd> c(100, 48);
    gemm(1, a_, a_.block(0, 0, 48, 48), 0, c);
    spmv(1, shared_, a_.col(1), 1, c.col(0));
    shared_.optimize();
    spmv(1, shared_, a_.col(2), 1, c.col(1));
    c(0, 0) += dot(a_.col(0), a_.col(1));
    return c;
  }

 private:
  matrix<qd> a_ = make_matrix<qd>(100, 48, family::uniform, 1);
  sparse<qd> shared_;
};

TEST(Threads, CallsFromSeveralThreadsAtOnceAgree) {
  const mixed_calls calls;
  std::array<matrix<qd>, 3> results;
  {
    std::vector<std::thread> threads;
    threads.reserve(results.size());
    for (auto& result : results) threads.emplace_back([&] { result = calls.run(); });
    for (auto& thread : threads) thread.join();
  }
  for (const auto& result : results) EXPECT_TRUE(same_bits(result, mixed_calls().run()));
}

#ifdef _OPENMP
TEST(Threads, CallsFromInsideAParallelRegionAgree) {
  const mixed_calls calls;
  std::array<matrix<qd>, 3> results;
#pragma omp parallel for num_threads(3)
  for (int t = 0; t < 3; ++t) results[t] = calls.run();
  for (const auto& result : results) EXPECT_TRUE(same_bits(result, mixed_calls().run()));
}

TEST(Threads, CallsInAForkedChildFinish) {
  detail::set_thread_limit(2);
  matrix<dd> x = tabulate<dd>(1 << 18, 1, [](int64_t, int64_t) { return 1; });
  scal(2, x.col(0));
  const pid_t child = fork();
  if (child == 0) {
    alarm(60);
    _exit(asum(x.col(0)) == 1 << 19 ? 0 : 1);
  }
  int status = -1;
  waitpid(child, &status, 0);
  EXPECT_EQ(status, 0);
}

// In a thread of its own, so that only the program's loop has started OpenMP's workers there.
TEST(Threads, CallsFinishInAChildOfAProgramThatUsesOpenMp) {
  std::thread([] {
    detail::set_thread_limit(2);
    int team = 0;
#pragma omp parallel reduction(+ : team)
    team = 1;
    ASSERT_EQ(team, 2);
    const matrix<dd> ones = tabulate<dd>(200, 200, [](int64_t, int64_t) { return 1; });
    matrix<dd> c(200, 200);
    const pid_t child = fork();
    if (child == 0) {
      alarm(60);
      gemm(1, ones, ones, 0, c);
      _exit(c(0, 0) == 200 && c(199, 199) == 200 ? 0 : 1);
    }
    int status = -1;
    waitpid(child, &status, 0);
    EXPECT_EQ(status, 0);
  }).join();
}

// A new thread has no OpenMP workers yet, so any that a call starts show in the count.
TEST(Threads, OnlyLargeCallsStartThreads) {
  const auto thread_ids = [] {
    const std::filesystem::directory_iterator tasks("/proc/self/task");
    return std::set<std::filesystem::path>(begin(tasks), end(tasks));
  };
  std::thread([&] {
    detail::set_thread_limit(12);
    const auto before = thread_ids();
    const auto started_any = [&] {
      const auto now = thread_ids();
      return !std::includes(before.begin(), before.end(), now.begin(), now.end());
    };
    matrix<qd> a = make_matrix<qd>(16, 16, family::uniform, 2), c(16, 16);
    gemm(1, a, a, 0, c);
    gemv(1, a, a.col(0), 0, c.col(0));
    axpy(dot(a.col(0), a.col(1)), a.col(0), c.col(0));
    EXPECT_FALSE(started_any());
    matrix<dd> large(1 << 20, 1);
    scal(2, large.col(0));
    EXPECT_TRUE(started_any());
  }).join();
}
#endif

}  // namespace
}  // namespace qdblas::testing
