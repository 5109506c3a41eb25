// A bad argument gives its position and a reason, and leaves the outputs alone.
#include <gtest/gtest.h>

#include <algorithm>
#include <thread>
#include <vector>

#include <qdblas/qdblas.h>
#include <qdblas/runtime.hpp>

namespace {

constexpr double one[4] = {1}, zero[4] = {};
constexpr int64_t huge = INT64_MAX / 2;

class Arguments : public ::testing::Test {
 protected:
  void SetUp() override { ASSERT_EQ(qdblas_sparse_from_ccs(&a, 1, 3, 2, starts, rows, in, 0), 0); }
  void TearDown() override {
    qdblas_sparse_free(a);
    EXPECT_TRUE(std::all_of(std::begin(out), std::end(out), [](double x) { return x == 0; }));
    EXPECT_EQ(made, nullptr);
  }

  static bool says(const std::string& words) {
    return std::string(qdblas_last_error()).find(words) != std::string::npos;
  }

  const int64_t starts[3] = {0, 2, 3}, rows[3] = {0, 2, 1};
  const double in[64] = {1, 2, 3, 4, 5, 6, 7, 8};
  double out[64] = {};
  qdblas_sparse *a = nullptr, *made = nullptr;
};

TEST_F(Arguments, Vectors) {
  EXPECT_EQ(qdadd(-1, in, 1, 0, in, 1, 0, out, 1, 0), -1);
  EXPECT_STREQ(qdblas_last_error(), "qdadd: argument 1: n is -1, but must not be negative");
  EXPECT_EQ(qdadd(3, nullptr, 1, 0, in, 1, 0, out, 1, 0), -2);
  EXPECT_EQ(qdadd(3, in, huge, 0, in, 1, 0, out, 1, 0), -3);
  EXPECT_EQ(qdadd(3, in, INT64_MIN, 0, in, 1, 0, out, 1, 0), -3);
  EXPECT_EQ(qdsub(3, in, 1, 2, in, 1, 0, out, 1, 0), -4);
  EXPECT_TRUE(says("planes overlap"));
  EXPECT_EQ(ddadd(3, in, 1, 0, in, 1, -3, out, 1, 0), -7);
  EXPECT_EQ(ddadd(3, in, 1, 0, in, 1, 0, out, 0, 0), -9);
  EXPECT_EQ(ddaxpy(3, nullptr, in, 1, 0, out, 1, 0), -2);
  EXPECT_EQ(ddaxpy(3, one, in, 1, 0, nullptr, 1, 0), -6);
  EXPECT_EQ(ddscal(3, one, out, 1, huge), -5);
  EXPECT_EQ(qddot(3, in, 1, 0, in, 1, 0, nullptr), -8);
  EXPECT_EQ(qdnrm2(3, nullptr, 1, 0, out), -2);
  EXPECT_EQ(qdasum(-3, in, 1, 0, out), -1);
  EXPECT_EQ(qdiamax(3, in, 1, 0, nullptr), -5);
  EXPECT_EQ(qdcopy(3, in, 1, 0, out, 1, 1), -7);
  EXPECT_EQ(qdswap(3, out, 1, 0, nullptr, 1, 0), -5);
  EXPECT_EQ(qdblas_convert(2, 2, 2, in, 2, 0, 3, out, 2, 0), -7);
}

TEST_F(Arguments, Matrices) {
  EXPECT_EQ(qdgemv('X', 2, 3, one, in, 2, 0, in, 1, 0, zero, out, 1, 0), -1);
  EXPECT_TRUE(says("'X', but must be N, T or C"));
  EXPECT_EQ(qdgemv('N', 2, 3, one, in, 1, 0, in, 1, 0, zero, out, 1, 0), -6);
  EXPECT_EQ(qdgemv('N', 2, 3, one, in, 2, 0, in, 0, 0, zero, out, 1, 0), -9);
  EXPECT_EQ(qdgemv('t', 2, 3, one, in, 2, 0, in, 1, 0, zero, out, 1, 2), -14);
  EXPECT_EQ(qdgemm('N', '?', 2, 2, 3, one, in, 2, 0, in, 3, 0, zero, out, 2, 0), -2);
  EXPECT_EQ(qdgemm('N', 'N', 2, 2, -3, one, in, 2, 0, in, 3, 0, zero, out, 2, 0), -5);
  EXPECT_EQ(qdgemm('c', 'N', 2, 2, 3, one, in, 2, 0, in, 3, 0, zero, out, 2, 0), -8);
  EXPECT_EQ(qdgemm('N', 'N', 2, 2, 3, one, in, 2, 5, in, 3, 0, zero, out, 2, 0), -9);
  EXPECT_EQ(qdgemm('N', 'N', 2, 2, 3, one, in, 2, 0, in, huge, 0, zero, out, 2, 0), -11);
  EXPECT_EQ(ddgemm('N', 'N', 2, 2, 3, one, in, 2, 0, in, 3, 0, nullptr, out, 2, 0), -13);
  EXPECT_EQ(ddgemm('N', 'N', 2, 2, 3, one, in, 2, 0, in, 3, 0, zero, out, 1, 0), -15);
}

TEST_F(Arguments, WhatIsNotReadMayBeNull) {
  EXPECT_EQ(qdadd(0, nullptr, 1, 0, nullptr, 1, 0, nullptr, 1, 0), 0);
  EXPECT_EQ(qdaxpy(3, zero, nullptr, 1, 0, out, 1, 0), 0);
  EXPECT_EQ(qdgemm('N', 'N', 2, 2, 3, zero, nullptr, 2, 0, nullptr, 3, 0, one, out, 2, 0), 0);
  EXPECT_EQ(qdgemm('N', 'N', 0, 2, 0, one, nullptr, 1, 0, nullptr, 1, 0, one, nullptr, 1, 0), 0);
  EXPECT_EQ(qdspmv('N', zero, a, nullptr, 1, 0, one, out, 1, 0), 0);
  qdblas_sparse_free(nullptr);
}

TEST_F(Arguments, MalformedCcs) {
  const auto status = [&](std::vector<int64_t> colptr, std::vector<int64_t> rowind) {
    return qdblas_sparse_from_ccs(&made, 2, 3, 2, colptr.data(), rowind.data(), in, 3);
  };
  EXPECT_EQ(status({1, 2, 3}, {0, 1, 2}), -5);
  EXPECT_EQ(status({0, 3, 2}, {0, 1, 2}), -5);
  EXPECT_EQ(status({0, 2, huge}, {0, 1, 2}), -5);
  EXPECT_EQ(status({0, 2, 3}, {0, 3, 2}), -6);
  EXPECT_TRUE(says("rowind[1] is 3, but the matrix has 3 rows"));
  EXPECT_EQ(status({0, 2, 3}, {0, -1, 2}), -6);
  EXPECT_EQ(status({0, 3, 3}, {1, 0, 1}), -6);
  EXPECT_TRUE(says("row 1 twice in column 0"));
  EXPECT_EQ(qdblas_sparse_from_ccs(nullptr, 1, 3, 2, starts, rows, in, 0), -1);
  EXPECT_EQ(qdblas_sparse_from_ccs(&made, 3, 3, 2, starts, rows, in, 0), -2);
  EXPECT_EQ(qdblas_sparse_from_ccs(&made, 1, 3, -2, starts, rows, in, 0), -4);
  EXPECT_EQ(qdblas_sparse_from_ccs(&made, 1, 3, 2, starts, rows, nullptr, 0), -7);
  EXPECT_EQ(qdblas_sparse_from_ccs(&made, 2, 3, 2, starts, rows, in, 2), -8);
}

TEST_F(Arguments, SparseOperations) {
  EXPECT_EQ(qdspmv('N', one, nullptr, in, 1, 0, zero, out, 1, 0), -3);
  EXPECT_EQ(qdspmv('N', one, a, in, 1, 0, zero, out, 1, 2), -10);
  EXPECT_EQ(ddspmm('N', 2, one, a, in, 2, 0, zero, out, 2, 0), -10);
  EXPECT_EQ(qdspgemm(a, a, &made), -2);
  EXPECT_TRUE(says("cannot multiply 3 x 2 by 3 x 2"));
  EXPECT_EQ(qdspadd(one, a, one, a, nullptr), -5);
  EXPECT_EQ(qdblas_sparse_optimize(nullptr), -1);
}

TEST_F(Arguments, UnsortedRowsAreSorted) {
  const int64_t unsorted[3] = {2, 0, 1};
  qdblas_sparse* b = nullptr;
  ASSERT_EQ(qdblas_sparse_from_ccs(&b, 2, 3, 2, starts, unsorted, in, 4), 0);
  std::vector<int64_t> colptr(3), rowind(3);
  std::vector<double> values(6);
  ASSERT_EQ(qdblas_sparse_to_ccs(b, colptr.data(), rowind.data(), values.data(), QDBLAS_INTERLEAVED), 0);
  EXPECT_EQ(colptr, (std::vector<int64_t>{0, 2, 3}));
  EXPECT_EQ(rowind, (std::vector<int64_t>{0, 2, 1}));
  EXPECT_EQ(values, (std::vector<double>{2, 6, 1, 5, 3, 7}));
  qdblas_sparse_free(b);
}

TEST_F(Arguments, EachThreadHasItsOwnLastError) {
  ASSERT_EQ(qdblas_sparse_optimize(nullptr), -1);
  std::thread([&] {
    EXPECT_STREQ(qdblas_last_error(), "");
    EXPECT_EQ(ddscal(-1, one, out, 1, 0), -1);
  }).join();
  EXPECT_TRUE(says("qdblas_sparse_optimize"));
}

TEST(Runtime, RefusesWhatDoesNotExist) {
  EXPECT_THROW(qdblas::set_isa("mmx"), std::invalid_argument);
  EXPECT_THROW(qdblas::set_tuning_parameter("dd.gemm.colour", "16"), std::invalid_argument);
  EXPECT_THROW(qdblas::set_tuning_parameter("dd.gemm.depth", "17"), std::invalid_argument);
  EXPECT_THROW(qdblas::set_tuning_parameter("qd.gemm.tile", "1x1000"), std::invalid_argument);
}

TEST(Runtime, DefaultsAndCandidatesAreValidOnEveryIsa) {
  const qdblas::runtime_info start = qdblas::runtime();
  for (const std::string& isa : start.available_isas) {
    qdblas::set_isa(isa);
    for (const auto& parameter : qdblas::runtime().parameters) {
      for (const std::string& value : parameter.candidates)
        EXPECT_NO_THROW(qdblas::set_tuning_parameter(parameter.name, value));
      EXPECT_NO_THROW(qdblas::set_tuning_parameter(parameter.name, parameter.value));
    }
  }
  qdblas::set_isa(start.isa);
}

}  // namespace
