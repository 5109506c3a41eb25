// The operands of the factorisations, and how they are copied and scaled. A block is real or complex and has
// 1, 2 or 4 limbs, all known at run time, so each algorithm is compiled once.
#pragma once

#include <cmath>
#include <memory>
#include <span>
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
  [[nodiscard]] basic_block row(int64_t i) const { return part(i, 0, 1, cols); }
  [[nodiscard]] basic_block at(int64_t i, int64_t j) const { return part(i, j, 1, 1); }
  [[nodiscard]] basic_block transposed() const {
    return {cols, rows, real.transposed(), imag.transposed(), !is_transposed, is_conjugated};
  }
  // These two are only for reading.
  [[nodiscard]] basic_block conjugated() const {
    return {rows, cols, real, imag, is_transposed, !is_conjugated};
  }
  [[nodiscard]] basic_block adjoint() const {
    return {cols, rows, real.transposed(), imag.transposed(), !is_transposed, !is_conjugated};
  }
  [[nodiscard]] basic_block upside_down() const {
    basic_block a = part(rows - 1, 0, rows, cols);
    a.real.row_step = -real.row_step;
    a.imag.row_step = -imag.row_step;
    return a;
  }
  // The rows and the columns in reverse order.
  [[nodiscard]] basic_block reversed() const { return upside_down().transposed().upside_down().transposed(); }
  // As a column.
  [[nodiscard]] basic_block diagonal() const {
    basic_block entries{smaller(rows, cols), 1, real, imag, false, is_conjugated};
    entries.real.row_step += real.col_step;
    entries.imag.row_step += imag.col_step;
    return entries;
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

template <class Double>
basic_block<Double> block_of(int64_t n, const strided_vector<Double>& x) {
  return {n, 1, as_column(x)};
}

template <class Operand>
Operand transposed_if(bool transpose, const Operand& a) {
  return transpose ? a.transposed() : a;
}

// Padded planes, with the real part's first, and the doubles that they take.
block_out padded_block(double* data, int64_t m, int64_t n, int limbs, bool complex);
int64_t padded_doubles(int64_t m, int64_t n, int limbs, bool complex);

// Such a block, with uninitialised memory of its own.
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

// B = A, between any limb counts. A real A gives a complex B no imaginary part.
void copy_block(const block_in& a, const block_out& b);
void set_zero(const block_out& a);
void set_identity(const block_out& a);
void conjugate(const block_out& a);
void swap_blocks(const block_out& a, const block_out& b);

// Exchanges rows i and pivots[i] for i in [first, last), or undoes that.
void exchange_rows(const block_out& a, const int64_t* pivots, int64_t first, int64_t last, bool undo = false);

// Moves row order[i] to row i, or back.
void permute_rows(const block_out& a, std::span<const int64_t> order, bool back = false);

// The first row of a column with the largest magnitude. The leading limbs choose.
int64_t largest_row(const block_in& column);

// The largest magnitude, or infinity if an entry is not finite.
double largest_magnitude(const block_in& a);

// A(i,j) *= 2^(row[i] + col[j]). An empty list counts as zeros.
void scale_by_powers(const block_out& a, const std::vector<int>& row, const std::vector<int>& col);

// The kernels that do a whole leaf of a recursion, or null: they are for real DD and QD.
inline const small_kernels* leaf_kernels(const block_in& a) {
  return a.is_complex() || a.limb_count() == 1 ? nullptr : &context_for(a.limb_count()).kernels.small;
}

// Those for triangles serve real doubles too.
inline const triangle_kernels* triangle_leaves(const block_in& a) {
  if (a.limb_count() == 1 && !a.is_complex()) return &context_for(2).all_kernels.doubles;
  return leaf_kernels(a);
}

// Where a recursion cuts n > 1 columns, and the width at which it may stop. Tuning changes neither.
int64_t leaf_width(int limb_count);
int64_t split_point(int64_t n, int limb_count);

}  // namespace qdblas::detail
