#include "io/bytes/line_reader.hpp"

#include <utility>

#include <qdblas/matrix_market.hpp>

#include "numbers/text/parse.hpp"
#include "platform/printable.hpp"

namespace qdblas {

read_error::read_error(const std::string& file, std::int64_t line, const std::string& cause)
    : std::runtime_error(detail::io::located(file, line, cause)), line_(line) {}

namespace detail::io {

bool is_comment(std::string_view line) {
  line = trimmed(line);
  if (!line.starts_with('#')) return line.starts_with('%');
  const std::size_t end = std::min(line.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ/0", 1), line.size());
  const std::string_view word = line.substr(1, end - 1), rest = line.substr(end);
  return word.empty() || !(word == "N/A" || word == "NV" || rest.starts_with('!') || rest.starts_with('?'));
}

std::string lower_cased(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = lower_case(c);
  return result;
}

std::string counted(std::int64_t count, const char* one, const char* many) {
  return std::to_string(count) + " " + (count == 1 ? one : many);
}

std::string located(const std::string& file, std::int64_t line, const std::string& message) {
  return printable(file) + (line == 0 ? "" : ':' + std::to_string(line)) + ": " + message;
}

line_reader::line_reader(std::istream& in, std::string name) : name_(std::move(name)) {
  try {
    source_ = open_text(in);
  } catch (const bad_input& error) {
    fail(error.what());
  }
}

bool line_reader::next_raw() {
  std::string_view text = source_->peek(1);
  if (text.empty()) return false;
  std::size_t length = 0;
  while (true) {
    while (length != text.size() && text[length] != '\n' && text[length] != '\r') ++length;
    if (length > longest_gap) throw bad_input("the line is longer than the limit of 64 MiB");
    // One byte past the end is needed to tell CRLF from CR.
    if (length + 2 <= text.size()) break;
    const std::size_t known = text.size();
    text = source_->peek(length + 2);
    if (text.size() == known) break;
  }
  const std::size_t ending = length == text.size() ? 0 : text.substr(length).starts_with("\r\n") ? 2 : 1;
  if (gap_ > longest_gap) throw bad_input("comments and blank lines go on beyond the limit of 64 MiB");
  gap_ += length + ending;
  source_->skip(length + ending);
  line_ = text.substr(0, length);
  is_ended_ = ending != 0;
  ++number_;
  if (replaces_spaces_) replace_no_break_spaces();
  return true;
}

void line_reader::treat_no_break_spaces_as_blanks() {
  replaces_spaces_ = true;
  replace_no_break_spaces();
}

void line_reader::replace_no_break_spaces() {
  constexpr std::string_view no_break_space = "\xc2\xa0";
  std::size_t at = line_.find(no_break_space);
  if (at == std::string_view::npos) return;
  edited_line_ = line_;
  for (; at != std::string::npos; at = edited_line_.find(no_break_space, at))
    edited_line_[at] = edited_line_[at + 1] = ' ';
  line_ = edited_line_;
}

void line_reader::move_to(numbered_line line) {
  line_ = edited_line_ = std::move(line.text);
  number_ = line.number;
  at_end_ = line_.empty();
}

bool line_reader::next_even_if_blank() {
  if (ahead_) {
    move_to(*std::exchange(ahead_, std::nullopt));
    return !at_end_;
  }
  try {
    if (next_raw()) return true;
  } catch (const bad_input& error) {
    fail_at(number_ + 1, error.what());
  }
  line_ = {};
  at_end_ = true;
  return false;
}

bool line_reader::next() {
  while (next_even_if_blank()) {
    if (!trimmed(line_).empty()) return true;
  }
  return false;
}

std::string_view line_reader::following() {
  if (!ahead_) {
    numbered_line current{std::string(line_), number_};
    next();
    ahead_ = {std::string(line_), number_};
    move_to(std::move(current));
  }
  return ahead_->text;
}

bool line_reader::next_data() {
  while (next()) {
    if (is_comment(line_)) continue;
    reset_gap();
    return true;
  }
  return false;
}

void line_reader::fail_at(std::int64_t line, const std::string& cause) const {
  throw read_error(name_, line, cause);
}

void line_reader::warn_at(std::int64_t line, const std::string& remark) {
  warnings_.push_back(located(name_, line, remark));
}

}  // namespace detail::io
}  // namespace qdblas
