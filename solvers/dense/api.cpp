// The C entry points of <qdblas/lapack.h>.
#include <qdblas/lapack.h>

#include <optional>

#include "dispatch/api/routine.hpp"
#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"
#include "solvers/dense/factor_in_range.hpp"
#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/qr_solve.hpp"
#include "solvers/dense/square_factors.hpp"
#include "solvers/dense/weighted_qr.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas::detail::api {
namespace {

template <class Double>
QDBLAS_INLINE basic_block<Double> block_argument(arguments& args, const char* name, int64_t m, int64_t n,
                                                 Double* data, int64_t ld, int64_t ps, bool accessed = true) {
  return {m, n, args.matrix(name, m, n, data, ld, ps, accessed ? use::accessed : use::ignored)};
}

template <class Block>
Block transposed_if(bool transpose, const Block& a) {
  return transpose ? a.transposed() : a;
}

}  // namespace

static QDBLAS_INLINE void getrf(arguments args, int64_t m, int64_t n, double* a, int64_t lda, int64_t psa,
                                int64_t* ipiv) {
  args.size("m", m);
  args.size("n", n);
  const auto factors = block_argument(args, "a", m, n, a, lda, psa);
  factor_lu(factors, args.pointer("ipiv", ipiv, !factors.empty()));
  require_nonzero_pivots(factors);
}
QDBLAS_C_TWINS(getrf, 6)

static void getrs(arguments args, char trans, int64_t n, int64_t nrhs, const double* a, int64_t lda,
                  int64_t psa, const int64_t* ipiv, double* b, int64_t ldb, int64_t psb) {
  const bool transpose = args.transpose("trans", trans);
  args.size("n", n);
  args.size("nrhs", nrhs);
  const auto factors = block_argument(args, "a", n, n, a, lda, psa);
  args.pointer("ipiv", ipiv, n != 0);
  for (int64_t i = 0; i != n; ++i) {
    if (ipiv[i] < 0 || ipiv[i] >= n)
      args.reject("ipiv[" + std::to_string(i) + "]", ipiv[i], "must be from 0 to " + std::to_string(n - 1));
  }
  const auto sides = block_argument(args, "b", n, nrhs, b, ldb, psb);
  square_factors{square_kind::lu, factors, ipiv}.solve(transpose ? op::adjoint : op::none, sides);
}
QDBLAS_C_TWINS(getrs, 10)

static void gesv(arguments args, int64_t n, int64_t nrhs, double* a, int64_t lda, int64_t psa, int64_t* ipiv,
                 double* b, int64_t ldb, int64_t psb) {
  args.size("n", n);
  args.size("nrhs", nrhs);
  const auto factors = block_argument(args, "a", n, n, a, lda, psa);
  args.pointer("ipiv", ipiv, n != 0);
  const auto sides = block_argument(args, "b", n, nrhs, b, ldb, psb);
  std::optional<scratch_block> given;
  if (!is_moderate(factors)) given.emplace(factors, factors.limb_count());
  factor_lu(factors, ipiv);
  if (given && lu_needs_scaling(*given, factors))
    return equilibrated_factors(square_kind::lu, *given).view().solve(op::none, sides);
  square_factors{square_kind::lu, factors, ipiv}.solve(op::none, sides);
}
QDBLAS_C_TWINS(gesv, 9)

static QDBLAS_INLINE void potrf(arguments args, char uplo, int64_t n, double* a, int64_t lda, int64_t psa) {
  const bool upper = args.is_first("uplo", uplo, 'U', 'L');
  args.size("n", n);
  factor_cholesky_in_range(transposed_if(upper, block_argument(args, "a", n, n, a, lda, psa)));
}
QDBLAS_C_TWINS(potrf, 5)

static void potrs(arguments args, char uplo, int64_t n, int64_t nrhs, const double* a, int64_t lda,
                  int64_t psa, double* b, int64_t ldb, int64_t psb) {
  const bool upper = args.is_first("uplo", uplo, 'U', 'L');
  args.size("n", n);
  args.size("nrhs", nrhs);
  const auto factor = block_argument(args, "a", n, n, a, lda, psa);
  const auto sides = block_argument(args, "b", n, nrhs, b, ldb, psb);
  solve_cholesky_in_range(transposed_if(upper, factor), sides);
}
QDBLAS_C_TWINS(potrs, 9)

static void geqrf(arguments args, int64_t m, int64_t n, double* a, int64_t lda, int64_t psa, double* tau,
                  int64_t inctau, int64_t pstau) {
  args.size("m", m);
  args.size("n", n);
  const auto factors = block_argument(args, "a", m, n, a, lda, psa);
  factor_qr_in_range(factors,
                     {smaller(m, n), 1, as_column(args.vector("tau", smaller(m, n), tau, inctau, pstau))});
}
QDBLAS_C_TWINS(geqrf, 8)

static void gels(arguments args, char trans, int64_t m, int64_t n, int64_t nrhs, double* a, int64_t lda,
                 int64_t psa, double* b, int64_t ldb, int64_t psb) {
  const bool transpose = args.transpose("trans", trans);
  args.size("m", m);
  args.size("n", n);
  args.size("nrhs", nrhs);
  const auto tall = transposed_if(m < n, block_argument(args, "a", m, n, a, lda, psa));
  const auto sides = block_argument(args, "b", tall.rows, nrhs, b, ldb, psb);
  const scratch_block tau(tall.cols, 1, tall.limb_count(), false);
  const char* const line = m < n ? "row" : "column";
  const bool least_norm = transpose != (m < n);
  // A is promised the factors of its rows and columns as they stand, which are not always fit to solve with.
  std::optional<scratch_block> given;
  if (weighted_qr::is_needed_for(tall)) given.emplace(tall, tall.limb_count());
  factor_qr_in_range(tall, tau);
  const block_out whole = sides, top = sides.row_range(0, tall.cols);
  if (given)
    return weighted_qr(*given, line).solve(least_norm, least_norm ? top : whole, least_norm ? whole : top);
  require_full_rank(tall, line);
  if (least_norm) set_zero(sides.row_range(tall.cols, tall.rows));
  with_headroom(sides, [&] { solve_qr(tall, tau, least_norm, sides); });
}
QDBLAS_C_TWINS(gels, 10)

static QDBLAS_INLINE void trsm(arguments args, char side, char uplo, char transa, char diag, int64_t m,
                               int64_t n, const double* alpha, const double* a, int64_t lda, int64_t psa,
                               double* b, int64_t ldb, int64_t psb) {
  const bool right = !args.is_first("side", side, 'L', 'R');
  const bool upper = args.is_first("uplo", uplo, 'U', 'L');
  const bool transpose = args.transpose("transa", transa);
  const bool unit = args.is_first("diag", diag, 'U', 'N');
  args.size("m", m);
  args.size("n", n);
  const auto factor = args.scalar("alpha", alpha);
  const int64_t order = right ? n : m;
  const bool solves = factor[0] != 0 && m != 0 && n != 0;
  const triangle t{block_argument(args, "a", order, order, a, lda, psa, solves), !upper, unit};
  const auto sides = block_argument(args, "b", m, n, b, ldb, psb);
  if (!sides.empty() && (factor[0] != 1 || factor[1] != 0))
    scale(context_for(sides.limb_count()), m, n, factor.data(), sides.real);
  if (!solves) return;
  const block_out columns = transposed_if(right, sides);
  with_headroom(columns, [&] { solve_triangular(transposed_if(transpose != right, t), columns); });
}
QDBLAS_C_TWINS(trsm, 13)

static void syrk(arguments args, char uplo, char trans, int64_t n, int64_t k, const double* alpha,
                 const double* a, int64_t lda, int64_t psa, const double* beta, double* c, int64_t ldc,
                 int64_t psc) {
  const bool upper = args.is_first("uplo", uplo, 'U', 'L');
  const bool transpose = args.transpose("trans", trans);
  args.size("n", n);
  args.size("k", k);
  const auto factor = args.scalar("alpha", alpha);
  const auto stored =
      block_argument(args, "a", transpose ? k : n, transpose ? n : k, a, lda, psa, factor[0] != 0);
  const auto left = transposed_if(transpose, stored).col_range(0, factor[0] != 0 ? k : 0);
  const auto weight = args.scalar("beta", beta);
  const auto out = block_argument(args, "c", n, n, c, ldc, psc);
  multiply_lower(factor.data(), left, left.transposed(), weight.data(), transposed_if(upper, out));
}
QDBLAS_C_TWINS(syrk, 12)

static void ger(arguments args, int64_t m, int64_t n, const double* alpha, const double* x, int64_t incx,
                int64_t psx, const double* y, int64_t incy, int64_t psy, double* a, int64_t lda,
                int64_t psa) {
  args.size("m", m);
  args.size("n", n);
  const auto factor = args.scalar("alpha", alpha);
  const use how = factor[0] == 0 || m == 0 || n == 0 ? use::ignored : use::accessed;
  const auto column = as_column(args.vector("x", m, x, incx, psx, how));
  const auto row = as_column(args.vector("y", n, y, incy, psy, how)).transposed();
  const auto out = args.matrix("a", m, n, a, lda, psa);
  gemm(context_of(args), {m, n, 1, factor.data(), column, row, one_limbs.data(), out}, false, true);
}
QDBLAS_C_TWINS(ger, 12)

}  // namespace qdblas::detail::api
