// One linear algebra task, in a form that qdblas and every peer can load.
#pragma once

#include <array>
#include <memory>
#include <optional>

#include "bench/harness/suite.hpp"

namespace qdblas::bench {

using std::int64_t;

enum class operation {
  add,              // a + b, both m x 1
  axpy,             // alpha a + b
  dot,              // a is k x 1
  gemv,             // a is m x k
  gemv_transposed,  // a is k x m
  gemm,             // a is m x k and b is k x n
  gemm_update,      // c - a b, where c starts at zero
  spmv,             // a is sparse
  spgemm            // a a
};

using number_limbs = std::array<double, 4>;

struct problem {
  operation task;
  int limb_count;
  int64_t m, n, k;
  std::vector<double> a = {}, b = {};           // interleaved
  std::vector<int64_t> starts = {}, rows = {};  // of a sparse a
  number_limbs alpha = {};

  [[nodiscard]] int64_t a_count() const { return std::ssize(a) / limb_count; }
  [[nodiscard]] int64_t b_count() const { return std::ssize(b) / limb_count; }
};

using shared_problem = std::shared_ptr<const problem>;

// In (-1, 1), interleaved, with every limb filled.
std::vector<double> random_numbers(int64_t count, int limb_count, unsigned seed);

// A problem, loaded into one library.
struct solver {
  std::function<void()> run;
  std::function<number_limbs(int64_t i, int64_t j)> entry;  // of the result
  int64_t columns;                                          // of the result, that `run` computes
  std::string name;
};

// Each gives nothing for a task that it does not do. A peer is defined only if it is installed.
solver qdblas_solver(const shared_problem& task);
std::optional<solver> libqd_solver(const shared_problem& task);
std::optional<solver> libqd_256_solver(const shared_problem& task);
std::optional<solver> float128_solver(const shared_problem& task);
std::optional<solver> mpfr_solver(const shared_problem& task);
std::optional<solver> arb_solver(const shared_problem& task);
std::optional<solver> openblas_solver(const shared_problem& task);

// The worst |error| / (|A||B|) of some entries, against MPFR, in units of 2^(-53 limbs).
double worst_error(const problem& task, const solver& solved);

// The position of `row` in column j of CCS arrays, or -1.
template <class Index>
int64_t find_entry(const std::vector<int64_t>& starts, const std::vector<Index>& rows, int64_t row,
                   int64_t j) {
  for (int64_t p = starts[j]; p != starts[j + 1]; ++p) {
    if (rows[p] == row) return p;
  }
  return -1;
}

}  // namespace qdblas::bench
