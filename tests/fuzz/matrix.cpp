// Any bytes are refused with a printable read_error, or give a matrix that can be written and read again.
#include <sstream>

#include <qdblas/matrix_market.hpp>

#include "platform/printable.hpp"
#include "tests/fuzz/require.hpp"

namespace qdblas::testing {
namespace {

template <class T>
std::string written(const matrix_file<T>& file) {
  std::ostringstream out;
  write_matrix_market(out, file, {.digits = 15});
  return out.str();
}

template <class T>
void check_csv(const matrix_file<T>& file) {
  const auto* const dense = std::get_if<matrix<T>>(&file.real);
  if (dense == nullptr || dense->rows() == 0 || dense->cols() == 0) return;
  std::stringstream csv;
  write_csv(csv, file, {.digits = 15});
  require(written(read_matrix_market<T>(csv)) == written(file), "CSV reads back as itself");
}

template <class T>
void check(const std::string& bytes, const read_options& options) {
  std::istringstream in(bytes);
  matrix_file<T> file;
  try {
    file = read_matrix_market<T>(in, options);
  } catch (const read_error& error) {
    return require(detail::printable(error.what()) == error.what(), "the message is one line of text");
  }
  const std::string text = written(file);
  std::istringstream again(text);
  const matrix_file<T> back = read_matrix_market<T>(again);
  require(back.warnings.empty() && written(back) == text, "what is written reads back as itself");
  check_csv(file);
}

}  // namespace
}  // namespace qdblas::testing

// The length picks the options, so that every seed is an ordinary file.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace qdblas;
  const std::string bytes(reinterpret_cast<const char*>(data), size);
  const read_options options{
      .form = static_cast<storage>(size % 3),
      .decimal = size % 7 < 3 ? static_cast<decimal_mark>(size % 7) : decimal_mark::detect,
      .as_double = size % 5 == 0,
      .memory_limit = 1 << 16,
      .format = size % 11 < 6 ? static_cast<file_format>(size % 11) : file_format::detect,
      .base = static_cast<index_base>(size % 13 % 3),
      .labels = size % 17 < 3 ? static_cast<row_labels>(size % 17) : row_labels::detect};
  size % 2 == 0 ? testing::check<qd>(bytes, options) : testing::check<dd>(bytes, options);
  // Whatever its length, a seed reaches its own parser. Triplets have one only on request.
  for (const file_format format : {file_format::detect, file_format::triplets})
    testing::check<double>(bytes, {.memory_limit = options.memory_limit, .format = format});
  return 0;
}
