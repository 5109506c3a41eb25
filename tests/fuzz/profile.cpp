// Any text is a tuning profile or is refused with a profile_error.
#include "dispatch/runtime/profile.hpp"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    static_cast<void>(qdblas::detail::parse_profile({reinterpret_cast<const char*>(data), size}));
  } catch (const qdblas::detail::profile_error&) {
  }
  return 0;
}
