// The one description of an operand in memory. Planes, interleaving, increments and transposes all reduce
// to strides.
#pragma once

#include <cstdint>

#include <qdblas/detail/arithmetic/config.hpp>

namespace qdblas::detail {

using std::int32_t;
using std::int64_t;

// Limb l of number i is data[i * step + l * limb_stride]. Limbs from limb_count on read as zero.
template <class Double>
struct strided_vector {
  Double* data;
  int64_t step, limb_stride;
  int limb_count;

  [[nodiscard]] QDBLAS_INLINE strided_vector from(int64_t i) const {
    return {data + i * step, step, limb_stride, limb_count};
  }
  QDBLAS_INLINE operator strided_vector<const double>() const {
    return {data, step, limb_stride, limb_count};
  }
};
using vector_in = strided_vector<const double>;
using vector_out = strided_vector<double>;

template <class Double>
struct strided_matrix {
  Double* data;
  int64_t row_step, col_step, limb_stride;
  int limb_count;

  [[nodiscard]] QDBLAS_INLINE strided_matrix from(int64_t i, int64_t j) const {
    return {data + i * row_step + j * col_step, row_step, col_step, limb_stride, limb_count};
  }
  [[nodiscard]] QDBLAS_INLINE strided_matrix transposed() const {
    return {data, col_step, row_step, limb_stride, limb_count};
  }
  [[nodiscard]] QDBLAS_INLINE strided_vector<Double> col(int64_t j) const {
    return {data + j * col_step, row_step, limb_stride, limb_count};
  }
  [[nodiscard]] QDBLAS_INLINE strided_vector<Double> row(int64_t i) const { return transposed().col(i); }
  // Whether walking down a column stays closer in memory than walking along a row.
  [[nodiscard]] QDBLAS_INLINE bool is_column_major() const {
    return __builtin_llabs(row_step) <= __builtin_llabs(col_step);
  }
  QDBLAS_INLINE operator strided_matrix<const double>() const {
    return {data, row_step, col_step, limb_stride, limb_count};
  }
};
using matrix_in = strided_matrix<const double>;
using matrix_out = strided_matrix<double>;

template <class Double>
QDBLAS_INLINE strided_matrix<Double> as_column(const strided_vector<Double>& x) {
  return {x.data, x.step, 0, x.limb_stride, x.limb_count};
}

// From the public description: a leading dimension or an increment, and a plane stride that is 0 for
// interleaved limbs.
template <class Double>
QDBLAS_INLINE strided_matrix<Double> matrix_strides(Double* data, int64_t ld, int64_t ps, int limb_count) {
  const int64_t step = ps == 0 ? limb_count : 1;
  return {data, step, ld * step, ps == 0 ? 1 : ps, limb_count};
}

// As in BLAS, a negative increment starts from the far end.
template <class Double>
QDBLAS_INLINE strided_vector<Double> vector_strides(Double* data, int64_t n, int64_t increment, int64_t ps,
                                                    int limb_count) {
  const int64_t step = ps == 0 ? increment * limb_count : increment;
  return {step < 0 && n != 0 && data != nullptr ? data + (1 - n) * step : data, step, ps == 0 ? 1 : ps,
          limb_count};
}

}  // namespace qdblas::detail
