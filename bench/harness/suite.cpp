#include "bench/harness/suite.hpp"

#include <filesystem>

namespace qdblas::bench {
namespace {

std::vector<suite>& suites() {
  static std::vector<suite> all;
  return all;
}

}  // namespace

std::string matrix_label(const std::string& path) { return std::filesystem::path(path).stem().string(); }

bool register_suite(suite make) noexcept {
  suites().push_back(make);
  return true;
}

std::vector<comparison> all_comparisons(const suite_options& options) {
  std::vector<comparison> all;
  for (const suite make : suites()) {
    for (comparison& each : make(options)) all.push_back(std::move(each));
  }
  return all;
}

}  // namespace qdblas::bench
