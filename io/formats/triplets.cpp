#include "io/formats/triplets.hpp"

#include <algorithm>
#include <cmath>

#include "platform/printable.hpp"

namespace qdblas::detail::io {
namespace {

template <class Value>
double count_distinct(std::vector<Value> values) {
  std::sort(values.begin(), values.end());
  return static_cast<double>(std::unique(values.begin(), values.end()) - values.begin());
}

bool is_index(double x) { return x >= 0 && x < 0x1p53 && x == std::floor(x); }

// The share of the indices from the first to the largest that occur. It is 0 if only one does.
double coverage(const std::vector<double>& indices, double first) {
  const double count = count_distinct(indices);
  return count < 2 ? 0 : count / (*std::max_element(indices.begin(), indices.end()) + 1 - first);
}

enum class resemblance { none, triplets_perhaps, triplets, coordinate_file };

resemblance resemblance_of(const entry_list& table, std::size_t limb_count) {
  const header& head = table.head;
  // A fourth column would hold imaginary parts.
  if (head.field == field::complex || head.rows < 2 || (head.cols != 3 && (head.cols != 4 || head.rows <= 4)))
    return resemblance::none;
  const auto cell = [&](std::int64_t i, int j) { return table.limbs[(i * head.cols + j) * limb_count]; };
  std::vector<double> rows, cols;
  std::vector<std::pair<double, double>> pairs;
  std::int64_t zeros = 0;
  bool has_fractions = false,
       fits_first_row = head.cols == 3 && cell(0, 2) == static_cast<double>(head.rows - 1);
  for (std::int64_t i = 0; i != head.rows; ++i) {
    if (!is_index(cell(i, 0)) || !is_index(cell(i, 1))) return resemblance::none;
    pairs.emplace_back(rows.emplace_back(cell(i, 0)), cols.emplace_back(cell(i, 1)));
    zeros += cell(i, 2) == 0 && cell(i, static_cast<int>(head.cols) - 1) == 0 ? 1 : 0;
    has_fractions = has_fractions || cell(i, 2) != std::floor(cell(i, 2));
    for (const int j : {0, 1}) fits_first_row = fits_first_row && cell(i, j) >= 1 && cell(i, j) <= cell(0, j);
  }
  if (fits_first_row) return resemblance::coordinate_file;

  const double first = std::min({1.0, std::ranges::min(rows), std::ranges::min(cols)});
  const double covered = std::min(coverage(rows, first), coverage(cols, first));
  const bool has_repeats = count_distinct(std::move(pairs)) != static_cast<double>(head.rows);
  // A square table is far more common than a list of three entries.
  if (head.rows <= 3) {
    return covered == 1 && !has_repeats && zeros == 0 ? resemblance::triplets_perhaps : resemblance::none;
  }
  const bool well_covered = covered == 1 || (covered >= 0.5 && head.rows >= 16);
  if (well_covered && !has_repeats && 2 * zeros < head.rows) return resemblance::triplets;
  return covered >= 0.5 || (covered > 0 && has_fractions) ? resemblance::triplets_perhaps : resemblance::none;
}

}  // namespace

std::int64_t parse_triplet_index(const line_reader& lines, std::string_view text, index_base base) {
  const std::optional<std::int64_t> index = parse_count(text);
  if (!index || *index == INT64_MAX)
    lines.fail("the index " + excerpt(text) + " is not a whole number from 0 to 2^63 - 2");
  if (*index == 0 && base == index_base::one) lines.fail("an index is 0, but they were said to count from 1");
  return *index;
}

void finish_triplets(line_reader& lines, entry_list& list, index_base base) {
  const auto has_zero = [](const position& at) { return at.row == 0 || at.col == 0; };
  const bool from_zero = base == index_base::zero || std::ranges::any_of(list.positions, has_zero);
  header& head = list.head;
  head.rows = head.cols = 0;
  for (position& at : list.positions) {
    if (!from_zero) --at.row, --at.col;
    head.rows = std::max(head.rows, at.row + 1);
    head.cols = std::max(head.cols, at.col + 1);
  }
  const position& first = list.positions.front();
  if (!from_zero && first.row + 1 == head.rows && first.col + 1 == head.cols && head.entries > 1 &&
      list.limbs.front() == static_cast<double>(head.entries - 1)) {
    lines.warn_at(first.line, "read as an entry; if it is a size line, say --format matrix-market");
  }
}

void check_table_is_no_list(line_reader& lines, const entry_list& table, const table_layout& layout,
                            std::int64_t first_line, std::size_t limb_count) {
  if (layout.heading_cells != 0 && !layout.heading_names_indices && !layout.heading_is_prose) return;
  const resemblance other = resemblance_of(table, limb_count);
  if (other == resemblance::none) return;
  // Commas, semicolons and titles speak for a table.
  const bool is_bare =
      layout.heading_cells == 0 && (layout.separator == blank_separator || layout.separator == '\t');
  const bool is_coordinate_file = other == resemblance::coordinate_file;
  if (is_coordinate_file && is_bare && layout.separator == blank_separator) {
    lines.fail_at(first_line,
                  "this may be a table, or a coordinate file without its %%MatrixMarket banner; choose with "
                  "--format table or --format matrix-market");
  }
  if (other == resemblance::triplets && (is_bare || layout.heading_names_indices)) {
    lines.fail_at(first_line,
                  "this may be a table, or triplets \"row column value\"; choose with --format table or "
                  "--format triplets");
  }
  lines.warn_at(first_line, "read as a " + table.head.shape_text() +
                                " table; if its rows are \"row column value\", say --format " +
                                (is_coordinate_file ? "matrix-market" : "triplets"));
}

}  // namespace qdblas::detail::io
