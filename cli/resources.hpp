// The time and memory that a job takes.
#pragma once

#include <chrono>
#include <utility>

#include "platform/memory_limit.hpp"

namespace qdblas::cli {

class stopwatch {
 public:
  // The seconds since the last call.
  double lap() {
    const auto before = std::exchange(last_, std::chrono::steady_clock::now());
    return std::chrono::duration<double>(last_ - before).count();
  }

 private:
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

using detail::require_memory;

}  // namespace qdblas::cli
