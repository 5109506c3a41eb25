#include "platform/file_draft.hpp"

#include <windows.h>

#include <atomic>
#include <utility>

namespace qdblas::detail {
namespace {

// The new contents go to a file beside the destination, which then takes its place.
class windows_draft final : public file_draft {
 public:
  using file_draft::file_draft;
  ~windows_draft() override { discard(); }

  void open(const std::string& path) override {
    if (path == "-") {
      const HANDLE self = GetCurrentProcess();
      return check(DuplicateHandle(self, GetStdHandle(STD_OUTPUT_HANDLE), self, &file_, 0, FALSE,
                                   DUPLICATE_SAME_ACCESS));
    }
    file_ = create(path, OPEN_EXISTING);
    replaces_ = file_ != INVALID_HANDLE_VALUE;
    check(replaces_ || GetLastError() == ERROR_FILE_NOT_FOUND);
    if (replaces_ && GetFileType(file_) != FILE_TYPE_DISK) return;
    target_.resize(1 << 15);
    const auto room = static_cast<DWORD>(target_.size());
    target_.resize(replaces_ ? GetFinalPathNameByHandleA(file_, target_.data(), room, 0)
                             : GetFullPathNameA(path.c_str(), room, target_.data(), nullptr));
    check(!target_.empty());
    discard();
    // Only a trial: the lasting one is made at the first write, after the caller's computation.
    open_temporary();
    discard();
  }

  void write(std::string_view bytes) override {
    if (file_ == INVALID_HANDLE_VALUE) open_temporary();
    for (DWORD written = 0; !bytes.empty(); bytes.remove_prefix(written))
      check(WriteFile(file_, bytes.data(), static_cast<DWORD>(bytes.size()), &written, nullptr));
  }

  void commit() override {
    if (target_.empty()) return discard();
    check(FlushFileBuffers(file_));
    check(CloseHandle(std::exchange(file_, INVALID_HANDLE_VALUE)));
    // The first way keeps the old file's permissions.
    check(
        (replaces_ && ReplaceFileA(target_.c_str(), temporary_.c_str(), nullptr, 0, nullptr, nullptr)) ||
        MoveFileExA(temporary_.c_str(), target_.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH));
    temporary_.clear();
  }

 private:
  static HANDLE create(const std::string& path, DWORD how) {
    return CreateFileA(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr, how,
                       FILE_ATTRIBUTE_NORMAL, nullptr);
  }

  void open_temporary() {
    static std::atomic<unsigned> serial;
    while (temporary_.empty()) {
      const std::string name =
          target_ + ".qdblas-" + std::to_string(GetCurrentProcessId()) + '-' + std::to_string(serial++);
      file_ = create(name, CREATE_NEW);
      if (file_ != INVALID_HANDLE_VALUE) temporary_ = name;
      check(!temporary_.empty() || GetLastError() == ERROR_FILE_EXISTS);
    }
  }

  void discard() noexcept {
    if (file_ != INVALID_HANDLE_VALUE) CloseHandle(std::exchange(file_, INVALID_HANDLE_VALUE));
    if (!temporary_.empty()) DeleteFileA(temporary_.c_str());
    temporary_.clear();
  }

  void check(bool succeeded) const {
    if (!succeeded) fail(static_cast<int>(GetLastError()), std::system_category());
  }

  std::string target_;  // Empty when the destination is written directly.
  std::string temporary_;
  bool replaces_ = false;
  HANDLE file_ = INVALID_HANDLE_VALUE;
};

}  // namespace

std::unique_ptr<file_draft> make_draft(const std::string& path) {
  return std::make_unique<windows_draft>(path);
}

}  // namespace qdblas::detail
