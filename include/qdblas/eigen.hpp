// Makes dd, qd and their complex types Eigen scalars, and sends Eigen's dense products to our kernels.
// Include it before using those types with Eigen, in every file that does. Needs Eigen 3.4 or later.
#pragma once

#include <qdblas/complex.hpp>
#include <qdblas/detail/eigen/constants.hpp>
#include <qdblas/detail/eigen/dense_base.hpp>
#include <qdblas/detail/eigen/matrix_functions.hpp>
#include <qdblas/detail/eigen/products.hpp>
#include <qdblas/detail/eigen/rotations.hpp>
#include <qdblas/detail/eigen/solves.hpp>
#include <qdblas/detail/eigen/spectra.hpp>

// These replace the routines that Eigen's own BLAS back end replaces. Eigen turns a row-major result into a
// column-major one before it gets here.
namespace Eigen::internal {

// C += alpha A B.
template <class Index, qdblas::detail::kernel_scalar Scalar, int OrderA, bool ConjugateA, int OrderB,
          bool ConjugateB, int Increment>
struct general_matrix_matrix_product<Index, Scalar, OrderA, ConjugateA, Scalar, OrderB, ConjugateB, ColMajor,
                                     Increment> {
  using Traits = gebp_traits<Scalar, Scalar>;

  static void run(Index m, Index n, Index k, const Scalar* a, Index lda, const Scalar* b, Index ldb,
                  Scalar* c, Index increment, Index ldc, Scalar alpha,
                  level3_blocking<Scalar, Scalar>& /*blocking*/,
                  GemmParallelInfo<Index>* /*threads*/ = nullptr) {
    using namespace qdblas::detail;
    add_product(alpha, eigen_operand<OrderA, ConjugateA>(a, m, k, lda),
                eigen_operand<OrderB, ConjugateB>(b, k, n, ldb), {c, m, n, increment, ldc});
  }
};

// One triangle of C += alpha A B.
template <class Index, qdblas::detail::kernel_scalar Scalar, int OrderA, bool ConjugateA, int OrderB,
          bool ConjugateB, int Increment, int Part, int Version>
struct general_matrix_matrix_triangular_product<Index, Scalar, OrderA, ConjugateA, Scalar, OrderB, ConjugateB,
                                                ColMajor, Increment, Part, Version> {
  static void run(Index n, Index k, const Scalar* a, Index lda, const Scalar* b, Index ldb, Scalar* c,
                  Index increment, Index ldc, const Scalar& alpha,
                  level3_blocking<Scalar, Scalar>& /*blocking*/) {
    using namespace qdblas::detail;
    add_product_to_triangle(Part == Lower, alpha, eigen_operand<OrderA, ConjugateA>(a, n, k, lda),
                            eigen_operand<OrderB, ConjugateB>(b, k, n, ldb), {c, n, n, increment, ldc});
  }
};

// C += alpha A B for a triangular A, and for a triangular B.
template <class Scalar, class Index, int Mode, int OrderA, bool ConjugateA, int OrderB, bool ConjugateB,
          int Increment>
requires qdblas::detail::kernel_scalar<Scalar>
struct product_triangular_matrix_matrix<Scalar, Index, Mode, true, OrderA, ConjugateA, OrderB, ConjugateB,
                                        ColMajor, Increment, Specialized>
    : qdblas::detail::triangular_product<Scalar, Mode, true, OrderA, ConjugateA, OrderB, ConjugateB> {
};

template <class Scalar, class Index, int Mode, int OrderA, bool ConjugateA, int OrderB, bool ConjugateB,
          int Increment>
requires qdblas::detail::kernel_scalar<Scalar>
struct product_triangular_matrix_matrix<Scalar, Index, Mode, false, OrderA, ConjugateA, OrderB, ConjugateB,
                                        ColMajor, Increment, Specialized>
    : qdblas::detail::triangular_product<Scalar, Mode, false, OrderA, ConjugateA, OrderB, ConjugateB> {
};

// B = inv(A) B and B = B inv(A), for a real triangular A.
template <qdblas::detail::real_kernel_scalar Scalar, class Index, int Mode, bool Conjugate, int OrderA>
struct triangular_solve_matrix<Scalar, Index, OnTheLeft, Mode, Conjugate, OrderA, ColMajor, 1>
    : qdblas::detail::triangular_division<Scalar, true, Mode, OrderA> {};

template <qdblas::detail::real_kernel_scalar Scalar, class Index, int Mode, bool Conjugate, int OrderA>
struct triangular_solve_matrix<Scalar, Index, OnTheRight, Mode, Conjugate, OrderA, ColMajor, 1>
    : qdblas::detail::triangular_division<Scalar, false, Mode, OrderA> {};

// y += alpha A x, for real numbers.
template <class Index, qdblas::detail::real_kernel_scalar Scalar, class MapA, bool ConjugateA, class MapX,
          bool ConjugateX, int Version>
struct general_matrix_vector_product<Index, Scalar, MapA, ColMajor, ConjugateA, Scalar, MapX, ConjugateX,
                                     Version> : qdblas::detail::vector_product<Scalar, ColMajor> {};

template <class Index, qdblas::detail::real_kernel_scalar Scalar, class MapA, bool ConjugateA, class MapX,
          bool ConjugateX, int Version>
struct general_matrix_vector_product<Index, Scalar, MapA, RowMajor, ConjugateA, Scalar, MapX, ConjugateX,
                                     Version> : qdblas::detail::vector_product<Scalar, RowMajor> {};

}  // namespace Eigen::internal
