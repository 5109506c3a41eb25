#pragma once

#include "bench/peers/libqd.hpp"
#include "bench/peers/plain_loops.hpp"
#include "bench/peers/solver_loops.hpp"

namespace qdblas::bench {

// Each source file passes a Build type of its own, so that the linker keeps its loops apart.
template <class Build>
struct dd_arithmetic : operator_arithmetic<dd_real> {
  static dd_real from_limbs(const double* limbs, int /*count*/) { return {limbs[0], limbs[1]}; }
  static number_limbs to_limbs(const dd_real& x) { return {x.x[0], x.x[1]}; }
};

}  // namespace qdblas::bench
