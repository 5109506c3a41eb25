// Assembled matrices in the Harwell-Boeing and Rutherford-Boeing formats.
#pragma once

#include "io/formats/entries.hpp"

namespace qdblas::detail::io {

// Enough of a file's start to hold such a header.
inline constexpr std::size_t header_bytes = 4096;

// How many lines come before the line of counts, which is 1 for the title alone; or nothing for another
// format.
std::optional<int> lines_before_rutherford_boeing(std::string_view start);

// Reads from the start of the file. Starting guesses and solutions are passed over.
entry_list read_rutherford_boeing(line_reader& lines, const read_options& options, std::size_t limb_count,
                                  std::optional<entry_list>& right_sides);

}  // namespace qdblas::detail::io
