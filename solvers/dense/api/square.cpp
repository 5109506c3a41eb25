// The C entry points for general and triangular systems, and for norms.
#include <qdblas/lapack.h>

#include <optional>

#include "solvers/blas/norms.hpp"
#include "solvers/blocks/arguments.hpp"
#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/inverses.hpp"
#include "solvers/dense/square_factors.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas::detail::api {
namespace {

norm_kind any_norm(block_arguments& args, char norm) {
  const char letter = args.letter("norm", norm, {'M', '1', 'O', 'I', 'F', 'E'});
  if (letter == 'F' || letter == 'E') return norm_kind::frobenius;
  return letter == 'M' ? norm_kind::largest : letter == 'I' ? norm_kind::infinity : norm_kind::one;
}

// The infinity norm is the 1-norm of the adjoint.
bool asks_for_adjoint(block_arguments& args, char norm) {
  return args.letter("norm", norm, {'1', 'O', 'I'}) == 'I';
}

}  // namespace

static QDBLAS_INLINE void getrf(block_arguments args, int64_t m, int64_t n, double* a, int64_t lda,
                                int64_t psa, int64_t* ipiv) {
  args.size("m", m);
  args.size("n", n);
  const auto factors = args.block("a", m, n, a, lda, psa);
  factor_lu(factors, args.pointer("ipiv", ipiv, !factors.empty()));
  require_nonzero_pivots(factors);
}
QDBLAS_C_BOTH_FIELDS(getrf, 6)

static void getrs(block_arguments args, char trans, int64_t n, int64_t nrhs, const double* a, int64_t lda,
                  int64_t psa, const int64_t* ipiv, double* b, int64_t ldb, int64_t psb) {
  const op operation = args.operation("trans", trans);
  args.size("n", n);
  args.size("nrhs", nrhs);
  const square_factors factors{square_kind::lu, args.block("a", n, n, a, lda, psa), args.pivots(ipiv, n)};
  factors.solve(operation, args.block("b", n, nrhs, b, ldb, psb));
}
QDBLAS_C_BOTH_FIELDS(getrs, 10)

static void gesv(block_arguments args, int64_t n, int64_t nrhs, double* a, int64_t lda, int64_t psa,
                 int64_t* ipiv, double* b, int64_t ldb, int64_t psb) {
  args.size("n", n);
  args.size("nrhs", nrhs);
  const auto factors = args.block("a", n, n, a, lda, psa);
  args.pointer("ipiv", ipiv, n != 0);
  const auto sides = args.block("b", n, nrhs, b, ldb, psb);
  std::optional<scratch_block> given;
  if (!is_moderate(factors)) given.emplace(factors, factors.limb_count());
  factor_lu(factors, ipiv);
  if (given && lu_needs_scaling(*given, factors))
    return equilibrated_factors(square_kind::lu, *given).view().solve(op::none, sides);
  square_factors{square_kind::lu, factors, ipiv}.solve(op::none, sides);
}
QDBLAS_C_BOTH_FIELDS(gesv, 9)

static void getri(block_arguments args, int64_t n, double* a, int64_t lda, int64_t psa, const int64_t* ipiv) {
  args.size("n", n);
  const auto factors = args.block("a", n, n, a, lda, psa);
  args.pivots(ipiv, n);
  require_nonzero_pivots(factors);
  invert_from_lu(factors, ipiv);
}
QDBLAS_C_BOTH_FIELDS(getri, 5)

static void gecon(block_arguments args, char norm, int64_t n, const double* a, int64_t lda, int64_t psa,
                  const double* anorm, double* rcond) {
  const bool of_adjoint = asks_for_adjoint(args, norm);
  args.size("n", n);
  const auto factors = args.block("a", n, n, a, lda, psa);
  const scalar size = args.norm("anorm", anorm);
  const auto out = args.result("rcond", rcond, false);
  // The exchanges of rows change no norm.
  const triangle lower{factors, true, true}, upper{factors, false};
  reciprocal_condition(size, factors.diagonal(), [&](const block_out& x, bool adjoint) {
    solve_triangular(adjoint != of_adjoint ? upper.adjoint() : lower, x);
    solve_triangular(adjoint != of_adjoint ? lower.adjoint() : upper, x);
  }).store(out);
}
QDBLAS_C_BOTH_FIELDS(gecon, 7)

static void trtrs(block_arguments args, char uplo, char trans, char diag, int64_t n, int64_t nrhs,
                  const double* a, int64_t lda, int64_t psa, double* b, int64_t ldb, int64_t psb) {
  const bool upper = args.is_upper(uplo);
  const op operation = args.operation("trans", trans);
  const bool unit = args.is_unit(diag);
  args.size("n", n);
  args.size("nrhs", nrhs);
  const triangle t{args.operand(operation, "a", n, n, a, lda, psa), upper == (operation != op::none), unit};
  const auto sides = args.block("b", n, nrhs, b, ldb, psb);
  if (!unit) require_nonzero_pivots(t.values);
  with_headroom(sides, [&] { solve_triangular(t, sides); });
}
QDBLAS_C_BOTH_FIELDS(trtrs, 11)

static void trtri(block_arguments args, char uplo, char diag, int64_t n, double* a, int64_t lda,
                  int64_t psa) {
  const bool upper = args.is_upper(uplo), unit = args.is_unit(diag);
  args.size("n", n);
  const auto lower = transposed_if(upper, args.block("a", n, n, a, lda, psa));
  if (!unit) require_nonzero_pivots(lower);
  invert_lower(lower, unit);
}
QDBLAS_C_BOTH_FIELDS(trtri, 6)

static void trcon(block_arguments args, char norm, char uplo, char diag, int64_t n, const double* a,
                  int64_t lda, int64_t psa, double* rcond) {
  const bool of_adjoint = asks_for_adjoint(args, norm), upper = args.is_upper(uplo),
             unit = args.is_unit(diag);
  args.size("n", n);
  const triangle given{args.block("a", n, n, a, lda, psa), !upper, unit};
  const auto out = args.result("rcond", rcond, false);
  triangle_reciprocal_condition(of_adjoint ? given.adjoint() : given).store(out);
}
QDBLAS_C_BOTH_FIELDS(trcon, 8)

static void lange(block_arguments args, char norm, int64_t m, int64_t n, const double* a, int64_t lda,
                  int64_t psa, double* result) {
  const norm_kind kind = any_norm(args, norm);
  args.size("m", m);
  args.size("n", n);
  const band_in whole = stored_band(args.block("a", m, n, a, lda, psa));
  const auto out = args.result("result", result, false);
  norm_of(kind, whole).store(out);
}
QDBLAS_C_BOTH_FIELDS(lange, 7)

static void lansy(block_arguments args, char norm, char uplo, int64_t n, const double* a, int64_t lda,
                  int64_t psa, double* result) {
  const norm_kind kind = any_norm(args, norm);
  const bool upper = args.is_upper(uplo);
  args.size("n", n);
  band_in whole = args.full(upper, n, a, lda, psa);
  whole.other_half = args.symmetry();
  const auto out = args.result("result", result, false);
  norm_of(kind, whole).store(out);
}
QDBLAS_C_BOTH_FIELDS(lansy, 7)
QDBLAS_C_CONJUGATING(lanhe, 7, lansy)

}  // namespace qdblas::detail::api
