// The C entry points for products and solves with matrices.
#include <qdblas/blas.h>

#include "solvers/blas/triangles.hpp"
#include "solvers/blocks/arguments.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas::detail::api {
namespace {

// One triangle of C = alpha A B + beta C. A Hermitian C keeps a real diagonal.
void update_triangle(const block_arguments& args, bool upper, const scalar& alpha, const block_in& a,
                     const block_in& b, const scalar& beta, const block_out& c) {
  const int64_t k = alpha.is(0) ? 0 : a.cols;
  if (k == 0 && beta.is(1)) return;
  const block_in left = a.col_range(0, k), right = b.row_range(0, k);
  upper ? multiply_lower(alpha, right.transposed(), left.transposed(), beta, c.transposed())
        : multiply_lower(alpha, left, right, beta, c);
  if (args.conjugates()) set_zero(c.diagonal().imag_part());
}

QDBLAS_INLINE void solve_scaled(const scalar& alpha, const triangle& t, const block_out& b) {
  if (!alpha.is(1)) scale_block(alpha, b);
  if (!alpha.is(0)) with_headroom(b, [&] { solve_triangular(t, b); });
}

}  // namespace

static void gemm(block_arguments args, char transa, char transb, int64_t m, int64_t n, int64_t k,
                 const double* alpha, const double* a, int64_t lda, int64_t psa, const double* b, int64_t ldb,
                 int64_t psb, const double* beta, double* c, int64_t ldc, int64_t psc) {
  const op of_a = args.operation("transa", transa), of_b = args.operation("transb", transb);
  args.size("m", m);
  args.size("n", n);
  args.size("k", k);
  const scalar factor = args.number("alpha", alpha);
  const bool reads = !factor.is(0) && m != 0 && n != 0;
  const auto left = args.operand(of_a, "a", m, k, a, lda, psa, reads),
             right = args.operand(of_b, "b", k, n, b, ldb, psb, reads);
  const scalar weight = args.number("beta", beta);
  multiply(factor, left, right, weight, args.block("c", m, n, c, ldc, psc));
}
QDBLAS_C_COMPLEX(gemm, 16, gemm)

static void gemmt(block_arguments args, char uplo, char transa, char transb, int64_t n, int64_t k,
                  const double* alpha, const double* a, int64_t lda, int64_t psa, const double* b,
                  int64_t ldb, int64_t psb, const double* beta, double* c, int64_t ldc, int64_t psc) {
  const bool upper = args.is_upper(uplo);
  const op of_a = args.operation("transa", transa), of_b = args.operation("transb", transb);
  args.size("n", n);
  args.size("k", k);
  const scalar factor = args.number("alpha", alpha);
  const auto left = args.operand(of_a, "a", n, k, a, lda, psa, !factor.is(0)),
             right = args.operand(of_b, "b", k, n, b, ldb, psb, !factor.is(0));
  const scalar weight = args.number("beta", beta);
  update_triangle(args, upper, factor, left, right, weight, args.block("c", n, n, c, ldc, psc));
}
QDBLAS_C_BOTH_FIELDS(gemmt, 16)

static void symm(block_arguments args, char side, char uplo, int64_t m, int64_t n, const double* alpha,
                 const double* a, int64_t lda, int64_t psa, const double* b, int64_t ldb, int64_t psb,
                 const double* beta, double* c, int64_t ldc, int64_t psc) {
  const bool right = args.is_right(side), upper = args.is_upper(uplo);
  args.size("m", m);
  args.size("n", n);
  const scalar factor = args.number("alpha", alpha);
  const bool reads = !factor.is(0) && m != 0 && n != 0;
  band_in symmetric = args.full(upper, right ? n : m, a, lda, psa, reads);
  symmetric.other_half = args.symmetry();
  const auto other = args.block("b", m, n, b, ldb, psb, reads);
  const scalar weight = args.number("beta", beta);
  multiply_symmetric(factor, right ? transposed(symmetric) : symmetric, transposed_if(right, other), weight,
                     transposed_if(right, args.block("c", m, n, c, ldc, psc)));
}
QDBLAS_C_BOTH_FIELDS(symm, 15)
QDBLAS_C_CONJUGATING(hemm, 15, symm)

static void syrk(block_arguments args, char uplo, char trans, int64_t n, int64_t k, const double* alpha,
                 const double* a, int64_t lda, int64_t psa, const double* beta, double* c, int64_t ldc,
                 int64_t psc) {
  const bool upper = args.is_upper(uplo);
  const op operation = args.mirroring("trans", trans);
  args.size("n", n);
  args.size("k", k);
  const scalar factor = args.self_adjoint_number("alpha", alpha);
  const auto left = args.operand(operation, "a", n, k, a, lda, psa, !factor.is(0));
  const scalar weight = args.self_adjoint_number("beta", beta);
  update_triangle(args, upper, factor, left, args.mirrored(left), weight, args.block("c", n, n, c, ldc, psc));
}
QDBLAS_C_BOTH_FIELDS(syrk, 12)
QDBLAS_C_CONJUGATING(herk, 12, syrk)

static void syr2k(block_arguments args, char uplo, char trans, int64_t n, int64_t k, const double* alpha,
                  const double* a, int64_t lda, int64_t psa, const double* b, int64_t ldb, int64_t psb,
                  const double* beta, double* c, int64_t ldc, int64_t psc) {
  const bool upper = args.is_upper(uplo);
  const op operation = args.mirroring("trans", trans);
  args.size("n", n);
  args.size("k", k);
  const scalar factor = args.number("alpha", alpha);
  const auto left = args.operand(operation, "a", n, k, a, lda, psa, !factor.is(0)),
             right = args.operand(operation, "b", n, k, b, ldb, psb, !factor.is(0));
  const scalar weight = args.self_adjoint_number("beta", beta);
  const auto out = args.block("c", n, n, c, ldc, psc);
  update_triangle(args, upper, factor, left, args.mirrored(right), weight, out);
  update_triangle(args, upper, args.conjugates() ? conj(factor) : factor, right, args.mirrored(left), 1, out);
}
QDBLAS_C_BOTH_FIELDS(syr2k, 15)
QDBLAS_C_CONJUGATING(her2k, 15, syr2k)

// From the right, the same is done to the transposes.
template <auto Action>
static QDBLAS_INLINE void on_triangle(block_arguments args, char side, char uplo, char transa, char diag,
                                      int64_t m, int64_t n, const double* alpha, const double* a, int64_t lda,
                                      int64_t psa, double* b, int64_t ldb, int64_t psb) {
  const bool right = args.is_right(side), upper = args.is_upper(uplo);
  const op operation = args.operation("transa", transa);
  const bool unit = args.is_unit(diag);
  args.size("m", m);
  args.size("n", n);
  const scalar factor = args.number("alpha", alpha);
  const int64_t order = right ? n : m;
  const triangle t{args.operand(operation, "a", order, order, a, lda, psa, !factor.is(0) && m != 0 && n != 0),
                   upper == (operation != op::none), unit};
  Action(factor, transposed_if(right, t), transposed_if(right, args.block("b", m, n, b, ldb, psb)));
}
constexpr auto trmm = on_triangle<multiply_triangular>, trsm = on_triangle<solve_scaled>;
QDBLAS_C_BOTH_FIELDS(trmm, 13)
QDBLAS_C_BOTH_FIELDS(trsm, 13)

}  // namespace qdblas::detail::api
