// Runs our kernels on Eigen's arrays: real ones in place, complex ones through a copy with separate parts.
#pragma once

#include <qdblas/detail/eigen/traits.hpp>
#include <qdblas/math.hpp>
#include <qdblas/split_complex.hpp>
#include <qdblas/triangular.hpp>

namespace qdblas::detail {

template <class T>
concept real_kernel_scalar = std::is_same_v<T, dd> || std::is_same_v<T, qd>;
template <class T>
concept kernel_scalar = real_kernel_scalar<part_of<T>>;

// Whole numbers at any two strides.
template <class Scalar>
struct strided_numbers {
  Scalar* data;
  std::int64_t rows, cols, row_step, col_step;
  bool conjugated = false;

  Scalar& operator()(std::int64_t i, std::int64_t j) const { return data[i * row_step + j * col_step]; }

  [[nodiscard]] strided_numbers block(std::int64_t i, std::int64_t j, std::int64_t m, std::int64_t n) const {
    return {&(*this)(i, j), m, n, row_step, col_step, conjugated};
  }
  [[nodiscard]] strided_numbers transposed() const {
    return {data, cols, rows, col_step, row_step, conjugated};
  }

  [[nodiscard]] bool is_column_major() const { return row_step == 1 && col_step >= rows; }
  [[nodiscard]] bool suits_the_kernels() const { return is_column_major() || transposed().is_column_major(); }

  // The numbers are operation() of stored().
  [[nodiscard]] op operation() const { return is_column_major() ? op::none : op::transpose; }
  [[nodiscard]] matrix_view<Scalar> stored() const {
    const strided_numbers a = is_column_major() ? *this : transposed();
    return {reinterpret_cast<limb_pointer<Scalar>>(data), a.rows, a.cols, a.col_step, QDBLAS_INTERLEAVED};
  }
};

template <int Order, bool Conjugated, class Scalar>
strided_numbers<const Scalar> eigen_operand(const Scalar* data, std::int64_t rows, std::int64_t cols,
                                            std::int64_t stride) {
  constexpr bool by_rows = Order == Eigen::RowMajor;
  return {data, rows, cols, by_rows ? stride : 1, by_rows ? 1 : stride, Conjugated};
}

template <class Scalar, class Part>
auto copy_of_part(const strided_numbers<Scalar>& a, const Part& part) {
  matrix<part_of<std::remove_const_t<Scalar>>> result(a.rows, a.cols);
  for (std::int64_t j = 0; j != a.cols; ++j) {
    for (std::int64_t i = 0; i != a.rows; ++i) result(i, j) = part(a(i, j));
  }
  return result;
}

template <class Scalar>
auto planar_copy(const strided_numbers<Scalar>& a) {
  if constexpr (is_complex<std::remove_const_t<Scalar>>) {
    return split_complex{
        copy_of_part(a, [](const Scalar& z) { return z.real(); }),
        copy_of_part(a, [&](const Scalar& z) { return a.conjugated ? -z.imag() : z.imag(); })};
  } else {
    return copy_of_part(a, std::identity());
  }
}

template <class Planar, class Scalar>
void copy_back(const Planar& from, const strided_numbers<Scalar>& a) {
  for (std::int64_t j = 0; j != a.cols; ++j) {
    for (std::int64_t i = 0; i != a.rows; ++i) {
      if constexpr (is_complex<Scalar>) {
        a(i, j) = from.get(i, j);
      } else {
        a(i, j) = from(i, j);
      }
    }
  }
}

// C += alpha A B.
template <class Scalar>
void add_product(const Scalar& alpha, const strided_numbers<const Scalar>& a,
                 const strided_numbers<const Scalar>& b, const strided_numbers<Scalar>& c) {
  if (c.rows == 0 || c.cols == 0 || a.cols == 0) return;
  if constexpr (!is_complex<Scalar>) {
    if (a.suits_the_kernels() && b.suits_the_kernels() && c.is_column_major())
      return gemm(a.operation(), b.operation(), alpha, a.stored(), b.stored(), 1, c.stored());
  }
  auto sum = planar_copy(c);
  gemm(alpha, planar_copy(a), planar_copy(b), 1, sum);
  copy_back(sum, c);
}

// Halves the triangle until its squares on the diagonal are small enough to compute whole.
template <class Scalar>
void add_product_to_triangle(bool lower, const Scalar& alpha, const strided_numbers<const Scalar>& a,
                             const strided_numbers<const Scalar>& b, const strided_numbers<Scalar>& c) {
  const std::int64_t n = c.rows, k = a.cols, half = n / 2, rest = n - half;
  if (n == 0 || k == 0) return;
  if (n > 48) {
    const auto top = a.block(0, 0, half, k), bottom = a.block(half, 0, rest, k);
    const auto left = b.block(0, 0, k, half), right = b.block(0, half, k, rest);
    add_product_to_triangle(lower, alpha, top, left, c.block(0, 0, half, half));
    add_product_to_triangle(lower, alpha, bottom, right, c.block(half, half, rest, rest));
    return lower ? add_product(alpha, bottom, left, c.block(half, 0, rest, half))
                 : add_product(alpha, top, right, c.block(0, half, half, rest));
  }
  std::vector<Scalar> numbers(static_cast<std::size_t>(n * n));
  const strided_numbers<Scalar> square{numbers.data(), n, n, 1, n};
  add_product(alpha, a, b, square);
  for (std::int64_t j = 0; j != n; ++j) {
    for (std::int64_t i = lower ? j : 0; i != (lower ? n : j + 1); ++i) c(i, j) += square(i, j);
  }
}

// Writes out the zeros and the unit diagonal. Even at twice the operations, GEMM is the quicker.
template <class Scalar, int Mode, bool OnTheLeft, int OrderA, bool ConjugateA, int OrderB, bool ConjugateB>
struct triangular_product {
  static void run(std::int64_t m, std::int64_t n, std::int64_t k, const Scalar* a, std::int64_t lda,
                  const Scalar* b, std::int64_t ldb, Scalar* c, std::int64_t increment, std::int64_t ldc,
                  const Scalar& alpha, auto& /*blocking*/) {
    auto left = eigen_operand<OrderA, ConjugateA>(a, m, k, lda),
         right = eigen_operand<OrderB, ConjugateB>(b, k, n, ldb);
    auto& triangle = OnTheLeft ? left : right;
    std::vector<Scalar> filled;
    filled.reserve(static_cast<std::size_t>(triangle.rows * triangle.cols));
    for (std::int64_t j = 0; j != triangle.cols; ++j) {
      for (std::int64_t i = 0; i != triangle.rows; ++i) {
        const bool is_stored = i == j ? (Mode & (Eigen::UnitDiag | Eigen::ZeroDiag)) == 0 : (i > j) == lower;
        filled.push_back(is_stored ? triangle(i, j)
                                   : Scalar(i == j && (Mode & Eigen::UnitDiag) != 0 ? 1 : 0));
      }
    }
    triangle = {filled.data(), triangle.rows, triangle.cols, 1, triangle.rows, triangle.conjugated};
    const strided_numbers<Scalar> sum{c, m, n, increment, ldc};
    if (is_finite(OnTheLeft ? right : left)) return add_product(alpha, left, right, sum);
    if constexpr (OnTheLeft) {
      add_without_zeros(lower, alpha, left, right, sum);
    } else {
      add_without_zeros(!lower, alpha, right.transposed(), left.transposed(), sum.transposed());
    }
  }

 private:
  static constexpr bool lower = (Mode & Eigen::Lower) != 0;

  static bool is_finite(const strided_numbers<const Scalar>& a) {
    for (std::int64_t j = 0; j != a.cols; ++j) {
      for (std::int64_t i = 0; i != a.rows; ++i) {
        if (!isfinite(Eigen::numext::real(a(i, j))) || !isfinite(Eigen::numext::imag(a(i, j)))) return false;
      }
    }
    return true;
  }

  // Row by row, so that no written-out zero of T meets an Inf of B.
  static void add_without_zeros(bool is_lower, const Scalar& alpha, const strided_numbers<const Scalar>& t,
                                const strided_numbers<const Scalar>& b, const strided_numbers<Scalar>& c) {
    constexpr int gap = (Mode & Eigen::ZeroDiag) != 0 ? 1 : 0;
    for (std::int64_t i = 0; i != c.rows; ++i) {
      const std::int64_t first = is_lower ? 0 : i + gap,
                         count = (is_lower ? std::min(i + 1 - gap, t.cols) : t.cols) - first;
      if (count > 0)
        add_product(alpha, t.block(i, first, 1, count), b.block(first, 0, count, b.cols),
                    c.block(i, 0, 1, c.cols));
    }
  }
};

template <class Scalar, bool OnTheLeft, int Mode, int OrderA>
struct triangular_division {
  static void run(std::int64_t order, std::int64_t others, const Scalar* a, std::int64_t lda, Scalar* b,
                  std::int64_t /*increment*/, std::int64_t ldb, auto& /*blocking*/) {
    if (order == 0 || others == 0) return;
    const strided_numbers<const Scalar> triangle{a, order, order, 1, lda};
    const strided_numbers<Scalar> sides{b, OnTheLeft ? order : others, OnTheLeft ? others : order, 1, ldb};
    if (triangle.is_column_major() && sides.is_column_major())
      return divide(triangle.stored(), sides.stored());
    auto solution = planar_copy(sides);
    divide(planar_copy(triangle), solution);
    copy_back(solution, sides);
  }

 private:
  static void divide(matrix_view<const Scalar> a, matrix_view<Scalar> b) {
    constexpr bool by_rows = OrderA == Eigen::RowMajor, lower = (Mode & Eigen::Lower) != 0;
    trsm(OnTheLeft ? side::left : side::right, lower != by_rows ? uplo::lower : uplo::upper,
         by_rows ? op::transpose : op::none,
         (Mode & Eigen::UnitDiag) != 0 ? diagonal_kind::unit : diagonal_kind::stored, 1, a, b);
  }
};

template <class Scalar, int Order>
struct vector_product {
  static void run(std::int64_t m, std::int64_t n, const auto& a, const auto& x, Scalar* y,
                  std::int64_t increment, const Scalar& alpha) {
    if (m == 0 || n == 0) return;
    const std::int64_t x_step = n == 1 ? 1 : &x(1, 0) - &x(0, 0);
    add_product(alpha, eigen_operand<Order, false>(a.data(), m, n, a.stride()),
                {&x(0, 0), n, 1, x_step, x_step == 1 ? n : 1}, {y, m, 1, increment, m});
  }
};

}  // namespace qdblas::detail
