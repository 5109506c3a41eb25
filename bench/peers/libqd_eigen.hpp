// Makes Eigen take libqd's types.
#pragma once

#include <Eigen/Core>

#include "bench/peers/libqd.hpp"

template <class Real>
requires std::is_same_v<Real, dd_real> || std::is_same_v<Real, qd_real>
struct Eigen::NumTraits<Real> : Eigen::GenericNumTraits<Real> {
  enum {
    RequireInitialization = 0,
    ReadCost = sizeof(Real) / 8,
    AddCost = 5 * ReadCost * ReadCost,
    MulCost = AddCost
  };
  static Real dummy_precision() { return 1000 * Real::_eps; }
};
