// The C entry points for band and tridiagonal systems.
#include <qdblas/lapack.h>

#include "solvers/blocks/arguments.hpp"
#include "solvers/dense/band_lu.hpp"
#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/tridiagonal.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas::detail::api {
namespace {

// With room for the diagonals that pivoting adds.
template <class Double>
band_matrix<Double> band_argument(block_arguments& args, int64_t m, int64_t n, int64_t kl, int64_t ku,
                                  Double* ab, int64_t ldab, int64_t psab) {
  const int64_t above =
      smaller(kl, block_arguments::largest_count) + smaller(ku, block_arguments::largest_count);
  return {args.band_storage("ab", m, n, kl, above, ab, ldab, psab), kl, ku};
}

void solve_with_factors(const band_matrix<const double>& factors, const int64_t* pivots, op trans,
                        const block_out& b) {
  require_nonzero_pivots(factors.values);
  with_headroom(b, [&] { solve_band_lu(factors, pivots, trans, b); });
}

}  // namespace

static void gbtrf(block_arguments args, int64_t m, int64_t n, int64_t kl, int64_t ku, double* ab,
                  int64_t ldab, int64_t psab, int64_t* ipiv) {
  args.size("m", m);
  args.size("n", n);
  args.size("kl", kl);
  args.size("ku", ku);
  const auto a = band_argument(args, m, n, kl, ku, ab, ldab, psab);
  factor_band_lu(a, args.pointer("ipiv", ipiv, m != 0 && n != 0));
  require_nonzero_pivots(a.values);
}
QDBLAS_C_BOTH_FIELDS(gbtrf, 8)

static void gbtrs(block_arguments args, char trans, int64_t n, int64_t kl, int64_t ku, int64_t nrhs,
                  const double* ab, int64_t ldab, int64_t psab, const int64_t* ipiv, double* b, int64_t ldb,
                  int64_t psb) {
  const op operation = args.operation("trans", trans);
  args.size("n", n);
  args.size("kl", kl);
  args.size("ku", ku);
  args.size("nrhs", nrhs);
  const auto factors = band_argument(args, n, n, kl, ku, ab, ldab, psab);
  args.pivots(ipiv, n);
  solve_with_factors(factors, ipiv, operation, args.block("b", n, nrhs, b, ldb, psb));
}
QDBLAS_C_BOTH_FIELDS(gbtrs, 12)

static void gbsv(block_arguments args, int64_t n, int64_t kl, int64_t ku, int64_t nrhs, double* ab,
                 int64_t ldab, int64_t psab, int64_t* ipiv, double* b, int64_t ldb, int64_t psb) {
  args.size("n", n);
  args.size("kl", kl);
  args.size("ku", ku);
  args.size("nrhs", nrhs);
  const auto a = band_argument(args, n, n, kl, ku, ab, ldab, psab);
  args.pointer("ipiv", ipiv, n != 0);
  const auto sides = args.block("b", n, nrhs, b, ldb, psb);
  if (n == 0) return;
  const int64_t below = smaller(kl, n - 1);
  std::vector<block_in> diagonals;
  for (int64_t offset = below; offset >= -smaller(ku, n - 1); --offset)
    diagonals.push_back(diagonal_at(a.values, offset));
  const std::optional<scaled_band> scaled = scaled_band::if_needed(diagonals, below);
  factor_band_lu(a, ipiv);
  scaled ? scaled->solve(sides) : solve_with_factors({a.values, kl, ku}, ipiv, op::none, sides);
}
QDBLAS_C_BOTH_FIELDS(gbsv, 11)

static void gtsv(block_arguments args, int64_t n, int64_t nrhs, double* dl, int64_t incdl, int64_t psdl,
                 double* d, int64_t incd, int64_t psd, double* du, int64_t incdu, int64_t psdu, double* b,
                 int64_t ldb, int64_t psb) {
  const int64_t beside = std::max<int64_t>(args.size("n", n) - 1, 0);
  args.size("nrhs", nrhs);
  const auto below = args.column("dl", beside, dl, incdl, psdl), main = args.column("d", n, d, incd, psd),
             above = args.column("du", beside, du, incdu, psdu);
  solve_tridiagonal(below, main, above, args.block("b", n, nrhs, b, ldb, psb));
}
QDBLAS_C_BOTH_FIELDS(gtsv, 14)

static void ptsv(block_arguments args, int64_t n, int64_t nrhs, double* d, int64_t incd, int64_t psd,
                 double* e, int64_t ince, int64_t pse, double* b, int64_t ldb, int64_t psb) {
  const int64_t beside = std::max<int64_t>(args.size("n", n) - 1, 0);
  args.size("nrhs", nrhs);
  const auto main = args.real_column("d", n, d, incd, psd), below = args.column("e", beside, e, ince, pse);
  solve_definite_tridiagonal(main, below, args.block("b", n, nrhs, b, ldb, psb));
}
QDBLAS_C_BOTH_FIELDS(ptsv, 11)

}  // namespace qdblas::detail::api
