// Writes Matrix Market.
#include "io/writing/text_writer.hpp"
#include "platform/printable.hpp"

namespace qdblas {
namespace {

using namespace detail::io;

void put_header(text_writer& text, const char* format, bool is_complex, const write_options& options,
                std::initializer_list<std::int64_t> sizes) {
  text.put(std::string("%%MatrixMarket matrix ") + format + (is_complex ? " complex" : " real") +
           " general\n");
  for (const std::string& comment : options.comments) text.put("% " + detail::printable(comment) + "\n");
  for (const std::int64_t& size : sizes) {
    text.put_integer(size);
    text.put(&size + 1 == sizes.end() ? '\n' : ' ');
  }
}

template <class T>
void write_parts(const destination& out, const matrix_view<const T>& real, const matrix_view<const T>* imag,
                 const write_options& options) {
  require_matching_parts(imag == nullptr || (imag->rows() == real.rows() && imag->cols() == real.cols()));
  text_writer text(out, options, detail::limbs_in<T>);
  put_header(text, "array", imag != nullptr, options, {real.rows(), real.cols()});
  for (std::int64_t j = 0; j != real.cols() && real.rows() != 0; ++j) {
    for (std::int64_t i = 0; i != real.rows(); ++i) {
      text.put_value(real(i, j));
      if (imag != nullptr) {
        text.put(' ');
        text.put_value((*imag)(i, j));
      }
      text.put('\n');
    }
  }
  text.finish();
}

template <class T>
void write_parts(const destination& out, const sparse<T>& real, const sparse<T>* imag,
                 const write_options& options) {
  require_matching_parts(imag == nullptr || same_pattern(real, *imag));
  text_writer text(out, options, detail::limbs_in<T>);
  put_header(text, "coordinate", imag != nullptr, options, {real.rows(), real.cols(), real.nnz()});
  for (std::int64_t j = 0; j != real.cols(); ++j) {
    for (std::int64_t p = real.column_start(j); p != real.column_start(j + 1); ++p) {
      for (const std::int64_t index : {real.row_index(p), j}) {
        text.put_integer(index + 1);
        text.put(' ');
      }
      text.put_value(real.values()[p]);
      if (imag != nullptr) {
        text.put(' ');
        text.put_value(imag->values()[p]);
      }
      text.put('\n');
    }
  }
  text.finish();
}

}  // namespace

template <class T>
void write_matrix_market(const destination& out, const matrix_view<const T>& real,
                         const matrix_view<const T>& imag, const write_options& options) {
  write_parts(out, real, &imag, options);
}

template <class T>
void write_matrix_market(const destination& out, const matrix_view<const T>& a,
                         const write_options& options) {
  write_parts<T>(out, a, nullptr, options);
}

template <class T>
void write_matrix_market(const destination& out, const sparse<T>& real, const sparse<T>& imag,
                         const write_options& options) {
  write_parts(out, real, &imag, options);
}

template <class T>
void write_matrix_market(const destination& out, const sparse<T>& a, const write_options& options) {
  write_parts<T>(out, a, nullptr, options);
}

template <class T>
void write_matrix_market(const destination& out, const matrix_file<T>& file, const write_options& options) {
  require_matching_parts(!file.imag || file.imag->index() == file.real.index());
  const dense_or_sparse<T>* const imag = file.imag ? &*file.imag : nullptr;
  if (const auto* real = std::get_if<sparse<T>>(&file.real)) {
    return write_parts(out, *real, std::get_if<sparse<T>>(imag), options);
  }
  const matrix_view<const T> imag_view = imag ? std::get<matrix<T>>(*imag).view() : matrix_view<const T>();
  write_parts(out, std::get<matrix<T>>(file.real).view(), imag ? &imag_view : nullptr, options);
}

#define QDBLAS_INSTANTIATE(T)                                                                               \
  template QDBLAS_API void write_matrix_market(const destination&, const matrix_view<const T>&,             \
                                               const matrix_view<const T>&, const write_options&);          \
  template QDBLAS_API void write_matrix_market(const destination&, const matrix_view<const T>&,             \
                                               const write_options&);                                       \
  template QDBLAS_API void write_matrix_market(const destination&, const sparse<T>&, const sparse<T>&,      \
                                               const write_options&);                                       \
  template QDBLAS_API void write_matrix_market(const destination&, const sparse<T>&, const write_options&); \
  template QDBLAS_API void write_matrix_market(const destination&, const matrix_file<T>&,                   \
                                               const write_options&);
QDBLAS_INSTANTIATE(double)
QDBLAS_INSTANTIATE(dd)
QDBLAS_INSTANTIATE(qd)

}  // namespace qdblas
