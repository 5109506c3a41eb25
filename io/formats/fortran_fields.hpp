// Numbers in the fixed-width fields of a Fortran format such as (16I5) or (1P,4D20.12).
#pragma once

#include <optional>

#include "io/bytes/line_reader.hpp"

namespace qdblas::detail::io {

struct fortran_format {
  std::size_t per_line = 1, gap = 0, width = 0;  // Each field follows a gap of skipped characters.
  int decimals = 0, scale = 0;
  bool is_integer = false;
};

// Takes the first format from the text, or returns nothing if only blanks are left.
std::optional<fortran_format> take_fortran_format(const line_reader& lines, std::string_view& text);

// Reads a run of fields that starts on the next line. `what` is their name in the plural.
class field_reader {
 public:
  field_reader(line_reader& lines, const fortran_format& format, std::int64_t count, const char* what)
      : lines_(lines), format_(format), count_(count), what_(what) {}

  // Valid until the next call.
  std::string_view next();
  // The same, with the format's implied point and scale factor applied.
  std::string_view next_real();

 private:
  void split_line();
  bool split_at_blanks(std::size_t wanted);
  [[noreturn]] void reject_end(std::int64_t found) const;

  line_reader& lines_;
  fortran_format format_;
  std::int64_t count_, taken_ = 0;
  const char* what_;
  std::vector<std::string_view> fields_;
  std::size_t position_ = 0;
  std::string spelling_;
  bool has_warned_ = false;
};

}  // namespace qdblas::detail::io
