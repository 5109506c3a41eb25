// The banner and the size line of a Matrix Market file.
#pragma once

#include <optional>

#include <qdblas/matrix_market.hpp>

#include "io/bytes/line_reader.hpp"

namespace qdblas::detail::io {

enum class field { real, integer, complex, pattern };

struct header {
  bool is_vector = false;
  bool is_coordinate = false;
  io::field field = io::field::real;
  qdblas::symmetry symmetry = qdblas::symmetry::general;
  std::int64_t rows = 0, cols = 0;
  std::int64_t entries = 0;  // The lines of data that must follow.

  [[nodiscard]] int values_per_entry() const {
    return field == field::pattern ? 0 : field == field::complex ? 2 : 1;
  }
  [[nodiscard]] int indices_per_entry() const { return !is_coordinate ? 0 : is_vector ? 1 : 2; }
  [[nodiscard]] std::string shape_text() const { return std::to_string(rows) + " x " + std::to_string(cols); }
};

// Whether the line is meant as a banner, even a misspelt one.
bool resembles_banner(std::string_view line);

// Stops on the size line. If the file has no banner, returns nothing and stops on its first line of data.
std::optional<header> read_header(line_reader& lines);

// Takes the current line as the size line of a file that has lost its banner.
header read_bare_sizes(line_reader& lines);

// A whole number that is not negative, also when it is printed as "3.0" or "3e0".
std::optional<std::int64_t> parse_count(std::string_view text);

}  // namespace qdblas::detail::io
