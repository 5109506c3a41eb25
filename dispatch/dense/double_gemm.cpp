// GEMM in plain double, on the tiles of the residue engine. Each entry is one chain of FMAs in the order of
// its terms, so the bits do not depend on the ISA, the tile or the threads. A product with a vector is
// rounded from DD instead.
#include <cmath>

#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"
#include "dispatch/runtime/progress.hpp"
#include "dispatch/runtime/threads.hpp"
#include "dispatch/runtime/workspace.hpp"

namespace qdblas::detail {
namespace {

// With so few entries a tile would be nearly all padding.
constexpr int64_t most_untiled_entries = 4;

double sum_in_order(const product& job, int64_t i, int64_t j) {
  double sum = 0;
  for (int64_t p = 0; p != job.k && !std::isnan(sum); ++p)
    sum = std::fma(*job.a.from(i, p).data, *job.b.from(p, j).data, sum);
  return sum;
}

void update_column(const product& job, int64_t j, const double* sums) {
  const double alpha = job.alpha[0], beta = job.beta[0];
  double* const c = job.c.col(j).data;
  const int64_t step = job.c.row_step;
  if (beta == 0) {
    for (int64_t i = 0; i != job.m; ++i) c[i * step] = alpha * sums[i];
  } else {
    for (int64_t i = 0; i != job.m; ++i) c[i * step] = alpha * sums[i] + beta * c[i * step];
  }
}

// The DD kernels are several times faster than a tile with one useful column.
void multiply_vector(product job) {
  job.a.limb_count = job.b.limb_count = 1;
  const scratch_vector sums(job.m, 2);
  gemv(context_for(2), job.m, job.k, one_limbs.data(), {job.a, !job.a.is_column_major()}, job.b.col(0),
       zero_limbs.data(), sums.get());
  update_column(job, 0, sums.get().data);
}

void multiply_task(const residue_tile& tile, const product& job) {
  const int64_t height = round_up(job.m, residue_unit), width = round_up(job.n, residue_unit);
  const int64_t depth = round_up(smaller(job.k, residue_depth), residue_unit);
  const workspace memory((height + width) * depth + height * width);
  double* const packed_a = memory.data();
  double* const packed_b = packed_a + height * depth;
  double* sums = packed_b + width * depth;
  for (int64_t p = 0; p < job.k; p += depth) {
    const int64_t terms = smaller(depth, job.k - p);
    tile.convert_a(job.m, terms, {job.a.from(0, p), nullptr, nullptr, nullptr, 0}, packed_a, 0);
    tile.convert_b(terms, job.n, {job.b.from(p, 0), nullptr, nullptr, nullptr, 0}, packed_b, 0);
    tile.multiply(job.m, job.n, terms, packed_a, packed_b, 0, p != 0, sums, height);
  }
  for (int64_t j = 0; j != job.n; ++j, sums += height) {
    // A tile turns an infinite sum into NaN.
    for (int64_t i = 0; i != job.m; ++i) {
      if (std::isnan(sums[i])) sums[i] = sum_in_order(job, i, j);
    }
    update_column(job, j, sums);
  }
  report_work(work_kind::multiply_adds, job.m * job.n * job.k);
}

}  // namespace

void add_double_product(const product& job, bool is_lower) {
  constexpr int64_t widest_block = 240;
  const context& call = context_for(2);
  const int threads = threads_for(job.work() / 8, call.tuned.gemm_grain);
  const int64_t width = threads == 1
                            ? widest_block
                            : smaller(widest_block, round_up(divide_up(job.n, 4 * int64_t{threads}), 24));
  for_each_task(threads, divide_up(job.n, width), schedule::dynamic, [&](int64_t task, int) {
    const int64_t left = task * width, top = is_lower ? left : 0;
    product part = job.block(top, left, job.m - top, smaller(width, job.n - left));
    quick_workspace<2048> scratch(smaller(job.k, most_small_terms) * round_up(part.n, 8));
    for (int64_t p = 0; p < job.k; p += most_small_terms) {
      part.k = smaller(most_small_terms, job.k - p);
      part.a = job.a.from(top, p);
      part.b = job.b.from(p, left);
      call.all_kernels.doubles.add_product(part, is_lower, scratch.data());
    }
    report_work(work_kind::multiply_adds, (part.m - (is_lower ? part.n / 2 : 0)) * part.n * job.k);
  });
}

void double_gemm(const product& job) {
  if (job.m == 0 || job.n == 0) return;
  const bool has_terms = job.alpha[0] != 0 && job.k != 0;
  if (has_terms && (job.n == 1 || job.m == 1)) return multiply_vector(job.n == 1 ? job : job.transposed());
  if (!has_terms || job.m * job.n <= most_untiled_entries) {
    for (int64_t j = 0; j != job.n; ++j) {
      for (int64_t i = 0; i != job.m; ++i) {
        double& c = *job.c.from(i, j).data;
        const double kept = job.beta[0] == 0 ? 0 : job.beta[0] * c;
        c = has_terms ? job.alpha[0] * sum_in_order(job, i, j) + kept : kept;
      }
    }
    return;
  }

  const context& call = context_for(2);
  const residue_tile& tile = call.all_kernels.residue.tiles[call.all_tuned.residue_tile];
  const int threads = threads_for(job.work() / 8, call.tuned.gemm_grain);
  auto rows = partition::with_longest(job.m, residue_unit, call.all_tuned.residue_rows);
  auto cols = partition::with_longest(job.n, residue_unit, call.all_tuned.residue_cols);
  balance(threads, rows, cols);
  for_each_task(threads, rows.parts * cols.parts, schedule::dynamic, [&](int64_t task, int) {
    const int64_t row = task % rows.parts, col = task / rows.parts;
    multiply_task(tile, job.block(rows.first(row), cols.first(col), rows.count(row), cols.count(col)));
  });
}

}  // namespace qdblas::detail
