// Cuts a product into blocks, and gives each entry of a block to the engine that its plan names.
#include <array>

#include "dispatch/dense/repair.hpp"
#include "dispatch/residue/residue.hpp"
#include "dispatch/runtime/threads.hpp"

namespace qdblas::detail {
namespace {

// Each block has its own scaling and plan, so this is part of the order of operations, and is not tuned.
constexpr int64_t longest_side = 3 * residue_depth;

// Calls body(i, rows) for each run of rows in [first, last) of column j whose acceptance is `wanted`.
template <class Body>
void for_each_run_of(bool wanted, const residue_plan& plan, int64_t first, int64_t last, int64_t j,
                     const Body& body) {
  for (int64_t i = first, end = first; i < last; i = end + residue_unit) {
    for (end = i; end < last && plan.accepts(end, j) == wanted;) end += residue_unit;
    if (end != i) body(i, smaller(end, last) - i);
  }
}

void multiply_accepted(const context& call, const product& job, const residue_plan& plan) {
  const residue_basis& basis = basis_of(plan.prime_count);
  std::vector<double> row_unscale = plan.scaling.row;
  for (double& scale : row_unscale) scale = 1 / scale;

  multiply_residues(
      call, job, plan.scaling, &basis, plan.bits_a, plan.bits_b, [&](const residue_piece& piece) {
        alignas(64) std::array<double, 4 * most_residue_rows> planes;
        const vector_out sums{planes.data(), 1, most_residue_rows, 4};
        for (int64_t j = piece.j; j != piece.j + piece.cols; ++j) {
          for_each_run_of(true, plan, piece.i, piece.i + piece.rows, j, [&](int64_t i, int64_t rows) {
            const double* residues = piece.planes + (i - piece.i) + (j - piece.j) * piece.ld;
            call.all_kernels.residue.rebuild(rows, basis, residues, piece.plane_stride,
                                             plan.bits_a + plan.bits_b, &row_unscale[i],
                                             1 / plan.scaling.col[j], sums);
            update_column(call, job, i, j, rows, sums);
          });
        }
      });
}

void multiply_refused(const context& call, const product& job, const residue_plan& plan) {
  std::vector<product> refused;
  double work = 0;
  for (int64_t j = 0; j < job.n; j += residue_unit) {
    for_each_run_of(false, plan, 0, job.m, j, [&](int64_t i, int64_t rows) {
      work += refused.emplace_back(job.block(i, j, rows, smaller(residue_unit, job.n - j))).work();
    });
  }
  for_each_task(threads_for(work, call.tuned.gemm_grain), std::ssize(refused), schedule::dynamic,
                [&](int64_t task, int) { direct_gemm(call, refused[task]); });
}

void multiply_block(const context& call, const product& job) {
  const auto plan = plan_residues(call, job);
  if (!plan) return direct_gemm(call, job);
  multiply_accepted(call, job, *plan);
  multiply_refused(call, job, *plan);
}

}  // namespace

void residue_gemm(const context& call, const product& job) {
  const auto rows = partition::with_longest(job.m, residue_unit, longest_side);
  const auto cols = partition::with_longest(job.n, residue_unit, longest_side);
  const auto terms = partition::with_longest(job.k, residue_unit, longest_side);
  for (int64_t col = 0; col != cols.parts; ++col) {
    for (int64_t row = 0; row != rows.parts; ++row) {
      const product whole = job.block(rows.first(row), cols.first(col), rows.count(row), cols.count(col));
      for (int64_t run = 0; run != terms.parts; ++run) {
        const int64_t p = terms.first(run);
        multiply_block(call, {whole.m, whole.n, terms.count(run), job.alpha, whole.a.from(0, p),
                              whole.b.from(p, 0), run == 0 ? job.beta : one_limbs.data(), whole.c});
      }
    }
  }
}

}  // namespace qdblas::detail
