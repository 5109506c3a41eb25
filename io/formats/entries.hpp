// The entries of a file, in its own order, before they are put in place.
#pragma once

#include <deque>

#include "io/formats/header.hpp"

namespace qdblas::detail::io {

struct position {
  std::int64_t row, col;  // From 0.
  std::int64_t line;
};

// The lists grow with what is really there, so a header's false promise costs nothing.
struct entry_list {
  header head;
  bool by_rows = false;
  std::deque<position> positions;  // For the coordinate format.
  std::deque<double> limbs;        // Entry after entry, the real part first.
};

// An index that counts from 1 in the file, and from 0 in the result.
std::int64_t parse_index(const line_reader& lines, std::string_view text, const char* role,
                         std::int64_t size);

// Fails on the current line unless a matrix with this header can be read into the memory allowed.
void require_memory(const line_reader& lines, const header& head, const read_options& options,
                    std::size_t limb_count);

// Reads on from the size line to the end of the file.
entry_list read_entries(line_reader& lines, const header& head, const read_options& options,
                        std::size_t limb_count);

// Reads on from the first line of a file that has no banner: a table, or triplets if the options say so.
entry_list read_table(line_reader& lines, const read_options& options, std::size_t limb_count);

}  // namespace qdblas::detail::io
