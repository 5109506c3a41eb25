// The files that releases wrote open whole. tests/bindings/python has the pickles' test.
#include <gtest/gtest.h>

#include <fstream>
#include <regex>
#include <sstream>

#include <qdblas/qdblas.hpp>

#include "tests/io/scratch_folder.hpp"

namespace qdblas::testing {
namespace {

const std::string release = QDBLAS_RELEASED "/4576f93/";

std::string text_of(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

void expect_sevenths(const matrix<qd>& a) {
  ASSERT_EQ(a.rows(), 2);
  ASSERT_EQ(a.cols(), 2);
  for (int p = 0; p != 4; ++p) EXPECT_LE(abs(a(p / 2, p % 2) * 7 - (p + 1)), 0x1p-207) << p;
}

TEST(ReleasedFiles, MatricesKeepEveryDigit) {
  expect_sevenths(std::get<matrix<qd>>(read_matrix_market<qd>(release + "dense.mtx").real));
  expect_sevenths(to_dense(std::get<sparse<qd>>(read_matrix_market<qd>(release + "sparse.mtx").real)));
}

// The profile is read at the first call, so a new process reads it, as if this processor had made it.
TEST(ReleasedFiles, EveryParameterOfTheProfileIsLoaded) {
  const std::string stored = text_of(release + "tuning.json");
  if (std::getenv("QDBLAS_TEST_CHILD") == nullptr) {
    const runtime_info here = runtime();
    EXPECT_NE(updated_profile(stored).find("8x4-paired"), std::string::npos);
    if (std::ranges::count(here.available_isas, "avx2") == 0) GTEST_SKIP() << "the profile is for AVX2";
    const scratch_folder folder;
    folder.write("p.json", std::regex_replace(stored, std::regex("AMD EPYC[^\"]*"), here.cpu));
    const std::string command = "QDBLAS_TEST_CHILD=1 QDBLAS_ISA=avx2 QDBLAS_TUNING='" +
                                folder.path("p.json") + "' '" + ::testing::internal::GetArgvs()[0] +
                                "' --gtest_filter='*Profile*'";
    EXPECT_EQ(std::system(command.c_str()), 0);
    return;
  }
  const runtime_info loaded = runtime();
  ASSERT_TRUE(loaded.profile_loaded);
  const std::regex line(R"re("([dq]d\.[\w.]+)": "?([\w-]+))re");
  int count = 0;
  for (std::sregex_iterator each(stored.begin(), stored.end(), line), end; each != end; ++each, ++count) {
    const auto found = std::ranges::find(loaded.parameters, each->str(1), &tuning_parameter::name);
    ASSERT_NE(found, loaded.parameters.end()) << each->str(1);
    EXPECT_EQ(found->value, each->str(2)) << found->name;
  }
  EXPECT_EQ(count, 25);
}

}  // namespace
}  // namespace qdblas::testing
