#include "platform/file_draft.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

#include <atomic>
#include <cerrno>
#include <filesystem>
#include <optional>
#include <utility>

#include "platform/transfer.hpp"

namespace qdblas::detail {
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

// In a sticky folder such as /tmp, the right to write a file is not the right to replace it.
bool may_replace(const fs::path& target, const struct stat& old) {
  struct stat folder {};
  if (::stat(target.parent_path().c_str(), &folder) != 0 || (folder.st_mode & S_ISVTX) == 0) return true;
  const uid_t user = ::geteuid();
  return user == 0 || user == old.st_uid || user == folder.st_uid;
}

void copy_access_list([[maybe_unused]] const fs::path& from, [[maybe_unused]] int to) {
#ifdef __linux__
  constexpr const char* name = "system.posix_acl_access";
  std::string list(XATTR_SIZE_MAX, '\0');
  const ssize_t size = ::getxattr(from.c_str(), name, list.data(), list.size());
  if (size > 0) {
    ::fsetxattr(to, name, list.data(), static_cast<std::size_t>(size), 0);
  } else {
    ::fremovexattr(to, name);  // The folder may have handed one down.
  }
#endif
}

// As far as the system allows: only root may give a file away, only a member may give it to a group, and
// some file systems have no permissions. A different group gets no more than everyone had.
void copy_access(const fs::path& from, const struct stat& old, int to) {
  const bool same_group =
      ::fchown(to, old.st_uid, old.st_gid) == 0 || ::fchown(to, static_cast<uid_t>(-1), old.st_gid) == 0;
  copy_access_list(from, to);
  const mode_t allowed = same_group ? 0777 : 0707 | (old.st_mode & 07) << 3;
  ::fchmod(to, old.st_mode & allowed);
}

// Some file systems cannot do it, and that is no failure.
int sync_to_disk(int descriptor) {
  while (::fsync(descriptor) != 0) {
    if (errno != EINTR) return errno == EINVAL ? 0 : -1;
  }
  return 0;
}

// The new contents go to a file beside the destination, which is then renamed over it. Where the file system
// allows, that file has no name until it is complete, so not even a killed process leaves it behind.
class posix_draft final : public file_draft {
 public:
  using file_draft::file_draft;
  ~posix_draft() override { discard(); }

  void open(const std::string& path) override {
    if (path == "-") return check(descriptor_ = ::fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 3));

    struct stat old {};
    const bool exists = ::stat(path.c_str(), &old) == 0;
    if (!exists && errno != ENOENT) check(-1);
    const std::optional<fs::path> target = final_target(path);
    if (!target || (exists && !S_ISREG(old.st_mode))) {
      do {  // A pipe keeps this waiting for its reader.
        descriptor_ = ::open(path.c_str(), O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC);
      } while (descriptor_ < 0 && errno == EINTR);
      return check(descriptor_);
    }
    if (exists) {
      check(::access(path.c_str(), W_OK));
      if (!may_replace(*target, old)) fail(EPERM);
      replaced_ = old;
    }
    target_ = *target;
    if (open_unnamed()) return;
    // Only a trial: the lasting one is made at the first write, after the caller's computation.
    open_named();
    discard();
  }

  void write(std::string_view bytes) override {
    if (descriptor_ < 0 && !target_.empty()) open_named();
    check(write_fully(descriptor_, bytes));
  }

  void commit() override {
    if (!target_.empty()) {
      if (replaced_) copy_access(target_, *replaced_, descriptor_);
      check(sync_to_disk(descriptor_));
      if (temporary_.empty()) {
        claim_temporary_name([&](const char* name) {
          return ::linkat(AT_FDCWD, descriptor_path().c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW);
        });
      }
      check(::rename(temporary_.c_str(), target_.c_str()));
      temporary_.clear();
      sync_folder(std::exchange(target_, {}).parent_path());
    }
    discard();
  }

 private:
  // Until this is done, a power cut can undo the renaming. A folder that may not be read cannot be synced.
  void sync_folder(const fs::path& folder) {
    discard();
    descriptor_ = ::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor_ >= 0) check(sync_to_disk(descriptor_));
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
    if (result < 0) fail(errno);
  }

  [[nodiscard]] mode_t initial_mode() const { return replaced_ ? 0600 : 0666; }
  [[nodiscard]] std::string descriptor_path() const { return "/proc/self/fd/" + std::to_string(descriptor_); }

  fs::path target_;  // Empty when the destination is written directly.
  fs::path temporary_;
  std::optional<struct stat> replaced_;
  int descriptor_ = -1;
};

}  // namespace

std::unique_ptr<file_draft> make_draft(const std::string& path) {
  return std::make_unique<posix_draft>(path);
}

}  // namespace qdblas::detail
