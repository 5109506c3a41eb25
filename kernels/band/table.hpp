// Kernels on a real or complex matrix of any structure: general, triangular or symmetric, in full, band or
// packed storage. Their operands have all the limbs of the precision.
#pragma once

#include "kernels/operands.hpp"

namespace qdblas::detail {

template <class Double>
struct vector_parts {
  strided_vector<Double> real, imag = {};  // imag has no limbs if the vector is real
  bool is_conjugated = false;
};
using parts_in = vector_parts<const double>;
using parts_out = vector_parts<double>;

// What stands in the triangle that is not stored.
enum class mirror { none, symmetric, hermitian };

// Entry (i, j) is stored if -above <= i - j <= below. A triangle is a band, and so is a whole matrix. Band
// storage only has another col_step, and in packed storage the distance between columns grows or shrinks.
template <class Double>
struct basic_band {
  int64_t rows, cols;
  strided_matrix<Double> real, imag;
  int64_t below, above;
  int64_t growth = 0;  // in rows, from one column to the next
  // These turn what is stored into the matrix that it stands for. A mirrored band is never transposed.
  mirror other_half = mirror::none;
  bool is_unit = false, is_transposed = false, is_conjugated = false;

  [[nodiscard]] QDBLAS_INLINE bool is_complex() const { return imag.limb_count != 0; }
  [[nodiscard]] QDBLAS_INLINE int64_t first_row(int64_t j) const { return j > above ? j - above : 0; }
  [[nodiscard]] QDBLAS_INLINE int64_t end_row(int64_t j) const { return smaller(rows, j + below + 1); }

  // From row 0, which is never outside the array.
  [[nodiscard]] QDBLAS_INLINE strided_vector<Double> column(const strided_matrix<Double>& part,
                                                            int64_t j) const {
    return part.col(j).from(growth * (j * (j - 1) / 2));
  }

  // Of the matrix that the band stands for.
  [[nodiscard]] QDBLAS_INLINE int64_t height() const { return is_transposed ? cols : rows; }
  [[nodiscard]] QDBLAS_INLINE int64_t width() const { return is_transposed ? rows : cols; }
  [[nodiscard]] QDBLAS_INLINE int64_t subdiagonals() const {
    return other_half != mirror::none ? below + above : is_transposed ? above : below;
  }
  [[nodiscard]] QDBLAS_INLINE int64_t superdiagonals() const {
    return other_half != mirror::none ? below + above : is_transposed ? below : above;
  }

  QDBLAS_INLINE operator basic_band<const double>() const {
    return {rows, cols, real, imag, below, above, growth, other_half, is_unit, is_transposed, is_conjugated};
  }
};
using band_in = basic_band<const double>;
using band_out = basic_band<double>;

// A band is read in squares of this side, on every ISA.
inline constexpr int64_t band_tile = 16;

// Rows [top, bottom) and columns [left, right). top and left are multiples of band_tile.
struct window {
  int64_t top, bottom, left, right;
};

// Where A is stored, A(i,j) becomes u[0](i) w[0](j) + u[1](i) w[1](j), or has that added or subtracted.
// Only w may be conjugated. If A is one column, it may be one of the u.
struct rank_update {
  enum class kind { replace, add, subtract };

  band_out a;
  kind effect;
  int terms;  // 1 or 2
  parts_in u[2], w[2];
};

struct band_kernels {
  // sums(i - top) = the sum of A(i,j) x(j) over the window. Each part of sums is in planes, padded to
  // band_tile, with one plane more for the guard level. An Inf in x may also meet a zero outside the band.
  void (*multiply)(const band_in& a, const window& part, const parts_in& x, const parts_out& sums);

  // Writes the window out in full.
  void (*unpack)(const band_in& a, const window& part, const matrix_out& real, const matrix_out& imag);

  // For the columns [left, right). An entry that is not finite is left to repair(job, i, j).
  void (*update)(const rank_update& job, int64_t left, int64_t right,
                 void (*repair)(const rank_update&, int64_t, int64_t));

  // (x, y) = (h[0] x + h[1] y, h[2] x + h[3] y), for real vectors. Pairs that are not finite are left
  // unwritten; it lists their indices in `skipped`, and returns the count.
  int64_t (*rotate)(int64_t n, const double* const* h, const vector_out& x, const vector_out& y,
                    int32_t* skipped);
};

}  // namespace qdblas::detail
