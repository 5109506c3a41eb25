// An output file that appears whole or not at all.
#pragma once

#include <iosfwd>
#include <memory>
#include <string>

#include <qdblas/export.h>

namespace qdblas {

// Until commit() the destination keeps its old contents, whatever happens to the process. A symbolic link
// is followed, and the group and permissions of a replaced file are kept. A device or a pipe is written
// directly, and so is "-", the standard output. Every failure throws std::system_error and names the
// destination.
class QDBLAS_API atomic_file {
 public:
  // Fails at once if the destination cannot be written, so open it before a long computation.
  explicit atomic_file(const std::string& path);
  atomic_file(const atomic_file&) = delete;
  atomic_file& operator=(const atomic_file&) = delete;
  ~atomic_file();

  [[nodiscard]] std::ostream& stream();

  // Call once, after the last write.
  void commit();

 private:
  class QDBLAS_HIDDEN draft;
  std::unique_ptr<draft> draft_;
};

}  // namespace qdblas
