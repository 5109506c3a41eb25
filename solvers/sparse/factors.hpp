// Sparse LU factors with partial pivoting, in double, dd or qd. Only factors.cpp sees Eigen.
#pragma once

#include <memory>
#include <span>

#include <qdblas/multidouble.hpp>

namespace qdblas::detail {

template <class T>
class sparse_factors {
 public:
  // A square matrix in compressed columns with sorted rows. No row or column may be empty.
  sparse_factors(std::span<const int> column_starts, std::span<const int> rows, std::span<const T> values);
  ~sparse_factors();

  // Whether a pivot was zero, which leaves nothing to solve with.
  [[nodiscard]] bool failed() const;

  // x = inverse(A) x, or the same with the transpose of A.
  void solve(std::span<T> x, bool transposed) const;

 private:
  struct state;
  std::unique_ptr<state> state_;
};

}  // namespace qdblas::detail
