// The C entry points for QR factorisations and least squares.
#include <qdblas/lapack.h>

#include <numeric>
#include <optional>

#include "solvers/blocks/arguments.hpp"
#include "solvers/dense/factor_in_range.hpp"
#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/qr_solve.hpp"
#include "solvers/dense/truncated_qr.hpp"
#include "solvers/dense/weighted_qr.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas::detail::api {
namespace {

// The columns that jpvt marks come first. Returns their count.
int64_t marked_first(const int64_t* jpvt, std::vector<int64_t>& order) {
  std::iota(order.begin(), order.end(), 0);
  return std::stable_partition(order.begin(), order.end(), [&](int64_t j) { return jpvt[j] != 0; }) -
         order.begin();
}

void size_up_to(block_arguments& args, const char* name, int64_t value, int64_t most) {
  if (args.size(name, value) > most) args.reject(name, value, "must be at most " + std::to_string(most));
}

// A keeps the factors of its rows and columns as they stand, which are not always fit to solve with.
void solve_tall(const block_out& a, const char* line, bool least_norm, const block_out& b) {
  const scratch_block tau(a.cols, 1, a.limb_count(), a.is_complex());
  std::optional<scratch_block> given;
  if (weighted_qr::is_needed_for(a)) given.emplace(a, a.limb_count());
  factor_qr_in_range(a, tau);
  const block_out top = b.row_range(0, a.cols);
  if (given && least_norm) return weighted_qr(*given, line).solve(true, top, b);
  if (given) {
    const scratch_block reflected(b, b.limb_count());
    with_headroom(reflected, [&] { apply_q(a, tau, true, reflected); });
    weighted_qr(*given, line).solve(false, b, top);
    return copy_block(reflected.row_range(a.cols, a.rows), b.row_range(a.cols, a.rows));
  }
  require_full_rank(a, line);
  if (least_norm) set_zero(b.row_range(a.cols, a.rows));
  with_headroom(b, [&] { solve_qr(a, tau, least_norm, b); });
}

}  // namespace

static void geqrf(block_arguments args, int64_t m, int64_t n, double* a, int64_t lda, int64_t psa,
                  double* tau, int64_t inctau, int64_t pstau) {
  args.size("m", m);
  args.size("n", n);
  const auto factors = args.block("a", m, n, a, lda, psa);
  factor_qr_in_range(factors, args.column("tau", smaller(m, n), tau, inctau, pstau));
}
QDBLAS_C_BOTH_FIELDS(geqrf, 8)

static void geqp3(block_arguments args, int64_t m, int64_t n, double* a, int64_t lda, int64_t psa,
                  int64_t* jpvt, double* tau, int64_t inctau, int64_t pstau) {
  args.size("m", m);
  args.size("n", n);
  const auto factors = args.block("a", m, n, a, lda, psa);
  args.pointer("jpvt", jpvt, n != 0);
  const auto weights = args.column("tau", smaller(m, n), tau, inctau, pstau);
  std::vector<int64_t> order(n);
  const int64_t leading = marked_first(jpvt, order);
  if (leading != 0) permute_rows(factors.transposed(), order);
  factor_pivoted_qr_in_range(factors, weights, {order.data(), nullptr, leading});
  std::copy(order.begin(), order.end(), jpvt);
}
QDBLAS_C_BOTH_FIELDS(geqp3, 9)

static void orgqr(block_arguments args, int64_t m, int64_t n, int64_t k, double* a, int64_t lda, int64_t psa,
                  const double* tau, int64_t inctau, int64_t pstau) {
  args.size("m", m);
  size_up_to(args, "n", n, m);
  size_up_to(args, "k", k, n);
  const auto q = args.block("a", m, n, a, lda, psa);
  const auto weights = args.column("tau", k, tau, inctau, pstau);
  form_q(scratch_block(q.col_range(0, k), args.limbs()), weights, q);
}
QDBLAS_C_REAL(orgqr, 9, orgqr)
QDBLAS_C_CONJUGATING(ungqr, 9, orgqr)

static void ormqr(block_arguments args, char side, char trans, int64_t m, int64_t n, int64_t k,
                  const double* a, int64_t lda, int64_t psa, const double* tau, int64_t inctau, int64_t pstau,
                  double* c, int64_t ldc, int64_t psc) {
  const bool right = args.is_right(side), adjoint = args.mirroring("trans", trans) != op::none;
  args.size("m", m);
  args.size("n", n);
  size_up_to(args, "k", k, right ? n : m);
  block_in factors = args.block("a", right ? n : m, k, a, lda, psa),
           weights = args.column("tau", k, tau, inctau, pstau);
  // C Q is the transpose of conj(Q)^H C^T.
  factors.is_conjugated = weights.is_conjugated = right;
  apply_q(factors, weights, adjoint != right, transposed_if(right, args.block("c", m, n, c, ldc, psc)));
}
QDBLAS_C_REAL(ormqr, 14, ormqr)
QDBLAS_C_CONJUGATING(unmqr, 14, ormqr)

static void gels(block_arguments args, char trans, int64_t m, int64_t n, int64_t nrhs, double* a, int64_t lda,
                 int64_t psa, double* b, int64_t ldb, int64_t psb) {
  const bool adjoint = args.mirroring("trans", trans) != op::none;
  args.size("m", m);
  args.size("n", n);
  args.size("nrhs", nrhs);
  const bool is_wide = m < n;
  const auto tall = transposed_if(is_wide, args.block("a", m, n, a, lda, psa));
  const auto sides = args.block("b", tall.rows, nrhs, b, ldb, psb);
  if (!is_wide || !args.is_complex())
    return solve_tall(tall, is_wide ? "row" : "column", adjoint != is_wide, sides);
  // The transpose of a wide A is the adjoint of its conjugate.
  const scratch_block conjugates(sides.conjugated(), args.limbs());
  solve_tall(tall, "row", !adjoint, conjugates);
  copy_block(conjugates.conjugated(), sides);
}
QDBLAS_C_REAL(gels, 10, gels)
QDBLAS_C_CONJUGATING(gels, 10, gels)

static void gelsy(block_arguments args, int64_t m, int64_t n, int64_t nrhs, double* a, int64_t lda,
                  int64_t psa, double* b, int64_t ldb, int64_t psb, int64_t* jpvt, const double* rcond,
                  int64_t* rank) {
  args.size("m", m);
  args.size("n", n);
  args.size("nrhs", nrhs);
  const auto given = args.block("a", m, n, a, lda, psa);
  if (std::isinf(largest_magnitude(given))) args.uncounted(2).reject("a has an entry that is not finite");
  const auto sides = args.block("b", std::max(m, n), nrhs, b, ldb, psb);
  args.pointer("jpvt", jpvt, n != 0);
  const double limit = args.real_number("rcond", rcond).leading();
  if (std::isnan(limit)) args.reject("rcond is NaN");
  args.pointer("rank", rank);
  std::vector<int64_t> order(n);
  const int64_t leading = marked_first(jpvt, order);
  truncated_qr factors(given, std::move(order), leading, n, 0);
  factors.limit_condition(limit < 0 ? rank_tolerance(given) : limit);
  factors.solve(sides.row_range(0, m), sides.row_range(0, n),
                given.part(0, 0, factors.rank(), factors.rank()));
  std::copy(factors.columns().begin(), factors.columns().end(), jpvt);
  *rank = factors.rank();
}
QDBLAS_C_BOTH_FIELDS(gelsy, 12)

}  // namespace qdblas::detail::api
