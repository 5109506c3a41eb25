// The operands of the factorisations, and the few operations that they are made of. A block is real or
// complex and has 1, 2 or 4 limbs, all known at run time, so each algorithm is compiled once.
#pragma once

#include <cmath>
#include <memory>
#include <vector>

#include <qdblas/detail/arrays/planes.hpp>
#include <qdblas/view.hpp>

#include "dispatch/runtime/configuration.hpp"

namespace qdblas::detail {

template <class Double>
struct basic_block {
  int64_t rows, cols;
  strided_matrix<Double> real, imag = {};  // imag has no limbs if the block is real
  // These describe the formula and not the memory, so that no layout changes the order of operations.
  bool is_transposed = false, is_conjugated = false;

  [[nodiscard]] int limb_count() const { return real.limb_count; }
  [[nodiscard]] bool is_complex() const { return imag.limb_count != 0; }
  [[nodiscard]] bool empty() const { return rows == 0 || cols == 0; }

  [[nodiscard]] basic_block part(int64_t i, int64_t j, int64_t m, int64_t n) const {
    if (m == 0 || n == 0) i = j = 0;
    return {m, n, real.from(i, j), imag.from(i, j), is_transposed, is_conjugated};
  }
  [[nodiscard]] basic_block row_range(int64_t first, int64_t last) const {
    return part(first, 0, last - first, cols);
  }
  [[nodiscard]] basic_block col_range(int64_t first, int64_t last) const {
    return part(0, first, rows, last - first);
  }
  [[nodiscard]] basic_block col(int64_t j) const { return part(0, j, rows, 1); }
  [[nodiscard]] basic_block at(int64_t i, int64_t j) const { return part(i, j, 1, 1); }
  [[nodiscard]] basic_block transposed() const {
    return {cols, rows, real.transposed(), imag.transposed(), !is_transposed, is_conjugated};
  }
  // Only for reading.
  [[nodiscard]] basic_block adjoint() const {
    return {cols, rows, real.transposed(), imag.transposed(), !is_transposed, !is_conjugated};
  }
  [[nodiscard]] basic_block real_part() const { return {rows, cols, real, {}, is_transposed}; }
  [[nodiscard]] basic_block imag_part() const { return {rows, cols, imag, {}, is_transposed}; }

  // |A(i,j)|, from the leading limbs. It has the same bits on every platform, which std::hypot has not.
  [[nodiscard]] double magnitude(int64_t i, int64_t j) const {
    const double x = std::abs(*real.from(i, j).data);
    if (!is_complex()) return x;
    const double y = std::abs(*imag.from(i, j).data), ratio = x < y ? x / y : y / x;
    return ratio > 0 ? (x < y ? y : x) * std::sqrt(1 + ratio * ratio) : x + y;
  }

  operator basic_block<const double>() const {
    return {rows, cols, real, imag, is_transposed, is_conjugated};
  }
};
using block_in = basic_block<const double>;
using block_out = basic_block<double>;

template <class T>
auto block_of(const matrix_view<T>& a) {
  return basic_block<std::remove_pointer_t<limb_pointer<T>>>{a.rows(), a.cols(), strides_of(a)};
}

template <class T>
auto block_of(const matrix_view<T>& real, const matrix_view<T>& imag) {
  auto both = block_of(real);
  both.imag = block_of(imag).real;
  return both;
}

// A block with uninitialised memory of its own.
class scratch_block : public block_out {
 public:
  scratch_block(int64_t m, int64_t n, int limbs, bool complex);
  scratch_block(const block_in& a, int limbs);  // a copy

 private:
  struct release {
    void operator()(double* memory) const { std::free(memory); }
  };
  std::unique_ptr<double, release> memory_;
};

// u = 2^(-53 limbs).
inline double unit_roundoff(int limb_count) { return std::ldexp(1.0, -53 * limb_count); }

// B = A, between any limb counts. Neither is conjugated.
void copy_block(const block_in& a, const block_out& b);
void set_zero(const block_out& a);

// The largest magnitude, or infinity if an entry is not finite.
double largest_magnitude(const block_in& a);

// A(i,j) *= 2^(row[i] + col[j]). An empty list counts as zeros.
void scale_by_powers(const block_out& a, const std::vector<int>& row, const std::vector<int>& col);

// C = alpha A B + beta C in the precision of C, for real alpha and beta. In double, beta must be 1.
void multiply(const double* alpha, const block_in& a, const block_in& b, const double* beta,
              const block_out& c);
void subtract_product(const block_in& a, const block_in& b, const block_out& c);

// A += B, where B has at most the limbs of A.
void add_block(const block_in& b, const block_out& a);

// Divides a column by a 1 x 1 block.
void divide(const block_out& column, const block_in& divisor);

// The kernels that do a whole leaf of a recursion, or null: they are for real DD and QD.
inline const small_kernels* leaf_kernels(const block_in& a) {
  return a.is_complex() || a.limb_count() == 1 ? nullptr : &context_for(a.limb_count()).kernels.small;
}

// Where a recursion cuts n > 1 columns, and the width at which it may stop. Tuning changes neither.
int64_t leaf_width(int limb_count);
int64_t split_point(int64_t n, int limb_count);

inline constexpr double minus_one_limbs[4] = {-1};

}  // namespace qdblas::detail
