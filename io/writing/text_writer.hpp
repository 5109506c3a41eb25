// Formats lines into a buffer of its own, so that the stream's locale and flags play no part.
#pragma once

#include <optional>
#include <span>

#include <qdblas/matrix_market.hpp>

#include "platform/atomic_file.hpp"

namespace qdblas::detail::io {

class text_writer {
 public:
  text_writer(const destination& out, const write_options& options, std::size_t limb_count);

  void put(std::string_view text);
  void put(char c) { *next_++ = c; }
  // Each makes room for itself and a few characters more, and returns its text.
  std::string_view put_integer(std::int64_t value);
  std::string_view put_limbs(std::span<const double> limbs);
  template <class T>
  std::string_view put_value(const T& x) {
    return put_limbs(limbs_of(x));
  }

  void finish();

 private:
  char* end() { return buffer_.data() + buffer_.size(); }
  void make_room();
  void flush();
  void check() const;

  int digits_;
  std::optional<atomic_file> file_;
  std::ostream* stream_ = nullptr;
  std::vector<char> buffer_ = std::vector<char>(1 << 16);
  char* next_ = buffer_.data();
  std::int64_t unreported_values_ = 0;
};

inline void require_matching_parts(bool match) {
  if (!match) throw std::invalid_argument("the real and imaginary parts differ in form, shape or pattern");
}

template <class T>
bool same_pattern(const sparse<T>& a, const sparse<T>& b) {
  bool same = a.rows() == b.rows() && a.cols() == b.cols() && a.nnz() == b.nnz();
  for (std::int64_t j = 0; same && j != a.cols(); ++j) same = a.column_start(j) == b.column_start(j);
  for (std::int64_t p = 0; same && p != a.nnz(); ++p) same = a.row_index(p) == b.row_index(p);
  return same;
}

}  // namespace qdblas::detail::io
