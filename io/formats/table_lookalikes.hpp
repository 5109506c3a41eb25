// Other notations that split into cells of numbers, and would be misread as a table.
#pragma once

#include "io/formats/table_cells.hpp"

namespace qdblas::detail::io {

class table_lookalikes {
 public:
  // The row's values start at cells[first].
  void watch(const cell_list& cells, std::size_t first, char separator);

  // Fails if all the rows fit one such notation.
  void check(const line_reader& lines, std::int64_t first_line) const;

 private:
  bool lists_positions_ = true;                              // (1,2) 3.5
  bool splits_sums_ = true, has_plus_ = false;               // 1.5 +2i
  bool groups_thousands_ = true, has_padded_group_ = false;  // 1,250,000
};

}  // namespace qdblas::detail::io
