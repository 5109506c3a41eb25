// Runs part of a test in a process of its own, which may change its user, signals and descriptors.
#pragma once

#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <exception>

namespace qdblas::testing {

class child {
 public:
  template <class Check>
  explicit child(const Check& check) : id_(::fork()) {
    if (id_ != 0) return;
    try {
      ::_exit(check() ? 0 : 1);
    } catch (const std::exception& error) {
      std::fprintf(stderr, "%s\n", error.what());
      ::_exit(2);
    }
  }

  // Waits for the end, and tells whether the check returned true.
  [[nodiscard]] bool passed() const {
    int status = 0;
    return id_ > 0 && ::waitpid(id_, &status, 0) == id_ && status == 0;
  }

 private:
  pid_t id_;
};

}  // namespace qdblas::testing
