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
      .memory_limit = 1 << 16};
  size % 2 == 0 ? testing::check<qd>(bytes, options) : testing::check<dd>(bytes, options);
  return 0;
}
