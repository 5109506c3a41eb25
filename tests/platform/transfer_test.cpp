// The standard input and output, when they are slow, non-blocking, interrupted or broken.
#include <fcntl.h>
#include <gtest/gtest.h>
#include <sys/time.h>

#include <csignal>
#include <iostream>

#include <qdblas/matrix_market.hpp>

#include "platform/atomic_file.hpp"
#include "tests/platform/child.hpp"

namespace qdblas::testing {
namespace {

enum class obstacle { non_blocking, signals };

void set_up(obstacle kind, int descriptor) {
  if (kind == obstacle::non_blocking) ::fcntl(descriptor, F_SETFL, O_NONBLOCK);
  struct sigaction without_restart {};
  without_restart.sa_handler = [](int) {};
  ::sigaction(SIGALRM, &without_restart, nullptr);
  const itimerval often{{0, 5000}, {0, 5000}};
  ::setitimer(ITIMER_REAL, &often, nullptr);
}

void pause_a_while() { ::usleep(60000); }

TEST(StandardInput, APauseIsNotTheEnd) {
  std::signal(SIGPIPE, SIG_IGN);
  for (const obstacle kind : {obstacle::non_blocking, obstacle::signals}) {
    for (const bool synchronised : {true, false}) {
      std::array<int, 2> ends{};
      ASSERT_EQ(::pipe(ends.data()), 0);
      const child reader([&] {
        ::close(ends[1]);
        ::dup2(ends[0], STDIN_FILENO);
        std::ios::sync_with_stdio(synchronised);
        set_up(kind, STDIN_FILENO);
        const auto a = std::get<matrix<double>>(read_matrix_market<double>("-").real);
        return a.rows() == 4 && a(0, 0) == 1.5 && a(2, 0) == 56.5 && a(3, 1) == 9;
      });
      ::close(ends[0]);
      for (const std::string_view piece : {"1.5 2\n3.5 4\n", "5", "6.5 7\n8.5 9\n"}) {
        pause_a_while();
        EXPECT_EQ(::write(ends[1], piece.data(), piece.size()), std::ssize(piece));
      }
      ::close(ends[1]);
      EXPECT_TRUE(reader.passed()) << static_cast<int>(kind) << synchronised;
    }
  }
}

TEST(StandardInput, AFailureIsNotTheEnd) {
  const child reader([] {
    ::dup2(::open(".", O_RDONLY), STDIN_FILENO);
    try {
      static_cast<void>(read_matrix_market<double>("-"));
    } catch (const read_error& error) {
      return std::string_view(error.what()).ends_with("cannot read: Is a directory");
    }
    return false;
  });
  EXPECT_TRUE(reader.passed());
}

TEST(StandardOutput, WaitsForASlowReader) {
  std::string text;
  for (int i = 0; i != 50000; ++i) text += std::to_string(i);
  for (const obstacle kind : {obstacle::non_blocking, obstacle::signals}) {
    std::array<int, 2> ends{};
    ASSERT_EQ(::pipe(ends.data()), 0);
    const child writer([&] {
      ::dup2(ends[1], STDOUT_FILENO);
      set_up(kind, STDOUT_FILENO);
      atomic_file out("-");
      out.stream() << text;
      out.commit();
      return true;
    });
    ::close(ends[1]);
    pause_a_while();
    std::string received;
    std::array<char, 4096> piece{};
    for (ssize_t size = 0; (size = ::read(ends[0], piece.data(), piece.size())) > 0;)
      received.append(piece.data(), static_cast<std::size_t>(size));
    ::close(ends[0]);
    EXPECT_TRUE(writer.passed());
    EXPECT_TRUE(received == text);
  }
}

}  // namespace
}  // namespace qdblas::testing
