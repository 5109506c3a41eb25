// The drivers for the singular value decomposition, and the solutions that it gives. A is finite.
#pragma once

#include <qdblas/solve_report.hpp>
#include <qdblas/svd.hpp>

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// A = 2^exponent U diag(values) V^H. Vectors that were not asked for have no columns.
template <class Block>
struct basic_triplets {
  Block values, u, v;
  int exponent = 0;

  operator basic_triplets<block_in>() const { return {values, u, v, exponent}; }
};
using singular_triplets = basic_triplets<scratch_block>;
using triplets_in = basic_triplets<block_in>;

singular_triplets decompose_singular(const block_in& a, const svd_options& options);

// For m >= n > 0. It overwrites A. U is m x n or m x m, and starts as the identity.
void decompose_by_jacobi(const block_out& a, singular_triplets& result);

void write_values(const triplets_in& a, const block_out& s);

// The caller's rcond, or the default for an m x n matrix. Throws std::invalid_argument unless it is at least
// 0.
double checked_rcond(std::optional<double> given, int64_t m, int64_t n, int limbs);

// The count of values above rcond times the largest.
int64_t rank_of(const block_in& values, double rcond);

// X = pinv(A) B, and X = pinv(A), from the first `rank` triplets. X may overlap B.
void solve_truncated(const triplets_in& a, int64_t rank, const block_in& b, const block_out& x);
void write_pseudoinverse(const triplets_in& a, int64_t rank, const block_out& x);

// For dense_method::svd, with an X of its own.
solve_report solve_by_svd(const block_in& a, const block_in& b, const block_out& x, double rcond,
                          const solve_progress& progress);

}  // namespace qdblas::detail
