#include "bench/harness/suite.hpp"

#include <filesystem>
#include <stdexcept>

namespace qdblas::bench {
namespace {

std::vector<suite>& suites() {
  static std::vector<suite> all;
  return all;
}

}  // namespace

std::string matrix_label(const std::string& path) { return std::filesystem::path(path).stem().string(); }

std::vector<std::int64_t> orders_of(const suite_options& options, std::vector<std::int64_t> orders) {
  if (!options.sizes.empty()) orders.clear();
  for (const std::string& size : options.sizes) {
    if (size.empty() || size.size() > 4 || size[0] == '0' ||
        size.find_first_not_of("0123456789") != size.npos)
      throw std::invalid_argument("the size '" + size +
                                  "' is not an order from 1 to 9999, which this list needs");
    orders.push_back(std::stoll(size));
  }
  return orders;
}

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
