// The lines of a text file and their fields, and messages that say where a fault is.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "io/bytes/byte_source.hpp"

namespace qdblas::detail::io {

// Ctrl-Z is here because DOS programs end a file with it.
constexpr bool is_blank(char c) {
  return c <= ' ' && (c == ' ' || c == '\t' || c == '\f' || c == '\v' || c == '\x1a');
}
constexpr bool starts_comment(char c) { return c == '%' || c == '#'; }

constexpr std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

// Takes the first run of other characters than blanks. It is empty when none is left.
constexpr std::string_view take_field(std::string_view& text) {
  std::size_t first = 0;
  while (first != text.size() && is_blank(text[first])) ++first;
  std::size_t last = first;
  while (last != text.size() && !is_blank(text[last])) ++last;
  const std::string_view field(text.data() + first, last - first);
  text.remove_prefix(last);
  return field;
}

// A spreadsheet's error values, such as #N/A and #DIV/0!, are no comments.
bool is_comment(std::string_view line);

std::string lower_cased(std::string_view text);

// For example "1 entry" and "2 entries".
std::string counted(std::int64_t count, const char* one, const char* many);

// "file:line: message", or "file: message" when the line is 0.
std::string located(const std::string& file, std::int64_t line, const std::string& message);

class line_reader {
 public:
  // The most that one line may hold, and that may pass with no data in it.
  static constexpr std::size_t longest_gap = 64 << 20;

  line_reader(std::istream& in, std::string name);

  // Moves to the next line that is not blank, or returns false at the end. Lines end in LF, CRLF or CR.
  bool next();
  // Skips comments too.
  bool next_data();
  // Skips nothing, for formats in which a line's number tells what it holds.
  bool next_even_if_blank();
  // The line that next() will move to, or an empty one. Views of the current line lose their validity.
  std::string_view following();
  // From this line on. Text copied from a web page has them; but in a table they may group digits.
  void treat_no_break_spaces_as_blanks();
  // Says that the current line held data.
  void reset_gap() { gap_ = 0; }

  // What is still unread, for a binary format or a look ahead.
  [[nodiscard]] byte_source& bytes() const { return *source_; }
  // False only for a last line, which may have been cut short.
  [[nodiscard]] bool line_is_ended() const { return is_ended_; }
  [[nodiscard]] bool at_end() const { return at_end_; }
  // Valid until the next move.
  [[nodiscard]] std::string_view line() const { return line_; }
  [[nodiscard]] std::int64_t number() const { return number_; }

  [[noreturn]] void fail(const std::string& cause) const { fail_at(number_, cause); }
  [[noreturn]] void fail_at(std::int64_t line, const std::string& cause) const;
  void warn_at(std::int64_t line, const std::string& remark);
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  struct numbered_line {
    std::string text;
    std::int64_t number;
  };

  void move_to(numbered_line line);
  bool next_raw();
  void replace_no_break_spaces();

  std::string name_;
  std::unique_ptr<byte_source> source_;
  std::string_view line_;
  std::int64_t number_ = 0;
  std::size_t gap_ = 0;
  bool at_end_ = false, replaces_spaces_ = false, is_ended_ = true;
  std::string edited_line_;
  std::optional<numbered_line> ahead_;
  std::vector<std::string> warnings_;
};

}  // namespace qdblas::detail::io
