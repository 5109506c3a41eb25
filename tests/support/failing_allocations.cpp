#include "tests/support/failing_allocations.hpp"

#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <utility>

#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define QDBLAS_SANITIZED
#endif
#endif
#if defined(__GLIBC__) && !defined(QDBLAS_SANITIZED) && !defined(__SANITIZE_ADDRESS__) && \
    !defined(__SANITIZE_THREAD__)
#define QDBLAS_REPLACES_MALLOC 1
#else
#define QDBLAS_REPLACES_MALLOC 0
#endif

namespace {

thread_local std::int64_t successes_left = 0, failures_left = 0;
thread_local bool has_refused = false;
std::atomic<std::int64_t> live = 0;

}  // namespace

#if QDBLAS_REPLACES_MALLOC
namespace {

bool refuses() {
  if (failures_left == 0 || successes_left-- > 0) return false;
  --failures_left;
  errno = ENOMEM;
  return has_refused = true;
}

void* counted(void* memory) {
  if (memory != nullptr) ++live;
  return memory;
}

}  // namespace

extern "C" {
void* glibc_malloc(std::size_t) __asm__("__libc_malloc");
void* glibc_calloc(std::size_t, std::size_t) __asm__("__libc_calloc");
void* glibc_realloc(void*, std::size_t) __asm__("__libc_realloc");
void* glibc_memalign(std::size_t, std::size_t) __asm__("__libc_memalign");
void glibc_free(void*) __asm__("__libc_free");

void* malloc(std::size_t size) noexcept { return refuses() ? nullptr : counted(glibc_malloc(size)); }

// This one never fails, since glibc ends the process if it cannot record the destructor of a thread_local.
void* calloc(std::size_t nmemb, std::size_t size) noexcept { return counted(glibc_calloc(nmemb, size)); }

void* realloc(void* ptr, std::size_t size) noexcept {
  if (ptr == nullptr) return malloc(size);
  return refuses() ? nullptr : glibc_realloc(ptr, size == 0 ? 1 : size);
}

void* aligned_alloc(std::size_t alignment, std::size_t size) noexcept {
  return refuses() ? nullptr : counted(glibc_memalign(alignment, size));
}

void free(void* ptr) noexcept {
  if (ptr != nullptr) --live;
  glibc_free(ptr);
}
}
#endif

namespace qdblas::testing {

bool can_fail_allocations() { return QDBLAS_REPLACES_MALLOC != 0; }

void fail_allocations(std::int64_t successes, std::int64_t failures) {
  successes_left = successes;
  failures_left = failures;
}

bool stop_failing_allocations() {
  failures_left = 0;
  return std::exchange(has_refused, false);
}

std::int64_t live_allocations() { return live; }

}  // namespace qdblas::testing
