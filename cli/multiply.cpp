#include "cli/multiply.hpp"

#include <cstdio>

#include "cli/outline.hpp"
#include "cli/product.hpp"
#include "cli/progress_line.hpp"
#include "cli/resources.hpp"
#include "platform/printable.hpp"

namespace qdblas::cli {
namespace {

// A vector object is dense whatever its format, and is a row or a column as its place demands.
template <class T>
void lay_out_vector(matrix_file<T>& file, bool as_row) {
  const outline given(file);
  require_memory("a vector of length " + std::to_string(given.rows),
                 static_cast<double>(given.rows) * given.parts * sizeof(T));
  const auto lay_out = [&](dense_or_sparse<T>& part) {
    matrix<T> dense(as_row ? 1 : given.rows, as_row ? given.rows : 1);
    const vector_view<T> x = as_row ? dense.row(0) : dense.col(0);
    if (const auto* a = std::get_if<sparse<T>>(&part)) {
      for (std::int64_t p = 0; p != a->nnz(); ++p) x[a->row_index(p)] = a->values()[p];
    } else {
      for (std::int64_t i = 0; i != given.rows; ++i) x[i] = std::as_const(std::get<matrix<T>>(part))(i, 0);
    }
    part = std::move(dense);
  };
  lay_out(file.real);
  if (file.imag) lay_out(*file.imag);
}

// A column of a b has at least the entries of the longest column of a that it uses, and at most those of all.
struct sparse_work {
  double multiply_adds = 0, fewest_entries = 0, most_entries = 0;

  template <class T>
  sparse_work(const sparse<T>& a, const sparse<T>& b) {
    for (std::int64_t j = 0; j != b.cols(); ++j) {
      std::int64_t sum = 0, longest = 0;
      for (std::int64_t p = b.column_start(j); p != b.column_start(j + 1); ++p) {
        const std::int64_t length = a.column_start(b.row_index(p) + 1) - a.column_start(b.row_index(p));
        sum += length;
        longest = std::max(longest, length);
      }
      multiply_adds += static_cast<double>(sum);
      fewest_entries += static_cast<double>(longest);
      most_entries += static_cast<double>(std::min(sum, a.rows()));
    }
  }
};

// Refuses a product that cannot fit in memory. Returns its count of real multiply-adds.
template <class T>
double plan_product(const matrix_file<T>& left, const matrix_file<T>& right) {
  const outline a(left), b(right);
  const std::string what = "the " + std::to_string(a.rows) + " x " + std::to_string(b.cols) + " product";
  const double rows = a.rows, cols = b.cols;
  const double held = a.bytes + (&left == &right ? 0 : b.bytes);
  const int products = a.parts * b.parts, parts = std::max(a.parts, b.parts);
  if (!a.is_sparse || !b.is_sparse) {
    require_memory(what, held + rows * cols * parts * sizeof(T));
    return products * (b.is_sparse ? rows * b.stored : a.stored * cols);
  }
  const auto& sparse_a = std::get<sparse<T>>(left.real);
  const auto& sparse_b = std::get<sparse<T>>(right.real);
  const sparse_work work(sparse_a, sparse_b);
  // Beside the result there is a column to gather it in, over the rows of A that are in use.
  const double column = std::min(rows, a.stored);
  const auto bytes = [&](double entries) {
    return held + (entries * products + column) * (sizeof(T) + 4) + cols * 8;
  };
  require_memory(what, bytes(work.fewest_entries));
  if (bytes(work.most_entries) > detail::memory_limit()) {
    require_memory(what, bytes(static_cast<double>(spgemm_nnz(sparse_a, sparse_b))));
  }
  return products * work.multiply_adds;
}

template <class T>
matrix_file<T> product_with_progress(const matrix_file<T>& left, const matrix_file<T>& right,
                                     double multiply_adds, bool quiet) {
  const outline a(left), b(right);
  progress_line line(!quiet);
  if (a.is_sparse && b.is_sparse) {
    line.start("multiplying", b.stored * a.parts * b.parts, work_kind::entries);
  } else {
    line.start("multiplying", multiply_adds, work_kind::multiply_adds);
  }
  return product(left, right);
}

template <class T>
void multiply(const multiply_options& options) {
  atomic_file output = open_output(options.files);
  stopwatch clock;
  // One name twice is read once, which also serves a pipe.
  matrix_file<T> left = read_input<T>(options.left, options.files);
  std::optional<matrix_file<T>> other;
  if (options.right != options.left)
    other = read_input<T>(options.right, options.files, input_role::second_factor);
  if (!other && left.is_vector) other = left;
  matrix_file<T>& right = other ? *other : left;
  if (right.is_vector) lay_out_vector(right, false);
  if (left.is_vector) lay_out_vector(left, outline(right).rows != 1);
  const double read_seconds = clock.lap();

  const outline a(left), b(right);
  if (a.cols != b.rows) {
    throw std::invalid_argument("cannot multiply " + options.left + " (" + a.shape() + ") by " +
                                options.right + " (" + b.shape() +
                                "): the first must have as many columns as the second has rows");
  }
  const double multiply_adds = plan_product(left, right);
  clock.lap();
  const matrix_file<T> result = product_with_progress(left, right, multiply_adds, options.files.quiet);
  const double seconds = clock.lap();

  const char* const precision = precision_name(T::limb_count);
  write_output(output, result, options.files,
               options.left + " times " + options.right + " in " + precision + ", by qdblas");
  if (options.files.quiet) return;
  std::fprintf(stderr, "A  %s  (%s)\nB  %s  (%s)\nC  %s\n", a.description().c_str(),
               detail::printable(options.left).c_str(), b.description().c_str(),
               detail::printable(options.right).c_str(), outline(result).description().c_str());
  std::fprintf(stderr,
               "%s product in %.3g s, %.4g million multiply-adds/s (reading %.3g s, writing %.3g s)\n",
               precision, seconds, multiply_adds / std::max(seconds, 1e-9) / 1e6, read_seconds, clock.lap());
}

}  // namespace

void run(const multiply_options& options) {
  in_chosen_precision(options.files, [&]<class T>(T /*precision*/) { multiply<T>(options); });
}

}  // namespace qdblas::cli
