// The values of one file, which must all use the same decimal mark.
#pragma once

#include <deque>

#include <qdblas/matrix_market.hpp>

#include "io/bytes/line_reader.hpp"

namespace qdblas::detail::io {

class value_parser {
 public:
  value_parser(line_reader& lines, const read_options& options, std::size_t limb_count)
      : lines_(lines),
        mark_(options.decimal),
        limb_count_(limb_count),
        limbs_read_(options.as_double ? 1 : limb_count) {}

  // Appends the limbs of a value on the current line.
  void append(std::string_view text, std::deque<double>& limbs, bool must_be_whole = false);

  // Semicolons come from the countries that write 1.500 for 1500.
  void allow_thousands_points() { points_may_group_ = mark_ != decimal_mark::point; }

  // Makes the values so far complex.
  void add_imaginary_parts(std::deque<double>& limbs);

  // Call at the end: only the whole file can tell whether "1,234" or "1.234" is a fraction.
  void settle_marks(std::deque<double>& limbs) const;

 private:
  struct sighting {
    std::int64_t line = 0;
    std::string text;
  };

  void append_limbs(std::string_view text, std::deque<double>& limbs, bool must_be_whole) const;
  void note(sighting& first, std::string_view text) const;
  void note_marks(std::string_view text, bool has_point, bool has_comma);
  [[noreturn]] void reject(std::string_view text) const;

  line_reader& lines_;
  decimal_mark mark_;
  std::size_t limb_count_, limbs_read_;
  sighting point_, comma_, doubtful_point_;
  bool comma_is_clear_ = false, points_may_group_ = false;
  std::deque<std::size_t> doubtful_values_;  // Where the limbs of each value like 1.234 start.
};

}  // namespace qdblas::detail::io
