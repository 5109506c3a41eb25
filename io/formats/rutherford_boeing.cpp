// The header's lines: a title; counts of lines; the type and sizes; the Fortran formats; and, if the counts
// say so, the type and sizes of the right-hand sides. Column pointers, row indices and values follow,
// counting from 1.
#include "io/formats/rutherford_boeing.hpp"

#include "io/formats/fortran_fields.hpp"
#include "io/formats/spellings.hpp"
#include "io/formats/value_parser.hpp"
#include "platform/printable.hpp"

namespace qdblas::detail::io {
namespace {

// Such as RUA: the field, the symmetry, and assembled or elemental.
bool is_type_code(std::string_view word) {
  const std::string code = lower_cased(word);
  return code.size() == 3 && code.find_first_of("rcipq") == 0 && code.find_first_of("suhzr", 1) == 1 &&
         code.find_first_of("ae", 2) == 2;
}

class reader {
 public:
  reader(line_reader& lines, const read_options& options, std::size_t limb_count)
      : lines_(lines),
        options_(options),
        limb_count_(limb_count),
        values_(lines, numbers(options), limb_count) {}

  entry_list read(std::optional<entry_list>& right_sides) {
    const int title_lines =
        lines_before_rutherford_boeing(lines_.bytes().peek(header_bytes).substr(0, header_bytes)).value_or(1);
    for (int i = 0; i != title_lines; ++i) lines_.next_even_if_blank();
    const bool has_sides = read_line_counts();
    entry_list list;
    list.head = read_type_and_sizes();
    read_formats(list.head.field != field::pattern, has_sides);
    if (has_sides) right_sides.emplace().head = read_sides_header(list.head);

    read_entries_of(list, value_format_);
    if (has_sides) read_entries_of(*right_sides, side_format_);
    if (!has_sides && lines_.next_data()) {
      lines_.fail("the header promises " + counted(list.head.entries, "entry", "entries") +
                  ", but more follow: " + excerpt(trimmed(lines_.line())));
    }
    // A damaged gzip file shows only at its end.
    while (lines_.next()) lines_.reset_gap();
    if (has_sides && right_sides->head.cols == 0) right_sides.reset();
    return list;
  }

 private:
  // --decimal is meant for a table that is read beside this file.
  static read_options numbers(read_options options) {
    options.decimal = decimal_mark::point;
    return options;
  }

  std::string_view header_line(const char* content) {
    if (!lines_.next()) lines_.fail(std::string("the file ends before the Rutherford-Boeing ") + content);
    return lines_.line();
  }

  std::int64_t take_count(std::string_view& rest, const char* role) const {
    const std::optional<std::int64_t> count = parse_count(take_field(rest));
    if (count && *count != INT64_MAX) return *count;
    lines_.fail(std::string("expected the Rutherford-Boeing count of ") + role + " in " +
                excerpt(trimmed(lines_.line())));
  }

  // Only the count for right-hand sides matters: the others are often wrong.
  bool read_line_counts() {
    std::string_view rest = header_line("line counts");
    for (int i = 0; i != 3; ++i) take_count(rest, "lines");
    take_field(rest);
    return parse_count(take_field(rest)).value_or(0) != 0;
  }

  header read_type_and_sizes() {
    std::string_view rest = header_line("type");
    const std::string_view word = take_field(rest);
    if (!is_type_code(word))
      lines_.fail(excerpt(word) + " is not a Rutherford-Boeing type such as RUA or RSA");
    const std::string code = lower_cased(word);
    if (code[2] == 'e')
      lines_.fail("the type " + excerpt(word) +
                  " is a list of finite elements; only assembled matrices are read");
    header head;
    head.is_coordinate = true;
    head.field = code[0] == 'r'   ? field::real
                 : code[0] == 'c' ? field::complex
                 : code[0] == 'i' ? field::integer
                                  : field::pattern;
    if (code[1] == 's' || code[1] == 'h') head.symmetry = symmetry::symmetric;
    if (code[1] == 'h' && head.field == field::complex) head.symmetry = symmetry::hermitian;
    if (code[1] == 'z') head.symmetry = symmetry::skew_symmetric;
    if (code[1] == 'z' && head.field == field::pattern)
      lines_.fail("a pattern has no signs, so it cannot be skew-symmetric");
    if (code[0] == 'q')
      lines_.warn_at(lines_.number(), "the values are kept in another file, so each entry is read as 1");
    head.rows = take_count(rest, "rows");
    head.cols = take_count(rest, "columns");
    head.entries = take_count(rest, "entries");
    if (head.symmetry != symmetry::general && head.rows != head.cols)
      lines_.fail("the type declares a symmetry, but a " + head.shape_text() + " matrix is not square");
    require_memory(lines_, head, options_, limb_count_);
    return head;
  }

  void read_formats(bool has_values, bool has_sides) {
    std::string_view rest = header_line("formats");
    const auto take = [&](const char* role) {
      const std::optional<fortran_format> format = take_fortran_format(lines_, rest);
      if (!format) lines_.fail(std::string("the Fortran format of the ") + role + " is missing");
      return *format;
    };
    pointer_format_ = take("column pointers");
    index_format_ = take("row indices");
    if (has_values) value_format_ = take("values");
    if (has_sides) side_format_ = take("right-hand sides");
  }

  header read_sides_header(const header& matrix) {
    std::string_view rest = header_line("type of the right-hand sides");
    const std::string code = lower_cased(trimmed(rest).substr(0, 1));
    if (code != "f" && code != "m")
      lines_.fail("expected the type of the right-hand sides, F or M, but found " + excerpt(trimmed(rest)));
    rest.remove_prefix(std::min(rest.find_first_of("0123456789"), rest.size()));
    header head;
    head.is_coordinate = code == "m";
    head.field = matrix.field == field::complex ? field::complex : field::real;
    head.rows = matrix.rows;
    head.cols = take_count(rest, "right-hand sides");
    if (head.is_coordinate) {
      head.entries = take_count(rest, "entries of the right-hand sides");
    } else if (__builtin_mul_overflow(head.rows, head.cols, &head.entries)) {
      lines_.fail("dense " + head.shape_text() + " right-hand sides cannot fit in memory");
    }
    read_options dense = options_;
    dense.form = storage::dense;
    require_memory(lines_, head, dense, limb_count_);
    return head;
  }

  // Where each column ends, counting entries from 0.
  std::deque<std::int64_t> read_pointers(const header& head) {
    field_reader fields(lines_, pointer_format_, head.cols + 1, "column pointers");
    std::deque<std::int64_t> ends;
    if (parse_count(fields.next()) != 1) lines_.fail("the first column pointer is not 1");
    for (std::int64_t j = 0, start = 0; j != head.cols; ++j) {
      const std::int64_t end = parse_index(lines_, fields.next(), "column pointer", head.entries + 1);
      if (end < start) lines_.fail("column " + std::to_string(j + 1) + " ends before it starts");
      start = ends.emplace_back(end);
    }
    if (const std::int64_t found = ends.empty() ? 0 : ends.back(); found != head.entries) {
      lines_.fail("the header promises " + counted(head.entries, "entry", "entries") +
                  ", but the column pointers give " + std::to_string(found));
    }
    return ends;
  }

  void read_entries_of(entry_list& list, const fortran_format& format) {
    const header& head = list.head;
    if (head.is_coordinate) {
      const std::deque<std::int64_t> ends = read_pointers(head);
      field_reader rows(lines_, index_format_, head.entries, "row indices");
      for (std::int64_t j = 0; j != head.cols; ++j) {
        while (std::ssize(list.positions) != ends[j]) {
          const std::int64_t row = parse_index(lines_, rows.next(), "row", head.rows);
          list.positions.push_back({row, j, lines_.number()});
        }
      }
    }
    // The check of memory keeps this from overflowing.
    const std::int64_t count = head.entries * head.values_per_entry();
    field_reader fields(lines_, format, count, "values");
    for (std::int64_t i = 0; i != count; ++i)
      values_.append(fields.next_real(), list.limbs, head.field == field::integer);
  }

  line_reader& lines_;
  const read_options& options_;
  std::size_t limb_count_;
  value_parser values_;
  fortran_format pointer_format_, index_format_, value_format_, side_format_;
};

}  // namespace

std::optional<int> lines_before_rutherford_boeing(std::string_view start) {
  // The last three lines that are not blank, and the count of lines before each.
  std::array<std::string_view, 3> recent;
  std::array<int, 3> before{};
  for (int count = 0; !start.empty(); ++count) {
    const std::size_t end = std::min(start.find_first_of("\r\n"), start.size());
    const std::string_view line = trimmed(start.substr(0, end));
    start.remove_prefix(std::min(end + (start.substr(end).starts_with("\r\n") ? 2 : 1), start.size()));
    if (line.empty()) continue;
    recent = {recent[1], recent[2], line};
    before = {before[1], before[2], count};
    std::string_view counts = recent[0], sizes = recent[1];
    if (line[0] == '(' && line.find_first_of("iI") != npos && is_digits(take_field(counts)) &&
        is_type_code(take_field(sizes)) && is_digits(take_field(sizes))) {
      return before[0];
    }
  }
  return std::nullopt;
}

entry_list read_rutherford_boeing(line_reader& lines, const read_options& options, std::size_t limb_count,
                                  std::optional<entry_list>& right_sides) {
  return reader(lines, options, limb_count).read(right_sides);
}

}  // namespace qdblas::detail::io
