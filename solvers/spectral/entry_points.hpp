// What the C routines and the classes of this room share.
#pragma once

#include "solvers/blocks/arguments.hpp"
#include "solvers/blocks/array_blocks.hpp"

namespace qdblas::detail {

// Call it just after the three arguments of the array, whose pointer it blames.
inline void require_finite_argument(block_arguments args, const char* name, const block_in& a) {
  if (std::isinf(largest_magnitude(a)))
    args.uncounted(2).reject(std::string(name) + " has an entry that is not finite");
}

template <class Vector>
auto column_of(Vector& x) {
  return block_of(x.size(), strides_of(x.view()));
}

}  // namespace qdblas::detail
