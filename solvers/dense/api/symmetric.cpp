// The C entry points for symmetric and Hermitian systems.
#include <qdblas/lapack.h>

#include <optional>

#include "solvers/blocks/arguments.hpp"
#include "solvers/dense/factor_in_range.hpp"
#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/inverses.hpp"
#include "solvers/dense/ldlt.hpp"
#include "solvers/dense/square_factors.hpp"
#include "solvers/dense/triangle_parts.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas::detail::api {
namespace {

// U^H U is L L^H for L = U^H. The factorisation may leave out the conjugate, since it only conjugates A.
block_in lower_factor(bool upper, const block_in& a) { return upper ? a.adjoint() : a; }

// U D U^T is L D L^T with the rows and columns in reverse order.
class ldlt_order {
 public:
  ldlt_order(bool upper, int64_t n) : reverses_(upper), last_(n - 1) {}

  [[nodiscard]] block_out rows(const block_out& a) const { return reverses_ ? a.upside_down() : a; }
  template <class Double>
  [[nodiscard]] basic_block<Double> square(const basic_block<Double>& a) const {
    return reverses_ ? a.reversed() : a;
  }
  [[nodiscard]] int64_t index(int64_t i) const { return reverses_ ? last_ - i : i; }
  void pivots(const int64_t* from, int64_t* to) const {
    for (int64_t k = 0; k <= last_; ++k) to[index(k)] = from[k] < 0 ? ~index(~from[k]) : index(from[k]);
  }

  void require_regular(const block_in& factors, const int64_t* order) const {
    for_each_pivot(order, last_ + 1, [&](int64_t k, int64_t size) {
      if (factors.magnitude(k + size - 1, k) == 0) throw zero_pivot(index(k));
    });
  }

 private:
  bool reverses_;
  int64_t last_;
};

square_kind kind_of(const block_arguments& args) {
  return args.is_complex() && !args.conjugates() ? square_kind::symmetric_ldlt : square_kind::ldlt;
}

// Factors A as it stands, in planes, and leaves the same in `factors`. A power of two keeps it in range.
void factor_copy(const block_arguments& args, const ldlt_order& order, const block_out& a,
                 const block_out& factors, int64_t* pivots, int64_t* ipiv) {
  if (args.conjugates()) set_zero(factors.diagonal().imag_part());
  const int exponent = gentle_exponent(largest_magnitude(factors));
  if (exponent != 0) scale_by_powers(factors, std::vector<int>(a.rows, exponent), {});
  factor_ldlt(factors, args.symmetry(), pivots);
  for_each_pivot(pivots, exponent == 0 ? 0 : a.rows, [&](int64_t k, int64_t size) {
    scale_result(factors.part(k, k, size, size), std::vector<int>(size, -exponent), {});
  });
  copy_lower(factors, order.square(a));
  order.pivots(pivots, ipiv);
}

void solve_with_copy(const block_arguments& args, const ldlt_order& order, const block_out& factors,
                     const int64_t* pivots, const block_out& b) {
  order.require_regular(factors, pivots);
  separate_ldlt_factors(factors, pivots);
  const scratch_block x(order.rows(b), b.limb_count());
  square_factors{kind_of(args), factors, pivots}.solve(op::none, x);
  copy_block(x, order.rows(b));
}

}  // namespace

static QDBLAS_INLINE void potrf(block_arguments args, char uplo, int64_t n, double* a, int64_t lda,
                                int64_t psa) {
  const bool upper = args.is_upper(uplo);
  args.size("n", n);
  factor_cholesky_in_range(transposed_if(upper, args.block("a", n, n, a, lda, psa)));
}
QDBLAS_C_BOTH_FIELDS(potrf, 5)

static void potrs(block_arguments args, char uplo, int64_t n, int64_t nrhs, const double* a, int64_t lda,
                  int64_t psa, double* b, int64_t ldb, int64_t psb) {
  const bool upper = args.is_upper(uplo);
  args.size("n", n);
  args.size("nrhs", nrhs);
  const auto factor = lower_factor(upper, args.block("a", n, n, a, lda, psa));
  solve_cholesky_in_range(factor, args.block("b", n, nrhs, b, ldb, psb));
}
QDBLAS_C_BOTH_FIELDS(potrs, 9)

static void posv(block_arguments args, char uplo, int64_t n, int64_t nrhs, double* a, int64_t lda,
                 int64_t psa, double* b, int64_t ldb, int64_t psb) {
  const bool upper = args.is_upper(uplo);
  args.size("n", n);
  args.size("nrhs", nrhs);
  const auto factor = args.block("a", n, n, a, lda, psa), sides = args.block("b", n, nrhs, b, ldb, psb);
  factor_cholesky_in_range(transposed_if(upper, factor));
  solve_cholesky_in_range(lower_factor(upper, factor), sides);
}
QDBLAS_C_BOTH_FIELDS(posv, 9)

static void potri(block_arguments args, char uplo, int64_t n, double* a, int64_t lda, int64_t psa) {
  const bool upper = args.is_upper(uplo);
  args.size("n", n);
  const auto lower = transposed_if(upper, args.block("a", n, n, a, lda, psa));
  require_nonzero_pivots(lower);
  invert_from_cholesky(lower);
}
QDBLAS_C_BOTH_FIELDS(potri, 5)

static void pocon(block_arguments args, char uplo, int64_t n, const double* a, int64_t lda, int64_t psa,
                  const double* anorm, double* rcond) {
  const bool upper = args.is_upper(uplo);
  args.size("n", n);
  const auto factor = lower_factor(upper, args.block("a", n, n, a, lda, psa));
  const scalar size = args.norm("anorm", anorm);
  const auto out = args.result("rcond", rcond, false);
  reciprocal_condition(size, factor.diagonal(), [&](const block_out& x, bool) {
    solve_cholesky(factor, x);
  }).store(out);
}
QDBLAS_C_BOTH_FIELDS(pocon, 7)

static void sytrf(block_arguments args, char uplo, int64_t n, double* a, int64_t lda, int64_t psa,
                  int64_t* ipiv) {
  const bool upper = args.is_upper(uplo);
  const ldlt_order order(upper, args.size("n", n));
  const auto given = args.block("a", n, n, a, lda, psa);
  args.pointer("ipiv", ipiv, n != 0);
  const scratch_block factors = lower_triangle_of(order.square(given));
  std::vector<int64_t> pivots(n);
  factor_copy(args, order, given, factors, pivots.data(), ipiv);
  order.require_regular(factors, pivots.data());
}
QDBLAS_C_BOTH_FIELDS(sytrf, 6)
QDBLAS_C_CONJUGATING(hetrf, 6, sytrf)

static void sytrs(block_arguments args, char uplo, int64_t n, int64_t nrhs, const double* a, int64_t lda,
                  int64_t psa, const int64_t* ipiv, double* b, int64_t ldb, int64_t psb) {
  const bool upper = args.is_upper(uplo);
  const ldlt_order order(upper, args.size("n", n));
  args.size("nrhs", nrhs);
  const auto given = args.block("a", n, n, a, lda, psa);
  args.pointer("ipiv", ipiv, n != 0);
  for (int64_t k = 0; k < n; k += ipiv[order.index(k)] < 0 ? 2 : 1) {
    const int64_t i = order.index(k), p = ipiv[i];
    if (p >= n || ~p >= n || (p < 0 && (k + 1 == n || ipiv[order.index(k + 1)] != p)))
      args.reject_pivot(ipiv, i, "the factorisation gives no such pivot");
  }
  const auto sides = args.block("b", n, nrhs, b, ldb, psb);
  std::vector<int64_t> pivots(n);
  order.pivots(ipiv, pivots.data());
  solve_with_copy(args, order, lower_triangle_of(order.square(given)), pivots.data(), sides);
}
QDBLAS_C_BOTH_FIELDS(sytrs, 10)
QDBLAS_C_CONJUGATING(hetrs, 10, sytrs)

static void sysv(block_arguments args, char uplo, int64_t n, int64_t nrhs, double* a, int64_t lda,
                 int64_t psa, int64_t* ipiv, double* b, int64_t ldb, int64_t psb) {
  const bool upper = args.is_upper(uplo);
  const ldlt_order order(upper, args.size("n", n));
  args.size("nrhs", nrhs);
  const auto given = args.block("a", n, n, a, lda, psa);
  args.pointer("ipiv", ipiv, n != 0);
  const auto sides = args.block("b", n, nrhs, b, ldb, psb);
  const scratch_block whole(n, n, args.limbs(), args.is_complex());
  unpack(triangle_band(given, !upper, args.symmetry()), whole);
  std::optional<equilibrated_factors> scaled;
  if (ldlt_needs_scaling(whole)) scaled.emplace(kind_of(args), whole);
  const scratch_block factors = lower_triangle_of(order.square<double>(whole));
  std::vector<int64_t> pivots(n);
  factor_copy(args, order, given, factors, pivots.data(), ipiv);
  if (!scaled) return solve_with_copy(args, order, factors, pivots.data(), sides);
  try {
    scaled->view().solve(op::none, sides);
  } catch (const singular_matrix&) {
    order.require_regular(factors,
                          pivots.data());  // which blames a column of the caller's factors, if it can
    throw;
  }
}
QDBLAS_C_BOTH_FIELDS(sysv, 10)
QDBLAS_C_CONJUGATING(hesv, 10, sysv)

}  // namespace qdblas::detail::api
