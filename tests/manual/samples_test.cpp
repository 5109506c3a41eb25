// Runs the manual's C and C++ samples, and checks what their comments say. Those that need another library
// are excerpts of examples/, or are in mpi_samples.c. check_pages.py sees that none is left out.
#include <gtest/gtest.h>

#include <filesystem>
#include <iomanip>
#include <iostream>
#include <random>

#include <qdblas/qdblas.hpp>

#include "tests/io/scratch_folder.hpp"

namespace qdblas::testing {
namespace {

using ::testing::internal::CaptureStdout, ::testing::internal::GetCapturedStdout;

bool is_near(const qd& x, const qd& expected) { return abs(x - expected) < 1e-56; }

class Manual : public ::testing::Test {
 protected:
  void SetUp() override {
    std::filesystem::current_path(folder_.path());
    for (const char* name : {"A.mtx", "A.mtx.gz"})
      folder_.write(name, "%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 3\n2 1 1\n2 2 3\n");
    folder_.write("b.csv", "1\n0.1\n");
  }
  void TearDown() override { std::filesystem::current_path(before_); }

 private:
  std::filesystem::path before_ = std::filesystem::current_path();
  scratch_folder folder_;
};

TEST_F(Manual, Numbers) {
  CaptureStdout();
#include "samples/numbers-1.inc"
#include "samples/numbers-3.inc"
  EXPECT_EQ(GetCapturedStdout().substr(0, 22), "0.57140452079103168293");
  EXPECT_EQ(to_string(factorial, "%.20e"), "2.84625968091705451891e+35659");
}

TEST_F(Manual, NumbersInC) {
#include "samples/numbers-2.inc"
  EXPECT_EQ(std::string(text).substr(0, 22), "4.16227766016837933199");
}

TEST_F(Manual, Functions) {
#include "samples/functions-1.inc"
  EXPECT_EQ(to_string(a, "%.40f").substr(0, 38), "-0.85220084976718880177270589375302936");
  EXPECT_TRUE(is_near(tan(c) * b, 1));
}

TEST_F(Manual, Complex) {
  CaptureStdout();
#include "samples/complex-1.inc"
  EXPECT_EQ(GetCapturedStdout().back(), 'i');
  EXPECT_TRUE(is_near(abs(4 * w * w + 4 - z * z), 0));
}

TEST_F(Manual, C) {
#include "samples/c-1.inc"
  EXPECT_TRUE(y[0][0] == 9 && y[1][0] == 12);
}

TEST_F(Manual, SparseMatricesInC) {
#include "samples/c-2.inc"
  EXPECT_TRUE(status == 0 && y[0][0] == 4 && y[1][0] == 6 && y[2][0] == 5);
}

TEST_F(Manual, Arrays) {
  double sum = 0;
  const auto use = [&](std::int64_t /*row*/, double value) { sum += value; };
#include "samples/cpp-1.inc"
#include "samples/cpp-2.inc"
  EXPECT_TRUE(narrow(1, 0) == 3 && view.size() == 100 && sum == 9);
}

TEST_F(Manual, Toolbox) {
  CaptureStdout();
#include "samples/toolbox-1.inc"
  EXPECT_GT(GetCapturedStdout().size(), 55U);
}

TEST_F(Manual, ComplexArrays) {
  const std::int64_t n = 2;
#include "samples/toolbox-2.inc"
  EXPECT_EQ(first, qd_complex());
}

TEST_F(Manual, Routines) {
  const std::int64_t n = 2;
  matrix<qd> l{{1, 0}, {1, 2}}, a = l, b{{1, 2}, {3, 4}};
#include "samples/routines-1.inc"
  EXPECT_TRUE(is_near(b(0, 0), -5) && is_near(b(1, 0), 6));
}

TEST_F(Manual, DenseSolvers) {
#include "samples/dense-solvers-1.inc"
#include "samples/dense-solvers-2.inc"
  EXPECT_TRUE(report.correct_digits > 60 && is_near(x[1], 4.5) && is_near(sign * exp(log_abs), -2));
}

TEST_F(Manual, Spectra) {
  const vector<qd> b{3, 3};
  vector<qd> x(2);
#include "samples/spectra-1.inc"
#include "samples/spectra-2.inc"
  EXPECT_TRUE(is_near(e.values()[1], 3) && is_near(s.values()[1], 1) && r == 2);
  EXPECT_TRUE(report.rank == 2 && is_near(x[0], 1));
}

TEST_F(Manual, Schur) {
  const matrix<qd> a{{1, 2}, {3, -4}};
#include "samples/schur-1.inc"
  EXPECT_TRUE(is_near(abs(x.get(0) + 2 * x.get(1) - w * x.get(0)), 0));
  EXPECT_TRUE(stable == 1 && is_near(3 * basis(0, 0) + basis(1, 0), 0));
}

TEST_F(Manual, SparseSolvers) {
#include "samples/sparse-solvers-1.inc"
  EXPECT_TRUE(report.method == "sparse cholesky" && is_near(x[0], 0.25));
  const int steps = 2;
  const auto next_matrix = [&] { return a * 2; };
#include "samples/sparse-solvers-2.inc"
  EXPECT_TRUE(is_near(x[0], 0.125));
#include "samples/sparse-solvers-3.inc"
  EXPECT_TRUE(is_near(x[0], 0.25));
}

TEST_F(Manual, SparseFactorsInC) {
  const auto given = read_sparse<qd>("A.mtx");
  const qdblas_sparse* const a = given.handle();
  const std::int64_t n = 2;
  double b[8] = {4, 0, 0, 0, 4};
#include "samples/sparse-solvers-4.inc"
  EXPECT_TRUE(status == 0 && b[0] == 1);
}

TEST_F(Manual, TransformsAndRoots) {
  CaptureStdout();
#include "samples/fft-and-roots-1.inc"
#include "samples/fft-and-roots-2.inc"
  EXPECT_EQ(GetCapturedStdout().substr(0, 7), "(1.4142");
  EXPECT_EQ(bins.size(), 513U);
}

TEST_F(Manual, Files) {
#include "samples/files-1.inc"
  EXPECT_TRUE(a.nnz() == 4 && read_dense<qd>("b.mtx")(1, 0) == qd("0.1"));
}

}  // namespace
}  // namespace qdblas::testing
