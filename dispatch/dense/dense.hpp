// Dense operations on checked arguments: blocking, threads and the slow path around the kernels.
#pragma once

#include "dispatch/runtime/configuration.hpp"

namespace qdblas::detail {

void add(const context& call, int64_t n, const vector_in& x, const vector_in& y, bool subtract,
         const vector_out& z);

// y = alpha x + beta y. A zero alpha or beta does not read its vector.
void axpby(const context& call, int64_t n, const double* alpha, const vector_in& x, const double* beta,
           const vector_out& y);
void scale(const context& call, int64_t m, int64_t n, const double* beta, const matrix_out& c);

// z = f(x), or f(x, y), entry by entry.
void map_entries(const context& call, entry_function op, int64_t n, const vector_in& x, const vector_in& y,
                 const vector_out& z);

// Limbs that the source lacks become zero, and those that the target lacks are dropped.
void convert(int64_t m, int64_t n, const matrix_in& a, const matrix_out& b);
void swap(const context& call, int64_t n, const vector_out& x, const vector_out& y);

// The reduce kernel for any n.
void reduce_columns(const context& call, reduction kind, int64_t n, int64_t columns, const matrix_in& a,
                    const vector_in& x, double factor, const vector_out& sums);

void dot(const context& call, int64_t n, const vector_in& x, const vector_in& y, double* result);
void nrm2(const context& call, int64_t n, const vector_in& x, double* result);
void asum(const context& call, int64_t n, const vector_in& x, double* result);
int64_t iamax(const context& call, int64_t n, const vector_in& x);

// An operand after its transpose has been applied.
struct operand {
  matrix_in values;
  bool transposed;
};

// y = alpha A x + beta y, where A is m x n.
void gemv(const context& call, int64_t m, int64_t n, const double* alpha, const operand& a,
          const vector_in& x, const double* beta, const vector_out& y);

// C = alpha A B + beta C, where A is m x k and B is k x n.
struct product {
  int64_t m, n, k;
  const double* alpha;
  matrix_in a, b;
  const double* beta;
  matrix_out c;

  [[nodiscard]] product block(int64_t i, int64_t j, int64_t rows, int64_t cols) const {
    return {rows, cols, k, alpha, a.from(i, 0), b.from(0, j), beta, c.from(i, j)};
  }
  [[nodiscard]] product transposed() const {
    return {n, m, k, alpha, b.transposed(), a.transposed(), beta, c.transposed()};
  }
  [[nodiscard]] double work() const {
    return static_cast<double>(m) * static_cast<double>(n) * static_cast<double>(k);
  }
};

void gemm(const context& call, const product& job, bool a_transposed, bool b_transposed);

// In plain double, from the leading limbs of A and B. alpha, beta and the entries of C are one double each.
void double_gemm(const product& job);

// The two engines. Both need m, n, k > 0.
void direct_gemm(const context& call, const product& job);
void residue_gemm(const context& call, const product& job);
bool residue_engine_suits(int64_t m, int64_t n, int64_t k);

// Rows [i, i + rows) of column j of C, from those of A B.
void update_column(const context& call, const product& job, int64_t i, int64_t j, int64_t rows,
                   const vector_in& sums);

}  // namespace qdblas::detail
