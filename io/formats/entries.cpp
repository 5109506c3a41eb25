#include "io/formats/entries.hpp"

#include "io/formats/spellings.hpp"
#include "io/formats/value_parser.hpp"
#include "platform/memory_limit.hpp"
#include "platform/printable.hpp"

namespace qdblas::detail::io {
namespace {

// At the peak, when the list of entries and the matrix exist together.
double bytes_to_read(const header& head, storage form, std::size_t limb_count) {
  const double parts = head.field == field::complex ? 2 : 1;
  const double value = parts * 8 * static_cast<double>(limb_count);
  const double listed = head.entries;
  const double stored = head.symmetry == symmetry::general ? listed : 2 * listed;
  double bytes = listed * (value + (head.is_coordinate ? sizeof(position) : 0));
  if (head.is_coordinate || form == storage::sparse) {
    bytes += stored * (value + 16) + static_cast<double>(head.cols) * 8 * (1 + parts);
  }
  if (!head.is_coordinate || form == storage::dense) {
    bytes += value * static_cast<double>(head.rows) * static_cast<double>(head.cols);
  }
  return bytes;
}

[[noreturn]] void reject_entry(const line_reader& lines, const header& head) {
  constexpr std::array indices = {"", "index ", "row column "};
  constexpr std::array values = {"", "value", "real imaginary"};
  const std::string form = std::string(indices[head.indices_per_entry()]) + values[head.values_per_entry()];
  const std::string_view line = trimmed(lines.line());
  std::string advice;
  if (head.is_coordinate || head.field == field::complex) {
    if (line.find_first_of(",;") != std::string_view::npos) advice = "; separate the fields with spaces";
  } else {
    advice = "; an array has one value a line, column after column (a table of rows needs no header)";
  }
  lines.fail("expected \"" + std::string(trimmed(form)) + "\", but found " + excerpt(line) + advice);
}

// Some programs write "pattern" over entries that have values. The first entry decides for all.
void look_for_values(line_reader& lines, header& head) {
  std::string_view rest = lines.line();
  for (int i = 0; i != head.indices_per_entry(); ++i) take_field(rest);
  if (!is_number(take_field(rest))) return;
  head.field = is_number(take_field(rest)) ? field::complex : field::real;
  lines.warn_at(lines.number(), "the banner says pattern, but the entries have values, which are used");
}

void read_entry(const line_reader& lines, value_parser& values, entry_list& list) {
  const header& head = list.head;
  const int index_count = head.indices_per_entry();
  const int field_count = index_count + head.values_per_entry();
  std::array<std::string_view, 4> fields;
  std::string_view rest = lines.line();
  for (int i = 0; i != field_count; ++i) {
    fields[i] = take_field(rest);
    if (fields[i].empty()) reject_entry(lines, head);
  }
  if (rest = trimmed(rest); !rest.empty() && !starts_comment(rest[0])) reject_entry(lines, head);

  if (head.is_coordinate) {
    const std::int64_t row = parse_index(lines, fields[0], head.is_vector ? "index" : "row", head.rows);
    const std::int64_t col = head.is_vector ? 0 : parse_index(lines, fields[1], "column", head.cols);
    list.positions.push_back({row, col, lines.number()});
  }
  for (int i = index_count; i != field_count; ++i)
    values.append(fields[i], list.limbs, head.field == field::integer);
}

}  // namespace

std::int64_t parse_index(const line_reader& lines, std::string_view text, const char* role,
                         std::int64_t size) {
  const std::optional<std::int64_t> index = parse_count(text);
  if (index && *index >= 1 && *index <= size) return *index - 1;
  lines.fail(std::string(role) + " " + excerpt(text) + " is not a whole number from 1 to " +
             std::to_string(size) + (index == 0 ? "; this format counts from 1" : ""));
}

void require_memory(const line_reader& lines, const header& head, const read_options& options,
                    std::size_t limb_count) {
  const double bytes = bytes_to_read(head, options.form, limb_count);
  const double limit = options.memory_limit > 0 ? static_cast<double>(options.memory_limit) : memory_limit();
  if (bytes <= limit) return;
  const std::string what =
      "a " + head.shape_text() + " matrix with " + counted(head.entries, "entry", "entries");
  lines.fail(memory_refusal(what, bytes, limit));
}

entry_list read_entries(line_reader& lines, const header& head, const read_options& options,
                        std::size_t limb_count) {
  require_memory(lines, head, options, limb_count);
  const std::string promise = "the header promises " + counted(head.entries, "entry", "entries");
  entry_list list;
  list.head = head;
  value_parser values(lines, options, limb_count);
  for (std::int64_t count = 0; count != head.entries; ++count) {
    if (!lines.next_data()) lines.fail(promise + ", but the file ends after " + std::to_string(count));
    if (count == 0 && head.field == field::pattern) {
      look_for_values(lines, list.head);
      require_memory(lines, list.head, options, limb_count);
    }
    read_entry(lines, values, list);
  }
  if (lines.next_data()) {
    const bool packed = !head.is_coordinate && head.symmetry != symmetry::general;
    lines.fail(promise + (packed ? " (the lower triangle)" : "") +
               ", but more follow: " + excerpt(trimmed(lines.line())));
  }
  values.settle_marks(list.limbs);
  return list;
}

}  // namespace qdblas::detail::io
