#include "cli/sibling.hpp"

#include <cerrno>
#include <system_error>

#include "platform/console.hpp"

namespace qdblas::cli {

void run_sibling(const std::string& name, std::vector<std::string> arguments) {
  const std::filesystem::path self = detail::own_program();
  const std::string program = (self.parent_path() / name).replace_extension(self.extension()).string();
  detail::become(program, std::move(arguments));
  throw std::system_error(
      errno, std::generic_category(),
      "cannot run " + program + ", which needs a build from source with QDBLAS_BUILD_BENCHMARKS");
}

}  // namespace qdblas::cli
