// What surrounds the numbers of a table: titles and column names above, and row labels to the left.
#pragma once

#include "io/formats/table_cells.hpp"

namespace qdblas::detail::io {

// What the first column is, as far as the headings and the first row tell.
enum class first_column {
  data,
  labels,
  names,               // Labels, if no row has a number there.
  labels_if_quoted,    // If every row has quotes there and nowhere else, as R writes.
  labels_if_counting,  // The heading is one cell short, but may be a title.
  unnamed  // Data, though it and the next column have empty headings, as an index of several levels has.
};

struct table_layout {
  char separator = blank_separator;
  std::size_t heading_cells = 0;  // Of the last line of headings.
  std::size_t margin = 0;         // Empty columns to the left.
  io::first_column first_column = first_column::data;
  bool heading_is_prose = false;
  bool heading_names_indices = false;  // As "i j value" does.
};

// Stops on the first row of numbers.
table_layout skip_headings(line_reader& lines, const read_options& options);

// Whether the first cell has quotes and no other has.
bool quotes_only_first_cell(std::string_view row);

// Whether the cells from `first` on count up from `start`, as pandas and R name their columns.
bool counts_from(std::size_t start, const cell_list& cells, std::size_t first);

}  // namespace qdblas::detail::io
