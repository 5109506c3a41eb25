// Plain tables, as NumPy, pandas, R and spreadsheets write them.
#include <algorithm>

#include "io/formats/entries.hpp"
#include "io/formats/table_cells.hpp"
#include "io/formats/value_parser.hpp"
#include "numbers/text/parse.hpp"
#include "platform/printable.hpp"

namespace qdblas::detail::io {
namespace {

using cell_list = std::vector<std::string_view>;

// NumPy writes a complex number as "(1.5+2e-3j)". Returns where its imaginary part starts, or 0.
std::size_t imaginary_start(std::string_view cell) {
  if (!cell.starts_with('(') || !cell.ends_with("j)")) return 0;
  for (std::size_t i = 2; i != cell.size(); ++i) {
    if ((cell[i] == '+' || cell[i] == '-') && lower_case(cell[i - 1]) != 'e') return i;
  }
  return 0;
}

bool is_value(std::string_view cell) { return is_number(cell) || imaginary_start(cell) != 0; }

// A mistyped or missing number is no name: it must be reported, not skipped.
bool is_name(std::string_view cell) {
  if (cell.empty()) return true;
  if (is_digit(cell[0]) || std::string_view("+-.,#(").find(cell[0]) != std::string_view::npos) return false;
  if (cell.starts_with("\xef\xbc")) return false;  // Full-width digits and signs.
  const std::string word = lower_cased(cell.substr(0, 8));
  return !is_value(cell) && word != "na" && word != "n/a" && word != "null" && word != "none";
}

bool is_digits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

// The header ",0,1,2" that pandas writes above its index and columns.
bool numbers_the_columns(const cell_list& cells) {
  for (std::size_t i = 0; i != cells.size(); ++i) {
    if (cells[i] != (i == 0 ? "" : std::to_string(i - 1))) return false;
  }
  return cells.size() > 1;
}

class table_reader {
 public:
  table_reader(line_reader& lines, const read_options& options, std::size_t limb_count)
      : lines_(lines), options_(options), limb_count_(limb_count), values_(lines, options, limb_count) {}

  entry_list read() {
    skip_headings();
    start_table();
    do {
      if (is_comment(lines_.line())) {
        last_line_ = lines_.number();
        continue;
      }
      split_row(lines_.line(), separator_, cells_);
      if (!cells_.empty()) read_row();
    } while (lines_.next());
    require_memory(lines_, list_.head, options_, limb_count_);
    values_.check_commas_were_clear();
    check_other_readings();
    return std::move(list_);
  }

 private:
  static constexpr int most_headings = 20;

  // Titles and column names. Stops on the first row of numbers.
  void skip_headings() {
    const std::int64_t first_line = lines_.number();
    const std::string first_text = excerpt(trimmed(lines_.line()));
    for (int headings = 0; headings <= most_headings && !lines_.at_end(); lines_.next()) {
      if (resembles_banner(lines_.line()))
        lines_.fail("only comments may come before the Matrix Market banner");
      if (is_comment(lines_.line())) continue;
      separator_ = separator_of(lines_.line(), options_.decimal);
      split_row(lines_.line(), separator_, cells_);
      if (trimmed(lines_.line()) == "\"\"") lines_.fail("column 1 is empty");
      if (cells_.empty()) continue;
      if (!is_heading()) {
        if (headings != 0)
          lines_.warn_at(first_line, "skipped " + counted(headings, "line", "lines") + " of headings, from " +
                                         first_text);
        return;
      }
      ++headings;
      heading_cells_ = cells_.size();
      heading_separator_ = separator_;
      unnamed_first_column_ = cells_[0].empty() && !cells_[1].empty();
    }
    lines_.fail_at(first_line,
                   "expected a %%MatrixMarket banner or a row of numbers, but found " + first_text);
  }

  [[nodiscard]] bool is_heading() const {
    if (numbers_the_columns(cells_) && separator_ != blank_separator) return true;
    // A title may hold numbers, as "Results of run 3" does.
    const bool words = separator_ == blank_separator && cells_.size() >= 2 && cells_[0].size() > 1;
    return std::all_of(cells_.begin(), words ? cells_.begin() + 2 : cells_.end(), is_name);
  }

  void start_table() {
    first_line_ = last_line_ = lines_.number();
    if (separator_ != blank_separator && separator_ == heading_separator_ && heading_cells_ > cells_.size()) {
      lines_.fail("column " + std::to_string(heading_cells_) + " has a heading, but is empty");
    }
    margin_ = static_cast<std::size_t>(
        std::find_if(cells_.begin(), cells_.end(), [](auto cell) { return !cell.empty(); }) - cells_.begin());
    if (unnamed_first_column_ && margin_ == 0 && heading_cells_ == cells_.size()) {
      labels_ = 1;
      lines_.warn_at(first_line_, "skipped the first column, which has no heading, as row labels");
    }
    list_.by_rows = true;
    list_.head.cols = static_cast<std::int64_t>(cells_.size() - margin_ - labels_);
    if (imaginary_start(cells_.back()) != 0) list_.head.field = field::complex;
    may_be_fractions_ = separator_ == ',' && heading_cells_ != 2 && options_.decimal == decimal_mark::detect;
    may_be_coordinates_ = separator_ == blank_separator && list_.head.cols == 3 && heading_cells_ == 0;
  }

  void read_row() {
    header& head = list_.head;
    const std::int64_t width = std::ssize(cells_) - static_cast<std::int64_t>(margin_ + labels_);
    const bool in_margin = std::any_of(cells_.begin(), cells_.begin() + std::min(margin_, cells_.size()),
                                       [](auto cell) { return !cell.empty(); });
    if (in_margin) lines_.fail_at(first_line_, "column 1 is empty");
    if (width != head.cols) reject_width(width);
    for (std::size_t i = margin_ + labels_; i != cells_.size(); ++i) read_cell(i);
    watch_for_other_readings();
    const std::int64_t previous = std::exchange(last_line_, lines_.number());
    if (width == 1 && last_line_ > previous + 1 && !std::exchange(has_gap_, true)) {
      lines_.warn_at(previous + 1, "skipped an empty line in a single column; a value may be missing");
    }
    ++head.rows;
    const std::int64_t before = std::exchange(head.entries, head.entries + width);
    if (before >> 16 != head.entries >> 16) require_memory(lines_, head, options_, limb_count_);
    lines_.reset_gap();
  }

  void read_cell(std::size_t column) {
    const std::string_view cell = cells_[column];
    if (cell.empty()) lines_.fail("column " + std::to_string(column + 1) + " is empty");
    if (list_.head.field != field::complex) return values_.append(cell, list_.limbs);
    const std::size_t split = imaginary_start(cell);
    if (split == 0) lines_.fail(excerpt(cell) + " is not a complex number such as (1+2j)");
    values_.append(cell.substr(1, split - 1), list_.limbs);
    values_.append(cell.substr(split, cell.size() - 2 - split), list_.limbs);
  }

  [[noreturn]] void reject_width(std::int64_t width) const {
    std::string advice;
    if (separator_ == ',') advice = "; if the commas are decimal commas, say so with --decimal comma";
    if (separator_ == blank_separator && list_.head.rows == 1 && list_.head.cols <= 3) {
      advice = "; if this is Matrix Market, its %%MatrixMarket banner is missing";
    }
    lines_.fail("this row has " + counted(std::max<std::int64_t>(width, 0), "value", "values") +
                ", but line " + std::to_string(first_line_) + " has " + std::to_string(list_.head.cols) +
                ": " + excerpt(trimmed(lines_.line())) + advice);
  }

  // "1,5" may be one number, and three columns may be a coordinate file that has lost its banner.
  void watch_for_other_readings() {
    if (may_be_fractions_) {
      may_be_fractions_ =
          cells_.size() == 2 && !cells_[0].empty() && is_digit(cells_[1][0]) && is_number(lines_.line());
      const bool padded = may_be_fractions_ && cells_[1].size() > 1 && cells_[1][0] == '0';
      const bool scaled = may_be_fractions_ && !is_digits(cells_[1]);
      if (fraction_line_ == 0 && (padded || scaled || cells_[0] == "-0")) fraction_line_ = lines_.number();
    }
    if (may_be_coordinates_) {
      const auto count = [&](std::size_t i) {
        return is_digits(cells_[i]) ? parse_count(cells_[i]).value_or(0) : 0;
      };
      if (list_.head.rows == 0) sizes_ = {count(0), count(1), count(2)};
      may_be_coordinates_ = count(0) >= 1 && count(0) <= sizes_[0] && count(1) >= 1 && count(1) <= sizes_[1];
    }
  }

  void check_other_readings() {
    const std::string choice = "; choose with --decimal comma or --decimal point";
    if (may_be_fractions_ && fraction_line_ != 0) {
      lines_.fail_at(fraction_line_, "the comma may be a decimal comma or may separate two columns" + choice);
    }
    if (may_be_fractions_)
      lines_.warn_at(first_line_, "read as two columns, not as one with a decimal comma" + choice);
    if (may_be_coordinates_ && sizes_[2] != 0 && sizes_[2] == list_.head.rows - 1) {
      lines_.fail_at(first_line_,
                     "this looks like a coordinate file without its %%MatrixMarket banner; add the "
                     "banner or, if it is a table, separate its values with commas");
    }
  }

  line_reader& lines_;
  const read_options& options_;
  std::size_t limb_count_;
  value_parser values_;
  entry_list list_;
  cell_list cells_;
  char separator_ = blank_separator, heading_separator_ = blank_separator;
  std::int64_t first_line_ = 0, last_line_ = 0, fraction_line_ = 0;
  std::size_t heading_cells_ = 0, margin_ = 0, labels_ = 0;
  bool unnamed_first_column_ = false, has_gap_ = false, may_be_fractions_ = false,
       may_be_coordinates_ = false;
  std::array<std::int64_t, 3> sizes_{};
};

}  // namespace

entry_list read_table(line_reader& lines, const read_options& options, std::size_t limb_count) {
  return table_reader(lines, options, limb_count).read();
}

}  // namespace qdblas::detail::io
