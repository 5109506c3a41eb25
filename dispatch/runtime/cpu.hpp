// What this processor is, and which kernels it can run.
#pragma once

#include <string>
#include <vector>

#include "kernels/table.hpp"

namespace qdblas::detail {

// Best first. The last is always "scalar".
const std::vector<kernel_table>& available_kernels();

// The key of tuning profiles.
std::string cpu_name();

// The part of such a name that related processors share.
std::string_view cpu_family(std::string_view name);

}  // namespace qdblas::detail
