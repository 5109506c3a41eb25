// A replaced file keeps who may use it, and reaches the disk.
#include <grp.h>
#include <gtest/gtest.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/xattr.h>

#include "platform/atomic_file.hpp"
#include "tests/io/scratch_folder.hpp"
#include "tests/platform/child.hpp"

namespace {
std::function<void(int)> on_sync;
}

// The library's calls come here first.
extern "C" int fsync(int descriptor) {  // NOLINT(readability-inconsistent-declaration-parameter-name)
  if (on_sync) on_sync(descriptor);
  return static_cast<int>(::syscall(SYS_fsync, descriptor));
}

namespace qdblas::testing {
namespace {

class Replacement : public ::testing::Test {
 protected:
  Replacement() { folder.write("c", "old"); }

  void replace() const {
    atomic_file file(path);
    file.stream() << "new";
    file.commit();
  }

  scratch_folder folder;
  std::string path = folder.path("c");
};

TEST_F(Replacement, SyncsTheFileBeforeTheRenamingAndTheFolderAfter) {
  std::string events;
  on_sync = [&](int descriptor) {
    struct stat synced {};
    ::fstat(descriptor, &synced);
    events += (S_ISDIR(synced.st_mode) ? "folder:" : "file:") + folder.read("c") + " ";
  };
  replace();
  on_sync = nullptr;
  EXPECT_EQ(events, "file:old folder:new ");
}

TEST_F(Replacement, KeepsTheAccessList) {
  // A version, then a tag with rights, and an id, for the owner, this user, the group, the mask and others.
  constexpr std::uint32_t none = ~0U;
  const std::array<std::uint32_t, 11> list = {2,    0x60001, none, 0x60002, ::getuid(), 0x4,
                                              none, 0x60010, none, 0x20,    none};
  const char* name = "system.posix_acl_access";
  if (::setxattr(path.c_str(), name, list.data(), sizeof list, 0) != 0)
    GTEST_SKIP() << "no access lists here";
  replace();
  std::array<std::uint32_t, 11> kept{};
  ::getxattr(path.c_str(), name, kept.data(), sizeof kept);
  EXPECT_EQ(kept, list);
}

class SharedFile : public Replacement {
 protected:
  static constexpr uid_t owner = 60001, colleague = 60002;
  static constexpr gid_t team = 60003, others = 60004;

  void SetUp() override {
    if (::chown(path.c_str(), owner, team) != 0) GTEST_SKIP() << "only root can act as several users";
    ::chmod(path.c_str(), 0664);
    ::chmod(folder.path().c_str(), 0777);
  }

  static bool become(uid_t user, gid_t member_of) {
    return ::setgroups(1, &member_of) == 0 && ::setgid(others) == 0 && ::setuid(user) == 0;
  }

  [[nodiscard]] std::pair<gid_t, mode_t> access_after_replacing(uid_t user, gid_t member_of) const {
    EXPECT_TRUE(child([&] { return become(user, member_of) && (replace(), true); }).passed());
    struct stat now {};
    ::stat(path.c_str(), &now);
    return {now.st_gid, now.st_mode & 0777};
  }
};

TEST_F(SharedFile, KeepsItsGroup) {
  EXPECT_EQ(access_after_replacing(colleague, team), std::pair(team, mode_t{0664}));
}

TEST_F(SharedFile, GivesAnotherGroupNothingNew) {
  EXPECT_EQ(access_after_replacing(owner, others), std::pair(others, mode_t{0644}));
}

TEST_F(SharedFile, InAStickyFolderIsRefusedAtOnce) {
  ::chmod(folder.path().c_str(), 01777);
  const child refused([&] {
    try {
      if (become(colleague, team)) const atomic_file file(path);
    } catch (const std::system_error& error) {
      return error.code() == std::errc::operation_not_permitted;
    }
    return false;
  });
  EXPECT_TRUE(refused.passed());
}

}  // namespace
}  // namespace qdblas::testing
