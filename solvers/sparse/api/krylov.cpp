// The C entry points for the Krylov methods.
#include "solvers/sparse/api/arguments.hpp"
#include "solvers/sparse/krylov_methods.hpp"

namespace qdblas::detail::api {
namespace {

struct iteration {
  const char *method, *preconditioner;
  krylov_options options;
};

template <class T>
sparse<T> copy_in_precision(const qdblas_sparse* a) {
  qdblas_sparse* handle = nullptr;
  throw_on_failure(twin<T>(ddspadd, qdspadd)(one_limbs.data(), a, zero_limbs.data(), a, &handle));
  return sparse<T>::adopt(handle);
}

template <class T>
block_out block_of_vector(vector<T>& x) {
  return block_of(x.size(), strides_of(x.view()));
}
template <class T>
block_out block_of_vector(complex_vector<T>& x) {
  block_out both = block_of_vector(x.real);
  both.imag = block_of_vector(x.imag).real;
  return both;
}

template <class Sparse>
solve_report iterate_on(const Sparse& a, const block_in& b, const block_out& x, const iteration& how) {
  using methods = program::krylov_methods<Sparse>;
  auto side = zero_vector<typename Sparse::value_type>(b.rows), solution = side;
  copy_block(b, block_of_vector(side));
  copy_block(x, block_of_vector(solution));
  solve_report report = methods::iterate(how.method, a, side, solution, how.options,
                                         methods::precondition(how.preconditioner, a));
  copy_block(block_of_vector(solution), x);
  return report;
}

template <class T>
solve_report iterate_in(const sparse_parts& a, const block_in& b, const block_out& x, const iteration& how) {
  if (a.imag == nullptr) return iterate_on(copy_in_precision<T>(a.real), b, x, how);
  return iterate_on(complex_sparse<T>{copy_in_precision<T>(a.real), copy_in_precision<T>(a.imag)}, b, x, how);
}

}  // namespace

static void zkrylov(block_arguments args, char method, char preconditioner, const qdblas_sparse* a,
                    const qdblas_sparse* a_imag, const double* b, int64_t incb, int64_t psb, double* x,
                    int64_t incx, int64_t psx, double tolerance, int64_t max_iterations, int64_t restart,
                    double* report) {
  method = args.letter("method", method, {'C', 'B', 'G'});
  preconditioner = args.letter("preconditioner", preconditioner, {'N', 'J', 'L', 'C'});
  iteration how{method == 'C'   ? "cg"
                : method == 'B' ? "bicgstab"
                                : "gmres",
                preconditioner == 'J'   ? "jacobi"
                : preconditioner == 'L' ? "ilu0"
                : preconditioner == 'C' ? "ic0"
                                        : "none",
                {}};
  const sparse_parts given =
      sparse_argument(args, a, args.is_complex() ? std::optional(a_imag) : std::nullopt, true);
  const int64_t n = a->stored.cols();
  blaming(
      args,
      [&] {
        require_square("a Krylov method", {a->stored.rows(), n, {}});
      },
      args.is_complex() ? 1 : 0);
  const block_in side = finite_argument(args, "right-hand side", args.column("b", n, b, incb, psb));
  const block_out solution = args.column("x", n, x, incx, psx);
  finite_argument(args, "first guess", solution);
  how.options.tolerance = tolerance_argument(args, tolerance);
  how.options.max_iterations = args.size("max_iterations", max_iterations);
  if (args.size("restart", restart) != 0) how.options.restart = restart;
  solve_and_report(report, [&] {
    return (solution.limb_count() == 2 ? iterate_in<dd> : iterate_in<qd>)(given, side, solution, how);
  });
}
QDBLAS_C_COMPLEX(krylov, 14, zkrylov)

static void krylov(block_arguments args, char method, char preconditioner, const qdblas_sparse* a,
                   const double* b, int64_t incb, int64_t psb, double* x, int64_t incx, int64_t psx,
                   double tolerance, int64_t max_iterations, int64_t restart, double* report) {
  zkrylov(args, method, preconditioner, a, nullptr, b, incb, psb, x, incx, psx, tolerance, max_iterations,
          restart, report);
}
QDBLAS_C_REAL(krylov, 13, krylov)

}  // namespace qdblas::detail::api
