#include "dispatch/runtime/cpu.hpp"

#include <array>
#include <cstring>
#include <fstream>

#if defined(__x86_64__)
#include <cpuid.h>
#endif

#include "kernels/isas.hpp"

namespace qdblas::detail {

const std::vector<kernel_table>& available_kernels() {
  // Never destroyed, so that calls from the destructors of other statics still work.
  static const auto* const tables = [] {
    auto* found = new std::vector<kernel_table>;
    for (const isa& each : built_isas()) {
      if (each.is_supported) found->push_back(each.make_table());
    }
    return found;
  }();
  return *tables;
}

#if defined(__x86_64__)
std::string cpu_name() {
  std::array<unsigned, 13> words{};
  for (unsigned i = 0; i != 3; ++i)
    __get_cpuid(0x80000002 + i, &words[4 * i], &words[4 * i + 1], &words[4 * i + 2], &words[4 * i + 3]);
  std::string brand(reinterpret_cast<const char*>(words.data()));
  brand.erase(0, brand.find_first_not_of(' '));
  brand.erase(brand.find_last_not_of(' ') + 1);

  // Virtual machines give many generations the same brand.
  __get_cpuid(1, words.data(), &words[1], &words[2], &words[3]);
  const unsigned family = (words[0] >> 8 & 0xf) + (words[0] >> 20 & 0xff);
  const unsigned model = (words[0] >> 4 & 0xf) + (words[0] >> 12 & 0xf0);
  return brand + " (family " + std::to_string(family) + ", model " + std::to_string(model) + ")";
}
#else
std::string cpu_name() {
  std::string identifier;
  std::ifstream("/sys/devices/system/cpu/cpu0/regs/identification/midr_el1") >> identifier;
  return identifier.empty() ? "unidentified processor" : "Arm (MIDR " + identifier + ")";
}
#endif

std::string_view cpu_family(std::string_view name) {
  const std::size_t start = name.rfind("(family ");
  return start == std::string_view::npos ? name : name.substr(start, name.find(',', start) - start);
}

}  // namespace qdblas::detail
