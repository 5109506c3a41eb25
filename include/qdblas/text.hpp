// Numbers as text: correctly rounded in both directions, and independent of the locale.
//
// A number is written as for strtod: an optional sign, then decimal digits with an exponent marked E (or D,
// as in Fortran), hexadecimal digits after 0x, inf, infinity or nan, in either case. The exact form is the
// limbs in hexadecimal, joined by colons. A value too small for double is read as zero.
#pragma once

#include <charconv>
#include <iosfwd>
#include <string>

#include <qdblas/detail/arrays/element.hpp>
#include <qdblas/multidouble.hpp>

namespace qdblas {

// The significant digits with which N limbs read back within 2^(-53 N): 17, 33 and 65 for 1, 2 and 4.
constexpr int round_trip_digits(std::size_t limbs) {
  return detail::decimal_exponent_of(53 * static_cast<int>(limbs)) + 2;
}

// As std::from_chars, for any count of limbs. On an error the limbs are untouched.
QDBLAS_API std::from_chars_result from_chars(const char* first, const char* last, std::span<double> limbs);

// As std::to_chars, but hexadecimal text starts with 0x. Without a precision there are round_trip_digits
// significant digits (at least, in fixed format); general and scientific text then fit in 8 characters more.
QDBLAS_API std::to_chars_result to_chars(char* first, char* last, std::span<const double> limbs,
                                         std::chars_format format = std::chars_format::general);
QDBLAS_API std::to_chars_result to_chars(char* first, char* last, std::span<const double> limbs,
                                         std::chars_format format, int precision);

// What the templates below call. With an exponent, which is at most max_wide_exponent in size when
// printing, the number is limbs * 2^exponent.
inline constexpr std::int64_t max_wide_exponent = (std::int64_t{1} << 62) - 1;
QDBLAS_API void parse_limbs(std::string_view text, std::span<double> limbs, std::int64_t& exponent);
QDBLAS_API std::string limbs_to_string(std::span<const double> limbs, std::int64_t exponent = 0);
QDBLAS_API std::string limbs_to_exact_string(std::span<const double> limbs);
QDBLAS_API std::string format_limbs(std::string_view format, std::span<const double> limbs,
                                    std::int64_t exponent = 0);
QDBLAS_API std::ostream& write_limbs(std::ostream& out, std::span<const double> limbs,
                                     std::int64_t exponent = 0);
QDBLAS_API std::istream& read_limbs(std::istream& in, std::span<double> limbs,
                                    std::int64_t* exponent = nullptr);

template <std::size_t N>
std::from_chars_result from_chars(const char* first, const char* last, multidouble<N>& x) {
  std::array<double, N> limbs{};
  const auto result = from_chars(first, last, std::span<double>(limbs));
  if (result.ec == std::errc{}) x = detail::from_normalised(limbs);
  return result;
}

template <std::size_t N>
std::to_chars_result to_chars(char* first, char* last, const multidouble<N>& x,
                              std::chars_format format = std::chars_format::general) {
  return to_chars(first, last, std::span<const double>(x.limbs()), format);
}

template <std::size_t N>
std::to_chars_result to_chars(char* first, char* last, const multidouble<N>& x, std::chars_format format,
                              int precision) {
  return to_chars(first, last, std::span<const double>(x.limbs()), format, precision);
}

// As %g with round_trip_digits, or with fewer if they give back the same limbs: qd("0.1") prints as 0.1.
template <std::size_t N>
std::string to_string(const multidouble<N>& x) {
  return limbs_to_string(x.limbs());
}

// The format is printf's, with one conversion: to_string(x, "%30.25e"). Throws std::invalid_argument.
template <std::size_t N>
std::string to_string(const multidouble<N>& x, std::string_view format) {
  return format_limbs(format, x.limbs());
}

// Reads back as the same limbs.
template <std::size_t N>
std::string to_exact_string(const multidouble<N>& x) {
  return limbs_to_exact_string(x.limbs());
}

template <std::size_t N>
std::ostream& operator<<(std::ostream& out, const multidouble<N>& x) {
  return write_limbs(out, x.limbs());
}

template <std::size_t N>
std::istream& operator>>(std::istream& in, multidouble<N>& x) {
  std::array<double, N> limbs = x.limbs();
  read_limbs(in, limbs);
  x = detail::from_normalised(limbs);
  return in;
}

namespace detail {

// in >> a(i, j)
template <class T>
std::istream& operator>>(std::istream& in, element_reference<T>&& element) {
  T x = element;
  in >> x;
  std::move(element) = x;
  return in;
}

// Each literal is converted once, on first use.
template <class T, char... Characters>
T literal_value() {
  static constexpr char written[] = {Characters...};
  constexpr std::string_view text(written, sizeof...(Characters));
  static_assert(text.size() == 1 || text[0] != '0' || text.find_first_of(".eExX") != std::string_view::npos,
                "a qdblas literal is decimal or hexadecimal");
  static const T value = [&] {
    std::string digits(text);
    std::erase(digits, '\'');
    return T(digits);
  }();
  return value;
}

}  // namespace detail

inline namespace literals {

template <char... Characters>
dd operator""_dd() {
  return detail::literal_value<dd, Characters...>();
}

template <char... Characters>
qd operator""_qd() {
  return detail::literal_value<qd, Characters...>();
}

}  // namespace literals
}  // namespace qdblas
