// Plain tables, as NumPy, pandas, R and spreadsheets write them. Triplets are a table too.
#include <algorithm>
#include <cmath>
#include <utility>

#include "io/formats/spellings.hpp"
#include "io/formats/table_headings.hpp"
#include "io/formats/table_lookalikes.hpp"
#include "io/formats/triplets.hpp"
#include "io/formats/value_parser.hpp"
#include "numbers/text/parse.hpp"
#include "platform/printable.hpp"

namespace qdblas::detail::io {
namespace {

class table_reader {
 public:
  table_reader(line_reader& lines, const read_options& options, std::size_t limb_count)
      : lines_(lines),
        options_(options),
        limb_count_(limb_count),
        values_(lines, options, limb_count),
        layout_(skip_headings(lines, options)),
        first_line_(lines.number()),
        last_line_(first_line_) {}

  entry_list read() {
    start_table();
    do {
      if (is_comment(lines_.line())) {
        last_line_ = lines_.number();
        continue;
      }
      split_row(lines_.line(), layout_.separator, cells_);
      if (!cells_.empty()) read_row();
    } while (lines_.next());
    values_.settle_marks(list_.limbs);
    settle_labels();
    if (list_.head.is_coordinate) finish_triplets(lines_, list_, options_.base);
    require_memory(lines_, list_.head, options_, limb_count_);
    check_decimal_commas();
    if (options_.format == file_format::detect) check_other_formats();
    return std::move(list_);
  }

 private:
  [[nodiscard]] bool first_column_is(first_column kind) const { return layout_.first_column == kind; }

  void start_table() {
    split_row(lines_.line(), layout_.separator, cells_);
    first_cell_ = cells_[layout_.margin];
    const bool has_four_cells = cells_.size() - layout_.margin == 4;
    const bool is_triplets = options_.format == file_format::triplets;
    // Rows cannot be read as entries while their first column is in doubt.
    if (is_triplets && first_column_is(first_column::labels_if_quoted))
      layout_.first_column = first_column::labels;
    if (is_triplets && first_column_is(first_column::labels_if_counting)) {
      layout_.first_column =
          has_four_cells && layout_.heading_names_indices ? first_column::labels : first_column::data;
    }
    skipped_ = layout_.margin +
               (first_column_is(first_column::labels) || first_column_is(first_column::names) ? 1 : 0);
    width_ = static_cast<std::int64_t>(cells_.size() - skipped_);
    list_.by_rows = true;
    list_.head.cols = width_;
    // One column can only be the vector that goes with a list of triplets.
    if (is_triplets && width_ != 1) start_triplets();
    if (layout_.separator == ';') values_.allow_thousands_points();
    may_be_fractions_ =
        layout_.separator == ',' && layout_.heading_cells != 2 && options_.decimal == decimal_mark::detect;
    starts_by_counting_ = layout_.heading_cells == 0 && width_ > 1 && counts_from(0, cells_, 0);
  }

  void start_triplets() {
    if (width_ != 3 && width_ != 4) {
      lines_.fail("expected \"row column value\" or \"row column real imaginary\", but found " +
                  excerpt(trimmed(lines_.line())) +
                  "; --format triplets,table gives each input its own format");
    }
    list_.head.is_coordinate = true;
    if (width_ == 4) list_.head.field = field::complex;
  }

  void read_row() {
    header& head = list_.head;
    const std::int64_t width = std::ssize(cells_) - static_cast<std::int64_t>(skipped_);
    const bool in_margin =
        std::any_of(cells_.begin(), cells_.begin() + std::min(layout_.margin, cells_.size()),
                    [](auto cell) { return !cell.empty(); });
    if (in_margin) lines_.fail_at(first_line_, "column 1 is empty");
    if (width != width_) reject_width(width);
    watch_first_column();
    if (head.is_coordinate) {
      read_triplet();
    } else {
      for (std::size_t i = skipped_; i != cells_.size(); ++i) read_cell(i);
    }
    watch_for_decimal_commas();
    lookalikes_.watch(cells_, skipped_, layout_.separator);
    const std::int64_t previous = std::exchange(last_line_, lines_.number());
    if (width == 1 && last_line_ > previous + 1 && !std::exchange(has_gap_, true)) {
      lines_.warn_at(previous + 1, "skipped an empty line in a single column; a value may be missing");
    }
    ++head.rows;
    const std::int64_t before = std::exchange(head.entries, head.entries + (head.is_coordinate ? 1 : width));
    if (before >> 16 != head.entries >> 16) require_memory(lines_, head, options_, limb_count_);
    lines_.reset_gap();
  }

  void read_triplet() {
    list_.positions.push_back({parse_triplet_index(lines_, cells_[skipped_], options_.base),
                               parse_triplet_index(lines_, cells_[skipped_ + 1], options_.base),
                               lines_.number()});
    if (width_ == 3) return read_cell(skipped_ + 2);
    for (const std::size_t part : {2, 3}) values_.append(cells_[skipped_ + part], list_.limbs);
  }

  void read_cell(std::size_t column) {
    const std::string_view cell = cells_[column];
    if (cell.empty()) lines_.fail("column " + std::to_string(column + 1) + " is empty");
    const auto parts = is_digit(cell.back()) ? std::nullopt : split_complex_text(cell);
    if (parts && std::exchange(list_.head.field, field::complex) != field::complex)
      values_.add_imaginary_parts(list_.limbs);
    values_.append(parts ? std::string_view(parts->real) : cell, list_.limbs);
    if (list_.head.field == field::complex)
      values_.append(parts ? std::string_view(parts->imag) : "0", list_.limbs);
  }

  [[noreturn]] void reject_width(std::int64_t width) const {
    std::string advice;
    if (layout_.separator == ',') advice = "; if the commas are decimal commas, say so with --decimal comma";
    if (layout_.separator == blank_separator && list_.head.rows == 1 && width_ <= 3) {
      advice = "; if this is Matrix Market, its %%MatrixMarket banner is missing";
    }
    lines_.fail("this row has " + counted(std::max<std::int64_t>(width, 0), "value", "values") +
                ", but line " + std::to_string(first_line_) + " has " + std::to_string(width_) + ": " +
                excerpt(trimmed(lines_.line())) + advice);
  }

  [[noreturn]] void reject_first_name() const {
    lines_.fail_at(
        first_line_,
        excerpt(first_cell_) + " is not a number; if the first column names the rows, say --row-labels yes");
  }

  void watch_first_column() {
    const std::string_view cell = cells_[layout_.margin];
    if (first_column_is(first_column::names) && is_value(cell)) reject_first_name();
    if (list_.head.rows == 0 && skipped_ == layout_.margin && layout_.heading_cells > 1 && !is_value(cell) &&
        width_ > 1)
      reject_first_name();
    if (skipped_ != layout_.margin && lower_cased(cell) == "total")
      lines_.warn_at(lines_.number(), "the row " + excerpt(cell) + " is read as a part of the matrix");
    if (first_column_is(first_column::labels_if_quoted) && !quotes_only_first_cell(lines_.line()))
      layout_.first_column = first_column::data;
    if (first_column_is(first_column::labels_if_counting))
      counts_ = counts_ && cell == std::to_string(list_.head.rows + (first_cell_ == "0" ? 0 : 1));
  }

  void settle_labels() {
    const header& head = list_.head;
    if (first_column_is(first_column::data) || options_.labels == row_labels::present) return;
    if (first_column_is(first_column::unnamed)) {
      return lines_.warn_at(
          first_line_,
          "the first columns have no heading, but are read as data; remove them if they name "
          "the rows");
    }
    if (first_column_is(first_column::names) && head.rows == 1 && layout_.heading_cells == 0)
      reject_first_name();
    if (first_column_is(first_column::labels_if_counting) &&
        (!counts_ || head.rows == 1 || (layout_.heading_is_prose && head.rows == head.cols))) {
      if (layout_.heading_is_prose && !counts_) return;
      return lines_.warn_at(first_line_,
                            "the first column has no heading, but is read as data; if it names the rows, say "
                            "--row-labels yes");
    }
    if (skipped_ == layout_.margin) drop_first_column();
    lines_.warn_at(first_line_,
                   std::string("skipped the first column as row labels") +
                       (layout_.heading_cells == 0 ? ", and read this line as data, not as headings" : "") +
                       (first_column_is(first_column::names) ? "" : "; --row-labels no keeps it"));
  }

  void drop_first_column() {
    header& head = list_.head;
    const std::int64_t cell = head.values_per_entry() * static_cast<std::int64_t>(limb_count_),
                       row = cell * head.cols;
    auto kept = list_.limbs.begin();
    for (auto next = kept; next != list_.limbs.end(); next += row)
      kept = std::copy(next + cell, next + row, kept);
    list_.limbs.erase(kept, list_.limbs.end());
    head.entries = head.rows * --head.cols;
  }

  // "1,5" may be one number.
  void watch_for_decimal_commas() {
    if (!may_be_fractions_) return;
    may_be_fractions_ =
        cells_.size() == 2 && !cells_[0].empty() && is_digit(cells_[1][0]) && is_number(lines_.line());
    const bool padded = may_be_fractions_ && cells_[1].size() > 1 && cells_[1][0] == '0';
    const bool scaled = may_be_fractions_ && !is_digits(cells_[1]);
    if (fraction_line_ == 0 && (padded || scaled || cells_[0] == "-0")) fraction_line_ = lines_.number();
  }

  void check_decimal_commas() {
    if (!may_be_fractions_) return;
    const std::string choice = "; choose with --decimal comma or --decimal point";
    if (fraction_line_ != 0)
      lines_.fail_at(fraction_line_, "the comma may be a decimal comma or may separate two columns" + choice);
    lines_.warn_at(first_line_, "read as two columns, not as one with a decimal comma" + choice);
  }

  void check_other_formats() {
    const auto is_fraction = [](double limb) { return limb != std::floor(limb); };
    if (starts_by_counting_ && list_.head.cols > 1 && std::ranges::any_of(list_.limbs, is_fraction)) {
      lines_.warn_at(
          first_line_,
          "read as data; if pandas wrote it to number the columns, remove it, or write with header=False");
    }
    lookalikes_.check(lines_, first_line_);
    check_table_is_no_list(lines_, list_, layout_, first_line_, limb_count_);
  }

  line_reader& lines_;
  const read_options& options_;
  std::size_t limb_count_;
  value_parser values_;
  table_layout layout_;
  table_lookalikes lookalikes_;
  entry_list list_;
  cell_list cells_;
  std::string first_cell_;
  std::int64_t first_line_, last_line_, fraction_line_ = 0, width_ = 0;
  std::size_t skipped_ = 0;  // Cells at the start of each row.
  bool has_gap_ = false, may_be_fractions_ = false, counts_ = true, starts_by_counting_ = false;
};

}  // namespace

entry_list read_table(line_reader& lines, const read_options& options, std::size_t limb_count) {
  return table_reader(lines, options, limb_count).read();
}

}  // namespace qdblas::detail::io
