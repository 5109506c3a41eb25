// The choice of GEMM engine, which depends on shape and data only, and the direct engine's blocking.
#include <algorithm>

#include <qdblas/detail/arrays/planes.hpp>

#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"
#include "dispatch/runtime/progress.hpp"
#include "dispatch/runtime/threads.hpp"
#include "dispatch/runtime/workspace.hpp"

namespace qdblas::detail {
namespace {

// A task packs each block of B once for this many rows, and keeps their totals between blocks.
constexpr int64_t most_task_rows = 1024;

// The loops of Goto and van de Geijn (2008): a packed block of A stays in the L2 cache while panels of B
// pass.
void multiply_task(const context& call, const gemm_tile& tile, const product& job) {
  const int64_t limb_count = call.limb_count;
  const int64_t depth = smaller(job.k, call.tuned.gemm_depth);
  // A shallow block of A can be taller in the same cache.
  const auto blocks =
      partition::with_longest(job.m, tile.rows, call.tuned.gemm_rows * (call.tuned.gemm_depth / depth));
  const int64_t block_rows = blocks.longest(), padded_n = round_up(job.n, tile.cols);

  const int64_t a_size = round_up(block_rows * depth * tile.a_limbs, 8),
                b_size = round_up(padded_n * depth * limb_count, 8);
  const int64_t sums_plane = padded_plane(block_rows * tile.cols);
  const int64_t totals_per_entry = depth == job.k ? 0 : limb_count + 1;
  const workspace memory(a_size + b_size + sums_plane * limb_count +
                         totals_per_entry * round_up(job.m, tile.rows) * padded_n);
  double* const packed_a = memory.data();
  double* const packed_b = packed_a + a_size;
  const matrix_out sums{packed_b + b_size, 1, block_rows, sums_plane, call.limb_count};

  for (int64_t p = 0; p < job.k; p += depth) {
    const int64_t terms = smaller(depth, job.k - p);
    call.kernels.pack(job.n, terms, job.b.from(p, 0).transposed(), call.limb_count, tile.cols, packed_b);
    double* totals = sums.data + sums_plane * limb_count;
    for (int64_t block = 0; block != blocks.parts; ++block) {
      const int64_t i = blocks.first(block), rows = blocks.count(block);
      const int64_t totals_per_strip = totals_per_entry * round_up(rows, tile.rows) * tile.cols;
      call.kernels.pack(rows, terms, job.a.from(i, p), tile.a_limbs, tile.rows, packed_a);
      for (int64_t j = 0; j < job.n; j += tile.cols, totals += totals_per_strip) {
        const bool is_last = p + terms == job.k;
        const int64_t cols = smaller(tile.cols, job.n - j);
        tile.multiply(rows, p, terms, job.k, packed_a, packed_b + j * terms * limb_count, totals, sums,
                      job.c.from(i, j));
        for (int64_t col = 0; is_last && col != cols; ++col)
          update_column(call, job, i, j + col, rows, sums.col(col));
      }
    }
    report_work(work_kind::multiply_adds, job.m * job.n * terms);
  }
}

// Tiles skip the missing limbs of A only. Transposing for a narrow B saves a tenth in DD and up to a third in
// QD, which idle lanes and a strided C must not eat up.
bool gains_by_transposing(const context& call, const product& job) {
  return call.limb_count == 4 && job.b.limb_count < job.a.limb_count && job.k >= 32 &&
         8 * round_up(job.n, widest_vector) <= 9 * job.n;
}

}  // namespace

void update_column(const context& call, const product& job, int64_t i, int64_t j, int64_t rows,
                   const vector_in& sums) {
  update_output(call, rows, job.alpha, sums, job.beta, job.c.col(j).from(i),
                [&](int64_t row) { return careful_dot(job.k, job.a.row(i + row), job.b.col(j)); });
}

void repair_entry(const product& job, int64_t i, int64_t j) {
  careful_update(context_for(job.c.limb_count), job.alpha, careful_dot(job.k, job.a.row(i), job.b.col(j)),
                 job.beta, job.c.col(j).from(i));
}

// Threads take whole blocks of C and pack their own operands, so they never wait for each other.
void direct_gemm(const context& call, const product& given) {
  const product job = gains_by_transposing(call, given) ? given.transposed() : given;
  const gemm_tile& tile = job.a.limb_count < call.limb_count ? call.kernels.narrow_tiles[job.a.limb_count - 1]
                                                             : call.kernels.tiles[call.tuned.gemm_tile];
  const int threads = threads_for(job.work(), call.tuned.gemm_grain);
  if (threads == 1 && is_small(call, job)) return small_gemm(call, job);
  auto rows = partition::with_longest(job.m, tile.rows, most_task_rows);
  auto cols = partition::with_longest(job.n, tile.cols, call.tuned.gemm_cols);
  balance(threads, rows, cols);
  for_each_task(threads, rows.parts * cols.parts, schedule::dynamic, [&](int64_t task, int) {
    const int64_t row = task % rows.parts, col = task / rows.parts;
    multiply_task(call, tile, job.block(rows.first(row), cols.first(col), rows.count(row), cols.count(col)));
  });
}

void large_gemm(const context& call, const product& job, bool a_transposed, bool b_transposed) {
  if (job.m == 0 || job.n == 0) return;
  if (job.alpha[0] == 0 || job.k == 0) return scale(call, job.m, job.n, job.beta, job.c);
  if (job.n == 1)
    return gemv(call, job.m, job.k, job.alpha, {job.a, a_transposed}, job.b.col(0), job.beta, job.c.col(0));
  if (job.m == 1)
    return gemv(call, job.n, job.k, job.alpha, {job.b.transposed(), !b_transposed}, job.a.row(0), job.beta,
                job.c.row(0));
  if (call.limb_count == 4 && residue_engine_suits(job.m, job.n, job.k)) return residue_gemm(call, job);

  // Rows go in the lanes, so a short, wide product is computed as its transpose.
  const bool too_short = job.m <= 8 && job.n >= 4 * job.m && job.k >= 16;
  direct_gemm(call, too_short ? job.transposed() : job);
}

}  // namespace qdblas::detail
