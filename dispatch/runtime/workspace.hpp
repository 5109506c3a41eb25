// Aligned, uninitialised memory.
#pragma once

#include <cstdlib>
#include <memory>
#include <optional>

#include <qdblas/detail/arrays/memory.hpp>

#include "kernels/operands.hpp"

namespace qdblas::detail {

struct free_memory {
  void operator()(void* p) const { std::free(p); }
};

template <class T>
using buffer = std::unique_ptr<T[], free_memory>;

template <class T>
buffer<T> make_buffer(int64_t count) {
  return buffer<T>(static_cast<T*>(allocate_aligned(static_cast<std::size_t>(count), sizeof(T))));
}

// Scratch doubles for one call. Faulting in fresh pages can cost more than a product, so each thread keeps
// the blocks that it has used, up to 128 MB.
class workspace {
 public:
  // One that lives long should not take a kept block of much more than it needs.
  explicit workspace(int64_t count, int64_t most = INT64_MAX);
  workspace(const workspace&) = delete;
  workspace& operator=(const workspace&) = delete;
  ~workspace();

  [[nodiscard]] double* data() const { return memory_.get(); }

 private:
  buffer<double> memory_;
  int64_t capacity_ = 0;
};

// The same, but on the stack if there are at most Few.
template <int64_t Few>
class quick_workspace {
 public:
  explicit quick_workspace(int64_t count) {
    if (count > Few) large_.emplace(count);
  }
  [[nodiscard]] double* data() { return large_ ? large_->data() : small_; }

 private:
  alignas(64) double small_[Few];
  std::optional<workspace> large_;
};

// Scratch planes for a vector, padded as the kernels need. `spare_planes` more follow the limbs.
class scratch_vector {
 public:
  scratch_vector(int64_t size, int limb_count, int spare_planes = 0);
  [[nodiscard]] const vector_out& get() const { return vector_; }

 private:
  quick_workspace<5 * 64> memory_;
  vector_out vector_;
};

}  // namespace qdblas::detail
