#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <utility>

#include "tests/cli/program.hpp"

namespace qdblas::testing {
namespace {

// The program, with a terminal of 60 columns as its standard error.
class terminal_session {
 public:
  explicit terminal_session(const std::string& command) : terminal_(::posix_openpt(O_RDWR | O_NOCTTY)) {
    if (terminal_ < 0 || ::grantpt(terminal_) != 0 || ::unlockpt(terminal_) != 0) return;
    const winsize size{24, 60, 0, 0};
    ::ioctl(terminal_, TIOCSWINSZ, &size);
    const int line = ::open(::ptsname(terminal_), O_RDWR | O_NOCTTY);
    if ((child_ = ::fork()) == 0) {
      ::setsid();
      ::ioctl(line, TIOCSCTTY, 0);
      ::dup2(line, STDERR_FILENO);
      std::signal(SIGINT, SIG_DFL);
      ::execl("/bin/sh", "sh", "-c", command.c_str(), nullptr);
      ::_exit(127);
    }
    ::close(line);
  }
  terminal_session(const terminal_session&) = delete;
  terminal_session& operator=(const terminal_session&) = delete;
  ~terminal_session() {
    if (child_ > 0 && ::kill(child_, SIGKILL) == 0) ::waitpid(child_, nullptr, 0);
    ::close(terminal_);
  }

  [[nodiscard]] bool has_started() const { return child_ > 0; }

  // False if the program ends first, or is silent for a minute.
  bool wait_for(const std::string& words) {
    std::array<char, 256> bytes{};
    for (pollfd wanted{terminal_, POLLIN, 0}; screen.find(words) == std::string::npos;) {
      const ssize_t count =
          ::poll(&wanted, 1, 60'000) == 1 ? ::read(terminal_, bytes.data(), bytes.size()) : 0;
      if (count <= 0) return false;
      screen.append(bytes.data(), count);
    }
    return true;
  }

  // Returns the status of waitpid.
  int press_control_c() {
    int status = 0;
    if (::write(terminal_, "\3", 1) == 1) ::waitpid(std::exchange(child_, -1), &status, 0);
    return status;
  }

  std::string screen;

 private:
  int terminal_;
  pid_t child_ = -1;
};

TEST_F(Program, LongWorkShowsTheTimeLeftAndStopsAtControlC) {
  // The factorisation takes over 10^8 multiply-adds.
  ASSERT_EQ(run("awk 'BEGIN { for (j = 1; j <= 700; ++j) for (i = 0; i != 9; ++i) print (j + i * i) % 700 "
                "+ 1, j, 1 / (1 + i + j % 7) }' >a"
                " && qdblas convert a --format triplets --dense -o a && echo old >c")
                .status,
            0);
  terminal_session session("cd '" + folder.path() +
                           "' && TERM=xterm QDBLAS_ISA=scalar OMP_NUM_THREADS=1 exec '" QDBLAS_PROGRAM_FOLDER
                           "/qdblas' solve a -m qr -o c");
  if (!session.has_started()) GTEST_SKIP() << "no terminal";
  ASSERT_TRUE(session.wait_for("factoring in") && session.wait_for("%, about ") && session.wait_for(" left"))
      << session.screen;
  const int status = session.press_control_c();
  EXPECT_TRUE(WIFSIGNALED(status) && WTERMSIG(status) == SIGINT) << status;
  EXPECT_TRUE(session.wait_for("\r\033[K")) << session.screen;
  EXPECT_EQ(session.screen.find('\n'), std::string::npos) << session.screen;
  EXPECT_EQ(folder.read("c"), "old\n");
  EXPECT_EQ(folder.file_count(), 2);
}

}  // namespace
}  // namespace qdblas::testing
