// The complex twins of the entry points that the BLAS lacks: functions of each entry, and sparse products.
#include <qdblas/blas.h>
#include <qdblas/complex.hpp>

#include "dispatch/dense/entry_functions.hpp"
#include "dispatch/runtime/threads.hpp"
#include "dispatch/sparse/sparse.hpp"
#include "solvers/blocks/arguments.hpp"
#include "solvers/blocks/products.hpp"

namespace qdblas::detail::api {
namespace {

template <class T>
void map_run(entry_function f, const block_in& x, const block_in& y, const block_out& z) {
  const auto typed = [](const scalar& value) {
    return std::complex<T>(load_number<T>(value.real_limbs(), 1), load_number<T>(value.imag_limbs(), 1));
  };
  for (int64_t i = 0; i != z.rows; ++i) {
    const std::complex<T> result = evaluate(f, typed(scalar(x, i)), typed(scalar(y, i)));
    store_number(result.real(), z.real.from(i, 0).data, z.real.limb_stride);
    store_number(result.imag(), z.imag.from(i, 0).data, z.imag.limb_stride);
  }
}

void map_complex(entry_function f, const block_in& x, const block_in& y, const block_out& z) {
  constexpr int64_t grain = 1024;
  for_each_run(threads_for(static_cast<double>(z.rows), grain), z.rows, 1, z.rows,
               [&](int64_t first, int64_t count) {
                 (z.limb_count() == 2 ? map_run<dd> : map_run<qd>)(f, x.part(first, 0, count, 1),
                                                                   y.part(first, 0, count, 1),
                                                                   z.part(first, 0, count, 1));
               });
}

// The two parts of a complex sparse matrix, after op.
struct sparse_operand {
  sparse_operand(block_arguments& args, op operation, const qdblas_sparse* a_real,
                 const qdblas_sparse* a_imag)
      : trans(operation),
        real(*args.pointer("a_real", a_real)),
        imag(*args.pointer("a_imag", a_imag)),
        rows(trans == op::none ? real.stored.rows() : real.stored.cols()),
        cols(trans == op::none ? real.stored.cols() : real.stored.rows()) {
    if (real.stored.rows() != imag.stored.rows() || real.stored.cols() != imag.stored.cols())
      args.reject("the real and imaginary parts have different shapes");
  }

  void multiply(const scalar& alpha, const block_in& b, const scalar& beta, const block_out& c) const {
    if (c.empty() || alpha.is(0) || cols == 0) return scale_block(beta, c);
    const scratch_block product(c.rows, c.cols, c.limb_count(), true);
    const auto add = [&](const scalar& sign, const qdblas_sparse& a, const matrix_in& x, const scalar& kept,
                         const matrix_out& y) {
      spmm(context_for(c.limb_count()), a, trans != op::none, c.cols, sign.real_limbs(), x, kept.real_limbs(),
           y);
    };
    const double of_imag = trans == op::adjoint ? -1 : 1;
    add(1, real, b.real, 0, product.real);
    add(-of_imag, imag, b.imag, 1, product.real);
    add(1, real, b.imag, 0, product.imag);
    add(of_imag, imag, b.real, 1, product.imag);
    combine(alpha, product, beta, c);
  }

  op trans;
  const qdblas_sparse &real, &imag;
  int64_t rows, cols;
};

}  // namespace

template <entry_function Function>
static void of_two(block_arguments args, int64_t n, const double* x, int64_t incx, int64_t psx,
                   const double* y, int64_t incy, int64_t psy, double* z, int64_t incz, int64_t psz) {
  args.size("n", n);
  const auto left = args.column("x", n, x, incx, psx, use::repeatable),
             right = args.column("y", n, y, incy, psy, use::repeatable);
  map_complex(Function, left, right, args.column("z", n, z, incz, psz));
}
QDBLAS_C_COMPLEX(mul, 10, of_two<entry_function::multiply>)
QDBLAS_C_COMPLEX(div, 10, of_two<entry_function::divide>)

template <entry_function Function>
static void of_one(block_arguments args, int64_t n, const double* x, int64_t incx, int64_t psx, double* y,
                   int64_t incy, int64_t psy) {
  args.size("n", n);
  const auto in = args.column("x", n, x, incx, psx, use::repeatable);
  map_complex(Function, in, in, args.column("y", n, y, incy, psy));
}
QDBLAS_C_COMPLEX(sqrt, 7, of_one<entry_function::sqrt>)
QDBLAS_C_COMPLEX(exp, 7, of_one<entry_function::exp>)
QDBLAS_C_COMPLEX(log, 7, of_one<entry_function::log>)
QDBLAS_C_COMPLEX(sin, 7, of_one<entry_function::sin>)
QDBLAS_C_COMPLEX(cos, 7, of_one<entry_function::cos>)

static void sparse_times_vector(block_arguments args, char trans, const double* alpha,
                                const qdblas_sparse* a_real, const qdblas_sparse* a_imag, const double* x,
                                int64_t incx, int64_t psx, const double* beta, double* y, int64_t incy,
                                int64_t psy) {
  const op operation = args.operation("trans", trans);
  const scalar factor = args.number("alpha", alpha);
  const sparse_operand a(args, operation, a_real, a_imag);
  const auto in = args.column("x", a.cols, x, incx, psx, accessed_if(!factor.is(0)));
  const scalar weight = args.number("beta", beta);
  a.multiply(factor, in, weight, args.column("y", a.rows, y, incy, psy));
}
QDBLAS_C_COMPLEX(spmv, 11, sparse_times_vector)

static void sparse_times_matrix(block_arguments args, char trans, int64_t n, const double* alpha,
                                const qdblas_sparse* a_real, const qdblas_sparse* a_imag, const double* b,
                                int64_t ldb, int64_t psb, const double* beta, double* c, int64_t ldc,
                                int64_t psc) {
  const op operation = args.operation("trans", trans);
  args.size("n", n);
  const scalar factor = args.number("alpha", alpha);
  const sparse_operand a(args, operation, a_real, a_imag);
  const auto in = args.block("b", a.cols, n, b, ldb, psb, !factor.is(0));
  const scalar weight = args.number("beta", beta);
  a.multiply(factor, in, weight, args.block("c", a.rows, n, c, ldc, psc));
}
QDBLAS_C_COMPLEX(spmm, 12, sparse_times_matrix)

}  // namespace qdblas::detail::api
