// Gaussian elimination with complete pivoting, on a few equations that may be singular.
#pragma once

#include <algorithm>
#include <numeric>

#include "solvers/refinement/range.hpp"

namespace qdblas::detail {

// Within a factor of 1.5 of |x|.
inline double rough_size(const scalar& x) { return std::abs(x.leading()) + std::abs(x.imag_limbs()[0]); }

// The exponent of x / pivot if that is large, and else 0.
inline int excess_of(const scalar& x, const scalar& pivot) {
  const int exponent = exponent_of_magnitude(rough_size(x)) - exponent_of_magnitude(rough_size(pivot));
  return exponent > 100 ? exponent : 0;
}

template <int Most>
class tiny_system {
 public:
  explicit tiny_system(int64_t order) : order_(order) {
    std::iota(rows_, rows_ + Most, 0);
    std::iota(cols_, cols_ + Most + 1, 0);
  }

  // Column `order` is the right-hand side.
  scalar& operator()(int64_t i, int64_t j) { return entries_[rows_[i]][cols_[j]]; }

  // A smaller pivot is replaced by `least`.
  void eliminate(double least) {
    tiny_system& a = *this;
    for (int64_t k = 0; k != order_; ++k) {
      if (choose_pivot(k) < least) a(k, k) = least;
      for (int64_t i = k + 1; i != order_; ++i) {
        if (a(i, k).is(0)) continue;
        const scalar multiplier = a(i, k) / a(k, k);
        for (int64_t j = k + 1; j <= order_; ++j) a(i, j) = a(i, j) - multiplier * a(k, j);
      }
    }
  }

  // These two come after that. If the solution would be large, the first scales it to near 1, and returns the
  // exponent that it divided out.
  int shrink() {
    tiny_system& a = *this;
    int excess = 0;
    for (int64_t k = 0; k != order_; ++k) excess = std::max(excess, excess_of(a(k, order_), a(k, k)));
    for (int64_t k = 0; k != order_ && excess != 0; ++k) a(k, order_) = ldexp(a(k, order_), -excess);
    return excess;
  }
  std::array<scalar, Most> solution() {
    tiny_system& a = *this;
    std::array<scalar, Most> x;
    for (int64_t k = order_ - 1; k >= 0; --k) {
      scalar sum = a(k, order_);
      for (int64_t j = k + 1; j != order_; ++j) sum = sum - a(k, j) * x[cols_[j]];
      x[cols_[k]] = sum / a(k, k);
    }
    return x;
  }

 private:
  double choose_pivot(int64_t k) {
    double largest = 0;
    int64_t row = k, col = k;
    for (int64_t i = k; i != order_; ++i) {
      for (int64_t j = k; j != order_; ++j) {
        if (rough_size((*this)(i, j)) <= largest) continue;
        largest = rough_size((*this)(i, j));
        row = i;
        col = j;
      }
    }
    std::swap(rows_[k], rows_[row]);
    std::swap(cols_[k], cols_[col]);
    return largest;
  }

  int64_t order_;
  scalar entries_[Most][Most + 1];
  int rows_[Most], cols_[Most + 1];
};

}  // namespace qdblas::detail
