// Splits a row of a plain table into cells.
#pragma once

#include <vector>

#include <qdblas/matrix_market.hpp>

#include "io/bytes/line_reader.hpp"

namespace qdblas::detail::io {

using cell_list = std::vector<std::string_view>;

// Stands for any run of blanks.
inline constexpr char blank_separator = ' ';

// What a row of numbers is separated by: ';', '\t', ',' or blank_separator.
char separator_of(std::string_view row, decimal_mark mark);

// The cells lose their quotes and the blanks around them. Empty cells at the end of the row are dropped.
// Nothing separates inside quotes or parentheses, nor do the blanks in "1 + 2i".
void split_row(std::string_view row, char separator, cell_list& cells);

}  // namespace qdblas::detail::io
