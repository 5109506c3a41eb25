// The time and memory that a job takes.
#pragma once

#include <chrono>
#include <stdexcept>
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

inline void require_memory(const std::string& what, double bytes) {
  const double limit = detail::memory_limit();
  if (bytes > limit) throw std::length_error(detail::memory_refusal(what, bytes, limit));
}

}  // namespace qdblas::cli
