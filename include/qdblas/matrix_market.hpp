// Reads Matrix Market, Rutherford-Boeing and .npy files, tables and triplets, and writes Matrix Market and
// CSV. T is double, dd or qd.
#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include <qdblas/matrix.hpp>
#include <qdblas/sparse.hpp>

namespace qdblas {

// A file that is missing, broken, ambiguous or too large. what() is "file:line: cause".
class QDBLAS_API read_error : public std::runtime_error {
 public:
  read_error(const std::string& file, std::int64_t line, const std::string& cause);

  // Counts from 1. It is 0 when the fault is not on any one line.
  [[nodiscard]] std::int64_t line() const { return line_; }

 private:
  std::int64_t line_;
};

enum class storage { as_in_file, dense, sparse };
enum class decimal_mark { detect, point, comma };
enum class symmetry { general, symmetric, skew_symmetric, hermitian };
enum class file_format { detect, matrix_market, table, triplets, rutherford_boeing, npy };
enum class index_base { detect, zero, one };
enum class row_labels { detect, present, absent };

struct [[gnu::abi_tag("v2")]] read_options {
  storage form = storage::as_in_file;
  decimal_mark decimal = decimal_mark::detect;
  // Round each decimal to the nearest double, for files that are printed doubles.
  bool as_double = false;
  // In bytes. 0 means all that the machine and the limits of the process allow.
  std::int64_t memory_limit = 0;
  // `table` and `triplets` apply only to a file that does not declare its format.
  file_format format = file_format::detect;
  // Of triplets. They are detected to count from 0 if any index is 0.
  index_base base = index_base::detect;
  // Whether the first column of a table only names the rows.
  row_labels labels = row_labels::detect;
};

template <class T>
using dense_or_sparse = std::variant<matrix<T>, sparse<T>>;

// Both triangles of a symmetric file are filled in. The two parts of a complex matrix have the same form
// and, when sparse, the same pattern.
template <class T>
struct [[gnu::abi_tag("v2")]] matrix_file {
  dense_or_sparse<T> real;
  std::optional<dense_or_sparse<T>> imag;
  // As the file declares it, unless its diagonal says otherwise.
  qdblas::symmetry symmetry = qdblas::symmetry::general;
  // A "vector" object, held as one column.
  bool is_vector = false;
  // What was read in a way that the user may not expect, each as "file:line: remark".
  std::vector<std::string> warnings;
  // The right-hand sides that a Harwell-Boeing file may carry, one a column.
  std::optional<matrix<T>> rhs{}, rhs_imag{};
};

// The path "-" is the standard input. `name` stands for the stream in messages.
template <class T>
QDBLAS_API matrix_file<T> read_matrix_market(const std::string& path, const read_options& options = {});
template <class T>
QDBLAS_API matrix_file<T> read_matrix_market(std::istream& in, const read_options& options = {},
                                             const std::string& name = "input");

namespace detail {

template <class Matrix, class Source>
Matrix read_real(Source& source, read_options options, storage form, const std::string& name) {
  options.form = form;
  auto file = read_matrix_market<typename Matrix::value_type>(source, options);
  if (file.imag) throw read_error(name, 0, "the matrix is complex, but a real one is needed");
  return std::get<Matrix>(std::move(file.real));
}

}  // namespace detail

// A real matrix in the given form, whichever the file has.
template <class T>
matrix<T> read_dense(const std::string& path, const read_options& options = {}) {
  return detail::read_real<matrix<T>>(path, options, storage::dense, path);
}
template <class T>
matrix<T> read_dense(std::istream& in, const read_options& options = {}) {
  return detail::read_real<matrix<T>>(in, options, storage::dense, "input");
}
template <class T>
sparse<T> read_sparse(const std::string& path, const read_options& options = {}) {
  return detail::read_real<sparse<T>>(path, options, storage::sparse, path);
}
template <class T>
sparse<T> read_sparse(std::istream& in, const read_options& options = {}) {
  return detail::read_real<sparse<T>>(in, options, storage::sparse, "input");
}

struct write_options {
  // Significant digits. 0 means enough to read back within one unit u of the precision.
  int digits = 0;
  // Each becomes one comment line, with its control characters escaped.
  std::vector<std::string> comments{};
};

// Where a matrix is written: a stream, or a path. A file is replaced atomically, and "-" is the standard
// output.
class destination {
 public:
  destination(std::ostream& stream) : stream_(&stream) {}
  template <class Path>
  requires std::is_constructible_v<std::string, const Path&> destination(const Path& path) : path_(path) {}

  [[nodiscard]] std::ostream* stream() const { return stream_; }
  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  std::ostream* stream_ = nullptr;
  std::string path_;
};

// A dense matrix is written as an array and a sparse one as coordinates, both "general". A complex matrix
// is given as two parts of the same shape and pattern. A failure to write throws std::system_error.
template <class T>
QDBLAS_API void write_matrix_market(const destination& out, const matrix_view<const T>& real,
                                    const matrix_view<const T>& imag, const write_options& options = {});
template <class T>
QDBLAS_API void write_matrix_market(const destination& out, const matrix_view<const T>& a,
                                    const write_options& options = {});
template <class T>
QDBLAS_API void write_matrix_market(const destination& out, const sparse<T>& real, const sparse<T>& imag,
                                    const write_options& options = {});
template <class T>
QDBLAS_API void write_matrix_market(const destination& out, const sparse<T>& a,
                                    const write_options& options = {});
template <class T>
QDBLAS_API void write_matrix_market(const destination& out, const matrix_file<T>& file,
                                    const write_options& options = {});

// Every entry, one row a line, with no headings or comments. A complex entry is written as 1+2i. Throws
// std::invalid_argument for an empty matrix, and std::length_error for a sparse one of over 10^9 cells.
template <class T>
QDBLAS_API void write_csv(const destination& out, const matrix_file<T>& file,
                          const write_options& options = {});

// A matrix, a vector (as one column) or any view of them.
template <class Dense>
requires requires(const Dense& a) { a.view(); }
void write_matrix_market(const destination& out, const Dense& a, const write_options& options = {}) {
  using T = typename Dense::value_type;
  if constexpr (requires { a.cols(); }) {
    write_matrix_market(out, matrix_view<const T>(a.view()), options);
  } else {
    matrix<T> column(a.size(), 1);
    for (std::int64_t i = 0; i != a.size(); ++i) column(i, 0) = a[i];
    write_matrix_market(out, column, options);
  }
}

}  // namespace qdblas
