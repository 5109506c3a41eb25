// Reads and writes that outlast signals, and wait for a descriptor that someone has made non-blocking.
#pragma once

#include <cstddef>
#include <iosfwd>
#include <string_view>

namespace qdblas::detail {

// Reads `size` bytes, or fewer only if the input has ended. A failure throws std::system_error.
std::size_t read_fully(std::streambuf& source, char* bytes, std::size_t size);

// Whether a read of the standard input that failed for this cause is worth repeating. Waits until it is.
bool may_resume_input(int cause);

// On POSIX. Returns 0, or -1 with errno set.
int write_fully(int descriptor, std::string_view bytes);

}  // namespace qdblas::detail
