// A read from a file that tells a failure from the file's end, with any standard library.
#pragma once

#include <cerrno>
#include <fstream>
#include <system_error>

namespace qdblas::detail {

// Reads `size` bytes, or fewer only if the file has ended. A failure throws std::system_error.
inline std::streamsize read_from_file(std::filebuf& file, char* bytes, std::streamsize size) {
#ifdef _LIBCPP_VERSION
  // libc++ leaves no trace of a failure but errno. ENOTTY is from stdio's choice of a buffer.
  for (std::streamsize done = 0;;) {
    errno = 0;
    done += file.sgetn(bytes + done, size - done);
    if (done == size || errno == 0 || errno == ENOTTY) return done;
    if (errno != EINTR) throw std::system_error(errno, std::generic_category());
  }
#else
  return file.sgetn(bytes, size);
#endif
}

}  // namespace qdblas::detail
