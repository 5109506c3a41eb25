// The part of atomic_file that depends on the operating system.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <system_error>

#include "platform/printable.hpp"

namespace qdblas::detail {

// Destroying it before commit() leaves the destination as it was.
class file_draft {
 public:
  explicit file_draft(const std::string& path)
      : name_(path == "-" ? "the standard output" : printable(path)) {}
  file_draft(const file_draft&) = delete;
  file_draft& operator=(const file_draft&) = delete;
  virtual ~file_draft() = default;

  virtual void open(const std::string& path) = 0;
  virtual void write(std::string_view bytes) = 0;
  virtual void commit() = 0;

  [[noreturn]] void fail(int cause, const std::error_category& kind = std::generic_category()) const {
    throw std::system_error(cause, kind, "cannot write " + name_);
  }

 private:
  std::string name_;
};

std::unique_ptr<file_draft> make_draft(const std::string& path);

}  // namespace qdblas::detail
