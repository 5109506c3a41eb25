// Gaussian elimination with complete pivoting, on up to 4 equations that may be singular.
#pragma once

#include <algorithm>

#include "solvers/blocks/scalar.hpp"

namespace qdblas::detail {

class tiny_system {
 public:
  explicit tiny_system(int64_t order) : order_(order) {}

  // Column `order` is the right-hand side.
  scalar& operator()(int64_t i, int64_t j) { return entries_[rows_[i]][cols_[j]]; }

  // A smaller pivot is replaced by `least`. Returns the smallest.
  double eliminate(double least) {
    tiny_system& a = *this;
    double smallest = INFINITY;
    for (int64_t k = 0; k != order_; ++k) {
      const double size = choose_pivot(k);
      if (size < least) a(k, k) = least;
      smallest = std::min(smallest, std::max(size, least));
      for (int64_t i = k + 1; i != order_; ++i) {
        if (a(i, k).is(0)) continue;
        const scalar multiplier = a(i, k) / a(k, k);
        for (int64_t j = k + 1; j <= order_; ++j) a(i, j) = a(i, j) - multiplier * a(k, j);
      }
    }
    return smallest;
  }

  // After that. No unknown exceeds the right-hand side over the smallest pivot by more than a factor of 100.
  void solve(scalar* x) {
    tiny_system& a = *this;
    for (int64_t k = order_ - 1; k >= 0; --k) {
      scalar sum = a(k, order_);
      for (int64_t j = k + 1; j != order_; ++j) sum = sum - a(k, j) * x[cols_[j]];
      x[cols_[k]] = sum / a(k, k);
    }
  }

  static double size_of(const scalar& x) { return std::abs(x.leading()) + std::abs(x.imag_limbs()[0]); }

 private:
  double choose_pivot(int64_t k) {
    double largest = 0;
    int64_t row = k, col = k;
    for (int64_t i = k; i != order_; ++i) {
      for (int64_t j = k; j != order_; ++j) {
        if (size_of((*this)(i, j)) <= largest) continue;
        largest = size_of((*this)(i, j));
        row = i;
        col = j;
      }
    }
    std::swap(rows_[k], rows_[row]);
    std::swap(cols_[k], cols_[col]);
    return largest;
  }

  int64_t order_;
  scalar entries_[4][5];
  int rows_[4] = {0, 1, 2, 3}, cols_[5] = {0, 1, 2, 3, 4};
};

}  // namespace qdblas::detail
