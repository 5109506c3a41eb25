// qdblas solve
#pragma once

#include "cli/file_options.hpp"

namespace qdblas::cli {

struct solve_options {
  std::string matrix;
  std::optional<std::string> right_side;
  std::string method = "auto", preconditioner = "auto";
  std::optional<double> tolerance, rcond;
  std::optional<std::int64_t> max_iterations, restart;
  file_options files;

  [[nodiscard]] bool is_iterative() const {
    return method == "cg" || method == "bicgstab" || method == "gmres";
  }
};

void run(const solve_options& options);

}  // namespace qdblas::cli
