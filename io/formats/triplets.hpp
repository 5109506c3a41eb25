// Lists of "row column value" with no header, as CXSparse and MATLAB's spconvert take them.
#pragma once

#include "io/formats/entries.hpp"
#include "io/formats/table_headings.hpp"

namespace qdblas::detail::io {

// Reads an index as it is written, whichever it counts from.
std::int64_t parse_triplet_index(const line_reader& lines, std::string_view text, index_base base);

// Makes the positions count from 0, and sets the shape to the least that holds them.
void finish_triplets(line_reader& lines, entry_list& list, index_base base);

// Refuses a table that could as well be a list of entries, and warns of one that is only somewhat like it.
void check_table_is_no_list(line_reader& lines, const entry_list& table, const table_layout& layout,
                            std::int64_t first_line, std::size_t limb_count);

}  // namespace qdblas::detail::io
