#include <fstream>

#include "tests/io/reading.hpp"

namespace qdblas::testing {
namespace {

std::string file_of(const std::string& type_and_sizes, const std::string& formats, const std::string& data) {
  return "A title\n 3 1 1 1\n" + type_and_sizes + " 0\n" + formats + "\n" + data;
}

// A 1 x 2 matrix.
std::string two_values(const std::string& format, const std::string& values) {
  return file_of("RRA 1 2 2", "(3I1) (2I1) " + format, "123\n11\n" + values);
}

TEST(RutherfordBoeing, EveryAssembledType) {
  const std::string formats = "(3I2)           (2I2)           (4F4.1)", lower = " 1 3 3\n 1 2\n";
  const reading cases[] = {
      {file_of("RUA 2 2 2", formats, lower + " 1.5-0.1\n"), "1.5 .; -0.1 ."},
      {file_of("rsa 2 2 2", formats, lower + " 1.5-0.1\n"), "1.5 -0.1; -0.1 ."},
      {file_of("RZA 2 2 1", formats, " 1 2 2\n 2\n 3.0\n"), ". -3; 3 ."},
      {file_of("CHA 2 2 2", formats, lower + " 1.0 0.0 2.0 3.0\n"), "1 2; 2 . | 0 -3; 3 ."},
      {file_of("PSA 2 2 2", "(3I2) (2I2)", lower), "1 1; 1 ."},
      {file_of("ira 3 2 2", "(2I1) (1I1) (2I3)", "12\n3\n3\n1\n-12100\n"), ". 100; . .; -12 ."},
      {"\n 0 1 0 0\nRUA 1 1 0\n(2I2) (2I2) (1E9.1)\n 1 1\n", "."},
      {"# title\n 0 1 0 0\nRUA 1 1 0\n(2I2) (2I2) (1E9.1)\n 1 1\n", "."}};
  for (const auto& [text, expected] : cases) expect_in_any_encoding(text, expected);
}

TEST(RutherfordBoeing, FieldsFollowFortran) {
  expect_readings({
      {two_values("(2D8.1)", "-0.1D+01-0.2D-01\n"), "-1 -0.02"},
      {two_values("(1P,2E8.1)", " 1.0E+01 2.0E 02\n"), "10 200"},
      {two_values("(1P2E8.1)", "    15.0 1.0-100\n"), "1.5 1e-100"},
      {two_values("(-1P, 2F4.2)", " 125   0\n"), "12.5 0"},
      {two_values("(2(1X,ES9.1E3))", "  1.0E+001 -2.0E+001\n"), "10 -20"},
      {two_values("(E8.1)", " 1.0E+00\n     NaN\n"), "1 nan"},
      {two_values("(2E9.1)", " 1.0E+00 2.0E+00\n"), "1 2"},
      {two_values("(2F36.1)", joined({std::string(33, ' '), "1.0", std::string(33, ' '), "2.0KEY00005\n"})),
       "1 2"},
      {two_values("(1E42.40)", "0.1234567890123456789012345678901234567891\n 1.\n"),
       "0.1234567890123456789012345678901234567891 1"},
  });
  EXPECT_TRUE(warns(two_values("(2F4.2)", " 125   0\n"), "multiplied by 1e-2"));
  expect_readings({{two_values("(2F4.1)", " 1.5 2.5\n"), "1.5 2.5"}}, {.decimal = decimal_mark::comma});
}

TEST(RutherfordBoeing, RightHandSides) {
  const std::string start = "Title\n 5 1 1 1 2\nRUA 2 2 2 0\n(3I2) (2I2) (2F4.1) (4F4.1)\n";
  const std::string identity = " 1 2 3\n 1 2\n 1.0 1.0\n";
  const reading cases[] = {{"F 2 0\n" + identity + " 1.0 2.0 3.0 0.1\n", "1 3; 2 0.1"},
                           {"FGX 1\n" + identity + " 1.0 2.0\n 0.0 0.0\n 1.0 2.0\n", "1; 2"},
                           {"MNN 1 1\n" + identity + " 1 2\n 2\n 7.0\n", "0; 7"}};
  for (const auto& [text, expected] : cases) {
    const auto file = read_text(start + text);
    EXPECT_EQ(layout(file), "1 .; . 1");
    EXPECT_EQ(layout(file.rhs.value_or(matrix<qd>())), expected);
  }
  expect_refusals({{start + "F 1\n" + identity, 8, "2 values, but they end after 0"},
                   {start + "F 1000000000000000\n", 5, "of memory"},
                   {start + "F 9000000000000000000\n", 5, "cannot fit"},
                   {start + identity, 5, "F or M"}});
}

TEST(RutherfordBoeing, BrokenFilesNameTheLineAndTheCause) {
  const std::string formats = "(3I2) (2I2) (2F4.1)";
  expect_refusals({
      {file_of("RUE 2 2 2", formats, ""), 3, "only assembled"},
      {file_of("RSA 2 3 2", formats, ""), 3, "not square"},
      {file_of("RUA 2 2 1000000000000", formats, ""), 3, "of memory"},
      {file_of("RUA 2 2 2", "(3I2) (2I2)", ""), 4, "values is missing"},
      {file_of("RUA 2 2 2", "(3I0) (2I2)", ""), 4, "not a Fortran format"},
      {file_of("RUA 2 2 2", formats, " 0 1 2\n"), 5, "pointer is not 1"},
      {file_of("RUA 2 2 2", formats, " 1 3 2\n"), 5, "ends before it starts"},
      {file_of("RUA 2 2 2", formats, " 1 2 2\n"), 5, "pointers give 1"},
      {file_of("RUA 2 2 2", formats, " 1 2 3\n 1 3\n"), 6, "row \"3\""},
      {two_values("(2F4.1)", " 1.0\n"), 7, "end after 1"},
      {two_values("(2E9.2)", " 1.00E+00 2.2"), 7, "cut short"},
      {two_values("(2F4.1)", " 1.0 2.x\n"), 7, "not a number"},
      {two_values("(3F4.1)", " 1.0 2.0 3.0\n"), 7, "more follow"},
      {two_values("(2F4.1)", " 1.0 2.0\n 3.0\n"), 8, "more follow"},
  });
  expect_refusals({{"1 2\n3 4\n", 2, "Rutherford-Boeing"}}, {.format = file_format::rutherford_boeing});
}

TEST(RutherfordBoeing, PublicFilesAreRead) {
  const std::string folder = QDBLAS_TEST_DATA "/rutherford-boeing/";
  if (!std::ifstream(folder + "farm.rb")) GTEST_SKIP() << "no test data";
  const std::pair<const char*, int> counts[] = {{"bcsstk01.rsa", 400}, {"can_24.psa", 160},
                                                {"farm.rb", 41},       {"lap_25.rb", 169},
                                                {"lp_afiro.rra", 102}, {"west0067.rua", 294}};
  for (const auto& [name, count] : counts) EXPECT_EQ(read_sparse<dd>(folder + name).nnz(), count) << name;
  EXPECT_EQ(read_matrix_market<qd>(folder + "lp_afiro.rra").rhs.value_or(matrix<qd>(27, 1))(25, 0), 310);
  EXPECT_EQ(layout(read_matrix_market<qd>(folder + "fs_183_6.rua")),
            layout(read_matrix_market<qd>(QDBLAS_TEST_DATA "/matrices/fs_183_6.mtx")));
}

}  // namespace
}  // namespace qdblas::testing
