#include "io/formats/table_cells.hpp"

#include <algorithm>

namespace qdblas::detail::io {
namespace {

constexpr auto npos = std::string_view::npos;

// The first of these characters that is outside quotes.
std::size_t find_unquoted(std::string_view text, char wanted) {
  bool quoted = false;
  for (std::size_t i = 0; i != text.size(); ++i) {
    if (text[i] == '"') quoted = !quoted;
    if (text[i] == wanted && !quoted) return i;
  }
  return npos;
}

std::string_view unquoted(std::string_view cell) {
  cell = trimmed(cell);
  const bool quoted = cell.size() >= 2 && cell.front() == '"' && cell.back() == '"';
  return quoted ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

// True of "1,5 2,5", where commas are decimal marks, and false of "1, 5, 2".
bool blanks_alone_separate(std::string_view row) {
  std::string_view left = take_field(row);
  for (std::string_view right = take_field(row); !right.empty(); right = take_field(row)) {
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
  if (commas && (quotes || mark != decimal_mark::comma) && !blanks_alone_separate(row)) return ',';
  // Between tabs alone a cell can be empty, and must not be passed over.
  return inner.find('\t') != npos && inner.find(' ') == npos ? '\t' : blank_separator;
}

void split_row(std::string_view row, char separator, std::vector<std::string_view>& cells) {
  cells.clear();
  row = without_comment(row);
  while (!row.empty()) {
    if (separator == blank_separator) {
      cells.push_back(unquoted(take_field(row)));
    } else {
      const std::size_t end = find_unquoted(row, separator);
      cells.push_back(unquoted(row.substr(0, end)));
      row.remove_prefix(end == npos ? row.size() : end + 1);
    }
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
}

}  // namespace qdblas::detail::io
