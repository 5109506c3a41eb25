#include "io/formats/table_lookalikes.hpp"

#include "io/formats/spellings.hpp"

namespace qdblas::detail::io {
namespace {

bool is_position(std::string_view cell) {
  if (!cell.starts_with('(') || cell.find(',') == std::string_view::npos) return false;
  const auto parts = split_complex_text(cell);
  return parts && is_digits(parts->real) && is_digits(parts->imag);
}

bool is_signed_imaginary(std::string_view cell) {
  if (!cell.starts_with('+') && !cell.starts_with('-')) return false;
  const auto parts = split_complex_text(cell);
  return parts && parts->real == "0";
}

}  // namespace

void table_lookalikes::watch(const cell_list& cells, std::size_t first, char separator) {
  const std::size_t width = cells.size() - first;
  lists_positions_ = lists_positions_ && width == 2 && (separator == blank_separator || separator == '\t') &&
                     is_position(cells[first]) && !is_position(cells[first + 1]);

  splits_sums_ = splits_sums_ && separator == blank_separator && width % 2 == 0;
  for (std::size_t i = first; splits_sums_ && i != cells.size(); i += 2) {
    splits_sums_ = is_signed_imaginary(cells[i + 1]) && is_number(cells[i]);
    has_plus_ = has_plus_ || cells[i + 1].starts_with('+');
  }

  const std::string_view lead = cells[first].substr(cells[first].starts_with('-') ? 1 : 0);
  groups_thousands_ = groups_thousands_ && separator == ',' && width > 2 && is_digits(lead) &&
                      lead.size() <= 3 && lead[0] != '0';
  for (std::size_t i = first + 1; groups_thousands_ && i != cells.size(); ++i) {
    groups_thousands_ = cells[i].size() == 3 && is_digits(cells[i]);
    has_padded_group_ = has_padded_group_ || cells[i].starts_with('0');
  }
}

void table_lookalikes::check(const line_reader& lines, std::int64_t first_line) const {
  const auto refuse = [&](const std::string& cause) {
    lines.fail_at(first_line, cause + ", or say --format table if this is a table");
  };
  if (lists_positions_) {
    refuse(
        "this may be a printed sparse matrix, \"(row, column) value\"; remove the brackets and commas and "
        "say "
        "--format triplets");
  }
  if (splits_sums_ && has_plus_)
    refuse("each pair of cells may be one complex number; remove the blanks before the imaginary parts");
  if (groups_thousands_ && has_padded_group_) refuse("the commas may be thousands separators; remove them");
}

}  // namespace qdblas::detail::io
