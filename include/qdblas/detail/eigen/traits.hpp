// What Eigen needs to know about dd and qd.
#pragma once

#include <Eigen/Core>

#include <qdblas/multidouble.hpp>

template <std::size_t N>
struct Eigen::NumTraits<qdblas::multidouble<N>> : Eigen::GenericNumTraits<qdblas::multidouble<N>> {
  using Real = qdblas::multidouble<N>;

  // Rough counts of double operations, which stop Eigen from unrolling or evaluating anything twice.
  enum { RequireInitialization = 0, ReadCost = N, AddCost = 5 * N * N, MulCost = 6 * N * N };

  static Real dummy_precision() { return 4096 * std::numeric_limits<Real>::epsilon().limb(0); }
};
