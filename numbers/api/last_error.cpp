#include <array>
#include <cstdio>

#include <qdblas/qdblas.h>

namespace {

// A fixed buffer, because the failure being reported may be a lack of memory.
thread_local std::array<char, 512> last_error{};

}  // namespace

const char* qdblas_last_error() { return last_error.data(); }

void qdblas_set_last_error(const char* reason) {
  std::array<char, last_error.size()> copy{};
  std::snprintf(copy.data(), copy.size(), "%s", reason == nullptr ? "" : reason);
  last_error = copy;
}
