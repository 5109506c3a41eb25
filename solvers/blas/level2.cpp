// The C entry points for products and solves with vectors. A routine's three storages differ in one argument.
#include <qdblas/blas.h>

#include "solvers/blas/triangles.hpp"
#include "solvers/blocks/arguments.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas::detail::api {
namespace {

band_in with_operation(op trans, band_in a) {
  a.is_conjugated = trans == op::adjoint;
  return trans == op::none ? a : transposed(a);
}

// The arguments that end every product.
void finish_product(block_arguments& args, const scalar& alpha, const band_in& a, const double* x,
                    int64_t incx, int64_t psx, const double* beta, double* y, int64_t incy, int64_t psy) {
  const auto in = args.column("x", a.width(), x, incx, psx, accessed_if(!alpha.is(0) && a.height() != 0));
  const scalar weight = args.number("beta", beta);
  multiply_vector(alpha, a, in, weight, args.column("y", a.height(), y, incy, psy));
}

band_in symmetric(const block_arguments& args, band_in a) {
  a.other_half = args.symmetry();
  return a;
}

// The letters that begin every triangular routine.
struct triangle_letters {
  triangle_letters(block_arguments& args, char uplo, char trans, char diag)
      : is_upper(args.is_upper(uplo)),
        operation(args.operation("trans", trans)),
        is_unit(args.is_unit(diag)) {}

  [[nodiscard]] band_in applied_to(band_in a) const {
    a.is_unit = is_unit;
    return with_operation(operation, a);
  }

  bool is_upper;
  op operation;
  bool is_unit;
};

void multiply_in_place(const band_in& t, const block_out& x) { multiply_vector(1, t, x, 0, x); }
void solve_in_place(const band_in& t, const block_out& x) {
  with_headroom(x, [&] { solve_band(t, x); });
}

// A += alpha x x' or, given y, alpha x y' + alpha' y x', where ' mirrors as the routine does.
void update_symmetric(const block_arguments& args, const scalar& alpha, const block_in& x, const block_in* y,
                      const band_out& a) {
  if (alpha.is(0)) return;
  const auto other = [&](const block_in& v) { return args.conjugates() ? v.conjugated() : v; };
  y == nullptr
      ? add_outer_products(alpha, x, other(x), a)
      : add_outer_products(alpha, x, other(*y), a, args.conjugates() ? conj(alpha) : alpha, *y, other(x));
  for (int64_t j = 0; j != a.cols && args.conjugates(); ++j)
    scalar().store(block_of(j + 1, a.column(a.imag, j)), j);
}

}  // namespace

static void gemv(block_arguments args, char trans, int64_t m, int64_t n, const double* alpha, const double* a,
                 int64_t lda, int64_t psa, const double* x, int64_t incx, int64_t psx, const double* beta,
                 double* y, int64_t incy, int64_t psy) {
  const op operation = args.operation("trans", trans);
  const int64_t rows = args.size("m", m), cols = args.size("n", n);
  const int64_t height = operation == op::none ? rows : cols, width = operation == op::none ? cols : rows;
  const scalar factor = args.number("alpha", alpha);
  const bool reads = !factor.is(0) && height != 0;
  const auto left = args.operand(operation, "a", height, width, a, lda, psa, reads);
  const auto in = args.column("x", width, x, incx, psx, accessed_if(reads));
  const scalar weight = args.number("beta", beta);
  multiply(factor, left, in, weight, args.column("y", height, y, incy, psy));
}
QDBLAS_C_COMPLEX(gemv, 14, gemv)

static void gbmv(block_arguments args, char trans, int64_t m, int64_t n, int64_t kl, int64_t ku,
                 const double* alpha, const double* a, int64_t lda, int64_t psa, const double* x,
                 int64_t incx, int64_t psx, const double* beta, double* y, int64_t incy, int64_t psy) {
  const op operation = args.operation("trans", trans);
  args.size("m", m);
  args.size("n", n);
  args.size("kl", kl);
  args.size("ku", ku);
  const scalar factor = args.number("alpha", alpha);
  const auto stored = stored_band(args.band_storage("a", m, n, kl, ku, a, lda, psa, !factor.is(0)), kl, ku);
  finish_product(args, factor, with_operation(operation, stored), x, incx, psx, beta, y, incy, psy);
}
QDBLAS_C_BOTH_FIELDS(gbmv, 16)

static void symv(block_arguments args, char uplo, int64_t n, const double* alpha, const double* a,
                 int64_t lda, int64_t psa, const double* x, int64_t incx, int64_t psx, const double* beta,
                 double* y, int64_t incy, int64_t psy) {
  const bool upper = args.is_upper(uplo);
  args.size("n", n);
  const scalar factor = args.number("alpha", alpha);
  const band_in stored = args.full(upper, n, a, lda, psa, !factor.is(0));
  finish_product(args, factor, symmetric(args, stored), x, incx, psx, beta, y, incy, psy);
}
QDBLAS_C_BOTH_FIELDS(symv, 13)
QDBLAS_C_CONJUGATING(hemv, 13, symv)

static void sbmv(block_arguments args, char uplo, int64_t n, int64_t k, const double* alpha, const double* a,
                 int64_t lda, int64_t psa, const double* x, int64_t incx, int64_t psx, const double* beta,
                 double* y, int64_t incy, int64_t psy) {
  const bool upper = args.is_upper(uplo);
  args.size("n", n);
  args.size("k", k);
  const scalar factor = args.number("alpha", alpha);
  const band_in stored = args.banded(upper, n, k, a, lda, psa, !factor.is(0));
  finish_product(args, factor, symmetric(args, stored), x, incx, psx, beta, y, incy, psy);
}
QDBLAS_C_BOTH_FIELDS(sbmv, 14)
QDBLAS_C_CONJUGATING(hbmv, 14, sbmv)

static void spmv_packed(block_arguments args, char uplo, int64_t n, const double* alpha, const double* ap,
                        int64_t incap, int64_t psap, const double* x, int64_t incx, int64_t psx,
                        const double* beta, double* y, int64_t incy, int64_t psy) {
  const bool upper = args.is_upper(uplo);
  args.size("n", n);
  const scalar factor = args.number("alpha", alpha);
  const band_in stored = args.packed(upper, n, ap, incap, psap, !factor.is(0));
  finish_product(args, factor, symmetric(args, stored), x, incx, psx, beta, y, incy, psy);
}
QDBLAS_C_BOTH_FIELDS(spmv_packed, 13)
QDBLAS_C_CONJUGATING(hpmv, 13, spmv_packed)

template <auto Action>
static void on_band(block_arguments args, char uplo, char trans, char diag, int64_t n, int64_t k,
                    const double* a, int64_t lda, int64_t psa, double* x, int64_t incx, int64_t psx) {
  const triangle_letters letters(args, uplo, trans, diag);
  args.size("n", n);
  args.size("k", k);
  const band_in t = letters.applied_to(args.banded(letters.is_upper, n, k, a, lda, psa));
  Action(t, args.column("x", n, x, incx, psx));
}
constexpr auto tbmv = on_band<multiply_in_place>, tbsv = on_band<solve_in_place>;
QDBLAS_C_BOTH_FIELDS(tbmv, 11)
QDBLAS_C_BOTH_FIELDS(tbsv, 11)

template <auto Action>
static void on_packed(block_arguments args, char uplo, char trans, char diag, int64_t n, const double* ap,
                      int64_t incap, int64_t psap, double* x, int64_t incx, int64_t psx) {
  const triangle_letters letters(args, uplo, trans, diag);
  args.size("n", n);
  const band_in t = letters.applied_to(args.packed(letters.is_upper, n, ap, incap, psap));
  Action(t, args.column("x", n, x, incx, psx));
}
constexpr auto tpmv = on_packed<multiply_in_place>, tpsv = on_packed<solve_in_place>;
QDBLAS_C_BOTH_FIELDS(tpmv, 10)
QDBLAS_C_BOTH_FIELDS(tpsv, 10)

static void trmv(block_arguments args, char uplo, char trans, char diag, int64_t n, const double* a,
                 int64_t lda, int64_t psa, double* x, int64_t incx, int64_t psx) {
  const triangle_letters letters(args, uplo, trans, diag);
  args.size("n", n);
  const band_in t = letters.applied_to(args.full(letters.is_upper, n, a, lda, psa));
  multiply_in_place(t, args.column("x", n, x, incx, psx));
}
QDBLAS_C_BOTH_FIELDS(trmv, 10)

static QDBLAS_INLINE void trsv(block_arguments args, char uplo, char trans, char diag, int64_t n,
                               const double* a, int64_t lda, int64_t psa, double* x, int64_t incx,
                               int64_t psx) {
  const triangle_letters letters(args, uplo, trans, diag);
  args.size("n", n);
  const triangle t{args.operand(letters.operation, "a", n, n, a, lda, psa),
                   letters.is_upper == (letters.operation != op::none), letters.is_unit};
  const auto side = args.column("x", n, x, incx, psx);
  with_headroom(side, [&] { solve_triangular(t, side); });
}
QDBLAS_C_BOTH_FIELDS(trsv, 10)

static void ger(block_arguments args, int64_t m, int64_t n, const double* alpha, const double* x,
                int64_t incx, int64_t psx, const double* y, int64_t incy, int64_t psy, double* a, int64_t lda,
                int64_t psa) {
  args.size("m", m);
  args.size("n", n);
  const scalar factor = args.number("alpha", alpha);
  const use how = accessed_if(!factor.is(0) && m != 0 && n != 0);
  const auto left = args.column("x", m, x, incx, psx, how), right = args.column("y", n, y, incy, psy, how);
  add_outer_products(factor, left, args.conjugates() ? right.conjugated() : right,
                     stored_band(args.block("a", m, n, a, lda, psa)));
}
QDBLAS_C_REAL(ger, 12, ger)
QDBLAS_C_COMPLEX(geru, 12, ger)
QDBLAS_C_CONJUGATING(gerc, 12, ger)

static void syr(block_arguments args, char uplo, int64_t n, const double* alpha, const double* x,
                int64_t incx, int64_t psx, double* a, int64_t lda, int64_t psa) {
  const bool upper = args.is_upper(uplo);
  args.size("n", n);
  const scalar factor = args.self_adjoint_number("alpha", alpha);
  const auto in = args.column("x", n, x, incx, psx, accessed_if(!factor.is(0)));
  update_symmetric(args, factor, in, nullptr, args.full(upper, n, a, lda, psa));
}
QDBLAS_C_BOTH_FIELDS(syr, 9)
QDBLAS_C_CONJUGATING(her, 9, syr)

static void syr2(block_arguments args, char uplo, int64_t n, const double* alpha, const double* x,
                 int64_t incx, int64_t psx, const double* y, int64_t incy, int64_t psy, double* a,
                 int64_t lda, int64_t psa) {
  const bool upper = args.is_upper(uplo);
  args.size("n", n);
  const scalar factor = args.number("alpha", alpha);
  const use how = accessed_if(!factor.is(0));
  const auto first = args.column("x", n, x, incx, psx, how), second = args.column("y", n, y, incy, psy, how);
  update_symmetric(args, factor, first, &second, args.full(upper, n, a, lda, psa));
}
QDBLAS_C_BOTH_FIELDS(syr2, 12)
QDBLAS_C_CONJUGATING(her2, 12, syr2)

static void spr(block_arguments args, char uplo, int64_t n, const double* alpha, const double* x,
                int64_t incx, int64_t psx, double* ap, int64_t incap, int64_t psap) {
  const bool upper = args.is_upper(uplo);
  args.size("n", n);
  const scalar factor = args.self_adjoint_number("alpha", alpha);
  const auto in = args.column("x", n, x, incx, psx, accessed_if(!factor.is(0)));
  update_symmetric(args, factor, in, nullptr, args.packed(upper, n, ap, incap, psap));
}
QDBLAS_C_BOTH_FIELDS(spr, 9)
QDBLAS_C_CONJUGATING(hpr, 9, spr)

static void spr2(block_arguments args, char uplo, int64_t n, const double* alpha, const double* x,
                 int64_t incx, int64_t psx, const double* y, int64_t incy, int64_t psy, double* ap,
                 int64_t incap, int64_t psap) {
  const bool upper = args.is_upper(uplo);
  args.size("n", n);
  const scalar factor = args.number("alpha", alpha);
  const use how = accessed_if(!factor.is(0));
  const auto first = args.column("x", n, x, incx, psx, how), second = args.column("y", n, y, incy, psy, how);
  update_symmetric(args, factor, first, &second, args.packed(upper, n, ap, incap, psap));
}
QDBLAS_C_BOTH_FIELDS(spr2, 12)
QDBLAS_C_CONJUGATING(hpr2, 12, spr2)

}  // namespace qdblas::detail::api
