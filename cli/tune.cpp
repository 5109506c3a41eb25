#include "cli/tune.hpp"

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <optional>
#include <sstream>

#include <qdblas/runtime.hpp>

#include "platform/atomic_file.hpp"
#include "platform/printable.hpp"
#include "tune/search.hpp"

namespace qdblas::cli {
namespace {

namespace fs = std::filesystem;

void report(const tune::outcome& step) {
  std::fprintf(stderr, "[%2d/%d] %-23s %s", step.step, step.steps, step.parameter.c_str(),
               step.chosen_value.c_str());
  if (step.chosen_value != step.default_value) {
    std::fprintf(stderr, ", %.0f%% faster than the default %s", 100 * (step.gain - 1),
                 step.default_value.c_str());
  }
  std::fputc('\n', stderr);
}

// Entries for other CPUs and ISAs are kept. A file that cannot be read as a profile is kept beside it.
std::string merged_profile(const std::string& path) {
  if (!fs::is_regular_file(path)) return updated_profile("");
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::ostringstream existing;
  existing << file.rdbuf();
  try {
    return updated_profile(existing.str());
  } catch (const std::runtime_error& error) {
    std::string backup = path + ".bak";
    for (int number = 2; fs::exists(backup); ++number) backup = path + ".bak" + std::to_string(number);
    fs::copy_file(path, backup);
    std::cerr << detail::printable("The old profile was not usable (" + std::string(error.what()) +
                                   "); it is kept as " + backup)
              << '\n';
    return updated_profile("");
  }
}

}  // namespace

void run(const tune_options& options) {
  const runtime_info start = runtime();
  const std::string path = options.output.empty() ? start.profile_path : options.output;
  if (path.empty())
    throw std::invalid_argument("there is no place for the profile: set HOME or QDBLAS_TUNING, or use -o");

  // An unwritable destination is reported before the search.
  std::optional<atomic_file> file;
  try {
    std::error_code reported_by_the_file;
    if (options.output.empty()) fs::create_directories(fs::path(path).parent_path(), reported_by_the_file);
    file.emplace(path);
  } catch (const std::system_error& error) {
    throw std::invalid_argument(error.what());
  }

  std::cerr << "Tuning " << start.isa << " on " << start.cpu
            << (options.quick ? ".\n" : ". This takes about a minute; keep the machine idle.\n");
  tune::search(options.quick, report);
  file->stream() << merged_profile(path);
  file->commit();
  std::cerr << "Wrote " << detail::printable(path) << '\n';
}

}  // namespace qdblas::cli
