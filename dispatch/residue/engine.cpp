// Cuts a product into blocks, and gives each entry of a block to the engine that its plan names.
#include <algorithm>
#include <array>

#include "dispatch/dense/repair.hpp"
#include "dispatch/residue/residue.hpp"
#include "dispatch/runtime/progress.hpp"
#include "dispatch/runtime/threads.hpp"

namespace qdblas::detail {
namespace {

// update_column, for the rows that lie in the wanted part.
void update_part(const context& call, const product& job, matrix_part part, int64_t i, int64_t j,
                 int64_t rows, const vector_in& sums) {
  const int64_t first = part == matrix_part::lower ? std::max(i, j) : i;
  const int64_t end = part == matrix_part::upper ? smaller(i + rows, j + 1) : i + rows;
  update_column(call, job, first, j, end - first, sums.from(first - i));
}

// The square on the diagonal of a triangle, from row and column j, by the direct engine.
void multiply_corner(const context& call, const product& job, matrix_part part, int64_t j) {
  alignas(64) std::array<double, 4 * residue_unit * residue_unit> planes;
  const int64_t n = smaller(residue_unit, job.n - j);
  const matrix_out sums{planes.data(), 1, residue_unit, residue_unit * residue_unit, 4};
  direct_gemm(call,
              {n, n, job.k, one_limbs.data(), job.a.from(j, 0), job.b.from(0, j), zero_limbs.data(), sums});
  for (int64_t col = 0; col != n; ++col) update_part(call, job, part, j, j + col, n, sums.col(col));
}

// One address in each cache line, in planes or interleaved.
void prefetch_column(int64_t rows, const vector_out& c) {
  for (int64_t i = 0; i < rows; i += 2) __builtin_prefetch(c.from(i).data + i / 2 % 4 * c.limb_stride, 1, 2);
}

void multiply_pass(const context& call, const product& job, const residue_plan& plan, int index) {
  const residue_pass& pass = plan.passes[index];
  const residue_basis& basis = basis_of(pass.prime_count);
  std::vector<double> row_unscale = plan.scaling.row;
  for (double& scale : row_unscale) scale = 1 / scale;

  multiply_residues(call, job, plan, index, [&](const residue_piece& piece) {
    alignas(64) std::array<double, 4 * most_residue_rows> planes;
    const vector_out sums{planes.data(), 1, most_residue_rows, 4};
    for (int64_t j = 0; j != piece.cols; ++j) {
      prefetch_column(piece.rows, job.c.col(piece.j + j).from(piece.i));
      call.all_kernels.residue.rebuild(piece.rows, basis, piece.planes + j * piece.ld, piece.plane_stride,
                                       pass.bits_a + pass.bits_b, pass.first_digit, &row_unscale[piece.i],
                                       1 / plan.scaling.col[piece.j + j], sums);
      update_part(call, job, plan.part, piece.i, piece.j + j, piece.rows, sums);
    }
    report_work(work_kind::multiply_adds, piece.rows * piece.cols * job.k);
  });
}

// Two squares at a time, which whole tiles cover.
void multiply_directly(const context& call, const product& job, const residue_plan& plan) {
  std::vector<product> parts;
  double work = 0;
  for (int64_t j = 0; j < job.n; j += residue_unit) {
    if (plan.part != matrix_part::all && plan.pass_of.at(j, j) == residue_plan::direct)
      multiply_corner(call, job, plan.part, j);
    const int64_t top = plan.part == matrix_part::lower ? j + residue_unit : 0,
                  end = plan.part == matrix_part::upper ? j : job.m;
    for_each_run_of(plan, residue_plan::direct, top, end, j, [&](int64_t first, int64_t count) {
      for (int64_t i = first; i < first + count; i += 2 * residue_unit) {
        product& part = parts.emplace_back(
            job.block(i, j, smaller(2 * residue_unit, first + count - i), smaller(residue_unit, job.n - j)));
        term_range terms = plan.terms.at(i, j);
        const term_range below = plan.terms.at(i + part.m - 1, j);
        if (terms.first == terms.last) terms = below;
        if (below.first != below.last)
          terms = {std::min(terms.first, below.first), std::max(terms.last, below.last)};
        // Even a negligible sum needs a term, to meet alpha and beta as other entries do.
        const int64_t p = smaller(terms.first, job.k - 1);
        part.k = std::max<int64_t>(terms.last - p, 1);
        part.a = part.a.from(0, p);
        part.b = part.b.from(p, 0);
        work += part.work();
        report_work(work_kind::multiply_adds, part.m * part.n * (job.k - part.k));
      }
    });
  }
  for_each_task(threads_for(work, call.tuned.gemm_grain), std::ssize(parts), schedule::dynamic,
                [&](int64_t task, int) { direct_gemm(call, parts[task]); });
}

// Data that came from doubles has only zeros in its lower limbs.
int used_limbs(int64_t m, int64_t n, const matrix_in& a) {
  for (int l = a.limb_count - 1; l != 0; --l) {
    for (int64_t j = 0; j != n; ++j) {
      for (int64_t i = 0; i != m; ++i) {
        if (a.from(i, j).data[l * a.limb_stride] != 0) return l == 1 ? 2 : 4;
      }
    }
  }
  return 1;
}

void multiply_block(const context& call, const product& job, matrix_part part) {
  product narrowed = job;
  narrowed.a.limb_count = job.a.is_column_major() ? used_limbs(job.m, job.k, job.a)
                                                  : used_limbs(job.k, job.m, job.a.transposed());
  const auto plan = plan_residues(call, narrowed, part);
  if (!plan) return direct_gemm(call, narrowed);
  for (int pass = 0; pass != std::ssize(plan->passes); ++pass) multiply_pass(call, job, *plan, pass);
  multiply_directly(call, narrowed, *plan);
}

}  // namespace

// Each block has its own scaling and plan, so their size is part of the order of operations, and is not
// tuned.
void residue_gemm(const context& call, const product& job, matrix_part part) {
  const auto rows = partition::with_longest(job.m, residue_unit, longest_residue_side);
  const auto cols = partition::with_longest(job.n, residue_unit, longest_residue_side);
  const auto terms = partition::with_longest(job.k, residue_unit, longest_residue_side);
  for (int64_t col = 0; col != cols.parts; ++col) {
    for (int64_t row = 0; row != rows.parts; ++row) {
      const product whole = job.block(rows.first(row), cols.first(col), rows.count(row), cols.count(col));
      for (int64_t run = 0; run != terms.parts; ++run) {
        const int64_t p = terms.first(run);
        multiply_block(call,
                       {whole.m, whole.n, terms.count(run), job.alpha, whole.a.from(0, p), whole.b.from(p, 0),
                        run == 0 ? job.beta : one_limbs.data(), whole.c},
                       part);
      }
    }
  }
}

}  // namespace qdblas::detail
