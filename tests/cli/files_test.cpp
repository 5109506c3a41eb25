#include "tests/cli/program.hpp"

namespace qdblas::testing {
namespace {

class Files : public Program {
 protected:
  void expect_csv(const std::string& command, const std::string& expected) const {
    const program_run result = run("qdblas " + command + " --output-format csv --digits 20");
    EXPECT_EQ(result.out, expected) << command << '\n' << result.err;
  }

  void SetUp() override {
    folder.write("triplets", "0 0 2\n1 1 4\n2 2 8\n0 1 1\n");
    folder.write("table", "4 3 2\n3 2 1\n1 1 5\n");
    folder.write("column", "3\n4\n8\n");
    folder.write("a.rua",
                 "Title\n 4 1 1 1 1\nRUA 2 2 2 0\n(3I2) (2I2) (2F4.1) (2F4.1)\nF 1\n 1 2 3\n 1 2\n 2.0 4.0\n "
                 "6.0 2.0\n");
  }
};

TEST_F(Files, FormatAppliesToTheInputsThatCanNeedIt) {
  expect_failure("qdblas solve triplets", 2, "--format triplets");
  expect_csv("solve --format triplets triplets column", "1\n1\n1\n");
  expect_csv("multiply triplets column --format triplets", "10\n16\n64\n");
  expect_csv("multiply triplets table --format triplets,table", "11,8,5\n12,8,4\n8,8,40\n");
  expect_csv("solve table table --format table --tol 1e-40 -o x && qdblas multiply x column", "3\n4\n8\n");
  expect_failure("qdblas convert triplets --format triplets --index-base 1", 2, "count from 1");
  expect_failure("qdblas convert table --format npy", 2, "not a .npy");
  expect_failure("qdblas convert table --format xml", 2, "xml");
  expect_csv("convert table --format table --row-labels yes", "3.0,2\n2,1\n1,5\n");
}

TEST_F(Files, RightHandSidesComeFromALineOrFromTheMatrixFile) {
  folder.write("line", "3 4\n");
  expect_csv("solve a.rua line --format rutherford-boeing", "1.5\n1\n");
  expect_csv("solve - <a.rua", "3\n0.5\n");
  expect_csv("convert a.rua --rhs", "6\n2\n");
  EXPECT_NE(run("qdblas convert -q a.rua").err.find("--rhs"), std::string::npos);
  expect_failure("qdblas convert column --rhs", 2, "no right-hand sides");
}

TEST_F(Files, ConvertChoosesTheFormatByName) {
  ASSERT_EQ(run("qdblas convert triplets --format triplets -o a.mtx && qdblas convert a.mtx -o A.CSV").status,
            0);
  EXPECT_TRUE(folder.read("a.mtx").ends_with("\n3 3 4\n1 1 2\n1 2 1\n2 2 4\n3 3 8\n"));
  EXPECT_EQ(folder.read("A.CSV"), "2,1,0\n0,4,0\n0,0,8\n");
  EXPECT_TRUE(run("qdblas convert A.CSV --sparse").out.ends_with("\n3 3 4\n1 1 2\n1 2 1\n2 2 4\n3 3 8\n"));
  EXPECT_TRUE(run("qdblas convert a.rua --dense").out.ends_with("\n2 2\n2\n0\n0\n4\n"));
  EXPECT_NE(run("qdblas convert column -o a.npy").err.find("Matrix Market text"), std::string::npos);
  expect_failure("qdblas convert table -o A.CSV", 2, "--format table");
  EXPECT_EQ(folder.read("A.CSV"), "2,1,0\n0,4,0\n0,0,8\n");
}

TEST_F(Files, QuietKeepsWarnings) {
  folder.write("singular", "x y\n1 1\n1 1\n");
  const program_run result = run("qdblas solve singular -q -m cg");
  for (const char* words : {"headings", "singular;"})
    EXPECT_NE(result.err.find(words), std::string::npos) << result.err;
  EXPECT_EQ(result.err.find("backward error"), std::string::npos);
}

}  // namespace
}  // namespace qdblas::testing
