// The ISA and tuning in force. They are chosen at the first call, from the processor, the environment and
// the tuning profile.
#pragma once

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

context context_for(int limb_count);

}  // namespace qdblas::detail
