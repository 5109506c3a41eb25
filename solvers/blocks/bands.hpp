// Level-2 operations on a matrix of any structure and storage. They need 2 or 4 limbs, and operands of one
// precision and field.
#pragma once

#include "dispatch/runtime/workspace.hpp"
#include "solvers/blocks/scalar.hpp"

namespace qdblas::detail {

template <class Double>
basic_band<Double> stored_band(const basic_block<Double>& a, int64_t below, int64_t above) {
  return {.rows = a.rows,
          .cols = a.cols,
          .real = a.real,
          .imag = a.imag,
          .below = below,
          .above = above,
          .is_conjugated = a.is_conjugated};
}
template <class Double>
basic_band<Double> stored_band(const basic_block<Double>& a) {
  return stored_band(a, a.rows, a.cols);
}

// The m-row matrix whose main diagonal is row `above` of `storage`. Only the entries of its band exist.
template <class Double>
basic_block<Double> in_band_storage(const basic_block<Double>& storage, int64_t m, int64_t above) {
  basic_block<Double> a = storage.part(above, 0, 1, storage.real.data == nullptr ? 0 : storage.cols);
  a.rows = m;
  a.cols = storage.cols;
  a.real.col_step -= a.real.row_step;
  a.imag.col_step -= a.imag.row_step;
  return a;
}

inline band_in transposed(band_in a) {
  if (a.other_half == mirror::none) a.is_transposed = !a.is_transposed;
  if (a.other_half == mirror::hermitian) a.is_conjugated = !a.is_conjugated;
  return a;
}

// These read a block along whichever way it lies in memory, which changes no bit.
inline band_in band_of(const block_in& a, int64_t below, int64_t above, mirror other_half = mirror::none) {
  const bool by_rows = a.rows == 1 ? a.cols != 1 : a.cols != 1 && !a.real.is_column_major();
  band_in band = by_rows ? stored_band(a.transposed(), above, below) : stored_band(a, below, above);
  band.other_half = other_half;
  return by_rows ? transposed(band) : band;
}
inline band_in whole_band(const block_in& a) { return band_of(a, a.rows, a.cols); }
inline band_in triangle_band(const block_in& a, bool is_lower, mirror other_half = mirror::none) {
  return band_of(a, is_lower ? a.rows : 0, is_lower ? 0 : a.cols, other_half);
}

// Of the first column.
inline parts_in parts_of(const block_in& x) { return {x.real.col(0), x.imag.col(0), x.is_conjugated}; }

// A column of scratch, on the stack if it is short. Each part has a spare plane for a guard level.
class scratch_column : public block_out {
 public:
  scratch_column(int64_t n, int limbs, bool complex);
  scratch_column(const block_in& x, const matrix_in& model);  // a copy, interleaved if the model is

 private:
  quick_workspace<10 * 72> memory_;
};

// Entry (i, j) of the matrix that A stands for, which must lie inside its band.
scalar entry_of(const band_in& a, int64_t i, int64_t j);

// B = the part of A that starts at (top, left). Both are multiples of band_tile.
void unpack(const band_in& a, const block_out& b, int64_t top = 0, int64_t left = 0);

// y = alpha A x + beta y, for columns x and y, which may be the same.
void multiply_vector(const scalar& alpha, const band_in& a, const block_in& x, const scalar& beta,
                     const block_out& y);
// The same for a window of A. y has its rows, and x all the columns of A.
void multiply_vector(const scalar& alpha, const band_in& a, const window& part, const block_in& x,
                     const scalar& beta, const block_out& y);

// Where A is stored, A += alpha x y^T, or that and beta v w^T, for columns.
void add_outer_products(const scalar& alpha, const block_in& x, const block_in& y, const band_out& a);
void add_outer_products(const scalar& alpha, const block_in& x, const block_in& y, const band_out& a,
                        const scalar& beta, const block_in& v, const block_in& w);

void run_update(const rank_update& job);

}  // namespace qdblas::detail
