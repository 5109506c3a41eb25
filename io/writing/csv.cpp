// Tables for spreadsheets, Mathematica, pandas and R.
#include <cmath>
#include <utility>

#include "io/writing/text_writer.hpp"

namespace qdblas {
namespace {

using namespace detail::io;

// Every zero of a sparse matrix takes two bytes.
constexpr double most_sparse_cells = 1e9;

template <class T>
class csv_writer {
 public:
  csv_writer(const destination& out, const write_options& options, bool has_two_columns)
      : text_(out, options, detail::limbs_in<T>), needs_point_(has_two_columns) {}

  // put_cell(i, j) is called row by row.
  template <class PutCell>
  void write(std::int64_t rows, std::int64_t cols, const PutCell& put_cell) {
    for (std::int64_t i = 0; i != rows; ++i) {
      for (std::int64_t j = 0; j != cols; ++j) {
        put_cell(i, j);
        text_.put(j + 1 == cols ? '\n' : ',');
      }
    }
    text_.finish();
  }

  void put_zero() { settle_comma(text_.put_integer(0)); }
  void put_real(const T& x) { settle_comma(text_.put_value(x)); }

  void put_complex(const T& real, const T& imag) {
    text_.put_value(real);
    const auto leading = static_cast<double>(imag);
    const bool negative = std::signbit(leading) && !std::isnan(leading);
    text_.put(negative ? '-' : '+');
    text_.put_value(std::isnan(leading) ? T(NAN) : negative ? -imag : imag);
    text_.put('i');
  }

 private:
  // Lines like "1,5" could each be one number, unless the first is "1.0,5".
  void settle_comma(std::string_view number) {
    if (std::exchange(needs_point_, false) &&
        number.find_first_not_of("-0123456789") == std::string_view::npos)
      text_.put(".0");
  }

  text_writer text_;
  bool needs_point_;
};

template <class T>
void write_cells(const destination& out, const matrix<T>& real, const matrix<T>* imag,
                 const write_options& options) {
  require_matching_parts(imag == nullptr || (imag->rows() == real.rows() && imag->cols() == real.cols()));
  csv_writer<T> csv(out, options, real.cols() == 2);
  csv.write(real.rows(), real.cols(), [&](std::int64_t i, std::int64_t j) {
    imag == nullptr ? csv.put_real(real(i, j)) : csv.put_complex(real(i, j), (*imag)(i, j));
  });
}

template <class T>
void write_cells(const destination& out, const sparse<T>& real, const sparse<T>* imag,
                 const write_options& options) {
  require_matching_parts(imag == nullptr || same_pattern(real, *imag));
  if (static_cast<double>(real.rows()) * static_cast<double>(real.cols()) > most_sparse_cells) {
    throw std::length_error("a sparse " + std::to_string(real.rows()) + " x " + std::to_string(real.cols()) +
                            " matrix has over 10^9 cells, which is too many for CSV; write Matrix Market");
  }
  std::vector<std::int64_t> next_entry(real.cols());
  for (std::int64_t j = 0; j != real.cols(); ++j) next_entry[j] = real.column_start(j);
  csv_writer<T> csv(out, options, real.cols() == 2);
  csv.write(real.rows(), real.cols(), [&](std::int64_t i, std::int64_t j) {
    if (next_entry[j] == real.column_start(j + 1) || real.row_index(next_entry[j]) != i)
      return csv.put_zero();
    const std::int64_t p = next_entry[j]++;
    imag == nullptr ? csv.put_real(real.values()[p]) : csv.put_complex(real.values()[p], imag->values()[p]);
  });
}

}  // namespace

template <class T>
void write_csv(const destination& out, const matrix_file<T>& file, const write_options& options) {
  require_matching_parts(!file.imag || file.imag->index() == file.real.index());
  const auto write = [&]<class Matrix>(const Matrix& real) {
    if (real.rows() == 0 || real.cols() == 0)
      throw std::invalid_argument("CSV cannot hold a matrix with no rows or no columns; write Matrix Market");
    write_cells(out, real, file.imag ? &std::get<Matrix>(*file.imag) : nullptr, options);
  };
  std::visit(write, file.real);
}

template QDBLAS_API void write_csv(const destination&, const matrix_file<double>&, const write_options&);
template QDBLAS_API void write_csv(const destination&, const matrix_file<dd>&, const write_options&);
template QDBLAS_API void write_csv(const destination&, const matrix_file<qd>&, const write_options&);

}  // namespace qdblas
