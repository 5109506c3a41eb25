// The scalar on which Eigen's SparseLU runs: a double, dd or qd in a type of our own. Eigen cannot vectorise
// it, and its dense blocks go to the routines below, whose order of operations is the same on every machine.
#pragma once

#include <Eigen/SparseLU>

#include <qdblas/blas.hpp>
#include <qdblas/detail/eigen/traits.hpp>

#include "dispatch/runtime/progress.hpp"

namespace qdblas::detail {

// Keeps the arithmetic of dd and qd out of line.
template <class Operation, class T>
[[gnu::noinline]] T outlined(const T& a, const T& b) {
  return Operation()(a, b);
}

template <class T>
struct eigen_scalar {
  T value;

  eigen_scalar() = default;
  template <class Number>
  requires std::is_convertible_v<Number, T> eigen_scalar(const Number& x) : value(x) {}

  template <class Operation>
  [[nodiscard]] eigen_scalar with(const eigen_scalar& x) const {
    if constexpr (std::is_same_v<T, double>) {
      return Operation()(value, x.value);
    } else {
      return outlined<Operation>(value, x.value);
    }
  }

  eigen_scalar operator-() const { return -value; }
  eigen_scalar operator+(const eigen_scalar& x) const { return with<std::plus<>>(x); }
  eigen_scalar operator-(const eigen_scalar& x) const { return *this + -x; }
  eigen_scalar operator*(const eigen_scalar& x) const { return with<std::multiplies<>>(x); }
  // SparseLU tells nothing of its progress, but while factoring it divides once for each pivot.
  eigen_scalar operator/(const eigen_scalar& x) const {
    report_work(work_kind::pivots, 1);
    return with<std::divides<>>(x);
  }
  eigen_scalar& operator+=(const eigen_scalar& x) { return *this = *this + x; }
  eigen_scalar& operator-=(const eigen_scalar& x) { return *this = *this - x; }
  eigen_scalar& operator*=(const eigen_scalar& x) { return *this = *this * x; }
  eigen_scalar& operator/=(const eigen_scalar& x) { return *this = *this / x; }

  // Eigen compares only to choose pivots and to find zeros, and for those the leading limb is enough.
  [[nodiscard]] double leading() const { return limbs_of(value)[0]; }
  auto operator<=>(const eigen_scalar& x) const { return leading() <=> x.leading(); }
  bool operator==(const eigen_scalar& x) const { return leading() == x.leading(); }
  friend eigen_scalar abs(const eigen_scalar& x) { return x.leading() < 0 ? -x : x; }
};

// C += A B, all column-major.
template <class T>
void add_block_product(std::int64_t m, std::int64_t n, std::int64_t k, const eigen_scalar<T>* a,
                       std::int64_t lda, const eigen_scalar<T>* b, std::int64_t ldb, eigen_scalar<T>* c,
                       std::int64_t ldc) {
  if constexpr (!std::is_same_v<T, double>) {
    constexpr std::int64_t worth_a_call = 64;
    if (m * n * k >= worth_a_call) {
      const matrix_view<const T> left(reinterpret_cast<const double*>(a), m, k, lda, QDBLAS_INTERLEAVED);
      const matrix_view<const T> right(reinterpret_cast<const double*>(b), k, n, std::max(ldb, k),
                                       QDBLAS_INTERLEAVED);
      const matrix_view<T> sum(reinterpret_cast<double*>(c), m, n, std::max(ldc, m), QDBLAS_INTERLEAVED);
      return n == 1 ? gemv(1, left, right.col(0), 1, sum.col(0)) : gemm(1, left, right, 1, sum);
    }
  }
  for (std::int64_t j = 0; j != n; ++j) {
    for (std::int64_t p = 0; p != k; ++p) {
      const eigen_scalar<T> factor = b[p + j * ldb];
#pragma omp simd
      for (std::int64_t i = 0; i < m; ++i)
        c[i + j * ldc].value = (c[i + j * ldc] + a[i + p * lda] * factor).value;
    }
  }
}

}  // namespace qdblas::detail

namespace Eigen {

template <class T>
struct NumTraits<qdblas::detail::eigen_scalar<T>> : NumTraits<T> {
  using Real = qdblas::detail::eigen_scalar<T>;
  using NonInteger = Real;
  using Literal = Real;
  using Nested = Real;
};

namespace internal {

// B = inverse(L) B for a supernode's unit triangle. Eigen's own routine blocks by cache size and register
// count.
template <class T, class Index>
struct triangular_solve_matrix<qdblas::detail::eigen_scalar<T>, Index, OnTheLeft, UnitLower, false, ColMajor,
                               ColMajor, 1> {
  using scalar = qdblas::detail::eigen_scalar<T>;

  static void run(Index size, Index cols, const scalar* l, Index ldl, scalar* b, Index /*increment*/,
                  Index ldb, level3_blocking<scalar, scalar>& /*blocking*/) {
    for (scalar* x = b; x != b + cols * ldb; x += ldb) {
      for (Index k = 0; k != size; ++k) {
        if (x[k].leading() == 0) continue;
        for (Index i = k + 1; i != size; ++i) x[i] -= l[i + k * ldl] * x[k];
      }
    }
  }
};

#ifdef EIGEN_SPARSELU_GEMM_KERNEL_H
#define QDBLAS_SPARSELU_GEMM(T)                                                                             \
  template <>                                                                                               \
  inline void sparselu_gemm(Index m, Index n, Index k, const qdblas::detail::eigen_scalar<T>* a, Index lda, \
                            const qdblas::detail::eigen_scalar<T>* b, Index ldb,                            \
                            qdblas::detail::eigen_scalar<T>* c, Index ldc) {                                \
    qdblas::detail::add_block_product(m, n, k, a, lda, b, ldb, c, ldc);                                     \
  }
QDBLAS_SPARSELU_GEMM(double)
QDBLAS_SPARSELU_GEMM(qdblas::dd)
QDBLAS_SPARSELU_GEMM(qdblas::qd)
#undef QDBLAS_SPARSELU_GEMM
#endif

}  // namespace internal
}  // namespace Eigen
