// qdblas info, tune and bench, and the profile that they share.
#include <qdblas/runtime.hpp>

#include "tests/cli/program.hpp"

namespace qdblas::testing {
namespace {

class Tuning : public Program {
 protected:
  static std::string profile(const std::string& cpu, const std::string& parameters,
                             const std::string& version = "1") {
    return R"({"format": "qdblas-tuning", "version": )" + version + R"(, "profiles": [{"cpu": ")" + cpu +
           R"(", "isa": "scalar", "parameters": {)" + parameters + "}}]}";
  }

  [[nodiscard]] std::string info(
      const std::string& environment = "QDBLAS_ISA=scalar QDBLAS_TUNING=p.json") const {
    const program_run result = run(environment + " qdblas info");
    EXPECT_EQ(result.status, 0) << result.err;
    return result.out;
  }

  static ::testing::AssertionResult has(const std::string& text, const std::string& words) {
    if (text.find(words) != std::string::npos) return ::testing::AssertionSuccess();
    return ::testing::AssertionFailure() << "no '" << words << "' in:\n" << text;
  }

  const std::string cpu = runtime().cpu;
};

TEST_F(Tuning, InfoShowsTheIsaAndThreads) {
#ifdef _OPENMP
  const std::string threads = "3";
#else
  const std::string threads = "1";
#endif
  EXPECT_TRUE(
      has(info("QDBLAS_ISA=scalar OMP_NUM_THREADS=3"), "isa      scalar\nthreads  " + threads + "\n"));
  EXPECT_TRUE(has(info("QDBLAS_ISA=avx512"), "isa      " + runtime().available_isas.front()));
  EXPECT_TRUE(has(info("QDBLAS_ISA=sse9"), "QDBLAS_ISA=sse9 is ignored"));
  EXPECT_TRUE(has(info(), "there is no profile yet"));
}

TEST_F(Tuning, ProfileOfVersionOneIsLoaded) {
  folder.write("p.json", profile(cpu, R"("dd.gemm.depth": 48, "from.a.later.release": "x")"));
  EXPECT_TRUE(has(info(), "from the profile"));
  EXPECT_TRUE(has(info(), "dd.gemm.depth           48\n"));
}

TEST_F(Tuning, UnusableProfileFallsBackAndSaysWhy) {
  const std::string defaults = info().substr(info().find("\n\n"));
  const std::pair<std::string, std::string> cases[] = {
      {profile("another processor", R"("dd.gemm.depth": 48)"), "it was made on another processor"},
      {profile(cpu, R"("dd.gemm.depth": 48, "qd.gemm.rows": -5)"), "qd.gemm.rows is '-5'"},
      {profile(cpu, R"("dd.gemm.tile": [])"), "neither a name nor a number"},
      {profile(cpu, "", "2"), "format version 2"},
      {profile(cpu, "").substr(0, 50), "not valid JSON"},
      {"", "not valid JSON"},
      {"[1, 2]", "\"format\" is missing"}};
  for (const auto& [text, reason] : cases) {
    folder.write("p.json", text);
    EXPECT_TRUE(has(info(), "shipped defaults"));
    EXPECT_TRUE(has(info(), reason));
    EXPECT_TRUE(has(info(), defaults));
  }
  EXPECT_TRUE(has(info("QDBLAS_TUNING=."), "not a regular file"));
}

TEST_F(Tuning, TuneWritesAProfileThatIsThenLoaded) {
  const std::string environment = "QDBLAS_TUNING= XDG_CONFIG_HOME=$PWD/config";
  const program_run result = run(environment + " qdblas tune --quick");
  ASSERT_EQ(result.status, 0) << result.err;
  EXPECT_TRUE(has(result.err, "qd.residue.tile"));
  EXPECT_TRUE(has(info(environment), "/config/qdblas/tuning.json\ntuning   from the profile"));
}

TEST_F(Tuning, TuneKeepsAFileThatIsNotAProfile) {
  folder.write("p.json", "notes");
  ASSERT_EQ(run("OMP_NUM_THREADS=1 qdblas tune --quick -o p.json").status, 0);
  EXPECT_EQ(folder.read("p.json.bak"), "notes");
  expect_failure("qdblas tune -o missing/p.json", 2, "missing/p.json");
}

TEST_F(Tuning, UpdatingAProfileKeepsOtherMachines) {
  const std::string updated = updated_profile(profile("another processor", R"("dd.gemm.depth": 48)"));
  EXPECT_TRUE(has(updated, "another processor"));
  EXPECT_TRUE(has(updated, cpu));
  EXPECT_EQ(updated_profile(updated), updated);
}

#ifdef QDBLAS_HAS_BENCH
TEST_F(Tuning, BenchFiltersAndWritesJson) {
  const program_run result = run("qdblas bench --quick -k gemm,dot -s 9 -p qd --isa scalar --json r.json");
  ASSERT_EQ(result.status, 0) << result.err;
  EXPECT_TRUE(has(result.out, "MPFR"));
  EXPECT_FALSE(has(result.out, "axpy"));
  EXPECT_TRUE(has(folder.read("r.json"), R"("isa": "scalar")"));

  folder.write("mine.mtx", "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 0.1\n2 1 3\n");
  EXPECT_TRUE(has(run("qdblas bench --quick mine.mtx").out, "qd  mine"));
  ASSERT_EQ(run("cp mine.mtx '<b>&.mtx'; qdblas bench --quick '<b>&.mtx' --report out").status, 0);
  EXPECT_TRUE(has(folder.read("out/bench.json"), R"("size": "<b>&")"));
  EXPECT_TRUE(has(folder.read("out/bench.html"), "spmv &lt;b&gt;&amp;</text>"));
  EXPECT_FALSE(has(folder.read("out/bench.html"), "<b>"));
  ASSERT_EQ(run("qdblas bench --quick --sweep -k lu -s 3,5 --report sweep").status, 0);
  EXPECT_TRUE(has(folder.read("sweep/bench.html"), "QD: times faster than the libqd loop"));
  EXPECT_TRUE(has(run("qdblas bench --quick --routines -k ztrmm -s 5 -p dd").out, "qdblas, real gemm"));
  expect_failure("qdblas bench --sweep --size 3x3", 2, "is not an order");
  expect_failure("qdblas bench --kernel gemx", 2, "no kernel 'gemx'");
  expect_failure("qdblas bench --size 3x", 2, "'3x' is not N, MxN or MxNxK");
  expect_failure("qdblas bench nothing.mtx", 2, "nothing.mtx");
}
#endif

}  // namespace
}  // namespace qdblas::testing
