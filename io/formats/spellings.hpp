// Numbers as Fortran, Mathematica, Julia, NumPy and word processors spell them.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <system_error>

namespace qdblas::detail::io {

inline constexpr auto npos = std::string_view::npos;

// The whole text, with either decimal mark, rounded once. The status is that of from_chars.
std::errc parse_real(std::string_view text, std::span<double> limbs);

// Whether the text is one real number, of any size.
bool is_number(std::string_view text);

bool is_digits(std::string_view text);

struct complex_spelling {
  std::string real, imag;
};

// The parts of "1+2i", "1 - 2im", "-1j", "(1+2j)", "1+2*I" or "(1,2)". A lone "i" is a name.
std::optional<complex_spelling> split_complex_text(std::string_view text);

inline bool is_value(std::string_view text) { return is_number(text) || split_complex_text(text); }

}  // namespace qdblas::detail::io
