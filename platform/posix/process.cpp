#include "platform/process.hpp"

#include <pthread.h>

#include <array>
#include <atomic>
#include <cstdio>
#include <cstring>

namespace qdblas::detail {
namespace {

// The library may have been loaded after the fork. Linux marks a process that has not called exec since.
bool was_forked_before_loading() noexcept {
  constexpr unsigned forked_without_exec = 0x40;
  std::FILE* const file = std::fopen("/proc/self/stat", "re");
  if (file == nullptr) return false;
  std::array<char, 256> line{};
  const bool is_read = std::fread(line.data(), 1, line.size() - 1, file) != 0;
  std::fclose(file);
  const char* const after_name = is_read ? std::strrchr(line.data(), ')') : nullptr;
  unsigned flags = 0;
  return after_name != nullptr && std::sscanf(after_name, ") %*c %*d %*d %*d %*d %*d %u", &flags) == 1 &&
         (flags & forked_without_exec) != 0;
}

std::atomic<bool> forked = was_forked_before_loading();
[[maybe_unused]] const int watching = pthread_atfork(nullptr, nullptr, [] { forked = true; });

}  // namespace

bool is_forked_child() { return forked; }

}  // namespace qdblas::detail
