#include <cerrno>
#include <fstream>
#include <iostream>
#include <system_error>

#include "io/formats/assemble.hpp"

namespace qdblas {

template <class T>
matrix_file<T> read_matrix_market(std::istream& in, const read_options& options, const std::string& name) {
  using namespace detail::io;
  constexpr std::size_t limb_count = detail::limbs_in<T>;
  try {
    line_reader lines(in, name);
    const std::optional<header> head = read_header(lines);
    entry_list list =
        head ? read_entries(lines, *head, options, limb_count) : read_table(lines, options, limb_count);
    return assembler<T>(lines, std::move(list)).assemble(options.form);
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
