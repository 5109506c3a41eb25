// The options of every subcommand that reads matrices and writes a result, and what they do.
#pragma once

#include <string>
#include <vector>

#include <qdblas/matrix_market.hpp>

#include "platform/atomic_file.hpp"

namespace qdblas::cli {

struct file_options {
  std::string output = "-", output_format = "auto";
  std::string precision = "qd";
  std::vector<file_format> formats;  // One for all inputs, or one for each.
  std::string read_as = "decimal", decimal = "detect", index_base = "auto", row_labels = "auto";
  int digits = 0;
  bool quiet = false;
};

enum class input_role { first, second_factor, right_side };

// One name, or two with a comma between. Throws std::invalid_argument.
std::vector<file_format> parse_formats(const std::string& list);

// Calls job(dd()) or job(qd()).
template <class Job>
void in_chosen_precision(const file_options& options, const Job& job) {
  options.precision == "dd" ? job(dd()) : job(qd());
}

// Shown even when the summary is not wanted.
void warn(const std::string& message);

// Call it first: a destination that cannot be written is bad usage, and is better known before the work.
atomic_file open_output(const file_options& options);

// Shows progress and the reader's warnings.
template <class T>
matrix_file<T> read_input(const std::string& path, const file_options& options,
                          input_role role = input_role::first, storage form = storage::as_in_file);

// Shows progress. Only Matrix Market keeps the comment.
template <class T>
void write_draft(atomic_file& output, const matrix_file<T>& result, const file_options& options,
                 const std::string& comment);
template <class T>
void write_output(atomic_file& output, const matrix_file<T>& result, const file_options& options,
                  const std::string& comment) {
  write_draft(output, result, options, comment);
  output.commit();
}

// Moves out the right-hand sides that the file carries. It must have some.
template <class T>
matrix_file<T> take_right_sides(matrix_file<T>& file) {
  matrix_file<T> sides;
  sides.real = std::move(file.rhs.value());
  if (file.rhs_imag) sides.imag = std::move(*file.rhs_imag);
  return sides;
}

}  // namespace qdblas::cli
