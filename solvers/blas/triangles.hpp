// Products and solves with one triangle of a matrix.
#pragma once

#include "dispatch/runtime/threads.hpp"
#include "solvers/blocks/bands.hpp"
#include "solvers/blocks/products.hpp"

namespace qdblas::detail {

// One triangle of a square block. The other is never used, nor is a unit diagonal.
struct triangle {
  block_in values;
  bool is_lower, is_unit = false;

  [[nodiscard]] triangle adjoint() const { return {values.adjoint(), !is_lower, is_unit}; }
  [[nodiscard]] triangle transposed() const { return {values.transposed(), !is_lower, is_unit}; }
  [[nodiscard]] triangle diagonal_part(int64_t first, int64_t last) const {
    return {values.part(first, first, last - first, last - first), is_lower, is_unit};
  }
  [[nodiscard]] band_in band() const {
    band_in a = triangle_band(values, is_lower);
    a.is_unit = is_unit;
    return a;
  }
};

// B = inv(T) B.
void solve_triangular(const triangle& t, const block_out& b);
// The same for a triangular band and one column.
void solve_band(const band_in& t, const block_out& x);

// B = alpha T B.
void multiply_triangular(const scalar& alpha, const triangle& t, const block_out& b);

// C = alpha A B + beta C, for a band that stands for a symmetric or Hermitian A.
void multiply_symmetric(const scalar& alpha, const band_in& a, const block_in& b, const scalar& beta,
                        const block_out& c);

// The lower triangle of C = alpha A B + beta C.
void multiply_lower(const scalar& alpha, const block_in& a, const block_in& b, const scalar& beta,
                    const block_out& c);

// Shares the columns of B among threads, for work with a triangle. The runs depend on the shape alone.
template <class Body>
void for_each_run_of_sides(const block_out& b, int64_t longest, const Body& body) {
  constexpr int64_t grain = 1 << 14;
  const int threads = threads_for(static_cast<double>(b.rows * b.rows * b.cols * b.limb_count()) / 2, grain);
  for_each_task(threads, divide_up(b.cols, longest), schedule::fixed, [&](int64_t run, int) {
    body(b.col_range(run * longest, smaller((run + 1) * longest, b.cols)));
  });
}

// With fewer columns than this, B is taken as separate vectors.
inline constexpr int64_t fewest_lanes = 4;

}  // namespace qdblas::detail
