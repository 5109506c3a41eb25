// What the toolbox's files share.
#pragma once

#include <qdblas/untyped.hpp>

#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"

namespace qdblas::detail {

// The kernels work in at least dd.
inline const context& context_covering(int limb_count) { return context_for(limb_count == 4 ? 4 : 2); }

}  // namespace qdblas::detail
