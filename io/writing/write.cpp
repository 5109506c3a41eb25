#include <qdblas/matrix_market.hpp>

#include <ostream>
#include <system_error>

#include <qdblas/text.hpp>

#include "platform/atomic_file.hpp"
#include "platform/printable.hpp"

namespace qdblas {
namespace {

// No sum of doubles has more significant digits.
constexpr int most_digits = 1400;

// Formats lines into a buffer of its own, so that the stream's locale and flags play no part.
class text_writer {
 public:
  text_writer(const destination& out, const write_options& options, std::size_t limb_count)
      : digits_(options.digits == 0 ? round_trip_digits(limb_count) : std::min(options.digits, most_digits)) {
    if (digits_ < 0)
      throw std::invalid_argument("the count of digits is negative: " + std::to_string(digits_));
    stream_ = out.stream() != nullptr ? out.stream() : &file_.emplace(out.path()).stream();
  }

  void put_banner(const char* format, bool is_complex, const std::vector<std::string>& comments) {
    std::string text =
        std::string("%%MatrixMarket matrix ") + format + (is_complex ? " complex" : " real") + " general\n";
    for (const std::string& comment : comments) text += "% " + detail::printable(comment) + "\n";
    send(text.data(), std::ssize(text));
  }

  void put_integer(std::int64_t value) { end_field(std::to_chars(next_, end(), value).ptr); }

  template <class T>
  void put_value(const T& x) {
    put_limbs(detail::limbs_of(x));
  }

  void end_line() {
    next_[-1] = '\n';
    if (end() - next_ < longest_line) flush();
  }

  void finish() {
    flush();
    stream_->flush();
    check();
    if (file_) file_->commit();
  }

 private:
  static constexpr std::ptrdiff_t longest_line = 2 * most_digits + 100;

  void put_limbs(std::span<const double> limbs) {
    char* last = to_chars(next_, end(), limbs, std::chars_format::general, digits_).ptr;
    // Rounding must not carry a value out of the range that can be read back.
    if (std::abs(limbs[0]) > 1e308) {
      double check = 0;
      for (int digits = digits_;
           digits != most_digits && from_chars(next_, last, {&check, 1}).ec != std::errc();) {
        last = to_chars(next_, end(), limbs, std::chars_format::general, ++digits).ptr;
      }
    }
    end_field(last);
  }

  char* end() { return buffer_.data() + buffer_.size(); }

  void end_field(char* last) {
    *last = ' ';
    next_ = last + 1;
  }

  void flush() {
    send(buffer_.data(), next_ - buffer_.data());
    next_ = buffer_.data();
  }

  void send(const char* text, std::ptrdiff_t size) {
    stream_->write(text, size);
    check();
  }

  void check() const {
    if (!*stream_) throw std::system_error(std::io_errc::stream, "cannot write the matrix");
  }

  int digits_;
  std::optional<atomic_file> file_;
  std::ostream* stream_ = nullptr;
  std::vector<char> buffer_ = std::vector<char>(1 << 16);
  char* next_ = buffer_.data();
};

void require_matching_parts(bool match) {
  if (!match) throw std::invalid_argument("the real and imaginary parts differ in form, shape or pattern");
}

template <class T>
void write_parts(const destination& out, const matrix_view<const T>& real, const matrix_view<const T>* imag,
                 const write_options& options) {
  require_matching_parts(imag == nullptr || (imag->rows() == real.rows() && imag->cols() == real.cols()));
  text_writer text(out, options, detail::limbs_in<T>);
  text.put_banner("array", imag != nullptr, options.comments);
  for (const std::int64_t size : {real.rows(), real.cols()}) text.put_integer(size);
  text.end_line();
  for (std::int64_t j = 0; j != real.cols() && real.rows() != 0; ++j) {
    for (std::int64_t i = 0; i != real.rows(); ++i) {
      text.put_value(real(i, j));
      if (imag != nullptr) text.put_value((*imag)(i, j));
      text.end_line();
    }
  }
  text.finish();
}

template <class T>
bool same_pattern(const sparse<T>& a, const sparse<T>& b) {
  bool same = a.rows() == b.rows() && a.cols() == b.cols() && a.nnz() == b.nnz();
  for (std::int64_t j = 0; same && j != a.cols(); ++j) same = a.column_start(j) == b.column_start(j);
  for (std::int64_t p = 0; same && p != a.nnz(); ++p) same = a.row_index(p) == b.row_index(p);
  return same;
}

template <class T>
void write_parts(const destination& out, const sparse<T>& real, const sparse<T>* imag,
                 const write_options& options) {
  require_matching_parts(imag == nullptr || same_pattern(real, *imag));
  text_writer text(out, options, detail::limbs_in<T>);
  text.put_banner("coordinate", imag != nullptr, options.comments);
  for (const std::int64_t size : {real.rows(), real.cols(), real.nnz()}) text.put_integer(size);
  text.end_line();
  for (std::int64_t j = 0; j != real.cols(); ++j) {
    for (std::int64_t p = real.column_start(j); p != real.column_start(j + 1); ++p) {
      text.put_integer(real.row_index(p) + 1);
      text.put_integer(j + 1);
      text.put_value(real.values()[p]);
      if (imag != nullptr) text.put_value(imag->values()[p]);
      text.end_line();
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
