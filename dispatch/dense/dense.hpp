// Dense operations on checked arguments: blocking, threads and the slow path around the kernels.
#pragma once

#include "dispatch/dense/repair.hpp"
#include "dispatch/runtime/configuration.hpp"

namespace qdblas::detail {

void add(const context& call, int64_t n, const vector_in& x, const vector_in& y, bool subtract,
         const vector_out& z);

// y = alpha x + beta y. A zero alpha or beta does not read its vector.
void axpby(const context& call, int64_t n, const double* alpha, const vector_in& x, const double* beta,
           const vector_out& y);

// y = alpha x + y.
inline void axpy(const context& call, int64_t n, const double* alpha, const vector_in& x,
                 const vector_out& y) {
  if (n > longest_checked_run / 2 || alpha[0] == 0) return axpby(call, n, alpha, x, one_limbs.data(), y);
  skipped_entries skipped;
  if (const int64_t count = call.kernels.axpy(n, alpha, x, y, skipped.data()); count != 0)
    repair_entries(call, count, skipped.data(), alpha, x, one_limbs.data(), y);
}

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

void long_dot(const context& call, int64_t n, const vector_in& x, const vector_in& y, double* result);
inline void dot(const context& call, int64_t n, const vector_in& x, const vector_in& y, double* result) {
  if (n == 0 || n > longest_short_dot || !call.kernels.small.dot(n, x, y, result))
    long_dot(call, n, x, y, result);
}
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

// Whether the small kernel can take a product, and is the quicker way. It has the bits of the direct engine.
inline bool is_small(const context& call, const product& job) {
  const int64_t longest_side = job.k <= 64 ? 256 : 64;
  return job.m <= longest_side && job.n != 0 && job.n <= longest_side && job.k <= most_small_terms &&
         job.k != 0 && job.a.limb_count >= call.limb_count && job.b.limb_count >= call.limb_count &&
         job.alpha[0] != 0;
}
void repair_entry(const product& job, int64_t i, int64_t j);
inline void small_gemm(const context& call, const product& job, matrix_part part = matrix_part::all) {
  call.kernels.small.multiply(job, part, repair_entry);
}

void large_gemm(const context& call, const product& job, bool a_transposed, bool b_transposed);

inline void gemm(const context& call, const product& job, bool a_transposed, bool b_transposed) {
  // No other engine would suit a product as small as this.
  if ((job.m | job.n | job.k) < 32 && is_small(call, job)) return small_gemm(call, job);
  large_gemm(call, job, a_transposed, b_transposed);
}

// In plain double, from the leading limbs of A and B. alpha, beta and the entries of C are one double each.
void double_gemm(const product& job);

// The same for beta = 1, without padding, for the many small products of a factorisation. It may do only the
// part on and below the diagonal.
void add_double_product(const product& job, bool is_lower = false);

// The two engines. Both need m, n, k > 0.
void direct_gemm(const context& call, const product& job);
void residue_gemm(const context& call, const product& job, matrix_part part = matrix_part::all);
bool residue_engine_suits(int64_t m, int64_t n, int64_t k, matrix_part part = matrix_part::all);

// The residue engine works in blocks of at most this side. It does one triangle only of a single block.
inline constexpr int64_t longest_residue_side = 3 * residue_depth;

// Rows [i, i + rows) of column j of C, from those of A B.
void update_column(const context& call, const product& job, int64_t i, int64_t j, int64_t rows,
                   const vector_in& sums);

}  // namespace qdblas::detail
