// The compiled part of the toolbox, for arrays whose count of limbs is known at run time. The templates of
// <qdblas/toolbox.hpp> call it, and a binding to another language may. Errors are exceptions.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <span>

#include <qdblas/qdblas.h>
#include <qdblas/detail/arrays/strides.hpp>
#include <qdblas/multidouble.hpp>

namespace qdblas::untyped {

// Limb l of entry (i, j) is data[i * row_step + j * col_step + l * limb_stride]. A vector is one column, and
// steps of 0 repeat one number. limb_count is 1, 2 or 4.
template <class Double>
struct array {
  Double* data;
  std::int64_t rows, cols, row_step, col_step, limb_stride;
  int limb_count;
};
using input = array<const double>;
using output = array<double>;

}  // namespace qdblas::untyped

// An array is only the published form of a shape and strides. The library works on those.
namespace qdblas::detail {

template <class Double>
untyped::array<Double> array_of(int64_t rows, int64_t cols, const strided_matrix<Double>& a) {
  return {a.data, rows, cols, a.row_step, a.col_step, a.limb_stride, a.limb_count};
}

template <class Double>
strided_matrix<Double> strides_of(const untyped::array<Double>& a) {
  return {a.data, a.row_step, a.col_step, a.limb_stride, a.limb_count};
}

}  // namespace qdblas::detail

namespace qdblas::untyped {

enum class unary { copy, negate, abs, floor, ceil, sqrt, exp, log, sin, cos, tan };
enum class binary { add, subtract, multiply, divide };
enum class norm_kind { one, two, infinity, frobenius };

// Entry by entry, in the precision of the result, which may overlap the operands.
QDBLAS_API void apply(unary f, const input& a, const output& result);
QDBLAS_API void apply(binary f, const input& a, const input& b, const output& result);
QDBLAS_API void rootn(const input& a, int n, const output& result);

QDBLAS_API bool equal(const input& a, const input& b);
QDBLAS_API bool equal(const qdblas_sparse& a, const qdblas_sparse& b);

// Computed in the precision of the array, and at least in dd. norm_p takes the entries as one vector.
QDBLAS_API qd norm(norm_kind kind, const input& a);
QDBLAS_API qd norm(norm_kind kind, const qdblas_sparse& a);
QDBLAS_API qd norm_p(const input& x, double p);

QDBLAS_API std::ostream& print(std::ostream& out, const input& a);
QDBLAS_API std::ostream& print(std::ostream& out, const qdblas_sparse& a);

QDBLAS_API void to_dense(const qdblas_sparse& a, const output& result);

// The caller frees each of these results. They have the limbs of the values that they are given.
QDBLAS_API qdblas_sparse* to_sparse(const input& a);
QDBLAS_API qdblas_sparse* from_triplets(std::int64_t rows, std::int64_t cols,
                                        std::span<const std::int64_t> row_indices,
                                        std::span<const std::int64_t> col_indices, const input& values);
QDBLAS_API qdblas_sparse* with_values(const qdblas_sparse& pattern, const input& values);
QDBLAS_API qdblas_sparse* transpose(const qdblas_sparse& a);
QDBLAS_API qdblas_sparse* block(const qdblas_sparse& a, std::int64_t i, std::int64_t j, std::int64_t rows,
                                std::int64_t cols);

// Ones of one limb at round(density * rows * cols) places, all choices of which are equally likely.
QDBLAS_API qdblas_sparse* random_pattern(std::int64_t rows, std::int64_t cols, double density,
                                         std::uint64_t seed);

}  // namespace qdblas::untyped
