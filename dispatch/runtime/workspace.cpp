#include "dispatch/runtime/workspace.hpp"

#include <array>

#include <qdblas/detail/arrays/planes.hpp>

#include "kernels/table.hpp"

namespace qdblas::detail {
namespace {

constexpr int64_t most_kept_doubles = (128 << 20) / sizeof(double);

// Smallest first. Calls that come after the thread's destructors find no room, and keep nothing.
struct kept_blocks {
  struct block {
    buffer<double> memory;
    int64_t capacity = 0;
  };
  std::array<block, 8> blocks;
  std::size_t count = 0;
  int64_t total = 0;

  block take(std::size_t index) {
    block taken = std::move(blocks[index]);
    for (--count; index != count; ++index) blocks[index] = std::move(blocks[index + 1]);
    total -= taken.capacity;
    return taken;
  }

  void keep(block added) {
    if (added.capacity > most_kept_doubles) return;
    while (count == blocks.size() || total + added.capacity > most_kept_doubles) take(0);
    total += added.capacity;
    std::size_t index = count++;
    for (; index != 0 && blocks[index - 1].capacity > added.capacity; --index)
      blocks[index] = std::move(blocks[index - 1]);
    blocks[index] = std::move(added);
  }

  ~kept_blocks() { destroyed = true; }
  static thread_local inline bool destroyed = false;
};

kept_blocks* kept() {
  if (kept_blocks::destroyed) return nullptr;
  thread_local kept_blocks blocks;
  return &blocks;
}

int64_t scratch_stride(int64_t size) { return padded_plane(round_up(size, widest_vector)); }

}  // namespace

workspace::workspace(int64_t count, int64_t most) {
  if (kept_blocks* cache = kept()) {
    for (std::size_t i = 0; i != cache->count; ++i) {
      if (cache->blocks[i].capacity < count || cache->blocks[i].capacity > most) continue;
      auto block = cache->take(i);
      memory_ = std::move(block.memory);
      capacity_ = block.capacity;
      return;
    }
    // The new block replaces the largest, so that growing requests do not pile up.
    if (cache->count != 0 && count >= int64_t{huge_page_bytes / sizeof(double)})
      cache->take(cache->count - 1);
  }
  memory_ = make_buffer<double>(count);
  capacity_ = count;
}

workspace::~workspace() {
  if (kept_blocks* cache = kept()) cache->keep({std::move(memory_), capacity_});
}

scratch_vector::scratch_vector(int64_t size, int limb_count, int spare_planes)
    : memory_(scratch_stride(size) * (limb_count + spare_planes)),
      vector_{memory_.data(), 1, scratch_stride(size), limb_count} {}

}  // namespace qdblas::detail
