// How much memory the process can hope for, so that a hopeless job is refused before it starts.
// Sizes are doubles here: they only need to be roughly right, and they cannot overflow.
#pragma once

#include <array>
#include <cstdio>
#include <stdexcept>
#include <string>

namespace qdblas::detail {

// The least of the machine's memory, a control group's share of it, and the limits of the process.
double memory_limit();

// For example "1.5 GB".
inline std::string bytes_text(double bytes) {
  constexpr std::array units = {"bytes", "kB", "MB", "GB", "TB", "PB", "EB"};
  std::size_t unit = 0;
  for (; bytes >= 999.5 && unit + 1 != units.size(); ++unit) bytes /= 1000;
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.3g %s", bytes, units[unit]);
  return text.data();
}

inline std::string memory_refusal(const std::string& what, double bytes, double limit) {
  return what + " needs about " + bytes_text(bytes) + " of memory, but the limit here is " +
         bytes_text(limit);
}

inline void require_memory(const std::string& what, double bytes) {
  const double limit = memory_limit();
  if (bytes > limit) throw std::length_error(memory_refusal(what, bytes, limit));
}

}  // namespace qdblas::detail
