// qdblas convert
#pragma once

#include "cli/file_options.hpp"

namespace qdblas::cli {

struct convert_options {
  std::string input;
  bool right_sides = false, dense = false, sparse = false;
  file_options files;
};

void run(const convert_options& options);

}  // namespace qdblas::cli
