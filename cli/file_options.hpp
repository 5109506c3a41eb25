// The options of every subcommand that reads matrices and writes a result, and what they do.
#pragma once

#include <iostream>
#include <string>
#include <system_error>

#include <qdblas/matrix_market.hpp>

#include "platform/atomic_file.hpp"

namespace qdblas::cli {

struct file_options {
  std::string output = "-";
  std::string precision = "qd";
  std::string read_as = "decimal";
  std::string decimal = "detect";
  int digits = 0;
  bool quiet = false;
};

// Calls job(dd()) or job(qd()).
template <class Job>
void in_chosen_precision(const file_options& options, const Job& job) {
  options.precision == "dd" ? job(dd()) : job(qd());
}

// Call it first: a destination that cannot be written is bad usage, and is better known before the work.
inline atomic_file open_output(const file_options& options) {
  try {
    return atomic_file(options.output);
  } catch (const std::system_error& error) {
    throw std::invalid_argument(error.what());
  }
}

// Shows the reader's warnings, even when the summary is not wanted.
template <class T>
matrix_file<T> read_input(const std::string& path, const file_options& options,
                          storage form = storage::as_in_file) {
  const decimal_mark mark = options.decimal == "point"   ? decimal_mark::point
                            : options.decimal == "comma" ? decimal_mark::comma
                                                         : decimal_mark::detect;
  auto file =
      read_matrix_market<T>(path, {.form = form, .decimal = mark, .as_double = options.read_as == "double"});
  for (const std::string& warning : file.warnings) std::cerr << "qdblas: warning: " << warning << '\n';
  return file;
}

template <class T>
void write_output(atomic_file& output, const matrix_file<T>& result, const file_options& options,
                  const std::string& comment) {
  write_matrix_market(output.stream(), result, {.digits = options.digits, .comments = {comment}});
  output.commit();
}

}  // namespace qdblas::cli
