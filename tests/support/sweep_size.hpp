// How many random arguments a test tries.
#pragma once

#include <cmath>
#include <cstdlib>
#include <string>

namespace qdblas::testing {

// QDBLAS_SWEEP multiplies the number, for a longer or a shorter search.
inline int sweep_size(int usual) {
  static const char* const setting = std::getenv("QDBLAS_SWEEP");
  static const double factor = setting == nullptr ? 1 : std::stod(setting);
  return static_cast<int>(std::ceil(usual * factor));
}

}  // namespace qdblas::testing
