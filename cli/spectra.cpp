#include "cli/spectra.hpp"

#include <algorithm>
#include <numeric>

#include <qdblas/schur.hpp>
#include <qdblas/svd.hpp>
#include <qdblas/symmetric_eigen.hpp>

#include "cli/destinations.hpp"
#include "cli/progress_line.hpp"
#include "cli/resources.hpp"
#include "platform/printable.hpp"

namespace qdblas::cli {
namespace {

using std::int64_t;

template <class T>
struct spectrum {
  const char* method = "";
  matrix_file<T> values, left, right;
  double norm = 0;       // of A, over its larger dimension so that it cannot overflow
  int64_t smallest = 0;  // the value of least magnitude
  double condition = 1;  // of that value
};

template <class T>
matrix_file<T> file_of(const matrix<T>& real, const matrix<T>* imag = nullptr) {
  matrix_file<T> file;
  file.real = real;
  if (imag != nullptr) file.imag = *imag;
  return file;
}
template <class T>
matrix_file<T> file_of(const complex_matrix<T>& a) {
  return file_of(a.real, &a.imag);
}
template <class T>
matrix_file<T> file_of(const vector<T>& values) {
  return file_of(detail::dense_arrays<T>::column_matrix(values));
}

template <class T>
double magnitude(const matrix_file<T>& file, int64_t i, int64_t j = 0) {
  return std::hypot(std::get<matrix<T>>(file.real)(i, j).limb(0),
                    file.imag ? std::get<matrix<T>>(*file.imag)(i, j).limb(0) : 0);
}

// Calls body(A), with A real or complex.
template <class T, class Body>
spectrum<T> in_its_field(const matrix_file<T>& a, const Body& body) {
  const matrix_view<const T> real = std::get<matrix<T>>(a.real);
  return a.imag ? body(split_complex<matrix_view<const T>>{real, std::get<matrix<T>>(*a.imag)}) : body(real);
}

template <class T>
bool is_hermitian(const matrix_file<T>& a) {
  const auto& real = std::get<matrix<T>>(a.real);
  const matrix<T>* const imag = a.imag ? &std::get<matrix<T>>(*a.imag) : nullptr;
  for (int64_t j = 0; j != real.cols(); ++j) {
    for (int64_t i = j; i != real.rows(); ++i) {
      if (real(i, j) != real(j, i) || (imag != nullptr && (*imag)(i, j) != -(*imag)(j, i))) return false;
    }
  }
  return true;
}

// For values whose largest magnitude is the 2-norm. Also finds the smallest.
template <class T>
void measure_values(spectrum<T>& found, const outline& a) {
  for (int64_t i = 0; i != outline(found.values).rows; ++i) {
    const double size = magnitude(found.values, i);
    if (!std::isfinite(size)) throw std::overflow_error("the largest value is beyond the range of double");
    found.norm = std::max(found.norm, size / static_cast<double>(std::max(a.rows, a.cols)));
    if (size < magnitude(found.values, found.smallest)) found.smallest = i;
  }
}

template <class T>
spectrum<T> hermitian_spectrum(const matrix_file<T>& a, const eig_command& options) {
  spectrum<T> result = in_its_field(a, [&](const auto& given) {
    const symmetric_eigen found(given, symmetric_eigen_options{.vectors = options.vectors.has_value()});
    return spectrum<T>{a.imag ? "Hermitian eigenproblem" : "symmetric eigenproblem",
                       file_of(found.values()),
                       {},
                       options.vectors ? file_of(found.vectors()) : matrix_file<T>()};
  });
  measure_values(result, outline(a));
  return result;
}

// By real part, and then by imaginary part. The summary's estimate needs both kinds of vector.
template <class T>
spectrum<T> general_spectrum(const matrix_file<T>& a, const eig_command& options) {
  const int64_t n = outline(a).rows;
  return in_its_field(a, [&](const auto& given) {
    const bool estimates = !options.files.quiet;
    const general_eigen found(given, {.vectors = estimates || options.vectors, .left_vectors = estimates});
    const auto& w = found.values();
    std::vector<int64_t> order(n);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](int64_t i, int64_t j) {
      return w.real(i) != w.real(j) ? w.real(i) < w.real(j) : w.imag(i) < w.imag(j);
    });
    auto values = complex_matrix<T>::zeros(n, 1),
         vectors = complex_matrix<T>::zeros(options.vectors ? n : 0, n);
    for (int64_t j = 0; j != n; ++j) {
      values.set(j, 0, w.get(order[j]));
      if (options.vectors) copy(found.vectors().col(order[j]), vectors.col(j));
    }
    spectrum<T> result{"nonsymmetric eigenproblem", file_of(values), {}, file_of(vectors)};
    measure_values(result, outline(a));
    result.norm = 0;
    for (int64_t p = 0; p != n * n; ++p)
      result.norm = std::hypot(result.norm, magnitude(a, p % n, p / n) / static_cast<double>(n));
    if (estimates) result.condition = found.condition(order[result.smallest]);
    return result;
  });
}

// A value errs by at most c n u ||A|| times its condition, to first order.
template <class T>
void print_summary(const spectrum<T>& found, const outline& a, const std::string& source, double seconds) {
  std::fprintf(stderr, "A               %s  (%s)\nmethod          %s in %s\ntime            %.3g s\n",
               a.description().c_str(), detail::printable(source).c_str(), found.method,
               precision_name(T::limb_count), seconds);
  if (a.rows == 0 || a.cols == 0) return;
  const auto n = static_cast<double>(std::max(a.rows, a.cols));
  const double unit = T::limb_count == 2 ? 16 * 0x1p-106 : 64 * 0x1p-212,
               size = magnitude(found.values, found.smallest);
  const double log_error =
      std::max(std::log10(unit * n * n * found.condition) + std::log10(found.norm), -323.0);
  const double digits = std::floor(std::log10(size) - log_error);
  std::fprintf(stderr, "smallest value  %.3e in magnitude\ntrusted digits  ", size);
  digits >= 1 ? std::fprintf(stderr, "%.0f of the smallest value\n", digits)
              : std::fputs("none of the smallest value\n", stderr);
}

// `cubes` is roughly the multiply-adds that are reported, over m n min(m, n). With 0 only the time is shown.
template <class Work>
auto with_progress(const char* label, double cubes, const outline& a, const file_options& options,
                   const Work& work) {
  progress_line line(!options.quiet);
  const auto m = static_cast<double>(a.rows), n = static_cast<double>(a.cols);
  line.start(label, cubes * m * n * std::min(m, n) * a.parts * a.parts, work_kind::multiply_adds);
  return work();
}

template <class T>
void eig_files(const eig_command& options) {
  destinations outputs(options.files, {options.vectors});
  const matrix_file<T> a = read_input<T>(options.matrix, options.files, input_role::first, storage::dense);
  const outline shape(a);
  if (shape.rows != shape.cols) {
    throw std::invalid_argument("eigenvalues need a square matrix, but " + options.matrix + " is " +
                                shape.shape() + "; qdblas svd takes any shape");
  }
  const bool is_self_adjoint = is_hermitian(a);
  require_memory("an eigenproblem of " + shape.shape(), (is_self_adjoint ? 6 : 12) * shape.bytes);
  const double cubes = is_self_adjoint                           ? (options.vectors ? 2 : 0)
                       : options.vectors || !options.files.quiet ? 11
                                                                 : 2.5;
  stopwatch clock;
  const spectrum<T> found = with_progress("finding eigenvalues", cubes, shape, options.files, [&] {
    return is_self_adjoint ? hermitian_spectrum(a, options) : general_spectrum(a, options);
  });
  const double seconds = clock.lap();
  outputs.write(1, found.right, "the eigenvectors", options.matrix);
  outputs.write(0, found.values, "the eigenvalues", options.matrix);
  outputs.commit();
  if (!options.files.quiet) print_summary(found, shape, options.matrix, seconds);
}

template <class T>
void svd_files(const svd_command& options) {
  destinations outputs(options.files, {options.left, options.right});
  const matrix_file<T> a = read_input<T>(options.matrix, options.files, input_role::first, storage::dense);
  const outline shape(a);
  require_memory("an SVD of " + shape.shape(), (options.left || options.right ? 9 : 3) * shape.bytes);
  const auto wanted = [](const auto& path) { return path ? singular_vectors::thin : singular_vectors::none; };
  stopwatch clock;
  spectrum<T> result = with_progress(
      "finding singular values", options.left || options.right ? 4.4 : 0.45, shape, options.files, [&] {
        return in_its_field(a, [&](const auto& given) {
          const svd found(given, {wanted(options.left), wanted(options.right)});
          return spectrum<T>{"singular value decomposition", file_of(found.values()),
                             options.left ? file_of(found.u()) : matrix_file<T>(),
                             options.right ? file_of(found.v()) : matrix_file<T>()};
        });
      });
  const double seconds = clock.lap();
  measure_values(result, shape);
  outputs.write(1, result.left, "the left singular vectors", options.matrix);
  outputs.write(2, result.right, "the right singular vectors", options.matrix);
  outputs.write(0, result.values, "the singular values", options.matrix);
  outputs.commit();
  if (!options.files.quiet) print_summary(result, shape, options.matrix, seconds);
}

}  // namespace

void run(const eig_command& options) {
  in_chosen_precision(options.files, [&]<class T>(T /*precision*/) { eig_files<T>(options); });
}

void run(const svd_command& options) {
  in_chosen_precision(options.files, [&]<class T>(T /*precision*/) { svd_files<T>(options); });
}

}  // namespace qdblas::cli
