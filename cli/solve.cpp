#include "cli/solve.hpp"

#include <qdblas/array_builders.hpp>
#include <qdblas/dense_solve.hpp>
#include <qdblas/detail/krylov/matrix_operator.hpp>
#include <qdblas/sparse_solve.hpp>

#include "cli/outline.hpp"
#include "cli/product.hpp"
#include "cli/resources.hpp"
#include "cli/solve_iterative.hpp"
#include "cli/solver_progress.hpp"
#include "platform/printable.hpp"

namespace qdblas::cli {
namespace {

void check_options(const solve_options& options) {
  const auto require = [](bool holds, const char* rule) {
    if (!holds) throw std::invalid_argument(rule);
  };
  const double tolerance = options.tolerance.value_or(0.5);
  require(tolerance > 0 && tolerance < 1, "--tol must be above 0 and below 1");
  require(!options.rcond || options.method == "svd", "--rcond needs --method svd");
  require(options.rcond.value_or(0) >= 0 && options.rcond.value_or(0) < 1,
          "--rcond must be at least 0 and below 1");
  require(options.max_iterations.value_or(1) > 0, "--max-iterations must be at least 1");
  require(options.restart.value_or(1) > 0, "--restart must be at least 1");
  require(!options.restart || options.method == "gmres", "--restart needs --method gmres");
  require(options.is_iterative() || (!options.max_iterations && options.preconditioner == "auto"),
          "--preconditioner and --max-iterations need --method cg, bicgstab or gmres");
  require(options.matrix != "-" || options.right_side != "-",
          "only one of A and b can be the standard input");
}

template <class T>
matrix<T>& dense(dense_or_sparse<T>& part) {
  if (const auto* a = std::get_if<sparse<T>>(&part)) part = to_dense(*a);
  return std::get<matrix<T>>(part);
}

// A sparse factorisation gains nothing on a matrix that is mostly entries, and least squares little on a
// small one.
bool needs_dense(const outline& a, const solve_options& options) {
  if (options.is_iterative()) return false;
  const double area = static_cast<double>(a.rows) * static_cast<double>(a.cols);
  const bool is_least_squares = a.rows != a.cols || options.method == "qr";
  return options.method == "svd" || a.stored >= area / 2 || (is_least_squares && area <= 1 << 16);
}

void check_system(const outline& a, const solve_options& options, double number_bytes) {
  if (a.rows != a.cols && options.method != "auto" && options.method != "qr" && options.method != "svd") {
    throw std::invalid_argument("--method " + options.method + " needs a square matrix, but " +
                                options.matrix + " is " + a.shape() + "; use qr for least squares");
  }
  // The matrix, its equilibrated copy and its factors; or else the vectors that any method needs.
  const double rows = a.rows, cols = a.cols;
  const bool is_dense = needs_dense(a, options);
  const double basis = options.method == "gmres" ? std::min<double>(rows, options.restart.value_or(50)) : 0;
  const double numbers =
      is_dense ? (options.method == "svd" ? 9 : 3) * rows * cols + rows + cols : (8 + basis) * rows;
  require_memory(std::string(is_dense ? "a dense" : "a sparse") + " solve of " + a.shape(),
                 numbers * a.parts * number_bytes);
}

template <class T>
void turn_row_into_column(dense_or_sparse<T>& part) {
  matrix<T> column(dense(part).cols(), 1);
  copy(dense(part).row(0), column.col(0));
  part = std::move(column);
}

template <class T>
matrix_file<T> right_side(matrix_file<T>& a, const solve_options& options) {
  const outline shape(a);
  if (!options.right_side && a.rhs) return take_right_sides(a);
  if (!options.right_side) {
    matrix<T> ones(shape.cols, 1);
    std::fill_n(ones.data(), shape.cols, 1.0);
    matrix_file<T> x;
    x.real = std::move(ones);
    return product(a, x);
  }
  matrix_file<T> b =
      read_input<T>(*options.right_side, options.files, input_role::right_side, storage::dense);
  if (outline(b).rows == 1 && outline(b).cols == shape.rows) {
    turn_row_into_column(b.real);
    if (b.imag) turn_row_into_column(*b.imag);
  }
  if (outline(b).rows != shape.rows) {
    throw std::invalid_argument("cannot solve " + options.matrix + " (" + shape.shape() + ") for " +
                                *options.right_side + " (" + outline(b).shape() +
                                "): they must have the same number of rows");
  }
  return b;
}

// Each of A, B and X is real, or each is complex.
template <class Matrix, class Dense>
solve_report solve_alike(const Matrix& a, const Dense& b, Dense& x, const solve_options& options,
                         const solve_progress& progress) {
  const double tolerance = options.tolerance.value_or(0);
  if constexpr (detail::is_sparse_matrix<Matrix>) {
    if (options.is_iterative()) return solve_iteratively(a, b, x, options, progress);
    const sparse_method method = options.method == "lu"         ? sparse_method::lu
                                 : options.method == "cholesky" ? sparse_method::cholesky
                                 : options.method == "ldlt"     ? sparse_method::ldlt
                                 : options.method == "qr"       ? sparse_method::least_squares
                                                                : sparse_method::automatic;
    return solve(a, b.view(), x.view(), sparse_solve_options{tolerance, progress, method});
  } else {
    const dense_method method = options.method == "lu"         ? dense_method::lu
                                : options.method == "cholesky" ? dense_method::cholesky
                                : options.method == "ldlt"     ? dense_method::ldlt
                                : options.method == "qr"       ? dense_method::qr
                                : options.method == "svd"      ? dense_method::svd
                                                               : dense_method::automatic;
    return solve(a, b.view(), x.view(),
                 {.method = method, .tolerance = tolerance, .progress = progress, .rcond = options.rcond});
  }
}

template <class T>
solve_report solve_complex(matrix_file<T>& a, matrix_file<T>& b, matrix_file<T>& x,
                           const solve_options& options, const solve_progress& progress) {
  const outline sides(b);
  const complex_matrix<T> given{dense(b.real), b.imag ? dense(*b.imag) : matrix<T>(sides.rows, sides.cols)};
  auto found = complex_matrix<T>::zeros(outline(a).cols, sides.cols);
  solve_report report;
  if (needs_dense(outline(a), options)) {
    const split_complex<matrix_view<const T>> full{dense(a.real), dense(*a.imag)};
    report = solve_alike(full, given, found, options, progress);
  } else {
    const complex_sparse<T> parts{std::get<sparse<T>>(a.real), std::get<sparse<T>>(*a.imag)};
    report = solve_alike(parts, given, found, options, progress);
  }
  x.real = std::move(found.real);
  x.imag = std::move(found.imag);
  return report;
}

// The two parts of a complex B are real right-hand sides, side by side.
template <class T>
solve_report solve_real(matrix_file<T>& a, matrix_file<T>& b, matrix_file<T>& x, const solve_options& options,
                        const solve_progress& progress) {
  const outline sides(b);
  const std::int64_t m = sides.rows, n = outline(a).cols, k = sides.cols;
  matrix<T> given(m, sides.parts * k), found(n, sides.parts * k);
  copy(dense(b.real), given.block(0, 0, m, k));
  if (b.imag) copy(dense(*b.imag), given.block(0, k, m, k));
  solve_report report =
      needs_dense(outline(a), options)
          ? solve_alike(std::as_const(dense(a.real)).view(), given, found, options, progress)
          : solve_alike(std::get<sparse<T>>(a.real), given, found, options, progress);
  x.real = matrix<T>(found.block(0, 0, n, k));
  if (b.imag) x.imag = matrix<T>(found.block(0, k, n, k));
  return report;
}

template <class T>
solve_report solve_with_progress(matrix_file<T>& a, matrix_file<T>& b, matrix_file<T>& x,
                                 const solve_options& options) {
  progress_line line(!options.files.quiet);
  line.start("preparing");
  const solve_progress progress =
      solver_progress(line, outline(a), options.tolerance.value_or(T::limb_count == 2 ? 1e-28 : 1e-58));
  try {
    return a.imag ? solve_complex(a, b, x, options, progress) : solve_real(a, b, x, options, progress);
  } catch (const not_positive_definite&) {
    throw;
  } catch (const singular_matrix& error) {
    if (options.method == "svd") throw;
    throw singular_matrix(error.what() + std::string("; --method svd solves for a matrix of any rank"));
  }
}

// The Frobenius norm of B - A X.
template <class T>
double residual_norm(const matrix_file<T>& a, matrix_file<T>& b, const matrix_file<T>& x) {
  matrix_file<T> r = product(a, x);
  double norm = 0;
  for (std::int64_t j = 0; j != outline(b).cols; ++j) {
    axpy(-1, dense(b.real).col(j), dense(r.real).col(j));
    if (b.imag) axpy(-1, dense(*b.imag).col(j), dense(*r.imag).col(j));
    norm = std::hypot(norm, nrm2(dense(r.real).col(j)).limb(0),
                      r.imag ? nrm2(dense(*r.imag).col(j)).limb(0) : 0);
  }
  return norm;
}

void print_report(const solve_report& report, int limb_count, double seconds) {
  std::fprintf(stderr, "method          %s in %s", report.method.c_str(), precision_name(limb_count));
  if (report.factor_limbs != 0) std::fprintf(stderr, ", factors in %s", precision_name(report.factor_limbs));
  if (report.steps != 0) {
    std::fprintf(stderr, ", %lld %s%s", static_cast<long long>(report.steps),
                 report.factor_limbs != 0 ? "refinement step" : "iteration", report.steps == 1 ? "" : "s");
  }
  std::fprintf(stderr, "\ntime            %.3g s\nbackward error  %.1e\n", seconds, report.backward_error);
  if (report.rank >= 0) std::fprintf(stderr, "rank            %lld\n", static_cast<long long>(report.rank));
  if (report.condition != 0) std::fprintf(stderr, "condition       about %.1e\n", report.condition);
  if (std::isnan(report.correct_digits)) {
    std::fputs("correct digits  unknown\n", stderr);
  } else {
    std::fprintf(stderr, "correct digits  about %.0f\n", std::floor(report.correct_digits));
  }
}

template <class T>
void solve_files(const solve_options& options) {
  atomic_file output = open_output(options.files);
  matrix_file<T> a = read_input<T>(options.matrix, options.files, input_role::first,
                                   options.is_iterative() ? storage::sparse : storage::as_in_file);
  const outline shape(a);
  check_system(shape, options, sizeof(T));
  const std::string source =
      options.right_side.value_or(a.rhs ? "the right-hand sides in its file" : "A times ones");
  matrix_file<T> b = right_side(a, options), x;
  require_memory("the solution", 4.0 * shape.cols * outline(b).cols * shape.parts * sizeof(T));

  stopwatch clock;
  const solve_report report = solve_with_progress(a, b, x, options);
  const double seconds = clock.lap();

  write_output(output, x, options.files,
               "the solution of " + options.matrix + " for " + source + " in " +
                   precision_name(T::limb_count) + ", by qdblas");
  if (report.correct_digits < 1) warn("the solution may have no correct digit");
  if (std::isnan(report.correct_digits)) warn("the matrix may be singular; --method lu would tell");
  if (options.files.quiet) return;
  std::fprintf(stderr, "A               %s  (%s)\nb               %s  (%s)\n", shape.description().c_str(),
               detail::printable(options.matrix).c_str(), outline(b).description().c_str(),
               detail::printable(source).c_str());
  print_report(report, T::limb_count, seconds);
  const std::int64_t rank = report.rank >= 0 ? report.rank : std::min(shape.rows, shape.cols);
  if (rank != shape.rows || rank != shape.cols) {
    std::fprintf(stderr, "residual norm   %.6e  (%s)\n", residual_norm(a, b, x),
                 rank == shape.cols   ? "least squares"
                 : rank == shape.rows ? "the solution of least norm"
                                      : "least squares, of least norm");
  }
}

}  // namespace

void run(const solve_options& options) {
  check_options(options);
  in_chosen_precision(options.files, [&]<class T>(T /*precision*/) { solve_files<T>(options); });
}

}  // namespace qdblas::cli
