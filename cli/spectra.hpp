// qdblas eig and qdblas svd
#pragma once

#include "cli/file_options.hpp"

namespace qdblas::cli {

struct eig_command {
  std::string matrix;
  std::optional<std::string> vectors;
  file_options files;
};

struct svd_command {
  std::string matrix;
  std::optional<std::string> left, right;
  file_options files;
};

void run(const eig_command& options);
void run(const svd_command& options);

}  // namespace qdblas::cli
