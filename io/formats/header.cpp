#include "io/formats/header.hpp"

#include <array>
#include <charconv>
#include <cmath>

#include <qdblas/text.hpp>

#include "platform/printable.hpp"

namespace qdblas::detail::io {
namespace {

constexpr const char* banner_example = "\"%%MatrixMarket matrix coordinate real general\"";

template <class Value>
struct keyword {
  std::string_view word;
  Value value;
};

template <class Value>
Value take_keyword(const line_reader& lines, std::string_view& rest, const std::string& role,
                   const char* choices, std::initializer_list<keyword<Value>> keywords) {
  const std::string_view given = take_field(rest);
  const std::string word = lower_cased(given);
  for (const auto& known : keywords) {
    if (known.word == word) return known.value;
  }
  lines.fail((given.empty() ? "the banner lacks its " + role : "unknown " + role + " " + excerpt(given)) +
             "; expected " + choices);
}

header parse_banner(const line_reader& lines) {
  std::string_view rest = lines.line();
  const std::string tag = lower_cased(take_field(rest));
  if (tag != "%%matrixmarket" && tag != "%matrixmarket") {
    lines.fail("the banner starts with " + excerpt(trimmed(lines.line())) + ", but should look like " +
               banner_example);
  }
  header result;
  result.is_vector =
      take_keyword<bool>(lines, rest, "object", "matrix or vector", {{"matrix", false}, {"vector", true}});
  result.is_coordinate = take_keyword<bool>(lines, rest, "format", "coordinate or array",
                                            {{"coordinate", true}, {"array", false}});
  result.field = take_keyword<field>(lines, rest, "field", "real, integer, complex or pattern",
                                     {{"real", field::real},
                                      {"double", field::real},
                                      {"integer", field::integer},
                                      {"unsigned-integer", field::integer},
                                      {"complex", field::complex},
                                      {"pattern", field::pattern}});
  result.symmetry =
      take_keyword<symmetry>(lines, rest, "symmetry", "general, symmetric, skew-symmetric or hermitian",
                             {{"general", symmetry::general},
                              {"symmetric", symmetry::symmetric},
                              {"skew-symmetric", symmetry::skew_symmetric},
                              {"hermitian", symmetry::hermitian}});
  if (const std::string_view extra = take_field(rest); !extra.empty() && !starts_comment(extra[0])) {
    lines.fail("unexpected " + excerpt(extra) + " at the end of the banner");
  }

  if (result.is_vector && result.symmetry != symmetry::general)
    lines.fail("the symmetry of a vector must be general");
  if (result.field == field::pattern && !result.is_coordinate)
    lines.fail("a pattern needs the coordinate format");
  if (result.field == field::pattern && result.symmetry == symmetry::skew_symmetric) {
    lines.fail("a pattern has no signs, so it cannot be skew-symmetric");
  }
  if (result.symmetry == symmetry::hermitian && result.field != field::complex)
    result.symmetry = symmetry::symmetric;
  return result;
}

// Symmetric arrays hold the lower triangle, and skew-symmetric ones leave out the diagonal too.
std::int64_t array_entries(const line_reader& lines, const header& h) {
  if (h.cols != 0 && h.rows > INT64_MAX / 2 / h.cols)
    lines.fail("a dense " + h.shape_text() + " matrix cannot fit in memory");
  const std::int64_t all = h.rows * h.cols;
  if (h.symmetry == symmetry::general) return all;
  return (h.symmetry == symmetry::skew_symmetric ? all - h.rows : all + h.rows) / 2;
}

void parse_sizes(const line_reader& lines, header& h) {
  const auto fail_form = [&] {
    lines.fail(std::string("expected the size line \"") + (h.is_vector ? "length" : "rows columns") +
               (h.is_coordinate ? " entries" : "") + "\", but found " + excerpt(trimmed(lines.line())));
  };
  std::string_view rest = lines.line();
  const auto take_size = [&] {
    const std::string_view text = take_field(rest);
    const std::optional<std::int64_t> size = parse_count(text);
    if (size) return *size;
    if (text.empty() ||
        text.find_first_not_of("0123456789", text[0] == '-' ? 1 : 0) != std::string_view::npos)
      fail_form();
    lines.fail("the size " + excerpt(text) + (text[0] == '-' ? " is negative" : " does not fit in 63 bits"));
  };
  h.rows = take_size();
  h.cols = h.is_vector ? 1 : take_size();
  if (h.is_coordinate) h.entries = take_size();
  if (const std::string_view extra = take_field(rest); !extra.empty() && !starts_comment(extra[0]))
    fail_form();
  if (h.symmetry != symmetry::general && h.rows != h.cols) {
    lines.fail("the banner declares a symmetry, but a " + h.shape_text() + " matrix is not square");
  }
  if (!h.is_coordinate) h.entries = array_entries(lines, h);
}

}  // namespace

bool resembles_banner(std::string_view line) {
  const std::string text = lower_cased(trimmed(line).substr(0, 100));
  const auto has = [&](std::string_view word) { return text.find(word) != std::string::npos; };
  const bool has_format = has("coordinate") || has("array");
  std::string_view rest = text;
  const std::string_view tag = take_field(rest);
  if (tag.starts_with("%%matrixmarket") || tag == "%matrixmarket") return true;
  return has_format && (has("%%") || has("matrixmarket")) && (has("matrix") || has("vector"));
}

header read_bare_sizes(line_reader& lines) {
  lines.treat_no_break_spaces_as_blanks();
  std::string_view rest = lines.line();
  take_field(rest);
  take_field(rest);
  header result;
  result.is_coordinate = parse_count(take_field(rest)).has_value();
  parse_sizes(lines, result);
  lines.warn_at(lines.number(),
                "there is no %%MatrixMarket banner, so the matrix is read as real and general");
  return result;
}

std::optional<header> read_header(line_reader& lines) {
  while (lines.next() && !resembles_banner(lines.line())) {
    if (!is_comment(lines.line())) return std::nullopt;
  }
  if (lines.at_end())
    lines.fail_at(0, lines.number() == 0 ? "the file is empty" : "the file holds no matrix");
  lines.treat_no_break_spaces_as_blanks();
  header result = parse_banner(lines);
  if (!lines.next_data()) lines.fail("the file ends before the size line");
  parse_sizes(lines, result);
  return result;
}

std::optional<std::int64_t> parse_count(std::string_view text) {
  const char* const end = text.data() + text.size();
  std::int64_t count = 0;
  if (const auto plain = std::from_chars(text.data(), end, count); plain.ptr == end) {
    return plain.ec == std::errc() && count >= 0 ? std::optional(count) : std::nullopt;
  }
  qd value{};
  const auto general = from_chars(text.data(), end, value);
  const double leading = value.limb(0);
  if (general.ptr != end || general.ec != std::errc() || value.limb(1) != 0) return std::nullopt;
  if (!(leading >= 0 && leading < 0x1p53) || leading != std::floor(leading)) return std::nullopt;
  return static_cast<std::int64_t>(leading);
}

}  // namespace qdblas::detail::io
