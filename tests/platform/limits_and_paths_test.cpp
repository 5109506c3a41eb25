// What the process learns from its surroundings: control groups, and the place of the profile.
#include <gtest/gtest.h>

#include "platform/control_groups.hpp"
#include "platform/profile_path.hpp"
#include "tests/io/scratch_folder.hpp"

namespace qdblas::testing {
namespace {

// A stand-in for /proc/self, with a hierarchy mounted at "the groups".
class ControlGroups : public ::testing::Test {
 protected:
  void set(const std::string& file, const std::string& value) const {
    const std::filesystem::path path = folder_.path("the groups/" + file);
    std::filesystem::create_directories(path.parent_path());
    std::ofstream(path) << value << '\n';
  }

  [[nodiscard]] double limit(const std::string& kind, const std::string& top,
                             const std::string& groups) const {
    folder_.write("mountinfo", "22 1 8:1 / / rw - ext4 /dev/root rw\n31 22 0:28 " + top + " " +
                                   folder_.path("the\\040groups") + " rw shared:9 - " + kind + "\n");
    folder_.write("cgroup", groups);
    return detail::control_group_memory_limit(folder_.path());
  }

 private:
  scratch_folder folder_;
};

TEST_F(ControlGroups, Version2TakesTheLeastAboveTheProcess) {
  const std::string kind = "cgroup2 cgroup2 rw";
  set("jobs/memory.max", "3000");
  set("jobs/a:1/memory.max", "2000");
  set("jobs/a:1/step/memory.max", "max");
  set("jobs/b/memory.max", "5000");
  EXPECT_EQ(limit(kind, "/", "1:cpu:/other\n0::/jobs/a:1/step\n"), 2000);
  EXPECT_EQ(limit(kind, "/", "0::/jobs/b\n"), 3000);
  EXPECT_EQ(limit(kind, "/", "0::/\n"), HUGE_VAL);
  set("memory.max", "1000");
  EXPECT_EQ(limit(kind, "/", "0::/\n"), 1000);
  EXPECT_EQ(limit(kind, "/", "0::/jobs/b\n"), 1000);
}

TEST_F(ControlGroups, Version1FollowsTheMemoryController) {
  const std::string kind = "cgroup cgroup rw,cpu,memory";
  set("memory.limit_in_bytes", "9000");
  set("job/memory.limit_in_bytes", "4000");
  EXPECT_EQ(limit(kind, "/", "5:pids:/\n4:cpu,memory:/job\n0::/\n"), 4000);
  EXPECT_EQ(limit("cgroup cgroup rw,pids", "/", "5:pids:/job\n4:memory:/job\n"), HUGE_VAL);
  // A container sees its own group at the top of the mount.
  EXPECT_EQ(limit(kind, "/box/7", "4:memory:/box/7\n"), 9000);
  EXPECT_EQ(limit(kind, "/box/7", "4:memory:/box/7/job\n"), 4000);
  EXPECT_EQ(limit(kind, "/box/7", "4:memory:/box/8\n"), HUGE_VAL);
}

TEST(ProfilePath, OnlyAnAbsoluteConfigurationFolderCounts) {
  ::unsetenv("QDBLAS_TUNING");
  ::setenv("HOME", "/home/a", 1);
  ::setenv("XDG_CONFIG_HOME", "/settings", 1);
  EXPECT_EQ(detail::default_profile_path(), "/settings/qdblas/tuning.json");
  for (const char* invalid : {"settings", "./settings", "~/settings", ""}) {
    ::setenv("XDG_CONFIG_HOME", invalid, 1);
    EXPECT_EQ(detail::default_profile_path(), "/home/a/.config/qdblas/tuning.json") << invalid;
  }
}

}  // namespace
}  // namespace qdblas::testing
