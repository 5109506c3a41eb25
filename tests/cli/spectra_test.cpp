// qdblas eig, qdblas svd, and solve --method svd.
#include <qdblas/matrix_market.hpp>

#include "tests/cli/program.hpp"
#include "tests/solvers/exact_matrix.hpp"

namespace qdblas::testing {
namespace {

class Spectra : public Program {
 protected:
  // Returns the summary.
  [[nodiscard]] std::string succeed(const std::string& arguments) const {
    const program_run result = run("qdblas " + arguments);
    EXPECT_EQ(result.status, 0) << arguments << '\n' << result.err;
    return result.err;
  }

  [[nodiscard]] exact_matrix read(const std::string& name) const {
    const auto file = read_matrix_market<qd>(folder.path(name), {.form = storage::dense});
    const auto& real = std::get<matrix<qd>>(file.real);
    return file.imag ? exact_matrix(complex_matrix<qd>{real, std::get<matrix<qd>>(*file.imag)})
                     : exact_matrix(real);
  }

  [[nodiscard]] exact_matrix diagonal(const std::string& name) const {
    const exact_matrix w = read(name);
    return {w.rows, w.rows, [&](auto i, auto j) { return i == j ? w(i, 0) : exact_complex{0.0, 0.0}; }};
  }

  void expect_column(const std::string& name, const std::vector<exact_complex>& expected,
                     double bound) const {
    const exact_matrix found = read(name);
    ASSERT_EQ(found.rows * found.cols, std::ssize(expected));
    EXPECT_LE(relative_error(found, {found.rows, 1, [&](auto i, auto) { return expected[i]; }}), bound);
  }

  static bool has(const std::string& text, const char* part) { return text.find(part) != std::string::npos; }
};

TEST_F(Spectra, HermitianMatricesHaveRealAscendingValues) {
  folder.write("real", "2 3\n3 2\n");
  folder.write("complex",
               "%%MatrixMarket matrix coordinate complex hermitian\n2 2 3\n1 1 2 0\n2 1 0 3\n2 2 2 0\n");
  for (const std::string a : {"real", "complex"}) {
    EXPECT_TRUE(has(succeed("eig " + a + " -o w --vectors V"), "trusted digits  61 of"));
    EXPECT_TRUE(has(folder.read("w"), "array real"));
    expect_column("w", {{-1.0, 0.0}, {5.0, 0.0}}, 1e-61);
    EXPECT_LE(relative_error(read("V") * diagonal("w") * read("V").adjoint(), read(a)), 1e-61);
  }
  EXPECT_TRUE(has(succeed("eig real -p dd -o w.csv"), "trusted digits  29 of"));
  EXPECT_FALSE(has(folder.read("w.csv"), "MatrixMarket"));
}

TEST_F(Spectra, AFailedOutputLeavesTheOthersAsTheyWere) {
  folder.write("A", "2 3\n3 2\n");
  folder.write("V", "old");
  EXPECT_NE(run("qdblas eig A -o /dev/full --vectors V").status, 0);
  EXPECT_EQ(folder.read("V"), "old");
}

TEST_F(Spectra, OtherMatricesHaveComplexValuesInOrder) {
  folder.write("real", "3 0 0\n1 1 -2\n1 2 1\n");
  folder.write("complex", "%%MatrixMarket matrix array complex symmetric\n2 2\n1 0\n0 2\n1 0\n");
  EXPECT_EQ(succeed("eig real -q -o w --vectors V"), "");
  expect_column("w", {{1.0, -2.0}, {1.0, 2.0}, {3.0, 0.0}}, 1e-61);
  for (const std::string a : {"real", "complex"}) {
    EXPECT_TRUE(has(succeed("eig " + a + " -o w --vectors V"), "nonsymmetric"));
    EXPECT_LE(relative_error(read(a) * read("V"), read("V") * diagonal("w")), 1e-61);
  }
}

TEST_F(Spectra, SensitiveAndTinyValuesAreTrustedLess) {
  folder.write("sensitive", "1 1e10\n0 2\n");
  folder.write("tiny", "1 0\n0 1e-40\n");
  EXPECT_TRUE(has(succeed("eig sensitive"), "trusted digits  41 of"));
  EXPECT_TRUE(has(succeed("svd tiny"), "trusted digits  21 of"));
  EXPECT_TRUE(has(succeed("svd tiny -p dd"), "trusted digits  none"));
}

TEST_F(Spectra, SingularValuesDescendAndTheFactorsAreThin) {
  folder.write("tall", "1 2\n2 -2\n2 1\n0 4\n");
  folder.write("wide", "%%MatrixMarket matrix array complex general\n1 2\n3 0\n0 4\n");
  for (const std::string a : {"wide", "tall"}) {
    EXPECT_TRUE(has(succeed("svd " + a + " -o s --left U --right V"), "trusted digits"));
    ASSERT_EQ(read("U").cols, read("s").rows);
    ASSERT_EQ(read("V").cols, read("s").rows);
    EXPECT_LE(relative_error(read("U") * diagonal("s") * read("V").adjoint(), read(a)), 1e-61);
  }
  expect_column("s", {{5.0, 0.0}, {3.0, 0.0}}, 1e-61);
}

TEST_F(Spectra, SolveTakesAnyRankOnlyBySvd) {
  folder.write("square", "1 1\n1 1\n");
  folder.write("tall", "1 1\n1 1\n0 0\n");
  folder.write("graded", "1 0\n0 1e-10\n");
  folder.write("b", "1\n3\n");
  expect_failure("qdblas solve square b", 1, "--method svd");
  expect_failure("qdblas solve tall", 1, "--method svd");
  for (const std::string system : {"square b", "tall"}) {
    EXPECT_TRUE(has(succeed("solve " + system + " --method svd -o x"), "rank            1\n"));
    expect_column("x", {{1.0, 0.0}, {1.0, 0.0}}, 1e-60);
  }
  EXPECT_TRUE(has(succeed("solve graded b --method svd"), "rank            2\n"));
  EXPECT_TRUE(has(succeed("solve graded b --method svd --rcond 1e-5 -o x"), "rank            1\n"));
  expect_column("x", {{1.0, 0.0}, {0.0, 0.0}}, 1e-60);
  expect_failure("qdblas solve graded b --rcond 1e-5", 2, "--rcond needs --method svd");
  expect_failure("qdblas solve graded b --method svd --rcond -1", 2, "--rcond must be");
}

TEST_F(Spectra, FailuresWriteNothing) {
  folder.write("wide", "1 2 3\n4 5 6\n");
  folder.write("bad", "%%MatrixMarket matrix array real general\n2 2\n1\n2\nnan\n4\n");
  folder.write("huge", "1.5e308 1.5e308\n1.5e308 1.5e308\n");
  folder.write("w", "old");
  expect_failure("qdblas eig wide -o w", 2, "square matrix");
  for (const std::string command : {"qdblas eig", "qdblas svd"}) {
    expect_failure(command + " bad -o w", 2, "not finite");
    expect_failure(command + " huge -o w", 1, "beyond the range");
  }
  expect_failure("qdblas svd wide -o w --left no/U", 2, "no/U");
  expect_failure("qdblas svd wide -o w --right ./w", 2, "cannot both go to");
  expect_failure("qdblas eig huge --vectors -", 2, "the standard output");
  EXPECT_EQ(folder.read("w"), "old");
}

}  // namespace
}  // namespace qdblas::testing
