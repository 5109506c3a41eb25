// Aligned allocation.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <new>
#include <vector>

#ifdef _WIN32
#include <malloc.h>
#elif __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

namespace qdblas::detail {

inline constexpr std::size_t cache_line_bytes = 64, huge_page_bytes = 2 << 20;

#ifdef _WIN32
inline void* system_allocate(std::size_t alignment, std::size_t bytes) {
  return _aligned_malloc(bytes, alignment);
}
inline void free_aligned(void* memory) { _aligned_free(memory); }
#else
inline void* system_allocate(std::size_t alignment, std::size_t bytes) {
  return std::aligned_alloc(alignment, bytes);
}
inline void free_aligned(void* memory) { std::free(memory); }
#endif

// Uninitialised, and freed by free_aligned. A large block asks for huge pages, without which TLB misses cost
// a streaming kernel up to half its speed.
inline void* allocate_aligned(std::size_t count, std::size_t item_bytes) {
  if (count > PTRDIFF_MAX / 2 / item_bytes) throw std::bad_alloc();
  const std::size_t bytes = count == 0 ? 1 : count * item_bytes;
  const std::size_t alignment = bytes >= 2 * huge_page_bytes ? huge_page_bytes : cache_line_bytes;
  void* memory = system_allocate(alignment, (bytes + alignment - 1) / alignment * alignment);
  if (memory == nullptr) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
  if (alignment == huge_page_bytes) madvise(memory, bytes, MADV_HUGEPAGE);
#endif
  return memory;
}

template <class T>
struct aligned_allocator {
  using value_type = T;

  aligned_allocator() = default;
  template <class U>
  aligned_allocator(const aligned_allocator<U>& /*other*/) noexcept {}

  T* allocate(std::size_t count) { return static_cast<T*>(allocate_aligned(count, sizeof(T))); }
  void deallocate(T* p, std::size_t /*count*/) noexcept { free_aligned(p); }
  bool operator==(const aligned_allocator&) const = default;
};

template <class T>
using aligned_vector = std::vector<T, aligned_allocator<T>>;

}  // namespace qdblas::detail
