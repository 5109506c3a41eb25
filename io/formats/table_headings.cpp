#include "io/formats/table_headings.hpp"

#include <algorithm>

#include "io/formats/header.hpp"
#include "io/formats/spellings.hpp"
#include "numbers/text/parse.hpp"
#include "platform/printable.hpp"

namespace qdblas::detail::io {
namespace {

constexpr int most_headings = 20;

bool is_letter(char c) { return lower_case(c) >= 'a' && lower_case(c) <= 'z'; }

// A mistyped or missing number is no name: it must be reported, not skipped.
bool is_name(std::string_view cell) {
  if (cell.empty()) return true;
  if (is_digit(cell[0]) || std::string_view("+-.,#(").find(cell[0]) != npos) return false;
  if (cell.starts_with("\xef\xbc")) return false;  // Full-width digits and signs.
  const std::string word = lower_cased(cell.substr(0, 8));
  return !is_value(cell) && word != "na" && word != "n/a" && word != "null" && word != "none";
}

// Any name but a number behind a currency sign or a bracket. R's [1,] is a label.
bool is_label(std::string_view cell) {
  // Fortran fills a field that overflows with stars.
  if (cell.find_first_not_of('*') == npos || !is_name(cell)) return false;
  const auto first = static_cast<unsigned char>(cell[0]);
  const bool starts_with_letter = is_letter(cell[0]) || (first > 0xc2 && first != 0xe2);
  return starts_with_letter || std::none_of(cell.begin(), cell.end(), is_digit) ||
         (cell[0] == '[' && cell.ends_with(",]"));
}

struct split_line {
  std::string_view text;
  char separator;
  cell_list cells;
  bool has_spaced_names = false;

  // Names may hold blanks, which in a row of numbers would separate.
  split_line(std::string_view line, decimal_mark mark, char separator_above)
      : text(line), separator(separator_of(line, mark)) {
    for (const char other : {separator_above, '\t', ','}) {
      if (other == blank_separator || other == separator) continue;
      split_row(text, other, cells);
      if (cells.size() < 2) continue;
      const bool labelled = !cells[0].empty() && is_name(cells[0]) &&
                            (other == '\t' || other == separator_above) &&
                            std::all_of(cells.begin() + 1, cells.end(), is_value);
      // R's [1,] is one cell.
      has_spaced_names =
          labelled || (separator == blank_separator && all_are_names() && !cells[1].starts_with(']'));
      if (!has_spaced_names) continue;
      separator = other;
      return;
    }
    split_row(text, separator, cells);
  }

  [[nodiscard]] bool all_are_names() const { return std::all_of(cells.begin(), cells.end(), is_name); }
  [[nodiscard]] std::size_t width() const { return cells.size(); }
};

// pandas' to_string puts 0 1 2 over an index that starts with 0.
bool numbers_columns_over_index(const split_line& line, const split_line& next) {
  return counts_from(0, line.cells, 0) && next.width() == line.width() + 1 &&
         (next.cells[0] == "0" || is_blank(line.text[0]));
}

std::size_t quote_count(std::string_view text) { return std::count(text.begin(), text.end(), '"'); }

bool all_are_quoted(const split_line& line) {
  return line.width() > 1 && quote_count(line.text) == 2 * line.width();
}

// R quotes its column names though they are numbers, and often counts rows and columns from 1.
bool numbers_columns_as_r(const split_line& line, const split_line& next) {
  const std::size_t corner = line.cells[0].empty() ? 1 : 0;
  if (next.width() < line.width() || !std::all_of(line.cells.begin() + corner, line.cells.end(), is_digits))
    return false;
  if (all_are_quoted(line)) return quote_count(next.text) == 0 || quotes_only_first_cell(next.text);
  const bool is_aligned = is_blank(line.text[0]) && line.text.size() == next.text.size();
  return next.cells[0] == "1" && counts_from(1, line.cells, corner) &&
         (corner == 1 || (is_aligned && next.width() == line.width() + 1));
}

// pandas' to_string gives the name of the index a line of its own, between the column names and the rows.
bool names_the_index(const split_line& columns, const split_line& line, const split_line& row) {
  if (line.width() != 1 || columns.cells.empty() || row.separator != blank_separator ||
      columns.text.size() != row.text.size())
    return false;
  return is_blank(columns.text[0]) ? columns.width() + 1 == row.width()
                                   : columns.width() == row.width() && line.text.size() == row.text.size() &&
                                         is_blank(line.text.back());
}

bool is_heading(const split_line& line, const split_line& next) {
  const cell_list& cells = line.cells;
  if (line.all_are_names() || numbers_columns_over_index(line, next) || numbers_columns_as_r(line, next))
    return true;
  if (line.separator != blank_separator) return cells[0].empty() && counts_from(0, cells, 1);
  // A title may hold numbers, as "Results of run 3" and "Column 1 Column 2" do.
  if (!is_name(cells[0]) || cells[0].size() == 1) return false;
  if (is_name(cells[1]) || (cells.size() > 2 && is_label(cells[0]) && is_label(cells[2]))) return true;
  return is_label(cells[0]) && !next.cells.empty() && next.width() != line.width() && is_value(next.cells[0]);
}

// The second line of a row whose label has a line break between its quotes.
bool ends_a_broken_label(std::string_view line, decimal_mark mark) {
  if (quote_count(line) != 1) return false;
  const std::string_view rest = line.substr(line.find('"') + 1);
  if (rest.find_first_of(",;\t") != 0) return false;
  const split_line numbers(rest.substr(1), mark, rest[0]);
  return !numbers.cells.empty() && std::all_of(numbers.cells.begin(), numbers.cells.end(), is_value);
}

// "V1 V2 V3", which no title is.
bool has_numbered_names(const cell_list& cells) {
  for (std::size_t i = 0; i != cells.size(); ++i) {
    const std::string number = std::to_string(i + 1);
    if (!cells[i].ends_with(number) && !cells[i].ends_with(number + "]")) return false;
  }
  return cells.size() > 1 || cells[0] == "V1";
}

// Whether a heading that is one cell short surely names the columns of the row below, and is no title.
bool surely_names_columns(const split_line& heading, const split_line& row) {
  const bool aligned = is_blank(heading.text[0]) && heading.text.size() == row.text.size() &&
                       row.separator == blank_separator &&
                       (heading.width() > 1 || row.text.find("  ") != npos);
  return aligned || all_are_quoted(heading) || has_numbered_names(heading.cells) ||
         counts_from(0, heading.cells, 0);
}

first_column first_column_of(const split_line& heading, const split_line& row, std::size_t margin) {
  const std::size_t width = row.width() - margin;
  if (width < 2) return first_column::data;
  const std::string_view first = row.cells[margin];
  const bool one_short = !heading.cells.empty() && heading.width() + 1 == row.width() && margin == 0;
  // pandas gives this name to an index that it has read back as a column.
  if (margin == 0 && heading.width() == width &&
      (heading.cells[0].empty() || heading.cells[0] == "Unnamed: 0")) {
    if (!heading.cells[1].empty()) return first_column::labels;
    if (!is_label(first)) return first_column::unnamed;
  }
  if (one_short && surely_names_columns(heading, row)) return first_column::labels;
  if (is_label(first)) return first_column::names;
  if (is_digits(first) && quotes_only_first_cell(row.text)) return first_column::labels_if_quoted;
  return one_short ? first_column::labels_if_counting : first_column::data;
}

// "Results" or "My matrix", but not "x y" or "Height Weight".
bool is_prose(const cell_list& words) {
  const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
  if (words.empty() || words[0].empty()) return false;
  if (words.size() == 1) return words[0].size() > 2;
  return is_capital(words[0][0]) && std::any_of(words.begin() + 1, words.end(), [&](std::string_view word) {
           return !word.empty() && (word.size() == 1 ? words[0].size() > 2 : !is_capital(word[0]));
         });
}

table_layout layout_of(const line_reader& lines, const split_line& heading, const split_line& row,
                       row_labels labels) {
  if (row.separator != blank_separator && row.separator == heading.separator && !heading.has_spaced_names &&
      heading.width() > row.width()) {
    lines.fail("column " + std::to_string(heading.width()) + " has a heading, but is empty");
  }
  table_layout layout{row.separator, heading.width()};
  while (row.cells[layout.margin].empty()) ++layout.margin;
  if (labels == row_labels::present && row.width() - layout.margin == 1)
    lines.fail("the first column is to be skipped as row labels, but there is no other");
  layout.first_column = labels == row_labels::present  ? first_column::labels
                        : labels == row_labels::absent ? first_column::data
                                                       : first_column_of(heading, row, layout.margin);
  // Over "Boston 1 3", the line "New York 2 1" is no title.
  if (layout.first_column == first_column::names && row.separator == blank_separator &&
      heading.width() > row.width() &&
      std::all_of(heading.cells.end() - std::ssize(row.cells) + 1, heading.cells.end(), is_value)) {
    lines.fail("the rows seem to have labels with blanks in them, as in " + excerpt(trimmed(heading.text)) +
               "; put those in quotes");
  }
  layout.heading_is_prose = is_prose(heading.cells);
  if (heading.width() > 2) {
    const std::string first = lower_cased(heading.cells[0]), second = lower_cased(heading.cells[1]);
    layout.heading_names_indices =
        (first == "i" && second == "j") || (first.starts_with("row") && second.starts_with("col"));
  }
  return layout;
}

}  // namespace

bool quotes_only_first_cell(std::string_view row) {
  return trimmed(row).starts_with('"') && quote_count(row) == 2;
}

bool counts_from(std::size_t start, const cell_list& cells, std::size_t first) {
  for (std::size_t i = first; i != cells.size(); ++i) {
    if (cells[i] != std::to_string(start + i - first)) return false;
  }
  return true;
}

table_layout skip_headings(line_reader& lines, const read_options& options) {
  const std::int64_t first_line = lines.number();
  const std::string first_text = excerpt(trimmed(lines.line()));
  std::string heading_text;
  split_line heading("", options.decimal, blank_separator);
  bool index_is_named = false;
  for (int headings = 0; headings <= most_headings && !lines.at_end(); lines.next()) {
    if (resembles_banner(lines.line())) lines.fail("only comments may come before the Matrix Market banner");
    if (is_comment(lines.line())) continue;
    if (trimmed(lines.line()) == "\"\"") lines.fail("column 1 is empty");
    if (ends_a_broken_label(lines.line(), options.decimal))
      lines.fail("a quoted cell has a line break in it, but each row must be on one line");
    const std::string_view following = lines.following();
    const split_line line(lines.line(), options.decimal, heading.separator);
    if (line.cells.empty()) continue;
    const split_line next(is_comment(following) ? "" : following, options.decimal, line.separator);
    if (!is_heading(line, next)) {
      if (headings != 0) {
        lines.warn_at(first_line,
                      "skipped " + counted(headings, "line", "lines") + " of headings, from " + first_text);
      }
      const bool has_index = index_is_named && options.labels == row_labels::detect;
      return layout_of(lines, heading, line, has_index ? row_labels::present : options.labels);
    }
    index_is_named = names_the_index(heading, line, next);
    ++headings;
    heading_text = lines.line();
    heading = {heading_text, options.decimal, heading.separator};
  }
  lines.fail_at(first_line, "expected a %%MatrixMarket banner or a row of numbers, but found " + first_text);
}

}  // namespace qdblas::detail::io
