#include "platform/transfer.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>

namespace qdblas::detail {
namespace {

bool may_resume(int cause, int descriptor, short event) {
  if (cause != EAGAIN) return cause == EINTR;
  pollfd wanted{descriptor, event, 0};
  return ::poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

}  // namespace

bool may_resume_input(int cause) { return may_resume(cause, STDIN_FILENO, POLLIN); }

int write_fully(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(written));
    } else if (!may_resume(errno, descriptor, POLLOUT)) {
      return -1;
    }
  }
  return 0;
}

}  // namespace qdblas::detail
