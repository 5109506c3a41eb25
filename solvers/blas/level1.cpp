// The C entry points for rotations, and for complex vectors.
#include <qdblas/blas.h>

#include "dispatch/dense/dense.hpp"
#include "solvers/blas/modified_rotations.hpp"
#include "solvers/blocks/arguments.hpp"
#include "solvers/blocks/parts.hpp"
#include "solvers/blocks/products.hpp"

namespace qdblas::detail::api {
namespace {

void add_columns(block_arguments& args, bool subtracts, const block_in& x, const block_in& y,
                 const block_out& z) {
  for_each_part(
      [&](int64_t n, const vector_in& left, const vector_in& right, const vector_out& out) {
        detail::add(context_for(args.limbs()), n, left, right, subtracts, out);
      },
      x, y, z);
}

// By |Re x| + |Im x|, as in the BLAS. The leading limbs rule out nearly all.
int64_t first_largest(const block_in& x) {
  const auto rough = [&](int64_t i) {
    return std::abs(*x.real.from(i, 0).data) + std::abs(*x.imag.from(i, 0).data);
  };
  const auto half = [&](int64_t i) {
    return 0.5 * abs(scalar(x.real_part(), i)) + 0.5 * abs(scalar(x.imag_part(), i));
  };
  int64_t best = x.empty() ? -1 : 0;
  for (int64_t i = 0; i != x.rows; ++i) {
    if (std::isnan(rough(i))) return i;
    if (i == best || rough(i) < rough(best) * (1 - 0x1p-48)) continue;
    if (rough(i) * (1 - 0x1p-48) > rough(best) || half(best) < half(i)) best = i;
  }
  return best;
}

}  // namespace

static void add(block_arguments args, int64_t n, const double* x, int64_t incx, int64_t psx, const double* y,
                int64_t incy, int64_t psy, double* z, int64_t incz, int64_t psz) {
  args.size("n", n);
  const auto left = args.column("x", n, x, incx, psx, use::repeatable),
             right = args.column("y", n, y, incy, psy, use::repeatable);
  add_columns(args, false, left, right, args.column("z", n, z, incz, psz));
}
QDBLAS_C_COMPLEX(add, 10, add)

static void sub(block_arguments args, int64_t n, const double* x, int64_t incx, int64_t psx, const double* y,
                int64_t incy, int64_t psy, double* z, int64_t incz, int64_t psz) {
  args.size("n", n);
  const auto left = args.column("x", n, x, incx, psx, use::repeatable),
             right = args.column("y", n, y, incy, psy, use::repeatable);
  add_columns(args, true, left, right, args.column("z", n, z, incz, psz));
}
QDBLAS_C_COMPLEX(sub, 10, sub)

static void scal(block_arguments args, int64_t n, const double* alpha, double* x, int64_t incx, int64_t psx) {
  args.size("n", n);
  const scalar factor = args.self_adjoint_number("alpha", alpha);
  scale_block(factor, args.column("x", n, x, incx, psx));
}
QDBLAS_C_COMPLEX(scal, 5, scal)
QDBLAS_C_CONJUGATING(dscal, 5, scal)

static void axpy(block_arguments args, int64_t n, const double* alpha, const double* x, int64_t incx,
                 int64_t psx, double* y, int64_t incy, int64_t psy) {
  args.size("n", n);
  const scalar factor = args.number("alpha", alpha);
  const auto in = args.column("x", n, x, incx, psx, factor.is(0) ? use::ignored : use::repeatable);
  combine(factor, in, 1, args.column("y", n, y, incy, psy));
}
QDBLAS_C_COMPLEX(axpy, 8, axpy)

static void copy(block_arguments args, int64_t n, const double* x, int64_t incx, int64_t psx, double* y,
                 int64_t incy, int64_t psy) {
  args.size("n", n);
  const auto in = args.column("x", n, x, incx, psx, use::repeatable);
  for_each_part([](int64_t count, const vector_in& from,
                   const vector_out& to) { convert(count, 1, as_column(from), as_column(to)); },
                in, args.column("y", n, y, incy, psy));
}
QDBLAS_C_COMPLEX(copy, 7, copy)

static void swap(block_arguments args, int64_t n, double* x, int64_t incx, int64_t psx, double* y,
                 int64_t incy, int64_t psy) {
  args.size("n", n);
  const auto first = args.column("x", n, x, incx, psx);
  for_each_part([&](int64_t count, const vector_out& left,
                    const vector_out& right) { detail::swap(context_for(args.limbs()), count, left, right); },
                first, args.column("y", n, y, incy, psy));
}
QDBLAS_C_COMPLEX(swap, 7, swap)

static void dot(block_arguments args, int64_t n, const double* x, int64_t incx, int64_t psx, const double* y,
                int64_t incy, int64_t psy, double* result) {
  args.size("n", n);
  const auto left = args.column("x", n, x, incx, psx, use::repeatable),
             right = args.column("y", n, y, incy, psy, use::repeatable);
  const auto out = args.result("result", result);
  detail::dot(args.conjugates() ? left.conjugated() : left, right).store(out);
}
QDBLAS_C_COMPLEX(dotu, 8, dot)
QDBLAS_C_CONJUGATING(dotc, 8, dot)

static void nrm2(block_arguments args, int64_t n, const double* x, int64_t incx, int64_t psx,
                 double* result) {
  args.size("n", n);
  const auto in = args.column("x", n, x, incx, psx, use::repeatable);
  const auto out = args.result("result", result, false);
  two_norm(in).store(out);
}
QDBLAS_C_COMPLEX(nrm2, 5, nrm2)

static void asum(block_arguments args, int64_t n, const double* x, int64_t incx, int64_t psx,
                 double* result) {
  args.size("n", n);
  const auto in = args.column("x", n, x, incx, psx, use::repeatable);
  const auto out = args.result("result", result, false);
  double real[4], imag[4];
  detail::asum(context_for(args.limbs()), n, in.real.col(0), real);
  detail::asum(context_for(args.limbs()), n, in.imag.col(0), imag);
  (scalar(real, args.limbs(), false) + scalar(imag, args.limbs(), false)).store(out);
}
QDBLAS_C_COMPLEX(asum, 5, asum)

static void iamax(block_arguments args, int64_t n, const double* x, int64_t incx, int64_t psx,
                  int64_t* index) {
  args.size("n", n);
  const auto in = args.column("x", n, x, incx, psx, use::repeatable);
  *args.pointer("index", index) = first_largest(in);
}
QDBLAS_C_COMPLEX(iamax, 5, iamax)

static void rot(block_arguments args, int64_t n, double* x, int64_t incx, int64_t psx, double* y,
                int64_t incy, int64_t psy, const double* c, const double* s) {
  args.size("n", n);
  const auto first = args.column("x", n, x, incx, psx), second = args.column("y", n, y, incy, psy);
  const scalar cosine = args.real_number("c", c);
  rotate(cosine, args.self_adjoint_number("s", s), first, second);
}
QDBLAS_C_BOTH_FIELDS(rot, 9)
QDBLAS_C_CONJUGATING(drot, 9, rot)

static void rotg(block_arguments args, double* a, double* b, double* c, double* s) {
  const auto first = args.result("a", a), second = args.result("b", b);
  const auto cosine = args.result("c", c, false), sine = args.result("s", s);
  const scalar x(first), y(second);
  const rotation found = rotation_for(x, y);
  found.r.store(first);
  found.c.store(cosine);
  found.s.store(sine);
  // Stewart's one number, from which c and s can be recovered.
  if (!args.is_complex())
    (y.is(0) || abs(y) < abs(x) ? found.s : found.c.is(0) ? 1 : 1 / found.c).store(second);
}
QDBLAS_C_BOTH_FIELDS(rotg, 4)

static void rotm(block_arguments args, int64_t n, double* x, int64_t incx, int64_t psx, double* y,
                 int64_t incy, int64_t psy, const double* param, int64_t incparam, int64_t psparam) {
  args.size("n", n);
  const auto first = args.column("x", n, x, incx, psx), second = args.column("y", n, y, incy, psy);
  const block_in h = args.real_column("param", 5, param, incparam, psparam);
  const scalar flag(h);
  if (!flag.is(-2) && !flag.is(-1) && !flag.is(0) && !flag.is(1))
    args.uncounted(2).reject("param[0] must be -2, -1, 0 or 1");
  apply_modified_rotation(h, first, second);
}
QDBLAS_C_BOTH_FIELDS(rotm, 10)

static void rotmg(block_arguments args, double* d1, double* d2, double* x1, const double* y1, double* param,
                  int64_t incparam, int64_t psparam) {
  const auto first_weight = args.result("d1", d1), second_weight = args.result("d2", d2),
             first = args.result("x1", x1);
  const scalar second = args.number("y1", y1);
  make_modified_rotation(first_weight, second_weight, first, second,
                         args.real_column("param", 5, param, incparam, psparam));
}
QDBLAS_C_REAL(rotmg, 7, rotmg)

}  // namespace qdblas::detail::api
