#include <qdblas/matrix_market.hpp>

#include "tests/cli/program.hpp"
#include "tests/solvers/backward_error.hpp"

namespace qdblas::testing {
namespace {

const char* const methods[] = {"auto", "lu", "cholesky", "ldlt", "qr", "cg", "bicgstab", "gmres"};

class Solve : public Program {
 protected:
  // Solves, and compares with the expected X, column by column. Returns the report.
  std::string expect_solution(const std::string& arguments, const std::vector<exact_pair>& expected,
                              double bound) const {
    const program_run result = run("qdblas solve " + arguments);
    EXPECT_EQ(result.status, 0) << arguments << '\n' << result.err;
    if (result.status != 0) return "";
    std::istringstream text(result.out);
    const auto file = read_matrix_market<qd>(text);
    const auto& x = std::get<matrix<qd>>(file.real);
    EXPECT_EQ(x.rows() * x.cols(), std::ssize(expected)) << arguments;
    for (std::int64_t p = 0; p != x.rows() * x.cols(); ++p) {
      const std::int64_t i = p % x.rows(), j = p / x.rows();
      exact_pair error = std::complex(x(i, j), file.imag ? std::get<matrix<qd>>(*file.imag)(i, j) : qd(0));
      error.re = error.re - expected.at(p).re;
      error.im = error.im - expected.at(p).im;
      EXPECT_LE(error.size(), bound) << arguments << ", entry " << p;
    }
    return result.err;
  }

  void SetUp() override {
    folder.write(
        "real.mtx",
        "%%MatrixMarket matrix coordinate real symmetric\n4 4 5\n1 1 4\n2 1 0.1\n2 2 3\n3 3 2\n4 4 1\n");
    folder.write("complex.mtx",
                 "%%MatrixMarket matrix coordinate complex hermitian\n4 4 5\n1 1 4 0\n2 1 0.1 1\n2 2 3 0\n"
                 "3 3 2 0\n4 4 1 0\n");
    folder.write("real_x.txt", "1 5\n2 6\n3 7\n4 -8\n");
    folder.write("complex_x.mtx", "%%MatrixMarket matrix array complex general\n4 1\n1 5\n2 6\n3 7\n4 -8\n");
  }
};

TEST_F(Solve, EveryMethodSolvesRealAndComplexSystems) {
  using z = std::complex<double>;
  for (const std::string a : {"real.mtx", "complex.mtx"}) {
    ASSERT_EQ(run("qdblas multiply " + a + " real_x.txt -o B && qdblas multiply " + a + " complex_x.mtx -o b")
                  .status,
              0);
    for (const char* method : methods) {
      const std::string options = std::string(" --method ") + method;
      expect_solution(a + " B" + options, {1, 2, 3, 4, 5, 6, 7, -8}, 1e-56);
      expect_solution(a + " b" + options, {z(1, 5), z(2, 6), z(3, 7), z(4, -8)}, 1e-56);
      const std::string report = expect_solution(a + " -p dd" + options, {1, 1, 1, 1}, 1e-27);
      for (const char* line : {"method  ", "time  ", "backward error  ", "correct digits  about"}) {
        EXPECT_NE(report.find(line), std::string::npos) << report;
      }
      EXPECT_EQ(report.find('\r'), std::string::npos);
    }
  }
}

TEST_F(Solve, ASparseFileStaysSparse) {
  ASSERT_EQ(run("awk 'BEGIN { for (j = 1; j <= 50000; ++j) { print j, j, 2; print j + 1, j, -1 } }' >tall"
                " && awk 'BEGIN { for (j = 1; j < 50000; ++j) { print j, j, 3; print j + 1, j, -1; print j, "
                "j + 1, -1 } print j, j, 3 }' >square")
                .status,
            0);
  for (const auto& [arguments, method] : {std::pair("tall", "least squares"), std::pair("square", "cholesky"),
                                          std::pair("square -m ldlt", "ldlt")}) {
    const std::string report = expect_solution(std::string("-p dd --format triplets ") + arguments,
                                               std::vector<exact_pair>(50000, 1.0), 1e-28);
    EXPECT_NE(report.find(std::string("sparse ") + method), std::string::npos) << report;
  }
}

TEST_F(Solve, NeverClaimsAFalseSolution) {
  folder.write("A", "1 2\n1e-30 1e-30\n");
  folder.write("b", "3\n2e-30\n");
  for (const char* method : methods) {
    for (const auto& [precision, bound] : {std::pair("dd", 1e-26), std::pair("qd", 1e-56)}) {
      const std::string arguments = std::string("A b -p ") + precision + " --method " + method;
      const bool is_for_symmetric = method[0] == 'c' || method == std::string("ldlt");
      if (!is_for_symmetric || run("qdblas solve " + arguments).status == 0)
        expect_solution(arguments, {1, 1}, bound);
    }
  }
}

TEST_F(Solve, DoesNotOverstateTheDigitsOfAnIterativeSolution) {
  folder.write("A", "1 1\n1 1.00000000000000000001\n");
  for (const std::string method : {"gmres", "bicgstab"}) {
    const std::string report = expect_solution("A -p dd -m " + method, {1, 1}, 1e-9);
    const std::string label = "correct digits  about";
    ASSERT_NE(report.find(label), std::string::npos) << report;
    EXPECT_LE(std::stoi(report.substr(report.find(label) + label.size())), 12) << report;
  }
  folder.write("singular", "1 1\n1 1\n");
  folder.write("b", "1\n1.0000000001\n");
  expect_failure("qdblas solve singular b -m gmres -p dd", 1, "did not converge");
}

TEST_F(Solve, ClaimsNoDigitsOfASingularSystem) {
  const char* const files[][2] = {{"gap", "3 0\n0 0\n"},
                                  {"apart", "3 0 0\n0 1 1\n0 1 1\n"},
                                  {"chain", "1 -1 0\n-1 2 -1\n0 -1 1\n"},
                                  {"b2", "3\n0\n"},
                                  {"b3", "3\n0\n0\n"},
                                  {"zero", "0\n0\n0\n"},
                                  {"balanced", "1\n0\n-1\n"},
                                  {"unbalanced", "1\n0\n-0.999999999\n"}};
  for (const auto& [name, text] : files) folder.write(name, text);
  for (const std::string method : {"cg", "bicgstab", "gmres"}) {
    for (const char* precision : {"dd", "qd"}) {
      const std::string options = " -m " + method + " -p " + precision;
      for (const char* system : {"gap b2", "apart b3", "chain zero", "chain balanced"}) {
        const program_run result = run("qdblas solve " + (system + options));
        EXPECT_EQ(result.status, 0) << system << options << result.err;
        EXPECT_NE(result.err.find("correct digits  unknown"), std::string::npos) << system << options;
      }
      expect_failure("qdblas solve chain unbalanced" + options, 1, "did not converge");
    }
  }
}

TEST_F(Solve, IteratesOnUnknownsOfAnyScale) {
  folder.write("mixed", "4 -1e30\n-1e-20 4e10\n");
  folder.write("b", "1\n0\n");
  exact_pair first, second;
  first.re = exact(4) / 15;
  second.re = exact("1e-30") / 15;

  folder.write("steep", "1 0\n1e26 -1e26\n");
  folder.write("small", "4e-200 1e-200\n1e-200 3e-200\n");
  folder.write("large", "4e300 1e300\n1e300 3e300\n");
  for (const std::string method : {"bicgstab", "gmres"}) {
    for (const char* preconditioner : {"none", "jacobi", "ilu0"}) {
      const std::string options = " -p dd -m " + method + " --preconditioner " + preconditioner;
      for (const std::string& report : {expect_solution("mixed b" + options, {first, second}, 1e-28),
                                        expect_solution("steep b" + options, {1, 1}, 1e-27),
                                        expect_solution("small" + options, {1, 1}, 1e-27),
                                        expect_solution("large" + options, {1, 1}, 1e-27)})
        EXPECT_NE(report.find("correct digits  about"), std::string::npos) << options << report;
    }
  }
}

TEST_F(Solve, FitsTallSystemsAndTakesTheLeastSolutionOfWideOnes) {
  folder.write("tall", "1 0\n1 1\n1 2\n");
  folder.write("wide", "3 4\n");
  folder.write("b", "0\n0\n6\n");
  folder.write("c", "25\n");
  EXPECT_NE(expect_solution("tall b", {-1, 3}, 1e-60).find("residual norm   2.449490e+00"),
            std::string::npos);
  EXPECT_EQ(expect_solution("wide c --quiet", {3, 4}, 1e-60), "");
}

TEST_F(Solve, FailsWithTheReasonAndKeepsTheOldResult) {
  folder.write("singular", "1 2\n2 4\n");
  folder.write("indefinite", "1 2\n2 1\n");
  folder.write("gap.mtx", "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 1 1\n3 3 1\n");
  folder.write("b", "1\n0\n");
  folder.write("x", "old");
  expect_failure("qdblas solve singular -o x", 1, "singular");
  expect_failure("qdblas solve gap.mtx -o x", 1, "row 2");
  expect_failure("qdblas solve gap.mtx -m gmres --preconditioner ilu0", 1, "zero pivot in column 2");
  expect_failure("qdblas solve singular b -m gmres -o x", 1, "did not converge");
  expect_failure("qdblas solve indefinite b -m cg", 1, "not positive definite");
  expect_failure("qdblas solve indefinite b -m cholesky", 1, "not positive definite");
  expect_failure("qdblas solve real.mtx -m cg --preconditioner jacobi --max-iterations 1", 1,
                 "iteration limit");
  expect_solution("real.mtx -m cg --preconditioner jacobi --max-iterations 1 --tol 0.1", {1, 1, 1, 1}, 0.1);
  expect_failure("qdblas solve real.mtx b", 2, "same number of rows");
  expect_failure("qdblas solve b -m lu", 2, "needs a square matrix");
  expect_failure("qdblas solve real.mtx --tol 0", 2, "--tol");
  expect_failure("qdblas solve real.mtx --restart 5", 2, "--method gmres");
  expect_failure("qdblas solve real.mtx -m guess", 2, "guess");
  EXPECT_EQ(folder.read("x"), "old");
}

// At the least-squares solution, the residual is orthogonal to each column.
TEST_F(Solve, FitsIllc1033) {
  if (std::string(QDBLAS_TEST_DATA).empty()) GTEST_SKIP() << "no test data";
  const std::string name = QDBLAS_TEST_DATA "/matrices/illc1033";
  const auto a = read_sparse<qd>(name + ".mtx");
  const auto b = read_dense<qd>(name + "_rhs1.mtx");
  for (const auto& [precision, bound] : {std::pair("dd", 1e-28), std::pair("qd", 1e-58)}) {
    ASSERT_EQ(run("qdblas solve '" + name + ".mtx' '" + name + "_rhs1.mtx' -o x -p " + precision).status, 0);
    const auto x = read_dense<qd>(folder.path("x"));
    auto r = exact_entries(b.col(0));
    detail::visit_entries(a, [&](auto i, auto j, const qd& v) { r[i].re = r[i].re - exact(v) * x(j, 0); });
    std::vector<exact> products(a.cols());
    detail::visit_entries(a, [&](auto i, auto j, const qd& v) { products[j] = products[j] + r[i].re * v; });
    // The columns have norm 1.
    for (const exact& product : products) EXPECT_LE(abs(product).to_double(), bound * nrm2(b.col(0)).limb(0));
  }
}

}  // namespace
}  // namespace qdblas::testing
