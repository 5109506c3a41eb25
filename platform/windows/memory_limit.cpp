#include "platform/memory_limit.hpp"

#include <windows.h>

#include <cmath>

namespace qdblas::detail {

double memory_limit() {
  MEMORYSTATUSEX status{};
  status.dwLength = sizeof status;
  return GlobalMemoryStatusEx(&status) != 0 ? static_cast<double>(status.ullTotalPhys) : HUGE_VAL;
}

}  // namespace qdblas::detail
