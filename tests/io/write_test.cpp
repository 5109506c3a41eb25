#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <qdblas/vector.hpp>

#include "platform/atomic_file.hpp"
#include "tests/io/reading.hpp"
#include "tests/io/scratch_folder.hpp"
#include "tests/support/exact.hpp"
#include "tests/support/random_numbers.hpp"

namespace qdblas::testing {
namespace {

namespace fs = std::filesystem;

template <class Matrix>
std::string written(const Matrix& a, const write_options& options = {}) {
  std::ostringstream out;
  write_matrix_market(out, a, options);
  return out.str();
}

TEST(Write, ArraysCoordinatesAndComplexParts) {
  EXPECT_EQ(written(matrix<dd>{{1, 2}, {3, -0.5}}), array + "2 2\n1\n3\n2\n-0.5\n");
  EXPECT_EQ(written(vector<double>{0.1, INFINITY}), array + "2 1\n0.10000000000000001\ninf\n");
  EXPECT_EQ(written(matrix<qd>(0, 3)), array + "0 3\n");
  for (const std::string& text :
       {coordinate + "3 2 2\n3 1 0\n1 2 7\n",
        std::string("%%MatrixMarket matrix coordinate complex general\n2 2 1\n2 1 3 -4\n"),
        std::string("%%MatrixMarket matrix array complex general\n1 1\n3 -4\n")}) {
    EXPECT_EQ(written(read_text(text)), text);
  }
}

TEST(Write, DigitsAndComments) {
  EXPECT_EQ(written(vector<qd>{qd(2) / 3}, {.digits = 5, .comments = {"caf\xc3\xa9\n1 1\xff"}}),
            array + "% caf\xc3\xa9\\x0a1 1\\xff\n1 1\n0.66667\n");
  EXPECT_EQ(outcome(written(vector<double>{DBL_MAX}, {.digits = 3})), "1.79769e+308");
}

TEST(Write, BadArgumentsAndFailedStreamsThrow) {
  std::ostringstream out;
  const auto a = std::get<sparse<qd>>(read_text(coordinate + "2 1 1\n1 1 1\n").real);
  const auto b = std::get<sparse<qd>>(read_text(coordinate + "2 1 1\n2 1 1\n").real);
  EXPECT_THROW(write_matrix_market(out, a, b), std::invalid_argument);
  EXPECT_THROW(write_matrix_market(out, a, {.digits = -1}), std::invalid_argument);
  EXPECT_EQ(out.str(), "");
  out.setstate(std::ios::badbit);
  EXPECT_THROW(write_matrix_market(out, a), std::system_error);
}

template <class T>
void expect_round_trip() {
  random_numbers random(T::limb_count);
  matrix<T> a(60, 50);
  for (std::int64_t j = 0; j != a.cols(); ++j) {
    for (std::int64_t i = 0; i != a.rows(); ++i) {
      a(i, j) = (i % 2 == 0 ? random.uniform<T>() : random.awkward<T>()) *
                std::ldexp(1.0, random.integer(-600, 1000));
    }
  }
  const scratch_folder folder;
  write_matrix_market(folder.path("dense.mtx"), a);
  write_matrix_market(fs::path(folder.path("sparse.mtx")), read_sparse<T>(folder.path("dense.mtx")));
  for (const char* name : {"dense.mtx", "sparse.mtx"}) {
    const matrix<T> back = read_dense<T>(folder.path(name));
    double worst = 0;
    for (std::int64_t j = 0; j != a.cols(); ++j) {
      for (std::int64_t i = 0; i != a.rows(); ++i)
        worst = std::max(worst, error_in_units(back(i, j), T(a(i, j))));
    }
    EXPECT_LE(worst, 1) << name;
  }
}

TEST(RoundTrip, WithinOneUnit) {
  expect_round_trip<dd>();
  expect_round_trip<qd>();
}

TEST(RoundTrip, ShuffledCoordinatesWithDuplicatesGiveTheirSums) {
  random_numbers random(6);
  for (int trial = 0; trial != 100; ++trial) {
    const int n = random.integer(1, 9), count = random.integer(0, 60);
    const bool symmetric = trial % 2 == 0;
    matrix<qd> expected(n, n);
    std::ostringstream text;
    text << "%%MatrixMarket matrix coordinate integer " << (symmetric ? "symmetric\n" : "general\n") << n
         << ' ' << n << ' ' << count;
    for (int entry = 0; entry != count; ++entry) {
      const int i = random.integer(0, n - 1), j = random.integer(0, symmetric ? i : n - 1),
                x = random.integer(-9, 9);
      text << '\n' << i + 1 << ' ' << j + 1 << ' ' << x;
      expected(i, j) += x;
      if (symmetric && i != j) expected(j, i) += x;
    }
    EXPECT_EQ(outcome(written(read_text(text.str())), {.form = storage::dense}), layout(expected));
  }
}

void replace(const std::string& path, const std::string& text) {
  atomic_file file(path);
  file.stream() << text;
  file.commit();
}

TEST(AtomicFile, OldContentsLastUntilTheCommit) {
  const scratch_folder folder;
  folder.write("c", "old");
  fs::permissions(folder.path("c"), fs::perms(0640));
  const std::string text(200000, 'x');
  atomic_file(folder.path("c")).stream() << text;
  EXPECT_EQ(folder.read("c"), "old");
  replace(folder.path("c"), text);
  EXPECT_TRUE(folder.read("c") == text);
  EXPECT_EQ(fs::status(folder.path("c")).permissions(), fs::perms(0640));
  EXPECT_EQ(folder.file_count(), 1);
}

TEST(AtomicFile, LinksAreFollowed) {
  const scratch_folder folder;
  fs::create_symlink("target", folder.path("link"));
  for (const char* text : {"created", "replaced"}) {
    replace(folder.path("link"), text);
    EXPECT_EQ(folder.read("target"), text);
  }
  EXPECT_TRUE(fs::is_symlink(folder.path("link")));
}

TEST(AtomicFile, PipesAreWrittenDirectly) {
  const scratch_folder folder;
  ASSERT_EQ(::mkfifo(folder.path("pipe").c_str(), 0600), 0);
  const int reader = ::open(folder.path("pipe").c_str(), O_RDONLY | O_NONBLOCK);
  replace(folder.path("pipe"), "text");
  std::array<char, 8> received{};
  EXPECT_EQ(::read(reader, received.data(), received.size()), 4);
  EXPECT_STREQ(received.data(), "text");
  EXPECT_TRUE(fs::is_fifo(folder.path("pipe")));
  ::close(reader);
}

TEST(AtomicFile, BadDestinationsFailAtOnce) {
  const scratch_folder folder;
  fs::create_symlink("loop", folder.path("loop"));
  for (const std::string& path : {folder.path(), folder.path("missing/c"), folder.path("missing/"),
                                  folder.path("loop"), folder.path(std::string(300, 'c')), std::string()}) {
    EXPECT_THROW(atomic_file{path}, std::system_error) << path;
  }
}

}  // namespace
}  // namespace qdblas::testing
