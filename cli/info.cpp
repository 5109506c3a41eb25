#include "cli/info.hpp"

#include <iomanip>
#include <ostream>

#include <qdblas/qdblas.h>
#include <qdblas/runtime.hpp>

#include "platform/atomic_file.hpp"
#include "platform/printable.hpp"

namespace qdblas::cli {

void run(const info_options& /*options*/) {
  const runtime_info info = runtime();
  atomic_file out("-");
  const auto line = [&](const std::string& name, const std::string& value, int width = 9) {
    out.stream() << std::left << std::setw(width) << name << detail::printable(value) << '\n';
  };

  line("version", qdblas_version());
  line("cpu", info.cpu);
  line("isa", info.isa);
  line("threads", std::to_string(info.threads));
  line("profile", info.profile_path.empty() ? "none: HOME is not set" : info.profile_path);
  line("tuning", info.profile_loaded ? "from the profile" : "shipped defaults");
  for (const std::string& note : info.notes) line("note", note);
  out.stream() << '\n';
  for (const tuning_parameter& parameter : info.parameters) line(parameter.name, parameter.value, 24);
  out.commit();
}

}  // namespace qdblas::cli
