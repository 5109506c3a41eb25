// Makes file names and pieces of files safe to show in messages and comments.
#pragma once

#include <string>
#include <string_view>

namespace qdblas::detail {

// The length of the printable UTF-8 character that starts the text, or 0 if there is none.
inline std::size_t printable_length(std::string_view text) {
  const auto byte = [&](std::size_t i) { return i < text.size() ? static_cast<unsigned char>(text[i]) : 0U; };
  if (byte(0) < 0x80) return byte(0) >= 0x20 && byte(0) != 0x7f ? 1 : 0;
  if (byte(0) < 0xc2 || byte(0) > 0xf4) return 0;
  const std::size_t length = byte(0) < 0xe0 ? 2 : byte(0) < 0xf0 ? 3 : 4;
  unsigned code = byte(0) & (0x7fU >> length);
  for (std::size_t i = 1; i != length; ++i) {
    if ((byte(i) & 0xc0) != 0x80) return 0;
    code = code << 6 | (byte(i) & 0x3f);
  }
  const unsigned least = length == 2 ? 0xa1 : length == 3 ? 0x800 : 0x10000;
  const bool surrogate = code >= 0xd800 && code <= 0xdfff;
  const bool invisible =
      (code >= 0x2000 && code <= 0x200f) || (code >= 0x2028 && code <= 0x202f) || code == 0xfeff;
  return code < least || code > 0x10ffff || surrogate || invisible ? 0 : length;
}

// One line of valid UTF-8: control characters and stray bytes become \xNN.
inline std::string printable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::size_t length = printable_length(text);
    if (length == 0) {
      constexpr std::string_view hex = "0123456789abcdef";
      const auto byte = static_cast<unsigned char>(text[0]);
      result += {'\\', 'x', hex[byte >> 4], hex[byte & 15]};
    }
    result += text.substr(0, length);
    text.remove_prefix(length == 0 ? 1 : length);
  }
  return result;
}

// The start of a piece of a file, in quotes.
inline std::string excerpt(std::string_view text) {
  constexpr std::size_t longest = 48;
  return '"' + printable(text.substr(0, longest)) + (text.size() > longest ? "...\"" : "\"");
}

}  // namespace qdblas::detail
