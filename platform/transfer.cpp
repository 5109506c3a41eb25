#include "platform/transfer.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <iostream>
#include <system_error>

#include "platform/file_reading.hpp"

namespace qdblas::detail {
namespace {

// std::cin shows a failed read as the end of the file while it is synchronised with stdio. Otherwise it
// throws, and forgets what the same request had already read, so no request goes beyond its buffer.
std::streamsize read_standard_input(std::streambuf& source, char* bytes, std::streamsize size) {
  std::streamsize done = 0;
  while (done != size) {
    if (std::ferror(stdin) != 0) std::clearerr(stdin);
    std::error_code failure;
    try {
      const bool ended = source.sgetc() == std::streambuf::traits_type::eof();
      const std::streamsize buffered = ended ? 0 : source.in_avail(), rest = size - done;
      if (!ended) done += source.sgetn(bytes + done, buffered > 0 ? std::min(buffered, rest) : rest);
      if (std::ferror(stdin) != 0) failure.assign(errno, std::generic_category());
      if (ended && !failure) break;
    } catch (const std::ios::failure& error) {
      if (error.code().category() == std::iostream_category()) throw;
      failure = error.code();
    }
    if (failure && !may_resume_input(failure.value())) throw std::system_error(failure);
  }
  return done;
}

}  // namespace

std::size_t read_fully(std::streambuf& source, char* bytes, std::size_t size) {
  const auto wanted = static_cast<std::streamsize>(size);
  if (&source == std::cin.rdbuf())
    return static_cast<std::size_t>(read_standard_input(source, bytes, wanted));
  auto* const file = dynamic_cast<std::filebuf*>(&source);
  return static_cast<std::size_t>(file != nullptr ? read_from_file(*file, bytes, wanted)
                                                  : source.sgetn(bytes, wanted));
}

}  // namespace qdblas::detail
