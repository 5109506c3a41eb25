// NumPy's .npy files of numbers.
#pragma once

#include "io/formats/entries.hpp"

namespace qdblas::detail::io {

inline constexpr std::string_view npy_magic = "\x93NUMPY";

// Reads the bytes under `lines` from their start. Throws bad_input.
entry_list read_npy(line_reader& lines, const read_options& options, std::size_t limb_count);

}  // namespace qdblas::detail::io
