// The ISA and tuning in force. They are chosen at the first call, from the processor, the environment and
// the tuning profile.
#pragma once

#include <atomic>

#include "dispatch/runtime/parameters.hpp"

namespace qdblas::detail {

// What one call works with. It stays valid if another thread changes the configuration meanwhile.
struct context {
  int limb_count;  // 2 or 4
  const precision_kernels& kernels;
  const precision_tuning& tuned;
  const kernel_table& all_kernels;
  const tuning& all_tuned;
};

// DD's and QD's. The pointer is null until the first call.
extern std::atomic<const context*> contexts_in_force;
const context* first_contexts();

inline const context& context_for(int limb_count) {
  const context* contexts = contexts_in_force.load(std::memory_order_acquire);
  if (contexts == nullptr) [[unlikely]]
    contexts = first_contexts();
  return contexts[limb_count == 2 ? 0 : 1];
}

}  // namespace qdblas::detail
