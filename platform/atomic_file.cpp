#include "platform/atomic_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <filesystem>
#include <optional>
#include <ostream>
#include <system_error>

#include "platform/printable.hpp"

namespace qdblas {
namespace {

namespace fs = std::filesystem;

// Where a chain of symbolic links ends, whether or not a file is there. Nothing if it leads to an open
// descriptor, as /dev/stdout does: whoever opened that would never see a replacement.
std::optional<fs::path> final_target(fs::path path) {
  std::error_code error;
  for (int links = 0; links != 64; ++links) {
    const fs::path folder = fs::weakly_canonical(fs::absolute(path, error).parent_path(), error);
    if (folder == "/dev/fd" || folder.native().starts_with("/proc/")) return std::nullopt;
    const fs::path target = fs::read_symlink(path, error);
    if (error) break;
    path = path.parent_path() / target;
  }
  return fs::absolute(path, error);
}

}  // namespace

// The new contents go to a file beside the destination, which is then renamed over it. Where the file system
// allows, that file has no name until it is complete, so not even a killed process leaves it behind.
class atomic_file::draft : public std::streambuf {
 public:
  draft() {
    setp(buffer_.data(), buffer_.data() + buffer_.size());
    stream.exceptions(std::ios::badbit);
  }
  draft(const draft&) = delete;
  draft& operator=(const draft&) = delete;
  ~draft() override { discard(); }

  void open(const std::string& path) {
    name_ = path == "-" ? "the standard output" : detail::printable(path);
    if (path == "-") return check(descriptor_ = ::fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 3));
    if (path.empty()) throw std::system_error(ENOENT, std::generic_category(), "the output name is empty");

    struct stat old {};
    const bool exists = ::stat(path.c_str(), &old) == 0;
    if (!exists && errno != ENOENT) check(-1);
    const std::optional<fs::path> target = final_target(path);
    if (!target || (exists && !S_ISREG(old.st_mode))) {
      return check(descriptor_ = ::open(path.c_str(), O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC));
    }
    if (exists) {
      check(::access(path.c_str(), W_OK));
      replaced_ = old;
    }
    target_ = *target;
    if (open_unnamed()) return;
    // Only a trial: the lasting one is made at the first write, after the caller's computation.
    open_named();
    discard();
  }

  void commit() {
    if (stream.bad()) throw std::system_error(EIO, std::generic_category(), "cannot write " + name_);
    sync();
    if (!target_.empty()) {
      if (replaced_) {
        // Only root may give a file away, and some file systems have no permissions.
        [[maybe_unused]] const int owned = ::fchown(descriptor_, replaced_->st_uid, replaced_->st_gid);
        ::fchmod(descriptor_, replaced_->st_mode & 0777);
      }
      if (::fsync(descriptor_) != 0 && errno != EINVAL) check(-1);
      if (temporary_.empty()) {
        claim_temporary_name([&](const char* name) {
          return ::linkat(AT_FDCWD, descriptor_path().c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW);
        });
      }
      check(::rename(temporary_.c_str(), target_.c_str()));
      temporary_.clear();
      target_.clear();
    }
    discard();
  }

  std::ostream stream{this};

 private:
  int sync() override {
    if (descriptor_ < 0 && !target_.empty()) open_named();
    for (const char* next = pbase(); next != pptr();) {
      const ssize_t written = ::write(descriptor_, next, static_cast<std::size_t>(pptr() - next));
      if (written < 0 && errno == EINTR) continue;
      check(written);
      next += written;
    }
    setp(pbase(), epptr());
    return 0;
  }

  int_type overflow(int_type c) override {
    sync();
    return c == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(c));
  }

  bool open_unnamed() {
#ifdef O_TMPFILE
    descriptor_ = ::open(target_.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, initial_mode());
    if (descriptor_ >= 0 && ::access(descriptor_path().c_str(), F_OK) != 0) discard();
#endif
    return descriptor_ >= 0;
  }

  void open_named() {
    claim_temporary_name([&](const char* name) {
      return descriptor_ = ::open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, initial_mode());
    });
  }

  template <class Create>
  void claim_temporary_name(const Create& create) {
    static std::atomic<unsigned> serial;
    while (temporary_.empty()) {
      const std::string suffix = std::to_string(::getpid()) + "-" + std::to_string(serial++);
      const fs::path name = target_.parent_path() / (".qdblas-" + suffix);
      if (create(name.c_str()) >= 0) {
        temporary_ = name;
      } else if (errno != EEXIST) {
        check(-1);
      }
    }
  }

  void discard() noexcept {
    if (descriptor_ >= 0) ::close(descriptor_);
    if (!temporary_.empty()) ::unlink(temporary_.c_str());
    descriptor_ = -1;
    temporary_.clear();
  }

  void check(ssize_t result) const {
    const int cause = errno;
    if (result < 0) throw std::system_error(cause, std::generic_category(), "cannot write " + name_);
  }

  [[nodiscard]] mode_t initial_mode() const { return replaced_ ? 0600 : 0666; }
  [[nodiscard]] std::string descriptor_path() const { return "/proc/self/fd/" + std::to_string(descriptor_); }

  std::string name_;
  fs::path target_;  // Empty when the destination is written directly.
  fs::path temporary_;
  std::optional<struct stat> replaced_;
  int descriptor_ = -1;
  std::array<char, 1 << 16> buffer_{};
};

atomic_file::atomic_file(const std::string& path) : draft_(std::make_unique<draft>()) { draft_->open(path); }
atomic_file::~atomic_file() = default;
std::ostream& atomic_file::stream() { return draft_->stream; }
void atomic_file::commit() { draft_->commit(); }

}  // namespace qdblas
