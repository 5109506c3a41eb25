// The memory that Linux's control groups allow this process: containers, batch jobs and systemd's units.
#pragma once

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

namespace qdblas::detail {

inline bool is_listed(const std::string& word, const std::string& comma_separated) {
  return ("," + comma_separated + ",").find("," + word + ",") != std::string::npos;
}

// The process's group in the hierarchy of this controller. Version 2's one hierarchy lists none.
inline std::string own_control_group(const std::string& proc, const std::string& controller) {
  std::ifstream groups(proc + "/cgroup");
  for (std::string id, controllers, group; std::getline(groups, id, ':') &&
                                           std::getline(groups, controllers, ':') &&
                                           std::getline(groups, group);) {
    if (is_listed(controller, controllers)) return group;
  }
  return "";
}

// The table of mounts writes a space or a backslash as \ooo.
inline std::filesystem::path mounted_path(std::string text) {
  for (std::size_t i = 0; i + 3 < text.size(); ++i) {
    if (text[i] != '\\') continue;
    const auto digit = [&](std::size_t k) { return text[i + k] - '0'; };
    text.replace(i, 4, 1, static_cast<char>(64 * digit(1) + 8 * digit(2) + digit(3)));
  }
  return text;
}

// The least limit of the process's group and of every visible group above it, or Inf.
inline double control_group_memory_limit(const std::string& proc = "/proc/self") {
  double least = HUGE_VAL;
  std::ifstream mounts(proc + "/mountinfo");
  for (std::string line; std::getline(mounts, line);) {
    const std::size_t dash = line.find(" - cgroup");
    if (dash == std::string::npos) continue;
    std::string unused, top_group, mount_point, type, options;
    std::istringstream(line) >> unused >> unused >> unused >> top_group >> mount_point;
    std::istringstream(line.substr(dash)) >> unused >> type >> unused >> options;
    const bool version_2 = type == "cgroup2";
    if (!version_2 && !is_listed("memory", options)) continue;

    const std::filesystem::path group = own_control_group(proc, version_2 ? "" : "memory");
    std::filesystem::path folder = mounted_path(mount_point);
    const std::filesystem::path descent = group.lexically_relative(mounted_path(top_group));
    if (descent.empty() || *descent.begin() == "..") continue;
    for (const std::filesystem::path& step : "." / descent) {
      folder /= step;
      std::ifstream limit(folder / (version_2 ? "memory.max" : "memory.limit_in_bytes"));
      if (double bytes = 0; limit >> bytes) least = std::min(least, bytes);
    }
  }
  return least;
}

}  // namespace qdblas::detail
