#include "cli/file_options.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <system_error>

#include "cli/outline.hpp"
#include "cli/progress_line.hpp"
#include "numbers/text/parse.hpp"
#include "platform/file_reading.hpp"
#include "platform/printable.hpp"

namespace qdblas::cli {
namespace {

template <class Value>
Value chosen(const std::string& word, std::initializer_list<std::pair<const char*, Value>> choices) {
  for (const auto& [name, value] : choices) {
    if (word == name) return value;
  }
  return Value::detect;
}

std::string lower_cased(std::string text) {
  std::transform(text.begin(), text.end(), text.begin(), detail::lower_case);
  return text;
}

file_format format_named(const std::string& name) {
  const auto format = chosen<file_format>(name, {{"matrix-market", file_format::matrix_market},
                                                 {"table", file_format::table},
                                                 {"triplets", file_format::triplets},
                                                 {"rutherford-boeing", file_format::rutherford_boeing},
                                                 {"npy", file_format::npy}});
  if (format != file_format::detect || name == "auto") return format;
  throw std::invalid_argument("--format " + detail::excerpt(name) +
                              " is none of auto, matrix-market, table, triplets, rutherford-boeing and npy");
}

// One --format is meant for the first input, and for the other only where that could need it.
file_format format_of(const file_options& options, input_role role) {
  if (options.formats.empty()) return file_format::detect;
  const file_format format = role == input_role::first ? options.formats.front() : options.formats.back();
  const bool applies = role == input_role::first || options.formats.size() == 2 ||
                       format == file_format::table ||
                       (format == file_format::triplets && role == input_role::second_factor);
  return applies ? format : file_format::detect;
}

read_options reading_of(const file_options& options, input_role role, storage form) {
  return {.form = form,
          .decimal = chosen<decimal_mark>(options.decimal,
                                          {{"point", decimal_mark::point}, {"comma", decimal_mark::comma}}),
          .as_double = options.read_as == "double",
          .format = format_of(options, role),
          .base = chosen<index_base>(options.index_base, {{"0", index_base::zero}, {"1", index_base::one}}),
          .labels = chosen<row_labels>(options.row_labels,
                                       {{"yes", row_labels::present}, {"no", row_labels::absent}})};
}

// Counts the bytes as they are stored, so that a compressed file has a known total too.
class counted_file : public std::streambuf {
 public:
  counted_file(const std::string& path, progress_line& line) : line_(line) {
    file_.open(path, std::ios::in | std::ios::binary);
  }

  [[nodiscard]] bool is_open() const { return file_.is_open(); }

 private:
  int_type underflow() override {
    const std::streamsize count = detail::read_from_file(file_, buffer_.data(), std::ssize(buffer_));
    line_.advance(count);
    setg(buffer_.data(), buffer_.data(), buffer_.data() + count);
    return count == 0 ? traits_type::eof() : traits_type::to_int_type(buffer_[0]);
  }

  std::filebuf file_;
  progress_line& line_;
  std::vector<char> buffer_ = std::vector<char>(1 << 16);
};

template <class T>
matrix_file<T> read_with_progress(const std::string& path, const read_options& options, bool quiet) {
  std::error_code has_no_size;
  const auto size = std::filesystem::file_size(path, has_no_size);
  const bool is_stream = path == "-" || has_no_size;
  // A pipe waits for a program, or a person, who may be using the terminal.
  progress_line line(!quiet && !is_stream);
  if (!line.is_shown()) return read_matrix_market<T>(path, options);
  line.start("reading " + path, static_cast<double>(size));
  counted_file file(path, line);
  std::istream in(&file);
  return file.is_open() ? read_matrix_market<T>(in, options, path) : read_matrix_market<T>(path, options);
}

std::string output_extension(const file_options& options) {
  return lower_cased(std::filesystem::path(options.output).extension().string());
}

// Progress would be drawn into the result, or over the program that a pipe leads to.
bool output_may_use_terminal(const file_options& options) {
  std::error_code absent;
  const auto status = std::filesystem::status(options.output == "-" ? "/dev/stdout" : options.output, absent);
  return std::filesystem::is_other(status) && options.output != "/dev/null";
}

}  // namespace

std::vector<file_format> parse_formats(const std::string& list) {
  const std::string names = lower_cased(list);
  const std::size_t comma = names.find(',');
  if (comma == std::string::npos) return {format_named(names)};
  return {format_named(names.substr(0, comma)), format_named(names.substr(comma + 1))};
}

void warn(const std::string& message) {
  std::cerr << "qdblas: warning: " + detail::printable(message) + '\n';
}

atomic_file open_output(const file_options& options) {
  const std::string extension = output_extension(options);
  for (const char* other : {".npy", ".npz", ".mat", ".xlsx", ".rb", ".rua", ".rsa", ".hb", ".gz", ".tsv"}) {
    if (extension == other && options.output_format == "auto")
      warn(options.output + " gets Matrix Market text, whatever its name says; only .csv changes the format");
  }
  try {
    return atomic_file(options.output);
  } catch (const std::system_error& error) {
    throw std::invalid_argument(error.what());
  }
}

template <class T>
matrix_file<T> read_input(const std::string& path, const file_options& options, input_role role,
                          storage form) {
  matrix_file<T> file = read_with_progress<T>(path, reading_of(options, role, form), options.quiet);
  for (const std::string& warning : file.warnings) warn(warning);
  return file;
}

template <class T>
void write_draft(atomic_file& output, const matrix_file<T>& result, const file_options& options,
                 const std::string& comment) {
  const bool is_csv =
      options.output_format == "auto" ? output_extension(options) == ".csv" : options.output_format == "csv";
  const outline shape(result);
  progress_line line(!options.quiet && !output_may_use_terminal(options));
  line.start("writing " + (options.output == "-" ? "the result" : options.output),
             shape.stored * shape.parts);
  const write_options style{.digits = options.digits, .comments = {comment}};
  is_csv ? write_csv(output.stream(), result, style) : write_matrix_market(output.stream(), result, style);
  output.stream().flush();
}

template matrix_file<dd> read_input(const std::string&, const file_options&, input_role, storage);
template matrix_file<qd> read_input(const std::string&, const file_options&, input_role, storage);
template void write_draft(atomic_file&, const matrix_file<dd>&, const file_options&, const std::string&);
template void write_draft(atomic_file&, const matrix_file<qd>&, const file_options&, const std::string&);

}  // namespace qdblas::cli
