// The C entry points for the dense and the sparse `solve`. What these still refuse, once each argument has
// passed, is a method that does not suit the matrix.
#include "solvers/dense/drivers.hpp"
#include "solvers/sparse/api/arguments.hpp"
#include "solvers/sparse/drivers.hpp"

namespace qdblas::detail::api {

static void solve(block_arguments args, char method, int64_t m, int64_t n, int64_t nrhs, const double* a,
                  int64_t lda, int64_t psa, const double* b, int64_t ldb, int64_t psb, double* x, int64_t ldx,
                  int64_t psx, double tolerance, double* report) {
  const auto chosen = static_cast<dense_method>(
      std::string_view("ALCQDS").find(args.letter("method", method, {'A', 'L', 'C', 'D', 'Q', 'S'})));
  const arguments at_method = args;
  args.size("m", m);
  args.size("n", n);
  args.size("nrhs", nrhs);
  const block_in given = finite_argument(args, "matrix", args.block("a", m, n, a, lda, psa));
  const block_in sides = finite_argument(args, "right-hand side", args.block("b", m, nrhs, b, ldb, psb));
  const block_out solution = args.block("x", n, nrhs, x, ldx, psx);
  const dense_solve_options options{chosen, tolerance_argument(args, tolerance)};
  solve_and_report(report, [&] {
    return blaming(at_method, [&] { return solve_dense(given, sides, solution, options); });
  });
}
QDBLAS_C_BOTH_FIELDS(solve, 15)

static void zspsolve(block_arguments args, char method, int64_t nrhs, const qdblas_sparse* a,
                     const qdblas_sparse* a_imag, const double* b, int64_t ldb, int64_t psb, double* x,
                     int64_t ldx, int64_t psx, double tolerance, double* report) {
  const auto chosen = static_cast<sparse_method>(
      std::string_view("ALCDQ").find(args.letter("method", method, {'A', 'L', 'C', 'D', 'Q'})));
  const arguments at_method = args;
  args.size("nrhs", nrhs);
  const sparse_parts given =
      sparse_argument(args, a, args.is_complex() ? std::optional(a_imag) : std::nullopt, true);
  const block_in sides =
      finite_argument(args, "right-hand side", args.block("b", a->stored.rows(), nrhs, b, ldb, psb));
  const block_out solution = args.block("x", a->stored.cols(), nrhs, x, ldx, psx);
  const sparse_solve_options options{.tolerance = tolerance_argument(args, tolerance), .method = chosen};
  solve_and_report(report, [&] {
    return blaming(at_method, [&] { return solve_sparse(given, sides, solution, options); });
  });
}
QDBLAS_C_COMPLEX(spsolve, 12, zspsolve)

static void spsolve(block_arguments args, char method, int64_t nrhs, const qdblas_sparse* a, const double* b,
                    int64_t ldb, int64_t psb, double* x, int64_t ldx, int64_t psx, double tolerance,
                    double* report) {
  zspsolve(args, method, nrhs, a, nullptr, b, ldb, psb, x, ldx, psx, tolerance, report);
}
QDBLAS_C_REAL(spsolve, 11, spsolve)

}  // namespace qdblas::detail::api
