#include <cerrno>
#include <fstream>
#include <iostream>
#include <system_error>

#include "io/formats/assemble.hpp"
#include "io/formats/npy.hpp"
#include "io/formats/rutherford_boeing.hpp"
#include "platform/float_state.hpp"

namespace qdblas {
namespace {

using namespace detail::io;

// Matrix Market is not among these: any number of comments may come before its banner.
file_format format_told_by(std::string_view start) {
  if (start.starts_with(npy_magic)) return file_format::npy;
  return lines_before_rutherford_boeing(start) ? file_format::rutherford_boeing : file_format::detect;
}

entry_list read_any(line_reader& lines, const read_options& options, std::size_t limb_count,
                    std::optional<entry_list>& right_sides) {
  const file_format told = format_told_by(lines.bytes().peek(header_bytes).substr(0, header_bytes));
  const auto is = [&](file_format format) { return options.format == format; };
  if (is(file_format::npy) || (told == file_format::npy && !is(file_format::rutherford_boeing)))
    return read_npy(lines, options, limb_count);
  if (is(file_format::rutherford_boeing) || told == file_format::rutherford_boeing)
    return read_rutherford_boeing(lines, options, limb_count, right_sides);
  std::optional<header> head = read_header(lines);
  if (!head && is(file_format::matrix_market)) head = read_bare_sizes(lines);
  return head ? read_entries(lines, *head, options, limb_count) : read_table(lines, options, limb_count);
}

}  // namespace

template <class T>
matrix_file<T> read_matrix_market(std::istream& in, const read_options& options, const std::string& name) {
  const detail::standard_float_state state;
  try {
    line_reader lines(in, name);
    std::optional<entry_list> right_sides;
    matrix_file<T> file = assembler<T>(lines, read_any(lines, options, detail::limbs_in<T>, right_sides))
                              .assemble(options.form);
    if (right_sides) {
      matrix_file<T> sides = assembler<T>(lines, std::move(*right_sides)).assemble(storage::dense);
      file.rhs = std::get<matrix<T>>(std::move(sides.real));
      if (sides.imag) file.rhs_imag = std::get<matrix<T>>(std::move(*sides.imag));
    }
    return file;
  } catch (const bad_input& error) {
    throw read_error(name, 0, error.what());
  } catch (const std::bad_alloc&) {
    throw read_error(name, 0, "the matrix does not fit in the memory that is left");
  } catch (const std::length_error& error) {
    throw read_error(name, 0, std::string("the matrix is too large: ") + error.what());
  }
}

template <class T>
matrix_file<T> read_matrix_market(const std::string& path, const read_options& options) {
  if (path == "-") return read_matrix_market<T>(std::cin, options, "standard input");
  std::ifstream file(path, std::ios::binary);
  if (!file) throw read_error(path, 0, "cannot open: " + std::generic_category().message(errno));
  return read_matrix_market<T>(file, options, path);
}

#define QDBLAS_INSTANTIATE(T)                                                               \
  template QDBLAS_API matrix_file<T> read_matrix_market(std::istream&, const read_options&, \
                                                        const std::string&);                \
  template QDBLAS_API matrix_file<T> read_matrix_market(const std::string&, const read_options&);
QDBLAS_INSTANTIATE(double)
QDBLAS_INSTANTIATE(dd)
QDBLAS_INSTANTIATE(qd)

}  // namespace qdblas
