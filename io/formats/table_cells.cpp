#include "io/formats/table_cells.hpp"

#include <algorithm>

#include "io/formats/spellings.hpp"

namespace qdblas::detail::io {
namespace {

// Where the pair (1.0, 2.0) that opens here closes, or else `open`.
std::size_t end_of_pair(std::string_view text, std::size_t open) {
  const std::size_t close = text.find_first_of("()", open + 1);
  return close != npos && text[close] == ')' && split_complex_text(text.substr(open, close + 1 - open))
             ? close
             : open;
}

// The first of these characters that is outside quotes and complex numbers.
std::size_t find_unquoted(std::string_view text, char wanted) {
  bool quoted = false;
  for (std::size_t i = 0; i != text.size(); ++i) {
    if (text[i] == '"') quoted = !quoted;
    if (text[i] == wanted && !quoted) return i;
    if (text[i] == '(' && !quoted && wanted == ',') i = end_of_pair(text, i);
  }
  return npos;
}

// As take_field, but keeps "two words", (1.0, 2.0) and 1 + 2i whole.
std::string_view take_cell(std::string_view& row) {
  const std::string_view field = take_field(row);
  if (field.empty()) return field;
  const std::string_view rest(field.data(), field.size() + row.size());
  const auto up_to_blank_after = [&](std::size_t at) {
    while (at != rest.size() && !is_blank(rest[at])) ++at;
    row = rest.substr(at);
    return rest.substr(0, at);
  };
  if (field[0] == '(') return up_to_blank_after(end_of_pair(rest, 0));
  if (field[0] == '"' && rest.find('"', 1) != npos) return up_to_blank_after(rest.find('"', 1));
  if (!row.starts_with(" + ") && !row.starts_with(" - ")) return field;
  return up_to_blank_after(field.size() + 3);
}

std::string_view unquoted(std::string_view cell) {
  cell = trimmed(cell);
  const bool quoted = cell.size() >= 2 && cell.front() == '"' && cell.back() == '"';
  return quoted ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

// True of "1,5 2,5", where commas are decimal marks, and false of "1, 5, 2".
bool blanks_alone_separate(std::string_view row) {
  std::string_view left = take_cell(row);
  for (std::string_view right = take_cell(row); !right.empty(); right = take_cell(row)) {
    if (left.ends_with(',') || right.starts_with(',')) return false;
    left = right;
    if (trimmed(row).empty()) return true;
  }
  return false;
}

std::string_view without_comment(std::string_view row) {
  const std::size_t hash = find_unquoted(row, '#');
  // A spreadsheet's #N/A is a cell.
  const bool comment =
      hash != npos && hash != 0 && row[hash - 1] == ' ' && (hash + 1 == row.size() || row[hash + 1] == ' ');
  return comment ? row.substr(0, hash) : row;
}

}  // namespace

char separator_of(std::string_view row, decimal_mark mark) {
  row = without_comment(row);
  if (find_unquoted(row, ';') != npos) return ';';
  const std::string_view inner = trimmed(row);
  const bool commas = find_unquoted(row, ',') != npos;
  const bool quotes = row.find('"') != npos;
  const bool sums = row.find(" + ") != npos || row.find(" - ") != npos;
  const bool ends_a_sum =
      sums && commas && split_complex_text(trimmed(row.substr(0, find_unquoted(row, ','))));
  if (commas && (quotes || mark != decimal_mark::comma) && (ends_a_sum || !blanks_alone_separate(row)))
    return ',';
  // Between tabs alone a cell can be empty, and must not be passed over.
  return inner.find('\t') != npos && inner.find(' ') == npos ? '\t' : blank_separator;
}

void split_row(std::string_view row, char separator, cell_list& cells) {
  cells.clear();
  row = without_comment(row);
  while (!row.empty()) {
    if (separator == blank_separator) {
      cells.push_back(unquoted(take_cell(row)));
    } else {
      const std::size_t end = find_unquoted(row, separator);
      cells.push_back(unquoted(row.substr(0, end)));
      row.remove_prefix(end == npos ? row.size() : end + 1);
    }
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
}

}  // namespace qdblas::detail::io
