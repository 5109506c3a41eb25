// The tuning profile: a versioned JSON file with one entry per CPU and ISA.
#pragma once

#include <cstddef>
#include <map>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace qdblas::detail {

inline constexpr std::size_t largest_profile_bytes = 1 << 20;

struct profile_entry {
  std::string cpu, isa;
  std::map<std::string, std::string> parameters;
};

class profile_error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

std::vector<profile_entry> parse_profile(std::string_view json);
std::string format_profile(const std::vector<profile_entry>& entries);

}  // namespace qdblas::detail
