// Where the user's tuning profile is kept.
#pragma once

#include <cstdlib>
#include <string>

namespace qdblas::detail {

// Empty if the variable is not set.
inline std::string environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

// Empty if there is no such place. The XDG specification makes a relative XDG_CONFIG_HOME invalid.
inline std::string default_profile_path() {
  if (std::string path = environment("QDBLAS_TUNING"); !path.empty()) return path;
  if (const std::string base = environment("XDG_CONFIG_HOME"); base.starts_with('/'))
    return base + "/qdblas/tuning.json";
#ifdef _WIN32
  if (const std::string base = environment("LOCALAPPDATA"); !base.empty())
    return base + "/qdblas/tuning.json";
#endif
  const std::string home = environment("HOME");
  return home.empty() ? "" : home + "/.config/qdblas/tuning.json";
}

}  // namespace qdblas::detail
